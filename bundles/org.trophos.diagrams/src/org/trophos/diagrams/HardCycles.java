package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.diagrams.continuation.Corrector;
import org.trophos.diagrams.continuation.End;
import org.trophos.diagrams.continuation.Node;
import org.trophos.diagrams.continuation.Zeros;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.dynamics.cycle.Loop;
import org.trophos.dynamics.cycle.Mesh;
import org.trophos.flow.Flow;
import org.trophos.math.linear.Vectors;

/** Carries branches of cycles on by multiple shooting, from where single shooting has left them. */
final class HardCycles {
  private static final int MOST_LEGS = 150;

  /** A branch whose period has grown so many times over, and that nears no loop, is given up. */
  private static final double LONG_PERIOD = 1e3;

  /** As {@link Connections#CONVERGED}, for nodes that are not fine. */
  private static final double ROUGHLY_CONVERGED = 1e-7;

  /** A loop's extent changes by less than this share with an e-fold of the period. */
  private static final double STILL = 1e-2;

  /** An orbit closes if it comes back within this share of its size. */
  private static final double CLOSES = 1e-3;

  private final BranchCollector collector;

  private final Connections connections;
  private final List<MeshWalk.Leg> legs = new ArrayList<>();
  private final List<Found> found = new ArrayList<>();

  /** A bifurcation, on the last node of a leg. */
  record Found(Diagram.Special special, MeshWalk.Leg leg) {}

  HardCycles(BranchCollector collector) {
    this.collector = collector;
    connections = new Connections(collector);
  }

  /** Whether a branch that ends so is one to carry on. */
  static boolean takesOver(Face face, End end) {
    return face instanceof CycleProblem cycles
        && cycles.handsOver()
        && Set.of(
                End.NO_CONVERGENCE,
                End.CANARD,
                End.TOO_UNSTABLE,
                End.UNBOUNDED_PERIOD,
                End.TOO_LONG)
            .contains(end);
  }

  /**
   * Without the nodes at an end that is to be carried on, whose orbits do not close when they are
   * followed again. One shot is lost in its own errors some steps before it fails.
   */
  Route trimmed(Route route) {
    List<Node> nodes = route.nodes();
    int from = 0;
    int to = nodes.size();
    while (takesOver(route.face(), route.end())
        && to > 1
        && !closes((CycleProblem) route.face(), nodes.get(to - 1))) {
      to--;
    }
    while (takesOver(route.face(), route.start())
        && from < to - 1
        && !closes((CycleProblem) route.face(), nodes.get(from))) {
      from++;
    }
    return new Route(
        route.face(),
        route.corrector(),
        route.kind(),
        new ArrayList<>(nodes.subList(from, to)),
        route.start(),
        route.end());
  }

  private static boolean closes(CycleProblem face, Node node) {
    face.values(node.position());
    Loop loop = CycleProblem.loop(node);
    return Mesh.gap(face.flow(), loop) < CLOSES * Math.min(1, loop.size());
  }

  /** The beginning of the way on from a node, whose tangent points there. */
  Optional<MeshWalk.Leg> begin(CycleProblem face, Node node) {
    face.values(node.position());
    Flow flow = face.flow();
    Loop loop = CycleProblem.loop(node);
    double[] heading = new double[flow.dimension() + 2];
    heading[flow.dimension()] =
        MeshProblem.TIME_WEIGHT
            * Vectors.dot(node.sample().periodSlopes(), node.tangent())
            / loop.period();
    heading[flow.dimension() + 1] = node.drift();
    return walk(face).begin(Mesh.of(flow, loop), new double[] {node.share()}, heading);
  }

