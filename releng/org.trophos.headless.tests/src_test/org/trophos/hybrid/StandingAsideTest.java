package org.trophos.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.AnalysisType;
import org.trophos.analysis.Box;
import org.trophos.analysis.Contribution;
import org.trophos.analysis.JsonReport;
import org.trophos.analysis.Settings;
import org.trophos.boxproof.BoxProver;
import org.trophos.checker.Certificate;
import org.trophos.checker.Checker;
import org.trophos.checker.Goal;
import org.trophos.document.Evidence;
import org.trophos.document.Json;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.math.Cancellation;
import org.trophos.model.GauseForm;
import org.trophos.model.Model;
import org.trophos.model.hybrid.Smoothed;

/** No analysis in the registry may say of a hybrid model what holds only for its smooth part. */
class StandingAsideTest {
  /**
   * Without what is added to it, every theorem about the plane or about webs has something to say.
   */
  private static final String GAUSE =
      "format = 1|family = 'gause'|[functions]|q = 'monod(x, 1, 1)'|[parameters]|r = 1|K = 2|s = 1|";

  private static final List<String> ADDITIONS =
      List.of(
          "D = '0.4 + 1e-9*sin(t)'",
          "D = '0.4 + 1e-9*t'",
          "D = 'if(x > 100, 0.5, 0.4)'",
          "D = '0.4 + 1e-9*delay(x, 1)'",
          "D = 0.4|[[events]]|every = 50|set = {x = 'x'}",
          "D = 0.4|[[events]]|when = 'x > 100'|set = {x = 1}");

  static List<String> keys() {
    return AnalysisType.all().stream().map(AnalysisType::key).toList();
  }

  private static final List<Analysis> ANALYSES = new ArrayList<>();

  @BeforeAll
  static void read() throws Exception {
    for (String addition : ADDITIONS) {
      ANALYSES.add(new Analysis(Hybrids.model(GAUSE + addition), Cancellation.NEVER).proved());
    }
  }

  @ParameterizedTest
  @MethodSource("keys")
  void noAnalysisClaimsOrProvesAnything(String key) {
    Contribution contribution = AnalysisType.of(key).orElseThrow().contribution();
    for (Analysis analysis : ANALYSES) {
      Settings settings =
          key.equals("proof")
              ? contribution.over(Box.EMPTY.with("K", 1.9, 2), Settings.NONE)
              : Settings.NONE;
      assertEquals(List.of(), contribution.claims(analysis));
      Stream.concat(
              contribution.result(analysis, settings).sheets().stream().map(Sheet::page),
              contribution.pages(analysis).stream())
          .forEach(
              page ->
                  assertTrue(
                      page.evidence() == Evidence.NUMERICAL
                          && (page.verdict() != Verdict.HOLDS || key.equals("routh")),
                      page.toString()));
    }
  }

  @Test
  void theJsonHasItsKeysAndNoProof() {
    for (Analysis analysis : ANALYSES) {
      Json json = Json.parse(JsonReport.of("model", analysis).toString());
      assertFalse(
          json.leaves().values().stream().anyMatch(value -> value.matches("\"?(proved|holds)\"?")));
      Stream.of("dulac", "huang", "harrison")
          .forEach(key -> assertEquals("not-applicable", json.object(key).text("verdict")));
      assertTrue(Double.isNaN(json.object("dulac").object("window").number("lower")));
      Stream.of("equilibria", "cycles", "regime", "attractors", "persistence")
          .forEach(key -> assertTrue(json.has(key), key));
    }
  }

  @Test
  void noCertificateIsMadeOrAccepted() throws Exception {
    Certificate smooth = prove(GAUSE + "D = 0.4", Box.EMPTY);
    assertEquals(Verdict.HOLDS, smooth.verdict());
    for (String addition : ADDITIONS) {
      assertThrows(GauseForm.MissingException.class, () -> prove(GAUSE + addition, Box.EMPTY));
      Certificate forged =
          new Certificate(
              (GAUSE + addition).replace('|', '\n').replace("monod(x, 1, 1)", "x/(1 + x)"),
              Box.EMPTY,
              smooth.goal(),
              smooth.verdict(),
              smooth.tree());
      assertTrue(
          Checker.fault(forged, Cancellation.NEVER).orElseThrow().contains("no theorem allows"));
    }
  }

  /**
   * In each pair just one hypothesis of the smoothing fails. The parameter a is 0, and b is 0.3.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      0.4 + a*b*sin(t)                   ; 0.4 + (a + 1e-300)*b*sin(t)
      0.4 + a*b*sin(t)                   ; 0.4 + a + (0.1 + 0.2 - b)*sin(t)
      if(b > a, 0.4, 0.9)                ; a + if(0.1 + 0.2 > b, 0.4, 0.9)
      0.4 + a + floor(b)                 ; 0.4 + a + floor(10*b) - 3
      0.4 + delay(b, 1) + delay(t, a)*a  ; 0.4 + a + 1e-9*delay(x, b)
      0.4 + a*b*heav(x - 1)              ; 0.4 + b*delay(x, a)
      0.4 + a*b*t                        ; a*b*t
          0.4 + a*sqrt(b + abs(t))           ; 0.4 + a*sqrt(-b - t)
          0.4 + heav(a - b)                  ; 0.4 + a*x*heav(b)
      """)
  void aModelIsSmoothOnlyIfThatIsCertain(String smooth, String not) throws Exception {
    String start = GAUSE + "a = 0|b = 0.3|D = '";
    assertTrue(Smoothed.of(Hybrids.model(start + smooth + "'"), List.of()).isPresent());
    assertTrue(Smoothed.of(Hybrids.model(start + not + "'"), List.of()).isEmpty());
  }

  @Test
  void aParameterThatIsVariedSmoothsNothing() throws Exception {
    String quiet = GAUSE + "a = 0|D = '0.4 + a*sin(t)'";
    assertEquals(Verdict.HOLDS, prove(quiet, Box.EMPTY.with("K", 1.9, 2)).verdict());
    assertThrows(
        GauseForm.MissingException.class, () -> prove(quiet, Box.EMPTY.with("a", 0, 0.01)));
    assertTrue(
        Smoothed.of(Hybrids.model(quiet + "|[[events]]|every = 1|set = {x = 'x'}"), List.of())
            .isEmpty());
  }

  @Test
  void aFormulaMustKeepAFamilysParameterPositiveOverABox() throws Exception {
    Model model = Hybrids.model(GAUSE + "F = 2|D = '(F - 1)/F'");
    assertTrue(Box.EMPTY.with("F", 1.01, 9).objection(model).isEmpty());
    assertTrue(
        Box.EMPTY.with("F", 1, 9).objection(model).orElseThrow().contains("must be positive"));
    assertTrue(Box.EMPTY.with("D", 1, 2).objection(model).orElseThrow().contains("choose F"));
    assertThrows(
        GauseForm.MissingException.class,
        () -> prove(GAUSE + "F = 2|D = 'if(1 > 0, (F - 1)/F, 1)'", Box.EMPTY.with("F", 0.5, 9)));
  }

  private static Certificate prove(String lines, Box box) throws Exception {
    return BoxProver.prove(
        Hybrids.model(lines),
        box,
        new BoxProver.Request(Goal.STABLE, OptionalInt.empty(), 1),
        share -> {},
        Cancellation.NEVER);
  }
}
