package org.trophos.model.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trophos.math.expr.Expr;
import org.trophos.model.Equation;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Scope;
import org.trophos.model.formula.Spelling;
import org.trophos.model.formula.Token;
import org.trophos.model.response.ResponseCatalog;

/**
 * Typed statements, with the meaning that they have in the model file into which they are to go.
 */
final class PaperModel {
  private static final Pattern LETTER = Pattern.compile("\\p{L}(?:[\\d₀-₉]*+|_.*+)");

  private final PaperLines typed;
  private final TomlSource source;
  private final ResponseCatalog catalog;
  private final Set<String> variables = new LinkedHashSet<>();
  private final Set<String> functions = new HashSet<>();
  private final Set<String> parameters = new HashSet<>();
  private final List<PaperLine> lines = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  /** If the statements are whole, they take the place of all the file's equations and functions. */
  PaperModel(PaperLines typed, TomlSource source, boolean whole, ResponseCatalog catalog) {
    this.typed = typed;
    this.source = source;
    this.catalog = catalog;
    problems.addAll(typed.problems());
    parameters.addAll(source.keys(ModelReader.PARAMETERS));
    if (!whole) {
      variables.addAll(source.keys(ModelReader.EQUATIONS));
      functions.addAll(source.keys(ModelReader.FUNCTIONS));
    }
    Set<String> seen = new HashSet<>();
    for (PaperLine statement : typed.statements()) {
      PaperLine line = isParameter(statement) ? statement.as(PaperLine.Kind.PARAMETER) : statement;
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
    return PaperFormula.of(line.formula(), this::isFactor);
  }

  /** The names that could become parameters. Time cannot, nor the e of a power. */
  List<String> unknown() {
    Set<String> names = new LinkedHashSet<>();
    for (PaperLine line : lines) {
      String formula = formula(line).text();
      ModelEdits.namesIn(formula).stream()
          .filter(name -> !name.equals("e") || !formula.matches(".*\\be *(?:\\^|\\*\\*).*"))
          .forEach(names::add);
    }
    return names.stream()
        .filter(name -> !isValue(name) && !isFunction(name) && !name.equals("t"))
        .toList();
  }

  /** The lines as they are typeset, whatever their faults. */
  List<Equation> sketch() {
    Scope scope =
        new Scope() {
          @Override
          public boolean defines(Token name) {
            return isValue(name.text()) || functions.contains(name.text());
          }

          @Override
          public Expr name(Token name) {
            return Expr.symbol(name.text());
          }

          @Override
          public Expr call(Token name, List<Expr> arguments) {
            return catalog
                .find(name.text())
                .filter(
                    response ->
                        !defines(name) && response.parameters().size() + 1 == arguments.size())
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
            line -> line.kind() == PaperLine.Kind.RATE || line.kind() == PaperLine.Kind.FUNCTION)
        .map(
            line ->
                new Equation(
                    line.name(),
                    line.kind() == PaperLine.Kind.RATE,
                    line.argument(),
                    FormulaParser.sketch(formula(line).text(), scope)))
        .toList();
  }

  private boolean isParameter(PaperLine line) {
    return line.kind() == PaperLine.Kind.FUNCTION
        && line.argument().isEmpty()
        && line.number().isPresent()
        && source.get(ModelReader.FUNCTIONS, line.name()).isEmpty();
  }

  private boolean isValue(String name) {
    return variables.contains(name) || parameters.contains(name);
  }

  private boolean isFunction(String name) {
    return functions.contains(name)
        || FormulaParser.isReserved(name)
        || name.equals("atan2")
        || catalog.find(name).isPresent();
  }

  /** An unknown word before a bracket is more likely a misspelt function than a factor. */
  private boolean isFactor(String name) {
    return name.equals(FormulaParser.PI)
        || !isFunction(name) && (isValue(name) || LETTER.matcher(name).matches());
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
    } else if (!line.argument().isEmpty() && !variables.contains(line.argument())) {
      complain(
          line.head(),
          Spelling.quote(line.argument())
              + " is not a variable; write "
              + name
              + " in terms of one that has an equation");
    }
    List<Token> words = Token.split(line.formula());
    for (int i = 0; i < words.size(); i++) {
      Token word = words.get(i);
      String next =
          words.stream().skip(i + 1).limit(3).map(Token::text).collect(Collectors.joining());
      Span place = new Span(line.body().offset() + word.offset(), word.length());
      if (variables.contains(word.text()) && next.equals("(t)") && !isValue("t")) {
        complain(place, "write " + word.text() + " without (t)");
      } else if (word.text().equals("e")
          && next.startsWith("^")
          && !isValue("e")
          && !isFunction("e")) {
        complain(place, "write exp(…) for a power of e");
      }
    }
  }

  private void complain(Span span, String message) {
    problems.add(typed.problem(span, message));
  }
}
