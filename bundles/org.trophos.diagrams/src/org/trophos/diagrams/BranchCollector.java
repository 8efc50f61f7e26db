package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.diagrams.continuation.Corrector;
import org.trophos.diagrams.continuation.CurveTolerances;
import org.trophos.diagrams.continuation.End;
import org.trophos.diagrams.continuation.Node;
import org.trophos.diagrams.continuation.Zeros;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.equilibria.Caveat;
import org.trophos.math.Cancellation;
import org.trophos.math.linear.Vectors;
import org.trophos.model.Model;

/** Collects a diagram as it is found, and cuts each route into branches. */
final class BranchCollector {
  /** Half the way between two points, and a little more, so that both ends are included. */
  private static final double HALF_SEGMENT = 0.5001;

  /** A value on a branch may be off the chord by this share of its change along the chord. */
  private static final double CHORD_ERROR = 0.1;

  /** But by no more than this share of the value itself. */
  private static final double MOST_CHORD_ERROR = 3e-3;

  /** This share of the value is allowed besides, for a cycle that was found coarsely. */
  private static final double VALUE_ERROR = 1e-5;

  private final Model model;
  private final List<Sweep> sweeps;
  private final Consumer<Diagram> progress;
  private final Cancellation cancellation;
  private final List<Route> routes = new ArrayList<>();
  private final List<Diagram.Branch> branches = new ArrayList<>();
  private final List<Diagram.Special> specials = new ArrayList<>();
  private final Set<Caveat> warnings = new LinkedHashSet<>();
  private List<Regions.Region> regions = List.of();

  /** How the part of a route between two zeros behaves. */
  record Nature(boolean stable, int criticality) {}

  /** A route's end, which may be carried on to a special point beside it. */
  record Tip(Diagram.Ending ending, Optional<Diagram.Point> point) {
    static Tip of(End end) {
      return new Tip(Diagram.Ending.of(end), Optional.empty());
    }

    /** Where another curve has the very same point, and goes on from it. */
    static Tip joint(Diagram.Point point) {
      return new Tip(Diagram.Ending.of(End.CONTINUED), Optional.of(point));
    }

    static Tip at(Kind kind, Diagram.Point point) {
      return new Tip(Diagram.Ending.at(kind), Optional.of(point));
    }
  }

  BranchCollector(
      Model model, List<Sweep> sweeps, Consumer<Diagram> progress, Cancellation cancellation) {
    this.model = model;
    this.sweeps = sweeps;
    this.progress = progress;
    this.cancellation = cancellation;
  }

  Model model() {
    return model;
  }

  List<Sweep> sweeps() {
    return sweeps;
  }

  Cancellation cancellation() {
    return cancellation;
  }

  List<Diagram.Branch> branches() {
    return branches;
  }

  void warn(String warning) {
    warn(Caveat.general(warning));
  }

  void warn(Caveat warning) {
    warnings.add(warning);
  }

  /** Those that are true at other values of the parameters too. */
  List<Caveat> generalWarnings() {
    return warnings.stream().filter(warning -> !warning.specific()).toList();
  }

  void shade(List<Regions.Region> found) {
    regions = found;
  }

  /**
   * The zeros of a route's tests, but for those where a parameter is all but 0, and the model
   * degenerate.
   */
  List<Zeros.Zero> zeros(Corrector corrector, List<Node> nodes) {
    int first = nodes.getFirst().position().length - sweeps.size();
    return Zeros.along(corrector, nodes).stream()
        .filter(
            zero ->
                IntStream.range(0, sweeps.size())
                    .noneMatch(
                        k ->
                            sweeps.get(k).lower() == 0
                                && zero.node().position()[first + k] < CurveTolerances.AT_THE_EDGE))
        .toList();
  }

  boolean covers(Kind kind, Face face, Node node) {
    return routes.stream().anyMatch(route -> route.kind() == kind && route.covers(face, node));
  }

