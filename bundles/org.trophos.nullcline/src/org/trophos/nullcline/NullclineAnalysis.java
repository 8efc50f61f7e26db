package org.trophos.nullcline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Contribution;
import org.trophos.analysis.Result;
import org.trophos.analysis.Settings;
import org.trophos.document.Evidence;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.document.figure.Figure;
import org.trophos.gause.GauseFormulas;
import org.trophos.gause.GauseSystem;
import org.trophos.math.Numbers;
import org.trophos.model.GauseForm;

/** The shape of the prey nullcline. */
public final class NullclineAnalysis implements Contribution {
  @Override
  public Result result(Analysis analysis, Settings settings) {
    GauseSystem system = GauseSystem.shown(analysis);
    Optional<Nullcline> found = system.plane().map(Nullcline::of);
    List<Figure> figures = new ArrayList<>();
    found.ifPresent(
        nullcline -> {
          figures.add(NullclineFigures.shape(nullcline, system.equilibria().coexistence()));
          nullcline
              .stratification()
              .ifPresent(strata -> figures.add(NullclineFigures.capacity(nullcline, strata)));
        });
    return Result.of(new Sheet(GauseFormulas.addedTo(page(system, found), analysis), figures));
  }

  @Override
  public List<Page> pages(Analysis analysis) {
    GauseSystem system = GauseSystem.shown(analysis);
    return List.of(page(system, system.plane().map(Nullcline::of)));
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    addTo(json, GauseSystem.of(analysis));
    GauseSystem.predatorFree(analysis)
        .ifPresent(plane -> addTo(json.within("predator_free_plane"), plane));
  }

  private static void addTo(Json json, GauseSystem system) {
    json.put("nullcline", system.plane().map(Nullcline::of).map(NullclineAnalysis::json));
  }

  private static Json json(Nullcline nullcline) {
    return new Json()
        .put("K", nullcline.plane().capacity())
        .put(
            "extrema",
            nullcline.extrema(),
            e ->
                new Json()
                    .put("x", e.x())
                    .put("F", e.height())
                    .put("kind", e.maximum() ? "max" : "min")
                    .put("omega", e.omega()))
        .put("inflections", nullcline.inflections())
        .put("H_roots", nullcline.stratification().map(Nullcline.Stratification::roots));
  }

  private static Page page(GauseSystem system, Optional<Nullcline> found) {

    if (found.isEmpty()) {
      String reason =
          system.form().isEmpty()
              ? system.obstacle().orElseThrow()
              : "the prey has no carrying capacity";
      return Page.saying(
          Verdict.NOT_APPLICABLE,
          "Not applicable",
          system.scope() + "There is no prey nullcline to study: " + reason + ".");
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
            .map(NullclineAnalysis::describe)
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
        "Prey nullcline · " + Evidence.NUMERICAL.words(),
        system.scope() + sentence,
        List.of(),
        notes.stream().map(form::inOwnNames).toList(),
        List.of());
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
