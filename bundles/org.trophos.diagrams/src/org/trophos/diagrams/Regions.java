package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.trophos.dynamics.Regime;
import org.trophos.dynamics.Survey;
import org.trophos.math.Cancellation;
import org.trophos.math.linear.Vectors;
import org.trophos.model.Model;

/**
 * Shades a plane of two parameters by regime. The bifurcation curves divide a grid into parts, each
 * of which is sampled from coarse to fine. Only where samples in one part differ, as across a
 * crisis of an attractor, are more of them needed.
 */
public final class Regions {
  private static final int COARSEST = 32;
  private static final int CELLS = 12 * COARSEST;
  private static final int SIDE = CELLS + 1;
  private static final int WALL = -1;

  /** Past these, borders that no curve marks are left as coarse as they are. */
  private static final int MOST_SAMPLES = 3000;

  private static final int MOST_SAMPLES_IN_SPACE = 500;

  /** Samples keep this share of the range away from its ends. */
  private static final double INSET = 1e-5;

  private final List<Sweep> sweeps;
  private final int[] parts = new int[SIDE * SIDE];

  /** One more than a regime's ordinal; 0 while it is unknown. */
  private final int[] regimes = new int[SIDE * SIDE];

  /**
   * Where a regime holds.
   *
   * @param rectangles each as left, bottom, right and top
   * @param centre a point well inside
   * @param room how far that is from the region's border, as a share of the ranges
   */
  public record Region(Regime regime, double[] rectangles, double[] centre, double room) {}

  private Regions(List<Sweep> sweeps) {
    this.sweeps = sweeps;
  }

  static List<Region> of(
      Model model, List<Sweep> sweeps, List<Diagram.Branch> curves, Cancellation cancellation) {
    Regions grid = new Regions(sweeps);
    curves.forEach(grid::wall);
    grid.divide();
    grid.sample(
        new Survey(model, Sweep.names(sweeps), cancellation),
        model.varying(Sweep.names(sweeps)).vectorField().reduced().dimension() > 2
            ? MOST_SAMPLES_IN_SPACE
            : MOST_SAMPLES);
    grid.fillWalls();
    int[] depths = grid.depths();
    return Arrays.stream(Regime.values())
        .flatMap(regime -> grid.region(regime, depths).stream())
        .toList();
  }

  private void wall(Diagram.Branch curve) {
    List<double[]> places =
        curve.points().stream()
            .map(
                point ->
                    new double[] {
                      CELLS * sweeps.getFirst().share(point.parameters()[0]),
                      CELLS * sweeps.getLast().share(point.parameters()[1])
                    })
            .toList();
    for (int k = 1; k < places.size(); k++) {
      double steps =
          Math.ceil(1 + Vectors.norm(Vectors.mix(1, places.get(k), -1, places.get(k - 1))));
      for (int step = 0; step <= steps; step++) {
        double[] at = Vectors.mix(step / steps, places.get(k), 1 - step / steps, places.get(k - 1));
        parts[
                Math.clamp(Math.round(at[1]), 0, CELLS) * SIDE
                    + Math.clamp(Math.round(at[0]), 0, CELLS)] =
            WALL;
      }
    }
  }

  /** Numbers the connected parts. */
  private void divide() {
    int[] stack = new int[parts.length];
    for (int seed = 0; seed < parts.length; seed++) {
      int height = 0;
      if (parts[seed] == 0) {
        parts[seed] = seed + 1;
        stack[height++] = seed;
      }
      while (height > 0) {
        int cell = stack[--height];
        for (int side = 1; side < 9; side += 2) {
          int next = neighbour(cell, side, 1);
          if (parts[next] == 0) {
            parts[next] = seed + 1;
            stack[height++] = next;
          }
        }
      }
    }
  }

