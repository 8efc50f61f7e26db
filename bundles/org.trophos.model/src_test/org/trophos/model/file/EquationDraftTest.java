package org.trophos.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.trophos.model.Model;
import org.trophos.model.response.ResponseCatalog;

class EquationDraftTest {
  private static final ResponseCatalog CATALOG = ResponseCatalog.EMPTY;
  private static final String MODEL =
      """
      # Mine
      format = 1
      family = "custom"

      [parameters]
      K = 3   # capacity
      d = 0.4

      [functions]
      q = 'x/(1 + x)'

      [equations]
      # prey
      x = "x*(1 - x/K) - q*y"  # logistic
      # predator
      y = "y*(q - d)"

      [initial]
      x = 1
      y = 2
      """;
  private static final String LINES = "x' = x*(1 - x/K) - q*y\ny' = y*(q - d)\nq = x/(1 + x)";

  private static EquationDraft draft(String typed) {
    return EquationDraft.of(MODEL, typed, CATALOG);
  }

  private static String result(String typed) {
    EquationDraft draft = draft(typed);
    assertEquals(List.of(), draft.problems());
    return draft.result().orElseThrow();
  }

  private static List<String> marked(String text, List<Problem> problems) {
    return problems.stream().map(p -> text.substring(p.span().offset(), p.span().end())).toList();
  }

  private static List<String> marked(String typed) {
    assertEquals(Optional.empty(), draft(typed).result());
    return marked(typed, draft(typed).problems());
  }

  @Test
  void everySpellingOfTheSameLinesLeavesTheFileAsItIs() {
    assertEquals(Optional.of(LINES), EquationDraft.linesOf(MODEL));
    for (String typed :
        List.of(
            LINES,
            LINES.replace('\'', '′'),
            LINES.replace('\'', '’'),
            LINES.replace("\n", ",\r\n\r\n") + ".",
            LINES.replace("\n", "; "),
            "\uFEFFdx/dt = x(1 - x/K) - q y\n d y / dt\u00a0= y (q - d)\nq(x) = x/(1 + x)")) {
      assertEquals(MODEL, result(typed), typed);
    }
  }

  @Test
  void productsNeedNoSignUnlessTheyFollowADivisor() {
    assertEquals(
        MODEL.replace("y*(q - d)", "2*y*(q(x) - d)*(1 + y^2*exp(-2e-3*x))"),
        result(LINES.replace("y*(q - d)", "2y (q(x) - d)(1 + y^2 exp(-2e-3x))")));
    assertEquals(List.of("x"), marked(LINES.replace("x/K", "1/K x")));
  }

  @Test
  void aLongFormulaMayRunOverLines() {
    assertEquals(MODEL, result(LINES.replace(" - q*y", "\n- q*y").replace("q - d", "q -\nd")));
  }

  @Test
  void aVariableIsRenamedWithItsCommentsAndItsStart() {
    String typed = LINES.replace("x' =", "Ν' =");
    assertEquals(Map.of("x", "Ν"), draft(typed).renamed());
    assertEquals(
        MODEL.replace("\nx =", "\n\"Ν\" =").replace('x', 'Ν').replace('\'', '"'),
        result(EquationDraft.withName(typed, "x", "Ν")));
  }

  @Test
  void aRemovedEquationTakesItsStartAndItsParametersButNoComment() {
    assertEquals(
        MODEL
            .replace(" - q*y", "")
            .replace("d = 0.4\n", "")
            .replace("y = \"y*(q - d)\"\n", "")
            .replace("y = 2\n", "")
            .replace("q = 'x/(1 + x)'\n", ""),
        result("x' = x*(1 - x/K)"));
  }

  @Test
  void anEquationIsAddedWhereItIsTypedWithItsComment() {
    String typed = LINES.replace("\ny'", "\nz' = x - z # waste\ny'");
    String expected = MODEL.replace("# predator", "# waste\nz = \"x - z\"\n# predator");
    assertEquals(expected, result(typed));
    assertEquals(
        Optional.of(expected.replace("\n", "\r\n")),
        EquationDraft.of(MODEL.replace("\n", "\r\n"), typed, CATALOG).result());
  }

  @Test
  void inlineAndDottedTablesAreEditedToo() {
    String head = "format = 1\nfamily = \"custom\"\n";
    String typed = "y' = -y\nw' = 1 - w\nx' = -x";
    assertEquals(
        Optional.of(head + "equations = {y = \"-y\", w = \"1 - w\", x = \"-x\"}\n"),
        EquationDraft.of(
                head + "equations = {x = \"-x\", z = \"1 - z\", y = \"-y\"}\n", typed, CATALOG)
            .result());
    assertEquals(
        Optional.of(head + "equations.w = \"1 - w\"\n"),
        EquationDraft.of(head + "equations.z = \"1 - z\"\n", "w' = 1 - w", CATALOG).result());
  }

  @Test
  void anUnknownNameBecomesAParameter() {
    String typed = LINES.replace("x*(1", "r x (1").replace("q - d", "c q - d");
    assertEquals(List.of("r", "c"), draft(typed).unknown());
    assertEquals(List.of("r", "c"), marked(typed));
    assertEquals(
        MODEL
            .replace("x*(1", "r*x*(1")
            .replace("q - d", "c*q - d")
            .replace("0.4\n", "0.4\nr = 1\nc = 0.25\n"),
        result(EquationDraft.withParameters(typed, List.of("r")) + "\nc = 0.25"));
  }

