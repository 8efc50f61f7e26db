package org.trophos.diagrams;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A diagram agrees with the analysis of the model at single values. */
class RandomDiagramsTest {
  /** The property {@code trophos.diagrams} sets how many are tried. */
  static Stream<RandomDiagram> diagrams() {
    return LongStream.range(0, Integer.getInteger("trophos.diagrams", 17))
        .mapToObj(RandomDiagram::of);
  }

  @ParameterizedTest
  @MethodSource("diagrams")
  void agreesWithTheAnalysis(RandomDiagram random) {
    Diagram diagram = random.draw();
    assertTrue(diagram.complete());
    assertEquals(
        List.of(),
        new SplittableRandom(random.seed())
            .doubles(3, random.lower(), random.upper())
            .boxed()
            .flatMap(value -> random.disagreements(diagram, value).stream())
            .toList());
  }
}
