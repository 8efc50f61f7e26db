package org.trophos.model.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.math.expr.Expr;

class FormulaParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2^3^2                     | 512
      -2^2                      | -4
      2^-1                      | 0.5
      2**3 × 2 − 1·3            | 13
      8/4/2 - 1 - 1             | -1
      3² + .5e1 + 1.            | 15
      log10(1000) + ln(exp(2))  | 5
      4*arctan(1)/π             | 1
      max(1, 2) - min(1, abs(-3)) | 1
      """)
  void followsTheUsualPrecedence(String formula, double expected) throws Exception {
    Expr parsed = FormulaParser.parse(formula, Scope.symbolic());
    assertEquals(expected, parsed.substitute("pi", Expr.constant(Math.PI)).value().value(), 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      2x          | 1 | operator is missing
      a*(b + x    | 2 | never closed
      a*x)        | 3 | closes nothing
      0,5*x       | 1 | decimal comma
      a +         | 2 | ends too early
      sqr(x)      | 0 | did you mean 'sqrt'
      exp(1, 2)   | 0 | one argument
      x % 2       | 2 | no meaning
      1e999*x     | 0 | out of range
      1e-999*x    | 0 | out of range
      """)
  void saysWhereAndWhat(String formula, int offset, String advice) {
    FormulaException fault =
        assertThrows(FormulaException.class, () -> FormulaParser.parse(formula, Scope.symbolic()));
    assertEquals(offset, fault.offset());
    assertTrue(fault.getMessage().contains(advice), fault.getMessage());
  }

  @Test
  void keepsToItsLimits() throws Exception {
    assertSame(
        Expr.symbol("α"),
        FormulaParser.parse("(".repeat(200) + "α" + ")".repeat(200), Scope.symbolic()));
    Map<String, String> limits =
        Map.of(
            "(".repeat(201) + "x" + ")".repeat(201),
            "200",
            "-".repeat(50_000) + "x",
            "200",
            "x^".repeat(50_000) + "x",
            "200",
            "x+".repeat(50_000) + "x",
            "100,000");
    limits.forEach(
        (formula, limit) ->
            assertTrue(
                assertThrows(
                        FormulaException.class,
                        () -> FormulaParser.parse(formula, Scope.symbolic()))
                    .getMessage()
                    .contains(limit)));
  }

  @Test
  void printsWhatReadsBackTheSame() throws Exception {
    for (String formula :
        List.of(
            "a − (b − c)",
            "a/(b·c)",
            "(a^b)^c",
            "a^b^c",
            "−(a + b)·c",
            "(−a)^2",
            "a·(−b)",
            "min(a, b/c)")) {
      assertEquals(formula, FormulaParser.parse(formula, Scope.symbolic()).toString());
    }
  }
}
