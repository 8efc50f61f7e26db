package org.trophos.math.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.math.Cancellation;
import org.trophos.math.Estimate;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.linear.Vectors;

/**
 * The points at which curves are sampled. Besides an even and a logarithmic spread, they cluster
 * about <em>landmarks</em>: the zeros of the formulas' own subexpressions, which is where kinks,
 * poles and narrow spikes must lie.
 */
public final class Grid {
  static final double WIDEST = 1e280;
  private static final double USUAL_DECADES = 24;
  private static final double SPARSE_DECADES = 8;
  private static final int EVEN_CELLS = 192;
  private static final double POINTS_PER_DECADE = 4;
  private static final int PARTS_OF_A_CELL = 16;
  private static final double CLUSTER_RATIO = 4;
  private static final double CLOSEST = 1e-11;
  private static final int MOST_LANDMARKS = 200;
  private static final int MOST_POINTS = 20_000;
  private static final double RADIANS_PER_CELL = 0.4;

  private final double[] points;
  private final List<Estimate> ends;
  private final double[] landmarks;
  private final boolean adequate;
  private final Cancellation cancellation;

  private Grid(
      double[] points,
      List<Estimate> ends,
      double[] landmarks,
      boolean adequate,
      Cancellation cancellation) {
    this.points = points;
    this.ends = ends;
    this.landmarks = landmarks;
    this.adequate = adequate;
    this.cancellation = cancellation;
  }

  /**
   * A grid on [lower, upper] that suits the curves.
   *
   * @param span the end of the part to be sampled evenly as well, or 0 for none
   */
  public static Grid over(
      List<Curve> curves, double lower, double upper, double span, Cancellation cancellation) {

    DoubleStream.Builder spread = DoubleStream.builder().add(lower).add(upper);
    double centre = span > 0 ? Math.log10(span) : 0;
    double decade = Math.log10(lower);
    while (decade < Math.log10(upper)) {
      decade +=
          Math.abs(decade - centre) < USUAL_DECADES + SPARSE_DECADES
              ? 1 / POINTS_PER_DECADE
              : SPARSE_DECADES;
      spread.add(Math.pow(10, decade));
    }
    long evenCells = span > 0 ? EVEN_CELLS + cellsForWaves(curves, span) : 0;
    int affordable = evenCells > MOST_POINTS ? EVEN_CELLS : (int) evenCells;
    IntStream.rangeClosed(1, affordable).forEach(i -> spread.add(span * i / affordable));
    double[] base = within(spread.build(), lower, upper);

    NavigableSet<Double> landmarks = new TreeSet<>();
    for (Curve curve : curves) {
      findLandmarks(curve, base, landmarks, cancellation);
    }
    DoubleStream clusters = landmarks.stream().flatMapToDouble(Grid::cluster);
    boolean crowded = landmarks.size() >= MOST_LANDMARKS && landmarks.last() < span;
    return new Grid(
        within(DoubleStream.concat(Arrays.stream(base), clusters), lower, upper),
        List.of(Estimate.exact(lower), Estimate.exact(upper)),
        landmarks.stream().mapToDouble(Double::doubleValue).toArray(),
        evenCells <= MOST_POINTS && !crowded,
        cancellation);
  }

  /** A grid over all densities that any choice of units could give. */
  public static Grid everywhere(Curve curve, double span, Cancellation cancellation) {
    return over(List.of(curve), 1 / WIDEST, WIDEST, span, cancellation);
  }

  /**
   * The part of this grid between two points, with those as its ends. An end is often a computed
   * zero, so no point is kept that might lie on its far side.
   */
  public Grid between(Estimate lower, Estimate upper) {
    DoubleStream inside =
        Arrays.stream(points)
            .filter(
                x ->
                    Estimate.sign(x - lower.value(), lower.error()).isStrict()
                        && Estimate.sign(x - upper.value(), upper.error()).isStrict());
    return new Grid(
        within(
            DoubleStream.concat(inside, DoubleStream.of(lower.value(), upper.value())),
            lower.value(),
            upper.value()),
        List.of(lower, upper),
        within(Arrays.stream(landmarks), lower.value(), upper.value()),
        adequate,
        cancellation);
  }

  public Grid upTo(Estimate upper) {
    return between(ends.getFirst(), upper);
  }

  public Grid from(Estimate lower) {
    return between(lower, ends.getLast());
  }

  /** This grid with the curve's turning points added, so that no dip hides between two points. */
  public Grid withTurningPoints(Curve curve) {
    return with(turningPoints(curve));
  }

  /**
   * This grid made fit to separate close zeros. A curve that turns or bends in a cell may do so
   * again, so the cells there are divided. The inflection points then separate the turning points.
   */
  public Grid withBends(Curve curve) {
    Curve slope = curve.derivative();
    double[] bends = Vectors.join(turningPoints(curve), turningPoints(slope));
    if (bends.length == 0) {
      return this;
    }
    return with(Arrays.stream(bends).limit(MOST_LANDMARKS).flatMap(Grid::cellsBeside).toArray())
        .withTurningPoints(slope);
  }

  /** Leaves out the centre, where the sign that is sought is lost. */
  private static DoubleStream cellsBeside(double centre) {
    return IntStream.range(-PARTS_OF_A_CELL, PARTS_OF_A_CELL)
        .mapToDouble(i -> centre * Math.pow(10, (i + 0.5) / PARTS_OF_A_CELL / POINTS_PER_DECADE));
  }

