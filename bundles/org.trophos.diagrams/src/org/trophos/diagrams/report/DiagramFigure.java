package org.trophos.diagrams.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.diagrams.Diagram;
import org.trophos.diagrams.Kind;
import org.trophos.diagrams.Proved;
import org.trophos.diagrams.Regions;
import org.trophos.diagrams.Sweep;
import org.trophos.document.Words;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.dynamics.Regime;
import org.trophos.math.Numbers;
import org.trophos.model.Model;

/** A bifurcation diagram as a figure. */
public final class DiagramFigure {
  /** A region with less room than this has its name in the legend alone. */
  private static final double ROOM_FOR_A_NAME = 0.07;

  /** A branch that runs off to infinity is cut at so many times the usual height. */
  private static final double TALLEST = 3;

  /** Only steps longer than this share of the horizontal axis count towards the usual height. */
  private static final double LONG_STEP = 2e-3;

  private final Diagram diagram;
  private final Sweep first;
  private final Sweep last;
  private final boolean plane;
  private final int quantity;
  private final boolean logarithmic;
  private final boolean peaksOnly;

  public DiagramFigure(Diagram diagram, DiagramSettings settings) {
    this.diagram = diagram;
    first = diagram.sweeps().getFirst();
    last = diagram.sweeps().getLast();
    plane = diagram.sweeps().size() == 2;
    quantity = settings.quantity(diagram.model());
    logarithmic = settings.logarithmic();
    peaksOnly = settings.peaksOnly() && !plane && !isPeriod();
  }

  /**
   * With the place of a model's own parameters.
   *
   * @param proved the parts to shade
   */
  public Figure figure(Model now, List<Proved> proved) {
    List<Layer> curves = new ArrayList<>();
    diagram.branches().stream()
        .filter(branch -> branch.stable() || !peaksOnly)
        .sorted(
            Comparator.comparing(Diagram.Branch::kind).thenComparing(branch -> !branch.stable()))
        .forEach(branch -> curves.addAll(plane ? List.of(curve(branch)) : traces(branch)));
    List<Layer.Dots> peaks =
        StretchReport.dots(
            isPeriod() ? List.of() : diagram.stretches(),
            quantity,
            value -> position(first, value),
            this::scaled);
    Figure.Axis y = plane ? axis(last) : height(curves, peaks);
    List<Layer> layers = new ArrayList<>();
    diagram.regions().forEach(region -> layers.add(tiles(region)));
    if (!plane) {
      proved.forEach(
          part ->
              layers.add(
                  ProvedReport.band(
                      part,
                      position(first, part.range().lower()),
                      position(first, part.range().upper()))));
    } else if (!proved.isEmpty()) {
      layers.add(
          new Layer.Hatch(
              "proved globally stable" + ProvedReport.level(proved.getFirst()),
              Layer.Ink.NEUTRAL,
              proved.stream()
                  .map(Proved::box)
                  .flatMapToDouble(
                      box ->
                          DoubleStream.of(
                              position(first, box.range(first.name()).lower()),
                              position(last, box.range(last.name()).lower()),
                              position(first, box.range(first.name()).upper()),
                              position(last, box.range(last.name()).upper())))
                  .toArray()));
    }
    layers.addAll(curves);
    layers.addAll(peaks);
    diagram.regions().stream()
        .filter(region -> region.room() > ROOM_FOR_A_NAME)
        .forEach(
            region ->
                layers.add(
                    new Layer.Caption(
                        Words.plain(region.regime()),
                        Layer.Ink.STRONG,
                        position(first, region.centre()[0]),
                        position(last, region.centre()[1]))));
    diagram.specials().stream()
        .map(this::mark)
        .filter(mark -> Double.isFinite(mark.y()) && !peaksOnly)
        .forEach(layers::add);
    double across = position(first, Diagram.place(now, first));
    layers.add(
        plane
            ? new Layer.Mark(
                "this model",
                Layer.Ink.STRONG,
                false,
                across,
                position(last, Diagram.place(now, last)))
            : new Layer.Rule(
                "this model", Layer.Ink.NEUTRAL, Layer.Stroke.DOTTED, Layer.Along.X, across));
    return new Figure(axis(first), y, layers);
  }

