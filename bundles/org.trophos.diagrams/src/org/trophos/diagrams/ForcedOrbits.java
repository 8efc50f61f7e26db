package org.trophos.diagrams;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.trophos.conclusion.Attractor;
import org.trophos.dynamics.cycle.PeakFollower;
import org.trophos.hybrid.ForcedPeaks;
import org.trophos.hybrid.Habitat;
import org.trophos.math.Cancellation;

/** The solutions of a periodically forced model. */
final class ForcedOrbits implements Orbits {
  private static final int RESOLUTION = 150;

  private final Supplier<Habitat> habitats;
  private final DoubleUnaryOperator period;
  private final Cancellation cancellation;
  private final Queue<Habitat> idle = new ConcurrentLinkedQueue<>();
  private final double[] start;

  /** The period is that of the forcing, at a value of the parameter. */
  ForcedOrbits(Supplier<Habitat> habitats, DoubleUnaryOperator period, Cancellation cancellation) {
    this.habitats = habitats;
    this.period = period;
    this.cancellation = cancellation;
    Habitat first = habitats.get();
    start = ForcedPeaks.start(first);
    idle.add(first);
  }

  @Override
  public int resolution() {
    return RESOLUTION;
  }

  @Override
  public double[] start() {
    return start;
  }

  @Override
  public Optional<double[]> search(double value) {
    return follow(value, start).filter(peaks -> !peaks.repeats()).map(PeakFollower.Peaks::end);
  }

  @Override
  public Optional<PeakFollower.Peaks> follow(double value, double[] state) {
    return at(value, solutions -> solutions.from(state));
  }

  @Override
  public Optional<Attractor.Irregular> measure(double value, PeakFollower.Peaks peaks) {
    return at(value, solutions -> solutions.measure(peaks));
  }

  private synchronized double period(double value) {
    return period.applyAsDouble(value);
  }

  private <T> T at(double value, Function<ForcedPeaks, T> work) {
    Habitat habitat = Optional.ofNullable(idle.poll()).orElseGet(habitats);
    habitat.flow().at(value);
    T result = work.apply(new ForcedPeaks(habitat, period(value), cancellation));
    idle.add(habitat);
    return result;
  }
}
