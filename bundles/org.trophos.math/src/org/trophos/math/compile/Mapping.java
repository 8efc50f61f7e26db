package org.trophos.math.compile;

/** A function that writes its result into an array. */
@FunctionalInterface
public interface Mapping {
  void run(double[] inputs, double[] outputs);
}
