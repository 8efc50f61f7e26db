package org.trophos.conclusion;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Claim;
import org.trophos.analysis.Claims;
import org.trophos.document.Evidence;
import org.trophos.dynamics.Dynamics;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.equilibria.LocalStability;
import org.trophos.equilibria.Stability;
import org.trophos.math.interval.Interval;

/**
 * The attractors and cycles that were found, held against what the analyses claim.
 *
 * @param believed those claims, unless there is a fault
 * @param fault whether the claims and the observations contradict each other, so that neither can
 *     be believed
 */
public record LongRun(List<Item> items, List<Cycle> cycles, Claims believed, boolean fault) {
  /** A period that was found may lie outside its enclosure by this share, for its own error. */
  private static final double PERIOD_ERROR = 1e-5;

  /**
   * An attractor, with the evidence that it is one.
   *
   * @param share of the starts; NaN if it was not measured
   */
  public record Item(Attractor attractor, Evidence evidence, double share) {}

  /** Without the shares, which take many more orbits. */
  public static LongRun of(Analysis analysis) {
    Map<Attractor, Double> unmeasured = new LinkedHashMap<>();
    Attractors.of(analysis).all().forEach(attractor -> unmeasured.put(attractor, Double.NaN));
    return of(analysis, unmeasured, Claims.of(analysis));
  }

  public static LongRun withShares(Analysis analysis) {
    return of(analysis, Basins.of(analysis).shares(), Claims.of(analysis));
  }

  static LongRun of(Analysis analysis, Map<Attractor, Double> observed, Claims claims) {
    Map<Attractor, Double> shares = withoutOverflow(observed, claims);
    List<Attractor> found =
        shares.keySet().stream()
            .filter(attractor -> attractor.kind() != Attractor.Kind.UNKNOWN)
            .toList();
    List<Cycle> cycles = Dynamics.of(analysis).cycles();
    // A search that misses what a theorem shows is only weak; one that finds more contradicts it.
    boolean fault =
        claims.conflict()
            || !claims.ofType(Claim.NoCycle.class).isEmpty()
                && cycles.stream().anyMatch(Cycle::isInterior)
            || claims.ofType(Claim.Cycles.class).stream()
                .anyMatch(
                    claim ->
                        cycles.size() > claim.all().size()
                            || !cycles.stream().allMatch(cycle -> isAmong(claim.all(), cycle)))
            || claims.all().stream()
                .anyMatch(claim -> found.stream().anyMatch(attractor -> belies(attractor, claim)))
            || claims.settling().stream()
                .anyMatch(
                    claim ->
                        found.size() > count(claim)
                            || !found.stream().allMatch(attractor -> isAbout(claim, attractor)));
    Claims believed = fault ? new Claims(List.of()) : claims;
    return new LongRun(
        shares.entrySet().stream()
            .map(
                entry ->
                    new Item(
                        entry.getKey(),
                        evidence(entry.getKey(), analysis, believed),
                        entry.getValue()))
            .toList(),
        cycles,
        believed,
        fault);
  }

  /**
   * The claims that say where almost every start ends, and whose attractors were all found. Often
   * there is none.
   */
  public List<Claim> settling() {
    return believed.settling().stream()
        .filter(claim -> !(claim instanceof Claim.AllAttractors) || isWhole(claim))
        .toList();
  }

  /** For the claim that the list is whole, and that almost every positive start ends on it. */
  public Evidence evidence() {
    return proved(believed.settling().stream().filter(this::isWhole));
  }

  /** Whether a cycle certainly exists, with that stability. */
  public Evidence evidence(Cycle cycle) {
    return proved(believed.all().stream().filter(claim -> vouchesFor(claim, cycle)));
  }

  /** For the claim that there is no other cycle. */
  public Evidence cyclesEvidence() {
    return proved(
        believed.all().stream()
            .filter(
                claim ->
                    cycles.stream().allMatch(cycle -> vouchesFor(claim, cycle))
                        && switch (claim) {
                          case Claim.Cycles counted -> counted.all().size() == cycles.size();
                          case Claim.UniqueCycle one -> cycles.size() == 1;
                          default ->
                              claim instanceof Claim.GloballyStable
                                  || claim instanceof Claim.Converges;
                        }));
  }

