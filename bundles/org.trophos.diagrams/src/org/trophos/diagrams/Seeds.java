package org.trophos.diagrams;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trophos.diagrams.continuation.Corrector;
import org.trophos.diagrams.continuation.CurveTolerances;
import org.trophos.diagrams.continuation.Node;
import org.trophos.diagrams.continuation.Problem;
import org.trophos.diagrams.continuation.Sample;
import org.trophos.dynamics.cycle.Cycles;
import org.trophos.dynamics.cycle.Loop;
import org.trophos.dynamics.cycle.Shooting;
import org.trophos.flow.Flow;
import org.trophos.flow.Flows;
import org.trophos.hybrid.Linearised;
import org.trophos.math.linear.Eigenvalues;
import org.trophos.math.linear.Vectors;
import org.trophos.model.Model;

/**
 * The first nodes of branches, from solutions and from the bifurcations that give birth to them.
 */
final class Seeds {

  /** The longest first Newton step that is trusted from a hint. */
  private static final double REACH = 0.2;

  /** The top predator's peak marks a cycle if it swings by this share of the widest swing. */
  private static final double LEAST_SWING = 0.01;

  /** An invader's branch starts at this share of its typical size. */
  private static final double INOCULUM = 1e-4;

  private final Flows flows;
  private final List<Sweep> sweeps;
  private final double[] typical;
  private final Optional<Linearised> delays;

  /** A solution from which a curve can be followed. */
  record Seed(Face face, Node node) {}

  Seeds(Model model, List<Sweep> sweeps, double[] typical) {
    this(model, sweeps, typical, Optional.empty());
  }

  /** With delays, the model is the one without them. */
  Seeds(Model model, List<Sweep> sweeps, double[] typical, Optional<Linearised> delays) {
    this.delays = delays;
    this.sweeps = sweeps;
    this.typical = typical;
    List<String> names = Sweep.names(sweeps);
    flows =
        new Flows(model, names).at(names.stream().mapToDouble(model::parameter).toArray(), typical);
  }

  Flows flows() {
    return flows;
  }

  double[] typical() {
    return typical;
  }

  EquilibriumProblem equilibria(Set<String> absent) {
    return delays.isPresent()
        ? new DelayProblem(flows.full(absent), sweeps, typical, delays.get())
        : new EquilibriumProblem(flows.full(absent), sweeps, typical);
  }

  CycleProblem cycles(Set<String> absent, int peakVariable) {
    Flow flow = flows.reduced(absent);
    return new CycleProblem(flow, coordinate(flow, peakVariable), sweeps, typical);
  }

  /** The like of a face that belongs to another diagram, or that lacks other populations. */
  Face like(Face face, Set<String> absent) {
    return face instanceof CycleProblem cycles
        ? cycles(absent, cycles.peakVariable())
        : equilibria(absent);
  }

  Optional<Seed> equilibrium(double[] state, double share) {
    Face face = equilibria(flows.absentFrom(state));
    return atShare(
        face, Sample.hint(Vectors.join(face.flow().coordinates(state), share), Optional.empty()));
  }

  Optional<Seed> cycle(Cycles.Found found, double[] values, double share) {
    Flow flow = found.flow().at(values);
    // A variable that is constant along the cycle has no peak.
    return IntStream.concat(IntStream.of(flow.top()), IntStream.range(0, flow.dimension()))
        .distinct()
        .boxed()
        .flatMap(peak -> atPeak(flow.at(values), peak, found.loop(), share).stream())
        .findFirst();
  }

  /**
   * The same cycle by a peak of another variable, for when its own has flattened out. It heads the
   * same way.
   */
  Optional<Seed> resumed(CycleProblem face, Node node) {
    Flow flow = face.flow().at(face.values(node.position()));
    int peak = (coordinate(flow, face.peakVariable()) + flow.dimension() - 1) % flow.dimension();
    return atPeak(flow, peak, CycleProblem.loop(node), node.share())
        .map(
            seed ->
                seed.node().drift() * node.drift() > 0
                    ? seed
                    : new Seed(seed.face(), seed.node().reversed()));
  }

