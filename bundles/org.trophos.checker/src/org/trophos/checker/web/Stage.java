package org.trophos.checker.web;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.checker.cycle.CycleCount;
import org.trophos.checker.cycle.Refusal;
import org.trophos.checker.plane.Portrait;
import org.trophos.document.Words;
import org.trophos.math.Cancellation;
import org.trophos.math.Lazy;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.model.ExactModel;

/**
 * What is proved of a model after some moves. Only a {@link Move} leads from one stage to the next,
 * for a search as for the check of a certificate. Immutable.
 */
public final class Stage {
  private static final int DIGITS = 6;
  private static final String LASTING =
      "No orbit blows up or reaches zero in finite time, and the rates have finite slopes throughout those bounds";

  private final Web web;
  private final Lazy<List<Law>> laws;
  private final List<Move> moves = new ArrayList<>();
  private final List<String> steps = new ArrayList<>();
  private final List<String> extinct = new ArrayList<>();
  private final Set<String> persistent = new HashSet<>();
  private final Set<Finding> refuted = EnumSet.noneOf(Finding.class);
  private Lazy<Region> region;
  private Optional<Region> absorbing = Optional.empty();
  private Optional<Ending> ending = Optional.empty();

  /**
   * All the attractors.
   *
   * @param source as it is to be cited
   * @param face the portrait of what is left after extinctions. Without it, every positive orbit
   *     tends to the one sink
   */
  public record Ending(String source, List<Map<String, Interval>> sinks, Optional<Portrait> face) {
    /** Stable or not. */
    public List<CycleCount.Cycle> cycles() {
      return face.map(Portrait::cycles).orElse(List.of());
    }

    public int attractors() {
      return sinks.size() + (int) cycles().stream().filter(CycleCount.Cycle::stable).count();
    }
  }

  /** Before any move. */
  public Stage(Web web) {
    this.web = web;
    laws = new Lazy<>(() -> web.isClosed() ? List.of() : Law.all(web));
    region = new Lazy<>(this::start);
    steps.add("The rates have values and finite slopes at all positive states");
  }

  private Stage(Stage earlier) {
    web = earlier.web;
    laws = earlier.laws;
    moves.addAll(earlier.moves);
    steps.addAll(earlier.steps);
    extinct.addAll(earlier.extinct);
    persistent.addAll(earlier.persistent);
    refuted.addAll(earlier.refuted);
    region = earlier.region;
    absorbing = earlier.absorbing;
    ending = earlier.ending;
  }

  /** Throws a {@link Refusal} at the first move that does not follow. */
  public static Stage replay(ExactModel model, List<Move> moves, Cancellation cancellation) {
    Stage stage = new Stage(new Web(model, cancellation));
    for (Move move : moves) {
      stage = move.after(stage, new Effort(Effort.MOST_CELLS));
    }
    return stage.ending.isEmpty() && stage.refuted.isEmpty() ? stage.reduced() : stage;
  }

  public Web web() {
    return web;
  }

  /** A set that every positive orbit approaches. Until the stage is reduced, it also enters it. */
  public Region region() {
    return region.get();
  }

  /** A compact set that every positive orbit enters and stays in, once that is proved. */
  public Optional<Region> absorbing() {
    return absorbing;
  }

  public List<Law> laws() {
    return laws.get();
  }

  public List<Move> moves() {
    return List.copyOf(moves);
  }

  /** What was shown, in order. */
  public List<String> steps() {
    return List.copyOf(steps);
  }

  /** The same, with one step in place of all those that bound the orbits. */
  public List<String> stepsWithinBounds() {
    return isReduced()
        ? Stream.concat(
                Stream.of("Every orbit ends up within the proved bounds"),
                steps.stream().dropWhile(step -> !step.equals(LASTING)).skip(1))
            .toList()
        : steps();
  }

  /** Those that an {@link Extinction} has removed, in order. */
  public List<String> extinct() {
    return List.copyOf(extinct);
  }

  public Optional<Ending> ending() {
    return ending;
  }

  /** The equilibrium to which every positive orbit tends. */
  public Optional<Map<String, Interval>> sink() {
    return ending.filter(end -> end.face().isEmpty()).map(end -> end.sinks().getFirst());
  }

  /** Whether a variable ends up above one positive level, whatever the positive start. */
  public boolean persists(String variable) {
    return persistent.contains(variable)
        || sink()
            .filter(state -> state.getOrDefault(variable, Interval.ZERO).lower() > 0)
            .isPresent()
        || isReduced() && region().floored().contains(variable);
  }

  /** Whether a variable tends to zero from every positive start. */
  public boolean diesOut(String variable) {
    return extinct.contains(variable)
        || sink().filter(state -> state.get(variable).isZero()).isPresent();
  }

