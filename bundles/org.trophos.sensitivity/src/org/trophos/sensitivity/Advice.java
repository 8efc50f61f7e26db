package org.trophos.sensitivity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.fitting.Design;
import org.trophos.fitting.Errors;
import org.trophos.fitting.Fit;
import org.trophos.fitting.Predictor;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.Trials;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;

/** The prey densities at which one more trial best separates the fits that disagree. */
final class Advice {
  private static final int STEPS = 200;

  /** The range holds the densities at which the gap is at least this share of the widest. */
  private static final double ENOUGH = 0.8;

  private Advice() {}

  /**
   * Every pair of curves that disagree has a say, by its support, so that one more response of
   * little weight does not turn the advice round.
   */
  static Optional<Interval> of(Comparison comparison) {
    if (comparison.agrees()) {
      return Optional.empty();
    }
    double[] densities = densities(comparison);
    double[] squares = squares(comparison, densities, predators(comparison));
    int from =
        IntStream.rangeClosed(0, STEPS)
            .reduce((a, b) -> squares[a] >= squares[b] ? a : b)
            .orElseThrow();
    int to = from;
    double enough = ENOUGH * ENOUGH * squares[from];
    while (from > 0 && squares[from - 1] >= enough) {
      from--;
    }
    while (to < STEPS && squares[to + 1] >= enough) {
      to++;
    }
    return Optional.of(new Interval(densities[from], densities[to]));
  }

  /**
   * Of the fewest, the usual and the most predators in the data, those that show most. Nothing
   * unless a rival depends on them.
   */
  static OptionalDouble predators(Comparison comparison) {
    Trials trials = comparison.ranking().trials().thinned();
    if (comparison.contenders().stream().noneMatch(each -> each.fit().response().needsPredator())) {
      return OptionalDouble.empty();
    }
    double[] densities = densities(comparison);
    DoubleSummaryStatistics range = Arrays.stream(trials.predators()).summaryStatistics();
    return Stream.of(trials.usualPredators(), range.getMin(), range.getMax())
        .map(OptionalDouble::of)
        .max(
            Comparator.comparingDouble(
                number -> Arrays.stream(squares(comparison, densities, number)).max().orElse(0)))
        .orElseThrow();
  }

  /** The weighted sum of the squared gaps, at each density. */
  private static double[] squares(
      Comparison comparison, double[] densities, OptionalDouble predators) {
    Trials trials = comparison.ranking().trials();
    double usual = trials.usualPredators();
    double number = predators.orElse(usual);
    double exposure =
        trials.usualExposure() * (trials.design() == Design.RATE ? 1 : number / usual);
    double[] squares = new double[densities.length];
    List<Comparison.Candidate> rivals = comparison.distinct(comparison.contenders());
    for (int i = 0; i < rivals.size(); i++) {
      Comparison.Candidate one = rivals.get(i);
      for (Comparison.Candidate other : rivals.subList(0, i)) {
        if (other.regime() != one.regime()) {
          double support = support(comparison, one.fit()) * support(comparison, other.fit());
          double[] gaps =
              gaps(
                  trials,
                  exposure,
                  one.fit().predictor().among(number),
                  other.fit().predictor().among(number),
                  densities);
          Arrays.setAll(squares, k -> squares[k] + support * gaps[k] * gaps[k]);
        }
      }
    }
    return squares;
  }

  /** As in "0.17 to 0.57". The upper end is rounded down, lest it pass the prey's capacity. */
  static String inWords(Interval range) {
    int digits = range.upper() > 1.25 * range.lower() ? 2 : 3;
    double upper =
        BigDecimal.valueOf(Numbers.round(range.upper(), 9))
            .round(new MathContext(digits, RoundingMode.FLOOR))
            .doubleValue();
    return Numbers.format(Math.min(range.lower(), upper), digits)
        + " to "
        + Numbers.format(upper, digits);
  }

  private static double[] densities(Comparison comparison) {
    Trials trials = comparison.ranking().trials();
    double reach =
        Math.min(
            comparison.capacity(), (comparison.toOwnCurve() ? 1 : 2) * trials.largestDensity());
    double least =
        comparison.toOwnCurve() && trials.offered(0) < reach
            ? Math.max(trials.offered(0), reach / 400)
            : trials.errors() == Errors.BINOMIAL ? Math.min(1, reach / 4) : reach / 400;
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(k -> reach * Math.pow(least / reach, 1 - (double) k / STEPS))
        .toArray();
  }

  /** Points on a curve have no errors, so there an AICc says nothing. */
  private static double support(Comparison comparison, Fit fit) {
    Ranking ranking = comparison.ranking();
    double support = Math.exp(-ranking.excess(fit) / (2 * ranking.overdispersion()));
    return comparison.toOwnCurve() || !(support > 0) ? 1 : support;
  }

  /** In standard deviations of a trial. */
  private static double[] gaps(
      Trials trials, double exposure, Predictor a, Predictor b, double[] densities) {
    return Arrays.stream(densities)
        .map(
            prey -> {
              double first = a.eaten(trials.design(), prey, exposure);
              double second = b.eaten(trials.design(), prey, exposure);
              double gap =
                  Math.abs(first - second)
                      / Math.sqrt(
                          trials
                              .errors()
                              .variance((first + second) / 2, (a.left() + b.left()) / 2));
              return Double.isFinite(gap) ? gap : 0;
            })
        .toArray();
  }
}
