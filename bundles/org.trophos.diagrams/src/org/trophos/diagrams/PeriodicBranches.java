package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.diagrams.continuation.Corrector;
import org.trophos.diagrams.continuation.End;
import org.trophos.diagrams.continuation.Node;
import org.trophos.diagrams.continuation.Sample;
import org.trophos.diagrams.continuation.Tracer;
import org.trophos.diagrams.continuation.Zeros;
import org.trophos.hybrid.Habitat;
import org.trophos.hybrid.PeriodicSolutions;
import org.trophos.hybrid.Strobe;
import org.trophos.math.Numbers;
import org.trophos.math.linear.Eigenvalues;
import org.trophos.math.linear.Vectors;

/** Finds the branches of periodic solutions of a forced model over one parameter's range. */
final class PeriodicBranches {
  private static final int SURVEYS = 7;
  private static final int MOST_ROUTES = 60;

  /** In periods of the forcing. */
  private static final int MOST_TURNS = 8;

  /** Weighted lengths: the longest first Newton step, and that within which two nodes are one. */
  private static final double REACH = 0.2;

  private static final double SAME = 1e-3;

  /** A first doubled solution is sought this far from the simple one, or else nearer. */
  private static final double DOUBLING_OFFSET = 3e-3;

  /** An invader's branch starts at this share of its size. */
  private static final double INOCULUM = 1e-4;

  private final BranchCollector collector;
  private final Habitat habitat;
  private final DoubleUnaryOperator period;
  private final Sweep sweep;
  private final List<Traced> routes = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private final NavigableSet<Double> surveyed = new TreeSet<>();
  private int handled;

  private record Traced(PeriodicProblem problem, List<Node> nodes) {}

  private record Mark(Diagram.Special special, PeriodicProblem problem, Node node) {}

  /** The period is that of the forcing, at a value of the parameter. */
  PeriodicBranches(BranchCollector collector, Habitat habitat, DoubleUnaryOperator period) {
    this.collector = collector;
    this.habitat = habitat;
    this.period = period;
    sweep = collector.sweeps().getFirst();
  }

  void run() {
    // Uneven shares miss the round numbers at which models are degenerate.
    IntStream.range(0, SURVEYS)
        .forEach(k -> survey(Math.clamp((k + Math.sin(k) / 5) / (SURVEYS - 1), 0.01, 0.99), false));
    double own = sweep.share(collector.model().parameter(sweep.name()));
    if (own > 0 && own < 1) {
      // What the Conclusion lists must be in the diagram.
      survey(own, true);
    }
    double[] cuts =
        marks.stream()
            .filter(mark -> mark.special().kind() == Kind.BRANCH)
            .mapToDouble(mark -> mark.node().share())
            .sorted()
            .toArray();
    for (int k = 1; k < cuts.length; k++) {
      if (surveyed.subSet(cuts[k - 1], cuts[k]).isEmpty() && cuts[k] - cuts[k - 1] > SAME) {
        survey((cuts[k - 1] + cuts[k]) / 2, false);
      }
    }
    collector.warn("Periodic solutions that no bifurcation in the range leads to may be missing.");
  }

  private void survey(double share, boolean thorough) {
    surveyed.add(share);
    habitat.flow().at(sweep.value(share));
    PeriodicSolutions found =
        PeriodicSolutions.of(
            habitat, period.applyAsDouble(sweep.value(share)), thorough, collector.cancellation());
    if (found.irregular()) {
      collector.warn(OneParameter.IRREGULAR);
    }
    for (PeriodicSolutions.Found one :
        found.all().stream()
            .sorted(Comparator.comparingInt(each -> each.points().size()))
            .toList()) {
      if (hasRoom(one.points().size())) {
        PeriodicProblem problem = problem(one.absent(), one.points().size());
        double[] position =
            Vectors.join(problem.strobe().coordinates(one.points().getFirst()), share);
        seed(problem, position, Vectors.along(position.length - 1, position.length, 1))
            .ifPresent(node -> followIfNew(problem, node));
        branchOff();
      }
    }
  }

  private void branchOff() {
    for (; handled < marks.size(); handled++) {
      Mark mark = marks.get(handled);
      if (!mark.special().invader().isEmpty()) {
        invade(mark);
      } else if (mark.special().kind() == Kind.PERIOD_DOUBLING
          && hasRoom(2 * mark.problem().turns())) {
        doubleUp(mark);
      }
    }
  }

