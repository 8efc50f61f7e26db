package org.trophos.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.math.expr.Expr;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.Problem;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.FormulaText;
import org.trophos.model.formula.Scope;

class HybridReaderTest {

  /** The equations start on line 4. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x = 'delay(x, x)'                                   ; 4 ; must be constant
      x = 'delay(x, -1)'                                  ; 4 ; zero or positive
      x = 'if(x > 1, 2)'                                  ; 4 ; three arguments
      x = 'if(0 < x < 1, 2, 3)'                           ; 4 ; cannot be chained
      x = 'if(x = 1, 2, 3)'                               ; 4 ; conditions use
      x = 'a'|[parameters]|a = 'b'|b = 'a'                ; 6 ; in terms of itself
      x = 'a'|[parameters]|a = '2*x'                      ; 6 ; only through a switch or a delay
      x = '1'|[parameters]|a = '2*t'                      ; 6 ; no equation uses
      x = '1'|[events]|every = 1                          ; 5 ; two pairs of brackets
      x = '1'|[[events]]|evry = 1|set = {x = 1}           ; 6 ; every
      x = '1'|[[events]]|set = {x = 1}                    ; 5 ; just one of
      x = '1'|[[events]]|every = 1|x = 1                  ; 7 ; go under set
      x = '1'|[[events]]|every = 0|set = {x = 1}          ; 6 ; must be positive
      x = '1'|[[events]]|at = ['x']|set = {x = 1}         ; 6 ; must be constant
      x = '1'|[[events]]|when = 'x - 1'|set = {x = 1}     ; 6 ; must be a comparison
      x = '1'|[[events]]|at = 1|set = {x = 1}|[[events]]|at = 2|set = {y = 1} ; 10 ; unknown variable
      x = 'a'|[parameters]|a = 1|[[events]]|at = 1|set = {a = 2} ; 9 ; changes only variables
      x = '1'|[outputs]|x = '2*x'                         ; 6 ; cannot name an output
      """)
  void aFaultIsNamedWithItsLine(String lines, int line, String words) {
    Problem problem =
        assertThrows(ModelException.class, () -> Hybrids.model(lines)).problems().getFirst();
    assertTrue(problem.message().contains(words), problem.message());
    assertEquals(line, problem.line());
  }

  @ParameterizedTest
  @ValueSource(strings = {"t", "heav", "sign", "delay", "mod", "floor", "and", "not", "if"})
  void aModelsOwnNameWins(String name) throws Exception {
    Model model = Hybrids.model("x = 'x*(" + name + " - x)'|[parameters]|" + name + " = 2");
    assertEquals(1, model.vectorField().rate("x").substitute("x", Expr.ONE).value().value());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      if(1 < 2 and not 2 <= 1, 3, 4)      ; 3
      if(0 >= 1 or 1 > 2 and 1 < 2, 3, 4) ; 4
      (2 > 1) + (1 >= 1)*5 - (1 > 1)      ; 6
      heav(0) + heav(-1e-300)             ; 1
      sign(0) + sign(-3)                  ; -1
      mod(-1, 3) + floor(-0.5) + ceil(0.2); 2
      if(2, 7, log(-1))                   ; 7
      """)
  void aFormulaHasItsValueAndReadsBack(String formula, double value) throws Exception {
    Expr read = FormulaParser.parse(formula, Scope.symbolic());
    assertEquals(value, read.substitute(Map.of()).value().value());
    assertEquals(read, FormulaParser.parse(FormulaText.of(read), Scope.symbolic()));
  }
}
