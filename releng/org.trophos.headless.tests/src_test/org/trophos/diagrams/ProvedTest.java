package org.trophos.diagrams;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.trophos.analysis.Box;
import org.trophos.diagrams.report.ProvedReport;
import org.trophos.dynamics.Systems;
import org.trophos.math.Cancellation;
import org.trophos.math.interval.Interval;
import org.trophos.model.FreeTotals;
import org.trophos.model.Model;

/** The parts of a diagram that are proved. */
class ProvedTest {
  /**
   * The predator breaks even at x = 1, so it invades at K = 1. Coexistence is globally stable up to
   * the Hopf point at K = 3 (Hsu, Hubbell and Waltman 1978), and then has one cycle (Cheng 1981).
   */
  @Test
  void enrichmentIsProvedOnEachSideOfItsBifurcations() {
    List<Proved> proved =
        Proved.within(
            Systems.example("textbook/rosenzweig-macarthur"),
            Box.EMPTY.with("K", 0, 6),
            Cancellation.NEVER);
    assertEquals(
        List.of(Proved.Finding.NO_COEXISTENCE, Proved.Finding.STABLE, Proved.Finding.LONG_RUN),
        proved.stream().map(Proved::finding).toList());
    double[] borders = {0, 1, 3, 6};
    for (int k = 0; k < proved.size(); k++) {
      Interval range = proved.get(k).range();
      assertTrue(range.lower() > borders[k] && range.lower() < borders[k] + 0.05, range.toString());
      assertTrue(
          range.upper() <= borders[k + 1] && range.upper() > borders[k + 1] - 0.05,
          range.toString());
    }
    assertEquals(OptionalInt.of(1), proved.getLast().cycles());
    assertEquals(OptionalInt.of(1), proved.getLast().attractors());
  }

  /** The infection persists only where b(S + I) > g, so on a lower level the claim is false. */
  @Test
  void aClaimNamesTheLevelOfAConservedTotal() {
    Model model = Systems.custom("b=0.5 g=0.2", "S=1.5 I=0.5", "S=g*I - b*S*I", "I=b*S*I - g*I");
    String level = "S + I is conserved, and only solutions on which it is 2 are meant.";
    Box line = Box.EMPTY.with("b", 0.3, 0.6);
    List<Proved> proved = Proved.within(model, line, Cancellation.NEVER);
    assertEquals(List.of(level), proved.stream().map(Proved::levels).toList());
    String page =
        ProvedReport.page(Diagram.of(model, line, partial -> {}, Cancellation.NEVER), proved)
            .toString();
    assertTrue(page.contains("coexistence is globally stable. " + level), page);
  }

  /** What holds on the level of the start is false on the others: the threshold is at 0.4. */
  @Test
  void nothingIsProvedAlongATotal() {
    Model model = Systems.custom("b=0.5 g=0.2", "S=0.9 I=0.1", "S=g*I - b*S*I", "I=b*S*I - g*I");
    Box box = Box.EMPTY.with("total", 0.1, 2);
    assertEquals(List.of(), Proved.within(model, box, Cancellation.NEVER));
    assertEquals(List.of(), Proved.within(FreeTotals.of(model), box, Cancellation.NEVER));
  }
}
