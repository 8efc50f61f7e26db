package org.trophos.fitting.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * Profile-likelihood intervals: how far each parameter can be moved, with all else fitted again,
 * before the deviance has risen by a threshold.
 */
final class Profiles {
  /** So far beyond both its estimate and its usual size, a parameter has gone to its limit. */
  private static final double FAR = 12;

  private static final int MOST_STEPS = 60;
  private static final int MOST_REMOTE = 4;

  /** As a share of the way to an end: how far past it another valley is sought. */
  private static final double BEYOND = 0.05;

  /** In the root of the rise, which is about 2 at an end. */
  private static final double CLOSE = 0.02;

  /** Keeps a prediction from throwing about what the data hardly determine. */
  private static final double STEADYING = 0.05;

  private final Misfit misfit;
  private final Descent descent;
  private final Slope best;
  private final double height;
  private final List<double[]> allowed = new ArrayList<>();

  /** Where the open profiles were left. */
  private final List<double[]> remote = new ArrayList<>();

  private Slope lowest;

  Profiles(Misfit misfit, Slope best, double[] centre, double threshold) {
    this.misfit = misfit;
    this.best = best;
    descent = new Descent(misfit, Leash.NONE, centre, Hunt.PULL, 5e-4, 60);
    height = Math.sqrt(threshold);
    lowest = best;
  }

  /** The best point that has been met, which may be better than the one given. */
  Slope lowest() {
    return lowest;
  }

  /** The points within the threshold that have been met. */
  List<double[]> allowed() {
    return allowed;
  }

  /** The lower and upper end for each parameter. Nothing if a better optimum turns up first. */
  Optional<double[][]> all(double floor, DoubleConsumer progress) {
    int first = misfit.problem().firstParameter();
    double[][] ends = new double[best.point().length - first][2];
    for (int task = 0; task < 4 * ends.length && lowest.deviance() > floor; task++) {
      progress.accept(Math.min(1, task / (2.0 * ends.length)));
      int p = task / 2 % ends.length;
      int side = task % 2;
      ends[p][side] =
          task < 2 * ends.length
              ? end(first + p, side == 1, best)
              : widened(first + p, side == 1, ends[p][side]);
    }
    return Optional.of(ends).filter(any -> lowest.deviance() > floor);
  }

  /**
   * A profile follows one valley, and others may lead further: once r may be 0, K may be anything.
   * So an end is tried again from the points beyond it that other profiles met, and from their far
   * ends.
   */
  private double widened(int place, boolean upward, double end) {
    Scale scale = misfit.scales()[place];
    if (!Double.isFinite(end) || end == limit(scale, best.point()[place], upward)) {
      return end;
    }
    double distance = scale.coordinate(end) - scale.coordinate(best.point()[place]);
    double beyond = scale.moved(end, BEYOND * distance);
    int sign = upward ? 1 : -1;
    List<double[]> starts = new ArrayList<>();
    allowed.stream()
        .filter(point -> sign * point[place] > sign * beyond)
        .max(Comparator.comparingDouble(point -> sign * point[place]))
        .ifPresent(starts::add);
    for (double[] point : remote.subList(0, Math.min(remote.size(), MOST_REMOTE))) {
      starts.add(point.clone());
      starts.getLast()[place] = beyond;
    }
    for (double[] start : starts) {
      Slope other = beside(start, place);
      if (rise(other) < height - CLOSE) {
        return end(place, upward, other);
      }
    }
    return end;
  }

  /**
   * One end: a bound of the parameter if the data allow that, which may be infinite; or NaN if the
   * profile could not be followed to its end.
   *
   * @param upward whether it is the upper one
   */
  private double end(int place, boolean upward, Slope from) {
    Scale scale = misfit.scales()[place];
    double value = best.point()[place];
    int side = upward == scale.slope(value) > 0 ? 1 : -1;
    double origin = scale.coordinate(value);
    double far = FAR + Math.max(0, side * (scale.coordinate(descent.anchor()[place]) - origin));
    Slope inside = from;
    double reach = 1;
    boolean overshot = false;
    for (int taken = 0; taken < MOST_STEPS; taken++) {
      double at = inside.point()[place];
      double distance = Math.abs(scale.coordinate(at) - origin);
      if (scale.bars(at, side) || distance >= far) {
        if (distance >= far && from == best) {
          remote.add(inside.point());
        }
        return limit(scale, value, upward);
      }
      double[] valley = valley(inside, place);
      double step =
          Math.min(reach, (height - rise(inside)) / steepness(inside, place, side, valley));
      Slope next = beside(inside, place, side * step, valley);
      double rise = rise(next);
      if (Math.abs(rise - height) < CLOSE) {
        double rest = (height - rise) / steepness(next, place, side, valley);
        return scale.moved(next.point()[place], side * Math.clamp(rest, -step / 2, step / 2));
      }
      if (rise < height) {
        allowed.add(next.point());
        inside = next;
        reach = overshot ? step : 2 * step;
      } else if (step < 1e-4 * distance) {
        return next.exists() ? at : Double.NaN;
      } else {
        reach = step * Math.clamp((height - rise(inside)) / (rise - rise(inside)), 0.25, 0.98);
      }
      overshot = rise >= height;
    }
    return Double.NaN;
  }

  private static double limit(Scale scale, double value, boolean upward) {
    boolean inward = scale.knee() == 0 && upward == value < 0;
    return scale.within(inward ? 0 : upward ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
  }

  private Slope beside(Slope inside, int place, double step, double[] valley) {
    double[] move = Arrays.stream(valley).map(share -> share * step).toArray();
    return beside(Descent.moved(misfit.scales(), inside.point(), move), place);
  }

  private Slope beside(double[] start, int place) {
    Slope next = descent.from(start, place);
    lowest = next.deviance() < lowest.deviance() ? next : lowest;
    return next;
  }

  private double rise(Slope slope) {
    return Math.sqrt(Math.max(0, slope.deviance() - best.deviance()));
  }

  /** How the rise grows with the coordinate: at the optimum, by the curvature of the valley. */
  private double steepness(Slope slope, int place, int side, double[] valley) {
    double sum = 0;
    for (int j = 0; j < valley.length; j++) {
      sum +=
          valley[j] * (slope == best ? slope.information()[place][j] : -side * slope.downhill()[j]);
    }
    return Math.max(
        1e-9, slope == best ? Math.sqrt(Math.max(0, sum)) : sum / Math.max(rise(slope), 0.1));
  }

  /** How all coordinates follow one of them, so that the fit suffers least. */
  private double[] valley(Slope slope, int place) {
    boolean[] held = new boolean[slope.point().length];
    for (int j = 0; j < held.length; j++) {
      held[j] = j == place || misfit.scales()[j].bars(slope.point()[j], slope.downhill()[j]);
    }
    double[] pull = Arrays.stream(slope.information()[place]).map(entry -> -entry).toArray();
    double damping = STEADYING + 1e-14 * slope.information()[place][place];
    double[] valley = Skyline.solve(slope.information(), damping, pull, held);
    Arrays.setAll(valley, j -> j == place ? 1 : Double.isFinite(valley[j]) ? valley[j] : 0);
    return valley;
  }
}
