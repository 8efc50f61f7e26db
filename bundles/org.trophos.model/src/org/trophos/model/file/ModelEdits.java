package org.trophos.model.file;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.model.Families;
import org.trophos.model.Family;
import org.trophos.model.Formula;
import org.trophos.model.Model;
import org.trophos.model.Parameter;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.FormulaText;
import org.trophos.model.formula.Token;
import org.trophos.model.response.Response;
import org.trophos.model.response.ResponseCatalog;

/** The changes that the form makes, each from one text to the next. Comments and layout survive. */
public final class ModelEdits {
  private static final String PARAMETERS = ModelReader.PARAMETERS;
  private static final String FUNCTIONS = ModelReader.FUNCTIONS;

  private ModelEdits() {}

  /** The text of a new model that works as it is. */
  public static String starter(Family family, ResponseCatalog catalog) throws ModelException {
    return withFamily(
        family.isCustom()
            ? starter(Families.GAUSE, catalog)
            : "format = " + ModelReader.FORMAT + "\nfamily = \"\"\n",
        family,
        catalog);
  }

  /** The text of the same model with its responses written out. The given parameters stay in it. */
  public static String expanded(Model model, List<String> kept) {
    Set<String> used = new HashSet<>(kept);
    model.formulas().forEach(formula -> used.addAll(formula.expression().symbols()));
    Map<String, Double> parameters = new LinkedHashMap<>(model.parameters());
    parameters
        .keySet()
        .removeIf(name -> !used.contains(name) && model.family().parameter(name).isEmpty());
    Function<Formula, String> written =
        formula -> TomlEdits.quoted(FormulaText.of(formula.expression()));
    boolean custom = model.family().isCustom();
    return "format = "
        + ModelReader.FORMAT
        + "\ntitle = "
        + TomlEdits.quoted(model.title())
        + "\nfamily = "
        + TomlEdits.quoted(model.family().name())
        + "\n"
        + table(PARAMETERS, parameters, Numbers::literal)
        + (custom ? "" : entries(derivedOfFamily(model), written))
        + table(FUNCTIONS, model.functions(), written)
        + (custom
            ? table(ModelReader.EQUATIONS, model.equations(), written)
                + (model.family().structure().totals().isEmpty()
                    ? ""
                    : table(ModelReader.INITIAL, new TreeMap<>(model.start()), Numbers::literal))
                + table(ModelReader.RANGES, new TreeMap<>(model.ranges()), ModelEdits::range)
            : "");
  }

  /** Any others are written out wherever they are used. */
  private static Map<String, Formula> derivedOfFamily(Model model) {
    Map<String, Formula> own = new LinkedHashMap<>(model.derived());
    own.keySet().removeIf(name -> model.family().parameter(name).isEmpty());
    return own;
  }

  private static <T> String table(
      String name, Map<String, T> entries, Function<T, String> spelling) {
    return "[" + name + "]\n" + entries(entries, spelling);
  }

  private static <T> String entries(Map<String, T> entries, Function<T, String> spelling) {
    return entries.entrySet().stream()
        .map(e -> TomlEdits.key(e.getKey()) + " = " + spelling.apply(e.getValue()) + "\n")
        .collect(Collectors.joining());
  }

  static String range(Interval range) {
    return "[" + end(range.lower()) + ", " + end(range.upper()) + "]";
  }

  static String end(double value) {
    return Double.isFinite(value) ? Numbers.literal(value) : value < 0 ? "-inf" : "inf";
  }

  public static String withParameter(String text, String name, double value) throws ModelException {
    return OdeImport.isOde(text)
        ? OdeImport.withParameter(text, name, value)
        : TomlEdits.put(text, PARAMETERS, name, Numbers.literal(value));
  }

  public static String withParameters(String text, Map<String, Double> values)
      throws ModelException {
    String result = text;
    for (Map.Entry<String, Double> value : values.entrySet()) {
      result = withParameter(result, value.getKey(), value.getValue());
    }
    return result;
  }

  /**
   * Starts again from another family's typical model, keeping the title and the comments. A model
   * that becomes custom keeps its equations.
   */
  public static String withFamily(String text, Family family, ResponseCatalog catalog)
      throws ModelException {
    TomlSource source = TomlSource.parse(toml(text));
    String result = TomlEdits.replace(source, TomlEdits.quoted(family.name()), "family");
    if (family.isCustom()) {
      return writtenOut(result, ModelReader.read(text, catalog));
    }
    for (String table : ModelReader.TABLES) {
      for (String key : source.keys(table)) {
        result = TomlEdits.remove(result, table, key);
      }
    }
    result = result.replaceFirst("(?m)^\\h*\\[\\h*equations\\h*]", "");
    for (Parameter parameter : family.parameters()) {
      if (!family.optional().contains(parameter.name())) {
        result = withParameter(result, parameter.name(), parameter.typical());
      }
    }
    for (Family.Slot slot : family.slots()) {
      if (slot.required()) {
        result = putFormula(result, family, FUNCTIONS, slot.name(), slot.starter(), catalog);
      }
    }
    return result;
  }

  private static String writtenOut(String text, Model model) throws ModelException {
    String result = text;
    Family family = model.family();
    for (Parameter parameter : family.parameters()) {
      String name = parameter.name();
      result =
          model.parameters().containsKey(name)
              ? withParameter(result, name, model.parameter(name))
              : TomlEdits.remove(result, PARAMETERS, name);
    }
    for (Family.Slot slot : family.slots()) {
      result =
          TomlEdits.put(
              result, FUNCTIONS, slot.name(), TomlEdits.quoted(model.function(slot.name()).text()));
    }
    for (String table : List.of(FUNCTIONS, ModelReader.EQUATIONS)) {
      for (Map.Entry<String, Expr> entry :
          (table.equals(FUNCTIONS) ? family.shorthands() : family.equations()).entrySet()) {
        result =
            TomlEdits.put(
                result, table, entry.getKey(), TomlEdits.quoted(FormulaText.of(entry.getValue())));
      }
    }
    return result;
  }

