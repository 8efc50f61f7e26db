package org.trophos.sensitivity;

import java.util.List;
import java.util.Optional;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Contribution;
import org.trophos.analysis.Result;
import org.trophos.analysis.Settings;
import org.trophos.document.Verdict;
import org.trophos.model.file.ModelException;

/** Whether a prediction survives a different response. */
public final class SensitivityAnalysis implements Contribution {
  @Override
  public Result result(Analysis analysis, Settings settings) {
    Optional<SensitivitySettings> asked = settings.get(SensitivitySettings.TYPE);
    if (asked.isEmpty() || analysis.source().isEmpty()) {
      return Result.NONE;
    }
    try {
      Optional<Sensitivity> known = asked.get().known().filter(found -> found.holdsFor(analysis));
      Sensitivity found =
          known.isPresent()
              ? known.get()
              : Sensitivity.of(analysis, asked.get(), share -> {}, analysis.cancellation());
      return Result.of(
          found.sheet(asked.get().mapShown()),
          ComparisonReport.json("", List.of(found.comparison()), found.map().stream().toList())
              .without("file"));
    } catch (ModelException e) {
      return Result.saying(
          Verdict.UNDECIDED,
          "Undecided",
          "The comparison could not be made: " + e.getMessage() + ".");
    }
  }
}
