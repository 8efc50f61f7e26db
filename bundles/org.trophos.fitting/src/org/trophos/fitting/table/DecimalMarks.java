package org.trophos.fitting.table;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** What the cells of a table show of its decimal mark. */
public final class DecimalMarks {
  private final Separator separator;
  private final Map<Notation, Witness> witnesses = new EnumMap<>(Notation.class);
  private final Optional<Witness> certain;
  private boolean doubtful;

  /** A cell that can be read with only one mark. */
  public record Witness(int line, String cell) {}

  /** A workbook's number is certain to have a point, whatever its text cells or the user say. */
  DecimalMarks(Separator separator, Optional<Witness> certain) {
    this.separator = separator;
    this.certain = certain;
    certain.ifPresent(witness -> witnesses.put(Notation.POINT, witness));
  }

  void add(Row row) {
    char unusual = separator == Separator.SEMICOLON ? '.' : ',';
    for (String cell : row.cells()) {
      Notation shown = Notation.shownBy(cell);
      if (shown != Notation.UNKNOWN && !witnesses.containsKey(shown)) {
        witnesses.put(shown, new Witness(row.line(), cell));
      }
      doubtful = doubtful || cell.indexOf(unusual) >= 0 && Notation.isNumber(cell);
    }
  }

  /**
   * By the cells that can be read in only one way; failing those, by what goes with the separator.
   */
  public Notation notation() {
    if (!witnesses.isEmpty()) {
      return witnesses.size() > 1 ? Notation.UNKNOWN : witnesses.keySet().iterator().next();
    }
    return doubtful
        ? Notation.UNKNOWN
        : separator == Separator.SEMICOLON ? Notation.COMMA : Notation.POINT;
  }

  /** A cell that has the other mark, if none has the chosen one. */
  public Optional<Witness> against(Notation chosen) {
    if (chosen == Notation.COMMA && certain.isPresent()) {
      return certain;
    }
    return chosen == Notation.UNKNOWN || witnesses.containsKey(chosen)
        ? Optional.empty()
        : witnesses.values().stream().findFirst();
  }
}
