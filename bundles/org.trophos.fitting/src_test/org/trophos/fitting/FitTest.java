package org.trophos.fitting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.math.Cancellation;
import org.trophos.math.linear.Vectors;
import org.trophos.model.response.Response;
import org.trophos.model.response.ResponseCatalog;

class FitTest {
  private static final double[] DENSITIES = {2, 4, 8, 15, 30, 60, 120, 250};

  static Response response(String name) {
    return ResponseCatalog.builtIn().find(name).orElseThrow();
  }

  private static Fit fit(Response response, Trials trials, int resamples) {
    return Ranking.of(
            List.of(trials),
            List.of(response),
            new Ranking.Resampling(resamples, 1),
            share -> {},
            Cancellation.NEVER)
        .getFirst()
        .fits()
        .getFirst();
  }

  private static Trials trials(Design design, double[] offered, DoubleUnaryOperator eaten) {
    return new Trials(
        "",
        design,
        design.usualErrors(),
        offered,
        Arrays.stream(offered).map(eaten).toArray(),
        Arrays.stream(offered).map(any -> 1).toArray());
  }

  private static double[] repeated(int times, double unit) {
    return IntStream.range(0, times * DENSITIES.length)
        .mapToDouble(i -> unit * DENSITIES[i % DENSITIES.length])
        .toArray();
  }

  private static double binomial(Random random, double offered, double mean) {
    return random.doubles((long) offered).filter(chance -> chance < mean / offered).count();
  }

  @Test
  void aLineThroughTheOriginHasTheTextbookErrors() {
    double[] xs = {1, 2, 3, 4};
    Fit fit =
        fit(
            response("holling1"),
            trials(Design.RATE, xs, x -> 2 * x + (x == 2 ? 0.2 : x == 4 ? -0.1 : 0)),
            0);
    assertEquals(2, fit.estimates()[0], 1e-12);
    assertEquals(Math.sqrt(0.05 / 3 / 30), fit.values().getFirst().standardError(), 1e-12);
    assertEquals(-2 * (Math.log(2 * Math.PI * 0.05 / 4) + 1), fit.logLikelihood(), 1e-10);
    assertEquals(-2 * fit.logLikelihood() + 4 + 12, fit.aicc(), 1e-10);
  }

  @Test
  void aPoissonSlopeIsTheRatioOfTheTotals() {
    Fit fit =
        fit(
            response("holling1"),
            trials(Design.REPLACED, new double[] {1, 2, 5}, x -> x == 1 ? 0 : x + 1),
            0);
    assertEquals(9 / 8.0, fit.estimates()[0], 1e-10);
    assertEquals(3 / 8.0, fit.values().getFirst().standardError(), 1e-7);
    assertEquals(
        3 * Math.log(18 / 8.0) + 6 * Math.log(45 / 8.0) - 9 - Math.log(6 * 720),
        fit.logLikelihood(),
        1e-10);
  }

  @Test
  void depletionFollowsRogersEquationWithoutOverflow() {
    Predictor predictor = new Predictor(response("holling2")).with(new double[] {2, 1});
    assertEquals(9.989908943, predictor.eaten(Design.DEPLETED, 500, 10), 1e-9);
    double eaten = predictor.eaten(Design.DEPLETED, 5, 40);
    assertEquals(2 * (eaten - 40), Math.log(predictor.left() / 5), 1e-7);
  }

  @Test
  void preyCanRunOutInAFiniteTime() {
    assertEquals(
        3,
        new Predictor(response("hill"))
            .with(new double[] {50, 1, 0.5})
            .eaten(Design.DEPLETED, 3, 10),
        1e-12);
  }

  @Test
  void everyResponseIsRecoveredInAnyUnits() {
    Random random = new Random(1);
    for (Response response : ResponseCatalog.builtIn().ofPreyAlone()) {
      for (double unit : new double[] {1e-9, 1, 1e9}) {
        double[] truth =
            response.parameters().stream()
                .mapToDouble(parameter -> parameter.typical() * random.nextDouble(0.5, 2))
                .toArray();
        Predictor predictor = new Predictor(response).with(truth);
        Trials trials =
            trials(Design.RATE, repeated(1, unit), x -> 1e-4 * predictor.rate(x / unit / 30));
        assertEquals(
            0,
            fit(response, trials, 0).rss() / Vectors.dot(trials.eaten(), trials.eaten()),
            1e-16,
            response.name() + " " + unit);
      }
    }
  }

