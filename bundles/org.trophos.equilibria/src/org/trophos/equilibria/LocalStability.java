package org.trophos.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trophos.analysis.Analysis;
import org.trophos.document.Evidence;
import org.trophos.document.Hypothesis;
import org.trophos.document.Verdict;
import org.trophos.math.Estimate;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;
import org.trophos.model.Jacobian;
import org.trophos.model.VectorField;

/**
 * An equilibrium with its linearisation, if it has one.
 *
 * @param variables those of the linearisation, which is on the level of any conserved total
 * @param enclosure a box that is proved to hold it
 * @param evidence for its stability
 */
public record LocalStability(
    Equilibrium equilibrium,
    List<String> variables,
    Optional<Linearisation> linearisation,
    Optional<Map<String, Interval>> enclosure,
    Evidence evidence) {
  private record Listing(List<LocalStability> all) {}

  /**
   * For each equilibrium of an analysis's model, proved where it aims at proof and that succeeds.
   */
  public static List<LocalStability> all(Analysis analysis) {
    return analysis
        .settle(
            Listing.class,
            LocalStability::list,
            (found, proving) ->
                new Listing(
                    found.all().stream().map(EnclosedEquilibria.of(proving)::check).toList()))
        .all();
  }

  private static Listing list(Analysis analysis) {
    Jacobian jacobian = new Jacobian(analysis.field());
    return new Listing(
        Equilibria.of(analysis).all().stream()
            .map(state -> of(analysis.field(), jacobian, state))
            .toList());
  }

  public static LocalStability of(VectorField field, Equilibrium equilibrium) {
    return of(field, new Jacobian(field), equilibrium);
  }

  private static LocalStability of(VectorField field, Jacobian jacobian, Equilibrium equilibrium) {
    return new LocalStability(
        equilibrium,
        field.freeVariables(),
        Linearisation.of(jacobian.at(equilibrium.state())),
        Optional.empty(),
        Evidence.NUMERICAL);
  }

  public Stability stability() {
    return linearisation.map(Linearisation::stability).orElse(Stability.UNDETERMINED);
  }

  /** Hurwitz's conditions, which together say that the equilibrium is stable. */
  public List<Hypothesis> conditions() {
    List<Estimate> minors = linearisation.map(Linearisation::minors).orElse(List.of());
    List<Hypothesis> conditions = new ArrayList<>();
    for (int i = 0; i < minors.size(); i++) {
      String name = "Δ" + Numbers.subscript(i + 1);
      Verdict verdict =
          switch (minors.get(i).sign()) {
            case POSITIVE -> Verdict.HOLDS;
            case NEGATIVE -> Verdict.FAILS;
            case ZERO, UNDEFINED -> Verdict.UNDECIDED;
          };
      conditions.add(
          new Hypothesis(
              name + " > 0",
              verdict,
              name + " = " + Numbers.format(minors.get(i)),
              OptionalDouble.empty()));
    }
    return conditions;
  }
}
