package org.trophos.dulac;

import java.util.List;
import java.util.Optional;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Claim;
import org.trophos.analysis.Finding;
import org.trophos.analysis.Settings;
import org.trophos.document.Evidence;
import org.trophos.document.Json;
import org.trophos.document.figure.Figure;
import org.trophos.gause.TheoremAnalysis;
import org.trophos.math.Numbers;

/** Dulac's criterion, with the closed forms for a Monod chemostat. */
public final class DulacAnalysis extends TheoremAnalysis<Dulac> {
  public DulacAnalysis() {
    super("dulac", Dulac.THEOREM, Claim.GloballyStable.class);
  }

  @Override
  protected Claim claim(Dulac dulac, Evidence evidence) {
    return new Claim.GloballyStable(Dulac.NAME + " with β = " + dulac.suggested(), evidence);
  }

  @Override
  protected List<Figure> figures(Dulac dulac, Analysis analysis, Settings settings) {
    double beta = settings.get(DulacSettings.TYPE).exponent(dulac);
    return List.of(
        DulacFigures.window(dulac, MonodChemostat.of(analysis.model()), beta),
        DulacFigures.divergence(dulac, beta));
  }

  @Override
  protected List<String> notes(Optional<Dulac> dulac, Analysis analysis) {
    return MonodChemostat.of(analysis.model())
        .map(
            closed ->
                "Monod chemostat (Bolger et al. 2020): M = "
                    + Numbers.format(closed.hump())
                    + ", S0crit = "
                    + Numbers.format(closed.criticalInflow())
                    + ", βcrit = "
                    + Numbers.format(closed.criticalBeta())
                    + ".")
        .stream()
        .toList();
  }

  @Override
  protected Json json(Finding<Dulac> finding) {
    Optional<Dulac> dulac = finding.details();
    return super.json(finding)
        .put(
            "window",
            new Json().put("lower", dulac.map(Dulac::lower)).put("upper", dulac.map(Dulac::upper)))
        .put("beta", dulac.filter(found -> finding.outcome().holds()).map(Dulac::suggestion));
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    super.addTo(json, analysis);
    MonodChemostat.of(analysis.model())
        .ifPresent(
            m ->
                json.put(
                    "monod_chemostat",
                    new Json()
                        .put("M", m.hump())
                        .put("S0_crit", m.criticalInflow())
                        .put("beta_crit", m.criticalBeta())));
  }

  @Override
  public Json blank(Json verdict) {
    return verdict
        .put("window", new Json().put("lower", Double.NaN).put("upper", Double.NaN))
        .put("beta", Double.NaN);
  }
}
