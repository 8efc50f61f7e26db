package org.trophos.fitting.table;

import java.util.List;

/** A row of cells that are not all empty, with the line on which it starts. */
public record Row(int line, List<String> cells) {
  /** Empty beyond the row's end. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  long numbers() {
    return cells.stream().filter(Notation::isNumber).count();
  }

  long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** A spreadsheet's error, such as #DIV/0!, is none. */
  boolean isComment() {
    return cell(0).startsWith("#") && !cell(0).matches("#(N/A|NV|[A-Z/0]+[!?])");
  }

  boolean isHeader() {
    return numbers() == 0 && filled() > 1;
  }

  /** Without the empty cells at its end. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
