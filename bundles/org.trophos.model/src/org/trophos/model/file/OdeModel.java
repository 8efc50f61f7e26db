package org.trophos.model.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.model.Timing;
import org.trophos.model.file.OdeFile.Definition;
import org.trophos.model.formula.Atan2;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.SwitchCalls;

/**
 * The parts of the model that an XPPAUT file describes, with the meaning that XPPAUT gives them.
 */
final class OdeModel {
  private final OdeFile file;
  private final OdeMeaning meaning;
  private final Map<String, Double> initial;
  private final List<Problem> notes = new ArrayList<>();
  private final Map<String, Expr> rates = new LinkedHashMap<>();
  private final List<OdeEvent> events = new ArrayList<>();
  private final List<Output> outputs = new ArrayList<>();
  private Optional<Expr> period = Optional.empty();

  /** An {@code aux} quantity, under a name that a column may have. */
  record Output(String name, Expr formula, OdeStatement statement) {}

  OdeModel(OdeFile file) throws ModelException {
    this.file = file;
    checkSize();
    OdeFormulas formulas = new OdeFormulas(file);
    OdeEvents written = new OdeEvents(file, formulas, notes);
    initial = written.start();
    meaning = new OdeMeaning(file, formulas, initial, notes);
    for (String name : initial.keySet()) {
      rates.put(
          name,
          meaning.translate(
              formulas.rates().getOrDefault(name, Expr.ZERO),
              file.find(name).orElseThrow().statement()));
    }
    for (OdeEvent event : written.all()) {
      Map<String, Expr> changes = new LinkedHashMap<>();
      for (Map.Entry<String, Expr> change : event.changes().entrySet()) {
        changes.put(change.getKey(), meaning.translate(change.getValue(), event.statement()));
      }
      events.add(
          new OdeEvent(
              event.trigger(),
              meaning.translate(event.cause(), event.statement()),
              changes,
              event.statement()));
    }
    if (file.period().isPresent()) {
      OdeStatement comment = file.period().get();
      period =
          Optional.of(
              meaning.translate(
                  formulas.read(comment.text().substring(OdeFile.PERIOD.length()), comment),
                  comment));
    }
    readOutputs(formulas);
    formulas.checkStarts();
  }

  Map<String, Double> initial() {
    return initial;
  }

  Map<String, Expr> rates() {
    return rates;
  }

  List<OdeEvent> events() {
    return events;
  }

  Optional<Expr> period() {
    return period;
  }

  List<Output> outputs() {
    return outputs;
  }

  /** Derived parameters and fixed quantities, each after those that it names. */
  Map<String, Expr> quantities() {
    return meaning.quantities(formulas());
  }

  /** Those of the rates, period, events and outputs. */
  Stream<Expr> formulas() {
    return Stream.of(
            rates.values().stream(),
            period.stream(),
            events.stream().flatMap(OdeEvent::formulas),
            outputs.stream().map(Output::formula))
        .flatMap(Function.identity());
  }

  /** Where XPPAUT does what a user may not expect, and what was left out. */
  List<Problem> notes() {
    return notes;
  }

  /** Those that the file states, and those of the variables that may be negative. */
  Map<String, Interval> ranges() {
    Map<String, Interval> stated = new HashMap<>();
    rates.keySet().forEach(name -> file.range(name).ifPresent(range -> stated.put(name, range)));
    return ForeignRanges.of(
        bound(rates), events.stream().map(this::bound).toList(), initial, stated, file.startTime());
  }

  private HybridSigns.Change bound(OdeEvent event) {
    return new HybridSigns.Change(meaning.bound(event.cause()), bound(event.changes()));
  }

  private Map<String, Expr> bound(Map<String, Expr> formulas) {
    Map<String, Expr> bound = new LinkedHashMap<>(formulas);
    bound.replaceAll((name, formula) -> meaning.bound(formula));
    return bound;
  }

  private void checkSize() throws ModelException {
    List<Definition> variables =
        file.all(OdeFile.Role.VARIABLE).stream()
            .filter(variable -> !file.isHelper(variable.name()))
            .toList();
    if (variables.isEmpty()) {
      throw new ModelException(
          "the file has no differential equation; add a line such as x'=x*(1-x)");
    }
    if (variables.size() > EquationReader.MOST_VARIABLES) {
      throw variables
          .get(EquationReader.MOST_VARIABLES)
          .statement()
          .fault(
              "the model has "
                  + variables.size()
                  + " variables, and the limit is "
                  + EquationReader.MOST_VARIABLES
                  + "; remove some");
    }
  }

  /** The equations need none of them, so one that fails is left out. */
  private void readOutputs(OdeFormulas formulas) {
    Set<String> taken = new HashSet<>(initial.keySet());
    taken.addAll(SwitchCalls.names());
    taken.addAll(FormulaParser.functionNames());
    taken.addAll(List.of(Timing.TIME, Atan2.NAME, FormulaParser.PI, "not"));
    for (Definition output : file.outputs()) {
      try {
        Expr formula = meaning.translate(formulas.output(output), output.statement());
        meaning.checkValue(formula, output.statement());
        String stem = output.name().replaceAll("[^\\p{L}\\d_]", "_").replaceFirst("^(?=\\d)", "_");
        String name = stem;
        for (int k = 2; !taken.add(name); k++) {
          name = stem + "_" + k;
        }
        outputs.add(new Output(name, formula, output.statement()));
      } catch (ModelException e) {
        int line = e.problems().getFirst().line();
        notes.add(
            output
                .statement()
                .problem(
                    "aux "
                        + output.name()
                        + " is left out: "
                        + (line == output.statement().line() ? "" : "on line " + line + ", ")
                        + e.getMessage()));
      }
    }
  }
}
