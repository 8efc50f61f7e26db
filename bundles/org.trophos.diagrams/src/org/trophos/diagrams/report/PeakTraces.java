package org.trophos.diagrams.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.trophos.diagrams.Diagram;
import org.trophos.document.figure.Layer;
import org.trophos.flow.Orbit;

/** Every local maximum of a variable along a branch of cycles, so that a doubling forks. */
final class PeakTraces {
  /** As a share of the period. */
  private static final double INSTANT = 1e-12;

  private PeakTraces() {}

  /** The function gives the position of a peak. The curve breaks where their number changes. */
  static Layer.Trace of(
      Diagram.Branch branch, int variable, double[] across, DoubleUnaryOperator up) {
    List<double[]> peaks =
        new ArrayList<>(branch.points().stream().map(point -> peaks(point, variable)).toList());
    if (peaks.size() > 1) {
      fork(peaks);
      fork(peaks.reversed());
    }
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    int most = peaks.stream().mapToInt(own -> own.length).max().orElse(0);
    for (int rank = 0; rank < most; rank++) {
      for (int k = 0; k < across.length; k++) {
        double[] own = peaks.get(k);
        if (k == 0 || rank > 0 && own.length != peaks.get(k - 1).length) {
          xs.add(Double.NaN);
          ys.add(Double.NaN);
        }
        xs.add(across[k]);
        ys.add(rank < own.length ? up.applyAsDouble(own[own.length - 1 - rank]) : Double.NaN);
      }
    }
    return new Layer.Trace(
        "peaks of a stable cycle",
        Layer.Ink.MAIN,
        Layer.Stroke.THIN,
        xs.build().toArray(),
        ys.build().toArray());
  }

  /** A doubled branch begins on the simple cycle, each of whose peaks starts two. */
  private static void fork(List<double[]> peaks) {
    double[] simple = peaks.getFirst();
    if (peaks.get(1).length == 2 * simple.length) {
      peaks.set(0, Arrays.stream(simple).flatMap(top -> DoubleStream.of(top, top)).toArray());
    }
  }

  /** From the lowest up. Each is the top of the parabola through three points of the orbit. */
  private static double[] peaks(Diagram.Point point, int variable) {
    Orbit orbit = point.cycle().orElseThrow().orbit();
    // Where steps meet, and at an event, one time has two points. The higher stands for both.
    double instant = INSTANT * point.period();
    double[] times = new double[orbit.times().length];
    double[] heights = new double[times.length];
    int count = -1;
    for (int k = 0; k < times.length; k++) {
      double height = orbit.states().get(k)[variable];
      if (count < 0 || orbit.times()[k] - times[count] > instant) {
        times[++count] = orbit.times()[k];
        heights[count] = height;
      }
      heights[count] = Math.max(heights[count], height);
    }
    heights[0] = Math.max(heights[0], heights[count]);
    DoubleStream.Builder found = DoubleStream.builder();
    for (int k = 0; k < count; k++) {
      int before = (k + count - 1) % count;
      double here = heights[k];
      double back = times[before + 1] - times[before];
      double on = times[k + 1] - times[k];
      double rise = (here - heights[before]) / back;
      double fall = (heights[(k + 1) % count] - here) / on;
      if (rise > 0 && fall <= 0) {
        double slope = (rise * on + fall * back) / (back + on);
        double top = here + slope * slope * (back + on) / (4 * (rise - fall));
        found.add(Double.isFinite(top) ? Math.min(top, point.max()[variable]) : here);
      }
    }
    double[] peaks = found.build().sorted().toArray();
    return peaks.length > 0 ? peaks : new double[] {point.max()[variable]};
  }
}
