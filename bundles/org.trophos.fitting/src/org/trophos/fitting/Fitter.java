package org.trophos.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.trophos.math.Cancellation;
import org.trophos.math.linear.Lu;
import org.trophos.math.linear.Vectors;
import org.trophos.model.Parameter;
import org.trophos.model.response.Response;

/**
 * Fits one response to one group, and says how well the data determine it.
 *
 * <p>The estimate maximises the {@link Likelihood}, from the best start that {@link Search} finds.
 * Standard errors come from the inverse of the information, which for counts is mostly the observed
 * one. A parameter is undetermined if that is all but singular, or if its profile likelihood stays
 * within the 95% bound of χ² over a factor of a hundred (compare Raue et al. 2009). Fits are
 * compared by AICc (Hurvich and Tsai 1989), and the bootstrap refits to rows drawn with replacement
 * (Efron 1979).
 */
final class Fitter {

  private static final int RESAMPLES_PER_TASK = 25;

  private static final double FINE = 1e-11;

  /** Far within any standard error, for tallies so long that each step is dear. */
  private static final double FINE_ENOUGH = 1e-7;

  /** The 95% point of χ² with one degree of freedom. */
  private static final double SIGNIFICANT = 3.841458820694124;

  /** A parameter is undetermined if the data allow it to be a hundred times larger or smaller. */
  private static final double FAR = Math.log(100);

  private final Response response;
  private final Trials trials;
  private final Likelihood likelihood;
  private final Likelihood.Slope best;
  private final int size;

  /**
   * @param coarse the tally itself, or an approximation if it is long
   */
  Fitter(Response response, Trials trials, Tally tally, Tally coarse, Cancellation cancellation) {
    this.response = response;
    this.trials = trials;
    size = response.parameters().size();
    Predictor predictor = new Predictor(response);
    Tally first = Search.first(coarse, trials.design());
    Starts starts = new Starts(predictor, trials, first);
    Coordinates coordinates =
        new Coordinates(
            response.parameters().stream().map(Parameter::bounds).toList(), starts.sizes());
    likelihood =
        new Likelihood(
            predictor, coordinates, trials.design(), trials.errors(), tally, false, cancellation);
    Likelihood.Slope lowest =
        likelihood.minimise(
            Search.lowest(likelihood.on(coarse), first, starts.series()),
            -1,
            tally.size() > Tally.MOST_MERGED ? FINE_ENOUGH : FINE);
    best = Search.gentlest(likelihood, lowest);
  }

  /** Over the rows themselves. The likelihood is that of counts. */
  private record Sums(double rss, double pearson, double logLikelihood, double squares) {}

  private Sums sums() {
    Predictor predictor =
        likelihood.predictor().with(likelihood.coordinates().values(best.point()));
    Tally tally = likelihood.tally();
    Errors errors = trials.errors();
    // Each entry is predicted once, in no more room than a merged tally takes.
    int room = Math.min(tally.size(), Tally.MOST_MERGED);
    int[] known = new int[room];
    Arrays.fill(known, -1);
    double[] means = new double[room];
    double[] lefts = new double[room];
    double rss = 0;
    double pearson = 0;
    double logLikelihood = 0;
    double squares = 0;
    for (int i = 0; i < trials.size(); i++) {
      likelihood.cancellation().check();
      int k = tally.entry(i) % room;
      double offered = trials.offered(i);
      if (known[k] != tally.entry(i)) {
        known[k] = tally.entry(i);
        double mean = predictor.eaten(trials, i);
        means[k] = errors == Errors.BINOMIAL ? Math.min(mean, offered) : mean;
        lefts[k] = Math.max(predictor.left(), 0);
      }
      double eaten = trials.eaten(i);
      double square = (eaten - means[k]) * (eaten - means[k]);
      rss += square;
      squares += eaten * eaten;
      pearson += square == 0 ? 0 : square / errors.variance(means[k], lefts[k]);
      logLikelihood +=
          errors == Errors.NORMAL ? 0 : errors.logLikelihood(offered, eaten, means[k], lefts[k]);
    }
    return new Sums(rss, pearson, logLikelihood, squares);
  }

  Fit fit() {
    Sums sums = sums();
    int rows = trials.size();
    boolean normal = trials.errors() == Errors.NORMAL;
    // Below round-off all exact fits are equally good.
    double floored = Math.max(sums.rss(), 1e-20 * sums.squares() + Double.MIN_NORMAL);
    double logLikelihood =
        normal ? -rows / 2.0 * (Math.log(2 * Math.PI * floored / rows) + 1) : sums.logLikelihood();
    int count = size + (normal ? 1 : 0);
    double aicc =
        rows > count + 1 ? 2.0 * count * rows / (rows - count - 1) - 2 * logLikelihood : Double.NaN;
    double dispersion = rows > size ? sums.pearson() / (rows - size) : Double.NaN;
    return new Fit(
        response,
        trials,
        values(normal ? dispersion : 1, normal || dispersion > 1 ? dispersion : 1),
        sums.rss(),
        Double.isFinite(best.deviance()) ? logLikelihood : Double.NaN,
        aicc,
        dispersion,
        List.of());
  }

