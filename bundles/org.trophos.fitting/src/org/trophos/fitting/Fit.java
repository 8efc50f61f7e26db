package org.trophos.fitting;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.trophos.math.interval.Interval;
import org.trophos.model.response.Response;

/**
 * One response fitted to one group. What cannot be had is NaN.
 *
 * @param dispersion Pearson's statistic for each degree of freedom
 * @param resamples the parameters' values for each resample of the rows
 */
public record Fit(
    Response response,
    Trials trials,
    List<Value> values,
    double rss,
    double logLikelihood,
    double aicc,
    double dispersion,
    List<double[]> resamples) {
  /** How far the data settle a parameter. */
  public enum Status {
    DETERMINED,
    AT_BOUND,
    UNDETERMINED
  }

  /** A parameter's estimate. */
  public record Value(String name, double estimate, double standardError, Status status) {}

  public double[] estimates() {
    return values.stream().mapToDouble(Value::estimate).toArray();
  }

  /** False if no parameters give the data a likelihood. */
  public boolean exists() {
    return Double.isFinite(logLikelihood);
  }

  public boolean isIdentifiable() {
    return values.stream().allMatch(value -> value.status() == Status.DETERMINED);
  }

  /** Among the usual number of predators. */
  public Predictor predictor() {
    return new Predictor(response).with(estimates()).among(trials.usualPredators());
  }

  /**
   * The 95% interval of any function of the parameters, by percentiles that are widened for few
   * rows (Hesterberg 2015).
   */
  public Interval interval(ToDoubleFunction<double[]> quantity) {
    double[] sorted =
        resamples.stream().mapToDouble(quantity).filter(Double::isFinite).sorted().toArray();
    int freedom = trials.size() - values.size();
    if (sorted.length < 2 || freedom < 1) {
      return Interval.INVALID;
    }
    double width =
        Math.sqrt((double) trials.size() / freedom)
            * new TDistribution(null, freedom).inverseCumulativeProbability(0.975);
    double tail = Math.max(50 * Erf.erfc(width / Math.sqrt(2)), 1e-9);
    Percentile percentile = new Percentile();
    return new Interval(percentile.evaluate(sorted, tail), percentile.evaluate(sorted, 100 - tail));
  }

  /** Each trial's residual, in its own standard deviations where the errors are those of counts. */
  public double[] residuals() {
    Predictor predictor = predictor();
    return IntStream.range(0, trials.size())
        .mapToDouble(
            i -> {
              double mean = predictor.eaten(trials, i);
              return (trials.eaten(i) - mean)
                  / Math.sqrt(trials.errors().variance(mean, predictor.left()));
            })
        .toArray();
  }

  /** The same estimates beside other rows. */
  Fit beside(Trials rows) {
    return new Fit(response, rows, values, rss, logLikelihood, aicc, dispersion, resamples);
  }

  public Fit with(List<double[]> resampled) {
    return new Fit(response, trials, values, rss, logLikelihood, aicc, dispersion, resampled);
  }
}
