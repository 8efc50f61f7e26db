package org.trophos.ui.slider;

import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;

/** Lays a range out from 0 to 1: evenly, or by ratios if it covers many. */
record SliderScale(Interval range) {
  private static final double MANY = 30;

  /** Enough to tell neighbouring pixels apart. */
  private static final int DIGITS = 3;

  double valueAt(double share) {
    double part = Math.clamp(share, 0, 1);
    double width = range.upper() - range.lower();
    double value =
        isGeometric()
            ? range.lower() * Math.pow(range.upper() / range.lower(), part)
            : range.lower() + part * width;
    double resolution = isGeometric() ? value : width;
    int digits =
        DIGITS + (int) Math.ceil(Math.log10(Math.max(Math.abs(value) / resolution, 0.1)) + 0.3);
    return Math.clamp(Numbers.round(value, Math.min(digits, 15)), range.lower(), range.upper());
  }

  double shareOf(double value) {
    double within = Math.clamp(value, range.lower(), range.upper());
    return isGeometric()
        ? Math.log(within / range.lower()) / Math.log(range.upper() / range.lower())
        : (within - range.lower()) / (range.upper() - range.lower());
  }

  private boolean isGeometric() {
    return range.lower() > 0 && range.upper() > MANY * range.lower();
  }
}
