package org.trophos.theorems.proof;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.Cancellation;
import org.trophos.math.Estimate;
import org.trophos.math.Lazy;
import org.trophos.math.Numbers;
import org.trophos.math.Sign;
import org.trophos.math.curve.SignChart;
import org.trophos.math.interval.Encloser;
import org.trophos.math.interval.Interval;
import org.trophos.model.ExactModel;
import org.trophos.model.GauseForm;
import org.trophos.model.GauseTerms;
import org.trophos.theorems.dulac.Dulac;
import org.trophos.theorems.gause.Coexistence;
import org.trophos.theorems.gause.StandingHypotheses;
import org.trophos.theorems.harrison.Harrison;
import org.trophos.theorems.huang.Huang;
import org.trophos.theorems.verdict.Hypothesis;
import org.trophos.theorems.verdict.Outcome;
import org.trophos.theorems.verdict.Verdict;

/**
 * Puts the numerical outcomes of the three global theorems to the proof. The numbers only suggest
 * β, cuts and witnesses; nothing that they say is believed.
 */
public final class PlaneProof {
  private static final double WIDEST_BRACKET = 1e-3;
  private static final int DECADES = 30;

  private final ExactModel model;
  private final Conditions conditions;
  private final Coexistence point;
  private final Cancellation cancellation;
  private final Map<Choice, Double> choices = new EnumMap<>(Choice.class);
  private final Interval prey;
  private final Interval capacity;
  private final Prover prover;
  private final Lazy<StandingHypotheses> standing;

  private PlaneProof(
      ExactModel model,
      Conditions conditions,
      Coexistence point,
      List<Interval> zeros,
      StandingHypotheses numerical,
      Cancellation cancellation) {
    this.model = model;
    this.conditions = conditions;
    this.point = point;
    this.cancellation = cancellation;
    prey = zeros.getFirst();
    capacity = zeros.getLast();
    choices.putAll(
        Map.of(
            Choice.PREY_LOWER,
            prey.lower(),
            Choice.PREY_UPPER,
            prey.upper(),
            Choice.CAPACITY_LOWER,
            capacity.lower(),
            Choice.CAPACITY_UPPER,
            capacity.upper(),
            Choice.MANY_PREDATORS,
            point.y().value() * Math.pow(10, DECADES)));
    prover = new Prover(choices, model, cancellation);
    standing = new Lazy<>(() -> prove(numerical));
  }

  /** Nothing if x* and K cannot be enclosed apart from each other. */
  public static Optional<PlaneProof> of(
      ExactModel model,
      Coexistence point,
      StandingHypotheses numerical,
      Cancellation cancellation) {
    try {
      Conditions conditions = new Conditions(model);
      List<Interval> zeros =
          Stream.of(
                  bracket(
                      conditions.predatorDeclines(1),
                      conditions.predatorGrows(1, 1),
                      point.x(),
                      model),
                  bracket(
                      conditions.nullclinePositive(1, 1),
                      conditions.preyDeclines(1),
                      point.plane().capacity(),
                      model))
              .flatMap(Optional::stream)
              .toList();
      return zeros.size() == 2 && zeros.getFirst().compare(zeros.getLast()) == Sign.NEGATIVE
          ? Optional.of(new PlaneProof(model, conditions, point, zeros, numerical, cancellation))
          : Optional.empty();
    } catch (GauseForm.MissingException onlyByRounding) {
      return Optional.empty();
    }
  }

  /** Whether F is proved to stay positive from the given density on, so that there is no K. */
  public static boolean lacksCapacity(ExactModel model, double from, Cancellation cancellation) {
    try {
      Step step = new Conditions(model).nullclinePositive(from, Double.POSITIVE_INFINITY);
      return new Prover(Map.of(), model, cancellation)
              .suffice(List.of(new Step("", step.function(), Step.Demand.POSITIVE, step.domain())))
              .verdict()
          == Verdict.HOLDS;
    } catch (GauseForm.MissingException onlyByRounding) {
      return false;
    }
  }

  public StandingHypotheses standing() {
    return standing.get();
  }

  public Outcome dulac(Outcome numerical, Dulac dulac) {
    Hypothesis slope = slope();
    Map<Choice, Double> chosen =
        with(
            Map.of(
                Choice.BETA,
                dulac.suggestion(),
                Choice.WEIGHT_LOWER,
                dulac.leastWeight().value() * (1 - 1e-6),
                Choice.WEIGHT_UPPER,
                Math.min(1e300, dulac.greatestWeight().value() * (1 + 1e-6))));
    Hypothesis window =
        slope.verdict() == Verdict.FAILS
            ? Hypothesis.fails("", "no β fits, since φF′ > 0 at x*", prey.middle())
            : emptyWindow(dulac.left().at(), dulac.right().at())
                .orElseGet(
                    () -> {
                      Hypothesis attempt =
                          new Prover(chosen, model, cancellation).suffice(conditions.dulac(chosen));
                      double trouble = attempt.witness().orElse(0);
                      return attempt.verdict() == Verdict.HOLDS
                          ? attempt
                          : emptyWindow(trouble, dulac.right().at())
                              .or(() -> emptyWindow(dulac.left().at(), trouble))
                              .orElse(attempt);
                    });
    return numerical.settled(Dulac.NAME, standing().after(slope, window), dulac.provedConclusion());
  }

