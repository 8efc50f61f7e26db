package org.trophos.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What SBML files mean. The values are closed forms, worked out from the specification. */
class SbmlMeaningTest {
  @TempDir Path folder;

  /** The last row of a simulation, by column. */
  static Map<String, Double> end(Path model, String until, String... more) {
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of("simulate", model.toString(), "--until", until, "--every", until),
                    Stream.of(more))
                .toArray(String[]::new));
    assertEquals(0, run.status(), run.err());
    String[] names = run.out().lines().findFirst().orElseThrow().split(",");
    String[] cells = run.out().lines().toList().getLast().split(",");
    Map<String, Double> row = new LinkedHashMap<>();
    for (int i = 0; i < names.length; i++) {
      row.put(names[i], Double.parseDouble(cells[i]));
    }
    return row;
  }

  private void check(int level, String expected, String statements) throws IOException {
    Map<String, Double> row =
        end(Files.writeString(folder.resolve("m.xml"), Sbml.of(level, statements)), "2");
    for (String pair : expected.split(" +")) {
      String[] sides = pair.split("=");
      double value = Double.parseDouble(sides[1]);
      assertEquals(
          value,
          row.getOrDefault(sides[0], Double.NaN),
          1e-7 * Math.abs(value) + 1e-12,
          sides[0] + " in " + row);
    }
  }

  /** At t = 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | A=1.10363832 B=7.58544671 | compartment V size=2; species A initialAmount=6; species B initialAmount=0 hasOnlySubstanceUnits=true; reaction r : A > B*2 : A
          2 | A=0.81201170 | compartment V size=2; species A initialConcentration=3 hasOnlySubstanceUnits=true; reaction r : A > : A
          2 | A=0.40600585 | compartment V spatialDimensions=0; species A initialAmount=3; reaction r : A > : A
          3 | A=1 B=0.5    | compartment V size=2; compartment W size=4; species A initialConcentration=2; species B initialAmount=0 compartment=W; reaction r : A > B : 1
          3 | A=1.5 C=2 B=3 | compartment V size=2; species A initialAmount=3 boundaryCondition=true; species C initialConcentration=2; species B initialAmount=0; reaction r : A C > B C : (times A C)
          3 | V=4 A=2 K=1.5 N=6 | compartment V size=2; species A initialAmount=6; species K initialConcentration=3 constant=true; species N initialAmount=6 hasOnlySubstanceUnits=true; rate V : 1; reaction r : > A : 1
          3 | A=5          | compartment V size=2; species A initialConcentration=3; rate V : 1; rate A : 1
          3 | V=4 A=2 B=1.5 | compartment V; species A initialConcentration=3; species B boundaryCondition=true; initial B : 3; assignment V : (piecewise (piece 2 (lt time 1)) (otherwise 4)); reaction r : > A : 1
          3 | V=4 A=1.5 B=2.5 | compartment V size=2; species A initialConcentration=3; species B initialAmount=1; event e : (geq time 1) : V = 4 : B = 5
          3 | A=2.5        | compartment V; species A initialAmount=1; assignment V : (plus 1 (power time 2) (times -1 (power time 2)) (divide time 2) (floor (divide time 2.5))); event e : (geq time 1) : A = 10/3
          3 | A=6 B=2      | compartment V size=1; parameter f value=3; species A initialAmount=0 conversionFactor=f; species B initialAmount=0; reaction r : > A B : 1
          3 | A=2 B=10     | compartment V size=1; species A initialAmount=0; species B initialAmount=0; assignment s : time; initial u : 5; reaction r : > A*s B*u : 1
          2 | A=8          | compartment V size=1; parameter k value=4; species A initialAmount=0; reaction r : > A*k : 1
          2 | A=-1         | compartment V size=1; species A initialAmount=1; reaction r : A > : 1
          2 | A=20 B=14    | compartment V size=1; parameter k value=1; species A initialAmount=0; species B initialAmount=0; reaction r k=2 : > A : k; reaction s k=7 : > A : k; reaction u : > A : k; reaction w A=7 : > B : A
          3 | x=9 y=3      | compartment V size=1; species A initialAmount=0; parameter x; parameter y; initial x : r; assignment y : r; rate x : r; reaction r k=3 : > A : k
          3 | x=15         | parameter x value=1; parameter a value=9; parameter b; parameter c; initial a : (plus b time); initial b : (times 2 c); assignment c : (plus x 2 time); rate x : (plus a 1)
          3 | x=-4         | function f a b : (minus a b); function g a b : ($f b a); function h : 1; parameter x value=0; parameter a value=1; rate x : ($g 3 (times a ($h)))
          3 | exp=2 t_=4 pi=3 and=6.28318531 x=10 | parameter exp value=0; parameter t value=0; parameter pi; parameter and value=0; parameter x value=0; parameter floor value=5; rate exp : (exp 0); rate t : (times 2 time); assignment pi : (plus exp 1); rate and : #pi; rate x : (floor floor)
          3 | x=14         | parameter x value=0; parameter time value=3; parameter t value=4; rate x : (plus $time t)
          3 | x=3.5        | parameter x value=1; rate x : (delay x 1)
          3 | y=4          | parameter y; assignment y : (times 2 time)
          """)
  void networks(int level, String expected, String statements) throws IOException {
    check(level, expected, statements);
  }

  /** At t = 2, with x and y from 1 and 2, and a clock c. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | x=2 y=1 | event a : (gt c 1) : x = y : y = x
          2 | x=1     | event a : (geq time 0) : x = 5
          3 | x=1     | event a : (lt c 1) : x = 5
          3 | x=2     | event a opening : (lt c 1) : x = (plus x 1)
          3 | x=2     | event a opening : (geq time 0) : x = (plus x 1)
          3 | x=2     | event a opening : (geq time -1) : x = (plus x 1)
          3 | x=1     | event a : (geq time -1) : x = 5
          3 | x=2     | event a opening : #true : x = (plus x 1)
          3 | x=2     | event a : (gt time 0) : x = (plus x 1)
          3 | x=2     | event a : (gt c 0) : x = (plus x 1)
          3 | x=2     | event a : (and (gt time 0) (lt c 1)) : x = (plus x 1)
          3 | x=2     | event a : (eq time 1) : x = (plus x 1)
          3 | x=2     | event a : (lt 1 time 1.5) : x = (plus x 1) : delay = 0
          3 | x=3     | event a : (geq time 1) : x = (plus x 1); event b : (geq time 1.5) : x = (plus x 1)
          3 | x=2 y=1 | event a : (geq time 1) : x = y; event b : (geq time 1) : y = x
          3 | x=2 y=1 | event a : (geq c 1) : x = y; event b : (geq (times 2 c) 2) : y = x
          3 | x=7 y=1 | event a : (geq c 1) : x = 7; event b : (geq c 1) : y = x
          3 | x=7 y=7 | event a : (geq c 1) : x = 7 : priority = 2; event b late : (geq c 1) : y = x : priority = 1
          3 | x=7 y=1 | event a : (geq c 1) : x = 7 : priority = 1; event b late : (geq c 1) : y = x : priority = 2
          3 | x=4     | event a late : (geq time 1) : x = (times 2 x) : priority = -1; event b late : (geq time 1) : x = (plus x 1) : priority = 0
          3 | x=3     | event a : (geq time 1) : x = (times 3 x) : priority = -1; event b : (geq time 1) : x = (plus x 1) : priority = 0
          3 | x=4     | event a late : (geq time 1) : x = (times 2 x) : priority = 1; event b late : (and (geq time 1) (lt c 5)) : x = (plus x 1) : priority = 2
          3 | x=5 y=9 | event a : (geq time 1) : x = 5; event b : (and (geq time 1) (lt x 3)) : y = 9
          3 | x=5 y=5 | event b : (gt x 3) : y = x; event a : (geq time 1) : x = 5
          3 | x=3 y=8 | event a : (geq time (times x 0.75)) : x = (plus x 1) : y = (times 2 y)
          3 | y=8     | parameter n value=1; event a : (geq time (times n 0.75)) : n = (plus n 1) : y = (times 2 y)
          """)
  void events(int level, String expected, String statements) throws IOException {
    check(
        level,
        expected,
        "parameter x value=1; parameter y value=2; parameter c value=0; rate c : 1; rate x : 0; "
            + statements);
  }

  /** The values are those of Python's math. One file has them all, with x = 0.5 and z = −7. */
  @Test
  void mathMl() throws IOException {
    List<String> rows =
        """
        0 (plus)~1 (times)~0.5 (plus x)~-0.5 (minus x)~7.5 (minus x z)~-3.5 (times x z 1)~-14 (divide z x)~49 (power z 2)
        -49 (minus (power z 2))~4 (power -2 2)~64 (power (power 2 3) 2)~0.70710678 (root x)~2 (root (degree 3) 8)
        -0.30103000 (log x)~-1 (log (logbase 2) x)~-0.69314718 (ln x)~1.64872127 (exp x)~7 (abs z)~-4 (floor (divide z 2))
        -3 (ceiling (divide z 2))~24 (factorial 4)~5040 (factorial (minus z))~-1 (rem z 2)~1 (rem 7 -2)~-3 (quotient z 2)
        -7 (min x z 3)~3 (max x z 3)~0.5 (max x)~0.47942554 (sin x)~0.87758256 (cos x)~0.54630249 (tan x)
        1.13949393 (sec x)~2.08582964 (csc x)~1.83048772 (cot x)~0.52109531 (sinh x)~1.12762597 (cosh x)
        0.46211716 (tanh x)~0.88681888 (sech x)~1.91903475 (csch x)~2.16395341 (coth x)~0.52359878 (arcsin x)
        -1.57079633 (arcsin -1)~1.04719755 (arccos x)~3.14159265 (arccos -1)~0.46364761 (arctan x)~1.71414390 (arcsec z)
        -0.14334757 (arccsc z)~-0.14189705 (arccot z)~-2.64412076 (arcsinh z)~1.31695790 (arccosh 2)~0.54930614 (arctanh x)
        1.31695790 (arcsech x)~-0.14237564 (arccsch z)~-0.14384104 (arccoth z)~2.71828183 #exponentiale~6.02214179e23 avogadro
        0.75 3/4~0.0015 1.5e-3~30000000000 30000000000~1 (eq x 0.5 1/2)~0 (eq x z)~1 (neq x z)~0 (neq x x)~1 (lt z 0 x)
        0 (lt z x 0)~1 (leq x x)~0 (gt x x)~1 (geq x x z)~1 (and)~0 (or)~0 (and #true #false)~1 (or #false (gt x 0))
        1 (xor #true #true #true)~0 (xor #true #true)~1 (not #false)~0 (implies #true #false)~1 (implies #false #false)
        2 (piecewise (piece 1 (lt x 0)) (piece 2 (lt x 1)) (piece 3 (lt x 2)))~4 (piecewise (otherwise 4))
        3 (piecewise (piece (ln z) (gt z 0)) (otherwise (piecewise (piece 3 #true) (otherwise 5))))~0.5 (semantics x)
        1 (minus z (times 2 (floor (divide z 2))))~1.5 (plus (semantics (times 2 x)) x)
        """
            .lines()
            .flatMap(line -> Stream.of(line.split("~")))
            .toList();
    StringBuilder statements =
        new StringBuilder("parameter x value=0.5; parameter z value=-7; rate x : 0; rate z : 0");
    StringBuilder expected = new StringBuilder("x=0.5");
    for (int k = 0; k < rows.size(); k++) {
      String[] parts = rows.get(k).split(" ", 2);
      statements.append("; parameter p" + k + "; assignment p" + k + " : " + parts[1]);
      statements.append("; parameter q" + k + "; initial q" + k + " : " + parts[1]);
      statements.append("; parameter r" + k + "; assignment r" + k + " : q" + k);
      expected.append(" p" + k + "=" + parts[0] + " r" + k + "=" + parts[0]);
    }
    check(3, expected.toString(), statements.toString());
  }

  @Test
  void piecesMayLeaveAGapUntilTheSolutionReachesIt() throws IOException {
    String statements =
        "parameter x value=0; rate x : (piecewise (piece 1 (lt x 1)) (piece 2 (and (geq x 1) (lt x 5))))";
    check(3, "x=3", statements);
    Run run = Run.of("simulate", folder.resolve("m.xml").toString(), "--until", "4");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("t = 3") && run.err().contains("no value"), run.err());
  }

  @Test
  void setChangesParametersOfEveryKindAndTheStartFollows() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.sbml"),
            Sbml.of(
                3,
                "compartment V size=1; parameter k value=1; species A initialAmount=8; species B initialConcentration=1 boundaryCondition=true; reaction r k=1 : > A : (times k B); reaction s : > A : k"));
    assertEquals(
        (8 + 2 * (3 * 5 + 7)) / 4.0,
        end(file, "2", "--set", "V=4", "--set", "k_r=3", "--set", "B=5", "--set", "k=7").get("A"),
        1e-9);
  }

  /** Rosenzweig and MacArthur's model is stable here, with x = d b/(a − d). */
  @Test
  void reactionsAreAnalysedAsTheEquationsWouldBe() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.xml"),
            Sbml.of(
                2,
                "compartment V size=2; species x initialConcentration=1; species y initialConcentration=1;"
                    + " reaction growth K=2 : > x : (times V x (minus 1 (divide x K)));"
                    + " reaction eating a=1 b=1 : x > y : (divide (times V a x y) (plus b x)); reaction death d=0.5 : y > : (times V d y)"));
    JsonObject answer = Run.of("analyze", "--json", file.toString()).json(0);
    assertEquals("stable-coexistence", answer.get("regime").getAsString());
    assertEquals("proved", answer.get("attractors_evidence").getAsString());
    assertEquals(
        1,
        answer
            .getAsJsonArray("attractors")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("state")
            .get("x")
            .getAsDouble(),
        1e-9);
  }
}
