package org.trophos.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.flow.ode.Equations;
import org.trophos.flow.ode.Integrator;
import org.trophos.math.Estimate;
import org.trophos.math.Lazy;
import org.trophos.math.compile.Kernel;
import org.trophos.math.compile.Mapping;
import org.trophos.math.expr.Expr;
import org.trophos.math.limit.Signs;
import org.trophos.model.VectorField;

/**
 * A model's equations on one face of its state space, compiled. The coordinate of a population is
 * its logarithm, so that it can neither go negative nor stick at zero. A flow is for one thread.
 */
public final class Flow {
  private static final int THINNINGS = 40;

  /** The share of each variable that one round of thinning leaves. */
  private static final double THINNING = 0.7;

  private final VectorField whole;
  private final Set<String> absent;
  private final List<String> names;
  private final int top;
  private final List<String> parameters;
  private final int dimension;
  private final boolean[] logarithmic;
  private final boolean[] signed;
  private final int[] places;
  private final int[] dropped;
  private final double[] scales;
  private final double[] values;
  private final List<Expr> rates = new ArrayList<>();

  private final Transversal transversal;
  private final List<RareStages> rareStages = new ArrayList<>();
  private final Lazy<Map<String, Expr>> densities;
  private final List<Kernel> kernels = new ArrayList<>();
  private final Lazy<Kernel> plain;
  private final Lazy<Kernel> averaged;
  private final Lazy<Kernel> linear;
  private final Lazy<Mapping> variational;
  private final Lazy<Kernel> dependents;
  private final double[] work;
  private final double[] derived;

  /**
   * A face, and the coordinates on it.
   *
   * @param absent the populations that are zero
   * @param logarithmic the variables that stay positive once they are
   * @param reduced whether the model's laws are used to do away with variables
   */
  record Chart(Set<String> absent, Set<String> logarithmic, boolean reduced) {}

