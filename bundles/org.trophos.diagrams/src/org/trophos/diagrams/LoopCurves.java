package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.diagrams.continuation.End;
import org.trophos.dynamics.cycle.Mesh;
import org.trophos.math.linear.Vectors;

/**
 * Curves of homoclinic and heteroclinic loops in two parameters.
 *
 * <p>Each is followed as a curve of cycles of one long period. After each step the period is set
 * anew, so that a longer one would no longer move the curve.
 */
final class LoopCurves {
  /** A point is kept if an e-fold of the period would move it by less than this share. */
  private static final double SETTLED = 2e-7;

  /** Below this the period is longer than it need be. */
  private static final double OVERLONG = 1e-10;

  /** In e-folds of the period. */
  private static final double STRETCH = 0.15;

  private static final int MOST_STRETCHES = 12;
  private static final int MOST_RETRIES = 6;
  private static final int MOST_POINTS = 400;

  /** A loop that shrinks to this size, in the flow's units, is at a Bogdanov–Takens point. */
  private static final double SMALLEST = 0.04;

  /** Within this share of the ranges from the end of a fold on a cycle, a curve is joined to it. */
  private static final double BESIDE_FOLD = 0.01;

  /** A loop is on a curve if it is within this share of the ranges, and of its own extent. */
  private static final double ON_CURVE = 2e-3;

  private static final double LIKE_EXTENT = 0.1;

  private final BranchCollector collector;
  private final Connections connections;
  private final Set<Diagram.Special> reached = new HashSet<>();

  /** A point of a curve, with the leg of one node that goes on from it. */
  private record Station(MeshWalk.Leg leg, Diagram.Special loop) {
    boolean stable() {
      return leg.problem().isStable(leg.last());
    }
  }

  /** The points after a start, and how they end. */
  private record Arm(List<Station> stations, BranchCollector.Tip tip) {}

  LoopCurves(BranchCollector collector) {
    this.collector = collector;
    connections = new Connections(collector);
  }

  /** Whether a curve has ended at a Bogdanov–Takens point. */
  boolean hasReached(Diagram.Special special) {
    return reached.contains(special);
  }

  /**
   * Adds the curve through a long cycle, unless it is known.
   *
   * @return false if it cannot be begun
   */
  boolean follow(CycleProblem face, Mesh mesh, double[] shares, Diagram.Special loop) {
    if (isKnown(loop, shares)) {
      return true;
    }
    MeshWalk walk = new MeshWalk(face, collector.sweeps(), collector.cancellation());
    Optional<Station> start =
        walk.begin(mesh, shares, new double[face.flow().dimension() + 3])
            .flatMap(leg -> settle(walk, leg, loop.kind()));
    start.ifPresent(
        middle -> {
          Arm ahead = arm(walk, middle, middle.leg());
          Arm behind =
              ahead.tip().ending().reason() == End.CLOSED
                  ? new Arm(List.of(), ahead.tip())
                  : arm(walk, middle, middle.leg().reversed());
          List<Station> all = new ArrayList<>(behind.stations().reversed());
          all.add(middle);
          all.addAll(ahead.stations());
          record(all, behind.tip(), ahead.tip());
        });
    return start.isPresent();
  }

  private Arm arm(MeshWalk walk, Station start, MeshWalk.Leg beginning) {
    List<Station> stations = new ArrayList<>();
    Station last = start;
    MeshWalk.Leg from = beginning;
    int retries = 0;

    while (stations.size() < MOST_POINTS) {
      MeshWalk.Leg leg = walk.walk(from, (before, after) -> true);
      Optional<Station> next =
          leg.nodes().size() < 2
              ? Optional.empty()
              : walk.beginAfter(leg).flatMap(fresh -> settle(walk, fresh, start.loop().kind()));
      if (next.isEmpty() && leg.nodes().size() > 1 && retries++ < MOST_RETRIES) {
        walk.slowDown();
        continue;
      }
      if (next.isEmpty()) {
        return new Arm(
            stations, tip(last, leg.end() == End.CONTINUED ? End.NO_CONVERGENCE : leg.end()));
      }
      Station now = next.get();

      if (stations.size() > 4
          && lies(
              start.leg().shares(),
              start.loop().point(),
              last.loop().point(),
              now.loop().point())) {
        stations.add(start);
        return new Arm(stations, BranchCollector.Tip.of(End.CLOSED));
      }
      stations.add(now);
      if (leg.end() != End.CONTINUED || size(now) < Math.min(SMALLEST, size(last))) {
        return new Arm(
            stations, tip(now, leg.end() == End.CONTINUED ? End.BIFURCATION : leg.end()));
      }
      if (isKnown(now.loop(), now.leg().shares())) {
        return new Arm(stations, BranchCollector.Tip.of(End.CONTINUED));
      }
      Optional<Diagram.Point> fold = fold(now, BESIDE_FOLD);
      if (fold.isPresent() && fold(last, BESIDE_FOLD).isEmpty()) {
        return new Arm(stations, BranchCollector.Tip.at(Kind.SADDLE_NODE_ON_CYCLE, fold.get()));
      }
      last = now;

      from = now.leg();
    }
    return new Arm(stations, BranchCollector.Tip.of(End.TOO_LONG));
  }

  private static double size(Station station) {
    return station.leg().mesh().spread(station.leg().problem().face().flow());
  }