  private void invade(Mark mark) {
    List<String> stages = habitat.population(mark.special().invader()).orElseThrow();
    Set<String> absent = new TreeSet<>(mark.special().absent());
    stages.forEach(absent::remove);
    PeriodicProblem larger = problem(absent, mark.problem().turns());
    Strobe strobe = larger.strobe();
    int[] places = stages.stream().mapToInt(habitat.variables()::indexOf).toArray();
    double[] state = mark.problem().strobe().state(mark.node().position());
    double[] shares = IntStream.range(0, state.length).mapToDouble(habitat::scale).toArray();
    double[] position = {};
    // A few turns bring the stages to their lasting ratios.
    for (int round = 0; round < (places.length > 1 ? 8 : 1); round++) {
      double[] given = shares;
      double most =
          Arrays.stream(places).mapToDouble(i -> given[i] / habitat.scale(i)).max().orElseThrow();
      Arrays.stream(places).forEach(i -> state[i] = INOCULUM * given[i] / most);
      position = Vectors.join(strobe.coordinates(state), mark.node().share());
      shares = strobe.state(larger.shifted(position, larger.turns()));
    }
    double[] direction =
        IntStream.rangeClosed(0, strobe.dimension())
            .mapToDouble(
                k ->
                    k < strobe.dimension()
                            && stages.contains(habitat.variables().get(strobe.place(k)))
                        ? strobe.isLogarithmic(k) ? 1 : state[strobe.place(k)]
                        : 0)
            .toArray();
    seed(larger, position, direction).ifPresent(node -> followIfNew(larger, node));
  }

  /** The simple solution, gone round twice, is one too: the hyperplane must miss it. */
  private void doubleUp(Mark mark) {
    PeriodicProblem doubled = problem(mark.special().absent(), 2 * mark.problem().turns());
    Node node = mark.node();
    int size = doubled.strobe().dimension();
    Corrector corrector = new Corrector(doubled);
    double[] vector =
        Arrays.copyOf(
            Eigenvalues.vector(
                Vectors.square(node.sample().jacobian(), 0, size, size + 1), size, -2),
            size + 1);
    double[] direction =
        Vectors.mix(
            1,
            vector,
            -Vectors.dot(corrector.normal(node.position(), node.tangent()), vector),
            node.tangent());
    double length = Math.sqrt(Vectors.dot(corrector.normal(node.position(), vector), vector));
    Optional<Node> first =
        DoubleStream.of(1, 0.1)
            .mapToObj(
                share ->
                    seed(
                        doubled,
                        Vectors.mix(1, node.position(), share * DOUBLING_OFFSET / length, vector),
                        direction))
            .flatMap(Optional::stream)
            .filter(seed -> Vectors.norm(doubled.parting(seed)) > DOUBLING_OFFSET / 100)
            .findFirst();
    if (first.isEmpty()) {
      collector.warn(
          "The solutions born at "
              + sweep.name()
              + " = "
              + Numbers.format(mark.special().point().parameters()[0])
              + " could not be followed.");
    }
    first
        .filter(seed -> !isCovered(doubled, seed) && !isReached(mark))
        .ifPresent(
            seed -> {
              Tracer.Trail ahead = Tracer.follow(corrector, seed, collector.cancellation());
              record(doubled, ahead.nodes(), End.BIFURCATION, ahead.end());
            });
  }

  /** Whether a doubled branch ends beside a period doubling already. */
  private boolean isReached(Mark mark) {
    return collector.branches().stream()
        .anyMatch(
            branch ->
                Stream.of(branch.points().getFirst(), branch.points().getLast())
                    .anyMatch(
                        end ->
                            end.parameters()[0] == mark.special().point().parameters()[0]
                                && end.period() > 1.5 * mark.special().point().period()));
  }

  private Optional<Node> seed(PeriodicProblem problem, double[] position, double[] direction) {
    Corrector corrector = new Corrector(problem);
    return corrector
        .solve(
            position,
            corrector.normal(position, direction),
            Sample.hint(position, Optional.empty()),
            true,
            REACH)
        .filter(node -> Math.abs(node.share() - 0.5) <= 0.5);
  }

  private void followIfNew(PeriodicProblem problem, Node seed) {
    if (isCovered(problem, seed)) {
      return;
    }
    Corrector corrector = new Corrector(problem);
    Tracer.Trail ahead = Tracer.follow(corrector, seed, collector.cancellation());
    if (ahead.end() == End.CLOSED) {
      record(problem, ahead.nodes(), End.CLOSED, End.CLOSED);
      return;
    }
    Tracer.Trail behind = Tracer.follow(corrector, seed.reversed(), collector.cancellation());
    List<Node> nodes =
        new ArrayList<>(behind.nodes().reversed().stream().map(Node::reversed).toList());
    nodes.removeLast();
    nodes.addAll(ahead.nodes());
    if (behind.end() == End.BIFURCATION) {
      nodes.removeFirst();
    }
    record(problem, nodes, behind.end(), ahead.end());
  }

