package org.trophos.flow;

import static org.trophos.math.linear.Vectors.join;
import static org.trophos.math.linear.Vectors.mix;
import static org.trophos.math.linear.Vectors.norm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.trophos.math.Lazy;
import org.trophos.math.compile.Kernel;
import org.trophos.math.expr.Expr;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Eigenvalues;
import org.trophos.math.linear.Lu;
import org.trophos.model.VectorField;

/**
 * The normal form at a focus, with exact derivatives and in the model's own variables (Kuznetsov
 * 2004, 5.4).
 *
 * <p>Let A be the Jacobian, B and C the second and third derivatives, q the unit eigenvector of iω,
 * and p the adjoint one with ⟨p, q⟩ = 1. The first Lyapunov coefficient is Re ⟨p, C(q, q, q̄) − 2
 * B(q, A⁻¹B(q, q̄)) + B(q̄, (2iω − A)⁻¹B(q, q))⟩ / 2ω. Only derivatives along one real direction
 * are compiled; B and C follow from them by polarisation.
 */
public final class NormalForm {
  private static final String STEP = "#step";

  private final List<String> names;
  private final int[] places;
  private final Kernel jacobian;
  private final Lazy<Kernel> directional;

  /**
   * A pair of eigenvalues growth ± i·frequency.
   *
   * @param lyapunov the first Lyapunov coefficient, for an eigenvector of length 1; negative is
   *     supercritical
   * @param mode that eigenvector, for all the model's variables
   */
  public record Hopf(double growth, double frequency, double lyapunov, List<Complex> mode) {
    /**
     * The point on a small cycle at which one variable is greatest. The radius is that of the
     * normal form.
     */
    public double[] peak(double[] centre, int variable, double radius) {
      Complex turn = mode.get(variable).conjugate().divide(mode.get(variable).abs());
      return IntStream.range(0, centre.length)
          .mapToDouble(i -> centre[i] + 2 * radius * mode.get(i).multiply(turn).getReal())
          .toArray();
    }

    /** The radius of the cycle that the normal form has; NaN if it has none. */
    public double radius() {
      return Math.sqrt(-growth / (lyapunov * frequency));
    }

    public double period() {
      return 2 * Math.PI / frequency;
    }
  }

  NormalForm(VectorField whole, Set<String> absent, List<String> parameters) {
    VectorField field = whole.without(absent).onLevel();
    names = field.variables();
    places = names.stream().mapToInt(whole.variables()::indexOf).toArray();
    jacobian =
        Kernel.of(
            names,
            parameters,
            field.rates().stream().flatMap(rate -> names.stream().map(rate::derivative)).toList());
    directional = new Lazy<>(() -> directional(field, parameters));
  }

  /** The second derivatives in a direction, then the third. Only a focus needs them. */
  private static Kernel directional(VectorField field, List<String> parameters) {
    List<String> names = field.variables();
    Map<String, Expr> moved = new HashMap<>();
    names.forEach(
        name ->
            moved.put(
                name,
                Expr.symbol(name).plus(Expr.symbol(STEP).times(Expr.symbol("#" + name + "′")))));
    List<Expr> second =
        field.rates().stream()
            .map(rate -> rate.substitute(moved).derivative(STEP).derivative(STEP))
            .toList();
    return Kernel.of(
        Stream.concat(names.stream(), names.stream().map(name -> "#" + name + "′")).toList(),
        parameters,
        Stream.concat(second.stream(), second.stream().map(rate -> rate.derivative(STEP)))
            .map(rate -> rate.substitute(STEP, Expr.ZERO))
            .toList());
  }

  /**
   * Whether the derivatives at a state on the boundary need no limits, so that its face's are among
   * them.
   */
  boolean isRegularAt(double[] state, double[] parameters) {
    double[] point = point(state);
    double[] values = new double[point.length * (point.length + 2)];
    jacobian.with(parameters).run(point, values);
    boolean finite = Arrays.stream(values).allMatch(Double::isFinite);
    directional.get().with(parameters).run(join(point, point), values);
    return finite && Arrays.stream(values).allMatch(Double::isFinite);
  }

  /** For the complex pair that is nearest to the imaginary axis within a face, if there is one. */
  Optional<Hopf> at(double[] state, double[] parameters, Set<String> absent) {
    int[] kept =
        IntStream.range(0, names.size()).filter(i -> !absent.contains(names.get(i))).toArray();
    double[] point = point(state);
    double[] all = new double[point.length * point.length];
    jacobian.with(parameters).run(point, all);
    double[] entries = new double[kept.length * kept.length];
    Arrays.setAll(entries, k -> all[kept[k / kept.length] * point.length + kept[k % kept.length]]);
    return Eigenvalues.of(entries, kept.length).stream()
        .filter(e -> e.im() > 0)
        .min(Comparator.comparingDouble(e -> Math.abs(e.re()) / e.im()))
        .map(pair -> new Expansion(point, kept, entries, parameters).hopf(pair, state.length));
  }

