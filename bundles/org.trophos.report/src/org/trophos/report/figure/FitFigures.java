package org.trophos.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.fitting.Errors;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Fit;
import org.trophos.fitting.Predictor;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.Trials;
import org.trophos.fitting.compare.Comparison;
import org.trophos.fitting.compare.Disagreement;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;
import org.trophos.model.Family;
import org.trophos.theorems.gause.GausePlane;
import org.trophos.theorems.nullcline.Nullcline;
import org.trophos.theorems.routh.LocalStability;
import org.trophos.theorems.routh.Stability;

/** Data with their fitted curves, and a model under several responses. */
public final class FitFigures {
  private static final int BAND_POINTS = 60;
  private static final int MOST_RESAMPLES_DRAWN = 1000;
  private static final int MOST_DOTS = 4000;

  private FitFigures() {}

  /**
   * The adequate fits, and a chosen one with its 95% band. That one also scales rows to the usual
   * exposure.
   */
  public static Figure curves(FeedingData data, Ranking ranking, Fit chosen) {
    Trials trials = ranking.trials();
    double exposure = trials.usualExposure();
    double[] densities = Sampling.even(0, 1.04 * trials.largestDensity());
    boolean mixed = Arrays.stream(trials.exposure()).anyMatch(other -> other != exposure);
    List<Layer> layers = new ArrayList<>();
    if (!chosen.resamples().isEmpty()) {
      layers.add(band(ranking, chosen, densities[densities.length - 1]));
    }
    Predictor predictor = chosen.predictor();
    double[] heights =
        IntStream.range(0, trials.size())
            .mapToDouble(
                i -> {
                  double ratio =
                      predictor.eaten(trials.design(), trials.offered()[i], exposure)
                          / predictor.eaten(
                              trials.design(), trials.offered()[i], trials.exposure()[i]);
                  return trials.eaten()[i] * (Double.isFinite(ratio) ? ratio : 1);
                })
            .toArray();
    ranking.ranked().stream()
        .filter(fit -> fit == chosen || ranking.isAdequate(fit))
        .forEach(
            fit -> {
              Predictor own = fit.predictor();
              layers.add(
                  trace(
                      ranking, fit, densities, prey -> own.eaten(trials.design(), prey, exposure)));
            });
    layers.add(
        dots(
            mixed ? "data, scaled to time × predators = " + Numbers.format(exposure, 4) : "data",
            trials.offered(),
            heights));
    return new Figure(
        new Figure.Axis(data.x(), 0, densities[densities.length - 1]),
        Figure.Axis.fitting(
            data.y(), DoubleStream.concat(DoubleStream.of(0), Arrays.stream(heights))),
        layers);
  }

  public static Figure residuals(FeedingData data, Fit fit) {
    double[] residuals = fit.residuals();
    return new Figure(
        new Figure.Axis(data.x(), 0, 1.04 * fit.trials().largestDensity()),
        Figure.Axis.fitting(
            (fit.trials().errors() == Errors.NORMAL ? "residuals of " : "Pearson residuals of ")
                + fit.response().name(),
            DoubleStream.concat(DoubleStream.of(0), Arrays.stream(residuals))),
        List.of(
            new Layer.Rule("", Layer.Ink.NEUTRAL, Layer.Stroke.THIN, Layer.Along.Y, 0),
            dots("", fit.trials().offered(), residuals)));
  }

  /** The diagrams if there are any, and otherwise the responses beside the nullclines. */
  public static List<Figure> comparison(
      Comparison comparison, Family.Slot slot, Optional<Disagreement> map) {
    return map.filter(found -> !found.diagrams().isEmpty())
        .map(found -> List.of(diagrams(comparison, found)))
        .orElseGet(
            () ->
                Stream.concat(
                        Stream.of(responses(comparison, slot)), nullclines(comparison).stream())
                    .toList());
  }

  /** The responses, with the densities that would tell them apart. */
  private static Figure responses(Comparison comparison, Family.Slot slot) {
    Optional<Interval> telling = comparison.telling();
    double[] densities =
        Sampling.even(
            0,
            Math.max(
                comparison.ranking().trials().largestDensity(),
                telling.map(Interval::upper).orElse(0.0)));
    List<Layer.Trace> traces =
        comparison.contenders().stream()
            .map(
                candidate ->
                    trace(
                        comparison.ranking(),
                        candidate.fit(),
                        densities,
                        candidate.fit().predictor()::rate))
            .toList();
    List<Layer> layers = new ArrayList<>(traces);
    telling.ifPresent(
        range ->
            layers.addFirst(
                new Layer.Band(
                    "measure here",
                    Layer.Ink.NEUTRAL,
                    Layer.Along.X,
                    range.lower(),
                    range.upper())));
    return new Figure(
        new Figure.Axis(slot.variable(), 0, densities[densities.length - 1]),
        Figure.Axis.fitting(
                slot.name(), traces.stream().flatMapToDouble(trace -> Arrays.stream(trace.ys())))
            .fromZero(),
        layers);
  }

