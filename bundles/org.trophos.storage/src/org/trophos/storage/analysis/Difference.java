package org.trophos.storage.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.trophos.analysis.AnalysisType;
import org.trophos.document.Json;

/** One item in which two saved analyses differ. A side that lacks it has a dash. */
public record Difference(String item, String first, String second) {
  private static final String ABSENT = "–";

  /** What any analysis may have, and only repeats what the other items show. */
  private static final Set<String> WORKINGS = Set.of("file", "hypotheses", "summary");

  private static final Set<String> INPUT =
      Set.of("title", "family", "parameters", "functions", "settings");
  private static final Set<String> VERDICTS = Set.of("headline", "verdict", "stability");
  private static final Set<String> VERSIONS = Set.of("Trophos", "plug-ins");

  /**
   * The model first, then the verdicts, the other results and the versions. Items are JSON paths.
   */
  public static List<Difference> between(SavedAnalysis first, SavedAnalysis second) {
    return compare(
        first, second, (path, items) -> String.join(" › ", path), (path, value) -> value);
  }

  /** The same, for people to read. */
  public static List<Difference> inWords(SavedAnalysis first, SavedAnalysis second) {
    return compare(first, second, ItemNames::of, ItemNames::value);
  }

  private static List<Difference> compare(
      SavedAnalysis first,
      SavedAnalysis second,
      BiFunction<List<String>, Map<List<String>, String>, String> name,
      BiFunction<List<String>, String, String> value) {
    Map<List<String>, String> a = items(first);
    Map<List<String>, String> b = items(second);
    return Stream.concat(a.keySet().stream(), b.keySet().stream())
        .distinct()
        .sorted(Comparator.comparingInt(Difference::rank))
        .filter(path -> !a.getOrDefault(path, ABSENT).equals(b.getOrDefault(path, ABSENT)))
        .map(
            path ->
                new Difference(
                    name.apply(path, a.containsKey(path) ? a : b),
                    value.apply(path, a.getOrDefault(path, ABSENT)),
                    value.apply(path, b.getOrDefault(path, ABSENT))))
        .toList();
  }

  private static int rank(List<String> path) {
    if (INPUT.contains(path.getFirst())) {
      return 0;
    }
    return VERSIONS.contains(path.getFirst()) ? 3 : VERDICTS.contains(path.getLast()) ? 1 : 2;
  }

  private static Map<List<String>, String> items(SavedAnalysis saved) {
    Set<String> workings = new HashSet<>(WORKINGS);
    AnalysisType.all().forEach(type -> workings.addAll(type.workings()));
    Json rest =
        new Json()
            .put("settings", saved.settings().toJson())
            .put("Trophos", saved.trophosVersion())
            .put("plug-ins", saved.plugins());
    Map<List<String>, String> items = new LinkedHashMap<>();
    Stream.of(saved.results(), saved.data(), rest).map(Json::leaves).forEach(items::putAll);
    items
        .keySet()
        .removeIf(
            path ->
                !path.getFirst().equals("parameters")
                    && !Collections.disjoint(
                        path, path.getFirst().equals("settings") ? ownWorkings(path) : workings));
    return items;
  }

  /** One analysis's word for its workings, such as "box", may be what the user chose in another. */
  private static List<String> ownWorkings(List<String> path) {
    return path.stream()
        .flatMap(key -> AnalysisType.of(key).stream())
        .flatMap(type -> type.workings().stream())
        .toList();
  }
}
