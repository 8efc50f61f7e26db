package org.trophos.routh;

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
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.Linearisation;
import org.trophos.equilibria.LocalStability;
import org.trophos.equilibria.SpectrumFigure;
import org.trophos.equilibria.Stability;

/** The equilibria and their local stability. */
public final class RouthAnalysis implements Contribution {
  @Override
  public Result result(Analysis analysis, Settings settings) {
    List<LocalStability> all = LocalStability.all(analysis);
    if (all.isEmpty()) {
      return Result.saying(
          Verdict.NOT_APPLICABLE,
          "Not applicable",
          "No isolated non-negative equilibrium was found.");
    }
    List<String> thresholds = RouthPage.thresholds(analysis);
    List<Sheet> sheets = new ArrayList<>();
    for (LocalStability local : all) {
      String label =
          (sheets.size() + 1)
              + " of "
              + all.size()
              + ": "
              + local.equilibrium().kind()
              + ", "
              + Words.key(local.stability());
      sheets.add(
          new Sheet(
              label,
              RouthPage.of(local, thresholds),
              local
                  .linearisation()
                  .map(linear -> SpectrumFigure.of("eigenvalues", linear.eigenvalues()))
                  .stream()
                  .toList()));
    }
    return new Result(sheets, Optional.empty());
  }

  @Override
  public List<Page> pages(Analysis analysis) {
    return LocalStability.all(analysis).stream()
        .map(
            local ->
                RouthPage.of(
                    local,
                    local == LocalStability.all(analysis).getLast()
                        ? RouthPage.thresholds(analysis)
                        : List.of()))
        .toList();
  }

  @Override
  public Optional<String> status(Analysis analysis) {
    long stable =
        LocalStability.all(analysis).stream()
            .filter(local -> local.stability() == Stability.STABLE)
            .count();
    boolean proved =
        Equilibria.of(analysis).evidence() == Evidence.PROVED
            && LocalStability.all(analysis).stream()
                .allMatch(local -> local.evidence() == Evidence.PROVED);
    return Optional.of(
        Words.capitalised(
                Words.count(LocalStability.all(analysis).size(), "equilibrium", "equilibria"))
            + ", "
            + (stable == 0 ? "none" : stable)
            + " stable · "
            + (proved ? Evidence.PROVED : Evidence.NUMERICAL).words());
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    json.put("equilibria", LocalStability.all(analysis), RouthAnalysis::equilibrium)
        .put("equilibria_evidence", Equilibria.of(analysis).evidence())
        .put("warnings", Equilibria.of(analysis).warnings());
    YieldThresholds.of(analysis.model(), analysis.cancellation())
        .ifPresent(
            t ->
                json.put(
                    "thresholds",
                    new Json()
                        .put("lambda_s", t.lambdaS())
                        .put("lambda_x", t.lambdaX())
                        .put("R1", t.r1())));
  }

  private static Json equilibrium(LocalStability local) {
    Json state = new Json();
    local.equilibrium().state().forEach(state::put);
    Optional<Linearisation> linear = local.linearisation();
    return new Json()
        .put("state", state)
        .put("kind", local.equilibrium().kind().toString())
        .put("stability", local.stability())
        .put("evidence", local.evidence())
        .put("enclosure", local.enclosure().map(Json::ranges))
        .put(
            "eigenvalues",
            linear.map(Linearisation::eigenvalues).orElse(List.of()),
            e -> new Json().put("re", e.re()).put("im", e.im()))
        .put("coefficients", linear.map(Linearisation::coefficients).orElse(List.of()))
        .put("hurwitz", linear.map(Linearisation::minors).orElse(List.of()))
        .put("jacobian", linear.map(Linearisation::jacobian).orElse(List.of()));
  }
}
