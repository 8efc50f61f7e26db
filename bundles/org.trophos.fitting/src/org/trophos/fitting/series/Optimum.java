package org.trophos.fitting.series;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.Cancellation;

/**
 * The best fit that was found, before anything is said of its uncertainty.
 *
 * @param centre where the terms of the equations balance
 * @param others the next best optima
 * @param reached the number of guesses that led to it, of those that were tried
 */
record Optimum(
    Misfit misfit, double[] centre, Slope best, List<Slope> others, int reached, int tried) {
  private static final int MOST_POLISHED = 5;

  private static final double TIED = 1e-6;
  private static final double UNCHANGED = 5e-4;

  /** The deviance that each change of sign must gain: χ² at 95%. */
  private static final double SIGNIFICANT = 3.84;

  /**
   * Parameters keep their signs, unless one is driven to zero and the other side is clearly better.
   */
  static Optimum of(
      SeriesProblem problem,
      Map<String, Double> near,
      DoubleConsumer progress,
      Cancellation cancellation) {
    Optional<Optimum> kept =
        search(problem, Set.of(), near, share -> progress.accept(0.8 * share), cancellation);
    Set<String> free =
        problem.estimated().stream().filter(problem::mayChangeSign).collect(Collectors.toSet());
    if (!free.isEmpty() && kept.filter(found -> !found.hasVanished(free)).isEmpty()) {
      Optional<Optimum> freed =
          search(problem, free, near, share -> progress.accept(0.8 + 0.2 * share), cancellation);
      double ceiling = kept.map(found -> found.best.deviance()).orElse(Double.POSITIVE_INFINITY);
      if (freed.isPresent()
          && freed.get().best.deviance() + SIGNIFICANT * freed.get().reversed().size()
              < ceiling - 0.1) {
        return freed.get();
      }
    }
    return kept.orElseThrow(
        () ->
            new CalibrationException(
                "no values were found at which the model can be solved over the times of the data; check with simulate that it can, and that its fixed parameters are in the data's units"));
  }

  private static Optional<Optimum> search(
      SeriesProblem problem,
      Set<String> free,
      Map<String, Double> near,
      DoubleConsumer progress,
      Cancellation cancellation) {
    Scale[] scales = problem.scales(free);
    Guesses guesses = new Guesses(problem, scales, near);
    Hunt.Bag bag = new Hunt(problem, scales, guesses, cancellation).run(progress);
    Misfit misfit =
        new Misfit(Tracer.of(problem, Tracer.Precision.FULL, cancellation), scales, problem.runs());
    List<Slope> polished =
        bag.optima().stream()
            .limit(MOST_POLISHED)
            .map(each -> polish(misfit, each.point()))
            .filter(Slope::exists)
            .sorted(Comparator.comparingDouble(Slope::deviance))
            .toList();
    List<Slope> optima = Aliases.slowest(misfit, polished);
    return optima.stream()
        .filter(each -> each.deviance() < optima.getFirst().deviance() + TIED)
        .min(Comparator.comparingDouble(each -> problem.distanceFromHints(each.point())))
        .map(
            best ->
                new Optimum(
                    misfit,
                    guesses.centre(),
                    best,
                    optima.stream().filter(other -> other != best).toList(),
                    bag.reached(),
                    bag.tried()));
  }

  private static Slope polish(Misfit misfit, double[] point) {
    return new Descent(misfit, Leash.NONE, point, 0, 1e-8, 300).from(point, Descent.NONE_HELD);
  }

  /** From a better point that has turned up since. */
  Optimum improved(Slope better) {
    List<Slope> rest = Stream.concat(Stream.of(best), others.stream()).toList();
    return new Optimum(misfit, centre, polish(misfit, better.point()), rest, 0, tried);
  }

  /** For a thread of its own, at the coarsest tolerance that leaves the deviance as it is. */
  Misfit quick(Cancellation cancellation) {
    SeriesProblem problem = misfit.problem();
    for (double tolerance = 1e-6; ; tolerance /= 100) {
      boolean last = tolerance < 10 * Tracer.Precision.FULL.tolerance();
      Tracer.Precision precision =
          last ? Tracer.Precision.FULL : Tracer.Precision.FULL.with(tolerance);
      Misfit other =
          new Misfit(Tracer.of(problem, precision, cancellation), misfit.scales(), misfit.runs());
      if (last
          || Math.abs(other.deviance(best.point(), Leash.NONE) - best.deviance()) < UNCHANGED
              && other.resolves(best)) {
        return other;
      }
    }
  }

  /** The parameters whose sign is not that in the file. */
  List<String> reversed() {
    SeriesProblem problem = misfit.problem();
    return IntStream.range(problem.firstParameter(), problem.length())
        .filter(j -> best.point()[j] * centre[j] < 0)
        .mapToObj(problem::name)
        .toList();
  }

  /** Whether an unknown has shrunk until it does nothing. */
  boolean hasVanished(int place) {
    return best.information()[place][place] < 0.01
        && Math.abs(best.point()[place]) < 0.05 * Math.abs(centre[place]);
  }

  private boolean hasVanished(Set<String> names) {
    SeriesProblem problem = misfit.problem();
    return IntStream.range(problem.firstParameter(), problem.length())
        .anyMatch(j -> names.contains(problem.name(j)) && hasVanished(j));
  }

  /**
   * With its constant terms, and for lognormal errors that of the data, not of their logarithms.
   */
  double logLikelihood() {
    SeriesData data = misfit.problem().data();
    double jacobian =
        data.noise() == Noise.NORMAL
            ? 0
            : IntStream.range(0, data.observed().size())
                .mapToDouble(k -> data.values(k).map(Math::log).sum())
                .sum();
    return -(best.deviance() + data.count() * (1 + Math.log(2 * Math.PI))) / 2 - jacobian;
  }

  /** Infinite where the data are too few for it. */
  double aicc() {
    SeriesProblem problem = misfit.problem();
    double count = problem.unknowns() + problem.data().observed().size();
    double spare = Math.max(0, problem.data().count() - count - 1);
    return -2 * logLikelihood() + 2 * count + 2 * count * (count + 1) / spare;
  }
}
