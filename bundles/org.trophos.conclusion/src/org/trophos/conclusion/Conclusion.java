package org.trophos.conclusion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.AnalysisType;
import org.trophos.analysis.Claim;
import org.trophos.analysis.Claims;
import org.trophos.analysis.Doubt;
import org.trophos.document.Evidence;
import org.trophos.document.Words;
import org.trophos.equilibria.Equilibria;
import org.trophos.math.Numbers;
import org.trophos.model.Model;

/**
 * Where orbits end up, in plain words. It is derived from the attractors and the theorems' claims.
 *
 * @param global whether a theorem settles the fate of every positive start
 */
public record Conclusion(boolean global, Evidence evidence, String headline, List<String> remarks) {

  public static Conclusion of(Analysis analysis, LongRun longRun) {
    AttractorWords words = new AttractorWords(analysis);
    List<String> remarks = new ArrayList<>();
    if (longRun.settling().isEmpty() && !longRun.fault()) {
      remarks.addAll(whatIsShown(analysis, longRun));
      longRun.believed().all().forEach(claim -> aboutPopulations(claim).ifPresent(remarks::add));
    }
    longRun.believed().ofType(Claim.Cycles.class).stream()
        .filter(claim -> longRun.settling().isEmpty() || !claim.all().isEmpty())
        .map(claim -> counted(claim, longRun.cycles().size()))
        .forEach(remarks::add);
    aboutPlane(Claims.of(analysis))
        .filter(any -> longRun.settling().isEmpty())
        .ifPresent(remarks::add);
    remarks.addAll(levels(analysis.model()));
    remarks.addAll(Equilibria.of(analysis).warnings());
    return new Conclusion(
        !longRun.settling().isEmpty(),
        longRun.evidence(),
        headline(analysis, longRun, words),
        remarks);
  }

  private static String headline(Analysis analysis, LongRun longRun, AttractorWords words) {
    if (longRun.fault()) {
      return "A theorem and the simulations contradict each other. That is a fault in Trophos; please report this model.";
    }
    String outcomes =
        words.outcomes(longRun.items().stream().map(LongRun.Item::attractor).toList());
    if (longRun.settling().isEmpty()) {
      return outcomes;
    }
    String theorem =
        switch (longRun.settling().getFirst()) {
          case Claim.GloballyStable stable ->
              (analysis.model().family().populations().isEmpty()
                      ? "The equilibrium"
                      : "Coexistence")
                  + " is globally stable";
          case Claim.Converges sink -> "That state is globally stable";
          case Claim.UniqueCycle cycle -> "Almost every start ends on one stable cycle";
          default ->
              longRun.items().size() > 1
                  ? "Almost every start ends in one of these ways"
                  : "That is so for almost every start";
        };
    return (longRun.items().getFirst().attractor().kind() == Attractor.Kind.UNKNOWN
            ? ""
            : outcomes + " ")
        + theorem
        + by(longRun.settling())
        + ".";
  }

  private static String by(List<Claim> claims) {
    return claims.stream()
        .map(claim -> "by " + claim.source())
        .collect(Collectors.joining(" and ", ", ", ""));
  }

