package org.trophos.orbits;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.trophos.analysis.Analysis;
import org.trophos.document.Words;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.dynamics.Dynamics;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.Equilibrium;
import org.trophos.equilibria.Linearisation;
import org.trophos.equilibria.LocalStability;
import org.trophos.equilibria.Stability;
import org.trophos.flow.Orbit;
import org.trophos.hybrid.Outlook;
import org.trophos.hybrid.Rest;
import org.trophos.math.linear.Eigenvalue;

/** Equilibria and cycles, drawn alike in every picture of the state space. */
final class StateMarks {
  private static final int ARROWS_ACROSS = 24;
  private static final int ARROWS_UP = 12;

  private StateMarks() {}

  /** The direction of motion, wherever on a grid there is one. */
  static Layer arrows(
      Figure.Axis x, Figure.Axis y, BiFunction<Double, Double, Optional<double[]>> velocity) {
    DoubleStream.Builder rows = DoubleStream.builder();
    for (int k = 0; k < ARROWS_ACROSS * ARROWS_UP; k++) {
      double a = x.at((k % ARROWS_ACROSS + 0.5) / ARROWS_ACROSS);
      double b = y.at((k / ARROWS_ACROSS + 0.5) / ARROWS_UP);
      velocity.apply(a, b).ifPresent(speeds -> rows.add(a).add(b).add(speeds[0]).add(speeds[1]));
    }
    return new Layer.Arrows("", Layer.Ink.FAINT, rows.build().toArray());
  }

  /** Those of any model. */
  static List<Cycle> cycles(Analysis analysis) {
    return analysis
        .smooth()
        .map(smooth -> Dynamics.of(smooth).cycles())
        .orElseGet(() -> Outlook.of(analysis).cycles());
  }

  /** The equilibria of any model. */
  static List<Equilibrium> states(Analysis analysis) {
    return analysis
        .smooth()
        .map(smooth -> Equilibria.of(smooth).all())
        .orElseGet(
            () -> Outlook.of(analysis).equilibria().stream().map(Rest::equilibrium).toList());
  }

  private static Layer.Mark rest(Rest rest, double x, double y) {
    return switch (rest.stability()) {
      case STABLE, UNSTABLE ->
          new Layer.Mark(
              Words.key(rest.stability()) + " equilibrium",
              Layer.Ink.STRONG,
              rest.stability() == Stability.STABLE,
              x,
              y);
      case MARGINAL, UNDETERMINED ->
          new Layer.Mark("degenerate", Layer.Ink.NEUTRAL, Layer.Shape.TRIANGLE, true, x, y);
    };
  }

  static List<Layer.Mark> equilibria(
      Analysis analysis, ToDoubleFunction<double[]> across, ToDoubleFunction<double[]> up) {
    if (analysis.smooth().isEmpty()) {
      return Outlook.of(analysis).equilibria().stream()
          .map(
              rest ->
                  rest(
                      rest,
                      across.applyAsDouble(rest.equilibrium().values()),
                      up.applyAsDouble(rest.equilibrium().values())))
          .toList();
    }
    Analysis smooth = analysis.smooth().get();
    return LocalStability.all(smooth).stream()
        .map(
            local ->
                equilibrium(
                    smooth,
                    local,
                    across.applyAsDouble(local.equilibrium().values()),
                    up.applyAsDouble(local.equilibrium().values())))
        .toList();
  }

  private static Layer.Mark equilibrium(
      Analysis analysis, LocalStability local, double x, double y) {
    List<Eigenvalue> all = local.linearisation().map(Linearisation::eigenvalues).orElse(List.of());
    long rising = all.stream().filter(e -> e.re() > 0).count();
    // One falling direction may be only the approach to the conservation plane.
    long falling =
        all.stream().filter(e -> e.re() < 0).count()
            - (analysis.model().family().conservation().isPresent() ? 1 : 0);
    boolean turning = all.stream().anyMatch(e -> e.im() != 0);
    String kind = turning ? " focus" : " node";
    return switch (local.stability()) {
      case STABLE ->
          new Layer.Mark(
              "stable" + kind,
              Layer.Ink.STRONG,
              turning ? Layer.Shape.CIRCLE : Layer.Shape.SQUARE,
              true,
              x,
              y);
      case UNSTABLE ->
          rising > 0 && falling > 0
              ? new Layer.Mark(
                  turning ? "saddle-focus" : "saddle",
                  Layer.Ink.STRONG,
                  turning ? Layer.Shape.TRIANGLE : Layer.Shape.DIAMOND,
                  false,
                  x,
                  y)
              : new Layer.Mark(
                  "unstable" + kind,
                  Layer.Ink.STRONG,
                  turning ? Layer.Shape.CIRCLE : Layer.Shape.SQUARE,
                  false,
                  x,
                  y);
      case MARGINAL, UNDETERMINED ->
          new Layer.Mark("degenerate", Layer.Ink.NEUTRAL, Layer.Shape.TRIANGLE, true, x, y);
    };
  }

  static Layer.Trace cycle(
      Cycle cycle, ToDoubleFunction<double[]> x, ToDoubleFunction<double[]> y) {
    return orbit(
        cycle.isStable() ? "stable cycle" : "unstable cycle",
        cycle.isStable() ? Layer.Ink.MAIN : Layer.Ink.BAD,
        cycle.isStable() ? Layer.Stroke.SOLID : Layer.Stroke.DASHED,
        cycle.orbit(),
        x,
        y);
  }

  static Layer.Trace orbit(
      String label,
      Layer.Ink ink,
      Layer.Stroke stroke,
      Orbit orbit,
      ToDoubleFunction<double[]> x,
      ToDoubleFunction<double[]> y) {
    return new Layer.Trace(
        label,
        ink,
        stroke,
        orbit.states().stream().mapToDouble(x).toArray(),
        orbit.states().stream().mapToDouble(y).toArray());
  }

  static Layer.Dots start(
      Orbit orbit, Layer.Ink ink, ToDoubleFunction<double[]> x, ToDoubleFunction<double[]> y) {
    return new Layer.Dots(
        "",
        ink,
        new double[] {x.applyAsDouble(orbit.states().getFirst())},
        new double[] {y.applyAsDouble(orbit.states().getFirst())});
  }
}
