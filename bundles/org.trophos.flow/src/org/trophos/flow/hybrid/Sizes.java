package org.trophos.flow.hybrid;

import java.util.Arrays;
import org.trophos.flow.Simulation;
import org.trophos.flow.Tolerances;
import org.trophos.flow.ode.Integrator;

/**
 * How large the variables of one solution have been, and so what is an error, a zero or a blow-up
 * in each.
 */
final class Sizes {
  /** The share of the time by which to look ahead for the rates to come. */
  private static final double PROBE = 1e-6;

  /** The error allowed in time, which a step gets right anyway. */
  private static final double ANY_ERROR = 1e100;

  /** What a threshold at zero is missed by, as a share of the peak. */
  private static final double LOCATED = 1e-14;

  private static final double LOG_LARGEST = Math.log(1.001 * Simulation.LARGEST);

  private final HybridFlow flow;
  private final double tolerance;
  private final int size;
  private final double[] peaks;
  private final double[] floors;
  private final double[] blur;

  Sizes(HybridFlow flow, double tolerance) {
    this.flow = flow;
    this.tolerance = tolerance;
    size = flow.size();
    peaks = new double[size];
    floors = new double[size];
    blur = new double[size + 1];
  }

  /**
   * How far below zero each variable may seem to be; infinite where any will do. They change in
   * place.
   */
  double[] floors() {
    return floors;
  }

  void start(double[] initial) {
    double least = Double.POSITIVE_INFINITY;
    for (double value : initial) {
      least = value == 0 ? least : Math.min(least, Math.abs(value));
    }
    for (int i = 0; i < size; i++) {
      peaks[i] =
          initial[i] != 0
              ? Math.abs(initial[i])
              : Simulation.DEPTH * (Double.isFinite(least) ? least : 1);
    }
    Arrays.fill(blur, 0);
  }

  /** Takes in a value, and says whether it is beyond all bounds. */
  boolean overflows(int variable, double value) {
    peaks[variable] = Math.max(peaks[variable], Math.abs(value));
    return peaks[variable] > Simulation.LARGEST;
  }

  /**
   * Time has only so many digits, so nothing can be known to better than its last digit times a
   * rate. Asking for more would stall a variable that a ramp lifts from zero.
   */
  void probe(Course course, double[] point, double origin, double end) {
    double[] ahead = point.clone();
    ahead[size] = Math.min(end - origin, PROBE * Math.abs(origin));
    course.rates(ahead, blur);
    Arrays.setAll(blur, i -> Double.isFinite(blur[i]) ? Math.ulp(origin) * Math.abs(blur[i]) : 0);
  }

  /** Sets the errors that the next step from a state may make. */
  void allow(Integrator integrator, double[] state) {
    integrator.allow(size, 1, ANY_ERROR, 0);
    for (int i = 0; i < size; i++) {
      boolean logarithmic = flow.isLogarithmic(i);
      double depth =
          flow.isSigned(i)
              ? Simulation.SIGNED_DEPTH
              : flow.isMortal(i) && state[i] > 0
                  ? Simulation.Accuracy.FULL.followerDepth()
                  : Simulation.DEPTH;
      double unit =
          Math.max(
              depth * peaks[i], (Double.MIN_NORMAL + (flow.isMortal(i) ? 0 : blur[i])) / tolerance);
      integrator.allow(
          i, tolerance, logarithmic ? 1 : unit, logarithmic ? Tolerances.SIMULATION_LOG_SHARE : 1);
      floors[i] = logarithmic || flow.isSigned(i) ? Double.POSITIVE_INFINITY : tolerance * peaks[i];
    }
  }

  /**
   * Sets to zero what is negative only by the error allowed, or has just been located at zero. True
   * if anything was.
   */
  boolean settleOnFloors(double[] point, boolean located) {
    boolean any = false;
    for (int i = 0; i < size; i++) {
      if (Double.isFinite(floors[i])
          && point[i] != 0
          && point[i] < (located && !flow.isMortal(i) ? LOCATED * peaks[i] : 0)) {
        point[i] = 0;
        any = true;
      }
    }
    return any;
  }

  /** An exponential is followed in huge steps, which must not leap past the largest number. */
  double reach(Integrator.Point now, double limit) {
    double reach = limit;
    for (int i = 0; i < size; i++) {
      if (flow.isLogarithmic(i) && now.slope()[i] > 0) {
        reach = Math.min(reach, now.time() + (LOG_LARGEST - now.state()[i]) / now.slope()[i]);
      }
    }
    return reach;
  }

  /** Whether a run has stalled because a variable is running into zero. */
  boolean isVanishing(Integrator.Point now, int i) {
    return now.slope()[i] < 0
        && (flow.isLogarithmic(i)
            ? -now.slope()[i] * now.time() > Tolerances.SUDDEN
            : !flow.isSigned(i) && now.state()[i] < tolerance * peaks[i]);
  }

  /** The same for infinity. */
  boolean isBlowingUp(Integrator.Point now, int i, double value) {
    double growth = now.slope()[i] / (flow.isLogarithmic(i) ? 1 : Math.copySign(peaks[i], value));
    return growth * now.time() > Tolerances.SUDDEN && Math.abs(value) == peaks[i]
        || peaks[i] > Math.sqrt(Simulation.LARGEST);
  }
}
