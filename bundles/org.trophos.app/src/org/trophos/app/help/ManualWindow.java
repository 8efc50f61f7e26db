package org.trophos.app.help;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.List;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.trophos.app.help.Manual.Place;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;
import org.trophos.ui.Tasks;

/** The manual in a window of its own, so that a tutorial can be followed beside it. */
public final class ManualWindow {
  private static final String TITLE = "Trophos Manual";

  private final Manual manual;
  private final Deque<Place> history = new ArrayDeque<>();
  private final Button back;
  private final Label missing;
  private final List contents;
  private final ChapterText page;
  private int shown = -1;

  private ManualWindow(Shell shell, Manual manual) {
    this.manual = manual;
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(shell);
    back = Fields.button(shell, "&Back", this::goBack);
    Text search = Fields.plain(new Text(shell, SWT.SINGLE | SWT.BORDER));
    search.setMessage("Search all pages; Enter finds the next");
    Fields.name(search, "Search the manual");
    GridDataFactory.swtDefaults().hint(320, SWT.DEFAULT).applyTo(search);
    missing = new Label(shell, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(missing);
    contents = Palette.TEXT.paint(new List(shell, SWT.SINGLE | SWT.V_SCROLL));
    contents.setItems(manual.chapters().stream().map(Chapter::title).toArray(String[]::new));
    Fields.name(contents, "Contents");
    GridDataFactory.fillDefaults().grab(false, true).applyTo(contents);
    page = new ChapterText(shell, link -> manual.target(link).ifPresent(this::go));
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(0, 0).applyTo(page.control());
    search.addListener(SWT.DefaultSelection, event -> find(search.getText().strip()));
    contents.addListener(
        SWT.Selection,
        event -> {
          if (contents.getSelectionIndex() >= 0 && contents.getSelectionIndex() != shown) {
            go(new Place(contents.getSelectionIndex(), 0, 0));
          }
        });
    show(new Place(0, 0, 0));
  }

  /** Brings the window to the front if it is open already. */
  public static void open(Shell workbench) {
    Optional<Shell> known =
        Arrays.stream(workbench.getDisplay().getShells())
            .filter(shell -> shell.getData() instanceof ManualWindow)
            .findFirst();
    try {
      Shell shell = known.isPresent() ? known.get() : create(workbench, Manual.read());
      shell.setMinimized(false);
      shell.open();
    } catch (IOException e) {
      Tasks.complain(TITLE, "The manual cannot be read: " + e.getMessage() + ".");
    }
  }

  private static Shell create(Shell workbench, Manual manual) {
    Shell shell = new Shell(workbench.getDisplay(), SWT.SHELL_TRIM);
    shell.setText(TITLE);
    shell.setImages(workbench.getImages());
    Rectangle screen = workbench.getMonitor().getClientArea();
    shell.setSize(Math.min(1060, screen.width), Math.min(820, screen.height));
    shell.setData(new ManualWindow(shell, manual));
    return shell;
  }

  private void find(String words) {
    if (!words.isEmpty()) {
      Point selection = page.control().getSelection();
      manual
          .find(words, new Place(shown, selection.x, selection.y))
          .ifPresentOrElse(this::go, () -> missing.setText("No page has these words."));
    }
  }

  private void go(Place place) {
    StyledText text = page.control();
    int top = text.getOffsetAtLine(text.getTopIndex());
    history.push(new Place(shown, top, top));
    show(place);
  }

  private void goBack() {
    show(history.pop());
  }

  private void show(Place place) {
    if (place.chapter() != shown) {
      shown = place.chapter();
      contents.select(shown);
      page.show(manual.chapters().get(shown));
    }
    StyledText text = page.control();
    text.setSelectionRange(place.start(), place.end() - place.start());
    // What a search found keeps the two lines above it in sight.
    text.setTopIndex(
        Math.max(0, text.getLineAtOffset(place.start()) - (place.end() > place.start() ? 2 : 0)));
    missing.setText("");
    back.setEnabled(!history.isEmpty());
  }
}
