package org.trophos.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import org.trophos.document.Sheet;
import org.trophos.document.figure.Layer;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;
import org.trophos.model.Bounds;
import org.trophos.model.Model;

/**
 * What happens along the range of one parameter, for its slider.
 *
 * @param stretches they cover the range, from its lower end, if the model has regimes
 * @param ticks the bifurcations, from the lowest
 * @param diagram with the place of a model that differs only in this parameter
 */
public record Track(
    Interval range, List<Stretch> stretches, List<Tick> ticks, Function<Model, Sheet> diagram) {
  /** Where one regime holds. */
  public record Stretch(Interval range, String regime, Layer.Ink ink) {}

  /** A bifurcation. */
  public record Tick(double value, String kind) {}

  /** The range of a slider of which nothing is known yet. */
  public static Interval around(double value, Bounds bounds) {
    double reach = value == 0 ? 1 : 2 * Math.abs(value);
    return rounded(value > 0 ? value / 3 : value - reach, value + reach, bounds);
  }

  /** With short ends, a little further out, and within the bounds. */
  public static Interval rounded(double lower, double upper, Bounds bounds) {
    return new Interval(
        Math.max(bounds.lower(), -outward(-lower)), Math.min(bounds.upper(), outward(upper)));
  }

  private static double outward(double end) {
    double finite = Math.clamp(end, -Double.MAX_VALUE / 4, Double.MAX_VALUE / 4);
    return BigDecimal.valueOf(Numbers.round(finite, 12))
            .round(new MathContext(2, RoundingMode.CEILING))
            .doubleValue()
        + 0.0;
  }
}
