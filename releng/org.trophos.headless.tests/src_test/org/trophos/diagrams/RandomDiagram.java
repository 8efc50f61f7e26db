package org.trophos.diagrams;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Box;
import org.trophos.dynamics.Dynamics;
import org.trophos.dynamics.RandomWeb;
import org.trophos.dynamics.Systems;
import org.trophos.equilibria.LocalStability;
import org.trophos.equilibria.Stability;
import org.trophos.math.Cancellation;
import org.trophos.math.Numbers;
import org.trophos.math.linear.Vectors;
import org.trophos.model.Model;
import org.trophos.portrait.RandomPlane;

/**
 * A seeded model with a range: a plane, a web, a fast prey with a slow predator, or a food chain.
 */
record RandomDiagram(long seed, Model model, String name, double lower, double upper) {

  static RandomDiagram of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleBinaryOperator between =
        (low, high) -> Numbers.round(low * Math.pow(high / low, random.nextDouble()), 3);
    Model model =
        switch ((int) (seed % 10)) {
          case 0, 1, 2, 3, 4 -> new RandomPlane(2 * seed).model();
          case 5, 6 -> new RandomWeb(seed).plain();
          case 7 ->
              Systems.custom(
                  "K=3 d=0.4 e=" + between.applyAsDouble(0.003, 0.1),
                  "",
                  "x=x*(1-x/K)-y*Q"
                      .replace("Q", random.nextBoolean() ? "x/(0.5+x)" : "x^2/(0.04+x^2)"),
                  "y=e*y*(x/(0.5+x)-d)");
          case 8 ->
              Systems.custom(
                  "K=1 d="
                      + between.applyAsDouble(0.2, 0.45)
                      + " b="
                      + between.applyAsDouble(2, 4)
                      + " m="
                      + between.applyAsDouble(0.01, 0.025),
                  "",
                  "x=x*(1-x/K)-5*x*y/(1+b*x)",
                  "y=y*(5*x/(1+b*x)-d)-0.1*y*z/(1+2*y)",
                  "z=z*(0.1*y/(1+2*y)-m)");
          default ->
              Systems.custom(
                  "K=" + between.applyAsDouble(0.1, 2) + " d=1 m=" + between.applyAsDouble(2, 6),
                  "",
                  "s=1-s-x*3.2*s/(0.2+s)/(0.3+K*s)",
                  "x=x*(3.2*s/(0.2+s)-1)-m*x*y/(0.25+x)",
                  "y=y*(m*x/(0.25+x)-d)");
        };
    List<String> names = Stream.of("K", "d").filter(model.parameters()::containsKey).toList();
    String name =
        names.isEmpty()
            ? model.parameters().keySet().iterator().next()
            : names.get(random.nextInt(names.size()));
    double value = model.parameter(name);
    return new RandomDiagram(
        seed,
        model,
        name,
        Numbers.round(value * between.applyAsDouble(0.2, 0.7), 3),
        Numbers.round(value * between.applyAsDouble(1.3, 3), 3));
  }

  Diagram draw() {
    return Diagram.ofBranches(
        model, Box.EMPTY.with(name, lower, upper), partial -> {}, Cancellation.NEVER);
  }

  /** Where the diagram and the analysis of the model at one value differ. */
  List<String> disagreements(Diagram diagram, double value) {
    Analysis analysis = Systems.analyse(model.with(List.of(name), value));
    List<Crossing> drawn =
        diagram.branches().stream().flatMap(branch -> crossings(branch, value)).toList();
    List<Crossing> found =
        Stream.concat(
                LocalStability.all(analysis).stream()
                    .filter(
                        local ->
                            local.stability() == Stability.STABLE
                                || local.stability() == Stability.UNSTABLE)
                    .map(
                        local ->
                            new Crossing(
                                Kind.EQUILIBRIUM,
                                local.stability() == Stability.STABLE,
                                local.equilibrium().values(),
                                local.equilibrium().values())),
                Dynamics.of(analysis).cycles().stream()
                    .map(
                        cycle ->
                            new Crossing(
                                Kind.CYCLE,
                                cycle.isStable(),
                                Vectors.join(cycle.max(), cycle.period()),
                                Vectors.join(cycle.max(), cycle.period()))))
            .toList();
    // In space neither search is exhaustive: the diagram reaches unstable cycles, and an orbit
    // stable ones.
    boolean planar = Dynamics.of(analysis).search().exhaustive();
    return Stream.concat(
            found.stream()
                .filter(
                    one ->
                        (planar || one.stable() || one.kind() == Kind.EQUILIBRIUM)
                            && drawn.stream().noneMatch(other -> other.holds(one)))
                .map(one -> "not drawn: " + one),
            drawn.stream()
                .filter(
                    one ->
                        (planar && one.kind() == Kind.CYCLE
                                || one.kind() == Kind.EQUILIBRIUM && one.stable())
                            && found.stream().noneMatch(one::holds))
                .map(one -> "not found: " + one))
        .map(fault -> name + " = " + value + ", " + fault)
        .toList();
  }

  /**
   * What a branch has at the two ends of the step that holds a value: the maxima, and any period.
   */
  private record Crossing(Kind kind, boolean stable, double[] before, double[] after) {
    boolean holds(Crossing other) {
      return kind == other.kind
          && stable == other.stable
          && IntStream.range(0, before.length)
              .allMatch(
                  i ->
                      !(Math.abs(other.before[i] - (before[i] + after[i]) / 2)
                          > Math.abs(before[i] - after[i])
                              + 0.02 * Math.abs(other.before[i])
                              + 1e-9));
    }

    @Override
    public String toString() {
      return (stable ? "stable " : "unstable ") + kind + Arrays.toString(before);
    }
  }

  private static Stream<Crossing> crossings(Diagram.Branch branch, double value) {
    Function<Diagram.Point, double[]> marks =
        point ->
            branch.kind() == Kind.CYCLE ? Vectors.join(point.max(), point.period()) : point.state();
    List<Diagram.Point> points = branch.points();
    return IntStream.range(1, points.size())
        .filter(
            k -> points.get(k - 1).parameters()[0] < value != points.get(k).parameters()[0] < value)
        .mapToObj(
            k ->
                new Crossing(
                    branch.kind(),
                    branch.stable(),
                    marks.apply(points.get(k - 1)),
                    marks.apply(points.get(k))));
  }

  @Override
  public String toString() {
    return "seed " + seed;
  }
}