  /**
   * Adds the rest of the branch to the diagram, and gives the new bifurcations on it.
   *
   * @param joint where the branch ends so far
   * @param arrival joins a cycle to the Hopf point or period doubling beside it
   */
  List<Found> follow(
      MeshWalk.Leg beginning,
      Diagram.Point joint,
      BiFunction<Kind, Diagram.Point, BranchCollector.Tip> arrival) {
    found.clear();
    MeshWalk walk = walk(beginning.problem().face());
    double longest = LONG_PERIOD * beginning.mesh().period();
    Optional<MeshWalk.Leg> next = Optional.of(beginning);
    Diagram.Point from = joint;
    Cycle first = joint.cycle().orElseThrow();
    MeshWalk.Leg latest = beginning;

    for (int count = 0; next.isPresent(); count++) {
      MeshProblem problem = next.get().problem();
      MeshWalk.Leg leg =
          walk.walk(
              next.get(),
              (before, after) -> isAtLoop(problem, before, after) || hasTurnedBack(before, after));
      Optional<BranchCollector.Tip> tip = tip(leg, first, arrival);
      End end =
          leg.end() != End.CONTINUED
              ? leg.end()
              : leg.mesh().period() > longest
                  ? End.UNBOUNDED_PERIOD
                  : count < MOST_LEGS ? End.CONTINUED : End.TOO_LONG;
      next = tip.isEmpty() && end == End.CONTINUED ? walk.beginAfter(leg) : Optional.empty();
      latest = leg.nodes().size() > 1 ? leg : latest;
      if (tip.isEmpty() && next.isEmpty() && latest.last().fine() && isSoaring(latest)) {
        tip = limit(latest, first, Connections.NEARLY_CONVERGED);
      }
      Diagram.Point last = problem.point(leg.last());

      record(
          leg,
          from,
          next.isPresent()
              ? BranchCollector.Tip.joint(last)
              : tip.orElseGet(() -> stuck(leg, end)));
      from = last;
    }
    return List.copyOf(found);
  }

  /** The end of a branch that has come to no bifurcation. */
  private BranchCollector.Tip stuck(MeshWalk.Leg leg, End end) {
    End reason =
        end != End.CONTINUED ? end : isSoaring(leg) ? End.UNBOUNDED_PERIOD : End.NO_CONVERGENCE;
    if (reason == End.UNBOUNDED_PERIOD) {
      collector.warn("A cycle's period soars where no loop was found, so its branch may go on.");
    }
    return BranchCollector.Tip.of(reason);
  }

