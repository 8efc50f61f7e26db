package org.trophos.webs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Claim;
import org.trophos.analysis.Doubt;
import org.trophos.analysis.Outcome;
import org.trophos.checker.Goal;
import org.trophos.checker.WebSearch;
import org.trophos.checker.cycle.CycleCount;
import org.trophos.checker.web.Auxiliary;
import org.trophos.checker.web.Competition;
import org.trophos.checker.web.Exclusion;
import org.trophos.checker.web.Lyapunov;
import org.trophos.checker.web.Stage;
import org.trophos.checker.web.Volterra;
import org.trophos.checker.web.Web;
import org.trophos.document.Evidence;
import org.trophos.document.Json;
import org.trophos.document.Latex;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.document.figure.Figure;
import org.trophos.math.expr.Expr;
import org.trophos.webs.search.WebProver;

/**
 * The whole long run in any number of variables: by a Lyapunov function, or from the face that is
 * left.
 */
public final class LyapunovAnalysis extends WebAnalysis implements WebSearch {
  public LyapunovAnalysis() {
    super("lyapunov");
  }

  /** The function that proves global stability, as it is shown. */
  public static Optional<Expr> function(Analysis analysis) {
    return prover(analysis).flatMap(prover -> function(prover.longRun().stage()));
  }

  @Override
  public List<Claim> claims(Analysis analysis) {
    return working(analysis).map(prover -> prover.longRun().stage()).stream()
        .flatMap(stage -> stage.ending().map(ending -> claim(stage, ending)).stream())
        .toList();
  }

  @Override
  public List<Doubt> doubts(Analysis analysis) {
    return working(analysis)
        .map(WebProver::longRun)
        .filter(attempt -> attempt.stage().ending().isEmpty())
        .stream()
        .map(attempt -> new Doubt(Claim.AllAttractors.class, reason(attempt)))
        .toList();
  }

  @Override
  public Stage search(Web web, Goal goal, int effort) {
    return new WebProver(web, effort).towards(goal);
  }

  @Override
  Outcome outcome(Analysis analysis, WebProver prover) {
    Stage stage = prover.longRun().stage();
    if (stage.ending().isEmpty()) {
      return undecided(prover.longRun());
    }
    Stage.Ending ending = stage.ending().get();
    return proved(
        Verdict.HOLDS,
        ending
            .face()
            .map(
                face ->
                    "Every positive orbit loses "
                        + Words.listed(stage.extinct())
                        + ". In what is left, t"
                        + face.sentence().substring(1))
            .orElseGet(
                () ->
                    "Every positive orbit tends to "
                        + Stage.words(ending.sinks().getFirst())
                        + ", by "
                        + ending.source()
                        + "."),
        stage);
  }

  @Override
  void describe(Json json, WebProver prover) {
    Stage stage = prover.longRun().stage();
    json.put("method", stage.ending().map(Stage.Ending::source))
        .put("function", function(stage).map(Auxiliary::text))
        .put("latex", function(stage).map(Latex::of));
  }

  @Override
  List<Figure> figures(Analysis analysis, WebProver prover) {
    Stage stage = prover.longRun().stage();
    if (stage.sink().isEmpty()) {
      return List.of();
    }
    return stage.moves().getLast() instanceof Exclusion
        ? List.of(BreakEvenFigure.of(Competition.of(stage.web()).orElseThrow()))
        : LevelSets.of(
            stage.moves().getLast() instanceof Volterra volterra
                ? volterra.approximation(stage.web())
                : function(stage).orElseThrow(),
            stage);
  }

  private static Optional<Expr> function(Stage stage) {
    if (stage.sink().isEmpty()) {
      return Optional.empty();
    }
    return switch (stage.moves().getLast()) {
      case Lyapunov lyapunov -> Optional.of(lyapunov.function());
      case Volterra volterra -> Optional.of(volterra.function(stage.web()));
      case Exclusion exclusion ->
          Competition.of(stage.web())
              .flatMap(
                  form -> exclusion.winner(form).map(winner -> exclusion.function(form, winner)));
      default -> Optional.empty();
    };
  }

  private static Claim claim(Stage stage, Stage.Ending ending) {
    if (ending.face().isEmpty()) {
      return new Claim.Converges(ending.source(), Evidence.PROVED, ending.sinks().getFirst());
    }
    return new Claim.AllAttractors(
        "the extinction of " + Words.listed(stage.extinct()) + " and " + ending.source(),
        Evidence.PROVED,
        ending.sinks(),
        ending.cycles().stream()
            .filter(CycleCount.Cycle::stable)
            .map(cycle -> new Claim.CycleBounds(true, cycle.period(), Set.copyOf(stage.extinct())))
            .toList(),
        Set.of());
  }
}
