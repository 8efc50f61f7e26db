package org.trophos.fitting;

/** How an experiment turns a response into the number eaten. */
public enum Design {
  /** The rate itself was measured. */
  RATE(Errors.NORMAL),

  /** Eaten prey were replaced, so their density stayed the same. */
  REPLACED(Errors.POISSON),

  /** The prey ran down. */
  DEPLETED(Errors.BINOMIAL);

  private final Errors usual;

  Design(Errors usual) {
    this.usual = usual;
  }

  public Errors usualErrors() {
    return usual;
  }
}
