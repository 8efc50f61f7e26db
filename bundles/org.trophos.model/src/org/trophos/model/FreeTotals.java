package org.trophos.model;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;

/**
 * Makes the levels of conserved totals parameters, where otherwise the start sets them. Such a
 * model has no text, so it is not for proofs, which are made from one.
 */
public final class FreeTotals {
  private static final String NAME = "total";

  private FreeTotals() {}

  /** Each by its name: "total", or if that is taken or there are several, as in "total_N". */
  public static Map<String, Total> named(Model model) {
    List<Total> totals = model.isHybrid() ? List.of() : model.family().structure().totals();
    Map<String, Total> named = new LinkedHashMap<>();
    for (Total total : totals) {
      String name =
          totals.size() > 1 || isTaken(model, NAME) ? NAME + "_" + total.dependent() : NAME;
      while (isTaken(model, name) || named.containsKey(name)) {
        name += "_";
      }
      named.put(total.parameter().orElse(name), total);
    }
    return named;
  }

  /** With all its totals as parameters. */
  public static Model of(Model model) {
    return of(model, named(model).keySet());
  }

  /** With those as parameters that are among some names. */
  public static Model of(Model model, Collection<String> names) {
    Map<String, Total> totals = named(model);
    Model freed = model;
    for (String name : names.stream().filter(totals::containsKey).toList()) {
      Total total = Objects.requireNonNull(totals.get(name));
      if (total.parameter().isEmpty()) {
        totals.put(
            name, new Total(total.sum(), total.dependent(), total.pinned(), Optional.of(name)));
        freed = freed.with(List.of(name), model.bind(model.level(total)).value().value());
      }
    }
    Structure old = model.family().structure();
    return freed == model
        ? model
        : freed.with(
            model
                .family()
                .with(new Structure(old.web(), old.conservation(), List.copyOf(totals.values()))));
  }

  /** Whether any of some names is that of a total. */
  public static boolean isAmong(Model model, Collection<String> names) {
    return !Collections.disjoint(named(model).keySet(), names);
  }

  /** Says what the totals are called, as in "total is N + P + Z". Empty if there are none. */
  public static List<String> meanings(Model model) {
    return named(model).entrySet().stream()
        .map(total -> total.getKey() + " is the conserved " + total.getValue().sum())
        .toList();
  }

  /** Why some totals cannot range as given, along with any parameters, if they cannot. */
  public static Optional<String> objection(Model model, Map<String, Interval> ranges) {
    if (!isAmong(model, ranges.keySet())) {
      return Optional.empty();
    }
    Map<String, Total> totals = named(model);
    Optional<String> lost =
        totals.values().stream()
            .flatMap(
                total ->
                    ranges.keySet().stream()
                        .filter(total.pinned()::contains)
                        .map(name -> total.sum() + " is not conserved once " + name + " varies"))
            .findFirst();
    return lost.or(
        () ->
            totals.entrySet().stream()
                .filter(
                    total -> ranges.getOrDefault(total.getKey(), Interval.NON_NEGATIVE).lower() < 0)
                .filter(total -> isNeverNegative(model, total.getValue()))
                .map(
                    total ->
                        total.getKey()
                            + " is "
                            + total.getValue().sum()
                            + ", which cannot be negative")
                .findFirst());
  }

  /**
   * The changes to the start that bring totals to new values. One variable makes up each difference
   * if it can; else a lone total is scaled as a whole. Nothing if neither will do.
   */
  public static Optional<Map<String, Double>> start(Model model, Map<String, Double> values) {
    Map<String, Double> changes = new LinkedHashMap<>();
    Map<String, Total> totals = named(model);
    for (Map.Entry<String, Total> entry : totals.entrySet()) {
      Total total = entry.getValue();
      double now = model.bind(model.level(total)).value().value();
      double wanted = values.getOrDefault(entry.getKey(), now);
      double rest = model.start().getOrDefault(total.dependent(), 0.0) + wanted - now;
      if (wanted == now) {
        continue;
      }
      if (rest >= 0 || model.vectorField().isSigned(total.dependent())) {
        changes.put(total.dependent(), rest);
      } else if (totals.size() == 1 && wanted / now > 0) {
        model.start().forEach((name, value) -> changes.put(name, value * wanted / now));
        changes.keySet().retainAll(total.sum().symbols());
      } else {
        return Optional.empty();
      }
    }
    changes.replaceAll((name, value) -> Numbers.round(value, 12));
    return Optional.of(changes);
  }

  private static boolean isNeverNegative(Model model, Total total) {
    VectorField field = model.vectorField();
    return field.variables().stream()
        .filter(total.sum()::dependsOn)
        .allMatch(
            name ->
                !field.isSigned(name)
                    && model.bind(total.sum().derivative(name)).value().value() > 0);
  }

  private static boolean isTaken(Model model, String name) {
    return model.parameters().containsKey(name)
        || model.derived().containsKey(name)
        || model.functions().containsKey(name)
        || model.outputs().containsKey(name)
        || model.family().reserves(name);
  }
}
