package org.trophos.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trophos.math.Numbers;
import org.trophos.model.GauseForm;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.GlobalTheorems;
import org.trophos.theorems.dulac.MonodChemostat;
import org.trophos.theorems.nullcline.Nullcline;
import org.trophos.theorems.verdict.Evidence;
import org.trophos.theorems.verdict.Outcome;
import org.trophos.theorems.verdict.Verdict;

/** The pages of the three global theorems and of the nullcline. */
public final class TheoremPages {

  private final Analysis analysis;

  public TheoremPages(Analysis analysis) {
    this.analysis = analysis;
  }

  /** The system that the pages are about: the predator-free plane if the whole one has no form. */
  public GlobalTheorems subject() {
    return analysis.predatorFreePlane().orElseGet(analysis::global);
  }

  public Optional<MonodChemostat> monod() {
    return MonodChemostat.of(analysis.model());
  }

  public Page dulac() {
    List<String> notes = new ArrayList<>();
    monod()
        .ifPresent(
            closed ->
                notes.add(
                    "Monod chemostat (Bolger et al. 2020): M = "
                        + Numbers.format(closed.hump())
                        + ", S0crit = "
                        + Numbers.format(closed.criticalInflow())
                        + ", βcrit = "
                        + Numbers.format(closed.criticalBeta())
                        + "."));
    return page(subject().dulac().outcome(), notes);
  }

  public Page huang() {
    return page(subject().huang().outcome(), List.of());
  }

  public Page harrison() {
    List<String> notes = new ArrayList<>();
    subject()
        .harrison()
        .details()
        .ifPresent(
            harrison -> {
              String union =
                  harrison.intervals().stream()
                      .map(Object::toString)
                      .collect(Collectors.joining(" ∪ "));
              notes.add("I₁ ∪ I₂ " + (union.isEmpty() ? "is empty" : "= " + union) + ".");
              harrison
                  .basin()
                  .ifPresent(
                      basin ->
                          notes.add(
                              "By the numbers, every orbit that starts in V < "
                                  + Numbers.format(basin.level())
                                  + (analysis.model().family().conservation().isPresent()
                                      ? " on the conservation plane"
                                      : "")
                                  + " converges."));
            });
    return page(subject().harrison().outcome(), notes);
  }

  public Page nullcline() {
    Optional<Nullcline> found = subject().nullcline();
    if (found.isEmpty()) {
      String reason =
          subject().form().isEmpty()
              ? subject().obstacle().orElseThrow()
              : "the prey has no carrying capacity";
      return Page.saying(
          Verdict.NOT_APPLICABLE,
          "Not applicable",
          scope() + "There is no prey nullcline to study: " + reason + ".");
    }
    Nullcline nullcline = found.get();
    GauseForm form = nullcline.plane().form();
    List<String> notes = new ArrayList<>();
    notes.add(
        "F(0) = "
            + Numbers.format(form.nullcline().limitAtZero())
            + " and K = "
            + Numbers.format(nullcline.plane().capacity())
            + ".");
    nullcline.extrema().forEach(extremum -> notes.add(describe(extremum)));
    if (!nullcline.inflections().isEmpty()) {
      notes.add("Inflection at x = " + Words.list(nullcline.inflections()) + ".");
    }
    notes.add(
        nullcline
            .stratification()
            .map(TheoremPages::describe)
            .orElse(
                "Eastman's bound on the extrema, and K̂, need logistic growth and a concave response."));
    String sentence =
        "On (0, K), F has "
            + Words.count(nullcline.extrema().size(), "extremum", "extrema")
            + " and "
            + Words.count(nullcline.inflections().size(), "inflection point", "inflection points")
            + ".";
    return new Page(
        Verdict.NOT_APPLICABLE,
        "Prey nullcline · " + evidence(Evidence.NUMERICAL),
        scope() + sentence,
        List.of(),
        notes.stream().map(form::inOwnNames).toList(),
        List.of());
  }

  public static String evidence(Evidence evidence) {
    return evidence == Evidence.PROVED ? "proved" : "numerical evidence";
  }

  public static String status(Outcome outcome) {
    return Words.heading(outcome.verdict())
        + (outcome.verdict() == Verdict.NOT_APPLICABLE ? "" : " · " + evidence(outcome.evidence()));
  }

  private String scope() {
    return analysis.predatorFreePlane().isPresent() ? GlobalTheorems.PLANE_ONLY : "";
  }

  private Page page(Outcome outcome, List<String> notes) {
    List<String> all = new ArrayList<>(notes);
    if (!scope().isEmpty()) {
      all.add(
          "Here the nutrient plays the prey and the prey the predator. For the whole system "
              + analysis.global().obstacle().orElseThrow()
              + ".");
    }
    if (outcome.verdict() == Verdict.FAILS) {
      all.add("A failed hypothesis does not make the conclusion false.");
    }
    return new Page(
        outcome.verdict(),
        status(outcome),
        outcome.sentence(),
        outcome.hypotheses(),
        all,
        List.of(),
        outcome.verdict() == Verdict.NOT_APPLICABLE ? Evidence.NUMERICAL : outcome.evidence());
  }

  private static String describe(Nullcline.Extremum extremum) {
    String place =
        (extremum.maximum() ? "Maximum" : "Minimum")
            + " F = "
            + Numbers.format(extremum.height())
            + " at x = "
            + Numbers.format(extremum.x());
    double omega = extremum.omega();
    return Double.isNaN(omega) || omega == 0
        ? place + "."
        : place
            + ". With x* here the Hopf bifurcation is "
            + (omega < 0 ? "supercritical" : "subcritical")
            + ": Ω = "
            + Numbers.format(omega)
            + ".";
  }

  private static String describe(Nullcline.Stratification stratification) {
    List<Double> roots = stratification.roots();
    return "H = x²q″ + 2(q − xq′) has "
        + Words.count(roots.size(), "positive root", "positive roots")
        + (roots.isEmpty() ? "" : " (" + Words.list(roots) + ")")
        + ", so with this response F has at most "
        + Words.count(stratification.mostExtrema(), "extremum", "extrema")
        + " (Eastman 2017).";
  }
}