  /**
   * A small cycle about a Hopf point, or about a Bautin point if the problem is that of its folds.
   */
  Optional<Seed> besideHopf(
      Face centre, Node node, double size, Function<CycleProblem, Problem> problem) {
    double[] state = centre.state(node.position());
    return flows
        .hopf(state, centre.values(node.position()))
        .flatMap(
            hopf -> {
              Flow flow = flows.reduced(centre.flow().absent());
              double[] middle = flow.coordinates(state);
              double[] swings =
                  IntStream.range(0, middle.length)
                      .mapToDouble(
                          i ->
                              hopf.mode().get(flow.place(i)).abs()
                                  / (flow.isLogarithmic(i)
                                      ? state[flow.place(i)]
                                      : flow.unit(i, middle[i])))
                      .toArray();
              int widest =
                  IntStream.range(0, swings.length)
                      .reduce((a, b) -> swings[a] > swings[b] ? a : b)
                      .orElseThrow();
              int peak = swings[flow.top()] > LEAST_SWING * swings[widest] ? flow.top() : widest;
              double[] start =
                  flow.coordinates(hopf.peak(state, flow.place(peak), size / 4 / swings[widest]));
              double[] shares =
                  Arrays.copyOfRange(
                      node.position(), centre.flow().dimension(), node.position().length);
              CycleProblem face = cycles(flow.absent(), flow.place(peak));
              Sample hint =
                  Sample.hint(
                      Vectors.join(start, shares),
                      Optional.of(new Loop(start, hopf.period(), 1, size, List.of())));
              return along(
                  face,
                  problem.apply(face),
                  hint,
                  Vectors.mix(1, hint.position(), -1, Vectors.join(middle, shares)));
            });
  }

  /** A cycle of twice the period, pushed off the simple one along the eigenvector of −1. */
  Optional<Seed> doubled(CycleProblem face, Node node, double offset) {
    int size = face.flow().dimension();
    Loop loop = CycleProblem.loop(node);
    double[] direction =
        Arrays.copyOf(
            Eigenvalues.vector(
                Vectors.square(node.sample().jacobian(), 0, size, size + 1), size, -2),
            size + 1);
    double length =
        face.flow().distance(Vectors.mix(1, node.position(), 1, direction), node.position());
    double[] start =
        Vectors.mix(1, node.position(), offset * Math.min(1, loop.size()) / length, direction);
    // The simple cycle, gone round twice, is a solution too: the hyperplane must miss it.
    double overlap =
        Vectors.dot(new Corrector(face).normal(node.position(), node.tangent()), direction);
    return along(
            face,
            face,
            Sample.hint(
                start, Optional.of(new Loop(start, 2 * loop.period(), 1, loop.size(), List.of()))),
            Vectors.mix(1, direction, -overlap, node.tangent()))
        .filter(seed -> !face.isRepeated(seed.node()));
  }

  /** The same solution with a few of a population that can just invade it. */
  Optional<Seed> invaded(Face face, Node node, String invader) {
    Set<String> absent = new TreeSet<>(face.flow().absent());
    List<String> stages = flows.field().web().stages(invader);
    stages.forEach(absent::remove);
    Face larger = like(face, absent);
    int place = flows.field().variables().indexOf(invader);
    double[] state = face.state(node.position());
    double[] shares = stageShares(face, node, stages);
    for (int k = 0; k < shares.length; k++) {
      state[flows.field().variables().indexOf(stages.get(k))] =
          INOCULUM * typical[place] * shares[k] / shares[0];
    }
    if (Arrays.stream(larger.flow().dropped()).anyMatch(dropped -> dropped == place)) {
      // Its rarity is no coordinate there, and a survey finds the branch.
      return Optional.empty();
    }
    double[] start = Vectors.join(larger.flow().coordinates(state), node.share());
    return along(
        larger,
        larger,
        Sample.hint(start, node.sample().loop()),
        Vectors.along(coordinate(larger.flow(), place), start.length, 1));
  }

  private static double[] stageShares(Face face, Node node, List<String> stages) {
    return face.flow().rareStages().stream()
        .filter(group -> group.stages().equals(stages))
        .map(
            group ->
                node.sample()
                    .loop()
                    .map(loop -> group.along(loop.start(), loop.period(), 1))
                    .orElseGet(() -> group.at(node.position())))
        .map(growth -> growth.shares().get())
        .findFirst()
        .orElse(new double[] {1});
  }

  /** Corrects a hint on the hyperplane at right angles to a direction. */
  static Optional<Seed> along(Face face, Problem problem, Sample hint, double[] direction) {
    Corrector corrector = new Corrector(problem);
    double[] start = hint.position();
    return corrector
        .solve(start, corrector.normal(start, direction), hint, true, REACH)
        .filter(
            node ->
                Arrays.stream(node.position(), face.flow().dimension(), start.length)
                    .allMatch(
                        share -> Math.abs(share - 0.5) <= 0.5 + CurveTolerances.EDGE_ROUND_OFF))
        .map(node -> new Seed(face, node));
  }

  private Optional<Seed> atPeak(Flow flow, int peak, Loop any, double share) {
    Loop loop = new Shooting(flow, peak).fromPeak(any);
    return atShare(
        cycles(flow.absent(), flow.place(peak)),
        Sample.hint(Vectors.join(loop.start(), share), Optional.of(loop)));
  }

  private static Optional<Seed> atShare(Face face, Sample hint) {
    int size = hint.position().length;
    return along(face, face, hint, Vectors.along(size - 1, size, 1));
  }

  private static int coordinate(Flow flow, int variable) {
    return IntStream.range(0, flow.dimension())
        .filter(i -> flow.place(i) == variable)
        .findFirst()
        .orElseThrow();
  }
}
