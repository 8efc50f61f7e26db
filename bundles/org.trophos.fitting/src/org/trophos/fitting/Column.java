package org.trophos.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A number for each row. The longest tables are those with the shortest cells, which take few
 * values, so a stretch of rows with few values keeps one byte for each.
 */
final class Column {
  private static final int SHIFT = 12;
  private static final int STRETCH = 1 << SHIFT;
  private static final int MOST_CODES = 256;
  private static final byte[] UNCODED = {};
  private static final byte[] CONSTANT = new byte[STRETCH];

  private final List<Stretch> full = new ArrayList<>();
  private double[] rest = new double[8];
  private int size;
  private volatile double @Nullable [] unpacked;

  private record Stretch(double[] values, byte[] codes) {
    static Stretch of(double[] rows) {
      Places places = new Places(MOST_CODES);
      double[] values = new double[MOST_CODES];
      byte[] codes = new byte[STRETCH];
      for (int i = 0; i < STRETCH; i++) {
        int code = places.of(Double.doubleToLongBits(rows[i]), 0, 0);
        if (code < 0) {
          return new Stretch(rows.clone(), UNCODED);
        }
        values[code] = rows[i];
        codes[i] = (byte) code;
      }
      return new Stretch(
          Arrays.copyOf(values, places.size()), places.size() == 1 ? CONSTANT : codes);
    }

    double get(int i) {
      return values[codes == UNCODED ? i : Byte.toUnsignedInt(codes[i])];
    }
  }

  static Column of(double[] values) {
    Column column = new Column();
    Arrays.stream(values).forEach(column::add);
    return column;
  }

  void add(double value) {
    int place = size++ % STRETCH;
    rest = place < rest.length ? rest : Arrays.copyOf(rest, 2 * place);
    rest[place] = value;
    if (place == STRETCH - 1) {
      full.add(Stretch.of(rest));
    }
  }

  int size() {
    return size;
  }

  double get(int row) {
    int stretch = row >> SHIFT;
    int place = row & STRETCH - 1;
    return stretch < full.size() ? full.get(stretch).get(place) : rest[place];
  }

  /** For a column that is complete. */
  double[] toArray() {
    double[] values = unpacked;
    if (values == null) {
      values = IntStream.range(0, size).mapToDouble(this::get).toArray();
      unpacked = values;
    }
    return values;
  }
}
