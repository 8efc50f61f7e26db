package org.trophos.webs.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.checker.web.Auxiliary;
import org.trophos.checker.web.Formulas;
import org.trophos.checker.web.Lyapunov;
import org.trophos.checker.web.Move;
import org.trophos.checker.web.Region;
import org.trophos.math.expr.Expr;

/**
 * Volterra's terms for the populations at an equilibrium, and a polynomial in the distance to it.
 */
final class LyapunovTemplate implements Template {
  private static final int NEIGHBOURS = 300;
  private static final double OR_ZERO = 1e4;

  /** Nearer than this share of a variable's value, V′ is lost in round-off. */
  private static final double NEAREST = 1e-5;

  private final Region region;
  private final Map<String, Double> guess;
  private final Map<String, Expr> state;
  private final List<String> populations;
  private final List<String> logs;
  private final List<String> absent;
  private final double[] point;
  private final Formulas moving;

  /** Throws a {@link Refusal} unless there is an equilibrium near the guess. */
  LyapunovTemplate(Region region, Map<String, Double> guess) {
    this.region = region;
    this.guess = guess;
    state = Lyapunov.equilibrium(guess, region);
    absent = region.free().stream().filter(name -> guess.get(name) == 0).toList();
    populations =
        region.free().stream()
            .filter(name -> !absent.contains(name) && region.web().staysAbsent(List.of(name)))
            .toList();
    logs =
        Stream.concat(
                populations.stream(), region.free().stream().filter(region.floored()::contains))
            .distinct()
            .toList();
    point = Guide.point(region, guess);
    moving = new Formulas(region, centre());
  }

  @Override
  public List<Region> regions() {
    return List.of(region);
  }

  @Override
  public int[] degrees() {
    return new int[] {1, 2, 3, 4, 5, 6, 8};
  }

  @Override
  public List<Expr> logRates() {
    return logs.stream()
        .map(name -> Expr.symbol(name).minus(state.get(name)).times(region.web().perHead(name)))
        .toList();
  }

  @Override
  public List<Map<String, Integer>> monomials(int degree) {
    return Stream.concat(
            Template.monomials(absent, 1, 1).stream(),
            Template.monomials(region.free(), 2, degree).stream())
        .toList();
  }

  @Override
  public List<Expr> centre() {
    return region.free().stream().map(state::get).toList();
  }

  @Override
  public double[] signs() {
    return DoubleStream.concat(
            logs.stream().mapToDouble(name -> populations.contains(name) ? 1 : OR_ZERO),
            absent.stream().mapToDouble(name -> 1))
        .toArray();
  }

  @Override
  public List<double[]> landmarks(Sampler sampler) {
    return IntStream.range(0, NEIGHBOURS)
        .mapToObj(
            k -> {
              double[] near = sampler.near(point, Math.pow(10, -1 - k % 3));
              System.arraycopy(
                  point,
                  region.free().size(),
                  near,
                  region.free().size(),
                  point.length - region.free().size());
              return near;
            })
        .toList();
  }

  /** Off the middle of the parameters, the equilibrium is known less well. */
  @Override
  public boolean counts(double[] other) {
    double[] rest = moving.at(other);
    double shift = 0;
    double distance = 0;
    for (int k = 0; k < rest.length; k++) {
      double size = point[k] > 0 ? point[k] : region.side(region.free().get(k)).upper();
      shift = Math.max(shift, Math.abs(rest[k] - point[k]) / size);
      distance = Math.max(distance, Math.abs(other[k] - rest[k]) / size);
    }
    return distance > NEAREST + shift / 4;
  }

  @Override
  public Move move(double[] coefficients, List<Auxiliary.Term> terms) {
    Map<String, Double> volterra = new LinkedHashMap<>();
    IntStream.range(0, logs.size())
        .filter(k -> coefficients[k] != 0)
        .forEach(k -> volterra.put(logs.get(k), coefficients[k]));
    return new Lyapunov(guess, volterra, terms);
  }
}
