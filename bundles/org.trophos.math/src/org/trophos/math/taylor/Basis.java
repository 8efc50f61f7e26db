package org.trophos.math.taylor;

import java.util.Arrays;
import org.trophos.math.interval.Interval;

/**
 * The polynomials that some Taylor models are made of. Every variable ranges over [−1, 1], and
 * counts towards the degree with a weight of its own, so that few terms are spent on one that has a
 * small effect. Immutable.
 */
public final class Basis {
  public static final int MOST_VARIABLES = 5;
  private static final int HIGHEST_DEGREE = 12;

  final Monomials monomials;
  final int size;
  private final int degree;
  private final boolean sketch;

  private Basis(Monomials monomials, int degree, boolean sketch) {
    this.monomials = monomials;
    this.degree = degree;
    this.sketch = sketch;
    size = monomials.counts[degree];
  }

  /** A variable of weight zero is absent. */
  public static Basis of(int degree, int... weights) {
    if (degree < 1
        || degree > HIGHEST_DEGREE
        || weights.length > MOST_VARIABLES
        || Arrays.stream(weights).anyMatch(weight -> weight < 0 || weight > degree)) {
      throw new IllegalArgumentException("No basis of degree " + degree + " has those weights");
    }
    return new Basis(new Monomials(degree, weights), degree, false);
  }

  /**
   * A basis for guesses, of this degree or a lower one. Its models are plain truncated series: they
   * cost less, enclose nothing, and have no valid {@link TaylorModel#range()}.
   */
  public Basis sketch(int lowerDegree) {
    return new Basis(monomials, lowerDegree, true);
  }

  public int degree() {
    return degree;
  }

  /** The number of monomials. */
  public int size() {
    return size;
  }

  boolean isSketch() {
    return sketch;
  }

  /** Exactly this double. */
  public TaylorModel constant(double value) {
    return TaylorModel.exact(this, new double[] {value}, 0);
  }

  public TaylorModel constant(Interval value) {
    if (!value.isValid()) {
      return invalid();
    }
    double middle = value.lower() / 2 + value.upper() / 2;
    double radius = Math.max(value.upper() - middle, middle - value.lower());
    return radius == 0
        ? constant(middle)
        : TaylorModel.rounded(this, new double[] {middle}, radius);
  }

  /** Exactly centre + radius·variable. */
  public TaylorModel affine(double centre, double radius, int variable) {
    if (radius == 0) {
      return constant(centre);
    }
    int place = monomials.raised[variable][0];
    if (place < 0 || place >= size) {
      return TaylorModel.rounded(this, new double[] {centre}, Math.abs(radius));
    }
    double[] terms = new double[place + 1];
    terms[0] = centre;
    terms[place] = radius;
    return TaylorModel.exact(this, terms, 0);
  }

  /** Takes every value of the interval, and a little more, as the variable ranges over [−1, 1]. */
  public TaylorModel spanning(Interval values, int variable) {
    TaylorModel ball = constant(values);
    return affine(ball.centre(), ball.remainder(), variable);
  }

  TaylorModel invalid() {
    return constant(Double.NaN);
  }
}
