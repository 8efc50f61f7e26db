package org.trophos.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophos.math.expr.Program;
import org.trophos.model.Model;
import org.trophos.model.VectorField;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelFormat;
import org.trophos.model.file.ModelReader;
import org.trophos.model.file.OdeExport;
import org.trophos.model.formula.FormulaException;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Scope;
import org.trophos.model.hybrid.Frozen;
import org.trophos.model.response.ResponseCatalog;

/** Damaged files give a result or a message that names the file, and never a crash. */
class ReadersTest {
  private static final List<String> PIECES =
      List.of(
          "(", ")", "^", "-", "/0", "1e999", "0", "\"", "'", "[", "]", "=", "\n", ",", "x", "y",
          "exp(", "monod(", "\\", "#", "{", "}", ":", "null", "é", "\0", "..", "par ", "1e-320",
          "[1..9]", "[3..0]", "[j-2]", "%", "!", "@ ", "t0=", "meth=", "atan2(", "arctan", "π",
          "𝛼", "\"\"\"", "\r", "\t", ";", "\u2028", "\u0085", "²", "inf", "t", "1e308", "aux ",
          "done");

  /** Run with {@code -Dtrophos.fuzz=100} for a long search. */
  private static final int SCALE = Integer.getInteger("trophos.fuzz", 1);

  private static final List<String> LEAVES =
      List.of("x", "y", "a", "Δ", "pi", "0", "1", "2", "0.5", "1e-300", "1e300");
  private static final List<String> SHAPES =
      List.of(
          "@+@",
          "@-@",
          "@*@",
          "@/@",
          "@^@",
          "(@)",
          "(-@)",
          "exp(@)",
          "log10(@)",
          "sqrt(@)",
          "abs(@)",
          "tan(@)",
          "min(@,@)",
          "atan2(@,@)");

  @TempDir Path folder;

  private static String damaged(String text, Random random) {
    StringBuilder result = new StringBuilder(text);
    for (int k = random.nextInt(3); k >= 0; k--) {
      int at = random.nextInt(result.length());
      result.replace(
          at,
          Math.min(result.length(), at + random.nextInt(4)),
          random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
    }
    return result.toString();
  }

  private static String example(String name) throws IOException {
    return Files.readString(
        Path.of(System.getProperty("trophos.root"), "examples", name + ".toml"));
  }

  static Stream<String> models() throws IOException {
    return Stream.of(
        example("bolger-2020/fig4b-stable"),
        example("own-equations/food-chain"),
        "par a=2,b=1\nf(u)=a*u/(b+u)\nq=f(x)\nx'=x*(1-x)-q*y\ndy/dt=y*(q-1)\nz[1..2]'=-z[j]\ninit x=1\naux s=x+y\n@ total=5\ndone\n",
        "par a=2,p=1\nx'=if(t>a&x<3)then(p)else(-delay(x,a))\nx(0)=exp(t)\nglobal -1 {x-1} {x=mod(x,a);p=x}\naux s=heav(x)\n@ delay=3\n",
        "# range w -1 1\n!b=arctan(w)\narctan(u)=atan2(u,\\\n 2)\n%[2..1]\nv[j]'=b-v[j]*[j+1]\n%\nw'=1-v[1]\nw(0)=.5\n@ t0=2,meth=r\n",
        "format = 1\nstart_time = -2\ntitle = \"\"\"a\n# b\"\"\"\n#\n#\nfamily = 'custom'\nparameters = {'α' = 1}\n[functions]\nq = 'atan2(x, α)'\n[equations]\nx = \"q(2) - q\"\n[ranges]\nx = [\n\n\n-1, inf]\n");
  }

  @ParameterizedTest
  @MethodSource("models")
  void aModelIsReadOrItsLineIsNamed(String original) {
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 1000 * SCALE; trial++) {
      String text = damaged(original, random);
      try {
        Model model = ModelReader.read(text, ResponseCatalog.builtIn());
        assertTrue(
            (model.isHybrid() ? Frozen.typical(model) : model.vectorField()).dimension() > 0);
        assertTrue(Double.isFinite(model.timing().start()), text);
        ModelReader.notes(text)
            .forEach(note -> assertTrue(note.span().end() <= text.length(), text));
      } catch (ModelException e) {
        int line = e.problems().getFirst().line();
        assertTrue(line >= 1 && line <= text.lines().count() + 1, text);
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertTrue(refused > 300 * SCALE && refused < 1000 * SCALE);
  }

  @Test
  void aFormulaIsReadOrItsPlaceIsNamed() {
    Random random = new Random(2);
    for (int trial = 0; trial < 5000 * SCALE; trial++) {
      String text = damaged("-a*x^2/(b + exp(-x))·min(x, 1.5e-3)", random);
      try {
        assertTrue(FormulaParser.parse(text, Scope.symbolic()).size() > 0);
      } catch (FormulaException e) {
        assertTrue(e.offset() >= 0 && e.offset() <= text.length(), text);
      }
    }
  }

  private static String formula(Random random, int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return LEAVES.get(random.nextInt(LEAVES.size()));
    }
    return Pattern.compile("@")
        .matcher(SHAPES.get(random.nextInt(SHAPES.size())))
        .replaceAll(hole -> formula(random, depth - 1));
  }

  @Test
  void aRandomModelIsRefusedOrSurvivesConversion() throws ModelException {
    Random random = new Random(4);
    int converted = 0;
    for (int trial = 0; trial < 100 * SCALE; trial++) {
      String text =
          "par a=-2,Δ=0.7\nf(x)=%s\n!b=%s\nx'=f(%s)\ny'=b*%s\ninit x=1,y=0.5\n"
              .formatted(
                  formula(random, 2), formula(random, 2), formula(random, 2), formula(random, 4));
      Model model;
      try {
        model = ModelReader.read(text, ResponseCatalog.EMPTY);
      } catch (ModelException e) {
        assertTrue(e.getMessage().matches(".*(has no value|is the limit).*"), text + e);
        continue;
      }
      for (String form : List.of(ModelFormat.toToml(text), OdeExport.of(model, new double[2]))) {
        double[] wanted = rates(model);
        double[] found = rates(ModelReader.read(form, ResponseCatalog.EMPTY));
        for (int i = 0; i < wanted.length; i++) {
          if (Math.abs(wanted[i]) < 1e100 && !text.contains("300")) {
            assertEquals(wanted[i], found[i], 1e-9 * (1 + Math.abs(wanted[i])), text + form);
          }
        }
      }
      converted++;
    }
    assertTrue(converted > 50 * SCALE);
  }

  private static double[] rates(Model model) {
    VectorField field = model.vectorField();
    return new Program(field.variables(), field.rates()).evaluate(new double[] {0.37, 1.9});
  }

  @Test
  void aDamagedCertificateIsValidOnlyIfItSaysTheSame() throws IOException {
    Path file = folder.resolve("proof.json");
    Path model =
        Files.writeString(folder.resolve("model.toml"), example("bolger-2020/fig4b-stable"));
    Run.of("prove", model.toString(), "--vary", "S0=3:5", "--certificate", file.toString());
    String original = Files.readString(file);
    Random random = new Random(3);
    for (int trial = 0; trial < 300; trial++) {
      Files.writeString(file, damaged(original, random));
      Run run = Run.of("verify", file.toString());
      assertTrue(
          run.status() == 0
              ? run.out().contains("3 ≤ S0 ≤ 5")
              : run.err().startsWith(file.toString()),
          run.err());
    }
  }
}
