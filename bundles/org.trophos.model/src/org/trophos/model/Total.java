package org.trophos.model;

import java.util.Optional;
import java.util.Set;
import org.trophos.math.expr.Expr;

/**
 * A weighted sum of the variables that never changes, as the nitrogen of a closed system.
 *
 * @param dependent a variable that has the weight 1 here, and is in no other total
 * @param pinned the parameters on whose very values the conservation rests
 * @param parameter the one that holds its level, if the start does not set that
 */
public record Total(Expr sum, String dependent, Set<String> pinned, Optional<String> parameter) {
  public Total(Expr sum, String dependent, Set<String> pinned) {
    this(sum, dependent, pinned, Optional.empty());
  }
}
