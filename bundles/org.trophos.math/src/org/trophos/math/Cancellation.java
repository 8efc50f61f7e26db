package org.trophos.math;

import java.util.concurrent.CancellationException;

/** Lets a caller stop a computation whose result is no longer wanted. */
@FunctionalInterface
public interface Cancellation {
  Cancellation NEVER = () -> false;

  boolean isRequested();

  default void check() {
    if (isRequested()) {
      throw new CancellationException();
    }
  }
}
