package org.trophos.report.subject;

import java.util.List;
import java.util.Map;
import org.trophos.report.Contribution;
import org.trophos.report.OrbitSheets;
import org.trophos.report.Sheet;
import org.trophos.report.figure.OrbitSettings;
import org.trophos.report.figure.PhasePlane;
import org.trophos.theorems.Analysis;

/** Three pictures of orbits. */
public final class OrbitAnalyses {
  private OrbitAnalyses() {}

  /** The phase plane. */
  public static final class Phase implements Contribution {
    @Override
    public List<Sheet> sheets(Analysis analysis, Map<String, Double> settings) {
      return List.of(
          OrbitSheets.phase(analysis, new PhasePlane(analysis, new OrbitSettings(settings))));
    }
  }

  /** One solution over time. */
  public static final class Series implements Contribution {
    @Override
    public List<Sheet> sheets(Analysis analysis, Map<String, Double> settings) {
      OrbitSettings orbits = new OrbitSettings(settings);
      return List.of(OrbitSheets.series(analysis, orbits, OrbitSheets.solution(analysis, orbits)));
    }
  }

  /** The same in three variables. */
  public static final class Space implements Contribution {
    @Override
    public List<Sheet> sheets(Analysis analysis, Map<String, Double> settings) {
      OrbitSettings orbits = new OrbitSettings(settings);
      return List.of(OrbitSheets.space(analysis, orbits, OrbitSheets.solution(analysis, orbits)));
    }
  }
}
