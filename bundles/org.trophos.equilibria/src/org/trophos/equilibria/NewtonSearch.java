package org.trophos.equilibria;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.Cancellation;
import org.trophos.math.Estimate;
import org.trophos.math.compile.Kernel;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.math.limit.PlainValues;
import org.trophos.math.linear.Lu;
import org.trophos.model.VectorField;

/**
 * Damped Newton iteration from many seeded starts, for equations that elimination cannot reduce.
 *
 * <p>Each step solves J Δ = −f with rows and columns scaled (Dennis and Schnabel 1983), using rates
 * per head for the populations, which removes their root at zero. A long step is cut short, and a
 * variable that would turn negative is divided by ten instead. The starts spread over ever more
 * decades, with random populations absent. Then each equilibrium is invaded by all that can grow
 * there, and the iteration starts again. Nothing shows that all have been found.
 */
final class NewtonSearch {
  private static final int STARTS = 600;
  private static final int ITERATIONS = 80;
  private static final int MOST_LISTED = 60;
  private static final double SAME = 1e-6;

  private final VectorField field;

  private final int size;
  private final int most;
  private final Kernel kernel;
  private final double[] values;
  private final double[] matrix;
  private final Lu lu;
  private final PlainValues steady;
  private final boolean[] signed;
  private final boolean[] perHead;
  private final List<Equilibrium> found;
  private final List<double[]> seen = new ArrayList<>();
  private final List<double[]> singular = new ArrayList<>();

  NewtonSearch(VectorField field, List<Equilibrium> known, Cancellation cancellation) {
    this.field = field;
    size = field.dimension();
    List<Expr> equations = field.steadyState();
    steady = new PlainValues(equations);
    List<Expr> outputs = new ArrayList<>(equations);
    equations.forEach(
        rate -> field.variables().forEach(name -> outputs.add(rate.derivative(name))));
    kernel = Kernel.of(field.variables(), List.of(), outputs);
    values = new double[outputs.size()];
    matrix = new double[size * size];
    lu = new Lu(size);
    signed = new boolean[size];
    IntStream.range(0, size).forEach(i -> signed[i] = field.isSigned(field.variables().get(i)));
    perHead = new boolean[size];
    field.populations().stream()
        .filter(name -> !(field.closed() && field.laws().containsKey(name)))
        .forEach(name -> perHead[field.variables().indexOf(name)] = true);
    found = new ArrayList<>(known);
    known.forEach(e -> seen.add(e.values()));
    double[] sizes = new double[size];
    Arrays.setAll(
        sizes,
        i ->
            seen.stream()
                .mapToDouble(state -> Math.abs(state[i]))
                .filter(v -> v > 0)
                .max()
                .orElse(1));
    most = known.size() + MOST_LISTED;
    SplittableRandom random = new SplittableRandom(1);
    for (int attempt = 0; attempt < STARTS && found.size() < most; attempt++) {
      cancellation.check();
      double[] start = start(random, sizes, attempt);
      double[] state = start.clone();
      if (converge(state, start)) {
        note(state, start);
      }
    }
    // A community is built up by invasions, which random starts seldom imitate.
    Deque<Equilibrium> residents = new ArrayDeque<>(found);
    while (!residents.isEmpty() && found.size() < most + 2 * MOST_LISTED) {
      cancellation.check();
      int before = found.size();
      invade(residents.removeLast().values());
      residents.addAll(found.subList(before, found.size()));
    }
    if (foundOnlyIsolated()) {
      singular.forEach(this::add);
    }
  }

  /** Lets in all that can grow at a state. */
  private void invade(double[] resident) {
    kernel.run(resident, values);
    double[] start =
        IntStream.range(0, size)
            .mapToDouble(
                i ->
                    resident[i] == 0 && values[size + i * size + i] > 0
                        ? Arrays.stream(resident).max().orElse(0)
                        : resident[i])
            .toArray();
    double[] state = start.clone();
    if (converge(state, start)) {
      note(state, start);
    }
  }

  List<Equilibrium> equilibria() {
    return found.stream()
        .sorted(Comparator.comparingLong(e -> field.populations().stream().filter(e::has).count()))
        .toList();
  }

  /** A few singular solutions are multiple roots; many are points of a continuum. */
  boolean foundOnlyIsolated() {
    return singular.size() < 8;
  }

  List<Caveat> caveats() {
    return Stream.of(
            "The equations could not be reduced to one variable, so equilibria were sought from many starts, and some may be missing.",
            foundOnlyIsolated()
                ? ""
                : "The equilibria are not isolated, and only isolated ones are listed.",
            found.size() < most ? "" : "The search stopped at " + found.size() + " equilibria.")
        .filter(text -> !text.isEmpty())
        .map(Caveat::general)
        .toList();
  }

