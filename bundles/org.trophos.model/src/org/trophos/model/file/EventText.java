package org.trophos.model.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.TomlArray;
import org.trophos.math.Numbers;
import org.trophos.model.Event;
import org.trophos.model.Formula;
import org.trophos.model.formula.Spelling;

/** An event's numbers and formulas, not yet read. */
record EventText(Event.Trigger trigger, List<String> times, Map<String, String> changes) {
  private static final Pattern CHANGE =
      Pattern.compile("\\s*+([^\\s=<>→]+?)\\s*+(?:=|→|->|<-|:=)(.*)", Pattern.DOTALL);

  /** Nothing if the table lacks a trigger. */
  static Optional<EventText> of(TomlSource table) {
    Map<String, String> changes = new LinkedHashMap<>();
    for (String name : table.keys(TimingReader.SET)) {
      changes.put(name, spelling(table.get(TimingReader.SET, name).orElseThrow()));
    }
    return Stream.of(Event.Trigger.values())
        .filter(trigger -> table.get(trigger.key()).isPresent())
        .findFirst()
        .map(
            trigger -> {
              Object given = table.get(trigger.key()).orElseThrow();
              List<Object> times =
                  given instanceof TomlArray array ? array.toList() : List.of(given);
              return new EventText(
                  trigger, times.stream().map(EventText::spelling).toList(), changes);
            });
  }

  static EventText of(Event event, Function<Formula, String> spelling) {
    Map<String, String> changes = new LinkedHashMap<>();
    event.changes().forEach((name, formula) -> changes.put(name, spelling.apply(formula)));
    return new EventText(
        event.trigger(), event.triggers().stream().map(spelling).toList(), changes);
  }

  /** From the fields of the form, such as "3, 10" and "x = 0.1 x, S = S + 5". */
  static EventText typed(Event.Trigger trigger, String times, String changes, Vocabulary names)
      throws ModelException {
    List<String> formulas = new ArrayList<>();
    for (String time : trigger == Event.Trigger.AT ? items(unbracketed(times)) : List.of(times)) {
      formulas.add(FormulaEdits.spelt(time, names));
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (String item : items(changes)) {
      Matcher change = CHANGE.matcher(item);
      if (!change.matches()) {
        throw new ModelException(
            Spelling.quote(item.strip())
                + " is not a change; write a variable and its new value, as in x = 0.1*x,"
                + " with commas between changes and a point in any decimal");
      }
      if (values.containsKey(change.group(1))) {
        throw new ModelException(change.group(1) + " is set twice; remove one of the two");
      }
      values.put(change.group(1), FormulaEdits.spelt(change.group(2), names));
    }
    if (values.isEmpty() || formulas.isEmpty()) {
      throw new ModelException("an event needs a time or a condition, and a change");
    }
    return new EventText(trigger, formulas, values);
  }

  List<String> formulas() {
    return Stream.concat(times.stream(), changes.values().stream()).toList();
  }

  EventText renamed(Map<String, String> names) {
    UnaryOperator<String> rename = formula -> Mentions.renamed(formula, names);
    Map<String, String> next = new LinkedHashMap<>();
    changes.forEach((name, formula) -> next.put(rename.apply(name), rename.apply(formula)));
    return new EventText(trigger, times.stream().map(rename).toList(), next);
  }

  /** The trigger's entry in TOML. */
  String triggerEntry() {
    String values = times.stream().map(TomlEdits::value).collect(Collectors.joining(", "));
    return trigger.key() + " = " + (trigger == Event.Trigger.AT ? "[" + values + "]" : values);
  }

  /** The changes as an inline table. */
  String changesTable() {
    return changes.entrySet().stream()
        .map(change -> TomlEdits.key(change.getKey()) + " = " + TomlEdits.value(change.getValue()))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  /** The whole event as lines of a file. */
  String block(String newline) {
    return String.join(
        newline,
        "[[" + TimingReader.EVENTS + "]]",
        triggerEntry(),
        TimingReader.SET + " = " + changesTable());
  }

  String inline() {
    return "{" + triggerEntry() + ", " + TimingReader.SET + " = " + changesTable() + "}";
  }

  private static String spelling(Object value) {
    return value instanceof Number number && Double.isFinite(number.doubleValue())
        ? Numbers.literal(number.doubleValue())
        : PaperEdits.oneLine(value);
  }

  private static String unbracketed(String list) {
    return list.strip().replaceFirst("^\\[(.*)]$", "$1");
  }

  /** Splits at the commas and semicolons that are outside all brackets. */
  private static List<String> items(String list) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int from = 0;
    for (int at = 0; at < list.length(); at++) {
      char c = list.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth <= 0 && (c == ',' || c == ';')) {
        items.add(list.substring(from, at));
        from = at + 1;
      }
    }
    items.add(list.substring(from));
    return items.stream().filter(item -> !item.isBlank()).toList();
  }
}