  /** Solutions that differ by a shift of whole periods are one. */
  private boolean isCovered(PeriodicProblem problem, Node seed) {
    List<double[]> shifts =
        IntStream.range(0, problem.turns())
            .mapToObj(k -> k == 0 ? seed.position() : problem.shifted(seed.position(), k))
            .toList();
    for (Traced route : routes) {
      boolean like =
          route.problem().turns() == problem.turns()
              && route.problem().strobe().absent().equals(problem.strobe().absent());
      Corrector corrector = new Corrector(route.problem());
      for (int k = 1; like && k < route.nodes().size(); k++) {
        Node a = route.nodes().get(k - 1);
        Node b = route.nodes().get(k);
        for (double[] position : shifts) {
          Node other = new Node(position, a.tangent(), seed.sample(), false);
          double[] normal =
              corrector.normal(a.position(), Vectors.mix(1, b.position(), -1, a.position()));
          ToDoubleFunction<Node> ahead =
              node -> Vectors.dot(normal, Vectors.mix(1, node.position(), -1, position));
          if (corrector.distance(a, other) < 1.5 * corrector.distance(a, b) + SAME
              && corrector.distance(corrector.locate(a, b, ahead, false), other) < SAME) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private void record(PeriodicProblem problem, List<Node> nodes, End start, End end) {
    collector.cancellation().check();
    if (end == End.BIFURCATION) {
      // It lies beyond, among the same solutions shifted by a half.
      nodes.removeLast();
    }
    if (nodes.size() < 2) {
      return;
    }
    routes.add(new Traced(problem, nodes));
    Corrector corrector = new Corrector(problem);
    boolean constant =
        Stream.of(1, 2, 3).allMatch(k -> problem.isConstant(nodes.get(k * nodes.size() / 4)));
    Map<Node, Diagram.Ending> cuts = new IdentityHashMap<>();
    for (Zeros.Zero zero : collector.zeros(corrector, nodes)) {
      Kind found =
          problem.classify(
              zero.node().sample(), zero.test(), zero.before().drift() * zero.after().drift() < 0);
      Kind kind = constant && found == Kind.CYCLE_FOLD ? Kind.FOLD : found;
      int invader = zero.test() - problem.strobe().dimension();
      Diagram.Special special =
          new Diagram.Special(
              kind,
              problem.point(zero.node(), constant && kind != Kind.PERIOD_DOUBLING),
              problem.strobe().absent(),
              invader < 0 ? "" : problem.invaders().get(invader),
              Double.NaN,
              Double.NaN,
              Double.NaN);
      cuts.put(zero.node(), zero.smooth() ? Diagram.Ending.at(kind) : Diagram.Ending.of(End.KINK));
      if (zero.smooth() && collector.add(special)) {
        marks.add(new Mark(special, problem, zero.node()));
      }
    }
    collector.add(
        new BranchCollector.Curve(
            constant ? Kind.EQUILIBRIUM : Kind.CYCLE,
            problem.strobe().absent(),
            corrector,
            nodes,
            start,
            end,
            node -> problem.point(node, constant)),
        cuts,
        node -> new BranchCollector.Nature(problem.isStable(node), 0),
        tip(problem, nodes.getFirst(), start),
        tip(problem, nodes.getLast(), end));
  }

  /** Joins a doubled branch to the period doubling at which it ends. */
  private BranchCollector.Tip tip(PeriodicProblem problem, Node node, End end) {
    return marks.stream()
        .filter(
            mark ->
                end == End.BIFURCATION
                    && mark.special().kind() == Kind.PERIOD_DOUBLING
                    && 2 * mark.problem().turns() == problem.turns()
                    && mark.special().absent().equals(problem.strobe().absent())
                    && Math.abs(mark.node().share() - node.share()) < Tolerances.JOINING_REACH)
        .min(Comparator.comparingDouble(mark -> Math.abs(mark.node().share() - node.share())))
        .map(mark -> BranchCollector.Tip.at(Kind.PERIOD_DOUBLING, Specials.asCycle(mark.special())))
        .orElse(BranchCollector.Tip.of(end));
  }

  private boolean hasRoom(int turns) {
    if (turns > MOST_TURNS) {
      collector.warn(
          "Solutions are followed only if they repeat within " + MOST_TURNS + " periods.");
    } else if (routes.size() >= MOST_ROUTES) {
      collector.warn("The search stopped at " + MOST_ROUTES + " branches.");
    }
    return turns <= MOST_TURNS && routes.size() < MOST_ROUTES;
  }

  private PeriodicProblem problem(Set<String> absent, int turns) {
    return new PeriodicProblem(habitat, new TreeSet<>(absent), turns, sweep, period);
  }
}
