package org.trophos.model.sbml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.trophos.math.expr.Expr;

/** The named quantities of a model, as they are gathered, and what they come to. */
final class Quantities {
  private static final int LONGEST_CHAIN = 500;

  private final Map<String, Tag> origins = new LinkedHashMap<>();
  private final Map<String, Given> given = new LinkedHashMap<>();
  private final Map<String, Expr> starts = new LinkedHashMap<>();
  private final Map<String, Expr> formulas = new LinkedHashMap<>();
  private final Map<String, Expr> rates = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Expr> always = new HashMap<>();
  private final Map<String, Expr> atFirst = new HashMap<>();

  /** A number that an attribute states. It is NaN if the attribute is missing. */
  record Given(double value, String attribute) {}

  Quantities(Set<String> ids) {
    taken.addAll(ids);
  }

  /** A name that nothing else has. */
  String fresh(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name += "_";
    }
    return name;
  }

  boolean isTaken(String name) {
    return taken.contains(name);
  }

  void give(String name, Tag origin, Given number) {
    origins.put(name, origin);
    given.put(name, number);
  }

  /** Gives a value by a formula that holds at the start. */
  void start(String name, Tag origin, Expr formula) {
    origins.put(name, origin);
    starts.put(name, formula);
  }

  /** Gives a value by a formula that holds at all times. */
  void define(String name, Tag origin, Expr formula) {
    origins.put(name, origin);
    formulas.put(name, formula);
  }

  /** Makes a variable of a quantity that has its start. */
  void move(String name, Expr rate) {
    rates.put(name, rate);
  }

  /** Removes a variable that no formula names any more. */
  void forget(String name) {
    origins.remove(name);
    given.remove(name);
    rates.remove(name);
  }

  Map<String, Tag> origins() {
    return origins;
  }

  Tag origin(String name) {
    return Objects.requireNonNull(origins.get(name));
  }

  Map<String, Given> given() {
    return given;
  }

  Map<String, Expr> starts() {
    return starts;
  }

  Map<String, Expr> formulas() {
    return formulas;
  }

  Map<String, Expr> rates() {
    return rates;
  }

  /** The variables on which a formula depends, and time if it does. */
  Set<String> reads(Expr formula) throws SbmlException {
    Set<String> names = new LinkedHashSet<>(written(formula).symbols());
    names.removeIf(name -> !rates.containsKey(name) && !name.equals(Operators.TIME.name()));
    return names;
  }

  /** With the formulas that it names written out. */
  Expr written(Expr formula) throws SbmlException {
    return expand(formula, false, new LinkedHashSet<>());
  }

  /**
   * What a formula is at the start, in terms of constants. Those that are formulas keep their
   * names.
   */
  Expr frozen(Expr formula) throws SbmlException {
    // This finds any circle, so the walk below ends.
    expand(formula, true, new LinkedHashSet<>());
    return frozen(formula, new HashMap<>(Map.of(Operators.TIME.name(), Expr.ZERO)));
  }

  private Expr frozen(Expr formula, Map<String, Expr> known) throws SbmlException {
    for (String name : formula.symbols()) {
      if (!known.containsKey(name) && formulas.containsKey(name)) {
        known.put(name, frozen(formulas.get(name), known));
      } else if (!known.containsKey(name) && rates.containsKey(name)) {
        known.put(
            name,
            given.containsKey(name)
                ? Expr.constant(number(name))
                : frozen(starts.get(name), known));
      }
    }
    return formula.expand(known);
  }

  /** The value that a formula has at the start. */
  double value(Expr formula) throws SbmlException {
    Expr written = expand(formula, true, new LinkedHashSet<>());
    Map<String, Double> numbers = new HashMap<>(Map.of(Operators.PI.name(), Math.PI));
    for (String name : written.symbols()) {
      if (given.containsKey(name)) {
        numbers.put(name, number(name));
      }
    }
    return written.fold(
        (Expr node, Function<Expr, Double> done) ->
            node.op().arity() == 0
                ? numbers.getOrDefault(node.name(), node.value().value())
                : node.op().apply(done.apply(node.left()), done.apply(node.right())));
  }

  double number(String name) throws SbmlException {
    Given number = Objects.requireNonNull(given.get(name));
    if (!Double.isFinite(number.value())) {
      Tag tag = origin(name);
      throw tag.fault(tag.label() + " has no finite " + number.attribute() + "; give it one");
    }
    return number.value();
  }

  private Expr expand(Expr formula, boolean first, Set<String> path) throws SbmlException {
    Map<String, Expr> known = first ? atFirst : always;
    for (String name : formula.symbols()) {
      Map<String, Expr> meanings = formulas.containsKey(name) || !first ? formulas : starts;
      if (meanings.containsKey(name) && !known.containsKey(name)) {
        Tag tag = origin(name);
        if (!path.add(name)) {
          throw tag.fault(name + " is defined in terms of itself; write the formula out");
        }
        if (path.size() > LONGEST_CHAIN) {
          throw tag.fault(
              "more than "
                  + LONGEST_CHAIN
                  + " formulas rest on one another, which is the limit; simplify them");
        }
        known.put(name, MathReader.limited(expand(meanings.get(name), first, path), tag));
        path.remove(name);
      }
    }
    if (first) {
      known.put(Operators.TIME.name(), Expr.ZERO);
    }
    return formula.expand(known);
  }
}
