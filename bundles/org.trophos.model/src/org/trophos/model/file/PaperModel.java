package org.trophos.model.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.trophos.math.expr.Expr;
import org.trophos.model.Equation;
import org.trophos.model.Timing;
import org.trophos.model.formula.FormulaException;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Scope;
import org.trophos.model.formula.Spelling;
import org.trophos.model.formula.Token;
import org.trophos.model.response.ResponseCatalog;

/**
 * Typed statements, with the meaning that they have in the model file into which they are to go.
 */
final class PaperModel {
  private final PaperLines typed;
  private final TomlSource source;
  private final ResponseCatalog catalog;
  private final Set<String> variables = new LinkedHashSet<>();
  private final Set<String> functions = new HashSet<>();
  private final Set<String> parameters = new HashSet<>();
  private final Vocabulary vocabulary;
  private final Set<String> changing = new HashSet<>();
  private final List<PaperLine> lines = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  /** If the statements are whole, they take the place of all the file's equations and functions. */
  PaperModel(PaperLines typed, TomlSource source, boolean whole, ResponseCatalog catalog) {
    this.typed = typed;
    this.source = source;
    this.catalog = catalog;
    vocabulary = new Vocabulary(variables, functions, parameters, changing, catalog);
    problems.addAll(typed.problems());
    parameters.addAll(source.keys(ModelReader.PARAMETERS));
    if (!whole) {
      variables.addAll(source.keys(ModelReader.EQUATIONS));
      functions.addAll(source.keys(ModelReader.FUNCTIONS));
    }
    Set<String> beyondParameters = beyondParameters();
    Set<String> seen = new HashSet<>();
    for (PaperLine statement : typed.statements()) {
      PaperLine line =
          isParameter(statement, beyondParameters)
              ? statement.as(PaperLine.Kind.PARAMETER)
              : statement;
      if (seen.add(line.name() + (line.kind() == PaperLine.Kind.START ? "(0)" : ""))) {
        lines.add(line);
      } else {
        complain(
            line.head(), line.name() + " is defined twice; remove one of the two, or rename it");
      }
    }
    variables.addAll(names(PaperLine.Kind.RATE));
    functions.addAll(names(PaperLine.Kind.FUNCTION));
    parameters.addAll(names(PaperLine.Kind.PARAMETER));
    changing.addAll(withUsers(variables));
    // A function of time alone is called, but a parameter before a bracket would be a factor.
    Set<String> ofTime = withUsers(Set.of(Timing.TIME));
    parameters.stream()
        .filter(name -> !functions.contains(name))
        .filter(
            name ->
                ofTime.contains(name)
                    || ModelReader.isFormula(source, name)
                        && Mentions.ofParameter(source, name).stream()
                            .anyMatch(used -> used.equals(Timing.TIME) || variables.contains(used)))
        .forEach(changing::add);
    lines.forEach(this::check);
  }

  List<PaperLine> lines() {
    return lines;
  }

  /** The faults for which a model file has no spelling, so that its reader cannot find them. */
  List<Problem> problems() {
    return problems;
  }

  Set<String> variables() {
    return variables;
  }

  List<String> closingComments() {
    return typed.closingComments();
  }

  List<String> names(PaperLine.Kind kind) {
    return lines.stream().filter(line -> line.kind() == kind).map(PaperLine::name).toList();
  }

  PaperFormula formula(PaperLine line) {
    return new PaperFormula(line.formula(), vocabulary);
  }

  /** The names that could become parameters. */
  List<String> unknown() {
    return lines.stream()
        .flatMap(line -> vocabulary.unknown(formula(line).text()).stream())
        .distinct()
        .toList();
  }

