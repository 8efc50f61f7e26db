package org.trophos.model.file;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tomlj.TomlArray;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.model.Bounds;
import org.trophos.model.Event;
import org.trophos.model.Formula;
import org.trophos.model.Timing;
import org.trophos.model.formula.Spelling;

/** Reads a model's start time, its period and its {@code [[events]]}. */
final class TimingReader {
  static final String EVENTS = "events";
  static final String PERIOD = "period";
  static final String SET = "set";

  private static final List<String> EVENT_KEYS = List.of("every", "at", "when", SET);

  private final TomlSource source;
  private final Definitions definitions;
  private final List<String> variables;
  private final List<Problem> problems;
  private final FormulaChecks checks;

  TimingReader(
      TomlSource source,
      Definitions definitions,
      List<String> variables,
      FormulaChecks checks,
      List<Problem> problems) {
    this.source = source;
    this.definitions = definitions;
    this.variables = variables;
    this.checks = checks;
    this.problems = problems;
  }

  /** As yet without its departures. */
  Timing read(boolean clock) {
    double start =
        source.get(ModelReader.START_TIME).orElse(0) instanceof Number time
            ? time.doubleValue()
            : Double.NaN;
    if (!Double.isFinite(start)) {
      complain(
          source,
          source.valueSpan(ModelReader.START_TIME),
          ModelReader.START_TIME + " must be a finite number, such as 1990");
    }
    Optional<Formula> period = source.get(PERIOD).map(value -> formula(source, value, PERIOD));
    period.ifPresent(
        formula -> checks.constant(PERIOD, formula, source.valueSpan(PERIOD), Bounds.POSITIVE));
    List<TomlSource> tables = source.tables(EVENTS);
    if (source
        .get(EVENTS)
        .filter(given -> !(given instanceof TomlArray array && array.size() == tables.size()))
        .isPresent()) {
      complain(
          source,
          source.keySpan(EVENTS),
          "each event starts with a line [[events]], in two pairs of brackets");
    }
    return new Timing(
        clock,
        start,
        period,
        tables.stream().flatMap(table -> event(table).stream()).toList(),
        Set.of());
  }

  private Optional<Event> event(TomlSource table) {
    int before = problems.size();
    for (String key : table.keys()) {
      if (!EVENT_KEYS.contains(key)) {
        complain(
            table,
            table.keySpan(key),
            variables.contains(key)
                ? "an event's changes go under set; write set = {" + key + " = \"…\"}"
                : "an event has no key "
                    + Spelling.quote(key)
                    + "; "
                    + Spelling.advise(key, EVENT_KEYS));
      }
    }
    List<Event.Trigger> triggers =
        Stream.of(Event.Trigger.values())
            .filter(trigger -> table.get(trigger.key()).isPresent())
            .toList();
    if (problems.size() == before && triggers.size() != 1) {
      complain(
          table,
          table.keySpan(triggers.isEmpty() ? "at" : triggers.getLast().key()),
          "an event needs just one of every = 24, at = [3, 10] and when = \"x > 0.8\"");
    }
    if (problems.size() == before && table.keys(SET).isEmpty()) {
      complain(
          table,
          table.keySpan(SET),
          "an event must change a variable; write a line such as set = {"
              + variables.getFirst()
              + " = \"0.5*"
              + variables.getFirst()
              + "\"}");
    }
    return problems.size() > before
        ? Optional.empty()
        : Optional.of(
            new Event(triggers.getFirst(), triggers(table, triggers.getFirst()), changes(table)));
  }

  private List<Formula> triggers(TomlSource table, Event.Trigger trigger) {
    String key = trigger.key();
    Object given = table.get(key).orElseThrow();
    List<Formula> formulas =
        (trigger == Event.Trigger.AT && given instanceof TomlArray array
                ? array.toList()
                : List.of(given))
            .stream().map(value -> formula(table, value, key)).toList();
    for (Formula formula : formulas) {
      if (trigger != Event.Trigger.WHEN) {
        checks.constant(
            key,
            formula,
            table.valueSpan(key),
            trigger == Event.Trigger.AT ? Bounds.ANY : Bounds.POSITIVE);
      } else if (formula == Definitions.STAND_IN || formula.expression().op().isCondition()) {
        checks.add(key, formula, table.valueSpan(key));
      } else {
        complain(
            table,
            table.valueSpan(key),
            "when must be a comparison, such as \"x > 0.8\"; for a time, write at = [3]");
      }
    }
    return formulas;
  }

  private Map<String, Formula> changes(TomlSource table) {
    Map<String, Formula> changes = new LinkedHashMap<>();
    for (String name : table.keys(SET)) {
      if (variables.contains(name)) {
        changes.put(name, formula(table, table.get(SET, name).orElseThrow(), SET, name));
        checks.add(name, changes.get(name), table.valueSpan(SET, name));
      } else {
        complain(
            table,
            table.keySpan(SET, name),
            definitions.has(name)
                ? "an event changes only variables; make "
                    + name
                    + " one whose equation is \"0\", or a formula with if(…)"
                : "unknown variable "
                    + Spelling.quote(name)
                    + "; "
                    + Spelling.advise(name, variables));
      }
    }
    return Collections.unmodifiableMap(changes);
  }

  /** A number is a formula too. */
  private Formula formula(TomlSource table, Object value, String... path) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new Formula(
          Numbers.literal(number.doubleValue()), Expr.constant(number.doubleValue()), List.of());
    }
    if (value instanceof String text) {
      return definitions.parse(
          text, Definitions.Form.WRITTEN_OUT, faults -> table.problems(faults, path));
    }
    complain(
        table,
        table.valueSpan(path),
        path[path.length - 1] + " must be a finite number, or a formula in quotes");
    return Definitions.STAND_IN;
  }

  private void complain(TomlSource table, Span span, String message) {
    problems.add(table.problem(span, message));
  }
}
