package org.trophos.dynamics.flow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.trophos.math.interval.Interval;
import org.trophos.model.Model;
import org.trophos.model.VectorField;
import org.trophos.model.custom.FoodWeb;
import org.trophos.theorems.equilibria.Equilibrium;

/** The flows on the faces of one model, each compiled when it is first needed. For one thread. */
public final class Flows {
  private final VectorField field;
  private final List<String> varied;
  private final Map<Set<String>, Flow> full = new HashMap<>();
  private final Map<Set<String>, Flow> reduced = new HashMap<>();
  private final Map<Set<String>, NormalForm> forms = new HashMap<>();
  private final List<String> invariant;
  private double[] values;
  private double[] typical;

  public Flows(Model model, List<String> varied) {
    this.varied = varied;
    field = model.vectorField(expression -> model.bind(expression, varied));
    invariant =
        field.populations().stream()
            .filter(name -> FoodWeb.vanishes(field.rate(name), name))
            .toList();
    values = varied.stream().mapToDouble(model::parameter).toArray();
    typical = typical(model, List.of());
  }

  /**
   * The size of each variable: the largest at any equilibrium, or failing that from the model's
   * range or start.
   */
  public static double[] typical(Model model, List<Equilibrium> equilibria) {
    return model.family().variableNames().stream()
        .mapToDouble(
            name -> {
              Interval range = model.ranges().getOrDefault(name, Interval.NON_NEGATIVE);
              return DoubleStream.of(
                      equilibria.stream()
                          .mapToDouble(e -> Math.abs(e.at(name).value()))
                          .max()
                          .orElse(0),
                      (range.upper() - range.lower()) / 4,
                      Math.abs(model.initial().getOrDefault(name, 0.0)))
                  .filter(size -> size > 0 && Double.isFinite(size))
                  .findFirst()
                  .orElse(1);
            })
        .toArray();
  }

  public VectorField field() {
    return field;
  }

  public double[] typical() {
    return typical;
  }

  /** Applies to the flows that are asked for from now on. */
  public Flows at(double[] parameterValues, double[] sizes) {
    values = parameterValues;
    typical = sizes;
    return this;
  }

  /** The populations that are zero in a state, and stay so. */
  public Set<String> absentFrom(double[] state) {
    Set<String> absent = new TreeSet<>(invariant);
    absent.removeIf(name -> state[field.variables().indexOf(name)] != 0);
    return absent;
  }

  public Flow full(Set<String> absent) {
    return flow(full, absent);
  }

  /** On the conservation plane, if there is one. */
  public Flow reduced(Set<String> absent) {
    return flow(field.conservation().isEmpty() ? full : reduced, absent);
  }

  public Optional<NormalForm.Hopf> hopf(double[] state, double[] parameterValues) {
    return forms
        .computeIfAbsent(absentFrom(state), absent -> new NormalForm(field, absent, varied))
        .at(state, parameterValues);
  }

  private Flow flow(Map<Set<String>, Flow> known, Set<String> absent) {
    return known
        .computeIfAbsent(absent, face -> new Flow(field, varied, face, known == reduced, typical))
        .at(values)
        .scaled(typical);
  }
}
