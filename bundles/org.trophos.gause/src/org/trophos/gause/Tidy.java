package org.trophos.gause;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;

/**
 * Rewrites a formula for a reader: like terms collected, common factors taken out and cancelled. No
 * proof rests on it.
 */
final class Tidy {
  private static final int MOST_TERMS = 24;

  /** A number times whole powers of factors. */
  private record Term(double number, Map<Expr, Integer> powers) {
    Term times(Term other, int power) {
      Map<Expr, Integer> product = new LinkedHashMap<>(powers);
      other.powers.forEach((base, own) -> product.merge(base, own * power, Integer::sum));
      product.values().removeIf(own -> own == 0);
      return new Term(number * Math.pow(other.number, power), product);
    }

    Term negated() {
      return new Term(-number, powers);
    }
  }

  private static final Term ONE = new Term(1, Map.of());

  private final List<String> variables;

  private Tidy(List<String> variables) {
    this.variables = variables;
  }

  /** In a product, the parameters come before the variables. */
  static Expr of(Expr formula, List<String> variables) {
    Tidy tidy = new Tidy(variables);
    return formula.size() > 4 * FormulaPrinter.LARGEST_SHOWN
        ? formula
        : tidy.written(formula.fold(tidy::term));
  }

  private Term term(Expr node, Function<Expr, Term> done) {
    return switch (node.op()) {
      case CONSTANT -> new Term(node.value().value(), Map.of());
      case SYMBOL -> factor(node);
      case NEG -> done.apply(node.left()).negated();
      case MUL -> done.apply(node.left()).times(done.apply(node.right()), 1);
      case DIV -> done.apply(node.left()).times(done.apply(node.right()), -1);
      case ADD -> shortest(done.apply(node.left()), done.apply(node.right()));
      case SUB -> shortest(done.apply(node.left()), done.apply(node.right()).negated());
      default ->
          node.op() == Op.POW && isWhole(node.right())
              ? ONE.times(done.apply(node.left()), (int) node.right().value().value())
              : factor(
                  Expr.verbatim(
                      node.op(),
                      written(done.apply(node.left())),
                      written(done.apply(node.right()))));
    };
  }

  private static boolean isWhole(Expr node) {
    return node.value().value() % 1 == 0 && Math.abs(node.value().value()) < MOST_TERMS;
  }

  private static Term factor(Expr base) {
    return new Term(1, Map.of(base, 1));
  }

  /** The sum as it stands, or multiplied out if that makes it shorter. */
  private Term shortest(Term a, Term b) {
    Term kept =
        sum(
            Stream.of(a, b)
                .flatMap(
                    term ->
                        (term.powers.size() == 1 && Math.abs(term.number) == 1
                                ? opened(term)
                                : List.of(term))
                            .stream())
                .toList());
    Term opened = sum(Stream.of(a, b).flatMap(term -> opened(term).stream()).toList());
    return written(opened).size() < written(kept).size() ? opened : kept;
  }

  /** Multiplies out the brackets of a term, but not those within them. */
  private List<Term> opened(Term term) {
    List<Term> terms = List.of(new Term(term.number, Map.of()));
    for (Map.Entry<Expr, Integer> factor : term.powers.entrySet()) {
      List<Term> parts =
          factor.getValue() == 1
              ? summands(factor.getKey())
              : List.of(ONE.times(factor(factor.getKey()), factor.getValue()));
      terms =
          terms.stream()
              .flatMap(left -> parts.stream().map(right -> left.times(right, 1)))
              .toList();
      if (terms.size() > MOST_TERMS) {
        return List.of(term);
      }
    }
    return terms;
  }

  /** Reads back what {@link #sum} has written. */
  private static List<Term> summands(Expr sum) {
    List<Term> terms = new ArrayList<>();
    Expr rest = sum;
    for (; rest.op() == Op.ADD || rest.op() == Op.SUB; rest = rest.left()) {
      terms.addFirst(rest.op() == Op.ADD ? product(rest.right()) : product(rest.right()).negated());
    }
    terms.addFirst(product(rest));
    return terms;
  }

  private static Term product(Expr node) {
    return switch (node.op()) {
      case CONSTANT -> new Term(node.value().value(), Map.of());
      case MUL, DIV ->
          product(node.left()).times(product(node.right()), node.op() == Op.MUL ? 1 : -1);
      case POW ->
          isWhole(node.right())
              ? ONE.times(product(node.left()), (int) node.right().value().value())
              : factor(node);
      default -> factor(node);
    };
  }

  private Term sum(List<Term> given) {
    Map<Map<Expr, Integer>, Double> like = new LinkedHashMap<>();
    given.forEach(term -> like.merge(term.powers, term.number, Double::sum));
    like.values().removeIf(number -> number == 0);
    List<Term> terms =
        like.entrySet().stream()
            .map(e -> new Term(e.getValue(), e.getKey()))
            .sorted(Comparator.comparing(term -> term.number < 0))
            .toList();
    if (terms.size() < 2) {
      return terms.isEmpty() ? new Term(0, Map.of()) : terms.getFirst();
    }
    Term common = common(terms);
    Expr sum = written(terms.getFirst().times(common, -1));
    for (Term term : terms.subList(1, terms.size())) {
      Term rest = term.times(common, -1);
      sum =
          Expr.verbatim(
              rest.number < 0 ? Op.SUB : Op.ADD,
              sum,
              written(rest.number < 0 ? rest.negated() : rest));
    }
    return common.times(factor(sum), 1);
  }

  private static Term common(List<Term> terms) {
    Term first = terms.getFirst();
    Map<Expr, Integer> shared = new LinkedHashMap<>(first.powers);
    for (Term term : terms) {
      shared.replaceAll(
          (base, power) -> {
            int other = term.powers.getOrDefault(base, 0);
            return power > 0 ? Math.clamp(other, 0, power) : Math.clamp(other, power, 0);
          });
    }
    shared.values().removeIf(power -> power == 0);
    boolean alike =
        terms.stream().allMatch(term -> Math.abs(term.number) == Math.abs(first.number));
    return new Term(alike ? first.number : Math.signum(first.number), shared);
  }

  private Expr written(Term term) {
    double size = Math.abs(term.number);
    // x/3 reads better than 0.333333·x.
    boolean divides = size < 1 && !term.powers.isEmpty() && Numbers.round(size, 4) != size;
    Expr top = side(term, 1, divides ? 1 : size);
    Expr bottom = side(term, -1, divides ? 1 / size : 1);
    Expr quotient = bottom == Expr.ONE ? top : Expr.verbatim(Op.DIV, top, bottom);
    return term.number < 0 ? Expr.verbatim(Op.NEG, quotient) : quotient;
  }

  private Expr side(Term term, int sign, double number) {
    return Stream.concat(
            Stream.of(Expr.constant(number)).filter(any -> number != 1),
            term.powers.entrySet().stream()
                .filter(e -> sign * e.getValue() > 0)
                .sorted(
                    Comparator.comparingInt(
                        e ->
                            e.getKey().op() != Op.SYMBOL
                                ? 2
                                : variables.contains(e.getKey().name()) ? 1 : 0))
                .map(e -> e.getKey().apply(Op.POW, Expr.constant(sign * e.getValue()))))
        .reduce((left, right) -> Expr.verbatim(Op.MUL, left, right))
        .orElse(Expr.ONE);
  }
}
