package org.trophos.boxproof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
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
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.hybrid.Smoothed;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.Shard;

/**
 * Divides a box of parameters until each cell has an argument. It works level by level, on all
 * cores, and its result does not depend on their number.
 *
 * <p>What comes of a cell depends on that cell alone. So shards and interrupted runs only fill a
 * {@link Memory}, and the one search that draws on it has the same result whatever is in it.
 */
public final class BoxProver {
  /** The most cells once it is known that the box will not be proved: they only sharpen the map. */
  public static final int MAPPING_CELLS = 4_000;

  private static final int HALVINGS = 30;

  /** At every so many levels, a cell's centre is tried alone, to see whether dividing can help. */
  private static final int REVIEW = 7;

  private final Problem problem;
  private final CellProver cellProver;
  private final List<String> wide;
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

  /**
   * What came of a cell.
   *
   * @param hopeless whether its centre was tried too, in vain
   */
  record Attempt(Certificate.Leaf leaf, boolean hopeless) {}

  /** Gives what came of a cell, by doing the work if it must. All cores call it. */
  @FunctionalInterface
  interface Memory {
    /** A cell is named by the way to it from the whole box: 0 for a lower half, 1 for an upper. */
    Attempt recall(String cell, Supplier<Attempt> work);
  }

  private static final class Part {
    private final String name;
    private final Box box;
    private Certificate.Node node = Certificate.Leaf.OPEN;
    private List<Part> halves = List.of();
    private boolean hopeless;

    Part(String name, Box box) {
      this.name = name;
      this.box = box;
    }
  }

  BoxProver(Problem problem, Cancellation cancellation)
      throws GauseForm.MissingException, ModelException {
    this.problem = problem;
    this.cancellation = cancellation;
    Box box = problem.box();
    cellProver =
        new CellProver(
            ModelReader.read(problem.model(), ResponseCatalog.EMPTY),
            box,
            problem.request().goal(),
            problem.request().effort(),
            cancellation);
    wide =
        box.names().stream()
            .filter(name -> box.range(name).lower() < box.range(name).upper())
            .toList();
  }

  /**
   * If it is cancelled, what is not yet settled is left open.
   *
   * @param progress receives the share of the box that is settled, after each level
   */
  public static Certificate prove(
      Model given, Box box, Request request, DoubleConsumer progress, Cancellation cancellation)
      throws GauseForm.MissingException, ModelException {
    return new BoxProver(Problem.of(given, box, request), cancellation)
        .search(Shard.WHOLE, (cell, work) -> work.get(), progress);
  }

  /** The cells of other shards are left open. */
  Certificate search(Shard shard, Memory memory, DoubleConsumer progress) {
    Part root = new Part("", problem.box());
    refine(root, shard, memory, progress);
    List<Certificate.Node> tree = new ArrayList<>();
    flatten(root, tree);
    Goal goal = problem.request().goal();
    return new Certificate(
        problem.model(), problem.box(), goal, Certificate.verdictOf(goal, tree), tree);
  }

  private void refine(Part root, Shard shard, Memory memory, DoubleConsumer progress) {
    OptionalInt cells = problem.request().cells();
    int most = cells.orElse(cellProver.usualCells());
    Budget budget = new Budget(most, shard);
    List<Part> level = List.of(root);
    double settled = 0;
    for (int depth = 0; !level.isEmpty() && !cancellation.isRequested(); depth++) {
      List<Part> batch = budget.take(level);
      boolean review = depth % REVIEW == 0 && !wide.isEmpty();
      batch.parallelStream()
          .forEach(
              part -> {
                Attempt attempt = memory.recall(part.name, () -> attempt(part.box, review));
                part.node = attempt.leaf();
                part.hopeless = attempt.hopeless();
              });
      level = new ArrayList<>();
      for (Part part : batch) {
        if (part.hopeless
            || Certificate.verdictOf(problem.request().goal(), List.of(part.node))
                == Verdict.FAILS) {
          budget.limitTo(cells.orElse(Math.min(most, MAPPING_CELLS)));
        }
        if (part.node != Certificate.Leaf.OPEN) {
          settled += part.box.shareOf(root.box);
        } else if (depth < HALVINGS * wide.size() && !(part.hopeless && depth > REVIEW)) {
          divide(part, wide.get(depth % wide.size()));
          level.addAll(part.halves);
        }
      }
      progress.accept(shard.isWhole() ? settled : budget.spent());
    }
  }

  private Attempt attempt(Box cell, boolean review) {
    Certificate.Leaf leaf = cellProver.attempt(cell);
    return new Attempt(
        leaf,
        review
            && leaf == Certificate.Leaf.OPEN
            && cellProver.attempt(centre(cell)) == Certificate.Leaf.OPEN);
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
        List.of(
            new Part(part.name + "0", part.box.with(name, lower, at)),
            new Part(part.name + "1", part.box.with(name, at, upper)));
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

  static Model smooth(Model given, Box box) throws GauseForm.MissingException {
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
