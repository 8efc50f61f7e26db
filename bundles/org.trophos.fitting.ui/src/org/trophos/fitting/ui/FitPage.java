package org.trophos.fitting.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Words;
import org.trophos.document.figure.Figure;
import org.trophos.fitting.Fit;
import org.trophos.fitting.FittedCurve;
import org.trophos.fitting.Predictor;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.report.FitFigures;
import org.trophos.fitting.report.FitReport;
import org.trophos.fitting.report.FitSettings;
import org.trophos.math.interval.Interval;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.response.Response;
import org.trophos.sensitivity.Comparison;
import org.trophos.sensitivity.ComparisonFigures;
import org.trophos.sensitivity.ComparisonReport;

/**
 * A fit together with what a model predicts from it.
 *
 * @param compared only if it is of this very fit
 */
record FitPage(
    FitSettings fit, Ranking ranking, Optional<Model> model, Optional<LastComparison> compared) {
  List<ResponseTable.Row> rows() {
    return ranking.curves().stream()
        .map(
            curve ->
                new ResponseTable.Row(
                    curve,
                    FitReport.decimals(ranking.excess(curve.fit())),
                    ranking.isAdequate(curve.fit()),
                    regime(curve),
                    compared.flatMap(LastComparison::outdated).isEmpty(),
                    offer(curve.fit())))
        .toList();
  }

  /** The ranking in full, with the regimes. */
  Page.Table table() {
    Page.Table ranked = FitReport.page(fit.data(), ranking).tables().getFirst();
    List<String> regimes =
        Stream.concat(Stream.of("Regime"), ranking.curves().stream().map(this::regime)).toList();
    return new Page.Table(
        ranked.heading(),
        IntStream.range(0, regimes.size())
            .mapToObj(
                k ->
                    Stream.concat(ranked.rows().get(k).stream(), Stream.of(regimes.get(k)))
                        .toList())
            .toList());
  }

  /** The remark tells of a comparison that is under way, or that could not be made. */
  Sheet sheet(Optional<String> remark) {
    Sheet sheet = fit.sheet(ranking);
    Page own = sheet.page();
    List<String> notes = new ArrayList<>(remark.stream().toList());
    fit.chosen(ranking)
        .map(drawn -> ranking.curves().get(FitFigures.place(ranking, drawn)))
        .ifPresent(
            curve ->
                notes.add(
                    curve.fit().response().name() + ": " + FitReport.parameters(curve) + "."));
    notes.addAll(own.notes());
    if (compared.isEmpty()) {
      return new Sheet(
          new Page(own.verdict(), own.status(), own.sentence(), List.of(), notes, List.of()),
          sheet.figures());
    }
    Comparison comparison = compared.get().result().comparison();
    Page verdict = ComparisonReport.page(comparison, Optional.empty());
    List<Figure> figures = new ArrayList<>(sheet.figures());
    comparison
        .telling()
        .filter(any -> !figures.isEmpty())
        .ifPresent(telling -> figures.set(0, shaded(figures.getFirst(), telling)));
    return new Sheet(
        compared
            .get()
            .marked(
                new Page(
                    verdict.verdict(),
                    verdict.status(),
                    verdict.sentence(),
                    List.of(),
                    notes,
                    List.of())),
        figures);
  }

  private static Figure shaded(Figure curves, Interval telling) {
    return new Figure(
        curves.x().between(0, Math.max(curves.x().upper(), telling.upper())),
        curves.y(),
        Stream.concat(Stream.of(ComparisonFigures.band(telling)), curves.layers().stream())
            .toList());
  }

  private String regime(FittedCurve curve) {
    List<Response> responses = curve.fits().stream().map(Fit::response).toList();
    String regimes =
        compared.stream()
            .flatMap(last -> last.result().comparison().candidates().stream())
            .filter(
                candidate ->
                    responses.stream()
                        .anyMatch(
                            response -> response.name().equals(candidate.fit().response().name())))
            .map(candidate -> Words.plain(candidate.regime()))
            .distinct()
            .collect(Collectors.joining(" or "));
    return regimes.isEmpty() ? "–" : regimes;
  }

  private ResponseTable.Offer offer(Fit each) {
    if (model.isEmpty() || !each.exists()) {
      return ResponseTable.Offer.NONE;
    }
    try {
      Family.Slot slot = Comparison.slot(model.get(), "");
      if (!slot.admits(each.response())) {
        return ResponseTable.Offer.NONE;
      }
      Predictor fitted = each.predictor();
      double usual = each.trials().usualPredators();
      // The model has the estimates rounded.
      boolean same =
          DoubleStream.of(usual, 10 * usual)
              .allMatch(
                  predators -> {
                    DoubleUnaryOperator written = model.get().section(slot, predators)::value;
                    fitted.among(predators);
                    return DoubleStream.of(0.01, 0.1, 0.5, 1, 10)
                        .map(share -> share * each.trials().largestDensity())
                        .allMatch(
                            prey ->
                                Math.abs(written.applyAsDouble(prey) - fitted.rate(prey))
                                    <= 1e-4 * Math.abs(fitted.rate(prey)));
                  });
      return same ? ResponseTable.Offer.IN_USE : ResponseTable.Offer.USE;
    } catch (ModelException takesNoResponse) {
      return ResponseTable.Offer.NONE;
    }
  }
}
