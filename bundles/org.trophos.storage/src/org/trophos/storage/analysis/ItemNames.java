package org.trophos.storage.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trophos.analysis.AnalysisType;
import org.trophos.document.Words;

/** Puts into words the place of a value in the JSON of a saved analysis. */
final class ItemNames {
  /** Keys whose members are the user's own names, with the words that go before those. */
  private static final Map<String, String> BEFORE_NAME =
      Map.ofEntries(
          Map.entry("parameters", "parameter "),
          Map.entry("functions", "function "),
          Map.entry("state", ""),
          Map.entry("box", "range of "),
          Map.entry("ranges", "range of "),
          Map.entry("intervals", "interval of "),
          Map.entry("standard_errors", "standard error of "),
          Map.entry("status", "status of "),
          Map.entry("min", "least "),
          Map.entry("max", "greatest "),
          Map.entry("log10_min", "logarithm of the least "),
          Map.entry("plug-ins", "plug-in "));

  /** The others only lose their underscores. */
  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry("lower", "lower end"),
          Map.entry("upper", "upper end"),
          Map.entry("re", "real part"),
          Map.entry("im", "imaginary part"),
          Map.entry("aicc", "AICc"),
          Map.entry("rss", "residual sum of squares"),
          Map.entry("beta", "β"),
          Map.entry("omega", "ω"),
          Map.entry("measure_at", "densities to measure"),
          Map.entry("regime_shares", "share of resamples"),
          Map.entry("shares", "share"),
          Map.entry("agree", "the fits agree"),
          Map.entry("drawn", "response drawn"),
          Map.entry("map", "diagrams shown"),
          Map.entry("reach", "largest density"),
          Map.entry("source", "data"),
          Map.entry("headline", "in words"),
          Map.entry("cycles_evidence", "evidence for the cycles"),
          Map.entry("cycles_exhaustive", "all cycles found"),
          Map.entry("equilibria_evidence", "evidence for the equilibria"),
          Map.entry("attractors_evidence", "evidence for the attractors"),
          Map.entry("basin_share", "share of the starts"),
          Map.entry("Trophos", "version of Trophos"));

  private static final Map<String, String> SINGULAR =
      Map.of("equilibria", "equilibrium", "extrema", "extremum", "axes", "axis");

  private ItemNames() {}

  /** The items are those of the analysis, in which an entry of a list may name its response. */
  static String of(List<String> whole, Map<List<String>, String> items) {
    boolean setting = whole.size() > 2 && whole.getFirst().equals("settings");
    int first = setting ? 1 : 0;
    boolean headed =
        whole.size() > first + 1
            && !isIndex(whole.get(first + 1))
            && AnalysisType.of(whole.get(first)).isPresent();
    List<String> parts = new ArrayList<>();
    int k = headed ? first + 1 : first;
    while (k < whole.size()) {
      String key = whole.get(k++);
      if (k < whole.size() && isIndex(whole.get(k))) {
        String number = whole.get(k++);
        List<String> name = Stream.concat(whole.stream().limit(k), Stream.of("response")).toList();
        parts.add(
            k < whole.size() && !name.equals(whole) && items.containsKey(name)
                ? items.get(name)
                : SINGULAR.getOrDefault(key, word(key).replaceFirst("s$", "")) + " " + number);
      } else if (k < whole.size() && BEFORE_NAME.containsKey(key)) {
        parts.add(BEFORE_NAME.get(key) + whole.get(k++));
      } else {
        parts.add(word(key));
      }
    }
    String text = String.join(", ", parts);
    return headed
        ? AnalysisType.headingOf(whole.get(first)) + (setting ? ", as asked for: " : ": ") + text
        : Words.capitalised(text);
  }

  /** Flags and enumerated results as they are said. What the user wrote stays as it is. */
  static String value(List<String> path, String stored) {
    if (Set.of("title", "functions", "plug-ins").contains(path.getFirst())
        || Set.of("source", "group", "x", "y").contains(path.getLast())) {
      return stored;
    }
    return switch (stored) {
      case "true" -> "yes";
      case "false" -> "no";
      default -> stored.matches("[a-z]+(-[a-z]+)+") ? stored.replace('-', ' ') : stored;
    };
  }

  private static String word(String key) {
    return WORDS.getOrDefault(key, key.replace('_', ' ').replace('-', ' '));
  }

  private static boolean isIndex(String key) {
    return key.matches("\\d+");
  }
}
