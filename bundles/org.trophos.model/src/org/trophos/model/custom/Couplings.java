package org.trophos.model.custom;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.Lazy;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;
import org.trophos.math.interval.Interval;
import org.trophos.math.linear.Digraph;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Eigenvalues;
import org.trophos.math.linear.Vectors;
import org.trophos.model.VectorField;

/** How the variables act on each other, from the signs of the Jacobian at states of every size. */
final class Couplings {
  private static final int LARGEST_RATE = 5000;
  private static final int DECADES = 12;
  private static final int SCATTERED_PROBES = 60;
  private static final double RARE = 1e-120;

  private final List<String> variables;
  private final int size;
  private final Lazy<Program> slopes;
  private final Lazy<List<double[]>> jacobians;

  Couplings(VectorField field) {
    variables = field.variables();
    size = variables.size();
    boolean large = field.rates().stream().anyMatch(rate -> rate.size() > LARGEST_RATE);
    slopes =
        new Lazy<>(
            () ->
                new Program(
                    variables,
                    field.rates().stream()
                        .flatMap(
                            rate ->
                                variables.stream()
                                    .map(by -> large ? Expr.ZERO : rate.derivative(by)))
                        .toList()));
    jacobians = new Lazy<>(() -> jacobians(List.of()));
  }

  /**
   * Whether one population gains from another, which loses by it, more often than the reverse. The
   * loss may be to a follower of the eater, such as those that have stopped breeding.
   */
  boolean eats(List<String> eater, List<String> food, Set<String> followers) {
    return meals(eater, food, followers) > meals(food, eater, followers);
  }

  /**
   * Whether one group adds to another even where that is absent, as the infected bear the
   * susceptible.
   */
  boolean givesBirth(List<String> parents, List<String> young) {
    return jacobians(young).stream()
        .anyMatch(
            jacobian ->
                parents.stream()
                    .anyMatch(
                        from ->
                            young.stream()
                                .anyMatch(to -> entry(jacobian, to, from) > Math.sqrt(RARE))));
  }

  /** Whether no variable of a group lowers another while they are rare. */
  boolean areStages(List<String> group) {
    return jacobians(group).stream()
        .allMatch(
            jacobian ->
                group.stream()
                    .allMatch(
                        to ->
                            group.stream()
                                .noneMatch(
                                    from -> !from.equals(to) && entry(jacobian, to, from) < 0)));
  }

  /**
   * Whether a group can multiply: when it is rare, in some state of the rest; or, as under an Allee
   * effect, at some density while all else is absent.
   */
  boolean reproduces(List<String> group) {
    Stream<double[]> states =
        group.size() > 1
            ? jacobians(group).stream()
            : Stream.concat(
                jacobians(group).stream(),
                jacobians(variables.stream().filter(name -> !group.contains(name)).toList())
                    .stream());
    return states.anyMatch(
        jacobian -> {
          double[] block =
              group.stream()
                  .flatMapToDouble(
                      to -> group.stream().mapToDouble(from -> entry(jacobian, to, from)))
                  .toArray();
          double growth =
              Eigenvalues.of(block, group.size()).stream()
                  .mapToDouble(Eigenvalue::re)
                  .max()
                  .orElse(0);
          return growth > 1e-9 * Vectors.norm(block);
        });
  }

  /** The sets of several variables in which each feeds every other, if through a chain. */
  List<List<String>> lifeCycles(List<String> candidates) {
    int count = candidates.size();
    List<double[]> samples = count > 1 ? jacobians(candidates) : List.of();
    boolean[] feeds = new boolean[count * count];
    for (int k = 0; k < feeds.length; k++) {
      String from = candidates.get(k / count);
      String to = candidates.get(k % count);
      feeds[k] = samples.stream().anyMatch(jacobian -> entry(jacobian, to, from) > 0);
    }
    return Digraph.of(count, (from, to) -> feeds[from * count + to]).cycles().stream()
        .map(members -> members.stream().map(candidates::get).toList())
        .filter(this::areStages)
        .toList();
  }

  private long meals(List<String> eater, List<String> food, Set<String> followers) {
    if (followers.containsAll(eater) && givesBirth(food, eater)) {
      return 0;
    }
    return jacobians.get().stream()
        .filter(jacobian -> acts(jacobian, food, eater, 1))
        .filter(
            jacobian ->
                acts(jacobian, eater, food, -1)
                    || followers.stream()
                        .map(List::of)
                        .anyMatch(
                            mouth ->
                                acts(jacobian, eater, mouth, 1) && acts(jacobian, mouth, food, -1)))
        .count();
  }

  private boolean acts(double[] jacobian, List<String> cause, List<String> effect, int sign) {
    return cause.stream()
        .anyMatch(from -> effect.stream().anyMatch(to -> sign * entry(jacobian, to, from) > 0));
  }

  private double entry(double[] jacobian, String to, String from) {
    return jacobian[variables.indexOf(to) * size + variables.indexOf(from)];
  }

  /** Where all variables are alike, and where their units are far apart. */
  private List<double[]> jacobians(List<String> rare) {
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.rangeClosed(-DECADES, DECADES + SCATTERED_PROBES)
        .mapToObj(
            k ->
                variables.stream()
                    .map(
                        name -> {
                          double decade = k <= DECADES ? k : random.nextDouble(-DECADES, DECADES);
                          return Interval.point(
                              rare.contains(name) ? RARE : 0.7 * Math.pow(10, decade));
                        })
                    .toArray(Interval[]::new))
        .map(slopes.get()::enclose)
        // Round-off must not pass for a sign.
        .map(
            entries ->
                Arrays.stream(entries)
                    .mapToDouble(e -> e.sign().isStrict() ? e.middle() : 0)
                    .toArray())
        .toList();
  }
}
