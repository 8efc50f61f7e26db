package org.trophos.boxproof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.trophos.analysis.AnalysisType;
import org.trophos.analysis.Box;
import org.trophos.checker.Argument;
import org.trophos.checker.Certificate;
import org.trophos.checker.Goal;
import org.trophos.checker.PortraitSearch;
import org.trophos.checker.WebSearch;
import org.trophos.checker.cycle.Refusal;
import org.trophos.checker.plane.Plane;
import org.trophos.checker.web.Web;
import org.trophos.document.Verdict;
import org.trophos.gause.proof.Conditions;
import org.trophos.gause.proof.WellPosed;
import org.trophos.math.Cancellation;
import org.trophos.math.Sign;
import org.trophos.math.interval.Interval;
import org.trophos.math.interval.Step;
import org.trophos.math.interval.Subdivision;
import org.trophos.model.ExactModel;
import org.trophos.model.GauseForm;
import org.trophos.model.Model;

/**
 * Looks for an argument that settles one cell: first those of Gause form, which are cheap, then a
 * whole portrait, and then those for any number of variables.
 */
final class CellProver {
  private static final int CELLS_IN_GAUSE_FORM = 100_000;
  private static final int CELLS_IN_A_PLANE = 1_500;
  private static final int CELLS_IN_A_WEB = 250;
  private static final int PIECES_PER_STEP = 250;
  private static final int PIECES_PER_STEP_AT_A_POINT = 10_000;

  private final Model model;
  private final ExactModel exact;
  private final Goal goal;
  private final int effort;
  private final Optional<Gause> gause;
  private final Cancellation cancellation;

  private record Gause(Conditions conditions, ArgumentProposer proposer, WellPosed wholeBox) {}

  /** Throws if stability is asked for, and no theorem about it can apply. */
  CellProver(Model model, Box box, Goal goal, int effort, Cancellation cancellation)
      throws GauseForm.MissingException {
    this.model = model;
    this.goal = goal;
    this.effort = effort;
    this.cancellation = cancellation;
    exact = ExactModel.of(model, box.enclosure());
    gause = gause();
  }

  /** How many cells are worth trying by default, given what each may cost. */
  int usualCells() {
    if (needsGause()) {
      return CELLS_IN_GAUSE_FORM;
    }
    return gause.isPresent() || seeksPortraits() ? CELLS_IN_A_PLANE : CELLS_IN_A_WEB;
  }

  /** Where those theorems decide stability at all, they do so a thousand times sooner. */
  private boolean needsGause() {
    return goal instanceof Goal.Stable && gause.isPresent();
  }

  private boolean seeksPortraits() {
    return (goal instanceof Goal.Cycles || goal instanceof Goal.WholePortrait)
        && Plane.obstacle(exact.field()).isEmpty();
  }

  /** An open leaf if there is none, or the work is cancelled. */
  Certificate.Leaf attempt(Box cell) {
    try {
      cancellation.check();
      return gause
          .flatMap(
              form ->
                  form.proposer().propose(cell).stream()
                      .filter(
                          argument ->
                              argument.isOrdered()
                                  && settles(new Certificate.Leaf(argument, List.of())))
                      .flatMap(argument -> attempt(cell, argument, form).stream())
                      .findFirst())
          .or(() -> seeksPortraits() ? portrait(cell) : Optional.empty())
          .or(
              () ->
                  needsGause() || seeksPortraits() && !cell.names().isEmpty()
                      ? Optional.empty()
                      : web(cell))
          .orElse(Certificate.Leaf.OPEN);
    } catch (CancellationException stopped) {
      return Certificate.Leaf.OPEN;
    }
  }

  private Optional<Gause> gause() throws GauseForm.MissingException {
    try {
      Conditions conditions = new Conditions(exact);
      return Optional.of(
          new Gause(
              conditions,
              new ArgumentProposer(exact, conditions),
              new WellPosed(exact, exact.values(), cancellation)));
    } catch (GauseForm.MissingException e) {
      if (goal instanceof Goal.Stable
          && exact.field().variables().stream().anyMatch(exact.field()::isSigned)) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /**
   * Instability refutes stability sooner than Huang's theorem, and in a certificate of the first
   * format.
   */
  private boolean settles(Certificate.Leaf leaf) {
    return goal.verdict(leaf) != Verdict.UNDECIDED
        && !(goal instanceof Goal.Stable && leaf.argument().ground() == Argument.Ground.HUANG);
  }

  private Optional<Certificate.Leaf> attempt(Box cell, Argument argument, Gause form) {
    Map<String, Interval> values = argument.values(exact, cell);
    int pieces =
        cell.ranges().values().stream().allMatch(range -> range.lower() == range.upper())
            ? PIECES_PER_STEP_AT_A_POINT
            : PIECES_PER_STEP;
    List<String> cuts = new ArrayList<>();
    for (Step step : argument.steps(form.conditions())) {
      Subdivision result = Subdivision.seek(step, values, pieces, cancellation);
      if (result.sign() != Sign.POSITIVE) {
        return Optional.empty();
      }
      cuts.add(result.cuts());
    }
    return Optional.of(new Certificate.Leaf(argument, cuts))
        .filter(
            leaf ->
                argument.appliesTo(
                    form.wholeBox(),
                    new WellPosed(exact, values, cancellation),
                    form.conditions()));
  }

  private Optional<Certificate.Leaf> portrait(Box cell) {
    ExactModel own = ExactModel.of(model, cell.enclosure());
    return AnalysisType.contributing(PortraitSearch.class).stream()
        .flatMap(search -> search.search(own, effort, cancellation).stream())
        .map(Certificate.Leaf::of)
        .filter(this::settles)
        .findFirst();
  }

  private Optional<Certificate.Leaf> web(Box cell) {
    try {
      Web web = new Web(ExactModel.of(model, cell.enclosure()), cancellation);
      return AnalysisType.contributing(WebSearch.class).stream()
          .map(search -> Certificate.Leaf.of(search.search(web, goal, effort)))
          .filter(this::settles)
          .findFirst();
    } catch (Refusal illPosed) {
      return Optional.empty();
    }
  }
}
