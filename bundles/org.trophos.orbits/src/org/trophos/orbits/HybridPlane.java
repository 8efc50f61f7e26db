package org.trophos.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.analysis.Analysis;
import org.trophos.document.figure.Contours;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.dynamics.Dynamics;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.flow.Orbit;
import org.trophos.flow.Simulation;
import org.trophos.flow.hybrid.HybridFlow;
import org.trophos.flow.hybrid.HybridRun;
import org.trophos.hybrid.Horizon;
import org.trophos.hybrid.Outlook;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;
import org.trophos.model.Model;
import org.trophos.model.hybrid.HybridSystem;

/**
 * The phase plane of a hybrid model. Only one with nothing but switches has a direction at each
 * point. One variable is drawn against its delayed value, the season, or its rate.
 */
final class HybridPlane implements PhasePicture {
  private static final int MOST_STEPS = 6000;
  private static final int PERIODS = 1500;
  private static final int MOST_STROBE_STEPS = 60_000;

  /** The first so many periods are drawn faintly, as a transient. */
  private static final int TRANSIENT = 60;

  private static final double MARGIN = 0.025;

  private final Analysis analysis;
  private final Model model;
  private final PhaseSettings settings;
  private final Outlook outlook;
  private final HybridSystem system;
  private final HybridFlow flow;
  private final int first;
  private final int second;
  private final double[] start;
  private final Map<String, Orbit> orbits = new LinkedHashMap<>();

  HybridPlane(Analysis analysis, PhaseSettings settings) {
    this.analysis = analysis;
    this.settings = settings;
    model = analysis.model();
    outlook = Outlook.of(analysis);
    system = HybridSystem.of(model, List.of());
    flow = new HybridFlow(model, system);
    List<Integer> axes = settings.axes().in(model, 2);
    first = axes.getFirst();
    second = axes.getLast();
    start = Dynamics.start(analysis);
    orbits.put("from the model's start", follow(start));
    settings.starts().stream()
        .filter(given -> given.state().keySet().containsAll(system.variables()))
        .forEach(
            given ->
                orbits.put(
                    "orbit " + orbits.size(),
                    follow(
                        system.variables().stream()
                            .mapToDouble(name -> given.state().get(name))
                            .toArray())));
  }

  @Override
  public boolean isForced() {
    return outlook.method() == Outlook.Method.PERIODIC;
  }

  @Override
  public Map<String, Orbit> orbits() {
    return NamedOrbits.withCycles(orbits, outlook.cycles());
  }

  @Override
  public Optional<double[]> stateAt(double x, double y) {
    double[] state = start.clone();
    state[second] = value(second, y);
    state[first] = value(first, x);
    return Optional.of(state)
        .filter(any -> Stream.of(first, second).allMatch(i -> state[i] >= 0 || flow.isSigned(i)));
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (start.length > 2) {
      notes.add("Orbits are projected. New ones have the other variables as at the model's start.");
    }
    orbits.values().stream()
        .filter(orbit -> !orbit.stop().isEmpty())
        .findFirst()
        .ifPresent(
            orbit ->
                notes.add(
                    "An orbit stops at t = "
                        + Numbers.format(model.timing().start() + orbit.end())
                        + ": "
                        + orbit.stop()
                        + "."));
    return notes;
  }

  @Override
  public Figure figure() {
    if (first == second) {
      return new LoneVariable(analysis, system, orbits.values().iterator().next()).figure();
    }
    Figure.Axis x = axis(first);
    Figure.Axis y = axis(second);
    ToDoubleFunction<double[]> across = state -> position(first, state[first]);
    ToDoubleFunction<double[]> up = state -> position(second, state[second]);
    List<Layer> layers =
        new ArrayList<>(
            start.length == 2
                ? field(settings.inView(x, "x"), settings.inView(y, "y"))
                : List.of());
    for (Orbit orbit : orbits.values()) {
      if (isStrobed()) {
        int early = Math.min(TRANSIENT, orbit.states().size());
        layers.add(
            dots(
                "first " + TRANSIENT + " periods",
                Layer.Ink.FAINT,
                orbit.states().subList(0, early),
                across,
                up));
        layers.add(
            dots(
                "once a period",
                Layer.Ink.SECOND,
                orbit.states().subList(early, orbit.states().size()),
                across,
                up));
      } else {
        layers.add(
            StateMarks.orbit("orbit", Layer.Ink.NEUTRAL, Layer.Stroke.THIN, orbit, across, up));
      }
      layers.add(StateMarks.start(orbit, Layer.Ink.STRONG, across, up));
    }
    for (Cycle cycle : outlook.cycles()) {
      Layer.Trace loop = StateMarks.cycle(cycle, across, up);
      if (isStrobed()) {
        strobed(
                cycle.orbit().states().getFirst(),
                (int) Math.round(cycle.period() / outlook.period()) - 1)
            .states()
            .forEach(
                state ->
                    layers.add(
                        new Layer.Mark(
                            loop.label(),
                            loop.ink(),
                            cycle.isStable(),
                            across.applyAsDouble(state),
                            up.applyAsDouble(state))));
      } else {
        layers.add(loop);
      }
    }
    layers.addAll(StateMarks.equilibria(analysis, across, up));
    return new Figure(x, y, layers);
  }

