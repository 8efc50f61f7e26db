package org.trophos.model.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophos.model.formula.Spelling;

/**
 * A {@code global} statement, as it is written.
 *
 * @param sign 1 if the condition must rise through zero, −1 if fall, and 0 if be zero exactly
 * @param assignments names with their formulas, in order
 */
record OdeGlobal(
    int sign,
    String condition,
    List<Map.Entry<String, String>> assignments,
    OdeStatement statement) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?<sign>[-+]?[01]) ++(?:\\{(?<braced>[^{}]++)} *+|(?<bare>[^{}]++))\\{(?<set>[^{}]++)} *+(?:#.*)?");
  private static final Pattern ASSIGNMENT = Pattern.compile(" *+(" + OdeFile.NAME + ") *+=(.*)");

  /** Reads what follows the keyword. */
  static OdeGlobal read(String text, OdeStatement statement) throws ModelException {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw statement.fault(
          "an event has a sign (1, -1 or 0), a condition and changes, as in global 1 x-0.8 {x=0.1*x;y=y+1}");
    }
    List<Map.Entry<String, String>> assignments = new ArrayList<>();
    for (String part : form.group("set").strip().split(";")) {
      Matcher assignment = ASSIGNMENT.matcher(part);
      if (!assignment.matches()) {
        throw statement.fault("expected name=formula in place of " + Spelling.quote(part.strip()));
      }
      assignments.add(Map.entry(assignment.group(1), assignment.group(2)));
    }
    return new OdeGlobal(
        Integer.parseInt(form.group("sign")),
        Objects.requireNonNullElse(form.group("braced"), form.group("bare")),
        List.copyOf(assignments),
        statement);
  }
}
