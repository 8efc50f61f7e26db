package org.trophos.app.help;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.trophos.app.help.Line.Face;
import org.trophos.app.help.Line.Kind;
import org.trophos.app.help.Line.Run;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;

/** Shows a chapter as selectable text, whose links follow a click or Enter. */
final class ChapterText {
  private static final int MARGIN = 18;

  private final StyledText widget;
  private final ResourceManager fonts;
  private List<Line> lines = List.of();

  ChapterText(Composite parent, Consumer<String> follow) {
    widget = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    fonts = new LocalResourceManager(JFaceResources.getResources(), widget);
    widget.setMargins(MARGIN, 0, MARGIN, MARGIN / 2);
    widget.setLineSpacing(2);
    Fields.name(widget, "Page of the manual");
    Consumer<String> ifAny =
        link -> {
          if (!link.isEmpty() && widget.getSelectionCount() == 0) {
            follow.accept(link);
          }
        };
    widget.addListener(
        SWT.MouseUp, event -> ifAny.accept(event.button == 1 ? linkAt(event.x, event.y) : ""));
    widget.addListener(
        SWT.KeyDown,
        event -> ifAny.accept(event.character == SWT.CR ? linkAt(widget.getCaretOffset()) : ""));
    widget.addListener(
        SWT.MouseMove,
        event ->
            widget.setCursor(
                widget
                    .getDisplay()
                    .getSystemCursor(
                        linkAt(event.x, event.y).isEmpty() ? SWT.CURSOR_IBEAM : SWT.CURSOR_HAND)));
    Palette.follow(widget, this::style);
  }

  StyledText control() {
    return widget;
  }

  void show(Chapter chapter) {
    lines = chapter.lines();
    widget.setText(chapter.text());
    style();
  }

  private String linkAt(int x, int y) {
    return linkAt(widget.getOffsetAtPoint(new Point(x, y)));
  }

  private String linkAt(int offset) {
    StyleRange style =
        offset >= 0 && offset < widget.getCharCount() ? widget.getStyleRangeAtOffset(offset) : null;
    return style != null && style.data instanceof String link ? link : "";
  }

  private void style() {
    widget.setBackground(Palette.BACKGROUND.color());
    widget.setForeground(Palette.TEXT.color());
    List<StyleRange> styles = new ArrayList<>();
    int[] stops = {};
    for (int k = 0; k < lines.size(); k++) {
      Line line = lines.get(k);
      int offset = widget.getOffsetAtLine(k);
      for (Run run : line.runs()) {
        styles.add(styleOf(line.kind(), run, offset));
        offset += run.text().length();
      }
      if (line.kind() == Kind.ROW && lines.get(k - 1).kind() != Kind.ROW) {
        stops = stops(line.table());
      }
      lay(k, line.kind(), stops);
    }
    widget.setStyleRanges(styles.stream().filter(s -> s.length > 0).toArray(StyleRange[]::new));
  }

  private void lay(int line, Kind kind, int[] stops) {
    int indent = widget.getLineHeight() * 3 / 2;
    switch (kind) {
      case ITEM -> hang(line, new int[] {indent});
      case ROW -> hang(line, stops);
      case CODE, DETAIL -> {
        widget.setLineIndent(line, 1, kind == Kind.CODE ? indent / 2 : indent);
        widget.setLineWrapIndent(line, 1, indent);
      }
      default -> {}
    }
    if (kind == Kind.CODE) {
      widget.setLineBackground(line, 1, Palette.GRID.color());
    } else if (kind != Kind.TEXT && kind != Kind.DETAIL && kind != Kind.GAP) {
      widget.setLineVerticalIndent(line, indent / 6);
    }
  }

  private void hang(int line, int[] stops) {
    widget.setLineTabStops(line, 1, stops);
    widget.setLineWrapIndent(line, 1, stops[stops.length - 1]);
  }

  /** Where each column but the first begins. */
  private int[] stops(List<List<List<Run>>> table) {
    int[] stops = new int[Math.max(1, table.getFirst().size() - 1)];
    GC gc = new GC(widget);
    for (int column = 0; column < stops.length; column++) {
      int widest = 0;
      for (List<List<Run>> row : table) {
        int width = 0;
        for (Run run : row.get(column)) {
          gc.setFont(font(Kind.ROW, row == table.getFirst() ? Face.LABEL : run.face()));
          width += gc.stringExtent(run.text()).x;
        }
        widest = Math.max(widest, width);
      }
      stops[column] = (column == 0 ? 0 : stops[column - 1]) + widest + widget.getLineHeight();
    }
    gc.dispose();
    return stops;
  }

  private StyleRange styleOf(Kind kind, Run run, int offset) {
    StyleRange style = new StyleRange();
    style.start = offset;
    style.length = run.text().length();
    style.font = font(kind, run.face());
    if (!run.link().isEmpty()) {
      style.foreground = Palette.BLUE.color();
      style.underline = true;
      style.data = run.link();
    } else if (run.face() == Face.LABEL) {
      style.foreground = Palette.MUTED.color();
    }
    return style;
  }

  private Font font(Kind kind, Face face) {
    int larger =
        switch (kind) {
          case TITLE -> 8;
          case HEADING -> 4;
          case SUBHEADING -> 1;
          default -> 0;
        };
    boolean bold = larger > 0 || kind == Kind.TERM || face == Face.BOLD || face == Face.LABEL;
    return fonts.create(
        FontDescriptor.createFrom(
                (face == Face.CODE ? JFaceResources.getTextFont() : widget.getFont()).getFontData())
            .setHeight(widget.getFont().getFontData()[0].getHeight() + larger)
            .setStyle(bold ? SWT.BOLD : face == Face.ITALIC ? SWT.ITALIC : SWT.NORMAL));
  }
}
