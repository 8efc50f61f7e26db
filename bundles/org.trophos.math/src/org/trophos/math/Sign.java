package org.trophos.math;

/** What is known of a number's sign. */
public enum Sign {
  NEGATIVE,
  /** Zero, or too close to it to tell. */
  ZERO,
  POSITIVE,
  /** Outside the domain of a logarithm, root or power. */
  UNDEFINED;

  public boolean isStrict() {
    return this == NEGATIVE || this == POSITIVE;
  }

  public Sign opposite() {
    return switch (this) {
      case NEGATIVE -> POSITIVE;
      case POSITIVE -> NEGATIVE;
      case ZERO, UNDEFINED -> this;
    };
  }
}
