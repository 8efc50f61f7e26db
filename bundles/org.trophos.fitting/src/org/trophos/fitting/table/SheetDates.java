package org.trophos.fitting.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Writes dates and times as ISO 8601 does. A workbook has them as days, told by their formats. */
final class SheetDates {
  private static final int DAY = 86_400;
  private static final double LAST_DAY = 2_958_465;

  /** Quoted and escaped text, padding, and brackets other than those of elapsed time. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|e[-+]");

  private final LocalDateTime epoch;
  private final boolean from1904;
  private final Map<Integer, Kind> kinds = new HashMap<>();

  private enum Kind {
    NUMBER,
    DATE,
    TIME
  }

  SheetDates(boolean from1904) {
    this.from1904 = from1904;
    epoch = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  /** Nothing if the format is that of a number. */
  Optional<String> text(double days, @Nullable Integer id, @Nullable String format) {
    Kind kind = id == null ? Kind.NUMBER : kinds.computeIfAbsent(id, first -> kind(first, format));
    if (kind == Kind.NUMBER || days < 0 && kind == Kind.TIME || Math.abs(days) > LAST_DAY) {
      return Optional.empty();
    }
    long seconds = Math.round(days * DAY);
    // A time of day may have a date that its format hides; elapsed time stays below a few years.
    if (kind == Kind.TIME && days < 10_000) {
      return Optional.of(
          String.format(
              Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60));
    }
    // Excel counts a 29 February 1900.
    LocalDateTime time =
        epoch.plusSeconds(seconds).plusDays(!from1904 && days >= 1 && days < 60 ? 1 : 0);
    return Optional.of(
        seconds % DAY == 0
            ? time.toLocalDate().toString()
            : time.toLocalDate() + " " + DateTimeFormatter.ISO_LOCAL_TIME.format(time));
  }

  private static Kind kind(int id, @Nullable String format) {
    if (format == null || format.isEmpty()) {
      return builtIn(id);
    }
    String codes = LITERAL.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean clock = codes.contains("h") || codes.contains("s");
    if (codes.contains("y")
        || codes.contains("d")
        || codes.contains("m") && !clock && !codes.contains("[")) {
      return Kind.DATE;
    }
    return clock || codes.contains("[") ? Kind.TIME : Kind.NUMBER;
  }

  /** The formats of ECMA-376 that a file need not spell out. */
  private static Kind builtIn(int id) {
    return switch (id) {
      case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58 ->
          Kind.DATE;
      case 18, 19, 20, 21, 32, 33, 45, 46, 47 -> Kind.TIME;
      default -> Kind.NUMBER;
    };
  }
}
