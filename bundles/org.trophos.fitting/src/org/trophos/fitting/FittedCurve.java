package org.trophos.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One curve, with the fits that spell it, as Monod's and Holling's second response do. */
public record FittedCurve(List<Fit> fits) {
  private static final double TOLERANCE = 1e-4;

  /** Curves are compared from this factor below the largest density to this factor above it. */
  private static final double SPAN = 100;

  /** In the order of their first fits. */
  static List<FittedCurve> among(List<Fit> fits) {
    List<List<Fit>> groups = new ArrayList<>();
    for (Fit fit : fits) {
      groups.stream()
          .filter(group -> coincide(group.getFirst(), fit))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(fit), () -> groups.add(new ArrayList<>(List.of(fit))));
    }
    return groups.stream().map(group -> new FittedCurve(List.copyOf(group))).toList();
  }

  /** The one that stands for all. */
  public Fit fit() {
    return fits.getFirst();
  }

  /** As in "monod = holling2". */
  public String name() {
    return fits.stream().map(fit -> fit.response().name()).collect(Collectors.joining(" = "));
  }

  /** A response with a parameter to spare is another hypothesis, even where it gives this curve. */
  private static boolean coincide(Fit a, Fit b) {
    if (!a.exists()
        || !b.exists()
        || a.values().size() != b.values().size()
        || a.response().needsPredator() != b.response().needsPredator()) {
      return false;
    }
    // This spares most pairs the making of their predictors.
    double scale = a.trials().size() * Math.pow(a.trials().eaten(a.trials().size() - 1), 2);
    if (Math.abs(a.rss() - b.rss()) > TOLERANCE * (a.rss() + scale)) {
      return false;
    }
    Predictor first = a.predictor();
    Predictor second = b.predictor();
    double largest = a.trials().largestDensity();
    double usual = a.trials().usualPredators();
    return DoubleStream.of(usual / 10, usual, 10 * usual)
        .allMatch(
            predators ->
                IntStream.rangeClosed(-20, 20)
                    .mapToDouble(k -> largest * Math.pow(SPAN, k / 20.0))
                    .allMatch(
                        prey ->
                            Math.abs(
                                    first.among(predators).rate(prey)
                                        - second.among(predators).rate(prey))
                                <= TOLERANCE * Math.abs(first.rate(prey))));
  }
}
