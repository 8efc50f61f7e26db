package org.trophos.model.file;

/**
 * A fault in a model file.
 *
 * @param line counted from 1
 * @param message what is wrong, and how to mend it
 */
public record Problem(int line, Span span, String message) {}
