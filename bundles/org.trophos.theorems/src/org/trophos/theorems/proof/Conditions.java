package org.trophos.theorems.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Product;
import org.trophos.math.interval.Encloser;
import org.trophos.math.interval.HalfLine;
import org.trophos.math.interval.Interval;
import org.trophos.model.ExactModel;
import org.trophos.model.GauseForm;
import org.trophos.model.GauseTerms;

/**
 * Each hypothesis of the global theorems, as inequalities in one variable. Throughout, x* lies in
 * [a, b] and K in [c, d], with 0 &lt; a ≤ b &lt; c ≤ d.
 */
public final class Conditions {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final GauseTerms terms;
  private final List<String> varied;
  private final HalfLine prey;
  private final HalfLine predator;
  private final HalfLine.Form phi;
  private final HalfLine.Form nullcline;
  private final HalfLine.Form slope;
  private final HalfLine.Form psi;
  private final HalfLine.Form damping;
  private final HalfLine.Form weight;
  private final Map<String, Encloser> enclosers = new ConcurrentHashMap<>();

  public Conditions(ExactModel model) throws GauseForm.MissingException {
    terms = GauseTerms.of(model.field());
    varied = model.varied();
    prey = new HalfLine(terms.prey(), model.values());
    predator = new HalfLine(terms.predator(), model.values());
    phi = prey.of(terms.phi());
    nullcline = prey.of(terms.nullcline());
    slope = nullcline.derivative();
    psi = prey.of(terms.psi());
    damping = phi.times(slope);
    weight = predator.of(terms.rho()).derivative();
  }

  public GauseTerms terms() {
    return terms;
  }

  /** Whether h(y) = ρ(y) = y. */
  public boolean isLinear() {
    return !isWeighted() && terms.h() == terms.rho();
  }

  /** Whether ρ is not simply y. */
  public boolean isWeighted() {
    return terms.rho() != Expr.symbol(terms.predator());
  }

  /** All the standing hypotheses. */
  public List<Step> standing(Map<Choice, Double> n) {
    return Stream.of(
            predatorGrowth(n),
            capacity(n),
            predation(n),
            smoothness(n),
            predatorTerms(),
            boundedness(n))
        .flatMap(List::stream)
        .toList();
  }

  List<Step> capacity(Map<Choice, Double> n) {
    double c = Choice.CAPACITY_LOWER.in(n);
    double d = Choice.CAPACITY_UPPER.in(n);
    return List.of(nullclinePositive(0, c), nullclineFalls(c, d), preyDeclines(d));
  }

  List<Step> predatorGrowth(Map<Choice, Double> n) {
    double a = Choice.PREY_LOWER.in(n);
    double b = Choice.PREY_UPPER.in(n);
    return List.of(
        predatorDeclines(a),
        predatorGrowthRises(a, b),
        predatorGrows(b, Choice.CAPACITY_UPPER.in(n)));
  }

  List<Step> smoothness(Map<Choice, Double> n) {
    double d = Choice.CAPACITY_UPPER.in(n);
    return List.of(
        step(
            "φ′, F′ and ψ′ exist and are continuous",
            () -> squares(phi.derivative(), slope, psi.derivative()),
            Step.Demand.DEFINED,
            0,
            d),
        step("ψ is continuous", () -> squares(psi), Step.Demand.DEFINED, d, INFINITY));
  }

  List<Step> predation(Map<Choice, Double> n) {
    return List.of(
        responsePositive(0, INFINITY),
        step(
            "φ/x is bounded",
            () -> prey.of(Expr.symbol(terms.prey()).over(terms.phi())),
            Step.Demand.FIRM,
            0,
            Choice.PREY_LOWER.in(n)));
  }

  List<Step> predatorTerms() {
    return isLinear()
        ? List.of()
        : List.of(
            step("h > 0 and h → 0", () -> predator.of(terms.h()), Step.Demand.VANISHING, 0, 1),
            positive("h′ > 0", () -> predator.of(terms.h()).derivative(), 0, INFINITY),
            step(
                "ρ > 0 and ρ/y is bounded",
                () -> predator.of(Expr.symbol(terms.predator()).over(terms.rho())),
                Step.Demand.FIRM,
                0,
                1),
            positive("ρ′ > 0", () -> weight, 0, INFINITY));
  }

  /** These suffice, but are not necessary. */
  List<Step> boundedness(Map<Choice, Double> n) {
    return isLinear()
        ? List.of()
        : List.of(
            predationExceedsGrowth(n, Choice.CAPACITY_UPPER.in(n)),
            step(
                "y·h/ρ stays away from 0",
                () ->
                    predator.of(
                        Product.quotient(
                            Expr.symbol(terms.predator()).times(terms.h()), terms.rho())),
                Step.Demand.FIRM,
                1,
                INFINITY));
  }

