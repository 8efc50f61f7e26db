package org.trophos.model.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trophos.math.expr.Expr;
import org.trophos.model.Families;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.Parameter;
import org.trophos.model.formula.FormulaText;
import org.trophos.model.response.ResponseCatalog;

/** Gives a model file another family. Its events, outputs and period stay, with what they use. */
final class FamilyChange {
  private static final String PARAMETERS = ModelReader.PARAMETERS;
  private static final String FUNCTIONS = ModelReader.FUNCTIONS;

  private FamilyChange() {}

  static String apply(String text, Family family, ResponseCatalog catalog) throws ModelException {
    TomlSource source = TomlSource.parse(text);
    String result = TomlEdits.replace(source, TomlEdits.quoted(family.name()), "family");
    if (family.isCustom()) {
      return writtenOut(result, ModelReader.read(text, catalog));
    }
    Set<String> kept = Mentions.under(source, Mentions.BESIDE_EQUATIONS);
    if (!kept.isEmpty()) {
      Model model = ModelReader.read(text, catalog);
      checkMeanings(kept, Vocabulary.of(model, catalog), family);
      for (String name : model.family().optional()) {
        if (kept.contains(name) && source.get(PARAMETERS, name).isEmpty()) {
          result = ModelEdits.withParameter(result, name, model.parameter(name));
        }
      }
    }
    for (String table : ModelReader.TABLES) {
      for (String key : source.keys(table)) {
        if (!table.equals(ModelReader.OUTPUTS)
            && !(table.equals(PARAMETERS) && kept.contains(key))) {
          result = TomlEdits.remove(result, table, key);
        }
      }
    }
    return withTypical(result.replaceFirst("(?m)^\\h*\\[\\h*equations\\h*]", ""), family);
  }

  /** Each name must stay the kind of thing that it was. */
  private static void checkMeanings(Set<String> used, Vocabulary before, Family family)
      throws ModelException {
    for (String name : used) {
      boolean variable = family.variableNames().contains(name);
      boolean stays =
          before.variables().contains(name)
              ? variable
              : !variable && before.functions().contains(name) == family.reserves(name);
      if (before.owns(name) && !stays) {
        throw new ModelException(
            "an event, an output or the period uses %s, which %s in the %s family; change or remove that first"
                .formatted(
                    name,
                    family.reserves(name) || family.parameter(name).isPresent()
                        ? "means something else"
                        : "does not exist",
                    family.label()));
      }
    }
  }

  private static String withTypical(String text, Family family) throws ModelException {
    Map<String, Double> values = new LinkedHashMap<>();
    family.parameters().stream()
        .filter(parameter -> !family.optional().contains(parameter.name()))
        .forEach(parameter -> values.put(parameter.name(), parameter.typical()));
    List<Family.Slot> slots = family.slots().stream().filter(Family.Slot::required).toList();
    slots.stream()
        .flatMap(slot -> Mentions.valuesIn(slot.starter()).stream())
        .filter(name -> !family.reserves(name))
        .forEach(name -> values.putIfAbsent(name, 1.0));
    TomlSource.parse(text).keys(PARAMETERS).forEach(values::remove);
    String result = ModelEdits.withParameters(text, values);
    for (Family.Slot slot : slots) {
      result = TomlEdits.put(result, FUNCTIONS, slot.name(), TomlEdits.quoted(slot.starter()));
    }
    return result;
  }

  private static String writtenOut(String text, Model model) throws ModelException {
    // The model's own family has its formula parameters among its shorthands.
    Family family = Families.find(model.family().name()).orElseThrow();
    String result = text;
    for (Parameter parameter : family.parameters()) {
      if (model.parameters().containsKey(parameter.name())) {
        result =
            ModelEdits.withParameter(result, parameter.name(), model.parameter(parameter.name()));
      }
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
    return Mentions.withoutOrphans(result, List.of());
  }
}
