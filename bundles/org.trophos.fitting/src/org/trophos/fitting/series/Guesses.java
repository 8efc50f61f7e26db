package org.trophos.fitting.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;

/** Points from which a search starts. The same problem always gets the same ones. */
final class Guesses {
  private final SeriesProblem problem;
  private final Scale[] scales;
  private final Map<String, Double> near;
  private final Optional<Balance> besideNear;
  private final SplittableRandom random = new SplittableRandom(1);

  /**
   * @param near the values of some parameters in a like model
   */
  Guesses(SeriesProblem problem, Scale[] scales, Map<String, Double> near) {
    this.problem = problem;
    this.scales = scales;
    this.near = near;
    Map<String, Double> known = new HashMap<>(near);
    known.putAll(problem.measuredSizes());
    besideNear = near.isEmpty() ? Optional.empty() : Optional.of(new Balance(problem, known));
  }

  /** Where all terms balance. */
  double[] centre() {
    return point(problem.balance().sizes(), 0);
  }

  /** The centre, the file's values, and those of the like model. */
  List<double[]> obvious() {
    Map<String, Double> hints = problem.hints();
    problem.model().initial().forEach(hints::put);
    hints.values().removeIf(value -> value == 0);
    hints.putAll(problem.measuredSizes());
    List<double[]> points = new ArrayList<>();
    points.add(point(new Balance(problem, hints).sizes(), 0));
    points.add(centre());
    besideNear.ifPresent(balance -> points.add(point(balance.sizes(), 0)));
    return points;
  }

  double[] any(double spread) {
    Balance balance =
        !near.isEmpty() && random.nextBoolean() ? besideNear.orElseThrow() : problem.balance();
    return point(balance.sizes(random, spread), spread);
  }

  /** A good point with some of its values drawn afresh, or with all of them shaken. */
  double[] beside(double[] good, double spread) {
    double[] fresh = any(spread);
    boolean shaken = random.nextInt(3) == 0;
    for (int j = 0; j < fresh.length; j++) {
      if (shaken) {
        fresh[j] = scales[j].moved(good[j], 0.5 * random.nextGaussian());
      } else if (random.nextInt(3) > 0) {
        fresh[j] = good[j];
      }
    }
    return fresh;
  }

  private double[] point(Map<String, Double> sizes, double spread) {
    double[] point = new double[problem.length()];
    for (int r = 0; r < problem.runs().size(); r++) {
      for (int i = 0; i < problem.variables().size(); i++) {
        point[problem.place(r, i)] = start(problem.runs().get(r), i, sizes, spread);
      }
    }
    for (int j = problem.firstParameter(); j < point.length; j++) {
      String name = problem.name(j);
      double size = Math.abs(sizes.get(name));
      boolean negative =
          scales[j].knee() > 0 && spread > 0
              ? random.nextBoolean()
              : problem.model().parameter(name) < 0;
      point[j] = scales[j].within(negative ? -size : size);
    }
    return point;
  }

  private double start(Series run, int variable, Map<String, Double> sizes, double spread) {
    String name = problem.variables().get(variable);
    if (run.absent().contains(name)) {
      return 0;
    }
    int observed = problem.data().observed().indexOf(name);
    OptionalDouble first =
        observed < 0
            ? OptionalDouble.empty()
            : Arrays.stream(run.values()[observed])
                .filter(value -> !Double.isNaN(value))
                .findFirst();
    double shake = spread * random.nextGaussian();
    if (first.isEmpty()) {
      return sizes.get(name)
          * (problem.isSigned(variable) && spread > 0 ? shake : Math.exp(0.5 * shake));
    }
    double value = problem.data().noise().restore(first.getAsDouble());
    return problem.isSigned(variable) || value > 0
        ? value
        : problem.smallest(variable) * Math.exp(shake);
  }
}
