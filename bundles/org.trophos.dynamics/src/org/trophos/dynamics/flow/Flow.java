package org.trophos.dynamics.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.dynamics.ode.Equations;
import org.trophos.dynamics.ode.Integrator;
import org.trophos.math.Lazy;
import org.trophos.math.Op;
import org.trophos.math.compile.Kernel;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.PerCapita;
import org.trophos.model.VectorField;
import org.trophos.model.custom.FoodWeb;

/**
 * A model's equations on one face of its state space, compiled. The coordinate of a population is
 * its logarithm, so that it can neither go negative nor stick at zero. A flow is for one thread.
 */
public final class Flow {
  /** Below 1e-150 a population's rate of growth is taken to be that at 1e-150. */
  private static final Expr FLOOR = Expr.constant(-345);

  private final VectorField whole;
  private final Set<String> absent;
  private final VectorField field;
  private final List<String> parameters;
  private final int dimension;
  private final boolean[] logarithmic;
  private final boolean[] signed;
  private final int[] places;
  private final int dropped;
  private final double[] scales;
  private final double[] values;
  private final List<Expr> rates = new ArrayList<>();

  // The directions out of the flow: one for each absent population, then one off the conservation
  // plane.
  private final List<Expr> transversal = new ArrayList<>();
  private final List<Kernel> kernels = new ArrayList<>();
  private final Lazy<Kernel> plain;
  private final Lazy<Kernel> averaged;
  private final Lazy<Kernel> linear;
  private final Lazy<Kernel> nutrient;
  private final double[] work;

  /**
   * Equations whose named parameters are still symbols.
   *
   * @param absent the populations that are zero
   * @param reduce whether a conservation law is used to drop the nutrient
   * @param typical the size of each of the model's variables
   */
  public Flow(
      VectorField whole,
      List<String> parameters,
      Set<String> absent,
      boolean reduce,
      double[] typical) {
    this.whole = whole;
    this.absent = absent;
    this.parameters = parameters;
    VectorField face = whole.without(absent);
    field = reduce ? face.reduced() : face;
    dimension = field.dimension();
    logarithmic = new boolean[dimension];
    signed = new boolean[dimension];
    places = field.variables().stream().mapToInt(whole.variables()::indexOf).toArray();
    scales = Arrays.stream(places).mapToDouble(place -> typical[place]).toArray();
    dropped = whole.variables().indexOf(whole.nutrient());
    values = new double[parameters.size()];
    for (int i = 0; i < dimension; i++) {
      String name = field.variables().get(i);
      signed[i] = field.isSigned(name);
      logarithmic[i] =
          field.populations().contains(name) && FoodWeb.vanishes(field.rate(name), name);
      rates.add(logarithmic[i] ? PerCapita.of(field.rate(name), name) : field.rate(name));
    }
    addTransversal(face);
    work = new double[dimension * (1 + columns()) + transversal.size()];
    plain = compile(() -> rates);
    averaged =
        compile(
            () ->
                Stream.of(
                        rates,
                        List.of(
                            IntStream.range(0, dimension)
                                .mapToObj(i -> slope(i, i))
                                .reduce(Expr.ZERO, Expr::plus)),
                        transversal)
                    .flatMap(List::stream)
                    .toList());
    linear =
        compile(
            () ->
                Stream.of(
                        rates,
                        IntStream.range(0, dimension * columns())
                            .mapToObj(k -> slope(k / columns(), k % columns()))
                            .toList(),
                        transversal)
                    .flatMap(List::stream)
                    .toList());
    nutrient = compile(() -> List.of(face.nutrientOnPlane()));
  }

  public VectorField whole() {
    return whole;
  }

  public Set<String> absent() {
    return absent;
  }

  public int dimension() {
    return dimension;
  }

  /** The coordinates and the varied parameters. */
  public int columns() {
    return dimension + parameters.size();
  }

  /** Which of the model's variables a coordinate stands for. */
  public int place(int coordinate) {
    return places[coordinate];
  }

  public boolean isLogarithmic(int coordinate) {
    return logarithmic[coordinate];
  }

  /** The coordinate of the highest predator that is present. */
  public int top() {
    return field.variables().indexOf(field.topPredator());
  }

  /** Gives the varied parameters their values. */
  public Flow at(double... parameterValues) {
    System.arraycopy(parameterValues, 0, values, 0, values.length);
    for (Kernel kernel : kernels) {
      kernel.with(values);
    }
    return this;
  }

  public Flow scaled(double[] typical) {
    Arrays.setAll(scales, i -> typical[places[i]]);
    return this;
  }

  /** The change of a coordinate that counts as 1, near the given value. */
  public double unit(int coordinate, double near) {
    return logarithmic[coordinate]
        ? 1
        : Math.abs(near) + scales[coordinate] * (signed[coordinate] ? 1 : 1e-3);
  }

  /** The largest difference in any coordinate, in units. */
  public double distance(double[] a, double[] b) {
    double largest = 0;
    for (int i = 0; i < dimension; i++) {
      largest = Math.max(largest, Math.abs(a[i] - b[i]) / unit(i, b[i]));
    }
    return largest;
  }

