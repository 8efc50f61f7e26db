package org.trophos.conclusion;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.trophos.analysis.Analysis;
import org.trophos.document.Words;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.Equilibrium;
import org.trophos.equilibria.LocalStability;
import org.trophos.equilibria.Stability;
import org.trophos.math.Numbers;
import org.trophos.model.FoodWeb;

/** Attractors in the model's own names, as an ecologist would say them. */
public final class AttractorWords {
  /** More names than this are counted, not listed. */
  private static final int MOST_NAMES = 5;

  private static final int MOST_OUTCOMES_SPELT = 3;
  private static final List<String> NUMBERS = List.of("Two", "Three", "Four", "Five", "Six");

  private final Optional<Analysis> smooth;
  private final FoodWeb web;
  private final List<String> variables;

  public AttractorWords(Analysis analysis) {
    smooth = analysis.smooth();
    web = analysis.model().family().structure().web();
    variables = analysis.model().family().variableNames();
  }

  /** A clause, which begins with a capital only if a name does. */
  private String clause(Attractor attractor) {
    List<String> present = populations(name -> !attractor.absent().contains(name));
    List<String> lost = populations(attractor.absent()::contains);
    if (attractor instanceof Attractor.Other other) {
      return other(other, lost);
    }
    if (present.isEmpty() && !lost.isEmpty()) {
      return lost.size() == 1 ? dieOut(lost) : lost.size() == 2 ? "both die out" : "all die out";
    }
    if (lost.isEmpty()) {
      return present.size() > 1 && attractor.kind() == Attractor.Kind.EQUILIBRIUM
          ? listed(present) + " coexist at a steady state"
          : doing(present, attractor);
    }
    List<String> rivals =
        smooth.map(analysis -> excluders(analysis, attractor, lost)).orElse(List.of());
    if (rivals.isEmpty()) {
      return dieOut(lost) + ", and " + doing(present, attractor);
    }
    return listed(rivals)
        + (rivals.size() == 1 ? " excludes " : " exclude ")
        + listed(lost)
        + (attractor.kind() == Attractor.Kind.EQUILIBRIUM
            ? ""
            : ", and " + doing(present, attractor));
  }

  /** Its state, period or exponent. */
  String detail(Attractor attractor) {
    return switch (attractor) {
      case Attractor.Steady steady -> steady.equilibrium().toString();
      case Attractor.Periodic periodic ->
          "period " + Numbers.format(periodic.cycle().period()) + without(attractor);
      case Attractor.Irregular irregular ->
          "Lyapunov exponent "
              + Numbers.format(irregular.lyapunovExponent(), 2)
              + without(attractor);
      case Attractor.Other other ->
          String.join(", ", inOrder(other.culprits())) + without(attractor).replaceFirst("^, ", "");
    };
  }

  /** In the model's order. */
  List<String> inOrder(Set<String> names) {
    return variables.stream().filter(names::contains).toList();
  }

  /**
   * A clause as the start of a sentence. A name keeps its case, since x and X may be two things.
   */
  private String sentence(String clause) {
    return (variables.contains(clause.split("[ ,]")[0]) ? clause : Words.capitalised(clause)) + ".";
  }

  private String without(Attractor attractor) {
    return attractor.absent().isEmpty() ? "" : ", without " + listed(inOrder(attractor.absent()));
  }

  private static String doing(List<String> present, Attractor attractor) {
    boolean many = present.size() > 1;
    String subject = present.isEmpty() ? "the system" : listed(present);
    String ending = many ? "" : "s";
    return subject
        + switch (attractor.kind()) {
          case EQUILIBRIUM -> " settle" + ending + " at a steady state";
          case CYCLE -> " cycle" + ending;
          case CHAOS -> " fluctuate" + ending + " chaotically";
          case TORUS -> " oscillate" + ending + " quasi-periodically";
          default -> " fluctuate" + ending + " irregularly";
        };
  }

  private String other(Attractor.Other other, List<String> lost) {
    String culprits = String.join(" or ", inOrder(other.culprits()));
    return switch (other.kind()) {
      case HETEROCLINIC ->
          "the populations replace each other in turn, each coming ever nearer to extinction";
      case CLOSED_ORBITS -> "orbits are closed, with a size that depends on the start";
      case COLLAPSE -> culprits + " is driven through zero";
      case UNBOUNDED -> culprits + " grows without bound";
      default ->
          lost.isEmpty() ? "orbits end on something that could not be identified" : dieOut(lost);
    };
  }

  /**
   * Those present without which the lost could live, though never with them. A predator that loses
   * its prey, or a prey that is eaten up, is not excluded.
   */
  private List<String> excluders(Analysis analysis, Attractor attractor, List<String> lost) {
    List<Equilibrium> equilibria = Equilibria.of(analysis).all();
    List<String> losers = web.variables().stream().filter(attractor.absent()::contains).toList();
    List<String> rivals =
        populations(
            rival ->
                !attractor.absent().contains(rival)
                    && losers.stream()
                        .allMatch(
                            loser ->
                                web.predators().contains(loser) == web.predators().contains(rival)
                                    && equilibria.stream()
                                        .anyMatch(e -> e.has(loser) && !e.has(rival))));
    boolean coexistStably =
        LocalStability.all(analysis).stream()
            .anyMatch(
                local ->
                    local.stability() == Stability.STABLE && local.equilibrium().isCoexistence());
    return coexistStably || lost.size() > MOST_NAMES ? List.of() : rivals;
  }

  private List<String> populations(Predicate<String> wanted) {
    return web.populations().stream().map(List::getFirst).filter(wanted).map(web::name).toList();
  }

  private static String dieOut(List<String> names) {
    return listed(names) + (names.size() == 1 ? " dies out" : " die out");
  }

  private static String listed(List<String> names) {
    return names.size() > MOST_NAMES
        ? names.getFirst() + " and " + (names.size() - 1) + " more"
        : Words.listed(names);
  }

  /** A sentence on all the ways in which orbits end. */
  public String outcomes(List<Attractor> attractors) {
    List<String> clauses = attractors.stream().map(this::clause).toList();
    if (clauses.size() == 1) {
      return sentence(clauses.getFirst());
    }
    List<String> distinct =
        clauses.stream()
            .distinct()
            .map(
                clause ->
                    clause
                        + (Collections.frequency(clauses, clause) > 1
                            ? ", in "
                                + count(Collections.frequency(clauses, clause))
                                    .toLowerCase(Locale.ROOT)
                                + " ways"
                            : ""))
            .toList();
    return count(clauses.size())
        + " outcomes, depending on the start"
        + (distinct.size() > MOST_OUTCOMES_SPELT ? "" : ": " + String.join("; or ", distinct))
        + ".";
  }

  private static String count(int number) {
    return number - 2 < NUMBERS.size() ? NUMBERS.get(number - 2) : Integer.toString(number);
  }
}
