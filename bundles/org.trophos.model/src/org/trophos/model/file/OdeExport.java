package org.trophos.model.file;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.model.Departure;
import org.trophos.model.Event;
import org.trophos.model.Model;

/** Writes a model as an XPPAUT file that has the same solutions. */
public final class OdeExport {
  private static final int LONGEST_COMMENT = 240;
  private static final double ROW = 0.05;
  private static final double LONGEST_STEP = 1e-4;
  private static final double SHORTEST_STEP = 1e-6;
  private static final int STEPS_IN_A_SPELL = 1000;

  private final Model model;
  private final List<String> lines = new ArrayList<>();
  private final OdeSpelling spelling = new OdeSpelling(lines);
  private final OdeLowering lowering;
  private final Map<Integer, String> obstacles;

  private OdeExport(Model model, double[] start) {
    this.model = model;
    lowering = new OdeLowering(model);
    writeNames();
    model
        .parameters()
        .forEach(
            (name, value) ->
                lines.add("par " + spelling.name(name) + "=" + Numbers.literal(value)));
    lowering.fixed().forEach((name, formula) -> define(spelling.name(name), formula));
    model.family().equations().forEach((name, rate) -> define(spelling.name(name) + "'", rate));
    obstacles = new OdeEventExport(model, spelling, lowering, lines).write();
    model
        .outputs()
        .forEach(
            (name, formula) ->
                define(
                    "aux " + spelling.name(name),
                    lowering.fixed().get(name) == formula.expression()
                        ? Expr.symbol(name)
                        : formula.expression()));
    model
        .timing()
        .period()
        .ifPresent(
            period ->
                lines.add(OdeFile.PERIOD + spelling.inEvent(lowering.of(period.expression()))));
    writeStart(start);
    writeOptions();
    lines.addAll(List.of("done", ""));
  }

  /** The text, even where XPPAUT would not reproduce the model from it. */
  public static String of(Model model, double[] start) {
    return String.join("\n", new OdeExport(model, start).lines);
  }

  /**
   * The text, unless the model has what XPPAUT cannot do.
   *
   * @param source the model's file, in which that is then placed
   */
  public static String faithful(Model model, double[] start, String source) throws ModelException {
    OdeExport export = new OdeExport(model, start);
    if (!export.obstacles.isEmpty()) {
      Map.Entry<Integer, String> obstacle = export.obstacles.entrySet().iterator().next();
      TomlSource table =
          TomlSource.parse(source).tables(TimingReader.EVENTS).get(obstacle.getKey());
      String key = model.timing().events().get(obstacle.getKey()).trigger().key();
      throw new ModelException(List.of(table.problem(table.valueSpan(key), obstacle.getValue())));
    }
    return String.join("\n", export.lines);
  }

  private void writeNames() {
    Stream.of(
            model.family().variableNames(),
            model.parameters().keySet(),
            lowering.fixed().keySet(),
            model.outputs().keySet())
        .flatMap(Collection::stream)
        .forEach(spelling::declare);
    lines.add(("# " + comment(model.title())).strip());
    spelling
        .names()
        .forEach(
            (name, spelt) -> {
              if (!name.equals(spelt)) {
                lines.add("# " + spelt + " stands for " + comment(name));
              }
            });
  }

  private void define(String name, Expr formula) {
    lines.add(name + "=" + spelling.formula(lowering.of(formula)));
  }

  private void writeStart(double[] start) {
    List<String> variables = model.family().variableNames();
    for (String variable : variables) {
      String name = spelling.name(variable);
      // Only the second form gives the past too.
      lines.add(
          (lowering.lags().isEmpty() ? "init " + name : name + "(0)")
              + "="
              + Numbers.literal(start[variables.indexOf(variable)]));
      // XPPAUT has no word for where a variable lies.
      Interval range = model.ranges().getOrDefault(variable, Interval.NON_NEGATIVE);
      lines.add(
          "# range "
              + name
              + " "
              + ModelEdits.end(range.lower())
              + " "
              + ModelEdits.end(range.upper()));
    }
    if (model.timing().start() != 0) {
      lines.add("@ t0=" + Numbers.literal(model.timing().start()));
    }
  }

  /** XPPAUT sees switches, events and the past only at its steps, so these must be short. */
  private void writeOptions() {
    if (lowering.lags().isEmpty()
        && Set.of(Departure.TIME).containsAll(model.timing().departures())) {
      lines.add(
          "@ total=100, dt=0.05, meth=qualrk, toler=1e-9, atoler=1e-12, bound=1e30, maxstor=100000");
      return;
    }
    double spell =
        Stream.concat(
                lowering.lags().stream(),
                model.timing().events().stream()
                    .filter(event -> event.trigger() == Event.Trigger.EVERY)
                    .map(event -> lowering.value(event.triggers().getFirst().expression())))
            .filter(length -> length > 0)
            .min(Double::compare)
            .orElse(1.0);
    double step =
        Math.clamp(
            Math.pow(10, Math.floor(Math.log10(spell / STEPS_IN_A_SPELL))),
            SHORTEST_STEP,
            LONGEST_STEP);
    lines.add(
        "@ total=100, dt="
            + Numbers.literal(Numbers.round(step, 1))
            + ", nout="
            + Math.round(ROW / step)
            + ", meth=rungekutta, bound=1e30, maxstor=100000");
    if (!lowering.lags().isEmpty()) {
      lines.add("@ delay=" + Numbers.literal(Numbers.round(2 * lowering.lags().last(), 2)));
    }
  }

  /** XPPAUT would join the next line at a backslash, and has no room for a long one. */
  private static String comment(String text) {
    return text.replaceAll("[\\p{Cc}\\\\\\[\\]\\u2028\\u2029]", " ")
        .codePoints()
        .limit(LONGEST_COMMENT)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
