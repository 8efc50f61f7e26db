package org.trophos.model.file;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.Timing;
import org.trophos.model.file.OdeFile.Definition;
import org.trophos.model.file.OdeFile.Role;
import org.trophos.model.formula.FormulaParser;

/**
 * Rewrites the formulas of an XPPAUT file so that a model gets XPPAUT's numbers from them. The two
 * differ in the past of a variable before the start, and in a remainder by a negative number.
 */
final class OdeMeaning {
  private static final Expr TIME = Expr.symbol(Timing.TIME);

  private final OdeFile file;
  private final OdeFormulas formulas;
  private final Map<String, Double> start;
  private final List<Problem> notes;
  private final Map<String, Expr> quantities = new LinkedHashMap<>();
  private final Map<String, Expr> expanded = new HashMap<>();
  private final Map<String, ModelException> faults = new HashMap<>();
  private final Map<String, Expr> values =
      new HashMap<>(Map.of(FormulaParser.PI, Expr.constant(Math.PI)));

  /** The quantities with time, a switch or a delay. */
  private final Set<String> hybrid = new HashSet<>();

  OdeMeaning(OdeFile file, OdeFormulas formulas, Map<String, Double> start, List<Problem> notes) {
    this.file = file;
    this.formulas = formulas;
    this.start = start;
    this.notes = notes;
    file.all(Role.PARAMETER).stream()
        .filter(parameter -> !file.isSetByEvent(parameter))
        .forEach(
            parameter ->
                values.put(
                    parameter.name(), Expr.constant(Double.parseDouble(parameter.formula()))));
    formulas.quantities().forEach(this::define);
  }

  /** The smooth ones and those that the formulas need, each after those that it names. */
  Map<String, Expr> quantities(Stream<Expr> users) {
    Set<String> needed = new HashSet<>();
    users.forEach(formula -> needed.addAll(formula.symbols()));
    List.copyOf(quantities.entrySet()).reversed().stream()
        .forEachOrdered(
            entry -> {
              if (needed.contains(entry.getKey())) {
                needed.addAll(entry.getValue().symbols());
              }
            });
    Map<String, Expr> kept = new LinkedHashMap<>(quantities);
    kept.keySet().removeIf(name -> hybrid.contains(name) && !needed.contains(name));
    return kept;
  }

  /** A translated formula in terms of the variables and time alone. */
  Expr bound(Expr formula) {
    return formula.expand(expanded).substitute(values);
  }

  private boolean isHybrid(Expr formula) {
    return formula.nodes().stream()
        .anyMatch(
            node ->
                node == TIME
                    || node.op().isSwitch()
                    || node.op() == Op.DELAY
                    || hybrid.contains(node.name()));
  }

  Expr translate(Expr formula, OdeStatement statement) throws ModelException {
    if (!isHybrid(formula)) {
      return formula;
    }
    Map<Expr, Expr> done = new HashMap<>();
    for (Expr node : formula.nodes()) {
      if (faults.containsKey(node.name())) {
        throw faults.get(node.name());
      }
      done.put(
          node,
          node.op().arity() == 0
              ? node
              : translate(node, done.get(node.left()), done.get(node.right()), statement));
    }
    return formulas.limited(done.get(formula), statement);
  }

  /** For what a file can do without, and what must therefore not fail in the model. */
  void checkValue(Expr formula, OdeStatement statement) throws ModelException {
    Expr bound = bound(formulas.limited(formula.expand(expanded), statement));
    if (bound.nodes().stream().anyMatch(FormulaChecks::isVoid) && !bound.has(op -> op == Op.THEN)) {
      throw statement.fault(
          "the formula has no value; look for a division by zero, or a root or logarithm of a negative number");
    }
  }

  private void define(String name, Expr written) {
    if (isHybrid(written)) {
      hybrid.add(name);
    }
    try {
      Expr formula = translate(written, file.find(name).orElseThrow().statement());
      quantities.put(name, formula);
      expanded.put(name, formula.expand(expanded));
    } catch (ModelException e) {
      faults.put(name, e);
    }
  }