  private void sample(Survey survey, int budget) {
    int samples = 0;
    // For each part, a bit for every regime that has been seen in it.
    int[] seen = new int[parts.length + 1];
    for (int step = COARSEST; step > 0; step /= 2) {
      int[] known = regimes.clone();
      List<Integer> doubtful = new ArrayList<>();
      for (int row = 0; row < SIDE; row += step) {
        for (int cell = row * SIDE; cell < (row + 1) * SIDE; cell += step) {
          int votes =
              known[cell] > 0 || parts[cell] == WALL
                  ? -1
                  : votes(known, cell, step, seen[parts[cell]]);
          if (Integer.bitCount(votes) == 1 || votes > 0 && samples > budget) {
            regimes[cell] = Integer.numberOfTrailingZeros(votes);
          } else if (votes >= 0) {
            doubtful.add(cell);
          }
        }
      }
      doubtful.parallelStream()
          .forEach(
              cell ->
                  regimes[cell] =
                      1 + survey.regime(value(0, cell % SIDE), value(1, cell / SIDE)).ordinal());
      doubtful.forEach(cell -> seen[parts[cell]] |= 1 << regimes[cell]);
      samples += doubtful.size();
    }
  }

  private void fillWalls() {
    for (int k = 0; k < 4 * parts.length; k++) {
      int cell = k / parts.length % 2 == 0 ? k % parts.length : parts.length - 1 - k % parts.length;
      for (int side = 1; side < 9 && regimes[cell] == 0; side += 2) {
        regimes[cell] = regimes[neighbour(cell, side, 1)];
      }
    }
  }

  private int votes(int[] known, int cell, int step, int seen) {
    int votes = 0;
    for (int side = 0; side < 9 && Integer.bitCount(seen) > 1; side++) {
      int next = neighbour(cell, side, step);
      votes |= parts[next] == parts[cell] && known[next] > 0 ? 1 << known[next] : 0;
    }
    return votes == 0 ? seen : votes;
  }

  /** One of the nine cells about a cell, or the cell itself if that lies outside. */
  private static int neighbour(int cell, int side, int step) {
    int column = cell % SIDE + (side % 3 - 1) * step;
    int row = cell / SIDE + (side / 3 - 1) * step;
    return column < 0 || column > CELLS || row < 0 || row > CELLS ? cell : row * SIDE + column;
  }

  /** The distance from each cell to another regime or to the edge, in two sweeps. */
  private int[] depths() {
    int[] depths = new int[regimes.length];
    Arrays.fill(depths, SIDE);
    for (int k = 0; k < 2 * depths.length; k++) {
      int cell = k < depths.length ? k : 2 * depths.length - 1 - k;
      for (int side = 1; side < 9; side += 2) {
        int next = neighbour(cell, side, 1);
        depths[cell] =
            next == cell || regimes[next] != regimes[cell]
                ? 0
                : Math.min(depths[cell], depths[next] + 1);
      }
    }
    return depths;
  }

  private Optional<Region> region(Regime regime, int[] depths) {
    DoubleStream.Builder rectangles = DoubleStream.builder();
    int deepest = -1;
    int left = 0;
    for (int cell = 0; cell < regimes.length; cell++) {
      int column = cell % SIDE;
      if (regimes[cell] == 1 + regime.ordinal()) {
        left = column > 0 && regimes[cell - 1] == regimes[cell] ? left : column;
        deepest = deepest < 0 || depths[cell] > depths[deepest] ? cell : deepest;
        if (column == CELLS || regimes[cell + 1] != regimes[cell]) {
          rectangles
              .add(value(0, left - 0.5))
              .add(value(1, cell / SIDE - 0.5))
              .add(value(0, column + 0.5))
              .add(value(1, cell / SIDE + 0.5));
        }
      }
    }
    return deepest < 0
        ? Optional.empty()
        : Optional.of(
            new Region(
                regime,
                rectangles.build().toArray(),
                new double[] {value(0, deepest % SIDE), value(1, deepest / SIDE)},
                (double) depths[deepest] / CELLS));
  }

  /** Just off the edges, on which a model is often degenerate. */
  private double value(int axis, double index) {
    return sweeps.get(axis).value(Math.clamp(index / CELLS, INSET, 1 - INSET));
  }
}
