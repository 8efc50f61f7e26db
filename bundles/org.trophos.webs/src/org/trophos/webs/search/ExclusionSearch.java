package org.trophos.webs.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.checker.cycle.Refusal;
import org.trophos.checker.web.Competition;
import org.trophos.checker.web.Exclusion;
import org.trophos.checker.web.Formulas;
import org.trophos.checker.web.Region;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;

/**
 * Finds the competitor with the lowest break-even concentration, and a multiplier for each other.
 */
public final class ExclusionSearch {
  private static final int POINTS = 600;
  private static final int HALVINGS = 60;

  /** The lowest concentration that is looked at, as a share of the inflow. */
  private static final double LOWEST = 1e-9;

  private final Competition form;
  private final List<String> competitors;
  private final Region span;

  /** h, and then gᵢ and uᵢ of each competitor. */
  private final Formulas rates;

  private final double[] grid;
  private final List<double[]> table;

  public ExclusionSearch(Competition form) {
    this.form = form;
    competitors = form.competitors();
    span = form.span();
    List<Expr> formulas = new ArrayList<>(List.of(form.supply()));
    competitors.forEach(name -> formulas.addAll(List.of(form.growth(name), form.uptake(name))));
    rates = new Formulas(span, formulas);
    double inflow = form.web().enclose(form.inflow()).middle();
    grid =
        IntStream.range(1, POINTS)
            .mapToDouble(k -> (double) k / POINTS)
            .flatMap(share -> DoubleStream.of(share, Math.pow(LOWEST, share)))
            .map(share -> share * inflow)
            .sorted()
            .toArray();
    grid[grid.length - 1] = inflow * (1 - 1e-12);
    table = Arrays.stream(grid).mapToObj(this::at).toList();
  }

  /** Infinite for a competitor that cannot grow. */
  public double breakEven(int competitor) {
    for (int k = 0; k < grid.length; k++) {
      if (table.get(k)[1 + 2 * competitor] > 0) {
        double below = k == 0 ? 0 : grid[k - 1];
        double above = grid[k];
        for (int step = 0; step < HALVINGS; step++) {
          double middle = (below + above) / 2;
          if (at(middle)[1 + 2 * competitor] > 0) {
            above = middle;
          } else {
            below = middle;
          }
        }
        return above;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  public double growth(int competitor, double nutrient) {
    return at(nutrient)[1 + 2 * competitor];
  }

  /** Throws a {@link Refusal} if some loser has no multiplier. */
  Exclusion move() {
    double[] levels = IntStream.range(0, competitors.size()).mapToDouble(this::breakEven).toArray();
    int winner =
        IntStream.range(0, levels.length)
            .boxed()
            .min(Comparator.comparingDouble(i -> levels[i]))
            .orElseThrow();
    Map<String, Double> guess = new LinkedHashMap<>();
    form.web().variables().forEach(name -> guess.put(name, 0.0));
    Map<String, Double> multipliers = new LinkedHashMap<>();
    if (Double.isInfinite(levels[winner])) {
      guess.put(form.nutrient(), grid[grid.length - 1]);
      return new Exclusion(guess, multipliers);
    }
    double[] there = at(levels[winner]);
    guess.put(form.nutrient(), levels[winner]);
    guess.put(competitors.get(winner), there[0] / there[2 + 2 * winner]);
    IntStream.range(0, levels.length)
        .filter(i -> i != winner)
        .forEach(i -> multipliers.put(competitors.get(i), multiplier(i, winner)));
    return new Exclusion(guess, multipliers);
  }

  /** cgᵢh < guᵢ bounds c below where the loser declines, and above where it grows. */
  private double multiplier(int loser, int winner) {
    double least = 0;
    double most = Double.POSITIVE_INFINITY;
    for (double[] row : table) {
      double ratio = row[1 + 2 * winner] * row[2 + 2 * loser] / (row[1 + 2 * loser] * row[0]);
      if (row[1 + 2 * loser] < 0) {
        least = Math.max(least, ratio);
      } else if (row[1 + 2 * loser] > 0) {
        most = Math.min(most, ratio);
      }
    }
    Refusal.unless(least > 0 && least < most, "no multiplier excludes " + competitors.get(loser));
    return Numbers.between(least, Math.min(most, 4 * least));
  }

  private double[] at(double nutrient) {
    return rates.at(Guide.point(span, Map.of(form.nutrient(), nutrient)));
  }
}
