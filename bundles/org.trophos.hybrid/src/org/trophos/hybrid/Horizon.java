package org.trophos.hybrid;

import java.util.List;
import java.util.stream.Stream;
import org.trophos.analysis.Analysis;
import org.trophos.conclusion.Attractor;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.equilibria.Stability;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.model.Event;
import org.trophos.model.hybrid.HybridSystem;

/** A time in which a hybrid model shows what it does. */
public final class Horizon {
  private static final double USUAL = 100;
  private static final int TURNS = 12;

  /** More periods than this are only a band of ink. */
  private static final int MOST_PERIODS = 150;

  private Horizon() {}

  public static double of(Analysis analysis) {
    Outlook outlook = Outlook.of(analysis);
    HybridSystem system = HybridSystem.of(analysis.model(), List.of());
    boolean irregular =
        outlook.attractors().keySet().stream().anyMatch(Attractor.Irregular.class::isInstance);
    double turning =
        outlook.cycles().stream()
            .filter(Cycle::isStable)
            .mapToDouble(cycle -> TURNS * cycle.period())
            .max()
            .orElse(0);
    double settling =
        outlook.equilibria().stream()
            .filter(rest -> rest.stability() == Stability.STABLE || turning == 0 && irregular)
            .flatMap(rest -> rest.exponents().stream().limit(1))
            .mapToDouble(root -> Math.min(10 / Math.abs(root.re()), 150 / root.modulus()))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double lag =
        system.lagged().stream().mapToDouble(one -> one.lag().value().value()).max().orElse(0);
    double time =
        switch (outlook.method()) {
          case PERIODIC ->
              Math.clamp(
                  Math.max(
                      irregular ? MOST_PERIODS / 2.0 * outlook.period() : 0,
                      Math.max(turning, Math.max(settling, approach(outlook)))),
                  TURNS * outlook.period(),
                  MOST_PERIODS * outlook.period());
          case AUTONOMOUS ->
              Math.max(Math.max(turning, settling), (irregular ? 5 : 1) * TURNS * lag);
          case NONE -> 2 * (lastAppointment(system) - analysis.model().timing().start());
        };
    return time > 0 ? Numbers.round(time, 2) : USUAL;
  }

  /** The time in which solutions come near a periodic one. */
  private static double approach(Outlook outlook) {
    return outlook.cycles().stream()
        .filter(cycle -> cycle.isStable() && !cycle.multipliers().isEmpty())
        .mapToDouble(
            cycle -> -6 * cycle.period() / Math.log(cycle.multipliers().getFirst().modulus()))
        .max()
        .orElse(0);
  }

  private static double lastAppointment(HybridSystem system) {
    Stream<Expr> listed =
        system.jumps().stream()
            .filter(jump -> jump.trigger() == Event.Trigger.AT)
            .flatMap(jump -> jump.triggers().stream());
    Stream<Expr> thrown =
        system.clocks().stream()
            .filter(clock -> !clock.counts())
            .map(HybridSystem.Switch::margin)
            .map(
                margin ->
                    margin
                        .substitute(HybridSystem.TIME, Expr.ZERO)
                        .over(margin.derivative(HybridSystem.TIME))
                        .negate());
    return Stream.concat(listed, thrown)
        .mapToDouble(time -> time.value().value())
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }
}
