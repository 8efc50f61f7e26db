package org.trophos.diagrams;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.diagrams.continuation.Corrector;
import org.trophos.diagrams.continuation.CurveTolerances;
import org.trophos.diagrams.continuation.End;
import org.trophos.diagrams.continuation.Node;
import org.trophos.diagrams.continuation.Sample;
import org.trophos.diagrams.continuation.Zeros;
import org.trophos.equilibria.Caveat;
import org.trophos.math.linear.Vectors;

/** Follows the bifurcations that whole one-parameter diagrams find along a lattice of lines. */
final class TwoParameters {
  private static final double[] LINES = {0, 0.263, 0.491, 0.757, 1};

  /** Loops about a Bogdanov–Takens point are sought on lines at these shares from it. */
  private static final double[] BESIDE = {0.02, -0.02, 0.002, -0.002};

  private final BranchCollector collector;
  private final LoopCurves loops;

  private final Set<Diagram.Special> reached = new HashSet<>();
  private final Deque<Bautin> bautins = new ArrayDeque<>();

  /** The bifurcations along one line, on which a parameter is held at a share of its range. */
  private record Line(
      int held,
      double share,
      List<OneParameter.Mark> marks,
      List<HardCycles.Found> loops,
      double[] typical,
      List<Caveat> warnings) {
    double[] shares(double along) {
      return held == 0 ? new double[] {share, along} : new double[] {along, share};
    }
  }

  private record Bautin(Diagram.Special special, Face face, Node node) {}

  TwoParameters(BranchCollector collector) {
    this.collector = collector;
    loops = new LoopCurves(collector);
  }

  void run() {
    List<Line> lines =
        IntStream.range(0, 2 * LINES.length)
            .parallel()
            .mapToObj(k -> line(k % 2, LINES[k / 2]))
            .toList();
    double[] typical = lines.getFirst().typical().clone();
    Arrays.setAll(
        typical,
        i ->
            lines.stream().mapToDouble(line -> line.typical()[i]).sorted().toArray()[LINES.length]);
    lines.stream()
        .filter(line -> line.share() % 1 != 0)
        .forEach(line -> line.warnings().forEach(collector::warn));
    Seeds seeds = new Seeds(collector.model(), collector.sweeps(), typical);
    for (Kind carrier : List.of(Kind.EQUILIBRIUM, Kind.CYCLE)) {
      while (!bautins.isEmpty()) {
        followFolds(seeds, bautins.remove());
      }
      for (Line line : lines) {
        line.marks().stream()
            .filter(mark -> mark.face().kind() == carrier)
            .forEach(mark -> follow(seeds, line, mark));
      }
    }
    lines.forEach(line -> followLoops(seeds, line));
    collector.specials().stream()
        .filter(special -> special.kind() == Kind.BOGDANOV_TAKENS)
        .toList()
        .forEach(special -> followLoopsFrom(seeds, special));
    collector.shade(
        Regions.of(
            collector.model(), collector.sweeps(), collector.branches(), collector.cancellation()));
  }

  private Line line(int held, double share) {
    Sweep fixed = collector.sweeps().get(held);
    BranchCollector own =
        new BranchCollector(
            collector.model().with(List.of(fixed.name()), fixed.value(share)),
            List.of(collector.sweeps().get(1 - held)),
            diagram -> {},
            collector.cancellation());
    OneParameter search = new OneParameter(own);
    List<OneParameter.Mark> marks = search.run(false);
    return new Line(held, share, marks, search.loops(), search.typical(), own.generalWarnings());
  }