  /**
   * Whether a cycle lies on a branch of its own stability, as far as the line between two of its
   * points can tell.
   */
  boolean passesNear(Set<String> absent, Cycle cycle, double share) {
    for (Diagram.Branch branch : branches) {
      List<Diagram.Point> points =
          branch.kind() == Kind.CYCLE
                  && branch.stable() == cycle.isStable()
                  && branch.absent().equals(absent)
              ? branch.points()
              : List.of();
      for (int k = 1; k < points.size(); k++) {
        Diagram.Point a = points.get(k - 1);
        Diagram.Point b = points.get(k);
        double from = sweeps.getFirst().share(a.parameters()[0]);
        double part = (share - from) / (sweeps.getFirst().share(b.parameters()[0]) - from);
        if (Math.abs(part - 0.5) < HALF_SEGMENT
            && isBetween(a.period(), b.period(), part, cycle.period())
            && IntStream.range(0, a.state().length)
                .allMatch(i -> isBetween(a.max()[i], b.max()[i], part, cycle.max()[i]))) {
          return true;
        }
      }
    }
    return false;
  }

  /** False if it was known. */
  boolean add(Diagram.Special special) {
    boolean known =
        specials.stream()
            .anyMatch(
                other ->
                    other.kind() == special.kind()
                        && other.absent().equals(special.absent())
                        && other.invader().equals(special.invader())
                        && gap(other.point(), special.point()) < Tolerances.SAME_BIFURCATION
                        && (special.kind().isConnection()
                            || isSameState(other.point(), special.point())));
    return !known && specials.add(special);
  }

  /** The special point that is nearest to a point in its parameters, of those within reach. */
  Optional<Diagram.Special> nearest(
      Predicate<Diagram.Special> wanted, Diagram.Point point, double reach) {
    return specials.stream()
        .filter(wanted)
        .filter(special -> gap(special.point(), point) < reach)
        .min(Comparator.comparingDouble(special -> gap(special.point(), point)));
  }

  /** A traced curve of any kind of solution. */
  record Curve(
      Kind kind,
      Set<String> absent,
      Corrector corrector,
      List<Node> nodes,
      End start,
      End end,
      Function<Node, Diagram.Point> point) {}

  void add(
      Route route,
      Map<Node, Diagram.Ending> cuts,
      Function<Node, Nature> nature,
      Tip first,
      Tip last) {
    routes.add(route);
    add(
        new Curve(
            route.kind(),
            route.face().flow().absent(),
            route.corrector(),
            route.nodes(),
            route.start(),
            route.end(),
            route.face()::point),
        cuts,
        nature,
        first,
        last);
  }

  /** One that was not found by continuation. */
  void add(Diagram.Branch branch) {
    warnOfEnds(branch.start(), branch.end());
    branches.add(branch);
    progress.accept(diagram(false));
  }

  List<Diagram.Special> specials() {
    return specials;
  }

  /**
   * Cuts a curve wherever its nature changes.
   *
   * @param cuts the nodes at which it may
   */
  void add(
      Curve route,
      Map<Node, Diagram.Ending> cuts,
      Function<Node, Nature> nature,
      Tip first,
      Tip last) {

    List<Node> nodes = route.nodes();
    List<Diagram.Point> points = new ArrayList<>(first.point().stream().toList());
    points.add(route.point().apply(nodes.getFirst()));
    Diagram.Ending start = first.ending();
    Nature current = nature.apply(inside(route, 0, cuts));
    int earlier = branches.size();
    for (int k = 1; k < nodes.size(); k++) {
      points.add(route.point().apply(nodes.get(k)));
      Diagram.Ending cut = cuts.getOrDefault(nodes.get(k), start);
      Nature next =
          cuts.containsKey(nodes.get(k)) && k < nodes.size() - 1
              ? nature.apply(inside(route, k, cuts))
              : current;
      if (!next.equals(current)) {
        addBranch(route, current, points, start, cut);
        points = new ArrayList<>(List.of(points.getLast()));
        start = cut;
        current = next;
      }
    }
    last.point().ifPresent(points::add);
    Diagram.Ending end = last.ending();
    if (route.end() == End.CLOSED && branches.size() > earlier) {
      Diagram.Branch opening = branches.remove(earlier);
      points.addAll(opening.points().subList(1, opening.points().size()));
      end = opening.end();
    }
    addBranch(route, current, points, start, end);
    first.point().filter(any -> first.ending().reason() == End.CONTINUED).ifPresent(this::weld);
    progress.accept(diagram(false));
  }

