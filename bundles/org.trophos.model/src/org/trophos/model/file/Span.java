package org.trophos.model.file;

/** A run of characters in a text. */
public record Span(int offset, int length) {
  public int end() {
    return offset + length;
  }
}
