package org.trophos.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.math.Estimate;
import org.trophos.math.compile.Kernel;
import org.trophos.model.Model;
import org.trophos.model.VectorField;
import org.trophos.model.response.ResponseCatalog;

class OdeTest {
  private static Model read(String text) throws ModelException {
    return ModelReader.read(text, ResponseCatalog.EMPTY);
  }

  private static double[] rates(Model model, double... state) {
    VectorField field = model.vectorField();
    double[] rates = new double[state.length];
    Kernel.of(field.variables(), List.of(), field.rates()).run(state, rates);
    return rates;
  }

  @Test
  void xppautsSpellingsAreRead() throws Exception {
    Model model =
        read(
            """
        # A title
        dX/dt = G(x) - eaten*\\
           Y
        y' = y*(EATEN - d)
        eaten = a*x/(b + x)
        g(u) = u*(1 - u/K)
        param A=2, b = 1
        p k=4
        number d=.5
        init x=1 y=2
        aux total=x+y
        @ total=200, meth=cvode
        done
        this is ignored
        """);
    assertEquals("A title", model.title());
    assertArrayEquals(new double[] {0.75 - 2, 1}, rates(model, 1, 2), 1e-15);
    assertEquals(Map.of("X", 1.0, "y", 2.0), model.initial());
  }

