package org.trophos.fitting.series;

/** How measurements scatter about the solution. */
public enum Noise {
  NORMAL,
  LOGNORMAL;

  /** To the scale on which the errors are normal. */
  public double transform(double value) {
    return this == NORMAL ? value : Math.log(value);
  }

  public double restore(double transformed) {
    return this == NORMAL ? transformed : Math.exp(transformed);
  }
}
