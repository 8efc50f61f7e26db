package org.trophos.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.math.compile.Kernel;
import org.trophos.model.Model;
import org.trophos.model.VectorField;
import org.trophos.model.response.ResponseCatalog;

class OdeTest {
  private static Model read(String text) throws ModelException {
    return ModelReader.read(text, ResponseCatalog.EMPTY);
  }

  private static double[] rates(Model model, double... state) {
    VectorField field = model.vectorField();
    double[] rates = new double[state.length];
    Kernel.of(field.variables(), List.of(), field.rates()).run(state, rates);
    return rates;
  }

  @Test
  void xppautsSpellingsAreRead() throws Exception {
    Model model =
        read(
            """
        # A title
        dX/dt = G(x) - eaten*\\
           Y
        y' = y*(EATEN - d)
        eaten = a*x/(b + x)
        g(u) = u*(1 - u/K)
        param A=2, b = 1
        p k=4
        number d=.5
        init x=1 y=2
        aux total=x+y
        @ total=200, meth=cvode
        done
        this is ignored
        """);
    assertEquals("A title", model.title());
    assertArrayEquals(new double[] {0.75 - 2, 1}, rates(model, 1, 2), 1e-15);
    assertEquals(Map.of("X", 1.0, "y", 2.0), model.initial());
  }

  @Test
  void powersGroupToTheLeft() throws Exception {
    assertEquals(64, rates(read("x'=x^3^2\ndone"), 2)[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y(t+1)=y/2|a map",
        "y'=-delay(y,1)|a delay",
        "wiener w|noise",
        "global 1 x-1 {x=0}|an event",
        "y'=sin(t)|the time t",
        "0=x-1|an algebraic equation"
      })
  void whatIsNoAutonomousEquationIsRefusedWithItsLine(String line, String reason) {
    Problem problem =
        assertThrows(ModelException.class, () -> read("x'=-x\n" + line + "\ndone"))
            .problems()
            .getFirst();
    assertEquals(2, problem.line());
    assertTrue(problem.message().contains(reason), problem.message());
  }

  @Test
  void anExportKeepsTheEquationsThoughNamesDifferOnlyInCase() throws Exception {
    Model model =
        read(
            """
        format = 1
        family = "custom"
        [parameters]
        d = 0.25
        D = 3
        "γ" = 2
        [equations]
        x = "D*x^3^0.5 - d*t"
        t = "-γ^2*x"
        """);
    assertArrayEquals(
        new double[] {3 * Math.pow(2, Math.sqrt(3)) - 1, -8},
        rates(read(OdeExport.of(model, new double[] {1, 1})), 2, 4),
        1e-13);
  }

  @Test
  void aValueIsChangedInPlace() throws Exception {
    assertEquals(
        "par ab=1, a = 7 b=3\nx'=ab-a*b*x\n",
        ModelEdits.withParameter("par ab=1, a = 2 b=3\nx'=ab-a*b*x\n", "a", 7));
  }
}
