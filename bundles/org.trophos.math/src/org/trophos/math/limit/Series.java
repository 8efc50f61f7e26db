package org.trophos.math.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.trophos.math.Estimate;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Order;

/**
 * A truncated expansion as t → 0⁺ in terms c·tᵖ·(−log t)ᵏ, with real p and k, and with coefficients
 * that are formulas in the other symbols. It settles a 0/0 without cancellation and without
 * reference to any unit.
 *
 * @param terms the largest first; a coefficient is not known to be zero, but may be
 * @param remainder a bound on the rest; nothing if there is no rest
 */
record Series(Algebra algebra, List<Term> terms, Optional<Size> remainder) {
  /** Ends an expansion that has met a sign or an order that it cannot settle. */
  static final class UnknownException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnknownException() {
      super("no expansion", null, false, false);
    }
  }

  /** tᵖ·(−log t)ᵏ. */
  record Size(Order power, double logs) {
    static final Size CONSTANT = new Size(Order.ZERO, 0);

    Size plus(Size other) {
      return new Size(power.plus(other.power), logs + other.logs);
    }

    Size times(double factor) {
      return new Size(power.times(factor), logs * factor);
    }
  }

  record Term(Size size, Expr coefficient) {}

  /**
   * What the series of one expansion share: the knowledge of signs, and how many terms are kept.
   */
  record Algebra(Signs signs, int length) {
    private static final double SAME_POWER = 1e-12;

    /** Sizes that vanish faster compare as greater. */
    int compare(Size a, Size b) {
      Order gap = a.power().minus(b.power());
      if (!signs.isExact()) {
        return Math.abs(gap.number()) > SAME_POWER
            ? Double.compare(gap.number(), 0)
            : Double.compare(b.logs() + 0.0, a.logs() + 0.0);
      }
      Sign sign = gap.value().sign();
      if (!a.power().isExact() || !b.power().isExact() || !gap.isZero() && !sign.isStrict()) {
        throw new UnknownException();
      }
      return gap.isZero()
          ? Double.compare(b.logs() + 0.0, a.logs() + 0.0)
          : sign == Sign.POSITIVE ? 1 : -1;
    }

    Series constant(Expr value) {
      return term(Size.CONSTANT, value);
    }

    Series term(Size size, Expr coefficient) {
      return collect(new ArrayList<>(List.of(new Term(size, coefficient))), Optional.empty());
    }

    /** A function known only to be at most a multiple of the size. */
    Series atMost(Size size) {
      return new Series(this, List.of(), Optional.of(size));
    }

    /** Adds up like terms, and drops those that are zero. */
    private Series collect(List<Term> loose, Optional<Size> remainder) {
      loose.sort((a, b) -> compare(a.size(), b.size()));
      List<Term> terms = new ArrayList<>();
      int next = 0;
      while (next < loose.size()
          && (remainder.isEmpty() || compare(loose.get(next).size(), remainder.get()) < 0)) {
        Size size = loose.get(next).size();
        if (terms.size() == length) {
          return new Series(this, terms, Optional.of(size));
        }
        Expr sum = loose.get(next++).coefficient();
        while (next < loose.size() && compare(loose.get(next).size(), size) == 0) {
          sum = sum.plus(loose.get(next++).coefficient());
        }
        if (sum.isConstant() && !sum.value().isResolved()) {
          if (terms.isEmpty()) {
            throw new UnknownException();
          }
          return new Series(this, terms, Optional.of(size));
        }
        if (!signs.isZero(sum)) {
          terms.add(new Term(size, sum));
        }
      }
      return new Series(this, terms, remainder);
    }

    private Optional<Size> largest(Stream<Optional<Size>> sizes) {
      return sizes.flatMap(Optional::stream).min(this::compare);
    }
  }

  /** That of the leading term, or a bound on it if no term is known; nothing for exactly 0. */
  Optional<Size> size() {
    return terms.isEmpty() ? remainder : Optional.of(terms.getFirst().size());
  }

  /** Positive if it tends to 0, negative if it may be unbounded, and otherwise 0. */
  int decay() {
    return size().map(size -> algebra.compare(size, Size.CONSTANT)).orElse(1);
  }

  Term leading() {
    return terms.stream().findFirst().orElseThrow(UnknownException::new);
  }

  /** Just to the right of 0. */
  Sign sign() {
    return terms.isEmpty() ? Sign.ZERO : algebra.signs().of(leading().coefficient());
  }

  boolean converges() {
    return decay() > 0 || decay() == 0 && !terms.isEmpty();
  }

  /** The finite limit. */
  Expr limit() {
    if (!converges()) {
      throw new UnknownException();
    }
    return decay() > 0 ? Expr.ZERO : leading().coefficient();
  }

  /** The series less its finite limit. */
  Series offset() {
    return limit() == Expr.ZERO ? this : tail();
  }

  Series tail() {
    return new Series(algebra, terms.subList(1, terms.size()), remainder);
  }

  Series plus(Series other) {
    List<Term> loose = new ArrayList<>(terms);
    loose.addAll(other.terms);
    return algebra.collect(loose, algebra.largest(Stream.of(remainder, other.remainder)));
  }

  Series plus(Expr constant) {
    return plus(algebra.constant(constant));
  }

  Series minus(Series other) {
    return plus(other.times(-1));
  }

  Series times(double factor) {
    return times(algebra.constant(Expr.constant(Estimate.exact(factor))));
  }

  Series times(Series other) {
    List<Term> loose = new ArrayList<>();
    for (Term a : terms) {
      for (Term b : other.terms) {
        loose.add(new Term(a.size().plus(b.size()), a.coefficient().times(b.coefficient())));
      }
    }
    return algebra.collect(
        loose,
        algebra.largest(
            Stream.of(
                remainder.flatMap(rest -> other.size().map(rest::plus)),
                other.remainder.flatMap(rest -> size().map(rest::plus)))));
  }

  /** The power series Σ coefficient(k)·uᵏ at u = this, which must tend to 0. */
  Series into(IntFunction<Expr> coefficient) {
    if (decay() <= 0) {
      throw new UnknownException();
    }
    Series sum = algebra.atMost(Size.CONSTANT);
    for (int k = algebra.length(); k >= 0; k--) {
      sum = sum.times(this).plus(coefficient.apply(k));
    }
    return sum;
  }
}
