package org.trophos.math.expr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.Random;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;
import org.trophos.math.Op;

class DerivativeTest {
  private static final Expr X = Expr.symbol("x");
  private static final int ORDER = 3;

  /** One function built twice: as a graph, and in Commons Math's automatic differentiation. */
  private record Twin(Expr ours, DerivativeStructure theirs) {}

  @Test
  void agreesWithAutomaticDifferentiationOnRandomFormulas() {
    Random random = new Random(2);
    for (int trial = 0; trial < 400; trial++) {
      double x = 0.2 + random.nextDouble();
      Twin twin = grow(random, x, 3);
      Expr derivative = twin.ours();
      for (int order = 0; order <= ORDER; order++) {
        double expected = twin.theirs().getPartialDerivative(order);
        assertEquals(
            expected,
            new Tape(derivative, "x").evaluate(x, 0).value(),
            1e-8 * (1 + Math.abs(expected)),
            twin.ours() + ", order " + order);
        derivative = derivative.derivative("x");
      }
    }
  }

  @Test
  void aVeryLongSumDoesNotOverflowTheStack() {
    Expr sum = X;
    for (int i = 1; i < 40_000; i++) {
      sum = sum.plus(X);
    }
    assertEquals(40_000, sum.derivative("x").value().value());
  }

  @Test
  void commonFactorsCancel() {
    Expr saturation = Expr.constant(0.5).plus(X);
    assertSame(
        saturation,
        Product.quotient(X.times(X), X.apply(Op.POW, Expr.constant(2)).over(saturation)));
  }

  private static Twin grow(Random random, double x, int depth) {
    if (depth == 0) {
      double c = 0.3 + random.nextDouble();
      return new Twin(X.times(c), new DerivativeStructure(1, ORDER, 0, x).multiply(c));
    }
    Twin a = grow(random, x, depth - 1);
    Twin b = grow(random, x, depth - 1);
    Twin positive =
        new Twin(a.ours().times(a.ours()).plus(Expr.ONE), a.theirs().multiply(a.theirs()).add(1));
    Twin small = new Twin(b.ours().apply(Op.SIN), b.theirs().sin());
    boolean firstIsLess = a.theirs().getValue() < b.theirs().getValue();
    return switch (random.nextInt(16)) {
      case 0 -> new Twin(a.ours().minus(b.ours()), a.theirs().subtract(b.theirs()));
      case 1 ->
          new Twin(a.ours().times(b.ours()).negate(), a.theirs().multiply(b.theirs()).negate());
      case 2 -> new Twin(b.ours().over(positive.ours()), b.theirs().divide(positive.theirs()));
      case 3 ->
          new Twin(
              positive.ours().apply(Op.POW, small.ours()), positive.theirs().pow(small.theirs()));
      case 4 ->
          new Twin(positive.ours().apply(Op.POW, Expr.constant(-1.5)), positive.theirs().pow(-1.5));
      case 5 -> new Twin(small.ours().apply(Op.EXP), small.theirs().exp());
      case 6 -> new Twin(positive.ours().apply(Op.LOG), positive.theirs().log());
      case 7 -> new Twin(positive.ours().apply(Op.SQRT), positive.theirs().sqrt());
      case 8 -> new Twin(a.ours().apply(Op.COS), a.theirs().cos());
      case 9 -> new Twin(small.ours().apply(Op.TAN), small.theirs().tan());
      case 10 -> new Twin(a.ours().apply(Op.ATAN), a.theirs().atan());
      case 11 -> new Twin(a.ours().apply(Op.TANH), a.theirs().tanh());
      case 12 -> new Twin(small.ours().apply(Op.SINH).apply(Op.COSH), small.theirs().sinh().cosh());
      case 13 -> new Twin(a.ours().apply(Op.ABS), a.theirs().abs());
      case 14 -> new Twin(a.ours().apply(Op.MIN, b.ours()), (firstIsLess ? a : b).theirs());
      default -> new Twin(a.ours().apply(Op.MAX, b.ours()), (firstIsLess ? b : a).theirs());
    };
  }
}
