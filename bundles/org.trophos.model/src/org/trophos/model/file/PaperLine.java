package org.trophos.model.file;

import java.util.List;
import java.util.OptionalDouble;
import org.trophos.math.Numbers;

/**
 * One statement of equations that are written as on paper.
 *
 * @param head where the name stands in the typed text
 * @param argument of a function, if its head has one; otherwise empty
 * @param body where the formula stands
 * @param comments those that were typed above it or beside it
 */
record PaperLine(
    Kind kind,
    String name,
    Span head,
    String argument,
    String formula,
    Span body,
    List<String> comments) {

  /** What a statement gives, and the table of a model file that holds such things. */
  enum Kind {
    RATE(ModelReader.EQUATIONS),
    FUNCTION(ModelReader.FUNCTIONS),
    PARAMETER(ModelReader.PARAMETERS),
    START(ModelReader.INITIAL);

    private final String table;

    Kind(String table) {
      this.table = table;
    }

    String table() {
      return table;
    }
  }

  /** The value, if the formula is only a number. */
  OptionalDouble number() {
    String plain = formula.replaceAll("[−–]", "-").replaceFirst("^([-+])\\h+", "$1");
    return plain.matches("[-+]?[\\d.]++(?:[eE][-+]?\\d++)?")
        ? Numbers.parse(plain)
        : OptionalDouble.empty();
  }

  boolean isFormulaParameter() {
    return kind == Kind.PARAMETER && number().isEmpty();
  }

  PaperLine as(Kind other) {
    return new PaperLine(other, name, head, argument, formula, body, comments);
  }
}
