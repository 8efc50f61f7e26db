package org.trophos.fitting.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Sheet;
import org.trophos.math.Cancellation;
import org.trophos.math.Numbers;
import org.trophos.model.formula.Spelling;

/** The cells of a sheet as text with tabs, in which each line has the number of its row. */
final class SheetText {
  private static final int MOST_ROWS = 1 << 20;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final SheetDates dates;
  private int line;
  private int rowsOfFigures;
  private int formulas;
  private int zeroFormulas;
  private Optional<DecimalMarks.Witness> decimal = Optional.empty();
  private Optional<DataException> uncomputed = Optional.empty();

  private SheetText(boolean from1904) {
    dates = new SheetDates(from1904);
  }

  static SheetText of(Sheet sheet, boolean from1904, Cancellation cancellation)
      throws DataException {
    SheetText text = new SheetText(from1904);
    try (var rows = sheet.openStream()) {
      for (var each = rows.iterator(); each.hasNext() && !cancellation.isRequested(); ) {
        text.add(each.next());
      }
    } catch (IOException | RuntimeException e) {
      throw Workbook.damaged(text.line + 1);
    }
    cancellation.check();
    return text;
  }

  TableText text() {
    return TableText.of(bytes.toByteArray(), StandardCharsets.UTF_8);
  }

  Optional<DecimalMarks.Witness> decimal() {
    return decimal;
  }

  /** About the first formula that was saved without its value. */
  Optional<DataException> uncomputed() {
    return uncomputed;
  }

  /** Some programs store 0 for each formula, and leave it to a spreadsheet to work them out. */
  List<String> warnings() {
    return formulas > 0 && zeroFormulas == formulas
        ? List.of(
            "Every formula in the sheet has the value 0. If a program wrote the workbook, open it in a spreadsheet, recalculate it, and save it again.")
        : List.of();
  }

  /** Whether it was meant as data: several rows have two numbers or formulas. */
  boolean hasFigures() {
    return rowsOfFigures > 1;
  }

  private void add(org.dhatim.fastexcel.reader.Row row) throws DataException {
    if (row.getRowNum() > MOST_ROWS) {
      throw Workbook.damaged(line + 1);
    }
    for (line++; line < row.getRowNum(); line++) {
      bytes.write('\n');
    }
    int figures = 0;
    int written = 0;
    for (int k = 0; k < row.getCellCount(); k++) {
      Optional<Cell> cell = row.getOptionalCell(k);
      String text = cell.map(this::text).orElse("");
      if (!text.isEmpty()) {
        bytes.writeBytes(
            ("\t".repeat(k - written) + quoted(text)).getBytes(StandardCharsets.UTF_8));
        written = k;
        figures += Notation.isNumber(text) || text.startsWith("=") ? 1 : 0;
        // One shared string may stand in any number of cells.
        Workbook.checkUnpacked(bytes.size());
      }
    }
    rowsOfFigures += figures > 1 ? 1 : 0;
    bytes.write('\n');
  }

  private String text(Cell cell) {
    Object value = cell.getValue();
    if (cell.getFormula() != null) {
      formulas++;
      zeroFormulas += "0".equals(cell.getRawValue()) ? 1 : 0;
    }
    if (value instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
      return dates
          .text(number.doubleValue(), cell.getDataFormatId(), cell.getDataFormatString())
          .orElseGet(() -> number(number.doubleValue()));
    }
    if (value instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    String raw = cell.getRawValue();
    // A formula such as IF(A1 > 0, A1, "") may well have an empty value.
    if (cell.getFormula() != null
        && (raw == null || raw.isEmpty() && cell.getFormula().indexOf('"') < 0)) {
      String formula = "=" + cell.getFormula();
      uncomputed =
          uncomputed.or(
              () ->
                  Optional.of(
                      new DataException(line, Spelling.quote(formula) + " " + Cells.UNCOMPUTED)));
      return formula;
    }
    return raw == null ? "" : raw;
  }

  private String number(double value) {
    String text = value == (long) value ? Long.toString((long) value) : Numbers.literal(value);
    if (decimal.isEmpty() && text.contains(".")) {
      decimal = Optional.of(new DecimalMarks.Witness(line, text));
    }
    return text;
  }

  private static String quoted(String text) {
    String flat = text.replace("\r\n", " ").replaceAll("\\p{Cc}", " ");
    return flat.contains("\"") || flat.contains(" #")
        ? '"' + flat.replace("\"", "\"\"") + '"'
        : flat;
  }
}
