package org.trophos.model.response;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.api.PredatorResponseFunction;
import org.trophos.api.ResponseFunction;
import org.trophos.api.Term;
import org.trophos.math.curve.Curve;
import org.trophos.math.expr.Expr;

public class ResponseExtensionsTest {
  private static final String HERE = ResponseExtensionsTest.class.getName();

  public static final class Smith implements ResponseFunction {
    @Override
    public Term define(Term x, List<Term> parameters) {
      return parameters.get(0).times(x).over(parameters.get(1).pow(2).plus(x.pow(2)).sqrt());
    }
  }

  public static final class Throwing implements ResponseFunction {
    @Override
    public Term define(Term x, List<Term> parameters) {
      throw new IllegalStateException("out of order");
    }
  }

  public static final class Ratio implements PredatorResponseFunction {
    @Override
    public Term define(Term x, Term y, List<Term> parameters) {
      return parameters.getFirst().times(x).over(y.plus(x));
    }
  }

  @Test
  void aFormulaOrAClassMayDependOnThePredator() {
    for (String definition : List.of("formula='a*x/(y + x)'", "class='" + HERE + "$Ratio'")) {
      Response ratio =
          Plugins.declaring(
                  "<response name='r' " + definition + "><parameter name='a'/></response>")
              .responses()
              .getFirst();
      assertEquals("r(x, y, a)", ratio.signature());
      assertEquals(
          1.5,
          new Curve(
                  ratio.expand(List.of(Expr.symbol("x"), Expr.constant(3), Expr.constant(6))), "x")
              .value(1));
    }
  }

  @Test
  void aParameterCalledYIsNoPredator() {
    Response old =
        Plugins.declaring(
                "<response name='r' formula='a*x/(y + x)'><parameter name='a'/><parameter name='y'/></response>")
            .responses()
            .getFirst();
    assertFalse(old.needsPredator());
    assertEquals(
        3.0 / 7,
        new Curve(old.expand(List.of(Expr.symbol("x"), Expr.constant(3), Expr.constant(6))), "x")
            .value(1),
        1e-15);
  }

  @Test
  void aClassGetsExactDerivatives() {
    Response smith =
        Plugins.declaring(
                "<response name='smith' class='"
                    + HERE
                    + "$Smith'><parameter name='a'/><parameter name='b'/></response>")
            .responses()
            .getFirst();
    Curve q =
        new Curve(smith.expand(List.of(Expr.symbol("x"), Expr.constant(2), Expr.constant(4))), "x");
    assertEquals(2.0 * 3 / 5, q.value(3), 1e-15);
    assertEquals(2.0 * 16 / 125, q.derivative().value(3), 1e-15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <response name='good' formula='2*x'/>             | already taken
      <response name='r' formula='a*x'/>                | a is not declared
      <response name='r' formula='(x'/>                 | never closed
      <response name='r'/>                              | either a formula or a class
      <response name='exp' formula='x'/>                | name that formulas can use
      <response name='r' class='org.example.Missing'/>  | cannot be created
      <response name='r' class='java.lang.Object'/>     | does not implement
      <response name='r' class='HERE$Throwing'/>        | out of order
          <response name='r' class='HERE$Ratio'><parameter name='y'/></response> | cannot name a parameter
      """)
  void aBrokenResponseIsSetAsideWithItsReason(String declaration, String reason) {
    ResponseCatalog catalog =
        Plugins.declaring(
            "<response name='good' formula='x'/>" + declaration.replace("HERE", HERE));
    assertEquals(List.of("good"), catalog.names());
    assertTrue(catalog.rejected().getFirst().contains(reason), catalog.rejected().toString());
  }
}
