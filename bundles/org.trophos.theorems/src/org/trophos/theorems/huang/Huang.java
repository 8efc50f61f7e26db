package org.trophos.theorems.huang;

import java.util.List;
import java.util.Optional;
import org.trophos.math.Numbers;
import org.trophos.math.Sign;
import org.trophos.math.curve.Curve;
import org.trophos.math.curve.Grid;
import org.trophos.math.curve.SignChart;
import org.trophos.model.GauseForm;
import org.trophos.theorems.gause.Coexistence;
import org.trophos.theorems.gause.Condition;
import org.trophos.theorems.gause.StandingHypotheses;
import org.trophos.theorems.verdict.Finding;
import org.trophos.theorems.verdict.Hypothesis;
import org.trophos.theorems.verdict.Outcome;

/**
 * Huang's four conditions, under which there is at most one limit cycle.
 *
 * @param falling the stretches on which β(x) decreases, against condition (iv)
 */
public record Huang(Coexistence point, List<SignChart.Stretch> falling) {
  public static final String NAME = "Huang's theorem";
  public static final String CONCLUSION =
      "Coexistence is unstable, and exactly one cycle surrounds it; that cycle is stable.";

  public static Finding<Huang> check(Coexistence point, StandingHypotheses standing) {
    GauseForm form = point.form();
    Grid habitat = point.plane().habitat();
    Curve damping = point.plane().damping();
    // β′ = rise/ψ², and the numerator has no pole at x*.
    Curve rise =
        damping.with(
            damping
                .expression()
                .times(form.psi().derivative().expression())
                .minus(damping.derivative().expression().times(form.psi().expression())));
    List<SignChart.Stretch> falling =
        SignChart.of(rise, habitat).joined().stream()
            .filter(s -> s.sign() == Sign.NEGATIVE)
            .toList();
    Huang huang = new Huang(point, falling);
    List<Hypothesis> hypotheses =
        List.of(
            Hypothesis.all(
                    "(i) F changes sign only at K, and ψ only at x* < K",
                    standing.nullcline(),
                    standing.predatorGrowth())
                .noting(
                    "x* = "
                        + Numbers.format(point.x())
                        + ", K = "
                        + Numbers.format(point.plane().capacity())),
            Hypothesis.all("(ii) All the functions are C¹", standing.smoothness()),
            Hypothesis.all(
                "(iii) φ, h and ρ vanish at 0, and they and ψ increase",
                standing.predation(),
                standing.predatorTerms(),
                new Condition("φ", form.phi()).derivative().positiveSlope(habitat),
                new Condition("ψ", form.psi()).derivative().positiveSlope(habitat)),
            huang.betaRises(rise),
            standing.boundedness(),
            standing.wellPosed());

    return new Finding<>(Outcome.of(NAME, hypotheses, CONCLUSION), Optional.of(huang));
  }

  private Hypothesis betaRises(Curve rise) {
    String statement = "(iv) β(x) = −φF′/ψ does not fall on (0, x*) or on (x*, K)";
    if (!falling.isEmpty()) {
      SignChart.Stretch first = falling.getFirst();
      double from = first.from() == point.plane().everywhere().lower() ? 0 : first.from();
      return Hypothesis.fails(
          statement,
          "β(x) falls between x = " + Numbers.format(from) + " and " + Numbers.format(first.to()),
          first.witness());
    }
    Condition condition = new Condition("β′", rise);
    Hypothesis start =
        switch (rise.signNearZero()) {
          case POSITIVE -> Hypothesis.holds("", "");
          case NEGATIVE -> Hypothesis.fails("", "β(x) falls as x leaves 0", 0);
          case ZERO, UNDEFINED -> condition.unknownAtZero();
        };
    // Beside its pole β rises only if F′(x*) > 0, so (iv) also settles that coexistence is
    // unstable.
    return Hypothesis.all(
        statement,
        start,
        point.slopeIs(Sign.POSITIVE, ""),
        condition.computable(StandingHypotheses.awayFromZero(point)));
  }
}