  /** Where no theorem settles the long run: what is known all the same, and why no more is. */
  private static List<String> whatIsShown(Analysis analysis, LongRun longRun) {
    List<String> remarks = new ArrayList<>();
    Claims claims = Claims.of(analysis);
    claims.ofType(Claim.SomeCycle.class).stream()
        .filter(any -> claims.ofType(Claim.Cycles.class).isEmpty())
        .forEach(claim -> remarks.add(thereIs("at least one cycle", claim)));
    claims.ofType(Claim.NoCycle.class).forEach(claim -> remarks.add(thereIs("no cycle", claim)));
    if (!claims.settling().isEmpty()) {
      remarks.add(
          "It is proved that the number of attractors is "
              + LongRun.count(claims.settling().getFirst())
              + by(claims.settling())
              + ", but the search did not find just those.");
      return remarks;
    }
    if (longRun.items().size() > 1) {
      remarks.add("So no state is globally stable.");
      doubt(analysis, Claim.AllAttractors.class)
          .ifPresent(
              reason ->
                  remarks.add("That there is no other outcome is not proved: " + reason + "."));
      return remarks;
    }
    Attractor only = longRun.items().getFirst().attractor();
    if (only.kind() == Attractor.Kind.EQUILIBRIUM || only.kind() == Attractor.Kind.CYCLE) {
      remarks.add(
          (longRun.items().getFirst().evidence() == Evidence.PROVED
                  ? "That it attracts nearby starts is proved. That it attracts all is not"
                  : "That it attracts all starts is not proved")
              + obstacle(analysis, only).map(reason -> ": " + reason).orElse("")
              + ".");
    }
    claims
        .ofType(Claim.Basin.class)
        .forEach(
            basin ->
                remarks.add(
                    (basin.evidence() == Evidence.PROVED
                            ? "It is proved that "
                            : "By the numbers, ")
                        + basin.source()
                        + " guarantees a basin around it."));
    return remarks;
  }

  private static Optional<String> aboutPopulations(Claim claim) {
    return switch (claim) {
      case Claim.Persistent persistent ->
          Optional.of("It is proved that every population persists" + by(List.of(claim)) + ".");
      case Claim.Extinct extinct ->
          Optional.of(
              "It is proved that "
                  + Words.listed(extinct.populations())
                  + (extinct.populations().size() == 1 ? " dies" : " die")
                  + " out from every start.");
      default -> Optional.empty();
    };
  }

  private static String thereIs(String what, Claim claim) {
    return (claim.evidence() == Evidence.PROVED ? "It is proved that there is " : "There is ")
        + what
        + by(List.of(claim))
        + ".";
  }

  private static String counted(Claim.Cycles claim, int found) {
    int count = claim.all().size();
    String kinds =
        Words.listed(
            claim.all().stream().map(cycle -> cycle.stable() ? "stable" : "unstable").toList());
    String what =
        count == 0
            ? "is no cycle"
            : count == 1
                ? "is exactly one cycle, which is " + kinds
                : "are exactly " + count + " cycles, " + kinds;
    return "It is proved that there "
        + what
        + by(List.of(claim))
        + "."
        + (found < count ? " The search found only " + found + "." : "");
  }

  /** The most general attempt has the last word. */
  private static Optional<String> obstacle(Analysis analysis, Attractor only) {
    return doubt(analysis, Claim.AllAttractors.class)
        .or(
            () ->
                doubt(
                    analysis,
                    only.kind() == Attractor.Kind.CYCLE
                        ? Claim.UniqueCycle.class
                        : Claim.GloballyStable.class));
  }

  private static Optional<String> doubt(Analysis analysis, Class<? extends Claim> about) {
    return AnalysisType.routine().stream()
        .flatMap(type -> type.contribution().doubts(analysis).stream())
        .filter(doubt -> doubt.about() == about)
        .map(Doubt::reason)
        .findFirst();
  }

  private static Optional<String> aboutPlane(Claims all) {
    List<Claim> claims =
        new Claims(
                all.ofType(Claim.WithoutPredator.class).stream()
                    .map(Claim.WithoutPredator::claim)
                    .toList())
            .settling();
    return claims.stream()
        .findFirst()
        .map(
            claim ->
                "In the predator-free plane only, "
                    + (claim instanceof Claim.GloballyStable
                        ? "the equilibrium is globally stable"
                        : "the other two variables settle on one stable cycle")
                    + by(claims)
                    + ".");
  }

  /** Says on which level of each conserved total the model is analysed. */
  private static List<String> levels(Model model) {
    return model.family().structure().totals().stream()
        .map(
            total -> {
              boolean given =
                  total.sum().symbols().stream()
                      .filter(model.start()::containsKey)
                      .allMatch(model.initial()::containsKey);
              return total.sum()
                  + " is conserved. All that is said here is about starts at which it is "
                  + Numbers.format(model.bind(model.level(total)).value())
                  + (given ? ", as in [initial]." : "; set another level under [initial].");
            })
        .toList();
  }
}
