package org.trophos.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.fitting.Likelihood.Slope;

/**
 * Looks for the lowest of a deviance's valleys. Many are tried on a coarse tally, and ever fewer as
 * it is made finer.
 */
final class Search {
  /** A tally of so many entries stands in for a longer one until the last few steps. */
  static final int MOST_ENTRIES = 1000;

  static final double ROUGH = 1e-4;

  private static final int FIRST_ENTRIES = 200;

  /** Depletion has to be integrated, which costs far more. */
  private static final int FIRST_DEPLETED = 24;

  private static final int DESCENTS = 6;
  private static final int FINALISTS = 3;
  private static final int MOST_EASINGS = 40;

  /** An exponent so many times its usual value is eased, if that costs nothing. */
  private static final double STEEP = 20;

  private static final Comparator<Slope> LOWEST = Comparator.comparingDouble(Slope::deviance);

  private Search() {}

  /** The tally on which starts are made and compared. */
  static Tally first(Tally tally, Design design) {
    return tally.coarse(design == Design.DEPLETED ? FIRST_DEPLETED : FIRST_ENTRIES);
  }

  /** The best point, roughly. Neighbours in a series of starts are alike. */
  static double[] lowest(Likelihood likelihood, Tally first, List<List<double[]>> series) {
    Likelihood rough = likelihood.roughly().on(first);
    List<Slope> leaders = new ArrayList<>();
    List<Slope> others = new ArrayList<>();
    for (List<double[]> starts : series) {
      List<Slope> dips =
          dips(starts.stream().map(values -> rough.at(rough.coordinates().point(values))).toList());
      leaders.add(dips.getFirst());
      others.addAll(dips.subList(1, dips.size()));
    }
    List<Slope> minima =
        descend(
            rough, Stream.concat(leaders.stream(), others.stream().sorted(LOWEST).limit(DESCENTS)));
    // A finer tally can reorder only those that are close.
    double hopeless = 2 * minima.getFirst().deviance() + 1e-3 * minima.getFirst().signal();
    Stream<Slope> rivals =
        minima.stream().limit(FINALISTS).skip(1).filter(found -> found.deviance() < hopeless);
    return descend(likelihood, Stream.concat(Stream.of(minima.getFirst()), rivals))
        .getFirst()
        .point();
  }

  /**
   * Where the best curve is a step, any large exponent will do. The smallest is the one that a
   * model can best work with.
   */
  static Slope gentlest(Likelihood likelihood, Slope best) {
    Scaling scaling = likelihood.predictor().scaling();
    Slope gentlest = best;
    for (int j = 0; j < best.point().length; j++) {
      for (int k = 0;
          k < MOST_EASINGS
              && scaling.isExponent(j)
              && likelihood.coordinates().values(gentlest.point())[j]
                  > STEEP * Math.abs(scaling.typical()[j]);
          k++) {
        double[] point = gentlest.point().clone();
        point[j] -= 0.3;
        Slope eased = likelihood.minimise(point, j, ROUGH / 100);
        if (!(eased.deviance() <= best.deviance() * (1 + 1e-6))) {
          break;
        }
        gentlest = eased;
      }
    }
    return gentlest;
  }

  /** Those that are lower than their neighbours, the lowest first. There is at least one. */
  private static List<Slope> dips(List<Slope> series) {
    return IntStream.range(0, series.size())
        .filter(k -> k == 0 || series.get(k).deviance() < series.get(k - 1).deviance())
        .filter(
            k -> k == series.size() - 1 || series.get(k).deviance() <= series.get(k + 1).deviance())
        .mapToObj(series::get)
        .sorted(LOWEST)
        .toList();
  }

  /** The different minima that the starts lead to, the lowest first. */
  private static List<Slope> descend(Likelihood likelihood, Stream<Slope> starts) {
    List<Slope> minima = new ArrayList<>();
    for (Slope found :
        starts
            .map(start -> likelihood.minimise(start.point(), -1, ROUGH))
            .sorted(LOWEST)
            .toList()) {
      if (minima.isEmpty()
          || found.deviance() - minima.getLast().deviance() > 1e-5 * found.deviance()) {
        minima.add(found);
      }
    }
    return minima;
  }
}
