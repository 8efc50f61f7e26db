package org.trophos.webs;

import java.util.List;
import java.util.stream.Stream;

/** The pairs of variables that are drawn. */
final class Planes {
  private Planes() {}

  /** The first two, and the last two if there are more. */
  static List<List<String>> of(List<String> variables) {
    int count = variables.size();
    return count < 2
        ? List.of()
        : Stream.of(variables.subList(0, 2), variables.subList(count - 2, count))
            .distinct()
            .toList();
  }
}
