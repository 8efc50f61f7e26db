package org.trophos.flow.ode;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.trophos.math.Lazy;

/**
 * Follows an orbit step by step, forward or backward in time. It changes to the stiff method when
 * stability rather than accuracy limits the step, and back again. No step allocates.
 *
 * <p>A step is accepted if its estimated error is at most 1, in units of what is allowed, and the
 * next is scaled by that error to the power −1/8 (Hairer, Nørsett and Wanner 1993). Stiffness shows
 * in the step times the dominant eigenvalue (Hairer and Wanner 1996): {@link Extrapolation} or
 * {@link Rosenbrock} takes over when that stays large, and {@link DormandPrince} returns when stiff
 * steps are too short to repay their cost. An event is bracketed on the step's Hermite cubic, then
 * refined by the secant method on retaken steps.
 */
public final class Integrator {
  private static final int MOST_REJECTIONS = 60;
  private static final int LEAST_PATIENCE = 12;
  private static final int MOST_PATIENCE = 2000;

  /** A stiff step costs about this many explicit ones. */
  private static final double STIFF_COST = 3;

  private static final double COARSE_STIFF_COST = 1.2;

  /**
   * {@link Rosenbrock} is the cheaper stiff method down to this tolerance, in more than few
   * variables.
   */
  private static final double FINEST_COARSE = 1e-8;

  private static final int FEW_VARIABLES = 4;

  /** As a share of the time so far. A shorter step would be lost in the time's round-off. */
  private static final double SHORTEST_STEP = 1e-15;

  /** The first step tried moves the fastest variable by so many times the error allowed in it. */
  private static final double FIRST_MOVE = 1e6;

  /** The share that is tried of the step which the error estimate would just allow. */
  private static final double SAFETY = 0.85;

  /** A rejected step is cut to no less than this share of its length. */
  private static final double MOST_SHRINKING = 0.1;

  /** Step × eigenvalue below this is never a sign of stiffness, however fine the tolerance. */
  private static final double LEAST_SUSPECT_RATIO = 0.3;

  /** An event is bisected on the cubic to about this share of a step, before steps are retaken. */
  private static final double EVENT_BRACKET = 1e-4;

  /** Half the width of the difference that gives an event's slope, as a share of the step. */
  private static final double EVENT_DIFFERENCE = 1e-3;

  private final Equations equations;
  private final Method explicit;
  private final Lazy<Method> implicit;
  private final Lazy<Method> coarseImplicit;
  private final double[] absolute;
  private final double[] relative;
  private final double[] allowance;
  private final Point now;
  private final Point before;
  private final Point trial;
  private Method method;
  private Method used;
  private int direction = 1;
  private double length;
  private double taken;
  private double suspectRatio;
  private double explicitRatio;
  private int suspicion;
  private int patience;
  private boolean undefined;
  private boolean coarse;

  /** A state on the orbit with its slope. Time is counted from the start, and is never negative. */
  public static final class Point {
    private final double[] state;
    private final double[] slope;
    private double time;

    Point(int size) {
      state = new double[size];
      slope = new double[size];
    }

    public double[] state() {
      return state;
    }

    public double[] slope() {
      return slope;
    }

    public double time() {
      return time;
    }

    private void copy(Point other) {
      System.arraycopy(other.state, 0, state, 0, state.length);
      System.arraycopy(other.slope, 0, slope, 0, slope.length);
      time = other.time;
    }
  }

  public Integrator(Equations equations) {
    this.equations = equations;
    explicit = new DormandPrince(equations);
    implicit = new Lazy<>(() -> new Extrapolation(equations));
    coarseImplicit = new Lazy<>(() -> new Rosenbrock(equations));
    method = explicit;
    used = explicit;
    absolute = new double[equations.dimension()];
    relative = absolute.clone();
    allowance = absolute.clone();
    now = new Point(equations.size());
    before = new Point(equations.size());
    trial = new Point(equations.size());
  }

