package org.trophos.theorems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.model.Model;
import org.trophos.theorems.dulac.Dulac;
import org.trophos.theorems.gause.StandingHypotheses;
import org.trophos.theorems.harrison.Harrison;
import org.trophos.theorems.huang.Huang;
import org.trophos.theorems.routh.LocalStability;
import org.trophos.theorems.routh.Stability;
import org.trophos.theorems.verdict.Evidence;
import org.trophos.theorems.verdict.Hypothesis;
import org.trophos.theorems.verdict.Outcome;
import org.trophos.theorems.verdict.Verdict;

/**
 * What is known about the long run, in plain words, and by which theorem.
 *
 * @param global whether the headline is about every positive start, not only nearby ones
 */
public record Conclusion(boolean global, Evidence evidence, String headline, List<String> remarks) {
  static Conclusion of(Analysis analysis) {
    Conclusion core =
        analysis.equilibria().coexistence().size() == 1
            ? withOneCoexistence(analysis)
            : fromEquilibria(analysis);
    List<String> remarks = new ArrayList<>(core.remarks);
    analysis.predatorFreePlane().flatMap(Conclusion::aboutPlane).ifPresent(remarks::add);
    remarks.addAll(levels(analysis.model()));
    remarks.addAll(analysis.equilibria().caveats());
    // Where nothing is a population, nothing coexists.
    boolean ecological = !analysis.model().family().populations().isEmpty();
    UnaryOperator<String> wording =
        text ->
            ecological
                ? text
                : text.replace("coexistence equilibri", "interior equilibri")
                    .replace("Coexistence", "The equilibrium")
                    .replace("coexistence", "the equilibrium");
    return new Conclusion(
        core.global,
        core.evidence,
        wording.apply(core.headline),
        remarks.stream().map(wording).toList());
  }

  /** Says on which level of each conserved total the model is analysed. */
  public static List<String> levels(Model model) {
    return model.family().structure().totals().stream()
        .map(
            total -> {
              boolean given =
                  total.sum().symbols().stream()
                      .filter(model.start()::containsKey)
                      .allMatch(model.initial()::containsKey);
              return total.sum()
                  + " is conserved. All that is said here is about starts at which it is "
                  + Numbers.format(model.bind(model.level(total)).value())
                  + (given ? ", as in [initial]." : "; set another level under [initial].");
            })
        .toList();
  }

  private static Conclusion withOneCoexistence(Analysis analysis) {
    GlobalTheorems theorems = analysis.global();
    LocalStability local =
        analysis.local().stream()
            .filter(l -> l.equilibrium().isCoexistence())
            .findFirst()
            .orElseThrow();
    String state = local.equilibrium().toString();
    Optional<String> stableBy = globallyStableBy(theorems);
    if (stableBy.isPresent()) {
      return new Conclusion(
          true,
          analysis.aim(),
          "Coexistence is globally stable, by " + stableBy.get() + ".",
          List.of(
              "From every start with prey and predators, the system settles at " + state + "."));
    }
    if (theorems.huang().outcome().holds()) {
      return new Conclusion(
          true,
          analysis.aim(),
          "The populations settle on one stable cycle, by " + Huang.NAME + ".",
          List.of("Coexistence at " + state + " is unstable, and there is no other cycle."));
    }
    List<String> remarks = new ArrayList<>(rivals(analysis));
    if (local.stability() == Stability.UNSTABLE
        && theorems.standing().filter(StandingHypotheses::hold).isPresent()) {
      remarks.add(
          "Coexistence at "
              + state
              + " is unstable and orbits are bounded. How many cycles there are is undecided.");
      return new Conclusion(
          true,
          local.evidence(),
          "There is at least one cycle, by the Poincaré–Bendixson theorem.",
          remarks);
    }
    return localOnly(theorems, local, remarks);
  }