  /** Resample k draws the same rows for every response, however the work is shared out. */
  List<double[]> bootstrap(int count, long seed, IntConsumer progress) {
    long[] seeds = new SplittableRandom(seed).longs(count).toArray();
    double[] start = likelihood.coordinates().point(likelihood.coordinates().values(best.point()));
    return IntStream.range(0, Math.ceilDiv(count, RESAMPLES_PER_TASK))
        .parallel()
        .mapToObj(
            task -> {
              Likelihood own = likelihood.with(new Predictor(response));
              List<double[]> found = new ArrayList<>();
              for (int k = task * RESAMPLES_PER_TASK;
                  k < Math.min(count, (task + 1) * RESAMPLES_PER_TASK);
                  k++) {
                Tally drawn =
                    own.tally()
                        .of(
                            trials,
                            new SplittableRandom(seeds[k]).ints(trials.size(), 0, trials.size()));
                found.add(
                    own.coordinates()
                        .values(own.on(drawn).minimise(start, -1, Search.ROUGH).point()));
              }
              progress.accept(found.size());
              return found;
            })
        .toList()
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Standard errors rest on the variance of the model of errors, and doubts on the scatter that is
   * really there.
   */
  private List<Fit.Value> values(double variance, double scatter) {
    Coordinates coordinates = likelihood.coordinates();
    double[] estimates = coordinates.values(best.point());
    double[] information =
        trials.errors() == Errors.NORMAL ? best.information().clone() : observedInformation();
    Fit.Status[] statuses = new Fit.Status[size];
    for (int j = 0; j < size; j++) {
      OptionalDouble bound = bound(j, estimates[j]);
      statuses[j] = bound.isPresent() ? Fit.Status.AT_BOUND : Fit.Status.DETERMINED;
      estimates[j] = bound.orElse(estimates[j]);
      // The others' errors are those with this one held.
      information[j * size + j] =
          bound.isPresent()
              ? 1e30 * best.signal()
              : information[j * size + j] + 1e-18 * best.signal();
    }
    Lu lu = new Lu(size).factor(information);
    List<Fit.Value> values = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      double spread = lu.solve(Vectors.along(j, size, 1), 0)[j];
      boolean free = statuses[j] == Fit.Status.DETERMINED;
      boolean loose =
          !(spread > 0 && spread * best.signal() < 1e11)
              || !(variance >= 0)
              || spread * scatter > 0.05 && isOpen(j, scatter);
      Fit.Status status = free && loose ? Fit.Status.UNDETERMINED : statuses[j];
      values.add(
          new Fit.Value(
              response.parameters().get(j).name(),
              estimates[j],
              status == Fit.Status.DETERMINED
                  ? Math.sqrt(spread * variance) * coordinates.slope(j, best.point()[j])
                  : Double.NaN,
              status));
    }
    return values;
  }

  /** The bound that a parameter has run up against, if the fit is no worse there. */
  private OptionalDouble bound(int j, double estimate) {
    for (int direction : new int[] {-1, 1}) {
      OptionalDouble limit = likelihood.coordinates().limit(j, direction);
      double[] point = best.point().clone();
      point[j] += 40 * direction;
      if (limit.isPresent()
          && Math.abs(estimate - limit.getAsDouble()) < 1e-3 * likelihood.coordinates().sizes()[j]
          && likelihood.at(point).deviance()
              <= best.deviance() * (1 + 1e-7) + 1e-18 * best.signal()) {
        return limit;
      }
    }
    return OptionalDouble.empty();
  }

  /**
   * Whether the profile likelihood leaves the parameter free on a side on which it has no bound to
   * rest at.
   */
  private boolean isOpen(int j, double variance) {
    for (int direction : new int[] {-1, 1}) {
      Likelihood.Slope profile = best;
      int step = 0;
      while (likelihood.coordinates().limit(j, direction).isEmpty()
          && profile.deviance() - best.deviance() <= SIGNIFICANT * variance) {
        if (step++ == 3) {
          return true;
        }
        double[] point = profile.point().clone();
        point[j] += direction * FAR / 3;
        profile = likelihood.minimise(point, j, 10 * Search.ROUGH);
      }
    }
    return false;
  }

  /** From differences of the score, as maximum-likelihood programs give it. */
  private double[] observedInformation() {
    double[] information = new double[size * size];
    for (int j = 0; j < size; j++) {
      double[] nudge = Vectors.along(j, size, 1e-4);
      double[] row =
          Vectors.mix(
              5e3,
              likelihood.at(Vectors.mix(1, best.point(), -1, nudge)).score(),
              -5e3,
              likelihood.at(Vectors.mix(1, best.point(), 1, nudge)).score());
      System.arraycopy(row, 0, information, j * size, size);
    }
    // On a ridge the differences are noise, and the expected information tells that better.
    Lu expected = new Lu(size).factor(best.information());
    return IntStream.range(0, size)
            .allMatch(j -> Math.abs(expected.solve(Vectors.along(j, size, 1), 0)[j]) < 10)
        ? information
        : best.information().clone();
  }
}
