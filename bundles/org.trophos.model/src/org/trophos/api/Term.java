package org.trophos.api;

/**
 * An immutable part of a formula.
 *
 * @noimplement Trophos supplies all terms, and may add operations.
 */
public interface Term {
  /** A number as a term, whatever this term is. */
  Term constant(double value);

  Term plus(Term other);

  Term minus(Term other);

  Term times(Term other);

  Term over(Term other);

  Term pow(Term exponent);

  Term min(Term other);

  Term max(Term other);

  Term negate();

  Term exp();

  /** The natural logarithm. */
  Term log();

  Term sqrt();

  Term abs();

  Term sin();

  Term cos();

  Term tan();

  Term atan();

  Term sinh();

  Term cosh();

  Term tanh();

  default Term plus(double other) {
    return plus(constant(other));
  }

  default Term minus(double other) {
    return minus(constant(other));
  }

  default Term times(double other) {
    return times(constant(other));
  }

  default Term over(double other) {
    return over(constant(other));
  }

  default Term pow(double exponent) {
    return pow(constant(exponent));
  }
}
