package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.trophos.math.linear.Digraph;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Eigenvalues;
import org.trophos.math.linear.Lu;
import org.trophos.math.linear.Vectors;

/**
 * The rightmost roots of det(λ − Σ Aₖ exp(−λτₖ)) = 0, which decide the stability of an equilibrium
 * under delays.
 *
 * <p>The eigenvalues of the equation's generator, collocated at Chebyshev's points, approximate the
 * roots of moderate size (Breda, Maset and Vermiglio 2005), and Newton's method takes them to full
 * accuracy. No root with Re λ ≥ 0 is larger than the spectral radius of Σ |Aₖ|. Where that is more
 * than the points resolve, Newton's method also starts from along the imaginary axis up to it.
 *
 * @param matrices each row by row
 * @param lags one for each matrix
 */
public record Characteristic(int size, List<double[]> matrices, double[] lags) {
  private static final int FEWEST_POINTS = 10;

  /** The order of the generator's matrix is kept near this, if it can be. */
  private static final int LARGEST_ORDER = 90;

  private static final int MOST_SEEDS = 1500;
  private static final int MOST_ITERATIONS = 60;
  private static final double CONVERGED = 1e-13;

  /** A double root is found to no better than this. */
  private static final double SAME = 1e-7;

  /** Rightmost first, and so many if there are; a pair is never parted. NaN if an entry is. */
  public List<Eigenvalue> roots(int count) {
    if (matrices.stream().anyMatch(matrix -> !Double.isFinite(Vectors.norm(matrix)))) {
      return List.of(new Eigenvalue(Double.NaN, 0));
    }
    // Each set of variables that feed back on each other is a factor of the determinant.
    List<List<Integer>> blocks =
        new ArrayList<>(
            Digraph.of(
                    size, (i, j) -> matrices.stream().anyMatch(matrix -> matrix[i * size + j] != 0))
                .cycles());
    IntStream.range(0, size)
        .filter(i -> blocks.stream().noneMatch(block -> block.contains(i)))
        .boxed()
        .toList()
        .forEach(i -> blocks.add(List.of(i)));
    List<Eigenvalue> all =
        blocks.stream()
            .flatMap(block -> within(block).ownRoots(count).stream())
            .sorted(
                Comparator.comparingDouble((Eigenvalue root) -> -root.re())
                    .thenComparingDouble(root -> -root.im()))
            .toList();
    return all.size() <= count
        ? all
        : all.subList(0, count + (all.get(count - 1).im() > 0 ? 1 : 0));
  }

  /** The same for some of the variables, without the lags that they do not use. */
  public Characteristic within(List<Integer> block) {
    int order = block.size();
    Map<Double, double[]> parts = new TreeMap<>(Map.of(0.0, new double[order * order]));
    for (int k = 0; k < lags.length; k++) {
      double[] matrix = matrices.get(k);
      double[] part =
          IntStream.range(0, order * order)
              .mapToDouble(at -> matrix[block.get(at / order) * size + block.get(at % order)])
              .toArray();
      if (Vectors.norm(part) != 0) {
        parts.merge(lags[k] + 0.0, part, (a, b) -> Vectors.mix(1, a, 1, b));
      }
    }
    return new Characteristic(
        order,
        List.copyOf(parts.values()),
        parts.keySet().stream().mapToDouble(lag -> lag).toArray());
  }

  /** No root in the right half-plane is larger. */
  public double radius() {
    double[] sizes = new double[size * size];
    matrices.forEach(matrix -> Arrays.setAll(sizes, k -> sizes[k] + Math.abs(matrix[k])));
    return size == 0 ? 0 : Eigenvalues.of(sizes, size).getFirst().re();
  }

  private List<Eigenvalue> ownRoots(int count) {
    if (lags.length == 1) {
      return Eigenvalues.of(matrices.getFirst(), size);
    }
    double longest = lags[lags.length - 1];
    double radius = radius();
    int[] delayed =
        IntStream.range(0, size)
            .filter(
                j ->
                    matrices.stream()
                        .skip(1)
                        .anyMatch(
                            matrix ->
                                IntStream.range(0, size).anyMatch(i -> matrix[i * size + j] != 0)))
            .toArray();
    int points =
        (int)
            Math.max(
                FEWEST_POINTS,
                Math.min(radius * longest + count + 4, (double) LARGEST_ORDER / delayed.length));
    List<Eigenvalue> seeds =
        new ArrayList<>(
            Eigenvalues.of(generator(delayed, points)).stream()
                .filter(seed -> seed.modulus() * longest < 2 * points)
                .limit(2L * count + size)
                .toList());
    seeds.addAll(Eigenvalues.of(matrices.getFirst(), size));
    seeds.addAll(
        Eigenvalues.of(
            matrices.stream().reduce((a, b) -> Vectors.mix(1, a, 1, b)).orElseThrow(), size));
    for (double height = points / longest;
        height < radius;
        height += Math.max(2 / longest, height * Math.log(radius * longest) / MOST_SEEDS)) {
      seeds.add(new Eigenvalue(0, height));
    }
    List<Eigenvalue> roots = new ArrayList<>();
    for (Eigenvalue seed : seeds.stream().filter(seed -> seed.im() >= 0).toList()) {
      polished(new Complex(seed.re(), seed.im()), radius)
          .filter(
              root ->
                  roots.stream()
                      .allMatch(
                          known ->
                              Math.hypot(known.re() - root.re(), known.im() - root.im())
                                  > SAME * (root.modulus() + SAME * radius)))
          .ifPresent(roots::add);
    }
    return roots.stream()
        .flatMap(
            root ->
                root.im() == 0
                    ? Stream.of(root)
                    : Stream.of(root, new Eigenvalue(root.re(), -root.im())))
        .toList();
  }

