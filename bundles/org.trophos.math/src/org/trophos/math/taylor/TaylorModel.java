package org.trophos.math.taylor;

import java.util.Arrays;
import org.trophos.math.Op;
import org.trophos.math.interval.Interval;

/**
 * A polynomial p and a remainder r that enclose a function f: |f − p| ≤ r wherever the variables
 * lie in [−1, 1] (Makino and Berz 2003). Unlike an interval it remembers how a value depends on the
 * variables, so terms that cancel in a formula cancel in its enclosure. Immutable.
 *
 * <p>Coefficients are computed in plain floating point. What is truncated, and a bound on what is
 * rounded, go to the remainder (Revol, Makino and Berz 2005). An operation that overflows or might
 * leave its domain gives an invalid model, and so does every operation on one.
 */
public final class TaylorModel {
  /** The relative error of one rounding. */
  private static final double ROUNDING = 0x1p-53;

  /** Covers the rounding of a bound that is itself computed, in under 2¹⁶ steps. */
  private static final double UPWARD = 1 + 0x1p-36;

  /** Covers all underflow. Its square is still a normal number, which keeps arithmetic fast. */
  static final double FLOOR = 0x1p-500;

  private final Basis basis;

  /** Those of the first monomials; the rest are zero. */
  private final double[] terms;

  /** The sum of their sizes, as rounded. */
  private final double norm;

  private final double remainder;

  private TaylorModel(Basis basis, double[] terms, double norm, double remainder) {
    this.basis = basis;
    this.terms = terms;
    this.norm = norm;
    this.remainder =
        !(norm + remainder <= Double.MAX_VALUE) ? Double.NaN : basis.isSketch() ? 0 : remainder;
  }

  static TaylorModel exact(Basis basis, double[] terms, double remainder) {
    return new TaylorModel(basis, terms, norm(terms), remainder);
  }

  /** For an error bound that was computed without regard to rounding. */
  static TaylorModel rounded(Basis basis, double[] terms, double error) {
    return exact(basis, terms, error * UPWARD + FLOOR);
  }

  public Basis basis() {
    return basis;
  }

  public boolean isValid() {
    return remainder >= 0;
  }

  /** The polynomial's value where all variables are zero. */
  public double centre() {
    return terms[0];
  }

  public double remainder() {
    return remainder;
  }

  /** A bound on the absolute value; NaN if the model is invalid. */
  public double magnitude() {
    return (norm + remainder) * UPWARD;
  }

  public Interval range() {
    return basis.isSketch() ? Interval.INVALID : bounds();
  }

  /** The range while one variable keeps to a part of [−1, 1]. */
  public Interval range(int variable, Interval part) {
    if (basis.isSketch() || !isValid()) {
      return Interval.INVALID;
    }
    Monomials monomials = basis.monomials;
    Interval sum = new Interval(-remainder, remainder);
    for (int i = 0; i < terms.length; i++) {
      if (monomials.exponents[i][variable] == 0) {
        Interval factor = horner(i, monomials.raised[variable], part);
        Interval rest = new Interval(i == 0 ? 1 : monomials.squares[i] ? 0 : -1, 1);
        sum = sum.plus(factor.times(rest));
      }
    }
    return sum;
  }

  /**
   * An upper bound in which each variable's linear and square terms are taken together. NaN if the
   * model is invalid.
   */
  public double ceiling() {
    Monomials monomials = basis.monomials;
    double above = remainder;
    for (int i = 1; i < terms.length; i++) {
      above += monomials.squares[i] && terms[i] < 0 ? 0 : Math.abs(terms[i]);
    }
    double saved = 0;
    for (int[] raised : monomials.raised) {
      double a = Math.abs(term(raised[0]));
      double b = a == 0 ? 0 : -term(raised[raised[0]]);
      // The most of a·t − b·t² is not a, as counted above.
      saved += b <= 0 ? 0 : a >= 2 * b ? b : a - a * (a / (4 * b));
    }
    return basis.isSketch()
        ? Double.NaN
        : Math.nextUp(terms[0] + (above * UPWARD - saved / UPWARD + FLOOR));
  }

  /** The coefficient of a variable's first power. */
  public double slope(int variable) {
    return term(basis.monomials.raised[variable][0]);
  }

  /** How much the terms of degree 2 and more depend on a variable. */
  public double bend(int variable) {
    double sum = 0;
    for (int i = 1; i < terms.length; i++) {
      int degree = basis.monomials.degrees[i];
      sum += Math.abs(terms[i]) * basis.monomials.exponents[i][variable] * (degree - 1);
    }
    return sum;
  }

  /** The polynomial alone, as a function in its own right. */
  public TaylorModel polynomial() {
    return new TaylorModel(basis, terms, norm, 0 * remainder);
  }

  /** Encloses also whatever is within a distance of this. */
  public TaylorModel widened(double distance) {
    return new TaylorModel(basis, terms, norm, (remainder + Math.abs(distance)) * UPWARD + FLOOR);
  }

