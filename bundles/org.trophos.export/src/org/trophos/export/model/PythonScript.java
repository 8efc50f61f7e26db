package org.trophos.export.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trophos.flow.Solution;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.Event;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.Refusals;

/** Writes a script that solves a model with SciPy, and plots the solution. */
final class PythonScript extends Script {
  /** Python's own words, and every name that the script uses, since the parameters are global. */
  private static final String RESERVED =
      "False None True and as assert async await break class continue def del elif else except finally for"
          + " from global if import in is lambda nonlocal not or pass raise return try while with yield"
          + " abs float len list max min sum zip RuntimeError np plt solve_ivp title columns initial times t state"
          + " rates outputs early triggers changed jump seen run rows solution row";

  private static final Map<String, String> FORMS =
      Map.ofEntries(
          Map.entry("", "np."),
          Map.entry("pi", "np.pi"),
          Map.entry("if", "(%2$s if %1$s else %3$s)"),
          Map.entry("and", "(%s and %s)"),
          Map.entry("or", "(%s or %s)"),
          Map.entry("not", "(not %s)"),
          Map.entry("mod", "(%s %% %s)"),
          Map.entry("min", "min(%s, %s)"),
          Map.entry("max", "max(%s, %s)"),
          Map.entry("abs", "abs(%s)"),
          Map.entry("atan", "np.arctan(%s)"),
          Map.entry("atan2", "np.arctan2(%s, %s)"),
          Map.entry("number", "float(%s)"));

  private PythonScript(Outline outline, Rehearsal run) {
    super(outline, run, RESERVED, FORMS);
  }

  static String of(Outline outline, Rehearsal run, Refusals refusals) throws ModelException {
    PythonScript script = new PythonScript(outline, run);
    if (script.hasDelay()) {
      throw refusals.at(
          op -> op == Op.DELAY,
          "SciPy cannot solve equations with a delay; write an R script, for deSolve");
    }
    script.writeModel();
    if (outline.events().isEmpty()) {
      script.writeRun();
    } else {
      script.writeEvents();
      script.writeRunWithEvents();
    }
    script.writePlot();
    return script.text();
  }

  @Override
  String escaped(int character) {
    return character == '\n'
        ? "\\n"
        : String.format(Locale.ROOT, character > 0xffff ? "\\U%08x" : "\\u%04x", character);
  }

  @Override
  String count(Event.Trigger trigger, List<String> times) {
    return trigger == Event.Trigger.EVERY
        ? "(t + early)//" + times.getFirst()
        : "sum(t + early >= np.array([" + String.join(", ", times) + "]))";
  }

  @Override
  String number(Expr formula) {
    return super.number(formula).replace("^", "**");
  }

  @Override
  String condition(Expr formula) {
    return super.condition(formula).replace("^", "**");
  }

  private void writeModel() {
    add(
        "# Written by Trophos.",
        "import matplotlib.pyplot as plt",
        "import numpy as np",
        "from scipy.integrate import solve_ivp",
        "",
        "title = " + quoted(model.title()));
    list("columns = [", headings(), "]");
    add("");
    model
        .parameters()
        .forEach((name, value) -> add(names.of(name) + " = " + Numbers.literal(value)));
    add("");
    list(
        "initial = [",
        outline.variables().stream().map(name -> Numbers.literal(outline.start(name))).toList(),
        "]");
    noteStop();
    add(
        "times = np.linspace("
            + Numbers.literal(run.from())
            + ", "
            + Numbers.literal(run.end())
            + ", "
            + (Rehearsal.ROWS + 1)
            + ")");
    function("rates", List.copyOf(model.family().equations().values()));
    if (!outputs().isEmpty()) {
      function("outputs", outputs());
    }
  }

  private void writeEvents() {
    List<String> events = eventNames();
    for (int k = 0; k < events.size(); k++) {
      function(events.get(k), after(outline.events().get(k)));
    }
    open("triggers");
    if (watchesTime()) {
      add("    t = t + early");
    }
    define(causes(), " = ");
    add("    # Each number rises when its event is due.");
    list("    return [", triggers(), "]");
    add(
        "",
        "",
        "def changed(t, state):",
        "    return (triggers(t, state) != seen) - 0.5",
        "",
        "",
        "def jump(t, state, seen):",
        "    while (now := triggers(t, state)) != seen:",
        "        for event, after, before in zip([" + String.join(", ", events) + "], now, seen):",
        "            if after > before:",
        "                state = event(t + 2*early, state)",
        "        seen = now",
        "    return state, seen",
        "",
        "",
        "changed.terminal = True",
        "early = 1e-11*max(abs(times))  # so that a row at an event's time shows the state after it",
        "t, state, rows = times[0], initial, []",
        "seen = triggers(t, state)");
    opening().forEach(k -> add("state = " + events.get(k - 1) + "(t, state)"));
    if (!opening().isEmpty()) {
      add("state, seen = jump(t, state, seen)");
    }
  }

  private void writeRun() {
    add("", "");
    solve("", "rates, times[[0, -1]], initial, \"LSODA\", t_eval=times");
    add("solution = run.y.T");
  }

  /** LSODA's interpolation is not exact at the start of a step, which can hide an event. */
  private void writeRunWithEvents() {
    add("while len(rows) < len(times):");
    solve("    ", "rates, [t, times[-1]], state, \"Radau\", dense_output=True, events=changed");
    add(
        "    t = run.t[-1] + early/100  # just past the change",
        "    rows += [run.sol(row) for row in times[len(rows):] if row <= t]",
        "    state, seen = jump(t, run.sol(t), seen)",
        "solution = np.array(rows)");
  }

  private void solve(String indent, String problem) {
    List<String> tolerances = run.tolerances();
    String accuracy =
        "rtol=1e-10, atol="
            + (tolerances.size() == 1
                ? tolerances.getFirst()
                : "[" + String.join(", ", tolerances) + "]");
    list(
        indent + "run = solve_ivp(",
        List.of(problem, accuracy + ", max_step=" + Numbers.literal(run.longestStep())),
        ")");
    add(indent + "if not run.success:", indent + "    raise RuntimeError(run.message)");
  }

  private void writePlot() {
    if (!outputs().isEmpty()) {
      add("solution = np.hstack([solution, [outputs(*row) for row in zip(times, solution)]])");
    }
    // A legend leaves out a label that starts with _.
    boolean hidden = Solution.columns(model).stream().anyMatch(name -> name.startsWith("_"));
    add(
        "",
        "plt.plot(times, solution)",
        hidden ? "plt.legend([\" \" + name for name in columns])" : "plt.legend(columns)",
        "plt.xlabel(\"t\")",
        model.title().contains("$")
            ? "plt.title(title.replace(\"$\", r\"\\$\"))"
            : "plt.title(title)",
        "plt.show()");
  }

  private void function(String function, List<Expr> results) {
    open(function);
    define(results, " = ");
    list("    return [", results.stream().map(this::number).toList(), "]");
  }

  private void open(String function) {
    List<String> variables = outline.variables().stream().map(names::of).toList();
    add(
        "",
        "",
        "def " + function + "(t, state):",
        "    "
            + String.join(", ", variables)
            + (variables.size() == 1 ? " = state[0]" : " = state"));
  }

  private void list(String opening, List<String> items, String closing) {
    list(opening, items, closing, "    ");
  }
}
