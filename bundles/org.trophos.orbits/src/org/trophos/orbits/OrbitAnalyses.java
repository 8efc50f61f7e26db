package org.trophos.orbits;

import org.trophos.analysis.Analysis;
import org.trophos.analysis.Contribution;
import org.trophos.analysis.Result;
import org.trophos.analysis.Settings;

/** Three pictures of orbits. */
public final class OrbitAnalyses {
  private OrbitAnalyses() {}

  /** The phase plane. */
  public static final class Phase implements Contribution {
    @Override
    public Result result(Analysis analysis, Settings settings) {
      return Result.of(
          OrbitSheets.phase(analysis, PhasePicture.of(analysis, settings.get(PhaseSettings.TYPE))));
    }
  }

  /** One solution over time. */
  public static final class Series implements Contribution {
    @Override
    public Result result(Analysis analysis, Settings settings) {
      SeriesSettings series = settings.get(SeriesSettings.TYPE);
      return Result.of(
          OrbitSheets.series(analysis, series, OrbitSheets.solution(analysis, series)));
    }
  }

  /** The same in three variables. */
  public static final class Space implements Contribution {
    @Override
    public Result result(Analysis analysis, Settings settings) {
      return Result.of(
          OrbitSheets.space(
              analysis,
              settings,
              OrbitSheets.solution(analysis, settings.get(SeriesSettings.TYPE))));
    }
  }
}
