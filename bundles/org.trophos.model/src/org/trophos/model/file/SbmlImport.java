package org.trophos.model.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.FormulaText;
import org.trophos.model.formula.Spelling;
import org.trophos.model.sbml.Jump;
import org.trophos.model.sbml.Remark;
import org.trophos.model.sbml.SbmlException;
import org.trophos.model.sbml.SbmlModel;
import org.trophos.model.sbml.Tag;

/** Translates an SBML file into a custom model. */
final class SbmlImport {
  private final Lines lines;
  private final SbmlModel model;
  private final Translation toml;

  private SbmlImport(String text) throws SbmlException {
    lines = new Lines(text);
    model = new SbmlModel(text);
    toml = new Translation(model.title());
  }

  static Translation translate(String text) throws ModelException {
    try {
      return new SbmlImport(text).write();
    } catch (SbmlException e) {
      throw fault(text, e);
    }
  }

  /** What a user should know about a file, in the order of its lines. */
  static List<Problem> notes(String text) {
    try {
      Lines lines = new Lines(text);
      return new SbmlModel(text)
          .notes().stream()
              .map(note -> problem(lines, note))
              .distinct()
              .sorted(Comparator.comparingInt(Problem::line))
              .limit(ModelException.MOST_PROBLEMS)
              .toList();
    } catch (SbmlException e) {
      // Reading the file reports that.
      return List.of();
    }
  }

  /** Changes one value, and nothing else. */
  static String withParameter(String text, String name, double value) throws ModelException {
    try {
      return new SbmlModel(text)
          .with(name, value)
          .orElseThrow(
              () -> new ModelException("the model has no parameter " + Spelling.quote(name)));
    } catch (SbmlException e) {
      throw fault(text, e);
    }
  }

  private static ModelException fault(String text, SbmlException e) {
    return new ModelException(List.of(problem(new Lines(text), e.remark())));
  }

  private static Problem problem(Lines lines, Remark remark) {
    return new Problem(
        lines.lineOf(remark.offset()),
        new Span(remark.offset(), remark.length()),
        remark.message());
  }

  private Translation write() throws SbmlException {
    model
        .period()
        .ifPresent(
            period ->
                toml.add(
                    TimingReader.PERIOD + " = " + Numbers.literal(period), place(model.model())));
    List<SbmlModel.Entry> parameters = model.parameters();
    List<SbmlModel.Entry> functions = model.functions();
    List<SbmlModel.Variable> variables = model.variables();
    toml.table(ModelReader.PARAMETERS);
    parameters.forEach(parameter -> add(parameter, value(parameter), true));
    for (SbmlModel.Entry idle : model.unused()) {
      toml.add("# in no equation: " + idle.name() + " = " + value(idle));
    }
    formulas(ModelReader.FUNCTIONS, functions);
    formulas(ModelReader.EQUATIONS, variables.stream().map(SbmlModel.Variable::rate).toList());
    toml.table(ModelReader.INITIAL);
    variables.forEach(variable -> add(variable.rate(), Numbers.literal(variable.start()), false));
    Map<String, Interval> ranges =
        ranges(variables, Stream.concat(parameters.stream(), functions.stream()).toList());
    ranges.values().removeIf(Interval.NON_NEGATIVE::equals);
    if (!ranges.isEmpty()) {
      toml.table(ModelReader.RANGES);
    }
    variables.stream()
        .map(SbmlModel.Variable::rate)
        .filter(variable -> ranges.containsKey(variable.name()))
        .forEach(variable -> add(variable, ModelEdits.range(ranges.get(variable.name())), false));
    model
        .events()
        .forEach(
            jump ->
                toml.event(jump.trigger(), jump.causes(), jump.changes(), place(jump.origin())));
    formulas(ModelReader.OUTPUTS, model.outputs());
    return toml;
  }

  private Map<String, Interval> ranges(
      List<SbmlModel.Variable> variables, List<SbmlModel.Entry> definitions) {
    Map<String, Expr> formulas = new HashMap<>();
    Map<String, Set<String>> uses = new HashMap<>();
    for (SbmlModel.Entry entry : definitions) {
      formulas.put(entry.name(), entry.formula());
      uses.put(entry.name(), entry.formula().symbols());
    }
    Map<String, Expr> known = new HashMap<>(Map.of(FormulaParser.PI, Expr.constant(Math.PI)));
    Dependencies.order(uses).forEach(name -> known.put(name, formulas.get(name).substitute(known)));
    Map<String, Expr> rates = new LinkedHashMap<>();
    Map<String, Double> initial = new HashMap<>();
    Map<String, Interval> stated = new HashMap<>();
    for (SbmlModel.Variable variable : variables) {
      String name = variable.rate().name();
      rates.put(name, variable.rate().formula().substitute(known));
      initial.put(name, variable.start());
      variable.range().ifPresent(range -> stated.put(name, range));
    }
    List<HybridSigns.Change> changes = new ArrayList<>();
    for (Jump jump : model.events()) {
      Map<String, Expr> values = new HashMap<>(jump.changes());
      values.replaceAll((name, value) -> value.substitute(known));
      changes.add(new HybridSigns.Change(jump.causes().getFirst().substitute(known), values));
    }
    return ForeignRanges.of(rates, changes, initial, stated, 0);
  }

  private void formulas(String heading, List<SbmlModel.Entry> entries) {
    if (!entries.isEmpty()) {
      toml.table(heading);
    }
    entries.forEach(entry -> add(entry, Translation.quoted(entry.formula()), true));
  }

  private static String value(SbmlModel.Entry parameter) {
    return TomlEdits.value(FormulaText.of(parameter.formula()));
  }

  /**
   * What the element is called in words goes beside it, since many programs only number their ids.
   */
  private void add(SbmlModel.Entry entry, String value, boolean described) {
    String words = entry.origin().attributes().getOrDefault("name", "").strip();
    boolean telling = described && !words.isEmpty() && !words.equals(entry.name());
    toml.add(
        TomlEdits.key(entry.name())
            + " = "
            + value
            + (telling ? "  " + Translation.comment(words) : ""),
        place(entry.origin()));
  }

  private Function<String, Problem> place(Tag tag) {
    return message -> problem(lines, tag.remark(message));
  }
}
