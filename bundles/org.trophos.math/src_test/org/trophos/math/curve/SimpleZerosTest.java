package org.trophos.math.curve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.trophos.math.Estimate;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;

class SimpleZerosTest {
  private static final Expr X = Expr.symbol("x");

  @Test
  void aQuotientHasThePositiveZerosOfItsNumeratorInAnyUnits() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      double unit = Math.pow(10, random.nextDouble(-20, 20));
      double[] roots = random.doubles(random.nextInt(1, 5), -3, 3).map(r -> r * unit).toArray();
      Expr top =
          Arrays.stream(roots)
              .mapToObj(r -> X.minus(Expr.constant(r)))
              .reduce(Expr::times)
              .orElseThrow();
      double[] expected = Arrays.stream(roots).filter(r -> r > 0).sorted().toArray();
      assertArrayEquals(
          expected, zeros(top.over(X.plus(Expr.constant(unit)))).orElseThrow(), 1e-13 * unit);
    }
  }

  @Test
  void aSaturatingCurveCrossesOnlyTheLevelsBelowItsLimit() {
    Expr curve = X.times(1e-9).apply(Op.ATAN);
    assertArrayEquals(
        new double[] {1e9 * Math.tan(1.5)},
        zeros(curve.minus(Expr.constant(1.5))).orElseThrow(),
        1e-3);
    assertArrayEquals(new double[0], zeros(curve.minus(Expr.constant(1.6))).orElseThrow());
  }

  @Test
  void aTouchAPoleAJumpAndALevelEndAreLeftToTheSignChart() {
    Expr shifted = X.minus(Expr.constant(0.3));
    assertEquals(
        Optional.empty(), zeros(X.times(X.minus(Expr.constant(0.6))).plus(Expr.constant(0.09))));
    assertEquals(Optional.empty(), zeros(Expr.ONE.over(shifted).minus(X)));
    assertEquals(Optional.empty(), zeros(shifted.minus(shifted.apply(Op.HEAV))));
    assertEquals(Optional.empty(), zeros(X.apply(Op.TANH).minus(Expr.ONE)));
  }

  private static Optional<double[]> zeros(Expr formula) {
    return SimpleZeros.of(formula, "x")
        .map(all -> all.stream().mapToDouble(Estimate::value).toArray());
  }
}
