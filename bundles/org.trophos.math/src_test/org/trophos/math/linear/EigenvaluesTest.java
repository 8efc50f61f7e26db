package org.trophos.math.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.trophos.math.Estimate;

class EigenvaluesTest {
  @Test
  void aSaddleWithLargeEntriesIsASaddle() {
    List<Eigenvalue> found = Eigenvalues.of(new double[][] {{10000, 20000}, {30000, -50000}});
    assertEquals(-20000 + Math.sqrt(15e8), found.get(0).re(), 1e-8);
    assertEquals(-20000 - Math.sqrt(15e8), found.get(1).re(), 1e-8);
    assertEquals(0, found.get(0).im());
  }

  @Test
  void aCyclicPermutationHasTheCubeRootsOfUnity() {
    List<Eigenvalue> found = Eigenvalues.of(new double[][] {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}});
    assertEquals(1, found.get(0).re(), 1e-14);
    assertEquals(-0.5, found.get(1).re(), 1e-14);
    assertEquals(Math.sqrt(3) / 2, found.get(1).im(), 1e-14);
  }

  /** A dense circulant with entries 2⁻ᵏ has the eigenvalues (1 − 2⁻ⁿ)/(1 − ω/2), where ωⁿ = 1. */
  @Test
  void aCirculantOfThirtyRows() {
    double[] entries =
        IntStream.range(0, 900)
            .mapToDouble(k -> Math.pow(2, -Math.floorMod(k % 30 - k / 30, 30)))
            .toArray();
    List<Eigenvalue> found = Eigenvalues.of(entries, 30);
    for (int k = 0; k < 30; k++) {
      double re = 1 - Math.cos(k * Math.PI / 15) / 2;
      double im = Math.sin(k * Math.PI / 15) / 2;
      double scale = (1 - 0x1p-30) / (re * re + im * im);
      assertTrue(
          found.stream()
              .anyMatch(e -> Math.hypot(e.re() - scale * re, e.im() - scale * im) < 1e-13));
    }
  }

  @Test
  void recoversAKnownSpectrumInAnyUnits() {
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      double rate = Math.pow(10, random.nextInt(-12, 12));
      RealMatrix blocks =
          MatrixUtils.createRealMatrix(
              new double[][] {{3, 0, 0, 0}, {0, 1, 2, 0}, {0, -2, 1, 0}, {0, 0, 0, -5}});
      RealMatrix mix = MatrixUtils.createRealIdentityMatrix(4).scalarMultiply(3);
      IntStream.range(0, 16).forEach(k -> mix.addToEntry(k / 4, k % 4, random.nextDouble()));
      double[][] a =
          mix.multiply(blocks).multiply(MatrixUtils.inverse(mix)).scalarMultiply(rate).getData();
      double[] units = random.doubles(4, -9, 9).map(e -> Math.pow(10, e)).toArray();
      IntStream.range(0, 16).forEach(k -> a[k / 4][k % 4] *= units[k / 4] / units[k % 4]);

      double[] found =
          Eigenvalues.of(a).stream()
              .flatMapToDouble(e -> DoubleStream.of(e.re() / rate, e.im() / rate))
              .toArray();
      assertArrayEquals(new double[] {3, 0, 1, 2, 1, -2, -5, 0}, found, 1e-10);

      // (λ − 3)(λ² − 2λ + 5)(λ + 5) = λ⁴ − 14λ² + 40λ − 75
      List<List<Estimate>> entries =
          Arrays.stream(a)
              .map(row -> Arrays.stream(row).mapToObj(v -> Estimate.of(v / rate)).toList())
              .toList();
      assertArrayEquals(
          new double[] {1, 0, -14, 40, -75},
          Determinants.characteristicPolynomial(entries).stream()
              .mapToDouble(Estimate::value)
              .toArray(),
          1e-9);
      assertEquals(-75, Determinants.of(entries).value(), 1e-9);
    }
  }
}
