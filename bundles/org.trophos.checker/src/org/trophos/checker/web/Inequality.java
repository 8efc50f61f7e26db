package org.trophos.checker.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.math.taylor.Basis;
import org.trophos.math.taylor.TaylorModel;

/**
 * Shows that a formula is negative throughout a region, by halving cells in a fixed way. Finitely
 * many cells do it, so the formula is also below some −ε, and continuous.
 */
final class Inequality {
  private static final int DEEPEST = 150;

  /** A cell is small after so many halvings for each side. */
  private static final int SMALL = 7;

  private static final int MOST_WITNESSES = 6;

  /** A side is halved anyway once it has been halved this much less often than another. */
  private static final int LAG = 7;

  /** Stands for ∞, as a multiple of a side's start, when choosing where to cut. */
  private static final double FAR = 1e6;

  private final Region region;

  /** The formula, and then the constraints. */
  private final Formulas all;

  private final Formulas constraints;
  private final int[] wide;
  private final Predicate<Interval[]> exempt;
  private final List<double[]> witnesses = new ArrayList<>();

  /** The most doubtful first, so that a false inequality is soon found out. */
  private final Queue<Cell> pending =
      new PriorityQueue<>(
          Comparator.comparingDouble(Cell::doubt).thenComparingInt(Cell::depth).reversed());

  /**
   * Its sides, how often each has been halved, and the upper bound on the cell that it came from.
   */
  private record Cell(Interval[] sides, int[] halvings, int depth, double doubt) {}

  private Inequality(Region region, Expr formula, Predicate<Interval[]> exempt) {
    this.region = region;
    this.exempt = exempt;
    // An endless side that only a constraint has would rule out Taylor models.
    List<String> idle = new ArrayList<>(region.unbounded());
    new Formulas(region, List.of(formula)).used().forEach(k -> idle.remove(region.axes().get(k)));
    List<Expr> limits =
        region.constraints().stream()
            .filter(limit -> idle.stream().noneMatch(limit::dependsOn))
            .toList();
    constraints = new Formulas(region, limits);
    all = new Formulas(region, Stream.concat(Stream.of(formula), limits.stream()).toList());
    Interval[] sides = region.cell();
    wide = all.used().filter(k -> sides[k].lower() < sides[k].upper()).toArray();
    pending.add(new Cell(sides, new int[sides.length], 0, 0));
  }

  static boolean isNegative(Expr formula, Region region, Effort effort) {
    return isNegative(formula, region, cell -> false, effort);
  }

  /** Except on cells that are known to be right for another reason. */
  static boolean isNegative(
      Expr formula, Region region, Predicate<Interval[]> exempt, Effort effort) {
    return region.isEmpty() || new Inequality(region, formula, exempt).holds(effort);
  }

  private boolean holds(Effort effort) {
    int cells = 0;
    int allowed = effort.cellsEach();
    while (!pending.isEmpty() && cells < allowed && witnesses.size() < MOST_WITNESSES) {
      region.web().cancellation().check();
      examine(pending.remove());
      cells++;
      if (!witnesses.isEmpty()) {
        // More witnesses help a search, but are not worth more than the first.
        allowed = Math.min(allowed, 2 * cells);
      }
    }
    effort.record(cells, witnesses);
    return pending.isEmpty() && witnesses.isEmpty();
  }

  private void examine(Cell cell) {
    Interval[] sides = cell.sides();
    if (exempt.test(sides)
        || Arrays.stream(constraints.over(sides)).anyMatch(limit -> limit.lower() > 0)) {
      return;
    }
    int axis = -1;
    boolean positive = false;
    double doubt = Double.POSITIVE_INFINITY;
    if (wide.length <= Basis.MOST_VARIABLES
        && Arrays.stream(wide).allMatch(k -> Double.isFinite(sides[k].upper()))) {
      TaylorModel[] models = all.expand(sides, wide);
      double ceiling = ceiling(models);
      positive = models[0].negate().ceiling() < 0;
      doubt = Double.isNaN(ceiling) ? doubt : ceiling;
      axis = models[0].isValid() ? axis(cell, models[0], ceiling) : -1;
    }
    if (doubt < 0) {
      return;
    }
    Interval plain = all.over(sides)[0];
    if (plain.sign() == Sign.NEGATIVE) {
      return;
    }
    double[] middle = Arrays.stream(sides).mapToDouble(Inequality::cut).toArray();
    // A small cell in which the formula is positive may lie mostly outside the region.
    boolean hopeless =
        wide.length == 0
            || cell.depth() >= (plain.lower() > 0 || positive ? SMALL * wide.length : DEEPEST);
    if (hopeless || isFalseAt(middle)) {
      witnesses.add(middle);
    } else {
      halve(
          cell,
          axis >= 0 ? axis : best(k -> excess(sides, k)),
          plain.isValid() ? Math.min(doubt, plain.upper()) : doubt);
    }
  }

