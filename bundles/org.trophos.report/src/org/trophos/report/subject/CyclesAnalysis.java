package org.trophos.report.subject;

import java.util.List;
import java.util.Map;
import org.trophos.dynamics.attractor.LongRun;
import org.trophos.report.Contribution;
import org.trophos.report.DynamicsReport;
import org.trophos.report.Json;
import org.trophos.report.Page;
import org.trophos.report.Sheet;
import org.trophos.theorems.Analysis;

/** Cycles, the regime and persistence. The phase plane draws them. */
public final class CyclesAnalysis implements Contribution {
  @Override
  public List<Sheet> sheets(Analysis analysis, Map<String, Double> settings) {
    return List.of();
  }

  @Override
  public List<Page> pages(Analysis analysis) {
    return List.of(DynamicsReport.page(analysis));
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    DynamicsReport.addTo(json, analysis, LongRun.withShares(analysis));
  }
}
