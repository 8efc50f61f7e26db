package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.trophos.diagrams.continuation.Corrector;
import org.trophos.diagrams.continuation.CurveTolerances;
import org.trophos.diagrams.continuation.End;
import org.trophos.diagrams.continuation.Node;
import org.trophos.diagrams.continuation.Zeros;
import org.trophos.document.Words;
import org.trophos.dynamics.cycle.Cycles;
import org.trophos.dynamics.cycle.Loop;
import org.trophos.dynamics.cycle.Mesh;
import org.trophos.equilibria.Caveat;
import org.trophos.flow.Flow;
import org.trophos.math.Numbers;

/**
 * Enters the routes of a one-parameter diagram: their bifurcations, their ends and their sequels.
 */
final class Routes {
  private static final int MOST_ROUTES = 120;

  private final BranchCollector collector;
  private final Seeds seeds;
  private final Specials specials;
  private final HardCycles hard;
  private final List<OneParameter.Mark> marks = new ArrayList<>();
  private final Set<Diagram.Special> reached = new HashSet<>();
  private final List<HardCycles.Found> loops = new ArrayList<>();
  private final Set<Double> unborn = new TreeSet<>();
  private int routes;

  Routes(BranchCollector collector, Seeds seeds, Specials specials) {
    this.collector = collector;
    this.seeds = seeds;
    this.specials = specials;
    hard = new HardCycles(collector);
  }

  /** The bifurcations so far. The list grows as routes are entered. */
  List<OneParameter.Mark> marks() {
    return marks;
  }

  List<HardCycles.Found> loops() {
    return loops;
  }

  HardCycles hard() {
    return hard;
  }

  /** Whether the cycles that are born at a bifurcation have been followed, from it or to it. */
  boolean hasReached(Diagram.Special special) {
    return reached.contains(special);
  }

  void reach(Diagram.Special special) {
    reached.add(special);
  }

  void noteUnborn(Diagram.Special special) {
    unborn.add(special.point().parameters()[0]);
  }

  /** One warning for them all, since each narrow window in chaos may add one. */
  void warnOfUnborn() {
    if (!unborn.isEmpty()) {
      collector.warn(
          new Caveat(
              "The cycles born at "
                  + collector.sweeps().getFirst().name()
                  + " = "
                  + Words.listed(unborn.stream().map(Numbers::format).distinct().toList())
                  + " could not be followed.",
              true));
    }
  }

  boolean hasRoom() {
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

  void record(Route route, Optional<Diagram.Special> origin, int doublings) {
    record(hard.trimmed(route), origin, Optional.empty(), doublings);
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
    List<Zeros.Zero> zeros = collector.zeros(route.corrector(), route.nodes());
    for (Zeros.Zero zero : zeros) {
      // Beyond that, the route of a doubled cycle repeats what came before.
      if (face.isAtCrossing(zero.node())) {
        record(
            route.cutAt(zero, origin.isPresent() || joint.isPresent()), origin, joint, doublings);
        return;
      }
    }
    Map<Node, Diagram.Ending> cuts = mark(face, zeros, doublings);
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
        route, cuts, node -> new BranchCollector.Nature(face.isStable(node), 0), first, last);
    sequel.ifPresent(next -> record(hard.trimmed(next), Optional.empty(), last.point(), doublings));
    on.ifPresent(leg -> carryOn(leg, last, origin, doublings));
    back.ifPresent(leg -> carryOn(leg, first, origin, doublings));
  }

  /** Names the bifurcation at each zero, and gives the nodes at which the route may be cut. */
  private Map<Node, Diagram.Ending> mark(Face face, List<Zeros.Zero> zeros, int doublings) {
    Map<Node, Diagram.Ending> cuts = new IdentityHashMap<>();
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
        marks.add(new OneParameter.Mark(special, face, zero.node(), doublings));
      }
    }
    return cuts;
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
    List<HardCycles.Found> all =
        hard.follow(
            leg,
            joint.point().orElseThrow(),
            (kind, point) -> join(kind, flow.absent(), point, origin));
    for (HardCycles.Found found : all) {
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
                seed ->
                    marks.add(new OneParameter.Mark(special, seed.face(), seed.node(), doublings)),
                () -> {
                  if (special.kind() == Kind.BRANCH || doublings < OneParameter.MOST_DOUBLINGS) {
                    noteUnborn(special);
                  }
                });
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
