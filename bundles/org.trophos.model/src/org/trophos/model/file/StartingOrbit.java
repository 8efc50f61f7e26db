package org.trophos.model.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.math.expr.Program;

/**
 * The states that equations visit from their start, as far as a fixed amount of work reaches: some
 * hundred turns of a cycle, whatever the unit of time.
 */
final class StartingOrbit {
  private static final int MOST_EVALUATIONS = 30_000;
  private static final int MOST_OPERATIONS = 10_000_000;
  private static final double END = 1e30;
  private static final double RELATIVE_TOLERANCE = 1e-9;
  private static final double ABSOLUTE_TOLERANCE = 1e-30;
  private static final double SETTLED_GROWTH = 0.01;

  private final List<double[]> states = new ArrayList<>();
  private boolean escaped;

  StartingOrbit(Program rates, double[] start) {
    states.add(start);
    DormandPrince853Integrator integrator =
        new DormandPrince853Integrator(0, END, ABSOLUTE_TOLERANCE, RELATIVE_TOLERANCE);
    integrator.setMaxEvaluations(Math.min(MOST_EVALUATIONS, MOST_OPERATIONS / rates.size()));
    integrator.addStepHandler(new Recorder());
    try {
      integrator.integrate(
          new Equations(rates, start.length), 0, start, END, new double[start.length]);
    } catch (MathIllegalStateException | MathIllegalArgumentException e) {
      // Running out of work is the usual end.
      return;
    }
  }

  List<double[]> states() {
    return states;
  }

  double lowest(int variable) {
    return values(variable, states.size()).min().orElseThrow();
  }

  /** Whether the second half of the orbit went nowhere new, so that the rest will hardly do so. */
  boolean isSettled() {
    for (int i = 0; i < states.getFirst().length; i++) {
      if (width(i, states.size()) > (1 + SETTLED_GROWTH) * width(i, (states.size() + 1) / 2)) {
        return false;
      }
    }
    return !escaped && states.size() > 1;
  }

  private double width(int variable, int count) {
    return values(variable, count).max().orElseThrow()
        - values(variable, count).min().orElseThrow();
  }

  private DoubleStream values(int variable, int count) {
    return states.stream().limit(count).mapToDouble(state -> state[variable]);
  }

  private record Equations(Program rates, int getDimension)
      implements FirstOrderDifferentialEquations {
    @Override
    public void computeDerivatives(double t, double @Nullable [] state, double @Nullable [] into) {
      if (state != null) {
        System.arraycopy(rates.evaluate(state), 0, into, 0, getDimension);
      }
    }
  }

  /** Keeps the state after each step. */
  private final class Recorder implements StepHandler {
    @Override
    public void init(double t0, double @Nullable [] start, double t) {
      // The start is there already.
    }

    @Override
    public void handleStep(@Nullable StepInterpolator step, boolean isLast) {
      if (step != null) {
        double[] state = step.getInterpolatedState().clone();
        escaped |= !Arrays.stream(state).allMatch(Double::isFinite);
        if (!escaped) {
          states.add(state);
        }
      }
    }
  }
}
