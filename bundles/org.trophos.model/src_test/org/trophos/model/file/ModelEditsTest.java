package org.trophos.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.model.Families;
import org.trophos.model.Family;
import org.trophos.model.response.Plugins;
import org.trophos.model.response.ResponseCatalog;

class ModelEditsTest {
  private static final String MODEL = ModelReaderTest.MODEL;
  private static final ResponseCatalog CATALOG = Plugins.SMALL;
  private static final Family.Slot Q = Families.CHEMOSTAT.slot("q").orElseThrow();

  @Test
  void aNewValueChangesNothingElse() throws Exception {
    assertEquals(
        MODEL.replace("S0 = 8 ", "S0 = 2e-7 "), ModelEdits.withParameter(MODEL, "S0", 2e-7));
  }

  @Test
  void aNewEntryFollowsTheLastAndKeepsTheLineEndings() throws Exception {
    assertEquals(
        MODEL.replace("b = 0.5\n", "b = 0.5\nc = 3\n").replace("\n", "\r\n"),
        ModelEdits.withParameter(MODEL.replace("\n", "\r\n"), "c", 3));
  }

  @Test
  void aResponseNeverOverwritesAYield() throws Exception {
    String text =
        ModelEdits.withResponse(MODEL, Q, CATALOG.find("holling4").orElseThrow(), CATALOG);
    assertEquals(
        MODEL
            .replace("b = 0.5\n", "b = 0.5\nc_q = 4\n")
            .replace("monod(x, a, b)", "holling4(x, a, b, c_q)"),
        text);
    assertEquals(
        MODEL, ModelEdits.withResponse(text, Q, CATALOG.find("monod").orElseThrow(), CATALOG));
  }

  @Test
  void aFormulaBringsItsParametersAndCommentsStay() throws Exception {
    String text =
        ModelEdits.withFormula(
            MODEL.replace("b = 0.5", "b = 0.5 # fitted"), "q", "a*x/(κ + x)", CATALOG);
    assertEquals(1, ModelReader.read(text, CATALOG).parameter("κ"));
    assertTrue(text.contains("\n# fitted\n") && text.contains("a*x/(κ + x)"), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parameters = {r = 1, K = 2, s = 1, D = 0.5, a = 1}",
        "parameters.r = 1\nparameters.K = 2\nparameters.s = 1\nparameters.D = 0.5\nparameters.a = 1"
      })
  void otherSpellingsOfATableCanBeEdited(String table) throws Exception {
    String text = "format = 1\nfamily = 'gause'\n" + table + "\n[functions]\nq = '''a*x'''\n";
    text = ModelEdits.withFormula(ModelEdits.withParameter(text, "K", 7), "q", "k*x", CATALOG);
    assertEquals(
        Map.of("r", 1.0, "K", 7.0, "s", 1.0, "D", 0.5, "k", 1.0),
        ModelReader.read(text, CATALOG).parameters());
  }

  @Test
  void everyFamilyCanFollowEveryOther() throws Exception {
    for (Family from : Families.ALL) {
      for (Family to : Families.ALL) {
        String text =
            ModelEdits.withFamily("# note\n" + ModelEdits.starter(from, CATALOG), to, CATALOG);
        assertEquals(to.name(), ModelReader.read(text, CATALOG).family().name());
        assertTrue(text.startsWith("# note\n"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      q = "mo        | monod(x, a, b)
      p = "2*mo      | monod(S, a, b)
      q = "a*S       | S0
      [ini           | initial
      family = "general-g | general-gause
      """)
  void completesTheWordBeforeTheCaret(String line, String expected) {
    String text = MODEL + line;
    assertEquals(expected, Completion.at(text, text.length(), CATALOG).getFirst().text());
  }
}
