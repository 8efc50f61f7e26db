package org.trophos.report;

import java.util.List;
import java.util.Optional;
import org.trophos.dynamics.attractor.LongRun;
import org.trophos.model.Model;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.GlobalTheorems;
import org.trophos.theorems.dulac.Dulac;
import org.trophos.theorems.dulac.MonodChemostat;
import org.trophos.theorems.harrison.Harrison;
import org.trophos.theorems.nullcline.Nullcline;
import org.trophos.theorems.routh.Linearisation;
import org.trophos.theorems.routh.LocalStability;
import org.trophos.theorems.verdict.Hypothesis;
import org.trophos.theorems.verdict.Outcome;

/** An analysis as JSON. Keys are a promise: they may be added, never renamed or dropped. */
public final class JsonReport {

  private JsonReport() {}

  public static Json of(String file, Analysis analysis) {
    Model model = analysis.model();
    LongRun longRun = LongRun.withShares(analysis);
    Conclusion conclusion = Conclusion.of(analysis, longRun);
    Json equations = new Json();
    model.equations().forEach((name, formula) -> equations.put(name, formula.text()));
    Json functions = new Json();
    model.functions().forEach((name, formula) -> functions.put(name, formula.text()));
    Json json =
        new Json()
            .put("file", file)
            .put("title", model.title())
            .put("family", model.family().name())
            .put("parameters", model.parameters())
            .put("functions", functions)
            .put("equations", equations)
            .put("equilibria", analysis.local(), JsonReport::equilibrium)
            .put("equilibria_evidence", analysis.equilibria().evidence())
            .put("warnings", analysis.equilibria().caveats());
    addTheorems(json, analysis.global());
    new AttractorReport(analysis, longRun).addTo(json);
    DynamicsReport.addTo(json, analysis, longRun);
    analysis
        .predatorFreePlane()
        .ifPresent(plane -> json.put("predator_free_plane", addTheorems(new Json(), plane)));
    MonodChemostat.of(model)
        .ifPresent(
            m ->
                json.put(
                    "monod_chemostat",
                    new Json()
                        .put("M", m.hump())
                        .put("S0_crit", m.criticalInflow())
                        .put("beta_crit", m.criticalBeta())));
    analysis
        .yieldThresholds()
        .ifPresent(
            t ->
                json.put(
                    "thresholds",
                    new Json()
                        .put("lambda_s", t.lambdaS())
                        .put("lambda_x", t.lambdaX())
                        .put("R1", t.r1())));
    json.put(
        "conclusion",
        new Json()
            .put("headline", conclusion.headline())
            .put("evidence", conclusion.evidence())
            .put("remarks", conclusion.remarks()));
    return json;
  }

  /** Stands in for a model that could not be analysed, so that each model still has its line. */
  public static Json failure(String file, String message) {
    return new Json().put("file", file).put("error", message);
  }

  public static Json hypothesis(Hypothesis h) {
    return new Json()
        .put("statement", h.statement())
        .put("verdict", h.verdict())
        .put("detail", h.detail())
        .put("witness", h.witness());
  }

  private static Json equilibrium(LocalStability local) {
    Json state = new Json();
    local.equilibrium().state().forEach(state::put);
    Optional<Linearisation> linear = local.linearisation();
    return new Json()
        .put("state", state)
        .put("kind", local.equilibrium().kind().toString())
        .put("stability", local.stability())
        .put("evidence", local.evidence())
        .put("enclosure", local.enclosure().map(BoxReport::ranges))
        .put(
            "eigenvalues",
            linear.map(Linearisation::eigenvalues).orElse(List.of()),
            e -> new Json().put("re", e.re()).put("im", e.im()))
        .put("coefficients", linear.map(Linearisation::coefficients).orElse(List.of()))
        .put("hurwitz", linear.map(Linearisation::minors).orElse(List.of()))
        .put("jacobian", linear.map(Linearisation::jacobian).orElse(List.of()));
  }

  private static Json addTheorems(Json json, GlobalTheorems theorems) {
    Optional<Dulac> dulac = theorems.dulac().details();
    Optional<Harrison> harrison = theorems.harrison().details();
    return json.put(
            "dulac",
            outcome(theorems.dulac().outcome())
                .put(
                    "window",
                    new Json()
                        .put("lower", dulac.map(Dulac::lower))
                        .put("upper", dulac.map(Dulac::upper)))
                .put(
                    "beta",
                    dulac
                        .filter(found -> theorems.dulac().outcome().holds())
                        .map(Dulac::suggestion)))
        .put("huang", outcome(theorems.huang().outcome()))
        .put(
            "harrison",
            outcome(theorems.harrison().outcome())
                .put(
                    "intervals",
                    harrison.map(Harrison::intervals).orElse(List.of()),
                    i -> new Json().put("lower", i.lower()).put("upper", i.upper()))
                .put("basin_level", harrison.flatMap(Harrison::basin).map(Harrison.Basin::level)))
        .put("nullcline", theorems.nullcline().map(JsonReport::nullcline));
  }

  private static Json outcome(Outcome outcome) {
    return new Json()
        .put("verdict", outcome.verdict())
        .put("evidence", outcome.evidence())
        .put("summary", outcome.sentence())
        .put("hypotheses", outcome.hypotheses(), JsonReport::hypothesis);
  }

  private static Json nullcline(Nullcline nullcline) {
    return new Json()
        .put("K", nullcline.plane().capacity())
        .put(
            "extrema",
            nullcline.extrema(),
            e ->
                new Json()
                    .put("x", e.x())
                    .put("F", e.height())
                    .put("kind", e.maximum() ? "max" : "min")
                    .put("omega", e.omega()))
        .put("inflections", nullcline.inflections())
        .put("H_roots", nullcline.stratification().map(Nullcline.Stratification::roots));
  }
}
