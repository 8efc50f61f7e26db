package org.trophos.model.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.trophos.model.Timing;
import org.trophos.model.formula.FormulaText;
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
    Timing timing = model.timing();
    Stream.of(
            model.formulas().stream(),
            timing.period().stream(),
            timing.events().stream().flatMap(event -> event.formulas().stream()))
        .flatMap(formulas -> formulas)
        .forEach(formula -> used.addAll(formula.expression().symbols()));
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
        + (timing.start() == 0
            ? ""
            : ModelReader.START_TIME + " = " + Numbers.literal(timing.start()) + "\n")
        + timing
            .period()
            .map(period -> TimingReader.PERIOD + " = " + written.apply(period) + "\n")
            .orElse("")
        + table(PARAMETERS, parameters, Numbers::literal)
        + (custom ? "" : entries(derivedOfFamily(model), written))
        + table(FUNCTIONS, model.functions(), written)
        + (custom ? table(ModelReader.EQUATIONS, model.equations(), written) : "")
        + (model.isHybrid() || custom && !model.family().structure().totals().isEmpty()
            ? table(ModelReader.INITIAL, new TreeMap<>(model.start()), Numbers::literal)
            : "")
        + (custom
            ? table(ModelReader.RANGES, new TreeMap<>(model.ranges()), ModelEdits::range)
            : "")
        + timing.events().stream()
            .map(event -> EventText.of(event, formula -> FormulaText.of(formula.expression())))
            .map(event -> event.block("\n") + "\n")
            .collect(Collectors.joining());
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
    return switch (ModelFormat.of(text)) {
      case TOML -> TomlEdits.put(text, PARAMETERS, name, Numbers.literal(value));
      case XPPAUT -> OdeImport.withParameter(text, name, value);
      case SBML -> SbmlImport.withParameter(text, name, value);
    };
  }

  public static String withStart(String text, Map<String, Double> values) throws ModelException {
    if (!ModelFormat.isToml(text) && !values.isEmpty()) {
      throw new ModelException(
          "the start of " + ModelFormat.of(text).label() + " can be changed only in its text");
    }
    String result = text;
    for (Map.Entry<String, Double> value : values.entrySet()) {
      result =
          TomlEdits.put(
              result, ModelReader.INITIAL, value.getKey(), Numbers.literal(value.getValue()));
    }
    return result;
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
   * Starts again from another family's typical model, keeping the title, the comments, the events
   * and the outputs. A model that becomes custom keeps its equations.
   */
  public static String withFamily(String text, Family family, ResponseCatalog catalog)
      throws ModelException {
    return FamilyChange.apply(toml(text), family, catalog);
  }

  static String toml(String text) throws ModelException {
    if (!ModelFormat.isToml(text)) {
      throw new ModelException(
          "in "
              + ModelFormat.of(text).label()
              + " the form changes only numbers; edit the source, or use File > Import");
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
    String table = model.equations().containsKey(target) ? ModelReader.EQUATIONS : FUNCTIONS;
    Vocabulary names = Vocabulary.of(model, catalog);
    String spelt = PaperFormula.spelt(formula, names);
    return FormulaEdits.settled(
        TomlEdits.put(text, table, target, TomlEdits.quoted(spelt)),
        model.family(),
        List.of(spelt),
        names);
  }

  /**
   * Makes a function a call of a response. A name that is taken gets the function's as a suffix. A
   * parameter that both responses have keeps its value, or its formula.
   */
  public static String withResponse(
      String text, Family.Slot slot, Response response, ResponseCatalog catalog)
      throws ModelException {
    return withResponse(text, slot, response, true, catalog);
  }

  private static String withResponse(
      String text,
      Family.Slot slot,
      Response response,
      boolean keepFormulas,
      ResponseCatalog catalog)
      throws ModelException {
    if (response.needsPredator() && slot.predator().isEmpty()) {
      throw new ModelException(
          response.name()
              + " depends on the predator too, and here "
              + slot.name()
              + " is a function of "
              + slot.variable()
              + " alone; use the gause or chemostat family, or call it in your own equations");
    }
    Model model = ModelReader.read(toml(text), catalog);
    Family family = Families.find(model.family().name()).orElseThrow();
    Vocabulary names = Vocabulary.of(model, catalog);
    Set<String> taken = Mentions.outside(TomlSource.parse(text), slot.name());
    taken.addAll(names.variables());
    taken.addAll(names.functions());
    Map<String, Expr> before = new HashMap<>();
    model
        .function(slot.name())
        .soleCall()
        .ifPresent(
            call ->
                call.bindings()
                    .forEach((parameter, argument) -> before.put(parameter.name(), argument)));
    Map<String, Double> values = new LinkedHashMap<>();
    List<String> arguments = new ArrayList<>();
    for (Parameter parameter : response.parameters()) {
      String name = parameter.name();
      while (family.parameter(name).isPresent() || !taken.add(name)) {
        name += "_" + slot.name();
      }
      arguments.add(name);
      Optional<Expr> old = Optional.ofNullable(before.get(parameter.name()));
      Optional<Expr> own = Optional.ofNullable(model.derived().get(name)).map(Formula::expression);
      if (!(keepFormulas && own.isPresent() && own.equals(old))) {
        double carried = old.map(given -> model.bind(given).value().value()).orElse(Double.NaN);
        values.put(name, parameter.bounds().contains(carried) ? carried : parameter.typical());
      }
    }
    values
        .entrySet()
        .removeIf(value -> value.getValue().equals(model.parameters().get(value.getKey())));
    String call = TomlEdits.quoted(response.call(slot.variables(), arguments));
    return FormulaEdits.withoutOrphans(
        TomlEdits.put(withParameters(text, values), FUNCTIONS, slot.name(), call), family);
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
    String result = withResponse(text, slot, response, false, catalog);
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

  /** The parameters that a function passes to its response, as {@link #withFit} left them. */
  public static List<String> argumentNames(Model model, Family.Slot slot) {
    return model.function(slot.name()).soleCall().orElseThrow().bindings().values().stream()
        .map(Expr::name)
        .toList();
  }
}
