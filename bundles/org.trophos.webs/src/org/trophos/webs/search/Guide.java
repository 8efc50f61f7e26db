package org.trophos.webs.search;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trophos.checker.web.Region;
import org.trophos.checker.web.Web;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.LocalStability;
import org.trophos.equilibria.Stability;
import org.trophos.model.VectorField;

/**
 * What floating point finds at the middle of the parameters, to tell a search what to try.
 *
 * @param sinks the stable ones among the equilibria
 */
public record Guide(List<Map<String, Double>> equilibria, List<Map<String, Double>> sinks) {
  public static Guide of(List<LocalStability> found) {
    return new Guide(
        found.stream().map(Guide::state).toList(),
        found.stream()
            .filter(local -> local.stability() == Stability.STABLE)
            .map(Guide::state)
            .toList());
  }

  static Guide of(Web web) {
    List<String> names = List.copyOf(web.model().values().keySet());
    VectorField field =
        web.model()
            .field()
            .with(
                names,
                names.stream()
                    .mapToDouble(name -> web.model().values().get(name).middle())
                    .toArray());
    return of(
        Equilibria.of(field, web.cancellation()).all().stream()
            .map(found -> LocalStability.of(field, found))
            .toList());
  }

  /** A state as a point of a region, at the middle of the parameters. */
  static double[] point(Region region, Map<String, Double> state) {
    return region.axes().stream()
        .mapToDouble(name -> state.getOrDefault(name, region.side(name).middle()))
        .toArray();
  }

  /** Each variable's largest value at an equilibrium, if it has a positive one. */
  Map<String, Double> sizes() {
    Map<String, Double> sizes = new HashMap<>();
    equilibria.forEach(
        state -> state.forEach((name, value) -> sizes.merge(name, value, Math::max)));
    sizes.values().removeIf(size -> !(size > 0));
    return sizes;
  }

  private static Map<String, Double> state(LocalStability local) {
    Map<String, Double> state = new LinkedHashMap<>();
    local
        .equilibrium()
        .state()
        .forEach(
            (name, value) -> state.put(name, local.equilibrium().has(name) ? value.value() : 0));
    return state;
  }
}
