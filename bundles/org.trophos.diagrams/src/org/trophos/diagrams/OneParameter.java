package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.diagrams.continuation.Corrector;
import org.trophos.diagrams.continuation.CurveTolerances;
import org.trophos.diagrams.continuation.End;
import org.trophos.diagrams.continuation.Node;
import org.trophos.diagrams.continuation.Zeros;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.dynamics.cycle.Cycles;
import org.trophos.dynamics.cycle.Loop;
import org.trophos.dynamics.cycle.Mesh;
import org.trophos.equilibria.Caveat;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.Equilibrium;
import org.trophos.flow.Flow;
import org.trophos.flow.Flows;
import org.trophos.flow.Simulation;
import org.trophos.hybrid.Linearised;
import org.trophos.math.Numbers;
import org.trophos.model.Model;

/** Finds every branch of equilibria and of cycles over one parameter's range. */
final class OneParameter {
  static final String IRREGULAR =
      "In part of the range there is an attractor that is neither an equilibrium nor a cycle. It is not drawn.";

  private static final int SURVEYS = 17;
  private static final int MOST_ROUTES = 120;
  private static final int MOST_DOUBLINGS = 3;

  /** A first doubled cycle is sought this share of its size off the simple one. */
  private static final double DOUBLING_OFFSET = 0.01;

  /** Crossing equilibria are sought at this share of the range on each side of a branch point. */
  private static final double BESIDE_BRANCH_POINT = 1e-3;

  /** Cycles that fail to start are reported only within this share of the range's middle. */
  private static final double INTERIOR = 0.499;

  private final BranchCollector collector;
  private final Model model;
  private final boolean delayed;
  private final Sweep sweep;
  private final Map<Double, List<Equilibrium>> surveyed = new LinkedHashMap<>();
  private final List<Mark> marks = new ArrayList<>();
  private final Set<Diagram.Special> reached = new HashSet<>();
  private final List<HardCycles.Found> loops = new ArrayList<>();
  private final HardCycles hard;
  private final Seeds seeds;
  private final Specials specials;
  private int routes;
  private int mostDoublings;

  /**
   * A bifurcation as continuation found it.
   *
   * @param doublings how many lie between its branch and a simple cycle
   */
  record Mark(Diagram.Special special, Face face, Node node, int doublings) {}

  OneParameter(BranchCollector collector) {
    this(collector, collector.model(), Optional.empty());
  }

  /** With delays, the model is the one without them, and only equilibria are followed. */
  OneParameter(BranchCollector collector, Model model, Optional<Linearised> delays) {
    this.collector = collector;
    this.model = model;
    hard = new HardCycles(collector);
    delayed = delays.isPresent();
    sweep = collector.sweeps().getFirst();
    // Uneven shares miss the round numbers at which models are degenerate.
    IntStream.range(0, SURVEYS)
        .forEach(
            k ->
                survey(
                    k % (SURVEYS - 1) == 0
                        ? k / (SURVEYS - 1.0)
                        : (k + Math.sin(k) / 5) / (SURVEYS - 1)));
    seeds =
        new Seeds(
            model,
            collector.sweeps(),
            Flows.typical(model, surveyed.values().stream().flatMap(List::stream).toList()),
            delays);
    specials = new Specials(model, collector.sweeps(), seeds.flows());
  }

  /** The homoclinic and heteroclinic points, and the folds on cycles. */
  List<HardCycles.Found> loops() {
    return loops;
  }

  double[] typical() {
    return seeds.typical();
  }

  /**
   * Unless it is thorough, cycles that no bifurcation leads to are sought only at the ends and in
   * the middle, and doubled ones are left.
   */
  List<Mark> run(boolean thorough) {
    mostDoublings = thorough ? MOST_DOUBLINGS : 0;
    List<Double> shares = List.copyOf(surveyed.keySet());
    shares.forEach(this::followEquilibria);
    int handled = branchOff(0);
    if (delayed) {
      return marks;
    }
    boolean planar = seeds.flows().field().reduced().dimension() <= 2;
    for (int k = 0; k < SURVEYS; k += !thorough ? 8 : planar ? 2 : 4) {
      followCycles(shares.get(k));
      handled = branchOff(handled);
    }
    if (!planar) {
      collector.warn(
          "In three or more variables, cycles that no bifurcation in the range leads to may be missing.");
    }
    return marks;
  }