  /** The lines as they are typeset, whatever their faults. */
  List<Equation> sketch() {
    Scope scope =
        new Scope() {
          @Override
          public boolean defines(Token name) {
            return vocabulary.owns(name.text());
          }

          @Override
          public Expr name(Token name) {
            return Expr.symbol(name.text());
          }

          @Override
          public Expr call(Token name, List<Expr> arguments) {
            return catalog
                .find(name.text())
                .filter(response -> !defines(name) && response.arity() == arguments.size())
                .map(response -> response.expand(arguments))
                .orElseGet(
                    () ->
                        Expr.symbol(
                            arguments.stream()
                                .map(Expr::toString)
                                .collect(Collectors.joining(", ", name.text() + "(", ")"))));
          }
        };
    return lines.stream()
        .filter(
            line ->
                line.kind() == PaperLine.Kind.RATE
                    || line.kind() == PaperLine.Kind.FUNCTION
                    || line.isFormulaParameter())
        .map(
            line ->
                new Equation(
                    line.name(),
                    line.kind() == PaperLine.Kind.RATE,
                    line.argument().isEmpty() ? List.of() : List.of(line.argument()),
                    FormulaParser.sketch(formula(line).text(), scope)))
        .toList();
  }

  /** The variables and the functions, and whatever is typed in terms of them. */
  private Set<String> beyondParameters() {
    Set<String> names = new HashSet<>(variables);
    names.addAll(functions);
    for (PaperLine line : typed.statements()) {
      if (line.kind() == PaperLine.Kind.RATE
          || line.kind() == PaperLine.Kind.FUNCTION
              && !isNumber(line)
              && !parameters.contains(line.name())) {
        names.add(line.name());
      }
    }
    return withUsers(names);
  }

  /** The names, and those of the typed functions that use them, directly or not. */
  private Set<String> withUsers(Set<String> names) {
    Map<String, List<String>> users = new HashMap<>();
    for (PaperLine line : typed.statements()) {
      if (line.kind() == PaperLine.Kind.FUNCTION) {
        Dependencies.names(line.formula())
            .forEach(
                used -> users.computeIfAbsent(used, key -> new ArrayList<>()).add(line.name()));
      }
    }
    Set<String> found = new HashSet<>(names);
    List<String> pending = new ArrayList<>(names);
    while (!pending.isEmpty()) {
      users.getOrDefault(pending.removeLast(), List.of()).stream()
          .filter(found::add)
          .forEach(pending::add);
    }
    return found;
  }

  /** A parameter stays one while its formula has only other parameters and time. */
  private boolean isParameter(PaperLine line, Set<String> beyondParameters) {
    return line.kind() == PaperLine.Kind.FUNCTION
        && (isNumber(line)
            || source.keys(ModelReader.PARAMETERS).contains(line.name())
                && (line.argument().isEmpty() || line.argument().equals(Timing.TIME))
                && !beyondParameters.contains(line.name()));
  }

  private boolean isNumber(PaperLine line) {
    return line.argument().isEmpty()
        && line.number().isPresent()
        && source.get(ModelReader.FUNCTIONS, line.name()).isEmpty();
  }

  private void check(PaperLine line) {
    String name = line.name();
    if (line.kind() == PaperLine.Kind.START && !variables.contains(name)) {
      complain(line.head(), name + " has a start but no equation; add a line " + name + "' = …");
    } else if (line.kind() == PaperLine.Kind.START && line.number().isEmpty()) {
      complain(line.body(), "a start is a plain number; write " + name + "(0) = 0.5");
    } else if (line.argument().contains(",")) {
      complain(
          line.head(),
          "only a function of one variable takes an argument; write " + name + " with no brackets");
    } else if (!line.argument().isEmpty()
        && !variables.contains(line.argument())
        && !vocabulary.isTime(line.argument())) {
      complain(
          line.head(),
          Spelling.quote(line.argument())
              + " is not a variable; write "
              + name
              + " in terms of one that has an equation");
    }
    for (FormulaException fault : formula(line).faults()) {
      complain(new Span(line.body().offset() + fault.offset(), fault.length()), fault.getMessage());
    }
  }

  private void complain(Span span, String message) {
    problems.add(typed.problem(span, message));
  }
}
