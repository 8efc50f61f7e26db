package org.trophos.diagrams.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.trophos.analysis.Box;
import org.trophos.analysis.Track;
import org.trophos.diagrams.Diagram;
import org.trophos.diagrams.Regimes;
import org.trophos.diagrams.Sweep;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.dynamics.Regime;
import org.trophos.math.Cancellation;
import org.trophos.math.interval.Interval;
import org.trophos.model.Bounds;
import org.trophos.model.Model;

/** Finds the bifurcations and regimes along one parameter. */
final class Scouting {
  /** How often a side without a bifurcation is searched further, and by what factor. */
  private static final int WIDENINGS = 2;

  private static final double WIDENING = 6;

  /** A default range goes this share of the way to a bifurcation beyond it. */
  private static final double BEYOND = 0.25;

  /** Regimes are sampled at least this densely, since a crisis of an attractor has no tick. */
  private static final int SAMPLES = 12;

  private static final int HALVINGS = 5;

  /** Bifurcations nearer than this share of the range are one. */
  private static final double SAME = 1e-7;

  private final Model model;
  private final String name;
  private final Cancellation cancellation;

  Scouting(Model model, String name, Cancellation cancellation) {
    this.model = model;
    this.name = name;
    this.cancellation = cancellation;
  }

  Track track(Optional<Interval> given) {
    Interval usual = given.orElseGet(() -> Track.around(model.parameter(name), bounds()));
    Box box = Box.EMPTY.with(name, usual.lower(), usual.upper());
    Optional<String> objection = Diagram.objection(model, box).filter(any -> model.isHybrid());
    if (objection.isPresent()) {
      Sheet refusal =
          new Sheet(
              Page.saying(
                  Verdict.NOT_APPLICABLE, "No diagram", Words.capitalised(objection.get()) + "."),
              List.of());
      return new Track(
          usual,
          Regimes.obstacle(model, box).isPresent()
              ? List.of()
              : stretches(Sweep.of(box).getFirst(), List.of()),
          List.of(),
          now -> refusal);
    }
    Diagram first = diagram(usual);
    // A hybrid model's diagrams cost too much to be drawn only for a range.
    Interval range =
        given.isPresent() || model.isHybrid()
            ? usual
            : Track.rounded(end(first, -1), end(first, 1), bounds());
    Diagram diagram = (range.equals(usual) ? first : diagram(range)).sampled(cancellation);
    cancellation.check();
    List<Track.Tick> ticks = ticks(diagram);
    DiagramFigure figure = new DiagramFigure(diagram, DiagramSettings.USUAL);
    Page page = DiagramReport.page(diagram);
    return new Track(
        range,
        stretches(diagram.sweeps().getFirst(), ticks),
        ticks,
        now -> new Sheet(page, List.of(figure.figure(now, List.of()))));
  }

  private Bounds bounds() {
    return model.declaration(name).bounds();
  }

  private Diagram diagram(Interval range) {
    Diagram diagram =
        Diagram.ofBranches(
            model, Box.EMPTY.with(name, range.lower(), range.upper()), partial -> {}, cancellation);
    cancellation.check();
    return diagram;
  }

  /** The usual end on one side, or else one beyond the nearest bifurcation there. */
  private double end(Diagram usual, int side) {
    double value = model.parameter(name);
    Sweep sweep = usual.sweeps().getFirst();
    double end = side < 0 ? sweep.lower() : sweep.upper();
    OptionalDouble nearest = nearest(usual, side);
    double from = end;
    for (int k = 0; k < WIDENINGS && nearest.isEmpty(); k++) {
      double to =
          Math.clamp(
              value > 0 && side < 0 ? from / WIDENING : value + WIDENING * (from - value),
              bounds().lower(),
              bounds().upper());
      if (to != from && Double.isFinite(to)) {
        nearest = nearest(diagram(new Interval(Math.min(from, to), Math.max(from, to))), side);
      }
      from = to;
    }
    if (nearest.isEmpty()) {
      return end;
    }
    double at = nearest.getAsDouble();
    double past =
        Math.max(at + BEYOND * (at - value), at > 0 ? at * (1 - BEYOND) : Double.NEGATIVE_INFINITY);
    return side < 0 ? Math.min(end, past) : Math.max(end, past);
  }

  private OptionalDouble nearest(Diagram diagram, int side) {
    double value = model.parameter(name);
    DoubleStream beyond =
        ticks(diagram).stream()
            .mapToDouble(Track.Tick::value)
            .filter(at -> side * (at - value) > 0);
    return side < 0 ? beyond.max() : beyond.min();
  }

  private static List<Track.Tick> ticks(Diagram diagram) {
    Sweep sweep = diagram.sweeps().getFirst();
    List<Track.Tick> ticks = new ArrayList<>();
    diagram.specials().stream()
        .map(special -> new Track.Tick(special.point().parameters()[0], special.kind().label()))
        .sorted(Comparator.comparingDouble(Track.Tick::value))
        .forEach(
            tick -> {
              if (ticks.isEmpty()
                  || sweep.share(tick.value()) - sweep.share(ticks.getLast().value()) > SAME) {
                ticks.add(tick);
              }
            });
    return ticks;
  }

  private List<Track.Stretch> stretches(Sweep sweep, List<Track.Tick> ticks) {
    Function<double[], Regime> regimes = Regimes.of(model, List.of(name), cancellation);
    DoubleFunction<Regime> regime = share -> regimes.apply(new double[] {sweep.value(share)});
    double[] cuts =
        DoubleStream.concat(
                DoubleStream.of(0, 1),
                ticks.stream().mapToDouble(tick -> sweep.share(tick.value())))
            .sorted()
            .distinct()
            .toArray();
    List<Track.Stretch> stretches = new ArrayList<>();
    for (int k = 1; k < cuts.length; k++) {
      int count = (int) Math.ceil(SAMPLES * (cuts[k] - cuts[k - 1]));
      double step = (cuts[k] - cuts[k - 1]) / count;
      double start = cuts[k - 1];
      Regime now = regime.apply(start + step / 2);
      for (int i = 1; i < count; i++) {
        double at = cuts[k - 1] + (i + 0.5) * step;
        Regime next = regime.apply(at);
        if (next != now) {
          double border = border(regime, now, at - step, at);
          stretches.add(stretch(sweep, start, border, now));
          start = border;
          now = next;
        }
      }
      stretches.add(stretch(sweep, start, cuts[k], now));
    }
    return stretches;
  }

  private static double border(
      DoubleFunction<Regime> regime, Regime below, double from, double to) {
    double at = (from + to) / 2;
    double step = (to - from) / 4;
    for (int k = 0; k < HALVINGS; k++, step /= 2) {
      at += regime.apply(at) == below ? step : -step;
    }
    return at;
  }

  private static Track.Stretch stretch(Sweep sweep, double from, double to, Regime regime) {
    return new Track.Stretch(
        new Interval(sweep.value(from), sweep.value(to)),
        Words.plain(regime),
        DiagramFigure.ink(regime));
  }
}