  private static Conclusion localOnly(
      GlobalTheorems theorems, LocalStability local, List<String> remarks) {
    remarks.addFirst("The equilibrium is " + local.equilibrium() + ".");
    theorems
        .harrison()
        .details()
        .flatMap(Harrison::basin)
        .ifPresent(
            basin ->
                remarks.add(
                    "By the numbers, Harrison's function guarantees a basin around it, but cycles farther out are not ruled out."));
    theorems
        .obstacle()
        .ifPresent(reason -> remarks.add("The global theorems do not apply: " + reason + "."));
    theorems
        .standing()
        .flatMap(standing -> Hypothesis.worst(standing.all()))
        .ifPresent(h -> remarks.add("The global theorems cannot be used: " + h.detail() + "."));
    String headline =
        switch (local.stability()) {
          case STABLE ->
              "Coexistence is locally stable, by Routh–Hurwitz; global stability is undecided.";
          case UNSTABLE ->
              "Coexistence is unstable, by Routh–Hurwitz; where orbits go instead is undecided.";
          case MARGINAL ->
              "Undecided, because coexistence is at a bifurcation, to within round-off.";
          case UNDETERMINED -> "Undecided, because the equations have no Jacobian at coexistence.";
        };
    Stream.of(theorems.dulac().outcome(), theorems.harrison().outcome())
        .filter(
            outcome ->
                outcome.verdict() == Verdict.UNDECIDED && local.stability() == Stability.STABLE)
        .map(Outcome::sentence)
        .filter(sentence -> remarks.stream().noneMatch(remark -> remark.contains("cannot be used")))
        .findFirst()
        .ifPresent(remarks::add);
    return new Conclusion(false, local.evidence(), headline, remarks);
  }

  private static Conclusion fromEquilibria(Analysis analysis) {
    List<LocalStability> stable =
        analysis.local().stream().filter(l -> l.stability() == Stability.STABLE).toList();
    int count = analysis.equilibria().coexistence().size();
    String opening =
        count == 0
            ? "There is no coexistence equilibrium"
            : "There are " + count + " coexistence equilibria";
    if (count == 0 && !analysis.equilibria().caveats().isEmpty()) {
      opening = "No isolated coexistence equilibrium was found";
    }
    List<String> remarks = new ArrayList<>(stable.stream().map(Conclusion::stableState).toList());
    remarks.add("This is local: the global theorems need exactly one coexistence equilibrium.");
    String closing =
        switch (stable.size()) {
          case 0 -> "no equilibrium is stable";
          case 1 ->
              (count == 0 ? "the " : "one ")
                  + stable.getFirst().equilibrium().kind()
                  + " state is locally stable";
          default -> stable.size() + " states are locally stable";
        };
    boolean proved = analysis.local().stream().allMatch(l -> l.evidence() == Evidence.PROVED);
    return new Conclusion(
        false,
        proved ? analysis.equilibria().evidence() : Evidence.NUMERICAL,
        opening + ", and " + closing + " by Routh–Hurwitz.",
        remarks);
  }

  private static List<String> rivals(Analysis analysis) {
    return analysis.local().stream()
        .filter(l -> l.stability() == Stability.STABLE && !l.equilibrium().isCoexistence())
        .map(Conclusion::stableState)
        .toList();
  }

  private static String stableState(LocalStability local) {
    return "Starts near the "
        + local.equilibrium().kind()
        + " state "
        + local.equilibrium()
        + " settle there.";
  }

  private static Optional<String> globallyStableBy(GlobalTheorems theorems) {
    List<String> names = new ArrayList<>();
    if (theorems.dulac().outcome().holds()) {
      names.add(Dulac.NAME + " with β = " + theorems.dulac().details().orElseThrow().suggested());
    }
    if (theorems.harrison().outcome().holds()) {
      names.add(Harrison.NAME);
    }
    return names.isEmpty() ? Optional.empty() : Optional.of(String.join(" and by ", names));
  }

  private static Optional<String> aboutPlane(GlobalTheorems plane) {
    return globallyStableBy(plane)
        .map(names -> "the prey-only state is globally stable, by " + names)
        .or(
            () ->
                plane.huang().outcome().holds()
                    ? Optional.of(
                        "the other two variables settle on one stable cycle, by " + Huang.NAME)
                    : Optional.empty())
        .map(finding -> "In the predator-free plane only, " + finding + ".");
  }
}