  /** Closed orbits come in every size, and one too large for a double looks like an escape. */
  private static Map<Attractor, Double> withoutOverflow(
      Map<Attractor, Double> shares, Claims claims) {
    if (claims.ofType(Claim.AllAttractors.class).stream()
        .noneMatch(all -> all.others().contains(Claim.Ending.CLOSED_ORBITS))) {
      return shares;
    }
    Map<Attractor, Double> merged = new LinkedHashMap<>();
    shares.forEach(
        (attractor, share) ->
            merged.merge(
                attractor.kind() == Attractor.Kind.UNBOUNDED
                    ? Attractor.Other.of(Attractor.Kind.CLOSED_ORBITS)
                    : attractor,
                share,
                Double::sum));
    return merged;
  }

  /** Only equilibria and cycles count: an orbit may seem to escape, or to die, and yet return. */
  private static boolean belies(Attractor attractor, Claim claim) {
    return claim instanceof Claim.Extinct extinct
        && (attractor instanceof Attractor.Steady || attractor instanceof Attractor.Periodic)
        && !attractor.absent().containsAll(extinct.populations());
  }

  private boolean isWhole(Claim claim) {
    return items.size() == count(claim)
        && items.stream().allMatch(item -> isAbout(claim, item.attractor()));
  }

  private static Evidence evidence(Attractor attractor, Analysis analysis, Claims claims) {
    boolean locally =
        attractor instanceof Attractor.Steady steady
            && LocalStability.all(analysis).stream()
                .anyMatch(
                    local ->
                        local.equilibrium().equals(steady.equilibrium())
                            && local.stability() == Stability.STABLE
                            && local.evidence() == Evidence.PROVED);
    return locally
        ? Evidence.PROVED
        : proved(claims.all().stream().filter(claim -> isAbout(claim, attractor)));
  }

  private static Evidence proved(Stream<Claim> claims) {
    return claims.anyMatch(claim -> claim.evidence() == Evidence.PROVED)
        ? Evidence.PROVED
        : Evidence.NUMERICAL;
  }

  /** Of the attractors that a settling claim names. */
  static int count(Claim claim) {
    return claim instanceof Claim.AllAttractors all
        ? all.equilibria().size() + all.cycles().size() + all.others().size()
        : 1;
  }

  private static boolean isAbout(Claim claim, Attractor attractor) {
    return switch (attractor) {
      case Attractor.Steady steady ->
          switch (claim) {
            case Claim.AllAttractors all ->
                all.equilibria().stream().anyMatch(steady.equilibrium()::liesIn);
            case Claim.Converges sink -> steady.equilibrium().liesIn(sink.state());
            default ->
                claim instanceof Claim.GloballyStable && steady.equilibrium().isCoexistence();
          };
      case Attractor.Periodic periodic -> vouchesFor(claim, periodic.cycle());
      default ->
          claim instanceof Claim.AllAttractors all
              && all.others().stream().map(LongRun::kind).anyMatch(attractor.kind()::equals);
    };
  }

  private static Attractor.Kind kind(Claim.Ending ending) {
    return switch (ending) {
      case CLOSED_ORBITS -> Attractor.Kind.CLOSED_ORBITS;
      case COLLAPSE -> Attractor.Kind.COLLAPSE;
    };
  }

  private static boolean vouchesFor(Claim claim, Cycle cycle) {
    return switch (claim) {
      case Claim.UniqueCycle one -> cycle.isInterior() && cycle.isStable();
      case Claim.Cycles counted -> isAmong(counted.all(), cycle);
      case Claim.AllAttractors all -> isAmong(all.cycles(), cycle);
      default -> false;
    };
  }

  private static boolean isAmong(List<Claim.CycleBounds> known, Cycle cycle) {
    Interval period =
        new Interval(cycle.period() * (1 - PERIOD_ERROR), cycle.period() * (1 + PERIOD_ERROR));
    return known.stream()
        .anyMatch(
            bounds ->
                bounds.absent().equals(cycle.invasion().keySet())
                    && bounds.stable() == cycle.isStable()
                    && bounds.period().intersection(period).isValid());
  }
}
