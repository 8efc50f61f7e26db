package org.trophos.fitting.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.trophos.math.Cancellation;

/** Opens a file of data, which may be a text or a workbook whatever its name says. */
public final class TableFile {
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] COMPOUND = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

  private TableFile() {}

  public static DataTable open(Path file, Selection selection, Cancellation cancellation)
      throws IOException, DataException {
    return whole(file, selection.sheet(), cancellation).where(selection.filters(), cancellation);
  }

  /** The names of a workbook's sheets; none for a text. */
  public static List<String> sheets(Path file, Cancellation cancellation)
      throws IOException, DataException {
    if (!isWorkbook(file)) {
      return List.of();
    }
    try (Workbook workbook = Workbook.open(file, cancellation)) {
      return workbook.names();
    }
  }

  private static boolean isWorkbook(Path file) throws IOException {
    return startsWith(file, ZIP);
  }

  private static DataTable whole(Path file, String sheet, Cancellation cancellation)
      throws IOException, DataException {
    if (isWorkbook(file)) {
      try (Workbook workbook = Workbook.open(file, cancellation)) {
        return workbook.table(sheet, cancellation);
      }
    }
    if (startsWith(file, COMPOUND)) {
      throw new DataException(
          1,
          "this is an old .xls workbook, or one with a password; save it as .xlsx without one, or as CSV");
    }
    TableText text = TableText.of(file);
    if (!sheet.isEmpty()) {
      throw new DataException(1, "this is a text, which has no sheets; leave out --sheet");
    }
    return new DataTable(text, cancellation);
  }

  /** A pipe can be read only once, and is taken for a text. */
  private static boolean startsWith(Path file, byte[] signature) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return Arrays.equals(stream.readNBytes(signature.length), signature);
    }
  }
}
