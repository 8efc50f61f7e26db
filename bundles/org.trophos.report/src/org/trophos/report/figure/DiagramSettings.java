package org.trophos.report.figure;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trophos.model.Model;

/** What the user has chosen for a bifurcation diagram, among a model's settings. */
public record DiagramSettings(Map<String, Double> values) {
  public static final String QUANTITY = "diagram.quantity";
  public static final String PROOF = "diagram.proof";
  public static final String PICTURE = "diagram";

  /** What can be on the vertical axis: the variables, then the period. */
  public static List<String> quantities(Model model) {
    return Stream.concat(model.family().variableNames().stream(), Stream.of("period")).toList();
  }

  /** By default the prey. */
  public int quantity(Model model) {
    int chosen = values.getOrDefault(QUANTITY, -1.0).intValue();
    return chosen >= 0 && chosen < quantities(model).size()
        ? chosen
        : new OrbitSettings(Map.of()).axes(PICTURE, model, 2).getFirst();
  }

  public boolean isLogarithmic() {
    return new OrbitSettings(values).isLogarithmic(PICTURE);
  }

  public boolean hatchesProof() {
    return values.getOrDefault(PROOF, 0.0) > 0;
  }
}