  /** Where a constraint g ≤ 0 holds, the formula is at most itself less μ·g, for any μ ≥ 0. */
  private double ceiling(TaylorModel[] models) {
    TaylorModel best = models[0];
    for (int c = 1; c < models.length && !(best.ceiling() < 0); c++) {
      TaylorModel limit = models[c];
      if (limit.negate().ceiling() < 0) {
        return Double.NEGATIVE_INFINITY;
      }
      TaylorModel before = best;
      for (int k = 0; k < wide.length && limit.ceiling() > 0; k++) {
        double multiplier = before.slope(k) / limit.slope(k);
        if (multiplier > 0 && Double.isFinite(multiplier)) {
          TaylorModel relaxed = before.minus(limit.times(multiplier));
          best = relaxed.ceiling() < best.ceiling() ? relaxed : best;
        }
      }
    }
    return best.ceiling();
  }

  /** The side that bends the formula most, unless even its linear part is not negative. */
  private int axis(Cell cell, TaylorModel model, double ceiling) {
    double error =
        model.remainder() + IntStream.range(0, wide.length).mapToDouble(model::bend).sum() / 2;
    return ceiling > error ? laggard(cell) : best(k -> model.bend(Arrays.binarySearch(wide, k)));
  }

  private int laggard(Cell cell) {
    return best(k -> DEEPEST + 1.0 - cell.halvings()[k]);
  }

  private boolean isFalseAt(double[] point) {
    double[] values = all.at(point);
    return !(values[0] < 0) && Arrays.stream(values).skip(1).allMatch(limit -> limit <= 0);
  }

  /** How much of the interval bound is gone if one side is only its two ends. */
  private double excess(Interval[] sides, int axis) {
    Interval[] finite = sides.clone();
    Arrays.setAll(
        finite,
        k ->
            Double.isFinite(sides[k].upper())
                ? sides[k]
                : new Interval(sides[k].lower(), FAR * cut(sides[k])));
    double whole = all.over(finite)[0].upper();
    Interval side = finite[axis];
    double ends = Double.NEGATIVE_INFINITY;
    for (double end : new double[] {side.lower(), side.upper()}) {
      finite[axis] = Interval.point(end);
      ends = Math.max(ends, all.over(finite)[0].upper());
    }
    return Double.isNaN(whole) && !Double.isNaN(ends) ? 1 : (whole - ends) / Math.abs(whole) - 1e-9;
  }

  /** The axis with the highest positive score, or −1. */
  private int best(IntToDoubleFunction score) {
    int best = -1;
    double highest = 0;
    for (int k : wide) {
      double own = score.applyAsDouble(k);
      if (own > highest) {
        best = k;
        highest = own;
      }
    }
    return best;
  }

  private void halve(Cell cell, int preferred, double doubt) {
    int[] halvings = cell.halvings().clone();
    boolean finite = Arrays.stream(wide).allMatch(k -> Double.isFinite(cell.sides()[k].upper()));
    int laggard = laggard(cell);
    int axis =
        preferred < 0 || finite && halvings[preferred] - halvings[laggard] > LAG
            ? laggard
            : preferred;
    halvings[axis]++;
    Interval side = cell.sides()[axis];
    double at = cut(side);
    for (Interval half : List.of(new Interval(side.lower(), at), new Interval(at, side.upper()))) {
      Interval[] sides = cell.sides().clone();
      sides[axis] = half;
      pending.add(new Cell(sides, halvings, cell.depth() + 1, doubt));
    }
  }

  /** A member of a side. An infinite one is cut at ever larger multiples. */
  private static double cut(Interval side) {
    if (Double.isInfinite(side.upper())) {
      return side.lower() == 0 ? 1 : Math.min(Double.MAX_VALUE, 8 * side.lower());
    }
    return side.middle();
  }
}
