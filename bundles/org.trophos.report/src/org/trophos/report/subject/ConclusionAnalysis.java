package org.trophos.report.subject;

import java.util.List;
import java.util.Map;
import org.trophos.dynamics.attractor.LongRun;
import org.trophos.report.AttractorReport;
import org.trophos.report.Conclusion;
import org.trophos.report.ConclusionPage;
import org.trophos.report.Contribution;
import org.trophos.report.Json;
import org.trophos.report.Page;
import org.trophos.report.Sheet;
import org.trophos.theorems.Analysis;

/** Where orbits end up. */
public final class ConclusionAnalysis implements Contribution {
  @Override
  public List<Sheet> sheets(Analysis analysis, Map<String, Double> settings) {
    return List.of(new Sheet(ConclusionPage.of(analysis), List.of()));
  }

  @Override
  public List<Page> pages(Analysis analysis) {
    return List.of(ConclusionPage.of(analysis));
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    LongRun longRun = LongRun.withShares(analysis);
    Conclusion conclusion = Conclusion.of(analysis, longRun);
    json.put(
        "conclusion",
        new Json()
            .put("headline", conclusion.headline())
            .put("evidence", conclusion.evidence())
            .put("remarks", conclusion.remarks()));
    new AttractorReport(analysis, longRun).addTo(json);
  }
}
