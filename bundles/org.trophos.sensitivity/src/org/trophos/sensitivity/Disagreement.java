package org.trophos.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.analysis.Box;
import org.trophos.diagrams.Diagram;
import org.trophos.diagrams.Regions;
import org.trophos.diagrams.Sweep;
import org.trophos.dynamics.Survey;
import org.trophos.math.Cancellation;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;

/**
 * The diagrams of a comparison's contenders, and where in their ranges the regimes differ.
 *
 * @param rectangles each as left, bottom, right and top; in one parameter, only left and right have
 *     a meaning
 * @param share of the ranges
 */
public record Disagreement(List<Diagram> diagrams, double[] rectangles, double share) {
  private static final int CELLS = 256;

  public static Disagreement of(
      Comparison comparison, Box box, DoubleConsumer progress, Cancellation cancellation)
      throws ModelException {
    List<Diagram> diagrams = new ArrayList<>();
    List<Sweep> sweeps = Sweep.of(box);
    int rows = sweeps.size() == 2 ? CELLS : 1;
    int[] seen = new int[rows * CELLS];
    List<Comparison.Candidate> rivals = comparison.distinct(comparison.contenders());
    for (Comparison.Candidate candidate : rivals) {
      progress.accept((double) diagrams.size() / rivals.size());
      Model model = candidate.analysis().model();
      Optional<String> objection = Diagram.objection(model, box);
      if (objection.isPresent()) {
        throw new ModelException(
            "with " + candidate.fit().response().name() + " in it, " + objection.get());
      }
      diagrams.add(Diagram.ofBranches(model, box, partial -> {}, cancellation));
      cancellation.check();
      if (rows == 1) {
        Survey survey = new Survey(model, box.names(), cancellation);
        IntStream.range(0, CELLS)
            .parallel()
            .forEach(
                k ->
                    seen[k] |=
                        1 << survey.regime(sweeps.getFirst().value((k + 0.5) / CELLS)).ordinal());
      }
      diagrams.getLast().regions().forEach(region -> paint(region, sweeps, seen));
    }
    DoubleStream.Builder rectangles = DoubleStream.builder();
    int left = 0;
    for (int cell = 0; cell < seen.length; cell++) {
      int column = cell % CELLS;
      left = column > 0 && Integer.bitCount(seen[cell - 1]) > 1 ? left : column;
      if (Integer.bitCount(seen[cell]) > 1
          && (column == CELLS - 1 || Integer.bitCount(seen[cell + 1]) < 2)) {
        double row = cell / CELLS;
        rectangles
            .add(sweeps.getFirst().value((double) left / CELLS))
            .add(sweeps.getLast().value(row / rows))
            .add(sweeps.getFirst().value((column + 1.0) / CELLS))
            .add(sweeps.getLast().value((row + 1) / rows));
      }
    }
    return new Disagreement(
        diagrams,
        rectangles.build().toArray(),
        (double) Arrays.stream(seen).filter(regimes -> Integer.bitCount(regimes) > 1).count()
            / seen.length);
  }

  /** Marks the regime in each cell whose centre the region holds. */
  private static void paint(Regions.Region region, List<Sweep> sweeps, int[] seen) {
    int[] corners =
        IntStream.range(0, region.rectangles().length)
            .map(i -> (int) Math.round(CELLS * sweeps.get(i % 2).share(region.rectangles()[i])))
            .toArray();
    for (int k = 0; k < corners.length; k += 4) {
      for (int row = corners[k + 1]; row < corners[k + 3]; row++) {
        for (int column = corners[k]; column < corners[k + 2]; column++) {
          seen[row * CELLS + column] |= 1 << region.regime().ordinal();
        }
      }
    }
  }
}