  private double[] start(SplittableRandom random, double[] sizes, int attempt) {
    List<String> populations = field.populations();
    double decades = 0.5 + 3.0 * attempt / STARTS;
    double absence = attempt % 3 == 0 ? 0 : random.nextDouble();
    return field.variables().stream()
        .mapToDouble(
            name -> {
              Interval range = field.range(name);
              double scale = sizes[field.variables().indexOf(name)];
              if (populations.contains(name) && random.nextDouble() < absence) {
                return 0;
              }
              if (Double.isFinite(range.upper() - range.lower())) {
                return random.nextDouble(range.lower(), range.upper());
              }
              return scale
                  * Math.pow(10, random.nextDouble(-decades, decades))
                  * (field.isSigned(name) && random.nextBoolean() ? -1 : 1);
            })
        .toArray();
  }

  /** A slight regularisation lets the iteration settle on a continuum too. */
  private boolean converge(double[] state, double[] start) {
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] scales = scales(state, start);
      double[] step = new double[size];
      factor(state, scales, step, 1e-13);
      if (Arrays.stream(step).allMatch(residual -> Math.abs(residual) <= 1e-14)) {
        return true;
      }
      lu.solve(step, 0);
      double longest = Arrays.stream(step).map(Math::abs).max().orElseThrow();
      if (!Double.isFinite(longest)) {
        return false;
      }
      for (int i = 0; i < size; i++) {
        double next = state[i] - scales[i] * step[i] * Math.min(1, 4 / longest);
        state[i] = next >= 0 || signed[i] ? next : state[i] / 10;
        if (start[i] == 0 || Math.abs(state[i]) < 1e-14 * Math.abs(start[i])) {
          state[i] = 0;
        }
      }
    }
    return false;
  }

  private double[] scales(double[] state, double[] start) {
    double[] scales = new double[size];
    for (int i = 0; i < size; i++) {
      scales[i] =
          Math.abs(state[i])
              + (start[i] == 0 ? 1e-3 : (signed[i] ? 0.1 : 1e-3) * Math.abs(start[i]));
    }
    return scales;
  }

  /** Factors the Jacobian with rows and columns scaled, and scales the rates to match. */
  private Lu factor(double[] state, double[] scales, double[] residuals, double shift) {
    kernel.run(state, values);
    // Newton's method does better on a population's rate per head.
    for (int i = 0; i < size; i++) {
      values[size + i * size + i] -= state[i] > 0 && perHead[i] ? values[i] / state[i] : 0;
    }

    for (int i = 0; i < size; i++) {
      double largest = Double.MIN_NORMAL;
      int row = i * size;
      for (int j = 0; j < size; j++) {
        double entry = values[size + row + j] * scales[j];
        matrix[row + j] = entry;
        largest = entry == 0 ? largest : Math.max(largest, Math.abs(entry));
      }
      for (int j = row; j < row + size; j++) {
        matrix[j] = matrix[j] == 0 ? 0 : matrix[j] / largest;
      }
      matrix[row + i] += shift;
      residuals[i] = values[i] / largest;
    }
    return lu.factor(matrix);
  }

  private void note(double[] state, double[] start) {
    // One more step shows which small variables are zero, where others are far larger.
    double[] step = new double[size];
    double[] scales = scales(state, start);
    factor(state, scales, step, 1e-13).solve(step, 0);
    for (int i = 0; i < size; i++) {
      String name = field.variables().get(i);
      double polished = state[i] - scales[i] * step[i];
      state[i] = Math.abs(step[i]) < 1e-6 && state[i] != 0 ? polished : state[i];
      state[i] = Math.abs(state[i]) < 1e-12 * Math.abs(start[i]) ? 0 : state[i];
      if (field.isSigned(name) && !field.range(name).contains(state[i])
          || Math.abs(state[i]) > 1e6 * Math.abs(start[i])) {
        return;
      }
    }
    if (seen.stream().anyMatch(other -> near(other, state)) || !isRoot(state)) {
      return;
    }
    seen.add(state);
    if (factor(state, scales(state, start), new double[size], 0).smallestPivot() > 1e-9) {
      add(state);
    } else {
      singular.add(state);
    }
  }

  /** Beside a point where the rates are 0/0, Newton's method stalls at states that are none. */
  private boolean isRoot(double[] state) {
    return steady.at(named(state, SAME)).stream()
        .allMatch(value -> value.isResolved() && !value.sign().isStrict());
  }

  private void add(double[] state) {
    found.add(Equilibrium.of(field, named(state, 1e-13)));
  }

  private Map<String, Estimate> named(double[] state, double error) {
    Map<String, Estimate> values = new HashMap<>();
    IntStream.range(0, size)
        .forEach(
            i ->
                values.put(
                    field.variables().get(i), new Estimate(state[i], error * Math.abs(state[i]))));
    return values;
  }

  private static boolean near(double[] a, double[] b) {
    double largest = 0;
    for (double value : a) {
      largest = Math.max(largest, Math.abs(value));
    }
    for (int i = 0; i < a.length; i++) {
      if (!(Math.abs(a[i] - b[i]) <= SAME * Math.abs(a[i]) + 1e-12 * largest)) {
        return false;
      }
    }
    return true;
  }
}
