package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.trophos.analysis.Box;
import org.trophos.hybrid.Habitat;
import org.trophos.hybrid.Linearised;
import org.trophos.hybrid.Outlook;
import org.trophos.math.Cancellation;
import org.trophos.math.Op;
import org.trophos.math.expr.Program;
import org.trophos.model.Model;
import org.trophos.model.hybrid.Forcing;
import org.trophos.model.hybrid.Frozen;
import org.trophos.model.hybrid.HybridSystem;
import org.trophos.model.hybrid.Smoothed;

/** Says which hybrid models have a diagram, and draws it. */
final class HybridDiagram {
  /** Shares of the range at which nothing is likely to be special. */
  private static final double[] SAMPLES = {1 / Math.E, 1 / (3 * Math.PI), Math.sqrt(0.7)};

  private static final double SAME_PERIOD = 1e-9;

  private HybridDiagram() {}

  static Optional<String> objection(Model model, List<Sweep> sweeps) {
    if (sweeps.size() > 1) {
      return Optional.of(
          "a model that "
              + model.timing().predicate()
              + " has diagrams in one parameter only; an atlas shows its regimes over two");
    }
    Sweep sweep = sweeps.getFirst();
    HybridSystem system = HybridSystem.of(model, List.of(sweep.name()));
    if (system.isForced()) {
      try {
        period(model, system, sweep);
        return Optional.empty();
      } catch (Forcing.AperiodicException e) {
        return Optional.of("the model has no diagram, because " + e.getMessage());
      }
    }
    if (!system.jumps().isEmpty()
        || !system.switches().isEmpty()
        || system.rates().stream().anyMatch(rate -> rate.has(Op::isSwitch))) {
      return Optional.of(
          "a model with switches or events has a diagram only if it is forced periodically; an atlas shows its regimes");
    }
    return Regimes.obstacle(model, Box.EMPTY.with(sweep.name(), sweep.lower(), sweep.upper()));
  }

  /** There must be no objection. */
  static void draw(BranchCollector collector) {
    Sweep sweep = collector.sweeps().getFirst();
    Model model = collector.model();
    HybridSystem system = HybridSystem.of(model, List.of(sweep.name()));
    if (system.isForced()) {
      try {
        new PeriodicBranches(
                collector,
                new Habitat(at(model, sweep, SAMPLES[0]), system, collector.cancellation()),
                period(model, system, sweep))
            .run();
      } catch (Forcing.AperiodicException e) {
        throw new IllegalStateException(e.getMessage(), e);
      }
      return;
    }
    Model undelayed =
        Smoothed.withRates(model, system.rates().stream().map(system::atRest).toList());
    new OneParameter(
            collector,
            undelayed,
            Optional.of(new Linearised(system, system.rates(), Frozen.typical(model))))
        .run(true);
    new SimulatedCycles(collector).run();
  }

  /** Those of a forced model. A state is not enough to carry on a solution with delays. */
  static Optional<Orbits> orbits(Model model, Sweep sweep, Cancellation cancellation) {
    HybridSystem system = HybridSystem.of(model, List.of(sweep.name()));
    try {
      return system.isForced()
          ? Optional.of(
              new ForcedOrbits(
                  () -> new Habitat(at(model, sweep, SAMPLES[0]), system, cancellation),
                  period(model, system, sweep),
                  cancellation))
          : Optional.empty();
    } catch (Forcing.AperiodicException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  static Model at(Model model, Sweep sweep, double share) {
    return model.with(List.of(sweep.name()), sweep.value(share));
  }

  /** As a function of the parameter's value. */
  private static DoubleUnaryOperator period(Model model, HybridSystem system, Sweep sweep)
      throws Forcing.AperiodicException {
    List<DoubleUnaryOperator> periods = new ArrayList<>();
    for (double share : SAMPLES) {
      Program program =
          new Program(system.varied(), List.of(Outlook.period(at(model, sweep, share), system)));
      periods.add(value -> program.evaluate(new double[] {value})[0]);
      double value = sweep.value(share);
      if (!(Math.abs(
              periods.getLast().applyAsDouble(value) / periods.getFirst().applyAsDouble(value) - 1)
          < SAME_PERIOD)) {
        throw new Forcing.AperiodicException(
            "its periods have no one common multiple all along " + sweep.name());
      }
    }
    return periods.getFirst();
  }
}
