package org.trophos.ui.editor.saved;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.trophos.storage.StorageException;
import org.trophos.storage.analysis.Difference;
import org.trophos.storage.analysis.SavedAnalysis;
import org.trophos.ui.Fields;
import org.trophos.ui.Tables;

/** Lists the items in which one saved analysis differs from another. */
@NonNullByDefault({})
final class ComparisonDialog extends Dialog {
  private static final int WIDEST = 360;

  private final Path file;
  private final SavedAnalysis saved;
  private final List<Path> others;
  private Combo choice;
  private Label summary;
  private Table table;

  ComparisonDialog(Shell parent, Path file, SavedAnalysis saved) {
    super(parent);
    this.file = file;
    this.saved = saved;
    File[] siblings =
        file.getParent()
            .toFile()
            .listFiles((folder, name) -> name.endsWith(SavedAnalysis.EXTENSION));
    others =
        new ArrayList<>(
            Arrays.stream(Objects.requireNonNullElse(siblings, new File[0]))
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(File::toPath)
                .filter(other -> !other.equals(file))
                .toList());
    setShellStyle(getShellStyle() | SWT.RESIZE);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Compare Analyses");
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    new Label(area, SWT.NONE).setText("With:");
    choice = Fields.choice(area, "The other analysis", this::show);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(choice);
    Fields.button(area, "Browse…", this::browse);
    summary = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().span(3, 1).hint(3 * WIDEST, SWT.DEFAULT).applyTo(summary);
    table = Tables.create(area, "Item", file.getFileName().toString(), "");
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(3 * WIDEST, 360).applyTo(table);
    table.setLinesVisible(true);
    table.addListener(SWT.Selection, event -> spellOut((TableItem) event.item));
    if (others.isEmpty()) {
      summary.setText("There is no other saved analysis in this folder.");
      Tables.fill(table, List.of(), WIDEST);
    } else {
      show(0);
    }
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
  }

  private void spellOut(TableItem row) {
    summary.setText(
        (row.getText(0) + "\n" + row.getText(1) + "\n" + row.getText(2)).replace("&", "&&"));
    summary.requestLayout();
  }

  private void browse() {
    Fields.askFile(SWT.OPEN, "Compare With", "", "*" + SavedAnalysis.EXTENSION)
        .ifPresent(
            other -> {
              others.addFirst(other);
              show(0);
            });
  }

  private void show(int index) {
    Fields.show(
        choice, others.stream().map(other -> other.getFileName().toString()).toList(), index);
    table.getColumn(2).setText(choice.getText());
    List<Difference> differences = List.of();
    try {
      differences = Difference.inWords(saved, SavedAnalysis.read(others.get(index)));
      summary.setText(
          differences.isEmpty()
              ? "The two analyses agree."
              : "These items differ. Select one to read it in full.");
    } catch (StorageException e) {
      summary.setText(e.getMessage().replace("&", "&&"));
    }
    Tables.fill(
        table,
        differences.stream().map(d -> List.of(d.item(), d.first(), d.second())).toList(),
        WIDEST);
    summary.requestLayout();
  }
}