  /** Whether a cycle at a share of the range lies on one of these branches. */
  boolean covers(Set<String> absent, Cycle cycle, double share) {
    for (MeshWalk.Leg leg :
        legs.stream().filter(own -> own.problem().face().flow().absent().equals(absent)).toList()) {
      for (int k = 1; k < leg.nodes().size(); k++) {
        Node a = leg.nodes().get(k - 1);
        Node b = leg.nodes().get(k);
        if ((a.share() - share) * (b.share() - share) <= 0) {
          Cycle own =
              leg.problem()
                  .point(
                      new Corrector(leg.problem())
                          .locate(a, b, node -> node.share() - share, false))
                  .cycle()
                  .orElseThrow();
          if (Math.abs(own.period() / cycle.period() - 1) < 10 * Tolerances.SAME_PERIOD
              && own.isStable() == cycle.isStable()
              && Vectors.norm(Vectors.mix(1, own.max(), -1, cycle.max()))
                  < 10 * Tolerances.SAME_STATE * Vectors.norm(cycle.max())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private MeshWalk walk(CycleProblem face) {
    return new MeshWalk(face, collector.sweeps(), collector.cancellation());
  }

  private static boolean isSoaring(MeshWalk.Leg leg) {
    return leg.problem().stretch(leg.last().position(), leg.last().tangent()) > 0
        && Math.abs(Connections.slope(leg.problem(), leg.last())) < 0.1;
  }

  /**
   * In a canard the parameter stands still too, but the cycle passes no equilibrium, or leaves it
   * again.
   */
  private boolean isAtLoop(MeshProblem problem, Node before, Node after) {
    return problem.stretch(after.position(), after.tangent()) > 0
        && (Stream.of(before, after)
                    .allMatch(
                        node -> Math.abs(Connections.slope(problem, node)) < ROUGHLY_CONVERGED)
                && lingers(problem, before, after)
            || connections.fold(problem, after).isPresent());
  }

  /** Whether all that is added to the period is spent at rest. */
  private static boolean lingers(MeshProblem problem, Node before, Node after) {
    Cycle a = problem.point(before).cycle().orElseThrow();
    Cycle b = problem.point(after).cycle().orElseThrow();
    return IntStream.range(0, a.min().length)
        .allMatch(
            i ->
                Math.abs(a.max()[i] - b.max()[i]) + Math.abs(a.min()[i] - b.min()[i])
                    <= STILL * (b.max()[i] - b.min()[i]) * Math.log(b.period() / a.period())
                        + 1e-9 * Math.abs(b.max()[i]));
  }

  /** The spectrum of a mesh is the logarithms of its multipliers. */
  private static boolean hasTurnedBack(Node before, Node after) {
    return CycleProblem.turnsIntoItsTwin(before, after, log -> log.im() == 0 && log.re() > 0);
  }

  /** The end of the branch, if a leg has come to one. */
  private Optional<BranchCollector.Tip> tip(
      MeshWalk.Leg leg, Cycle first, BiFunction<Kind, Diagram.Point, BranchCollector.Tip> arrival) {
    MeshProblem problem = leg.problem();
    if (leg.nodes().size() < 2) {
      return Optional.empty();
    }
    Node before = leg.nodes().get(leg.nodes().size() - 2);
    Diagram.Point point = problem.point(leg.last());
    Flow flow = problem.face().flow();
    if (hasTurnedBack(before, leg.last())) {
      return Optional.of(arrival.apply(Kind.PERIOD_DOUBLING, point));
    }
    if (leg.mesh().spread(flow)
        < Math.min(2 * CycleProblem.SMALLEST, problem.mesh(before.position()).spread(flow))) {
      return Optional.of(arrival.apply(Kind.HOPF, point));
    }
    if (problem.face().goesNegative(point)
        || flow.whole().populations().stream()
            .filter(name -> !flow.absent().contains(name))
            .mapToInt(flow.whole().variables()::indexOf)
            .anyMatch(
                i ->
                    point.max()[i] < Tolerances.VANISHING_PEAK * problem.face().sizeOf(i)
                        && point.max()[i] < problem.point(before).max()[i])) {
      return Optional.of(BranchCollector.Tip.of(End.AXIS));
    }
    if (!isAtLoop(problem, before, leg.last())) {
      return Optional.empty();
    }
    return limit(leg, first, Connections.CONVERGED);
  }

  /** The loop that a leg has all but come to, if its slope is below a bound. */
  private Optional<BranchCollector.Tip> limit(MeshWalk.Leg leg, Cycle first, double converged) {
    MeshProblem problem = leg.problem();
    Flow flow = problem.face().flow();
    Node exact = leg.sharpened().last();

    Optional<Diagram.Special> limit =
        connections
            .fold(problem, exact)
            .or(
                () ->
                    Math.abs(Connections.slope(problem, exact)) < converged
                        ? connections.loop(problem.point(exact), flow.absent(), first)
                        : Optional.empty());
    limit
        .filter(collector::add)
        .ifPresent(
            special ->
                found.add(
                    new Found(
                        special, new MeshWalk.Leg(problem, List.of(exact), End.BIFURCATION))));
    return limit.map(
        special -> new BranchCollector.Tip(Diagram.Ending.at(special.kind()), Optional.empty()));
  }

  private void record(MeshWalk.Leg leg, Diagram.Point from, BranchCollector.Tip last) {
    MeshProblem problem = leg.problem();
    Corrector corrector = new Corrector(problem);
    Flow flow = problem.face().flow();
    List<Node> nodes = new ArrayList<>(leg.nodes());
    Map<Node, Diagram.Ending> cuts = new IdentityHashMap<>();
    for (Zeros.Zero zero :
        changesSign(leg) ? collector.zeros(corrector, nodes) : List.<Zeros.Zero>of()) {
      Kind kind = problem.classify(zero.node().sample(), zero.test());
      int invader = zero.test() - (flow.dimension() - 1);
      Diagram.Special special =
          new Diagram.Special(
              kind,
              problem.point(zero.node()),
              flow.absent(),
              invader < 0 ? "" : flow.invaders().get(invader),
              Double.NaN,
              Double.NaN,
              Double.NaN);
      cuts.put(zero.node(), zero.smooth() ? Diagram.Ending.at(kind) : Diagram.Ending.of(End.KINK));
      if (zero.smooth() && collector.add(special)) {
        found.add(
            new Found(special, new MeshWalk.Leg(problem, List.of(zero.node()), End.BIFURCATION)));
      }
    }
    legs.add(leg);
    collector.add(
        new BranchCollector.Curve(
            Kind.CYCLE, flow.absent(), corrector, nodes, End.CONTINUED, leg.end(), problem::point),
        cuts,
        node -> new BranchCollector.Nature(problem.isStable(node), 0),
        BranchCollector.Tip.joint(from),
        last);
  }

  /** Or comes near to that. Most legs are far from any change of stability. */
  private static boolean changesSign(MeshWalk.Leg leg) {
    double[] first = leg.problem().tests(leg.nodes().getFirst().sample());
    return leg.nodes().stream()
        .map(node -> leg.problem().tests(node.sample()))
        .anyMatch(
            tests ->
                IntStream.range(0, tests.length)
                    .anyMatch(k -> Math.signum(first[k]) * tests[k] < 1));
  }
}
