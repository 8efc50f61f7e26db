package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.flow.hybrid.HybridRun;
import org.trophos.math.Op;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Eigenvalues;
import org.trophos.math.linear.Lu;
import org.trophos.math.linear.Products;
import org.trophos.math.linear.Vectors;

/**
 * The map that takes a state on one face to the state some time later, in coordinates: logarithms
 * for the populations, and nothing for what a conserved total gives. For one thread.
 *
 * <p>Its slopes are differences. Unlike variational equations those need nothing more at an event,
 * a switch or a slide, and they are good to about eight digits.
 */
public final class Strobe {
  /** The relative error of a step in a map that is to be differenced, and in one that is not. */
  static final double FINE = 1e-12;

  static final double ROUGH = 1e-8;

  /** As shares of a unit. The first serves where both runs take the same steps. */
  private static final double FORWARD_DIFFERENCE = 1e-6;

  private static final double FINE_DIFFERENCE = 1e-4;
  private static final double ROUGH_DIFFERENCE = 1e-3;

  /** Where an event rounds, a wider one would see the staircase as a slope. */
  private static final double ROUNDING_DIFFERENCE = 1e-8;

  private static final double CONVERGED = 1e-9;
  private static final int MOST_ITERATIONS = 20;
  private static final double LONGEST_STEP = 1;

  /** A multiplier whose size is this near to 1 cannot be told from one that is 1. */
  private static final double NEUTRAL = 5e-7;

  /** A value below this share of its variable's size is what Newton's method leaves of a zero. */
  private static final double RESIDUE = 1e-18;

