package org.trophos.hybrid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trophos.hybrid.Hybrids.assertNear;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.analysis.Box;
import org.trophos.diagrams.Diagram;
import org.trophos.diagrams.Kind;
import org.trophos.math.Cancellation;

class HybridDiagramTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x = 'x*(1 + 0.8*sin(2*pi*t) - p - x)'                       ; 0.2 ; 1.7 ; BRANCH ; 1
      x = 'x*(1 - x)'|[[events]]|every = 'p'|set = {x = '0.1*x'}  ; 1   ; 5   ; BRANCH ; 2.302585092994046
      x = 'x*(1 - delay(x, p))'                                   ; 0   ; 3   ; HOPF   ; 1.5707963267948966
      x = '2*exp(-p)*delay(x, p) - x - x^2'                       ; 0.1 ; 1   ; BRANCH ; 0.6931471805599453
      """)
  void theOnlySpecialPointIsWhereItsFormulaSays(
      String lines, double lower, double upper, Kind kind, double value) throws Exception {
    Diagram diagram = diagram(lines + "|[parameters]|p = 0.5", "p", lower, upper);
    assertEquals(List.of(kind), diagram.specials().stream().map(Diagram.Special::kind).toList());
    assertNear(value, diagram.specials().getFirst().point().parameters()[0], 1e-7);
  }

  /** Ricker's map doubles at 2 and 2.526468 (May 1975), and x ↦ x² + p has its fold at 1/4. */
  @Test
  void pulsesThatMakeAMapHaveItsBifurcations() throws Exception {
    Diagram ricker =
        diagram(
            "x = '0'|[parameters]|p = 1|[[events]]|every = 1|set = {x = 'x*exp(p*(1 - x))'}",
            "p",
            1.5,
            2.6);
    assertArrayEquals(
        new double[] {2, 2.526468},
        ricker.specials().stream()
            .mapToDouble(special -> special.point().parameters()[0])
            .toArray(),
        1e-6);
    assertEquals(
        List.of(2.0),
        ricker.branches().stream()
            .filter(
                branch ->
                    branch.stable() && branch.end().at().isPresent() && branch.kind() == Kind.CYCLE)
            .map(branch -> branch.points().getLast().period())
            .toList());
    Diagram fold =
        diagram(
            "x = '0'|[parameters]|p = 0.1|[initial]|x = 0.1|[[events]]|every = 1|set = {x = 'x^2 + p'}",
            "p",
            0.05,
            0.4);
    assertNear(0.25, fold.specials().getFirst().point().parameters()[0], 1e-7);
  }

  /** From the variational equations, integrated by SciPy. */
  @Test
  void seasonsDoubleThePeriod() throws Exception {
    Diagram diagram = diagram(OutlookTest.SEASONS + "b0 = 0.4|eps = 0", "eps", 0, 0.4);
    assertEquals(
        List.of(Kind.CYCLE_FOLD, Kind.PERIOD_DOUBLING),
        diagram.specials().stream().map(Diagram.Special::kind).toList());
    assertNear(0.3055940005, diagram.specials().getLast().point().parameters()[0], 1e-7);
  }

  @Test
  void cyclesOfADelayEquationStartAtTheHopfPoint() throws Exception {
    Diagram.Branch cycles =
        diagram("x = 'x*(1 - delay(x, p))'|[parameters]|p = 1", "p", 1, 2).branches().getLast();
    assertEquals(Optional.of(Kind.HOPF), cycles.start().at());
    assertNear(2 * Math.PI, cycles.points().getFirst().period(), 1e-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x = 'p - if(x > 1, 3, 0)'               ; forced periodically
      x = 'x*(2 + sin(t) + sin(p*t) - x)'     ; common multiple
      x = 'x*(1 - delay(x, 1.5 - p))'         ; negative
      """)
  void whatHasNoDiagramIsToldWhy(String lines, String reason) throws Exception {
    assertTrue(
        Diagram.objection(Hybrids.model(lines + "|[parameters]|p = 1"), Box.EMPTY.with("p", 1, 2))
            .orElseThrow()
            .contains(reason));
  }

  private static Diagram diagram(String lines, String name, double lower, double upper)
      throws Exception {
    Diagram diagram =
        Diagram.of(
            Hybrids.model(lines),
            Box.EMPTY.with(name, lower, upper),
            partial -> {},
            Cancellation.NEVER);
    assertTrue(diagram.complete(), diagram.warnings().toString());
    return diagram;
  }
}
