package org.trophos.storage.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trophos.report.Json;

/** One item in which two saved analyses differ. A side that lacks it has a dash. */
public record Difference(String item, String first, String second) {
  private static final String ABSENT = "–";

  /** Workings and wording, which only repeat what the other items show. */
  private static final Set<String> DETAILS =
      Set.of(
          "file",
          "hypotheses",
          "summary",
          "remarks",
          "jacobian",
          "coefficients",
          "hurwitz",
          "enclosure",
          "observed",
          "basin_region",
          "cells");

  /** The model first, then the conclusion and the results, then the versions. */
  public static List<Difference> between(SavedAnalysis first, SavedAnalysis second) {
    Map<String, String> a = items(first);
    Map<String, String> b = items(second);
    Set<String> names = new LinkedHashSet<>(a.keySet());
    names.addAll(b.keySet());
    return names.stream()
        .map(
            name ->
                new Difference(name, a.getOrDefault(name, ABSENT), b.getOrDefault(name, ABSENT)))
        .filter(difference -> !difference.first.equals(difference.second))
        .sorted(Comparator.comparingInt(Difference::rank))
        .toList();
  }

  private int rank() {
    if (item.matches("(title|family|parameters|functions|settings).*")) {
      return 0;
    }
    if (item.startsWith("conclusion") || item.endsWith("verdict") || item.endsWith("stability")) {
      return item.startsWith("conclusion") ? 1 : 2;
    }
    return item.matches("(Trophos|plug-ins).*") ? 4 : 3;
  }

  private static Map<String, String> items(SavedAnalysis saved) {
    Map<String, String> items = new LinkedHashMap<>();
    Json rest =
        new Json()
            .put("settings", saved.settings())
            .put("Trophos", saved.trophosVersion())
            .put("plug-ins", saved.plugins());
    for (Json json : List.of(saved.results(), rest)) {
      json.leaves()
          .forEach(
              (path, value) -> {
                if (path.getFirst().equals("parameters")
                    || path.stream().noneMatch(DETAILS::contains)) {
                  items.put(String.join(" › ", path), value);
                }
              });
    }
    return items;
  }
}
