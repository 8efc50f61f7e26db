package org.trophos.flow.hybrid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trophos.flow.ode.Equations;
import org.trophos.math.linear.Lu;
import org.trophos.math.linear.Vectors;
import org.trophos.model.hybrid.HybridSystem;

/**
 * The equations that hold for one solution just now: its switches as they stand, its past, and the
 * populations that it lacks. A point is the coordinates, and then the time since an origin.
 *
 * <p>Where both sides of a threshold push towards it, the solution slides along it, with that
 * mixture of their rates which keeps it there (Filippov 1988). On several at once the mixture is
 * multilinear.
 */
final class Course {
  /** Each one more doubles the work. */
  static final int MOST_SLIDING = 8;

  private static final int MOST_ITERATIONS = 20;
  private static final double SETTLED_SHARE = 1e-14;
  private static final double DIFFERENCE = 1e-7;

  private final HybridFlow flow;
  private final int size;
  private final int count;
  private final int firstSwitch;
  private final int[] laggards;
  private final double[] inputs;
  private final boolean[] absent;
  private final double[] given;
  private final double[] givenLogs;
  private final double[] gauges;
  private final double[] levels;
  private History history;
  private int[] sliding = {};
  private double[] shares = {};
  private double[][] cornerRates = {};
  private double[][] cornerSpeeds = {};
  private double origin;
  private double earliest;
  private double latest;

  Course(HybridFlow flow) {
    this.flow = flow;
    size = flow.size();
    HybridSystem system = flow.system();
    count = system.switches().size();
    firstSwitch = flow.firstClock() + system.clocks().size();
    laggards =
        system.lagged().stream()
            .mapToInt(one -> system.variables().indexOf(one.variable()))
            .toArray();
    inputs = flow.newInputs();
    absent = new boolean[size];
    given = new double[size];
    givenLogs = new double[size];
    gauges = new double[3 * count];
    levels = new double[count];
    history = new History(flow, new double[size]);
  }

  /** With the flow's present parameters, and no switch set. */
  void reset(History past) {
    System.arraycopy(flow.newInputs(), 0, inputs, 0, inputs.length);
    history = past;
    setSliding(new int[0]);
  }

  History history() {
    return history;
  }

  boolean[] absent() {
    return absent;
  }

  /** Valid until the next point is loaded. */
  double[] inputs() {
    return inputs;
  }

  void setClocks(double[] clocks) {
    System.arraycopy(clocks, 0, inputs, flow.firstClock(), clocks.length);
  }

  void setOrigin(double time) {
    origin = time;
  }

  /** No kink returns between these times, and one at either end is seen from within. */
  void setWindow(double from, double to) {
    earliest = from + history.blur(from);
    latest = Math.max(earliest, to - history.blur(to));
  }

  Equations equations() {
    return new Equations(size + 1, 0, 0, this::rates, this::jacobian);
  }

  double value(double[] point, int i) {
    return absent[i]
        ? 0
        : !flow.isLogarithmic(i)
            ? point[i]
            : point[i] == givenLogs[i] ? given[i] : Math.exp(point[i]);
  }

  /**
   * Puts a value into a point. It reads back to the last digit, since it may lie just on a
   * threshold.
   */
  void put(double[] point, int i, double value) {
    absent[i] = flow.isLogarithmic(i) && value == 0;
    point[i] = flow.isLogarithmic(i) && value > 0 ? Math.log(value) : value;
    given[i] = value;
    givenLogs[i] = point[i];
  }

  void load(double[] point) {
    for (int i = 0; i < size; i++) {
      inputs[i] = value(point, i);
    }
    double time = origin + point[size];
    int at = flow.timeInput();
    inputs[at] = time;
    for (int k = 0; k < laggards.length; k++) {
      double lag = flow.lags()[k];
      inputs[at + 1 + k] =
          history.value(laggards[k], time - lag, Math.clamp(time, earliest, latest) - lag);
      inputs[at + 1 + laggards.length + k] = history.slope();
    }
  }

  void rates(double[] point, double[] result) {
    load(point);
    if (sliding.length == 0) {
      plainRates(result);
    } else {
      mix(result);
    }
    result[size] = 1;
  }

  /**
   * For each switch at a point with its slope: the margin, its speed, and the size of its terms.
   */
  double[] gauges(double[] point, double[] slope) {
    load(point);
    return gauges(slope);
  }

  /** The margin's sign, or its whole part. While it slides, that on the lower side. */
  double setting(int which) {
    return inputs[firstSwitch + which];
  }

  void set(int which, double setting) {
    inputs[firstSwitch + which] = setting;
    if (slot(which) >= 0) {
      setSliding(Arrays.stream(sliding).filter(other -> other != which).toArray());
    }
  }

  boolean counts(int which) {
    return flow.system().switches().get(which).counts();
  }

  /** The setting on one side of a level of the margin. */
  double beside(int which, double level, boolean above) {
    return counts(which) ? above ? level : level - 1 : above ? 1 : -1;
  }

  boolean isSliding(int which) {
    return slot(which) >= 0;
  }

  int slidingCount() {
    return sliding.length;
  }

  /** Of the margin, on which it slides. */
  double level(int which) {
    return levels[which];
  }