  private boolean isStrobed() {
    return settings.strobe() && isForced() && first != second;
  }

  private HybridRun run(double[] state) {
    return new HybridRun(flow, Simulation.Accuracy.ROUGH.tolerance() / 100)
        .from(model.timing().start(), state);
  }

  private Orbit follow(double[] state) {
    return isStrobed()
        ? strobed(state, PERIODS)
        : Orbit.of(
            run(state), Horizon.of(analysis), MOST_STEPS, any -> false, analysis.cancellation());
  }

  private Orbit strobed(double[] state, int periods) {
    HybridRun run = run(state);
    List<double[]> states = new ArrayList<>(List.of(state));
    while (states.size() <= periods
        && run.steps() < MOST_STROBE_STEPS
        && run.advanceTo(states.size() * outlook.period(), analysis.cancellation())) {
      states.add(run.state().clone());
    }
    return new Orbit(
        IntStream.range(0, states.size()).mapToDouble(k -> k * outlook.period()).toArray(),
        states,
        run.stop().map(Simulation.Stop::reason).orElse(""));
  }

  private static Layer dots(
      String label,
      Layer.Ink ink,
      List<double[]> states,
      ToDoubleFunction<double[]> across,
      ToDoubleFunction<double[]> up) {
    return new Layer.Dots(
        label,
        ink,
        states.stream().mapToDouble(across).toArray(),
        states.stream().mapToDouble(up).toArray());
  }

  /** The thresholds that stand still, and the arrows and nullclines if those do too. */
  private List<Layer> field(Figure.Axis x, Figure.Axis y) {
    List<Layer> layers = new ArrayList<>();
    List<Expr> rates = model.writtenRates().stream().map(model::bind).toList();
    if (rates.stream()
        .allMatch(
            rate ->
                system.variables().containsAll(rate.symbols())
                    && !rate.has(op -> op == Op.DELAY))) {
      Program program = new Program(system.variables(), rates);
      layers.add(
          StateMarks.arrows(
              x,
              y,
              (a, b) ->
                  stateAt(a, b)
                      .map(
                          state ->
                              Stream.of(first, second)
                                  .mapToDouble(
                                      i ->
                                          program.evaluate(state)[i]
                                              / (isLogarithmic(i) ? state[i] * Math.log(10) : 1))
                                  .toArray())));
      layers.add(
          zeros(
              system.variables().get(first) + "′ = 0",
              Layer.Ink.GOOD,
              Layer.Stroke.SOLID,
              rates.get(first),
              x,
              y));
      layers.add(
          zeros(
              system.variables().get(second) + "′ = 0",
              Layer.Ink.SECOND,
              Layer.Stroke.SOLID,
              rates.get(second),
              x,
              y));
    }
    system.thresholds().stream()
        .filter(one -> !one.counts() && system.variables().containsAll(one.margin().symbols()))
        .forEach(
            one ->
                layers.add(
                    zeros("threshold", Layer.Ink.THIRD, Layer.Stroke.DASHED, one.margin(), x, y)));
    return layers;
  }

  private Layer zeros(
      String label,
      Layer.Ink ink,
      Layer.Stroke stroke,
      Expr formula,
      Figure.Axis x,
      Figure.Axis y) {
    Program program = new Program(system.variables(), List.of(formula));
    List<double[]> curve =
        Contours.of(
            (a, b) -> stateAt(a, b).map(state -> program.evaluate(state)[0]).orElse(Double.NaN),
            x,
            y);
    return new Layer.Trace(label, ink, stroke, curve.getFirst(), curve.getLast());
  }

  private Figure.Axis axis(int variable) {
    String name = system.variables().get(variable);
    double[] values =
        Stream.of(
                Arrays.stream(orbits.values().iterator().next().column(variable)),
                outlook.equilibria().stream()
                    .mapToDouble(rest -> rest.equilibrium().values()[variable]),
                outlook.cycles().stream()
                    .flatMapToDouble(
                        cycle -> DoubleStream.of(cycle.min()[variable], cycle.max()[variable])))
            .flatMapToDouble(part -> part)
            .toArray();
    if (isLogarithmic(variable)) {
      return Figure.Axis.fitting(
              name, Arrays.stream(values).filter(value -> value > 0).map(Math::log10))
          .inDecades();
    }
    Figure.Axis fitted =
        Figure.Axis.fitting(
            name,
            DoubleStream.concat(
                Arrays.stream(values),
                flow.isSigned(variable) ? DoubleStream.empty() : DoubleStream.of(0)));
    return flow.isSigned(variable)
        ? fitted
        : fitted.between(-MARGIN * fitted.upper(), fitted.upper());
  }

  private boolean isLogarithmic(int variable) {
    return settings.logarithmic() && !flow.isSigned(variable);
  }

  private double position(int variable, double value) {
    return isLogarithmic(variable) ? Math.log10(value) : value;
  }

  private double value(int variable, double position) {
    return isLogarithmic(variable) ? Math.pow(10, position) : position;
  }
}
