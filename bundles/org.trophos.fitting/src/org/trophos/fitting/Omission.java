package org.trophos.fitting;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The rows of a table that were left out for one reason.
 *
 * @param lines those of the rows, or of the first {@link #MOST_LISTED}
 */
public record Omission(Reason reason, int rows, List<Integer> lines) {
  public static final int MOST_LISTED = 100_000;

  private static final int LINES_NAMED = 12;

  /** Why a row is no trial. */
  public enum Reason {
    INCOMPLETE("for lack of a value, time or predator"),
    COMMENTED_OUT("as commented out"),
    SUMMARY("as a total, mean or other summary"),
    ABOVE_HEADER("as part of the notes above the header");

    private final String words;

    Reason(String words) {
      this.words = words;
    }
  }

  String sentence() {
    return (rows == 1 ? "1 row was" : rows + " rows were")
        + " skipped "
        + reason.words
        + ": line "
        + lines.stream().limit(LINES_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
        + (rows > LINES_NAMED ? ", …" : ".");
  }
}
