package org.trophos.ui;

import java.util.List;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.AnalysisType;
import org.trophos.analysis.Claim;
import org.trophos.analysis.Claims;
import org.trophos.document.Page;
import org.trophos.document.Verdict;

/** What one theorem has done for a model. */
record Standing(AnalysisType type, Role role, String status) {
  /** How it stands to the conclusion. */
  enum Role {
    /** The conclusion rests on it. */
    USED,
    /** It has a finding of its own. */
    INFORMS,
    IDLE
  }

  private static final String NOT_NEEDED = "Not needed";

  /** Of those that have a verdict and a view, in their order. */
  static List<Standing> all(Analysis analysis) {
    return AnalysisType.routine().stream()
        .filter(
            type ->
                type.is(AnalysisType.Trait.VERDICT)
                    && !type.is(AnalysisType.Trait.SUMMARY)
                    && type.view().isPresent())
        .map(type -> of(type, analysis))
        .toList();
  }

  /** A criterion that says nothing has not failed, if another theorem has settled the matter. */
  static Page shown(AnalysisType type, Page page, Analysis analysis) {
    if (!isSuperseded(type, analysis) || page.verdict() == Verdict.NOT_APPLICABLE) {
      return page;
    }
    return new Page(
        Verdict.NOT_APPLICABLE,
        NOT_NEEDED
            + ": "
            + Claims.of(analysis).settling().getFirst().source()
            + " settles the long run",
        page.sentence(),
        page.checklist(),
        page.notes(),
        page.tables());
  }

  private static Standing of(AnalysisType type, Analysis analysis) {
    String status =
        type.contribution()
            .status(analysis)
            .orElse(analysis.smooth().isPresent() ? NOT_NEEDED : "Not applicable");
    if (type.contribution().claims(analysis).stream()
        .anyMatch(
            claim -> !(claim instanceof Claim.WithoutPredator || claim instanceof Claim.Basin))) {
      return new Standing(type, Role.USED, status);
    }
    if (isSuperseded(type, analysis)) {
      return new Standing(type, Role.IDLE, NOT_NEEDED);
    }
    boolean silent =
        type.contribution().pages(analysis).stream()
            .allMatch(page -> page.verdict() == Verdict.NOT_APPLICABLE);
    return new Standing(type, silent ? Role.IDLE : Role.INFORMS, status);
  }

  private static boolean isSuperseded(AnalysisType type, Analysis analysis) {
    return type.is(AnalysisType.Trait.CRITERION)
        && type.contribution().claims(analysis).stream().allMatch(Claim.Basin.class::isInstance)
        && !Claims.of(analysis).settling().isEmpty();
  }
}
