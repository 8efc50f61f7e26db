package org.trophos.export.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.flow.Solution;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.Departure;
import org.trophos.model.Event;
import org.trophos.model.Formula;
import org.trophos.model.Model;

/** What the scripts for R and Python have in common: their lines, names and formulas. */
abstract class Script {
  private static final int WIDTH = 88;

  final Outline outline;
  final Model model;
  final Rehearsal run;
  final Identifiers names;
  final ScriptFormulas formulas;
  private final StringBuilder text = new StringBuilder();

  Script(Outline outline, Rehearsal run, String reserved, Map<String, String> forms) {
    this.outline = outline;
    this.run = run;
    model = outline.model();
    names = new Identifiers(outline.names(), reserved);
    formulas = new ScriptFormulas(outline, names, forms);
  }

  /** A character that cannot stand in a string as it is. */
  abstract String escaped(int character);

  /** How many times of an event have come: a formula in {@code t + early}. */
  abstract String count(Event.Trigger trigger, List<String> times);

  String number(Expr formula) {
    return formulas.number(formula);
  }

  String condition(Expr formula) {
    return formulas.condition(formula);
  }

  final String text() {
    return text.toString();
  }

  final void add(String... lines) {
    for (String line : lines) {
      text.append(line).append('\n');
    }
  }

  /** On one line if they fit, and else one to a line. */
  final void list(String opening, List<String> items, String closing, String step) {
    String line = opening + String.join(", ", items) + closing;
    String indent = opening.replaceFirst("\\S.*", "");
    add(
        line.length() <= WIDTH
            ? line
            : items.stream()
                .map(item -> indent + step + item)
                .collect(Collectors.joining(",\n", opening + "\n", "\n" + indent + closing)));
  }

  /** Users' words go into a script only so, in ASCII, and never as code or as a comment. */
  final String quoted(String words) {
    return words
        .codePoints()
        .mapToObj(
            c ->
                c == '"' || c == '\\'
                    ? "\\" + (char) c
                    : c >= ' ' && c <= '~' ? Character.toString(c) : escaped(c))
        .collect(Collectors.joining("", "\"", "\""));
  }

  final void noteStop() {
    run.stop().ifPresent(reason -> add("# " + reason.replaceAll("[^ -~]", "?")));
  }

  final List<String> headings() {
    return Solution.columns(model).stream().map(this::quoted).toList();
  }

  final List<Expr> outputs() {
    return model.outputs().values().stream().map(outline::named).toList();
  }

  /** The whole state after an event. */
  final List<Expr> after(Event event) {
    return outline.variables().stream()
        .map(
            name ->
                event.changes().containsKey(name)
                    ? outline.named(event.changes().get(name))
                    : Expr.symbol(name))
        .toList();
  }

  final List<Expr> causes() {
    return outline.events().stream()
        .flatMap(event -> event.triggers().stream())
        .map(outline::named)
        .toList();
  }

  /**
   * Whether a condition has time in it. It must then come early too, but after the timed events.
   */
  final boolean watchesTime() {
    return outline.events().stream()
        .flatMap(event -> event.triggers().stream())
        .anyMatch(cause -> model.timing().departures(cause.expression()).contains(Departure.TIME));
  }

  /** For each event, a number that rises when it is due. */
  final List<String> triggers() {
    return outline.events().stream()
        .map(
            event ->
                event.trigger() == Event.Trigger.WHEN
                    ? condition(outline.named(event.triggers().getFirst()))
                    : count(
                        event.trigger(),
                        event.triggers().stream()
                            .map(outline::named)
                            .map(
                                time ->
                                    event.trigger() == Event.Trigger.EVERY
                                        ? divisor(time)
                                        : number(time))
                            .toList()))
        .toList();
  }

  /** The numbers, from 1, of the events that happen at the very start. */
  final List<Integer> opening() {
    List<Event> events = outline.events();
    return IntStream.rangeClosed(1, events.size())
        .filter(
            k ->
                events.get(k - 1).trigger() == Event.Trigger.AT
                    && events.get(k - 1).triggers().stream()
                        .anyMatch(time -> outline.value(time.expression()) == run.from()))
        .boxed()
        .toList();
  }

  final List<String> eventNames() {
    return IntStream.rangeClosed(1, outline.events().size())
        .mapToObj(k -> names.fresh("event_" + k))
        .toList();
  }

  /** In a rate, an event or an output. */
  final boolean hasDelay() {
    return Stream.concat(
            model.writtenRates().stream(),
            Stream.concat(
                    model.outputs().values().stream(),
                    outline.events().stream().flatMap(event -> event.formulas().stream()))
                .map(Formula::expression))
        .flatMap(formula -> formula.nodes().stream())
        .anyMatch(node -> node.op() == Op.DELAY && outline.value(node.right()) > 0);
  }

  /** The lines that give the definitions, with a language's sign for that. */
  final void define(List<Expr> results, String sign) {
    outline
        .definitions(results)
        .forEach((name, formula) -> add("    " + names.of(name) + sign + number(formula)));
  }

  private String divisor(Expr time) {
    return time.op().arity() == 0 ? number(time) : "(" + number(time) + ")";
  }
}
