package org.trophos.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.model.Families;
import org.trophos.model.Model;
import org.trophos.model.response.Plugins;

class ModelReaderTest {
  static final String MODEL =
      """
      format = 1
      title = "Räuber"
      family = "chemostat"

      [parameters]
      S0 = 8  # inflow
      D = 1.3788
      m = 2
      a = 2
      b = 0.5

      [functions]
      q = "monod(x, a, b)"
      """;

  private static Model read(String text) throws ModelException {
    return ModelReader.read(text, Plugins.SMALL);
  }

  @Test
  void fillsInDefaults() throws Exception {
    Model model = read(MODEL);
    assertEquals(
        Map.of("S0", 8.0, "D", 1.3788, "m", 2.0, "a", 2.0, "b", 0.5, "c", 1.0, "gamma", 1.0),
        model.parameters());
    assertEquals(6, model.curve("p").orElseThrow().value(3));
    assertEquals(1.5, model.curve("q").orElseThrow().value(1.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      format = 1     | format = 2          | 1  | newer
      format = 1     | #                   | 1  | add format = 1
      format = 1     | format = "1"        | 1  | whole number
      chemostat      | chemostaat          | 3  | did you mean 'chemostat'
      title          | titel               | 2  | did you mean 'title'
      [parameters]   | [paramters]         | 5  | did you mean 'parameters'
      D = 1.3788     | D = 1,3788          | 7  | write D = 1.3788
      D = 1.3788     | D = .5              | 7  | write D = 0.5
      D = 1.3788     | D = "1.3"           | 7  | without quotes
      D = 1.3788     | D = 1/2             | 7  | plain number
      D = 1.3788     | D = nan             | 7  | finite
      D = 1.3788     | D = 0               | 7  | positive
      D = 1.3788     | D 1.3788            | 7  | no '='
      D = 1.3788     | #                   | 5  | D (dilution rate) is missing
      m = 2          | D = 2               | 8  | keep only one
      m = 2          | m = 2~gama = 0.5    | 9  | did you mean 'gamma'
      m = 2          | m = 2~x = 1         | 9  | cannot name a parameter
      b = 0.5        | b = -0.5            | 10 | positive
      "monod(x, a, b)" | monod(x, a, b)    | 13 | quotes
      "monod(x, a, b)" | “monod(x, a, b)”  | 13 | straight
      monod(x, a, b) | monad(x, a, b)      | 13 | did you mean 'monod'
      monod(x, a, b) | monod(x, a)         | 13 | write monod(x, a, b)
      monod(x, a, b) | monod(y, a, b)      | 13 | not on the prey
      monod(x, a, b) | monod(x, a, B)      | 13 | did you mean 'b'
      monod(x, a, b) | a*b*q               | 13 | in terms of itself
      monod(x, a, b) | a(b + x)            | 13 | write a*(
      monod(x, a, b) | a*x/(b - b)         | 13 | no value
      q =            | Q =                 | 13 | did you mean 'q'
      [functions]    | [initial]~z = 1~[functions]       | 13 | S, x, y
      [functions]    | [initial]~x = -1~[functions]      | 13 | zero or positive
      [functions]    | [ranges]~x = [5, 1]~[functions]   | 13 | lower first
      """)
  void locatesTheFaultAndSaysHowToMendIt(String from, String to, int line, String advice) {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      String text = MODEL.replace(from, to.replace('~', '\n')).replace("\n", ending);
      Problem problem = assertThrows(ModelException.class, () -> read(text)).problems().getFirst();
      assertTrue(problem.message().contains(advice), problem.message());
      assertEquals(line, problem.line());
    }
  }

  @Test
  void marksTheVeryWordInAFormula() {
    String text = MODEL.replace("a, b)", "a, bb)");
    Span span = assertThrows(ModelException.class, () -> read(text)).problems().getFirst().span();
    assertEquals("bb", text.substring(span.offset(), span.end()));
  }

  @Test
  void greekNamesNeedNoQuotes() throws Exception {
    Model model =
        read(
            MODEL
                .replace("a = 2", "α = 2")
                .replace("b = 0.5", "\"κ\" = 0.5")
                .replace("a, b)", "α, κ)"));
    assertEquals(1.5, model.curve("q").orElseThrow().value(1.5));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsEveryEncodingAlike(String charset, boolean marked, @TempDir Path folder)
      throws Exception {
    Path file =
        Files.write(
            folder.resolve("model.toml"),
            ((marked ? "\uFEFF" : "") + MODEL.replace("\n", "\r\n")).getBytes(charset));
    assertEquals(read(MODEL), read(ModelReader.load(file)));
  }

  @Test
  void refusesWhatExceedsTheLimits(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("large.toml"), MODEL + "#".repeat(1_000_000));
    assertTrue(
        assertThrows(ModelException.class, () -> ModelReader.load(file))
            .getMessage()
            .contains("1 MB"));
    String doubling = "monod(".repeat(40) + "x" + ", a, b)".repeat(40);
    assertTrue(
        assertThrows(ModelException.class, () -> read(MODEL.replace("monod(x, a, b)", doubling)))
            .getMessage()
            .contains("100,000"));
    assertThrows(ModelException.class, () -> read(MODEL + "z = " + "[".repeat(100_000)));
  }

  @Test
  void anyDamageGivesAModelOrALocatedProblem() {
    Random random = new Random(4);
    String noise = "\"'[]{}=.,#\\\n\r\t ()*-e1xα\0😀";
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text = new StringBuilder(MODEL);
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(3),
            String.valueOf(noise.charAt(random.nextInt(noise.length()))));
      }
      try {
        assertSame(Families.CHEMOSTAT, read(text.toString()).family());
      } catch (ModelException e) {
        e.problems()
            .forEach(
                p ->
                    assertTrue(
                        p.line() >= 1 && p.span().length() >= 0 && p.span().end() <= text.length(),
                        text::toString));
      }
    }
  }
}
