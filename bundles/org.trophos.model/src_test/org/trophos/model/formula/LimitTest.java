package org.trophos.model.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.math.Estimate;
import org.trophos.math.curve.Roots;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.math.limit.Boundary;
import org.trophos.math.limit.Enclosures;
import org.trophos.math.limit.Limit;
import org.trophos.math.limit.Signs;

/** Limits on the boundary, against those found by hand. */
class LimitTest {
  private static Expr parse(String formula) throws FormulaException {
    return FormulaParser.parse(formula, Scope.symbolic()).substitute(Map.of());
  }

  /** As x → 0, taken at y = 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      y^2/x*(1 - exp(-x))             | 4
      (1 - exp(-3*x*y))/x             | 6
      log(1 + x/y)/x                  | 0.5
      y/(1 + y/x)/x                   | 1
      (y - y*y/(y + x))/x             | 1
      min(x*y, 3*x)/x                 | 2
      max(x, y - 1) + x/sqrt(x)       | 1
      y*exp(-y/x)/x^3                 | 0
      x*sin(1/x) + y                  | 2
      x^x*y                           | 2
      tanh(y/x) + atan(y/x)           | 2.5707963267948966
      (tanh(y + x) - tanh(y))/x       | 0.07065082485316443
      (1 + tanh(log(x)))/x^2          | 2
      (tanh(log(y/x)) - 1)/x^2        | -0.5
      y - y^2/x                        | -Infinity
      log(y/x)                        | Infinity
      """)
  void onAFace(String formula, double expected) throws FormulaException {
    Limit limit = Limit.of(parse(formula), List.of("x"), Signs.NUMERICAL);
    assertEquals(expected, limit.value().substitute("y", Expr.constant(2)).value().value(), 1e-13);
  }

  @ParameterizedTest
  @ValueSource(strings = {"y*sin(1/x)", "sqrt(x - 0.1)/sqrt(x - 0.1)", "log(-x)*x"})
  void whereThereIsNoneThatIsSaid(String formula) throws FormulaException {
    assertEquals(Limit.UNKNOWN, Limit.of(parse(formula), List.of("x"), Signs.NUMERICAL));
  }

  /** NaN where it depends on the path. The numbers and the enclosure must agree. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x*y/(x + y)                     | 0
      1 + x*y/(x + sqrt(y))           | 1
      y*(1 - exp(-x/y))               | 0
      (1 - exp(-x))/x*(2 + y)         | 2
      x/(x + y)                       | NaN
      x*y/(x^2 + y^2)                 | NaN
      x^2*y/(x^4 + y^2)               | NaN
      y^2/x                           | NaN
      """)
  void atACorner(String formula, double expected) throws FormulaException {
    Estimate value =
        Boundary.value(
            parse(formula), Map.of("x", Estimate.ZERO, "y", Estimate.ZERO), name -> false);
    assertEquals(expected, value.isResolved() ? value.value() : Double.NaN, 1e-14);
    Interval near = new Interval(0, 1e-90);
    Interval enclosure =
        new Enclosures(Map.of("x", near, "y", near), List.of("x", "y")).of(parse(formula));
    assertEquals(expected, enclosure.lower(), 1e-14);
    assertEquals(expected, enclosure.upper(), 1e-14);
  }

  @Test
  void aSignedVariableComesFromBothSides() throws FormulaException {
    Expr slope = parse("abs(x)").derivative("x");
    assertEquals(1, Boundary.value(slope, Map.of("x", Estimate.ZERO), name -> false).value());
    assertFalse(Boundary.value(slope, Map.of("x", Estimate.ZERO), name -> true).isResolved());
  }

  @Test
  void aGapIsNoRoot() {
    assertEquals(Double.NaN, Roots.between(x -> Math.abs(x - 1) < 0.1 ? Double.NaN : x - 1, 0, 3));
    assertEquals(Double.NaN, Roots.between(x -> Math.sqrt(x - 1) + 1, 0, 3));
    assertEquals(
        Math.cbrt(20),
        Roots.between(x -> x > 0.5 && x < 2.6 ? Double.NaN : x * x * x - 20, 0, 3),
        1e-14);
  }
}
