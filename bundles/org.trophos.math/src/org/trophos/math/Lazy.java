package org.trophos.math;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A value computed once, on first use. A computation that throws is tried again next time. */
public final class Lazy<T> {
  private final Supplier<T> supplier;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> supplier) {
    this.supplier = supplier;
  }

  public T get() {
    @Nullable T known = value;
    return known != null ? known : compute();
  }

  private synchronized T compute() {
    @Nullable T known = value;
    if (known != null) {
      return known;
    }
    T computed = supplier.get();
    value = computed;
    return computed;
  }
}
