package org.trophos.fitting.table;

/**
 * Keeps the rows that have a value in a column. A row must pass one filter of each column that has
 * any.
 *
 * @param column a header, or a number from 1
 * @param value the cell's text, or the same number however it is written
 */
public record RowFilter(String column, String value) {
  @Override
  public String toString() {
    return column + "=" + value;
  }
}