  private List<Equilibrium> survey(double share) {
    Equilibria found =
        Equilibria.of(
            model.with(List.of(sweep.name()), sweep.value(share)).vectorField(),
            collector.cancellation());
    found.caveats().stream()
        .filter(caveat -> share % 1 != 0 && !caveat.specific())
        .forEach(collector::warn);
    surveyed.put(share, found.all());
    return found.all();
  }

  private void followEquilibria(double share) {
    for (Equilibrium equilibrium : surveyed.getOrDefault(share, List.of())) {
      Optional<Seeds.Seed> seed = seeds.equilibrium(equilibrium.values(), share);
      seed.ifPresent(this::followIfNew);
      if (seed.isEmpty() && share % 1 != 0) {
        collector.warn(
            "A "
                + equilibrium.kind()
                + " equilibrium is degenerate or has no Jacobian, and was not followed.");
      }
    }
  }

  private void followCycles(double share) {
    double[] values = {sweep.value(share)};
    List<Equilibrium> equilibria = surveyed.getOrDefault(share, List.of());
    Cycles search =
        Cycles.search(
            seeds.flows().at(values, typical()),
            values,
            equilibria.stream().map(Equilibrium::values).toList(),
            Optional.of(Simulation.start(model, () -> equilibria)),
            Loop.COARSE,
            collector.cancellation());
    for (Cycles.Found found : search.loops()) {
      if (isKnown(found, values, share)) {
        continue;
      }
      seeds
          .cycle(found, values, share)
          .filter(
              seed ->
                  !(seed.face() instanceof CycleProblem cycles
                      && (cycles.isRepeated(seed.node())
                          || cycles.goesNegative(cycles.point(seed.node())))))
          .ifPresent(this::followIfNew);
    }
    if (search.irregular()) {
      collector.warn(IRREGULAR);
    }
  }

  /**
   * Follows what is born at each new bifurcation, and gives the number that have been dealt with.
   */
  private int branchOff(int from) {
    for (int k = from; k < marks.size(); k++) {
      Mark mark = marks.get(k);
      Diagram.Special special = mark.special();
      if (reached.contains(special) || delayed && special.kind() == Kind.HOPF) {
        continue;
      }
      if (special.kind() == Kind.HOPF) {
        followFrom(
            mark,
            size ->
                seeds.besideHopf(
                    mark.face(), mark.node(), size * CycleProblem.SMALLEST, face -> face));
      } else if (special.kind() == Kind.PERIOD_DOUBLING
          && mark.face() instanceof CycleProblem cycles) {
        if (mark.doublings() < mostDoublings) {
          followFrom(
              mark,
              size ->
                  seeds.doubled(
                      cycles, mark.node(), size * DOUBLING_OFFSET / Math.pow(3, mark.doublings())));
        } else {
          collector.warn(
              "Period doublings are followed only "
                  + (mostDoublings == 0
                      ? "on cycles that have not doubled yet."
                      : "to eight times the period."));
        }
      } else if (!special.invader().isEmpty()) {
        seeds.invaded(mark.face(), mark.node(), special.invader()).ifPresent(this::followIfNew);
      } else if (special.kind() == Kind.BRANCH && mark.face().kind() == Kind.EQUILIBRIUM) {
        for (double offset : new double[] {-BESIDE_BRANCH_POINT, BESIDE_BRANCH_POINT}) {
          double share = Math.clamp(mark.node().share() + offset, 0, 1);
          survey(share);
          followEquilibria(share);
        }
      }
    }
    return marks.size();
  }

  private void followFrom(Mark mark, DoubleFunction<Optional<Seeds.Seed>> birth) {
    Diagram.Special special = mark.special();
    Optional<Seeds.Seed> seed =
        DoubleStream.of(1, 0.1, 0.01).mapToObj(birth).flatMap(Optional::stream).findFirst();
    if (seed.isEmpty() && Math.abs(mark.node().share() - 0.5) < INTERIOR) {
      warnUnborn(special);
    }
    reached.add(special);
    seed.filter(found -> hasRoom())
        .ifPresent(
            found ->
                record(
                    Route.from(
                        found.face(),
                        new Corrector(found.face()),
                        Kind.CYCLE,
                        found.node(),
                        End.BIFURCATION,
                        collector.cancellation()),
                    Optional.of(special),
                    mark.doublings() + (special.kind() == Kind.HOPF ? 0 : 1)));
  }

