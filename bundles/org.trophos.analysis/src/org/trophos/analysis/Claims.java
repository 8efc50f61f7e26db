package org.trophos.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What some analyses claim about a model, in the order in which they are shown. */
public record Claims(List<Claim> all) {
  /** Those of every analysis. */
  public static Claims of(Analysis analysis) {
    return analysis.derive(Claims.class, own -> of(AnalysisType.routine().stream(), own));
  }

  /** Those of the analyses that are ranked before one, which may leave it nothing to do. */
  public static Claims before(String key, Analysis analysis) {
    return of(AnalysisType.routine().stream().takeWhile(type -> !type.key().equals(key)), analysis);
  }

  private static Claims of(Stream<AnalysisType> types, Analysis analysis) {
    return new Claims(
        types.flatMap(type -> type.contribution().claims(analysis).stream()).toList());
  }

  public <T extends Claim> List<T> ofType(Class<T> type) {
    return all.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Those that say where almost every positive start ends. */
  public List<Claim> settling() {
    return all.stream()
        .filter(
            claim ->
                claim instanceof Claim.GloballyStable
                    || claim instanceof Claim.Converges
                    || claim instanceof Claim.UniqueCycle
                    || claim instanceof Claim.AllAttractors)
        .toList();
  }

  /** Whether one says that there is a cycle and another that there is none. */
  public boolean conflict() {
    return all.stream().flatMap(claim -> hasCycle(claim).stream()).distinct().count() > 1;
  }

  private static Optional<Boolean> hasCycle(Claim claim) {
    return switch (claim) {
      case Claim.GloballyStable stable -> Optional.of(false);
      case Claim.NoCycle none -> Optional.of(false);
      case Claim.UniqueCycle one -> Optional.of(true);
      case Claim.SomeCycle some -> Optional.of(true);
      case Claim.Cycles cycles -> Optional.of(!cycles.all().isEmpty());
      default -> Optional.empty();
    };
  }
}
