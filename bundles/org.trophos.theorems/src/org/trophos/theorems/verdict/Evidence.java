package org.trophos.theorems.verdict;

/** What a verdict rests on. */
public enum Evidence {
  /** Floating-point sampling with estimated rounding errors, which is not a proof. */
  NUMERICAL,
  /** Outward-rounded interval arithmetic on the whole domain. */
  PROVED
}
