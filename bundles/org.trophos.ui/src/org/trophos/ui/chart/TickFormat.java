package org.trophos.ui.chart;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trophos.math.Numbers;

/** Labels ticks as numbers are written everywhere else, whatever the locale. */
@NonNullByDefault({})
final class TickFormat extends Format {
  private static final long serialVersionUID = 1L;
  private static final int DIGITS = 10;

  @Override
  public StringBuffer format(Object value, StringBuffer out, FieldPosition position) {
    return out.append(Numbers.format(((Number) value).doubleValue(), DIGITS));
  }

  @Override
  public Object parseObject(String text, ParsePosition position) {
    position.setIndex(text.length());
    return Numbers.parse(text).orElse(Double.NaN);
  }
}