  private Expr translate(Expr node, Expr a, Expr b, OdeStatement statement) throws ModelException {
    if (node.op() == Op.DELAY) {
      checkLag(formulas.value(node.right()), statement);
      return delayed(OdeCalls.undelayed(a.name()), b, statement);
    }
    if (node.op() == Op.MOD && !(formulas.value(node.right()) > 0)) {
      return OdeCalls.remainder(a, b);
    }
    // XPPAUT leaves the name free, and in a model it would hide the function.
    if (node.op() == Op.FLOOR && file.find("floor").isPresent()) {
      return Expr.verbatim(Op.NEG, Expr.verbatim(Op.CEIL, Expr.verbatim(Op.NEG, a)));
    }
    return Expr.verbatim(node.op(), a, b);
  }

  private void checkLag(double lag, OdeStatement statement) throws ModelException {
    if (!(lag >= 0 && Double.isFinite(lag))) {
      throw statement.fault(
          "a lag must be constant and not negative; write it in numbers, and in parameters that no event sets");
    }
    if (lag > 0 && file.longestLag() <= 0) {
      throw statement.fault(
          "XPPAUT takes every lag as 0 unless it is told the longest; add a line such as @ delay="
              + Numbers.format(2 * lag));
    }
    if (lag > 0 && lag > file.longestLag()) {
      notes.add(
          statement.problem(
              "XPPAUT stops at once, since this lag is longer than its @ delay; raise that to "
                  + Numbers.format(2 * lag)));
    }
  }

  /** A model's past is its start. XPPAUT's is the formula after x(0)=, or else 0. */
  private Expr delayed(String variable, Expr lag, OdeStatement statement) throws ModelException {
    Expr delayed = Expr.verbatim(Op.DELAY, Expr.symbol(variable), lag);
    Optional<Definition> stated = file.history(variable);
    Expr history = stated.isPresent() ? history(stated.get()) : Expr.ZERO;
    double initial = start.getOrDefault(variable, 0.0);
    if (history.symbols().isEmpty() && bound(history).value().value() == initial) {
      return delayed;
    }
    Expr origin = Expr.constant(file.startTime());
    double last = bound(history).substitute(Timing.TIME, origin).value().value();
    if (stated.isEmpty()) {
      notes.add(
          statement.problem(
              "as in XPPAUT, "
                  + variable
                  + " is 0 before the start, which makes the model depend on time; for a constant past add the line "
                  + variable
                  + "(0)="
                  + Numbers.literal(initial)));
    } else if (!(Math.abs(last - initial) <= 1e-9 * Math.abs(initial)) && !file.hasInit(variable)) {
      notes.add(
          stated
              .get()
              .statement()
              .problem(
                  "as in XPPAUT, this gives only the past, and "
                      + variable
                      + " starts at "
                      + Numbers.format(initial)
                      + "; to start elsewhere add an init line below"));
    }
    return Expr.choice(
        Expr.verbatim(
            Op.LESS, TIME, origin == Expr.ZERO ? lag : Expr.verbatim(Op.ADD, origin, lag)),
        history.expand(Map.of(Timing.TIME, Expr.verbatim(Op.SUB, TIME, lag))),
        delayed);
  }

  /** It is worked out before any event has set a parameter. */
  private Expr history(Definition stated) throws ModelException {
    Expr formula = formulas.read(stated.formula(), stated.statement());
    if (formulas.names(formula, Role.VARIABLE)
        || formulas.names(formula, Role.FIXED)
        || formula.has(op -> op == Op.DELAY)) {
      throw stated
          .statement()
          .fault("the past of " + stated.name() + " may depend only on t and on parameters");
    }
    Map<String, Expr> first = new HashMap<>();
    file.all(Role.PARAMETER).stream()
        .filter(file::isSetByEvent)
        .forEach(
            parameter ->
                first.put(
                    parameter.name(), Expr.constant(Double.parseDouble(parameter.formula()))));
    return translate(formulas.writtenOut(formula).expand(first), stated.statement());
  }
}
