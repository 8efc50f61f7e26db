package org.trophos.fitting.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.trophos.math.Cancellation;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;

/** A model fitted to time series, with how sure the data make it. It may be shared by threads. */
public final class Calibration {
  /** The share of the work that is the search. */
  private static final double SEARCH = 0.8;

  /** A profile that gets lower than the optimum by this much deviance has found a better one. */
  private static final double BETTER = 0.01;

  private static final double AS_GOOD = 0.1;
  private static final int MOST_RESTARTS = 4;

  private final SeriesProblem problem;
  private final Optimum optimum;
  private final Curvature curvature;
  private final List<Value> parameters = new ArrayList<>();
  private final List<double[]> allowed = new ArrayList<>();
  private final boolean hasRivals;
  private final List<Ridge> ridges;
  private final List<String> warnings;
  private final double[][][] residuals;
  private final List<List<Band>> bands;

  /**
   * An estimate.
   *
   * @param standardError NaN if it is not determined, or lies on a bound
   * @param lower of the 95% profile interval: infinite if it is open, NaN if it is not known
   */
  public record Value(String name, double value, double standardError, double lower, double upper) {
    public boolean isBounded() {
      return Double.isFinite(lower) && Double.isFinite(upper);
    }
  }

  private Calibration(Optimum found, DoubleConsumer progress, Cancellation cancellation) {
    problem = found.misfit().problem();
    Optimum current = found;
    double[][] ends;
    for (int restart = 0; ; restart++) {
      Curvature own = new Curvature(current.best(), current.misfit().scales());
      Profiles profiles =
          new Profiles(
              current.quick(cancellation), current.best(), current.centre(), threshold(own));
      double floor =
          restart < MOST_RESTARTS ? current.best().deviance() - BETTER : Double.NEGATIVE_INFINITY;
      Optional<double[][]> complete = profiles.all(floor, progress);
      if (complete.isPresent()) {
        ends = complete.get();

        allowed.addAll(profiles.allowed());
        break;
      }
      current = current.improved(profiles.lowest());
    }
    optimum = current;
    curvature = new Curvature(optimum.best(), optimum.misfit().scales());
    for (int p = 0; p < ends.length; p++) {
      parameters.add(value(problem.estimated().get(p), problem.firstParameter() + p, ends[p]));
    }
    ridges = Ridges.of(optimum.misfit(), optimum.best(), curvature);
    List<Slope> rivals = rivals();
    hasRivals = !rivals.isEmpty();
    // Half the second refits start at another optimum, if there is one.
    for (int r = allowed.size(); r >= 0 && hasRivals; r--) {
      allowed.add(rivals.get(r % rivals.size()).point());
    }
    warnings = new Caveats(optimum, curvature, parameters, ridges).all(rivals);
    residuals = optimum.misfit().residuals(optimum.best().point());
    bands = Band.of(optimum, curvature, quantile(curvature) * inflation());
  }

  /**
   * Estimates some parameters, and the start of each run.
   *
   * @param near values that are known from the fit of a like model, if any
   * @throws CalibrationException if the model cannot be solved for any of the values tried
   */
  public static Calibration of(
      Model model,
      List<String> estimated,
      SeriesData data,
      Map<String, Double> near,
      DoubleConsumer progress,
      Cancellation cancellation)
      throws ModelException {
    for (String name : estimated) {
      Optional<String> objection = model.whyNotFree(name);
      if (objection.isPresent()) {
        throw new ModelException(objection.get());
      }
    }
    SeriesProblem problem = new SeriesProblem(model, estimated, data);
    return new Calibration(
        Optimum.of(problem, near, share -> progress.accept(SEARCH * share), cancellation),
        share -> progress.accept(SEARCH + (1 - SEARCH) * share),
        cancellation);
  }

  /** Student's t at 97.5%. */
  private double quantile(Curvature own) {
    return new TDistribution(null, freedom(own)).inverseCumulativeProbability(0.975);
  }

  private int freedom(Curvature own) {
    return problem.data().count() - own.rank();
  }

  /** Exact for a linear model with one σ. That of χ² gives intervals too short for few data. */
  private double threshold(Curvature own) {
    return problem.data().count() * Math.log1p(Math.pow(quantile(own), 2) / freedom(own));
  }

  /** Residuals are smaller than the errors, by what the fit has taken up. */
  private double inflation() {
    return Math.sqrt((double) problem.data().count() / freedom(curvature));
  }

  private Value value(String name, int place, double[] ends) {
    double value = optimum.best().point()[place];
    double variance = curvature.covariance(place, place);
    double error =
        curvature.isFlat(place)
                || variance == 0
                || Double.isInfinite(ends[0])
                || Double.isInfinite(ends[1])
            ? Double.NaN
            : inflation()
                * Math.sqrt(variance)
                * Math.abs(optimum.misfit().scales()[place].slope(value));
    return new Value(name, value, error, ends[0], ends[1]);
  }

