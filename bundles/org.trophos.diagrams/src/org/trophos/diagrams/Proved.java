package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.trophos.analysis.Box;
import org.trophos.boxproof.BoxProver;
import org.trophos.checker.Argument;
import org.trophos.checker.Certificate;
import org.trophos.checker.Goal;
import org.trophos.checker.Levels;
import org.trophos.document.Verdict;
import org.trophos.math.Cancellation;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;
import org.trophos.model.FreeTotals;
import org.trophos.model.GauseForm;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.hybrid.Smoothed;

/**
 * A part of a diagram's box that is made up of cells for which the box prover has the same finding.
 *
 * @param cycles their number; none if the proof does not count them all
 * @param attractors likewise
 * @param levels says which solutions are meant, if a total is conserved; otherwise empty
 */
public record Proved(
    Box box, Proved.Finding finding, OptionalInt cycles, OptionalInt attractors, String levels) {
  /** The most cells for the long run in each gap. Each may need a whole portrait. */
  private static final int LONG_RUN_CELLS = 19;

  /** A gap narrower than this share of the range is where a bifurcation lies, and is left. */
  private static final double NARROWEST_GAP = 0.01;

  /** A proof's range may not start at 0 as a diagram's may. It starts at this share instead. */
  private static final double OFF_ZERO = 1e-4;

  /** What is proved for every value. */
  public enum Finding {
    NO_COEXISTENCE,
    /** Coexistence is globally stable. */
    STABLE,
    /** All the attractors are known. */
    LONG_RUN
  }

  /** Why nothing is tried, if nothing is. */
  public static Optional<String> obstacle(Model model, List<String> names) {
    if (FreeTotals.isAmong(model, names)) {
      return Optional.of("proofs are for one level of a conserved total");
    }
    return Smoothed.of(model, names).isPresent()
        ? Optional.empty()
        : Optional.of(
            "proofs assume smooth autonomous equations, and this model "
                + model.timing().predicate());
  }

  /**
   * Over two parameters, the cells of global stability. Over one, the stretches of every finding,
   * in order. If it is cancelled, it gives what is settled.
   */
  public static List<Proved> within(Model model, Box given, Cancellation cancellation) {
    Box box = offZero(model, given);
    if (obstacle(model, box.names()).isPresent() || box.objection(model).isPresent()) {
      return List.of();
    }
    if (box.names().size() > 1) {
      return cells(model, box, Goal.STABLE, OptionalInt.of(BoxProver.MAPPING_CELLS), cancellation)
          .stream()
          .filter(part -> part.finding == Finding.STABLE)
          .toList();
    }
    List<Proved> settled = cells(model, box, Goal.STABLE, OptionalInt.empty(), cancellation);
    List<Proved> all = new ArrayList<>(settled);
    for (Box gap : gaps(box, settled)) {
      all.addAll(cells(model, gap, Goal.LONG_RUN, OptionalInt.of(LONG_RUN_CELLS), cancellation));
    }
    all.sort(Comparator.comparingDouble(part -> part.range().lower()));
    return joined(all);
  }

  /** That of the first parameter. */
  public Interval range() {
    return box.range(box.names().getFirst());
  }

  private static Box offZero(Model model, Box given) {
    Box box = given;
    for (String name : given.names()) {
      Interval range = given.range(name);
      if (range.lower() == 0 && given.objection(model).isPresent()) {
        box = box.with(name, Numbers.round(OFF_ZERO * range.upper(), 1), range.upper());
      }
    }
    return box;
  }

  private static List<Proved> cells(
      Model model, Box box, Goal goal, OptionalInt most, Cancellation cancellation) {
    try {
      Certificate certificate =
          BoxProver.prove(
              model, box, new BoxProver.Request(goal, most, 1), share -> {}, cancellation);
      String levels = Levels.of(certificate).strip();
      return certificate.cells().stream().flatMap(cell -> of(cell, goal, levels).stream()).toList();
    } catch (GauseForm.MissingException | ModelException noTheoremApplies) {
      return List.of();
    }
  }

  private static Optional<Proved> of(Certificate.Cell cell, Goal goal, String levels) {
    Certificate.Leaf leaf = cell.leaf();
    OptionalInt none = OptionalInt.empty();
    if (Goal.STABLE.verdict(leaf) == Verdict.HOLDS) {
      return Optional.of(new Proved(cell.box(), Finding.STABLE, none, none, levels));
    }
    if (cell.ground() == Argument.Ground.NO_COEXISTENCE) {
      return Optional.of(new Proved(cell.box(), Finding.NO_COEXISTENCE, none, none, levels));
    }
    // Closed orbits have no count and attract nothing. In a web, cycles on a face are not counted.
    boolean known =
        goal.equals(Goal.LONG_RUN)
            && goal.verdict(leaf) == Verdict.HOLDS
            && leaf.cycles().isPresent();
    return known
        ? Optional.of(
            new Proved(
                cell.box(),
                Finding.LONG_RUN,
                cell.ground() == Argument.Ground.WEB ? none : leaf.cycles(),
                leaf.attractors(),
                levels))
        : Optional.empty();
  }

  /** The cells are in order. */
  private static List<Box> gaps(Box box, List<Proved> cells) {
    Sweep sweep = Sweep.of(box).getFirst();
    List<Box> gaps = new ArrayList<>();
    for (int k = 0; k <= cells.size(); k++) {
      double from = k == 0 ? sweep.lower() : cells.get(k - 1).range().upper();
      double to = k == cells.size() ? sweep.upper() : cells.get(k).range().lower();
      if (sweep.share(to) - sweep.share(from) > NARROWEST_GAP) {
        gaps.add(box.with(sweep.name(), from, to));
      }
    }
    return gaps;
  }

  /** Only cells that share an end are joined, however narrow a gap may be. */
  private static List<Proved> joined(List<Proved> cells) {
    List<Proved> stretches = new ArrayList<>();
    for (Proved cell : cells) {
      boolean goesOn =
          !stretches.isEmpty()
              && stretches.getLast().range().upper() == cell.range().lower()
              && stretches.getLast().over(cell.box).equals(cell);
      double lower = (goesOn ? stretches.removeLast() : cell).range().lower();
      stretches.add(
          cell.over(cell.box.with(cell.box.names().getFirst(), lower, cell.range().upper())));
    }
    return stretches;
  }

  private Proved over(Box other) {
    return new Proved(other, finding, cycles, attractors, levels);
  }
}