  /** In another basis of the same variables. A sketch becomes the polynomial that it is. */
  public TaylorModel in(Basis other) {
    boolean sameOrder = other.monomials == basis.monomials || terms.length == 1;
    double[] kept = new double[sameOrder ? Math.min(terms.length, other.size) : other.size];
    double dropped = 0;
    for (int i = 0; i < terms.length; i++) {
      int place = sameOrder ? i : placeIn(other.monomials, i);
      if (place >= 0 && place < kept.length) {
        kept[place] = terms[i];
      } else {
        dropped += Math.abs(terms[i]);
      }
    }
    return dropped == 0 ? exact(other, kept, remainder) : rounded(other, kept, remainder + dropped);
  }

  public TaylorModel negate() {
    double[] opposite = new double[terms.length];
    for (int i = 0; i < opposite.length; i++) {
      opposite[i] = -terms[i];
    }
    return new TaylorModel(basis, opposite, norm, remainder);
  }

  public TaylorModel plus(TaylorModel other) {
    return sum(other, 1);
  }

  public TaylorModel plus(double constant) {
    double[] sum = terms.clone();
    sum[0] += constant;
    return rounded(basis, sum, remainder + ROUNDING * Math.abs(sum[0]));
  }

  public TaylorModel minus(TaylorModel other) {
    return sum(other, -1);
  }

  public TaylorModel times(double factor) {
    return scaled(factor, 0);
  }

  public TaylorModel times(TaylorModel other) {
    requireSameBasis(other);
    if (other.terms.length == 1) {
      return scaled(other.terms[0], other.remainder);
    }
    if (terms.length == 1) {
      return other.scaled(terms[0], remainder);
    }
    double[] factors = other.terms;
    double[] product = new double[basis.size];
    double[] tails = new double[factors.length + 1];
    for (int j = factors.length - 1; j >= 0; j--) {
      tails[j] = tails[j + 1] + Math.abs(factors[j]);
    }
    double truncated = 0;
    // The product of the two centres, often much the largest, is added to nothing.
    double summed = 0;
    for (int i = 0; i < terms.length; i++) {
      if (terms[i] != 0) {
        truncated += Math.abs(terms[i]) * tails[addMultiple(product, i, terms[i], factors)];
        summed += Math.abs(terms[i]) * tails[i == 0 ? 1 : 0];
      }
    }
    double rounding = ROUNDING * (Math.abs(product[0]) + (basis.monomials.mostPairs + 1) * summed);
    double carried = norm * other.remainder + remainder * (other.norm + other.remainder);
    return rounded(basis, product, truncated + rounding + carried);
  }

  /**
   * Long division guesses a polynomial q, and a/b − q = (a − qb)/b bounds its error. So a quotient
   * that is smoother than 1/b is also enclosed more tightly.
   */
  public TaylorModel over(TaylorModel divisor) {
    requireSameBasis(divisor);
    double[] rest = Arrays.copyOf(terms, divisor.terms.length == 1 ? terms.length : basis.size);
    double[] quotient = new double[rest.length];
    for (int i = 0; i < rest.length; i++) {
      quotient[i] = rest[i] / divisor.terms[0];
      addMultiple(rest, i, -quotient[i], divisor.terms);
    }
    TaylorModel guess = exact(basis, quotient, 0 * (remainder + divisor.remainder));
    if (basis.isSketch()) {
      return guess;
    }
    Interval range = divisor.bounds();
    double least = Math.max(range.lower(), -range.upper());
    return least > 0
        ? guess.widened(minus(guess.times(divisor)).magnitude() / least)
        : basis.invalid();
  }

  /** Operations of one argument ignore the other. */
  public TaylorModel apply(Op op, TaylorModel other) {
    return switch (op) {
      case ADD -> plus(other);
      case SUB -> minus(other);
      case MUL -> times(other);
      case DIV -> over(other);
      case NEG -> negate();
      default -> Functions.apply(op, this, other);
    };
  }

  public TaylorModel apply(Op op) {
    return apply(op, this);
  }

  /** The integral over one variable, from −1 to the variable's value. */
  public TaylorModel integral(int variable) {
    Monomials monomials = basis.monomials;
    double[] integral = new double[basis.size];
    double truncated = 0;
    for (int i = 0; i < terms.length; i++) {
      int power = monomials.exponents[i][variable] + 1;
      double term = terms[i] / power;
      integral[monomials.without[variable][i]] += power % 2 == 0 ? -term : term;
      int place = monomials.raised[variable][i];
      if (place >= 0 && place < basis.size) {
        integral[place] += term;
      } else {
        truncated += Math.abs(term);
      }
    }
    return rounded(basis, integral, truncated + 2 * (remainder + sumError()));
  }

  /** The integral over one variable, from −1 to 1. */
  public TaylorModel total(int variable) {
    double[] total = new double[terms.length];
    for (int i = 0; i < terms.length; i++) {
      int power = basis.monomials.exponents[i][variable] + 1;
      if (power % 2 == 1) {
        total[basis.monomials.without[variable][i]] += 2 * terms[i] / power;
      }
    }
    return rounded(basis, total, 2 * (remainder + sumError()));
  }

