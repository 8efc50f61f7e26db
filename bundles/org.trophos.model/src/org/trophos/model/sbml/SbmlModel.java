package org.trophos.model.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.model.Timing;

/** An SBML file, sorted into the tables of a model file and in its names. */
public final class SbmlModel {
  private final String text;
  private final SbmlFile file;
  private final Quantities quantities;
  private final List<Jump> jumps;
  private final List<String> variables;
  private final List<String> columns;
  private final Names names;

  /** Those that a rate, an event or another formula in use has in it. */
  private final Set<String> used = new HashSet<>();

  /** The constants that initial assignments give. */
  private final Map<String, Expr> constants = new HashMap<>();

  /** A line of a table, with the element that it comes from. */
  public record Entry(String name, Expr formula, Tag origin) {}

  /**
   * A variable, with its rate.
   *
   * @param range unless the equations must show whether it can be negative
   */
  public record Variable(Entry rate, double start, Optional<Interval> range) {}

  public SbmlModel(String text) throws SbmlException {
    this.text = text;
    file = new SbmlFile(text);
    Network network = new Network(file);
    quantities = network.quantities();
    jumps = Schedule.of(file, network);
    if (quantities.rates().isEmpty()) {
      String clock = quantities.fresh("elapsed");
      quantities.start(clock, model(), Expr.ZERO);
      quantities.move(clock, Expr.ONE);
      file.notes()
          .add(
              model()
                  .remark(
                      "nothing here has a rate of change, so the model's one variable is "
                          + clock
                          + ", the time"));
    }
    variables = network.variables();
    columns =
        Stream.concat(variables.stream(), network.observed().stream())
            .filter(
                id -> !Hints.of(quantities.origin(id), Hints.COLUMN).equals(Optional.of("false")))
            .distinct()
            .toList();
    List<Expr> formulas = gather();
    checkDelays(formulas);
    names = new Names(quantities, formulas, columns);
  }

  /** Its element. */
  public Tag model() {
    return file.tag(file.model());
  }

  public String title() {
    return Optional.ofNullable(model().attributes().get("name"))
        .or(() -> model().attribute("id"))
        .orElse("");
  }

  public Optional<Double> period() throws SbmlException {
    return Hints.numbers(model(), Hints.PERIOD, 1).map(numbers -> numbers[0]);
  }

  public List<Remark> notes() {
    return file.notes();
  }

  /** Numbers, and formulas of them and of time. */
  public List<Entry> parameters() throws SbmlException {
    List<Entry> entries = new ArrayList<>();
    for (String id : quantities.origins().keySet()) {
      if (!used.contains(id) || variables.contains(id)) {
        continue;
      }
      if (quantities.given().containsKey(id)) {
        entries.add(entry(id, Expr.constant(quantities.number(id))));
      } else if (!isFunction(id)) {
        entries.add(entry(id, definition(id).orElseThrow()));
      }
    }
    return entries;
  }

  /** The constants that no equation has, though some may have given a start. */
  public List<Entry> unused() {
    return quantities.origins().keySet().stream()
        .filter(id -> !used.contains(id) && !columns.contains(id))
        .flatMap(
            id ->
                Optional.ofNullable(quantities.given().get(id))
                    .filter(number -> Double.isFinite(number.value()))
                    .map(number -> Expr.constant(number.value()))
                    .or(() -> Optional.ofNullable(quantities.starts().get(id)))
                    .or(() -> Optional.ofNullable(quantities.formulas().get(id)))
                    .map(formula -> entry(id, formula))
                    .stream())
        .toList();
  }

  /** Reactions and assignment rules that depend on the variables. */
  public List<Entry> functions() throws SbmlException {
    List<Entry> entries = new ArrayList<>();
    for (String id : quantities.formulas().keySet()) {
      if (used.contains(id) && isFunction(id)) {
        entries.add(entry(id, definition(id).orElseThrow()));
      }
    }
    return entries;
  }