  public Outcome harrison(Outcome numerical) {
    double x = prey.middle();
    Optional<SignChart.Stretch> fall =
        point.plane().slopes().stretches().stream()
            .filter(s -> s.from() <= x && x <= s.to())
            .findFirst();
    Map<Choice, Double> chosen =
        with(
            Map.of(
                Choice.FALL_FROM,
                    Math.min(prey.lower(), (x + fall.map(SignChart.Stretch::from).orElse(x)) / 2),
                Choice.FALL_TO,
                    Math.clamp(
                        (x + fall.map(SignChart.Stretch::to).orElse(x)) / 2,
                        prey.upper(),
                        capacity.lower())));
    List<Step> steps = conditions.harrison(chosen);
    Hypothesis slope = slope();
    Hypothesis earlier =
        clears(
            List.of(
                conditions.nullclineFalls(Choice.FALL_FROM.in(chosen), prey.upper()), steps.get(1)),
            numerical.hypotheses().get(1),
            slope,
            true);
    Hypothesis later =
        clears(
            List.of(
                conditions.nullclineFalls(prey.lower(), Choice.FALL_TO.in(chosen)), steps.get(2)),
            numerical.hypotheses().get(2),
            slope,
            false);
    return numerical.settled(
        Harrison.NAME, standing().after(slope, earlier, later), Harrison.conclusion(point));
  }

  public Outcome huang(Outcome numerical) {
    StandingHypotheses given = standing();
    List<Hypothesis> numbers = numerical.hypotheses();
    return numerical.settled(
        Huang.NAME,
        List.of(
            Hypothesis.all("", given.nullcline(), given.predatorGrowth()),
            given.smoothness(),
            Hypothesis.all(
                "",
                given.predation(),
                given.predatorTerms(),
                prover.decide(conditions.increasing(capacity.upper()), numbers.get(2))),
            prover.decide(List.of(conditions.betaRises(capacity.upper())), numbers.get(3)),
            given.boundedness(),
            given.wellPosed()),
        Huang.CONCLUSION);
  }

  /** The hypothesis that F′(x*) &lt; 0. */
  public Hypothesis slope() {
    Hypothesis result =
        prover.decide(
            List.of(conditions.nullclineFalls(prey.lower(), prey.upper())),
            Hypothesis.holds("", ""));
    // Only the whole enclosure tells of x* itself.
    if (conditions.nullclineFalls(1, 1).test(prey, prover.values()) == Sign.NEGATIVE) {
      return Hypothesis.fails("", "coexistence is locally unstable: F′(x*) > 0", point.x().value());
    }
    return result.verdict() == Verdict.HOLDS
        ? result
        : Hypothesis.undecided(
            "", "F′(x*) cannot be told from 0, as at a Hopf point", prey.middle());
  }

  private StandingHypotheses prove(StandingHypotheses numerical) {
    return new StandingHypotheses(
        numerical
            .nullcline()
            .settled(prover.decide(conditions.capacity(choices), numerical.nullcline())),
        numerical
            .predatorGrowth()
            .settled(prover.decide(conditions.predatorGrowth(choices), numerical.predatorGrowth())),
        numerical.smoothness().settled(smoothness(numerical.smoothness())),
        numerical
            .predation()
            .settled(prover.decide(conditions.predation(choices), numerical.predation())),
        numerical
            .predatorTerms()
            .settled(prover.decide(conditions.predatorTerms(), numerical.predatorTerms())),
        numerical.boundedness().settled(prover.suffice(conditions.boundedness(choices))),
        numerical.wellPosed());
  }

  private Hypothesis smoothness(Hypothesis numerical) {
    Hypothesis attempt = prover.suffice(conditions.smoothness(choices));
    GauseTerms terms = conditions.terms();
    for (Hypothesis source :
        attempt.verdict() == Verdict.HOLDS ? List.<Hypothesis>of() : List.of(numerical, attempt)) {
      double x = source.witness().orElse(0);
      if (x > 0
          && x * (1 + 1e-8) < capacity.lower()
          && Stream.of(terms.phi(), terms.nullcline(), terms.psi())
              .anyMatch(f -> Breaks.near(f, terms.prey(), x, prover.values()))) {
        return Hypothesis.fails(
            "", "φ, F or ψ has a kink, a pole or no value at " + Numbers.format(x), x);
      }
    }
    return attempt;
  }

