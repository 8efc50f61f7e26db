package org.trophos.dynamics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trophos.analysis.Analysis;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.dynamics.cycle.Cycles;
import org.trophos.dynamics.cycle.Wandering;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.Equilibrium;
import org.trophos.equilibria.LocalStability;
import org.trophos.equilibria.Stability;
import org.trophos.flow.Flows;
import org.trophos.flow.Spectrum;
import org.trophos.math.Sign;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.model.FoodWeb;

/**
 * Whether orbits stay bounded and no population comes near zero, from almost every positive start.
 *
 * <p>The test is that of invasion when rare (Schreiber 2000; Hofbauer and Schreiber 2022). On each
 * equilibrium, cycle or irregular orbit that attracts within a face of the boundary, an absent
 * population has a mean rate of growth per head. Some such rate must be positive on each, and every
 * loop of the {@link InvasionGraph} must repel. {@link Fates} adds what rates cannot show. The
 * attractors come from searches, so the finding is observed, not proved.
 *
 * @param invasions how each population fares when rare, wherever the others can settle without it
 * @param exceptional whether a thin set of starts leads to an unstable state that lacks a
 *     population
 * @param boundaryLoop whether a loop of invasions draws orbits to the boundary
 */
public record Persistence(
    Finding finding, List<Invasion> invasions, boolean exceptional, boolean boundaryLoop) {
  /** A rate below this share of the others at the same state is round-off. */
  private static final double ROUND_OFF = 1e-12;

  /** What was seen. */
  public enum Finding {
    PERSISTENT,
    NOT_INVADABLE,

    BOUNDARY_LOOP,
    /** Some orbit loses a population in finite time, or where the rates are 0/0. */
    EXTINCTION,
    COLLAPSE,
    UNBOUNDED,
    UNDECIDED
  }

  /** A population's mean rate of growth at an equilibrium or on an orbit of the others. */
  public record Invasion(String population, String resident, double rate) {}

  /**
   * What the others can settle on.
   *
   * @param rates of growth, for each variable that is absent
   * @param attracts whether it does so among those that are present
   */
  public record Community(String place, Map<String, Double> rates, boolean attracts) {
    /** Whether invasions can lead from here to there. */
    public boolean leadsTo(Community other) {
      return InvasionGraph.leads(rates, other.rates);
    }

    boolean resists() {
      return rates.values().stream().allMatch(rate -> rate < 0);
    }
  }

  /** The states on the boundary that attract among the populations that they have. */
  public static List<Community> residents(Analysis analysis) {
    Dynamics dynamics = Dynamics.of(analysis);
    return communities(analysis, Dynamics.flows(analysis), dynamics.search(), dynamics.cycles())
        .stream()
        .filter(Community::attracts)
        .toList();
  }

  public boolean persistent() {
    return finding == Finding.PERSISTENT;
  }

  static Persistence of(
      Analysis analysis, Flows flows, Cycles search, List<Cycle> cycles, Fates fates) {
    FoodWeb web = flows.field().web();
    List<Community> all = communities(analysis, flows, search, cycles);
    boolean interior =
        LocalStability.all(analysis).stream()
                .anyMatch(
                    local ->
                        local.stability() == Stability.STABLE
                            && flows.absentFrom(local.equilibrium().values()).isEmpty())
            || cycles.stream().anyMatch(cycle -> cycle.isInterior() && cycle.isStable())
            || search.wanderings().stream().anyMatch(orbit -> orbit.invasion().isEmpty());
    long mortal =
        web.populations().stream().filter(stages -> flows.canDieOut(stages.getFirst())).count();
    // Without an attractor in sight, every population must have been seen to invade.
    return of(
        web,
        all,
        fates,
        invasions ->
            Equilibria.of(analysis).isolated()
                && !search.centre()
                && (interior
                    || invasions.stream().map(Invasion::population).distinct().count() == mortal));
  }

  /**
   * From all that the populations were seen to settle on when some are absent.
   *
   * @param enough whether, with those invasions, enough was seen to say that they persist
   */
  public static Persistence of(
      FoodWeb web, List<Community> all, Fates fates, Predicate<List<Invasion>> enough) {
    List<Community> residents = all.stream().filter(Community::attracts).toList();
    List<Invasion> invasions = invasions(web, residents);
    boolean supported = !web.populations().isEmpty() && enough.test(invasions);
    List<Sign> loops = new InvasionGraph(residents.stream().map(Community::rates).toList()).loops();
    Finding finding = judge(residents, loops, fates, web);
    return new Persistence(
        finding == Finding.PERSISTENT && !supported ? Finding.UNDECIDED : finding,
        invasions,
        all.stream().anyMatch(community -> !community.attracts() && community.resists()),
        loops.contains(Sign.NEGATIVE));
  }

  /** Each population, into each community that none of the others can invade. */
  private static List<Invasion> invasions(FoodWeb web, List<Community> residents) {
    List<Invasion> invasions = new ArrayList<>();
    for (List<String> stages : web.populations()) {
      for (Community resident : residents) {
        Map<String, Double> rates = resident.rates();
        if (rates.containsKey(stages.getFirst())
            && rates.keySet().stream()
                .allMatch(other -> rates.get(other) < 0 || stages.contains(other))) {
          invasions.add(
              new Invasion(
                  web.name(stages.getFirst()), resident.place(), rates.get(stages.getFirst())));
        }
      }
    }
    return invasions;
  }

  private static Finding judge(
      List<Community> residents, List<Sign> loops, Fates fates, FoodWeb web) {
    List<String> populations = web.variables();
    if (residents.stream().anyMatch(Community::resists)) {
      return Finding.NOT_INVADABLE;
    }
    if (!fates.variables(Fate.End.UNBOUNDED).isEmpty()) {
      return Finding.UNBOUNDED;
    }
    // Another variable may turn negative just because a start was one that the model does not mean.
    if (!Collections.disjoint(fates.variables(Fate.End.COLLAPSE), populations)
        || !fates.all().isEmpty()
            && fates.all().stream().allMatch(fate -> fate.end() == Fate.End.COLLAPSE)) {
      return Finding.COLLAPSE;
    }
    if (loops.contains(Sign.NEGATIVE)) {
      return Finding.BOUNDARY_LOOP;
    }
    // Where a rate is zero, orbits may leave too slowly to be seen.
    if (residents.stream()
        .anyMatch(resident -> resident.rates().values().stream().noneMatch(rate -> rate > 0))) {
      return Finding.UNDECIDED;
    }
    if (Stream.of(Fate.End.REST, Fate.End.MOTION)
        .anyMatch(end -> !Collections.disjoint(fates.variables(end), populations))) {
      return Finding.EXTINCTION;
    }
    return loops.contains(Sign.ZERO) || !fates.variables(Fate.End.SINGULAR).isEmpty()
        ? Finding.UNDECIDED
        : Finding.PERSISTENT;
  }

  /** Where the rates per head have no limits there is none, and only orbits can tell. */
  private static List<Community> communities(
      Analysis analysis, Flows flows, Cycles search, List<Cycle> cycles) {
    List<Community> all = new ArrayList<>();
    for (Equilibrium equilibrium : Equilibria.of(analysis).all()) {
      Spectrum spectrum = Spectrum.of(flows, equilibrium.values());
      double noise =
          ROUND_OFF
              * DoubleStream.concat(
                      spectrum.inner().stream().mapToDouble(Eigenvalue::modulus),
                      spectrum.invasion().values().stream().mapToDouble(Math::abs))
                  .filter(Double::isFinite)
                  .max()
                  .orElse(0);
      Map<String, Double> rates = new LinkedHashMap<>(spectrum.invasion());
      rates.replaceAll((name, rate) -> Math.abs(rate) <= noise ? 0 : rate);
      all.add(
          new Community(
              equilibrium.kind() == Equilibrium.Kind.BOUNDARY
                      || equilibrium.isPreyOnly()
                          && rates.keySet().stream()
                                  .map(flows.field().web()::name)
                                  .distinct()
                                  .count()
                              > 1
                  ? "among "
                      + String.join(
                          ", ",
                          flows.field().populations().stream().filter(equilibrium::has).toList())
                  : "at the " + equilibrium.kind() + " state",
              rates,
              spectrum.inner().stream().noneMatch(e -> e.re() > noise)));
    }
    for (Cycle cycle : cycles) {
      all.add(
          new Community(
              "on the cycle without it",
              cycle.invasion(),
              cycle.inner().stream().allMatch(m -> m.modulus() < 1)));
    }
    search.wanderings().stream()
        .map(Wandering::invasion)
        .collect(
            Collectors.toMap(
                Map::keySet, rates -> rates, (first, later) -> first, LinkedHashMap::new))
        .values()
        .forEach(
            rates -> all.add(new Community("on the irregular attractor without it", rates, true)));
    all.removeIf(
        community -> community.rates().isEmpty() || community.rates().containsValue(Double.NaN));
    return all;
  }
}
