package org.trophos.storage;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The work that fills a {@link ResumableTable}.
 *
 * @param settings all that settles the result of the whole job, the same in every process
 */
public record Job(Kind kind, Map<String, String> settings, Shard shard) {
  /** The setting that says how far to go. What is done stays good when it changes. */
  public static final String LIMIT = "limit of cells";

  /** What is made. */
  public enum Kind {
    ATLAS,
    PROOF
  }

  public Job {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  public String setting(String name) {
    return Objects.requireNonNull(settings.get(name), name);
  }

  /** All its shards together. */
  public Job whole() {
    return new Job(kind, settings, Shard.WHOLE);
  }

  public Job withoutLimit() {
    Map<String, String> rest = new TreeMap<>(settings);
    rest.remove(LIMIT);
    return new Job(kind, rest, shard);
  }

  /** The first way in which it is not a shard of the same job as another, as a clause. */
  public Optional<String> difference(Job other) {
    if (kind != other.kind) {
      return Optional.of(kind == Kind.ATLAS ? "it is an atlas" : "it is a proof");
    }
    return Stream.concat(settings.keySet().stream(), other.settings.keySet().stream())
        .filter(name -> !Objects.equals(settings.get(name), other.settings.get(name)))
        .findFirst()
        .map(
            name -> {
              String own = settings.getOrDefault(name, "none");
              String others = other.settings.getOrDefault(name, "none");
              return (own + others).contains("\n")
                  ? "its " + name + " differs"
                  : "its " + name + " is " + own + ", not " + others;
            })
        .or(
            () ->
                Optional.of("it is one of " + shard.count() + " shards, not " + other.shard.count())
                    .filter(reason -> shard.count() != other.shard.count()));
  }
}
