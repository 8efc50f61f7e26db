package org.trophos.ui.chart;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trophos.report.figure.Figure;

/** Labels ticks as numbers are written everywhere else, whatever the locale. */
@NonNullByDefault({})
final class TickFormat extends Format {
  private static final long serialVersionUID = 1L;
  private static final int DIGITS = 10;

  private double last;
  private final transient Supplier<Figure.Axis> axis;

  TickFormat(Supplier<Figure.Axis> axis) {
    this.axis = axis;
  }

  @Override
  public StringBuffer format(Object value, StringBuffer out, FieldPosition position) {
    last = ((Number) value).doubleValue();
    return out.append(axis.get().format(last, DIGITS));
  }

  /**
   * SWTChart reads each label back as soon as it is made, and drops one that differs from its
   * position.
   */
  @Override
  public Object parseObject(String text, ParsePosition position) {
    position.setIndex(text.length());
    return last;
  }
}