  private static String toml(String text) throws ModelException {
    if (OdeImport.isOde(text)) {
      throw new ModelException(
          "in an XPPAUT file the form changes only parameters; edit the source, or use File > Import");
    }
    return text;
  }

  /**
   * Sets a function or a custom model's equation, adds the parameters that it newly needs, and
   * drops those that it orphans.
   */
  public static String withFormula(
      String text, String target, String formula, ResponseCatalog catalog) throws ModelException {
    Model model = ModelReader.read(toml(text), catalog);
    String result =
        putFormula(
            text,
            model.family(),
            model.equations().containsKey(target) ? ModelReader.EQUATIONS : FUNCTIONS,
            target,
            formula,
            catalog);
    Set<String> kept = namesOutside(model, target);
    kept.addAll(namesIn(formula));
    for (String name : model.parameters().keySet()) {
      if (!kept.contains(name)
          && (model.family().isCustom() || model.family().parameter(name).isEmpty())) {
        result = TomlEdits.remove(result, PARAMETERS, name);
      }
    }
    return result;
  }

  /**
   * Makes a function a call of a response. A name that is taken gets the function's as a suffix.
   */
  public static String withResponse(
      String text, Family.Slot slot, Response response, ResponseCatalog catalog)
      throws ModelException {
    Model model = ModelReader.read(text, catalog);
    Family family = model.family();
    Set<String> taken = namesOutside(model, slot.name());
    Map<String, Double> before = new HashMap<>();
    model
        .function(slot.name())
        .soleCall()
        .ifPresent(
            call ->
                call.bindings()
                    .forEach(
                        (parameter, argument) ->
                            before.put(parameter.name(), model.bind(argument).value().value())));
    Map<String, Double> values = new LinkedHashMap<>();
    for (Parameter parameter : response.parameters()) {
      String name = parameter.name();
      while (family.reserves(name) || family.parameter(name).isPresent() || !taken.add(name)) {
        name += "_" + slot.name();
      }
      double carried = before.getOrDefault(parameter.name(), Double.NaN);
      values.put(name, parameter.bounds().contains(carried) ? carried : parameter.typical());
    }
    String result =
        withFormula(
            text,
            slot.name(),
            response.call(slot.variable(), List.copyOf(values.keySet())),
            catalog);
    for (Map.Entry<String, Double> entry : values.entrySet()) {
      if (!entry.getValue().equals(model.parameters().get(entry.getKey()))) {
        result = withParameter(result, entry.getKey(), entry.getValue());
      }
    }
    return result;
  }

  /**
   * Makes a function a response with the given values. A note on where they came from replaces an
   * earlier one.
   */
  public static String withFit(
      String text,
      Family.Slot slot,
      Response response,
      double[] values,
      String note,
      ResponseCatalog catalog)
      throws ModelException {
    String result = withResponse(text, slot, response, catalog);
    List<String> names = argumentNames(ModelReader.read(result, catalog), slot);
    for (int j = 0; j < values.length; j++) {
      result = withParameter(result, names.get(j), values[j]);
    }
    if (note.isEmpty()) {
      return result;
    }
    String opening = "# Fit of " + slot.name() + ": ";
    result = result.replaceAll("(?m)^" + Pattern.quote(opening) + ".*\\R", "");
    int line =
        result.lastIndexOf(
                '\n', TomlSource.parse(result).valueSpan(FUNCTIONS, slot.name()).offset())
            + 1;
    return result.substring(0, line)
        + opening
        + note.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ")
        + (result.contains("\r\n") ? "\r\n" : "\n")
        + result.substring(line);
  }

  /** The parameters that a function passes to its response, as {@link #withResponse} left them. */
  public static List<String> argumentNames(Model model, Family.Slot slot) {
    return model.function(slot.name()).soleCall().orElseThrow().arguments().stream()
        .skip(1)
        .map(Expr::name)
        .toList();
  }

  private static String putFormula(
      String text,
      Family family,
      String table,
      String target,
      String formula,
      ResponseCatalog catalog)
      throws ModelException {
    String result = text;
    List<String> present = TomlSource.parse(text).keys(PARAMETERS);
    for (String name : namesIn(formula)) {
      boolean defined =
          FormulaParser.isReserved(name) || family.reserves(name) || catalog.find(name).isPresent();
      if (!defined && !present.contains(name)) {
        result =
            withParameter(result, name, family.parameter(name).map(Parameter::typical).orElse(1.0));
      }
    }
    return TomlEdits.put(result, table, target, TomlEdits.quoted(formula));
  }

  private static Set<String> namesOutside(Model model, String target) {
    Set<String> names = new HashSet<>();
    Stream.of(model.functions(), model.equations())
        .forEach(
            table ->
                table.forEach(
                    (name, formula) ->
                        names.addAll(name.equals(target) ? Set.of() : namesIn(formula.text()))));
    return names;
  }

  /** The names that a formula uses as values, not as functions. */
  static Set<String> namesIn(String formula) {
    List<Token> tokens = Token.split(formula);
    Set<String> names = new LinkedHashSet<>();
    for (int i = 0; i + 1 < tokens.size(); i++) {
      if (tokens.get(i).kind() == Token.Kind.NAME && !tokens.get(i + 1).text().equals("(")) {
        names.add(tokens.get(i).text());
      }
    }
    return names;
  }
}
