package org.trophos.gause;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.analysis.Analysis;
import org.trophos.document.Page;
import org.trophos.document.Symbols;
import org.trophos.math.Estimate;
import org.trophos.math.curve.Curve;
import org.trophos.math.expr.Expr;
import org.trophos.model.GauseForm;
import org.trophos.model.GauseTerms;
import org.trophos.model.Model;
import org.trophos.model.VectorField;

/** φ, ψ and F of a model, written with its own variables and parameters. */
public final class GauseFormulas {
  private static final double[] SAMPLES = {0.013, 0.37, 2.9, 41};
  private static final double TOLERANCE = 1e-7;

  private record Remembered(List<Page.Table> tables) {}

  private GauseFormulas() {}

  /** The page of a theorem, with the formulas about which it speaks, if the model has them. */
  public static Page addedTo(Page page, Analysis analysis) {
    List<Page.Table> tables =
        analysis
            .remember(
                Remembered.class,
                own ->
                    new Remembered(
                        GauseSystem.shown(own).form().map(form -> table(form, own)).stream()
                            .toList()))
            .tables();
    return new Page(
        page.verdict(),
        page.status(),
        page.sentence(),
        page.checklist(),
        page.notes(),
        Stream.concat(tables.stream(), page.tables().stream()).toList(),
        page.evidence());
  }

  private static Page.Table table(GauseForm form, Analysis analysis) {
    List<Curve> curves = List.of(form.phi(), form.psi(), form.nullcline(), form.h(), form.rho());
    List<Expr> formulas =
        symbolic(form, analysis)
            .filter(
                found ->
                    IntStream.range(0, curves.size())
                        .allMatch(i -> agree(analysis.model().bind(found.get(i)), curves.get(i))))
            .orElseGet(
                () ->
                    curves.stream()
                        .map(curve -> Tidy.of(curve.expression(), List.of(curve.variable())))
                        .toList());
    List<String> names = List.of("φ", "ψ", "F", "h", "ρ");
    boolean linear = form.isLinearInPredator();
    return new Page.Table(
        form.inOwnNames(
            linear
                ? "Here x′ = φ(x)(F(x) − y) and y′ = y·ψ(x), with"
                : "Here x′ = φ(x)(F(x) − h(y)) and y′ = ρ(y)ψ(x), with"),
        IntStream.range(0, linear ? 3 : names.size())
            .mapToObj(
                i ->
                    List.of(
                        names.get(i) + "(" + curves.get(i).variable() + ") =",
                        words(formulas.get(i))))
            .toList());
  }

  /** Nothing if the form rests on the values of the parameters. */
  private static Optional<List<Expr>> symbolic(GauseForm form, Analysis analysis) {
    Model model = analysis.model();
    // A parameter at zero may be what gives the model its form, and a yield left at 1 is clutter.
    List<String> shown =
        model.parameters().keySet().stream()
            .filter(
                name ->
                    model.parameter(name) != 0
                        && !(model.family().optional().contains(name)
                            && model.parameter(name) == 1))
            .toList();
    Map<String, Expr> hidden = new HashMap<>();
    model.parameters().forEach((name, value) -> hidden.put(name, Expr.constant(value)));
    shown.forEach(hidden::remove);
    VectorField field = model.vectorField(formula -> formula.substitute(hidden));
    if (GauseSystem.predatorFree(analysis).isPresent()) {
      String top = analysis.field().topPredator();
      field = field.without(Set.of(top));
    }
    try {
      GauseTerms terms = GauseTerms.of(field);
      return Optional.of(
          Stream.of(
                  terms.phi(),
                  terms.psi(),
                  terms.growth().over(terms.phi()),
                  terms.h(),
                  terms.rho())
              .map(formula -> Tidy.of(formula, List.of(form.prey(), form.predator())))
              .toList());
    } catch (GauseForm.MissingException e) {
      return Optional.empty();
    }
  }

  /** What is shown must be what the theorems were applied to. */
  private static boolean agree(Expr formula, Curve curve) {
    return Set.of(curve.variable()).containsAll(formula.symbols())
        && Arrays.stream(SAMPLES)
            .allMatch(
                x -> {
                  Estimate used = curve.at(x);
                  Estimate shown = curve.with(formula).at(x);
                  return !Double.isFinite(used.value())
                      || Math.abs(used.value() - shown.value())
                          <= TOLERANCE * Math.abs(used.value()) + used.error() + shown.error();
                });
  }

  private static String words(Expr formula) {
    Map<String, Expr> greek = new HashMap<>();
    formula.symbols().forEach(name -> greek.put(name, Expr.symbol(Symbols.withGreek(name))));
    return formula
        .expand(greek)
        .toString()
        .replaceAll("\\^2(?![\\d.e])", "²")
        .replaceAll("\\^3(?![\\d.e])", "³");
  }
}
