package org.trophos.export.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.Event;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.Refusals;

/** Writes a script that solves a model with R's deSolve, and plots the solution. */
final class RScript extends Script {
  /** R's own words, an argument of c(), and what the formulas see of the script. */
  private static final String RESERVED =
      "if else repeat while function for next break in TRUE FALSE NULL Inf NaN NA NA_integer_ NA_real_"
          + " NA_character_ NA_complex_ recursive t early";

  private static final Map<String, String> FORMS =
      Map.of(
          "if", "(if (%s) %s else %s)",
          "and", "(%s && %s)",
          "or", "(%s || %s)",
          "not", "(!(%s))",
          "mod", "(%s %%%% %s)",
          "ceil", "ceiling(%s)",
          "number", "as.numeric(%s)");

  private RScript(Outline outline, Rehearsal run) {
    super(outline, run, RESERVED, FORMS);
  }

  static String of(Outline outline, Rehearsal run, Refusals refusals) throws ModelException {
    RScript script = new RScript(outline, run);
    if (script.hasDelay() && !outline.events().isEmpty()) {
      throw refusals.at(
          op -> op == Op.DELAY,
          "deSolve does not keep a true past across events, so a model with both a delay and events has no R script; remove one, or use trophos simulate");
    }
    script.writeModel();
    if (!outline.events().isEmpty()) {
      script.writeEvents();
    }
    script.writeRun();
    return script.text();
  }

  @Override
  String escaped(int character) {
    // No string of R's can hold the character 0.
    return character == 0
        ? " "
        : character == '\n' ? "\\n" : "\\U{" + Integer.toHexString(character) + "}";
  }

  @Override
  String count(Event.Trigger trigger, List<String> times) {
    return trigger == Event.Trigger.EVERY
        ? "floor((t + early)/" + times.getFirst() + ")"
        : "sum(t + early >= c(" + String.join(", ", times) + "))";
  }

  private void writeModel() {
    add("# Written by Trophos.", "library(deSolve)", "", "title <- " + quoted(model.title()));
    list(
        "parameters <- c(",
        model.parameters().keySet().stream()
            .map(name -> entry(name, Numbers.literal(model.parameter(name))))
            .toList(),
        ")");
    list(
        "initial <- c(",
        outline.variables().stream()
            .map(name -> entry(name, Numbers.literal(outline.start(name))))
            .toList(),
        ")");
    noteStop();
    add(
        "times <- seq("
            + Numbers.literal(run.from())
            + ", "
            + Numbers.literal(run.end())
            + ", length.out = "
            + (Rehearsal.ROWS + 1)
            + ")");
    if (hasDelay()) {
      add("", "past <- function(t, i) if (t <= times[1]) initial[[i]] else lagvalue(t, i)");
    }
    Map<String, Expr> rates = model.family().equations();
    open("rates");
    define(Stream.concat(rates.values().stream(), outputs().stream()).toList(), " <- ");
    List<String> slopes =
        rates.entrySet().stream()
            .map(rate -> entry(rate.getKey(), number(rate.getValue())))
            .toList();
    if (outputs().isEmpty()) {
      list("    list(c(", slopes, "))");
    } else {
      add("    list(");
      list("      c(", slopes, "),");
      list("      outputs = c(", outputs().stream().map(this::number).toList(), ")");
      add("    )");
    }
    add("  })", "}");
  }

  private void writeEvents() {
    List<String> events = eventNames();
    for (int k = 0; k < events.size(); k++) {
      List<Expr> after = after(outline.events().get(k));
      open(events.get(k));
      define(after, " <- ");
      list(
          "    c(",
          IntStream.range(0, after.size())
              .mapToObj(i -> entry(outline.variables().get(i), number(after.get(i))))
              .toList(),
          ")");
      add("  })", "}");
    }
    add(
        "",
        "# Each number rises when its event is due. A row at that time shows the state after it.",
        "early <- 1e-11*max(abs(times))");
    open("triggers");
    if (watchesTime()) {
      add("    t <- t + early");
    }
    define(causes(), " <- ");
    list("    c(", triggers(), ")");
    add(
        "  })",
        "}",
        "",
        "seen <- triggers(times[1], initial, parameters)",
        "changed <- function(t, state, parameters) any(triggers(t, state, parameters) != seen) - 0.5",
        "jump <- function(t, state, parameters) {",
        "  while (changed(t, state, parameters) > 0) {",
        "    before <- seen",
        "    seen <<- triggers(t, state, parameters)",
        "    for (event in list(" + String.join(", ", events) + ")[seen > before]) {",
        "      state <- event(t + 2*early, state, parameters)",
        "    }",
        "  }",
        "  state",
        "}");
    opening()
        .forEach(k -> add("initial <- " + events.get(k - 1) + "(times[1], initial, parameters)"));
    if (!opening().isEmpty()) {
      add("initial <- jump(times[1], initial, parameters)");
    }
  }

  private void writeRun() {
    List<String> tolerances = run.tolerances();
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "initial, times, rates, parameters",
                "rtol = 1e-10, atol = "
                    + (tolerances.size() == 1
                        ? tolerances.getFirst()
                        : "c(" + String.join(", ", tolerances) + ")"),
                "hmax = " + Numbers.literal(run.longestStep()) + ", maxsteps = 1e6"));
    if (hasDelay()) {
      arguments.add("control = list(mxhist = 1e6)");
    } else if (!outline.events().isEmpty()) {
      arguments.add("rootfunc = changed, events = list(func = jump, root = TRUE)");
    }
    add("");
    list("solution <- " + (hasDelay() ? "dede(" : "ode("), arguments, ")");
    add("if (attr(solution, \"istate\")[1] < 0) stop(\"the solver did not reach the end\")");
    list(
        "colnames(solution) <- c(",
        Stream.concat(Stream.of("\"t\""), headings().stream()).toList(),
        ")");
    add(
        "",
        "curves <- solution[, -1, drop = FALSE]",
        "colours <- seq_len(ncol(curves))",
        "matplot(times, curves, type = \"l\", lty = 1, col = colours, xlab = \"t\", ylab = \"\", main = title)",
        "legend(\"topright\", colnames(curves), lty = 1, col = colours)");
  }

  /** Starts a function that sees the variables and parameters by name. */
  private void open(String function) {
    add(
        "",
        function + " <- function(t, state, parameters) {",
        "  with(as.list(c(state, parameters)), {");
  }

  private String entry(String name, String value) {
    return names.of(name) + " = " + value;
  }

  private void list(String opening, List<String> items, String closing) {
    list(opening, items, closing, "  ");
  }
}
