package org.trophos.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Claims;
import org.trophos.document.Evidence;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.dynamics.cycle.Cycles;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.Equilibrium;
import org.trophos.equilibria.LocalStability;
import org.trophos.equilibria.Stability;
import org.trophos.math.Numbers;

/** What was observed, in words and as JSON. */
public final class DynamicsReport {
  private DynamicsReport() {}

  static void addTo(Json json, Analysis analysis) {
    Dynamics dynamics = Dynamics.of(analysis);
    json.put("cycles_exhaustive", isExhaustive(analysis))
        .put("irregular_attractor", dynamics.search().irregular())
        .put("regime", dynamics.regime())
        .put("persistence", PersistenceReport.json(dynamics.persistence()))
        .put("observed", remarks(analysis));
  }

  public static Json cycle(Cycle cycle, List<String> variables) {
    return addExtent(new Json().put("stable", cycle.isStable()), cycle, variables)
        .put("absent", List.copyOf(cycle.invasion().keySet()));
  }

  public static Json addExtent(Json json, Cycle cycle, List<String> variables) {
    return json.put("period", cycle.period())
        .put("min", Json.named(variables, cycle.min()))
        .put("max", Json.named(variables, cycle.max()))
        .put("log10_min", Json.named(variables, cycle.log10Min()))
        .put(
            "multipliers",
            cycle.multipliers(),
            m -> new Json().put("re", m.re()).put("im", m.im()));
  }

  /** The cycles, with a table of their extents. */
  public static Page page(Analysis analysis) {
    Dynamics dynamics = Dynamics.of(analysis);
    List<String> notes =
        new ArrayList<>(extents(dynamics.cycles(), analysis.model().family().variableNames()));
    notes.addAll(limits(analysis));
    notes.addAll(escapes(dynamics));
    return new Page(
        Verdict.NOT_APPLICABLE,
        Words.heading(dynamics.regime())
            + (analysis.aim() == Evidence.PROVED
                    && Claims.of(analysis).settling().stream()
                        .anyMatch(claim -> claim.evidence() == Evidence.PROVED)
                ? ""
                : " · observed"),
        summary(analysis),
        List.of(),
        notes,
        List.of());
  }

