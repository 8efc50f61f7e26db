package org.trophos.model.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.model.formula.Spelling;

/**
 * Translates an XPPAUT file into a custom model. What changes nothing in the equations becomes a
 * comment.
 */
final class OdeImport {
  private final OdeFile file;
  private final OdeModel model;
  private final List<String> comments;
  private final Translation toml;
  private final Set<OdeStatement> shown = new HashSet<>();

  private OdeImport(String text) throws ModelException {
    file = new OdeFile(text);
    model = new OdeModel(file);
    comments = new ArrayList<>(file.comments());
    toml =
        new Translation(
            comments.isEmpty() || comments.getFirst().startsWith("@")
                ? ""
                : comments.removeFirst().strip());
    write();
  }

  static Translation translate(String text) throws ModelException {
    return new OdeImport(text).toml;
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

  private void write() {
    if (file.startTime() != 0) {
      toml.add(ModelReader.START_TIME + " = " + Numbers.literal(file.startTime()));
    }
    model
        .period()
        .ifPresent(
            period ->
                add(
                    TimingReader.PERIOD + " = " + Translation.quoted(period),
                    file.period().orElseThrow()));
    Map<String, Expr> quantities = model.quantities();
    writeParameters(quantities);
    table(ModelReader.FUNCTIONS, quantities, Translation::quoted);
    table(ModelReader.EQUATIONS, model.rates(), Translation::quoted);
    table(ModelReader.INITIAL, model.initial(), Numbers::literal);
    table(ModelReader.RANGES, model.ranges(), ModelEdits::range);
    model.events().forEach(this::writeEvent);
    if (!model.outputs().isEmpty()) {
      toml.table(ModelReader.OUTPUTS);
    }
    model
        .outputs()
        .forEach(
            output ->
                add(
                    TomlEdits.key(output.name()) + " = " + Translation.quoted(output.formula()),
                    output.statement()));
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
      toml.add("");
      toml.add("# Also in the XPPAUT file:");
    }
    comments.forEach(comment -> toml.add(Translation.comment(comment)));
  }

  private void writeParameters(Map<String, Expr> quantities) {
    Set<String> used = new HashSet<>();
    Stream.concat(model.formulas(), quantities.values().stream())
        .forEach(formula -> used.addAll(formula.symbols()));
    toml.table(ModelReader.PARAMETERS);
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
    shown.add(event.statement());
    toml.event(
        event.trigger(), List.of(event.cause()), event.changes(), event.statement()::problem);
  }

  private <T> void table(String heading, Map<String, T> entries, Function<T, String> spelling) {
    if (!entries.isEmpty()) {
      toml.table(heading);
    }
    entries.forEach((name, value) -> entry("", name, spelling.apply(value)));
  }

  private void entry(String prefix, String name, String value) {
    add(prefix + TomlEdits.key(name) + " = " + value, file.find(name).orElseThrow().statement());
  }

  private void add(String line, OdeStatement origin) {
    toml.add(line, origin::problem);
    shown.add(origin);
  }
}
