package org.trophos.boxproof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import org.trophos.analysis.Box;
import org.trophos.checker.Certificate;
import org.trophos.checker.Goal;
import org.trophos.document.Verdict;
import org.trophos.math.Cancellation;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;
import org.trophos.model.DerivedBounds;
import org.trophos.model.GauseForm;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.hybrid.Smoothed;
import org.trophos.model.response.ResponseCatalog;

/**
 * Divides a box of parameters until each cell has an argument. It works level by level, on all
 * cores, and its result does not depend on their number.
 */
public final class BoxProver {
  /** The most cells once it is known that the box will not be proved: they only sharpen the map. */
  public static final int MAPPING_CELLS = 4_000;

  private static final int HALVINGS = 30;

  /** At every so many levels, a cell's centre is tried alone, to see whether dividing can help. */
  private static final int REVIEW = 7;

  private final CellProver cellProver;
  private final Goal goal;

  private final Cancellation cancellation;

  /**
   * What is to be proved, and how hard to try.
   *
   * @param cells the most cells to try, in place of the defaults
   * @param effort multiplies the work on each return map or function
   */
  public record Request(Goal goal, OptionalInt cells, int effort) {
    public static final Request STABLE = of(Goal.STABLE);

    public static Request of(Goal goal) {
      return new Request(goal, OptionalInt.empty(), 1);
    }
  }

  private static final class Part {
    private final Box box;
    private Certificate.Node node = Certificate.Leaf.OPEN;
    private List<Part> halves = List.of();
    private boolean hopeless;

    Part(Box box) {
      this.box = box;
    }
  }

  private BoxProver(CellProver cellProver, Goal goal, Cancellation cancellation) {
    this.cellProver = cellProver;
    this.goal = goal;
    this.cancellation = cancellation;
  }

  /**
   * If it is cancelled, what is not yet settled is left open.
   *
   * @param progress receives the share of the box that is settled, after each level
   */
  public static Certificate prove(
      Model given, Box box, Request request, DoubleConsumer progress, Cancellation cancellation)
      throws GauseForm.MissingException, ModelException {
    // The search works from the certificate's own text, so that the checker meets the same
    // formulas.
    String text = ModelEdits.expanded(smooth(given, box), box.names());
    BoxProver prover =
        new BoxProver(
            new CellProver(
                ModelReader.read(text, ResponseCatalog.EMPTY),
                box,
                request.goal(),
                request.effort(),
                cancellation),
            request.goal(),
            cancellation);
    Part root = new Part(box);
    prover.refine(root, request.cells(), progress);
    List<Certificate.Node> tree = new ArrayList<>();
    flatten(root, tree);
    return new Certificate(
        text, box, request.goal(), Certificate.verdictOf(request.goal(), tree), tree);
  }

  private void refine(Part root, OptionalInt cells, DoubleConsumer progress) {
    List<String> wide =
        root.box.names().stream()
            .filter(name -> root.box.range(name).lower() < root.box.range(name).upper())
            .toList();
    List<Part> level = List.of(root);
    int most = cells.orElse(cellProver.usualCells());
    int budget = most;
    int tried = 0;
    double settled = 0;
    for (int depth = 0;
        !level.isEmpty() && tried < budget && !cancellation.isRequested();
        depth++) {
      List<Part> batch = level.subList(0, Math.min(level.size(), budget - tried));
      boolean review = depth % REVIEW == 0 && !wide.isEmpty();
      batch.parallelStream()
          .forEach(
              part -> {
                part.node = cellProver.attempt(part.box);
                part.hopeless =
                    review
                        && part.node == Certificate.Leaf.OPEN
                        && cellProver.attempt(centre(part.box)) == Certificate.Leaf.OPEN;
              });
      tried += batch.size();
      level = new ArrayList<>();
      for (Part part : batch) {
        if (part.hopeless || Certificate.verdictOf(goal, List.of(part.node)) == Verdict.FAILS) {
          budget = cells.orElse(Math.min(most, MAPPING_CELLS));
        }
        if (part.node != Certificate.Leaf.OPEN) {
          settled += part.box.shareOf(root.box);
        } else if (depth < HALVINGS * wide.size() && !(part.hopeless && depth > REVIEW)) {
          divide(part, wide.get(depth % wide.size()));
          level.addAll(part.halves);
        }
      }
      progress.accept(settled);
    }
  }

  private static void divide(Part part, String name) {
    double lower = part.box.range(name).lower();
    double upper = part.box.range(name).upper();
    double middle =
        lower > 0 && upper > 16 * lower ? Math.sqrt(lower) * Math.sqrt(upper) : (lower + upper) / 2;
    double slack = (middle - lower) / 10;
    double at = Numbers.between(middle - slack, middle + slack);
    part.node = new Certificate.Cut(name, at);
    part.halves =
        List.of(new Part(part.box.with(name, lower, at)), new Part(part.box.with(name, at, upper)));
  }

  /**
   * A point near the centre; the very centre is often a round number at which something happens.
   */
  private static Box centre(Box box) {
    Map<String, Interval> point = new LinkedHashMap<>(box.ranges());
    point.replaceAll(
        (name, range) ->
            Interval.point(
                range.lower()
                    + (range.upper() - range.lower())
                        * (0.4871 + 0.0113 * box.names().indexOf(name))));
    return new Box(point);
  }

  /** A cut below which all is open is left out. */
  private static void flatten(Part part, List<Certificate.Node> tree) {
    tree.add(part.node);
    int start = tree.size();
    part.halves.forEach(half -> flatten(half, tree));
    if (tree.size() == start + 2
        && tree.get(start) == Certificate.Leaf.OPEN
        && tree.getLast() == Certificate.Leaf.OPEN) {
      tree.subList(start - 1, start + 1).clear();
    }
  }

  /** Why nothing can be proved about a hybrid model. */
  public static String obstacle(Model model) {
    return "they assume smooth autonomous equations, and this model " + model.timing().predicate();
  }

  private static Model smooth(Model given, Box box) throws GauseForm.MissingException {
    Model smooth =
        Smoothed.of(given, box.names())
            .orElseThrow(() -> new GauseForm.MissingException(obstacle(given)));
    Optional<Map.Entry<String, String>> breach =
        DerivedBounds.breach(smooth, box.enclosure(), false);
    if (breach.isPresent()) {
      throw new GauseForm.MissingException(breach.get().getValue());
    }
    Optional<String> idle =
        box.names().stream()
            .filter(
                name ->
                    given.isHybrid()
                        && smooth.family().parameter(name).isEmpty()
                        && smooth.formulas().stream()
                            .noneMatch(formula -> formula.expression().dependsOn(name)))
            .findFirst();
    if (idle.isPresent()) {
      throw new GauseForm.MissingException(
          idle.get() + " has no effect at the present values, so there is nothing to vary");
    }
    return smooth;
  }
}
