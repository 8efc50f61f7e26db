package org.trophos.theorems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.trophos.math.Cancellation;
import org.trophos.math.Lazy;
import org.trophos.model.ExactModel;
import org.trophos.model.GauseForm;
import org.trophos.model.VectorField;
import org.trophos.theorems.dulac.Dulac;
import org.trophos.theorems.equilibria.Equilibria;
import org.trophos.theorems.gause.Coexistence;
import org.trophos.theorems.gause.GausePlane;
import org.trophos.theorems.gause.StandingHypotheses;
import org.trophos.theorems.harrison.Harrison;
import org.trophos.theorems.huang.Huang;
import org.trophos.theorems.nullcline.Nullcline;
import org.trophos.theorems.proof.PlaneProof;
import org.trophos.theorems.proof.WellPosed;
import org.trophos.theorems.verdict.Evidence;
import org.trophos.theorems.verdict.Finding;
import org.trophos.theorems.verdict.Hypothesis;
import org.trophos.theorems.verdict.Outcome;
import org.trophos.theorems.verdict.Verdict;

/**
 * The three global theorems and the nullcline of one system, each computed when first asked for.
 */
public final class GlobalTheorems {
  public static final String PLANE_ONLY = "In the predator-free plane only. ";

  private static final String CAPACITY = "F falls to 0 at some K > x*";

  private final Setting setting;
  private final Lazy<Optional<StandingHypotheses>> standing;
  private final Lazy<Finding<Dulac>> dulac;
  private final Lazy<Finding<Huang>> huang;
  private final Lazy<Finding<Harrison>> harrison;
  private final Lazy<Optional<Nullcline>> nullcline;

  /** What the numerical findings and their proofs share. */
  private record Setting(
      Optional<GauseForm> form,
      Equilibria equilibria,
      Optional<GausePlane> plane,
      Optional<Coexistence> point,
      Optional<String> obstacle,
      Lazy<Optional<ExactModel>> exact,
      boolean predatorFree,
      Cancellation cancellation) {}

  private GlobalTheorems(Setting setting) {
    this.setting = setting;
    standing =
        new Lazy<>(
            () -> setting.point().map(point -> StandingHypotheses.of(point, wellPosed(setting))));
    dulac = new Lazy<>(() -> check(Dulac.NAME, Dulac::check));
    huang = new Lazy<>(() -> check(Huang.NAME, Huang::check));
    harrison = new Lazy<>(() -> check(Harrison.NAME, Harrison::check));
    nullcline = new Lazy<>(() -> setting.plane().map(Nullcline::of));
  }

  private GlobalTheorems(GlobalTheorems numerical, Supplier<Evidence> count) {
    Setting shared = numerical.setting;
    setting = shared;
    Lazy<Optional<PlaneProof>> proof =
        new Lazy<>(
            () ->
                shared
                    .point()
                    .flatMap(
                        point ->
                            shared
                                .exact()
                                .get()
                                .flatMap(
                                    model ->
                                        PlaneProof.of(
                                            model,
                                            point,
                                            numerical.standing().orElseThrow(),
                                            shared.cancellation()))));
    BiFunction<String, Outcome, Outcome> otherwise =
        (name, outcome) -> withoutProof(name, outcome, count);
    standing = new Lazy<>(() -> proof.get().map(PlaneProof::standing));
    dulac =
        new Lazy<>(
            () ->
                numerical
                    .dulac
                    .get()
                    .revised(
                        found ->
                            proof
                                .get()
                                .map(p -> p.dulac(found.outcome(), found.details().orElseThrow()))
                                .orElseGet(() -> otherwise.apply(Dulac.NAME, found.outcome()))));
    huang =
        new Lazy<>(
            () ->
                numerical
                    .huang
                    .get()
                    .revised(
                        found ->
                            proof
                                .get()
                                .map(p -> p.huang(found.outcome()))
                                .orElseGet(() -> otherwise.apply(Huang.NAME, found.outcome()))));
    harrison =
        new Lazy<>(
            () ->
                numerical
                    .harrison
                    .get()
                    .revised(
                        found ->
                            proof
                                .get()
                                .map(p -> p.harrison(found.outcome()))
                                .orElseGet(() -> otherwise.apply(Harrison.NAME, found.outcome()))));
    nullcline = numerical.nullcline;
  }

  static GlobalTheorems of(
      VectorField field,
      Lazy<Optional<ExactModel>> exact,
      Equilibria equilibria,
      boolean predatorFree,
      Cancellation cancellation) {
    GauseForm form;
    try {
      form = GauseForm.of(field);
    } catch (GauseForm.MissingException e) {
      return new GlobalTheorems(
          new Setting(
              Optional.empty(),
              equilibria,
              Optional.empty(),
              Optional.empty(),
              Optional.of("there is no Gause form, because " + e.getMessage()),
              exact,
              predatorFree,
              cancellation));
    }
    Optional<String> obstacle = obstacle(equilibria);
    Optional<GausePlane> plane = GausePlane.of(form, equilibria.all(), cancellation);
    Optional<Coexistence> point =
        plane
            .filter(found -> obstacle.isEmpty())
            .map(found -> Coexistence.of(found, equilibria.coexistence().getFirst(), cancellation));
    return new GlobalTheorems(
        new Setting(
            Optional.of(form),
            equilibria,
            plane,
            point,
            obstacle,
            exact,
            predatorFree,
            cancellation));
  }

