package org.trophos.math.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;

class KernelTest {
  @ParameterizedTest
  @ValueSource(doubles = {-0.9, -0.5001, -0.4999, -1e-12, 1e-200, 0.4999, 0.5001, 30, 700})
  void theFasterFormsKeepTheirDigits(double z) {
    Expr x = Expr.symbol("x");
    List<Expr> formulas =
        List.of(
            Expr.verbatim(Op.SUB, x.apply(Op.EXP), Expr.ONE),
            Expr.verbatim(Op.ADD, Expr.ONE, x).apply(Op.LOG),
            x.apply(Op.SECH));
    double[] found = new double[3];
    Kernel.of(List.of("x"), List.of(), formulas).mapping().run(new double[] {z}, found);
    double[] expected = {StrictMath.expm1(z), StrictMath.log1p(z), 1 / StrictMath.cosh(z)};
    for (int k = 0; k < expected.length; k++) {
      assertEquals(expected[k], found[k], 4 * Math.ulp(expected[k]));
    }
  }
}
