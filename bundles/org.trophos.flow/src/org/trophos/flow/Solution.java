package org.trophos.flow;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.trophos.flow.hybrid.HybridFlow;
import org.trophos.flow.hybrid.HybridRun;
import org.trophos.math.Cancellation;
import org.trophos.math.Op;
import org.trophos.model.Model;
import org.trophos.model.hybrid.HybridSystem;

/** One solution of a model, followed step by step. Times are counted from its start. */
public interface Solution {
  /** From a start, with a further column for each of the model's outputs. */
  static Solution of(Model model, Supplier<Flows> flows, double[] start) {
    boolean looksBack =
        model.outputs().values().stream()
            .anyMatch(output -> output.expression().has(op -> op == Op.DELAY));
    if (model.isHybrid() || looksBack) {
      HybridSystem system = HybridSystem.withOutputs(model);
      HybridRun run =
          new HybridRun(new HybridFlow(model, system), Simulation.Accuracy.FULL.tolerance())
              .from(model.timing().start(), start);
      return model.outputs().isEmpty()
          ? run
          : new WithOutputs(run, system, model.timing().start(), run::past);
    }
    Simulation run = new Simulation(flows.get(), start, 1, false);
    return model.outputs().isEmpty()
        ? run
        : new WithOutputs(
            run,
            HybridSystem.withOutputs(model),
            model.timing().start(),
            (variable, time) -> Double.NaN);
  }

  /** The names of the columns of such a solution. */
  static List<String> columns(Model model) {
    return Stream.concat(model.family().variableNames().stream(), model.outputs().keySet().stream())
        .toList();
  }

  /** 1, or −1 if it runs backward. */
  default int direction() {
    return 1;
  }

  /** Never negative. */
  double time();

  /** After any event at this time. Valid until the next step. */
  double[] state();

  /** Known even where the value is too small for a double. */
  double log10(int variable);

  /** Nothing while it can go on. */
  Optional<Simulation.Stop> stop();

  long steps();

  /** One step, no further than a time. False if it has stopped. */
  boolean step(double limit);

  /** False if it stopped first. */
  boolean advanceTo(double time, Cancellation cancellation);

  /** The state at a share of the last step, well enough for a plot. */
  double[] between(double share);

  double timeBetween(double share);

  /** Whether an event ended the last step. */
  default boolean hasJumped() {
    return false;
  }
}
