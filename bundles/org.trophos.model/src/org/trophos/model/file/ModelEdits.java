package org.trophos.model.file;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.trophos.math.Numbers;
import org.trophos.math.expr.FormulaPrinter;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.Parameter;
import org.trophos.model.formula.FormulaParser;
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
    return withFamily("format = " + ModelReader.FORMAT + "\nfamily = \"\"\n", family, catalog);
  }

  /** The text of the same model with its responses written out. The given parameters stay in it. */
  public static String expanded(Model model, List<String> kept) {
    Set<String> used = new HashSet<>(kept);
    StringBuilder functions = new StringBuilder();
    model
        .functions()
        .forEach(
            (name, formula) -> {
              used.addAll(formula.expression().symbols());
              functions
                  .append(name)
                  .append(" = ")
                  .append(TomlEdits.quoted(FormulaPrinter.source(formula.expression())))
                  .append('\n');
            });
    String parameters =
        model.parameters().entrySet().stream()
            .filter(
                p -> used.contains(p.getKey()) || model.family().parameter(p.getKey()).isPresent())
            .map(
                p ->
                    (p.getKey().matches("\\w+") ? p.getKey() : TomlEdits.quoted(p.getKey()))
                        + " = "
                        + Numbers.literal(p.getValue())
                        + "\n")
            .collect(Collectors.joining());
    return "format = "
        + ModelReader.FORMAT
        + "\ntitle = "
        + TomlEdits.quoted(model.title())
        + "\nfamily = "
        + TomlEdits.quoted(model.family().name())
        + "\n[parameters]\n"
        + parameters
        + "[functions]\n"
        + functions;
  }

  public static String withParameter(String text, String name, double value) throws ModelException {
    return TomlEdits.put(text, PARAMETERS, name, Numbers.literal(value));
  }

  /** Starts again from another family's typical model, keeping the title and the comments. */
  public static String withFamily(String text, Family family, ResponseCatalog catalog)
      throws ModelException {
    TomlSource source = TomlSource.parse(text);
    String result = TomlEdits.replace(source, TomlEdits.quoted(family.name()), "family");
    for (String table : List.of(PARAMETERS, FUNCTIONS, ModelReader.INITIAL, ModelReader.RANGES)) {
      for (String key : source.keys(table)) {
        result = TomlEdits.remove(result, table, key);
      }
    }
    for (Parameter parameter : family.parameters()) {
      if (!family.optional().contains(parameter.name())) {
        result = withParameter(result, parameter.name(), parameter.typical());
      }
    }
    for (Family.Slot slot : family.slots()) {
      if (slot.required()) {
        result = putFormula(result, family, slot, slot.starter(), catalog);
      }
    }
    return result;
  }

  /** Sets a function, adds the parameters that it newly needs, and drops those that it orphans. */
  public static String withFormula(
      String text, Family.Slot slot, String formula, ResponseCatalog catalog)
      throws ModelException {
    Model model = ModelReader.read(text, catalog);
    String result = putFormula(text, model.family(), slot, formula, catalog);
    Set<String> kept = namesOutside(model, slot);
    kept.addAll(namesIn(formula));
    for (String name : model.parameters().keySet()) {
      if (!kept.contains(name) && model.family().parameter(name).isEmpty()) {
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
    Set<String> taken = namesOutside(model, slot);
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
            text, slot, response.call(slot.variable(), List.copyOf(values.keySet())), catalog);
    for (Map.Entry<String, Double> entry : values.entrySet()) {
      if (!entry.getValue().equals(model.parameters().get(entry.getKey()))) {
        result = withParameter(result, entry.getKey(), entry.getValue());
      }
    }
    return result;
  }

  private static String putFormula(
      String text, Family family, Family.Slot slot, String formula, ResponseCatalog catalog)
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
    return TomlEdits.put(result, FUNCTIONS, slot.name(), TomlEdits.quoted(formula));
  }

  private static Set<String> namesOutside(Model model, Family.Slot slot) {
    Set<String> names = new HashSet<>();
    model
        .functions()
        .forEach(
            (name, formula) ->
                names.addAll(name.equals(slot.name()) ? Set.of() : namesIn(formula.text())));
    return names;
  }

  /** The names that a formula uses as values, not as functions. */
  private static Set<String> namesIn(String formula) {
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
