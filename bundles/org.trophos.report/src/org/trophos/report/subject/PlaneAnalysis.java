package org.trophos.report.subject;

import java.util.List;
import java.util.Map;
import org.trophos.report.Contribution;
import org.trophos.report.Json;
import org.trophos.report.JsonReport;
import org.trophos.report.Page;
import org.trophos.report.Sheet;
import org.trophos.report.TheoremPages;
import org.trophos.report.figure.Figure;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.GlobalTheorems;
import org.trophos.theorems.verdict.Outcome;

/** An analysis of the Gause plane: the model's own, or else the one without its predator. */
abstract class PlaneAnalysis implements Contribution {
  abstract Page page(TheoremPages pages);

  abstract List<Figure> figures(TheoremPages pages, Map<String, Double> settings);

  abstract void addPlane(Json json, GlobalTheorems plane);

  @Override
  public List<Sheet> sheets(Analysis analysis, Map<String, Double> settings) {
    TheoremPages pages = new TheoremPages(analysis);
    return List.of(new Sheet(page(pages), figures(pages, settings)));
  }

  @Override
  public List<Page> pages(Analysis analysis) {
    return List.of(page(new TheoremPages(analysis)));
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    addPlane(json, analysis.global());
    analysis
        .predatorFreePlane()
        .ifPresent(plane -> addPlane(json.within("predator_free_plane"), plane));
  }

  static Json outcome(Outcome outcome) {
    return new Json()
        .put("verdict", outcome.verdict())
        .put("evidence", outcome.evidence())
        .put("summary", outcome.sentence())
        .put("hypotheses", outcome.hypotheses(), JsonReport::hypothesis);
  }
}
