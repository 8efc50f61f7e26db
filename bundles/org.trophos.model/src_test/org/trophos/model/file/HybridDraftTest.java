package org.trophos.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.model.Model;
import org.trophos.model.response.ResponseCatalog;

/** Equations as on paper, with time, switches and delays, and in models that have events. */
class HybridDraftTest {
  private static final ResponseCatalog CATALOG = ResponseCatalog.EMPTY;
  private static final String MODEL =
      """
      format = 1
      family = "custom"
      period = "P"

      [parameters]
      h = "if(x > 2, h0, 0)"
      h0 = 0.1
      K = 3
      P = 7
      cut = 0.5

      [equations]
      x = "1 - x/K - h"
      y = "x - y"

      [[events]]
      when = "x > 1"  # harvest
      set = {x = "cut*x", y = "y + x"}

      [outputs]
      total = "x + y"
      """;
  private static final String FIRST = "x' = 1 - x/K - h\n";

  private static EquationDraft draft(String typed) {
    return EquationDraft.of(MODEL, typed, CATALOG);
  }

  private static String result(String typed) {
    assertEquals(List.of(), draft(typed).problems());
    return draft(typed).result().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 x (1 - delay(x, P)/K)               | 2*x*(1 - delay(x, P)/K)
          2 x(t) (1 - x(t - P)/K)               | 2*x*(1 - delay(x, P)/K)
          y x(t − 2 P − (K - 1) + 1)²           | y*delay(x, 2*P + (K - 1) - 1)²
          x*(t - 1) + K (t - 1)                 | x*(t - 1) + K*(t - 1)
          h(t - 1) y K(t)                       | delay(h, 1)*y*K
          y sin(2 pi t/P) floor(t)              | y*sin(2*pi*t/P)*floor(t)
          y if (x/K ≥ 2 y and not (y < 1), K, 0) | y*if (x/K ≥ 2*y and not (y < 1), K, 0)
          (t > 1 or t/K < 2 P) y                | (t > 1 or t/K < 2*P)*y
          """)
  void paperBecomesTheFilesFormula(String typed, String expected) {
    assertEquals(MODEL.replace("x - y", expected), result(FIRST + "y' = " + typed));
  }

  @Test
  void functionsMayBeWrittenWithTheirTime() throws Exception {
    Model model =
        ModelReader.read(
            result(FIRST + "y'(t) = g(t - P) - f(t) y\ng(t) = x(t) y(t)\nf(t) = 2 + sin(t)"),
            CATALOG);
    assertEquals(
        "delay(x·y, P) − (2 + sin(t))·y", model.equations().get("y").expression().toString());
  }

  @Test
  void whatCouldBeADelayOrAProductIsNotGuessed() {
    for (String formula : List.of("x (t - P)", "x(t + P)")) {
      Problem problem = draft(FIRST + "y' = " + formula).problems().getFirst();
      assertEquals(new Span(FIRST.length() + 5, 1), problem.span());
      assertTrue(problem.message().contains("x(t - tau)"), problem.message());
    }
  }

  @Test
  void aNameInALagIsMarkedAndOfferedButNoWordOfTheLanguageIs() {
    String typed = FIRST + "y' = x(t - tau) if(t > 1 and not t > 2 or y > 1, 1, 0)";
    assertEquals(List.of("tau"), draft(typed).unknown());
    assertEquals(new Span(typed.indexOf("tau"), 3), draft(typed).problems().getFirst().span());
  }

  @Test
  void aParameterThatIsGivenAFormulaStaysAParameterUnlessThatHasAVariable() throws Exception {
    assertEquals(
        MODEL.replace("K = 3", "K = \"2*P + sin(t)\""),
        result("x' = 1 - x/K(t) - h\ny' = x - y\nK(t) = 2 P + sin(t)"));
    Model model = ModelReader.read(result(FIRST + "y' = x - y\nK = 1 + y"), CATALOG);
    assertEquals(Set.of("K"), model.functions().keySet());
  }

  @Test
  void aRenamedVariableIsRenamedInEventsOutputsAndParameters() {
    assertEquals(
        MODEL.replace('x', 'N'),
        result(EquationDraft.withName("N' = 1 - x/K - h\ny' = x - y", "x", "N")));
    assertEquals(
        MODEL.replace("x = ", "\"Ν\" = ").replace('x', 'Ν'),
        result("Ν' = 1 - Ν/K - h\ny' = Ν - y"));
  }

  @Test
  void aVariableThatAnEventSetsCannotBeRemoved() {
    EquationDraft draft = draft(FIRST);
    assertEquals(Optional.empty(), draft.result());
    assertTrue(
        draft.problems().getFirst().message().contains("set = {x = \"cut*x\", y = \"y + x\"}"));
  }

  @Test
  void aFormulaParameterThatIsNoLongerUsedTakesItsOwnAlong() {
    assertEquals(
        MODEL.replace(" - h", "").replace("h = \"if(x > 2, h0, 0)\"\nh0 = 0.1\n", ""),
        result("x' = 1 - x/K\ny' = x - y"));
  }

  @Test
  void aSlipOfTheFingersGivesAModelOrAPlaceInTheLines() throws Exception {
    SplittableRandom random = new SplittableRandom(2);
    String keys = "xyt(()) -−+,<>=²h";
    for (int round = 0; round < 400; round++) {
      StringBuilder lines =
          new StringBuilder(FIRST + "y' = x(t - P - 1) - if(y(t) > 1, y, 0) x(t - 2)");
      for (int slip = random.nextInt(3); slip >= 0; slip--) {
        int at = random.nextInt(lines.length());
        lines.replace(at, at + random.nextInt(4), "" + keys.charAt(random.nextInt(keys.length())));
      }
      EquationDraft draft = draft(lines.toString());
      if (draft.result().isPresent()) {
        assertEquals(1, ModelReader.read(draft.result().get(), CATALOG).timing().events().size());
      } else {
        assertFalse(draft.problems().isEmpty(), lines::toString);
        assertTrue(
            draft.problems().stream().allMatch(p -> p.span().end() <= lines.length()),
            lines::toString);
      }
    }
  }
}
