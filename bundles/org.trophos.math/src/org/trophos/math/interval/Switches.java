package org.trophos.math.interval;

import org.trophos.math.Op;

/** The operations of switches on intervals. One that might jump within them gives no result. */
final class Switches {
  private Switches() {}

  static Interval apply(Op op, Interval a, Interval b) {
    return switch (op) {
      case IF -> a.plus(b);
      case THEN, ELSE ->
          !a.isWhole() ? Interval.INVALID : a.isZero() == (op == Op.ELSE) ? b : Interval.ZERO;
      case MOD -> a.minus(b.times(a.over(b).apply(Op.FLOOR)));
      case LESS, AT_MOST, GREATER, AT_LEAST ->
          agreed(op.apply(a.lower(), b.upper()), op.apply(a.upper(), b.lower()));
      default -> agreed(op.apply(a.lower(), b.lower()), op.apply(a.upper(), b.upper()));
    };
  }

  /** Each of these operations is monotonic, so its extremes decide. */
  private static Interval agreed(double first, double second) {
    return first == second ? Interval.point(first + 0.0) : Interval.INVALID;
  }
}
