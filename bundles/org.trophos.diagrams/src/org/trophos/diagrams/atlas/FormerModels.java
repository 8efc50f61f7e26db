package org.trophos.diagrams.atlas;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.Formula;
import org.trophos.model.Model;
import org.trophos.model.Timing;

/**
 * A model as Trophos 0.1 may have read it. That release had no outputs: it made functions of an
 * XPPAUT file's {@code aux} quantities, and left out those that it could not read or name.
 */
final class FormerModels {
  private FormerModels() {}

  /** One for each place that the outputs may have had among the functions. */
  static List<Model> of(Model model) {
    if (model.outputs().isEmpty()) {
      return List.of(model);
    }
    List<Map.Entry<String, Formula>> read =
        model.outputs().entrySet().stream()
            .filter(output -> wasRead(model, output.getKey(), output.getValue().expression()))
            .toList();
    // A name with an underscore may have been made from one that was taken, or had a dot.
    List<Map.Entry<String, Formula>> plain =
        read.stream().filter(output -> !output.getKey().contains("_")).toList();
    List<Map.Entry<String, Formula>> unnumbered =
        read.stream().filter(output -> !output.getKey().matches(".*_\\d+")).toList();
    return Stream.of(read, unnumbered, plain)
        .distinct()
        .flatMap(
            outputs ->
                IntStream.rangeClosed(0, model.functions().size())
                    .mapToObj(place -> with(model, outputs, place)))
        .toList();
  }

  private static boolean wasRead(Model model, String name, Expr formula) {
    return !model.parameters().containsKey(name)
        && !model.functions().containsKey(name)
        && !formula.has(op -> op.isSwitch() || op == Op.DELAY)
        && !formula.dependsOn(Timing.TIME);
  }

  private static Model with(Model model, List<Map.Entry<String, Formula>> outputs, int place) {
    List<Map.Entry<String, Formula>> entries = new ArrayList<>(model.functions().entrySet());
    entries.addAll(place, outputs);
    Map<String, Formula> functions = new LinkedHashMap<>();
    entries.forEach(entry -> functions.put(entry.getKey(), entry.getValue()));
    Map<String, Double> parameters = new LinkedHashMap<>(model.parameters());
    parameters
        .keySet()
        .removeIf(
            name ->
                Stream.concat(functions.values().stream(), model.equations().values().stream())
                    .noneMatch(formula -> formula.expression().dependsOn(name)));
    return new Model(
        model.title(),
        model.family(),
        parameters,
        model.derived(),
        functions,
        model.equations(),
        model.initial(),
        model.ranges(),
        model.timing(),
        Map.of());
  }
}