  private double[] turningPoints(Curve curve) {
    Curve slope = curve.derivative();
    DoubleStream.Builder turns = DoubleStream.builder();
    Sign before = Sign.ZERO;
    double from = 0;
    for (double x : points) {
      cancellation.check();
      Sign sign = slope.at(x).sign();
      if (sign.isStrict()) {
        if (sign == before.opposite()) {
          turns.add(Roots.signChange(slope, from, x));
        }
        before = sign;
        from = x;
      }
    }
    return turns.build().toArray();
  }

  private Grid with(double[] more) {
    return more.length == 0
        ? this
        : new Grid(
            within(Arrays.stream(Vectors.join(points, more)), lower(), upper()),
            ends,
            landmarks,
            adequate,
            cancellation);
  }

  public double[] points() {
    return points.clone();
  }

  public double[] landmarks() {
    return landmarks.clone();
  }

  public double lower() {
    return points[0];
  }

  public double upper() {
    return points[points.length - 1];
  }

  /** False when the formulas oscillate too fast to be followed. */
  public boolean isAdequate() {
    return adequate;
  }

  Estimate[] sample(Curve curve) {
    Estimate[] values = new Estimate[points.length];
    for (int i = 0; i < points.length; i++) {
      cancellation.check();
      values[i] = curve.at(points[i]);
    }
    values[0] = curve.at(ends.getFirst());
    values[points.length - 1] = curve.at(ends.getLast());
    return values;
  }

  private static double[] within(DoubleStream stream, double lower, double upper) {
    double[] sorted = stream.toArray();
    Arrays.sort(sorted);
    int count = 0;
    for (double x : sorted) {
      if (x >= lower && x <= upper && (count == 0 || x > sorted[count - 1])) {
        sorted[count++] = x;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  private static DoubleStream cluster(double centre) {
    DoubleStream.Builder cluster = DoubleStream.builder().add(centre);
    for (double offset = 0.1; offset > CLOSEST; offset /= CLUSTER_RATIO) {
      cluster.add(centre * (1 - offset)).add(centre * (1 + offset));
    }
    return cluster.build();
  }

  /** How many even cells on (0, span) it takes to follow the fastest sine, cosine or tangent. */
  private static long cellsForWaves(List<Curve> curves, double span) {
    double fastest = 0;
    for (Curve curve : curves) {
      for (Expr node : curve.tape().nodes()) {
        if (node.op() == Op.SIN || node.op() == Op.COS || node.op() == Op.TAN) {
          Curve frequency = curve.with(node.left()).derivative();
          for (int i = 1; i <= EVEN_CELLS; i++) {
            double here = Math.abs(frequency.at(span * i / EVEN_CELLS).value());
            fastest = here > fastest ? here : fastest;
          }
        }
      }
    }
    return (long) Math.min(fastest * span / RADIANS_PER_CELL, Integer.MAX_VALUE);
  }

  private static void findLandmarks(
      Curve curve, double[] base, NavigableSet<Double> found, Cancellation cancellation) {
    List<Expr> nodes = curve.tape().nodes();
    record Bracket(Expr node, double lower, double upper) {}
    List<Bracket> brackets = new ArrayList<>();
    Curve watched = curve.with(withSwitches(nodes));
    List<Expr> watchedNodes = watched.tape().nodes();
    double[] lastValue = new double[watchedNodes.size()];
    double[] lastPoint = new double[watchedNodes.size()];
    for (double x : base) {
      cancellation.check();
      watched
          .tape()
          .trace(
              x,
              (i, value, error) -> {
                if (canStartSignChange(watchedNodes.get(i).op())
                    && Estimate.sign(value, error).isStrict()) {
                  if (Math.signum(value) == -Math.signum(lastValue[i])
                      && brackets.size() < 10 * MOST_LANDMARKS) {
                    brackets.add(new Bracket(watchedNodes.get(i), lastPoint[i], x));
                  }
                  lastValue[i] = value;
                  lastPoint[i] = x;
                }
              });
    }
    for (Bracket bracket : brackets) {
      if (found.size() < MOST_LANDMARKS) {
        cancellation.check();
        double root =
            Roots.signChange(curve.with(bracket.node()), bracket.lower(), bracket.upper());
        if (found.subSet(root * (1 - CLOSEST), true, root * (1 + CLOSEST), true).isEmpty()) {
          found.add(root);
        }
      }
    }
  }

  /**
   * An expression that contains all the nodes, and the difference on which each min or max turns.
   */
  private static Expr withSwitches(List<Expr> nodes) {
    Expr all = nodes.getLast();
    for (Expr node : nodes) {
      if (node.op() == Op.MIN || node.op() == Op.MAX) {
        all = Expr.verbatim(Op.MUL, all, Expr.verbatim(Op.SUB, node.left(), node.right()));
      }
    }
    return all;
  }

  /** Products and odd functions only pass on the sign changes of their arguments. */
  private static boolean canStartSignChange(Op op) {
    return op == Op.ADD
        || op == Op.SUB
        || op == Op.LOG
        || op == Op.SIN
        || op == Op.COS
        || op == Op.TAN;
  }
}
