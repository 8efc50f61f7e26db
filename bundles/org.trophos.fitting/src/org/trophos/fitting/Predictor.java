package org.trophos.fitting;

import java.util.List;
import java.util.stream.Stream;
import org.trophos.dynamics.ode.Equations;
import org.trophos.dynamics.ode.Integrator;
import org.trophos.math.compile.Kernel;
import org.trophos.math.expr.Expr;
import org.trophos.model.Parameter;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.response.Response;

/** The mean number eaten under a response, with its slopes in the parameters. For one thread. */
public final class Predictor {
  /** Prey that have fallen by so many e-folds are gone. */
  private static final double GONE = -600;

  /** Below this share of the start, as a logarithm, the risk per head is taken not to change. */
  private static final double RAREST = -100;

  private static final double TOLERANCE = 1e-11;
  private static final int MOST_STEPS = 400;

  private final Kernel kernel;
  private final int size;
  private final Integrator integrator;
  private final double[] density = new double[1];
  private final double[] rates;
  private final double[] slopes;
  private double offered;
  private double mean;
  private double left;

  public Predictor(Response response) {
    List<String> names = response.parameters().stream().map(Parameter::name).toList();
    size = names.size();
    Expr rate = response.expression().substitute(FormulaParser.PI, Expr.constant(Math.PI));
    kernel =
        Kernel.of(
            List.of(Response.PREY),
            names,
            Stream.concat(Stream.of(rate), names.stream().map(rate::derivative)).toList());
    rates = new double[1 + size];
    slopes = new double[size];
    // The state is log(N/N₀), then the integral over time of ∂ log q/∂θ for each parameter.
    integrator =
        new Integrator(
            new Equations(
                1,
                0,
                size,
                (state, result) -> {
                  result[0] = -perHead(state[0]);
                  for (int j = 1; j <= size; j++) {
                    result[j] = rates[0] == 0 ? 0 : rates[j] / rates[0];
                  }
                },
                (state, result) ->
                    result[0] = (perHead(state[0] - 1e-6) - perHead(state[0] + 1e-6)) / 2e-6));
  }

  public Predictor with(double[] parameters) {
    kernel.with(parameters);
    return this;
  }

  /** The response itself. */
  public double rate(double prey) {
    density[0] = prey;
    kernel.run(density, rates);
    return prey == 0 && Double.isNaN(rates[0]) ? 0 : rates[0];
  }

  /** Also works out {@link #left} and the slopes. */
  public double eaten(Design design, double prey, double exposure) {
    return eaten(design, prey, exposure, false);
  }

  /** A rough answer takes the risk per head to stay as it was at the start. */
  double eaten(Design design, double prey, double exposure, boolean rough) {
    offered = prey;
    if (design != Design.DEPLETED || prey == 0) {
      mean = exposure * rate(prey);
      left = prey - mean;
      scale(rates, exposure);
    } else if (rough) {
      finish(-exposure * perHead(0));
      scale(rates, exposure * left / prey);
    } else {
      deplete(exposure);
    }
    return mean;
  }

  public double left() {
    return left;
  }

  /** Valid until the next call. */
  double[] slopes() {
    return slopes;
  }

  private void deplete(double exposure) {
    integrator.allow(0, TOLERANCE, Math.clamp(Math.abs(exposure * rateOrOne()), 1e-200, 1), 1);
    integrator.start(new double[1], 1);
    Integrator.Point now = integrator.now();
    int steps = 0;
    while (now.time() < exposure
        && now.state()[0] > GONE
        && steps < MOST_STEPS
        && integrator.advance(exposure)) {
      steps++;
    }
    // Some responses use up the last prey in a finite time, where the steps stall.
    finish(now.time() >= exposure ? now.state()[0] : now.state()[0] < -10 ? GONE : Double.NaN);
    scale(now.state(), -now.slope()[0] * left);
  }

  private double rateOrOne() {
    double risk = perHead(0);
    return Double.isNaN(risk) ? 1 : risk;
  }

  private void finish(double logShare) {
    mean = -offered * Math.expm1(logShare);
    left = offered * Math.exp(Math.max(logShare, GONE));
  }

  private void scale(double[] values, double factor) {
    for (int j = 0; j < size; j++) {
      double slope = factor * values[j + 1];
      slopes[j] = Double.isFinite(slope) ? slope : 0;
    }
  }

  private double perHead(double logShare) {
    double prey = offered * Math.exp(Math.max(logShare, RAREST));
    return rate(prey) / prey;
  }
}