  private void follow(Seeds seeds, Line line, OneParameter.Mark mark) {
    collector.cancellation().check();
    Diagram.Special special = mark.special();
    Face face = seeds.like(mark.face(), special.absent());
    if (!isAlike(seeds, face, mark.face())) {
      return;
    }

    Locus locus =
        new Locus(face, special.kind(), face.absent().indexOf(special.invader()), seeds.flows());
    int size = face.flow().dimension();
    double[] start =
        Vectors.join(Arrays.copyOf(mark.node().position(), size), line.shares(mark.node().share()));

    Seeds.along(
            face,
            locus,
            Sample.hint(start, mark.node().sample().loop()),
            Vectors.along(size + line.held(), size + 2, 1))
        .ifPresentOrElse(
            seed -> {
              if (!collector.covers(special.kind(), face, seed.node())) {
                record(
                    seeds,
                    locus,
                    Route.through(
                        face,
                        new Corrector(locus),
                        special.kind(),
                        seed.node(),
                        collector.cancellation()),
                    Optional.empty());
              }
            },
            () -> warnUnfollowed(line, special));
  }

  /** On one line alone, as where immigration is 0, the model may have another structure. */
  private static boolean isAlike(Seeds seeds, Face face, Face onLine) {
    return face.flow().hasCoordinatesOf(onLine.flow())
        && onLine.flow().absent().stream().allMatch(seeds.flows()::canDieOut);
  }

  private void warnUnfollowed(Line line, Diagram.Special special) {
    if (line.share() % 1 != 0) {
      collector.warn(
          "A "
              + special.kind().label()
              + " bifurcation could not be followed, so its curve may be missing.");
    }
  }

  private void followLoops(Seeds seeds, Line line) {
    for (HardCycles.Found found : line.loops()) {
      CycleProblem onLine = found.leg().problem().face();
      CycleProblem face = seeds.cycles(onLine.flow().absent(), onLine.peakVariable());
      if (found.special().kind() != Kind.SADDLE_NODE_ON_CYCLE
          && isAlike(seeds, face, onLine)
          && !loops.follow(
              face, found.leg().mesh(), line.shares(found.leg().last().share()), found.special())) {
        warnUnfollowed(line, found.special());
      }
    }
  }

  /** A curve of loops leaves every such point, and may cross no line of the lattice. */
  private void followLoopsFrom(Seeds seeds, Diagram.Special origin) {
    for (int k = 0; k < 2 * BESIDE.length && !loops.hasReached(origin); k++) {
      double share =
          collector.sweeps().get(k % 2).share(origin.point().parameters()[k % 2]) + BESIDE[k / 2];
      if (share > 0 && share < 1) {
        followLoops(seeds, line(k % 2, share));
      }
    }
    if (!loops.hasReached(origin)) {
      collector.warn(
          "No curve of homoclinic loops was followed to a Bogdanov–Takens point, so one may be missing.");
    }
  }

  private void followFolds(Seeds seeds, Bautin bautin) {
    Function<CycleProblem, Locus> folds =
        face -> new Locus(face, Kind.CYCLE_FOLD, -1, seeds.flows());
    DoubleStream.of(1, 2, 0.3)
        .limit(reached.add(bautin.special()) ? 3 : 0)
        .mapToObj(
            size ->
                seeds.besideHopf(bautin.face(), bautin.node(), size * Locus.SMALLEST, folds::apply))
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(
            seed -> {
              Locus locus = folds.apply((CycleProblem) seed.face());
              record(
                  seeds,
                  locus,
                  Route.from(
                      seed.face(),
                      new Corrector(locus),
                      Kind.CYCLE_FOLD,
                      seed.node(),
                      End.BIFURCATION,
                      collector.cancellation()),
                  Optional.of(bautin.special()));
            });
  }

