package org.trophos.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandsTest {
  private static final String EXAMPLES = System.getProperty("trophos.root") + "/examples/";
  private static final String DATA = EXAMPLES + "eastman-2017/fig1.1-simulated.csv";
  private static final String FOUR = "monod,ivlev,atan_response,tanh_response";

  private static List<JsonObject> responses(Run run) {
    return run.json(0).getAsJsonArray("responses").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  @Test
  void theSimulatedDataAreWhatTheirHeadingSays() throws IOException {
    Random random = new Random(126);
    List<String> rows =
        IntStream.rangeClosed(1, 10)
            .mapToObj(
                k ->
                    String.format(
                        Locale.ROOT,
                        "%.2f,%.4f",
                        0.45 * k,
                        0.45 * k / (1 + 0.45 * k) + 0.05 * random.nextDouble() - 0.025))
            .toList();
    assertEquals(
        rows,
        Files.readAllLines(Path.of(DATA)).stream().filter(line -> line.matches("\\d.*")).toList());
  }

  @Test
  void everyRowThatIsLeftOutIsListed(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("trials.csv");
    Files.writeString(
        file, "site,x,y\na,5,2\n# a,30,99\na,20,5\na,40,NA\na,60,7.5\nTotal,125,14.5\n");
    Run run =
        Run.of("fit", file.toString(), "--x", "x", "--y", "y", "--response", "monod", "--json");
    assertEquals("[3,5,7]", run.json(0).get("skipped").toString());
    assertEquals(
        List.of("incomplete", "commented-out", "summary"),
        run.json(0).getAsJsonArray("omissions").asList().stream()
            .map(each -> each.getAsJsonObject().get("reason").getAsString())
            .toList());
    JsonObject fit = run.json(0).getAsJsonArray("fits").get(0).getAsJsonObject();
    assertEquals(20, fit.getAsJsonObject("parameters").get("b").getAsDouble(), 1e-8);
  }

  @Test
  void aStepIsAnalysedOrRefused(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("step.csv");
    String rows = "x,y\n1@,1\n2@,0\n5@,1\n8@,0\n12@,0\n16@,8.6\n24@,9.2\n32@,9.6\n48@,7.5\n";
    String[] line = {
      "compare",
      EXAMPLES + "bolger-2020/fig4b-stable.toml",
      "--data",
      file.toString(),
      "--x",
      "x",
      "--y",
      "y",
      "--response",
      "hill",
      "--bootstrap",
      "0",
      "--json"
    };
    // The prey never reach the step, since S0 = 4.
    Files.writeString(file, rows.replace("@", ""));
    assertEquals("prey-only", responses(Run.of(line)).getFirst().get("regime").getAsString());
    Files.writeString(file, rows.replace("@", "e12"));
    assertTrue(Run.of(line).err().contains("too steep"));
  }

  @Test
  void bolgersFigure5() {
    Run run =
        Run.of(
            "compare",
            EXAMPLES + "bolger-2020/fig5-ivlev.toml",
            "--range",
            "0:4",
            "--response",
            "monod,ivlev,tanh_response",
            "--json");
    assertFalse(run.json(0).get("agree").getAsBoolean());
    assertArrayEquals(
        new double[] {1.14, 0.37, 1, 2, 0.99, 1.48},
        responses(run).stream()
            .flatMap(each -> each.getAsJsonObject("parameters").asMap().values().stream())
            .mapToDouble(JsonElement::getAsDouble)
            .toArray(),
        0.0051);
    assertEquals(
        List.of("cycle", "stable-coexistence", "stable-coexistence"),
        responses(run).stream().map(each -> each.get("regime").getAsString()).toList());
  }

  @Test
  void theBootstrapIsCarriedIntoTheRegimes() {
    String[] line = {
      "compare",
      EXAMPLES + "eastman-2017/fig1.1-chemostat.toml",
      "--data",
      DATA,
      "--x",
      "1",
      "--y",
      "2",
      "--response",
      FOUR,
      "--bootstrap",
      "40",
      "--json"
    };
    Run run = Run.of(line);
    assertEquals(run, Run.of(line));
    for (JsonObject response : responses(run)) {
      assertEquals(
          1,
          response.getAsJsonObject("regime_shares").asMap().values().stream()
              .mapToDouble(JsonElement::getAsDouble)
              .sum(),
          1e-12);
    }
    assertTrue(run.json(0).get("summary").getAsString().endsWith("would best tell them apart."));
  }

  @Test
  void twoSpellingsOfOneResponseNeverDisagree() {
    Run run =
        Run.of(
            "compare",
            EXAMPLES + "bolger-2020/fig4b-stable.toml",
            "--range",
            "0:4",
            "--response",
            "monod,holling2",
            "--vary",
            "S0=1:9",
            "--json");
    assertEquals(
        0,
        run.json(0)
            .getAsJsonArray("groups")
            .get(0)
            .getAsJsonObject()
            .get("disagreement")
            .getAsDouble());
  }

  @Test
  void aFittedParameterDoesNotOverwriteAYield() {
    Run run =
        Run.of(
            "compare",
            EXAMPLES + "bolger-2020/fig4b-stable.toml",
            "--range",
            "0:4",
            "--response",
            "holling4",
            "--json");
    assertEquals("stable-coexistence", responses(run).getFirst().get("regime").getAsString());
  }

  /** The prey alone settle at S0 − D/m = 4.5, and the data reach as far. */
  @Test
  void theAdviceStaysWithinThePreysReachWhicheverResponsesAreFitted() {
    for (String responses :
        List.of(FOUR, "monod,ivlev", "holling2,atan_response", "holling4,ivlev")) {
      JsonObject range =
          compare("--response", responses, "--bootstrap", "0", "--json")
              .json(0)
              .getAsJsonArray("groups")
              .get(0)
              .getAsJsonObject()
              .getAsJsonObject("measure_at");
      assertTrue(
          range.get("lower").getAsDouble() > 0 && range.get("upper").getAsDouble() <= 4.5 + 1e-9,
          responses + range);
    }
  }

  /** ax/(b + x) is a′x/(1 + a′hx) with a′ = a/b and h = 1/a. */
  @Test
  void twoSpellingsOfOneCurveAreOneRowAndShareOneWeight() {
    Function<String, Double> ivlev =
        responses ->
            Run.of("fit", DATA, "--x", "1", "--y", "2", "--response", responses, "--json")
                .json(0)
                .getAsJsonArray("fits")
                .get(0)
                .getAsJsonObject()
                .get("weight")
                .getAsDouble();
    assertEquals(ivlev.apply("ivlev,monod"), ivlev.apply("ivlev,monod,holling2"), 1e-6);
    String text = Run.of("fit", DATA, "--x", "1", "--y", "2").out();
    assertEquals(
        List.of("monod = holling2"),
        text.lines()
            .filter(line -> line.matches(" {4}\\w+ = .*"))
            .map(line -> line.strip().split(" {2}")[0])
            .toList());
  }

  private static Run compare(String... more) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "compare",
                    EXAMPLES + "eastman-2017/fig1.1-chemostat.toml",
                    "--data",
                    DATA,
                    "--x",
                    "density",
                    "--y",
                    "rate"),
                Stream.of(more))
            .toArray(String[]::new));
  }
}
