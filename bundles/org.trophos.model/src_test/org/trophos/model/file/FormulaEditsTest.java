package org.trophos.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.model.Equation;
import org.trophos.model.Event.Trigger;
import org.trophos.model.Families;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.ShownEvent;
import org.trophos.model.response.Plugins;
import org.trophos.model.response.Response;
import org.trophos.model.response.ResponseCatalog;

/** Edits of formula parameters, events and outputs, and other edits of models that have them. */
class FormulaEditsTest {
  private static final ResponseCatalog CATALOG = Plugins.SMALL;
  private static final Family.Slot Q = Families.CHEMOSTAT.slot("q").orElseThrow();
  private static final String PLAIN =
      """
      format = 1
      family = "chemostat"

      [parameters]
      S0 = 8  # inflow
      D = 0.7
      m = 1
      a = 2
      b = 0.5

      [functions]
      q = "monod(x, a, b)"
      """;
  private static final String PULSED =
      PLAIN
              .replace("\"chemostat\"\n", "\"chemostat\"\nperiod = \"P\"\n")
              .replace("b = 0.5\n", "b = 0.5\nP = 48\nkeep = \"1/fold\"\nfold = 10\nw = 3\n")
          + """

          [[events]]  # transfer
          every = 24  # daily
          set = { x = "keep*x" }  # diluted

          [outputs]
          total = "x + w*y"
          """;

  private static Model read(String text) throws ModelException {
    return ModelReader.read(text, CATALOG);
  }

  private static String parameter(String text, String name, String typed) throws ModelException {
    return FormulaEdits.withParameter(text, name, typed, CATALOG);
  }

  private static String event(String text, int index, Trigger trigger, String times, String changes)
      throws ModelException {
    return FormulaEdits.withEvent(text, index, trigger, times, changes, CATALOG);
  }

  private static List<String> events(String text) throws ModelException {
    return read(text).timing().events().stream().map(Object::toString).toList();
  }

