package org.trophos.webs;

import java.util.List;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Claim;
import org.trophos.analysis.Outcome;
import org.trophos.checker.web.Stage;
import org.trophos.document.Evidence;
import org.trophos.document.Json;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.document.figure.Figure;
import org.trophos.webs.search.WebProver;

/** The populations that die out from every positive start. */
public final class ExtinctionAnalysis extends WebAnalysis {
  public ExtinctionAnalysis() {
    super("extinction");
  }

  @Override
  public List<Claim> claims(Analysis analysis) {
    return working(analysis)
        .map(prover -> lost(prover.longRun().stage()))
        .filter(lost -> !lost.isEmpty())
        .<List<Claim>>map(
            lost -> List.of(new Claim.Extinct("an auxiliary function", Evidence.PROVED, lost)))
        .orElse(List.of());
  }

  @Override
  Outcome outcome(Analysis analysis, WebProver prover) {
    Stage whole = prover.longRun().stage();
    List<String> lost = lost(whole);
    if (!lost.isEmpty()) {
      Stage own = prover.extinction().stage();
      return proved(
          Verdict.HOLDS,
          Words.listed(lost)
              + (lost.size() == 1 ? " dies" : " die")
              + " out from every positive start.",
          lost(own).equals(lost) ? own : whole);
    }
    if (!prover.extinction().failures().isEmpty()) {
      return undecided(prover.extinction());
    }
    return Outcome.notApplicable(
        "the equilibria show no population that could die out from every start");
  }

  @Override
  void describe(Json json, WebProver prover) {
    json.put("populations", lost(prover.longRun().stage()));
  }

  @Override
  List<Figure> figures(Analysis analysis, WebProver prover) {
    return List.of();
  }

  static List<String> lost(Stage stage) {
    return stage.web().populations().stream().filter(stage::diesOut).toList();
  }
}
