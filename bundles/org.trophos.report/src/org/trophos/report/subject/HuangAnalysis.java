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

/** Huang's theorem. */
public final class HuangAnalysis extends PlaneAnalysis {
  @Override
  public Optional<String> status(Analysis analysis) {
    return Optional.of(TheoremPages.status(analysis.global().huang().outcome()));
  }

  @Override
  Page page(TheoremPages pages) {
    return pages.huang();
  }

  @Override
  List<Figure> figures(TheoremPages pages, Map<String, Double> settings) {
    return pages.subject().huang().details().map(BetaFigures::monotony).stream().toList();
  }

  @Override
  void addPlane(Json json, GlobalTheorems plane) {
    json.put("huang", outcome(plane.huang().outcome()));
  }
}
