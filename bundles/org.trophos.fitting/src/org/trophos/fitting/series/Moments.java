package org.trophos.fitting.series;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophos.fitting.table.DataException;
import org.trophos.model.formula.Spelling;

/** Reads a column of dates as days, or one of clock readings as hours. */
final class Moments {
  private static final String CLOCK = "(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?";
  private static final Pattern ELAPSED = Pattern.compile(CLOCK);
  private static final Pattern TIMED =
      Pattern.compile("(?i)(.*?\\d)(?:T|,? +)" + CLOCK + " ?([AP]M)?(Z|UTC|[+-]\\d\\d:?\\d\\d)?");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})([-/.])(\\d\\d?)\\2(\\d\\d?)|(\\d{4})-(\\d\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
  private static final Pattern NAMED =
      Pattern.compile(
          "(?:(\\d\\d?)\\.?[- ]?(\\p{Alpha}{3,9})\\.?|(\\p{Alpha}{3,9})\\.? (\\d\\d?)),?[- ]?(\\d{4}|\\d\\d)");

  /** As POSIX reads a year of two digits. */
  private static final int FIRST_SHORT_YEAR = 69;

  private final boolean dayFirst;

  private Moments(boolean dayFirst) {
    this.dayFirst = dayFirst;
  }

  /** With the order of day and month in which all the cells are dates. */
  static Moments of(List<String> cells, List<Integer> lines) throws DataException {
    Moments dayFirst = new Moments(true);
    Moments monthFirst = new Moments(false);
    long byDay = cells.stream().filter(cell -> Double.isNaN(dayFirst.days(cell))).count();
    long byMonth = cells.stream().filter(cell -> Double.isNaN(monthFirst.days(cell))).count();
    for (int i = 0; i < cells.size() && byDay + byMonth == 0; i++) {
      String cell = cells.get(i);
      // Nobody writes the month first with points.
      if (dayFirst.days(cell) != monthFirst.days(cell) && !cell.matches("\\d+\\..*")) {
        throw new DataException(
            lines.get(i),
            Spelling.quote(cell)
                + " may have the day or the month first, and no other date shows which; write the dates as 2024-03-01");
      }
    }
    return byDay <= byMonth ? dayFirst : monthFirst;
  }

  static boolean isDate(String cell) {
    return !Double.isNaN(new Moments(true).days(cell))
        || !Double.isNaN(new Moments(false).days(cell));
  }

  /** Of a reading such as 36:30:00; NaN if it is none. */
  static double hours(String cell) {
    Matcher clock = ELAPSED.matcher(cell);
    return clock.matches() ? hours(clock, 1) : Double.NaN;
  }

  /** Since 1970; NaN if it is no date. */
  double days(String cell) {
    Matcher timed = TIMED.matcher(cell);
    try {
      if (!timed.matches()) {
        return day(cell);
      }
      double hours = hours(timed, 2);
      if (timed.group(5) != null) {
        hours =
            hours >= 13
                ? Double.NaN
                : hours % 12 + (timed.group(5).equalsIgnoreCase("PM") ? 12 : 0);
      }
      String zone = Objects.requireNonNullElse(timed.group(6), "Z");
      double offset = zone.length() > 3 ? ZoneOffset.of(zone).getTotalSeconds() / 3600.0 : 0;
      return hours > 24 ? Double.NaN : day(timed.group(1)) + (hours - offset) / 24;
    } catch (DateTimeException noSuchDay) {
      return Double.NaN;
    }
  }

  private double day(String cell) {
    Matcher date = YEAR_FIRST.matcher(cell);
    if (date.matches()) {
      return date.group(1) == null
          ? day(date.group(5), number(date, 6), 1)
          : day(date.group(1), number(date, 3), number(date, 4));
    }
    if (date.usePattern(YEAR_LAST).matches()) {
      return day(date.group(4), number(date, dayFirst ? 3 : 1), number(date, dayFirst ? 1 : 3));
    }
    if (date.usePattern(NAMED).matches()) {
      boolean leading = date.group(1) != null;
      String name = date.group(leading ? 2 : 3).toUpperCase(Locale.ROOT);
      for (Month month : Month.values()) {
        if (month.name().startsWith(name)) {
          return day(date.group(5), month.getValue(), number(date, leading ? 1 : 4));
        }
      }
    }
    return Double.NaN;
  }

  private static double day(String written, int month, int day) {
    int year = Integer.parseInt(written);
    int century = written.length() > 2 ? 0 : year >= FIRST_SHORT_YEAR ? 1900 : 2000;
    return LocalDate.of(century + year, month, day).toEpochDay();
  }

  private static double hours(Matcher clock, int first) {
    String seconds = Objects.requireNonNullElse(clock.group(first + 2), "0");
    return number(clock, first)
        + number(clock, first + 1) / 60.0
        + Double.parseDouble(seconds.replace(',', '.')) / 3600;
  }

  private static int number(Matcher found, int group) {
    return Integer.parseInt(found.group(group));
  }
}
