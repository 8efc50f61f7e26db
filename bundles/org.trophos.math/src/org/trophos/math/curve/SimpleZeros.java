package org.trophos.math.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.trophos.math.Estimate;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Polynomial;
import org.trophos.math.expr.Quotient;
import org.trophos.math.limit.Signs;

/**
 * The positive zeros of a curve whose form shows where they can be, so that it need not be sampled.
 *
 * <p>A curve that is continuous for all x &gt; 0 has at most one zero between two turning points
 * (Rolle). If its slope has one sign it has no turning point. If it is a quotient of polynomials it
 * has the zeros of its numerator, whose turning points are the zeros of a lower polynomial.
 * Wherever a sign is lost in round-off there is no answer, and a {@link SignChart} must decide.
 */
public final class SimpleZeros {
  /** Any point serves to start from, but a round number is too often the zero itself. */
  private static final double ANYWHERE = 0.8314;

  private static final int MOST_REMEMBERED = 512;

  /** Along a diagram or across an atlas, most equations lack a varied parameter, and so recur. */
  private static final Map<Expr, List<Estimate>> REMEMBERED = new ConcurrentHashMap<>();

  private SimpleZeros() {}

  /** In order, each with the distance within which the curve is round-off. */
  public static Optional<List<Estimate>> of(Expr formula, String variable) {
    return Optional.ofNullable(REMEMBERED.get(formula))
        .or(
            () -> {
              Optional<List<Estimate>> zeros = of(new Curve(formula, variable));
              if (REMEMBERED.size() >= MOST_REMEMBERED) {
                REMEMBERED.clear();
              }
              zeros.ifPresent(found -> REMEMBERED.put(formula, found));
              return zeros;
            });
  }

  private static Optional<List<Estimate>> of(Curve curve) {
    Expr formula = curve.expression();
    if (formula.has(Op::isSwitch) || !Signs.NUMERICAL.isDefined(formula)) {
      return Optional.empty();
    }
    return ofQuotient(curve)
        .or(() -> isMonotone(curve) ? between(curve, curve, List.of()) : Optional.empty())
        .map(all -> all.stream().map(x -> Roots.withUncertainty(curve, x)).toList());
  }

  private static boolean isMonotone(Curve curve) {
    return Signs.NUMERICAL.of(curve.derivative().expression()).isStrict();
  }

  private static Optional<List<Double>> ofQuotient(Curve curve) {
    return Polynomial.of(Quotient.of(curve.expression()).top(), curve.variable())
        .flatMap(top -> ofPolynomial(curve, top));
  }

  /** Those of a curve that has the same zeros as a polynomial. */
  private static Optional<List<Double>> ofPolynomial(Curve curve, Polynomial polynomial) {
    Expr formula = polynomial.expression();
    Curve shape = formula == curve.expression() ? curve : curve.with(formula);
    if (polynomial.coefficients().size() <= 2) {
      return between(curve, shape, List.of());
    }
    Polynomial slope = polynomial.derivative();
    return ofPolynomial(curve.with(slope.expression()), slope)
        .flatMap(turns -> between(curve, shape, turns));
  }

  /** The shape has the zeros of the curve, and is monotone between the turns and beyond them. */
  private static Optional<List<Double>> between(Curve curve, Curve shape, List<Double> turns) {
    List<Double> marks = new ArrayList<>(turns.isEmpty() ? List.of(ANYWHERE) : turns);
    marks.addFirst(beyond(shape, marks.getFirst(), 0.5));
    marks.add(beyond(shape, marks.getLast(), 2));
    if (!marks.stream()
        .allMatch(x -> curve.at(x).sign().isStrict() && shape.at(x).sign().isStrict())) {
      return Optional.empty();
    }
    List<Double> zeros = new ArrayList<>();
    for (int k = 1; k < marks.size(); k++) {
      if (curve.at(marks.get(k - 1)).sign() != curve.at(marks.get(k)).sign()) {
        zeros.add(zero(curve, marks.get(k - 1), marks.get(k)));
      }
    }
    return Optional.of(zeros).filter(all -> all.stream().noneMatch(x -> x.isNaN()));
  }

  /** A point past which a monotone curve has no zero, as far as a {@link Grid} would look. */
  private static double beyond(Curve shape, double from, double firstFactor) {
    Estimate start = shape.at(from);
    double x = from;
    for (double factor = firstFactor; x > 1 / Grid.WIDEST && x < Grid.WIDEST; factor *= factor) {
      x = Math.clamp(x * factor, 1 / Grid.WIDEST, Grid.WIDEST);
      Estimate y = shape.at(x);
      if (y.sign() != start.sign() || y.compare(start) == start.sign()) {
        break;
      }
    }
    return x;
  }

  /** Brent's method is slow over many decades, so those are halved first. */
  private static double zero(Curve curve, double from, double to) {
    double lower = from;
    double upper = to;
    boolean rising = curve.at(lower).value() < 0;
    while (upper > 4 * lower) {
      double middle = Math.sqrt(lower) * Math.sqrt(upper);
      Estimate y = curve.at(middle);
      if (!y.isResolved()) {
        return Double.NaN;
      }
      if (y.value() < 0 == rising) {
        lower = middle;
      } else {
        upper = middle;
      }
    }
    double root = Roots.signChange(curve, lower, upper);
    // A stretch that is level to within round-off is no zero.
    return curve.at(root * (1 - Roots.FLAT_WIDTH / 2)).sign().isStrict()
            && curve.at(root * (1 + Roots.FLAT_WIDTH / 2)).sign().isStrict()
        ? root
        : Double.NaN;
  }
}