  /** A line for each cycle. */
  public static List<String> extents(List<Cycle> cycles, List<String> variables) {
    List<String> notes = new ArrayList<>();
    for (Cycle cycle : cycles) {
      notes.add(
          Words.capitalised(name(cycle))
              + ": period "
              + Numbers.format(cycle.period())
              + (cycle.multipliers().isEmpty()
                  ? ""
                  : ", multiplier " + cycle.multipliers().getFirst().format(8))
              + "; "
              + IntStream.range(0, variables.size())
                  .filter(i -> !cycle.invasion().containsKey(variables.get(i)))
                  .mapToObj(
                      i ->
                          variables.get(i)
                              + " from "
                              + (cycle.min()[i] == 0 && Double.isFinite(cycle.log10Min()[i])
                                  ? "1e" + Math.round(cycle.log10Min()[i])
                                  : Numbers.format(cycle.min()[i]))
                              + " to "
                              + Numbers.format(cycle.max()[i]))
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return notes;
  }

  private static List<String> remarks(Analysis analysis) {
    List<String> remarks = new ArrayList<>(List.of(summary(analysis)));
    remarks.addAll(limits(analysis));
    remarks.addAll(escapes(Dynamics.of(analysis)));
    remarks.addAll(PersistenceReport.remarks(Dynamics.of(analysis)));
    return remarks;
  }

  private static String summary(Analysis analysis) {
    Dynamics dynamics = Dynamics.of(analysis);
    String cycles =
        Words.listed(
            dynamics.cycles().stream()
                .map(
                    cycle ->
                        (name(cycle).startsWith("u") ? "an " : "a ")
                            + name(cycle)
                            + " of period "
                            + Numbers.format(cycle.period(), 5))
                .toList());
    String rivals =
        Words.listed(
            LocalStability.all(analysis).stream()
                .filter(local -> local.stability() == Stability.STABLE)
                .map(local -> local.equilibrium().kind())
                .filter(
                    kind ->
                        !kind.isCoexistence()
                            && dynamics.regime() != Regime.WASHOUT
                            && dynamics.regime() != Regime.OTHER
                            && (dynamics.regime() != Regime.PREY_ONLY
                                || kind != Equilibrium.Kind.PREY_ONLY))
                .distinct()
                .map(kind -> "the " + kind + " state")
                .toList());
    return outcome(analysis, cycles)
        + (rivals.isEmpty() ? "" : " Some starts lead instead to " + rivals + ".");
  }

  private static String outcome(Analysis analysis, String cycles) {
    return switch (Dynamics.of(analysis).regime()) {
      case WASHOUT -> "No population persists.";
      case PREY_ONLY -> "The prey persists without the predator, and no stable cycle was found.";
      case STABLE_COEXISTENCE ->
          "The equilibrium is stable, and "
              + (cycles.isEmpty() ? "no cycle was found." : "there is only " + cycles + ".");
      case CYCLE -> "The equilibrium is unstable, and there is " + cycles + ".";
      case BISTABLE ->
          "The outcome depends on the start: besides the stable equilibrium there is "
              + cycles
              + ".";
      case OTHER -> attractors(analysis, cycles);
    };
  }

  private static String attractors(Analysis analysis, String cycles) {
    Cycles search = Dynamics.of(analysis).search();
    long stable =
        LocalStability.all(analysis).stream()
            .filter(local -> local.stability() == Stability.STABLE)
            .count();
    return (search.irregular()
            ? "Some orbits settle on an attractor that is neither an equilibrium nor a cycle: it may be chaotic or quasi-periodic. "
            : "")
        + (search.centre()
            ? "Orbits about an equilibrium are closed, as far as can be told, and none is a limit cycle. "
            : "")
        + (stable == 0
            ? "No equilibrium is stable"
            : Words.count((int) stable, "equilibrium is", "equilibria are") + " stable")
        + ", and "
        + (cycles.isEmpty() ? "no limit cycle was found." : "there is " + cycles + ".")
        + (stable == 0
                && !search.irregular()
                && !search.centre()
                && Equilibria.of(analysis).isolated()
                && Dynamics.of(analysis).cycles().stream().noneMatch(Cycle::isStable)
            ? " So no attractor is known: orbits may tend to the boundary, to a loop of saddles or to infinity."
            : "");
  }

  /** Why a cycle may be missing. */
  public static List<String> limits(Analysis analysis) {
    Dynamics dynamics = Dynamics.of(analysis);
    List<String> limits = new ArrayList<>();
    if (!isExhaustive(analysis)) {
      limits.add(
          dynamics.search().exhaustive()
              ? "Cycles were sought only about the equilibria that are listed."
              : analysis.model().vectorField().reduced().dimension() > 2
                  ? "The search for cycles is not exhaustive: it followed orbits from many starts, and searched the boundary planes."
                  : "A cycle may be missing: orbits could not be followed well enough to find them all.");
    }
    return limits;
  }

  private static List<String> escapes(Dynamics dynamics) {
    List<String> limits = new ArrayList<>();
    Set<String> growing = dynamics.fates().variables(Fate.End.UNBOUNDED);
    if (!growing.isEmpty()) {
      limits.add("From some starts " + String.join(" or ", growing) + " grows without bound.");
    }
    Set<String> collapsing = dynamics.fates().variables(Fate.End.COLLAPSE);
    if (!collapsing.isEmpty()) {
      limits.add(
          "From some starts "
              + String.join(" or ", collapsing)
              + " is driven through zero, where the model ends.");
    }
    if (!dynamics.fates().variables(Fate.End.SINGULAR).isEmpty()) {
      limits.add("Some orbits reach a state beyond which the equations have no value.");
    }
    return limits;
  }

  private static boolean isExhaustive(Analysis analysis) {
    return Dynamics.of(analysis).search().exhaustive()
        && Equilibria.of(analysis).caveats().isEmpty();
  }

  private static String name(Cycle cycle) {
    boolean neutral =
        cycle.multipliers().stream().limit(1).anyMatch(one -> one.modulus() - 1 < 1e-14);
    return (cycle.isStable() ? "stable" : neutral ? "neutral" : "unstable")
        + " cycle"
        + (cycle.isInterior() ? "" : " without " + String.join(" or ", cycle.invasion().keySet()));
  }
}
