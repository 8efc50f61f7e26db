package org.trophos.fitting.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.document.figure.Curves;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.fitting.Design;
import org.trophos.fitting.Errors;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Fit;
import org.trophos.fitting.FittedCurve;
import org.trophos.fitting.Predictor;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.Trials;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;

/** Data with their fitted curves. */
public final class FitFigures {
  private static final int BAND_POINTS = 60;
  private static final int MOST_RESAMPLES_DRAWN = 1000;
  private static final int MOST_DOTS = 4000;

  private FitFigures() {}

  /**
   * The adequate fits, and a chosen one with its 95% band. That one also scales rows to the usual
   * exposure and predators.
   */
  public static Figure curves(FeedingData data, Ranking ranking, Fit chosen) {
    Trials trials = ranking.trials();
    double exposure = trials.usualExposure();
    double[] densities = Curves.even(0, 1.04 * trials.largestDensity());
    double predators = trials.usualPredators();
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
                      predictor.among(predators).eaten(trials.design(), trials.offered(i), exposure)
                          / predictor.eaten(trials, i);
                  return trials.eaten()[i] * (Double.isFinite(ratio) ? ratio : 1);
                })
            .toArray();
    ranking.curves().stream()
        .filter(curve -> curve.fits().contains(chosen) || ranking.isAdequate(curve.fit()))
        .map(FittedCurve::fit)
        .forEach(
            fit -> {
              Predictor own = fit.predictor();
              layers.add(
                  trace(
                      ranking, fit, densities, prey -> own.eaten(trials.design(), prey, exposure)));
            });
    layers.add(dots(dataLabel(chosen), trials.offered(), heights));
    return new Figure(
        new Figure.Axis(data.x(), 0, densities[densities.length - 1]),
        Figure.Axis.fitting(
            data.y(), DoubleStream.concat(DoubleStream.of(0), Arrays.stream(heights))),
        layers);
  }

  private static String dataLabel(Fit chosen) {
    Trials trials = chosen.trials();
    double exposure = trials.usualExposure();
    double predators = trials.usualPredators();
    if (chosen.response().needsPredator() && trials.predatorsVary()) {
      return "data, scaled to predators = "
          + Numbers.format(predators, 4)
          + (trials.design() == Design.RATE
              ? ""
              : ", time = " + Numbers.format(exposure / predators, 4));
    }
    return Arrays.stream(trials.exposure()).anyMatch(other -> other != exposure)
        ? "data, scaled to time × predators = " + Numbers.format(exposure, 4)
        : "data";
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

  public static Layer.Trace trace(
      Ranking ranking, Fit fit, double[] densities, DoubleUnaryOperator height) {
    int place = place(ranking, fit);
    return Layer.Trace.of(
        ranking.curves().get(place).name(),
        Layer.Ink.series(place),
        Layer.Stroke.series(place),
        densities,
        height);
  }

  /** By rank, so that the fits that matter have colours of their own. */
  public static int place(Ranking ranking, Fit fit) {
    return (int) ranking.curves().stream().takeWhile(curve -> !curve.fits().contains(fit)).count();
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
