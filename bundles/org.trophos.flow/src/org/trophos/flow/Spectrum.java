package org.trophos.flow;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Eigenvalues;
import org.trophos.math.linear.Vectors;

/**
 * The eigenvalues at an equilibrium, from the compiled equations.
 *
 * @param inner those within its face
 * @param invasion for each absent variable, the rate of growth of its population; NaN if it has
 *     none
 */
public record Spectrum(List<Eigenvalue> inner, Map<String, Double> invasion) {
  public static Spectrum of(Flows flows, double[] state) {
    Set<String> absent = flows.absentFrom(state);
    return flows
        .spectrum(state, absent)
        .orElseGet(
            () -> {
              Flow flow = flows.full(absent);
              return of(flow, flow.coordinates(state));
            });
  }

  public static Spectrum of(Flow flow, double[] point) {
    int dimension = flow.dimension();
    double[] linear = flow.linearise(point);
    double[] square = Vectors.square(linear, dimension, dimension, flow.columns());
    Map<String, Double> invasion = new LinkedHashMap<>();
    for (String name : flow.invaders()) {
      double rate = linear[dimension * (1 + flow.columns()) + invasion.size()];
      invasion.put(
          name, Math.abs(rate) == Transversal.UNBOUNDED ? rate * Double.POSITIVE_INFINITY : rate);
    }
    return new Spectrum(Eigenvalues.of(square, dimension), invasion);
  }

  /** Whether it attracts nearby orbits that lack the given populations. */
  public boolean attractsWithin(Set<String> absent) {
    return inner.stream().allMatch(e -> e.re() < 0)
        && invasion.entrySet().stream()
            .allMatch(rate -> rate.getValue() < 0 || absent.contains(rate.getKey()));
  }

  /** The greatest real part, as a share of the greatest eigenvalue. */
  public double margin() {
    double[] rates =
        DoubleStream.concat(
                inner.stream().mapToDouble(Eigenvalue::re),
                invasion.values().stream().mapToDouble(rate -> rate))
            .toArray();
    double size =
        DoubleStream.concat(
                inner.stream().mapToDouble(Eigenvalue::modulus),
                Arrays.stream(rates).map(Math::abs))
            .max()
            .orElse(0);
    return Arrays.stream(rates).max().orElse(0) / Math.max(size, Double.MIN_NORMAL);
  }
}
