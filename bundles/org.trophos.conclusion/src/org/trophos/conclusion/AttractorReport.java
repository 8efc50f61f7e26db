package org.trophos.conclusion;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.trophos.analysis.Analysis;
import org.trophos.document.Evidence;
import org.trophos.document.Hypothesis;
import org.trophos.document.Json;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;

/** The attractors as JSON and as a table. */
public final class AttractorReport {
  private final Analysis analysis;
  private final List<LongRun.Item> items;
  private final Evidence evidence;
  private final Supplier<Map<String, Interval>> region;
  private final AttractorWords words;

  public AttractorReport(Analysis analysis, LongRun longRun) {
    this(analysis, longRun.items(), longRun.evidence(), () -> Basins.of(analysis).region());
  }

  /** The evidence is for the list's being whole, and the region that of the shares. */
  public AttractorReport(
      Analysis analysis,
      List<LongRun.Item> items,
      Evidence evidence,
      Supplier<Map<String, Interval>> region) {
    this.analysis = analysis;
    this.items = items;
    this.evidence = evidence;
    this.region = region;
    words = new AttractorWords(analysis);
  }

  public void addTo(Json json) {
    json.put("attractors", items, this::json)
        .put("attractors_evidence", evidence)
        .put("basin_region", Json.ranges(region.get()));
  }

  /** One line for each. */
  public List<Hypothesis> lines() {
    return items.stream()
        .map(
            item -> {
              String detail = words.detail(item.attractor());
              boolean several = items.size() > 1 && !Double.isNaN(item.share());
              return new Hypothesis(
                  Words.heading(item.attractor().kind()) + (detail.isEmpty() ? "" : ": " + detail),
                  item.evidence() == Evidence.PROVED ? Verdict.HOLDS : Verdict.NOT_APPLICABLE,
                  (item.evidence() == Evidence.PROVED
                          ? item.attractor().kind() == Attractor.Kind.CLOSED_ORBITS
                              ? "proved"
                              : "proved to attract"
                          : "observed")
                      + (several ? ", " + share(item.share()) + " of starts" : ""),
                  OptionalDouble.empty());
            })
        .toList();
  }

  /** Says what the shares are shares of, if there are any. */
  public Optional<String> region() {
    return items.size() < 2 || Double.isNaN(items.getFirst().share())
        ? Optional.empty()
        : Optional.of(
            region.get().entrySet().stream()
                .map(
                    range ->
                        Numbers.format(range.getValue().lower())
                            + " < "
                            + range.getKey()
                            + " < "
                            + Numbers.format(range.getValue().upper()))
                .collect(Collectors.joining(", ", "Starts were spread evenly over ", ".")));
  }

  private static String share(double share) {
    return share < 0.005 ? "under 1%" : share > 0.995 ? "over 99%" : Math.round(100 * share) + "%";
  }

  private Json json(LongRun.Item item) {
    Json json =
        new Json()
            .put("kind", item.attractor().kind())
            .put("absent", words.inOrder(item.attractor().absent()))
            .put("evidence", item.evidence())
            .put("basin_share", item.share());
    return switch (item.attractor()) {
      case Attractor.Steady steady ->
          json.put(
              "state",
              Json.named(analysis.model().family().variableNames(), steady.equilibrium().values()));
      case Attractor.Periodic periodic -> json.put("period", periodic.cycle().period());
      case Attractor.Irregular irregular ->
          json.put("lyapunov_exponent", irregular.lyapunovExponent());
      case Attractor.Other other ->
          other.culprits().isEmpty()
              ? json
              : json.put("variables", words.inOrder(other.culprits()));
    };
  }
}