  /**
   * Equations whose named parameters are still symbols, and the size of each of their variables.
   */
  Flow(Rates forms, List<String> parameters, Chart chart, double[] typical) {
    whole = forms.field();
    this.parameters = parameters;
    absent = chart.absent();
    VectorField face = whole.without(absent);
    Map<String, Expr> solved = chart.reduced() ? face.dependents() : Map.of();
    names = face.variables().stream().filter(name -> !solved.containsKey(name)).toList();
    dimension = names.size();
    top =
        face.populations().reversed().stream()
            .mapToInt(names::indexOf)
            .filter(i -> i >= 0)
            .findFirst()
            .orElse(dimension - 1);
    logarithmic = new boolean[dimension];
    signed = new boolean[dimension];
    places = names.stream().mapToInt(whole.variables()::indexOf).toArray();
    scales = Arrays.stream(places).mapToDouble(place -> typical[place]).toArray();
    dropped = solved.keySet().stream().mapToInt(whole.variables()::indexOf).toArray();
    values = new double[parameters.size()];
    Signs signs = forms.signs();
    UnaryOperator<Expr> onFace = formula -> whole.onFace(formula, absent, signs).expand(solved);
    for (int i = 0; i < dimension; i++) {
      String name = names.get(i);
      signed[i] = whole.isSigned(name);
      logarithmic[i] = chart.logarithmic().contains(name);
      rates.add(onFace.apply(forms.of(name, chart.logarithmic())));
    }
    densities =
        new Lazy<>(
            () ->
                Densities.of(
                    names.stream().filter(chart.logarithmic()::contains).toList(), whole.web()));
    transversal = new Transversal(forms, absent, solved);
    transversal
        .blocks()
        .forEach(
            (stages, block) -> rareStages.add(new RareStages(this, stages, compile(() -> block))));
    work = new double[dimension * (1 + columns()) + transversal.rates().size()];
    derived = new double[dropped.length];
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
                        transversal.rates())
                    .flatMap(List::stream)
                    .toList());
    Lazy<List<Expr>> slopes =
        new Lazy<>(
            () ->
                Stream.of(
                        rates,
                        IntStream.range(0, dimension * columns())
                            .mapToObj(k -> slope(k / columns(), k % columns()))
                            .toList(),
                        transversal.rates())
                    .flatMap(List::stream)
                    .toList());
    linear = compile(slopes::get);
    variational = new Lazy<>(() -> variational(slopes.get()));
    dependents = compile(() -> List.copyOf(solved.values()));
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

  boolean isSigned(int coordinate) {
    return signed[coordinate];
  }

  Map<String, Estimate> parameterValues() {
    Map<String, Estimate> named = new HashMap<>();
    IntStream.range(0, values.length)
        .forEach(k -> named.put(parameters.get(k), Estimate.of(values[k])));
    return named;
  }

  public boolean hasCoordinatesOf(Flow other) {
    return names.equals(other.names) && Arrays.equals(logarithmic, other.logarithmic);
  }

  public boolean isLogarithmic(int coordinate) {
    return logarithmic[coordinate];
  }

  /** The coordinate of the highest predator that is present. */
  public int top() {
    return top;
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
        : Math.abs(near) + scales[coordinate] * (signed[coordinate] ? 1 : Tolerances.UNIT_FLOOR);
  }

  /** The largest difference in any coordinate, in units. */
  public double distance(double[] a, double[] b) {
    double largest = 0;
    for (int i = 0; i < dimension; i++) {
      double gap = Math.abs(a[i] - b[i]) / unit(i, b[i]);
      // Math.max is slow until it is optimised, and this follows every step of an orbit.
      largest = gap > largest || Double.isNaN(gap) ? gap : largest;
    }
    return largest;
  }

  /** Lets each step err by so many units. */
  public void allow(Integrator integrator, double tolerance) {
    for (int i = 0; i < dimension; i++) {
      integrator.allow(i, tolerance, unit(i, 0), logarithmic[i] ? Tolerances.SEARCH_LOG_SHARE : 1);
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
      dependents.get().run(point, derived);
      for (int k = 0; k < dropped.length; k++) {
        state[dropped[k]] = derived[k];
      }
    }
    for (int i = 0; i < dimension; i++) {
      state[places[i]] = logarithmic[i] ? Math.exp(point[i]) : point[i];
    }
    return state;
  }

  public boolean isReduced() {
    return dropped.length > 0;
  }

  /** Which of the model's variables follow from the coordinates, each by a linear law. */
  public int[] dropped() {
    return dropped.clone();
  }

  /** The absent populations that have several stages. */
  public List<RareStages> rareStages() {
    return rareStages;
  }

  /** In the model's order, which is that of the rates of invasion. */
  public List<String> invaders() {
    return transversal.invaders();
  }

  /** Whether no variable is negative that may not be, beyond a share of its size. */
  public boolean admits(double[] point, double slack) {
    double[] state = state(point);
    double largest = Arrays.stream(state).map(Math::abs).max().orElse(0);
    return IntStream.range(0, state.length)
        .allMatch(i -> state[i] >= -slack * largest || whole.isSigned(whole.variables().get(i)));
  }

  /** A state that obeys the flow's laws: the given one, thinned until no variable is negative. */
  public double[] fitted(double[] state) {
    double[] thinned = state.clone();
    for (int round = 0;
        round < THINNINGS && isReduced() && !admits(coordinates(thinned), 0);
        round++) {
      Arrays.setAll(thinned, i -> THINNING * thinned[i]);
    }
    return isReduced() ? state(coordinates(thinned)) : thinned;
  }

  /**
   * The rates, then row by row their slopes in each column, then the transversal rates. Valid until
   * the next call.
   */
  public double[] linearise(double[] point) {
    linear.get().run(point, work);
    for (RareStages group : rareStages) {
      group.enter(group.at(point).exponent(), work, dimension * (1 + columns()));
    }
    return work;
  }

  void rates(double[] point, double[] result) {
    plain.get().run(point, result);
  }

  public double[] rates(double[] point) {
    double[] result = new double[dimension];
    plain.get().run(point, result);
    return result;
  }

  public Equations equations() {
    return new Equations(dimension, 0, 0, plain.get().mapping(), this::jacobian);
  }

  /** With the integrals of the divergence and of the transversal rates. */
  public Equations withDivergence() {
    return new Equations(
        dimension, 0, 1 + transversal.rates().size(), averaged.get().mapping(), this::jacobian);
  }

  /** With a tangent vector for each column, and the integrals of the transversal rates. */
  public Equations withTangents() {
    return new Equations(
        dimension, columns(), transversal.rates().size(), variational.get(), this::jacobian);
  }

  void jacobian(double[] point, double[] result) {
    linear.get().run(point, work);
    for (int i = 0; i < dimension; i++) {
      System.arraycopy(work, dimension + i * columns(), result, i * dimension, dimension);
    }
  }

  private Expr slope(int row, int column) {
    String name = column < dimension ? names.get(column) : parameters.get(column - dimension);
    Expr slope = rates.get(row).derivative(name);
    return column < dimension && logarithmic[column] ? slope.times(Expr.symbol(name)) : slope;
  }

  private Mapping variational(List<Expr> slopes) {
    Variational tangents = new Variational(dimension, columns());
    return tangents.suitsFormulas()
        ? compile(
                Stream.concat(names.stream(), tangents.names().stream()).toList(),
                tangents.formulas(slopes))
            .mapping()
        : tangents.looped(linear.get());
  }

  private Lazy<Kernel> compile(Supplier<List<Expr>> outputs) {
    return new Lazy<>(() -> compile(names, outputs.get()));
  }

  private Kernel compile(List<String> inputs, List<Expr> outputs) {
    Kernel kernel =
        Kernel.of(
            inputs,
            parameters,
            outputs.stream().map(output -> output.expand(densities.get())).toList());
    kernels.add(kernel);
    return kernel.with(values);
  }
}
