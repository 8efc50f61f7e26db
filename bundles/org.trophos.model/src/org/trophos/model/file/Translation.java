package org.trophos.model.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.model.Event;
import org.trophos.model.Model;
import org.trophos.model.formula.FormulaText;
import org.trophos.model.response.ResponseCatalog;

/** The model file that a file of another format comes to, with the source of each line. */
final class Translation {
  private final List<String> lines = new ArrayList<>();
  private final Map<Integer, Function<String, Problem>> origins = new HashMap<>();

  Translation(String title) {
    add("format = " + ModelReader.FORMAT);
    add("title = " + TomlEdits.quoted(title));
    add("family = \"custom\"");
  }

  static String quoted(Expr formula) {
    return TomlEdits.quoted(FormulaText.of(formula));
  }

  /** A comment, on one line whatever the text holds. */
  static String comment(String text) {
    return ("# " + text.replaceAll("\\p{Cc}", " ")).strip();
  }

  void add(String line) {
    lines.add(line);
  }

  /** The origin places a complaint about the line in the other file. */
  void add(String line, Function<String, Problem> origin) {
    lines.add(line);
    origins.put(lines.size(), origin);
  }

  void table(String heading) {
    lines.addAll(List.of("", "[" + heading + "]"));
  }

  void event(
      Event.Trigger trigger,
      List<Expr> causes,
      Map<String, Expr> changes,
      Function<String, Problem> origin) {
    String value =
        causes.stream()
            .map(
                cause ->
                    cause.isConstant() ? Numbers.literal(cause.value().value()) : quoted(cause))
            .collect(Collectors.joining(", "));
    table("[" + TimingReader.EVENTS + "]");
    add(trigger.key() + " = " + (trigger == Event.Trigger.AT ? "[" + value + "]" : value), origin);
    add(
        changes.entrySet().stream()
            .map(change -> TomlEdits.key(change.getKey()) + " = " + quoted(change.getValue()))
            .collect(Collectors.joining(", ", TimingReader.SET + " = {", "}")),
        origin);
  }

  String toml() {
    return String.join("\n", lines) + "\n";
  }

  /** Faults are placed in the other file. */
  Model read() throws ModelException {
    String toml = toml();
    if (toml.length() > ModelReader.LARGEST_FILE) {
      throw new ModelException(
          "with its arrays and functions written out the model is larger than 1 MB, which is the limit; simplify it");
    }
    try {
      return ModelReader.read(toml, ResponseCatalog.EMPTY);
    } catch (ModelException e) {
      throw placed(e);
    }
  }

  /** The first fault of the model file, as one of the other file. */
  ModelException placed(ModelException fault) {
    int line = fault.problems().getFirst().line();
    return origins.containsKey(line)
        ? new ModelException(List.of(origins.get(line).apply(fault.getMessage())))
        : new ModelException(fault.getMessage());
  }
}
