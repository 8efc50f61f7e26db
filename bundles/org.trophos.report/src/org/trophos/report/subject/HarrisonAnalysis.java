package org.trophos.report.subject;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.report.Json;
import org.trophos.report.Page;
import org.trophos.report.TheoremPages;
import org.trophos.report.figure.Figure;
import org.trophos.report.figure.PlaneFigures;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.GlobalTheorems;
import org.trophos.theorems.gause.StandingHypotheses;
import org.trophos.theorems.harrison.Harrison;

/** Harrison's theorem. */
public final class HarrisonAnalysis extends PlaneAnalysis {
  @Override
  public Optional<String> status(Analysis analysis) {
    return Optional.of(TheoremPages.status(analysis.global().harrison().outcome()));
  }

  @Override
  Page page(TheoremPages pages) {
    return pages.harrison();
  }

  @Override
  List<Figure> figures(TheoremPages pages, Map<String, Double> settings) {
    GlobalTheorems subject = pages.subject();
    // Without the standing hypotheses the level sets of V need not be closed curves.
    boolean closed = subject.standing().filter(StandingHypotheses::hold).isPresent();
    return subject
        .harrison()
        .details()
        .map(harrison -> PlaneFigures.lyapunov(harrison, closed))
        .stream()
        .toList();
  }

  @Override
  void addPlane(Json json, GlobalTheorems plane) {
    Optional<Harrison> harrison = plane.harrison().details();
    json.put(
        "harrison",
        outcome(plane.harrison().outcome())
            .put(
                "intervals",
                harrison.map(Harrison::intervals).orElse(List.of()),
                i -> new Json().put("lower", i.lower()).put("upper", i.upper()))
            .put("basin_level", harrison.flatMap(Harrison::basin).map(Harrison.Basin::level)));
  }
}
