package org.trophos.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.trophos.math.Sign;
import org.trophos.math.curve.Curve;
import org.trophos.math.curve.Roots;
import org.trophos.model.GauseForm;
import org.trophos.theorems.equilibria.Equilibrium;
import org.trophos.theorems.gause.Coexistence;
import org.trophos.theorems.gause.GausePlane;
import org.trophos.theorems.harrison.Harrison;
import org.trophos.theorems.harrison.LyapunovFunction;
import org.trophos.theorems.nullcline.Nullcline;

/** The figures drawn around the prey nullcline. */
public final class PlaneFigures {
  private static final int LEVELS = 6;
  private static final double HEADROOM = 1.35;
  private static final int DOUBLINGS = 200;

  private PlaneFigures() {}

  /** The nullcline with I₁ and I₂, level sets of V, and the guaranteed basin. */
  public static Figure lyapunov(Harrison harrison, boolean withLevels) {
    Coexistence point = harrison.point();
    GausePlane plane = point.plane();
    GauseForm form = plane.form();
    double x = point.x().value();
    double y = point.y().value();
    List<Layer> layers = new ArrayList<>();
    for (Harrison.Interval interval : harrison.intervals()) {
      layers.add(
          new Layer.Band(
              "I₁ ∪ I₂", Layer.Ink.GOOD, Layer.Along.X, interval.lower(), interval.upper()));
    }
    DoubleUnaryOperator height = prey -> predatorOnNullcline(form, prey, y);
    DoubleStream heights =
        DoubleStream.concat(Sampling.heights(plane, height), DoubleStream.of(y))
            .map(v -> HEADROOM * v);
    if (withLevels) {
      LyapunovFunction v = new LyapunovFunction(point);
      harrison
          .basin()
          .map(basin -> v.contour(basin.level()))
          .ifPresent(
              edge ->
                  layers.add(
                      new Layer.Area(
                          "guaranteed basin", Layer.Ink.SECOND, edge.prey(), edge.predator())));
      // From a small curve around the equilibrium to one that leaves the plot.
      double upward = v.value(x, HEADROOM * y);
      double sideways = v.preyPart(x + 0.8 * (plane.capacity().value() - x));
      double lowest = Math.min(upward, sideways) / 4;
      double ratio = Math.max(upward, sideways) / lowest;
      for (int i = 0; i < LEVELS && lowest > 0; i++) {
        LyapunovFunction.Contour contour = v.contour(lowest * Math.pow(ratio, i / (LEVELS - 1.0)));
        layers.add(
            new Layer.Trace(
                "level sets of V",
                Layer.Ink.NEUTRAL,
                Layer.Stroke.THIN,
                contour.prey(),
                contour.predator()));
      }
    }
    layers.add(
        Layer.Trace.of(
            "prey nullcline", Layer.Ink.MAIN, Layer.Stroke.SOLID, Sampling.habitat(plane), height));
    layers.add(new Layer.Rule("", Layer.Ink.NEUTRAL, Layer.Stroke.DOTTED, Layer.Along.Y, y));
    layers.add(new Layer.Rule("", Layer.Ink.NEUTRAL, Layer.Stroke.DOTTED, Layer.Along.X, x));
    layers.add(
        new Layer.Mark(
            form.inOwnNames("(x*, y*)"),
            Layer.Ink.BAD,
            point.slope().sign() == Sign.NEGATIVE,
            x,
            y));
    return new Figure(
        Sampling.preyAxis(plane), Figure.Axis.fitting(form.predator(), heights).fromZero(), layers);
  }

  /** F with its extrema and inflection points. */
  public static Figure shape(Nullcline nullcline, List<Equilibrium> equilibria) {
    GausePlane plane = nullcline.plane();
    GauseForm form = plane.form();
    Curve curve = form.nullcline();
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Layer.Trace.of(
            form.inOwnNames("F(x)"),
            Layer.Ink.MAIN,
            Layer.Stroke.SOLID,
            Sampling.habitat(plane),
            curve::value));
    for (Equilibrium equilibrium : equilibria) {
      layers.add(
          new Layer.Rule(
              form.inOwnNames("x*"),
              Layer.Ink.NEUTRAL,
              Layer.Stroke.DOTTED,
              Layer.Along.X,
              equilibrium.at(form.prey()).value()));
    }
    for (Nullcline.Extremum e : nullcline.extrema()) {
      layers.add(
          new Layer.Mark(
              e.maximum() ? "maximum" : "minimum", Layer.Ink.BAD, e.maximum(), e.x(), e.height()));
    }
    nullcline
        .inflections()
        .forEach(
            x -> layers.add(new Layer.Mark("inflection", Layer.Ink.GOOD, true, x, curve.value(x))));
    DoubleStream heights =
        DoubleStream.concat(
            Sampling.heights(plane, curve::value),
            nullcline.extrema().stream().mapToDouble(Nullcline.Extremum::height));
    return new Figure(Sampling.preyAxis(plane), Figure.Axis.fitting("F", heights), layers);
  }

  /** K̂(x), which crosses the line at K wherever F has an extremum. */
  public static Figure capacity(Nullcline nullcline, Nullcline.Stratification stratification) {
    GausePlane plane = nullcline.plane();
    double capacity = plane.capacity().value();
    Curve curve = stratification.capacity();
    // Next to 0 the formula is a ratio of two round-offs.
    double[] xs =
        Arrays.stream(Sampling.habitat(plane))
            .filter(x -> curve.at(x).error() < 1e-3 * capacity)
            .toArray();
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Layer.Trace.of(
            plane.form().inOwnNames("K̂(x)"),
            Layer.Ink.SECOND,
            Layer.Stroke.SOLID,
            xs,
            curve::value));
    layers.add(new Layer.Rule("K", Layer.Ink.MAIN, Layer.Stroke.THIN, Layer.Along.Y, capacity));
    stratification
        .roots()
        .forEach(
            x -> layers.add(new Layer.Mark("root of H", Layer.Ink.GOOD, true, x, curve.value(x))));
    nullcline
        .extrema()
        .forEach(e -> layers.add(new Layer.Mark("", Layer.Ink.BAD, e.maximum(), e.x(), capacity)));
    double lowest = Arrays.stream(xs).map(curve::value).filter(Double::isFinite).min().orElse(0);
    return new Figure(
        Sampling.preyAxis(plane), new Figure.Axis("K̂", 0, 2 * Math.max(capacity, lowest)), layers);
  }

  /** The y with h(y) = F(x). */
  private static double predatorOnNullcline(GauseForm form, double x, double scale) {
    double target = form.nullcline().value(x);
    if (form.isLinearInPredator()) {
      return target;
    }
    DoubleUnaryOperator excess = y -> form.h().value(y) - target;
    double upper = scale;
    for (int i = 0; i < DOUBLINGS && excess.applyAsDouble(upper) < 0; i++) {
      upper *= 2;
    }
    return excess.applyAsDouble(0) <= 0 && excess.applyAsDouble(upper) >= 0
        ? Roots.between(excess, 0, upper)
        : Double.NaN;
  }
}
