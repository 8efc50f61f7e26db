package org.trophos.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.trophos.report.Page;
import org.trophos.theorems.verdict.Hypothesis;
import org.trophos.theorems.verdict.Verdict;

/**
 * Shows a page as selectable text. Its tables are set with tabs, so they copy as tab-separated
 * text.
 */
public final class PageText {
  private static final int MARGIN = 10;
  private static final int LABEL_CHARACTERS = 4;
  private static final int CELL_CHARACTERS = 13;

  private final StyledText widget;
  private final StringBuilder text = new StringBuilder();
  private final List<Run> runs = new ArrayList<>();
  private final List<Layout> layouts = new ArrayList<>();

  private record Run(int start, int length, Palette colour, boolean bold) {}

  private enum Layout {
    PLAIN,
    SPACED,
    ITEM,
    FIRST_ITEM,
    ROW
  }

  public PageText(Composite parent) {
    widget = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    widget.setMargins(MARGIN, MARGIN - 2, MARGIN, MARGIN);
    widget.setAlwaysShowScrollBars(false);
    widget.setLineSpacing(2);
    widget.setCaret(null);
    widget.addListener(SWT.KeyDown, this::scrollByKey);
    Menu menu = new Menu(widget);
    MenuItem copy = new MenuItem(menu, SWT.PUSH);
    copy.setText("&Copy");
    copy.addListener(SWT.Selection, event -> copy());
    widget.setMenu(menu);
    Palette.follow(widget, this::colour);
  }

  public StyledText control() {
    return widget;
  }

  /** Shows the verdict, the checklist and the notes. */
  public void showVerdict(Page page) {
    clear();
    append(page.status(), colourOf(page.verdict()), true);
    endLine(Layout.PLAIN);
    append(page.sentence(), Palette.TEXT, true);
    endLine(Layout.PLAIN);
    page.notes().forEach(this::note);
    Layout layout = Layout.FIRST_ITEM;
    for (Hypothesis item : page.checklist()) {
      append(Page.mark(item.verdict()) + "\t", colourOf(item.verdict()), true);
      append(item.statement(), Palette.TEXT, false);
      if (!item.detail().isEmpty()) {
        append(
            "  " + item.detail(),
            item.verdict() == Verdict.HOLDS ? Palette.MUTED : colourOf(item.verdict()),
            false);
      }
      endLine(layout);
      layout = Layout.ITEM;
    }
    render();
  }

  public void showTables(List<Page.Table> tables) {
    clear();
    for (Page.Table table : tables) {
      append(table.heading(), Palette.MUTED, true);
      endLine(layouts.isEmpty() ? Layout.PLAIN : Layout.SPACED);
      for (List<String> row : table.rows()) {
        append(row.getFirst(), row.size() > 1 ? Palette.BLUE : Palette.TEXT, false);
        row.stream().skip(1).forEach(cell -> append("\t" + cell, Palette.TEXT, false));
        endLine(Layout.ROW);
      }
    }
    render();
  }

  private void note(String note) {
    append(note, Palette.TEXT, false);
    endLine(Layout.SPACED);
  }

  private void copy() {
    if (widget.getSelectionCount() == 0) {
      widget.selectAll();
    }
    widget.copy();
  }

  /** With no caret, the arrow keys scroll. */
  private void scrollByKey(Event key) {
    if (key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP) {
      widget.setTopPixel(
          widget.getTopPixel() + (key.keyCode == SWT.ARROW_DOWN ? 1 : -1) * widget.getLineHeight());
    }
  }

  private static Palette colourOf(Verdict verdict) {
    return switch (verdict) {
      case HOLDS -> Palette.GREEN;
      case FAILS -> Palette.RED;
      case UNDECIDED -> Palette.ORANGE;
      case NOT_APPLICABLE -> Palette.MUTED;
    };
  }

  private void clear() {
    text.setLength(0);
    runs.clear();
    layouts.clear();
  }

  private void append(String words, Palette colour, boolean bold) {
    runs.add(new Run(text.length(), words.length(), colour, bold));

    // A line must not break inside "x = 1.1".
    text.append(words.replaceAll("[\\r\\n]", " ").replace(" = ", "\u00a0=\u00a0"));
  }

  private void endLine(Layout layout) {
    text.append('\n');
    layouts.add(layout);
  }

  private void render() {
    int top = widget.getTopPixel();
    widget.setText(text.substring(0, Math.max(0, text.length() - 1)));
    int unit = widget.getLineHeight() / 2;
    int[] columns =
        IntStream.range(0, 16)
            .map(i -> unit * (LABEL_CHARACTERS + i * CELL_CHARACTERS) * 4 / 5)
            .toArray();
    for (int line = 0; line < layouts.size(); line++) {
      Layout layout = layouts.get(line);
      if (layout == Layout.SPACED || layout == Layout.FIRST_ITEM) {
        widget.setLineVerticalIndent(line, unit * 2 / 3);
      }
      if (layout == Layout.ITEM || layout == Layout.FIRST_ITEM) {
        widget.setLineTabStops(line, 1, new int[] {unit * 5 / 2});
        widget.setLineWrapIndent(line, 1, unit * 5 / 2);
      } else if (layout == Layout.ROW) {
        widget.setLineTabStops(line, 1, columns);
      }
    }
    colour();
    widget.setTopPixel(top);
  }

  private void colour() {
    widget.setBackground(Palette.BACKGROUND.color());
    widget.setForeground(Palette.TEXT.color());
    widget.setStyleRanges(
        runs.stream()
            .map(
                run ->
                    new StyleRange(
                        run.start(),
                        run.length(),
                        run.colour().color(),
                        null,
                        run.bold() ? SWT.BOLD : SWT.NORMAL))
            .toArray(StyleRange[]::new));
  }
}