  private double[] point(double[] state) {
    return Arrays.stream(places).mapToDouble(place -> state[place]).toArray();
  }

  /** Complex vectors are held as their real parts, then their imaginary parts. */
  private final class Expansion {
    private final double[] point;
    private final int[] kept;
    private final int size;
    private final double[] entries;

    Expansion(double[] point, int[] kept, double[] entries, double[] parameters) {
      directional.get().with(parameters);
      this.point = point;
      this.kept = kept;
      this.entries = entries;
      size = kept.length;
    }

    Hopf hopf(Eigenvalue pair, int variables) {
      double[] q = eigenvector(pair.re(), pair.im(), false);
      double[] p = eigenvector(pair.re(), -pair.im(), true);
      double[] a = Arrays.copyOf(q, size);
      double[] b = Arrays.copyOfRange(q, size, 2 * size);
      double[] conjugate = join(a, mix(0, b, -1, b));
      double[] plus = along(mix(1, a, 1, b), 1);
      double[] minus = along(mix(1, a, -1, b), 1);
      double[] cubic =
          join(
              mix(2 / 3.0, along(a, 1), 1 / 6.0, mix(1, plus, 1, minus)),
              mix(2 / 3.0, along(b, 1), 1 / 6.0, mix(1, plus, -1, minus)));
      double[] mean = shifted(0, 0, false).solve(bilinear(q, conjugate), 0);
      double[] doubled = shifted(0, 2 * pair.im(), false).solve(bilinear(q, q), 0);
      double[] sum = mix(1, mix(1, cubic, -2, bilinear(q, mean)), -1, bilinear(conjugate, doubled));
      List<Complex> mode = new ArrayList<>(Collections.nCopies(variables, Complex.ZERO));
      IntStream.range(0, size).forEach(i -> mode.set(places[kept[i]], new Complex(a[i], b[i])));
      return new Hopf(
          pair.re(),
          pair.im(),
          inner(p, sum).divide(inner(p, q)).getReal() / (2 * pair.im()),
          mode);
    }

    /** By inverse iteration. */
    private double[] eigenvector(double re, double im, boolean transposed) {
      Lu lu = shifted(re + Tolerances.EIGENVALUE_OFFSET * im, im, transposed);
      double[] vector = IntStream.range(0, 2 * size).mapToDouble(i -> 1 / (1.3 + i)).toArray();
      for (int round = 0; round < 3; round++) {
        lu.solve(vector, 0);
        vector = mix(1 / norm(vector), vector, 0, vector);
      }
      return vector;
    }

    /** The Jacobian less a complex multiple of the identity. */
    private Lu shifted(double re, double im, boolean transposed) {
      int width = 2 * size;
      double[] matrix = new double[width * width];
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          matrix[i * width + j] =
              entries[transposed ? j * size + i : i * size + j] - (i == j ? re : 0);
          matrix[(size + i) * width + size + j] = matrix[i * width + j];
        }
        matrix[i * width + size + i] = im;
        matrix[(size + i) * width + i] = -im;
      }
      return new Lu(width).factor(matrix);
    }

    private double[] bilinear(double[] u, double[] v) {
      return join(
          mix(1, polarised(u, 0, v, 0), -1, polarised(u, size, v, size)),
          mix(1, polarised(u, 0, v, size), 1, polarised(u, size, v, 0)));
    }

    /** The two vectors are brought to one length, or the shorter would be lost. */
    private double[] polarised(double[] u, int from, double[] v, int to) {
      double[] a = Arrays.copyOfRange(u, from, from + size);
      double[] b = Arrays.copyOfRange(v, to, to + size);
      double ratio = norm(a) / norm(b);
      return ratio > 0 && Double.isFinite(ratio)
          ? mix(
              0.25 / ratio,
              along(mix(1, a, ratio, b), 0),
              -0.25 / ratio,
              along(mix(1, a, -ratio, b), 0))
          : new double[size];
    }

    /** The second (0) or third (1) derivative in a direction. */
    private double[] along(double[] direction, int which) {
      double[] inputs = Arrays.copyOf(point, 2 * point.length);
      IntStream.range(0, size).forEach(i -> inputs[point.length + kept[i]] = direction[i]);
      double[] both = new double[2 * point.length];
      directional.get().run(inputs, both);
      return Arrays.stream(kept).mapToDouble(i -> both[which * point.length + i]).toArray();
    }

    private Complex inner(double[] p, double[] q) {
      return IntStream.range(0, size)
          .mapToObj(i -> new Complex(p[i], -p[size + i]).multiply(new Complex(q[i], q[size + i])))
          .reduce(Complex.ZERO, Complex::add);
    }
  }
}