  @Test
  void noFitIsWorseThanTheTruth() {
    Random random = new Random(2);
    for (int trial = 0; trial < 90; trial++) {
      Response response = ResponseCatalog.builtIn().responses().get(trial % 9);
      double[] truth =
          response.parameters().stream()
              .mapToDouble(parameter -> parameter.typical() * Math.exp(random.nextDouble(-1, 1)))
              .toArray();
      double scale = Math.exp(random.nextDouble(1, 5));
      double time = Math.exp(random.nextDouble(-2, 1.5));
      Predictor predictor = new Predictor(response).with(truth);
      DoubleUnaryOperator mean = x -> scale * predictor.eaten(Design.DEPLETED, x / scale, time);
      Trials trials =
          trials(Design.DEPLETED, repeated(3, 1), x -> binomial(random, x, mean.applyAsDouble(x)));
      double atTruth =
          IntStream.range(0, trials.size())
              .mapToDouble(
                  i ->
                      new BinomialDistribution(
                              null,
                              (int) trials.offered()[i],
                              Math.min(
                                  1, mean.applyAsDouble(trials.offered()[i]) / trials.offered()[i]))
                          .logProbability((int) trials.eaten()[i]))
              .sum();
      double found = fit(response, trials, 0).logLikelihood();
      assertTrue(
          found > atTruth - 1e-3, trial + " " + response.name() + " " + found + " " + atTruth);
    }
  }

