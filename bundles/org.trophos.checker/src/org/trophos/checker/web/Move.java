package org.trophos.checker.web;

/** One step of a proof, with the numbers that it has chosen. None of them is trusted. */
public sealed interface Move
    permits Fence, Extinction, Repulsion, Lyapunov, Volterra, Exclusion, Lift, Obstruction {
  /** What is known after it. Throws a {@link Refusal} unless its hypotheses can be shown. */
  Stage after(Stage before, Effort effort);

  /** For a reader: why its hypotheses give its conclusion. */
  String reasoning();
}
