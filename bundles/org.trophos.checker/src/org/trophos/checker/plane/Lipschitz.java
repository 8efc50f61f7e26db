package org.trophos.checker.plane;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.trophos.analysis.Domain;
import org.trophos.math.Cancellation;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;
import org.trophos.math.interval.Germ;
import org.trophos.math.interval.Interval;
import org.trophos.math.limit.Signs;
import org.trophos.model.ExactModel;

/**
 * Tells from a formula's form that it is locally Lipschitz: nothing is divided by zero, and no
 * root, logarithm or jump meets zero. Orbits are then unique.
 */
public final class Lipschitz {
  private static final Set<Op> KINKS = Set.of(Op.ABS, Op.MIN, Op.MAX);

  private final Map<String, Interval> values;
  private final List<String> variables;
  private final Domain domain;
  private final Signs open;

  public Lipschitz(ExactModel model, Cancellation cancellation) {
    values = model.values();
    variables = model.field().variables();
    domain = new Domain(model, cancellation);
    open = Signs.exact(values);
  }

  /** Whether its slope may jump. */
  public static boolean mayKink(Expr formula) {
    return formula.nodes().stream().anyMatch(node -> KINKS.contains(node.op()));
  }

  /** Where every variable is positive. */
  public boolean inside(Expr formula) {
    return holds(formula, this::isPositiveInside, open);
  }

  /** Whether it has such an extension to the states at which some variables are zero. */
  boolean upToBoundary(Expr formula) {
    return extendsTo(variables, formula);
  }

  /** The same, as long as one variable is not zero. */
  boolean wherePositive(String variable, Expr formula) {
    return extendsTo(variables.stream().filter(name -> !name.equals(variable)).toList(), formula);
  }

  /** The same, as long as no variables but the given ones are zero. */
  public boolean extendsTo(List<String> vanishing, Expr formula) {
    Map<String, Interval> states = new HashMap<>(values);
    vanishing.forEach(name -> states.put(name, Interval.NON_NEGATIVE));
    Signs signs = Signs.exact(states);
    Predicate<Expr> positive =
        part -> signs.of(part) == Sign.POSITIVE || isPositiveFromZeroOn(part);
    if (holds(formula, positive, signs)) {
      return true;
    }
    Expr cancelled = formula;
    for (String name : vanishing) {
      cancelled = new Germ(name, values).cancel(cancelled);
    }
    return holds(cancelled, positive, signs);
  }

  /** Arguments come first, so each test may take those within it for granted. */
  private boolean holds(Expr formula, Predicate<Expr> positive, Signs signs) {
    Predicate<Expr> nonZero =
        part -> positive.test(part) || positive.test(Expr.verbatim(Op.NEG, part));
    return formula.nodes().stream()
        .allMatch(
            node ->
                switch (node.op()) {
                  case CONSTANT -> Interval.of(node.value()).isValid();
                  case DIV -> nonZero.test(node.right());
                  case LOG, SQRT -> positive.test(node.left());
                  case SIGN -> nonZero.test(node.left());
                  case TAN -> nonZero.test(Expr.verbatim(Op.COS, node.left()));
                  case POW -> {
                    Interval exponent = Program.enclose(node.right(), values);
                    yield exponent.isWhole()
                        ? exponent.lower() >= 0 || nonZero.test(node.left())
                        : exponent.lower() >= 1 && signs.isNonNegative(node.left())
                            || positive.test(node.left());
                  }
                  default -> true;
                });
  }

  private boolean isPositiveInside(Expr part) {
    return open.of(part) == Sign.POSITIVE || domain.isPositive(part, values);
  }

  private boolean isPositiveFromZeroOn(Expr part) {
    List<String> used = variables.stream().filter(part::dependsOn).toList();
    Map<String, Interval> origin = new HashMap<>(values);
    used.forEach(name -> origin.put(name, Interval.ZERO));
    return used.size() == 1
        && Program.enclose(part, origin).sign() == Sign.POSITIVE
        && domain.isPositive(part, values);
  }
}
