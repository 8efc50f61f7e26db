package org.trophos.diagrams.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Box;
import org.trophos.analysis.Contribution;
import org.trophos.analysis.Result;
import org.trophos.analysis.Scout;
import org.trophos.analysis.Settings;
import org.trophos.analysis.Track;
import org.trophos.diagrams.Diagram;
import org.trophos.diagrams.Proved;
import org.trophos.diagrams.Regimes;
import org.trophos.document.Json;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.document.figure.Layer;
import org.trophos.math.Cancellation;
import org.trophos.math.interval.Interval;
import org.trophos.model.Model;

/** The bifurcation diagram. */
public final class DiagramAnalysis implements Contribution, Scout {
  @Override
  public Result result(Analysis analysis, Settings settings) {
    DiagramSettings chosen = settings.get(DiagramSettings.TYPE);
    Model model = analysis.model();
    Optional<String> obstacle = Diagram.objection(model, chosen.box());
    if (obstacle.isPresent()) {
      return Result.saying(
          Verdict.NOT_APPLICABLE, "No diagram", Words.capitalised(obstacle.get()) + ".");
    }
    Diagram diagram = Diagram.of(model, chosen.box(), partial -> {}, analysis.cancellation());
    List<Proved> proved =
        chosen.hatchesProof()
            ? Proved.within(model, chosen.box(), analysis.cancellation())
            : List.of();
    analysis.cancellation().check();
    Json data = new DiagramData(diagram).addTo(new Json());
    return Result.of(
        new Sheet(
            chosen.hatchesProof()
                ? ProvedReport.page(diagram, proved)
                : DiagramReport.page(diagram),
            List.of(new DiagramFigure(diagram, chosen).figure(model, proved))),
        chosen.hatchesProof() ? ProvedReport.addTo(data, proved) : data);
  }

  @Override
  public Settings over(Box box, Settings settings) {
    return settings.changing(DiagramSettings.TYPE, chosen -> chosen.over(box));
  }

  @Override
  public Map<String, Supplier<String>> files(Json data) {
    return Map.of("branches.csv", () -> BranchTable.csv(data));
  }

  @Override
  public Track track(
      Model model, String parameter, Optional<Interval> range, Cancellation cancellation) {
    return new Scouting(model, parameter, cancellation).track(range);
  }

  @Override
  public Layer.Ink ink(Analysis analysis) {
    return DiagramFigure.ink(Regimes.of(analysis));
  }
}
