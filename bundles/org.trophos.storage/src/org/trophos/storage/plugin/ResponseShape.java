package org.trophos.storage.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trophos.document.figure.Curves;
import org.trophos.document.figure.Figure;
import org.trophos.math.Cancellation;
import org.trophos.math.Estimate;
import org.trophos.math.Numbers;
import org.trophos.math.Sign;
import org.trophos.math.curve.Curve;
import org.trophos.math.curve.Grid;
import org.trophos.math.curve.SignChart;
import org.trophos.math.expr.Expr;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.response.Response;

/**
 * The shape of a response at its default parameters and one predator, from sampling.
 *
 * @param type Holling's type, from "I" to "IV"; empty if it has none
 * @param reach a prey density up to which a plot shows the shape
 */
public record ResponseShape(
    Curve curve,
    String type,
    boolean startsAtZero,
    boolean monotone,
    boolean concave,
    boolean bounded,
    double reach,
    boolean needsPredator) {
  private static final double RANGE = 1e12;

  public static ResponseShape of(Response response) {
    Expr x = Expr.symbol(Response.PREY);
    Map<String, Expr> values = new HashMap<>(Map.of(FormulaParser.PI, Expr.constant(Math.PI)));
    values.put(Response.PREDATOR, Expr.ONE);
    response.parameters().forEach(p -> values.put(p.name(), Expr.constant(p.typical())));
    Curve q = new Curve(response.expression().substitute(values), Response.PREY);
    Grid grid = Grid.over(List.of(q), 1 / RANGE / RANGE, RANGE * RANGE, 0, Cancellation.NEVER);
    List<Sign> slopes = signs(q.derivative(), grid);
    List<Sign> bends = signs(q.derivative().derivative(), grid);
    boolean startsAtZero = q.limitAtZero().isResolved() && q.limitAtZero().sign() == Sign.ZERO;
    boolean monotone = slopes.equals(List.of(Sign.POSITIVE));
    boolean bounded = isBounded(q, x) && staysFinite(q, grid);
    boolean concave = slopeNeverRises(q.derivative(), grid) && !slopes.contains(Sign.UNDEFINED);
    String type = "";
    if (startsAtZero && monotone && concave) {
      type = bends.isEmpty() ? "I" : bounded ? "II" : "";
    } else if (startsAtZero && monotone && bounded) {
      type = "III";
    } else if (startsAtZero && bounded && slopes.equals(List.of(Sign.POSITIVE, Sign.NEGATIVE))) {
      type = "IV";
    }
    return new ResponseShape(
        q,
        type,
        startsAtZero,
        monotone,
        concave,
        bounded,
        reach(q, grid, bounded),
        response.needsPredator());
  }

  /** One sentence. */
  public String describe() {
    return (type.isEmpty() ? "No Holling type" : "Holling type " + type)
        + (needsPredator ? " at y = 1" : "")
        + ": q(0) "
        + (startsAtZero ? "=" : "≠")
        + " 0, "
        + (monotone ? "" : "not ")
        + "monotone, "
        + (concave ? "" : "not ")
        + "concave, "
        + (bounded ? "" : "not ")
        + "bounded.";
  }

  public Figure figure() {
    return Curves.figure(curve, "q", reach);
  }

  /** The signs from left to right, without flat stretches or repeats. */
  private static List<Sign> signs(Curve curve, Grid grid) {
    List<Sign> signs = new ArrayList<>();
    for (SignChart.Stretch stretch : SignChart.of(curve, grid).stretches()) {
      if (stretch.sign() != Sign.ZERO && (signs.isEmpty() || signs.getLast() != stretch.sign())) {
        signs.add(stretch.sign());
      }
    }
    return signs;
  }

  /** Slopes are compared, because a kink hides from the second derivative. */
  private static boolean slopeNeverRises(Curve slope, Grid grid) {
    List<Estimate> slopes =
        Arrays.stream(grid.withTurningPoints(slope).points())
            .mapToObj(slope::at)
            .filter(Estimate::isResolved)
            .toList();
    return IntStream.range(1, slopes.size())
        .noneMatch(i -> slopes.get(i).compare(slopes.get(i - 1)) == Sign.POSITIVE);
  }

  private static boolean isBounded(Curve q, Expr x) {
    Estimate limit =
        q.with(q.expression().substitute(Response.PREY, Expr.ONE.over(x))).limitAtZero();
    boolean known = Double.isFinite(limit.error());
    return known
        ? Double.isFinite(limit.value())
        : Math.abs(q.value(RANGE * RANGE)) <= 1.01 * Math.abs(q.value(RANGE));
  }

  /** A pole shows as a huge value beside a landmark. */
  private static boolean staysFinite(Curve q, Grid grid) {
    return q.limitAtZero().isResolved()
        && Arrays.stream(grid.landmarks())
            .noneMatch(
                x -> Math.abs(q.value(x * (1 + 1e-10))) > 1e4 * Math.abs(q.value(x * (1 + 1e-5))));
  }

  private static double reach(Curve q, Grid grid, boolean bounded) {
    double top =
        Arrays.stream(grid.points()).map(q::value).filter(Double::isFinite).max().orElse(0);
    double half =
        Arrays.stream(grid.points()).filter(x -> q.value(x) >= top / 2).findFirst().orElse(0);
    return bounded && half > grid.lower() ? Numbers.round(6 * half, 1) : 5;
  }
}