  /** The terms that are free of a variable, with the whole remainder. */
  public TaylorModel without(int variable) {
    double[] free = new double[terms.length];
    for (int i = 0; i < terms.length; i++) {
      free[i] = basis.monomials.exponents[i][variable] == 0 ? terms[i] : 0;
    }
    return exact(basis, free, remainder);
  }

  /** The polynomial c for which this is {@code without(variable)} + variable·c. */
  public TaylorModel cofactor(int variable) {
    int[] raised = basis.monomials.raised[variable];
    double[] cofactor = new double[terms.length];
    for (int i = 0; i < terms.length; i++) {
      cofactor[i] = raised[i] >= 0 && raised[i] < terms.length ? terms[raised[i]] : 0;
    }
    return exact(basis, cofactor, 0 * remainder);
  }

  /** The range, for which a sketch is taken at its word. */
  Interval bounds() {
    if (!isValid()) {
      return Interval.INVALID;
    }
    double below = remainder;
    double above = remainder;
    for (int i = 1; i < terms.length; i++) {
      boolean square = basis.monomials.squares[i];
      below += square && terms[i] > 0 ? 0 : Math.abs(terms[i]);
      above += square && terms[i] < 0 ? 0 : Math.abs(terms[i]);
    }
    return Interval.point(terms[0]).plus(new Interval(-below * UPWARD, above * UPWARD));
  }

  /** This less its centre. */
  TaylorModel deviation() {
    double[] rest = terms.clone();
    rest[0] = 0;
    return exact(basis, rest, remainder);
  }

  /**
   * Σ cₖ·thisᵏ up to the degree of the basis, for a {@link #deviation()}. Its powers have ever
   * fewer terms, so they cost less than Horner's rule, and add nothing to c₀.
   *
   * @param radii how far each true coefficient may be from the given one
   */
  TaylorModel series(double[] coefficients, double[] radii) {
    double[] sum = new double[terms.length == 1 ? 1 : basis.size];
    sum[0] = coefficients[0];
    double sizes = 0;
    double error = radii[0];
    TaylorModel power = this;
    for (int k = 1; k <= basis.degree(); k++) {
      power = k == 1 ? this : power.times(this);
      for (int i = 0; i < power.terms.length; i++) {
        sum[i] += coefficients[k] * power.terms[i];
      }
      sizes += Math.abs(coefficients[k]) * power.norm;
      error += Math.abs(coefficients[k]) * power.remainder + radii[k] * power.magnitude();
    }
    return rounded(basis, sum, error + (basis.degree() + 2) * ROUNDING * sizes);
  }

  private TaylorModel sum(TaylorModel other, double sign) {
    requireSameBasis(other);
    double[] sum = Arrays.copyOf(terms, Math.max(terms.length, other.terms.length));
    for (int i = 0; i < other.terms.length; i++) {
      sum[i] += sign * other.terms[i];
    }
    double size = norm(sum);
    double error = remainder + other.remainder + ROUNDING * size;
    return new TaylorModel(basis, sum, size, error * UPWARD + FLOOR);
  }

  private TaylorModel scaled(double factor, double radius) {
    double[] product = new double[terms.length];
    double size = 0;
    for (int i = 0; i < product.length; i++) {
      product[i] = factor * terms[i];
      size += Math.abs(product[i]);
    }
    double error = Math.abs(factor) * remainder + radius * (norm + remainder) + ROUNDING * size;
    return new TaylorModel(basis, product, size, error * UPWARD + FLOOR);
  }

  /** Adds a term times a polynomial, and says how many of the polynomial's terms found a place. */
  private int addMultiple(double[] sum, int monomial, double coefficient, double[] polynomial) {
    Monomials monomials = basis.monomials;
    int[] places = monomials.products[monomial];
    int count =
        Math.min(polynomial.length, monomials.counts[basis.degree() - monomials.degrees[monomial]]);
    for (int j = 0; j < count; j++) {
      sum[places[j]] += coefficient * polynomial[j];
    }
    return count;
  }

  /** Bounds the rounding when terms are divided, and those that differ in one power are added. */
  private double sumError() {
    return (basis.degree() + 3) * ROUNDING * norm;
  }

  private Interval horner(int monomial, int[] raised, Interval at) {
    Interval term = Interval.point(terms[monomial]);
    int next = raised[monomial];
    return next < 0 || next >= terms.length ? term : horner(next, raised, at).times(at).plus(term);
  }

  private int placeIn(Monomials others, int monomial) {
    int[] exponents = basis.monomials.exponents[monomial];
    int place = 0;
    for (int v = 0; v < exponents.length; v++) {
      for (int k = 0; k < exponents[v] && place >= 0; k++) {
        place = others.raised[v][place];
      }
    }
    return place;
  }

  private void requireSameBasis(TaylorModel other) {
    if (other.basis != basis) {
      throw new IllegalArgumentException("The Taylor models have different bases");
    }
  }

  private static double norm(double[] terms) {
    double sum = 0;
    for (double term : terms) {
      sum += Math.abs(term);
    }
    return sum;
  }

  private double term(int monomial) {
    return monomial >= 0 && monomial < terms.length ? terms[monomial] : 0;
  }
}
