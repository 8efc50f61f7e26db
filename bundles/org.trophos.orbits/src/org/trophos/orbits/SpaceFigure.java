package org.trophos.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.analysis.Analysis;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.flow.Orbit;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.model.VectorField;
import org.trophos.model.hybrid.Frozen;

/** An orbit in three variables, seen from any side. */
public final class SpaceFigure {
  private final List<Integer> axes;
  private final List<Figure.Axis> ranges = new ArrayList<>();
  private final double azimuth;
  private final double elevation;

  private SpaceFigure(Analysis analysis, SpaceSettings settings, Orbit orbit) {
    VectorField field = field(analysis);
    axes = settings.axes().in(analysis.model(), 3);
    azimuth = Math.toRadians(settings.azimuth());
    elevation = Math.toRadians(settings.elevation());
    for (int variable : axes) {
      String name = field.variables().get(variable);
      DoubleStream landmarks =
          DoubleStream.concat(
              StateMarks.states(analysis).stream().mapToDouble(e -> e.at(name).value()),
              StateMarks.cycles(analysis).stream()
                  .flatMapToDouble(
                      cycle -> DoubleStream.of(cycle.min()[variable], cycle.max()[variable])));
      Figure.Axis fitted =
          Figure.Axis.fitting(
              name,
              Stream.of(
                      landmarks,
                      Arrays.stream(orbit.column(variable)),
                      corner(field, name).stream())
                  .flatMapToDouble(part -> part));
      ranges.add(field.isSigned(name) ? fitted : fitted.fromZero());
    }
  }

  public static Figure of(Analysis analysis, SpaceSettings settings, Orbit orbit) {
    SpaceFigure view = new SpaceFigure(analysis, settings, orbit);
    ToDoubleFunction<double[]> across = state -> view.project(view.shares(state))[0];
    ToDoubleFunction<double[]> up = state -> view.project(view.shares(state))[1];
    VectorField field = field(analysis);
    List<Layer> layers = new ArrayList<>(view.frame());
    List<double[]> corners =
        IntStream.range(0, field.dimension())
            .boxed()
            .flatMap(
                i ->
                    corner(field, field.variables().get(i)).stream()
                        .mapToObj(
                            at ->
                                IntStream.range(0, 3).mapToDouble(j -> i == j ? at : 0).toArray()))
            .toList();
    if (!corners.isEmpty()) {
      layers.add(
          new Layer.Area(
              "conservation plane",
              Layer.Ink.GOOD,
              corners.stream().mapToDouble(across).toArray(),
              corners.stream().mapToDouble(up).toArray()));
    }
    layers.add(StateMarks.orbit("orbit", Layer.Ink.SECOND, Layer.Stroke.THIN, orbit, across, up));
    layers.add(
        new Layer.Mark(
            "start",
            Layer.Ink.SECOND,
            true,
            across.applyAsDouble(orbit.states().getFirst()),
            up.applyAsDouble(orbit.states().getFirst())));
    StateMarks.cycles(analysis).forEach(cycle -> layers.add(StateMarks.cycle(cycle, across, up)));
    layers.addAll(StateMarks.equilibria(analysis, across, up));
    return new Figure(new Figure.Axis("", -1.1, 1.1), new Figure.Axis("", -0.9, 0.9), layers);
  }

  /** Where the conservation plane of three variables meets an axis. */
  private static OptionalDouble corner(VectorField field, String name) {
    Map<String, Expr> origin =
        field.variables().stream().collect(Collectors.toMap(each -> each, each -> Expr.ZERO));
    return field.conservation().filter(law -> field.dimension() == 3).stream()
        .mapToDouble(law -> -law.substitute(origin).over(law.derivative(name)).value().value())
        .findFirst();
  }

  private double[] shares(double[] state) {
    return IntStream.range(0, 3)
        .mapToDouble(k -> (state[axes.get(k)] - ranges.get(k).lower()) / ranges.get(k).span())
        .toArray();
  }

  private double[] project(double... shares) {
    double a = shares[0] - 0.5;
    double b = shares[1] - 0.5;
    double near = a * Math.cos(azimuth) + b * Math.sin(azimuth);
    return new double[] {
      b * Math.cos(azimuth) - a * Math.sin(azimuth),
      (shares[2] - 0.5) * Math.cos(elevation) - near * Math.sin(elevation)
    };
  }

  /** The edges of the box, and at the end of each axis its name and range. */
  private List<Layer> frame() {
    List<Layer> layers = new ArrayList<>();
    for (int edge = 11; edge >= 0; edge--) {
      int axis = edge % 3;
      double[] from = new double[3];
      from[(axis + 1) % 3] = edge / 3 % 2;
      from[(axis + 2) % 3] = edge / 6;
      double[] to = from.clone();
      to[axis] = 1;
      layers.add(
          new Layer.Trace(
              "",
              edge < 3 ? Layer.Ink.NEUTRAL : Layer.Ink.FAINT,
              Layer.Stroke.THIN,
              new double[] {project(from)[0], project(to)[0]},
              new double[] {project(from)[1], project(to)[1]}));
      if (edge < 3) {
        to[axis] = axis == 2 ? 1.08 : 1.25;
        Figure.Axis range = ranges.get(axis);
        layers.add(
            new Layer.Caption(
                range.label()
                    + ": "
                    + Numbers.format(range.lower(), 3)
                    + " to "
                    + Numbers.format(range.upper(), 3),
                Layer.Ink.STRONG,
                project(to)[0],
                project(to)[1]));
      }
    }
    return layers;
  }

  private static VectorField field(Analysis analysis) {
    return analysis.smooth().map(Analysis::field).orElseGet(() -> Frozen.typical(analysis.model()));
  }
}