  @Test
  void powersGroupToTheLeft() throws Exception {
    assertEquals(64, rates(read("x'=x^3^2\ndone"), 2)[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y(t+1)=y/2|a map",
        "y(t)=1+int{y}|an integral equation",
        "wiener w|noise",
        "y'=ran(1)|noise",
        "0=x-1|an algebraic equation"
      })
  void whatIsNoDifferentialEquationIsRefusedWithItsLine(String line, String reason) {
    Problem problem =
        assertThrows(ModelException.class, () -> read("x'=-x\n" + line + "\ndone"))
            .problems()
            .getFirst();
    assertEquals(2, problem.line());
    assertTrue(problem.message().contains(reason), problem.message());
  }

  @Test
  void anExportKeepsTheEquationsThoughNamesDifferOnlyInCase() throws Exception {
    Model model =
        read(
            """
        format = 1
        family = "custom"
        [parameters]
        d = 0.25
        D = 3
        "γ" = 2
        [equations]
        x = "D*x^3^0.5 - d*t"
        t = "-γ^2*x"
        """);
    assertArrayEquals(
        new double[] {3 * Math.pow(2, Math.sqrt(3)) - 1, -8},
        rates(read(OdeExport.of(model, new double[] {1, 1})), 2, 4),
        1e-13);
  }

  /** The rates are those that XPPAUT 6.11b gives at the start. A semicolon ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          3 2 1 | x[3..1]'=[j]
          4 2   | %[2..1];x[j]'=[j*2];%
          -4 -1 | x[1..2]'=[j-3]^2
          0 0 5 | x[1..2]'=0;y'=x[2];init x2=5
          7     | !b=c+1;!c=a*2;par a=3;x'=b
          2     | arctan(u)=2*u;x'=arctan(1)
          3     | par ArcTan=3;x'=arctan
          -2    | arctan'=-arctan;init arctan=2
          2     | f(arctan)=2*arctan;x'=f(1)
          6     | f(pi)=pi*2;x'=f(3)
          3     | par π=3;x'=π+sin(pi)
          10    | par Δ=5;f(δ)=δ*Δ;x'=f(2)
          21    | par δ=1,Δ=2;x'=δ+10*Δ
          1     | x'=1;@ meth=discrete;@ meth=rungekutta
          """)
  void aFileAndItsTranslationsMeanWhatXppautMeans(String expected, String file) throws Exception {
    double[] wanted = Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray();
    String text = file.replace(';', '\n') + "\ndone";
    Model model = read(text);
    double[] start =
        model.family().variableNames().stream().mapToDouble(model.initial()::get).toArray();
    for (String form : List.of(text, ModelFormat.toToml(text), OdeExport.of(model, start))) {
      assertArrayEquals(wanted, rates(read(form), start), 1e-15, form);
    }
  }

  @Test
  void aDerivedParameterFollowsParametersButNotVariables() throws Exception {
    Model model = read("par a=2\nf(u)=u*x\n!b=f(a)+x^2\nx'=b*x\ninit x=-3\n");
    assertEquals((-6 + 9) * 10, rates(model, 10)[0]);
    assertEquals((-15 + 9) * 10, rates(model.with(List.of("a"), 5), 10)[0]);
  }

  @Test
  void atan2IsRightOnTheAxesAndInEveryQuadrant() throws Exception {
    String text = "y'=atan2(y,x)\nx'=0\n";
    Model model = read(text);
    assertTrue(ModelFormat.toToml(text).contains("\"atan2(y, x)\""));
    double[] values = {-1e200, -Math.PI, -1, -0.3, -1e-200, 0, 1e-200, 1e-12, 1, Math.PI, 7};
    for (String form :
        List.of(text, OdeExport.of(model, new double[2]), ModelEdits.expanded(model, List.of()))) {
      Model again = read(form);
      for (double y : values) {
        for (double x : values) {
          double angle = Math.atan2(y, x);
          assertEquals(angle, rates(again, y, x)[0], 4 * Math.ulp(angle), y + ", " + x);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0,2", "2,0", "-2,0", "1,1", "1,-1", "-1,-5"})
  void atan2HasItsSlopesOnTheAxesToo(double y, double x) throws Exception {
    List<Estimate> slopes =
        read("y'=atan2(y,x)\nx'=1-x\n")
            .vectorField()
            .jacobian(Map.of("y", Estimate.of(y), "x", Estimate.of(x)))
            .getFirst();
    assertEquals(x / (x * x + y * y), slopes.getFirst().value(), 1e-15);
    assertEquals(-y / (x * x + y * y), slopes.getLast().value(), 1e-15);
    assertTrue(slopes.stream().allMatch(Estimate::isResolved));
  }

  @Test
  void aModelsOwnAtan2Wins() throws Exception {
    String text =
        "format = 1\nfamily = \"custom\"\n[functions]\natan2 = \"3*x\"\n[equations]\nx = \"atan2(2) + atan2\"";
    assertEquals(6 + 15, rates(read(text), 5)[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a map       | @ METHOD=Disc
          a map       | @total=2,meth=d
          a map       | @ meth_od==d
          a map       | @ dt=1 # meth=d
          a map       | @ meth=euler meth=d
          a map       | @ meth=0
          a map       | @ meth=lsoda
          no index    | y[1..2]'=[2*j]
          no index    | y[1..2]'=[j*2+1]
          no index    | y[1..2]'=a[3..4]
          negative    | y[0..1]'=x[j-1]
          before q    | !b=q;q=2;y'=b
          before c    | !b=c;!c=e;!e=f;!f=1;y'=b
          t0 must     | @ t0=1/2
          """)
  void whatXppautReadsOtherwiseThanItLooksIsRefused(String reason, String lines) {
    whatIsNoDifferentialEquationIsRefusedWithItsLine(lines.replace(';', '\n'), reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "par a= 2",
        "init x=1;y=2",
        "init x=1\ty=2",
        "x(0)=+2",
        "x(0)= -2",
        "x(0)=2 # prey",
        "x (0)=2",
        "y '=1",
        "z[2..1](0)=1",
        "@ t0 = 5",
        "# \\alpha is small\ninit x=2",
        "par a=1 # \\alpha\ninit x=2"
      })
  void aSlipThatXppautMisreadsIsReadAndNoted(String line) throws Exception {
    String text = "x'=-x\n" + line + "\ndone";
    assertEquals(-3, rates(read(text), 3, 0)[0]);
    assertEquals(List.of(2), ModelReader.notes(text).stream().map(Problem::line).toList());
  }

  @Test
  void aTidyFileHasNoNotes() {
    String text =
        "# \\mu\n# c\npar a=1, b=2 \\\n c=3\np = 2\nx' = a +\\\n b\nx(0) = 2e-1\ny(0)=-2\n@ t0=1\n";
    assertEquals(List.of(), ModelReader.notes(text));
  }

  @Test
  void exportedNamesAreShortAsciiDistinctAndNotXppauts() throws Exception {
    List<String> names =
        List.of(
            "arg10",
            "ARG20",
            "mouse_x",
            "mouse_vy",
            "Sum",
            "end",
            "T",
            "PI",
            "Exp",
            "k",
            "K",
            "k_2",
            "mortality_young",
            "mortality_adult",
            "δ",
            "Δ",
            "delta",
            "捕食",
            "é",
            "e",
            "x₁",
            "_");
    String text =
        IntStream.range(0, names.size())
            .mapToObj(i -> "\"" + names.get(i) + "\" = " + (1 << i) + "\n")
            .collect(
                Collectors.joining(
                    "",
                    "format = 1\nfamily = \"custom\"\n[parameters]\n",
                    "[equations]\nx = \"" + String.join(" + ", names) + "\""));
    Model exported = read(OdeExport.of(read(text), new double[1]));
    assertEquals((1 << names.size()) - 1, rates(exported, 0)[0]);
    for (String name : exported.parameters().keySet()) {
      assertTrue(
          name.matches("(?i)(?!(arg\\d+|mouse_v?[xy]|sum|end|t|pi|exp)$)[a-z]\\w{0,8}"), name);
    }
  }

  @Test
  void aValueIsChangedInPlace() throws Exception {
    assertEquals(
        "par ab=1, a = 7 b=3\nx'=ab-a*b*x\n",
        ModelEdits.withParameter("par ab=1, a = 2 b=3\nx'=ab-a*b*x\n", "a", 7));
  }
}
