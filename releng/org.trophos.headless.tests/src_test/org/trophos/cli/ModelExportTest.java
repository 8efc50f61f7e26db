package org.trophos.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.model.Model;
import org.trophos.model.file.ModelReader;
import org.trophos.storage.plugin.PluginStore;

/**
 * Models written for other programs. R, Python and libSBML themselves are left to
 * check-exchange.py.
 */
class ModelExportTest {
  private static final Path AWKWARD =
      Path.of(System.getProperty("trophos.root"), "releng", "exchange");

  @TempDir Path folder;

  private Path convert(Path from, String name) {
    Run run = Run.of("convert", from.toString(), folder.resolve(name).toString());
    assertEquals(0, run.status(), run.err());
    return folder.resolve(name);
  }

  private static Model read(Path file) throws Exception {
    return ModelReader.read(ModelReader.load(file), PluginStore.catalog());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "names.toml",
        "events.toml",
        "switches.toml",
        "lags.toml",
        "../../examples/rana-2015/fig2a-cycle.toml"
      })
  void sbmlComesBackAsTheSameModel(String name) throws Exception {
    Path file = AWKWARD.resolve(name);
    Path sbml = convert(file, "m.xml");
    Model before = read(file);
    Model after = read(sbml);
    assertEquals(before.title(), after.title());
    assertEquals(before.parameters(), after.parameters());
    assertEquals(before.ranges(), after.ranges());
    assertEquals(
        before.timing().events().stream()
            .map(event -> event.trigger() + " " + event.triggers().size())
            .sorted()
            .toList(),
        after.timing().events().stream()
            .map(event -> event.trigger() + " " + event.triggers().size())
            .sorted()
            .toList());
    Map<String, Double> expected = SbmlMeaningTest.end(file, "12");
    Map<String, Double> actual = SbmlMeaningTest.end(sbml, "12");
    assertEquals(expected.keySet(), actual.keySet());
    assertEquals(before.family().variableNames(), after.family().variableNames());
    expected.forEach(
        (column, value) -> assertEquals(value, actual.get(column), 1e-7 * Math.abs(value), column));
  }

  @Test
  void namesAndTitlesStayText() throws IOException {
    List<String> r = Files.readAllLines(convert(AWKWARD.resolve("names.toml"), "m.R"));
    assertTrue(
        r.contains("title <- \"\\\"); stop(\\\"x\\\\\\n# coding: $caf\\U{e9} <&> '\\U{1f407}\""),
        r.toString());
    assertTrue(r.stream().anyMatch(line -> line.contains("function_ = 0.5")), r.toString());
    List<String> python = Files.readAllLines(convert(AWKWARD.resolve("names.toml"), "m.py"));
    assertTrue(
        python.contains(
            "title = \"\\\"); stop(\\\"x\\\\\\n# coding: $caf\\u00e9 <&> '\\U0001f407\""),
        python.toString());
    assertTrue(
        python.containsAll(List.of("lambda_ = 2", "lambda__ = 3", "function = 0.5", "np_ = 1.5")),
        python.toString());
  }

  /** A tilde ends a line, and the first is line 3. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          m.py  | 4 | SciPy cannot | [equations]~x = '-delay(x, 1)'
          m.R   | 4 | both a delay | [equations]~x = 'delay(x, 1)'~[[events]]~every = 1~set = {x = '1'}
          m.R   | 4 | slides       | [equations]~x = 'if(x > 2, -1, 1)'
          m.py  | 4 | so brief     | [equations]~x = 'if(mod(t, 1) < 1e-6, 1, 0)'
          m.xml | 3 | starts at 0  | start_time = 1990~[equations]~x = '1'
          """)
  void whatATargetCannotDoIsRefused(String target, int line, String words, String tables)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.toml"),
            ("format = 1~family = 'custom'~" + tables + "~[initial]~x = 1~").replace('~', '\n'));
    Run run = Run.of("convert", file.toString(), folder.resolve(target).toString());
    assertEquals(2, run.status());
    assertTrue(run.err().contains("m.toml:" + line + ": ") && run.err().contains(words), run.err());
    assertFalse(Files.exists(folder.resolve(target)));
  }

  @Test
  void aRefusalIsPlacedInTheSbmlFile() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.xml"), Sbml.of(3, "parameter x value=1; rate x : (delay x 1)"));
    Run run = Run.of("convert", file.toString(), folder.resolve("m.py").toString());
    assertTrue(run.err().contains("m.xml:3: SciPy cannot"), run.err());
  }

  @Test
  void completionKnowsEveryCommandsOptions() {
    String script = Run.of("completion").out();
    Stream.of(
            "complete -F _complete_trophos",
            "_picocli_trophos_simulate",
            "--until",
            "--certificate")
        .forEach(word -> assertTrue(script.contains(word), word));
  }
}
