package org.trophos.fitting.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.trophos.math.Cancellation;
import org.trophos.model.formula.Spelling;

/**
 * An .xlsx file. A sheet is turned into text and read as any other table is, so that it gives the
 * same numbers as its CSV. The library is loaded with this class, and not before.
 */
final class Workbook implements AutoCloseable {
  private final ReadableWorkbook book;

  private Workbook(ReadableWorkbook book) {
    this.book = book;
  }

  static Workbook open(Path file, Cancellation cancellation) throws IOException, DataException {
    TableText.checkSize(Files.size(file));
    boolean styled = inspect(file, cancellation);
    try {
      return new Workbook(new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true)));
    } catch (IOException | RuntimeException e) {
      throw damaged(1);
    }
  }

  static DataException damaged(int row) {
    return new DataException(
        row,
        "the workbook is damaged, or of a kind that cannot be read; save it again as an Excel workbook (.xlsx), or as CSV");
  }

  List<String> names() {
    return book.getSheets().map(Sheet::getName).toList();
  }

  /** With no name, the first visible sheet that holds a table. */
  DataTable table(String name, Cancellation cancellation) throws DataException {
    if (!name.isEmpty()) {
      return table(find(name), cancellation);
    }
    Optional<DataException> first = Optional.empty();
    for (Sheet sheet : book.getSheets().filter(Workbook::isVisible).toList()) {
      // A sheet that is damaged or too large is an error, where one of notes is passed over.
      SheetText text = SheetText.of(sheet, book.isDate1904(), cancellation);
      try {
        return table(sheet, text, cancellation);
      } catch (DataException e) {
        if (text.hasFigures()) {
          throw e;
        }
        first = first.or(() -> Optional.of(e));
      }
    }
    throw first.orElseGet(() -> damaged(1));
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  private DataTable table(Sheet sheet, Cancellation cancellation) throws DataException {
    return table(sheet, SheetText.of(sheet, book.isDate1904(), cancellation), cancellation);
  }

  private DataTable table(Sheet sheet, SheetText text, Cancellation cancellation)
      throws DataException {
    try {
      return new DataTable(
          text.text(),
          Optional.of(new SheetOrigin(sheet.getName(), names(), text.decimal(), text.warnings())),
          cancellation);
    } catch (DataException e) {
      throw text.uncomputed()
          .orElseGet(
              () ->
                  new DataException(
                      e.faults().getFirst().line(),
                      "the sheet "
                          + Spelling.quote(sheet.getName())
                          + " holds no table with two columns of numbers"
                          + (names().size() > 1
                              ? "; choose among " + String.join(", ", names())
                              : "; put each variable in a column of its own")));
    }
  }

  /** By its name in any letter case, or else by its number from 1. */
  private Sheet find(String name) throws DataException {
    return book.findSheet(name)
        .or(
            () ->
                book.getSheets()
                    .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
                    .findFirst())
        .or(
            () ->
                name.matches("[1-9]\\d{0,5}")
                    ? book.getSheet(Integer.parseInt(name) - 1)
                    : Optional.empty())
        .orElseThrow(
            () ->
                new DataException(
                    1,
                    "there is no sheet "
                        + Spelling.quote(name)
                        + "; "
                        + Spelling.advise(name, names())));
  }

  private static boolean isVisible(Sheet sheet) {
    return sheet.getVisibility() == SheetVisibility.VISIBLE;
  }

  /**
   * Unpacks every part, since the sizes that an archive states may be false.
   *
   * @return whether there are styles, which the library cannot be asked to read unless there are
   */
  private static boolean inspect(Path file, Cancellation cancellation) throws DataException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (Enumeration<? extends ZipEntry> parts = zip.entries(); parts.hasMoreElements(); ) {
        try (InputStream part = zip.getInputStream(parts.nextElement())) {
          for (int read = 0; read >= 0; read = part.read(buffer)) {
            cancellation.check();
            size += read;
            checkUnpacked(size);
          }
        }
      }
      ZipEntry types = zip.getEntry("[Content_Types].xml");
      if (types == null) {
        throw new DataException(
            1, "this is an archive, but no .xlsx workbook; save the sheet as .xlsx or as CSV");
      }
      try (InputStream part = zip.getInputStream(types)) {
        return new String(part.readAllBytes(), StandardCharsets.ISO_8859_1)
            .contains("spreadsheetml.styles+xml");
      }
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(1);
    }
  }

  static void checkUnpacked(long size) throws DataException {
    if (size > TableText.LARGEST_FILE) {
      throw new DataException(
          1,
          "the workbook unpacks to more than 100 MB, which is the limit for data; save the sheet that is needed as CSV");
    }
  }
}
