package org.trophos.checker.plane;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.analysis.Domain;
import org.trophos.checker.cycle.Refusal;
import org.trophos.equilibria.proof.EquilibriumProof;
import org.trophos.math.Cancellation;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.LikeTerms;
import org.trophos.math.expr.Program;
import org.trophos.math.interval.Interval;
import org.trophos.math.limit.Limit;
import org.trophos.math.limit.Signs;
import org.trophos.model.ExactModel;
import org.trophos.model.VectorField;

/**
 * A model whose long run lies in one or two variables, with all its equilibria. To have one is to
 * have shown that orbits are unique, and stay among the model's states.
 */
public final class Plane {
  /** So close to 0 that a sign which holds in the limit is evident there. */
  private static final double NEAR = 1e-90;

  private final ExactModel model;
  private final VectorField reduced;
  private final List<EquilibriumProof.Enclosure> equilibria;
  private final Cancellation cancellation;
  private final Lipschitz lipschitz;
  private final Signs signs;
  private final Domain domain;
  private final boolean face;

  private Plane(
      ExactModel model,
      List<EquilibriumProof.Enclosure> equilibria,
      boolean face,
      Cancellation cancellation) {
    this.model = model;
    this.face = face;
    this.equilibria = equilibria;
    this.cancellation = cancellation;
    reduced = model.field().reduced();
    lipschitz = new Lipschitz(model, cancellation);
    signs = Signs.exact(model.values());
    domain = new Domain(model, cancellation);
  }

  /** Why the long run of some equations cannot be sought in a plane, if it cannot. */
  public static Optional<String> obstacle(VectorField field) {
    if (field.variables().stream().anyMatch(field::isSigned)) {
      return Optional.of("a variable may be negative");
    }
    int free = field.dimension() - field.laws().size();
    if (free < 1 || free > 2) {
      return Optional.of("the long run does not lie in one or two dimensions");
    }
    return field.laws().size() > 1
        ? Optional.of("there is more than one conserved total")
        : Optional.empty();
  }

  /**
   * Throws a {@link Refusal} unless all can be shown. The equilibria come from {@link
   * EquilibriumProof}.
   */
  public static Plane of(
      ExactModel model,
      Optional<List<EquilibriumProof.Enclosure>> equilibria,
      Cancellation cancellation) {
    return of(model, equilibria, false, cancellation);
  }

  /** A face is what is left of a larger system, whose orbits only approach it. */
  static Plane of(
      ExactModel model,
      Optional<List<EquilibriumProof.Enclosure>> equilibria,
      boolean face,
      Cancellation cancellation) {
    obstacle(model.field())
        .ifPresent(
            reason -> {
              throw new Refusal(reason);
            });
    Plane plane =
        new Plane(
            model,
            equilibria.orElseThrow(() -> new Refusal("the equilibria could not all be enclosed")),
            face,
            cancellation);
    Refusal.unless(
        Stream.concat(model.written().stream(), model.field().laws().values().stream())
            .allMatch(plane.lipschitz::inside),
        "the rates could not be shown to have values and finite slopes at all positive states");
    // On a line, a variable that falls through zero is one of the outcomes.
    if (model.field().dimension() > 1) {
      model.field().variables().forEach(plane::checkInvariance);
    }
    model.field().dependents().forEach(plane::checkLaw);
    return plane;
  }

  public ExactModel model() {
    return model;
  }

  /** Those that no law does away with. */
  public List<String> variables() {
    return reduced.variables();
  }

  /** Where the law holds, if there is one. */
  public Expr rate(String variable) {
    return reduced.rate(variable);
  }

  public List<EquilibriumProof.Enclosure> equilibria() {
    return equilibria;
  }

  /** The variable that a law does away with, in terms of the others. It bounds them. */
  public Optional<Expr> room() {
    return model.field().dependents().values().stream().findFirst();
  }

  /** Whether orbits only approach the plane. */
  boolean attracts() {
    return face || model.field().conservation().isPresent();
  }

  Cancellation cancellation() {
    return cancellation;
  }

  /** The second of two variables. */
  public String other(String variable) {
    return variables().get(1 - variables().indexOf(variable));
  }

  /** A rectangle that holds every cycle and loop, given a bound that holds or else a law. */
  Map<String, Interval> region(Optional<Bound> bound) {
    return bound
        .map(known -> known.rectangle(this))
        .orElseGet(
            () ->
                variables().stream()
                    .collect(Collectors.toMap(name -> name, name -> Interval.NON_NEGATIVE)));
  }

  /** Whether a variable can rise from zero. */
  public boolean isSupplied(String variable) {
    return !onBoundary(variable).isZero(signs);
  }

  Expr perHead(String variable) {
    return collected(rate(variable).over(Expr.symbol(variable)));
  }

  Expr collected(Expr formula) {
    return LikeTerms.collected(formula, variables());
  }

  /** The variables of the plane that are zero at a state. */
  public List<String> absent(Map<String, Interval> state) {
    return variables().stream().filter(name -> state.get(name).isZero()).toList();
  }

