package org.trophos.sensitivity;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.trophos.analysis.Analysis;
import org.trophos.document.Sheet;
import org.trophos.fitting.Ranking;
import org.trophos.math.Cancellation;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;

/**
 * A model compared under each response, with the map of where they disagree if it was asked for.
 */
public record Sensitivity(
    Model model, Comparison comparison, Family.Slot slot, Optional<Disagreement> map) {
  /** The share of the work that comes before a map. */
  private static final double BEFORE_MAP = 0.3;

  /** The analysis must know its source. */
  public static Sensitivity of(
      Analysis analysis,
      SensitivitySettings settings,
      DoubleConsumer progress,
      Cancellation cancellation)
      throws ModelException {
    Model model = analysis.model();
    Analysis.Source source = analysis.source().orElseThrow();
    Family.Slot slot = Comparison.slot(model, "");
    Ranking ranking =
        settings.fit().isPresent()
            ? settings
                .fit()
                .get()
                .ranking(source.catalog(), share -> {}, cancellation)
                .orElseThrow(
                    () -> new ModelException("a response that was fitted is no longer installed"))
            : Ranking.of(
                    List.of(Comparison.ownCurve(model, slot, 0, settings.reach())),
                    source.catalog().ofPreyAlone(),
                    Ranking.Resampling.NONE,
                    share -> {},
                    cancellation)
                .getFirst();
    boolean mapped = !settings.box().names().isEmpty();
    double first = mapped ? BEFORE_MAP : 1;
    Comparison comparison =
        Comparison.of(
            source.text(),
            source.catalog(),
            slot,
            ranking,
            settings.fit().isEmpty(),
            share -> progress.accept(first * share),
            cancellation);
    return new Sensitivity(
        model,
        comparison,
        slot,
        mapped
            ? Optional.of(
                Disagreement.of(
                    comparison,
                    settings.box(),
                    share -> progress.accept(first + (1 - first) * share),
                    cancellation))
            : Optional.empty());
  }

  /**
   * Whether it is still true of a model. One with data is, whatever response the model itself has
   * been given since, because each fit takes that one's place.
   */
  public boolean holdsFor(Analysis analysis) {
    if (model.equals(analysis.model())) {
      return true;
    }
    if (comparison.toOwnCurve() || comparison.candidates().isEmpty()) {
      return haveSameOrbits(model, analysis.model());
    }
    Comparison.Candidate any = comparison.candidates().getFirst();
    Analysis.Source source = analysis.source().orElseThrow();
    try {
      return haveSameOrbits(
          any.analysis().model(),
          Comparison.withFit(
              source.text(), source.catalog(), Comparison.slot(analysis.model(), ""), any.fit()));
    } catch (ModelException takesNoResponse) {
      return false;
    }
  }

  private static boolean haveSameOrbits(Model a, Model b) {
    return a.family().variableNames().equals(b.family().variableNames())
        && a.start().equals(b.start())
        && a.writtenRates().stream()
            .map(a::bind)
            .toList()
            .equals(b.writtenRates().stream().map(b::bind).toList());
  }

  public Sheet sheet(boolean mapShown) {
    return new Sheet(
        ComparisonReport.page(comparison, map),
        ComparisonFigures.of(comparison, slot, map.filter(any -> mapShown)));
  }
}
