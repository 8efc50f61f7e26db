package org.trophos.api;

import java.util.List;

/**
 * A response function written in Java, named by the {@code class} attribute of the extension point
 * {@code org.trophos.model.responses}. It needs a public constructor without arguments.
 *
 * <p>It builds a formula, once, and computes no numbers. From that formula Trophos derives exact
 * derivatives and everything else.
 */
@FunctionalInterface
public interface ResponseFunction {
  /**
   * The rate at which one predator eats.
   *
   * @param x the density of prey
   * @param parameters in the order of the {@code parameter} elements in {@code plugin.xml}
   */
  Term define(Term x, List<Term> parameters);
}
