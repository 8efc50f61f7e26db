package org.trophos.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IAction;
import org.trophos.document.Sheet;
import org.trophos.export.FigureSize;
import org.trophos.export.SheetFiles;

/** The ways in which what a view shows can be written to a file. */
public final class SheetExports {
  private SheetExports() {}

  /** The stem begins the proposed name. Those that the sheet has nothing for are disabled. */
  public static List<IAction> actions(String stem, Sheet sheet) {
    List<String> labels =
        List.of(
            "Figure as &SVG…",
            "Figure as &PDF…",
            "Figure as P&NG…",
            "Figure's &Data as CSV…",
            "Tables as &LaTeX…");
    return IntStream.range(0, labels.size())
        .mapToObj(
            k -> {
              String extension = SheetFiles.EXTENSIONS.get(k);
              IAction action = Fields.action(labels.get(k), () -> export(stem, extension, sheet));
              action.setEnabled(
                  extension.equals("tex")
                      ? !SheetFiles.tables(sheet.page()).isEmpty()
                      : !sheet.figures().isEmpty());
              return action;
            })
        .toList();
  }

  private static void export(String stem, String extension, Sheet sheet) {
    boolean picture = SheetFiles.isPicture(extension);
    Optional<FigureSize> size =
        picture ? FigureSizeDialog.ask(sheet.figures().size()) : Optional.empty();
    if (!picture || size.isPresent()) {
      Exports.write(
          "Export",
          stem + "." + extension,
          (file, cancellation) -> SheetFiles.write(file, stem, List.of(sheet), size));
    }
  }
}
