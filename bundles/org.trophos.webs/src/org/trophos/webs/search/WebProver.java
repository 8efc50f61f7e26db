package org.trophos.webs.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.trophos.analysis.AnalysisType;
import org.trophos.checker.Certificate;
import org.trophos.checker.Goal;
import org.trophos.checker.PortraitSearch;
import org.trophos.checker.cycle.Refusal;
import org.trophos.checker.plane.Portrait;
import org.trophos.checker.web.Competition;
import org.trophos.checker.web.Effort;
import org.trophos.checker.web.Lift;
import org.trophos.checker.web.LotkaVolterra;
import org.trophos.checker.web.Obstruction;
import org.trophos.checker.web.Stage;
import org.trophos.checker.web.Web;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.math.Lazy;
import org.trophos.model.ExactModel;

/**
 * Looks for what can be proved of one model, or of one cell of parameters. Each part is sought when
 * it is first asked for, and builds on those before it.
 */
public final class WebProver {
  /** Bisection does not scale beyond so many coordinates. */
  private static final int MOST_FREE = 5;

  /** Beyond this, even the bounds take seconds. */
  private static final int MOST_TO_BOUND = 12;

  private final Stage start;
  private final int effort;
  private final Lazy<Guide> guide;
  private final Lazy<Attempt> classical = new Lazy<>(this::seekClassical);
  private final Lazy<Attempt> bounds = new Lazy<>(this::seekBounds);
  private final Lazy<Attempt> extinction = new Lazy<>(this::seekExtinction);
  private final Lazy<Attempt> longRun = new Lazy<>(this::seekLongRun);
  private final Lazy<Attempt> persistence = new Lazy<>(this::seekPersistence);

  /**
   * How far a search came.
   *
   * @param failures a clause for each thing that was tried in vain
   */
  public record Attempt(Stage stage, List<String> failures) {
    Attempt failing(String reason) {
      return new Attempt(stage, Stream.concat(failures.stream(), Stream.of(reason)).toList());
    }

    /** One more move, or the reason why not, after a lead. */
    Attempt trying(String lead, UnaryOperator<Stage> search) {
      try {
        return new Attempt(search.apply(stage), failures);
      } catch (Refusal refusal) {
        return failing(lead + refusal.getMessage());
      }
    }
  }

  /** The effort multiplies the usual work. */
  public WebProver(Web web, Supplier<Guide> guide, int effort) {
    start = new Stage(web);
    this.guide = new Lazy<>(guide);
    this.effort = effort;
  }

  public WebProver(Web web, int effort) {
    this(web, () -> Guide.of(web), effort);
  }

  /** By Volterra's function or competitive exclusion, which need no bounds. */
  public Attempt classical() {
    return classical.get();
  }

  /** Its stage is reduced if they were found. */
  public Attempt bounds() {
    return bounds.get();
  }

  public Attempt extinction() {
    return extinction.get();
  }

  /** Its stage has an ending if all the attractors are known. */
  public Attempt longRun() {
    return longRun.get();
  }

  public Attempt persistence() {
    return persistence.get();
  }

  /** The stage that proves or refutes a goal, if one does. Only what the goal needs is sought. */
  public Stage towards(Goal goal) {
    Supplier<Attempt> obstruction =
        () ->
            new Attempt(start, List.of())
                .trying("", stage -> new Obstruction().after(stage, check()));
    List<Supplier<Attempt>> searches =
        switch (goal) {
          case Goal.Bounded any -> List.of(this::bounds, this::classical);
          case Goal.Persistent any ->
              List.of(
                  this::classical, obstruction, this::persistence, this::extinction, this::longRun);
          case Goal.Stable any ->
              List.of(this::classical, obstruction, this::extinction, this::longRun);
          default -> List.of(this::longRun);
        };
    return searches.stream()
        .map(search -> search.get().stage())
        .filter(stage -> goal.verdict(Certificate.Leaf.of(stage)) != Verdict.UNDECIDED)
        .findFirst()
        .orElse(start);
  }

  private Effort check() {
    return new Effort(20_000 * effort);
  }

  private Attempt seekClassical() {
    Web web = start.web();
    Attempt attempt = new Attempt(start, List.of());
    Optional<LotkaVolterra> volterra = LotkaVolterra.of(web);
    if (volterra.isPresent()) {
      attempt =
          attempt.trying(
              "for Volterra's function, ",
              stage -> new VolterraSearch(volterra.get()).move().after(stage, check()));
    }
    Optional<Competition> competition =
        attempt.stage().ending().isPresent() ? Optional.empty() : Competition.of(web);
    return competition.isEmpty()
        ? attempt
        : attempt.trying(
            "for competitive exclusion, ",
            stage -> new ExclusionSearch(competition.get()).move().after(stage, check()));
  }

  private Attempt seekBounds() {
    if (start.web().variables().size() > MOST_TO_BOUND * effort) {
      return new Attempt(
          start,
          List.of("bounds are sought only in up to " + MOST_TO_BOUND * effort + " variables"));
    }
    return new Attempt(start, List.of())
        .trying("", stage -> FenceSearch.bound(stage, guide.get().sizes()))
        .trying("", Stage::reduced);
  }