  private void warnUnborn(Diagram.Special special) {
    collector.warn(
        new Caveat(
            "The cycles born at "
                + sweep.name()
                + " = "
                + Numbers.format(special.point().parameters()[0])
                + " could not be followed.",
            true));
  }

  private boolean isKnown(Cycles.Found found, double[] values, double share) {
    found.flow().at(values);
    Cycle cycle = Cycle.of(found.flow(), found.loop(), Loop.COARSE);
    return collector.passesNear(found.flow().absent(), cycle, share)
        || hard.covers(found.flow().absent(), cycle, share);
  }

  private void followIfNew(Seeds.Seed seed) {
    Face face = seed.face();
    if (!collector.covers(face.kind(), face, seed.node()) && hasRoom()) {
      record(
          Route.through(
              face, new Corrector(face), face.kind(), seed.node(), collector.cancellation()),
          Optional.empty(),
          0);
    }
  }

  private boolean hasRoom() {
    collector.cancellation().check();
    if (routes++ == MOST_ROUTES) {
      collector.warn("The search stopped at " + MOST_ROUTES + " branches.");
    }
    return routes <= MOST_ROUTES;
  }

  /** What exists only at an end of the range, as where a rate is 0, is no branch. */
  private static boolean isOnlyAtAnEnd(Route route) {
    List<Node> nodes = route.nodes();
    return nodes.stream()
            .allMatch(node -> Math.abs(node.share() - 0.5) > 0.5 - CurveTolerances.AT_THE_EDGE)
        && Math.abs(nodes.getFirst().share() - nodes.getLast().share()) < 0.5
        && route.kind() == Kind.EQUILIBRIUM;
  }

  /** Beyond that, the route of a doubled cycle repeats what came before. */
  private static boolean meetsTheSimpleCycle(Face face, Node node) {
    return face instanceof CycleProblem cycles
        && cycles.isRepeated(node, Tolerances.REPEATED_AT_A_ZERO)
        && node.sample().spectrum().get().getFirst().re() > 0;
  }

  private void record(Route route, Optional<Diagram.Special> origin, int doublings) {
    record(route, origin, Optional.empty(), doublings);
  }

  /** The joint is the end of the branch that it goes on from. */
  private void record(
      Route route, Optional<Diagram.Special> origin, Optional<Diagram.Point> joint, int doublings) {
    Face face = route.face();
    List<Node> nodes = route.nodes();
    if (isOnlyAtAnEnd(route)
        || nodes.size() < 2 && !route.end().isFailure() && !HardCycles.takesOver(face, route.end())
        || nodes.size() > 2 && collector.covers(route.kind(), face, nodes.get(nodes.size() / 2))) {
      return;
    }
    Map<Node, Diagram.Ending> cuts = new IdentityHashMap<>();
    List<Zeros.Zero> zeros = collector.zeros(route.corrector(), route.nodes());
    for (Zeros.Zero zero : zeros) {
      if (meetsTheSimpleCycle(face, zero.node())) {
        record(
            route.cutAt(zero, origin.isPresent() || joint.isPresent()), origin, joint, doublings);
        return;
      }
    }
    for (Zeros.Zero zero : zeros) {
      Kind kind =
          face.classify(
              zero.node().sample(), zero.test(), zero.before().drift() * zero.after().drift() < 0);

      int invader = zero.test() - zero.node().sample().spectrum().get().size();
      Diagram.Special special =
          specials.of(
              kind,
              face,
              zero.node(),
              invader < 0
                  ? ""
                  : face.flow().whole().web().stages(face.absent().get(invader)).getFirst());
      boolean smooth = zero.smooth() && !specials.isJump(special, face, zero);
      cuts.put(zero.node(), smooth ? Diagram.Ending.at(kind) : Diagram.Ending.of(End.KINK));
      if (smooth && collector.add(special)) {
        marks.add(new Mark(special, face, zero.node(), doublings));
      }
    }
    Optional<Route> sequel = sequel(route);
    Optional<MeshWalk.Leg> back =
        origin.isPresent()
            ? Optional.empty()
            : wayOn(face, nodes.getFirst().reversed(), route.start());
    Optional<MeshWalk.Leg> on =
        sequel.isPresent() ? Optional.empty() : wayOn(face, nodes.getLast(), route.end());
    BranchCollector.Tip first =
        joint
            .or(() -> back.map(any -> face.point(nodes.getFirst())))
            .map(BranchCollector.Tip::joint)
            .or(
                () ->
                    origin.map(
                        special ->
                            BranchCollector.Tip.at(special.kind(), Specials.asCycle(special))))
            .orElseGet(() -> tip(face, nodes.getFirst(), route.start(), origin));
    BranchCollector.Tip last =
        sequel.isPresent() || on.isPresent()
            ? BranchCollector.Tip.joint(face.point(nodes.getLast()))
            : tip(face, nodes.getLast(), route.end(), origin);
    collector.add(
        route,
        cuts,
        node ->
            new BranchCollector.Nature(
                Arrays.stream(face.tests(node.sample())).allMatch(test -> test < 0), 0),
        first,
        last);
    sequel.ifPresent(next -> record(next, Optional.empty(), last.point(), doublings));
    on.ifPresent(leg -> carryOn(leg, last, origin, doublings));
    back.ifPresent(leg -> carryOn(leg, first, origin, doublings));
  }

