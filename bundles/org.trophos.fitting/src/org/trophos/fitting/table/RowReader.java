package org.trophos.fitting.table;

import java.util.List;

/** Divides a text into rows, one at a time. */
final class RowReader implements AutoCloseable {
  private final Lines lines;
  private final Separator separator;
  private final boolean strict;
  private Row row = new Row(0, List.of());

  /** The numbers of cells in the last row and in the last header, by which quotes are judged. */
  private int previous;

  private int heading;

  private RowReader(Lines lines, Separator separator, boolean strict) {
    this.lines = lines;
    this.separator = separator;
    this.strict = strict;
  }

  static RowReader of(TableText text, Separator separator) throws DataException {
    return new RowReader(text.lines(), separator, true);
  }

  /** For trying a separator, which a faulty row must not rule out. */
  static RowReader lenient(TableText text, Separator separator) throws DataException {
    return new RowReader(text.lines(), separator, false);
  }

  /** Moves to the next row that is not empty, if there is one. */
  boolean advance() throws DataException {
    while (lines.has(0)) {
      Split split = split();
      row = new Row(lines.number(), split.cells());
      lines.skip(split.lineCount());
      if (strict) {
        check(split);
      }
      if (row.margin() < row.cells().size()) {
        if (row.cells().size() > 1 && !row.isComment()) {
          heading = row.cells().size() != heading && row.isHeader() ? row.cells().size() : heading;
          previous = row.cells().size();
        }
        return true;
      }
    }
    return false;
  }

  Row row() {
    return row;
  }

  @Override
  public void close() throws DataException {
    lines.close();
  }

  /** Two ditto marks look like one quoted cell, but leave the row short if they are read so. */
  private Split split() throws DataException {
    Split quoted = new Split(lines, separator, previous, false);
    int expected = separator == Separator.SPACE ? previous : Math.max(previous, heading);
    return quoted.mayHoldDittos() && quoted.cells().size() < expected
        ? new Split(lines, separator, previous, true)
        : quoted;
  }

  private void check(Split split) throws DataException {
    int count = row.cells().size();
    if (count > Split.MOST_CELLS) {
      throw new DataException(
          row.line(),
          "this row has more than 100,000 cells, which is the limit; give each trial a row");
    }
    if (split.hidesRows()) {
      throw new DataException(
          row.line(),
          "a quote opens here and takes in the rows down to line "
              + (lines.number() - 1)
              + "; close it on this line, or remove it");
    }
    // A stray quote is only text, so long as it leaves the columns in their places.
    if (split.hasStrayQuote()
        && previous > 0
        && count != previous
        && count != heading
        && !row.isComment()
        && Split.numbersIn(String.join("\t", row.cells()), separator) > 1) {
      throw new DataException(
          row.line(), "a quote is not closed, or text follows it; put the whole cell in quotes");
    }
  }
}
