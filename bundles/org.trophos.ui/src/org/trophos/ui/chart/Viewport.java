package org.trophos.ui.chart;

import org.trophos.document.figure.Figure;

/** The part of a figure that is in view. */
record Viewport(Figure.Axis x, Figure.Axis y) {
  private static final double NARROWEST = 1e-9;

  /** Scales both ranges about a point. */
  Viewport zoomed(double factor, double aboutX, double aboutY) {
    return new Viewport(scaled(x, factor, aboutX), scaled(y, factor, aboutY));
  }

  Viewport zoomed(double factor) {
    return zoomed(factor, (x.lower() + x.upper()) / 2, (y.lower() + y.upper()) / 2);
  }

  /** Moves by shares of the width and of the height. */
  Viewport moved(double right, double up) {
    return new Viewport(shifted(x, right), shifted(y, up));
  }

  /** The same part of a figure, which keeps the names of its axes. */
  Figure of(Figure figure) {
    return new Figure(
        figure.x().between(x.lower(), x.upper()),
        figure.y().between(y.lower(), y.upper()),
        figure.layers());
  }

  boolean isDrawable() {
    return isDrawable(x) && isDrawable(y);
  }

  private static boolean isDrawable(Figure.Axis axis) {
    double width = axis.upper() - axis.lower();
    return width < 1e100 && width > Math.max(1e-100, NARROWEST * Math.abs(axis.upper()));
  }

  private static Figure.Axis scaled(Figure.Axis axis, double factor, double about) {
    return axis.between(
        about + factor * (axis.lower() - about), about + factor * (axis.upper() - about));
  }

  private static Figure.Axis shifted(Figure.Axis axis, double share) {
    double shift = share * (axis.upper() - axis.lower());
    return axis.between(axis.lower() + shift, axis.upper() + shift);
  }
}
