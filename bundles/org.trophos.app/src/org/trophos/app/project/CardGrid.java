package org.trophos.app.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.trophos.ui.Palette;
import org.trophos.ui.chart.Lettering;

/** Cards in rows that scroll, of which one is chosen by mouse or by keyboard. */
final class CardGrid {
  private final Canvas canvas;
  private final ScrollBar bar;
  private final Thumbnails thumbnails;
  private final Point least;
  private final Consumer<Optional<Starter>> onChoice;
  private List<Starter> cards = List.of();
  private int chosen;

  CardGrid(Composite parent, Consumer<Optional<Starter>> onChoice, Runnable onDoubleClick) {
    this.onChoice = onChoice;
    canvas =
        Palette.TEXT.paint(new Canvas(parent, SWT.BORDER | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED));
    canvas.setFont(Lettering.small());
    bar = canvas.getVerticalBar();
    thumbnails = new Thumbnails(canvas);
    GC gc = new GC(canvas);
    least = Card.size(gc);
    gc.dispose();
    canvas.addListener(SWT.Paint, this::paint);
    canvas.addListener(SWT.Resize, event -> fitBar());
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    canvas.addListener(SWT.KeyDown, this::key);
    // The arrows are the grid's own; Tab, Enter, Escape and mnemonics are the dialog's.
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          canvas.setFocus();
          under(event).ifPresent(this::choose);
        });
    canvas.addListener(
        SWT.MouseDoubleClick, event -> under(event).ifPresent(index -> onDoubleClick.run()));
    bar.addListener(SWT.Selection, event -> canvas.redraw());
    canvas
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = spoken()));
  }

  Control control() {
    return canvas;
  }

  Point cardSize() {
    return least;
  }

  /** The choice stays if it is among them. */
  void show(List<Starter> next) {
    int kept = choice().map(next::indexOf).orElse(0);
    cards = next;
    fitBar();
    choose(kept);
  }

  Optional<Starter> choice() {
    return cards.stream().skip(chosen).findFirst();
  }

  /** Chooses the nearest card, and scrolls to it. */
  void choose(int index) {
    chosen = Math.clamp(index, 0, Math.max(0, cards.size() - 1));
    int top = chosen / columns() * least.y;
    bar.setSelection(
        Math.min(top, Math.max(bar.getSelection(), top + least.y - canvas.getClientArea().height)));
    canvas.redraw();
    canvas.getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
    onChoice.accept(choice());
  }

  private String spoken() {
    return choice()
        .map(card -> card.name() + ". " + card.sentence() + " " + card.source())
        .orElse("No model");
  }

  private void key(Event event) {
    int page = columns() * Math.max(1, canvas.getClientArea().height / least.y);
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> choose(chosen - 1);
      case SWT.ARROW_RIGHT -> choose(chosen + 1);
      case SWT.ARROW_UP -> choose(chosen < columns() ? chosen : chosen - columns());
      case SWT.ARROW_DOWN -> choose(chosen + columns());
      case SWT.PAGE_UP -> choose(chosen - page);
      case SWT.PAGE_DOWN -> choose(chosen + page);
      case SWT.HOME -> choose(0);
      case SWT.END -> choose(cards.size());
      default -> {
        return;
      }
    }
    event.doit = false;
  }

  private int columns() {
    return Math.max(1, canvas.getClientArea().width / least.x);
  }

  private Rectangle place(int index) {
    int width = canvas.getClientArea().width / columns();
    return new Rectangle(
        index % columns() * width,
        index / columns() * least.y - bar.getSelection(),
        width,
        least.y);
  }

  private OptionalInt under(Event event) {
    return IntStream.range(0, cards.size())
        .filter(index -> place(index).contains(event.x, event.y))
        .findFirst();
  }

  private void fitBar() {
    int height = Math.max(1, canvas.getClientArea().height);
    int all = Math.max(height, Math.ceilDiv(cards.size(), columns()) * least.y);
    bar.setValues(Math.min(bar.getSelection(), all - height), 0, all, height, least.y / 2, height);
  }

  private void paint(Event event) {
    GC gc = event.gc;
    List<Starter> inView = new ArrayList<>();
    for (int index = 0; index < cards.size(); index++) {
      Rectangle area = place(index);
      if (area.intersects(canvas.getClientArea())) {
        inView.add(cards.get(index));
        if (index == chosen) {
          highlight(gc, area);
        }
        Card.paint(gc, area, cards.get(index), thumbnails.of(cards.get(index)));
      }
    }
    if (cards.isEmpty()) {
      gc.setForeground(Palette.MUTED.color());
      gc.drawString("No model has all these words.", 12, 12, true);
    }
    thumbnails.want(inView);
  }

  private void highlight(GC gc, Rectangle area) {
    gc.setBackground(Palette.BLUE.color());
    gc.setAlpha(36);
    gc.fillRectangle(area);
    gc.setAlpha(255);
    if (canvas.isFocusControl()) {
      gc.setForeground(Palette.BLUE.color());
      gc.setLineWidth(2);
      gc.drawRectangle(area.x + 1, area.y + 1, area.width - 2, area.height - 2);
      gc.setLineWidth(1);
    }
  }
}