  private Optional<MeshWalk.Leg> wayOn(Face face, Node node, End end) {
    return HardCycles.takesOver(face, end)
        ? hard.begin((CycleProblem) face, node)
        : Optional.empty();
  }

  private void carryOn(
      MeshWalk.Leg leg,
      BranchCollector.Tip joint,
      Optional<Diagram.Special> origin,
      int doublings) {
    Flow flow = leg.problem().face().flow();
    hard.follow(
        leg,
        joint.point().orElseThrow(),
        (kind, point) -> join(kind, flow.absent(), point, origin));
    for (HardCycles.Found found : hard.takeFound()) {
      Diagram.Special special = found.special();
      if (special.kind().isConnection()) {
        loops.add(found);
      } else if (special.kind() != Kind.CYCLE_FOLD) {
        // Where a multiplier is on the unit circle, one shot mostly serves again.
        Mesh mesh = found.leg().mesh();
        seeds
            .cycle(
                new Cycles.Found(
                    flow,
                    new Loop(
                        mesh.starts().getFirst(), mesh.period(), 1, mesh.spread(flow), List.of())),
                special.point().parameters(),
                found.leg().last().share())
            .ifPresentOrElse(
                seed -> marks.add(new Mark(special, seed.face(), seed.node(), doublings)),
                () -> warnUnborn(special));
      }
    }
  }

  private Optional<Route> sequel(Route route) {
    if (route.end() != End.NO_CONVERGENCE
        || !(route.face() instanceof CycleProblem cycles)
        || !hasRoom()) {
      return Optional.empty();
    }
    return seeds
        .resumed(cycles, route.nodes().getLast())
        .map(
            seed ->
                Route.from(
                    seed.face(),
                    new Corrector(seed.face()),
                    Kind.CYCLE,
                    seed.node(),
                    End.CONTINUED,
                    collector.cancellation()))
        .filter(next -> next.nodes().size() > 5);
  }

  /** Joins a branch of cycles to the Hopf point or the period doubling at which it ends. */
  private BranchCollector.Tip tip(Face face, Node node, End end, Optional<Diagram.Special> origin) {
    if (end != End.BIFURCATION) {
      return BranchCollector.Tip.of(end);
    }
    Diagram.Point point = face.point(node);
    Kind kind =
        CycleProblem.loop(node).size() < 2 * CycleProblem.SMALLEST
            ? Kind.HOPF
            : Kind.PERIOD_DOUBLING;
    return join(kind, face.flow().absent(), point, origin);
  }

  private BranchCollector.Tip join(
      Kind kind, Set<String> absent, Diagram.Point point, Optional<Diagram.Special> origin) {
    Optional<Diagram.Special> target =
        collector.nearest(
            special ->
                special.kind() == kind
                    && special.absent().equals(absent)
                    && !origin.equals(Optional.of(special))
                    && Math.abs(Specials.asCycle(special).period() / point.period() - 1)
                        < Tolerances.JOINING_PERIOD,
            point,
            Tolerances.JOINING_REACH);
    target.ifPresent(reached::add);
    return target
        .map(special -> BranchCollector.Tip.at(kind, Specials.asCycle(special)))
        .orElse(BranchCollector.Tip.of(End.BIFURCATION));
  }
}
