package org.trophos.ui.slider;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.trophos.analysis.Track;
import org.trophos.document.Words;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;

/**
 * A slider whose track is coloured by regime, with a tick at each bifurcation, to which it snaps.
 */
public final class TrackSlider {
  private static final int HEIGHT = 20;
  private static final int THUMB = 6;
  private static final int BAR = 4;
  private static final int SNAP_PIXELS = 3;
  private static final int TICK_DIGITS = 7;
  private static final double STEP = 0.005;

  /** An outdated track shows through this faintly. */
  private static final int FADED = 90;

  private final Canvas canvas;
  private final DoubleConsumer moved;
  private final Consumer<Boolean> holding;
  private SliderScale scale = new SliderScale(new Interval(0, 1));
  private Optional<Track> track = Optional.empty();
  private boolean current;
  private boolean held;
  private double value;

  /** The second listener is told when the mouse takes hold of it, and when it lets go. */
  public TrackSlider(
      Composite parent, String name, DoubleConsumer moved, Consumer<Boolean> holding) {
    this.moved = moved;
    this.holding = holding;
    canvas = Palette.TEXT.paint(new Canvas(parent, SWT.DOUBLE_BUFFERED));
    canvas.setData(this);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, HEIGHT)
        .applyTo(canvas);
    Fields.name(canvas, name);
    canvas.getAccessible().addAccessibleControlListener(new Reader());
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::point);
    canvas.addListener(SWT.MouseUp, event -> release());
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    canvas.addListener(SWT.Dispose, event -> release());
  }

  public Interval range() {
    return scale.range();
  }

  /** Those that are drawn, if they are up to date. */
  public List<Track.Tick> ticks() {
    return track.filter(any -> current).map(Track::ticks).orElse(List.of());
  }

  public void show(double now, Interval range) {
    value = now;
    scale = new SliderScale(range);
    canvas.redraw();
  }

  public void show(Optional<Track> known, boolean upToDate) {
    if (!known.equals(track) || upToDate != current) {
      track = known;
      current = upToDate;
      canvas.redraw();
    }
  }

  /** Where a value is drawn. */
  public int pixelOf(double at) {
    return THUMB + 2 + (int) Math.round(scale.shareOf(at) * length());
  }

  private int length() {
    return Math.max(1, canvas.getSize().x - 2 * THUMB - 5);
  }

  private void press(Event event) {
    if (event.button == 1) {
      canvas.setFocus();
      held = true;
      holding.accept(true);
      point(event);
    }
  }

  private void release() {
    if (held) {
      held = false;
      holding.accept(false);
    }
  }

  /** With Shift it does not snap. */
  private void point(Event event) {
    double under = scale.valueAt((event.x - THUMB - 2.0) / length());
    Optional<Track.Tick> tick =
        ticks().stream()
            .filter(
                own ->
                    Math.abs(pixelOf(own.value()) - event.x) <= SNAP_PIXELS
                        && (event.stateMask & SWT.SHIFT) == 0)
            .min(Comparator.comparingDouble(own -> Math.abs(own.value() - under)));
    if (held) {
      move(tick.map(own -> Numbers.round(own.value(), TICK_DIGITS)).orElse(under));
      return;
    }
    canvas.setToolTipText(
        tick.map(own -> Words.capitalised(own.kind()) + " at " + Numbers.format(own.value()))
            .or(
                () ->
                    track.stream()
                        .flatMap(known -> known.stretches().stream())
                        .filter(stretch -> stretch.range().contains(under))
                        .findFirst()
                        .map(stretch -> Words.capitalised(stretch.regime())))
            .orElse(""));
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_LEFT, SWT.ARROW_DOWN -> move(scale.valueAt(scale.shareOf(value) - STEP));
      case SWT.ARROW_RIGHT, SWT.ARROW_UP -> move(scale.valueAt(scale.shareOf(value) + STEP));
      case SWT.PAGE_DOWN -> move(nextStop(-1));
      case SWT.PAGE_UP -> move(nextStop(1));
      case SWT.HOME -> move(range().lower());
      case SWT.END -> move(range().upper());
      default -> event.doit = true;
    }
  }

  /** The next bifurcation on one side, or else the end. */
  private double nextStop(int side) {
    return ticks().stream()
        .map(tick -> Numbers.round(tick.value(), TICK_DIGITS))
        .filter(at -> side * (at - value) > 0)
        .min(Comparator.comparingDouble(at -> side * at))
        .orElse(side < 0 ? range().lower() : range().upper());
  }

  private void move(double to) {
    if (to != value) {
      value = to;
      canvas.redraw();
      moved.accept(to);
    }
  }

  private void paint(GC gc) {
    int middle = canvas.getSize().y / 2;
    gc.setBackground(Palette.GRID.color());
    gc.fillRectangle(THUMB + 2, middle - BAR, length(), 2 * BAR);
    gc.setAlpha(current ? 255 : FADED);
    for (Track.Stretch stretch : track.map(Track::stretches).orElse(List.of())) {
      int left = pixelOf(stretch.range().lower());
      gc.setBackground(Palette.of(stretch.ink()));
      gc.fillRectangle(left, middle - BAR, pixelOf(stretch.range().upper()) - left, 2 * BAR);
    }
    gc.setBackground(Palette.TEXT.color());
    for (Track.Tick tick : track.map(Track::ticks).orElse(List.of())) {
      if (range().contains(tick.value())) {
        gc.fillRectangle(pixelOf(tick.value()) - 1, middle - 2 * BAR, 2, 4 * BAR);
      }
    }
    gc.setAlpha(255);
    gc.setAntialias(SWT.ON);
    gc.setBackground(Palette.BACKGROUND.color());
    gc.setForeground((canvas.isFocusControl() ? Palette.BLUE : Palette.TEXT).color());
    gc.setLineWidth(canvas.isFocusControl() ? 3 : 2);
    gc.fillOval(pixelOf(value) - THUMB, middle - THUMB, 2 * THUMB, 2 * THUMB);
    gc.drawOval(pixelOf(value) - THUMB, middle - THUMB, 2 * THUMB, 2 * THUMB);
  }

  /** What a screen reader is told. */
  @NonNullByDefault({})
  private final class Reader extends AccessibleControlAdapter {
    @Override
    public void getRole(AccessibleControlEvent event) {
      event.detail = ACC.ROLE_SLIDER;
    }

    @Override
    public void getValue(AccessibleControlEvent event) {
      event.result = Numbers.format(value);
    }
  }
}
