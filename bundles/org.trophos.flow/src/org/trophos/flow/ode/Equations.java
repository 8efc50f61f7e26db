package org.trophos.flow.ode;

import org.trophos.math.compile.Mapping;

/**
 * Autonomous equations. The state is the variables, then any tangent vectors, then any integrals
 * along the orbit.
 *
 * @param dimension the number of variables, on which alone the error is controlled
 * @param jacobian of the variables' rates, row by row
 */
public record Equations(
    int dimension, int tangents, int integrals, Mapping rates, Mapping jacobian) {

  public int size() {
    return dimension * (1 + tangents) + integrals;
  }
}
