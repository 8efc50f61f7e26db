package org.trophos.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.formula.FormulaException;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Scope;
import org.trophos.model.response.ResponseCatalog;

/** Damaged files give a result or a message that names the file, and never a crash. */
class ReadersTest {
  private static final List<String> PIECES =
      List.of(
          "(", ")", "^", "-", "/0", "1e999", "0", "\"", "'", "[", "]", "=", "\n", ",", "x", "y",
          "exp(", "monod(", "\\", "#", "{", "}", ":", "null", "é", "\0", "..", "par ", "1e-320",
          "[1..9]");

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
        "par a=2,b=1\nf(u)=a*u/(b+u)\nq=f(x)\nx'=x*(1-x)-q*y\ndy/dt=y*(q-1)\nz[1..2]'=-z[j]\ninit x=1\naux s=x+y\n@ total=5\ndone\n");
  }

  @ParameterizedTest
  @MethodSource("models")
  void aModelIsReadOrItsLineIsNamed(String original) {
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 1500; trial++) {
      String text = damaged(original, random);
      try {
        assertTrue(ModelReader.read(text, ResponseCatalog.builtIn()).vectorField().dimension() > 0);
      } catch (ModelException e) {
        int line = e.problems().getFirst().line();
        assertTrue(line >= 1 && line <= text.lines().count() + 1, text);
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertTrue(refused > 500 && refused < 1500);
  }

  @Test
  void aFormulaIsReadOrItsPlaceIsNamed() {
    Random random = new Random(2);
    for (int trial = 0; trial < 5000; trial++) {
      String text = damaged("-a*x^2/(b + exp(-x))·min(x, 1.5e-3)", random);
      try {
        assertTrue(FormulaParser.parse(text, Scope.symbolic()).size() > 0);
      } catch (FormulaException e) {
        assertTrue(e.offset() >= 0 && e.offset() <= text.length(), text);
      }
    }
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
