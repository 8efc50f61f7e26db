package org.trophos.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.trophos.math.curve.Curve;
import org.trophos.model.GauseForm;
import org.trophos.theorems.dulac.Dulac;
import org.trophos.theorems.dulac.MonodChemostat;
import org.trophos.theorems.gause.Coexistence;
import org.trophos.theorems.gause.GausePlane;
import org.trophos.theorems.huang.Huang;

/** The figures of Dulac's criterion and Huang's theorem, which both turn on β(x). */
public final class BetaFigures {
  private BetaFigures() {}

  /** β(x) with the window and the chosen exponent. */
  public static Figure window(Dulac dulac, Optional<MonodChemostat> monod, double chosen) {
    Coexistence point = dulac.point();
    List<Layer> layers = new ArrayList<>();
    if (!dulac.isEmpty()) {
      layers.add(
          new Layer.Band(
              "window",
              Layer.Ink.GOOD,
              Layer.Along.Y,
              dulac.lower().value(),
              dulac.upper().value()));
    }
    layers.addAll(beta(point));
    monod.ifPresent(
        closed -> {
          double[] xs = Sampling.even(0, point.plane().capacity().value());
          layers.add(
              Layer.Trace.of(
                  "β(x; S0crit)",
                  Layer.Ink.NEUTRAL,
                  Layer.Stroke.DASHED,
                  xs,
                  closed::criticalCurve));
          layers.add(
              new Layer.Rule(
                  "βcrit",
                  Layer.Ink.NEUTRAL,
                  Layer.Stroke.DASH_DOTTED,
                  Layer.Along.Y,
                  closed.criticalBeta()));
        });
    layers.add(new Layer.Handle("chosen β", Layer.Ink.SECOND, chosen));
    DoubleStream landmarks =
        DoubleStream.of(
            dulac.lower().value(),
            dulac.upper().value(),
            dulac.suggestion(),
            monod.map(MonodChemostat::criticalBeta).orElse(0.0));
    // The figure beneath names the axis that they share.
    return new Figure(
        new Figure.Axis("", 0, point.plane().capacity().value()),
        betaAxis(point, landmarks),
        layers);
  }

  /** φF′ + βψ, which must not rise above zero. */
  public static Figure divergence(Dulac dulac, double chosen) {
    GausePlane plane = dulac.point().plane();
    String label =
        plane.form().isLinearInPredator()
            ? "φF′ + βψ"
            : plane.form().inOwnNames("φF′ + βρ′ψ at the worst y");
    Layer.Trace trace =
        Layer.Trace.of(
            label,
            Layer.Ink.SECOND,
            Layer.Stroke.SOLID,
            Sampling.habitat(plane),
            dulac.divergence(chosen));
    List<Layer> layers = new ArrayList<>();
    int start = -1;
    for (int i = 0; i <= trace.xs().length; i++) {
      boolean above = i < trace.xs().length && trace.ys()[i] > 0;
      if (above && start < 0) {
        start = i;
      } else if (!above && start >= 0) {
        layers.add(
            new Layer.Band(
                "above 0", Layer.Ink.BAD, Layer.Along.X, trace.xs()[start], trace.xs()[i - 1]));
        start = -1;
      }
    }
    layers.add(new Layer.Rule("", Layer.Ink.NEUTRAL, Layer.Stroke.THIN, Layer.Along.Y, 0));
    layers.add(trace);
    DoubleStream heights = Sampling.heights(plane, dulac.divergence(chosen));
    return new Figure(Sampling.preyAxis(plane), Figure.Axis.fitting("rate", heights), layers);
  }

  /** β(x) with the stretches on which it falls. */
  public static Figure monotony(Huang huang) {
    List<Layer> layers = new ArrayList<>();
    huang
        .falling()
        .forEach(
            s ->
                layers.add(
                    new Layer.Band("β falls", Layer.Ink.BAD, Layer.Along.X, s.from(), s.to())));
    layers.addAll(beta(huang.point()));
    return new Figure(
        Sampling.preyAxis(huang.point().plane()),
        betaAxis(huang.point(), DoubleStream.empty()),
        layers);
  }

  private static List<Layer> beta(Coexistence point) {
    Curve beta = point.plane().beta();
    double pole = point.x().value();
    double[] xs =
        DoubleStream.concat(DoubleStream.of(pole), Arrays.stream(Sampling.habitat(point.plane())))
            .sorted()
            .toArray();
    GauseForm form = point.form();
    return List.of(
        Layer.Trace.of(
            form.inOwnNames("β(x)"),
            Layer.Ink.MAIN,
            Layer.Stroke.SOLID,
            xs,
            x -> x == pole ? Double.NaN : beta.value(x)),
        new Layer.Rule(
            form.inOwnNames("pole at x*"),
            Layer.Ink.NEUTRAL,
            Layer.Stroke.DOTTED,
            Layer.Along.X,
            pole));
  }

  private static Figure.Axis betaAxis(Coexistence point, DoubleStream landmarks) {
    DoubleStream values =
        Sampling.heights(point.plane(), point.plane().beta()::value, point.x().value());
    return Figure.Axis.fitting("β", DoubleStream.concat(values, landmarks));
  }
}
