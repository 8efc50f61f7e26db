package org.trophos.model.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.model.Model;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.FormulaText;
import org.trophos.model.formula.Spelling;
import org.trophos.model.response.ResponseCatalog;

/**
 * Translates an XPPAUT file into a custom model. What changes nothing in the equations becomes a
 * comment.
 */
public final class OdeImport {
  private static final Interval SIGNED =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private final OdeFile file;
  private final OdeFormulas formulas;
  private final List<String> lines = new ArrayList<>();
  private final Map<String, OdeFile.Definition> outputs = new HashMap<>();
  private final Map<Integer, OdeStatement> origins = new HashMap<>();

  private OdeImport(String text) throws ModelException {
    file = new OdeFile(text);
    List<OdeFile.Definition> variables = file.all(OdeFile.Role.VARIABLE);
    if (variables.isEmpty()) {
      throw new ModelException(
          "the file has no differential equation; add a line such as x'=x*(1-x)");
    }
    if (variables.size() > EquationReader.MOST_VARIABLES) {
      throw variables
          .get(EquationReader.MOST_VARIABLES)
          .statement()
          .fault(
              "the model has "
                  + variables.size()
                  + " variables, and the limit is "
                  + EquationReader.MOST_VARIABLES
                  + "; remove some");
    }
    formulas = new OdeFormulas(file);
    file.outputs().forEach(output -> outputs.putIfAbsent(output.name(), output));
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
    writeParameters();
    Function<Expr, String> quoted = formula -> TomlEdits.quoted(FormulaText.of(formula));
    table(ModelReader.FUNCTIONS, formulas.quantities(), quoted);
    table(ModelReader.EQUATIONS, formulas.rates(), quoted);
    Map<String, Double> initial = new LinkedHashMap<>();
    formulas.rates().keySet().forEach(name -> initial.put(name, file.initial(name)));
    table(ModelReader.INITIAL, initial, Numbers::literal);
    table(ModelReader.RANGES, ranges(initial), ModelEdits::range);
    Stream.concat(
            file.all(OdeFile.Role.FUNCTION, OdeFile.Role.DERIVED, OdeFile.Role.FIXED).stream()
                .filter(
                    definition ->
                        definition.role() == OdeFile.Role.DERIVED
                            || !formulas.quantities().containsKey(definition.name())),
            file.outputs().stream()
                .filter(
                    output ->
                        file.find(output.name()).isPresent()
                            || !formulas.quantities().containsKey(output.name())))
        .forEach(definition -> comments.add(definition.statement().text()));
    if (!comments.isEmpty()) {
      lines.addAll(List.of("", "# Also in the XPPAUT file:"));
    }
    comments.forEach(comment -> lines.add(("# " + comment.replaceAll("\\p{Cc}", " ")).strip()));
  }

  private void writeParameters() {
    Set<String> used = new HashSet<>();
    Stream.concat(formulas.rates().values().stream(), formulas.quantities().values().stream())
        .forEach(formula -> used.addAll(formula.symbols()));
    lines.addAll(List.of("", "[" + ModelReader.PARAMETERS + "]"));
    for (OdeFile.Definition parameter : file.all(OdeFile.Role.PARAMETER)) {
      entry(
          used.contains(parameter.name()) ? "" : "# unused: ",
          parameter.name(),
          Numbers.literal(Double.parseDouble(parameter.formula())));
    }
  }

  private Map<String, Interval> ranges(Map<String, Double> initial) {
    Map<String, Expr> values = new HashMap<>(Map.of(FormulaParser.PI, Expr.constant(Math.PI)));
    file.all(OdeFile.Role.PARAMETER)
        .forEach(p -> values.put(p.name(), Expr.constant(Double.parseDouble(p.formula()))));
    Map<String, Expr> rates = new LinkedHashMap<>(formulas.rates());
    rates.replaceAll((name, rate) -> formulas.writtenOut(rate).substitute(values));
    Map<String, Boolean> declared = new HashMap<>();
    for (String name : rates.keySet()) {
      file.range(name).ifPresent(range -> declared.put(name, range.lower() < 0));
    }
    Set<String> signed = SignedVariables.of(rates, initial, declared);
    Map<String, Interval> ranges = new LinkedHashMap<>();
    for (String name : rates.keySet()) {
      if (declared.containsKey(name) || signed.contains(name)) {
        ranges.put(name, file.range(name).orElse(SIGNED));
      }
    }
    return ranges;
  }

  private <T> void table(String heading, Map<String, T> entries, Function<T, String> spelling) {
    if (!entries.isEmpty()) {
      lines.addAll(List.of("", "[" + heading + "]"));
    }
    entries.forEach((name, value) -> entry("", name, spelling.apply(value)));
  }

  private void entry(String prefix, String name, String value) {
    lines.add(prefix + TomlEdits.key(name) + " = " + value);
    file.find(name)
        .or(() -> Optional.ofNullable(outputs.get(name)))
        .ifPresent(definition -> origins.put(lines.size(), definition.statement()));
  }
}
