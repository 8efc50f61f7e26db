package org.trophos.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trophos.analysis.Analysis;
import org.trophos.document.figure.Contours;
import org.trophos.document.figure.Curves;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.dynamics.Dynamics;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.LocalStability;
import org.trophos.equilibria.Stability;
import org.trophos.flow.Orbit;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;
import org.trophos.model.VectorField;

/** The phase plane of any two variables of a smooth autonomous model. */
public final class PhasePlane implements PhasePicture {

  private static final double DECADES_WITHOUT_CYCLES = 6;

  /** The inside of the plane begins at this share of an axis, so that zero is left out. */
  private static final double OFF_AXIS = 1e-9;

  /** The room below zero, as a share of the axis's upper end. */
  private static final double MARGIN = 0.025;

  private final Analysis analysis;
  private final PhaseSettings settings;
  private final VectorField field;
  private final int first;
  private final int second;
  private final Slice slice;
  private final Map<String, Orbit> orbits = new LinkedHashMap<>();

  public PhasePlane(Analysis analysis, PhaseSettings settings) {
    this.analysis = analysis;
    this.settings = settings;
    field = analysis.model().vectorField();
    List<Integer> axes = settings.axes().in(analysis.model(), 2);
    first = axes.getFirst();
    second = axes.getLast();
    slice = new Slice(analysis, first, second);
    double horizon = SampleOrbits.of(analysis).horizon();
    double[] start = Dynamics.start(analysis);
    double[] flat = slice.state(start[first], start[second]);
    orbits.put(
        "from the model's start",
        SampleOrbits.follow(
            analysis, slice.isWhole() && slice.admits(flat) ? flat : start, horizon, false));
    for (PhaseSettings.Start chosen :
        settings.starts().stream()
            .filter(given -> given.state().keySet().containsAll(field.variables()))
            .toList()) {
      orbits.put(
          "orbit " + orbits.size(),
          SampleOrbits.follow(
              analysis,
              field.variables().stream().mapToDouble(name -> chosen.state().get(name)).toArray(),
              chosen.direction() * horizon,
              slice.isWhole()));
    }
  }

  @Override
  public Map<String, Orbit> orbits() {
    return NamedOrbits.withCycles(orbits, Dynamics.of(analysis).cycles());
  }

