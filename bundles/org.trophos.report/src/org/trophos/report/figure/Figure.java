package org.trophos.report.figure;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** A plot. Layers are drawn in order, and those with a label appear in the legend. */
public record Figure(Axis x, Axis y, List<Layer> layers) {
  /** An axis with the range that is shown at first. */
  public record Axis(String label, double lower, double upper) {
    private static final double MARGIN = 0.08;

    /** An axis that shows all the finite values, with a margin. */
    public static Axis fitting(String label, DoubleStream values) {
      DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
      if (range.getCount() == 0) {
        return new Axis(label, -1, 1);
      }
      double width = range.getMax() - range.getMin();
      double size = Math.abs(range.getMax());
      double margin = width > 1e-9 * size ? MARGIN * width : size > 0 ? size / 2 : 1;
      return new Axis(label, range.getMin() - margin, range.getMax() + margin);
    }

    public Axis fromZero() {
      return new Axis(label, 0, upper > 0 ? upper : 1);
    }
  }
}