  /** One of Harrison's two conditions. It is false if F rises through x*, or at any one witness. */
  private Hypothesis clears(
      List<Step> steps, Hypothesis numerical, Hypothesis slope, boolean earlier) {
    Optional<Hypothesis> refutation = rival(numerical.witness().orElse(Double.NaN), earlier);
    if (refutation.isPresent() || slope.verdict() == Verdict.FAILS) {
      return refutation.orElse(slope);
    }
    Hypothesis attempt = prover.suffice(steps);
    return rival(attempt.witness().orElse(Double.NaN), earlier).orElse(attempt);
  }

  private Optional<Hypothesis> rival(double witness, boolean earlier) {
    Encloser nullcline = conditions.nullclinePositive(1, 1).function();
    Interval level = nullcline.on(prey, prover.values());
    return candidates(witness)
        .filter(x -> earlier ? x < prey.lower() : x > prey.upper())
        .filter(
            x ->
                nullcline.at(x, prover.values()).compare(level)
                    == (earlier ? Sign.NEGATIVE : Sign.POSITIVE))
        .mapToObj(
            x ->
                Hypothesis.fails(
                    "",
                    "F(" + Numbers.format(x) + ") is " + (earlier ? "below" : "above") + " F(x*)",
                    witness))
        .findFirst();
  }

  /** No β fits if the least that one point allows exceeds the most that another does. */
  private Optional<Hypothesis> emptyWindow(double left, double right) {
    double least =
        candidates(left)
            .filter(
                x ->
                    conditions.predatorDeclines(1).test(Interval.point(x), prover.values())
                        == Sign.POSITIVE)
            .boxed()
            .flatMap(this::limits)
            .mapToDouble(Interval::lower)
            .max()
            .orElse(Double.NaN);
    double most =
        candidates(right)
            .filter(
                x ->
                    conditions.predatorGrows(1, 1).test(Interval.point(x), prover.values())
                        == Sign.POSITIVE)
            .boxed()
            .flatMap(this::limits)
            .mapToDouble(Interval::upper)
            .min()
            .orElse(Double.NaN);
    return least > most
        ? Optional.of(
            Hypothesis.fails(
                "",
                "no β fits both x = " + Numbers.format(left) + " and x = " + Numbers.format(right),
                right))
        : Optional.empty();
  }

  /** β(x)/ρ′(y) for a spread of y. */
  private Stream<Interval> limits(double x) {
    Interval beta = conditions.beta().at(x, prover.values());
    return IntStream.rangeClosed(-4 * DECADES, 4 * DECADES)
        .filter(k -> k == 0 || conditions.isWeighted())
        .mapToObj(
            k -> conditions.weight().at(point.y().value() * Math.pow(10, k / 4.0), prover.values()))
        .filter(weight -> weight.sign() == Sign.POSITIVE)
        .map(beta::over)
        .filter(Interval::isValid);
  }

  /** Points of (0, K) for a witness: itself, or for a limit at either end, points close to that. */
  private DoubleStream candidates(double witness) {
    if (witness == 0) {
      return IntStream.rangeClosed(1, DECADES / 2)
          .mapToDouble(k -> prey.lower() * Math.pow(10, -k));
    }
    return witness > 0
        ? DoubleStream.of(Math.min(witness, capacity.lower()))
        : DoubleStream.empty();
  }

  private Map<Choice, Double> with(Map<Choice, Double> more) {
    Map<Choice, Double> all = new EnumMap<>(choices);
    all.putAll(more);
    return all;
  }

  /** Widens an estimate until the function is seen to change sign across it. */
  private static Optional<Interval> bracket(
      Step before, Step after, Estimate zero, ExactModel model) {
    double x = zero.value();
    for (double radius = Math.max(zero.error(), Math.ulp(x));
        radius < WIDEST_BRACKET * x;
        radius *= 2) {
      Sign sign = before.test(Interval.point(x - radius), model.values());
      if (sign.isStrict() && after.test(Interval.point(x + radius), model.values()) == sign) {
        // Twice as wide, so that no later evaluation at its ends is lost in round-off.
        Interval wider = new Interval(x - 2 * radius, x + 2 * radius);
        return Optional.of(wider)
            .filter(
                cell ->
                    before.test(Interval.point(cell.lower()), model.values()) == sign
                        && after.test(Interval.point(cell.upper()), model.values()) == sign
                        && before.test(cell, model.values()) != Sign.UNDEFINED);
      }
    }
    return Optional.empty();
  }
}