  /** With each coexistence equilibrium, filled if it is stable. Nothing without Gause form. */
  private static Optional<Figure> nullclines(Comparison comparison) {
    List<Layer> layers = new ArrayList<>();
    List<GausePlane> planes = new ArrayList<>();
    for (Comparison.Candidate candidate : comparison.contenders()) {
      candidate
          .analysis()
          .global()
          .nullcline()
          .map(Nullcline::plane)
          .ifPresent(
              plane -> {
                planes.add(plane);
                Layer.Trace trace =
                    trace(
                        comparison.ranking(),
                        candidate.fit(),
                        Sampling.habitat(plane),
                        plane.form().nullcline()::value);
                layers.add(
                    new Layer.Trace("", trace.ink(), trace.stroke(), trace.xs(), trace.ys()));
                for (LocalStability local :
                    candidate.analysis().local().stream()
                        .filter(each -> each.equilibrium().isCoexistence())
                        .toList()) {
                  double prey = local.equilibrium().at(plane.form().prey()).value();
                  boolean stable = local.stability() == Stability.STABLE;
                  layers.add(
                      new Layer.Mark(
                          stable ? "stable" : "unstable",
                          Layer.Ink.STRONG,
                          stable,
                          prey,
                          plane.form().nullcline().value(prey)));
                }
              });
    }
    return planes.stream()
        .max(Comparator.comparingDouble(plane -> plane.capacity().value()))
        .map(
            widest ->
                new Figure(
                    Sampling.preyAxis(widest),
                    Figure.Axis.fitting(
                            "prey nullcline",
                            planes.stream()
                                .flatMapToDouble(
                                    plane ->
                                        Sampling.heights(plane, plane.form().nullcline()::value)))
                        .fromZero(),
                    layers));
  }

  /** The contenders' diagrams in their own colours, over the part in which they disagree. */
  private static Figure diagrams(Comparison comparison, Disagreement map) {
    List<Figure> figures =
        map.diagrams().stream()
            .map(
                diagram ->
                    new DiagramFigure(diagram, new DiagramSettings(Map.of()))
                        .figure(diagram.model(), List.of()))
            .toList();
    Figure first = figures.getFirst();
    boolean plane = map.diagrams().getFirst().sweeps().size() == 2;
    Figure.Axis y =
        first
            .y()
            .between(
                figures.stream().mapToDouble(figure -> figure.y().lower()).min().orElseThrow(),
                figures.stream().mapToDouble(figure -> figure.y().upper()).max().orElseThrow());
    double[] corners = map.rectangles().clone();
    Arrays.setAll(
        corners,
        i ->
            i % 2 == 1 && !plane
                ? y.at(i % 4 / 2)
                : (i % 2 == 0 ? first.x() : y).logarithmic() ? Math.log10(corners[i]) : corners[i]);
    List<Layer> layers =
        new ArrayList<>(List.of(new Layer.Tiles("regimes differ", Layer.Ink.FAINT, corners)));
    for (int k = 0; k < figures.size(); k++) {
      Fit fit = comparison.contenders().get(k).fit();
      Layer.Ink ink = Layer.Ink.series(place(comparison.ranking(), fit));
      layers.addAll(DiagramFigure.recoloured(figures.get(k), fit.response().name(), ink));
    }
    layers.add(first.layers().getLast());
    return new Figure(first.x(), y, layers);
  }

  private static Layer band(Ranking ranking, Fit fit, double reach) {
    Trials trials = fit.trials();
    double exposure = trials.usualExposure();
    Predictor predictor = fit.predictor();
    Fit drawn =
        fit.with(
            fit.resamples().subList(0, Math.min(fit.resamples().size(), MOST_RESAMPLES_DRAWN)));
    double[] xs = new double[2 * BAND_POINTS];
    double[] ys = xs.clone();
    for (int k = 0; k < BAND_POINTS; k++) {
      double prey = reach * Math.pow(k / (BAND_POINTS - 1.0), 2);
      Interval range =
          drawn.interval(values -> predictor.with(values).eaten(trials.design(), prey, exposure));
      xs[k] = prey;
      ys[k] = range.lower();
      xs[xs.length - 1 - k] = prey;
      ys[xs.length - 1 - k] = range.upper();
    }
    return new Layer.Area(
        "95% band of " + fit.response().name(), Layer.Ink.series(place(ranking, fit)), xs, ys);
  }

  private static Layer.Trace trace(
      Ranking ranking, Fit fit, double[] densities, DoubleUnaryOperator height) {
    int place = place(ranking, fit);
    return Layer.Trace.of(
        fit.response().name(),
        Layer.Ink.series(place),
        Layer.Stroke.series(place),
        densities,
        height);
  }

  /** By rank, so that the fits that matter have colours of their own. */
  private static int place(Ranking ranking, Fit fit) {
    return ranking.ranked().indexOf(fit);
  }

  /** Of very many rows, an even selection. */
  private static Layer.Dots dots(String label, double[] xs, double[] ys) {
    int stride = Math.ceilDiv(xs.length, MOST_DOTS);
    UnaryOperator<double[]> thinned =
        values ->
            IntStream.iterate(0, i -> i < values.length, i -> i + stride)
                .mapToDouble(i -> values[i])
                .toArray();
    return new Layer.Dots(label, Layer.Ink.STRONG, thinned.apply(xs), thinned.apply(ys));
  }
}
