package org.trophos.webs;

import java.util.List;
import java.util.Optional;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Claim;
import org.trophos.analysis.Claims;
import org.trophos.analysis.Contribution;
import org.trophos.analysis.Outcome;
import org.trophos.analysis.Result;
import org.trophos.analysis.Settings;
import org.trophos.checker.Levels;
import org.trophos.checker.cycle.Refusal;
import org.trophos.checker.web.Stage;
import org.trophos.checker.web.Web;
import org.trophos.document.Evidence;
import org.trophos.document.Hypothesis;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.document.figure.Figure;
import org.trophos.equilibria.LocalStability;
import org.trophos.webs.search.Guide;
import org.trophos.webs.search.WebProver;

/** What the four analyses of a web share: one prover for each model, and when it is needed. */
abstract class WebAnalysis implements Contribution {
  /** The first of them. */
  private static final String FIRST = "bounds";

  private static final Page WAITING =
      Page.saying(
          Verdict.NOT_APPLICABLE, "Waiting", "The proof follows when the model is left alone.");

  private final String key;

  /** A prover, or why there is none. */
  private record Search(Optional<WebProver> prover, String reason) {
    static Search of(Analysis analysis) {
      return analysis.derive(
          Search.class,
          own -> {
            try {
              Web web = new Web(own.exact(), own.cancellation());
              return new Search(
                  Optional.of(
                      new WebProver(web, () -> Guide.of(LocalStability.all(own)), own.effort())),
                  "");
            } catch (Refusal refusal) {
              return new Search(Optional.empty(), String.valueOf(refusal.getMessage()));
            }
          });
    }
  }

  /** What the theorems about planes have proved of the whole long run. */
  private record Earlier(List<Claim> settling) {}

  WebAnalysis(String key) {
    this.key = key;
  }

  abstract Outcome outcome(Analysis analysis, WebProver prover);

  abstract List<Figure> figures(Analysis analysis, WebProver prover);

  /**
   * Adds what was found.
   *
   * @param json that of the verdict
   * @param prover which has found it
   */
  void describe(Json json, WebProver prover) {}

  /** Its view looks for a proof even where another theorem has made that needless. */
  @Override
  public Result result(Analysis analysis, Settings settings) {
    return Result.of(
        prover(analysis)
            .map(
                prover ->
                    new Sheet(page(analysis, outcome(analysis, prover)), figures(analysis, prover)))
            .orElseGet(() -> new Sheet(excuse(analysis), List.of())));
  }

  @Override
  public List<Page> pages(Analysis analysis) {
    return isNeedless(analysis) ? List.of() : List.of(page(analysis));
  }

  @Override
  public Optional<String> status(Analysis analysis) {
    return pages(analysis).stream().map(Page::status).findFirst();
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    Page page = page(analysis);
    Json own =
        new Outcome(page.verdict(), page.evidence(), page.sentence(), page.checklist()).json();
    working(analysis).ifPresent(prover -> describe(own, prover));
    json.put(key, own);
  }

  /** Whether {@code analyze} leaves it out. */
  boolean isNeedless(Analysis analysis) {
    return !settling(analysis).isEmpty();
  }

  /** The prover, unless it cannot or need not work. */
  final Optional<WebProver> working(Analysis analysis) {
    return analysis.aim() != Evidence.PROVED || isNeedless(analysis)
        ? Optional.empty()
        : prover(analysis);
  }

  static Optional<WebProver> prover(Analysis analysis) {
    return analysis.aim() == Evidence.PROVED ? Search.of(analysis).prover() : Optional.empty();
  }

  static List<Claim> settling(Analysis analysis) {
    return analysis
        .derive(
            Earlier.class,
            own ->
                new Earlier(
                    Claims.before(FIRST, own).settling().stream()
                        .filter(claim -> claim.evidence() == Evidence.PROVED)
                        .toList()))
        .settling();
  }

  /** With the steps that show it. */
  static Outcome proved(Verdict verdict, String sentence, List<String> steps) {
    return new Outcome(
        verdict,
        Evidence.PROVED,
        sentence,
        steps.stream().map(step -> Hypothesis.holds(step, "")).toList());
  }

  static Outcome proved(Verdict verdict, String sentence, Stage stage) {
    return proved(verdict, sentence, stage.stepsWithinBounds());
  }

  /** With what was tried, and what was shown all the same. */
  static Outcome undecided(WebProver.Attempt attempt) {
    return new Outcome(
        Verdict.UNDECIDED,
        Evidence.NUMERICAL,
        "Undecided, because " + reason(attempt) + ".",
        attempt.stage().isReduced()
            ? proved(Verdict.HOLDS, "", attempt.stage()).hypotheses()
            : List.of());
  }

  static String reason(WebProver.Attempt attempt) {
    return attempt.failures().isEmpty()
        ? "no argument was found"
        : String.join("; and ", attempt.failures());
  }

  static Page page(Analysis analysis, Outcome outcome) {
    return new Page(
        outcome.verdict(),
        outcome.status(),
        outcome.sentence()
            + (outcome.evidence() == Evidence.PROVED ? Levels.of(analysis.model()) : ""),
        outcome.hypotheses(),
        List.of(),
        List.of(),
        outcome.evidence());
  }

  Page page(Analysis analysis) {
    if (isNeedless(analysis)) {
      return Page.saying(
          Verdict.NOT_APPLICABLE,
          "Not needed",
          Words.capitalised(settling(analysis).getFirst().source()) + " settles the long run.");
    }
    return prover(analysis)
        .map(prover -> page(analysis, outcome(analysis, prover)))
        .orElseGet(() -> excuse(analysis));
  }

  static Page excuse(Analysis analysis) {
    return analysis.aim() == Evidence.PROVED
        ? page(analysis, Outcome.notApplicable(Search.of(analysis).reason()))
        : WAITING;
  }
}
