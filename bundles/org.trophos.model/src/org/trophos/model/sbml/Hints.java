package org.trophos.model.sbml;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a model file has and SBML has not, which Trophos keeps in annotations. None of it changes an
 * equation.
 */
public final class Hints {
  public static final String NAMESPACE = "urn:trophos:hints";

  /** A name that is no id of SBML. */
  public static final String NAME = "name";

  /** The two ends of a variable's range. */
  public static final String RANGE = "range";

  /** "false" for an assignment rule that is no output. */
  public static final String COLUMN = "column";

  public static final String PERIOD = "period";

  private Hints() {}

  static Optional<String> of(Tag tag, String key) {
    return tag.child("annotation").stream()
        .flatMap(annotation -> annotation.children().stream())
        .filter(child -> child.namespace().equals(NAMESPACE))
        .flatMap(child -> child.attribute(key).stream())
        .findFirst();
  }

  /** So many numbers, each larger than the last. */
  static Optional<double[]> numbers(Tag tag, String key, int count) throws SbmlException {
    Optional<String> text = of(tag, key);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    double[] numbers =
        Stream.of(text.get().split("\\s+"))
            .mapToDouble(
                word ->
                    MathScreen.isNumber(word)
                        ? Double.parseDouble(word.replace("INF", "Infinity"))
                        : Double.NaN)
            .toArray();
    if (numbers.length != count
        || !(count == 1 ? Double.isFinite(numbers[0]) : numbers[0] < numbers[1])) {
      throw tag.fault(
          "the "
              + key
              + " in the annotation of "
              + tag.label()
              + " cannot be read; mend or remove it");
    }
    return Optional.of(numbers);
  }
}
