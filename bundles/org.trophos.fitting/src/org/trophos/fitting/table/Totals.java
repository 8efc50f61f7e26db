package org.trophos.fitting.table;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The sums of the columns over some rows, to see whether the next row only adds them up. */
final class Totals {
  private final List<DoubleSummaryStatistics> columns = new ArrayList<>();
  private int rows;

  void add(Row row) {
    rows++;
    for (int k = 0; k < row.cells().size(); k++) {
      if (k == columns.size()) {
        columns.add(new DoubleSummaryStatistics());
      }
      double value = value(row.cell(k));
      if (!Double.isNaN(value)) {
        columns.get(k).accept(value);
      }
    }
  }

  int rows() {
    return rows;
  }

  /** In how many of the columns that vary the row has their sum. */
  int sums(Row row) {
    return matches(row, DoubleSummaryStatistics::getSum, 1e-4);
  }

  /** Likewise for means, which are often rounded. */
  int means(Row row) {
    return matches(row, DoubleSummaryStatistics::getAverage, 5e-3);
  }

  private int matches(
      Row row, ToDoubleFunction<DoubleSummaryStatistics> statistic, double tolerance) {
    int count = 0;
    for (int k = 0; k < Math.min(columns.size(), row.cells().size()); k++) {
      DoubleSummaryStatistics column = columns.get(k);
      double value = value(row.cell(k));
      if (column.getMin() < column.getMax()
          && Math.abs(value - statistic.applyAsDouble(column))
              < tolerance * Math.min(Math.abs(value), 10 * (column.getMax() - column.getMin()))) {
        count++;
      }
    }
    return count;
  }

  /** The decimal mark is not yet known, and a thousands mark is the rarer. */
  private static double value(String cell) {
    return (cell.lastIndexOf(',') > cell.lastIndexOf('.') ? Notation.COMMA : Notation.POINT)
        .parse(cell);
  }
}
