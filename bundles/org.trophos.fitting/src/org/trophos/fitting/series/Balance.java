package org.trophos.fitting.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;
import org.trophos.model.Event;
import org.trophos.model.Formula;
import org.trophos.model.Model;

/**
 * Sizes for the parameters and the unmeasured variables, in the data's own units: those at which
 * the terms of each sum are alike, and each variable changes at the pace of the data. In logarithms
 * these are linear equations. The file's values settle only what they leave open.
 */
final class Balance {
  private static final double HINT_WEIGHT = 0.003;
  private static final double EXPONENT_WEIGHT = 10;
  private static final double EXPONENT_SPREAD = 0.3;
  private static final int REWEIGHTINGS = 6;

  private final List<String> unknown;
  private final Map<String, Double> known;
  private final Map<String, Double> hints;
  private final double pace;
  private final List<Equation> equations = new ArrayList<>();
  private final Map<Expr, Optional<RealVector>> sizes = new HashMap<>();
  private final Set<String> exponents = new HashSet<>();
  private final RealMatrix solver;

  /** The form has a factor for each unknown, one for the pace and a constant, and should be 0. */
  private record Equation(RealVector form, double weight, double spread) {}

  /**
   * @param known the sizes of some variables, outputs and parameters
   */
  Balance(SeriesProblem problem, Map<String, Double> known) {
    this.known = known;
    pace = problem.pace();
    hints = problem.hints();
    unknown =
        Stream.concat(problem.variables().stream(), problem.estimated().stream())
            .filter(name -> !known.containsKey(name))
            .toList();
    Model model = problem.model();
    Function<Expr, Optional<RealVector>> size =
        formula -> model.bind(formula, problem.estimated()).fold(this::size, sizes);
    List<Expr> rates = model.writtenRates();
    for (int i = 0; i < rates.size(); i++) {
      alike(size.apply(rates.get(i)), symbol(problem.variables().get(i)).subtract(time()));
    }
    for (Event event : model.timing().events()) {
      event.changes().forEach((name, value) -> alike(size.apply(value.expression()), symbol(name)));
      for (Formula trigger : event.triggers()) {
        Optional<RealVector> own = size.apply(trigger.expression());
        alike(own.filter(any -> event.trigger() != Event.Trigger.WHEN), time());
      }
    }
    model.outputs().entrySet().stream()
        .filter(output -> known.containsKey(output.getKey()))
        .forEach(
            output -> alike(size.apply(output.getValue().expression()), symbol(output.getKey())));
    for (String name : unknown) {
      boolean exponent = exponents.contains(name);
      equations.add(
          new Equation(
              symbol(name).subtract(number(hint(name))),
              exponent ? EXPONENT_WEIGHT : HINT_WEIGHT,
              exponent ? EXPONENT_SPREAD : 1));
    }
    solver = unknown.isEmpty() ? new Array2DRowRealMatrix() : solver();
  }

  /** The size of every variable and estimated parameter. */
  Map<String, Double> sizes() {
    return sizes(new SplittableRandom(0), 0);
  }

  /** The same, if each balance and the pace are out by a random factor of about e to the spread. */
  Map<String, Double> sizes(SplittableRandom random, double spread) {
    Map<String, Double> found = new HashMap<>(known);
    if (!unknown.isEmpty()) {
      double[] targets = targets(Math.log(pace) + spread * (0.7 * random.nextGaussian() - 0.3));
      Arrays.setAll(
          targets, e -> targets[e] + spread * equations.get(e).spread() * random.nextGaussian());
      double[] logs = solver.operate(targets);
      for (int j = 0; j < logs.length; j++) {
        double own = exponents.contains(unknown.get(j)) ? 0 : 0.4 * spread * random.nextGaussian();
        found.put(unknown.get(j), Math.exp(Math.clamp(logs[j] + own, -200, 200)));
      }
    }
    return found;
  }

  private double[] targets(double logPace) {
    int count = unknown.size();
    return equations.stream()
        .mapToDouble(
            each -> -each.form().getEntry(count) * logPace - each.form().getEntry(count + 1))
        .toArray();
  }

