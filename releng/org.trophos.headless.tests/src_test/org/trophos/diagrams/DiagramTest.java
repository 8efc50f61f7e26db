package org.trophos.diagrams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.analysis.Box;
import org.trophos.diagrams.continuation.End;
import org.trophos.dynamics.Regime;
import org.trophos.dynamics.Systems;
import org.trophos.math.Cancellation;
import org.trophos.model.Model;

class DiagramTest {
  private static final String SEO = "seo-2015/example2.1-two-cycles";
  private static final String EASTMAN = "eastman-2017/fig4.1-arctan";

  /** Each range is as in "D=0.05:1.3". */
  static Diagram of(Model model, String... ranges) {
    Box box = Box.EMPTY;
    for (String range : ranges) {
      String[] parts = range.split("[=:]");
      box = box.with(parts[0], Double.parseDouble(parts[1]), Double.parseDouble(parts[2]));
    }
    return Diagram.of(model, box, partial -> {}, Cancellation.NEVER);
  }

  private static List<Diagram.Special> points(Diagram diagram, Kind kind) {
    return diagram.specials().stream().filter(special -> special.kind() == kind).toList();
  }

  static List<Diagram.Branch> branches(Diagram diagram, Kind kind) {
    return diagram.branches().stream().filter(branch -> branch.kind() == kind).toList();
  }

  /** All the parameters of all the points of a kind. */
  static void assertAt(Diagram diagram, Kind kind, double tolerance, double... expected) {
    assertArrayEquals(
        expected,
        points(diagram, kind).stream()
            .flatMapToDouble(special -> Arrays.stream(special.point().parameters()))
            .toArray(),
        tolerance);
  }

  @Test
  void seosTable1() {
    Diagram diagram = of(Systems.example(SEO), "D=0.05:1.3");
    assertAt(diagram, Kind.CYCLE_FOLD, 1e-10, 0.3377885260);
    assertAt(diagram, Kind.HOPF, 1e-10, 0.4263903287, 0.9854846710);
    List<Diagram.Special> hopf = points(diagram, Kind.HOPF);
    assertArrayEquals(
        new double[] {4.776138102, -8.312108485},
        hopf.stream().mapToDouble(Diagram.Special::omega).toArray(),
        1e-7);
    assertTrue(hopf.getFirst().lyapunov() > 0 && hopf.getLast().lyapunov() < 0);
    List<Diagram.Branch> cycles = branches(diagram, Kind.CYCLE);
    assertEquals(List.of(false, true), cycles.stream().map(Diagram.Branch::stable).toList());
    assertEquals(cycles.getFirst().points().getLast(), cycles.getLast().points().getFirst());
    assertEquals(Optional.of(Kind.HOPF), cycles.getLast().end().at());
  }

  @Test
  void bolgersFigure2() {
    Diagram diagram = of(Systems.example("bolger-2020/fig2-washout"), "S0=0.1:10");
    assertAt(diagram, Kind.BRANCH, 1e-12, 1.3788 / 2, 1.3788 / 2 + 0.5 * 1.3788 / (2 - 1.3788));
    assertAt(diagram, Kind.HOPF, 1e-7, 6.0003908);
  }

  @Test
  void eastmansFigure41KeepsItsPeriodToTheEnd() {
    Diagram diagram = of(Systems.example(EASTMAN), "S0=0.1:40");
    assertEquals(1, points(diagram, Kind.CYCLE_FOLD).size());
    Diagram.Point last = branches(diagram, Kind.CYCLE).getLast().points().getLast();
    assertEquals(40, last.parameters()[0]);
    assertEquals(4.742266198, last.period(), 2e-9);
  }

  @ParameterizedTest
  @CsvSource({"0.2,8.2173131075", "0.05,8.1508808004"})
  void eastmansFoldCurveRunsFromTheBautinPointToTheEdge(double edge, double inflow) {
    Diagram diagram = of(Systems.example(EASTMAN), "S0=1:12", "D=" + edge + ":1.9");
    assertAt(diagram, Kind.BAUTIN, 1e-9, 7.589114013, 0.6359310782);
    List<Diagram.Branch> folds = branches(diagram, Kind.CYCLE_FOLD);
    assertEquals(1, folds.size());
    assertEquals(Optional.of(Kind.BAUTIN), folds.getFirst().start().at());
    assertArrayEquals(
        new double[] {inflow, edge}, folds.getFirst().points().getLast().parameters(), 1e-8);
    assertEquals(
        Set.of(1, -1),
        branches(diagram, Kind.HOPF).stream()
            .map(Diagram.Branch::criticality)
            .collect(Collectors.toSet()));
    assertEquals(
        EnumSet.range(Regime.WASHOUT, Regime.BISTABLE),
        diagram.regions().stream().map(Regions.Region::regime).collect(Collectors.toSet()));
  }

