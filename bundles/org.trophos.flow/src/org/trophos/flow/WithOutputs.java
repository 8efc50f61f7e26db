package org.trophos.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophos.math.Cancellation;
import org.trophos.math.compile.Kernel;
import org.trophos.math.linear.Vectors;
import org.trophos.model.hybrid.HybridSystem;

/** A solution whose state goes on with a model's outputs. */
final class WithOutputs implements Solution {
  private final Solution run;
  private final HybridSystem system;
  private final double start;
  private final Past past;
  private final Kernel kernel;

  /** What a variable was at an earlier time. */
  @FunctionalInterface
  interface Past {
    double of(int variable, double time);
  }

  WithOutputs(Solution run, HybridSystem system, double start, Past past) {
    this.run = run;
    this.system = system;
    this.start = start;
    this.past = past;
    List<String> inputs = new ArrayList<>(system.variables());
    inputs.add(HybridSystem.TIME);
    system.lagged().forEach(one -> inputs.add(one.symbol()));
    kernel = Kernel.of(inputs, List.of(), system.outputs());
  }

  @Override
  public double time() {
    return run.time();
  }

  @Override
  public double[] state() {
    return extended(run.state(), start + run.time());
  }

  @Override
  public double log10(int variable) {
    return variable < system.variables().size() ? run.log10(variable) : Double.NaN;
  }

  @Override
  public Optional<Simulation.Stop> stop() {
    return run.stop();
  }

  @Override
  public long steps() {
    return run.steps();
  }

  @Override
  public boolean step(double limit) {
    return run.step(limit);
  }

  @Override
  public boolean advanceTo(double time, Cancellation cancellation) {
    return run.advanceTo(time, cancellation);
  }

  @Override
  public double[] between(double share) {
    return extended(run.between(share), start + run.timeBetween(share));
  }

  @Override
  public double timeBetween(double share) {
    return run.timeBetween(share);
  }

  @Override
  public boolean hasJumped() {
    return run.hasJumped();
  }

  private double[] extended(double[] state, double time) {
    double[] earlier =
        system.lagged().stream()
            .mapToDouble(
                one ->
                    past.of(
                        system.variables().indexOf(one.variable()),
                        time - one.lag().value().value()))
            .toArray();
    double[] outputs = new double[system.outputs().size()];
    kernel.run(Vectors.join(Vectors.join(state, time), earlier), outputs);
    return Vectors.join(state, outputs);
  }
}
