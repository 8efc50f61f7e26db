package org.trophos.diagrams;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trophos.conclusion.Attractor;
import org.trophos.conclusion.Attractors;
import org.trophos.dynamics.cycle.Cycles;
import org.trophos.dynamics.cycle.Loop;
import org.trophos.dynamics.cycle.PeakFollower;
import org.trophos.dynamics.cycle.Wandering;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.Equilibrium;
import org.trophos.flow.Flows;
import org.trophos.math.Cancellation;
import org.trophos.model.Model;

/** The orbits of smooth autonomous equations. */
final class SmoothOrbits implements Orbits {
  /** Of a model with few variables. A larger one has fewer, down to a quarter. */
  private static final int RESOLUTION = 200;

  private static final int FEW = 4;

  /** The exponent is measured over eight times as many. */
  private static final int TURNS = 40;

  /** An orbit with an exponent for each turn below this is closing in on a cycle or on rest. */
  private static final double CONTRACTING = -0.03;

  private final Model model;
  private final List<String> names;
  private final Cancellation cancellation;
  private final double[] typical;
  private final Queue<Flows> idle = new ConcurrentLinkedQueue<>();

  SmoothOrbits(Diagram diagram, Cancellation cancellation) {
    model = diagram.model();
    names = Sweep.names(diagram.sweeps());
    this.cancellation = cancellation;
    Sweep sweep = diagram.sweeps().getFirst();
    typical = Flows.typical(model, equilibria(sweep.value(1 / Math.sqrt(3))));
  }

  @Override
  public int resolution() {
    return Math.clamp(RESOLUTION * FEW / typical.length, RESOLUTION / FEW, RESOLUTION);
  }

  /** The model's own, with a little of whatever it lacks, and off any plane of symmetry. */
  @Override
  public double[] start() {
    List<String> variables = model.family().variableNames();
    return IntStream.range(0, typical.length)
        .mapToDouble(
            i -> {
              double own = model.start().getOrDefault(variables.get(i), typical[i] / 2);
              return (own == 0 ? typical[i] / 100 : own) * (1 + Math.sin(i + 1) / 1000);
            })
        .toArray();
  }

  @Override
  public Optional<double[]> search(double value) {
    return at(
        value,
        flows ->
            Cycles.search(
                    flows,
                    new double[] {value},
                    equilibria(value).stream().map(Equilibrium::values).toList(),
                    Optional.of(start()),
                    Loop.COARSE,
                    cancellation)
                .wanderings()
                .stream()
                .filter(Wandering::attracts)
                .findFirst()
                .map(orbit -> orbit.flow().state(orbit.start())));
  }

  @Override
  public Optional<PeakFollower.Peaks> follow(double value, double[] start) {
    return at(value, flows -> PeakFollower.from(flows, start, cancellation));
  }

  @Override
  public Optional<Attractor.Irregular> measure(double value, PeakFollower.Peaks peaks) {
    return Optional.of(
            at(value, flows -> Attractors.irregular(peaks.onward(flows, TURNS), cancellation)))
        .filter(found -> !(found.lyapunovExponent() * peaks.turn() < CONTRACTING));
  }

  private List<Equilibrium> equilibria(double value) {
    return Equilibria.of(model.with(names, value).vectorField(), cancellation).all();
  }

  private <T> T at(double value, Function<Flows, T> work) {
    Flows flows = Optional.ofNullable(idle.poll()).orElseGet(() -> new Flows(model, names));
    T result = work.apply(flows.at(new double[] {value}, typical));
    idle.add(flows);
    return result;
  }
}
