package org.trophos.hybrid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.flow.hybrid.HybridRun;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Eigenvalues;
import org.trophos.math.linear.Lu;
import org.trophos.math.linear.Vectors;

/**
 * The map that takes a state on one face to the state some time later, in coordinates: logarithms
 * for the populations, and nothing for what a conserved total gives. For one thread.
 *
 * <p>Its slopes are central differences. Unlike variational equations those need nothing more at an
 * event, a switch or a slide, and they are good to about eight digits.
 */
public final class Strobe {
  /** The relative error of a step in a map that is to be differenced, and in one that is not. */
  static final double FINE = 1e-12;

  static final double ROUGH = 1e-8;

  private static final double FINE_DIFFERENCE = 5e-5;
  private static final double ROUGH_DIFFERENCE = 1e-3;
  private static final double CONVERGED = 1e-9;
  private static final int MOST_ITERATIONS = 20;
  private static final double LONGEST_STEP = 1;

  /** Multipliers this far from 1 are found again piece by piece, which keeps their digits. */
  private static final double EXTREME = 1e-3;

  private static final int MOST_PIECES = 32;

  /** A multiplier whose size is this near to 1 cannot be told from one that is 1. */
  private static final double NEUTRAL = 2e-7;

  /** A value below this share of its variable's size is what Newton's method leaves of a zero. */
  private static final double RESIDUE = 1e-18;

  private final Habitat habitat;
  private final Set<String> absent;
  private final Totals.Level level;
  private final int[] places;
  private final HybridRun fine;
  private final HybridRun rough;

  /** There must be room for the totals on the face. */
  public Strobe(Habitat habitat, Set<String> absent) {
    this.habitat = habitat;
    this.absent = absent;
    level = habitat.totals().level(absent).orElseThrow();
    places =
        IntStream.range(0, habitat.variables().size())
            .filter(i -> !absent.contains(habitat.variables().get(i)) && !level.determines(i))
            .toArray();
    fine = new HybridRun(habitat.flow(), FINE);
    rough = new HybridRun(habitat.flow(), ROUGH);
  }

  public Set<String> absent() {
    return absent;
  }

  public int dimension() {
    return places.length;
  }

  /** Which variable a coordinate stands for. */
  public int place(int coordinate) {
    return places[coordinate];
  }

  public boolean isLogarithmic(int coordinate) {
    return habitat.flow().isMultiplicative(places[coordinate]);
  }

  /** The change of a coordinate that counts as 1, near the given value. */
  public double unit(int coordinate, double near) {
    return isLogarithmic(coordinate) ? 1 : habitat.unit(places[coordinate], near);
  }

  public double[] coordinates(double[] state) {
    double[] point = new double[places.length];
    Arrays.setAll(point, k -> isLogarithmic(k) ? Math.log(state[places[k]]) : state[places[k]]);
    return point;
  }

  /** A variable that may not be negative may come out so. */
  public double[] state(double[] point) {
    double[] state = new double[habitat.variables().size()];
    for (int k = 0; k < places.length; k++) {
      state[places[k]] = isLogarithmic(k) ? Math.exp(point[k]) : point[k];
    }
    return level.complete(state);
  }

  /** The point some time later; not finite if the solution stops. */
  public double[] image(double[] point, double from, double duration, boolean precise) {
    HybridRun run = (precise ? fine : rough).from(from, floored(state(point)));
    boolean whole = run.advanceWithin(duration);
    double[] image = new double[places.length];
    Arrays.setAll(
        image,
        k ->
            !whole
                ? Double.NaN
                : isLogarithmic(k) ? run.log10(places[k]) * Math.log(10) : run.state()[places[k]]);
    return image;
  }

  /** The Jacobian of the map, row by row. */
  public double[] slopes(double[] point, double from, double duration, boolean precise) {
    int size = places.length;
    double[] slopes = new double[size * size];
    for (int j = 0; j < size; j++) {
      double step = (precise ? FINE_DIFFERENCE : ROUGH_DIFFERENCE) * unit(j, point[j]);
      double[] along = Vectors.along(j, size, step);
      DoubleFunction<double[]> moved =
          steps ->
              image(
                  Vectors.mix(1, Arrays.copyOf(point, size), steps, along),
                  from,
                  duration,
                  precise);
      // Beside a floor the difference is one-sided, and of the same order.
      double[] rise =
          !isLogarithmic(j) && !habitat.flow().isSigned(places[j]) && point[j] < step
              ? Vectors.mix(
                  1, Vectors.mix(4, moved.apply(1), -3, moved.apply(0)), -1, moved.apply(2))
              : Vectors.mix(1, moved.apply(1), -1, moved.apply(-1));
      for (int i = 0; i < size; i++) {
        slopes[i * size + j] = rise[i] / (2 * step);
      }
    }
    return slopes;
  }

