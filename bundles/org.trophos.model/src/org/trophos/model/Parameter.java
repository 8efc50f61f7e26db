package org.trophos.model;

/**
 * What a family or a response declares about one of its parameters.
 *
 * @param typical the value with which it starts when the editor adds it to a model
 */
public record Parameter(String name, String meaning, Bounds bounds, double typical) {}
