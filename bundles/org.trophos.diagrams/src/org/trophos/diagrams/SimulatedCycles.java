package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.conclusion.Attractor;
import org.trophos.diagrams.continuation.End;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.hybrid.Outlook;
import org.trophos.math.linear.Vectors;

/**
 * Adds to the diagram of a delay equation the stable cycles that simulation reaches, value by
 * value.
 */
record SimulatedCycles(BranchCollector collector) {
  private static final int VALUES = 24;

  /**
   * Cycles grow fast from a Hopf point, so they are also sought at these shares of the range from
   * it.
   */
  private static final double[] BESIDE_HOPF = {-0.015, -0.004, 0.004, 0.015};

  /** Cycles at neighbouring values are joined if their periods are within this ratio. */
  private static final double LIKE_PERIOD = 1.45;

  void run() {
    Sweep sweep = collector.sweeps().getFirst();
    double[] shares =
        DoubleStream.concat(
                IntStream.rangeClosed(0, VALUES).mapToDouble(k -> (double) k / VALUES),
                hopfPoints()
                    .limit(4)
                    .flatMapToDouble(
                        hopf ->
                            Arrays.stream(BESIDE_HOPF)
                                .map(offset -> offset + sweep.share(hopf.point().parameters()[0]))))
            .filter(share -> share >= 0 && share <= 1)
            .sorted()
            .toArray();
    List<List<Diagram.Point>> open = new ArrayList<>();
    for (double share : shares) {
      Outlook outlook =
          Outlook.of(
              HybridDiagram.at(collector.model(), sweep, share), false, collector.cancellation());
      if (outlook.attractors().keySet().stream().anyMatch(Attractor.Irregular.class::isInstance)) {
        collector.warn(OneParameter.IRREGULAR);
      }
      List<List<Diagram.Point>> going = new ArrayList<>();
      for (Cycle cycle : outlook.cycles().stream().filter(Cycle::isStable).toList()) {
        List<Diagram.Point> branch =
            open.stream()
                .filter(points -> isLike(points.getLast(), cycle))
                .min(
                    Comparator.comparingDouble(
                        points -> Math.abs(points.getLast().period() - cycle.period())))
                .orElseGet(ArrayList::new);
        open.removeIf(points -> points == branch);
        branch.add(
            new Diagram.Point(
                new double[] {sweep.value(share)},
                cycle.orbit().states().getFirst(),
                Optional.of(cycle)));
        going.add(branch);
      }
      open.forEach(this::close);
      open = going;
    }
    open.forEach(this::close);
    collector.warn(
        "Cycles were found by simulation at "
            + shares.length
            + " values, so unstable ones, and their own bifurcations, are not shown.");
  }

  private Stream<Diagram.Special> hopfPoints() {
    return collector.specials().stream().filter(special -> special.kind() == Kind.HOPF);
  }

  private static boolean isLike(Diagram.Point point, Cycle cycle) {
    return point.cycle().orElseThrow().invasion().keySet().equals(cycle.invasion().keySet())
        && Math.abs(Math.log(point.period() / cycle.period())) < Math.log(LIKE_PERIOD);
  }

  private void close(List<Diagram.Point> found) {
    List<Diagram.Point> points = new ArrayList<>(found);
    Set<String> absent = found.getFirst().cycle().orElseThrow().invasion().keySet();
    Optional<Diagram.Special> birth = source(found, absent);
    Optional<Diagram.Special> death = source(found.reversed(), absent);
    birth.map(Specials::asCycle).ifPresent(points::addFirst);
    death.map(Specials::asCycle).ifPresent(points::addLast);
    collector.add(
        new Diagram.Branch(
            Kind.CYCLE,
            true,
            0,
            absent,
            List.copyOf(points),
            ending(birth, found.getFirst()),
            ending(death, found.getLast())));
  }

  /**
   * The Hopf point at which the square of the first cycles' size falls to zero, if there is one.
   */
  private Optional<Diagram.Special> source(List<Diagram.Point> points, Set<String> absent) {
    if (points.size() < 2) {
      return Optional.empty();
    }
    Diagram.Point end = points.getFirst();
    ToDoubleFunction<Diagram.Point> size =
        point -> Math.pow(Vectors.norm(Vectors.mix(1, point.max(), -1, point.min())), 2);
    double reach =
        (end.parameters()[0] - points.get(1).parameters()[0])
            * size.applyAsDouble(end)
            / (size.applyAsDouble(points.get(1)) - size.applyAsDouble(end));
    return hopfPoints()
        .filter(
            hopf ->
                size.applyAsDouble(end) < size.applyAsDouble(points.get(1))
                    && hopf.absent().equals(absent)
                    && Math.abs(
                            Math.log((hopf.point().parameters()[0] - end.parameters()[0]) / reach))
                        < Math.log(2)
                    && Math.abs(Math.log(Specials.asCycle(hopf).period() / end.period()))
                        < Math.log(LIKE_PERIOD))
        .findFirst();
  }

  private Diagram.Ending ending(Optional<Diagram.Special> hopf, Diagram.Point point) {
    Sweep sweep = collector.sweeps().getFirst();
    double value = point.parameters()[0];
    return hopf.isPresent()
        ? Diagram.Ending.at(Kind.HOPF)
        : Diagram.Ending.of(
            value == sweep.lower() || value == sweep.upper() ? End.EDGE : End.SAMPLED);
  }
}
