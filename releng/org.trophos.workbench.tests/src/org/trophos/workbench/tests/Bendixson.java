package org.trophos.workbench.tests;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.trophos.math.expr.Expr;
import org.trophos.model.VectorField;
import org.trophos.report.Contribution;
import org.trophos.report.Json;
import org.trophos.report.Page;
import org.trophos.report.Sheet;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.verdict.Verdict;
import org.trophos.ui.AnalysisView;

/** Bendixson's criterion for a constant divergence: a whole analysis in one file. */
public class Bendixson implements Contribution {
  /** Its view. */
  public static class View extends AnalysisView {
    public View() {
      super("bendixson", SWT.VERTICAL);
    }
  }

  @Override
  public List<Sheet> sheets(Analysis analysis, Map<String, Double> settings) {
    return List.of(new Sheet(page(analysis), List.of()));
  }

  @Override
  public List<Page> pages(Analysis analysis) {
    return List.of(page(analysis));
  }

  @Override
  public Optional<String> status(Analysis analysis) {
    return Optional.of(page(analysis).status());
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    json.put("bendixson", new Json().put("verdict", page(analysis).verdict()));
  }

  private static Page page(Analysis analysis) {
    VectorField field = analysis.model().vectorField();
    Expr divergence =
        field.variables().stream()
            .map(name -> field.rate(name).derivative(name))
            .reduce(Expr.ZERO, Expr::plus);
    return field.dimension() == 2 && divergence.isConstant() && divergence.value().value() != 0
        ? Page.saying(Verdict.HOLDS, "No cycle", "The divergence keeps one sign.")
        : Page.saying(Verdict.UNDECIDED, "Undecided", "The divergence may change sign.");
  }
}
