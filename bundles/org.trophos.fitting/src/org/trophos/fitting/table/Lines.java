package org.trophos.fitting.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;

/** The lines of a text as they stream past, with a look at those that come next. */
final class Lines implements AutoCloseable {
  private static final int LONGEST = 5_000_000;

  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private final List<String> ahead = new ArrayList<>();
  private final StringBuilder begun = new StringBuilder();
  private int at;
  private int end;
  private boolean afterReturn;
  private int number = 1;

  Lines(Reader reader) {
    this.reader = reader;
  }

  static DataException unreadable(int line) {
    return new DataException(line, "the file can no longer be read; open it again");
  }

  /** That of the current line, from 1. */
  int number() {
    return number;
  }

  /** Whether there is a line so many after the current one. */
  boolean has(int offset) throws DataException {
    try {
      boolean more = true;
      while (more && ahead.size() <= offset) {
        more = readLine();
      }
      return more;
    } catch (IOException e) {
      throw unreadable(number);
    }
  }

  /** A line that {@link #has} has found. */
  String get(int offset) {
    return ahead.get(offset);
  }

  void skip(int count) {
    for (int k = 0; k < count; k++) {
      ahead.removeFirst();
    }
    number += count;
  }

  @Override
  public void close() throws DataException {
    try {
      reader.close();
    } catch (IOException e) {
      throw unreadable(number);
    }
  }

  private boolean readLine() throws IOException, DataException {
    begun.setLength(0);
    while (at < end || fill()) {
      at += afterReturn && buffer[at] == '\n' ? 1 : 0;
      afterReturn = false;
      int from = at;
      while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
        at++;
      }
      begun.append(buffer, from, at - from);
      if (at < end || begun.length() > LONGEST) {
        accept();
        afterReturn = buffer[at++] == '\r';
        return true;
      }
    }
    if (!begun.isEmpty()) {
      accept();
    }
    return !begun.isEmpty();
  }

  private boolean fill() throws IOException {
    at = 0;
    end = reader.read(buffer);
    return end > 0;
  }

  private void accept() throws DataException {
    String line = begun.toString();
    int place = number + ahead.size();
    if (line.indexOf('\0') >= 0 || place == 1 && line.startsWith("PK\u0003\u0004")) {
      throw new DataException(
          place, "this is not a text file; save the sheet as CSV, or paste its cells");
    }
    if (line.length() > LONGEST) {
      throw new DataException(
          place,
          "this line has more than 5,000,000 characters, which is the limit; give each trial a line");
    }
    // Files that were joined have a byte-order mark at the start of each.
    ahead.add(line.startsWith("\uFEFF") ? line.substring(1) : line);
  }
}
