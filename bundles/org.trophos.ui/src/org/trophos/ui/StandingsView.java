package org.trophos.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.AnalysisType;
import org.trophos.analysis.Settings;
import org.trophos.document.Page;
import org.trophos.document.Verdict;

/** Which theorem settled what. Choosing one shows its view. */
public final class StandingsView extends AnalysisView {
  private Optional<Table> table = Optional.empty();
  private List<Standing> standings = List.of();

  public StandingsView() {
    super(SWT.VERTICAL);
  }

  @Override
  protected Arrangement arrangement() {
    return Arrangement.CONTROLS;
  }

  @Override
  protected AnalysisType type() {
    return AnalysisType.all().getFirst();
  }

  @Override
  protected void createControls(Composite parent) {
    parent.setLayout(new FillLayout());
    Table list =
        Palette.TEXT.paint(
            new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL));
    Fields.name(list, "Theorems");
    new TableColumn(list, SWT.NONE);
    new TableColumn(list, SWT.NONE);
    list.addListener(SWT.Selection, event -> reveal(list.getSelectionIndex()));
    list.addListener(
        SWT.Resize,
        event -> {
          list.getColumn(0).setWidth(list.getClientArea().width * 7 / 20);
          list.getColumn(1).setWidth(list.getClientArea().width * 13 / 20);
        });
    Palette.follow(list, () -> fill(list));
    table = Optional.of(list);
  }

  @Override
  protected Content describe(Analysis analysis, Settings settings) {
    List<Standing> all = Standing.all(analysis);
    return new Content(
        Page.saying(Verdict.NOT_APPLICABLE, "Theorems", ""),
        List.of(),
        Optional.of(
            () -> {
              standings = all;
              table.ifPresent(this::fill);
            }));
  }

  private void fill(Table list) {
    list.setItemCount(standings.size());
    for (int row = 0; row < standings.size(); row++) {
      Standing standing = standings.get(row);
      TableItem item = list.getItem(row);
      item.setText(new String[] {standing.type().heading(), standing.status()});
      item.setForeground(
          switch (standing.role()) {
            case USED -> Palette.GREEN.color();
            case INFORMS -> Palette.TEXT.color();
            case IDLE -> Palette.MUTED.color();
          });
    }
  }

  /** The list keeps the focus, so that the arrow keys walk through the theorems. */
  private void reveal(int row) {
    if (row >= 0 && row < standings.size()) {
      standings.get(row).type().view().ifPresent(Pages::show);
      getSite().getPage().activate(this);
    }
  }
}
