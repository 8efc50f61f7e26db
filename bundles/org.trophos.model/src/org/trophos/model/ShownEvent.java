package org.trophos.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.trophos.math.expr.Expr;

/**
 * An event as it is typeset.
 *
 * @param word every, at or when
 * @param changes each variable with its new value
 */
public record ShownEvent(String word, List<Expr> triggers, List<Equation> changes) {

  public static List<ShownEvent> of(Model model) {
    Map<String, Formula> parts = Equation.parts(model);
    return model.timing().events().stream()
        .map(
            event ->
                new ShownEvent(
                    event.trigger().key(),
                    event.triggers().stream().map(time -> Equation.shown(time, parts)).toList(),
                    event.changes().entrySet().stream()
                        .map(
                            change ->
                                Equation.named(
                                    change.getKey(), List.of(), change.getValue(), parts))
                        .toList()))
        .toList();
  }

  @Override
  public String toString() {
    return triggers.stream().map(Expr::toString).collect(Collectors.joining(", ", word + " ", ": "))
        + changes.stream()
            .map(change -> change.name() + " → " + change.formula())
            .collect(Collectors.joining(", "));
  }
}
