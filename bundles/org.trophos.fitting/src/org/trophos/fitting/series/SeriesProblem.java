package org.trophos.fitting.series;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.trophos.flow.hybrid.HybridFlow;
import org.trophos.math.linear.Vectors;
import org.trophos.model.Bounds;
import org.trophos.model.Model;
import org.trophos.model.Timing;
import org.trophos.model.file.ModelException;
import org.trophos.model.hybrid.HybridSystem;

/**
 * A model and data, with what is to be estimated. A point holds the initial state of each run, and
 * then the parameters.
 */
final class SeriesProblem {
  /** As a share of its usual size: where a variable that can be zero stops moving by factors. */
  private static final double KNEE = 0.01;

  private final Model model;
  private final List<String> estimated;
  private final SeriesData data;
  private final HybridSystem system;
  private final boolean[] logarithmic;
  private final boolean[] signed;
  private final List<Series> runs;
  private final double pace;
  private final Balance balance;
  private final Map<String, Double> sizes;

  SeriesProblem(Model model, List<String> estimated, SeriesData data) throws ModelException {
    this.model = model;
    this.estimated = estimated;
    this.data = data;
    system = HybridSystem.of(model, estimated);
    HybridFlow flow = new HybridFlow(model, system);
    logarithmic = new boolean[flow.size()];
    signed = new boolean[flow.size()];
    for (int i = 0; i < flow.size(); i++) {
      logarithmic[i] = flow.isLogarithmic(i);
      signed[i] = flow.isSigned(i);
    }
    runs = data.runs().stream().map(run -> run.mapped(data.noise()::transform)).toList();
    if (data.count() <= unknowns()) {
      throw new ModelException(
          "%d measurements are too few for %d parameters and initial values; estimate fewer, or give more data"
              .formatted(data.count(), unknowns()));
    }
    pace = Pace.of(runs);
    balance = new Balance(this, measuredSizes());
    sizes = balance.sizes();
  }

  Model model() {
    return model;
  }

  List<String> estimated() {
    return estimated;
  }

  List<String> variables() {
    return system.variables();
  }

  SeriesData data() {
    return data;
  }

  HybridSystem system() {
    return system;
  }

  /** On the scale on which their errors are normal. */
  List<Series> runs() {
    return runs;
  }

  double pace() {
    return pace;
  }

  Balance balance() {
    return balance;
  }

  /** Whether a variable is a population, which is followed by its logarithm. */
  boolean isLogarithmic(int variable) {
    return logarithmic[variable];
  }

  boolean isSigned(int variable) {
    return signed[variable];
  }

  /** The usual size of a variable, an observed output or a parameter. */
  double size(String name) {
    return sizes.get(name);
  }

  /** The size below which a variable need not be known to many digits. */
  double smallest(int variable) {
    int observed = data.observed().indexOf(variables().get(variable));
    double small = (signed[variable] ? 1 : KNEE) * size(variables().get(variable));
    return observed >= 0 && data.noise() == Noise.LOGNORMAL
        ? Math.min(small, data.values(observed).min().orElse(small))
        : small;
  }

  /** The values in the file. */
  Map<String, Double> hints() {
    Map<String, Double> hints = new HashMap<>();
    estimated.forEach(name -> hints.put(name, model.parameter(name)));
    return hints;
  }

  /** In factors. */
  double distanceFromHints(double[] point) {
    return IntStream.range(firstParameter(), length())
        .mapToDouble(j -> Math.pow(Math.log(Math.abs(point[j] / model.parameter(name(j)))), 2))
        .filter(Double::isFinite)
        .sum();
  }

  Map<String, Double> measuredSizes() {
    Map<String, Double> measured = new HashMap<>();
    for (int k = 0; k < data.observed().size(); k++) {
      measured.put(data.observed().get(k), data.values(k).map(Math::abs).average().orElseThrow());
    }
    return measured;
  }

  int firstParameter() {
    return runs.size() * variables().size();
  }

  int length() {
    return firstParameter() + estimated.size();
  }

  /** A population that a run lacks is not estimated. */
  int unknowns() {
    return length() - runs.stream().mapToInt(run -> run.absent().size()).sum();
  }

  /** The initial state of one run, and the parameters. */
  double[] own(double[] point, int run) {
    int n = variables().size();
    return Vectors.join(
        Arrays.copyOfRange(point, run * n, (run + 1) * n),
        Arrays.copyOfRange(point, firstParameter(), point.length));
  }

  /** Where an entry of {@link #own} is in the point. */
  int place(int run, int entry) {
    int n = variables().size();
    return entry < n ? run * n + entry : firstParameter() + entry - n;
  }

  /** As in r, x₀, or x₀ of B. */
  String name(int place) {
    if (place >= firstParameter()) {
      return estimated.get(place - firstParameter());
    }
    int n = variables().size();
    return variables().get(place % n)
        + "₀"
        + (runs.size() == 1 ? "" : "[" + runs.get(place / n).group() + "]");
  }

  /** Parameters keep the signs that they have in the file, apart from the free ones. */
  Scale[] scales(Set<String> free) {
    Scale[] scales = new Scale[length()];
    int n = variables().size();
    for (int i = 0; i < n; i++) {
      scales[i] =
          logarithmic[i]
              ? Scale.POSITIVE
              : new Scale(
                  smallest(i), signed[i] ? Double.NEGATIVE_INFINITY : 0, Double.POSITIVE_INFINITY);
    }
    for (int place = n; place < scales.length; place++) {
      if (place < firstParameter()) {
        scales[place] = scales[place % n];
      } else {
        Bounds bounds = model.declaration(name(place)).bounds();
        double knee = free.contains(name(place)) ? size(name(place)) / 3 : 0;
        scales[place] = new Scale(knee, bounds.lower(), bounds.upper());
      }
    }
    return scales;
  }

  /** Whether a parameter is the factor of a term, and nothing says which sign that has. */
  boolean mayChangeSign(String name) {
    Bounds bounds = model.declaration(name).bounds();
    return bounds.lower() < 0
        && bounds.upper() > 0
        && system.rates().stream().anyMatch(rate -> rate.dependsOn(name))
        && system.rates().stream().allMatch(rate -> rate.isAffineIn(name))
        && system.lagged().stream().noneMatch(lagged -> lagged.lag().dependsOn(name));
  }

  /** This model or a copy, with the parameters of a point and the start of one run. */
  Model modelAt(Model like, double[] point, int run) {
    Model own = like.with(estimated, Arrays.copyOfRange(point, firstParameter(), point.length));
    Map<String, Double> initial = new LinkedHashMap<>();
    variables().forEach(name -> initial.put(name, point[place(run, initial.size())]));
    Timing timing = own.timing();
    return new Model(
        own.title(),
        own.family(),
        own.parameters(),
        own.derived(),
        own.functions(),
        own.equations(),
        initial,
        own.ranges(),
        new Timing(
            timing.clock(),
            runs.get(run).start(),
            timing.period(),
            timing.events(),
            timing.departures()),
        own.outputs());
  }
}
