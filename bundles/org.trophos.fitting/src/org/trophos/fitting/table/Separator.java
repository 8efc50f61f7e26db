package org.trophos.fitting.table;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** What divides the cells of a row, in order of preference. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  SPACE(' ');

  private static final int SAMPLE = 50_000;
  private static final int FEWEST_LINES = 20;
  private static final int LARGEST_SAMPLE = 2_000_000;

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /**
   * The one that gives the most rows of numbers, and among those the fewest cells that are not
   * numbers.
   */
  static Separator of(TableText text) throws DataException {
    TableText sample = sample(text);
    Separator best = COMMA;
    double highest = 0;
    for (Separator candidate : values()) {
      double score = candidate.score(sample);
      // Tabs are blanks too, so spaces must do better than they by a whole row.
      if ((candidate == SPACE && best == TAB ? Math.floor(score) : score) > highest) {
        best = candidate;
        highest = score;
      }
    }
    return best;
  }

  boolean divides(char c) {
    return c == mark || this == SPACE && c == '\t';
  }

  private double score(TableText sample) throws DataException {
    int full = 0;
    int partial = 0;
    double purity = 0;
    Map<Integer, Integer> widths = new HashMap<>();
    try (RowReader reader = RowReader.lenient(sample, this)) {
      while (reader.advance()) {
        Row row = reader.row();
        int numbers = row.numbers();
        // Spaces would make a row of the last line of a quoted cell.
        boolean tail =
            this == SPACE
                && row.cells().stream().anyMatch(cell -> cell.length() > 1 && cell.endsWith("\""));
        if (numbers > 1 && !row.isComment() && !tail) {
          full++;
          widths.merge(row.width(), 1, Integer::sum);
          purity += (double) numbers / row.filled();
        } else if (numbers > 0 && row.cells().size() > 1) {
          partial++;
        }
      }
    }
    if (full == 0) {
      // The first rows may all lack a value.
      return partial / (partial + 1.0);
    }
    // Spaces leave no empty cells, so they divide only rows of one width.
    return (this == SPACE ? Collections.max(widths.values()) : full) + purity / full / 2;
  }

  /** The start of the text, with enough rows in it however long they or the notes above are. */
  private static TableText sample(TableText text) throws DataException {
    StringBuilder sample = new StringBuilder();
    int length = 0;
    int count = 0;
    try (Lines lines = text.lines()) {
      while ((length < SAMPLE || count < FEWEST_LINES)
          && (sample.length() < LARGEST_SAMPLE || count < 3 && lines.number() < FEWEST_LINES)
          && lines.has(0)) {
        String line = lines.get(0);
        sample.append(line).append('\n');
        if (!line.startsWith("#") && line.chars().anyMatch(Character::isDigit)) {
          length += line.length();
          count++;
        }
        lines.skip(1);
      }
    }
    return TableText.of(sample.toString());
  }
}
