package org.trophos.report.subject;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trophos.report.Json;
import org.trophos.report.Page;
import org.trophos.report.TheoremPages;
import org.trophos.report.figure.Figure;
import org.trophos.report.figure.PlaneFigures;
import org.trophos.theorems.GlobalTheorems;
import org.trophos.theorems.nullcline.Nullcline;

/** The shape of the prey nullcline. */
public final class NullclineAnalysis extends PlaneAnalysis {
  @Override
  Page page(TheoremPages pages) {
    return pages.nullcline();
  }

  @Override
  List<Figure> figures(TheoremPages pages, Map<String, Double> settings) {
    GlobalTheorems subject = pages.subject();
    List<Figure> figures = new ArrayList<>();
    subject
        .nullcline()
        .ifPresent(
            nullcline -> {
              figures.add(PlaneFigures.shape(nullcline, subject.equilibria().coexistence()));
              nullcline
                  .stratification()
                  .ifPresent(strata -> figures.add(PlaneFigures.capacity(nullcline, strata)));
            });
    return figures;
  }

  @Override
  void addPlane(Json json, GlobalTheorems plane) {
    json.put("nullcline", plane.nullcline().map(NullclineAnalysis::nullcline));
  }

  private static Json nullcline(Nullcline nullcline) {
    return new Json()
        .put("K", nullcline.plane().capacity())
        .put(
            "extrema",
            nullcline.extrema(),
            e ->
                new Json()
                    .put("x", e.x())
                    .put("F", e.height())
                    .put("kind", e.maximum() ? "max" : "min")
                    .put("omega", e.omega()))
        .put("inflections", nullcline.inflections())
        .put("H_roots", nullcline.stratification().map(Nullcline.Stratification::roots));
  }
}
