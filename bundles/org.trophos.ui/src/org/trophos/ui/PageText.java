package org.trophos.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.trophos.document.Evidence;
import org.trophos.document.Hypothesis;
import org.trophos.document.Page;
import org.trophos.document.Verdict;

/**
 * Shows a page as selectable text. Its tables are set with tabs, so they copy as tab-separated
 * text.
 */
public final class PageText {
  private static final int MARGIN = 10;
  private static final int LABEL_EMS = 2;
  private static final int CELL_EMS = 7;
  private static final int SHORT_CHECKLIST = 5;

  private static final Run GAP = new Run("\u200a", Palette.TEXT, false, false);

  private final StyledText widget;
  private final List<Run> runs = new ArrayList<>();
  private final List<Line> draft = new ArrayList<>();
  private List<Line> lines = List.of();

  private record Run(String text, Palette colour, boolean bold, boolean filled) {}

  private record Line(List<Run> runs, Layout layout, List<Integer> stops) {}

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
    widget.addLineStyleListener(this::style);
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

  /** Begins what is shown next with a paragraph, if there is one. */
  void explain(String paragraph) {
    if (!paragraph.isEmpty()) {
      append(paragraph, Palette.BLUE, false);
      endLine(Layout.PLAIN);
    }
  }

  /** Shows the verdict, the checklist and the notes. */
  public void showVerdict(Page page) {
    showVerdict(page, false);
  }

  /** A brief one has its sentence beside its status, and no gaps. */
  void showVerdict(Page page, boolean brief) {
    // Only a proof earns the green, and the filled badge.
    boolean proved = page.evidence() == Evidence.PROVED;
    Function<Verdict, Palette> colour =
        verdict -> verdict == Verdict.HOLDS && !proved ? Palette.BLUE : colourOf(verdict);
    runs.add(
        new Run(
            proved ? "\u00a0" + page.status() + "\u00a0" : page.status(),
            colour.apply(page.verdict()),
            true,
            proved));
    if (!brief) {
      endLine(draft.isEmpty() ? Layout.PLAIN : Layout.SPACED);
    }
    append((brief ? "  " : "") + page.sentence(), Palette.TEXT, true);
    endLine(Layout.PLAIN);
    page.tables().stream().filter(Page.Table::isListing).forEach(this::table);
    // A long checklist would push the notes out of sight.
    boolean notesFirst = page.checklist().size() > SHORT_CHECKLIST;
    if (notesFirst) {
      page.notes().forEach(this::note);
    }
    Layout layout = brief ? Layout.ITEM : Layout.FIRST_ITEM;
    for (Hypothesis item : page.checklist()) {
      append(Page.mark(item.verdict()) + "\t", colour.apply(item.verdict()), true);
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
    if (!notesFirst) {
      page.notes().forEach(this::note);
    }
    render();
  }

  public void showTables(List<Page.Table> tables) {
    tables.forEach(this::table);
    render();
  }

  private void table(Page.Table table) {
    List<Integer> stops = new ArrayList<>();
    for (int width : table.widths()) {
      stops.add(
          (stops.isEmpty() ? 0 : stops.getLast())
              + (table.isListing() ? 2 + width * 11 / 20 : stops.isEmpty() ? LABEL_EMS : CELL_EMS));
    }

    append(table.heading(), Palette.MUTED, true);
    endLine(draft.isEmpty() ? Layout.PLAIN : Layout.SPACED);
    for (List<String> row : table.rows()) {
      append(row.getFirst(), row.size() > 1 ? Palette.BLUE : Palette.TEXT, false);
      row.stream().skip(1).forEach(cell -> append("\t" + cell, Palette.TEXT, false));
      endLine(Layout.ROW, stops);
    }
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

  private void append(String words, Palette colour, boolean bold) {
    // A line must not break inside "x = 1.1".
    runs.add(
        new Run(
            words.replaceAll("[\\r\\n]", " ").replace(" = ", "\u00a0=\u00a0"),
            colour,
            bold,
            false));
  }

  private void endLine(Layout layout) {
    endLine(layout, List.of());
  }

  /** Tab stops are in ems. */
  private void endLine(Layout layout, List<Integer> stops) {
    if (layout == Layout.SPACED || layout == Layout.FIRST_ITEM) {
      runs.addFirst(GAP);
    }
    draft.add(new Line(List.copyOf(runs), layout, stops));
    runs.clear();
  }

  private void render() {
    if (!draft.equals(lines)) {
      lines = List.copyOf(draft);
      int top = widget.getTopPixel();
      widget.setText(
          lines.stream()
              .map(line -> line.runs().stream().map(Run::text).collect(Collectors.joining()))
              .collect(Collectors.joining("\n")));
      if (top > 0) {
        widget.setTopPixel(top);
      }
    }
    draft.clear();
  }

  /** Styling on demand lays the text out once; each of the widget's setters would do so again. */
  private void style(LineStyleEvent event) {
    int index = widget.getLineAtOffset(event.lineOffset);
    if (index >= lines.size()) {
      return;
    }
    Line line = lines.get(index);
    int em = widget.getLineHeight() * 4 / 5;
    List<StyleRange> styles = new ArrayList<>();
    int offset = event.lineOffset;
    for (Run run : line.runs()) {
      StyleRange style =
          new StyleRange(
              offset,
              run.text().length(),
              (run.filled() ? Palette.BACKGROUND : run.colour()).color(),
              run.filled() ? run.colour().color() : null,
              run.bold() ? SWT.BOLD : SWT.NORMAL);
      // A line styled on demand can have no gap above it, but a raised blank makes one.
      style.rise = run.equals(GAP) ? em / 2 : 0;
      styles.add(style);
      offset += run.text().length();
    }
    event.styles = styles.toArray(StyleRange[]::new);

    if (line.layout() == Layout.ITEM || line.layout() == Layout.FIRST_ITEM) {
      event.wrapIndent = em * 3 / 2;
      event.tabStops = new int[] {event.wrapIndent};
    } else if (line.layout() == Layout.ROW) {
      event.tabStops = line.stops().stream().mapToInt(stop -> em * stop).toArray();
      event.wrapIndent = event.tabStops.length > 1 ? event.tabStops[event.tabStops.length - 2] : 0;
    }
  }

  private void colour() {
    widget.setBackground(Palette.BACKGROUND.color());
    widget.setForeground(Palette.TEXT.color());
    widget.redraw();
  }
}
