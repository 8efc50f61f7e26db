package org.trophos.export;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trophos.math.Numbers;

/** The size of an exported figure with all its plots, in points. */
public record FigureSize(double width, double height) {
  /** A pixel is a dot of the PNG, which has 300 to the inch. */
  private static final Map<String, Double> POINTS =
      Map.of("mm", 72 / 25.4, "cm", 72 / 2.54, "in", 72.0, "pt", 1.0, "px", 72 / 300.0);

  private static final Pattern FORM =
      Pattern.compile("([\\d.,]+)\\s*[x×]\\s*([\\d.,]+)\\s*(mm|cm|in|pt|px)");

  /** Below these, in millimetres, a plot's labels would leave no room for its curves. */
  private static final int LEAST_WIDTH = 60;

  private static final int LEAST_HEIGHT = 45;
  private static final int LONGEST = 1200;
  private static final double ROUND_OFF = 1e-6;
  private static final FigureSize PLOT = new FigureSize(440, 310);

  /** Two plots to a row. */
  public static FigureSize usual(int plots) {
    return new FigureSize(PLOT.width * Math.min(plots, 2), PLOT.height * Math.ceilDiv(plots, 2));
  }

  /**
   * Reads a size such as {@code 120x80mm}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static FigureSize parse(String text) {
    Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()
        || Numbers.parse(parts.group(1)).isEmpty()
        || Numbers.parse(parts.group(2)).isEmpty()) {
      throw new IllegalArgumentException(
          "give the width, the height and a unit (mm, cm, in, pt or px), as in 120x80mm");
    }
    double unit = POINTS.getOrDefault(parts.group(3), 1.0);
    FigureSize size =
        new FigureSize(
            unit * Numbers.parse(parts.group(1)).orElseThrow(),
            unit * Numbers.parse(parts.group(2)).orElseThrow());
    if (size.columns(1).isEmpty()
        || millimetres(Math.max(size.width, size.height)) > LONGEST + ROUND_OFF) {
      throw new IllegalArgumentException(
          "a figure takes from "
              + LEAST_WIDTH
              + "x"
              + LEAST_HEIGHT
              + "mm to "
              + LONGEST
              + "x"
              + LONGEST
              + "mm");
    }
    return size;
  }

  /** Why so many plots do not fit, if they do not. */
  public Optional<String> objection(int plots) {
    return columns(plots).isPresent()
        ? Optional.empty()
        : Optional.of(
            this
                + " is too small for "
                + plots
                + " plots, each of which needs "
                + LEAST_WIDTH
                + "x"
                + LEAST_HEIGHT
                + "mm");
  }

  /** As {@link #parse} reads it, to the nearest millimetre. */
  @Override
  public String toString() {
    return Math.round(millimetres(width)) + "x" + Math.round(millimetres(height)) + "mm";
  }

  /** The plots in a row that leave each nearest to its usual shape; none if they cannot fit. */
  Optional<Integer> columns(int plots) {
    return IntStream.rangeClosed(1, plots)
        .filter(
            columns ->
                millimetres(width / columns) > LEAST_WIDTH - ROUND_OFF
                    && millimetres(height / Math.ceilDiv(plots, columns))
                        > LEAST_HEIGHT - ROUND_OFF)
        .boxed()
        .max(
            Comparator.comparingDouble(
                columns ->
                    Math.min(
                        width / columns / PLOT.width,
                        height / Math.ceilDiv(plots, columns) / PLOT.height)));
  }

  private static double millimetres(double points) {
    return points * 25.4 / 72;
  }
}
