package org.trophos.model.file;

import java.util.stream.IntStream;

/**
 * Chooses the lines that the TOML parser gets to see. Its time grows with the cube of the number of
 * comments or empty lines in a row, so it gets only the first of each run.
 */
final class TomlLines {
  private final int[] numbers;

  TomlLines(Lines lines) {
    IntStream.Builder kept = IntStream.builder();
    String open = "";
    boolean inRun = false;
    for (int number = 1; number <= lines.count(); number++) {
      String line = lines.text(number);
      boolean filler = open.isEmpty() && (line.isBlank() || line.strip().startsWith("#"));
      if (!(filler && inRun)) {
        kept.add(number);
      }
      inRun = filler;
      open = openAfter(line, open);
    }
    numbers = kept.build().toArray();
  }

  int count() {
    return numbers.length;
  }

  /** The line of the file for one of the parser's; both count from 1. */
  int inFile(int parsed) {
    return numbers[Math.clamp(parsed, 1, count()) - 1];
  }

  /** The quotes that will close a string that runs on beyond this line, or none. */
  private static String openAfter(String line, String before) {
    String open = before;
    int at = 0;
    while (at < line.length() && !(open.isEmpty() && line.charAt(at) == '#')) {
      char c = line.charAt(at);
      if (c == '\\' && open.startsWith("\"")) {
        at += 2;
      } else if (open.isEmpty() && (c == '"' || c == '\'')) {
        String triple = String.valueOf(c).repeat(3);
        open = line.startsWith(triple, at) ? triple : String.valueOf(c);
        at += open.length();
      } else if (!open.isEmpty() && line.startsWith(open, at)) {
        // The text may itself end in quotes.
        boolean more = open.length() > 1 && line.startsWith(open, at + 1);
        at += more ? 1 : open.length();
        open = more ? open : "";
      } else {
        at++;
      }
    }
    return open.length() > 1 ? open : "";
  }
}
