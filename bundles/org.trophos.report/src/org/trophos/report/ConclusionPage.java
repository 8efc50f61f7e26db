package org.trophos.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.Conclusion;
import org.trophos.theorems.GlobalTheorems;
import org.trophos.theorems.verdict.Evidence;
import org.trophos.theorems.verdict.Hypothesis;
import org.trophos.theorems.verdict.Outcome;
import org.trophos.theorems.verdict.Verdict;

/** The conclusion, with a line for each theorem. */
public final class ConclusionPage {
  private static final String CAUTION =
      "The evidence is numerical: the hypotheses were checked at sampled points, not proved.";

  private ConclusionPage() {}

  public static Page of(Analysis analysis) {
    Conclusion conclusion = analysis.conclusion();
    GlobalTheorems global = analysis.global();
    List<Hypothesis> theorems =
        List.of(
            line("Dulac: no cycle", global.dulac().outcome()),
            line("Huang: exactly one cycle", global.huang().outcome()),
            line("Harrison: Lyapunov function", global.harrison().outcome()));
    List<String> notes = new ArrayList<>(conclusion.remarks());
    if (conclusion.evidence() == Evidence.NUMERICAL) {
      notes.add(
          analysis.aim() == Evidence.PROVED
              ? "This rests on numerical evidence: it could not be proved."
              : CAUTION);
    } else if (analysis.equilibria().evidence() == Evidence.NUMERICAL && !conclusion.global()) {
      notes.add("It could not be proved that there are no other equilibria.");
    }
    notes.add("Observed, not proved. " + String.join(" ", DynamicsReport.remarks(analysis)));
    String status =
        (conclusion.global() ? "Global" : "Local only")
            + " · "
            + TheoremPages.evidence(conclusion.evidence());
    return new Page(
        conclusion.global() ? Verdict.HOLDS : Verdict.UNDECIDED,
        status,
        conclusion.headline(),
        global.obstacle().isPresent() ? List.of() : theorems,
        notes,
        List.of(),
        conclusion.evidence());
  }

  private static Hypothesis line(String theorem, Outcome outcome) {
    return new Hypothesis(
        theorem, outcome.verdict(), Words.plain(outcome.verdict()), OptionalDouble.empty());
  }
}
