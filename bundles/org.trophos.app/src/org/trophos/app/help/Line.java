package org.trophos.app.help;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A paragraph of the manual, which is one line of the widget that shows it.
 *
 * @param table the rows of the table that this line is set in, or none
 */
record Line(Kind kind, List<Run> runs, List<List<List<Run>>> table) {
  enum Kind {
    TITLE,
    HEADING,
    SUBHEADING,
    TEXT,
    ITEM,
    CODE,
    /** Cells between tabs. */
    ROW,
    /** The first cell of a row that is too wide for that. */
    TERM,
    /** One of its other cells. */
    DETAIL,
    GAP
  }

  enum Face {
    PLAIN,
    BOLD,
    ITALIC,
    CODE,
    LABEL
  }

  /** Words in one face. The link is empty, or a page's path with any anchor after a {@code #}. */
  record Run(String text, Face face, String link) {
    Run(String text, Face face) {
      this(text, face, "");
    }
  }

  Line(Kind kind, List<Run> runs) {
    this(kind, runs, List.of());
  }

  String text() {
    return text(runs);
  }

  static String text(List<Run> runs) {
    return runs.stream().map(Run::text).collect(Collectors.joining());
  }
}