  Diagram diagram(boolean finished) {
    List<Diagram.Special> sorted =
        specials.stream()
            .sorted((a, b) -> Arrays.compare(a.point().parameters(), b.point().parameters()))
            .toList();
    return new Diagram(
        model,
        sweeps,
        List.copyOf(branches),
        sorted,
        regions,
        warnings.stream().map(Caveat::sentence).toList(),
        finished);
  }

  private void addBranch(
      Curve route,
      Nature nature,
      List<Diagram.Point> points,
      Diagram.Ending start,
      Diagram.Ending end) {
    warnOfEnds(start, end);

    branches.add(
        new Diagram.Branch(
            route.kind(),
            nature.stable(),
            nature.criticality(),
            route.absent(),
            List.copyOf(points),
            start,
            end));
  }

  private void warnOfEnds(Diagram.Ending start, Diagram.Ending end) {
    Stream.of(start.reason(), end.reason())
        .filter(End::isFailure)
        .forEach(reason -> warn("A branch may go on: it was followed to " + reason.place() + "."));
  }

  /** Makes one of the two branches that meet at a joint, if they are alike. */
  private void weld(Diagram.Point joint) {
    List<Diagram.Branch> meeting =
        branches.stream()
            .filter(
                branch -> branch.points().getFirst() == joint || branch.points().getLast() == joint)
            .toList();
    if (meeting.size() == 2 && meeting.getFirst().stable() == meeting.getLast().stable()) {
      Diagram.Branch a =
          meeting.getFirst().points().getLast() == joint
              ? meeting.getFirst()
              : meeting.getFirst().reversed();
      Diagram.Branch b =
          meeting.getLast().points().getFirst() == joint
              ? meeting.getLast()
              : meeting.getLast().reversed();
      // Each has its own point beside the joint, and one of the three is enough.
      List<Diagram.Point> points =
          Stream.concat(
                  a.points().stream().limit(a.points().size() - 1),
                  b.points().stream().skip(Math.min(2, b.points().size() - 1)))
              .toList();
      branches.set(
          IntStream.range(0, branches.size())
              .filter(k -> branches.get(k) == meeting.getFirst())
              .findFirst()
              .orElseThrow(),
          new Diagram.Branch(
              a.kind(), a.stable(), a.criticality(), a.absent(), points, a.start(), b.end()));
      branches.removeIf(branch -> branch == meeting.getLast());
    }
  }

  /** A node well within the part that begins at an index. */
  private static Node inside(Curve route, int from, Map<Node, Diagram.Ending> cuts) {
    List<Node> nodes = route.nodes();
    int to = Math.min(from + 1, nodes.size() - 1);
    while (to < nodes.size() - 1 && !cuts.containsKey(nodes.get(to))) {
      to++;
    }
    if (to == from + 1) {
      return route
          .corrector()
          .between(nodes.get(from), nodes.get(to), 0.5, true)
          .orElse(nodes.get(from));
    }
    // Where a branch runs off to infinity, most of its nodes may be marginal to within round-off.
    int middle = (from + to) / 2;
    return IntStream.range(from + 1, to)
        .boxed()
        .sorted(Comparator.comparingInt(k -> Math.abs(k - middle)))
        .map(nodes::get)
        .filter(
            node ->
                Arrays.stream(route.corrector().problem().tests(node.sample()))
                    .allMatch(test -> test != 0))
        .findFirst()
        .orElse(nodes.get(middle));
  }

  private double gap(Diagram.Point a, Diagram.Point b) {
    return IntStream.range(0, sweeps.size())
        .mapToDouble(
            k ->
                Math.abs(
                    sweeps.get(k).share(a.parameters()[k])
                        - sweeps.get(k).share(b.parameters()[k])))
        .max()
        .orElse(0);
  }

  private static boolean isSameState(Diagram.Point a, Diagram.Point b) {
    return Vectors.norm(Vectors.mix(1, a.max(), -1, b.max()))
            <= Tolerances.SAME_STATE * Vectors.norm(a.max()) + Tolerances.STATE_FLOOR
        && !(Math.abs(a.period() / b.period() - 1) > Tolerances.SAME_PERIOD);
  }

  private static boolean isBetween(double a, double b, double part, double value) {
    return Math.abs(a + part * (b - a) - value)
        <= Math.min(CHORD_ERROR * Math.abs(b - a), MOST_CHORD_ERROR * Math.abs(value))
            + VALUE_ERROR * Math.abs(value);
  }
}
