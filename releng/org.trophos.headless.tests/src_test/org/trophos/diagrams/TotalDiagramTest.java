package org.trophos.diagrams;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trophos.analysis.Box;
import org.trophos.dynamics.Systems;
import org.trophos.math.Cancellation;
import org.trophos.model.FreeTotals;
import org.trophos.model.Model;

/** Diagrams whose parameter is a conserved total. */
class TotalDiagramTest {
  private static Model epidemic(String rate) {
    return Systems.custom(
        rate + "=0.5 g=0.2 w=0.1",
        "S=0.9 I=0.1 R=0",
        "S=w*R - " + rate + "*S*I",
        "I=" + rate + "*S*I - g*I",
        "R=g*I - w*R");
  }

  private static Diagram over(Model model, String name, double lower, double upper) {
    Box box = Box.EMPTY.with(name, lower, upper);
    assertEquals(Optional.empty(), Diagram.objection(model, box));
    return Diagram.of(model, box, partial -> {}, Cancellation.NEVER);
  }

  /** The disease invades at N = g/b, and beyond that I = (N − g/b) w / (w + g). */
  @Test
  void anEpidemicHasItsThreshold() {
    Diagram diagram = over(epidemic("b"), "total", 0.1, 2);
    assertEquals(1, diagram.specials().size());
    assertEquals(0.4, diagram.specials().getFirst().point().parameters()[0], 1e-9);
    List<Diagram.Point> endemic =
        diagram.branches().stream()
            .filter(branch -> branch.stable() && branch.absent().isEmpty())
            .flatMap(branch -> branch.points().stream())
            .toList();
    assertFalse(endemic.isEmpty());
    for (Diagram.Point point : endemic) {
      assertEquals((point.parameters()[0] - 0.4) / 3, point.state()[1], 1e-8);
      assertEquals(point.parameters()[0], Arrays.stream(point.state()).sum(), 1e-9);
    }
    assertEquals(1, Diagram.place(epidemic("b"), diagram.sweeps().getFirst()), 1e-15);
  }

  /** P invades at m Ks / (Vm − m). The Hopf point is from the trace of the Jacobian, by SciPy. */
  @Test
  void planktonBloomsAsNitrogenIsAdded() {
    Diagram diagram = over(Systems.example("textbook/npz"), "total", 0, 6);
    assertEquals(0.1 / 1.9, diagram.specials().getFirst().point().parameters()[0], 1e-9);
    assertEquals(Kind.HOPF, diagram.specials().getLast().kind());
    assertEquals(2.004741880, diagram.specials().getLast().point().parameters()[0], 1e-7);
  }

  @Test
  void aParameterCalledTotalKeepsItsName() {
    Model model = epidemic("total");
    assertEquals(
        0.2, over(model, "total", 0.1, 2).specials().getFirst().point().parameters()[0], 1e-9);
    String name = List.copyOf(FreeTotals.named(model).keySet()).getFirst();
    assertTrue(name.startsWith("total_"));
    assertEquals(
        0.4, over(model, name, 0.1, 2).specials().getFirst().point().parameters()[0], 1e-9);
  }

  @Test
  void aNegativeTotalIsRefused() {
    assertTrue(
        Diagram.objection(epidemic("b"), Box.EMPTY.with("total", -1, 2))
            .orElseThrow()
            .contains("cannot be negative"));
  }

  @Test
  void aTotalIsSetThroughTheStart() {
    for (double wanted : new double[] {3, 0.05}) {
      Map<String, Double> start = new HashMap<>(epidemic("b").start());
      start.putAll(FreeTotals.start(epidemic("b"), Map.of("total", wanted)).orElseThrow());
      assertEquals(wanted, start.values().stream().mapToDouble(value -> value).sum(), 1e-12);
      assertTrue(start.values().stream().allMatch(value -> value >= 0));
    }
  }
}
