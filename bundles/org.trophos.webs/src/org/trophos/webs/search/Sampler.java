package org.trophos.webs.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trophos.checker.web.Formulas;
import org.trophos.checker.web.Region;
import org.trophos.math.interval.Interval;

/** Seeded points of a region, many of them on its faces, where inequalities are first to fail. */
final class Sampler {
  /** An endless side is sampled up to this multiple of its variable's size. */
  static final double FAR = 1e7;

  private static final int TRIES_AT_A_START = 2_000;
  private static final int REPAIRS = 6;
  private static final int HALVINGS = 12;

  private final SplittableRandom random = new SplittableRandom(1);
  private final Formulas constraints;
  private final Interval[] sides;
  private final double[] sizes;
  private final List<double[]> inner = new ArrayList<>();

  /** The sizes are wanted for endless sides alone. */
  Sampler(Region region, Map<String, Double> sizes) {
    constraints = new Formulas(region, region.constraints());
    sides = region.cell();
    this.sizes =
        region.axes().stream().mapToDouble(name -> sizes.getOrDefault(name, 1.0)).toArray();
    for (int k = 0; k < TRIES_AT_A_START && inner.isEmpty() && !region.isEmpty(); k++) {
      repaired(inBox()).ifPresent(inner::add);
    }
  }

  /** None if the region seems empty. */
  List<double[]> draw(int count) {
    List<double[]> points = new ArrayList<>();
    while (points.size() < count && !inner.isEmpty()) {
      double[] point = inBox();
      double[] anchor = inner.get(random.nextInt(inner.size()));
      double[] found = repaired(point).orElseGet(() -> pulledIn(anchor, point));
      points.add(found);
      inner.add(found);
      if (found != point && random.nextBoolean()) {
        Optional.of(between(anchor, found, random.nextDouble()))
            .filter(this::contains)
            .ifPresent(points::add);
      }
    }
    return points;
  }

  /** A point, and the same with the endless variables at their least, but for one far out. */
  List<double[]> outward(double[] point) {
    double[] least = point.clone();
    Arrays.setAll(least, k -> Double.isInfinite(sides[k].upper()) ? sides[k].lower() : point[k]);
    List<double[]> points = new ArrayList<>(List.of(point, least));
    for (int axis = 0; axis < sides.length; axis++) {
      if (Double.isInfinite(sides[axis].upper())) {
        double[] moved = least.clone();
        moved[axis] += FAR * sizes[axis];
        points.add(moved);
      }
    }
    return points.stream().flatMap(own -> repaired(own).stream()).toList();
  }

  /** Points at which one endless variable is alone, as a random point seldom is among many. */
  List<double[]> alone(int countEach) {
    List<double[]> points = new ArrayList<>();
    int[] endless =
        IntStream.range(0, sides.length).filter(k -> Double.isInfinite(sides[k].upper())).toArray();
    for (int axis : endless) {
      for (int k = 0; k < countEach; k++) {
        double[] point = inBox();
        boolean full = k % 3 == 0;
        Arrays.setAll(
            point,
            j ->
                Double.isInfinite(sides[j].upper())
                    ? sides[j].lower()
                    : full ? sides[j].upper() : point[j]);
        point[axis] += sizes[axis] * (k % 2 == 0 ? FAR : Math.pow(100, random.nextDouble(-1, 0.5)));
        Optional.of(point).filter(this::contains).ifPresent(points::add);
      }
    }
    return points;
  }

  /** A point of the region, at most about so many side lengths from one. */
  double[] near(double[] point, double reach) {
    double[] moved = point.clone();
    boolean relative = random.nextBoolean();
    double share = random.nextBoolean() ? 1 : Math.min(0.6, 2.0 / point.length);
    for (int k = 0; k < moved.length; k++) {
      boolean endless = Double.isInfinite(sides[k].upper());
      double length =
          relative || endless ? Math.abs(point[k]) : sides[k].upper() - sides[k].lower();
      if (random.nextDouble() < share) {
        moved[k] =
            Math.clamp(
                point[k] + reach * length * random.nextGaussian(),
                sides[k].lower(),
                endless ? FAR * sizes[k] + sides[k].lower() : sides[k].upper());
      }
    }
    return repaired(moved).orElseGet(() -> pulledIn(point, moved));
  }

  /** A point near a given one at which a score is higher. */
  double[] climb(double[] start, ToDoubleFunction<double[]> score, int steps) {
    double[] best = start;
    double highest = score.applyAsDouble(start);
    for (int step = 0; step < steps; step++) {
      double[] next = near(best, Math.pow(10, -3 * random.nextDouble()));
      double own = score.applyAsDouble(next);
      if (own > highest) {
        best = next;
        highest = own;
      }
    }
    return best;
  }

  boolean contains(double[] point) {
    for (int k = 0; k < sides.length; k++) {
      if (!sides[k].contains(point[k])) {
        return false;
      }
    }
    for (double limit : constraints.at(point)) {
      if (!(limit <= 0)) {
        return false;
      }
    }
    return true;
  }

  private double[] inBox() {
    double atLower = random.nextInt(3) == 0 ? 1 - 1.5 / (sides.length + 1) : 0.1;
    double[] point = new double[sides.length];
    for (int k = 0; k < point.length; k++) {
      double kind = random.nextDouble();
      double u = random.nextDouble();
      double length = sides[k].upper() - sides[k].lower();
      double rise =
          Double.isInfinite(length)
              ? sizes[k] * (kind < 0.4 ? Math.pow(FAR, u) : kind < 0.7 ? 3 * u : Math.pow(1e-4, u))
              : length * (kind < 0.1 ? 1 : kind < 0.4 ? Math.pow(1e-3, u) : u);
      point[k] =
          Math.min(sides[k].upper(), sides[k].lower() + (random.nextDouble() < atLower ? 0 : rise));
    }
    return point;
  }

  /**
   * The point itself if it is in the region, or else one that Newton's steps along single axes lead
   * to. A region may be too thin to be hit by chance.
   */
  private Optional<double[]> repaired(double[] given) {
    double[] point = given;
    for (int step = 0; step < REPAIRS * (1 + sides.length); step++) {
      double[] limits = constraints.at(point);
      int broken = 0;
      while (broken < limits.length && limits[broken] <= 0) {
        broken++;
      }
      if (broken == limits.length) {
        return Optional.of(point);
      }
      int k = random.nextInt(sides.length);
      double[] moved = point.clone();
      double rise = 1e-6 * (Math.abs(point[k]) + sizes[k]);
      moved[k] += rise;
      double shift = -limits[broken] * rise / (constraints.at(moved)[broken] - limits[broken]);
      if (Double.isFinite(shift)) {
        moved[k] = Math.clamp(point[k] + shift * (1 + 1e-6), sides[k].lower(), sides[k].upper());
        point = moved;
      }
    }
    return Optional.empty();
  }

  /** Where the segment from a point inside to one outside leaves the region. */
  private double[] pulledIn(double[] inside, double[] outside) {
    double[] in = inside;
    double[] out = outside;
    for (int k = 0; k < HALVINGS; k++) {
      double[] middle = between(in, out, 0.5);
      if (contains(middle)) {
        in = middle;
      } else {
        out = middle;
      }
    }
    return in;
  }

  private static double[] between(double[] from, double[] to, double share) {
    double[] point = new double[from.length];
    for (int k = 0; k < point.length; k++) {
      point[k] = from[k] + share * (to[k] - from[k]);
    }
    return point;
  }
}