  private static void assertRefused(String words, Executable edit) {
    String message = assertThrows(ModelException.class, edit).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aFormulaBringsItsParametersAndANumberTakesThemAway() throws Exception {
    String text = parameter(PLAIN, "D", "F/V");
    assertEquals(PLAIN.replace("0.7", "\"F/V\"").replace("0.5\n", "0.5\nF = 1\nV = 1\n"), text);
    assertEquals(
        List.of("S0", "D", "m", "a", "b", "F", "V", "c", "gamma"),
        FormulaEdits.parameters(read(text), text));
    assertEquals(PLAIN, parameter(parameter(text, "V", "2 h"), "D", "0,7"));
  }

  @Test
  void timeAndConnectivesAreNoParameters() throws Exception {
    assertEquals(
        PLAIN.replace("= 8", "= \"if(not t < 2 and t < 3 or t > 9, 8, 4*(1 + sin(2*pi*t/7)))\""),
        parameter(PLAIN, "S0", "if(not t < 2 and t < 3 or t > 9, 8, 4 (1 + sin(2 pi t/7)))"));
    assertEquals(
        PLAIN.replace("monod(x, a, b)", "a*x*(t > b and t < 9)"),
        ModelEdits.withFormula(PLAIN, "q", "a*x*(t > b and t < 9)", CATALOG));
  }

  @Test
  void anXppautFileTakesNumbersButNoFormula() throws Exception {
    String ode = "par a=1\nx'=a-x\ndone\n";
    assertEquals(ode.replace("=1", "=2"), parameter(ode, "a", "2"));
    assertRefused("only numbers", () -> parameter(ode, "a", "2*b"));
  }

  @Test
  void aPowerOfEIsNoNewParameter() {
    assertRefused("write exp(", () -> parameter(PLAIN, "D", "e^t"));
  }

  @Test
  void aModelsOwnTIsAParameterLikeAnyOther() throws Exception {
    String own = PLAIN.replace("b = ", "t = ").replace("a, b", "a, t");
    assertEquals(1.0, read(parameter(own, "D", "2 t")).parameter("D"));
  }

  @Test
  void newParametersStartWhereTheModelIsValid() throws Exception {
    assertTrue(read(parameter(PLAIN, "D", "u - v")).parameter("D") > 0);
  }

  @Test
  void anEventIsAddedAndRemovedWithItsParameters() throws Exception {
    String text =
        event(PLAIN, 0, Trigger.AT, "3, max(T, 10)", "x = 0.1 x; S → min(S + 5, 9), y = 0");
    assertEquals(
        PLAIN.replace("0.5\n", "0.5\nT = 1\n")
            + "\n[[events]]\nat = [3, \"max(T, 10)\"]\n"
            + "set = {x = \"0.1*x\", S = \"min(S + 5, 9)\", y = 0}\n",
        text);
    assertEquals(PLAIN, FormulaEdits.withoutEvent(text, 0, CATALOG));
  }

  @Test
  void onlyTheChangedPartOfAnEventIsRewritten() throws Exception {
    assertEquals(
        PULSED.replace("every = 24", "when = \"x >= 0.8\""),
        event(PULSED, 0, Trigger.WHEN, "x >= 0.8", "x = keep*x"));
    assertEquals(
        PULSED
            .replace("{ x = \"keep*x\" }", "{y = \"y/2\"}")
            .replace("keep = \"1/fold\"\nfold = 10\n", ""),
        event(PULSED, 0, Trigger.EVERY, "24", "y = y/2"));
    assertTrue(
        FormulaEdits.withoutEvent(PULSED, 0, CATALOG)
            .contains("\n\n# transfer\n# daily\n# diluted\n\n"));
  }

  @Test
  void aSecondEventFollowsTheFirstWithTheFilesLineEndings() throws Exception {
    String windows = PULSED.replace("\n", "\r\n");
    String text = event(windows, 1, Trigger.EVERY, "7", "S = 1");
    assertEquals(
        windows.replace("[outputs]", "[[events]]\r\nevery = 7\r\nset = {S = 1}\r\n\r\n[outputs]"),
        text);
    assertEquals(windows, FormulaEdits.withoutEvent(text, 1, CATALOG));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "events = [{at = [1, 2], set = {x = 1, y = 2}}, {every = 5, set = {S = 3}}] # note",
        "events = [\n  {at = [1, 2], set = {x = 1, y = 2}}, # note }\n  {every = 5, set.S = 3},\n]",
        "[[events]]\nset.x = 1 # note\nat = [\n  1,\n  2,\n]\nset.y = 2\n[[events]]\nevery = 5\nset.S = 3",
        "[[ events ]]\nat = [1, 2]\n[events.set] # note\nx = 1\ny = 2\n[[events]]\nevery = 5\n[events.set]\nS = 3"
      })
  void everySpellingOfEventsCanBeEdited(String events) throws Exception {
    String text = PLAIN.replace("\n[parameters]", events + "\n[parameters]");
    String changed = event(text, 0, Trigger.EVERY, "9", "y = 4, S = 0");
    assertEquals(List.of("every 9: y → 4, S → 0", "every 5: S → 3"), events(changed));
    String added = event(text, 2, Trigger.AT, "[6]", "x = 7");
    assertEquals(List.of("at 1, 2: x → 1, y → 2", "every 5: S → 3", "at 6: x → 7"), events(added));
    assertEquals(
        List.of("at 1, 2: x → 1, y → 2"), events(FormulaEdits.withoutEvent(text, 1, CATALOG)));
    String one = FormulaEdits.withoutEvent(text, 0, CATALOG);
    assertEquals(List.of("every 5: S → 3"), events(one));
    String none = FormulaEdits.withoutEvent(one, 0, CATALOG);
    assertEquals(List.of(), events(none));
    assertEquals(List.of("at 6: x → 7"), events(event(none, 0, Trigger.AT, "6", "x = 7")));
    assertTrue(Stream.of(changed, added, none).allMatch(each -> each.contains("# note")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EVERY | 24    | 0.1*x        | is not a change
          EVERY | 24    | x = 1, x = 2 | x is set twice
          EVERY | 24    | D = 1        | changes only variables
          EVERY | 24    | z = 1        | unknown variable 'z'
          EVERY | -1    | x = 1        | it must be
          EVERY | x     | x = 1        | must be constant
          WHEN  | 24    | x = 1        | must be a comparison
          AT    | ','   | x = 1        | needs a time
          """)
  void aFaultyEventIsRefusedWithTheReason(
      Trigger trigger, String times, String changes, String words) {
    assertRefused(words, () -> read(event(PLAIN, 0, trigger, times, changes)));
  }

  @Test
  void outputsAreAddedRenamedAndRemoved() throws Exception {
    String one = FormulaEdits.withOutput(PLAIN, 0, "sum", "x + k y", CATALOG);
    String two = FormulaEdits.withOutput(one, 1, "half", "sum/2", CATALOG);
    assertEquals(
        PLAIN.replace("0.5\n", "0.5\nk = 1\n")
            + "\n[outputs]\nsum = \"x + k*y\"\nhalf = \"sum/2\"\n",
        two);
    assertEquals(
        two.replace("sum", "all"), FormulaEdits.withOutput(two, 0, "all", "x + k*y", CATALOG));
    assertRefused("already", () -> FormulaEdits.withOutput(two, 1, "sum", "x", CATALOG));
    assertRefused("uses sum", () -> FormulaEdits.withoutOutput(two, 0, CATALOG));
    assertEquals(PLAIN, FormulaEdits.withoutOutput(one, 0, CATALOG));
  }

  @Test
  void aNewFunctionKeepsTheParametersOfEventsOutputsAndPeriod() throws Exception {
    assertEquals(
        PULSED.replace("monod(x, a, b)", "x").replace("a = 2\nb = 0.5\n", ""),
        ModelEdits.withFormula(PULSED, "q", "x", CATALOG));
  }

  @Test
  void anotherResponseKeepsASeasonalParameterAndAFitReplacesIt() throws Exception {
    String seasonal = parameter(PLAIN, "a", "a0*(2 + sin(t))");
    Response holling = CATALOG.find("holling4").orElseThrow();
    Model model = read(ModelEdits.withResponse(seasonal, Q, holling, CATALOG));
    assertEquals("a0*(2 + sin(t))", model.derived().get("a").text());
    Response monod = CATALOG.find("monod").orElseThrow();
    assertEquals(PLAIN, ModelEdits.withFit(seasonal, Q, monod, new double[] {2, 0.5}, "", CATALOG));
  }

  @Test
  void everyFamilyKeepsEventsOutputsAndPeriod() throws Exception {
    String source = PULSED.replace("w = 3", "ww = 3").replace("w*y", "ww*y");
    for (Family family : Families.ALL) {
      Model model = read(ModelEdits.withFamily(source, family, CATALOG));
      assertEquals("[every 24: x → keep*x]", model.timing().events().toString());
      assertEquals("x + ww*y", model.outputs().get("total").text());
      assertEquals(
          List.of(0.1, 3.0, 48.0), Stream.of("keep", "ww", "P").map(model::parameter).toList());
    }
  }

  @Test
  void aFamilyInWhichANameWouldChangeItsMeaningIsRefused() throws Exception {
    String fed = event(PLAIN, 0, Trigger.EVERY, "1", "S = S + 5");
    assertRefused(
        "uses S, which does not exist", () -> ModelEdits.withFamily(fed, Families.GAUSE, CATALOG));
    String scaled =
        event(ModelEdits.starter(Families.VARIABLE_YIELD, CATALOG), 0, Trigger.EVERY, "1", "x = s");
    assertRefused(
        "uses s, which means something else",
        () -> ModelEdits.withFamily(scaled, Families.GAUSE, CATALOG));
  }

  @Test
  void ownEquationsKeepTheFormulasOfParameters() throws Exception {
    Model model =
        read(ModelEdits.withFamily(parameter(PLAIN, "D", "F/V"), Families.CUSTOM, CATALOG));
    assertEquals(Set.of("D"), model.derived().keySet());
    assertEquals(Set.of("p", "q"), model.functions().keySet());
  }

  @Test
  void theExpandedModelIsStillHybrid() throws Exception {
    String text = "start_time = 5\n" + PULSED + "[initial]\nx = 2\n";
    Model model = read(ModelEdits.expanded(read(text), List.of()));
    assertEquals("[every 24: x → 1/fold*x]", model.timing().events().toString());
    assertEquals(
        List.of(5.0, 48.0, 2.0),
        List.of(model.timing().start(), model.parameter("P"), model.initial().get("x")));
  }

  @Test
  void partsAreShownByTheirNames() throws Exception {
    Model model = read(parameter(PULSED, "a", "2 + sin(t)"));
    Map<String, String> lines =
        Equation.of(model).stream()
            .collect(Collectors.toMap(Equation::name, line -> line.formula().toString()));
    assertEquals(
        List.of("a·x/(b + x)", "2 + sin(t)", "x + w·y"),
        Stream.of("q", "a", "total").map(lines::get).toList());
    assertEquals("[every 24: x → keep·x]", ShownEvent.of(model).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [[ev                      | events]]
          [ev                       | [events]]
          [out                      | outputs
          [[events]]~wh             | 'when = "'
          [[events]]~when = "y      | y
          [[events]]~set = {x = "fl | floor(
          [outputs]~z = "del        | delay(
          [parameters]~z = "he      | heav(
          p = "if(t > 1 an          | and
          """)
  void completionKnowsTheNewWords(String lines, String expected) {
    String text = PLAIN + lines.replace('~', '\n');
    assertEquals(expected, Completion.at(text, text.length(), CATALOG).getFirst().text());
  }
}
