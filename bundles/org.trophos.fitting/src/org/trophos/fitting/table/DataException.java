package org.trophos.fitting.table;

import java.util.List;

/** Data cannot be used as they are. Each fault says what is wrong and how to mend it. */
public final class DataException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Fault> faults;

  /** Lines are counted from 1. */
  public record Fault(int line, String message) {}

  public DataException(List<Fault> faults) {
    super("line " + faults.getFirst().line() + ": " + faults.getFirst().message());
    this.faults = faults;
  }

  public DataException(int line, String message) {
    this(List.of(new Fault(line, message)));
  }

  public List<Fault> faults() {
    return faults;
  }
}
