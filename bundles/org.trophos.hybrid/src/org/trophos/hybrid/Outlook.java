package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trophos.analysis.Analysis;
import org.trophos.conclusion.Attractor;
import org.trophos.document.Evidence;
import org.trophos.document.Words;
import org.trophos.dynamics.Fate;
import org.trophos.dynamics.Fates;
import org.trophos.dynamics.Persistence;
import org.trophos.dynamics.Regime;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.equilibria.Equilibrium;
import org.trophos.math.Cancellation;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.model.Model;
import org.trophos.model.VectorField;
import org.trophos.model.hybrid.Forcing;
import org.trophos.model.hybrid.HybridSystem;

/**
 * What was found of a hybrid model's long run.
 *
 * @param period of the forcing; NaN if there is none
 * @param cycles under forcing the periodic solutions, stable or not; otherwise the stable cycles
 * @param attractors with the share of the starts that ends on each; NaN if it was not measured
 * @param region over which those starts were spread
 * @param remarks what a reader should know about the search; or why there was none
 */
public record Outlook(
    Method method,
    double period,
    List<Rest> equilibria,
    List<Cycle> cycles,
    Map<Attractor, Double> attractors,
    Map<String, Interval> region,
    Persistence persistence,
    Fates fates,
    Regime regime,
    List<String> remarks) {

  /** A rate of invasion that changes a population by less than this share in a period is zero. */
  private static final double NEUTRAL = 1e-9;

  /** How the long run was sought. */
  public enum Method {
    PERIODIC,
    AUTONOMOUS,
    /** It was not: the model can only be simulated. */
    NONE
  }

  /** Computed once for each form of an analysis. The shares take too long for a moving slider. */
  public static Outlook of(Analysis analysis) {
    return analysis.derive(
        Outlook.class, own -> of(own.model(), own.aim() == Evidence.PROVED, own.cancellation()));
  }

  /** Unless it is thorough, it tries fewer starts and measures no shares. */
  public static Outlook of(Model model, boolean thorough, Cancellation cancellation) {
    HybridSystem system = HybridSystem.of(model, List.of());
    try {
      double period = system.isForced() ? period(model, system).value().value() : Double.NaN;
      Habitat habitat = new Habitat(model, system, cancellation);
      return of(
          system.isForced()
              ? new PeriodicSeeker(habitat, period, cancellation)
              : new AutonomousSeeker(habitat, cancellation),
          period,
          thorough);
    } catch (Forcing.AperiodicException e) {
      return new Outlook(
          Method.NONE,
          Double.NaN,
          List.of(),
          List.of(),
          Map.of(Attractor.Other.of(Attractor.Kind.UNKNOWN), Double.NaN),
          Map.of(),
          new Persistence(Persistence.Finding.UNDECIDED, List.of(), false, false),
          new Fates(List.of()),
          Regime.OTHER,
          List.of(String.valueOf(e.getMessage())));
    }
  }

  /** That of a forced model whose long run can be sought. */
  public static Expr period(Model model, HybridSystem system) throws Forcing.AperiodicException {
    if (!system.lagged().isEmpty()) {
      throw new Forcing.AperiodicException("it has a delay and depends on time as well");
    }
    return Forcing.period(model, system);
  }

  private static Outlook of(Seeker seeker, double period, boolean thorough) {
    Habitat habitat = seeker.habitat();
    Census census = new Census(seeker, thorough);
    Fates fates = new Fates(census.ends().stream().map(Outlook::fate).toList());
    boolean interior =
        census.ends().stream()
            .anyMatch(end -> end.isKnown() && end.attracts() && end.absent().isEmpty());
    List<Persistence.Community> communities =
        seeker.limits().stream()
            .filter(
                limit -> !limit.absent().isEmpty() && !limit.invasion().containsValue(Double.NaN))
            .map(limit -> community(limit, habitat, period))
            .toList();
    Persistence persistence =
        Persistence.of(habitat.web(), communities, fates, invasions -> interior);
    Map<Attractor, Double> attractors = new LinkedHashMap<>();
    Attractor unknown = Attractor.Other.of(Attractor.Kind.UNKNOWN);
    census
        .attractors()
        .forEach(
            (attractor, share) ->
                attractors.put(
                    persistence.boundaryLoop() && attractor.equals(unknown)
                        ? Attractor.Other.of(Attractor.Kind.HETEROCLINIC)
                        : attractor,
                    share));
    List<String> remarks = new ArrayList<>(seeker.remarks());
    habitat
        .totals()
        .formulas()
        .values()
        .forEach(
            law ->
                remarks.add(
                    law.right()
                        + " is conserved. All that is said here is about starts at which it is "
                        + law.left()
                        + "; [initial] sets that level."));
    attractors.putAll(attractors.isEmpty() ? Map.of(unknown, Double.NaN) : Map.of());
    return new Outlook(
        Double.isNaN(period) ? Method.AUTONOMOUS : Method.PERIODIC,
        period,
        List.copyOf(seeker.rests()),
        seeker.limits().stream()
            .flatMap(
                limit ->
                    limit.attractor() instanceof Attractor.Periodic periodic
                        ? Stream.of(periodic.cycle())
                        : Stream.empty())
            .sorted(
                Comparator.comparingInt((Cycle cycle) -> -cycle.invasion().size())
                    .thenComparingDouble(Cycle::period))
            .toList(),
        attractors,
        census.region(),
        persistence,
        fates,
        regime(attractors.keySet(), habitat.flow().likeness(), !Double.isNaN(period)),
        remarks);
  }

  private static Fate fate(Limit end) {
    Fate.End how =
        switch (end.attractor().kind()) {
          case EQUILIBRIUM -> Fate.End.REST;
          case COLLAPSE -> Fate.End.COLLAPSE;
          case UNBOUNDED -> Fate.End.UNBOUNDED;
          case UNKNOWN, CLOSED_ORBITS -> Fate.End.SINGULAR;
          default -> Fate.End.MOTION;
        };
    return new Fate(
        how,
        end.attractor() instanceof Attractor.Other other
            ? how == Fate.End.SINGULAR ? Set.of("") : other.culprits()
            : end.absent(),
        end.min(),
        end.max());
  }

  private static Persistence.Community community(Limit limit, Habitat habitat, double period) {
    List<String> present =
        habitat.web().variables().stream().filter(name -> !limit.absent().contains(name)).toList();
    Map<String, Double> rates = new LinkedHashMap<>(limit.invasion());
    rates.replaceAll((name, rate) -> Math.abs(rate) * period < NEUTRAL ? 0 : rate);
    String among = " of " + Words.listed(present);
    return new Persistence.Community(
        present.isEmpty()
            ? "at the washout state"
            : switch (limit.attractor().kind()) {
              case EQUILIBRIUM -> "at the steady state" + among;
              case CYCLE -> "on the cycle" + among;
              default -> "on the irregular attractor" + among;
            },
        rates,
        limit.attracts());
  }

  /** Under forcing the prey's own state is periodic too. */
  private static Regime regime(Set<Attractor> attractors, VectorField field, boolean forced) {
    Function<Attractor, Equilibrium.Kind> place =
        attractor ->
            Equilibrium.Kind.of(
                field,
                name -> !attractor.absent().contains(name) || !field.populations().contains(name));
    if (attractors.stream()
        .anyMatch(
            attractor ->
                attractor.kind() != Attractor.Kind.EQUILIBRIUM
                    && attractor.kind() != Attractor.Kind.CYCLE)) {
      return Regime.OTHER;
    }
    List<Attractor.Kind> interior =
        attractors.stream()
            .filter(attractor -> place.apply(attractor).isCoexistence())
            .map(Attractor::kind)
            .sorted()
            .toList();
    if (interior.isEmpty()) {
      List<Attractor> alive =
          attractors.stream()
              .filter(attractor -> place.apply(attractor) != Equilibrium.Kind.WASHOUT)
              .toList();
      return alive.isEmpty()
          ? Regime.WASHOUT
          : alive.stream()
                  .allMatch(
                      attractor ->
                          place.apply(attractor) == Equilibrium.Kind.PREY_ONLY
                              && (forced || attractor.kind() == Attractor.Kind.EQUILIBRIUM))
              ? Regime.PREY_ONLY
              : Regime.OTHER;
    }
    return Map.of(
            List.of(Attractor.Kind.EQUILIBRIUM),
            Regime.STABLE_COEXISTENCE,
            List.of(Attractor.Kind.CYCLE),
            Regime.CYCLE,
            List.of(Attractor.Kind.EQUILIBRIUM, Attractor.Kind.CYCLE),
            Regime.BISTABLE)
        .getOrDefault(interior, Regime.OTHER);
  }
}
