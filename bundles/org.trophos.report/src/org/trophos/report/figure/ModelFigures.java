package org.trophos.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.trophos.math.curve.Curve;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.model.Family;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.routh.Linearisation;

/** Figures that need no Gause form. */
public final class ModelFigures {
  private ModelFigures() {}

  /** Eigenvalues in the complex plane. */
  public static Figure spectrum(Linearisation linearisation) {
    List<Eigenvalue> eigenvalues = linearisation.eigenvalues();
    double largest =
        eigenvalues.stream().mapToDouble(e -> Math.hypot(e.re(), e.im())).max().orElse(0);
    double size = largest > 0 ? largest : 1;
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer.Band("Re > 0", Layer.Ink.BAD, Layer.Along.X, 0, Double.POSITIVE_INFINITY));
    layers.add(new Layer.Rule("", Layer.Ink.NEUTRAL, Layer.Stroke.THIN, Layer.Along.X, 0));
    layers.add(new Layer.Rule("", Layer.Ink.NEUTRAL, Layer.Stroke.THIN, Layer.Along.Y, 0));
    for (Eigenvalue e : eigenvalues) {
      layers.add(new Layer.Mark("eigenvalues", Layer.Ink.MAIN, true, e.re(), e.im()));
    }
    DoubleStream re =
        DoubleStream.concat(
            eigenvalues.stream().mapToDouble(Eigenvalue::re), DoubleStream.of(-size / 4, size / 4));
    DoubleStream im =
        DoubleStream.concat(
            eigenvalues.stream().mapToDouble(e -> 1.1 * e.im()),
            DoubleStream.of(-size / 4, size / 4));
    return new Figure(Figure.Axis.fitting("Re λ", re), Figure.Axis.fitting("Im λ", im), layers);
  }

  /** One of the model's functions, over the densities that its equilibria span. */
  public static Figure function(Analysis analysis, Family.Slot slot) {
    Curve curve = analysis.model().curve(slot.name());
    double reach =
        analysis.equilibria().all().stream()
            .mapToDouble(e -> e.at(slot.variable()).value())
            .filter(v -> v > 0)
            .max()
            .orElse(1);
    return curve(curve, slot.name(), reach);
  }

  /** A function from 0 to the given density. */
  public static Figure curve(Curve curve, String name, double reach) {
    Layer.Trace trace =
        Layer.Trace.of(
            "", Layer.Ink.MAIN, Layer.Stroke.SOLID, Sampling.even(0, reach), curve::value);
    DoubleStream heights = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(trace.ys()));
    return new Figure(
        new Figure.Axis(curve.variable(), 0, reach),
        Figure.Axis.fitting(name, heights),
        List.of(trace));
  }
}
