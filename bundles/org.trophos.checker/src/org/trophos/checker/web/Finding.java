package org.trophos.checker.web;

/** What a proof about any number of variables can come to. */
public enum Finding {
  /** Every positive orbit exists for all time, and is bounded. */
  BOUNDED,
  /** Besides, every population ends up above one positive level, whatever the positive start. */
  PERSISTENT,
  NOT_PERSISTENT,
  /** A stable equilibrium that has every population attracts every positive orbit. */
  STABLE,
  NOT_STABLE
}