  /** The state is the variables now, then those that are delayed at each earlier point. */
  private double[][] generator(int[] delayed, int points) {
    double longest = lags[lags.length - 1];
    double[] ages =
        IntStream.rangeClosed(0, points)
            .mapToDouble(k -> longest * (1 - Math.cos(k * Math.PI / points)) / 2)
            .toArray();
    double[] weights =
        IntStream.rangeClosed(0, points)
            .mapToDouble(k -> (k % 2 == 0 ? 1 : -1) * (k % points == 0 ? 0.5 : 1))
            .toArray();
    IntBinaryOperator place =
        (point, d) -> point == 0 ? delayed[d] : size + (point - 1) * delayed.length + d;
    double[][] matrix = new double[size + points * delayed.length][size + points * delayed.length];
    IntStream.range(0, size * size)
        .forEach(at -> matrix[at / size][at % size] = matrices.getFirst()[at]);
    for (int k = 1; k < lags.length; k++) {
      double[] basis = basis(ages, weights, lags[k]);
      for (int at = 0; at < (points + 1) * delayed.length; at++) {
        for (int i = 0; i < size; i++) {
          matrix[i][place.applyAsInt(at / delayed.length, at % delayed.length)] +=
              basis[at / delayed.length] * matrices.get(k)[i * size + delayed[at % delayed.length]];
        }
      }
    }
    for (int p = 1; p <= points; p++) {
      for (int q = 0; q <= points; q++) {
        double slope = p == q ? 0 : weights[q] / weights[p] / (ages[q] - ages[p]);
        for (int d = 0; d < delayed.length; d++) {
          matrix[place.applyAsInt(p, d)][place.applyAsInt(q, d)] += slope;
          matrix[place.applyAsInt(p, d)][place.applyAsInt(p, d)] -= slope;
        }
      }
    }
    return matrix;
  }

  /** Lagrange's polynomials at an age, in barycentric form. */
  private static double[] basis(double[] ages, double[] weights, double age) {
    double[] terms =
        IntStream.range(0, ages.length).mapToDouble(k -> weights[k] / (age - ages[k])).toArray();
    double sum = Arrays.stream(terms).sum();
    return Arrays.stream(terms).map(term -> Double.isInfinite(term) ? 1 : term / sum).toArray();
  }

  /** In the upper half-plane. Newton's step for a determinant is 1 over the trace of Δ⁻¹Δ′. */
  private Optional<Eigenvalue> polished(Complex seed, double radius) {
    Complex root = seed;
    double previous = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ITERATIONS && !root.isNaN(); round++) {
      Complex step = step(root);
      double length = step.abs() / (root.abs() + SAME * radius);
      root = root.subtract(step);
      if (length < CONVERGED || length >= previous && length < SAME) {
        boolean real = Math.abs(root.getImaginary()) < SAME * (root.abs() + SAME * radius);
        return Optional.of(
            new Eigenvalue(root.getReal(), real ? 0 : Math.abs(root.getImaginary())));
      }
      previous = length;
    }
    return Optional.empty();
  }

  /** A complex system is solved as a real one of twice the order. */
  private Complex step(Complex root) {
    int order = 2 * size;
    double[] matrix = new double[order * order];
    double[] slopes = new double[size * order];
    for (int k = 0; k < lags.length; k++) {
      Complex factor = root.multiply(-lags[k]).exp();
      for (int at = 0; at < size * size; at++) {
        int i = at / size;
        int j = at % size;
        double own = k == 0 && i == j ? 1 : 0;
        double entry = matrices.get(k)[at];
        double re = own * root.getReal() - entry * factor.getReal();
        double im = own * root.getImaginary() - entry * factor.getImaginary();
        matrix[i * order + j] += re;
        matrix[(size + i) * order + size + j] += re;
        matrix[(size + i) * order + j] += im;
        matrix[i * order + size + j] -= im;
        slopes[j * order + i] += own + lags[k] * entry * factor.getReal();
        slopes[j * order + size + i] += lags[k] * entry * factor.getImaginary();
      }
    }
    if (!Double.isFinite(Vectors.norm(matrix))) {
      return Complex.NaN;
    }
    Lu lu = new Lu(order).factor(matrix);
    Complex trace = Complex.ZERO;
    for (int j = 0; j < size; j++) {
      lu.solve(slopes, j * order);
      trace = trace.add(new Complex(slopes[j * order + j], slopes[j * order + size + j]));
    }
    // A matrix that is exactly singular is at its root.
    return trace.isNaN() || trace.isInfinite() ? Complex.ZERO : trace.reciprocal();
  }
}
