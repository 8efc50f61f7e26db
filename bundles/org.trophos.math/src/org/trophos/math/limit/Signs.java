package org.trophos.math.limit;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.trophos.math.Estimate;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Identity;
import org.trophos.math.expr.Program;
import org.trophos.math.interval.Interval;
import org.trophos.math.interval.Order;

/**
 * What can be told from an expression's form of its sign, and of whether it has a value. A symbol
 * of which nothing else is said stands for any positive number.
 */
public final class Signs {
  /** For equations in positive variables whose numbers carry their rounding errors. */
  public static final Signs NUMERICAL = numerical(Map.of());

  public static final Interval ANY =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private static final int BELOW = 1;
  private static final int AT = 2;
  private static final int ABOVE = 4;
  private static final int ALL = BELOW | AT | ABOVE;

  private final Map<String, Interval> values;
  private final boolean exact;

  /** An enclosure, with the signs that are possible: intervals cannot leave out their ends. */
  private record Range(Interval hull, int signs) {
    /** That of a formula which may lack a value. */
    static final Range VOID = new Range(Interval.INVALID, ALL);

    static Range of(Interval hull, int possible) {
      int signs =
          hull.isValid()
              ? possible
                  & ((hull.lower() < 0 ? BELOW : 0)
                      | (hull.contains(0) ? AT : 0)
                      | (hull.upper() > 0 ? ABOVE : 0))
              : possible;
      if (signs == 0) {
        return VOID;
      }
      Interval allowed =
          new Interval(
              (signs & BELOW) == 0 ? 0 : ANY.lower(), (signs & ABOVE) == 0 ? 0 : ANY.upper());
      return new Range(hull.isValid() ? hull.intersection(allowed) : allowed, signs);
    }

    boolean may(int sign) {
      return (signs & sign) != 0;
    }

    int mirrored() {
      return signs & AT | (may(BELOW) ? ABOVE : 0) | (may(ABOVE) ? BELOW : 0);
    }
  }

  private Signs(Map<String, Interval> values, boolean exact) {
    this.values = values;
    this.exact = exact;
  }

  /** Round-off counts as zero, and what is not zero is taken to be so only at isolated points. */
  public static Signs numerical(Map<String, Interval> values) {
    return new Signs(values, false);
  }

  /** Every answer holds for all the values, so that a proof may rest on it. */
  public static Signs exact(Map<String, Interval> values) {
    return new Signs(values, true);
  }

  /** {@link Sign#ZERO} says that it is not known to be strict. */
  public Sign of(Expr expression) {
    int signs = range(expression).signs();
    return signs == ABOVE ? Sign.POSITIVE : signs == BELOW ? Sign.NEGATIVE : Sign.ZERO;
  }

  public boolean isNonNegative(Expr expression) {
    return !range(expression).may(BELOW);
  }

  /** Whether it certainly has a value, and is continuous, for all values of its symbols. */
  public boolean isDefined(Expr expression) {
    return range(expression) != Range.VOID;
  }

  /** Whether it is zero for all values of its symbols. */
  public boolean isZero(Expr expression) {
    if (expression.isConstant()) {
      Estimate value = expression.value();
      return exact ? value.isExactlyZero() : value.isResolved() && value.sign() == Sign.ZERO;
    }
    return !of(expression).isStrict()
        && (exact ? Identity.isZero(expression) : Identity.isRoundOff(expression));
  }

  boolean isExact() {
    return exact;
  }

  boolean canDivideBy(Expr expression) {
    return exact ? of(expression).isStrict() : !isZero(expression);
  }

  boolean canTakeLogOf(Expr expression) {
    Sign sign = of(expression);
    return sign == Sign.POSITIVE || !exact && sign == Sign.ZERO && !isZero(expression);
  }

  /** False if it has no value, or may lack one at some of the given values. */
  boolean hasValue(Expr expression) {
    if (!exact) {
      return !expression.isConstant() || expression.value().isResolved();
    }
    return !values.keySet().containsAll(expression.symbols())
        || Program.enclose(expression, values).isValid();
  }

  /** Nothing for an exponent that is not one fixed number. */
  Optional<Order> exponent(Expr exponent) {
    if (!exact) {
      return Optional.of(exponent).filter(Expr::isConstant).map(n -> Order.of(n.value().value()));
    }
    return Program.enclose(exponent, values).isValid()
        ? Optional.of(Order.of(exponent, part -> Program.enclose(part, values)))
        : Optional.empty();
  }

  private Range range(Expr expression) {
    return expression.fold(
        (Expr node, Function<Expr, Range> known) -> {
          if (node.op().arity() == 0) {
            return leaf(node);
          }
          Range a = known.apply(node.left());
          Range b = known.apply(node.right());
          if (a == Range.VOID || b == Range.VOID || !isWithinDomain(node.op(), a, b)) {
            return Range.VOID;
          }
          boolean square = node.op() == Op.MUL && node.left() == node.right();
          return Range.of(
              square ? a.hull().square() : a.hull().apply(node.op(), b.hull()),
              possible(node.op(), a, b));
        });
  }

  private Range leaf(Expr node) {
    if (node.op() == Op.SYMBOL && !values.containsKey(node.name())) {
      return new Range(Interval.NON_NEGATIVE, ABOVE);
    }
    Estimate number = node.value();
    Interval hull =
        node.op() == Op.SYMBOL
            ? values.get(node.name())
            : exact || !number.isResolved()
                ? Interval.of(number)
                : new Interval(
                    number.value() - 4 * number.error(), number.value() + 4 * number.error());
    return hull.isValid() ? Range.of(hull, ALL) : Range.VOID;
  }

  private static boolean isWithinDomain(Op op, Range a, Range b) {
    return switch (op) {
      case DIV -> !b.may(AT);
      case LOG -> a.signs() == ABOVE;
      case SQRT -> !a.may(BELOW);
      case SIGN -> !a.may(AT);
      case TAN -> a.hull().apply(op).isValid();
      case POW ->
          b.hull().isWhole()
              ? !b.may(BELOW) || !a.may(AT)
              : !a.may(BELOW) && (b.signs() == ABOVE || !a.may(AT));
      default -> true;
    };
  }

  private static int possible(Op op, Range a, Range b) {
    return switch (op) {
      case ADD -> sum(a.signs(), b.signs());
      case SUB -> sum(a.signs(), b.mirrored());
      case MUL, DIV -> product(a, b);
      case POW -> a.signs() == ABOVE ? ABOVE : a.may(BELOW) ? ALL : AT | ABOVE;
      case MIN -> a.signs() == ABOVE && b.signs() == ABOVE ? ABOVE : ALL;
      case MAX -> a.signs() == ABOVE || b.signs() == ABOVE ? ABOVE : ALL;
      case NEG -> a.mirrored();
      case EXP, COSH, SECH -> ABOVE;
      case SQRT, ATAN, TANH, SINH -> a.signs();
      case ABS -> a.signs() & AT | (a.may(BELOW | ABOVE) ? ABOVE : 0);
      default -> ALL;
    };
  }

  private static int sum(int a, int b) {
    int either = (a | b) & ~AT;
    return either == (BELOW | ABOVE) ? ALL : either | a & b & AT;
  }

  private static int product(Range a, Range b) {
    return (a.signs() | b.signs()) & AT
        | (a.may(ABOVE) ? b.signs() : 0)
        | (a.may(BELOW) ? b.mirrored() : 0);
  }
}
