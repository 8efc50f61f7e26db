package org.trophos.math.limit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.trophos.math.Estimate;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;

/**
 * {@link Boundary#plainValue} for many formulas at many states, with each shared part done once.
 */
public final class PlainValues {
  private final List<Step> steps = new ArrayList<>();
  private final int[] outputs;

  private record Step(Expr node, int left, int right) {}

  public PlainValues(List<Expr> formulas) {
    Map<Expr, Integer> places = new HashMap<>();
    outputs = formulas.stream().mapToInt(formula -> formula.fold(this::append, places)).toArray();
  }

  private Integer append(Expr node, Function<Expr, Integer> place) {
    steps.add(
        node.op().arity() == 0
            ? new Step(node, 0, 0)
            : new Step(node, place.apply(node.left()), place.apply(node.right())));
    return steps.size() - 1;
  }

  /** In the order of the formulas. One is not resolved if a part of it has no value there. */
  public List<Estimate> at(Map<String, Estimate> state) {
    Estimate[] values = new Estimate[steps.size()];
    boolean[] lacking = new boolean[values.length];
    for (int i = 0; i < values.length; i++) {
      Step step = steps.get(i);
      Op op = step.node.op();
      values[i] =
          switch (op) {
            case CONSTANT -> step.node.value();
            case SYMBOL -> state.getOrDefault(step.node.name(), Estimate.UNDEFINED);
            default -> values[step.left].apply(op, values[step.right]);
          };
      lacking[i] =
          !Boundary.isPlain(op, values[i])
              || op.arity() > 0 && (lacking[step.left] || lacking[step.right]);
    }
    return Arrays.stream(outputs)
        .mapToObj(i -> lacking[i] ? Estimate.UNRESOLVED : values[i])
        .toList();
  }
}
