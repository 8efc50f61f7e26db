package org.trophos.flow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.document.Json;
import org.trophos.model.Model;

/**
 * The variables that the user has put on a picture's axes.
 *
 * @param chosen their places in the model; none leaves it to Trophos
 */
public record Axes(List<Integer> chosen) {
  public static final Axes USUAL = new Axes(List.of());

  public static Axes read(Json settings) {
    return settings.has("axes")
        ? new Axes(Arrays.stream(settings.numbers("axes")).mapToObj(place -> (int) place).toList())
        : USUAL;
  }

  /**
   * The variables on a picture's axes; by default the highest trophic levels that the start has. A
   * small model repeats its last.
   */
  public List<Integer> in(Model model, int count) {
    List<String> variables = model.family().variableNames();
    List<String> populations = model.family().populations();
    List<String> order =
        Stream.concat(
                variables.stream().filter(name -> !populations.contains(name)),
                populations.stream())
            .sorted(
                Comparator.comparing(
                    name ->
                        populations.contains(name) && model.initial().getOrDefault(name, 1.0) == 0,
                    Comparator.reverseOrder()))
            .toList();
    int skipped = populations.isEmpty() ? 0 : Math.max(0, order.size() - count);
    List<Integer> usual =
        IntStream.range(0, count)
            .mapToObj(k -> variables.indexOf(order.get(Math.min(skipped + k, order.size() - 1))))
            .toList();
    return chosen.size() == count
            && chosen.stream()
                    .filter(index -> index >= 0 && index < order.size())
                    .distinct()
                    .count()
                == count
        ? chosen
        : usual;
  }

  /** A variable that is on another axis changes places with this one's. */
  public Axes with(int axis, int variable) {
    return new Axes(
        IntStream.range(0, chosen.size())
            .mapToObj(
                k ->
                    k == axis
                        ? variable
                        : chosen.get(k) == variable ? chosen.get(axis) : chosen.get(k))
            .toList());
  }
}
