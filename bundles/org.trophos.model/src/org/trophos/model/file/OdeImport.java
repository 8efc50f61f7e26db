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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;
import org.trophos.model.Model;
import org.trophos.model.custom.Signed;
import org.trophos.model.formula.FormulaException;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Scope;
import org.trophos.model.formula.Spelling;
import org.trophos.model.formula.Token;
import org.trophos.model.response.ResponseCatalog;

/**
 * Translates an XPPAUT file into a custom model. What changes nothing in the equations becomes a
 * comment.
 */
public final class OdeImport {
  private static final Pattern UNSUPPORTED =
      Pattern.compile(
          "(?i)\\b(delay|del_shft|ran|normal|poisson|heav|if|sign|flr|ceil|mod|not|sum|shift|erfc?|bessel[jyi]|lgamma) *\\(|\\b(int) *[\\[{]|([<>&|])");
  private static final Map<String, String> EQUIVALENTS =
      Map.of(
          "asin",
          "2*atan(u/(1 + sqrt(1 - u^2)))",
          "acos",
          "pi/2 - 2*atan(u/(1 + sqrt(1 - u^2)))",
          "atan2",
          "2*atan(u/(sqrt(u^2 + v^2) + v))");

  private final OdeFile file;
  private final Map<String, Expr> formulas = new LinkedHashMap<>();
  private final Map<String, Expr> expanded = new HashMap<>();
  private final Map<String, ModelException> faults = new HashMap<>();
  private final List<String> lines = new ArrayList<>();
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
    defineAll();
    Map<String, Expr> rates = new LinkedHashMap<>();
    for (OdeFile.Definition variable : variables) {
      rates.put(variable.name(), parse(variable));
    }
    write(rates);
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
    try {
      return ModelReader.read(translation.toml(), ResponseCatalog.EMPTY);
    } catch (ModelException e) {
      throw translation
          .origins
          .getOrDefault(e.problems().getFirst().line(), new OdeStatement("", 1, new Span(0, 0)))
          .fault(e.getMessage());
    }
  }

  /** Changes one value, and nothing else. */
  static String withParameter(String text, String name, double value) throws ModelException {
    OdeStatement statement =
        new OdeFile(text)
            .find(name)
            .orElseThrow(
                () -> new ModelException("the model has no parameter " + Spelling.quote(name)))
            .statement();
    Matcher setting =
        Pattern.compile(
                "(?iu)(?<=[\\s,;])"
                    + Pattern.quote(name)
                    + "(?![\\p{L}\\d_])(\\h*=\\h*)?(?:(?<=[=\\h])[-+.\\deE]+)?")
            .matcher(text)
            .region(statement.span().offset(), statement.span().end());
    if (!setting.find()) {
      throw statement.fault(name + " is part of an array; give it a line of its own");
    }
    return text.substring(0, setting.start() + name.length())
        + Objects.requireNonNullElse(setting.group(1), "=")
        + Numbers.literal(value)
        + text.substring(setting.end());
  }

  private String toml() {
    return String.join("\n", lines) + "\n";
  }

  /** A fault in a definition matters only once an equation uses it. */
  private void defineAll() {
    Map<String, Set<String>> uses = new LinkedHashMap<>();
    for (OdeFile.Role role : List.of(OdeFile.Role.FUNCTION, OdeFile.Role.FIXED)) {
      for (OdeFile.Definition definition : file.all(role)) {
        Set<String> used = Dependencies.names(OdeFile.key(definition.formula()));
        definition.arguments().forEach(used::remove);
        uses.put(OdeFile.key(definition.name()), used);
        faults.put(
            definition.name(),
            definition
                .statement()
                .fault(
                    definition.name() + " is defined in terms of itself; write the formula out"));
      }
    }
    for (String key : Dependencies.order(uses)) {
      define(file.find(key).orElseThrow());
    }
    for (OdeFile.Definition output : file.outputs()) {
      if (file.find(output.name()).isEmpty()
          && !FormulaParser.isReserved(output.name())
          && !formulas.containsKey(output.name())) {
        define(output);
      }
    }
  }

  private void define(OdeFile.Definition definition) {
    try {
      Expr formula = parse(definition);
      formulas.put(definition.name(), formula);
      if (definition.role() == OdeFile.Role.FIXED) {
        expanded.put(definition.name(), formula.expand(expanded));
      }
      faults.remove(definition.name());
    } catch (ModelException e) {
      faults.put(definition.name(), e);
    }
  }

  private Expr parse(OdeFile.Definition definition) throws ModelException {
    Matcher unsupported = UNSUPPORTED.matcher(definition.formula());
    if (unsupported.find()) {
      String word = OdeFile.key(unsupported.group().replaceAll("[ (\\[{]", ""));
      throw OdeFile.refusal(
          definition.statement(),
          switch (word) {
            case "delay", "del_shft" -> "a delay";
            case "ran", "normal", "poisson" -> "noise";
            case "int" -> "an integral";
            case "sum", "shift", "erf", "erfc", "besselj", "bessely", "besseli", "lgamma" ->
                "the function " + word;
            default -> "a switch (" + word + ")";
          });
    }
    OdeScope scope = new OdeScope(definition);
    try {
      Expr formula = FormulaParser.parseLeftToRight(OdeFile.key(definition.formula()), scope);
      if (scope.inherited.isPresent()) {
        throw scope.inherited.get();
      }
      return formula;
    } catch (FormulaException e) {
      throw scope.inherited.orElse(definition.statement().fault(e.getMessage()));
    }
  }

  private void write(Map<String, Expr> rates) {
    List<String> comments = new ArrayList<>(file.comments());
    String title =
        comments.isEmpty() || comments.getFirst().startsWith("@")
            ? ""
            : comments.removeFirst().strip();
    Set<String> used = new HashSet<>();
    Map<String, Expr> functions = new LinkedHashMap<>(formulas);
    functions.keySet().retainAll(expanded.keySet());
    Stream.concat(rates.values().stream(), functions.values().stream())
        .forEach(formula -> used.addAll(formula.symbols()));
    lines.addAll(
        List.of(
            "format = " + ModelReader.FORMAT,
            "title = " + TomlEdits.quoted(title),
            "family = \"custom\"",
            "",
            "[parameters]"));
    Map<String, Expr> values = new HashMap<>(Map.of(FormulaParser.PI, Expr.constant(Math.PI)));
    for (OdeFile.Definition parameter : file.all(OdeFile.Role.PARAMETER)) {
      double value = Double.parseDouble(parameter.formula());
      values.put(parameter.name(), Expr.constant(value));
      entry(
          used.contains(parameter.name()) ? "" : "# unused: ",
          parameter.name(),
          Numbers.literal(value));
    }
    table("functions", functions, formula -> TomlEdits.quoted(FormulaPrinter.source(formula)));
    table("equations", rates, formula -> TomlEdits.quoted(FormulaPrinter.source(formula)));
    Map<String, Double> initial = new LinkedHashMap<>();
    rates.keySet().forEach(name -> initial.put(name, file.initial(name)));
    table("initial", initial, Numbers::literal);
    rates.replaceAll((name, rate) -> rate.expand(expanded).substitute(values));
    Set<String> signed = Signed.signed(rates, initial);
    Map<String, String> ranges = new LinkedHashMap<>();
    rates
        .keySet()
        .forEach(
            name ->
                file.range(name)
                    .or(() -> Optional.of("[-inf, inf]").filter(range -> signed.contains(name)))
                    .ifPresent(range -> ranges.put(name, range)));
    table("ranges", ranges, range -> range);
    Stream.of(file.all(OdeFile.Role.FUNCTION), file.all(OdeFile.Role.FIXED), file.outputs())
        .flatMap(List::stream)
        .filter(
            definition ->
                !functions.containsKey(definition.name())
                    || file.outputs().contains(definition)
                        && file.find(definition.name()).isPresent())
        .forEach(definition -> comments.add(definition.statement().text()));
    if (!comments.isEmpty()) {
      lines.addAll(List.of("", "# Also in the XPPAUT file:"));
    }
    comments.forEach(comment -> lines.add(("# " + comment.replaceAll("\\p{Cc}", " ")).strip()));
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
        .or(() -> file.outputs().stream().filter(output -> output.name().equals(name)).findFirst())
        .ifPresent(definition -> origins.put(lines.size(), definition.statement()));
  }

  /** Functions are written out, and fixed quantities keep their names. */
  private final class OdeScope implements Scope {
    private final OdeFile.Definition owner;
    private Optional<ModelException> inherited = Optional.empty();

    OdeScope(OdeFile.Definition owner) {
      this.owner = owner;
    }

    @Override
    public Expr name(Token token) throws FormulaException {
      if (owner.arguments().contains(token.text())) {
        return Expr.symbol("#" + owner.arguments().indexOf(token.text()));
      }
      if (token.text().equals("t")) {
        inherited =
            inherited.or(() -> Optional.of(OdeFile.refusal(owner.statement(), "the time t")));
        return Expr.ONE;
      }
      return Expr.symbol(lookUp(token, false).name());
    }

    @Override
    public Expr call(Token token, List<Expr> arguments) throws FormulaException {
      boolean standard = EQUIVALENTS.containsKey(token.text()) && file.find(token.text()).isEmpty();
      int count =
          standard ? token.text().endsWith("2") ? 2 : 1 : lookUp(token, true).arguments().size();
      if (count != arguments.size()) {
        throw new FormulaException(
            token.text() + " takes " + count + " arguments, not " + arguments.size(), token);
      }
      Map<String, Expr> given = new HashMap<>();
      IntStream.range(0, count)
          .forEach(i -> given.put(standard ? "uv".substring(i, i + 1) : "#" + i, arguments.get(i)));
      return (standard
              ? FormulaParser.parse(EQUIVALENTS.get(token.text()), Scope.symbolic())
              : formulas.getOrDefault(lookUp(token, true).name(), Expr.ONE))
          .expand(given);
    }

    private OdeFile.Definition lookUp(Token token, boolean called) throws FormulaException {
      OdeFile.Definition found =
          file.find(token.text())
              .filter(d -> d.role() == OdeFile.Role.FUNCTION == called)
              .orElseThrow(
                  () ->
                      new FormulaException(
                          "unknown "
                              + (called ? "function " : "name ")
                              + Spelling.quote(token.text())
                              + "; define it"
                              + (called
                                  ? ", or write * before the bracket"
                                  : " with par or a formula"),
                          token));
      inherited = inherited.or(() -> Optional.ofNullable(faults.get(found.name())));
      return found;
    }
  }
}
