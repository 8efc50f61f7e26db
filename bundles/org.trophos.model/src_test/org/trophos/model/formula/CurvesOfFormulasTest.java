package org.trophos.model.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.math.Cancellation;
import org.trophos.math.Estimate;
import org.trophos.math.curve.Curve;
import org.trophos.math.curve.Grid;
import org.trophos.math.curve.SignChart;
import org.trophos.math.curve.Smoothness;

/** Tests the mathematics of curves here, where they can be written as formulas. */
class CurvesOfFormulasTest {
  private static Curve curve(String formula) throws FormulaException {
    return new Curve(FormulaParser.parse(formula, Scope.symbolic()).substitute(Map.of()), "x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x/(1 - exp(-2*x))                    | 0.5
      (x - tanh(x))/x^3                    | 0.3333333333333333
      (x - atan(x))/(x - sin(x))           | 2
      (cosh(x) - cos(x))/(sinh(x)*tan(x))  | 1
      x*log(1/x)                           | 0
      log(1 + 3*x)/x                       | 3
      (sqrt(1 + x) - 1)/x                  | 0.5
      x^2.5/(2*x^2.5 + x^3)                | 0.5
      min(2*x, 1)/abs(x)                   | 2
      x/(1 - exp(-1e-9*x))                 | 1e9
      x/x^1.01                             | Infinity
      log(x)*x/x                           | -Infinity
      """)
  void findsTheLimitAtZero(String formula, double expected) throws Exception {
    assertEquals(
        expected,
        curve(formula).limitAtZero().value(),
        Double.isFinite(expected) ? 1e-12 * Math.abs(expected) : 0);
  }

  @Test
  void admitsALimitThatDoesNotExist() throws Exception {
    assertFalse(curve("sin(1/x)").limitAtZero().isResolved());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x^2 - 2*x + 1                           | 1
      x^3 - 3.3*x^2 + 3.6299*x - 1.33089      | 1.09 1.1 1.11
      (x - 1e-20)/(x - 3e20)                  | 1e-20
      1/(x - 2)^2                             |
      x/(1 + x) - 1                           |
      tanh(x) - 1                             |
      1 - 2*exp(-((x - 2.5)/1e-6)^2)          | 2.4999991674 2.5000008326
      """)
  void findsEveryZeroAndNoOther(String formula, String expected) throws Exception {
    Curve curve = curve(formula);
    Grid grid = Grid.everywhere(curve, 0, Cancellation.NEVER).withTurningPoints(curve.derivative());
    List<Estimate> zeros = SignChart.of(curve, grid).zeros();
    String[] roots = expected == null ? new String[0] : expected.split(" ");
    assertEquals(roots.length, zeros.size(), zeros.toString());
    for (int i = 0; i < roots.length; i++) {
      assertEquals(1, zeros.get(i).value() / Double.parseDouble(roots[i]), 1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      min(x, 0.7)             | true
      1/(x - 0.7)^2           | true
      sqrt(0.7 - x)           | true
      abs(x - 0.7)^0.5        | true
      max(0, x - 0.7)^2       | false
      tanh(1e4*(x - 0.7))     | false
      """)
  void tellsKinksAndPolesFromSteepCurves(String formula, boolean broken) throws Exception {
    Curve curve = curve(formula);
    assertEquals(
        broken,
        Smoothness.firstBreak(curve, Grid.over(List.of(curve), 1e-9, 1, 1, Cancellation.NEVER))
            .isPresent());
  }
}
