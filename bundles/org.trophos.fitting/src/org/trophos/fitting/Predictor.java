package org.trophos.fitting;

import java.util.List;
import java.util.stream.Stream;
import org.trophos.flow.ode.Equations;
import org.trophos.flow.ode.Integrator;
import org.trophos.math.compile.Kernel;
import org.trophos.math.expr.Expr;
import org.trophos.model.Parameter;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.response.Response;

/**
 * The mean number eaten under a response, with its slopes in the parameters. For one thread.
 *
 * <p>If prey are replaced, it is the response f times the exposure. If they are depleted, N′ =
 * −f(N) is integrated in log(N/N₀), which extends the random predator equation of Rogers 1972 to
 * any response (Rosenbaum and Rall 2018). The equation is scalar and autonomous, so the slope in a
 * parameter θ needs only a quadrature: it is f at the end, times the integral of ∂ log f/∂θ over
 * time.
 */
public final class Predictor {
  /** Prey that have fallen by so many e-folds are gone. */
  private static final double GONE = -600;

  /** Below this share of the start, as a logarithm, the risk per head is taken not to change. */
  private static final double RAREST = -100;

  private static final double TOLERANCE = 1e-11;
  private static final int MOST_STEPS = 400;
  private static final double ROUGH_TOLERANCE = 1e-6;

  /** So few that a search never ends on a curve too steep for the exact integration. */
  private static final int MOST_ROUGH_STEPS = 30;

  private final Kernel kernel;
  private final Scaling scaling;
  private final int size;
  private final Integrator integrator;

  /** The prey in the kernel's unit, then the predators. */
  private final double[] densities = {0, 1};

  private final double[] rates;
  private final double[] slopes;
  private double[] parameters;

  /** The kernel works in this unit of density, in which the parameters are so many times larger. */
  private double unit = 1;

  private final double[] factors;
  private double offered;
  private double mean;
  private double left;

  public Predictor(Response response) {
    List<String> names = response.parameters().stream().map(Parameter::name).toList();
    size = names.size();
    Expr rate = response.expression().substitute(FormulaParser.PI, Expr.constant(Math.PI));
    kernel =
        Kernel.of(
            response.densities(),
            names,
            Stream.concat(Stream.of(rate), names.stream().map(rate::derivative)).toList());
    rates = new double[1 + size];
    slopes = new double[size];
    factors = new double[size];
    scaling = Scaling.of(response, kernel);
    parameters = scaling.typical();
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

  public Predictor with(double[] values) {
    parameters = values.clone();
    use(scaling.unit(values));
    return this;
  }

  /** Sets the number of predators, which is 1 at first. Only some responses depend on it. */
  public Predictor among(double predators) {
    densities[1] = predators;
    return this;
  }

  /** The response itself. */
  public double rate(double prey) {
    run(prey);
    // Far above its bend a steep curve is ∞/∞, unless the density itself is the unit.
    if (!(Math.abs(rates[0]) < Double.POSITIVE_INFINITY) && prey > 0 && scaling.homogeneous()) {
      double usual = unit;
      use(prey);
      run(prey);
      use(usual);
    }
    return prey == 0 && Double.isNaN(rates[0]) ? 0 : rates[0];
  }

  Scaling scaling() {
    return scaling;
  }

  /** Also works out {@link #left} and the slopes. */
  public double eaten(Design design, double prey, double exposure) {
    return eaten(design, prey, exposure, false);
  }

  /** In one of the trials, among whose predators it stays. */
  public double eaten(Trials trials, int row) {
    return among(trials.predators(row))
        .eaten(trials.design(), trials.offered(row), trials.exposure(row));
  }

  /** A rough answer is good enough for a search. */
  double eaten(Design design, double prey, double exposure, boolean rough) {
    offered = prey;
    if (design != Design.DEPLETED || prey == 0) {
      mean = exposure * rate(prey);
      left = prey - mean;
      scale(rates, exposure);
    } else {
      deplete(exposure, rough);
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

  /** In the data's own unit, the powers in a steep curve would overflow. */
  private void use(double chosen) {
    unit = chosen;
    double[] converted = new double[size];
    for (int j = 0; j < size; j++) {
      factors[j] = Math.pow(chosen, -scaling.perDensity()[j]);
      converted[j] = parameters[j] * factors[j];
    }
    kernel.with(converted);
  }

  private void run(double prey) {
    densities[0] = prey / unit;
    kernel.run(densities, rates);
    for (int j = 0; unit != 1 && j < size; j++) {
      rates[j + 1] = Double.isFinite(rates[j + 1]) ? rates[j + 1] * factors[j] : 0;
    }
  }

  private void deplete(double exposure, boolean rough) {
    integrator.allow(
        0,
        rough ? ROUGH_TOLERANCE : TOLERANCE,
        Math.clamp(Math.abs(exposure * rateOrOne()), 1e-200, 1),
        1);
    integrator.start(new double[1], 1);
    Integrator.Point now = integrator.now();
    int steps = 0;
    while (now.time() < exposure
        && now.state()[0] > GONE
        && steps < (rough ? MOST_ROUGH_STEPS : MOST_STEPS)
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