  /** Makes the period long enough, or a little shorter if it is far too long. */
  private Optional<Station> settle(MeshWalk walk, MeshWalk.Leg beginning, Kind kind) {
    Optional<MeshWalk.Leg> next = Optional.of(beginning);
    boolean lengthened = false;
    for (int count = 0; next.isPresent() && count < MOST_STRETCHES; count++) {
      collector.cancellation().check();
      MeshWalk.Leg leg = next.get().landed();
      double[] response = leg.problem().response(leg.last());
      double slope = Vectors.norm(leg.problem().shares(response));
      Optional<Diagram.Special> loop =
          slope < SETTLED
              ? connections.loop(
                  leg.problem().point(leg.last()), leg.problem().face().flow().absent(), kind)
              : Optional.empty();
      if (loop.isPresent() && (lengthened || slope > OVERLONG || count > 2)) {
        return Optional.of(new Station(leg, loop.get()));
      }
      lengthened |= loop.isEmpty();
      double[] position =
          Vectors.mix(1, leg.last().position(), lengthened ? STRETCH : -STRETCH, response);
      next =
          walk.begin(leg.problem().mesh(position), leg.problem().shares(position), leg.heading())
              .flatMap(walk::beginAfter);
      if (next.isEmpty() && loop.isPresent()) {
        return Optional.of(new Station(leg, loop.get()));
      }
    }
    return Optional.empty();
  }

  private BranchCollector.Tip tip(Station last, End end) {
    Optional<Diagram.Special> origin =
        end == End.EDGE || end == End.STOPPED || size(last) > 10 * SMALLEST
            ? Optional.empty()
            : collector.nearest(
                special ->
                    special.kind() == Kind.BOGDANOV_TAKENS
                        && special.absent().equals(last.loop().absent()),
                last.loop().point(),
                Tolerances.JOINING_REACH);
    origin.ifPresent(reached::add);
    return origin
        .map(special -> BranchCollector.Tip.at(Kind.BOGDANOV_TAKENS, special.point()))
        .or(
            () ->
                fold(last, Tolerances.JOINING_REACH)
                    .filter(any -> end.isFailure())
                    .map(point -> BranchCollector.Tip.at(Kind.SADDLE_NODE_ON_CYCLE, point)))
        .orElse(BranchCollector.Tip.of(end));
  }

  /**
   * Where the saddle meets a node, no period is long enough. A fold on a cycle goes on from there.
   */
  private Optional<Diagram.Point> fold(Station station, double reach) {
    return collector.branches().stream()
        .filter(
            branch ->
                branch.kind() == Kind.SADDLE_NODE_ON_CYCLE
                    && branch.absent().equals(station.loop().absent()))
        .flatMap(branch -> Stream.of(branch, branch.reversed()))
        .filter(branch -> branch.end().reason() == End.BIFURCATION)
        .map(branch -> branch.points().getLast())
        .filter(
            point ->
                Vectors.norm(Vectors.mix(1, shares(point), -1, station.leg().shares())) < reach)
        .findFirst();
  }

  /** A branch for each stretch of one stability. */
  private void record(List<Station> all, BranchCollector.Tip first, BranchCollector.Tip last) {
    List<Diagram.Point> points = new ArrayList<>(first.point().stream().toList());
    Diagram.Ending start = first.ending();
    for (int k = 0; k < all.size(); k++) {
      Station station = all.get(k);
      points.add(station.loop().point());
      boolean isLast = k == all.size() - 1;
      if (isLast || all.get(k + 1).stable() != station.stable()) {
        (isLast ? last.point() : Optional.of(all.get(k + 1).loop().point())).ifPresent(points::add);
        Diagram.Ending end = isLast ? last.ending() : Diagram.Ending.of(End.BIFURCATION);
        collector.add(
            new Diagram.Branch(
                station.loop().kind(),
                station.stable(),
                0,
                station.loop().absent(),
                List.copyOf(points),
                start,
                end));
        points.clear();
        start = end;
      }
    }
  }

  private boolean isKnown(Diagram.Special loop, double[] shares) {
    return collector.branches().stream()
        .filter(branch -> branch.kind() == loop.kind() && branch.absent().equals(loop.absent()))
        .map(Diagram.Branch::points)
        .anyMatch(
            points ->
                IntStream.range(1, points.size())
                    .anyMatch(k -> lies(shares, loop.point(), points.get(k - 1), points.get(k))));
  }

  /** Whether a loop, at some shares, is on the way between two others. */
  private boolean lies(double[] shares, Diagram.Point loop, Diagram.Point a, Diagram.Point b) {
    double[] chord = Vectors.mix(1, shares(b), -1, shares(a));
    double[] offset = Vectors.mix(1, shares, -1, shares(a));
    double part =
        Math.clamp(
            Vectors.dot(offset, chord) / (Vectors.dot(chord, chord) + Double.MIN_NORMAL), 0, 1);
    return Vectors.norm(Vectors.mix(1, offset, -part, chord))
            < ON_CURVE + LIKE_EXTENT * Vectors.norm(chord)
        && Vectors.norm(
                Vectors.mix(1, Vectors.mix(1 - part, a.max(), part, b.max()), -1, loop.max()))
            < LIKE_EXTENT * Vectors.norm(loop.max())
                + Vectors.norm(Vectors.mix(1, a.max(), -1, b.max()));
  }

  private double[] shares(Diagram.Point point) {
    return IntStream.range(0, 2)
        .mapToDouble(k -> collector.sweeps().get(k).share(point.parameters()[k]))
        .toArray();
  }
}
