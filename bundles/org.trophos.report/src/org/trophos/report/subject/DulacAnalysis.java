package org.trophos.report.subject;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.report.Json;
import org.trophos.report.Page;
import org.trophos.report.TheoremPages;
import org.trophos.report.figure.BetaFigures;
import org.trophos.report.figure.Figure;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.GlobalTheorems;
import org.trophos.theorems.dulac.Dulac;
import org.trophos.theorems.dulac.MonodChemostat;

/** Dulac's criterion. */
public final class DulacAnalysis extends PlaneAnalysis {
  /** The setting that holds the user's own exponent. */
  public static final String BETA = "dulac.beta";

  @Override
  public Optional<String> status(Analysis analysis) {
    return Optional.of(TheoremPages.status(analysis.global().dulac().outcome()));
  }

  @Override
  Page page(TheoremPages pages) {
    return pages.dulac();
  }

  @Override
  List<Figure> figures(TheoremPages pages, Map<String, Double> settings) {
    return pages
        .subject()
        .dulac()
        .details()
        .map(
            dulac -> {
              double beta = settings.getOrDefault(BETA, dulac.suggestion());
              return List.of(
                  BetaFigures.window(dulac, pages.monod(), beta),
                  BetaFigures.divergence(dulac, beta));
            })
        .orElse(List.of());
  }

  @Override
  void addPlane(Json json, GlobalTheorems plane) {
    Optional<Dulac> dulac = plane.dulac().details();
    json.put(
        "dulac",
        outcome(plane.dulac().outcome())
            .put(
                "window",
                new Json()
                    .put("lower", dulac.map(Dulac::lower))
                    .put("upper", dulac.map(Dulac::upper)))
            .put(
                "beta",
                dulac.filter(found -> plane.dulac().outcome().holds()).map(Dulac::suggestion)));
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    super.addTo(json, analysis);
    MonodChemostat.of(analysis.model())
        .ifPresent(
            m ->
                json.put(
                    "monod_chemostat",
                    new Json()
                        .put("M", m.hump())
                        .put("S0_crit", m.criticalInflow())
                        .put("beta_crit", m.criticalBeta())));
  }
}