  private void record(Seeds seeds, Locus locus, Route route, Optional<Diagram.Special> origin) {
    List<Node> nodes = route.nodes();
    if (nodes.size() < 2
        || collector.covers(route.kind(), route.face(), nodes.get(nodes.size() / 2))) {
      return;
    }
    Specials specials = new Specials(collector.model(), collector.sweeps(), seeds.flows());
    Map<Node, Diagram.Ending> cuts = new IdentityHashMap<>();
    List<Zeros.Zero> zeros = collector.zeros(route.corrector(), route.nodes());
    for (Zeros.Zero zero : zeros) {
      Kind kind = route.kind() == Kind.HOPF ? Kind.BAUTIN : Kind.BOGDANOV_TAKENS;
      boolean named = zero.test() == 1 && zero.smooth();
      boolean atNamed =
          zeros.stream()
              .anyMatch(
                  other ->
                      other.test() == 1
                          && other.smooth()
                          && route.corrector().distance(other.node(), zero.node())
                              < CurveTolerances.SAME_NODE);
      cuts.put(zero.node(), atNamed ? Diagram.Ending.at(kind) : Diagram.Ending.of(End.BIFURCATION));
      Diagram.Special special = specials.of(kind, route.face(), zero.node(), "");
      if (named && collector.add(special) && kind == Kind.BAUTIN) {
        bautins.add(new Bautin(special, route.face(), zero.node()));
      }
    }
    if (route.kind() == Kind.FOLD || route.kind() == Kind.CYCLE_FOLD) {
      cusps(route).forEach(cusp -> collector.add(specials.of(Kind.CUSP, route.face(), cusp, "")));
    }
    BranchCollector.Tip first =
        origin
            .map(special -> BranchCollector.Tip.at(Kind.BAUTIN, Specials.asCycle(special)))
            .orElseGet(() -> tip(specials, locus, nodes.getFirst(), route.start()));
    collector.add(
        route,
        cuts,
        node -> {
          double[] tests = locus.tests(node.sample());
          return new BranchCollector.Nature(
              tests[0] < 0, route.kind() == Kind.HOPF ? (int) Math.signum(tests[1]) : 0);
        },
        first,
        tip(specials, locus, nodes.getLast(), route.end()));
    if (route.kind() == Kind.FOLD) {
      new FoldLoops(route, collector.cancellation()).branches().forEach(collector::add);
    }
  }

  /**
   * Where the curve stands still in the parameters and turns back. They are put among the route's
   * nodes.
   */
  private static List<Node> cusps(Route route) {
    List<Node> nodes = route.nodes();
    List<Node> cusps = new ArrayList<>();
    for (int k = nodes.size() - 1; k > 0; k--) {
      double[] heading = heading(nodes.get(k - 1));
      ToDoubleFunction<Node> onward = node -> Vectors.dot(heading, heading(node));
      if (onward.applyAsDouble(nodes.get(k)) < 0) {
        Node turn = route.corrector().locate(nodes.get(k - 1), nodes.get(k), onward, true);
        double speed = Vectors.norm(heading) + Vectors.norm(heading(nodes.get(k)));
        if (speed > Tolerances.LEAST_SPEED
            && Vectors.norm(heading(turn)) < Tolerances.CUSP_SPEED * speed) {
          cusps.add(turn);
          nodes.add(k, turn);
        }
      }
    }
    return cusps;
  }

  private static double[] heading(Node node) {
    return Arrays.copyOfRange(node.tangent(), node.tangent().length - 2, node.tangent().length);
  }

  private BranchCollector.Tip tip(Specials specials, Locus locus, Node node, End end) {
    if (end == End.AXIS && locus.isDoubleZero(node.sample())) {
      collector.add(specials.of(Kind.BOGDANOV_TAKENS, locus.face(), node, ""));
      return new BranchCollector.Tip(Diagram.Ending.at(Kind.BOGDANOV_TAKENS), Optional.empty());
    }
    if (end == End.AXIS
        && locus.kind() == Kind.TORUS
        && Math.abs(locus.clearance(node.sample())) < Tolerances.DOUBLE_MULTIPLIER) {
      return BranchCollector.Tip.of(End.BIFURCATION);
    }
    Optional<Diagram.Special> bautin =
        end == End.BIFURCATION && locus.kind() == Kind.CYCLE_FOLD
            ? collector.nearest(
                special -> special.kind() == Kind.BAUTIN,
                locus.face().point(node),
                Tolerances.JOINING_REACH)
            : Optional.empty();
    bautin.ifPresent(reached::add);
    return bautin
        .map(special -> BranchCollector.Tip.at(Kind.BAUTIN, Specials.asCycle(special)))
        .orElse(BranchCollector.Tip.of(end));
  }
}
