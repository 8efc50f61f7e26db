package org.trophos.fitting.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophos.flow.ode.Equations;
import org.trophos.flow.ode.Integrator;
import org.trophos.math.Cancellation;
import org.trophos.math.compile.Kernel;
import org.trophos.math.expr.Expr;

/** Integrates smooth equations together with their exact sensitivities. */
final class SmoothTracer extends Tracer {
  /** The logarithm of a population that is absent, and that no growth brings back. */
  private static final double ABSENT = -1e30;

  private static final double LOG_SHARE = 0.01;

  private final Kernel kernel;
  private final Integrator integrator;
  private final boolean[] logarithmic;
  private final double[] floors;

  /** For each slope that is not always zero: its rate, and its variable or parameter. */
  private final int[] rates;

  private final int[] symbols;
  private final double[] results;
  private final double[] state;
  private final double[] point;
  private final double[] units;
  private long evaluations;

  SmoothTracer(SeriesProblem problem, Precision precision, Cancellation cancellation) {
    super(problem, precision, cancellation);
    List<String> names = new ArrayList<>(problem.variables());
    names.addAll(problem.estimated());
    logarithmic = new boolean[size];
    floors = new double[size];
    List<Expr> formulas = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      logarithmic[i] = problem.isLogarithmic(i);
      floors[i] = problem.isSigned(i) ? Double.NEGATIVE_INFINITY : -1e-3 * problem.smallest(i);
      Expr rate = problem.system().rates().get(i);
      formulas.add(logarithmic[i] ? rate.over(Expr.symbol(names.get(i))) : rate);
    }
    List<Integer> entries = new ArrayList<>();
    for (int entry = 0; entry < size * unknowns; entry++) {
      int j = entry % unknowns;
      Expr slope = formulas.get(entry / unknowns).derivative(names.get(j));
      if (slope != Expr.ZERO) {
        entries.add(entry);
        formulas.add(j < size && logarithmic[j] ? slope.times(Expr.symbol(names.get(j))) : slope);
      }
    }
    rates = entries.stream().mapToInt(entry -> entry / unknowns).toArray();
    symbols = entries.stream().mapToInt(entry -> entry % unknowns).toArray();
    kernel = Kernel.of(problem.variables(), problem.estimated(), formulas);
    results = new double[formulas.size()];
    state = new double[size];
    point = new double[size * (1 + unknowns)];
    units = new double[unknowns];
    integrator = new Integrator(new Equations(size, unknowns, 0, this::rates, this::jacobian));
    for (int i = 0; i < size; i++) {
      integrator.allow(
          i,
          precision.tolerance(),
          logarithmic[i] ? 1 : problem.smallest(i),
          logarithmic[i] ? LOG_SHARE : 1);
    }
  }

  @Override
  double work() {
    return evaluations * (0.05 + 0.002 * (point.length + rates.length * size));
  }

  @Override
  boolean differentiate(Series run, double[] own, Scale[] scales, Leash leash, Trace trace) {
    return true;
  }

  @Override
  boolean trace(Series run, double[] own, Scale[] scales, Leash leash, Trace trace) {
    begin(run);
    start(own, scales);
    double origin = run.start();
    double[] previous = new double[run.values().length];
    Arrays.fill(previous, origin);
    for (int row = 0; row < run.rows(); row++) {
      double time = run.times()[row];
      if (!advance(time - origin)) {
        return false;
      }
      System.arraycopy(integrator.now().state(), 0, point, 0, point.length);
      load(point);
      gauges.read(state, time);
      for (int k = 0; k < previous.length; k++) {
        record(k, row, trace);
      }
      if (leash != Leash.NONE && pull(run, row, leash, previous, trace)) {
        integrator.resume(point);
        origin = time;
      }
    }
    return true;
  }

  private void start(double[] own, Scale[] scales) {
    double[] parameters = Arrays.copyOfRange(own, size, unknowns);
    kernel.with(parameters);
    gauges.with(parameters);
    Arrays.fill(point, 0);
    Arrays.setAll(units, j -> scales[j].slope(own[j]));
    for (int i = 0; i < size; i++) {
      point[i] = !logarithmic[i] ? own[i] : own[i] > 0 ? Math.log(own[i]) : ABSENT;
      point[size * (1 + i) + i] = logarithmic[i] ? Math.signum(own[i]) : units[i];
    }
    integrator.start(point, 1);
  }

  private boolean advance(double until) {
    while (integrator.now().time() < until) {
      if (!mayStep() || !integrator.advance(until)) {
        return false;
      }
      for (int i = 0; i < size; i++) {
        if (!logarithmic[i] && integrator.now().state()[i] < floors[i]) {
          return false;
        }
      }
    }
    return true;
  }

  private void record(int k, int row, Trace trace) {
    double[] slopes = trace.slopes()[k];
    int own = gauges.variable(k);
    if (own >= 0 && logarithmic[own] && noise == Noise.LOGNORMAL) {
      trace.values()[k][row] = point[own];
      for (int j = 0; j < unknowns; j++) {
        slopes[row * unknowns + j] = point[size * (1 + j) + own];
      }
      return;
    }
    double value = gauges.value(k);
    trace.values()[k][row] = noise.transform(value);
    for (int j = 0; j < unknowns; j++) {
      double slope = j < size ? 0 : gauges.slope(k, j) * units[j];
      for (int i = Math.max(own, 0); i < (own < 0 ? size : own + 1); i++) {
        slope += gauges.slope(k, i) * (logarithmic[i] ? state[i] : 1) * point[size * (1 + j) + i];
      }
      slopes[row * unknowns + j] = noise == Noise.NORMAL ? slope : slope / value;
    }
  }

  /** Whether anything has moved. */
  private boolean pull(Series run, int row, Leash leash, double[] previous, Trace trace) {
    boolean moved = false;
    for (int k = 0; k < previous.length; k++) {
      double measured = run.values()[k][row];
      if (!Double.isNaN(measured)) {
        double gain = leash.gain(run, previous[k], run.times()[row]);
        previous[k] = run.times()[row];
        if (gain > 0) {
          double from = trace.values()[k][row];
          double to = gauges.pulled(k, noise, from, measured, gain);
          if (gauges.variable(k) >= 0) {
            move(gauges.variable(k), from, to, gain);
          } else {
            scale(k, from, to, gain, trace.slopes()[k], row * unknowns);
          }
          moved = true;
        }
      }
    }
    return moved;
  }

  private void move(int i, double from, double to, double gain) {
    double kept = 1 - gain;
    if (logarithmic[i] == (noise == Noise.LOGNORMAL)) {
      point[i] = to;
    } else {
      point[i] = logarithmic[i] ? Math.log(to) : Math.exp(to);
      kept *= logarithmic[i] ? from / to : Math.exp(to - from);
    }
    for (int j = 0; j < unknowns; j++) {
      point[size * (1 + j) + i] *= kept;
    }
  }

  private void scale(int k, double from, double to, double gain, double[] slopes, int offset) {
    double factor = noise == Noise.NORMAL ? to / from : Math.exp(to - from);
    double response = noise == Noise.NORMAL ? (1 - gain) / to - 1 / from : -gain;
    for (int i : gauges.factors(k)) {
      for (int j = 0; j < unknowns; j++) {
        int place = size * (1 + j) + i;
        double change = response * slopes[offset + j];
        point[place] =
            logarithmic[i] ? point[place] + change : factor * (point[place] + point[i] * change);
      }
      point[i] = logarithmic[i] ? point[i] + Math.log(factor) : point[i] * factor;
    }
  }

  private void load(double[] at) {
    for (int i = 0; i < size; i++) {
      double value = logarithmic[i] ? Math.exp(at[i]) : at[i];
      state[i] =
          value < Gauges.LEAST && floors[i] > Double.NEGATIVE_INFINITY ? Gauges.LEAST : value;
    }
  }

  private void rates(double[] at, double[] result) {
    evaluations++;
    load(at);
    kernel.run(state, results);
    System.arraycopy(results, 0, result, 0, size);
    Arrays.fill(result, size, at.length, 0);
    for (int e = 0; e < rates.length; e++) {
      double slope = results[size + e];
      int i = rates[e];
      int j = symbols[e];
      if (j < size) {
        for (int block = size; block < at.length; block += size) {
          result[block + i] += slope * at[block + j];
        }
      } else {
        result[size * (1 + j) + i] += slope * units[j];
      }
    }
  }

  private void jacobian(double[] at, double[] result) {
    load(at);
    kernel.run(state, results);
    Arrays.fill(result, 0);
    for (int e = 0; e < rates.length; e++) {
      if (symbols[e] < size) {
        result[rates[e] * size + symbols[e]] = results[size + e];
      }
    }
  }
}