  /** The divergence is linear in ρ′, so it is enough to test the two extremes of that. */
  public List<Step> dulac(Map<Choice, Double> n) {
    double d = Choice.CAPACITY_UPPER.in(n);
    HalfLine.Form push = prey.of(Choice.BETA.symbol()).times(psi);
    if (!isWeighted() || Choice.BETA.in(n) == 0) {
      return List.of(positive("φF′ + βψ < 0", () -> damping.plus(push).negate(), 0, d));
    }
    List<Step> steps =
        new ArrayList<>(
            List.of(
                positive(
                    "φF′ + βw₁ψ < 0",
                    () -> damping.plus(push.times(prey.of(Choice.WEIGHT_LOWER.symbol()))).negate(),
                    0,
                    d),
                positive(
                    "φF′ + βw₂ψ < 0",
                    () -> damping.plus(push.times(prey.of(Choice.WEIGHT_UPPER.symbol()))).negate(),
                    0,
                    d),
                positive(
                    "ρ′ < w₂",
                    () -> predator.of(Choice.WEIGHT_UPPER.symbol()).minus(weight),
                    0,
                    INFINITY)));
    // That ρ′ > 0 is a standing hypothesis.
    if (Choice.WEIGHT_LOWER.in(n) != 0) {
      steps.add(
          positive(
              "ρ′ > w₁",
              () -> weight.minus(predator.of(Choice.WEIGHT_LOWER.symbol())),
              0,
              INFINITY));
    }
    return steps;
  }

  /** F falls through [a, b], so F(a) ≥ F(x*) ≥ F(b). */
  public List<Step> harrison(Map<Choice, Double> n) {
    double from = Choice.FALL_FROM.in(n);
    double to = Choice.FALL_TO.in(n);
    return List.of(
        nullclineFalls(from, to),
        positive(
            "F > F(x₁)", () -> nullcline.minus(nullcline.at(Choice.PREY_LOWER.symbol())), 0, from),
        positive(
            "F < F(x₂)",
            () -> nullcline.at(Choice.PREY_UPPER.symbol()).minus(nullcline),
            to,
            Choice.CAPACITY_UPPER.in(n)));
  }

  /** ψ²β′, which has no pole at x*. */
  Step betaRises(double to) {
    return positive(
        "β′ > 0",
        () -> damping.times(psi.derivative()).minus(damping.derivative().times(psi)),
        0,
        to);
  }

  List<Step> increasing(double to) {
    return List.of(positive("φ′ > 0", phi::derivative, 0, to), predatorGrowthRises(0, to));
  }

  /** There is a coexistence equilibrium in [a, b], and the trace φF′ is positive there. */
  public List<Step> unstable(Map<Choice, Double> n) {
    double a = Choice.PREY_LOWER.in(n);
    double b = Choice.PREY_UPPER.in(n);
    List<Step> steps =
        new ArrayList<>(
            List.of(
                positive("F′ > 0", () -> slope, a, b),
                positive("ψ < 0", psi::negate, a, a),
                predatorGrows(b, b),
                step("ψ is continuous", () -> squares(psi), Step.Demand.DEFINED, a, b),
                nullclinePositive(a, b),
                responsePositive(a, b)));
    steps.addAll(predatorTerms());
    if (!isLinear()) {
      steps.add(predationExceedsGrowth(n, b));
    }
    return steps;
  }

  /** Predators decline up to d, and prey decline beyond it. */
  public List<Step> noCoexistence(Map<Choice, Double> n) {
    double d = Choice.CAPACITY_UPPER.in(n);
    return Stream.concat(
            Stream.of(
                positive("ψ < 0", psi::negate, 0, d),
                preyDeclines(d),
                responsePositive(d, INFINITY)),
            predatorTerms().stream())
        .toList();
  }

  Step nullclinePositive(double from, double to) {
    return step("F > 0", () -> nullcline, Step.Demand.FIRM, from, to);
  }

  Step preyDeclines(double from) {
    return positive("φF < 0", () -> prey.of(terms.growth()).negate(), from, INFINITY);
  }

  Step predatorDeclines(double to) {
    return step("ψ < 0", psi::negate, Step.Demand.FIRM, 0, to);
  }

  Step predatorGrows(double from, double to) {
    return positive("ψ > 0", () -> psi, from, to);
  }

  Step nullclineFalls(double from, double to) {
    return positive("F′ < 0", slope::negate, from, to);
  }

  /** β(x). */
  Encloser beta() {
    return encloser("β", () -> damping.apply(Op.DIV, psi).negate());
  }

  /** ρ′(y). */
  Encloser weight() {
    return encloser("ρ′ > 0", () -> weight);
  }

  private Step predatorGrowthRises(double from, double to) {
    return positive("ψ′ > 0", psi::derivative, from, to);
  }

  private Step responsePositive(double from, double to) {
    return positive("φ > 0", () -> phi, from, to);
  }

  private Step predationExceedsGrowth(Map<Choice, Double> n, double to) {
    return positive(
        "F < h(Y)",
        () ->
            prey.of(
                    terms
                        .h()
                        .substitute(terms.predator(), Expr.symbol(Choice.MANY_PREDATORS.symbol())))
                .minus(nullcline),
        Choice.PREY_LOWER.in(n),
        to);
  }

  /** Positive wherever it is defined. */
  private HalfLine.Form squares(HalfLine.Form... parts) {
    return Arrays.stream(parts)
        .map(part -> part.times(part))
        .reduce(prey.of(Expr.ONE), HalfLine.Form::plus);
  }

  private Step positive(
      String statement, Supplier<HalfLine.Form> function, double from, double to) {
    return step(statement, function, Step.Demand.POSITIVE, from, to);
  }

  private Step step(
      String statement,
      Supplier<HalfLine.Form> function,
      Step.Demand demand,
      double from,
      double to) {
    return new Step(statement, encloser(statement, function), demand, new Interval(from, to));
  }

  /** A statement always means the same function, so each is compiled once. */
  private Encloser encloser(String statement, Supplier<HalfLine.Form> function) {
    return enclosers.computeIfAbsent(statement, key -> new Encloser(function.get(), varied));
  }
}
