package org.trophos.model.file;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.trophos.math.Numbers;
import org.trophos.model.Event;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.Parameter;
import org.trophos.model.response.ResponseCatalog;

/**
 * The form's changes to parameters, events and outputs, which are typed as on paper. Each adds the
 * parameters that it newly needs, and drops those that it orphans.
 */
public final class FormulaEdits {
  private static final String PARAMETERS = ModelReader.PARAMETERS;
  private static final String OUTPUTS = ModelReader.OUTPUTS;

  /** Other first values are tried for no more new parameters than this. */
  private static final int MOST_TRIED = 8;

  private FormulaEdits() {}

  /** The names of a model's parameters, numbers and formulas alike, in the order of its text. */
  public static List<String> parameters(Model model, String text) {
    Set<String> all = new LinkedHashSet<>(model.parameters().keySet());
    all.addAll(model.derived().keySet());
    Set<String> ordered = new LinkedHashSet<>();
    try {
      if (!model.derived().isEmpty() && ModelFormat.isToml(text)) {
        TomlSource.parse(text).keys(PARAMETERS).stream()
            .filter(all::contains)
            .forEach(ordered::add);
      }
    } catch (ModelException e) {
      // The text has moved on since the model was read from it.
      return List.copyOf(all);
    }
    ordered.addAll(all);
    return List.copyOf(ordered);
  }

  /** Makes a parameter a number or a formula. */
  public static String withParameter(
      String text, String name, String typed, ResponseCatalog catalog) throws ModelException {
    Model model = ModelReader.read(text, catalog);
    OptionalDouble number = Numbers.parse(typed);
    if (number.isPresent() && !model.derived().containsKey(name)) {
      return ModelEdits.withParameter(text, name, number.getAsDouble());
    }
    Vocabulary names = Vocabulary.of(model, catalog);
    String formula = spelt(typed, names);
    String next = TomlEdits.put(ModelEdits.toml(text), PARAMETERS, name, TomlEdits.value(formula));
    return settled(next, model.family(), List.of(formula), names);
  }

  /**
   * Changes an event, or adds one if the index is the number of events.
   *
   * @param times an interval, a list of times or a condition, as the trigger needs
   * @param changes such as "x = 0.1 x, S = S + 5"
   */
  public static String withEvent(
      String text,
      int index,
      Event.Trigger trigger,
      String times,
      String changes,
      ResponseCatalog catalog)
      throws ModelException {
    Model model = ModelReader.read(ModelEdits.toml(text), catalog);
    Vocabulary names = Vocabulary.of(model, catalog);
    EventText event = EventText.typed(trigger, times, changes, names);
    String next =
        index == model.timing().events().size()
            ? EventTables.add(text, event)
            : EventTables.replace(text, index, event);
    return settled(next, model.family(), event.formulas(), names);
  }

  public static String withoutEvent(String text, int index, ResponseCatalog catalog)
      throws ModelException {
    Family family = ModelReader.read(ModelEdits.toml(text), catalog).family();
    return withoutOrphans(EventTables.remove(text, index), family);
  }

  /** Changes an output, or adds one if the index is the number of outputs. */
  public static String withOutput(
      String text, int index, String name, String typed, ResponseCatalog catalog)
      throws ModelException {
    Model model = ModelReader.read(ModelEdits.toml(text), catalog);
    List<String> outputs = List.copyOf(model.outputs().keySet());
    String old = index < outputs.size() ? outputs.get(index) : name;
    if (outputs.contains(name) && outputs.indexOf(name) != index) {
      throw new ModelException("there is an output " + name + " already; choose another name");
    }
    Vocabulary known = Vocabulary.of(model, catalog);
    Set<String> values = new HashSet<>(known.parameters());
    values.addAll(outputs);
    values.add(name);
    Vocabulary names =
        new Vocabulary(known.variables(), known.functions(), values, known.changing(), catalog);
    String formula = PaperFormula.spelt(typed, names);
    String next = text;
    if (!old.equals(name)) {
      next = TomlEdits.rename(next, OUTPUTS, old, name);
      // Where a function or a parameter shares the old name, formulas mean that.
      next = known.owns(old) ? next : Renaming.inTable(next, OUTPUTS, Map.of(old, name));
    }
    next = TomlEdits.put(next, OUTPUTS, name, TomlEdits.quoted(formula));
    return settled(next, model.family(), List.of(formula), names);
  }

  public static String withoutOutput(String text, int index, ResponseCatalog catalog)
      throws ModelException {
    Model model = ModelReader.read(ModelEdits.toml(text), catalog);
    List<String> outputs = List.copyOf(model.outputs().keySet());
    if (index >= outputs.size()) {
      throw new ModelException("the model no longer has this output");
    }
    String name = outputs.get(index);
    String next = TomlEdits.remove(text, OUTPUTS, name);
    TomlSource source = TomlSource.parse(next);
    if (!Vocabulary.of(model, catalog).owns(name)
        && Mentions.under(source, List.of(OUTPUTS)).contains(name)) {
      throw new ModelException("another output uses " + name + "; change that first");
    }
    if (outputs.size() == 1
        && source.get(OUTPUTS).isPresent()
        && TomlEdits.hasHeader(source, OUTPUTS)) {
      next = TomlEdits.cutHeader(next, TomlEdits.header(source, OUTPUTS));
    }
    return withoutOrphans(next, model.family());
  }

  /** A number as files have it, or else a formula. */
  static String spelt(String typed, Vocabulary names) throws ModelException {
    OptionalDouble number = Numbers.parse(typed);
    return number.isPresent()
        ? Numbers.literal(number.getAsDouble())
        : PaperFormula.spelt(typed, names);
  }

  /** The text with just the parameters that it needs, now that it has some new formulas. */
  static String settled(String before, Family family, List<String> formulas, Vocabulary names)
      throws ModelException {
    List<String> present = TomlSource.parse(before).keys(PARAMETERS);
    Map<String, Double> added = new LinkedHashMap<>();
    for (String formula : formulas) {
      for (String name : Mentions.valuesIn(formula)) {
        family
            .parameter(name)
            .filter(absent -> !present.contains(name))
            .ifPresent(own -> added.put(name, own.typical()));
      }
      names.unknown(formula).forEach(name -> added.putIfAbsent(name, 1.0));
    }
    String text = withoutOrphans(ModelEdits.withParameters(before, added), family);
    added.keySet().removeIf(name -> family.parameter(name).isPresent());
    return added.isEmpty() || added.size() > MOST_TRIED || isModel(text, names.catalog())
        ? text
        : withOtherValue(text, added.keySet(), names.catalog());
  }

  /** With 1 for both, a rate such as a − b is refused before the user can give it better values. */
  private static String withOtherValue(String text, Set<String> added, ResponseCatalog catalog)
      throws ModelException {
    for (double value : new double[] {0.5, 2, 0.1, 10}) {
      for (String name : added) {
        String other = ModelEdits.withParameter(text, name, value);
        if (isModel(other, catalog)) {
          return other;
        }
      }
    }
    return text;
  }

  private static boolean isModel(String text, ResponseCatalog catalog) {
    try {
      ModelReader.read(text, catalog);
      return true;
    } catch (ModelException e) {
      return false;
    }
  }

  static String withoutOrphans(String text, Family family) throws ModelException {
    return Mentions.withoutOrphans(
        text, family.parameters().stream().map(Parameter::name).toList());
  }
}
