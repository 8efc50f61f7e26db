package org.trophos.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.math.linear.Eigenvalue;

/** Eigenvalues, or other exponents, in the complex plane. */
public final class SpectrumFigure {
  private SpectrumFigure() {}

  public static Figure of(String label, List<Eigenvalue> eigenvalues) {
    double largest =
        eigenvalues.stream().mapToDouble(e -> Math.hypot(e.re(), e.im())).max().orElse(0);
    double size = largest > 0 ? largest : 1;
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer.Band("Re > 0", Layer.Ink.BAD, Layer.Along.X, 0, Double.POSITIVE_INFINITY));
    layers.add(new Layer.Rule("", Layer.Ink.NEUTRAL, Layer.Stroke.THIN, Layer.Along.X, 0));
    layers.add(new Layer.Rule("", Layer.Ink.NEUTRAL, Layer.Stroke.THIN, Layer.Along.Y, 0));
    for (Eigenvalue e : eigenvalues) {
      layers.add(new Layer.Mark(label, Layer.Ink.MAIN, true, e.re(), e.im()));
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
}
