package org.trophos.math.taylor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trophos.math.Op;
import org.trophos.math.interval.Interval;

/** Containment, against 100-digit decimal arithmetic. */
class TaylorModelTest {
  private static final List<Basis> BASES =
      List.of(Basis.of(2, 1, 1), Basis.of(5, 1, 2), Basis.of(6, 1, 1), Basis.of(9, 1, 0));

  @ParameterizedTest
  @EnumSource(value = Op.class, from = "ADD", to = "SIGN")
  void everyResultHoldsTheExactOne(Op op) {
    Random random = new Random(op.ordinal());
    int valid = 0;
    for (int trial = 0; trial < 120; trial++) {
      Basis basis = BASES.get(trial % BASES.size());
      TaylorModel a = model(basis, random);
      TaylorModel b =
          op == Op.POW && trial % 3 == 0
              ? basis.constant(random.nextInt(-4, 7))
              : model(basis, random);
      TaylorModel result = a.apply(op, b);
      for (int sample = 0; sample < 3 && result.isValid(); sample++) {
        double[] point = point(random);
        BigDecimal exact = Precise.apply(op, member(a, point, random), member(b, point, random));
        assertTrue(Precise.holds(result, exact, point), op + " in trial " + trial);
        assertTrue(result.range().contains(exact.doubleValue()));
        assertTrue(result.range(0, Interval.point(point[0])).contains(exact.doubleValue()));
        valid++;
      }
    }
    assertTrue(valid > 150, valid + " valid results");
  }

  @ParameterizedTest
  @EnumSource(names = {"EXP", "LOG", "SQRT", "SIN", "TAN", "ATAN", "TANH", "COSH", "SECH", "DIV"})
  void aSmoothFunctionIsEnclosedToTheDegreeOfTheBasis(Op op) {
    Basis basis = Basis.of(6, 1, 1);
    TaylorModel result = basis.affine(0.7, 0.01, 0).apply(op, basis.affine(2, 0.01, 1));
    assertTrue(result.remainder() < 1e-12, "remainder " + result.remainder());
  }

  @Test
  void integralsHoldThoseOfThePolynomialsAndTheirRemainders() {
    Random random = new Random(1);
    Basis basis = Basis.of(3, 1, 1);
    for (int trial = 0; trial < 100; trial++) {
      TaylorModel model = model(basis, random).times(model(basis, random));
      double[] point = point(random);
      BigDecimal shift = Precise.of(random.nextBoolean() ? model.remainder() : -model.remainder());
      assertTrue(Precise.holds(model.integral(0), simpson(model, shift, point), point));
      assertTrue(Precise.holds(model.total(0), simpson(model, shift, 1, point[1]), point));
    }
  }

  @Test
  void aChangeOfBasisAndTheConstantsKeepTheValue() {
    Random random = new Random(2);
    for (int trial = 0; trial < 100; trial++) {
      TaylorModel model = model(BASES.get(2), random).apply(Op.SIN);
      double[] point = point(random);
      BigDecimal value = member(model, point, random);
      double constant = random.nextGaussian();
      assertTrue(Precise.holds(model.in(BASES.get(trial % BASES.size())), value, point));
      assertTrue(Precise.holds(model.plus(constant), value.add(Precise.of(constant)), point));
      assertTrue(Precise.holds(model.times(constant), value.multiply(Precise.of(constant)), point));
    }
  }

  @Test
  void whatMightBeUndefinedIsInvalidAndStaysSo() {
    Basis basis = BASES.get(2);
    TaylorModel across = basis.affine(0.5, 1.5, 0);
    for (Op op : List.of(Op.LOG, Op.SQRT, Op.TAN, Op.SIGN, Op.DIV, Op.POW)) {
      assertFalse(across.apply(op, across).isValid(), op.name());
    }
    for (TaylorModel invalid :
        List.of(
            basis.constant(Interval.INVALID),
            basis.constant(Interval.NON_NEGATIVE),
            across.widened(Double.NaN),
            basis.affine(800, 1, 0).apply(Op.EXP))) {
      for (Op op : EnumSet.range(Op.ADD, Op.SIGN)) {
        assertFalse(invalid.apply(op, basis.constant(0)).range().isValid(), op.name());
        assertFalse(op.arity() == 2 && basis.constant(0).apply(op, invalid).isValid(), op.name());
      }
      assertFalse(invalid.polynomial().isValid() || invalid.cofactor(0).isValid());
    }
  }

  @Test
  void underflowStaysOnTheSafeSide() {
    TaylorModel tiny = BASES.get(2).affine(1e-200, 1e-201, 0);
    assertTrue(tiny.times(tiny).times(1e300).range().contains(1e-100));
    assertTrue(BASES.get(2).affine(-400, 1, 0).apply(Op.EXP).range().contains(Math.exp(-399)));
  }

  @Test
  void aSketchCannotPassForAnEnclosure() {
    Basis basis = BASES.get(2);
    TaylorModel sketch = basis.sketch(3).affine(0, 0.5, 0).apply(Op.EXP);
    assertEquals(
        1 + 0.5 + 0.125 + 0.125 / 6, Precise.polynomial(sketch, 1, 0).doubleValue(), 1e-15);
    assertFalse(sketch.range().isValid());
    assertThrows(IllegalArgumentException.class, () -> basis.constant(1).plus(sketch));
  }

  /** From −1 to the first coordinate; Simpson's rule is exact for a cubic. */
  private static BigDecimal simpson(TaylorModel model, BigDecimal shift, double... point) {
    BigDecimal ends = Precise.polynomial(model, -1, point[1]).add(Precise.polynomial(model, point));
    BigDecimal middle = Precise.polynomial(model, (point[0] - 1) / 2, point[1]);
    BigDecimal mean =
        ends.add(middle.multiply(Precise.of(4))).divide(Precise.of(6), Precise.DIGITS);
    return mean.add(shift).multiply(Precise.of(point[0] + 1));
  }

  /** From so narrow that only rounding matters to so wide that only truncation does. */
  private static TaylorModel model(Basis basis, Random random) {
    double centre = (random.nextInt(4) == 0 ? -1 : 1) * Math.exp(random.nextDouble(-4, 2));
    double width =
        Math.abs(centre) * Math.exp(random.nextDouble(random.nextBoolean() ? -3 : -12, 0.5));
    TaylorModel model =
        basis
            .affine(centre, width * random.nextDouble(-1, 1), 0)
            .plus(basis.affine(0, width / 2, 1).times(basis.affine(0.5, random.nextDouble(), 0)))
            .polynomial();
    return random.nextBoolean()
        ? model
        : model.widened(width * Math.exp(random.nextDouble(-20, 0)));
  }

  /** Often a corner, where errors are greatest. Halving its coordinates is exact. */
  private static double[] point(Random random) {
    return random.ints(2, -128, 129).mapToDouble(k -> Math.clamp(k / 64., -1, 1)).toArray();
  }

  private static BigDecimal member(TaylorModel model, double[] point, Random random) {
    return Precise.polynomial(model, point)
        .add(Precise.of(random.nextInt(-1, 2) * model.remainder()));
  }
}