  /** A term that is meant to be tiny must not drag the others, so large misfits count for less. */
  private RealMatrix solver() {
    RealMatrix factors =
        new Array2DRowRealMatrix(
            equations.stream()
                .map(each -> each.form().getSubVector(0, unknown.size()).toArray())
                .toArray(double[][]::new));
    double[] targets = targets(Math.log(pace));
    double[] fitted = targets.clone();
    RealMatrix inverse = factors;
    for (int round = 0; round < REWEIGHTINGS; round++) {
      RealMatrix weighted = factors.transpose();
      for (int e = 0; e < targets.length; e++) {
        double weight = equations.get(e).weight();
        double misfit = weight == 1 ? Math.max(1, Math.abs(fitted[e] - targets[e])) : 1;
        weighted.setColumnVector(
            e, weighted.getColumnVector(e).mapMultiply(weight * weight / misfit));
      }
      inverse = new LUDecomposition(weighted.multiply(factors), 0).getSolver().solve(weighted);
      fitted = factors.operate(inverse.operate(targets));
    }
    return inverse;
  }

  /** Nothing for zero, which is like any size. */
  private Optional<RealVector> size(Expr node, Function<Expr, Optional<RealVector>> sizeOf) {
    if (node.op().arity() == 0) {
      double value = node.value().value();
      return node.isConstant()
          ? Optional.of(number(value)).filter(any -> value != 0 && Double.isFinite(value))
          : Optional.of(symbol(node.name()));
    }
    Optional<RealVector> a = sizeOf.apply(node.left());
    Optional<RealVector> b = sizeOf.apply(node.right());
    return switch (node.op()) {
      case MUL -> a.flatMap(first -> b.map(first::add));
      case DIV -> a.flatMap(first -> b.map(first::subtract));
      case NEG, ABS, FLOOR, CEIL -> a;
      case THEN, ELSE -> b;
      case SQRT -> a.map(base -> base.mapMultiply(0.5));
      case POW -> power(node, a, b);
      case ADD, SUB, MIN, MAX, IF, MOD -> common(a, b);
      case LESS, AT_MOST, GREATER, AT_LEAST -> common(a, b).map(any -> number(1));
      case AND, OR, NOT, HEAV, SIGNUM, SIGN -> Optional.of(number(1));
      case DELAY -> {
        alike(b, time());
        yield a;
      }
      default -> {
        alike(a, number(1));
        yield Optional.of(number(1));
      }
    };
  }

  private Optional<RealVector> power(
      Expr node, Optional<RealVector> base, Optional<RealVector> exponent) {
    Set<String> names = node.right().symbols();
    if (node.left().isConstant() || !hints.keySet().containsAll(names)) {
      alike(exponent, number(1));
      return Optional.of(number(1));
    }
    exponents.addAll(names);
    double value =
        new Program(List.copyOf(names), List.of(node.right()))
            .evaluate(names.stream().mapToDouble(this::hint).toArray())[0];
    return base.map(own -> own.mapMultiply(Double.isFinite(value) ? value : 1));
  }

  private Optional<RealVector> common(Optional<RealVector> a, Optional<RealVector> b) {
    b.ifPresent(second -> alike(a, second));
    return a.map(first -> first.combine(0.5, 0.5, b.orElse(first))).or(() -> b);
  }

  private void alike(Optional<RealVector> size, RealVector other) {
    size.ifPresent(own -> equations.add(new Equation(own.subtract(other), 1, 1)));
  }

  private double hint(String name) {
    double hint = known.getOrDefault(name, hints.getOrDefault(name, 1.0));
    return hint == 0 ? 1 : hint;
  }

  /** The only other symbol is time. */
  private RealVector symbol(String name) {
    return known.containsKey(name)
        ? number(hint(name))
        : unknown.contains(name) ? unit(unknown.indexOf(name)) : time();
  }

  private RealVector time() {
    return unit(unknown.size());
  }

  private RealVector number(double value) {
    return unit(unknown.size() + 1).mapMultiply(Math.log(Math.abs(value)));
  }

  private RealVector unit(int place) {
    RealVector unit = new ArrayRealVector(unknown.size() + 2);
    unit.setEntry(place, 1);
    return unit;
  }
}