  /**
   * The parameters under a point of the plot, rounded to what a click can tell; none outside the
   * ranges.
   */
  public Map<String, Double> parametersAt(double x, double y) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (Sweep sweep : diagram.sweeps()) {
      double at = values.isEmpty() ? x : y;
      double value = sweep.isGeometric() ? Math.pow(10, at) : at;
      if (!(value >= sweep.lower() && value <= sweep.upper())) {
        return Map.of();
      }
      int digits =
          4 + (int) Math.max(0, Math.log10(Math.abs(value) / (sweep.upper() - sweep.lower())));
      values.put(
          sweep.name(), Math.clamp(Numbers.round(value, digits), sweep.lower(), sweep.upper()));
    }
    return values;
  }

  /**
   * Draws the curves of other diagrams with the same axes beneath a diagram's own, each in one
   * colour.
   */
  public static Figure overlaid(Figure top, Map<String, Figure> others) {
    List<Layer> layers = new ArrayList<>(top.layers());
    int place = (int) layers.stream().takeWhile(layer -> !(layer instanceof Layer.Trace)).count();
    List<Layer.Ink> inks = List.of(Layer.Ink.THIRD, Layer.Ink.SECOND, Layer.Ink.NEUTRAL);
    Figure.Axis y = top.y();
    int count = 0;
    for (Map.Entry<String, Figure> other : others.entrySet()) {
      Figure figure = other.getValue();
      Layer.Ink ink = inks.get(count++ % inks.size());
      if (isLike(figure.x(), top.x()) && isLike(figure.y(), y)) {
        layers.addAll(place, recoloured(figure, other.getKey(), ink));
        y =
            y.between(
                Math.min(y.lower(), figure.y().lower()), Math.max(y.upper(), figure.y().upper()));
      }
    }
    return new Figure(top.x(), y, layers);
  }

  /** A diagram's curves under one name, with a solid one first for the legend. */
  public static List<Layer.Trace> recoloured(Figure figure, String name, Layer.Ink ink) {
    return figure.layers().stream()
        .flatMap(
            layer ->
                layer instanceof Layer.Trace trace
                    ? Stream.of(new Layer.Trace(name, ink, trace.stroke(), trace.xs(), trace.ys()))
                    : Stream.empty())
        .sorted(Comparator.comparing(Layer.Trace::stroke))
        .toList();
  }

  private static boolean isLike(Figure.Axis a, Figure.Axis b) {
    return a.label().equals(b.label()) && a.logarithmic() == b.logarithmic();
  }

  private List<Layer.Trace> traces(Diagram.Branch branch) {
    boolean cycles = branch.kind() == Kind.CYCLE;
    if (isPeriod() && !cycles) {
      return List.of();
    }
    if (peaksOnly && cycles) {
      return List.of(PeakTraces.of(branch, quantity, positions(branch, 0), this::scaled));
    }
    return (cycles && !isPeriod() ? Stream.of(true, false) : Stream.of(true))
        .map(
            upper ->
                new Layer.Trace(
                    (branch.stable() ? "stable " : "unstable ") + branch.kind().label(),
                    !cycles ? Layer.Ink.STRONG : branch.stable() ? Layer.Ink.MAIN : Layer.Ink.BAD,
                    branch.stable() ? Layer.Stroke.SOLID : Layer.Stroke.DASHED,
                    positions(branch, 0),
                    branch.points().stream().mapToDouble(point -> height(point, upper)).toArray()))
        .toList();
  }

  private Layer.Trace curve(Diagram.Branch branch) {
    return new Layer.Trace(
        DiagramReport.name(branch),
        ink(branch.kind()),
        branch.criticality() > 0
            ? Layer.Stroke.DASHED
            : branch.kind() == Kind.BRANCH && !branch.stable()
                ? Layer.Stroke.THIN
                : Layer.Stroke.SOLID,
        positions(branch, 0),
        positions(branch, 1));
  }

  private Layer.Mark mark(Diagram.Special special) {
    Diagram.Point point = special.point();
    Layer.Shape shape =
        switch (special.kind()) {
          case HOPF, BAUTIN -> Layer.Shape.CIRCLE;
          case BRANCH, BOGDANOV_TAKENS -> Layer.Shape.SQUARE;
          case FOLD, CYCLE_FOLD, CUSP -> Layer.Shape.DIAMOND;
          default -> Layer.Shape.TRIANGLE;
        };
    return new Layer.Mark(
        special.kind().label() + (plane ? " point" : ""),
        plane
            ? Layer.Ink.STRONG
            : special.kind() == Kind.HOPF ? Layer.Ink.GOOD : ink(special.kind()),
        shape,
        true,
        position(first, point.parameters()[0]),
        plane ? position(last, point.parameters()[1]) : height(point, true));
  }

  private Layer.Tiles tiles(Regions.Region region) {
    double[] corners = region.rectangles().clone();
    Arrays.setAll(corners, i -> position(i % 2 == 0 ? first : last, corners[i]));
    return new Layer.Tiles(
        region.room() > ROOM_FOR_A_NAME ? "" : Words.plain(region.regime()),
        ink(region.regime()),
        corners);
  }

  public static Layer.Ink ink(Regime regime) {
    return switch (regime) {
      case WASHOUT -> Layer.Ink.FAINT;
      case PREY_ONLY -> Layer.Ink.FOURTH;
      case STABLE_COEXISTENCE -> Layer.Ink.GOOD;
      case CYCLE -> Layer.Ink.MAIN;
      case BISTABLE -> Layer.Ink.BAD;
      case OTHER -> Layer.Ink.THIRD;
    };
  }

  private static Layer.Ink ink(Kind kind) {
    return switch (kind) {
      case HOPF -> Layer.Ink.MAIN;
      case CYCLE_FOLD -> Layer.Ink.BAD;
      case FOLD -> Layer.Ink.SECOND;
      case PERIOD_DOUBLING -> Layer.Ink.THIRD;
      case TORUS -> Layer.Ink.FOURTH;
      case HOMOCLINIC, HETEROCLINIC -> Layer.Ink.STRONG;
      case SADDLE_NODE_ON_CYCLE -> Layer.Ink.GOOD;
      default -> Layer.Ink.NEUTRAL;
    };
  }

  private double scaled(double peak) {
    return !logarithmic ? peak : peak > 0 ? Math.log10(peak) : Double.NaN;
  }

  private boolean isPeriod() {
    return quantity == diagram.model().family().variables().size();
  }

  private double height(Diagram.Point point, boolean upper) {
    double value = isPeriod() ? point.period() : (upper ? point.max() : point.min())[quantity];
    double decades =
        upper || point.cycle().isEmpty()
            ? Math.log10(value)
            : point.cycle().orElseThrow().log10Min()[quantity];
    return !logarithmic ? value : Double.isFinite(decades) ? decades : Double.NaN;
  }

  /**
   * The steps crowd where a branch runs off to an axis or to infinity, so the range is judged from
   * the long ones.
   */
  private Figure.Axis height(List<Layer> curves, List<Layer.Dots> peaks) {
    Figure.Axis x = axis(first);
    double[] all =
        curves.stream()
            .flatMapToDouble(layer -> Arrays.stream(((Layer.Trace) layer).ys()))
            .filter(Double::isFinite)
            .toArray();
    double[] usual =
        curves.stream()
            .map(Layer.Trace.class::cast)
            .flatMapToDouble(
                trace ->
                    IntStream.range(1, trace.xs().length)
                        .filter(
                            k -> Math.abs(trace.xs()[k] - trace.xs()[k - 1]) > LONG_STEP * x.span())
                        .mapToDouble(k -> trace.ys()[k]))
            .toArray();
    Figure.Axis reach =
        Figure.Axis.fitting("", Arrays.stream(usual.length > 0 ? usual : all))
            .widened(logarithmic ? 1.5 : TALLEST);
    Figure.Axis fitted =
        Figure.Axis.fitting(
            DiagramSettings.quantities(diagram.model()).get(quantity),
            DoubleStream.concat(
                Arrays.stream(all).filter(y -> y >= reach.lower() && y <= reach.upper()),
                peaks.stream().flatMapToDouble(dots -> Arrays.stream(dots.ys()))));
    return logarithmic ? fitted.inDecades() : fitted;
  }

  private double[] positions(Diagram.Branch branch, int axis) {
    return branch.points().stream()
        .mapToDouble(point -> position(axis == 0 ? first : last, point.parameters()[axis]))
        .toArray();
  }

  private static Figure.Axis axis(Sweep sweep) {
    return new Figure.Axis(
        sweep.name(),
        position(sweep, sweep.lower()),
        position(sweep, sweep.upper()),
        sweep.isGeometric());
  }

  private static double position(Sweep sweep, double value) {
    return sweep.isGeometric() ? Math.log10(value) : value;
  }
}