  /** Lets each step err by so many units. */
  public void allow(Integrator integrator, double tolerance) {
    for (int i = 0; i < dimension; i++) {
      integrator.allow(i, tolerance, unit(i, 0), logarithmic[i] ? 0.01 : 1);
    }
  }

  public double[] coordinates(double[] state) {
    double[] point = new double[dimension];
    Arrays.setAll(point, i -> logarithmic[i] ? Math.log(state[places[i]]) : state[places[i]]);
    return point;
  }

  /** All the model's variables at a point. */
  public double[] state(double[] point) {
    return state(point, new double[whole.dimension()]);
  }

  public double[] state(double[] point, double[] state) {
    if (isReduced()) {
      nutrient.get().run(point, work);
      state[dropped] = work[0];
    }
    for (int i = 0; i < dimension; i++) {
      state[places[i]] = logarithmic[i] ? Math.exp(point[i]) : point[i];
    }
    return state;
  }

  public boolean isReduced() {
    return dimension + absent.size() < whole.dimension();
  }

  /** Whether no variable is negative that may not be, beyond a share of its size. */
  public boolean admits(double[] point, double slack) {
    double[] state = state(point);
    double largest = Arrays.stream(state).map(Math::abs).max().orElse(0);
    return IntStream.range(0, state.length)
        .allMatch(i -> state[i] >= -slack * largest || whole.isSigned(whole.variables().get(i)));
  }

  /**
   * The rates, then row by row their slopes in each column, then the transversal rates. Valid until
   * the next call.
   */
  public double[] linearise(double[] point) {
    linear.get().run(point, work);
    return work;
  }

  public double[] rates(double[] point) {
    double[] result = new double[dimension];
    plain.get().run(point, result);
    return result;
  }

  public Equations equations() {
    return new Equations(dimension, 0, 0, plain.get()::run, this::jacobian);
  }

  /** With the integrals of the divergence and of the transversal rates. */
  public Equations withDivergence() {
    return new Equations(dimension, 0, 1 + transversal.size(), averaged.get()::run, this::jacobian);
  }

  /** With a tangent vector for each column, and the integrals of the transversal rates. */
  public Equations withTangents() {
    Kernel kernel = linear.get();
    int columns = columns();
    int integrals = dimension * (1 + columns);
    return new Equations(
        dimension,
        columns,
        transversal.size(),
        (state, result) -> {
          kernel.run(state, result);
          System.arraycopy(result, 0, work, 0, integrals);
          for (int column = 0; column < columns; column++) {
            int tangent = dimension * (1 + column);
            for (int i = 0; i < dimension; i++) {
              int row = dimension + i * columns;
              double sum = column < dimension ? 0 : work[row + column];
              for (int j = 0; j < dimension; j++) {
                sum += work[row + j] * state[tangent + j];
              }
              result[tangent + i] = sum;
            }
          }
        },
        this::jacobian);
  }

  private void jacobian(double[] point, double[] result) {
    linearise(point);
    for (int i = 0; i < dimension; i++) {
      System.arraycopy(work, dimension + i * columns(), result, i * dimension, dimension);
    }
  }

  private Expr slope(int row, int column) {
    String name =
        column < dimension ? field.variables().get(column) : parameters.get(column - dimension);
    Expr slope = rates.get(row).derivative(name);
    return column < dimension && logarithmic[column] ? slope.times(Expr.symbol(name)) : slope;
  }

  private void addTransversal(VectorField face) {
    Map<String, Expr> onFace = new HashMap<>();
    absent.forEach(name -> onFace.put(name, Expr.constant(1e-150)));
    if (isReduced()) {
      onFace.put(face.nutrient(), face.nutrientOnPlane());
    }
    for (String name : whole.variables()) {
      if (absent.contains(name)) {
        transversal.add(PerCapita.of(whole.rate(name), name).substitute(onFace));
      }
    }
    if (isReduced()) {
      Expr law = face.conservation().orElseThrow();
      Expr change =
          face.variables().stream()
              .map(name -> law.derivative(name).times(face.rate(name)))
              .reduce(Expr.ZERO, Expr::plus);
      transversal.add(
          change
              .derivative(face.nutrient())
              .over(law.derivative(face.nutrient()))
              .substitute(onFace));
    }
  }

  private Lazy<Kernel> compile(Supplier<List<Expr>> outputs) {
    return new Lazy<>(
        () -> {
          Map<String, Expr> densities = new HashMap<>();
          IntStream.range(0, dimension)
              .filter(i -> logarithmic[i])
              .mapToObj(field.variables()::get)
              .forEach(
                  name ->
                      densities.put(name, Expr.symbol(name).apply(Op.MAX, FLOOR).apply(Op.EXP)));
          Kernel kernel =
              Kernel.of(
                  field.variables(),
                  parameters,
                  outputs.get().stream().map(output -> output.expand(densities)).toList());
          kernels.add(kernel);
          return kernel.with(values);
        });
  }
}
