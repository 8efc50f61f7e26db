package org.trophos.conclusion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trophos.analysis.Analysis;
import org.trophos.dynamics.Dynamics;
import org.trophos.dynamics.Fate;
import org.trophos.dynamics.Persistence;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.dynamics.cycle.Wandering;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.LocalStability;
import org.trophos.equilibria.Stability;
import org.trophos.flow.Flows;
import org.trophos.math.Cancellation;

/** The attractors that the searches have found, and the one on which a given orbit ends. */
public record Attractors(List<Attractor> all) {
  /**
   * Exponents per turn. On a torus the estimate only tends to zero as the logarithm of the number
   * of turns over that number.
   */
  private static final double CHAOTIC = 0.03;

  private static final double QUASI_PERIODIC = 0.01;

  /** As a share of the variables' typical sizes. */
  private static final double CLOSE = 0.02;

  /** Computed once for each analysis. */
  public static Attractors of(Analysis analysis) {
    return analysis.remember(Attractors.class, Attractors::gather);
  }

  /** That on which an orbit ends, which need not be listed yet. Nothing if it ran into a saddle. */
  Optional<Attractor> of(Fate fate, Analysis analysis, double[] typical) {
    return switch (fate.end()) {
      case REST -> rest(fate, analysis, typical);
      case MOTION -> Optional.of(motion(fate, typical));
      case COLLAPSE -> Optional.of(listed(Attractor.Kind.COLLAPSE, fate));
      case UNBOUNDED -> Optional.of(listed(Attractor.Kind.UNBOUNDED, fate));
      case SINGULAR -> Optional.of(Attractor.Other.of(Attractor.Kind.UNKNOWN));
    };
  }

  private static Attractors gather(Analysis analysis) {
    Dynamics dynamics = Dynamics.of(analysis);
    List<Attractor> all = new ArrayList<>();
    LocalStability.all(analysis).stream()
        .filter(local -> local.stability() == Stability.STABLE)
        .forEach(local -> all.add(new Attractor.Steady(local.equilibrium())));
    dynamics.cycles().stream()
        .filter(Cycle::isStable)
        .map(Attractor.Periodic::new)
        .forEach(all::add);
    Set<Set<String>> faces = new HashSet<>();
    dynamics.search().wanderings().stream()
        .filter(orbit -> orbit.attracts() && faces.add(orbit.invasion().keySet()))
        .forEach(orbit -> all.add(irregular(orbit, analysis.cancellation())));
    if (dynamics.search().centre()
        && dynamics.persistence().finding() != Persistence.Finding.COLLAPSE
        && LocalStability.all(analysis).stream()
            .anyMatch(local -> local.stability() == Stability.MARGINAL)) {
      all.add(Attractor.Other.of(Attractor.Kind.CLOSED_ORBITS));
    }
    if (dynamics.persistence().boundaryLoop()) {
      all.add(Attractor.Other.of(Attractor.Kind.HETEROCLINIC));
    }
    Attractors found = new Attractors(all);
    double[] typical = Flows.typical(analysis.model(), Equilibria.of(analysis).all());
    for (Fate fate : dynamics.fates().all()) {
      // A start of any size may be one that the model does not mean, and a slow orbit shows nothing
      // new.
      boolean telling =
          fate.end() != Fate.End.MOTION
              && fate.end() != Fate.End.SINGULAR
              && (fate.end() != Fate.End.COLLAPSE
                  || dynamics.persistence().finding() == Persistence.Finding.COLLAPSE);
      found
          .of(fate, analysis, typical)
          .filter(next -> telling && !all.contains(next))
          .ifPresent(all::add);
    }
    return new Attractors(
        all.isEmpty() ? List.of(Attractor.Other.of(Attractor.Kind.UNKNOWN)) : List.copyOf(all));
  }

  /** Tells chaos from a torus. */
  public static Attractor.Irregular irregular(Wandering orbit, Cancellation cancellation) {
    double exponent = orbit.lyapunovExponent(cancellation);
    double perTurn = exponent * orbit.duration() / orbit.turns();
    return new Attractor.Irregular(
        perTurn > CHAOTIC
            ? Attractor.Kind.CHAOS
            : Math.abs(perTurn) < QUASI_PERIODIC ? Attractor.Kind.TORUS : Attractor.Kind.UNKNOWN,
        orbit.invasion().keySet(),
        exponent);
  }

  private Attractor listed(Attractor.Kind kind, Fate fate) {
    return first(kind).orElseGet(() -> new Attractor.Other(kind, Set.of(), fate.variables()));
  }

  private Optional<Attractor> first(Attractor.Kind kind) {
    return all.stream().filter(known -> known.kind() == kind).findFirst();
  }

  private Optional<Attractor> rest(Fate fate, Analysis analysis, double[] typical) {
    Optional<LocalStability> reached =
        LocalStability.all(analysis).stream()
            .filter(
                local ->
                    gap(fate, local.equilibrium().values(), local.equilibrium().values(), typical)
                        < CLOSE / 100)
            .min(
                Comparator.comparingDouble(
                    local ->
                        gap(
                            fate,
                            local.equilibrium().values(),
                            local.equilibrium().values(),
                            typical)));
    if (reached.isEmpty()) {
      return Optional.of(new Attractor.Other(Attractor.Kind.UNKNOWN, fate.variables(), Set.of()));
    }
    // Orbits near a loop of saddles linger at each for longer than can be followed.
    return reached.get().stability() == Stability.UNSTABLE
        ? first(Attractor.Kind.HETEROCLINIC)
        : Optional.of(new Attractor.Steady(reached.get().equilibrium()));
  }

  /**
   * The nearest equilibrium or cycle; but unless the orbit is close to that, any attractor that has
   * no fixed extent.
   */
  private Attractor motion(Fate fate, double[] typical) {
    ToDoubleFunction<Attractor> gap =
        attractor ->
            switch (attractor) {
              case Attractor.Steady steady ->
                  gap(fate, steady.equilibrium().values(), steady.equilibrium().values(), typical);
              case Attractor.Periodic periodic ->
                  gap(fate, periodic.cycle().min(), periodic.cycle().max(), typical);
              case Attractor.Irregular irregular -> CLOSE;
              case Attractor.Other other ->
                  other.kind() == Attractor.Kind.HETEROCLINIC
                          || other.kind() == Attractor.Kind.CLOSED_ORBITS
                      ? CLOSE
                      : Double.POSITIVE_INFINITY;
            };
    return all.stream()
        .min(Comparator.comparingDouble(gap))
        .orElseGet(() -> Attractor.Other.of(Attractor.Kind.UNKNOWN));
  }

  private static double gap(Fate fate, double[] min, double[] max, double[] typical) {
    return IntStream.range(0, typical.length)
        .mapToDouble(
            i ->
                Math.max(Math.abs(fate.min()[i] - min[i]), Math.abs(fate.max()[i] - max[i]))
                    / Math.max(typical[i], Math.abs(max[i])))
        .max()
        .orElse(0);
  }
}
