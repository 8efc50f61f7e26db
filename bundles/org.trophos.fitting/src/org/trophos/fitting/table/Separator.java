package org.trophos.fitting.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What divides the cells of a row, in order of preference. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  SPACE(' ');

  private static final int SAMPLE = 50_000;
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\S++");
  private static final Pattern ODD = Pattern.compile("[^ -~]");

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /**
   * The one that gives the most rows of numbers, and among those the fewest cells that are not
   * numbers.
   */
  static Separator of(String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE));
    Separator best = COMMA;
    double highest = 0;
    for (Separator candidate : values()) {
      List<Row> rows = new ArrayList<>();
      candidate.split(sample, rows);
      List<Row> data = rows.stream().filter(row -> row.numbers() > 1).toList();
      double score =
          data.size()
              + data.stream()
                      .mapToDouble(row -> (double) row.numbers() / row.filled())
                      .average()
                      .orElse(0)
                  / 2;
      // An open quote ends the reading early, and must not make a worse separator win.
      score *= (double) sample.lines().count() / Math.max(1, candidate.linesRead(sample));
      if (score > highest) {
        best = candidate;
        highest = score;
      }
    }
    return best;
  }

  /** Gives the line at which a broken quote stopped it, if one did. */
  OptionalInt split(String text, List<Row> rows) {
    int line = 1;
    if (this == SPACE) {
      for (String words : text.lines().toList()) {
        add(
            rows,
            line++,
            WORD.matcher(words)
                .results()
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                .toList());
      }
      return OptionalInt.empty();
    }
    try (CSVParser parser =
        CSVParser.parse(
            text,
            CSVFormat.DEFAULT
                .builder()
                .setDelimiter(mark)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .build())) {
      for (CSVRecord cells : parser) {
        add(rows, line, cells.toList());
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException | IllegalStateException brokenQuote) {
      return OptionalInt.of(line);
    }
    return OptionalInt.empty();
  }

  private long linesRead(String sample) {
    return split(sample, new ArrayList<>()).orElse((int) sample.lines().count());
  }

  /** Full-width digits, no-break spaces and the like become plain. */
  static String plain(String cell) {
    return (ODD.matcher(cell).find()
            ? Normalizer.normalize(cell, Normalizer.Form.NFKC).replaceAll("\\p{Cf}", "")
            : cell)
        .strip();
  }

  private static void add(List<Row> rows, int line, List<String> cells) {
    Row row = new Row(line, cells.stream().map(Separator::plain).toList());
    if (row.filled() > 0) {
      rows.add(row);
    }
  }
}