  @Test
  void neitherTimeNorEulersNumberIsOfferedAsAParameter() {
    assertEquals(List.of(), draft(LINES + " + t + e^x").unknown());
    assertTrue(draft(LINES + " + e^x").problems().getFirst().message().contains("exp("));
  }

  @Test
  void eachFaultIsMarkedWhereItWasTyped() {
    assertEquals(
        List.of("foo", "$", "(", "what", "q"),
        marked("x' = 2x foo + x $ y - (K\nwhat\ny' = d q\nq = x\nq = y"));
    assertEquals(List.of("f"), marked(LINES + "\nf(u) = x"));
    assertEquals(List.of("exp"), marked(LINES + "\nexp = x"));
    assertEquals(List.of("k"), marked(LINES + "\nk = 2"));
    assertEquals(List.of("z"), marked(LINES + "\nz' ="));
    assertEquals(List.of(""), marked(""));
  }

  @Test
  void aSlipOfTheFingersGivesAModelOrAPlaceInTheLines() throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    String keys = "xyqK2.e'′=()+-*/^, #\"\\\n;²[$d";
    for (int round = 0; round < 600; round++) {
      StringBuilder lines = new StringBuilder(LINES);
      for (int slip = random.nextInt(4); slip >= 0; slip--) {
        int at = random.nextInt(lines.length());
        lines.replace(at, at + random.nextInt(3), "" + keys.charAt(random.nextInt(keys.length())));
      }
      EquationDraft draft = draft(lines.toString());
      if (draft.result().isPresent()) {
        assertTrue(ModelReader.read(draft.result().get(), CATALOG).family().isCustom());
      } else {
        assertFalse(draft.problems().isEmpty(), lines::toString);
        assertTrue(
            draft.problems().stream()
                .allMatch(p -> p.span().end() <= lines.length() && !p.message().contains("source")),
            lines::toString);
      }
    }
  }

  @Test
  void anUnfinishedLineIsStillTypeset() {
    assertEquals("a·x/(b + ?)", draft("x' = a x/(b +").sketch().getFirst().formula().toString());
  }

  @Test
  void theReaderReportsEveryFaultOfALineAndOfTheLinesThatUseIt() {
    String text =
        MODEL.replace("x/(1 + x)", "u*x/(v + x) 2").replace("y*(q - d)", "y*[q - d] + sinn(w))");
    assertEquals(
        List.of("u", "v", "2", "[", "]", "w", "sinn", ")"),
        marked(
            text,
            assertThrows(ModelException.class, () -> ModelReader.read(text, CATALOG)).problems()));
    String family = "format = 1\nfamily = \"gause\"\n[functions]\nq = \"x\"\ng = \"u*x/(v + y)\"\n";
    assertEquals(
        List.of("u", "v", "y"),
        marked(
            family,
            assertThrows(ModelException.class, () -> ModelReader.read(family, CATALOG))
                .problems()));
  }

  private static PastedEquations paste(String before, String pasted, String after)
      throws ModelException {
    assertTrue(PastedEquations.areIn(pasted));
    return PastedEquations.convert(
        before + pasted + after, new Span(before.length(), pasted.length()), CATALOG);
  }

  @Test
  void linesPastedIntoAnEmptyFileBecomeAModel() throws Exception {
    PastedEquations converted = paste("", "dN/dt = r N (1 − N/K)\nK = 10\nN(0) = 2", "");
    assertEquals(List.of("r"), converted.parameters());
    Model model = ModelReader.read(converted.text(), CATALOG);
    assertEquals(Map.of("r", 1.0, "K", 10.0), model.parameters());
    assertEquals(Map.of("N", 2.0), model.initial());
    assertEquals("r*N*(1 − N/K)", model.equations().get("N").text());
  }

  @Test
  void pastedLinesJoinOwnEquationsWhereverTheyLand() throws Exception {
    assertEquals(
        MODEL.replace("d)\"\n", "d)\"\nz = \"d*y - z\"\n"),
        paste(MODEL, "z′ = d y - z\n", "").text());
  }

  @Test
  void pastedLinesReplaceAFamily() throws Exception {
    PastedEquations converted =
        paste(
            "format = 1\nfamily = \"gause\" # was\n[parameters]\nr = 2\ns = 1\n",
            "N' = r - N\n",
            "[functions]\nq = \"x\"\n[initial]\nx = 1\n");
    assertTrue(converted.replacesFamily());
    assertTrue(converted.text().contains("family = \"custom\" # was"));
    assertEquals(Map.of("r", 2.0), ModelReader.read(converted.text(), CATALOG).parameters());
  }

  @Test
  void tomlIsNotOfferedAndProseIsRefusedWithItsLine() {
    assertFalse(PastedEquations.areIn(MODEL));
    assertFalse(PastedEquations.areIn("x = 'a'\nK = 3"));
    assertEquals(
        3,
        assertThrows(ModelException.class, () -> paste("# Mine\n", "N' = -N\nwhere N is prey", ""))
            .problems()
            .getFirst()
            .line());
  }
}
