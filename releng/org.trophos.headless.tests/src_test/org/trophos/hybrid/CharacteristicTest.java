package org.trophos.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.trophos.math.linear.Eigenvalue;

class CharacteristicTest {

  /**
   * Hayes 1950: λ = a + b·exp(−λτ), with b < −|a|, is stable for just the lags below
   * acos(−a/b)/√(b² − a²).
   */
  @Test
  void oneVariableAgreesWithHayes() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 200; trial++) {
      double b = -Math.pow(10, random.nextDouble(-6, 6));
      double a = b * random.nextDouble(-0.99, 0.9999);
      double frequency = Math.sqrt(b * b - a * a);
      double lag = Math.acos(-a / b) / frequency;
      DoubleFunction<Eigenvalue> rightmost =
          tau ->
              new Characteristic(
                      1, List.of(new double[] {a}, new double[] {b}), new double[] {0, tau})
                  .roots(2)
                  .getFirst();
      assertEquals(frequency, rightmost.apply(lag).im(), 1e-8 * frequency);
      assertTrue(rightmost.apply(0.999 * lag).re() < 0 && rightmost.apply(1.001 * lag).re() > 0);
    }
  }

  /** By the argument principle, along the imaginary axis. */
  @Test
  void twoVariablesAndTwoLagsHaveAsManyUnstableRootsAsTheWindingSays() {
    SplittableRandom random = new SplittableRandom(4);
    for (int trial = 0; trial < 40; trial++) {
      List<double[]> matrices =
          Stream.of(3.0, 1.5, 1.0).map(size -> random.doubles(4, -size, size).toArray()).toList();
      double[] lags = {0, random.nextDouble(0.1, 2), random.nextDouble(0.1, 4)};
      double turned = 0;
      for (double height = 0; height < 400; height += 0.002 + height / 500) {
        turned +=
            determinant(matrices, lags, height + 0.002 + height / 500)
                .divide(determinant(matrices, lags, height))
                .getArgument();
      }
      assertEquals(
          Math.round(1 - turned / Math.PI),
          new Characteristic(2, matrices, lags)
              .roots(30).stream().filter(root -> root.re() > 0).count(),
          "trial " + trial);
    }
  }

  /** A fast oscillator that its own past drives, far beyond what the collocation resolves. */
  @Test
  void aRootOfHighFrequencyIsNotMissed() {
    List<double[]> matrices =
        List.of(new double[] {-1, 5000, -5000, -1}, new double[] {2, 0, 0, 2});
    Eigenvalue root =
        new Characteristic(2, matrices, new double[] {0, 2 * Math.PI}).roots(2).getFirst();
    assertEquals(5000, root.im(), 1e-6);
    assertEquals(2 * Math.exp(-2 * Math.PI * root.re()) - 1, root.re(), 1e-9);
  }

  private static Complex determinant(List<double[]> matrices, double[] lags, double height) {
    IntFunction<Complex> entry =
        at ->
            IntStream.range(0, lags.length)
                .mapToObj(
                    k -> new Complex(0, -height * lags[k]).exp().multiply(-matrices.get(k)[at]))
                .reduce(new Complex(0, at % 3 == 0 ? height : 0), Complex::add);
    return entry
        .apply(0)
        .multiply(entry.apply(3))
        .subtract(entry.apply(1).multiply(entry.apply(2)));
  }
}
