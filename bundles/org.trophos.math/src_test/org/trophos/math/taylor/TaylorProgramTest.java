package org.trophos.math.taylor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trophos.math.expr.Expr.ONE;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;

class TaylorProgramTest {
  private static final Basis BASIS = Basis.of(6, 1, 1);
  private static final Expr X = Expr.symbol("x");
  private static final Expr Y = Expr.symbol("y");
  private static final Expr B = Expr.symbol("b");
  private static final double B_VALUE = 1.5;

  /** Responses, each with its slope at zero where y = 1. */
  static Stream<Arguments> responses() {
    Expr bx = B.times(X);
    Expr ivlev = ONE.minus(bx.negate().apply(Op.EXP));
    return Stream.of(
        Arguments.of(bx.apply(Op.ATAN), 1.5),
        Arguments.of(bx.apply(Op.TANH), 1.5),
        Arguments.of(ivlev, 1.5),
        Arguments.of(X.over(B.plus(X).plus(Y)), 0.4),
        Arguments.of(ONE.plus(bx).apply(Op.LOG), 1.5),
        Arguments.of(ONE.plus(bx).apply(Op.SQRT).minus(ONE), 0.75),
        Arguments.of(ONE.minus(ONE.plus(X).apply(Op.POW, B.negate())), 1.5),
        Arguments.of(ONE.minus(bx.over(Y).negate().apply(Op.EXP)), 1.5),
        Arguments.of(X.minus(B).apply(Op.TANH).minus(B.negate().apply(Op.TANH)), 0.18070663892365),
        Arguments.of(ivlev.apply(Op.SIN).times(Y).plus(X.apply(Op.POW, B)), 1.5),
        Arguments.of(ONE.minus(bx.apply(Op.SECH)), 0),
        Arguments.of(ivlev.apply(Op.POW, Expr.constant(2)), 0));
  }

  @ParameterizedTest
  @MethodSource("responses")
  void aRatePerHeadKeepsItsDigitsHoweverRareThePopulation(Expr response, double slope) {
    for (double logarithm : new double[] {-100, -690, -5000}) {
      TaylorModel perHead = evaluate(response.over(X), BASIS.affine(logarithm, 20, 0), 0);
      assertEquals(slope, perHead.range().lower(), 1e-12);
      assertEquals(slope, perHead.range().upper(), 1e-12);
    }
    for (double logarithm = -40; logarithm < 2; logarithm += 0.7) {
      TaylorModel perHead = evaluate(response.over(X), BASIS.affine(logarithm, 0.01, 0), 0);
      assertTrue(perHead.remainder() < 1e-10, perHead.remainder() + " at " + logarithm);
      assertTrue(Precise.holds(perHead, exact(response.over(X), logarithm, 0.01, 0), 1, 0));
    }
  }

  /** Whatever is rewritten, it is the formula as written that is enclosed. */
  @Test
  void randomQuotientsHoldTheExactOnes() {
    Random random = new Random(3);
    int valid = 0;
    for (int trial = 0; trial < 1500; trial++) {
      Expr formula = formula(random, 3).over(trial % 4 == 0 ? Y : X);
      double u = random.nextDouble(-8, 0.5);
      double v = random.nextDouble(-1, 0.5);
      double radius = Math.exp(random.nextDouble(-5, 0));
      TaylorModel model = evaluate(formula, BASIS.affine(u, radius, 0), v);
      if (model.isValid() && isModerate(formula, u, radius, v)) {
        assertTrue(Precise.holds(model, exact(formula, u, radius, v), 1, 0), formula.toString());
        valid++;
      }
    }
    assertTrue(valid > 800, valid + " valid results");
  }

  @Test
  void aPoleIsNotCancelled() {
    Expr gap = X.minus(ONE);
    assertFalse(evaluate(X.times(gap).over(gap).over(X), BASIS.affine(0, 0.1, 0), 0).isValid());
  }

  private static Expr formula(Random random, int depth) {
    if (depth == 0) {
      return List.of(X, X, X, Y, B, ONE).get(random.nextInt(6));
    }
    int op =
        random.nextInt(
            Op.ADD.ordinal(), random.nextBoolean() ? Op.MIN.ordinal() : Op.SIGN.ordinal() + 1);
    Expr node =
        Expr.verbatim(
            Op.values()[op], formula(random, depth - 1), formula(random, random.nextInt(depth)));
    return random.nextInt(4) > 0
        ? node
        : Expr.verbatim(Op.SUB, node, node.expand(Map.of("x", Expr.ZERO)));
  }

  /** The decimal series are too slow for huge arguments, and have no value for an invalid part. */
  private static boolean isModerate(Expr formula, double u, double radius, double v) {
    return formula.nodes().stream()
        .allMatch(
            node ->
                node == formula || evaluate(node, BASIS.constant(u + radius), v).magnitude() < 30);
  }

  private static TaylorModel evaluate(Expr formula, TaylorModel u, double v) {
    return new TaylorProgram(List.of("x", "y"), List.of(formula))
        .bind(BASIS, name -> BASIS.constant(B_VALUE))
        .at(u, BASIS.constant(v))[0];
  }

  private static BigDecimal exact(Expr formula, double u, double radius, double v) {
    Map<String, BigDecimal> values =
        Map.of(
            "x", Precise.apply(Op.EXP, Precise.of(u).add(Precise.of(radius)), BigDecimal.ONE),
            "y", Precise.apply(Op.EXP, Precise.of(v), BigDecimal.ONE),
            "b", Precise.of(B_VALUE));
    return formula.fold(
        (Expr node, Function<Expr, BigDecimal> value) ->
            switch (node.op()) {
              case CONSTANT -> Precise.of(node.value().value());
              case SYMBOL -> values.getOrDefault(node.name(), BigDecimal.ZERO);
              default ->
                  Precise.apply(node.op(), value.apply(node.left()), value.apply(node.right()))
                      .round(Precise.DIGITS);
            });
  }
}
