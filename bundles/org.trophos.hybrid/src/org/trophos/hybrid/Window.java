package org.trophos.hybrid;

import java.util.List;
import java.util.stream.IntStream;

/** The least and greatest value of each variable among some states. */
record Window(double[] min, double[] max) {
  /** A variable that swings by less than this share of its value stands still. */
  private static final double STILL = 1e-7;

  static Window of(List<double[]> states) {
    Window window = new Window(states.getFirst().clone(), states.getFirst().clone());
    states.forEach(window::add);
    return window;
  }

  void add(double[] state) {
    for (int i = 0; i < min.length; i++) {
      min[i] = Math.min(min[i], state[i]);
      max[i] = Math.max(max[i], state[i]);
    }
  }

  double swing(int variable) {
    return max[variable] - min[variable];
  }

  double size(int variable) {
    return Math.max(-min[variable], max[variable]);
  }

  /** The largest difference between the ends of two, as a share of the wider swing. */
  double gap(Window other) {
    return IntStream.range(0, min.length)
        .mapToDouble(
            i ->
                Math.max(Math.abs(min[i] - other.min[i]), Math.abs(max[i] - other.max[i]))
                    / (Math.max(swing(i), other.swing(i)) + STILL * size(i) + Double.MIN_NORMAL))
        .max()
        .orElse(0);
  }
}
