package org.trophos.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.dulac.Dulac;
import org.trophos.equilibria.Equilibria;
import org.trophos.gause.GauseSystem;
import org.trophos.math.Cancellation;
import org.trophos.model.file.ModelReader;
import org.trophos.model.response.ResponseCatalog;

class ExamplesTest {
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("trophos.root"), "examples"))) {
      return files.filter(file -> file.toString().endsWith(".toml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void hasAFullReportAndFiguresWithSomethingInView(Path file) throws Exception {
    Analysis analysis =
        new Analysis(
            ModelReader.read(ModelReader.load(file), ResponseCatalog.builtIn()),
            Cancellation.NEVER);
    String text = String.join("\n", TextReport.of("model", analysis));
    assertFalse(text.contains("undefined") || text.contains("Undecided"), text);
    if (analysis.model().isHybrid()) {
      assertFalse(figures("phase", analysis).isEmpty() || figures("series", analysis).isEmpty());
      return;
    }
    assertEquals(List.of(), Equilibria.of(analysis).caveats());
    assertTrue(text.contains("numerical evidence"));

    List<Figure> figures =
        Stream.of("dulac", "huang", "harrison")
            .flatMap(key -> figures(key, analysis).stream())
            .collect(Collectors.toList());
    figures("nullcline", analysis).stream().limit(1).forEach(figures::add);
    for (Figure figure : figures) {
      Layer.Trace main =
          figure.layers().stream()
              .filter(l -> l instanceof Layer.Trace t && t.stroke() == Layer.Stroke.SOLID)
              .map(Layer.Trace.class::cast)
              .findFirst()
              .orElseThrow();
      long inView =
          Arrays.stream(main.ys())
              .filter(y -> y >= figure.y().lower() && y <= figure.y().upper())
              .count();
      assertTrue(inView > main.ys().length / 2, main.label());
    }
    if (GauseSystem.shown(analysis).finding(Dulac.THEOREM).outcome().holds()) {
      assertTrue(
          figures("dulac", analysis).getLast().layers().stream()
              .noneMatch(Layer.Band.class::isInstance),
          "the divergence rises above 0");
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void hasTheSentenceAndTheSourceThatTheGalleryShows(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    assertTrue(lines.getFirst().matches("# \\p{Lu}.{30,100}\\."), lines.getFirst());
    assertTrue(lines.stream().anyMatch(line -> line.matches("title = \"[^:]+ \\d{4}[^:]*: .+\"")));
  }

  private static List<Figure> figures(String key, Analysis analysis) {
    return AnalysisType.of(key)
        .orElseThrow()
        .contribution()
        .result(analysis, Settings.NONE)
        .sheets()
        .getFirst()
        .figures();
  }
}
