package org.trophos.model.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.model.Event;
import org.trophos.model.Model;
import org.trophos.model.formula.FormulaText;
import org.trophos.model.formula.Spelling;
import org.trophos.model.response.ResponseCatalog;

/**
 * Translates an XPPAUT file into a custom model. What changes nothing in the equations becomes a
 * comment.
 */
public final class OdeImport {
  private final OdeFile file;
  private final OdeModel model;
  private final List<String> lines = new ArrayList<>();
  private final Map<Integer, OdeStatement> origins = new HashMap<>();

  private OdeImport(String text) throws ModelException {
    file = new OdeFile(text);
    model = new OdeModel(file);
    write();
  }

  public static boolean isOde(String text) {
    return OdeFile.matches(text);
  }

  /** The text of a model file that says the same. */
  public static String toToml(String text) throws ModelException {
    read(text);
    return new OdeImport(text).toml();
  }

  /** Faults are placed in the XPPAUT file. */
  static Model read(String text) throws ModelException {
    OdeImport translation = new OdeImport(text);
    String toml = translation.toml();
    if (toml.length() > ModelReader.LARGEST_FILE) {
      throw new ModelException(
          "with its arrays and functions written out the model is larger than 1 MB, which is the limit; simplify it");
    }
    try {
      return ModelReader.read(toml, ResponseCatalog.EMPTY);
    } catch (ModelException e) {
      throw translation
          .origins
          .getOrDefault(e.problems().getFirst().line(), new OdeStatement("", 1, new Span(0, 0)))
          .fault(e.getMessage());
    }
  }

  /** What a user should know about a file, in the order of its lines. */
  static List<Problem> notes(String text) {
    List<Problem> notes = new ArrayList<>(OdeSlips.find(text));
    try {
      notes.addAll(new OdeModel(new OdeFile(text)).notes());
    } catch (ModelException e) {
      // Reading the file reports that.
      return notes;
    }
    return notes.stream()
        .distinct()
        .sorted(Comparator.comparingInt(Problem::line))
        .limit(ModelException.MOST_PROBLEMS)
        .toList();
  }

  /** Changes one value, and nothing else. */
  static String withParameter(String text, String name, double value) throws ModelException {
    OdeFile.Definition parameter =
        new OdeFile(text)
            .find(name)
            .orElseThrow(
                () -> new ModelException("the model has no parameter " + Spelling.quote(name)));
    OdeStatement statement = parameter.statement();
    Matcher setting =
        Pattern.compile(
                "(?i)(?<=[\\s,;])"
                    + Pattern.quote(parameter.spelling())
                    + "(?![\\p{L}\\d_])(\\h*=\\h*)?(?:(?<=[=\\h])[-+.\\deE]+)?")
            .matcher(text)
            .region(statement.span().offset(), statement.span().end());
    if (!setting.find()) {
      throw statement.fault(name + " is part of an array; give it a line of its own");
    }
    return text.substring(0, setting.start() + parameter.spelling().length())
        + Objects.requireNonNullElse(setting.group(1), "=")
        + Numbers.literal(value)
        + text.substring(setting.end());
  }

  private String toml() {
    return String.join("\n", lines) + "\n";
  }

  private void write() {
    List<String> comments = new ArrayList<>(file.comments());
    String title =
        comments.isEmpty() || comments.getFirst().startsWith("@")
            ? ""
            : comments.removeFirst().strip();
    lines.addAll(
        List.of(
            "format = " + ModelReader.FORMAT,
            "title = " + TomlEdits.quoted(title),
            "family = \"custom\""));
    if (file.startTime() != 0) {
      lines.add(ModelReader.START_TIME + " = " + Numbers.literal(file.startTime()));
    }
    model
        .period()
        .ifPresent(
            period ->
                add(TimingReader.PERIOD + " = " + quoted(period), file.period().orElseThrow()));
    Map<String, Expr> quantities = model.quantities();
    writeParameters(quantities);
    table(ModelReader.FUNCTIONS, quantities, OdeImport::quoted);
    table(ModelReader.EQUATIONS, model.rates(), OdeImport::quoted);
    table(ModelReader.INITIAL, model.initial(), Numbers::literal);
    table(ModelReader.RANGES, model.ranges(), ModelEdits::range);
    model.events().forEach(this::writeEvent);
    if (!model.outputs().isEmpty()) {
      lines.addAll(List.of("", "[" + ModelReader.OUTPUTS + "]"));
    }
    model
        .outputs()
        .forEach(
            output ->
                add(
                    TomlEdits.key(output.name()) + " = " + quoted(output.formula()),
                    output.statement()));
    Set<OdeStatement> shown = new HashSet<>(origins.values());
    Stream.of(
            file.all(OdeFile.Role.FUNCTION, OdeFile.Role.DERIVED, OdeFile.Role.FIXED).stream()
                .filter(
                    definition ->
                        definition.role() == OdeFile.Role.DERIVED
                            || !quantities.containsKey(definition.name()))
                .map(OdeFile.Definition::statement),
            file.outputs().stream()
                .map(OdeFile.Definition::statement)
                .filter(statement -> !shown.contains(statement)),
            file.globals().stream().filter(global -> global.sign() == 0).map(OdeGlobal::statement))
        .flatMap(Function.identity())
        .forEach(statement -> comments.add(statement.text()));
    if (!comments.isEmpty()) {
      lines.addAll(List.of("", "# Also in the XPPAUT file:"));
    }
    comments.forEach(comment -> lines.add(("# " + comment.replaceAll("\\p{Cc}", " ")).strip()));
  }

  private void writeParameters(Map<String, Expr> quantities) {
    Set<String> used = new HashSet<>();
    Stream.concat(model.formulas(), quantities.values().stream())
        .forEach(formula -> used.addAll(formula.symbols()));
    lines.addAll(List.of("", "[" + ModelReader.PARAMETERS + "]"));
    for (OdeFile.Definition parameter : file.all(OdeFile.Role.PARAMETER)) {
      String name = parameter.name();
      if (!file.isSetByEvent(parameter) && (used.contains(name) || !file.isHelper(name))) {
        entry(
            used.contains(name) ? "" : "# unused: ",
            name,
            Numbers.literal(Double.parseDouble(parameter.formula())));
      }
    }
  }

  private void writeEvent(OdeEvent event) {
    Expr cause = event.cause();
    String value = cause.isConstant() ? Numbers.literal(cause.value().value()) : quoted(cause);
    lines.addAll(List.of("", "[[" + TimingReader.EVENTS + "]]"));
    add(
        event.trigger().key()
            + " = "
            + (event.trigger() == Event.Trigger.AT ? "[" + value + "]" : value),
        event.statement());
    add(
        event.changes().entrySet().stream()
            .map(change -> TomlEdits.key(change.getKey()) + " = " + quoted(change.getValue()))
            .collect(Collectors.joining(", ", TimingReader.SET + " = {", "}")),
        event.statement());
  }

  private static String quoted(Expr formula) {
    return TomlEdits.quoted(FormulaText.of(formula));
  }

  private <T> void table(String heading, Map<String, T> entries, Function<T, String> spelling) {
    if (!entries.isEmpty()) {
      lines.addAll(List.of("", "[" + heading + "]"));
    }
    entries.forEach((name, value) -> entry("", name, spelling.apply(value)));
  }

  private void entry(String prefix, String name, String value) {
    add(prefix + TomlEdits.key(name) + " = " + value, file.find(name).orElseThrow().statement());
  }

  private void add(String line, OdeStatement origin) {
    lines.add(line);
    origins.put(lines.size(), origin);
  }
}
