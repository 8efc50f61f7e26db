package org.trophos.storage;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of so many parts of a job, counted from 1. */
public record Shard(long index, long count) {
  public static final Shard WHOLE = new Shard(1, 1);
  private static final Pattern FORM = Pattern.compile("(\\d{1,18})/(\\d{1,18})");

  /** The inverse of {@link #toString}. */
  public static Optional<Shard> parse(String text) {
    Matcher parts = FORM.matcher(text);
    return parts.matches()
        ? Optional.of(new Shard(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2))))
            .filter(shard -> shard.index >= 1 && shard.index <= shard.count)
        : Optional.empty();
  }

  public boolean isWhole() {
    return count == 1;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
