package org.trophos.fitting.ui;

import java.util.Optional;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Settings;
import org.trophos.document.Page;
import org.trophos.document.Verdict;
import org.trophos.fitting.report.FitSettings;
import org.trophos.sensitivity.Sensitivity;
import org.trophos.sensitivity.SensitivitySettings;

/**
 * A model's comparison, and how it stands to the model and the data as they are now.
 *
 * @param ofTheseData whether it compares the fits that the model has now
 * @param outdated the reason, if it is
 */
record LastComparison(
    SensitivitySettings asked, Sensitivity result, boolean ofTheseData, Optional<String> outdated) {
  static Optional<LastComparison> of(Analysis analysis, Settings settings) {
    Optional<SensitivitySettings> last = settings.get(SensitivitySettings.TYPE);
    if (last.flatMap(SensitivitySettings::known).isEmpty()) {
      return Optional.empty();
    }
    SensitivitySettings asked = last.orElseThrow();
    Sensitivity result = asked.known().orElseThrow();
    boolean same =
        asked
            .fit()
            .flatMap(fit -> settings.get(FitSettings.TYPE).filter(fit::asksSameAs))
            .isPresent();
    Optional<String> outdated =
        asked.fit().isPresent() && !same
            ? Optional.of("These are the fits to earlier data.")
            : result.holdsFor(analysis)
                ? Optional.empty()
                : Optional.of("The model has changed since this comparison.");
    return Optional.of(new LastComparison(asked, result, same, outdated));
  }

  /** One of its pages, which says first whether it is outdated. */
  Page marked(Page page) {
    return outdated
        .map(
            reason ->
                new Page(
                    Verdict.UNDECIDED,
                    "Outdated",
                    reason + " " + page.sentence(),
                    page.checklist(),
                    page.notes(),
                    page.tables()))
        .orElse(page);
  }
}
