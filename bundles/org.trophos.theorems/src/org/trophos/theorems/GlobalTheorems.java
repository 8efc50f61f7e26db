package org.trophos.theorems;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.trophos.math.Cancellation;
import org.trophos.math.Lazy;
import org.trophos.model.GauseForm;
import org.trophos.model.VectorField;
import org.trophos.theorems.dulac.Dulac;
import org.trophos.theorems.equilibria.Equilibria;
import org.trophos.theorems.equilibria.Equilibrium;
import org.trophos.theorems.gause.Coexistence;
import org.trophos.theorems.gause.GausePlane;
import org.trophos.theorems.gause.StandingHypotheses;
import org.trophos.theorems.harrison.Harrison;
import org.trophos.theorems.huang.Huang;
import org.trophos.theorems.nullcline.Nullcline;
import org.trophos.theorems.verdict.Finding;
import org.trophos.theorems.verdict.Hypothesis;
import org.trophos.theorems.verdict.Outcome;
import org.trophos.theorems.verdict.Verdict;

/**
 * The three global theorems and the nullcline of one system, each computed when first asked for.
 */
public final class GlobalTheorems {
  public static final String PLANE_ONLY = "In the predator-free plane only. ";

  private final boolean predatorFree;
  private final Optional<GauseForm> form;
  private final Equilibria equilibria;
  private final Optional<GausePlane> plane;
  private final Optional<Coexistence> point;
  private final String obstacle;
  private final boolean applicable;
  private final Lazy<Optional<StandingHypotheses>> standing;
  private final Lazy<Finding<Dulac>> dulac = new Lazy<>(() -> check(Dulac.NAME, Dulac::check));
  private final Lazy<Finding<Huang>> huang = new Lazy<>(() -> check(Huang.NAME, Huang::check));
  private final Lazy<Finding<Harrison>> harrison =
      new Lazy<>(() -> check(Harrison.NAME, Harrison::check));
  private final Lazy<Optional<Nullcline>> nullcline = new Lazy<>(() -> plane().map(Nullcline::of));

  private GlobalTheorems(
      Optional<GauseForm> form,
      Equilibria equilibria,
      String missingForm,
      boolean predatorFree,
      Cancellation cancellation) {
    this.predatorFree = predatorFree;
    this.form = form;
    this.equilibria = equilibria;
    plane = form.flatMap(found -> GausePlane.of(found, equilibria.all(), cancellation));
    List<Equilibrium> coexistence = equilibria.coexistence();
    applicable = form.isPresent() && equilibria.isolated() && coexistence.size() == 1;
    point =
        plane
            .filter(found -> applicable)
            .map(found -> Coexistence.of(found, coexistence.getFirst(), cancellation));
    standing = new Lazy<>(() -> coexistence().map(StandingHypotheses::of));
    if (form.isEmpty()) {
      obstacle = "there is no Gause form, because " + missingForm;
    } else if (!equilibria.isolated()) {
      obstacle = "the equilibria may not be isolated";
    } else {
      obstacle =
          coexistence.isEmpty()
              ? "there is no coexistence equilibrium"
              : "there are " + coexistence.size() + " coexistence equilibria, not exactly one";
    }
  }

  static GlobalTheorems of(
      VectorField field, Equilibria equilibria, boolean predatorFree, Cancellation cancellation) {
    try {
      return new GlobalTheorems(
          Optional.of(GauseForm.of(field)), equilibria, "", predatorFree, cancellation);
    } catch (GauseForm.MissingException e) {
      return new GlobalTheorems(
          Optional.empty(), equilibria, e.getMessage(), predatorFree, cancellation);
    }
  }

  public Optional<GauseForm> form() {
    return form;
  }

  public Equilibria equilibria() {
    return equilibria;
  }

  public Optional<GausePlane> plane() {
    return plane;
  }

  private Optional<Coexistence> coexistence() {
    return point;
  }

  /** Why the theorems do not apply, if they do not. */
  public Optional<String> obstacle() {
    return applicable ? Optional.empty() : Optional.of(obstacle);
  }

  public Optional<StandingHypotheses> standing() {
    return standing.get();
  }

  public Finding<Dulac> dulac() {
    return dulac.get();
  }

  public Finding<Huang> huang() {
    return huang.get();
  }

  public Finding<Harrison> harrison() {
    return harrison.get();
  }

  public Optional<Nullcline> nullcline() {
    return nullcline.get();
  }

  private <T> Finding<T> check(
      String name, BiFunction<Coexistence, StandingHypotheses, Finding<T>> theorem) {
    if (!applicable) {
      return new Finding<>(inScope(Outcome.notApplicable(obstacle)), Optional.empty());
    }
    Finding<T> finding =
        point.isPresent()
            ? theorem.apply(point.get(), standing().orElseThrow())
            : new Finding<>(withoutCapacity(name), Optional.empty());
    return new Finding<>(
        inScope(finding.outcome().reworded(form.orElseThrow()::inOwnNames)), finding.details());
  }

  /** Coexistence of nutrient and prey must not be read as that of prey and predator. */
  private Outcome inScope(Outcome outcome) {
    if (!predatorFree) {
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

  private static Outcome withoutCapacity(String name) {
    Hypothesis capacity =
        new Hypothesis(
            "F falls to 0 at some K > x*",
            Verdict.FAILS,
            "the prey has no carrying capacity beyond x*",
            OptionalDouble.empty());
    return Outcome.of(name, List.of(capacity), "");
  }
}
