package org.trophos.fitting.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.compile.Kernel;
import org.trophos.math.expr.Expr;
import org.trophos.model.Model;
import org.trophos.model.Timing;
import org.trophos.model.hybrid.HybridSystem;

/** What was measured, as functions of the state: variables, or outputs of the model. */
final class Gauges {
  /** Less is taken as this, so that logarithms and rates per head have values. */
  static final double LEAST = 1e-100;

  private final int size;
  private final int width;
  private final int[] variables;
  private final int[][] factors;
  private final boolean[] signed;
  private final Kernel kernel;
  private final double[] inputs;
  private final double[] readings;

  Gauges(SeriesProblem problem) {
    List<String> names = problem.variables();
    List<String> observed = problem.data().observed();
    List<String> symbols = new ArrayList<>(names);
    symbols.addAll(problem.estimated());
    size = names.size();
    width = 1 + symbols.size();
    variables = observed.stream().mapToInt(names::indexOf).toArray();
    factors = new int[variables.length][];
    signed = new boolean[variables.length];
    List<Expr> formulas = new ArrayList<>();
    for (int k = 0; k < variables.length; k++) {
      Model model = problem.model();
      Expr written =
          variables[k] >= 0
              ? Expr.symbol(observed.get(k))
              : model.bind(model.outputs().get(observed.get(k)).expression(), problem.estimated());
      Expr formula =
          model.timing().clock()
              ? written.substitute(Timing.TIME, Expr.symbol(HybridSystem.TIME))
              : written;
      formulas.add(formula);
      symbols.forEach(symbol -> formulas.add(formula.derivative(symbol)));
      factors[k] = IntStream.range(0, size).filter(i -> formula.dependsOn(names.get(i))).toArray();
      signed[k] = Arrays.stream(factors[k]).anyMatch(problem::isSigned);
    }
    kernel =
        Kernel.of(
            Stream.concat(names.stream(), Stream.of(HybridSystem.TIME)).toList(),
            problem.estimated(),
            formulas);
    inputs = new double[size + 1];
    readings = new double[formulas.size()];
    keepProportional(problem);
  }

  /** An output such as a total can be pulled to the data by scaling its variables. No other is. */
  private void keepProportional(SeriesProblem problem) {
    with(problem.estimated().stream().mapToDouble(problem::size).toArray());
    double[] usual = problem.variables().stream().mapToDouble(problem::size).toArray();
    read(usual, problem.pace());
    for (int k = 0; k < variables.length; k++) {
      double degree = 0;
      boolean rising = !signed[k];
      for (int i : factors[k]) {
        degree += usual[i] * slope(k, i) / value(k);
        rising &= slope(k, i) > 0;
      }
      factors[k] = rising && Math.abs(degree - 1) < 0.01 ? factors[k] : new int[0];
    }
  }

  void with(double[] parameters) {
    kernel.with(parameters);
  }

  void read(double[] state, double time) {
    System.arraycopy(state, 0, inputs, 0, size);
    inputs[size] = time;
    kernel.run(inputs, readings);
  }

  double value(int observed) {
    return readings[observed * width];
  }

  /** By a variable, or after those by a parameter. */
  double slope(int observed, int symbol) {
    return readings[observed * width + 1 + symbol];
  }

  /** Negative for an output. */
  int variable(int observed) {
    return variables[observed];
  }

  /** The variables to which an output is proportional, if it is. */
  int[] factors(int observed) {
    return factors[observed];
  }

  /** Where a prediction goes when it is pulled, on the scale of the errors. */
  double pulled(int observed, Noise noise, double predicted, double measured, double gain) {
    double target = noise == Noise.NORMAL && !signed[observed] ? Math.max(0, measured) : measured;
    return predicted + gain * (target - predicted);
  }
}
