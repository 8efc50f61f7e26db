package org.trophos.report.subject;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.report.BoxReport;
import org.trophos.report.Contribution;
import org.trophos.report.Json;
import org.trophos.report.Page;
import org.trophos.report.RouthPage;
import org.trophos.report.Sheet;
import org.trophos.report.TheoremPages;
import org.trophos.report.Words;
import org.trophos.report.figure.ModelFigures;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.routh.Linearisation;
import org.trophos.theorems.routh.LocalStability;
import org.trophos.theorems.routh.Stability;
import org.trophos.theorems.verdict.Evidence;
import org.trophos.theorems.verdict.Verdict;

/** The equilibria and their local stability. */
public final class RouthAnalysis implements Contribution {
  @Override
  public List<Sheet> sheets(Analysis analysis, Map<String, Double> settings) {
    List<LocalStability> all = analysis.local();
    if (all.isEmpty()) {
      return List.of(
          new Sheet(
              Page.saying(
                  Verdict.NOT_APPLICABLE,
                  "Not applicable",
                  "No isolated non-negative equilibrium was found."),
              List.of()));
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
              local.linearisation().map(ModelFigures::spectrum).stream().toList()));
    }
    return sheets;
  }

  @Override
  public List<Page> pages(Analysis analysis) {
    return analysis.local().stream()
        .map(
            local ->
                RouthPage.of(
                    local,
                    local == analysis.local().getLast()
                        ? RouthPage.thresholds(analysis)
                        : List.of()))
        .toList();
  }

  @Override
  public Optional<String> status(Analysis analysis) {
    long stable =
        analysis.local().stream().filter(local -> local.stability() == Stability.STABLE).count();
    boolean proved =
        analysis.equilibria().evidence() == Evidence.PROVED
            && analysis.local().stream().allMatch(local -> local.evidence() == Evidence.PROVED);
    return Optional.of(
        Words.capitalised(Words.count(analysis.local().size(), "equilibrium", "equilibria"))
            + ", "
            + (stable == 0 ? "none" : stable)
            + " stable · "
            + TheoremPages.evidence(proved ? Evidence.PROVED : Evidence.NUMERICAL));
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    json.put("equilibria", analysis.local(), RouthAnalysis::equilibrium)
        .put("equilibria_evidence", analysis.equilibria().evidence())
        .put("warnings", analysis.equilibria().caveats());
    analysis
        .yieldThresholds()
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
        .put("enclosure", local.enclosure().map(BoxReport::ranges))
        .put(
            "eigenvalues",
            linear.map(Linearisation::eigenvalues).orElse(List.of()),
            e -> new Json().put("re", e.re()).put("im", e.im()))
        .put("coefficients", linear.map(Linearisation::coefficients).orElse(List.of()))
        .put("hurwitz", linear.map(Linearisation::minors).orElse(List.of()))
        .put("jacobian", linear.map(Linearisation::jacobian).orElse(List.of()));
  }
}