  @Test
  void eastmansFigure44() {
    assertAt(
        of(Systems.example("eastman-2017/fig4.4-tanh"), "S0=0.1:12", "D=0.05:1.9"),
        Kind.BAUTIN,
        1e-9,
        6.137414358,
        1.145504423);
  }

  @Test
  void ranasHopfPointIsAtR1() {
    assertAt(
        of(Systems.example("rana-2015/fig3a-hopf"), "A=0.001:0.1"),
        Kind.HOPF,
        2e-10,
        2 * 0.0094589601);
  }

  @Test
  void theIntratrophicHopfPoint() {
    Diagram diagram = of(Systems.example("salleh-2018/cycle"), "m2=0.5:4");
    assertAt(diagram, Kind.HOPF, 1e-9, 1.731273886);
    assertEquals(1.302114526, points(diagram, Kind.HOPF).getFirst().frequency(), 1e-9);
  }

  /**
   * The value is from SciPy: DOP853 with the variational equations, and Brent's method on the
   * multiplier.
   */
  @Test
  void aFoodChainDoublesItsPeriod() {
    Diagram diagram = of(Systems.example("own-equations/food-chain"), "b1=2:2.35");
    assertAt(diagram, Kind.PERIOD_DOUBLING, 1e-8, 2.2908832198);
    assertTrue(
        branches(diagram, Kind.CYCLE).stream()
            .anyMatch(
                branch ->
                    branch.stable()
                        && branch.start().at().equals(Optional.of(Kind.PERIOD_DOUBLING))
                        && branch.points().getLast().period() > 120));
  }

  @Test
  void aTorusIsBornWhereASecondOscillatorWakes() {
    Model model =
        Systems.custom(
            "m=0",
            "",
            "u±=u*(m-x^2/2-y^2/2)-1.3*v-u^3",
            "v±=v*(m-x^2/2-y^2/2)+1.3*u",
            "x±=x*(1-x^2-y^2)-y",
            "y±=y*(1-x^2-y^2)+x");
    assertAt(of(model, "m=0.2:0.9"), Kind.TORUS, 1e-8, 0.5);
  }

  @Test
  void twoHopfPointsThatAllButCoincide() {
    Diagram diagram = of(Systems.polar("p=0", "1e-10-(p-0.3)^2-R"), "p=-1:1");
    assertAt(diagram, Kind.HOPF, 1e-8, 0.3 - 1e-5, 0.3 + 1e-5);
  }

  @Test
  void cyclesThatNoHopfPointLeadsTo() {
    assertEquals(2, branches(of(Systems.example(SEO), "D=0.35:0.42"), Kind.CYCLE).size());
  }

  @Test
  void anIsolaCloses() {
    Diagram diagram = of(Systems.custom("p=0", "", "x±=1-x^2-p^2"), "p=-2:2");
    assertAt(diagram, Kind.FOLD, 1e-12, -1, 1);
    assertEquals(2, diagram.branches().size());
  }

  @Test
  void aBranchThatDiesSaysWhereAndWhy() {
    Diagram.Branch branch =
        of(Systems.custom("p=1", "", "x=p-sqrt(x)"), "p=-1:1").branches().getFirst();
    assertEquals(
        Set.of(End.AXIS, End.EDGE), Set.of(branch.start().reason(), branch.end().reason()));
    assertEquals(
        0,
        branch.points().stream().mapToDouble(point -> point.parameters()[0]).min().orElseThrow(),
        1e-8);
  }

  @Test
  void aHopfCurveEndsAtItsBogdanovTakensPoint() {
    Diagram diagram =
        of(Systems.custom("b=0 c=0", "", "x±=y", "y±=b+c*x+x^2-x*y"), "b=-0.1:1", "c=-2:2");
    assertAt(diagram, Kind.BOGDANOV_TAKENS, 1e-9, 0, 0);
    List<Diagram.Point> curve =
        branches(diagram, Kind.HOPF).stream().flatMap(branch -> branch.points().stream()).toList();
    assertTrue(
        curve.size() > 10
            && curve.stream()
                .allMatch(
                    point ->
                        Math.abs(point.parameters()[0]) < 1e-10 && point.parameters()[1] < 1e-9));
  }

  @Test
  void theBudwormCusp() {
    assertAt(
        of(Systems.custom("r=0.5 K=8", "", "x=r*x*(1-x/K)-x^2/(1+x^2)"), "r=0.2:0.8", "K=2:20"),
        Kind.CUSP,
        1e-9,
        3 * Math.sqrt(3) / 8,
        3 * Math.sqrt(3));
  }

