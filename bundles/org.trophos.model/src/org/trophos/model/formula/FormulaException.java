package org.trophos.model.formula;

import java.util.List;
import java.util.stream.Stream;

/** A fault at a known place in a formula. The message says what is wrong and how to mend it. */
public final class FormulaException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int offset;
  private final int length;
  private final transient List<FormulaException> later;

  public FormulaException(String message, int offset, int length) {
    super(message);
    this.offset = offset;
    this.length = length;
    later = List.of();
  }

  /** Several faults, for which the first speaks. */
  FormulaException(List<FormulaException> faults) {
    super(faults.getFirst().getMessage());
    offset = faults.getFirst().offset;
    length = faults.getFirst().length;
    later = List.copyOf(faults.subList(1, faults.size()));
  }

  public FormulaException(String message, Token token) {
    this(message, token.offset(), token.length());
  }

  /** This fault, and the others that were found in the same formula. */
  public List<FormulaException> all() {
    return Stream.concat(Stream.of(this), later.stream()).toList();
  }

  public int offset() {
    return offset;
  }

  public int length() {
    return length;
  }
}
