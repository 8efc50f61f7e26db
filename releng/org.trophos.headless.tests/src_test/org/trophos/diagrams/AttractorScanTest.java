package org.trophos.diagrams;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trophos.analysis.Box;
import org.trophos.conclusion.Attractor;
import org.trophos.diagrams.report.DiagramData;
import org.trophos.diagrams.report.DiagramFigure;
import org.trophos.diagrams.report.DiagramReport;
import org.trophos.diagrams.report.DiagramSettings;
import org.trophos.document.Json;
import org.trophos.dynamics.Systems;
import org.trophos.math.Cancellation;
import org.trophos.model.Model;

/** The attractors of a diagram that are on no branch. */
class AttractorScanTest {
  private static final Model LORENZ =
      Systems.custom("r=28", "x=1 y=1 z=20", "x±=10*(y - x)", "y±=x*(r - z) - y", "z=x*y - 8/3*z");

  /** Two circles that turn at unrelated rates, with the radii 1 and √m. */
  private static final Model TWO_CIRCLES =
      Systems.custom(
          "m=0.5",
          "x=0.5 y=0.1 u=0.3 v=0.1",
          "x±=x*(1 - x^2 - y^2) - y",
          "y±=y*(1 - x^2 - y^2) + x",
          "u±=u*(m - u^2 - v^2) - 1.618034*v",
          "v±=v*(m - u^2 - v^2) + 1.618034*u");

  /** A diagram with no branches, in which the whole range is sampled. */
  private static Diagram bare(Model model, String name, double lower, double upper) {
    return new Diagram(
        model,
        List.of(new Sweep(name, lower, upper)),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        true);
  }

  /** Sprott (2003) has 0.9056 at r = 28, and the peaks of z in Lorenz (1963) lie from 30 to 48. */
  @Test
  void lorenzHasHisExponentAndPeaks() {
    List<Stretch> stretches = bare(LORENZ, "r", 26, 28).sampled(Cancellation.NEVER).stretches();
    assertEquals(List.of(Attractor.Kind.CHAOS), stretches.stream().map(Stretch::kind).toList());
    Stretch.Sample last = stretches.getFirst().samples().getLast();
    assertEquals(28, last.value());
    assertEquals(0.9056, last.exponent(), 0.06);
    DoubleSummaryStatistics peaks = Arrays.stream(last.peaks().get(2)).summaryStatistics();
    assertTrue(peaks.getMin() > 29 && peaks.getMax() < 48.5 && peaks.getMax() - peaks.getMin() > 8);
  }

  /** The equilibria are stable up to 24.74, and chaos attracts from 24.06 (Sparrow 1982). */
  @Test
  void chaosIsFollowedBesideAStableBranch() {
    Diagram diagram =
        Diagram.of(LORENZ, Box.EMPTY.with("r", 15, 26), partial -> {}, Cancellation.NEVER);
    assertTrue(diagram.stretches().getFirst().from() > 22);
    assertEquals(Attractor.Kind.CHAOS, diagram.stretches().getLast().kind());
    assertTrue(diagram.stretches().getLast().from() < 24.2);
    assertFalse(diagram.warnings().contains(OneParameter.IRREGULAR));
    assertTrue(DiagramReport.page(diagram).sentence().contains("There is chaos"));
  }

  @Test
  void aTorusIsNotChaos() {
    Diagram diagram = bare(TWO_CIRCLES, "m", 0.2, 1).sampled(Cancellation.NEVER);
    assertEquals(
        List.of(Attractor.Kind.TORUS), diagram.stretches().stream().map(Stretch::kind).toList());
    for (Stretch.Sample sample : diagram.stretches().getFirst().samples()) {
      assertEquals(1, sample.peaks().get(0)[0], 1e-5);
      assertEquals(Math.sqrt(sample.value()), sample.peaks().get(2)[0], 1e-5);
    }
    assertTrue(
        new DiagramFigure(diagram, DiagramSettings.USUAL)
            .figure(diagram.model(), List.of()).layers().stream()
                .anyMatch(layer -> layer.label().equals("peaks of a torus")));
    Json stored = new DiagramData(diagram).addTo(new Json());
    assertTrue(stored.toString().contains("\"kind\":\"torus\""), "the JSON names it");
  }

  /** Beyond α + β = 2 orbits tend to a loop of saddles (May and Leonard 1975). */
  @Test
  void aHeteroclinicLoopIsNotChaos() {
    assertEquals(
        List.of(),
        bare(Systems.example("textbook/may-leonard"), "beta", 1.201, 1.3)
            .sampled(Cancellation.NEVER)
            .stretches());
  }

  /** Ueda's oscillator has the exponent 0.1034 at a damping of 0.05 and B = 7.5 (Sprott 2003). */
  @Test
  void forcedChaosIsNamedToo() {
    Model ueda = Systems.custom("B=7.5", "x=2.5 y=0.1", "x±=y", "y±=-x^3 - 0.05*y + B*sin(t)");
    List<Stretch.Sample> chaotic =
        bare(ueda, "B", 7.49, 7.5).sampled(Cancellation.NEVER).stretches().stream()
            .filter(stretch -> stretch.kind() == Attractor.Kind.CHAOS)
            .flatMap(stretch -> stretch.measured().stream())
            .toList();
    assertEquals(
        0.1034,
        chaotic.stream().mapToDouble(Stretch.Sample::exponent).average().orElseThrow(),
        0.015);
  }

  @Test
  void aStoppedScanLeavesTheDiagramIncomplete() {
    Diagram diagram = bare(LORENZ, "r", 26, 28).sampled(() -> true);
    assertFalse(diagram.complete());
    assertEquals(List.of(), diagram.stretches());
  }
}