  @Test
  void aCycleEndsInALoopOfSaddles() {
    assertEquals(
        Optional.of(Kind.HETEROCLINIC),
        branches(of(Systems.example("own-equations/allee-effect"), "d=0.1:1.1"), Kind.CYCLE)
            .getFirst()
            .end()
            .at());
  }

  @Test
  void unitsChangeNothing() {
    Diagram diagram =
        of(
            Systems.custom(
                "K=1e9", "", "x=1e-4*x*(1-x/K)-3e4*y*x/(1e9+x)", "y=1e-4*y*(x/(1e9+x)-0.5)"),
            "K=1e6:1e10");
    assertAt(diagram, Kind.BRANCH, 1, 1e9);
    assertAt(diagram, Kind.HOPF, 1, 3e9);
    assertEquals(End.EDGE, branches(diagram, Kind.CYCLE).getFirst().end().reason());
  }

  @Test
  void aStoppedDiagramKeepsWhatWasFound() {
    List<Diagram> partial = new ArrayList<>();
    Diagram diagram =
        Diagram.of(
            Systems.example(SEO),
            Box.EMPTY.with("D", 0.05, 1.3),
            partial::add,
            () -> partial.size() >= 3);
    assertFalse(diagram.complete());
    assertEquals(2, points(diagram, Kind.HOPF).size());
  }

  /** Each has the one transcritical point, where a rate of invasion is zero in closed form. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      h=0.1:0.9 | x=1.5*x*(1 - x/2) - ivlev(x, h, 3)                                  | 0.5
      h=0:6     | x=0.8*x*(1 - x/h) - x*y/(2 + x);y=y*(0.9*x/(2 + x) - 0.3)           | 1
      h=0:2     | J=h*A - 0.7*J;A=0.5*J - 0.3*A - A^2                                 | 0.42
      h=0:1     | S=0.2*I - h*S*I;I=h*S*I - 0.2*I                                     | 0.2
      """)
  void invasionsOfOwnEquations(String range, String equations, double threshold) {
    assertAt(
        of(Systems.custom("h=0.7", "", equations.split(";")), range), Kind.BRANCH, 1e-9, threshold);
  }

  /**
   * SciPy gives the stages a Floquet multiplier of 1 at d = 0.75834261, and the equilibrium's is
   * 125/108.
   */
  @Test
  void stagesInvadeACycle() {
    Model model =
        Systems.custom(
            "d=1", "", "x=x*(1-x/4)-x*y/(1+x)", "y=y*(x/(1+x)-0.4-A)", "J=y*A-0.6*J", "A=J/2-d*A");
    assertAt(of(model, "d=0.7:1.2"), Kind.BRANCH, 1e-7, 0.75834261, 125 / 108.0);
  }

  /** At θ = 0 the prey neither grows nor declines; and mortality yⁿ only jumps at n = 1. */
  @Test
  void exponentsMakeNoFalsePoints() {
    assertAt(
        of(Systems.custom("n=1", "", "x=x*(1-(x/3)^n)-x*y/(1+x)", "y=y*(x/(1+x)-0.4)"), "n=0:0.5"),
        Kind.BRANCH,
        0);
    assertAt(
        of(Systems.custom("n=1", "", "x=x*(1-x-y)", "y=x*y-y^n/2"), "n=0.5:2"), Kind.BRANCH, 0);
  }

  /** Rosenzweig and MacArthur's model in logarithms is stable for 1 &lt; k &lt; 4. */
  @Test
  void aBranchFromMinusInfinityKeepsItsStability() {
    Model model =
        Systems.custom(
            "k=2", "", "u±=0.8*(1-exp(u)/k)-exp(w)/(2+exp(u))", "w±=0.9*exp(u)/(2+exp(u))-0.3");
    Diagram diagram = of(model, "k=0.5:6");
    assertAt(diagram, Kind.HOPF, 1e-9, 4);
    assertEquals(
        List.of(true, false),
        branches(diagram, Kind.EQUILIBRIUM).stream().map(Diagram.Branch::stable).toList());
  }

  /** Bolger et al. 2020 have no Bautin point, and the chemostat is degenerate at D = 0. */
  @Test
  void aFamilysRangeMayStartAtZero() {
    Model model = Systems.example("bolger-2020/fig4b-stable");
    assertEquals(Optional.empty(), Diagram.objection(model, Box.EMPTY.with("S0", 0, 10)));
    assertAt(of(model, "S0=0:10"), Kind.HOPF, 1e-7, 6.0003908);
    assertEquals(
        List.of(-1),
        branches(of(model, "S0=0:12", "D=0:2"), Kind.HOPF).stream()
            .map(Diagram.Branch::criticality)
            .toList());
  }
}