  /** The other optima that the data allow, and that lie outside an interval. */
  private List<Slope> rivals() {
    return optimum.others().stream()
        .filter(other -> other.deviance() < optimum.best().deviance() + threshold(curvature))
        .filter(
            other ->
                IntStream.range(0, parameters.size())
                    .anyMatch(
                        p -> {
                          double value = other.point()[problem.firstParameter() + p];
                          return value < parameters.get(p).lower()
                              || value > parameters.get(p).upper();
                        }))
        .toList();
  }

  public SeriesData data() {
    return problem.data();
  }

  /** With the estimates, and the start of the first run that lacks fewest populations. */
  public Model model() {
    return problem.modelAt(problem.model(), optimum.best().point(), fullestRun());
  }

  public int fullestRun() {
    List<Series> runs = problem.runs();
    return runs.indexOf(Collections.min(runs, Comparator.comparingInt(run -> run.absent().size())));
  }

  public List<Value> parameters() {
    return parameters;
  }

  /** The state at the first time of a run. It has standard errors, but no intervals. */
  public List<Value> initial(int run) {
    double[] none = {Double.NaN, Double.NaN};
    return IntStream.range(0, problem.variables().size())
        .mapToObj(i -> value(problem.variables().get(i), problem.place(run, i), none))
        .toList();
  }

  /** For each observed variable; under lognormal errors, of its logarithm. */
  public double[] sigma() {
    return Arrays.stream(optimum.best().variances()).map(Math::sqrt).toArray();
  }

  public double logLikelihood() {
    return optimum.logLikelihood();
  }

  public double aicc() {
    return optimum.aicc();
  }

  /** The parameters that the data do not bound on both sides, or cannot separate from others. */
  public List<String> undetermined() {
    return parameters.stream()
        .filter(
            each ->
                !each.isBounded()
                    || ridges.stream().anyMatch(ridge -> ridge.names().contains(each.name())))
        .map(Value::name)
        .toList();
  }

  public List<String> estimated() {
    return problem.estimated();
  }

  public List<Ridge> ridges() {
    return ridges;
  }

  /** Every reason to doubt a number, in sentences. */
  public List<String> warnings() {
    return warnings;
  }

  /** The number of guesses that led to this fit. */
  public int reached() {
    return optimum.reached();
  }

  public int tried() {
    return optimum.tried();
  }

  /** On the scale of the errors, at each time of a run; NaN where nothing was measured. */
  public double[] residuals(int run, int observed) {
    return residuals[run][observed];
  }

  public Band band(int run, int observed) {
    return bands.get(run).get(observed);
  }

  /**
   * A parametric bootstrap: the model as fitted to each of so many sets of data that were simulated
   * from this fit. Where the data leave something open, each is also fitted from some point of a
   * profile, and so the draws spread along it. A draw that cannot be fitted is left out.
   *
   * @param like the model as it reads with the estimates in its text, whose food web they share
   */
  public List<Model> draws(
      Model like, int count, long seed, DoubleConsumer progress, Cancellation cancellation) {
    Misfit misfit = optimum.quick(cancellation);
    SplittableRandom random = new SplittableRandom(seed);
    List<Model> models = new ArrayList<>();
    for (int d = 0; d < count; d++) {
      progress.accept((double) d / count);
      List<Series> runs =
          IntStream.range(0, residuals.length).mapToObj(r -> simulated(r, random)).toList();
      double[] start =
          allowed.isEmpty() ? optimum.best().point() : allowed.get(random.nextInt(allowed.size()));
      Misfit own = misfit.on(runs);
      // The centre draws back a parameter that has vanished, which other data may want.
      Slope usual = refit(own, optimum.best().point(), optimum.centre());
      Slope spread = undetermined().isEmpty() && !hasRivals ? usual : refit(own, start, start);
      Slope refit = spread.deviance() < usual.deviance() + AS_GOOD ? spread : usual;
      if (refit.exists()) {
        models.add(problem.modelAt(like, refit.point(), fullestRun()));
      }
    }
    return models;
  }

  private static Slope refit(Misfit misfit, double[] start, double[] anchor) {
    return new Descent(misfit, Leash.NONE, anchor, Hunt.PULL, 2e-3, 60)
        .from(start, Descent.NONE_HELD);
  }

  private Series simulated(int r, SplittableRandom random) {
    Series run = problem.runs().get(r);
    double[] sigma = sigma();
    double inflation = inflation();
    double[][] values = new double[sigma.length][run.rows()];
    for (int k = 0; k < values.length; k++) {
      for (int row = 0; row < run.rows(); row++) {
        values[k][row] =
            run.values()[k][row]
                - residuals[r][k][row]
                + inflation * sigma[k] * random.nextGaussian();
      }
    }
    return run.with(run.times(), values);
  }
}
