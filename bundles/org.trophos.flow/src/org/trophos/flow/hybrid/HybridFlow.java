package org.trophos.flow.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophos.math.Op;
import org.trophos.math.compile.Kernel;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;
import org.trophos.model.Event;
import org.trophos.model.Model;
import org.trophos.model.VectorField;
import org.trophos.model.hybrid.Frozen;
import org.trophos.model.hybrid.HybridSystem;

/**
 * A hybrid system, compiled. It keeps nothing of any one solution, but is for one thread.
 *
 * <p>Its formulas read one array of inputs: the variables, their rates, time, the delayed values,
 * their rates, the clocks, the switches and the varied parameters. As in a smooth flow, the
 * coordinate of a population is its logarithm.
 */
public final class HybridFlow {
  private final HybridSystem system;
  private final VectorField likeness;
  private final int size;
  private final List<String> inputs = new ArrayList<>();
  private final boolean[] logarithmic;
  private final boolean[] positive;
  private final boolean[] mortal;
  private final boolean[] signed;
  private final Kernel rates;
  private final Kernel margins;
  private final Kernel conditions;
  private final List<Change> changes = new ArrayList<>();
  private final Timetable timetable;
  private double[] values;
  private double[] lags = {};

  /**
   * What an event does.
   *
   * @param factors which of its results multiply a population, which then keeps its logarithm
   */
  record Change(int[] variables, boolean[] factors, Program results) {}

  public HybridFlow(Model model, HybridSystem system) {
    this.system = system;
    likeness = Frozen.typical(model, system.varied(), true);
    VectorField between =
        system.jumps().isEmpty() ? likeness : Frozen.typical(model, system.varied(), false);
    List<String> names = system.variables();
    size = names.size();
    inputs.addAll(names);
    names.forEach(name -> inputs.add(name + "′"));
    inputs.add(HybridSystem.TIME);
    system.lagged().forEach(one -> inputs.add(one.symbol()));
    system.lagged().forEach(one -> inputs.add(one.symbol() + "′"));
    Stream.concat(system.clocks().stream(), system.switches().stream())
        .forEach(one -> inputs.add(one.symbol()));
    inputs.addAll(system.varied());
    logarithmic = new boolean[size];
    mortal = new boolean[size];
    signed = new boolean[size];
    List<Expr> slopes = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      String name = names.get(i);
      Expr rate = system.rates().get(i);
      signed[i] = likeness.isSigned(name);
      mortal[i] =
          rate != Expr.ZERO
              && Stream.of(List.of(name), likeness.web().stages(name))
                  .distinct()
                  .anyMatch(between::staysAbsent);
      Optional<Expr> perHead = mortal[i] ? PerHead.of(rate, name) : Optional.empty();
      logarithmic[i] = perHead.isPresent();
      slopes.add(perHead.orElse(rate));
    }
    rates = Kernel.of(inputs, List.of(), slopes);
    margins =
        Kernel.of(
            inputs,
            List.of(),
            system.switches().stream().flatMap(one -> gauges(one.margin())).toList());
    conditions =
        Kernel.of(
            inputs,
            List.of(),
            system.jumps().stream()
                .map(
                    jump ->
                        jump.trigger() == Event.Trigger.WHEN
                            ? jump.triggers().getFirst()
                            : Expr.ZERO)
                .toList());
    positive = mortal.clone();
    system.jumps().forEach(jump -> changes.add(change(jump)));
    timetable = new Timetable(system);
    values = system.varied().stream().mapToDouble(model::parameter).toArray();
    at(values);
  }

  /** Gives the varied parameters their values, for the runs that start from now on. */
  public HybridFlow at(double... parameterValues) {
    values = parameterValues;
    lags =
        new Program(
                system.varied(), system.lagged().stream().map(HybridSystem.Lagged::lag).toList())
            .evaluate(values);
    timetable.at(values);
    return this;
  }

  public HybridSystem system() {
    return system;
  }

  /** Its variables, ranges and populations are the model's. */
  public VectorField likeness() {
    return likeness;
  }

  public int size() {
    return size;
  }

  /** Whether only an event can bring a variable back from zero, with its other stages. */
  public boolean isMortal(int variable) {
    return mortal[variable];
  }

  /** Whether a variable stays positive while its population is present, whatever the events do. */
  public boolean staysPositive(int variable) {
    return positive[variable];
  }

  public boolean isSigned(int variable) {
    return signed[variable];
  }

  public boolean isLogarithmic(int variable) {
    return logarithmic[variable];
  }

  /** One for each delayed value. */
  public double[] lags() {
    return lags;
  }

  Timetable timetable() {
    return timetable;
  }

  Change change(int event) {
    return changes.get(event);
  }

  /** With the parameters in place. */
  double[] newInputs() {
    double[] array = new double[inputs.size()];
    System.arraycopy(values, 0, array, array.length - values.length, values.length);
    return array;
  }

  int timeInput() {
    return 2 * size;
  }

  int firstClock() {
    return 2 * size + 1 + 2 * lags.length;
  }

  /** Of the coordinates. */
  void rates(double[] given, double[] result) {
    rates.run(given, result);
  }

  /** For each switch: its margin, how fast that changes, and the size of its terms. */
  void margins(double[] given, double[] result) {
    margins.run(given, result);
  }

  /** For each event, whether it has a condition that is true. */
  void conditions(double[] given, double[] result) {
    conditions.run(given, result);
  }

  private Stream<Expr> gauges(Expr margin) {
    Expr speed = Expr.ZERO;
    Expr terms = Expr.ZERO;
    for (String name : margin.symbols()) {
      boolean time = name.equals(HybridSystem.TIME);
      if (time || inputs.contains(name + "′")) {
        Expr slope = margin.derivative(name);
        speed = speed.plus(time ? slope : slope.times(Expr.symbol(name + "′")));
        terms = terms.plus(slope.times(Expr.symbol(name)).apply(Op.ABS));
      }
    }
    return Stream.of(margin, speed, terms);
  }

  private Change change(HybridSystem.Jump jump) {
    int[] changed =
        jump.changes().keySet().stream().mapToInt(system.variables()::indexOf).toArray();
    boolean[] factors = new boolean[changed.length];
    List<Expr> results = new ArrayList<>(jump.changes().values());
    for (int k = 0; k < changed.length; k++) {
      Optional<Expr> factor =
          logarithmic[changed[k]]
              ? PerHead.of(results.get(k), system.variables().get(changed[k]))
              : Optional.empty();
      factors[k] = factor.isPresent();
      positive[changed[k]] &= factor.filter(value -> value != Expr.ZERO).isPresent();
      results.set(k, factor.orElse(results.get(k)));
    }
    return new Change(changed, factors, new Program(inputs, results));
  }
}
