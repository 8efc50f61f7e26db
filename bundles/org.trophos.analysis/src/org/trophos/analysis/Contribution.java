package org.trophos.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Sheet;

/**
 * What one analysis has to say about a model. It keeps no state, and may be called from any thread.
 */
public interface Contribution {
  Result result(Analysis analysis, Settings settings);

  /**
   * What the Conclusion is derived from.
   *
   * @param analysis the model, with the results that analyses share
   */
  default List<Claim> claims(Analysis analysis) {
    return List.of();
  }

  /**
   * Why it claims no more.
   *
   * @param analysis as for {@link #claims}
   */
  default List<Doubt> doubts(Analysis analysis) {
    return List.of();
  }

  /** What {@code analyze} prints in full. */
  default List<Page> pages(Analysis analysis) {
    return result(analysis, Settings.NONE).sheets().stream().map(Sheet::page).toList();
  }

  /**
   * A few words for the one screen of {@code analyze}.
   *
   * @param analysis as for {@link #claims}
   */
  default Optional<String> status(Analysis analysis) {
    return Optional.empty();
  }

  /**
   * Keys are a promise: they may be added, never renamed or dropped.
   *
   * @param json what {@code analyze --json} prints
   * @param analysis as for {@link #claims}
   */
  default void addTo(Json json, Analysis analysis) {}

  /** Adds to a verdict of "not applicable" the further keys that scripts expect beside it. */
  default Json blank(Json verdict) {
    return verdict;
  }

  /**
   * The settings for a report over ranges of the parameters.
   *
   * @param box what {@code report --vary} asks for
   */
  default Settings over(Box box, Settings settings) {
    return settings;
  }

  /**
   * The texts of files that can be made from a result's data, by their names.
   *
   * @param data fresh or saved
   */
  default Map<String, Supplier<String>> files(Json data) {
    return Map.of();
  }
}