  void slide(int which, double level) {
    set(which, beside(which, level, false));
    levels[which] = level;
    setSliding(IntStream.concat(Arrays.stream(sliding), IntStream.of(which)).toArray());
  }

  /**
   * How fast the margin of a sliding switch would change on one side, where the rates last were.
   */
  double push(int which, boolean above) {
    int slot = slot(which);
    double own = shares[slot];
    shares[slot] = above ? 1 : 0;
    double speed = blend(cornerSpeeds, slot, -1);
    shares[slot] = own;
    return speed;
  }

  /** Takes a point back onto the thresholds, from which the error of a step has let it drift. */
  void project(double[] point) {
    double[] slope = new double[size + 1];
    for (int slot = 0; slot < sliding.length; slot++) {
      rates(point, slope);
      int which = sliding[slot];
      double time = (gauges(slope)[3 * which] - levels[which]) / blend(cornerSpeeds, slot, slot);
      for (int i = 0; i < size && Double.isFinite(time); i++) {
        point[i] -= time * blend(cornerRates, i, slot);
      }
    }
  }

  private int slot(int which) {
    for (int slot = 0; slot < sliding.length; slot++) {
      if (sliding[slot] == which) {
        return slot;
      }
    }
    return -1;
  }

  private void setSliding(int[] which) {
    sliding = which;
    shares = new double[which.length];
    cornerRates = new double[1 << which.length][size];
    cornerSpeeds = new double[1 << which.length][which.length];
  }

  private void plainRates(double[] result) {
    flow.rates(inputs, result);
    for (int i = 0; i < size; i++) {
      result[i] = absent[i] ? 0 : result[i];
    }
  }

  private double[] gauges(double[] slope) {
    for (int i = 0; i < size; i++) {
      inputs[size + i] = flow.isLogarithmic(i) ? slope[i] * inputs[i] : slope[i];
    }
    flow.margins(inputs, gauges);
    return gauges;
  }

  private void mix(double[] result) {
    // Downward, so that the switches are left on their lower sides.
    for (int corner = cornerRates.length - 1; corner >= 0; corner--) {
      for (int slot = 0; slot < sliding.length; slot++) {
        inputs[firstSwitch + sliding[slot]] =
            beside(sliding[slot], levels[sliding[slot]], (corner >> slot & 1) == 1);
      }
      plainRates(cornerRates[corner]);
      gauges(cornerRates[corner]);
      for (int slot = 0; slot < sliding.length; slot++) {
        cornerSpeeds[corner][slot] = gauges[3 * sliding[slot] + 1];
      }
    }
    balance();
    for (int i = 0; i < size; i++) {
      result[i] = blend(cornerRates, i, -1);
    }
  }

  /** Finds the shares of the upper sides at which no margin changes. */
  private void balance() {
    int many = sliding.length;
    if (many == 1) {
      shares[0] = cornerSpeeds[0][0] / (cornerSpeeds[0][0] - cornerSpeeds[1][0]);
      shares[0] = Double.isFinite(shares[0]) ? shares[0] : 0.5;
      return;
    }
    Arrays.fill(shares, 0.5);
    double[] matrix = new double[many * many];
    double[] step = new double[many];
    for (int round = 0; round < MOST_ITERATIONS; round++) {
      Arrays.setAll(step, k -> blend(cornerSpeeds, k, -1));
      Arrays.setAll(matrix, k -> blend(cornerSpeeds, k / many, k % many));
      double length = Vectors.norm(new Lu(many).factor(matrix).solve(step, 0));
      if (!(length > SETTLED_SHARE && Double.isFinite(length))) {
        return;
      }
      Arrays.setAll(shares, k -> shares[k] - step[k]);
    }
  }

  /** One entry of the mixture; or its slope in one share, if that is not −1. */
  private double blend(double[][] corners, int entry, int by) {
    double sum = 0;
    for (int corner = 0; corner < corners.length; corner++) {
      double term = corners[corner][entry];
      for (int slot = 0; slot < shares.length; slot++) {
        boolean above = (corner >> slot & 1) == 1;
        term *= slot == by ? above ? 1 : -1 : above ? shares[slot] : 1 - shares[slot];
      }
      sum += term;
    }
    return sum;
  }

  /** By differences, which serve a mixture and the past too. The stiff method needs no better. */
  private void jacobian(double[] point, double[] result) {
    int columns = size + 1;
    double[] base = new double[columns];
    double[] moved = new double[columns];
    double[] near = Arrays.copyOf(point, columns);
    rates(point, base);
    for (int j = 0; j < columns; j++) {
      double scale =
          j == size ? Math.abs(origin) + point[j] : flow.isLogarithmic(j) ? 1 : Math.abs(point[j]);
      double step = DIFFERENCE * (scale > Math.sqrt(Double.MIN_NORMAL) ? scale : DIFFERENCE);
      near[j] += step;
      rates(near, moved);
      near[j] = point[j];
      for (int i = 0; i < columns; i++) {
        double entry = (moved[i] - base[i]) / step;
        result[i * columns + j] = Double.isFinite(entry) ? entry : 0;
      }
    }
  }
}
