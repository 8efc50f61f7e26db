package org.trophos.api;

import java.util.List;

/**
 * A {@link ResponseFunction} that depends on the density of predators too. It is named by the same
 * {@code class} attribute, and needs a public constructor without arguments.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface PredatorResponseFunction {
  /**
   * The rate at which one predator eats.
   *
   * @param x the density of prey
   * @param y the density of predators
   * @param parameters in the order of the {@code parameter} elements in {@code plugin.xml}
   */
  Term define(Term x, Term y, List<Term> parameters);
}
