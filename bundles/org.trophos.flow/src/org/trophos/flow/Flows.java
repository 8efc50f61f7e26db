package org.trophos.flow;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trophos.equilibria.Equilibrium;
import org.trophos.math.Lazy;
import org.trophos.math.interval.Interval;
import org.trophos.math.limit.Limit;
import org.trophos.math.limit.Signs;
import org.trophos.model.FoodWeb;
import org.trophos.model.Model;
import org.trophos.model.VectorField;

/** The flows on the faces of one model, each compiled when it is first needed. For one thread. */
public final class Flows {
  private final VectorField field;
  private final List<String> varied;
  private final Rates rates;
  private final Lazy<FaceSpectra> spectra;
  private final Lazy<Optional<DissipativeFaces>> volterra;
  private final Map<Flow.Chart, Flow> flows = new HashMap<>();
  private final Map<Set<String>, NormalForm> forms = new HashMap<>();

  /** The populations that stay at zero once there. */
  private final List<List<String>> closed;

  /** Those that do so only if others, which give birth to them, are absent too. */
  private final List<List<String>> borne;

  private final VectorField usual;
  private final Map<Map.Entry<List<String>, Set<String>>, Boolean> absences = new HashMap<>();
  private final Set<String> positive;
  private double[] values;
  private double[] typical;

  public Flows(Model model, List<String> varied) {
    this.varied = varied;
    field = model.varying(varied).vectorField(expression -> model.bind(expression, varied));
    values = varied.stream().mapToDouble(model::parameter).toArray();
    // The present values may be special ones, such as no immigration.

    usual =
        field.with(
            varied,
            Arrays.stream(values).map(value -> value == 0 ? 0.37 : 1.037 * value).toArray());
    FoodWeb web = field.web();
    closed = web.populations().stream().filter(stages -> staysAbsent(stages, Set.of())).toList();
    Set<String> sources = new HashSet<>(web.followers());
    closed.forEach(sources::addAll);
    borne =
        web.populations().stream()
            .filter(
                stages ->
                    !closed.contains(stages)
                        && web.followers().containsAll(stages)
                        && staysAbsent(stages, sources))
            .toList();
    positive = Set.copyOf(mortal().flatMap(List::stream).toList());
    typical = typical(model, List.of());
    rates = new Rates(field);
    volterra = new Lazy<>(() -> DissipativeFaces.of(rates, varied, positive));
    spectra = new Lazy<>(() -> new FaceSpectra(rates, varied, positive));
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
                      Math.abs(model.start().getOrDefault(name, 0.0)))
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
    Set<String> absent = new TreeSet<>();
    Set<String> zeros =
        field.variables().stream()
            .filter(name -> state[field.variables().indexOf(name)] == 0)
            .collect(Collectors.toSet());
    closed.stream().filter(zeros::containsAll).forEach(absent::addAll);
    borne.stream()
        .filter(stages -> zeros.containsAll(stages) && staysAbsent(stages, zeros))
        .forEach(absent::addAll);
    return absent;
  }

  private boolean staysAbsent(List<String> stages, Set<String> others) {
    List<String> zeros =
        Stream.concat(stages.stream(), others.stream().sorted()).distinct().toList();
    return absences.computeIfAbsent(
        Map.entry(stages, others),
        key ->
            stages.stream()
                .allMatch(
                    name ->
                        Limit.of(usual.rate(name), zeros, Signs.NUMERICAL)
                            .isZero(Signs.NUMERICAL)));
  }

  private Stream<List<String>> mortal() {
    return Stream.concat(closed.stream(), borne.stream());
  }

  /** Whether a variable belongs to a population that has no supply from outside. */
  public boolean canDieOut(String variable) {
    return positive.contains(variable);
  }

  /** On the level of the conserved totals, if there are any. */
  public Flow full(Set<String> absent) {
    return flow(new Flow.Chart(absent, positive, field.closed() && !field.laws().isEmpty()));
  }

  /** On the conservation plane too. */
  public Flow reduced(Set<String> absent) {
    return flow(new Flow.Chart(absent, positive, !field.laws().isEmpty()));
  }

  /**
   * The flow in which to follow one solution from a state. While a stage is empty, its population
   * has no logarithms. Unless it is reduced it keeps every variable, because one that is found by
   * subtraction loses its digits when it is small.
   */
  Flow through(double[] state, boolean reduced) {
    Set<String> absent = absentFrom(state);
    Set<String> logarithmic = new HashSet<>(positive);
    mortal()
        .filter(stages -> !absent.containsAll(stages))
        .filter(
            stages -> stages.stream().anyMatch(name -> state[field.variables().indexOf(name)] == 0))
        .forEach(stages -> stages.forEach(logarithmic::remove));
    return flow(new Flow.Chart(absent, logarithmic, reduced && !field.laws().isEmpty()));
  }

  /** Whether all orbits within a face are known to tend to one equilibrium. */
  public boolean settles(Set<String> absent) {
    return volterra.get().filter(function -> function.settles(absent, values)).isPresent();
  }

  /** Nothing where the face's own flow must give it. */
  Optional<Spectrum> spectrum(double[] state, Set<String> absent) {
    return FaceSpectra.suits(field) ? spectra.get().at(state, absent, values) : Optional.empty();
  }

  public Optional<NormalForm.Hopf> hopf(double[] state, double[] parameterValues) {
    Set<String> absent = absentFrom(state);
    // One form serves all the faces of a large model.
    boolean shared = FaceSpectra.suits(field) && form(Set.of()).isRegularAt(state, parameterValues);
    return form(shared ? Set.of() : absent).at(state, parameterValues, absent);
  }

  private NormalForm form(Set<String> face) {
    return forms.computeIfAbsent(face, absent -> new NormalForm(field, absent, varied));
  }

  private Flow flow(Flow.Chart chart) {
    return flows
        .computeIfAbsent(chart, absent -> new Flow(rates, varied, chart, typical))
        .at(values)
        .scaled(typical);
  }
}