  public List<Variable> variables() throws SbmlException {
    List<Variable> all = new ArrayList<>();
    for (String id : variables) {
      Tag tag = quantities.origin(id);
      double start = quantities.value(Expr.symbol(id));
      if (!Double.isFinite(start)) {
        throw tag.fault(
            id
                + " has no finite value at the start; look for a division by zero, or a compartment of size 0");
      }
      Optional<Interval> range =
          Hints.numbers(tag, Hints.RANGE, 2).map(ends -> new Interval(ends[0], ends[1]));
      if (range.isEmpty() && !Set.of("species", "compartment").contains(tag.name())) {
        range = Optional.of(new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
      }
      all.add(
          new Variable(
              entry(id, Objects.requireNonNull(quantities.rates().get(id))), start, range));
    }
    return all;
  }

  public List<Jump> events() {
    return jumps.stream()
        .map(
            jump -> {
              Map<String, Expr> changes = new LinkedHashMap<>();
              jump.changes().forEach((id, value) -> changes.put(names.of(id), names.in(value)));
              return new Jump(
                  jump.trigger(),
                  jump.causes().stream().map(names::in).toList(),
                  changes,
                  jump.origin());
            })
        .toList();
  }

  /** Each species and each assignment rule is a column under its id, whatever it has become. */
  public List<Entry> outputs() {
    Set<String> headings =
        variables.stream().map(names::of).collect(Collectors.toCollection(HashSet::new));
    List<Entry> entries = new ArrayList<>();
    for (String id : columns) {
      String heading = names.wanted(id).equals(Timing.TIME) ? names.of(id) : names.wanted(id);
      Expr formula = used.contains(id) ? Expr.symbol(id) : definition(id).orElseThrow();
      heading = headings.contains(heading) ? names.of(id) : heading;
      if (headings.add(heading)) {
        entries.add(new Entry(heading, names.in(formula), quantities.origin(id)));
      }
    }
    return entries;
  }

  /** The file with another value for one of the model's parameters, and no other change. */
  public Optional<String> with(String name, double value) throws SbmlException {
    for (String id : quantities.origins().keySet()) {
      if (names.of(id).equals(name) && !variables.contains(id)) {
        Tag tag = quantities.origin(id);
        if (!quantities.given().containsKey(id)) {
          throw tag.fault(
              name
                  + " is set by a rule or an initial assignment; change that, or convert the file to .toml");
        }
        return Optional.of(
            tag.with(text, quantities.given().get(id).attribute(), Numbers.literal(value)));
      }
    }
    return Optional.empty();
  }

  /** Finds what is used, and gives all the formulas that the model will have. */
  private List<Expr> gather() throws SbmlException {
    List<Expr> formulas = new ArrayList<>(quantities.rates().values());
    jumps.stream().flatMap(Jump::formulas).forEach(formulas::add);
    variables.forEach(id -> formulas.add(Expr.symbol(id)));
    // An output that is named like a function would hide it from the others, so they then only name
    // things.
    boolean hiding =
        columns.stream()
            .anyMatch(
                id ->
                    Names.isWord(id)
                        || Hints.of(quantities.origin(id), Hints.NAME)
                            .filter(name -> Names.isWord(name) || quantities.isTaken(name))
                            .isPresent());
    for (String id : columns) {
      formulas.add(
          hiding ? Expr.symbol(id) : quantities.formulas().getOrDefault(id, Expr.symbol(id)));
    }
    for (int i = 0; i < formulas.size(); i++) {
      for (String id : formulas.get(i).symbols()) {
        if (used.add(id)) {
          if (quantities.starts().containsKey(id) && !variables.contains(id)) {
            constants.put(id, quantities.frozen(quantities.starts().get(id)));
          }
          definition(id).ifPresent(formulas::add);
        }
      }
    }
    return formulas;
  }

  /** SBML takes the past from the initial assignments, and a model file from the start. */
  private void checkDelays(List<Expr> formulas) throws SbmlException {
    boolean delays = formulas.stream().anyMatch(formula -> formula.has(op -> op == Op.DELAY));
    for (Map.Entry<String, Expr> start : quantities.starts().entrySet()) {
      Expr written = quantities.written(start.getValue());
      if (written.has(op -> op == Op.DELAY) || delays && written.dependsOn(Operators.TIME.name())) {
        throw quantities
            .origin(start.getKey())
            .fault(
                "a delay that reaches into the initial assignment of "
                    + start.getKey()
                    + " is not supported; give that a number");
      }
    }
  }

  private Optional<Expr> definition(String id) {
    return Optional.ofNullable(quantities.formulas().get(id))
        .or(() -> Optional.ofNullable(constants.get(id)));
  }

  private boolean isFunction(String id) throws SbmlException {
    return quantities.reads(Expr.symbol(id)).stream().anyMatch(variables::contains);
  }

  private Entry entry(String id, Expr formula) {
    return new Entry(names.of(id), names.in(formula), quantities.origin(id));
  }
}