  /** Lets one step err in a variable by the tolerance times a unit plus a share of its value. */
  public void allow(int variable, double tolerance, double unit, double share) {
    absolute[variable] = tolerance * unit;
    relative[variable] = tolerance * share;
    coarse =
        tolerance >= FINEST_COARSE
            && absolute.length > FEW_VARIABLES
            && equations.size() == absolute.length;
    // Where nothing is stiff, step × eigenvalue stays near 5·tolerance^(1/8).
    suspectRatio = Math.max(LEAST_SUSPECT_RATIO, 15 * Math.sqrt(Math.sqrt(Math.sqrt(tolerance))));
  }

  /** The direction is 1 or −1. Components that the state lacks start at zero. */
  public void start(double[] state, int timeDirection) {
    Arrays.fill(now.state, 0);
    System.arraycopy(state, 0, now.state, 0, state.length);
    equations.rates().run(now.state, now.slope);
    now.time = 0;
    before.copy(now);
    direction = timeDirection;
    method = explicit;
    suspicion = 0;
    patience = LEAST_PATIENCE;
    length = 0;
  }

  /** Starts again, with the method and the length of step that have served so far. */
  public void resume(double[] state) {
    System.arraycopy(state, 0, now.state, 0, state.length);
    equations.rates().run(now.state, now.slope);
    now.time = 0;
    before.copy(now);
  }

  /** Whether the last step was taken by a stiff method, whose slopes are not accurate. */
  public boolean wasStiff() {
    return used != explicit;
  }

  public Point now() {
    return now;
  }

  public Point before() {
    return before;
  }

  public boolean isStiff() {
    return method != explicit;
  }

  /** Whether the last step failed because the equations have no value ahead. */
  public boolean metUndefined() {
    return undefined;
  }

  /** Takes one step, which ends at the limit if not before. False if no step can be taken. */
  public boolean advance(double limit) {
    for (int i = 0; i < allowance.length; i++) {
      allowance[i] = absolute[i] + relative[i] * Math.abs(now.state[i]);
    }
    length = length > 0 ? length : firstLength();
    undefined = !isFinite(now.slope);
    if (undefined) {
      return false;
    }
    for (int attempt = 0;
        attempt < MOST_REJECTIONS && length > SHORTEST_STEP * now.time;
        attempt++) {
      boolean last = length >= limit - now.time;
      double tried = last ? limit - now.time : length;
      double error = attempt(tried);
      double factor = Double.isFinite(error) ? SAFETY / Math.sqrt(Math.sqrt(Math.sqrt(error))) : 0;
      if (error <= 1) {
        trial.time = last ? limit : now.time + tried;
        length = Math.max(last ? length : 0, tried * Math.min(factor, attempt == 0 ? 6 : 1));
        accept(tried);
        return true;
      }
      length = tried * Math.max(factor, MOST_SHRINKING);
      method = Double.isNaN(error) && attempt > 8 ? explicit : method;
    }
    return false;
  }

  /** Takes one step that ends at the limit, whatever its error. False if it has no value. */
  public boolean force(double limit, boolean stiff) {
    used = stiff ? (coarse ? coarseImplicit : implicit).get() : explicit;
    double tried = limit - now.time;
    Arrays.setAll(allowance, i -> absolute[i] + relative[i] * Math.abs(now.state[i]));
    used.step(now.state, now.slope, direction * tried, allowance, trial.state);
    equations.rates().run(trial.state, trial.slope);
    trial.time = limit;
    before.copy(now);
    now.copy(trial);
    taken = tried;
    return isFinite(now.state) && isFinite(now.slope);
  }

  /**
   * The point at a share of the last step, to the method's full accuracy. It is valid until the
   * next call.
   */
  public Point retake(double share) {
    used.step(before.state, before.slope, direction * share * taken, allowance, trial.state);
    equations.rates().run(trial.state, trial.slope);
    trial.time = before.time + share * taken;
    return trial;
  }

