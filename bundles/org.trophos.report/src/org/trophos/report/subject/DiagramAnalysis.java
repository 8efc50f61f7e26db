package org.trophos.report.subject;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.dynamics.diagram.Diagram;
import org.trophos.report.BoxSettings;
import org.trophos.report.Contribution;
import org.trophos.report.DiagramReport;
import org.trophos.report.Page;
import org.trophos.report.Sheet;
import org.trophos.report.Words;
import org.trophos.report.figure.DiagramFigure;
import org.trophos.report.figure.DiagramSettings;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.box.Box;
import org.trophos.theorems.verdict.Verdict;

/** The bifurcation diagram. */
public final class DiagramAnalysis implements Contribution {
  @Override
  public List<Sheet> sheets(Analysis analysis, Map<String, Double> settings) {
    return List.of(diagram(analysis, settings));
  }

  private static Sheet diagram(Analysis analysis, Map<String, Double> settings) {
    Box box = BoxSettings.DIAGRAM.read(settings);
    Optional<String> obstacle = Diagram.objection(analysis.model(), box);
    if (obstacle.isPresent()) {
      return new Sheet(
          Page.saying(
              Verdict.NOT_APPLICABLE, "No diagram", Words.capitalised(obstacle.get()) + "."),
          List.of());
    }
    DiagramSettings chosen = new DiagramSettings(settings);
    Diagram diagram = Diagram.of(analysis.model(), box, partial -> {}, analysis.cancellation());
    List<Box> proved =
        chosen.hatchesProof()
            ? DiagramReport.proved(analysis.model(), box, analysis.cancellation())
            : List.of();
    analysis.cancellation().check();
    return new Sheet(
        DiagramReport.page(diagram),
        List.of(new DiagramFigure(diagram, chosen).figure(analysis.model(), proved)));
  }
}
