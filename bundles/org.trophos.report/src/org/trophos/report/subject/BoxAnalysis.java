package org.trophos.report.subject;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.trophos.model.GauseForm;
import org.trophos.model.file.ModelException;
import org.trophos.report.BoxReport;
import org.trophos.report.BoxSettings;
import org.trophos.report.Contribution;
import org.trophos.report.Page;
import org.trophos.report.Sheet;
import org.trophos.report.Words;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.box.Box;
import org.trophos.theorems.box.BoxProver;
import org.trophos.theorems.box.Certificate;
import org.trophos.theorems.verdict.Verdict;

/** Global stability over a box of parameters. */
public final class BoxAnalysis implements Contribution {
  @Override
  public List<Sheet> sheets(Analysis analysis, Map<String, Double> settings) {
    return List.of(proof(analysis, BoxSettings.PROOF.read(settings)));
  }

  private static Sheet proof(Analysis analysis, Box box) {
    Optional<String> obstacle =
        box.names().isEmpty()
            ? Optional.of("no ranges of parameters have been chosen")
            : box.objection(analysis.model());
    if (obstacle.isPresent()) {
      return new Sheet(
          Page.saying(Verdict.NOT_APPLICABLE, "No proof", Words.capitalised(obstacle.get()) + "."),
          List.of());
    }
    try {
      Certificate certificate =
          BoxProver.prove(
              analysis.model(), box, OptionalInt.empty(), share -> {}, analysis.cancellation());
      analysis.cancellation().check();
      return BoxReport.sheet(certificate);
    } catch (GauseForm.MissingException e) {
      return new Sheet(BoxReport.notApplicable(e), List.of());
    } catch (ModelException e) {
      return new Sheet(
          Page.saying(
              Verdict.UNDECIDED, "Undecided", "With its responses written out, " + e.getMessage()),
          List.of());
    }
  }
}
