package org.trophos.analysis;

import java.util.List;
import java.util.Optional;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Verdict;
import org.trophos.model.Model;

/** What an analysis of smooth autonomous equations says about any others. */
public record Abstention(AnalysisType type) implements Contribution {

  /** What "does not apply:" goes on with. */
  public static String reason(Model model) {
    return "it assumes smooth autonomous equations, and this model " + model.timing().predicate();
  }

  @Override
  public Result result(Analysis analysis, Settings settings) {
    return Result.saying(
        Verdict.NOT_APPLICABLE,
        "Not applicable",
        "This does not apply: " + reason(analysis.model()) + ".");
  }

  /** The Conclusion says it once for all. */
  @Override
  public List<Page> pages(Analysis analysis) {
    return List.of();
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    json.put(
        type.key(),
        type.is(AnalysisType.Trait.VERDICT)
            ? type.own().blank(Outcome.notApplicable(reason(analysis.model())).json())
            : Optional.empty());
  }
}
