package org.trophos.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.document.Json;

/** The data come from closed forms, and the intervals from linear regression. */
class CalibrateCommandTest {
  private static final String LOGISTIC =
      "parameters = {r = 1, K = 1}\nequations.x = \"r*x*(1 - x/K)\"\n";

  @TempDir Path folder;
  private final Random random = new Random(1);

  @Test
  void growthUnderLognormalErrorsIsARegressionOnLogarithms() throws IOException {
    double[] counts = {3.1e6, 4.4e6, 8.9e6, 1.2e7, 2.6e7, 3.3e7, 7.0e7};
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, counts.length).forEach(i -> line.addData(3600 * i, Math.log(counts[i])));
    Json fit =
        fit(
            "parameters.r = 1\nequations.x = \"r*x\"\n",
            rows(7, i -> 3600 * i + "," + counts[i]),
            "--errors",
            "lognormal");
    double slope = line.getSlope();
    double sigma = Math.sqrt(line.getSumSquaredErrors() / counts.length);
    assertClose(slope, fit.object("parameters").number("r"), 1e-5);
    assertClose(Math.exp(line.getIntercept()), fit.object("initial").number("x"), 1e-4);
    assertClose(sigma, fit.object("sigma").number("x"), 1e-6);
    assertClose(line.getSlopeStdErr(), fit.object("standard_errors").number("r"), 1e-4);
    Json interval = fit.object("intervals").object("r");
    assertClose(slope - line.getSlopeConfidenceInterval(), interval.number("lower"), 1e-4);
    assertClose(slope + line.getSlopeConfidenceInterval(), interval.number("upper"), 1e-4);
    double likelihood =
        IntStream.range(0, counts.length)
            .mapToDouble(
                i -> new LogNormalDistribution(line.predict(3600 * i), sigma).logDensity(counts[i]))
            .sum();
    assertClose(likelihood, fit.number("log_likelihood"), 1e-7);
    assertClose(-2 * likelihood + 6 + 24 / 3.0, fit.number("aicc"), 1e-7);
  }

  @Test
  void anOscillationWithAnUnmeasuredVariableIsFoundAndNotItsAlias() throws IOException {
    Json fit =
        fit(
            "parameters.k = 60\nequations = {x = \"v\", v = \"-k*x\"}\nranges = {x = [-9, 9], v = [-9, 9]}\n",
            rows(40, t -> t + "," + (Math.cos(1.3 * t + 1) + 0.05 * random.nextGaussian())));
    assertClose(1.69, fit.object("parameters").number("k"), 0.01);
    assertClose(-1.3 * Math.sin(1), fit.object("initial").number("v"), 0.05);
  }

  @Test
  void runsShareParametersButNotStartsWhateverTheirDatesAndGaps() throws IOException {
    String rows =
        rows(
            30,
            i ->
                LocalDate.of(2024, 2, 25)
                        .plusDays(i / 2)
                        .format(DateTimeFormatter.ofPattern("M/d/yyyy"))
                    + ","
                    + (i == 7 ? "NA" : logistic(i % 2 == 0 ? 2 : 350, i / 2))
                    + (i % 2 == 0 ? ",low" : ",high"));
    Json fit = fit(LOGISTIC, rows, "--group", "3");
    assertClose(0.8, fit.object("parameters").number("r"), 1e-6);
    assertClose(2, fit.object("initial").object("low").number("x"), 1e-6);
    assertClose(350, fit.object("initial").object("high").number("x"), 1e-6);
    assertTrue(
        fit(LOGISTIC, rows(20, i -> i % 10 + "," + noisy(i % 10)))
            .texts("warnings")
            .getFirst()
            .startsWith("Time starts again at line 12"));
  }

  @Test
  void whatCannotBeSeparatedIsNamedTogether() throws IOException {
    String rows = rows(20, t -> t + "," + noisy(t));
    Json product =
        fit("parameters = {e = 1, r = 1, K = 1}\nequations.x = \"e*r*x*(1 - x/K)\"\n", rows);
    assertFalse(product.flag("identifiable"));
    assertEquals(List.of("e", "r"), product.texts("undetermined"));
    assertTrue(product.texts("warnings").getFirst().contains("only e·r is determined"));
    assertFalse(product.object("intervals").object("r").has("upper"));
    Json sum = fit("parameters = {a = 1, b = 1, c = 1}\nequations.x = \"x*(a + b - c*x)\"\n", rows);
    assertTrue(sum.texts("warnings").getFirst().contains("only a + b is determined"));
  }

  @Test
  void ifNothingMovesThenNoCapacityIsRuledOut() throws IOException {
    Json fit = fit(LOGISTIC, rows(20, t -> t + "," + (t % 2 == 0 ? 5.1 : 4.9)));
    assertEquals(List.of("r", "K"), fit.texts("undetermined"));
  }

  @Test
  void aSignIsChangedOnlyWithAWarning() throws IOException {
    Json fit =
        fit(
            "parameters.r = 1\nequations.x = \"r*x\"\n",
            rows(10, t -> t + "," + Math.exp(-0.3 * t)));
    assertClose(-0.3, fit.object("parameters").number("r"), 1e-6);
    assertTrue(fit.texts("warnings").getFirst().contains("reverses the sign of r"));
  }

  @Test
  void theFittedModelIsWrittenOnTheClockOfItsEvents() throws IOException {
    Path out = folder.resolve("out.toml");
    fit(
        "# Mine\n[parameters]\nr = 1\nf = 1\n[equations]\nx = \"r*x\"\n[[events]]\nevery = 10\nset = {x = \"f*x\"}\n",
        rows(12, i -> 2005 + 2 * i + "," + 3 * Math.exp(0.4 * i) * Math.pow(0.1, (2 * i + 5) / 10)),
        "--out",
        out.toString());
    String text = Files.readString(out);
    assertTrue(
        text.contains(
            "# Mine\n# Calibrated to data.csv (x = count; 12 values, normal errors): r, f, and the start at 2005"),
        text);
    String last =
        Run.of("simulate", out.toString(), "--until", "2027", "--every", "2")
            .out()
            .lines()
            .toList()
            .getLast();
    assertClose(3 * Math.exp(4.4) / 100, Double.parseDouble(last.split(",")[1]), 1e-5);
  }

  /** With r·K/4 = h the stock is on the very edge of collapse. */
  @Test
  void dataOnABifurcationLeaveTheLongRunInDoubt() throws IOException {
    Json longRun =
        fit(
                "parameters = {r = 0.4, K = 100, h = 1}\nequations.x = \"r*x*(1 - x/K) - h\"\n",
                rows(30, t -> t + "," + (50 + 50 / (1 + 0.2 * t) + (t % 2 == 0 ? 1 : -1))),
                "--estimate",
                "h",
                "--bootstrap",
                "40")
            .object("long_run");
    List<Json> shares = longRun.objects("shares", each -> each);
    assertEquals(
        Set.of("collapse", "collapse or equilibrium, depending on the start"),
        shares.stream().map(each -> each.text("outcome")).collect(Collectors.toSet()));
    assertEquals(0.5, shares.getFirst().number("share"), 0.3);
  }

  @Test
  void theExampleRulesOutAnotherResponse() {
    String example = System.getProperty("trophos.root") + "/examples/time-series/rotifers";
    Run run =
        Run.of(
            Run.words(
                "calibrate --json --time date --observe x=algae y=rotifers --group vessel --estimate m,a,b --errors lognormal --response ivlev,monod --bootstrap 0",
                example + ".toml",
                example + "-simulated.csv"));
    List<Json> responses = Json.parse(run.out()).objects("responses", each -> each);
    assertEquals("monod", responses.getFirst().text("response"));
    assertClose(0.875, responses.getFirst().object("parameters").number("b"), 0.15);
    assertFalse(responses.getLast().flag("adequate"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "0,1;1,0;2,3;3,4 | --errors=lognormal | data.csv:3: count is 0, but lognormal errors allow no zero",
        "2020-03-01,few;2020-03-02,2;2020-03-03,3 | --json | data.csv:2: 'few' under count is not a number",
        "0,1;1,2;2,<3;3,4 | --json | data.csv:4: '<3' under count is not a number",
        "1/2/2020,1;1/3/2020,2;1/4/2020,3 | --json | data.csv:2: '1/2/2020' may have the day or the month first",
        "2021-02-27,1;2021-02-28,2;2021-02-29,3 | --json | data.csv:4: '2021-02-29' under time is no time",
        "0,1;1,2;2,3 | --json | 3 measurements are too few",
        "0,1;1,2;2,3;3,4 | --estimate=k | did you mean 'K'?",
        "0,1;1,2;2,3;3,4 | --observe=y=1 | no variable or output 'y'"
      })
  void badInputIsRefusedWithItsPlace(String rows, String flag, String message) throws IOException {
    Run run = run(LOGISTIC, rows.replace(';', '\n'), flag);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(message), run.err());
  }

  private static double logistic(double start, int time) {
    return 200 / (1 + (200 / start - 1) * Math.exp(-0.8 * time));
  }

  private double noisy(int time) {
    return logistic(2, time) + 3 * random.nextGaussian();
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n"));
  }

  private Json fit(String model, String rows, String... flags) throws IOException {
    Run run = run(model, rows, Run.words("--json", flags));
    assertEquals(0, run.status(), run.err());
    return Json.parse(run.out());
  }

  private Run run(String model, String rows, String... flags) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("model.toml"), "format = 1\nfamily = \"custom\"\n" + model);
    Path data = Files.writeString(folder.resolve("data.csv"), "time,count,run\n" + rows + "\n");
    return Run.of(
        Stream.concat(
                Stream.of(
                    "calibrate",
                    file.toString(),
                    data.toString(),
                    "--time",
                    "time",
                    "--observe",
                    "x=count"),
                Stream.of(flags))
            .toArray(String[]::new));
  }

  private static void assertClose(double expected, double found, double share) {
    assertEquals(expected, found, share * Math.abs(expected));
  }
}
