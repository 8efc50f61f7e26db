package org.trophos.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.document.Latex;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Words;
import org.trophos.document.figure.Figure;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.StorageException;

/** Writes what sheets show, in the form that a file's extension asks for. */
public final class SheetFiles {
  /** The figures in the first three, their data in the fourth, and the tables in the last. */
  public static final List<String> EXTENSIONS = List.of("svg", "pdf", "png", "csv", "tex");

  private SheetFiles() {}

  /** Empty if it is none of those. */
  public static String extension(String name) {
    return EXTENSIONS.stream()
        .filter(known -> name.toLowerCase(Locale.ROOT).endsWith("." + known))
        .findFirst()
        .orElse("");
  }

  /** Whether files with the extension have a size. */
  public static boolean isPicture(String extension) {
    return EXTENSIONS.subList(0, 3).contains(extension);
  }

  /** With no size, each plot has its usual one. */
  public static void write(Path file, String title, List<Sheet> sheets, Optional<FigureSize> size)
      throws StorageException {
    String extension = extension(file.toString());
    List<Figure> figures = sheets.stream().flatMap(sheet -> sheet.figures().stream()).toList();
    List<Page.Table> tables =
        sheets.stream().flatMap(sheet -> tables(sheet.page()).stream()).toList();
    if (extension.isEmpty()) {
      throw new StorageException(file, "the name must end in ." + String.join(", .", EXTENSIONS));
    }
    if (extension.equals("tex") ? tables.isEmpty() : figures.isEmpty()) {
      throw new StorageException(
          file,
          "nothing was written, because this result has no "
              + (extension.equals("tex") ? "table" : "plot")
              + "; choose another view");
    }
    Optional<String> objection = size.flatMap(given -> given.objection(figures.size()));
    if (objection.isPresent()) {
      throw new StorageException(file, "nothing was written, because " + objection.get());
    }
    Plate plate = new Plate(figures, size.orElse(FigureSize.usual(figures.size())));
    switch (extension) {
      case "svg" -> AtomicFile.write(file, SvgPaper.of(plate, title));
      case "pdf" -> AtomicFile.write(file, stream -> PdfPaper.write(plate, title, stream));
      case "png" -> AtomicFile.write(file, stream -> PngPaper.write(plate, stream));
      case "csv" -> AtomicFile.write(file, FigureData.csv(figures));
      default ->
          AtomicFile.write(
              file, tables.stream().map(SheetFiles::latex).collect(Collectors.joining("\n")));
    }
  }

  /** A checklist is a table too. */
  public static List<Page.Table> tables(Page page) {
    Stream<Page.Table> checklist =
        page.checklist().isEmpty()
            ? Stream.empty()
            : Stream.of(
                new Page.Table(
                    "Hypotheses",
                    page.checklist().stream()
                        .map(
                            item ->
                                List.of(
                                    Words.plain(item.verdict()),
                                    item.statement()
                                        + (item.detail().isEmpty()
                                                || item.detail().equals(Words.plain(item.verdict()))
                                            ? ""
                                            : " (" + item.detail() + ")")))
                        .toList()));
    return Stream.concat(page.tables().stream(), checklist).toList();
  }

  /**
   * It needs no package. The braces keep a bracket that opens a cell from being read as an
   * argument.
   */
  private static String latex(Page.Table table) {
    int[] widths = table.widths();
    int columns = Math.max(1, widths.length);
    String layout =
        widths.length == 0
            ? "l"
            : Arrays.stream(widths)
                .mapToObj(width -> width > 40 ? "p{0.5\\linewidth}" : "l")
                .collect(Collectors.joining());
    String rows =
        table.rows().stream()
            .map(
                row ->
                    (row.size() == 1 ? "\\multicolumn{" + columns + "}{l}" : "")
                        + row.stream()
                            .map(cell -> "{" + Latex.escape(cell) + "}")
                            .collect(Collectors.joining(" & "))
                        + " \\\\\n")
            .collect(Collectors.joining());
    return "\\begin{table}\n\\centering\n\\caption{"
        + Latex.escape(table.heading())
        + "}\n\\begin{tabular}{"
        + layout
        + "}\n\\hline\n"
        + rows
        + "\\hline\n\\end{tabular}\n\\end{table}\n";
  }
}
