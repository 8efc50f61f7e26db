package org.trophos.model.hybrid;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.math.expr.Expr;
import org.trophos.model.Event;
import org.trophos.model.Formula;
import org.trophos.model.Model;

/**
 * A hybrid model as smooth equations with further inputs. Each delayed value and each switch is a
 * symbol, so that an integrator can hold the switches still and find where they change.
 *
 * @param varied the parameters that are still symbols
 * @param clocks the switches that time alone throws, each after those that it names
 * @param switches the others, likewise
 * @param outputs with their switches as written
 */
public record HybridSystem(
    List<String> variables,
    List<String> varied,
    List<Expr> rates,
    List<Lagged> lagged,
    List<Switch> clocks,
    List<Switch> switches,
    List<Jump> jumps,
    List<Expr> outputs) {
  /** No model can have this name, as it can have t. */
  public static final String TIME = "@t";

  /** The value that a variable had a lag ago. */
  public record Lagged(String symbol, String variable, Expr lag) {}

  /**
   * The symbol is the sign of the margin, or its whole part.
   *
   * @param landmark whether no formula uses it: it only marks where a step must end, lest a narrow
   *     peak be missed
   */
  public record Switch(String symbol, Expr margin, boolean counts, boolean landmark) {}

  /** An event, in the same symbols. */
  public record Jump(Event.Trigger trigger, List<Expr> triggers, Map<String, Expr> changes) {}

  public static HybridSystem of(Model model, List<String> varied) {
    return new Lowering(model, varied).system(List.of());
  }

  public static HybridSystem withOutputs(Model model) {
    return new Lowering(model, List.of())
        .system(model.outputs().values().stream().map(Formula::expression).toList());
  }

  /** Whether a rate, a switch or an event depends on time. */
  public boolean isForced() {
    return !clocks.isEmpty()
        || jumps.stream().anyMatch(jump -> jump.trigger() != Event.Trigger.WHEN)
        || formulas().anyMatch(formula -> formula.dependsOn(TIME));
  }

  /** The switches that the state throws, and that change a rate or set off an event. */
  public List<Switch> thresholds() {
    return switches.stream().filter(one -> !one.landmark()).toList();
  }

  /** All that decide the course of a solution between the times of its events. */
  public Stream<Expr> formulas() {
    return Stream.of(
            rates.stream(),
            Stream.concat(clocks.stream(), switches.stream())
                .filter(one -> !one.landmark())
                .map(Switch::margin),
            jumps.stream().flatMap(jump -> jump.changes().values().stream()))
        .flatMap(formulas -> formulas);
  }

  /** With each delayed value as it is at rest. */
  public Expr atRest(Expr formula) {
    return formula.substitute(
        lagged.stream()
            .collect(Collectors.toMap(Lagged::symbol, one -> Expr.symbol(one.variable()))));
  }
}
