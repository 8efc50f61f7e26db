package org.trophos.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophos.math.Cancellation;
import org.trophos.model.file.ModelReader;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.report.figure.BetaFigures;
import org.trophos.report.figure.Figure;
import org.trophos.report.figure.Layer;
import org.trophos.report.figure.ModelFigures;
import org.trophos.report.figure.PlaneFigures;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.GlobalTheorems;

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
    assertEquals(List.of(), analysis.equilibria().caveats());
    String text = String.join("\n", TextReport.of("model", analysis));
    assertFalse(text.contains("undefined") || text.contains("Undecided"), text);
    assertTrue(text.contains("numerical evidence"));

    TheoremPages pages = new TheoremPages(analysis);
    GlobalTheorems subject = pages.subject();
    List<Figure> figures = new ArrayList<>();
    analysis.model().family().slots().stream()
        .limit(1)
        .forEach(slot -> figures.add(ModelFigures.function(analysis, slot)));
    subject
        .dulac()
        .details()
        .ifPresent(
            d ->
                figures.addAll(
                    List.of(
                        BetaFigures.window(d, pages.monod(), d.suggestion()),
                        BetaFigures.divergence(d, d.suggestion()))));
    subject.huang().details().map(BetaFigures::monotony).ifPresent(figures::add);
    subject.harrison().details().ifPresent(h -> figures.add(PlaneFigures.lyapunov(h, true)));
    subject.nullcline().ifPresent(n -> figures.add(PlaneFigures.shape(n, List.of())));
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
    if (subject.dulac().outcome().holds()) {
      assertTrue(
          subject
              .dulac()
              .details()
              .map(d -> BetaFigures.divergence(d, d.suggestion()))
              .orElseThrow()
              .layers()
              .stream()
              .noneMatch(Layer.Band.class::isInstance),
          "the divergence rises above 0");
    }
  }
}