  /** Over a dense grid of b and n, with a by linear least squares. */
  private static double leastHillSquares(double[] xs, double[] ys) {
    double least = Double.POSITIVE_INFINITY;
    for (double b = xs[0] / 10; b < 10 * xs[xs.length - 1]; b *= 1.02) {
      for (double n = 0.1; n < 200; n *= 1.3) {
        double[] shape = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
          shape[i] = 1 / (1 + Math.pow(b / xs[i], n));
        }
        double[] left =
            Vectors.mix(1, ys, -Vectors.dot(shape, ys) / Vectors.dot(shape, shape), shape);
        least = Vectors.dot(left, left) < least ? Vectors.dot(left, left) : least;
      }
    }
    return least;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-20, 1, 1e20})
  void aSteepCurveIsFoundInAnyUnit(double unit) {
    double[] xs =
        Arrays.stream(new double[] {1, 2, 3, 5, 8, 12, 16, 24, 32, 48})
            .map(x -> unit * x)
            .toArray();
    double[] ys = {4.9, 0, 0, 5.1, 1.8, 0.8, 8.6, 9.2, 9.6, 7.5};
    Fit fit =
        fit(response("hill"), trials(Design.RATE, xs, x -> ys[Arrays.binarySearch(xs, x)]), 0);
    // The sum of squares at a = 8.754, b = 13.23 and n = 22.
    assertTrue(fit.rss() < 55.8164, "" + fit.rss());
  }

  @Test
  void aThresholdInDepletionHasAFit() {
    // In the limit of a step at 2.9, with a = 3, the means are 0, 0, 0.1, 1.1 and 3.
    double[] xs = {1, 2, 3, 4, 11};
    double atStep =
        3 * Math.log(2.9 / 3)
            + new BinomialDistribution(null, 4, 1.1 / 4).logProbability(2)
            + new BinomialDistribution(null, 11, 3 / 11.0).logProbability(3);
    Fit fit =
        fit(response("hill"), trials(Design.DEPLETED, xs, x -> x < 4 ? 0 : x == 4 ? 2 : 3), 0);
    assertEquals(atStep, fit.logLikelihood(), 0.02);
    assertEquals(Fit.Status.UNDETERMINED, fit.values().getLast().status());
  }

  @Test
  void noDenseSearchBeatsAHillFit() {
    Random random = new Random(4);
    for (int trial = 0; trial < 100; trial++) {
      double[] xs = random.doubles(random.nextInt(7, 14), 0, 4).map(Math::exp).sorted().toArray();
      double b = Math.exp(random.nextDouble(0.5, 3.5));
      double n = Math.exp(random.nextDouble(0, 3.5));
      Trials trials =
          trials(
              Design.RATE,
              xs,
              x -> Math.abs(10 / (1 + Math.pow(b / x, n)) + 4 * random.nextGaussian()));
      assertTrue(
          fit(response("hill"), trials, 0).rss() < 1.001 * leastHillSquares(xs, trials.eaten()),
          "trial " + trial);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 5000, 70_000})
  void aLongTableIsFittedToEveryRow(int densities) {
    Random random = new Random(5);
    double[] xs = IntStream.range(0, 70_000).mapToDouble(i -> 1 + i % densities).toArray();
    Trials trials = trials(Design.RATE, xs, x -> Math.sqrt(x) + random.nextDouble());
    double slope = Vectors.dot(xs, trials.eaten()) / Vectors.dot(xs, xs);
    double[] left = Vectors.mix(1, trials.eaten(), -slope, xs);
    Fit fit = fit(response("holling1"), trials, 20);
    assertEquals(1, fit.estimates()[0] / slope, 1e-7);
    assertEquals(1, fit.rss() / Vectors.dot(left, left), 1e-10);
    assertTrue(fit.interval(values -> values[0]).contains(slope));
    assertEquals(densities, trials.thinned().largestDensity());
  }

  @Test
  void dataThatNeverBendDetermineNoSaturation() {
    Trials straight = trials(Design.RATE, DENSITIES, x -> x / 2);
    assertTrue(
        fit(response("monod"), straight, 0).values().stream()
            .allMatch(
                value ->
                    value.status() == Fit.Status.UNDETERMINED
                        && Double.isNaN(value.standardError())));
    Fit convex =
        fit(response("holling2"), trials(Design.RATE, DENSITIES, x -> x / 2 + x * x / 5000), 0);
    assertEquals(
        List.of(Fit.Status.DETERMINED, Fit.Status.AT_BOUND),
        convex.values().stream().map(Fit.Value::status).toList());
    assertEquals(0, convex.estimates()[1]);
  }

  @Test
  void tooLittleDataGiveNoNumbersToTrust() {
    assertFalse(
        fit(response("hill"), trials(Design.RATE, new double[] {1, 2}, Math::sqrt), 10)
            .isIdentifiable());
    assertFalse(
        fit(response("monod"), trials(Design.DEPLETED, DENSITIES, x -> 0), 10).isIdentifiable());
    assertFalse(
        fit(response("monod"), trials(Design.DEPLETED, DENSITIES, x -> x), 10).isIdentifiable());
  }

  @ParameterizedTest
  @EnumSource(Design.class)
  void intervalsCoverTheTruthAboutNineteenTimesInTwenty(Design design) {
    Random random = new Random(3);
    double[] truth = {30, 40};
    Predictor predictor = new Predictor(response("monod")).with(truth);
    int experiments = 150;
    int covered = 0;
    for (int k = 0; k < experiments; k++) {
      Trials trials =
          trials(
              design,
              repeated(4, 1),
              x -> {
                double mean = predictor.eaten(design, x, 1);
                return design == Design.RATE
                    ? mean + random.nextGaussian() / 2
                    : binomial(random, design == Design.DEPLETED ? x : 2000, mean);
              });
      Fit fit = fit(response("monod"), trials, 200);
      covered +=
          (int)
              IntStream.range(0, 2)
                  .filter(j -> fit.interval(values -> values[j]).contains(truth[j]))
                  .count();
    }

    assertEquals(0.95, covered / (2.0 * experiments), 0.035);
  }

  @Test
  void aSeedSettlesTheResamples() {
    Trials trials = trials(Design.RATE, repeated(2, 1), x -> x / (9 + x) + Math.sin(x) / 20);
    assertArrayEquals(
        fit(response("monod"), trials, 60).resamples().toArray(),
        fit(response("monod"), trials, 60).resamples().toArray());
  }
}
