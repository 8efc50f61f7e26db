package org.trophos.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.Estimate;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Product;
import org.trophos.math.interval.Interval;
import org.trophos.math.limit.Boundary;
import org.trophos.math.limit.Limit;
import org.trophos.math.limit.Signs;

/**
 * Autonomous equations with numbers for the parameters.
 *
 * @param laws linear expressions that are zero in the long run, each under the variable that it
 *     does away with
 * @param closed whether they are zero all along, as the change in a conserved total is, and do not
 *     just decay to zero along every orbit
 * @param ranges where the model says that its variables lie
 */
public record VectorField(
    List<String> variables,
    List<Expr> rates,
    Map<String, Expr> laws,
    boolean closed,
    FoodWeb web,
    Map<String, Interval> ranges) {
  /** A density at which a rate is at its limit, if it has one, and its square still has digits. */
  private static final double RARE = 1e-150;

  public int dimension() {
    return variables.size();
  }

  public Expr rate(String variable) {
    return rates.get(variables.indexOf(variable));
  }

  public Interval range(String variable) {
    return ranges.getOrDefault(variable, Interval.NON_NEGATIVE);
  }

  public boolean isSigned(String variable) {
    return range(variable).lower() < 0;
  }

  /** The variables that are populations or their stages, from the lowest trophic level up. */
  public List<String> populations() {
    return web.variables();
  }

  public String topPredator() {
    return populations().isEmpty() ? variables.getLast() : populations().getLast();
  }

  /** The law that decays to zero, if there is one. */
  public Optional<Expr> conservation() {
    return laws.values().stream().filter(law -> !closed).findFirst();
  }

  /** The variable that such a law does away with. */
  public String nutrient() {
    List<String> populations = populations();
    return variables.stream()
        .filter(name -> !populations.contains(name))
        .findFirst()
        .orElse(variables.getFirst());
  }

  /** What is known of the signs of the symbols. Nothing is of a parameter that is still one. */
  public Signs signs() {
    Map<String, Interval> open = new HashMap<>();
    Stream.concat(rates.stream(), laws.values().stream())
        .flatMap(formula -> formula.symbols().stream())
        .filter(name -> !variables.contains(name) || isSigned(name))
        .forEach(name -> open.put(name, Signs.ANY));
    return Signs.numerical(open);
  }

  /** Whether some variables stay at zero once they are all there. */
  public boolean staysAbsent(Collection<String> absent) {
    return absent.stream()
        .allMatch(
            name ->
                !isSigned(name)
                    && Limit.of(rate(name), absent, Signs.NUMERICAL).isZero(Signs.NUMERICAL));
  }

  /** The variables that the laws do away with, each in terms of the others. */
  public Map<String, Expr> dependents() {
    return dependentsBesides(Set.of());
  }

  /** The same, with some variables kept. A law that has no other is not used. */
  public Map<String, Expr> dependentsBesides(Set<String> kept) {
    Map<String, Expr> solved = new LinkedHashMap<>();
    laws.forEach(
        (own, given) -> {
          Expr law = solved.isEmpty() ? given : given.substitute(solved);
          // On a face the law's own variable may be absent, or taken already.
          Stream.concat(Stream.of(own), variables.stream())
              .filter(
                  name ->
                      variables.contains(name)
                          && !kept.contains(name)
                          && !Signs.NUMERICAL.isZero(law.derivative(name)))
              .findFirst()
              .ifPresent(
                  name -> {
                    Expr value =
                        law.substitute(name, Expr.ZERO).over(law.derivative(name)).negate();
                    solved.replaceAll((other, earlier) -> earlier.substitute(name, value));
                    solved.put(name, value);
                  });
        });
    return solved;
  }

  /** The equations where the laws hold, without the variables that they do away with. */
  public VectorField reduced() {
    Map<String, Expr> dependents = dependents();
    return laws.isEmpty()
        ? this
        : without(dependents.keySet(), rate -> rate.substitute(dependents), false);
  }

  /** The equations on the level of the conserved totals, off which no orbit goes. */
  public VectorField onLevel() {
    return closed ? reduced() : this;
  }

  /**
   * What is zero at an equilibrium, with common factors taken out. A conserved total takes the
   * place of one rate, which is zero if the others are.
   */
  public List<Expr> steadyState() {
    return variables.stream()
        .map(
            name ->
                closed && laws.containsKey(name) ? laws.get(name) : Product.factored(rate(name)))
        .toList();
  }

  /** With numbers for parameters that were left as symbols. */
  public VectorField with(List<String> names, double... values) {
    Map<String, Expr> numbers = new HashMap<>();
    IntStream.range(0, values.length)
        .forEach(k -> numbers.put(names.get(k), Expr.constant(values[k])));
    return without(Set.of(), rate -> rate.substitute(numbers), true);
  }

  /** The equations where some variables are zero. A rate that has no limit there has no value. */
  public VectorField without(Set<String> absent) {
    if (absent.isEmpty()) {
      return this;
    }
    Signs signs = signs();
    return without(absent, rate -> onFace(rate, absent, signs), true);
  }

  /**
   * The limit of a formula where some variables are zero. If that depends on a parameter that is
   * still a symbol, as that of xⁿ does, they are made {@link #RARE} instead.
   */
  public Expr onFace(Expr formula, Collection<String> absent, Signs signs) {
    Limit limit = Limit.of(formula, absent, signs);
    if (limit.kind() != Limit.Kind.UNKNOWN || variables.containsAll(formula.symbols())) {
      return limit.value() == Limit.UNKNOWN.value()
          ? Expr.constant(Estimate.UNDEFINED)
          : limit.value();
    }
    return formula.expand(
        absent.stream().collect(Collectors.toMap(name -> name, name -> Expr.constant(RARE))));
  }

  VectorField without(Set<String> dropped, UnaryOperator<Expr> change, boolean keepLaws) {
    List<String> kept = variables.stream().filter(name -> !dropped.contains(name)).toList();
    Map<String, Expr> changed = new LinkedHashMap<>(keepLaws ? laws : Map.of());
    changed.replaceAll((name, law) -> change.apply(law));
    return new VectorField(
        kept,
        kept.stream().map(this::rate).map(change).toList(),
        changed,
        closed,
        web.without(dropped),
        ranges);
  }

  /** A formula's value or limit at a state; unresolved or infinite where it has none. */
  public Estimate value(Expr formula, Map<String, Estimate> state) {
    return Boundary.value(formula, state, this::isSigned);
  }

  /**
   * The Jacobian at a state, on the level of the conserved totals. An entry that does not exist
   * there is unresolved.
   */
  public List<List<Estimate>> jacobian(Map<String, Estimate> state) {
    return new Jacobian(this).at(state);
  }

  /** The variables that are left on the level of the conserved totals. */
  public List<String> freeVariables() {
    Set<String> dependents = closed ? dependents().keySet() : Set.of();
    return variables.stream().filter(name -> !dependents.contains(name)).toList();
  }

  /**
   * The Jacobian on the level, by the chain rule from the slopes of the rates as they are. Putting
   * the laws in first would find a variable that is exactly zero by subtraction.
   */
  public <T> List<List<T>> slopes(
      BiFunction<String, String, T> slope,
      BinaryOperator<T> sum,
      BinaryOperator<T> product,
      Function<Expr, T> number) {
    Map<String, Expr> dependents = closed ? dependents() : Map.of();
    List<String> free = freeVariables();
    BiFunction<String, String, T> entry =
        (name, by) ->
            dependents.isEmpty()
                ? slope.apply(name, by)
                : dependents.keySet().stream()
                    .filter(other -> dependents.get(other).dependsOn(by))
                    .map(
                        other ->
                            product.apply(
                                slope.apply(name, other),
                                number.apply(dependents.get(other).derivative(by))))
                    .reduce(slope.apply(name, by), sum);
    return free.stream()
        .map(name -> free.stream().map(by -> entry.apply(name, by)).toList())
        .toList();
  }
}
