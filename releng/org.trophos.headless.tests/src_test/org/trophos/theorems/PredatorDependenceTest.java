package org.trophos.theorems;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.AnalysisType;
import org.trophos.analysis.Box;
import org.trophos.analysis.Claim;
import org.trophos.analysis.JsonReport;
import org.trophos.boxproof.BoxProver;
import org.trophos.checker.Certificate;
import org.trophos.checker.CertificateFile;
import org.trophos.checker.Checker;
import org.trophos.checker.Goal;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Verdict;
import org.trophos.dulac.MonodChemostat;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.Equilibrium;
import org.trophos.math.Cancellation;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.response.Response;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.sensitivity.Comparison;

/** Responses that depend on the predator, in the families and across the registry. */
class PredatorDependenceTest {
  private static final ResponseCatalog CATALOG = ResponseCatalog.builtIn();

  /** With q = x/(1 + x), every theorem in Gause form has something to say of these. */
  private static final Map<String, String> FAMILIES =
      Map.of("gause", "r=1 K=2 s=1 D=0.4", "chemostat", "S0=3 D=0.4 m=1");

  /** The first three are within rounding of x/(1 + x), where sampling would see no difference. */
  private static final List<String> RESPONSES =
      List.of(
          "beddington(x, y, 1, 1, 1e-30)",
          "crowley_martin(x, y, 1, 1, 1e-30)",
          "hassell_varley(x, y, 1, 1, 1e-30)",
          "arditi_ginzburg(x, y, 1, 1)");

  /** Those that work from the equations as they are. Any other must stand aside. */
  private static final Set<String> GENERAL =
      Set.of(
          "conclusion",
          "routh",
          "portrait",
          "bounds",
          "extinction",
          "lyapunov",
          "cycles",
          "persistence",
          "proof",
          "diagram",
          "phase",
          "series",
          "space",
          "fit");

  private static Analysis of(String family, String response) {
    return Models.of(family, FAMILIES.get(family), "q=" + response);
  }

  private static Model read(String lines) throws ModelException {
    return ModelReader.read(("format = 1|" + lines).replace('|', '\n'), CATALOG);
  }

  private static Certificate prove(Model model, Box box) throws Exception {
    return BoxProver.prove(
        model,
        box,
        new BoxProver.Request(Goal.STABLE, OptionalInt.empty(), 1),
        share -> {},
        Cancellation.NEVER);
  }

  @Test
  void whateverIsNotGeneralStandsAsideWithItsReason() {
    List<AnalysisType> special =
        AnalysisType.routine().stream().filter(type -> !GENERAL.contains(type.key())).toList();
    assertTrue(special.size() >= 4);
    for (String family : FAMILIES.keySet()) {
      for (String response : RESPONSES) {
        Analysis analysis = of(family, response).proved();
        assertEquals(Optional.empty(), analysis.model().curve("q"));
        assertEquals(Optional.empty(), MonodChemostat.of(analysis.model()));
        for (AnalysisType type : special) {
          assertEquals(List.of(), type.contribution().claims(analysis), type.key() + response);
          for (Page page : type.contribution().pages(analysis)) {
            assertEquals(Verdict.NOT_APPLICABLE, page.verdict(), page.toString());
            assertTrue(page.sentence().contains("no Gause form, because"), page.sentence());
          }
        }
      }
    }
  }

  @Test
  void noCertificateInGauseFormIsAcceptedForThem() throws Exception {
    for (String family : FAMILIES.keySet()) {
      Certificate sound = prove(of(family, "beddington(x, y, 1, 1, 0)").model(), Box.EMPTY);
      assertEquals(Verdict.HOLDS, sound.verdict());
      assertTrue(CertificateFile.json(sound).toString().contains("dulac"));
      for (String response : RESPONSES) {
        Certificate forged =
            new Certificate(
                ModelEdits.expanded(of(family, response).model(), List.of()),
                Box.EMPTY,
                sound.goal(),
                sound.verdict(),
                sound.tree());
        assertTrue(Checker.fault(forged, Cancellation.NEVER).isPresent(), response);
      }
    }
  }