  /** The same, put to the proof. The supplier says how well the equilibria have been counted. */
  GlobalTheorems proved(Supplier<Evidence> count) {
    return new GlobalTheorems(this, count);
  }

  /** Sampling cannot see what has been cancelled, so this one is proved from the start. */
  private static Hypothesis wellPosed(Setting setting) {
    return setting
        .exact()
        .get()
        .map(WellPosed::of)
        .orElseGet(
            () ->
                Hypothesis.undecided(
                    WellPosed.STATEMENT,
                    "the equations of the plane could not be derived exactly",
                    0));
  }

  public Optional<GauseForm> form() {
    return setting.form();
  }

  public Equilibria equilibria() {
    return setting.equilibria();
  }

  /** Why the theorems do not apply, if they do not. */
  public Optional<String> obstacle() {
    return setting.obstacle();
  }

  public Optional<StandingHypotheses> standing() {
    return standing.get();
  }

  public Finding<Dulac> dulac() {
    return dulac.get().revised(this::inOwnWords);
  }

  public Finding<Huang> huang() {
    return huang.get().revised(this::inOwnWords);
  }

  public Finding<Harrison> harrison() {
    return harrison.get().revised(this::inOwnWords);
  }

  /** What those theorems say whose hypotheses hold. */
  public List<Claim> claims() {
    List<Claim> claims = new ArrayList<>();
    if (dulac().outcome().holds()) {
      claims.add(
          new Claim.GloballyStable(
              Dulac.NAME + " with β = " + dulac().details().orElseThrow().suggested(),
              dulac().outcome().evidence()));
    }
    if (harrison().outcome().holds()) {
      claims.add(new Claim.GloballyStable(Harrison.NAME, harrison().outcome().evidence()));
    }
    if (huang().outcome().holds()) {
      claims.add(new Claim.UniqueCycle(Huang.NAME, huang().outcome().evidence()));
    }
    return claims;
  }

  public Optional<Nullcline> nullcline() {
    return nullcline.get();
  }

  private static Optional<String> obstacle(Equilibria equilibria) {
    int count = equilibria.coexistence().size();
    if (!equilibria.isolated()) {
      return Optional.of("the equilibria may not be isolated");
    }
    return count == 1
        ? Optional.empty()
        : Optional.of(
            count == 0
                ? "there is no coexistence equilibrium"
                : "there are " + count + " coexistence equilibria, not exactly one");
  }

  private <T> Finding<T> check(
      String name, BiFunction<Coexistence, StandingHypotheses, Finding<T>> theorem) {
    if (setting.point().isPresent()) {
      return theorem.apply(setting.point().get(), standing().orElseThrow());
    }
    Hypothesis capacity =
        new Hypothesis(
            CAPACITY,
            Verdict.FAILS,
            "the prey has no carrying capacity beyond x*",
            OptionalDouble.empty());
    return new Finding<>(
        obstacle()
            .map(Outcome::notApplicable)
            .orElseGet(() -> Outcome.of(name, List.of(capacity), "")),
        Optional.empty());
  }

  /** For a theorem that does not apply, or for want of an x* and a K that can be enclosed. */
  private Outcome withoutProof(String name, Outcome numerical, Supplier<Evidence> count) {
    if (obstacle().isPresent()) {
      return new Outcome(
          numerical.verdict(),
          form().isPresent() ? count.get() : Evidence.NUMERICAL,
          numerical.sentence(),
          numerical.hypotheses());
    }
    double prey = equilibria().coexistence().getFirst().at(form().orElseThrow().prey()).value();
    Hypothesis proof =
        setting.point().isEmpty()
                && setting
                    .exact()
                    .get()
                    .filter(
                        model ->
                            PlaneProof.lacksCapacity(
                                model, prey * (1 - 1e-6), setting.cancellation()))
                    .isPresent()
            ? numerical.hypotheses().getFirst()
            : Hypothesis.undecided(
                "", "x* and K could not both be enclosed, apart from each other", prey);
    return numerical.settled(name, Collections.nCopies(numerical.hypotheses().size(), proof), "");
  }

  /** Coexistence of nutrient and prey must not be read as that of prey and predator. */
  private Outcome inOwnWords(Finding<?> finding) {
    Outcome outcome =
        obstacle().isPresent()
            ? finding.outcome()
            : finding.outcome().reworded(form().orElseThrow()::inOwnNames);
    if (!setting.predatorFree()) {
      return outcome;
    }
    return outcome
        .reworded(
            text ->
                text.replace("Coexistence is", "The prey-only state is")
                    .replace("coexistence is", "the prey-only state is")
                    .replace("coexistence", "prey-only"))
        .saying(sentence -> PLANE_ONLY + sentence);
  }
}
