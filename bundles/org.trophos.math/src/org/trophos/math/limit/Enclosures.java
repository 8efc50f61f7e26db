package org.trophos.math.limit;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;
import org.trophos.math.expr.Program;
import org.trophos.math.interval.Interval;

/**
 * Encloses a formula on a box that touches the boundary, where it may read 0/0. A valid result
 * shows that the formula has a limit, along all paths at once, where the small variables are zero.
 */
public final class Enclosures {
  private static final int MOST_BOUNDS = 16;

  private final Map<String, Interval> box;
  private final List<String> small;
  private final Signs signs;
  private final Map<Expr, Interval> known = new HashMap<>();

  /**
   * Monomials in the small variables, each given by its exponents.
   *
   * @param above the size of the formula is at most a multiple of each of these
   * @param below and at least a multiple of each of these
   * @param sign its sign where the small variables are positive, if that is known
   */
  private record Bounds(List<List<Interval>> above, List<List<Interval>> below, Sign sign) {
    static final Bounds NONE = new Bounds(List.of(), List.of(), Sign.ZERO);

    Bounds negate() {
      return new Bounds(above, below, sign.opposite());
    }
  }

  /** The small variables are those whose intervals begin at 0. They must end below 1. */
  public Enclosures(Map<String, Interval> box, List<String> small) {
    this.box = box;
    this.small = small;
    signs = Signs.exact(box);
  }

  /** Encloses the values where the small variables are zero. */
  public Interval of(Expr formula) {
    Interval whole = Program.enclose(formula, box);
    if (whole.isValid() || small.isEmpty() || formula.size() > 20 * FormulaPrinter.LARGEST_SHOWN) {
      return whole;
    }
    if (!known.containsKey(formula)) {
      known.put(formula, singular(formula));
    }
    return known.get(formula);
  }

  private Interval singular(Expr formula) {
    for (String name : small.stream().filter(formula::dependsOn).toList()) {
      Limit limit = Limit.bySeries(formula, name, signs);
      Interval value = limit.isFinite() ? Program.enclose(limit.value(), box) : Interval.INVALID;
      if (value.isValid()) {
        return value;
      }
    }
    // A monomial that has no negative exponent, and a positive one, tends to 0 along every path.
    if (formula.fold(this::bounds).above().stream()
        .anyMatch(
            powers ->
                powers.stream().allMatch(p -> p.lower() >= 0)
                    && powers.stream().anyMatch(p -> p.lower() > 0))) {
      return Interval.ZERO;
    }
    return Set.of(Op.ADD, Op.SUB, Op.MUL, Op.DIV, Op.NEG).contains(formula.op())
        ? of(formula.left()).apply(formula.op(), of(formula.right()))
        : Interval.INVALID;
  }

  private Bounds bounds(Expr node, Function<Expr, Bounds> parts) {
    if (small.contains(node.name())) {
      List<List<Interval>> itself =
          List.of(
              small.stream()
                  .map(name -> name.equals(node.name()) ? Interval.ONE : Interval.ZERO)
                  .toList());
      return new Bounds(itself, itself, Sign.POSITIVE);
    }
    List<List<Interval>> one = List.of(Collections.nCopies(small.size(), Interval.ZERO));
    Interval range = Program.enclose(node, box);
    boolean finite = Double.isFinite(range.upper() - range.lower());
    if (finite && range.sign().isStrict()) {
      return new Bounds(one, one, range.sign());
    }
    Bounds found =
        node.op().arity() == 0
            ? Bounds.NONE
            : combine(node, parts.apply(node.left()), parts.apply(node.right()), one);
    return finite && found.above().isEmpty() ? new Bounds(one, found.below(), found.sign()) : found;
  }

  private Bounds combine(Expr node, Bounds a, Bounds b, List<List<Interval>> one) {
    Sign product =
        a.sign() == Sign.NEGATIVE
            ? b.sign().opposite()
            : a.sign() == Sign.POSITIVE ? b.sign() : Sign.ZERO;
    return switch (node.op()) {
      case ADD -> sum(a, b);
      case SUB -> sum(a, b.negate());
      case NEG -> a.negate();
      case MUL ->
          new Bounds(
              pairs(a.above(), b.above(), Op.ADD), pairs(a.below(), b.below(), Op.ADD), product);
      case DIV ->
          new Bounds(
              pairs(a.above(), b.below(), Op.SUB), pairs(a.below(), b.above(), Op.SUB), product);
      case POW -> power(a, Program.enclose(node.right(), box));
      case SQRT -> power(a, Interval.point(0.5));
      case EXP -> new Bounds(a.sign() == Sign.NEGATIVE ? one : List.of(), List.of(), Sign.POSITIVE);
      case ATAN, TANH, SIN, COS -> new Bounds(one, List.of(), Sign.ZERO);
      default -> Bounds.NONE;
    };
  }

  /** Terms of one sign cannot cancel, so their sum is as large as either. */
  private static Bounds sum(Bounds a, Bounds b) {
    boolean alike = a.sign().isStrict() && a.sign() == b.sign();
    return new Bounds(
        pairs(a.above(), b.above(), Op.MIN),
        alike
            ? Stream.concat(a.below().stream(), b.below().stream()).limit(MOST_BOUNDS).toList()
            : List.of(),
        alike ? a.sign() : Sign.ZERO);
  }

  private Bounds power(Bounds a, Interval exponent) {
    List<List<Interval>> factor = List.of(Collections.nCopies(small.size(), exponent));
    if (a.sign() != Sign.POSITIVE || !exponent.sign().isStrict()) {
      return Bounds.NONE;
    }
    boolean rising = exponent.sign() == Sign.POSITIVE;
    return new Bounds(
        pairs(rising ? a.above() : a.below(), factor, Op.MUL),
        pairs(rising ? a.below() : a.above(), factor, Op.MUL),
        Sign.POSITIVE);
  }

  private static List<List<Interval>> pairs(
      List<List<Interval>> first, List<List<Interval>> second, Op op) {
    return first.stream()
        .flatMap(
            a ->
                second.stream()
                    .map(
                        b ->
                            IntStream.range(0, a.size())
                                .mapToObj(i -> a.get(i).apply(op, b.get(i)))
                                .toList()))
        .distinct()
        .limit(MOST_BOUNDS)
        .toList();
  }
}