  public Set<Finding> findings() {
    Set<Finding> findings = EnumSet.noneOf(Finding.class);
    findings.addAll(refuted);
    if (isReduced() || ending.isPresent()) {
      findings.add(Finding.BOUNDED);
      if (web.populations().stream().anyMatch(this::diesOut)) {
        findings.addAll(List.of(Finding.NOT_PERSISTENT, Finding.NOT_STABLE));
      } else if (!web.populations().isEmpty() && allPersist()) {
        findings.add(Finding.PERSISTENT);
        sink().ifPresent(state -> findings.add(Finding.STABLE));
      }
    }
    return findings;
  }

  public boolean isReduced() {
    return absorbing.isPresent();
  }

  /**
   * Shows that the region is compact, that orbits last until they reach it, and that the rates are
   * Lipschitz on it. The laws then do away with their variables. Throws a {@link Refusal}.
   */
  public Stage reduced() {
    if (isReduced()) {
      return this;
    }
    Region bounds = region();
    Refusal.unless(
        bounds.unbounded().isEmpty(),
        "no bound on " + Words.listed(bounds.unbounded()) + " was found");
    Set<String> known = new HashSet<>(web.variables());
    (web.isClosed() ? start().unbounded() : web.variables()).forEach(known::remove);
    laws().forEach(law -> known.addAll(law.bounds(web)));
    Growth.check(
        web,
        known,
        moves.stream()
            .flatMap(
                move -> move instanceof Fence fence ? Stream.of(fence.weights()) : Stream.empty())
            .toList());
    Refusal.unless(
        !bounds.isEmpty()
            && web.variables().stream().allMatch(name -> web.isRegular(name, bounds.floored())),
        "the rates could not be shown to have finite slopes where a variable is zero");
    Region limit = bounds;
    Stage next = noting(LASTING);
    for (Law law : laws()) {
      limit = limit.giving(law.dependent(), law.value());
      next.steps.add(law.statement() + ", which does away with " + law.dependent());
    }
    next.absorbing = Optional.of(bounds);
    return next.within(limit);
  }

  /** As in "x = 0.5, y = 0". */
  public static String words(Map<String, Interval> state) {
    return state.entrySet().stream()
        .map(
            entry -> {
              String lower = Numbers.format(entry.getValue().lower(), DIGITS);
              return entry.getKey()
                  + (lower.equals(Numbers.format(entry.getValue().upper(), DIGITS))
                      ? " = " + lower
                      : " in " + entry.getValue().formatOutward(DIGITS));
            })
        .collect(Collectors.joining(", "));
  }

  Stage within(Region smaller) {
    Stage next = new Stage(this);
    next.region = new Lazy<>(() -> smaller);
    return next;
  }

  Stage losing(String population) {
    Stage next = within(region().giving(population, Expr.ZERO));
    next.extinct.add(population);
    return next;
  }

  Stage keeping(List<String> populations) {
    Stage next = new Stage(this);
    next.persistent.addAll(populations);
    return next;
  }

  Stage endingAt(Map<String, Interval> sink, String source) {
    return ending(new Ending(source, List.of(sink), Optional.empty()));
  }

  Stage ending(Ending end) {
    Stage next = new Stage(this);
    next.ending = Optional.of(end);
    return next;
  }

  Stage refuting(Set<Finding> findings) {
    Stage next = new Stage(this);
    next.refuted.addAll(findings);
    return next;
  }

  Stage noting(Move move, String step) {
    Stage next = noting(step);
    next.moves.add(move);
    return next;
  }

  Stage noting(String step) {
    Stage next = new Stage(this);
    next.steps.add(step);
    return next;
  }

  /**
   * Which variables are populations was settled at the model's own parameters, and may be otherwise
   * in a box. So there every variable must persist, if only because others that do feed it.
   */
  private boolean allPersist() {
    if (!web.populations().stream().allMatch(this::persists)) {
      return false;
    }
    Set<String> open = new HashSet<>(web.model().varied().isEmpty() ? List.of() : web.variables());
    open.removeIf(this::persists);
    int before;
    do {
      before = open.size();
      Set<String> doubtful = Set.copyOf(open);
      open.removeIf(name -> isReduced() && web.rises(name, doubtful));
    } while (open.size() < before);
    return open.isEmpty();
  }

  /** The level of any conserved totals, or else the states at which each law nearly holds. */
  private Region start() {
    Region start = Region.orthant(web);
    if (web.isClosed()) {
      for (Map.Entry<String, Expr> dependent : web.model().field().dependents().entrySet()) {
        start = start.giving(dependent.getKey(), dependent.getValue());
      }
    }
    for (Law law : laws()) {
      start = law.near(start);
    }
    return start;
  }
}