  /** Why no function can be sought, if none can. */
  private Optional<Attempt> impasse() {
    if (start.web().variables().size() > MOST_TO_BOUND) {
      return Optional.of(new Attempt(start, List.of(tooMany())));
    }
    Attempt bounded = bounds();
    return !bounded.stage().isReduced()
        ? Optional.of(bounded)
        : Optional.of(bounded.failing(tooMany()))
            .filter(any -> bounded.stage().region().free().size() > MOST_FREE);
  }

  private static String tooMany() {
    return "a function is sought only in up to " + MOST_FREE + " variables";
  }

  private Attempt seekExtinction() {
    if (classical().stage().ending().isPresent()) {
      return classical();
    }
    if (impasse().isPresent()) {
      return impasse().get();
    }
    Budget budget = new Budget(start.web(), effort);
    Stage stage = bounds().stage();
    List<String> failures = new ArrayList<>();
    int before;
    do {
      before = stage.extinct().size();
      failures.clear();
      for (String name : stage.web().populations().reversed()) {
        if (mayDieOut(stage, name)) {
          LogTemplate template = LogTemplate.extinction(stage, name, guide.get().equilibria());
          Attempt attempt =
              template.isHopeless()
                  ? new Attempt(stage, List.of())
                  : new Attempt(stage, List.of())
                      .trying(
                          "for the extinction of " + name + ", ",
                          own -> new FunctionSearch(own, template, budget).run());
          stage = attempt.stage();
          failures.addAll(attempt.failures());
        }
      }
    } while (stage.extinct().size() > before && !failures.isEmpty());
    return new Attempt(stage, failures);
  }

  private boolean mayDieOut(Stage stage, String population) {
    return stage.region().free().contains(population)
        && stage.region().free().size() > 1
        && stage.web().staysAbsent(List.of(population))
        && guide.get().sinks().stream().allMatch(sink -> sink.get(population) == 0);
  }

  private Attempt seekLongRun() {
    Attempt attempt = extinction();
    if (attempt.stage().ending().isPresent()) {
      return attempt;
    }
    attempt =
        new Attempt(
            attempt.stage(),
            Stream.concat(classical().failures().stream(), attempt.failures().stream()).toList());
    if (impasse().isPresent()) {
      return attempt;
    }
    List<Map<String, Double>> sinks = guide.get().sinks();
    if (sinks.size() == 1) {
      attempt =
          attempt.trying(
              "for a Lyapunov function, ",
              stage ->
                  new FunctionSearch(
                          stage,
                          new LyapunovTemplate(stage.region(), sinks.getFirst()),
                          new Budget(start.web(), effort))
                      .run());
    }
    Stage stage = attempt.stage();
    if (stage.ending().isEmpty()
        && !stage.extinct().isEmpty()
        && stage.region().free().size() <= 2) {
      return attempt.trying("without " + Words.listed(stage.extinct()) + ", ", this::lift);
    }
    return sinks.size() == 1
        ? attempt
        : attempt.failing(
            sinks.isEmpty()
                ? "no equilibrium is stable, and cycles are counted only in a plane"
                : "several equilibria are stable, so none attracts every start");
  }

  private Stage lift(Stage stage) {
    ExactModel face = Lift.face(stage);
    Portrait portrait =
        AnalysisType.contributing(PortraitSearch.class).stream()
            .flatMap(search -> search.search(face, effort, stage.web().cancellation()).stream())
            .findFirst()
            .orElseThrow(() -> new Refusal("the portrait of what is left could not be proved"));
    return new Lift(portrait.certificate()).after(stage, check());
  }

  /** One population after another, which needs simpler functions; and then all the rest at once. */
  private Attempt seekPersistence() {
    if (classical().stage().ending().isPresent()) {
      return classical();
    }
    if (impasse().isPresent()) {
      return impasse().get();
    }
    Budget budget = new Budget(start.web(), effort);
    Attempt attempt = bounds();
    List<String> open = open(attempt.stage());
    List<String> before = List.of();
    while (!open.isEmpty() && !open.equals(before)) {
      before = open;
      attempt = new Attempt(attempt.stage(), List.of());
      for (String name : open) {
        attempt =
            attempt.trying("for " + name + ", ", stage -> repel(stage, List.of(name), budget));
      }
      open = open(attempt.stage());
    }
    List<String> rest = open;
    return rest.size() < 2
        ? attempt
        : new Attempt(attempt.stage(), List.of())
            .trying("for " + Words.listed(rest) + ", ", stage -> repel(stage, rest, budget));
  }

  private static List<String> open(Stage stage) {
    return stage.web().populations().stream().filter(name -> !stage.persists(name)).toList();
  }

  private Stage repel(Stage stage, List<String> populations, Budget budget) {
    Refusal.unless(
        populations.stream().allMatch(name -> stage.web().staysAbsent(List.of(name))),
        "a stage that another feeds has no rate per head where it is absent");
    LogTemplate template = LogTemplate.persistence(stage, populations, guide.get().equilibria());
    Refusal.unless(
        !template.isHopeless(),
        "no weighted mean of the rates per head is positive at all the equilibria on the boundary");
    return new FunctionSearch(stage, template, budget).run();
  }
}