  /** The interior equilibria that are not saddles. Only around those can orbits turn. */
  public List<Map<String, Interval>> centres() {
    String x = variables().getFirst();
    String y = variables().getLast();
    Expr determinant =
        rate(x)
            .derivative(x)
            .times(rate(y).derivative(y))
            .minus(rate(x).derivative(y).times(rate(y).derivative(x)));
    List<Map<String, Interval>> centres = new ArrayList<>();
    for (EquilibriumProof.Enclosure equilibrium : equilibria) {
      if (absent(equilibrium.state()).isEmpty()) {
        Sign sign = at(determinant, equilibrium.state()).sign();
        Refusal.unless(
            sign.isStrict(),
            "an equilibrium could not be told from a degenerate one, as at a fold");
        if (sign == Sign.POSITIVE) {
          centres.add(Map.of(x, equilibrium.state().get(x), y, equilibrium.state().get(y)));
        }
      }
    }
    return centres;
  }

  Interval at(Expr formula, Map<String, Interval> state) {
    Map<String, Interval> values = new HashMap<>(model.values());
    values.putAll(state);
    return Program.enclose(formula, values);
  }

  /**
   * Whether a variable that is absent at a state grows all around it, so that no positive orbit of
   * the plane ends there.
   */
  boolean isInvaded(Map<String, Interval> state) {
    Map<String, Interval> around = new HashMap<>();
    variables()
        .forEach(
            name ->
                around.put(
                    name,
                    state.get(name).isZero()
                        ? new Interval(0, NEAR)
                        : new Interval(
                            Math.nextDown(state.get(name).lower()),
                            Math.nextUp(state.get(name).upper()))));
    return absent(state).stream()
        .flatMap(name -> Stream.of(perHead(name), rate(name)))
        .map(Expr::negate)
        .anyMatch(
            decline ->
                Bisection.isNegative(this, decline, Map.of(), around)
                    || absent(state).size() == 2
                        && variables().stream()
                            .allMatch(larger -> isNegativeInSector(decline, larger)));
  }

  /**
   * Beside the origin, where the other variable is a share of this one. A ratio of the two has
   * values there.
   */
  private boolean isNegativeInSector(Expr formula, String larger) {
    String smaller = other(larger);
    return Bisection.isNegativeInOtherCoordinates(
        this,
        formula.substitute(smaller, Expr.symbol(larger).times(Expr.symbol(smaller))),
        Map.of(),
        Map.of(larger, new Interval(0, NEAR), smaller, new Interval(0, 1)));
  }

  boolean isRegularOnBoundary() {
    return model.field().rates().stream().allMatch(lipschitz::upToBoundary);
  }

  /**
   * Whether the rates are regular once multiplied by a variable, as those of Leslie 1948 are, and
   * no positive orbit ends where that variable is zero. The product has the same orbits.
   */
  boolean isRegularTimes(String factor) {
    String other = other(factor);
    Expr along = rate(other).times(Expr.symbol(factor));
    Limit onAxis = Limit.of(along, List.of(factor), signs);
    return lipschitz.upToBoundary(along)
        && lipschitz.upToBoundary(rate(factor))
        && onAxis.isFinite()
        && (isPositive(onAxis.value()) || isPositive(onAxis.value().negate()))
        && equilibria.stream().noneMatch(equilibrium -> equilibrium.state().get(factor).isZero())
        && isInvaded(origin());
  }

  /**
   * Whether the rates are regular but for the origin, as with ratio dependence, and no positive
   * orbit ends there.
   */
  boolean isRegularOffOrigin() {
    return variables().stream()
            .allMatch(
                positive ->
                    model.field().rates().stream()
                        .allMatch(rate -> lipschitz.wherePositive(positive, rate)))
        && isInvaded(origin());
  }

  private Map<String, Interval> origin() {
    return variables().stream().collect(Collectors.toMap(name -> name, name -> Interval.ZERO));
  }

  Limit onBoundary(String variable) {
    return Limit.of(model.field().rate(variable), List.of(variable), signs);
  }

  private boolean isPositive(Expr formula) {
    return signs.of(formula) == Sign.POSITIVE
        || signs.isDefined(formula) && domain.isPositive(formula, model.values());
  }

  private void checkInvariance(String variable) {
    Limit rate = onBoundary(variable);
    Refusal.unless(
        rate.isZero(signs)
            || rate.isFinite() && (signs.isNonNegative(rate.value()) || isPositive(rate.value())),
        "it could not be shown that " + variable + " stops falling at 0");
  }

  /** The states form a triangle or a segment, whose far edge the flow crosses inward. */
  private void checkLaw(String dependent, Expr value) {

    Refusal.unless(
        at(value, origin()).sign() == Sign.POSITIVE
            && variables().stream()
                .allMatch(name -> at(value.derivative(name), Map.of()).sign() == Sign.NEGATIVE),
        "the conserved total does not bound every variable");
    Refusal.unless(
        isPositive(onBoundary(dependent).value()),
        "it could not be shown that " + dependent + " rises from 0");
    Refusal.unless(
        isRegularOnBoundary(),
        "the rates could not be shown to have finite slopes where a variable is zero");
  }
}