  @Override
  public Optional<double[]> stateAt(double x, double y) {
    return Optional.of(slice.state(value(first, x), value(second, y))).filter(slice::admits);
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!slice.isWhole()) {
      notes.add(
          "Orbits are projected. Arrows, nullclines and new orbits are for "
              + slice.held().entrySet().stream()
                  .limit(6)
                  .map(e -> e.getKey() + " = " + Numbers.format(e.getValue(), 4))
                  .collect(Collectors.joining(", "))
              + (slice.held().size() > 6 ? ", …" : "")
              + ".");
    }
    orbits.values().stream()
        .filter(orbit -> !orbit.stop().isEmpty() && orbit.end() >= 0)
        .findFirst()
        .ifPresent(
            orbit ->
                notes.add(
                    "An orbit stops at t = "
                        + Numbers.format(orbit.end())
                        + ": "
                        + orbit.stop()
                        + "."));
    return notes;
  }

  @Override
  public Figure figure() {
    if (first == second) {
      return phaseLine();
    }
    Figure.Axis x = axis(first);
    Figure.Axis y = axis(second);
    Figure.Axis seenX = settings.inView(x, "x");
    Figure.Axis seenY = settings.inView(y, "y");
    ToDoubleFunction<double[]> across = state -> position(first, state[first]);
    ToDoubleFunction<double[]> up = state -> position(second, state[second]);
    List<Cycle> cycles = Dynamics.of(analysis).cycles();
    long stable =
        LocalStability.all(analysis).stream()
            .filter(local -> local.stability() == Stability.STABLE)
            .count();
    boolean rivals =
        slice.isWhole() && stable + cycles.stream().filter(Cycle::isStable).count() > 1;
    List<Layer> layers = new ArrayList<>();
    cycles.stream()
        .limit(rivals ? 1 : 0)
        .filter(cycle -> !cycle.isStable())
        .map(cycle -> StateMarks.cycle(cycle, across, up))
        .forEach(
            boundary ->
                layers.add(
                    new Layer.Area(
                        "basin of the equilibrium", Layer.Ink.GOOD, boundary.xs(), boundary.ys())));
    layers.add(arrows(seenX, seenY));
    addNullclines(layers, 0, seenX, seenY);
    addNullclines(layers, 1, seenX, seenY);
    layers.addAll(orbitLayers(rivals, across, up));
    cycles.forEach(cycle -> layers.add(StateMarks.cycle(cycle, across, up)));
    layers.addAll(StateMarks.equilibria(analysis, across, up));
    return new Figure(x, y, layers);
  }

  private List<Layer> orbitLayers(
      boolean rivals, ToDoubleFunction<double[]> across, ToDoubleFunction<double[]> up) {
    List<Layer> layers = new ArrayList<>();
    SampleOrbits portrait = SampleOrbits.of(analysis);
    portrait
        .leaving()
        .forEach(
            orbit ->
                layers.add(
                    StateMarks.orbit(
                        "unstable manifold",
                        Layer.Ink.THIRD,
                        Layer.Stroke.THIN,
                        orbit,
                        across,
                        up)));
    portrait
        .arriving()
        .forEach(
            orbit ->
                layers.add(
                    StateMarks.orbit(
                        rivals ? "stable manifold: basin boundary" : "stable manifold",
                        Layer.Ink.BAD,
                        Layer.Stroke.DASH_DOTTED,
                        orbit,
                        across,
                        up)));
    for (Orbit orbit : orbits.values()) {
      layers.add(
          StateMarks.orbit(
              orbit.end() < 0 ? "backward orbit" : "orbit",
              Layer.Ink.NEUTRAL,
              orbit.end() < 0 ? Layer.Stroke.DOTTED : Layer.Stroke.THIN,
              orbit,
              across,
              up));
      layers.add(StateMarks.start(orbit, Layer.Ink.STRONG, across, up));
    }
    return layers;
  }

  /** One variable has no plane, so its rate is drawn against it. */
  private Figure phaseLine() {
    Figure.Axis x = axis(first);
    Layer.Trace rate =
        Layer.Trace.of(
            "",
            Layer.Ink.MAIN,
            Layer.Stroke.SOLID,
            Curves.even(x.lower(), x.upper()),
            at -> stateAt(at, at).map(state -> slice.rates(state)[0]).orElse(Double.NaN));
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                new Layer.Rule("", Layer.Ink.NEUTRAL, Layer.Stroke.THIN, Layer.Along.Y, 0), rate));
    layers.addAll(StateMarks.equilibria(analysis, state -> position(first, state[0]), state -> 0));
    return new Figure(
        x,
        Figure.Axis.fitting(
            x.label() + "′", DoubleStream.concat(DoubleStream.of(0), Arrays.stream(rate.ys()))),
        layers);
  }

  private Layer arrows(Figure.Axis x, Figure.Axis y) {
    return StateMarks.arrows(
        x,
        y,
        (a, b) ->
            stateAt(a, b)
                .map(
                    state -> {
                      double[] rates = slice.rates(state);
                      return new double[] {
                        speed(first, state, rates[0]), speed(second, state, rates[1])
                      };
                    }));
  }

  private double speed(int variable, double[] state, double rate) {
    return isLogarithmic(variable) ? rate / state[variable] / Math.log(10) : rate;
  }

  private void addNullclines(List<Layer> layers, int which, Figure.Axis x, Figure.Axis y) {
    int variable = which == 0 ? first : second;
    String label = field.variables().get(variable) + "′ = 0";
    Layer.Ink ink = which == 0 ? Layer.Ink.GOOD : Layer.Ink.SECOND;
    List<double[]> curve =
        Contours.of(
            (a, b) -> slice.rates(slice.state(value(first, a), value(second, b)))[2 + which],
            inside(x, first),
            inside(y, second));
    double[] xs = curve.getFirst();
    Arrays.setAll(xs, i -> stateAt(xs[i], curve.getLast()[i]).isPresent() ? xs[i] : Double.NaN);
    layers.add(new Layer.Trace(label, ink, Layer.Stroke.SOLID, xs, curve.getLast()));
    if (slice.isInvariant(variable) && !isLogarithmic(variable)) {
      layers.add(
          new Layer.Rule(
              label, ink, Layer.Stroke.SOLID, which == 0 ? Layer.Along.X : Layer.Along.Y, 0));
    }
  }

  /** Without the margin below zero. */
  private Figure.Axis inside(Figure.Axis axis, int variable) {
    return axis.logarithmic() || field.isSigned(field.variables().get(variable))
        ? axis
        : axis.between(Math.max(axis.lower(), OFF_AXIS * Math.abs(axis.upper())), axis.upper());
  }

  private Figure.Axis axis(int variable) {
    String name = field.variables().get(variable);
    Interval range = field.range(name);
    List<Cycle> cycles = Dynamics.of(analysis).cycles();
    double[] landmarks =
        DoubleStream.concat(
                Equilibria.of(analysis).all().stream().mapToDouble(e -> e.at(name).value()),
                cycles.stream()
                    .flatMapToDouble(c -> DoubleStream.of(c.min()[variable], c.max()[variable])))
            .toArray();
    double[] own = orbits.values().iterator().next().column(variable);
    double reach =
        5 * Math.max(Arrays.stream(landmarks).map(Math::abs).max().orElse(0), Math.abs(own[0]));
    DoubleStream visited =
        Stream.concat(
                Stream.of(own),
                SampleOrbits.of(analysis).leaving().stream().map(orbit -> orbit.column(variable)))
            .flatMapToDouble(Arrays::stream)
            .filter(v -> Math.abs(v) <= reach || reach == 0);
    double[] values = DoubleStream.concat(Arrays.stream(landmarks), visited).toArray();
    if (isLogarithmic(variable)) {
      double floor =
          Arrays.stream(landmarks).filter(v -> v > 0).map(Math::log10).min().orElse(0)
              - (cycles.isEmpty() ? DECADES_WITHOUT_CYCLES : 1);
      return Figure.Axis.fitting(
              name, Arrays.stream(values).map(Math::log10).filter(v -> v >= floor))
          .inDecades();
    }
    Figure.Axis fitted =
        Double.isFinite(range.upper() - range.lower())
            ? new Figure.Axis(name, range.lower(), range.upper())
            : Figure.Axis.fitting(
                name,
                DoubleStream.concat(
                    Arrays.stream(values),
                    field.isSigned(name) ? DoubleStream.empty() : DoubleStream.of(0)));
    return field.isSigned(name) || range.lower() > 0
        ? fitted
        : fitted.between(-MARGIN * fitted.upper(), fitted.upper());
  }

  private boolean isLogarithmic(int variable) {
    return settings.logarithmic() && !field.isSigned(field.variables().get(variable));
  }

  private double position(int variable, double value) {
    return isLogarithmic(variable) ? Math.log10(value) : value;
  }

  private double value(int variable, double position) {
    return isLogarithmic(variable) ? Math.pow(10, position) : position;
  }
}
