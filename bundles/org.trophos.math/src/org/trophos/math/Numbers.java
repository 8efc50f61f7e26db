package org.trophos.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes and reads numbers the same way in every locale. */
public final class Numbers {
  private static final int DIGITS = 6;
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");

  private Numbers() {}

  /** Six significant digits, for reading. */
  public static String format(double value) {
    return format(value, DIGITS);
  }

  public static String format(double value, int digits) {
    if (Double.isNaN(value)) {
      return "undefined";
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "∞" : "−∞";
    }
    String text = write(rounded(value, digits));
    return value < 0 ? "−" + text.substring(1) : text;
  }

  /** Shows as 0 what cannot be told from it. */
  public static String format(Estimate number) {
    return number.isResolved() && number.sign() == Sign.ZERO ? "0" : format(number.value());
  }

  /** The shortest text that reads back as the same finite number, for files. */
  public static String literal(double value) {
    return write(BigDecimal.valueOf(value));
  }

  /** Reads a finite number as it is typed into a field, with a decimal point or comma. */
  public static OptionalDouble parse(String typed) {
    String text = typed.strip().replace('−', '-');
    if (!DECIMAL.matcher(text).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(text.replace(',', '.'));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** The number nearest to a finite one that has only so many significant digits. */
  public static double round(double value, int digits) {
    return rounded(value, digits).doubleValue();
  }

  /** The shortest decimal in the middle half of a finite range. */
  public static double between(double lower, double upper) {
    double middle = lower / 2 + upper / 2;
    for (int digits = 1; digits < 17 && Double.isFinite(middle); digits++) {
      double rounded = round(middle, digits);
      if (Math.abs(rounded - middle) <= (upper - lower) / 4) {
        return rounded;
      }
    }
    return middle;
  }

  public static String subscript(int number) {
    return respelt(number, "₀₁₂₃₄₅₆₇₈₉");
  }

  public static String superscript(int number) {
    return respelt(number, "⁰¹²³⁴⁵⁶⁷⁸⁹");
  }

  private static String respelt(int number, String digits) {
    return Integer.toString(number)
        .chars()
        .mapToObj(c -> String.valueOf(digits.charAt(c - '0')))
        .collect(Collectors.joining());
  }

  private static BigDecimal rounded(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits));
  }

  private static String write(BigDecimal number) {
    BigDecimal shortest = number.stripTrailingZeros();
    int exponent = shortest.precision() - shortest.scale() - 1;
    if (exponent >= -4 && exponent < 7) {
      return shortest.toPlainString();
    }
    return shortest.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
