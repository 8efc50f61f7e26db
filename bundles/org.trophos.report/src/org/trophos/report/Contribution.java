package org.trophos.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.theorems.Analysis;

/**
 * What one analysis has to say about a model. It keeps no state, and may be called from any thread.
 */
public interface Contribution {
  /** For its view, saved analyses and reports. */
  List<Sheet> sheets(Analysis analysis, Map<String, Double> settings);

  /**
   * What {@code analyze} prints in full.
   *
   * @param analysis the model, with the results that analyses share
   */
  default List<Page> pages(Analysis analysis) {
    return List.of();
  }

  /**
   * A few words for the one screen of {@code analyze}.
   *
   * @param analysis as for {@link #pages}
   */
  default Optional<String> status(Analysis analysis) {
    return Optional.empty();
  }

  /**
   * Keys are a promise: they may be added, never renamed or dropped.
   *
   * @param json what {@code analyze --json} prints
   * @param analysis as for {@link #pages}
   */
  default void addTo(Json json, Analysis analysis) {}
}