  private final Habitat habitat;
  private final Set<String> absent;
  private final Totals.Level level;
  private final int[] places;
  private final boolean rounds;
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
    rounds =
        habitat.flow().system().jumps().stream()
            .flatMap(jump -> jump.changes().values().stream())
            .anyMatch(value -> value.has(op -> op == Op.FLOOR || op == Op.CEIL));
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
    return habitat.flow().staysPositive(places[coordinate]);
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
    run.advanceWithin(duration);
    return reached(run, from + duration);
  }

  private double[] reached(HybridRun run, double end) {
    boolean whole = run.stop().isEmpty() && run.clock() >= end;
    double[] image = new double[places.length];
    Arrays.setAll(
        image,
        k ->
            !whole
                ? Double.NaN
                : isLogarithmic(k) ? run.log10(places[k]) * Math.log(10) : run.state()[places[k]]);
    return image;
  }

  /** The map near one point. */
  public final class Near {
    private final double[] point;
    private final double from;
    private final double duration;
    private final boolean precise;
    private final Optional<double[]> steps;
    private final double[] image;

    private Near(double[] point, double from, double duration, boolean precise) {
      this.point = Arrays.copyOf(point, places.length);
      this.from = from;
      this.duration = duration;
      this.precise = precise;
      HybridRun run = (precise ? fine : rough).from(from, floored(state(point)));
      steps = run.record(duration);
      image = reached(run, from + duration);
    }

    public double[] image() {
      return image;
    }

    /** The share of a unit by which to move for a difference. */
    public double difference() {
      return rounds
          ? ROUNDING_DIFFERENCE
          : precise ? FINE_DIFFERENCE : steps.isPresent() ? FORWARD_DIFFERENCE : ROUGH_DIFFERENCE;
    }

    /**
     * The image of the same point under the flow's present parameters, which may change the
     * duration.
     */
    public double[] again(double otherDuration) {
      return beside(point, otherDuration);
    }

    /** The Jacobian, row by row. */
    public double[] slopes() {
      int size = places.length;
      double[] slopes = new double[size * size];
      for (int j = 0; j < size; j++) {
        double step = difference() * unit(j, point[j]);
        double[] along = Vectors.along(j, size, step);
        DoubleFunction<double[]> moved =
            count -> beside(Vectors.mix(1, point, count, along), duration);
        double[] rise;
        if (steps.isPresent() && !precise) {
          rise = Vectors.mix(2, moved.apply(1), -2, image);
        } else if (isLogarithmic(j) || habitat.flow().isSigned(places[j]) || point[j] > step) {
          rise = Vectors.mix(1, moved.apply(1), -1, moved.apply(-1));
        } else {
          // Beside a floor the difference is one-sided, and of the same order.
          rise = Vectors.mix(1, Vectors.mix(4, moved.apply(1), -3, image), -1, moved.apply(2));
        }
        for (int i = 0; i < size; i++) {
          slopes[i * size + j] = rise[i] / (2 * step);
        }
      }
      return slopes;
    }

    private double[] beside(double[] other, double time) {
      HybridRun run = (precise ? fine : rough).from(from, floored(state(other)));
      steps.ifPresent(ends -> run.replay(Vectors.mix(time / duration, ends, 0, ends)));
      run.advanceWithin(time);
      return reached(run, from + time);
    }
  }

  public Near near(double[] point, double from, double duration, boolean precise) {
    return new Near(point, from, duration, precise);
  }

  /** A state that the map leaves where it is, by Newton's method from one nearby. */
  Optional<double[]> fixed(double[] guess, double from, double duration) {
    int size = places.length;
    double[] point = coordinates(guess);
    double previous = Double.POSITIVE_INFINITY;
    int setbacks = 0;
    for (int round = 0; round < MOST_ITERATIONS && setbacks < 3; round++) {
      boolean precise = previous < ROUGH_DIFFERENCE;
      Near near = near(point, from, duration, precise);
      double[] step = Vectors.mix(1, near.image(), -1, point);
      if (precise && length(step, point) < FINE) {
        return Optional.of(floored(state(point)));
      }
      double[] matrix = near.slopes();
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

  /** The logarithms of the multipliers within the face, largest first. */
  List<Eigenvalue> logarithms(double[] state, double from, double duration) {
    return Floquet.logarithms(
        places.length, shares -> factors(coordinates(state), from, duration, shares));
  }

  /** The Jacobian as a product of so many pieces, each too short to bend a difference. */
  public double[] slopes(double[] point, double from, double duration, int pieces) {
    int size = places.length;
    double[] product = new double[size * size];
    Arrays.setAll(product, at -> at / size == at % size ? 1 : 0);
    for (Floquet.Factor factor : factors(point, from, duration, Floquet.cuts(pieces))) {
      double[] before = product.clone();
      Arrays.setAll(
          product,
          at ->
              IntStream.range(0, size)
                  .mapToDouble(
                      k -> factor.matrix()[at / size * size + k] * before[k * size + at % size])
                  .sum());
    }
    Arrays.setAll(
        product,
        at -> product[at] * unit(at / size, point[at / size]) / unit(at % size, point[at % size]));
    return product;
  }

  /**
   * In units, so that no entry is small only because its variable is. The last are the first again.
   */
  private List<Floquet.Factor> factors(
      double[] first, double from, double duration, double[] shares) {
    List<Floquet.Factor> factors = new ArrayList<>();
    double[] point = first;
    for (int k = 1; k < shares.length; k++) {
      double start = from + duration * shares[k - 1];
      Near near = near(point, start, from + duration * shares[k] - start, true);
      double[] before = point;
      double[] slopes = near.slopes();
      point = near.image();
      double[] after = k == shares.length - 1 ? first : point;
      Arrays.setAll(
          slopes,
          at ->
              slopes[at]
                  * unit(at % places.length, before[at % places.length])
                  / unit(at / places.length, after[at / places.length]));
      factors.add(new Floquet.Factor(slopes, 0));
    }
    return factors;
  }

  /** The same for the absent populations. */
  List<Eigenvalue> transverse(double[] state, double from, double duration) {
    return new Growth(habitat, fine).logarithms(from, state, duration, absent);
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
  static Eigenvalue multiplier(Eigenvalue logarithm) {
    return Products.exponential(
        Math.abs(logarithm.re()) < NEUTRAL
            ? new Eigenvalue(logarithm.im() == 0 ? 0 : 4 * Math.ulp(1.0), logarithm.im())
            : logarithm);
  }

  static boolean isNeutral(Eigenvalue multiplier) {
    return Math.abs(multiplier.modulus() - 1) < NEUTRAL;
  }

  /** For the absent populations, over one turn of a periodic solution. */
  public Map<String, Double> invasion(double[] state, double from, double period, boolean precise) {
    return new Growth(habitat, precise ? fine : rough).rates(from, floored(state), period, absent);
  }

  /** A periodic solution, with the multipliers within its face, followed once round. */
  public Cycle cycle(
      double[] state, double from, double period, List<Eigenvalue> inner, boolean precise) {
    HybridRun run = precise ? fine : rough;
    Map<String, Double> invasion = invasion(state, from, period, precise);
    List<Eigenvalue> outer =
        new Growth(habitat, run)
            .logarithms(from, floored(state), period, absent).stream()
                .map(Products::exponential)
                .toList();
    Extent extent = new Extent(state.length, from);
    run.from(from, floored(state)).observe(extent);
    run.advanceWithin(period);
    run.observe(step -> {});
    return extent.cycle(period, inner, invasion, outer);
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
