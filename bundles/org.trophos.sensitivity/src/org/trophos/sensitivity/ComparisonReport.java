package org.trophos.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.analysis.Analysis;
import org.trophos.conclusion.Conclusion;
import org.trophos.conclusion.LongRun;
import org.trophos.diagrams.Sweep;
import org.trophos.document.Evidence;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.dynamics.Regime;
import org.trophos.fitting.Fit;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.report.FitReport;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;

/** What a model predicts under each response, in words and as JSON. */
public final class ComparisonReport {
  private ComparisonReport() {}

  public static Page page(Comparison comparison, Optional<Disagreement> map) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Response", "Fit", "Regime")));
    List<String> notes = new ArrayList<>();
    map.ifPresent(
        found ->
            notes.add(
                found.share() == 0
                    ? "They agree over the whole of the ranges."
                    : "They disagree on "
                        + percent(found.share())
                        + " of the ranges of "
                        + Words.listed(
                            found.diagrams().getFirst().sweeps().stream().map(Sweep::name).toList())
                        + "."));
    for (Comparison.Candidate candidate :
        comparison.distinct(comparison.candidates()).stream()
            .sorted(Comparator.comparing(each -> !each.adequate()))
            .toList()) {
      Fit fit = candidate.fit();
      Conclusion conclusion = conclusion(candidate.analysis());
      rows.add(
          List.of(
              comparison.name(candidate),
              candidate.adequate() ? "adequate" : "poor",
              Words.plain(candidate.regime())
                  + (conclusion.global()
                          && conclusion.evidence() == Evidence.PROVED
                          && candidate.regime() != Regime.BISTABLE
                          && candidate.regime() != Regime.OTHER
                      ? ", proved"
                      : ", observed")
                  + shares(candidate)));
      if (candidate.adequate()) {
        notes.add(
            fit.response().name()
                + " ("
                + (comparison.toOwnCurve()
                    ? fit.values().stream()
                        .map(value -> value.name() + " = " + Numbers.format(value.estimate(), 4))
                        .collect(Collectors.joining("; "))
                    : FitReport.parameters(fit))
                + "): "
                + conclusion.headline());
      }
    }
    notes.addAll(terms(comparison));
    String group = comparison.ranking().trials().group();
    return new Page(
        comparison.agrees() ? Verdict.HOLDS : Verdict.FAILS,
        (group.isEmpty() ? "" : group + ": ")
            + (comparison.agrees() ? "Agree" : "Disagree")
            + " · observed",
        sentence(comparison),
        List.of(),
        notes,
        List.of(new Page.Table("Predictions", rows)));
  }

  /** What the verdict rests on, and what it leaves out. */
  private static List<String> terms(Comparison comparison) {
    List<String> notes = new ArrayList<>();
    notes.add(
        comparison.toOwnCurve()
            ? "A fit is adequate if its root-mean-square error is within "
                + percent(Comparison.CLOSE)
                + " of the curve's height."
            : "A fit is adequate if its AICc is within "
                + Numbers.format(Ranking.ADEQUATE * comparison.ranking().overdispersion(), 2)
                + " of the best.");
    if (!comparison.unplaced().isEmpty()) {
      notes.add(
          "This model cannot take "
              + Words.listed(
                  comparison.unplaced().stream().map(fit -> fit.response().name()).toList())
              + ", in which the predators affect each other. The gause and chemostat families can.");
    }
    if (!comparison.agrees() && Double.isFinite(comparison.capacity())) {
      notes.add(
          "In this model the prey reach at most "
              + Numbers.format(comparison.capacity(), 4)
              + ", so no higher density is proposed.");
    }
    return notes;
  }

  /** The verdict. */
  public static String sentence(Comparison comparison) {
    List<Comparison.Candidate> contenders = comparison.distinct(comparison.contenders());
    if (contenders.isEmpty()) {
      return "No response could be fitted, so there is nothing to compare.";
    }
    String which =
        contenders.getFirst().adequate() ? "adequate fits" : "fits, none of them adequate,";
    if (comparison.agrees()) {
      String regime = Words.plain(contenders.getFirst().regime());
      double support =
          contenders.stream()
              .mapToDouble(
                  each ->
                      each.shares().isEmpty() ? 1 : each.shares().getOrDefault(each.regime(), 0.0))
              .min()
              .orElse(1);
      return (contenders.size() == 1 && contenders.getFirst().adequate()
              ? "The one adequate fit, " + comparison.name(contenders.getFirst()) + ", predicts "
              : "All " + contenders.size() + " " + which + " agree on ")
          + "the regime “"
          + regime
          + "”"
          + (support < 0.95
              ? ", though as few as " + percent(support) + " of the resamples do."
              : ".");
    }
    Map<Regime, List<String>> camps =
        contenders.stream()
            .collect(
                Collectors.groupingBy(
                    Comparison.Candidate::regime,
                    TreeMap::new,
                    Collectors.mapping(comparison::name, Collectors.toList())));
    Interval telling = comparison.telling().orElseThrow();
    return "The "
        + which
        + " disagree ("
        + camps.entrySet().stream()
            .map(camp -> Words.plain(camp.getKey()) + " with " + Words.listed(camp.getValue()))
            .collect(Collectors.joining("; "))
        + "), and new measurements at prey densities from "
        + Advice.inWords(telling)
        + Advice.predators(comparison).stream()
            .mapToObj(
                number ->
                    ", with "
                        + Numbers.format(number, 3)
                        + (number == 1 ? " predator," : " predators,"))
            .collect(Collectors.joining())
        + " would best tell them apart.";
  }

  /** One comparison for each group, and a map for each or for none. */
  public static Json json(String file, List<Comparison> comparisons, List<Disagreement> maps) {
    return new Json()
        .put("file", file)
        .put("agree", comparisons.stream().allMatch(Comparison::agrees))
        .put(
            "summary",
            comparisons.stream().map(ComparisonReport::sentence).collect(Collectors.joining(" ")))
        .put(
            "groups",
            IntStream.range(0, comparisons.size()).boxed().toList(),
            k -> {
              Comparison comparison = comparisons.get(k);
              return new Json()
                  .put(
                      "group",
                      Optional.of(comparison.ranking().trials().group())
                          .filter(name -> !name.isEmpty()))
                  .put("agree", comparison.agrees())
                  .put(
                      "measure_at",
                      comparison
                          .telling()
                          .map(
                              range ->
                                  new Json()
                                      .put("lower", range.lower())
                                      .put("upper", range.upper())))
                  .put("disagreement", maps.isEmpty() ? Double.NaN : maps.get(k).share());
            })
        .put(
            "responses",
            comparisons.stream()
                .flatMap(
                    comparison ->
                        comparison.candidates().stream()
                            .map(candidate -> json(comparison, candidate)))
                .toList());
  }

  private static Json json(Comparison comparison, Comparison.Candidate candidate) {
    Conclusion conclusion = conclusion(candidate.analysis());
    Json shares = new Json();
    candidate.shares().forEach((regime, share) -> shares.put(Words.key(regime), share));
    return FitReport.json(comparison.ranking(), candidate.fit())
        .put("adequate", candidate.adequate())
        .put("regime", candidate.regime())
        .put("regime_shares", shares)
        .put(
            "conclusion",
            new Json()
                .put("headline", conclusion.headline())
                .put("global", conclusion.global())
                .put("evidence", conclusion.evidence()));
  }

  private static String shares(Comparison.Candidate candidate) {
    return candidate.shares().isEmpty()
        ? ""
        : candidate.shares().entrySet().stream()
            .sorted(Map.Entry.<Regime, Double>comparingByValue().reversed())
            .map(share -> percent(share.getValue()) + " " + Words.plain(share.getKey()))
            .collect(Collectors.joining(", ", "; resamples: ", ""));
  }

  private static String percent(double share) {
    return Numbers.format(100 * share, share > 0.99 || share < 0.01 ? 3 : 2) + "%";
  }

  /** Without the shares of the starts, which a comparison does not show. */
  private static Conclusion conclusion(Analysis analysis) {
    return Conclusion.of(analysis, LongRun.of(analysis));
  }
}