  /** A state that the map leaves where it is, by Newton's method from one nearby. */
  Optional<double[]> fixed(double[] guess, double from, double duration) {
    int size = places.length;
    double[] point = coordinates(guess);
    double previous = Double.POSITIVE_INFINITY;
    int setbacks = 0;
    for (int round = 0; round < MOST_ITERATIONS && setbacks < 3; round++) {
      boolean precise = previous < ROUGH_DIFFERENCE;
      double[] step = Vectors.mix(1, image(point, from, duration, precise), -1, point);
      if (precise && length(step, point) < FINE) {
        return Optional.of(floored(state(point)));
      }
      double[] matrix = slopes(point, from, duration, false);
      IntStream.range(0, size).forEach(i -> matrix[i * size + i] -= 1);
      double length =
          length(step, point) == 0 ? 0 : length(new Lu(size).factor(matrix).solve(step, 0), point);
      if (!Double.isFinite(length)) {
        break;
      }
      point =
          coordinates(
              floored(state(Vectors.mix(1, point, -Math.min(1, LONGEST_STEP / length), step))));
      if (precise && (length < CONVERGED || length > previous / 2 && length < NEUTRAL)) {
        return Optional.of(floored(state(point)));
      }
      setbacks += length > 0.9 * previous ? 1 : 0;
      previous = length;
    }
    return Optional.empty();
  }

  /** The eigenvalues of the map's Jacobian, largest first. */
  List<Eigenvalue> multipliers(double[] state, double from, double duration) {
    double[] point = coordinates(state);
    List<Eigenvalue> whole = spectrum(slopes(point, from, duration, true), places.length);
    if (whole.isEmpty()
        || whole.getLast().modulus() > EXTREME * Math.max(1, whole.getFirst().modulus())) {
      return whole;
    }
    RealMatrix product = MatrixUtils.createRealIdentityMatrix(places.length);
    // Uneven, so that no piece ends where a threshold is met at a round time.
    double[] times =
        IntStream.rangeClosed(0, MOST_PIECES)
            .mapToDouble(
                k ->
                    from
                        + duration
                            * (k + (k % MOST_PIECES == 0 ? 0 : Math.sin(k) / 4))
                            / MOST_PIECES)
            .toArray();
    for (int k = 0; k < MOST_PIECES; k++) {
      double[] slopes = slopes(point, times[k], times[k + 1] - times[k], true);
      product =
          new Array2DRowRealMatrix(
                  IntStream.range(0, places.length)
                      .mapToObj(
                          i ->
                              Arrays.copyOfRange(
                                  slopes, i * places.length, (i + 1) * places.length))
                      .toArray(double[][]::new),
                  false)
              .multiply(product);
      point = image(point, times[k], times[k + 1] - times[k], true);
    }
    List<Eigenvalue> pieced =
        spectrum(
            Arrays.stream(product.getData()).flatMapToDouble(Arrays::stream).toArray(),
            places.length);
    return Math.abs(pieced.getFirst().modulus() - whole.getFirst().modulus())
            < EXTREME * Math.max(EXTREME, whole.getFirst().modulus())
        ? pieced
        : whole;
  }

  /** The eigenvalues of a matrix as multipliers, largest first. */
  public static List<Eigenvalue> spectrum(double[] matrix, int size) {
    return (size == 0 ? Stream.<Eigenvalue>empty() : Eigenvalues.of(matrix, size).stream())
        .sorted(Comparator.comparingDouble(Eigenvalue::modulus).reversed())
        .toList();
  }

  /**
   * One that cannot be told from the unit circle is put just outside it, so it never passes for
   * stable.
   */
  static Eigenvalue resolved(Eigenvalue multiplier) {
    double size = multiplier.modulus();
    double factor = multiplier.im() == 0 ? 1 / size : (1 + 4 * Math.ulp(1.0)) / size;
    return isNeutral(multiplier)
        ? new Eigenvalue(
            multiplier.im() == 0 ? Math.signum(multiplier.re()) : multiplier.re() * factor,
            multiplier.im() * factor)
        : multiplier;
  }

  static boolean isNeutral(Eigenvalue multiplier) {
    return Math.abs(multiplier.modulus() - 1) < NEUTRAL;
  }

  /** For the absent populations, over one turn of a periodic solution. */
  public Map<String, Double> invasion(double[] state, double from, double period, boolean precise) {
    return new Growth(habitat, precise ? fine : rough)
        .around(from, floored(state), period, absent)
        .rates();
  }

  /** A periodic solution, with the multipliers within its face, followed once round. */
  public Cycle cycle(
      double[] state, double from, double period, List<Eigenvalue> inner, boolean precise) {
    HybridRun run = precise ? fine : rough;
    Growth.Invasions invasions =
        new Growth(habitat, run).around(from, floored(state), period, absent);
    Extent extent = new Extent(state.length, from);
    run.from(from, floored(state)).observe(extent);
    run.advanceWithin(period);
    run.observe(step -> {});
    return extent.cycle(period, inner, invasions);
  }

  private double length(double[] step, double[] point) {
    double largest = 0;
    for (int k = 0; k < step.length; k++) {
      largest = Math.max(largest, Math.abs(step[k]) / unit(k, point[k]));
    }
    return largest;
  }

  private double[] floored(double[] state) {
    double[] floored = state.clone();
    for (int i = 0; i < state.length; i++) {
      double least = habitat.flow().isMortal(i) ? 0 : RESIDUE * habitat.scale(i);
      floored[i] =
          (habitat.flow().isSigned(i) ? Math.abs(state[i]) : state[i]) <= least ? 0 : state[i];
    }
    return floored;
  }
}
