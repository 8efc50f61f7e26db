package org.trophos.gause;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Claim;
import org.trophos.analysis.Contribution;
import org.trophos.analysis.Doubt;
import org.trophos.analysis.Finding;
import org.trophos.analysis.Outcome;
import org.trophos.analysis.Result;
import org.trophos.analysis.Settings;
import org.trophos.document.Evidence;
import org.trophos.document.Hypothesis;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.document.figure.Figure;

/**
 * The page, JSON, claims and doubts of a theorem of the plane. It is applied to the model, and to
 * the plane without its predator if that is all that has Gause form.
 *
 * @param <T> the theorem's own quantities
 */
public abstract class TheoremAnalysis<T> implements Contribution {
  private final String key;
  private final PlaneTheorem<T> theorem;
  private final Class<? extends Claim> goal;

  /** The key is that of its JSON, and the goal what it claims where it holds. */
  protected TheoremAnalysis(String key, PlaneTheorem<T> theorem, Class<? extends Claim> goal) {
    this.key = key;
    this.theorem = theorem;
    this.goal = goal;
  }

  /** What follows where the theorem holds. */
  protected abstract Claim claim(T details, Evidence evidence);

  protected abstract List<Figure> figures(T details, Analysis analysis, Settings settings);

  /**
   * Remarks beneath the hypotheses.
   *
   * @param details nothing where the theorem does not apply
   * @param analysis the whole model
   */
  protected List<String> notes(Optional<T> details, Analysis analysis) {
    return List.of();
  }

  protected Json json(Finding<T> finding) {
    return finding.outcome().json();
  }

  protected final Finding<T> finding(GauseSystem system) {
    return system.finding(theorem);
  }

  @Override
  public final Result result(Analysis analysis, Settings settings) {
    return Result.of(
        new Sheet(
            GauseFormulas.addedTo(page(analysis), analysis),
            finding(GauseSystem.shown(analysis))
                .details()
                .map(details -> figures(details, analysis, settings))
                .orElse(List.of())));
  }

  @Override
  public final List<Page> pages(Analysis analysis) {
    return List.of(page(analysis));
  }

  @Override
  public final Optional<String> status(Analysis analysis) {
    return Optional.of(finding(GauseSystem.of(analysis)).outcome().status());
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    json.put(key, json(finding(GauseSystem.of(analysis))));
    GauseSystem.predatorFree(analysis)
        .ifPresent(plane -> json.within("predator_free_plane").put(key, json(finding(plane))));
  }

  @Override
  public List<Claim> claims(Analysis analysis) {
    return Stream.concat(
            claim(GauseSystem.of(analysis)).stream(),
            GauseSystem.predatorFree(analysis)
                .flatMap(this::claim)
                .<Claim>map(Claim.WithoutPredator::new)
                .stream())
        .toList();
  }

  @Override
  public final List<Doubt> doubts(Analysis analysis) {
    GauseSystem system = GauseSystem.of(analysis);
    Outcome outcome = finding(system).outcome();
    return system
        .obstacle()
        .map(reason -> "the global theorems do not apply")
        .or(
            () ->
                system
                    .standing()
                    .flatMap(standing -> Hypothesis.worst(standing.all()))
                    .map(Hypothesis::detail))
        .or(
            () ->
                Hypothesis.worst(outcome.hypotheses())
                    .filter(any -> outcome.verdict() == Verdict.UNDECIDED)
                    .map(Hypothesis::detail))
        .map(reason -> new Doubt(goal, reason))
        .stream()
        .toList();
  }

  private Optional<Claim> claim(GauseSystem system) {
    Finding<T> finding = finding(system);
    return finding
        .details()
        .filter(any -> finding.outcome().holds())
        .map(details -> claim(details, finding.outcome().evidence()));
  }

  private Page page(Analysis analysis) {
    Finding<T> finding = finding(GauseSystem.shown(analysis));
    Outcome outcome = finding.outcome();
    List<String> notes = new ArrayList<>(notes(finding.details(), analysis));
    if (GauseSystem.predatorFree(analysis).isPresent()) {
      notes.add(
          "Here the nutrient plays the prey and the prey the predator. For the whole system "
              + GauseSystem.of(analysis).obstacle().orElseThrow()
              + ".");
    }
    if (outcome.verdict() == Verdict.FAILS) {
      notes.add("A failed hypothesis does not make the conclusion false.");
    }
    return new Page(
        outcome.verdict(),
        outcome.status(),
        outcome.sentence(),
        outcome.hypotheses(),
        notes,
        List.of(),
        outcome.verdict() == Verdict.NOT_APPLICABLE ? Evidence.NUMERICAL : outcome.evidence());
  }
}
