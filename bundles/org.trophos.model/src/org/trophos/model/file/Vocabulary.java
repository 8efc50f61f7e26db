package org.trophos.model.file;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.Timing;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.SwitchCalls;
import org.trophos.model.response.ResponseCatalog;

/**
 * What the names in a model mean, as far as a reader of typed formulas needs to know.
 *
 * @param changing those that may be written with a time, as in x(t) or x(t − τ)
 */
record Vocabulary(
    Set<String> variables,
    Set<String> functions,
    Set<String> parameters,
    Set<String> changing,
    ResponseCatalog catalog) {
  private static final Pattern LETTER = Pattern.compile("\\p{L}(?:[\\d₀-₉]*+|_.*+)");

  static Vocabulary of(Model model, ResponseCatalog catalog) {
    Family family = model.family();
    Set<String> parameters = new HashSet<>(model.parameters().keySet());
    parameters.addAll(model.derived().keySet());
    family.parameters().forEach(parameter -> parameters.add(parameter.name()));
    Set<String> functions = new HashSet<>(family.slotNames());
    functions.addAll(family.shorthands().keySet());
    functions.removeAll(parameters);
    Set<String> changing = new HashSet<>(family.variableNames());
    model.derived().keySet().stream()
        .filter(name -> Double.isNaN(model.parameter(name)))
        .forEach(changing::add);
    return new Vocabulary(
        Set.copyOf(family.variableNames()), functions, parameters, changing, catalog);
  }

  boolean isValue(String name) {
    return variables.contains(name) || parameters.contains(name);
  }

  /** A model's own name wins over time and over the words for switches. */
  boolean owns(String name) {
    return isValue(name) || functions.contains(name);
  }

  boolean isFunction(String name) {
    return functions.contains(name)
        || FormulaParser.isReserved(name)
        || name.equals("atan2")
        || catalog.find(name).isPresent();
  }

  boolean isTime(String name) {
    return name.equals(Timing.TIME) && !owns(name);
  }

  boolean isConnective(String name) {
    return SwitchCalls.isConnective(name) && !owns(name);
  }

  /** An unknown word before a bracket is more likely a misspelt function than a factor. */
  boolean isFactor(String name) {
    return name.equals(FormulaParser.PI)
        || !isFunction(name) && (isValue(name) || LETTER.matcher(name).matches());
  }

  /** The names in a formula that could become parameters. The e of a power cannot. */
  List<String> unknown(String formula) {
    return Mentions.valuesIn(formula).stream()
        .filter(name -> !name.equals("e") || !formula.matches(".*\\be *(?:\\^|\\*\\*).*"))
        .filter(name -> !owns(name) && !isFunction(name) && !isTime(name) && !isConnective(name))
        .toList();
  }
}
