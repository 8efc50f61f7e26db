package org.trophos.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trophos.analysis.Analysis;
import org.trophos.document.figure.Curves;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.flow.Orbit;
import org.trophos.hybrid.Outlook;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Program;
import org.trophos.model.hybrid.HybridSystem;

/** What stands in for the phase plane of a hybrid model with one variable. */
record LoneVariable(Analysis analysis, HybridSystem system, Orbit orbit) {

  Figure figure() {
    Outlook outlook = Outlook.of(analysis);
    if (!system.lagged().isEmpty()) {
      return againstItsPast(outlook, system.lagged().getFirst().lag().value().value());
    }
    return system.isForced() ? overTheSeason(outlook) : withItsRate();
  }

  private String name() {
    return system.variables().getFirst();
  }

  private Figure againstItsPast(Outlook outlook, double lag) {
    List<Layer.Trace> traces =
        new ArrayList<>(
            List.of(
                new Layer.Trace(
                    "orbit",
                    Layer.Ink.NEUTRAL,
                    Layer.Stroke.THIN,
                    orbit.column(0),
                    earlier(orbit, time -> time - lag))));
    for (Cycle cycle : outlook.cycles()) {
      traces.add(
          new Layer.Trace(
              "stable cycle",
              Layer.Ink.MAIN,
              Layer.Stroke.SOLID,
              cycle.orbit().column(0),
              earlier(cycle.orbit(), time -> Op.MOD.apply(time - lag, cycle.period()))));
    }
    Figure.Axis x = axis(traces.stream().flatMapToDouble(trace -> Arrays.stream(trace.xs())));
    return new Figure(
        x,
        new Figure.Axis(name() + "(t − " + Numbers.format(lag, 4) + ")", x.lower(), x.upper()),
        Stream.<Layer>concat(
                traces.stream(),
                StateMarks.equilibria(analysis, state -> state[0], state -> state[0]).stream())
            .toList());
  }

  /** By straight lines between its points. */
  private static double[] earlier(Orbit orbit, DoubleUnaryOperator when) {
    double[] times = orbit.times();
    double[] values = orbit.column(0);
    return Arrays.stream(times)
        .map(when)
        .map(
            time -> {
              int found = Arrays.binarySearch(times, time);
              int next = Math.min(-found - 1, times.length - 1);
              return found >= 0 || next == 0
                  ? values[Math.max(found, 0)]
                  : values[next]
                      + (values[next - 1] - values[next])
                          * (times[next] - time)
                          / (times[next] - times[next - 1]);
            })
        .toArray();
  }

  /** Each period of the solution is laid over the others. Without one, it is the time series. */
  private Figure overTheSeason(Outlook outlook) {
    double period =
        Double.isNaN(outlook.period())
            ? Math.max(orbit.end(), Double.MIN_NORMAL)
            : outlook.period();
    List<Layer.Trace> traces =
        new ArrayList<>(
            List.of(
                folded(
                    StateMarks.orbit(
                        "orbit",
                        Layer.Ink.NEUTRAL,
                        Layer.Stroke.THIN,
                        orbit,
                        state -> 0,
                        state -> state[0]),
                    orbit,
                    period)));
    outlook
        .cycles()
        .forEach(
            cycle ->
                traces.add(
                    folded(
                        StateMarks.cycle(cycle, state -> 0, state -> state[0]),
                        cycle.orbit(),
                        period)));
    return new Figure(
        new Figure.Axis(
            Double.isNaN(outlook.period()) ? "time since the start" : "time within the period",
            0,
            period),
        axis(traces.stream().flatMapToDouble(trace -> Arrays.stream(trace.ys()))),
        List.copyOf(traces));
  }

  private static Layer.Trace folded(Layer.Trace trace, Orbit orbit, double period) {
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    double turn = 0;
    for (int k = 0; k < orbit.times().length; k++) {
      double own = Math.max(0, Math.ceil(orbit.times()[k] / period - 1e-9) - 1);
      if (own > turn) {
        xs.add(orbit.times()[k] - turn * period)
            .add(Double.NaN)
            .add(orbit.times()[k - 1] - own * period);
        ys.add(trace.ys()[k]).add(Double.NaN).add(trace.ys()[k - 1]);
      }
      turn = own;
      xs.add(orbit.times()[k] - turn * period);
      ys.add(trace.ys()[k]);
    }
    return new Layer.Trace(
        trace.label(), trace.ink(), trace.stroke(), xs.build().toArray(), ys.build().toArray());
  }

  private Figure withItsRate() {
    Program rate =
        new Program(
            system.variables(),
            analysis.model().writtenRates().stream().map(analysis.model()::bind).toList());
    Figure.Axis x = axis(Arrays.stream(orbit.column(0)).map(value -> 1.2 * value));
    Layer.Trace trace =
        Layer.Trace.of(
            "",
            Layer.Ink.MAIN,
            Layer.Stroke.SOLID,
            Curves.even(x.lower(), x.upper()),
            at -> rate.evaluate(new double[] {at})[0]);
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                new Layer.Rule("", Layer.Ink.NEUTRAL, Layer.Stroke.THIN, Layer.Along.Y, 0), trace));
    Outlook.of(analysis)
        .cycles()
        .forEach(cycle -> layers.add(StateMarks.cycle(cycle, state -> state[0], state -> 0)));
    layers.addAll(StateMarks.equilibria(analysis, state -> state[0], state -> 0));
    return new Figure(
        x,
        Figure.Axis.fitting(
            name() + "′", DoubleStream.concat(DoubleStream.of(0), Arrays.stream(trace.ys()))),
        layers);
  }

  private Figure.Axis axis(DoubleStream values) {
    return Figure.Axis.fitting(
        name(),
        DoubleStream.concat(
            values, StateMarks.states(analysis).stream().mapToDouble(state -> state.values()[0])));
  }
}
