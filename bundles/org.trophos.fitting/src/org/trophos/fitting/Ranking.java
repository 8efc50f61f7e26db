package org.trophos.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.trophos.math.Cancellation;
import org.trophos.model.response.Response;

/** Several responses fitted to one group, in the order in which they were asked for. */
public record Ranking(Trials trials, List<Fit> fits) {
  /** A fit is adequate if its AICc is within this of the best (Burnham and Anderson 2002). */
  public static final double ADEQUATE = 4;

  /** How many times the rows are resampled, and from which seed. */
  public record Resampling(int count, long seed) {
    public static final Resampling NONE = new Resampling(0, 1);
    public static final int USUAL = 200;
    public static final int MOST = 100_000;
  }

  /** Works on all cores. The listener receives the share that is done. */
  public static List<Ranking> of(
      List<Trials> groups,
      List<Response> responses,
      Resampling resampling,
      DoubleConsumer progress,
      Cancellation cancellation) {
    // A fit costs about as much as twenty resamples.
    double total = (20.0 + resampling.count()) * groups.size() * responses.size();
    AtomicLong done = new AtomicLong();
    IntConsumer count = more -> progress.accept(done.addAndGet(more) / total);
    List<Ranking> rankings = new ArrayList<>();
    for (Trials trials : groups) {
      Tally tally = Tally.of(trials);
      Tally coarse = tally.coarse(Search.MOST_ENTRIES);
      List<Fit> fits =
          responses.parallelStream()
              .map(
                  response -> {
                    Fitter fitter = new Fitter(response, trials, tally, coarse, cancellation);
                    Fit fit = fitter.fit();
                    count.accept(20);
                    return fit.exists()
                        ? fit.with(fitter.bootstrap(resampling.count(), resampling.seed(), count))
                        : fit;
                  })
              .toList();
      rankings.add(new Ranking(trials, fits));
    }
    return rankings;
  }

  /** For drawing: the same fits, beside no more rows than a figure can show. */
  public Ranking thinned() {
    Trials drawn = trials.thinned();
    return new Ranking(drawn, fits.stream().map(fit -> fit.beside(drawn)).toList());
  }

  /** The best first. Those with too few rows for an AICc follow, by their likelihood. */
  public List<Fit> ranked() {
    return fits.stream()
        .sorted(
            Comparator.comparingDouble(Fit::aicc).thenComparingDouble(fit -> -fit.logLikelihood()))
        .toList();
  }

  /** How far its AICc is above the best. */
  public double excess(Fit fit) {
    return fit.aicc() - ranked().getFirst().aicc();
  }

  /** The best first. Fits that are one curve keep the order in which they were asked for. */
  public List<FittedCurve> curves() {
    List<Fit> order = ranked();
    return FittedCurve.among(fits).stream()
        .sorted(Comparator.comparingInt(curve -> order.indexOf(curve.fit())))
        .toList();
  }

  /** A curve counts once, however many responses spell it. */
  public double weight(FittedCurve curve) {
    return Math.exp(-excess(curve.fit()) / 2)
        / curves().stream()
            .mapToDouble(other -> Math.exp(-excess(other.fit()) / 2))
            .filter(Double::isFinite)
            .sum();
  }

  /** Its share of its curve's weight. */
  public double weight(Fit fit) {
    FittedCurve curve =
        curves().stream().filter(each -> each.fits().contains(fit)).findFirst().orElseThrow();
    return weight(curve) / curve.fits().size();
  }

  /** By how much counts vary more than their errors allow, under the best fit; at least 1. */
  public double overdispersion() {
    double dispersion = ranked().getFirst().dispersion();
    return trials.errors() != Errors.NORMAL && dispersion > 1 ? dispersion : 1;
  }

  /** Overdispersion widens the margin, and a fit that has no AICc cannot be ruled out. */
  public boolean isAdequate(Fit fit) {
    return fit.exists() && !(excess(fit) > ADEQUATE * overdispersion());
  }
}
