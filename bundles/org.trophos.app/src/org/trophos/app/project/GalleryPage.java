package org.trophos.app.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Offers the models to start from, by shelf or by search. */
@NonNullByDefault({})
final class GalleryPage extends WizardPage {
  /** What the dialog's title, buttons and frame take of the screen's height. */
  private static final int SURROUNDINGS = 290;

  private final List<Starter> all;
  private final Consumer<Starter> onChoice;
  private final Map<Button, List<Starter>> shelves = new LinkedHashMap<>();
  private Text search;
  private CardGrid grid;

  GalleryPage(List<Starter> all, Consumer<Starter> onChoice) {
    super("gallery", "New Model", null);
    this.all = all;
    this.onChoice = onChoice;
  }

  Starter choice() {
    return grid.choice().orElseThrow();
  }

  @Override
  public void createControl(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    int columns = Starter.Shelf.values().length + 3;
    GridLayoutFactory.swtDefaults().numColumns(columns).spacing(10, 6).applyTo(root);
    new Label(root, SWT.NONE).setText("&Search:");
    search = new Text(root, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    search.addModifyListener(event -> filter());
    search.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN) {
            event.doit = !grid.control().setFocus();
          }
        });
    shelf(root, "&All", all).setSelection(true);
    for (Starter.Shelf shelf : Starter.Shelf.values()) {
      shelf(root, shelf.label(), all.stream().filter(starter -> starter.shelf() == shelf).toList());
    }
    grid =
        new CardGrid(
            root,
            choice -> {
              choice.ifPresent(onChoice);
              setPageComplete(choice.isPresent());
            },
            () -> getContainer().showPage(getNextPage()));
    Rectangle screen = root.getMonitor().getClientArea();
    Point card = grid.cardSize();
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(columns, 1)
        .hint(
            Math.min(2 * card.x + 20, screen.width - 80),
            Math.clamp(screen.height - SURROUNDINGS, card.y, 13 * card.y / 2))
        .applyTo(grid.control());
    setControl(root);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      filter();
      search.setFocus();
    }
  }

  private Button shelf(Composite parent, String label, List<Starter> starters) {
    Button button = new Button(parent, SWT.RADIO);
    button.setText(label + " (" + starters.size() + ")");
    button.addListener(SWT.Selection, event -> filter());
    shelves.put(button, starters);
    return button;
  }

  private void filter() {
    shelves.forEach(
        (button, starters) -> {
          if (button.getSelection()) {
            grid.show(
                starters.stream().filter(starter -> starter.matches(search.getText())).toList());
          }
        });
  }
}
