package org.trophos.fitting.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.math.Numbers;
import org.trophos.math.linear.Vectors;

/**
 * Names what the data cannot separate. A product or a sum is named only after a long step that
 * keeps it constant has left the fit unchanged, since at one point a + b looks just like a·b.
 */
final class Ridges {
  private static final double TRIAL_STEP = 0.4;
  private static final double UNCHANGED = 0.01;
  private static final double ROUND = 0.01;

  private final Misfit misfit;
  private final Slope best;
  private final Curvature curvature;

  private Ridges(Misfit misfit, Slope best, Curvature curvature) {
    this.misfit = misfit;
    this.best = best;
    this.curvature = curvature;
  }

  /** Those of two unknowns or more. */
  static List<Ridge> of(Misfit misfit, Slope best, Curvature curvature) {
    int size = best.point().length;
    int first = misfit.problem().firstParameter();
    List<Integer> left =
        new ArrayList<>(
            IntStream.range(0, size)
                .map(j -> (j + first) % size)
                .filter(curvature::isFlat)
                .boxed()
                .toList());
    List<Ridge> ridges = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Integer> group = new ArrayList<>(List.of(left.removeFirst()));
      for (int g = 0; g < group.size(); g++) {
        int member = group.get(g);
        left.stream()
            .filter(j -> Math.abs(curvature.flatShare(member, j)) > Curvature.INVOLVED)
            .forEach(group::add);
        left.removeAll(group);
      }
      if (group.size() > 1) {
        group.sort(Comparator.comparingInt(j -> (j + size - first) % size));
        ridges.add(new Ridges(misfit, best, curvature).ridge(group));
      }
    }
    return ridges;
  }

  private Ridge ridge(List<Integer> group) {
    List<String> names = group.stream().map(misfit.problem()::name).toList();
    for (boolean product : List.of(true, false)) {
      Optional<double[][]> rows = combinations(group, product);
      if (rows.isPresent() && holds(group, rows.get(), product)) {
        Map<String, Double> determined = new LinkedHashMap<>();
        for (double[] row : rows.get()) {
          double value = product ? 1 : 0;
          for (int g = 0; g < row.length; g++) {
            double own = best.point()[group.get(g)];
            value = product ? value * Math.pow(own, row[g]) : value + own * row[g];
          }
          determined.put(product ? product(names, row) : sum(names, row), value);
        }
        return new Ridge(names, determined);
      }
    }
    return new Ridge(names, Map.of());
  }

  /** The exponents or factors of what is determined, in reduced echelon form, if they are round. */
  private Optional<double[][]> combinations(List<Integer> group, boolean product) {
    int size = group.size();
    double[][] rows = new double[size][size];
    double[] units = new double[size];
    for (int a = 0; a < size; a++) {
      int place = group.get(a);
      double value = best.point()[place];
      units[a] = misfit.scales()[place].slope(value) / (product ? value : 1);
      for (int b = 0; b < size; b++) {
        rows[a][b] = (a == b ? 1 : 0) - curvature.flatShare(place, group.get(b));
      }
    }
    List<Integer> pivots = reduce(rows);
    for (int r = 0; r < pivots.size(); r++) {
      for (int g = 0; g < size; g++) {
        double entry = rows[r][g] * units[pivots.get(r)] / units[g];
        rows[r][g] = Math.rint(2 * entry) / 2;
        if (!(Math.abs(entry - rows[r][g]) < ROUND && Math.abs(entry) < 5)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(Arrays.copyOf(rows, pivots.size()));
  }

  /** Gives the column of each row's leading 1. */
  private static List<Integer> reduce(double[][] rows) {
    List<Integer> pivots = new ArrayList<>();
    for (int column = 0; column < rows.length; column++) {
      int top = pivots.size();
      int largest = top;
      for (int r = top; r < rows.length; r++) {
        largest = Math.abs(rows[r][column]) > Math.abs(rows[largest][column]) ? r : largest;
      }
      if (Math.abs(rows[largest][column]) > Curvature.INVOLVED / 10) {
        double[] pivot = Vectors.mix(1 / rows[largest][column], rows[largest], 0, rows[largest]);
        rows[largest] = rows[top];
        for (int r = 0; r < rows.length; r++) {
          rows[r] = r == top ? pivot : Vectors.mix(1, rows[r], -rows[r][column], pivot);
        }
        pivots.add(column);
      }
    }
    return pivots;
  }

  /** Moves each unknown that leads no row, and lets the leaders make up for it. */
  private boolean holds(List<Integer> group, double[][] rows, boolean product) {
    List<Integer> leaders =
        Arrays.stream(rows)
            .map(row -> (int) Arrays.stream(row).takeWhile(entry -> entry == 0).count())
            .toList();
    for (int g = 0; g < group.size(); g++) {
      if (!leaders.contains(g)) {
        double[] point = best.point().clone();
        double step = product ? TRIAL_STEP : TRIAL_STEP * point[group.get(g)];
        for (int r = -1; r < rows.length; r++) {
          int place = group.get(r < 0 ? g : leaders.get(r));
          double change = r < 0 ? step : -step * rows[r][g];
          point[place] = product ? point[place] * Math.exp(change) : point[place] + change;
        }
        if (!(misfit.deviance(point, Leash.NONE) < best.deviance() + UNCHANGED)) {
          return false;
        }
      }
    }
    return true;
  }

  private static String product(List<String> names, double[] exponents) {
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    for (int g = 0; g < exponents.length; g++) {
      double power = Math.abs(exponents[g]);
      if (power > 0) {
        (exponents[g] > 0 ? above : below)
            .add(names.get(g) + (power == 1 ? "" : "^" + Numbers.format(power)));
      }
    }
    String divisor = String.join("·", below);
    return String.join("·", above)
        + (below.isEmpty() ? "" : below.size() == 1 ? "/" + divisor : "/(" + divisor + ")");
  }

  private static String sum(List<String> names, double[] factors) {
    StringBuilder text = new StringBuilder();
    for (int g = 0; g < factors.length; g++) {
      double size = Math.abs(factors[g]);
      if (size > 0) {
        text.append(text.isEmpty() ? "" : factors[g] > 0 ? " + " : " − ")
            .append(size == 1 ? "" : Numbers.format(size) + "·")
            .append(names.get(g));
      }
    }
    return text.toString();
  }
}
