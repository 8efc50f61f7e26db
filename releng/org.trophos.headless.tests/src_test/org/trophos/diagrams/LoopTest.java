package org.trophos.diagrams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trophos.diagrams.DiagramTest.assertAt;
import static org.trophos.diagrams.DiagramTest.branches;
import static org.trophos.diagrams.DiagramTest.of;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trophos.dynamics.Systems;
import org.trophos.model.Model;

/** Loops through equilibria, and cycles that one shot cannot follow. */
class LoopTest {
  /** The level H = m attracts. It is a cycle for −1/6 < m < 0, and the saddle's loop at m = 0. */
  private static Model fish(String parameters, String level) {
    return Systems.custom(parameters, "", "x±=y", "y±=x-x^2-y*(y^2/2-x^2/2+x^3/3-(" + level + "))");
  }

  /** On the unit circle, which attracts, θ′ = a − b sin θ. So the fold at a = b lies on it. */
  private static Model circle() {
    return Systems.custom(
        "a=1.5 b=1", "", "x±=x*(1-x^2-y^2)-y*(a-b*y)", "y±=y*(1-x^2-y^2)+x*(a-b*y)");
  }

  private static List<double[]> curve(Diagram diagram, Kind kind) {
    return branches(diagram, kind).stream()
        .flatMap(branch -> branch.points().stream())
        .map(Diagram.Point::parameters)
        .toList();
  }

  @Test
  void aHomoclinicPoint() {
    assertAt(of(fish("a=0.2", "a-0.3"), "a=0.1:0.33"), Kind.HOMOCLINIC, 1e-9, 0.3);
  }

  /** The level H = m attracts, and holds both saddles at m = 1/4. */
  @Test
  void aHeteroclinicPoint() {
    Model model = Systems.custom("m=0.1", "", "x±=y", "y±=-x+x^3-y*(y^2/2+x^2/2-x^4/4-m)");
    Diagram diagram = of(model, "m=-0.1:0.3");
    assertAt(diagram, Kind.HETEROCLINIC, 1e-8, 0.25);
    assertArrayEquals(
        new double[] {-1, -Math.sqrt(0.5)}, diagram.specials().getLast().point().min(), 1e-6);
  }

  /** The saddle has only just left the predator-free state, which the loop therefore skirts. */
  @Test
  void anEquilibriumBesideTheSaddleIsNoPartOfItsLoop() {
    Model model =
        Systems.custom(
            "K=7",
            "",
            "S=0.189*(K+0.189/0.369-S)-0.369*S*x",
            "x=x*(0.369*S-0.189)-y*2*x/(0.83+x+1.19*x^2)",
            "y=y*(2*x/(0.83+x+1.19*x^2)-0.189)");
    assertEquals(
        List.of(Kind.HOMOCLINIC),
        of(model, "K=7.01:18.7").specials().stream()
            .map(Diagram.Special::kind)
            .filter(Kind::isConnection)
            .toList());
  }

  @Test
  void aFoldOnACycleIsListedBesideItsFold() {
    Diagram diagram = of(circle(), "a=0.5:2");
    assertAt(diagram, Kind.FOLD, 1e-10, 1);
    assertAt(diagram, Kind.SADDLE_NODE_ON_CYCLE, 1e-10, 1);
    branches(diagram, Kind.CYCLE).getFirst().points().stream()
        .filter(point -> point.parameters()[0] > 1.0001)
        .forEach(
            point ->
                assertEquals(
                    2 * Math.PI / Math.sqrt(Math.pow(point.parameters()[0], 2) - 1),
                    point.period(),
                    1e-3 * point.period()));
  }

  @Test
  void aCurveOfHomoclinicLoops() {
    Diagram diagram = of(fish("a=0.2 b=0.5", "a-b^2"), "a=0.1:0.4", "b=0.35:0.6");
    List<double[]> curve = curve(diagram, Kind.HOMOCLINIC);
    assertEquals(1, branches(diagram, Kind.HOMOCLINIC).size());
    curve.forEach(point -> assertEquals(point[1] * point[1], point[0], 1e-7));
    assertEquals(0.25, Math.abs(curve.getFirst()[1] - curve.getLast()[1]), 1e-9);
  }

  @Test
  void aCurveOfFoldsOnACycle() {
    List<double[]> curve = curve(of(circle(), "a=0.5:2", "b=0.8:1.4"), Kind.SADDLE_NODE_ON_CYCLE);
    curve.forEach(point -> assertEquals(point[1], point[0], 1e-8));
    assertEquals(0.6, Math.abs(curve.getFirst()[1] - curve.getLast()[1]), 1e-9);
  }

  /** Kuznetsov 2004, section 8.4: beside the point, b = −6c²/25. */
  @Test
  void loopsLeaveABogdanovTakensPoint() {
    Diagram diagram =
        of(Systems.custom("b=0 c=0", "", "x±=y", "y±=b+c*x+x^2-x*y"), "b=-0.02:0.05", "c=-0.2:0.3");
    List<double[]> curve = curve(diagram, Kind.HOMOCLINIC);
    curve.forEach(
        point ->
            assertEquals(
                -0.24 * point[1] * point[1],
                point[0],
                0.1 * Math.pow(Math.abs(point[1]), 3) + 1e-7));
    assertEquals(0.2, Math.abs(curve.getFirst()[1] - curve.getLast()[1]), 1e-8);
  }

  /** Zvonkin and Shubin 1984: van der Pol's canards are at a = 1 − ε/8 − 3ε²/32 − 173ε³/1024. */
  @Test
  void aCanardExplosionIsFollowedThrough() {
    Diagram diagram = of(Systems.custom("a=0.9", "", "x±=y+x-x^3/3", "y±=0.01*(a-x)"), "a=0.9:1.1");
    List<Diagram.Branch> cycles = branches(diagram, Kind.CYCLE);
    assertEquals(List.of(), diagram.warnings());
    assertEquals(1, cycles.size());
    List<Diagram.Point> canards =
        cycles.getFirst().points().stream()
            .filter(point -> point.min()[0] < 0 && point.min()[0] > -1.9)
            .toList();
    assertTrue(canards.size() > 5);
    double[] errors =
        canards.stream()
            .mapToDouble(
                point -> Math.abs(1 - 0.01 / 8 - 3e-4 / 32 - 173e-6 / 1024 - point.parameters()[0]))
            .sorted()
            .toArray();
    // Points between bifurcations are promised to 10⁻⁵ of the range, and most are far better.
    assertTrue(
        errors[errors.length - 1] < 2e-6 && errors[errors.length / 2] < 2e-8,
        Arrays.toString(errors));
  }
}
