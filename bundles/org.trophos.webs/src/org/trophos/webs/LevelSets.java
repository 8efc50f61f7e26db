package org.trophos.webs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.checker.web.Stage;
import org.trophos.document.Symbols;
import org.trophos.document.figure.Contours;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;
import org.trophos.math.interval.Interval;

/** The level sets of a Lyapunov function, in planes through its equilibrium. */
final class LevelSets {
  private static final int LEVELS = 7;

  /** Without bounds, an axis reaches this multiple of its variable's value at the equilibrium. */
  private static final double REACH = 3;

  private final Program function;
  private final List<String> variables;

  /** The equilibrium twice: for the variables, and for their starred values. */
  private final double[] rest;

  private final Stage stage;

  private LevelSets(Expr function, Stage stage) {
    this.stage = stage;
    variables = stage.web().variables();
    Map<String, Interval> sink = stage.sink().orElseThrow();
    this.function =
        new Program(
            Stream.concat(variables.stream(), variables.stream().map(name -> name + Symbols.STAR))
                .toList(),
            List.of(function));
    rest =
        IntStream.range(0, 2 * variables.size())
            .mapToDouble(k -> sink.get(variables.get(k % variables.size())).middle())
            .toArray();
  }

  static List<Figure> of(Expr function, Stage stage) {
    LevelSets sets = new LevelSets(function, stage);
    List<String> shown = sets.variables.stream().filter(function::dependsOn).toList();
    return Planes.of(shown).stream()
        .map(plane -> sets.figure(plane.getFirst(), plane.getLast()))
        .toList();
  }

  private Figure figure(String across, String up) {
    int i = variables.indexOf(across);
    int j = variables.indexOf(up);
    Figure.Axis x = axis(i);
    Figure.Axis y = axis(j);
    DoubleBinaryOperator height =
        (a, b) -> {
          double[] state = rest.clone();
          state[i] = Math.max(a, 1e-9 * x.upper());
          state[j] = Math.max(b, 1e-9 * y.upper());
          return function.evaluate(state)[0];
        };
    List<Layer> layers = new ArrayList<>();
    for (int k = 1; k <= LEVELS; k++) {
      double share = Math.pow((double) k / (LEVELS + 1), 1.5);
      double level =
          Math.min(
              height.applyAsDouble(rest[i] + share * (x.upper() - rest[i]), rest[j]),
              height.applyAsDouble(rest[i], rest[j] + share * (y.upper() - rest[j])));
      List<double[]> curve = Contours.of((a, b) -> height.applyAsDouble(a, b) - level, x, y);
      layers.add(
          new Layer.Trace(
              k == 1 ? "level sets of V" : "",
              Layer.Ink.MAIN,
              Layer.Stroke.THIN,
              curve.getFirst(),
              curve.getLast()));
    }
    layers.add(new Layer.Mark("equilibrium", Layer.Ink.STRONG, true, rest[i], rest[j]));
    return new Figure(x, y, layers);
  }

  private Figure.Axis axis(int variable) {
    String name = variables.get(variable);
    double usual =
        rest[variable] > 0 ? REACH * rest[variable] : Arrays.stream(rest).max().orElse(1);
    return new Figure.Axis(
        name,
        0,
        Math.min(
            usual,
            stage.absorbing().map(region -> 1.05 * region.side(name).upper()).orElse(usual)));
  }
}
