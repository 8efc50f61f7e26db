package org.trophos.model.formula;

/** A fault at a known place in a formula. The message says what is wrong and how to mend it. */
public final class FormulaException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int offset;
  private final int length;

  public FormulaException(String message, int offset, int length) {
    super(message);
    this.offset = offset;
    this.length = length;
  }

  public FormulaException(String message, Token token) {
    this(message, token.offset(), token.length());
  }

  public int offset() {
    return offset;
  }

  public int length() {
    return length;
  }
}
