package org.trophos.sensitivity.calibration;

import java.util.Optional;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Contribution;
import org.trophos.analysis.Result;
import org.trophos.analysis.Settings;
import org.trophos.document.Verdict;
import org.trophos.fitting.series.CalibrationException;
import org.trophos.model.file.ModelException;

/** The model fitted to the user's time series. */
public final class CalibrationAnalysis implements Contribution {
  @Override
  public Result result(Analysis analysis, Settings settings) {
    Optional<CalibrationSettings> asked = settings.get(CalibrationSettings.TYPE);
    if (asked.isEmpty() || analysis.source().isEmpty()) {
      return Result.NONE;
    }
    try {
      // What the user has stopped is not taken up again for a report.
      Optional<Study> known = asked.get().known().filter(found -> found.holdsFor(analysis.model()));
      Study study =
          known.isPresent()
              ? known.get()
              : asked.get().study(analysis, stage -> {}, share -> {}, analysis.cancellation());
      return Result.of(
          StudyReport.sheet(study, asked.get().source(), asked.get().run()), StudyJson.of(study));
    } catch (ModelException | CalibrationException e) {
      return Result.saying(
          Verdict.UNDECIDED,
          "Undecided",
          "The series could not be fitted: " + e.getMessage() + ".");
    }
  }
}
