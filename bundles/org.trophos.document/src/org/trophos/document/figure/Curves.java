package org.trophos.document.figure;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.math.curve.Curve;

/** Functions of one variable, sampled for drawing. */
public final class Curves {
  private static final int CELLS = 300;

  private Curves() {}

  public static double[] even(double from, double to) {
    return IntStream.rangeClosed(0, CELLS)
        .mapToDouble(i -> from + (to - from) * i / CELLS)
        .toArray();
  }

  /** A function from 0 to the given density. */
  public static Figure figure(Curve curve, String name, double reach) {
    return figure(curve::value, curve.variable(), name, reach);
  }

  public static Figure figure(
      DoubleUnaryOperator function, String variable, String name, double reach) {
    Layer.Trace trace =
        Layer.Trace.of("", Layer.Ink.MAIN, Layer.Stroke.SOLID, even(0, reach), function);
    DoubleStream heights = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(trace.ys()));
    return new Figure(
        new Figure.Axis(variable, 0, reach), Figure.Axis.fitting(name, heights), List.of(trace));
  }
}
