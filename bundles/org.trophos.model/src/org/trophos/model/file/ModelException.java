package org.trophos.model.file;

import java.util.Comparator;
import java.util.List;

/** The faults that keep a text from being a model, in the order of their lines. */
public final class ModelException extends Exception {
  private static final long serialVersionUID = 1L;
  static final int MOST_PROBLEMS = 20;

  private final transient List<Problem> problems;

  public ModelException(List<Problem> problems) {
    this.problems =
        problems.stream()
            .sorted(Comparator.comparingInt(Problem::line))
            .limit(MOST_PROBLEMS)
            .toList();
  }

  /** A fault of the file as a whole. */
  public ModelException(String message) {
    this(List.of(new Problem(1, new Span(0, 0), message)));
  }

  public List<Problem> problems() {
    return problems;
  }

  @Override
  public String getMessage() {
    return problems.getFirst().message();
  }
}
