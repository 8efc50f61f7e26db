package org.trophos.ui.editor.form;

import org.trophos.math.Numbers;
import org.trophos.model.Bounds;
import org.trophos.ui.Fields;

/** Maps a slider's positions to values: in ratios for a positive parameter, otherwise in steps. */
record SliderScale(double lower, double upper, boolean logarithmic, Bounds bounds) {
  private static final double RATIO = 5;
  private static final int DIGITS = 4;

  static SliderScale around(double value, Bounds bounds) {
    if (value > 0) {
      return new SliderScale(value / RATIO, value * RATIO, true, bounds);
    }
    double reach = value == 0 ? 1 : -2 * value;
    return new SliderScale(
        Math.max(bounds.lower(), value - reach),
        Math.min(bounds.upper(), value + reach),
        false,
        bounds);
  }

  /** False at the very ends too, so that a slider pushed there gets room to go on. */
  boolean isInside(double value) {
    double share = shareOf(value);
    return share > 0.002 && share < 0.998 || value == bounds.lower() && value == lower;
  }

  double valueAt(int position) {
    double share = (double) position / Fields.SLIDER_STEPS;
    double value =
        logarithmic ? lower * Math.pow(upper / lower, share) : lower + share * (upper - lower);
    return Math.clamp(
        Double.isFinite(value) ? Numbers.round(value, DIGITS) : lower,
        bounds.lower(),
        bounds.upper());
  }

  int positionOf(double value) {
    return (int) Math.round(Fields.SLIDER_STEPS * shareOf(value));
  }

  private double shareOf(double value) {
    return logarithmic
        ? Math.log(value / lower) / Math.log(upper / lower)
        : (value - lower) / (upper - lower);
  }
}