  /** The same by cubic interpolation, and for the variables only. */
  public Point interpolate(double share) {
    double step = direction * taken;
    for (int i = 0; i < allowance.length; i++) {
      double rise = now.state[i] - before.state[i];
      double first = step * before.slope[i];
      double third = first + step * now.slope[i] - 2 * rise;
      double second = rise - first - third;
      trial.state[i] = before.state[i] + share * (first + share * (second + share * third));
      trial.slope[i] = (first + share * (2 * second + 3 * share * third)) / step;
    }
    trial.time = before.time + share * taken;
    return trial;
  }

  /**
   * Where a function that changed its sign in the last step is zero, to within a share of the step.
   */
  public Point locate(ToDoubleFunction<Point> event, double precision) {
    boolean rising = event.applyAsDouble(now) > event.applyAsDouble(before);
    double share = 0.5;
    for (double half = 0.25; half > EVENT_BRACKET; half /= 2) {
      share += event.applyAsDouble(interpolate(share)) > 0 == rising ? -half : half;
    }
    double slope =
        (event.applyAsDouble(interpolate(share + EVENT_DIFFERENCE))
                - event.applyAsDouble(interpolate(share - EVENT_DIFFERENCE)))
            / (2 * EVENT_DIFFERENCE);
    double lower = 0;
    double upper = 1;
    double value = event.applyAsDouble(retake(share));
    for (int round = 0;
        round < 40 && Math.abs(value) > precision * Math.abs(slope) && upper - lower > precision;
        round++) {
      if (value > 0 == rising) {
        upper = share;
      } else {
        lower = share;
      }
      double next = share - value / slope;
      next = next > lower && next < upper ? next : (lower + upper) / 2;
      double nextValue = event.applyAsDouble(retake(next));
      slope = (nextValue - value) / (next - share);
      share = next;
      value = nextValue;
    }
    return trial;
  }

  private double firstLength() {
    double fastest = 0;
    for (int i = 0; i < allowance.length; i++) {
      fastest = Math.max(fastest, Math.abs(now.slope[i]) / allowance[i]);
    }
    return fastest > 0 ? FIRST_MOVE / fastest : 1;
  }

  private double attempt(double tried) {
    double error = method.step(now.state, now.slope, direction * tried, allowance, trial.state);
    if (error <= 1) {
      equations.rates().run(trial.state, trial.slope);
      error =
          isFinite(trial.state) && isFinite(trial.slope)
              ? Math.max(error, method.recheck(trial.slope, direction * tried, allowance))
              : Double.NaN;
    }
    undefined |= Double.isNaN(error);
    return error;
  }

  private void accept(double tried) {
    before.copy(now);
    now.copy(trial);
    taken = tried;
    used = method;
    double ratio = length * method.stiffness(now.state, now.slope, allowance);
    double cost = coarse ? COARSE_STIFF_COST : STIFF_COST;
    boolean misfit =
        isStiff()
            ? !(ratio > cost * explicitRatio)
            : ratio > suspectRatio || Double.isNaN(ratio) && suspicion > 0;
    suspicion = misfit ? suspicion + 1 : Math.max(0, suspicion - 1);
    if (suspicion > (isStiff() ? 4 : patience)) {
      // Each return from the stiff method makes the next try of it wait longer.
      patience = isStiff() ? Math.min(2 * patience, MOST_PATIENCE) : patience;
      explicitRatio = ratio < 4 ? Math.max(ratio, suspectRatio) : 4;
      method = isStiff() ? explicit : (coarse ? coarseImplicit : implicit).get();
      suspicion = 0;
    } else if (isStiff() && ratio > 10 * cost * explicitRatio) {
      patience = LEAST_PATIENCE;
    }
  }

  private boolean isFinite(double[] values) {
    double sum = 0;
    for (int i = 0; i < allowance.length; i++) {
      sum += 0 * values[i];
    }
    return sum == 0;
  }
}
