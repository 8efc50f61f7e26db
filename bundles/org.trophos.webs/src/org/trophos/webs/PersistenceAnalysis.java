package org.trophos.webs;

import java.util.List;
import java.util.Optional;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Claim;
import org.trophos.analysis.Outcome;
import org.trophos.checker.web.Finding;
import org.trophos.checker.web.Stage;
import org.trophos.document.Evidence;
import org.trophos.document.Hypothesis;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.document.figure.Figure;
import org.trophos.dynamics.Dynamics;
import org.trophos.dynamics.Persistence;
import org.trophos.dynamics.PersistenceReport;
import org.trophos.equilibria.LocalStability;
import org.trophos.equilibria.Stability;
import org.trophos.webs.search.WebProver;

/** Whether every population ends up above one positive level, whatever the positive start. */
public final class PersistenceAnalysis extends WebAnalysis {
  private static final String KEY = "persistence";
  private static final String PERSISTS =
      "Every population ends up above one positive level, whatever the positive start";

  public PersistenceAnalysis() {
    super(KEY);
  }

  @Override
  public List<Claim> claims(Analysis analysis) {
    return settling(analysis).isEmpty() && page(analysis).verdict() == Verdict.HOLDS
        ? List.of(new Claim.Persistent("an average Lyapunov function", Evidence.PROVED))
        : List.of();
  }

  /** The observed verdict stays under its keys, unless a proof overrules it. */
  @Override
  public void addTo(Json json, Analysis analysis) {
    Json own = json.within(KEY);
    Page page = page(analysis);
    if (page.evidence() == Evidence.PROVED) {
      own.put("persistent", page.verdict() == Verdict.HOLDS).put("evidence", Evidence.PROVED);
    }
    own.put("summary", page.sentence()).put("hypotheses", page.checklist(), Hypothesis::json);
  }

  @Override
  boolean isNeedless(Analysis analysis) {
    return false;
  }

  @Override
  Outcome outcome(Analysis analysis, WebProver prover) {
    return evident(analysis).orElseGet(() -> sought(analysis, prover));
  }

  /** The prover is not even made where the answer is evident. */
  @Override
  Page page(Analysis analysis) {
    return analysis.aim() == Evidence.PROVED
        ? evident(analysis)
            .map(outcome -> page(analysis, outcome))
            .orElseGet(() -> super.page(analysis))
        : excuse(analysis);
  }

  @Override
  List<Figure> figures(Analysis analysis, WebProver prover) {
    return InvasionFigure.of(analysis).stream().toList();
  }

  /** What follows from the other analyses. */
  private static Optional<Outcome> evident(Analysis analysis) {
    List<String> populations = analysis.field().populations();
    if (populations.isEmpty()) {
      return Optional.of(Outcome.notApplicable("no variable is a population"));
    }
    return settling(analysis).stream()
        .filter(
            claim -> claim instanceof Claim.GloballyStable || claim instanceof Claim.UniqueCycle)
        .map(
            claim ->
                new Outcome(
                    Verdict.HOLDS,
                    Evidence.PROVED,
                    PERSISTS + ", by " + claim.source() + ".",
                    List.of()))
        .findFirst()
        .or(
            () ->
                LocalStability.all(analysis).stream()
                    .filter(
                        local ->
                            local.stability() == Stability.STABLE
                                && local.evidence() == Evidence.PROVED)
                    .filter(
                        local ->
                            local
                                .enclosure()
                                .filter(
                                    box ->
                                        populations.stream()
                                            .anyMatch(name -> box.get(name).isZero()))
                                .isPresent())
                    .map(
                        local ->
                            new Outcome(
                                Verdict.FAILS,
                                Evidence.PROVED,
                                "Not every population persists: the equilibrium "
                                    + Stage.words(local.enclosure().orElseThrow())
                                    + " is stable.",
                                List.of()))
                    .findFirst());
  }

  private static Outcome sought(Analysis analysis, WebProver prover) {
    if (settling(analysis).isEmpty()) {
      Stage stage = prover.longRun().stage();
      if (stage.findings().contains(Finding.NOT_PERSISTENT)) {
        return proved(
            Verdict.FAILS,
            "Not every population persists: every positive orbit loses "
                + Words.listed(ExtinctionAnalysis.lost(stage))
                + ".",
            List.of());
      }
      if (stage.findings().contains(Finding.STABLE)) {
        return proved(
            Verdict.HOLDS,
            PERSISTS + ".",
            List.of(
                "An equilibrium that has them all is globally stable, by "
                    + stage.ending().orElseThrow().source()));
      }
    }
    Dynamics dynamics = Dynamics.of(analysis);
    if (!dynamics.persistence().persistent()
        && dynamics.persistence().finding() != Persistence.Finding.UNDECIDED) {
      return new Outcome(
          Verdict.FAILS,
          Evidence.NUMERICAL,
          String.join(" ", PersistenceReport.remarks(dynamics)),
          List.of());
    }
    Stage stage = prover.persistence().stage();
    return stage.findings().contains(Finding.PERSISTENT)
        ? proved(Verdict.HOLDS, PERSISTS + ".", stage)
        : undecided(prover.persistence());
  }
}
