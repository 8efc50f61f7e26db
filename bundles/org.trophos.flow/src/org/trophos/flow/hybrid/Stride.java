package org.trophos.flow.hybrid;

/** The step that a solution has just taken, to full accuracy and before any event at its end. */
public interface Stride {
  /** By the model's clock, at a share of the step. */
  double time(double share);

  double[] state(double share);

  /** Known even where a value is too small for a double. */
  double log10(double share, int variable);

  /** It has the sign of the variable's rate. */
  double trend(double share, int variable);
}