  /**
   * Under Beddington's response the coexistence state solves a quadratic, and its trace decides.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.6})
  void beddingtonsVerdictIsThatOfTheTrace(double c) throws Exception {
    // With r = a = h = s = 1, K = 5 and D = 0.4: c y = 1.5 x − 1 and 0.4 y = x (1 − x/5).
    double linear = 0.6 / c - 1;
    double x = 2.5 * (Math.sqrt(linear * linear + 0.32 / c) - linear);
    double y = (1.5 * x - 1) / c;
    double trace = 1 - 0.4 * x - y * (1 + c * y + c * x) / Math.pow(1 + x + c * y, 2);
    assertEquals(c > 0.5, trace < 0);
    Analysis analysis =
        Models.of("gause", "r=1 K=5 s=1 D=0.4 c=" + c, "q=beddington(x, y, 1, 1, c)").proved();
    Equilibrium inner =
        Equilibria.of(analysis).all().stream()
            .filter(Equilibrium::isCoexistence)
            .findFirst()
            .orElseThrow();
    assertArrayEquals(new double[] {x, y}, inner.values(), 1e-9);
    Json json = Json.parse(JsonReport.of("model", analysis).toString());
    assertEquals(trace < 0 ? "stable-coexistence" : "cycle", json.text("regime"));
    assertEquals("proved", json.text("attractors_evidence"));
    Certificate certificate = prove(analysis.model(), Box.EMPTY.with("c", c, 1.001 * c));
    assertEquals(trace < 0 ? Verdict.HOLDS : Verdict.FAILS, certificate.verdict());
    assertEquals(Optional.empty(), Checker.fault(certificate, Cancellation.NEVER));
  }

  /**
   * Where a > r + D, both collapse from starts with enough predators, though coexistence is locally
   * stable.
   */
  @Test
  void theOriginIsNotOverlookedUnderRatioDependence() throws Exception {
    Analysis analysis =
        Models.of("gause", "r=1 K=1 s=0.8 D=0.5", "q=arditi_ginzburg(x, y, 1.7, 1)").proved();
    assertTrue(analysis.field().web().isSingular("x"));
    Json json = Json.parse(JsonReport.of("model", analysis).toString());
    assertEquals(
        Set.of(List.of(), List.of("x", "y")),
        Set.copyOf(json.objects("attractors", each -> each.texts("absent"))));
    assertEquals(
        "undetermined", json.objects("equilibria", each -> each.text("stability")).getFirst());
    assertTrue(
        Models.claims(analysis).stream()
            .noneMatch(
                claim ->
                    claim instanceof Claim.GloballyStable
                        || claim instanceof Claim.Persistent
                        || claim instanceof Claim.Converges));
    assertNotEquals(Verdict.HOLDS, prove(analysis.model(), Box.EMPTY).verdict());
  }

  @Test
  void ownEquationsFindTheirPredator() throws Exception {
    String text =
        "format = 1\nfamily = 'custom'\n[functions]\nf = 'N/(1 + N)'\n[equations]\nP = 'P*(f - 0.4)'\nN = 'N*(1 - N) - P*f'\n";
    for (String name : List.of("hassell_varley", "monod", "beddington")) {
      Response response = CATALOG.find(name).orElseThrow();
      text =
          ModelEdits.withResponse(
              text, Comparison.slot(ModelReader.read(text, CATALOG), ""), response, CATALOG);
      assertTrue(text.contains(name + (response.needsPredator() ? "(N, P, a, " : "(N, a, ")), text);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      gause         ; q = 'x/(1 + y)'|g = 'x - q'           ; cannot use q, which depends on y too
      gause         ; q = 'x'|g = 'x - y'                   ; g is a function of x alone
      chemostat     ; q = 'x/(1 + y)'|p = 'q(S)'            ; cannot use q, which depends on y too
      chemostat     ; q = 'x/(1 + S)'                       ; q is a function of x and y alone
      intratrophic  ; q = 'arditi_ginzburg(x, y, 1, 1)'     ; q is a function of x alone
      gause         ; q = 'beddington(x, 1, 1, 1)'          ; write beddington(x, y, a, h, c)
      """)
  void thePredatorEntersNoOtherFunction(String family, String functions, String advice) {
    String message =
        assertThrows(
                ModelException.class,
                () -> read("family = '" + family + "'|[functions]|" + functions))
            .getMessage();
    assertTrue(message.contains(advice), message);
  }

  @Test
  void thereIsNoOwnCurveToCompareWith() throws Exception {
    Model model = of("gause", RESPONSES.getLast()).model();
    assertTrue(
        assertThrows(
                ModelException.class,
                () -> Comparison.ownCurve(model, Comparison.slot(model, ""), 0, 2))
            .getMessage()
            .contains("depends on y too"));
  }
}
