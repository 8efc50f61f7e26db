package org.trophos.model.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trophos.model.Equation;
import org.trophos.model.response.ResponseCatalog;

/**
 * What would become of a custom model if its equations were the lines that have been typed.
 *
 * @param result the model's new text; nothing while there are problems
 * @param problems placed in the typed lines
 * @param unknown the names that could become parameters
 * @param renamed names that formulas still use, each with the one that has taken over its line
 */
public record EquationDraft(
    Optional<String> result,
    List<Equation> sketch,
    List<Problem> problems,
    List<String> unknown,
    Map<String, String> renamed) {

  /** The lines of a model file; nothing unless it is TOML with equations of its own. */
  public static Optional<String> linesOf(String text) {
    try {
      if (!ModelFormat.isToml(text)) {
        return Optional.empty();
      }
      TomlSource source = TomlSource.parse(text);
      List<String> lines = new ArrayList<>();
      for (String table : List.of(ModelReader.EQUATIONS, ModelReader.FUNCTIONS)) {
        String sign = table.equals(ModelReader.EQUATIONS) ? "' = " : " = ";
        source
            .keys(table)
            .forEach(
                name ->
                    lines.add(
                        name + sign + PaperEdits.oneLine(source.get(table, name).orElseThrow())));
      }
      return source.keys(ModelReader.EQUATIONS).isEmpty()
          ? Optional.empty()
          : Optional.of(String.join("\n", lines));
    } catch (ModelException e) {
      return Optional.empty();
    }
  }

  public static EquationDraft of(String text, String typed, ResponseCatalog catalog) {
    PaperLines lines = new PaperLines(typed);
    try {
      TomlSource source = TomlSource.parse(text);
      PaperModel paper = new PaperModel(lines, source, true, catalog);
      List<Problem> problems = new ArrayList<>(paper.problems());
      String next = text;
      if (paper.variables().isEmpty()) {
        problems.add(
            lines.problem(new Span(0, 0), "a model needs an equation, such as N' = r N (1 - N/K)"));
      } else {
        next = PaperEdits.replacing(source, paper);
        check(next, lines, paper, catalog).stream()
            .filter(
                found ->
                    paper.problems().stream().noneMatch(known -> known.span().equals(found.span())))
            .forEach(problems::add);
      }
      problems.sort(Comparator.comparingInt(problem -> problem.span().offset()));
      Map<String, String> renamed = PaperEdits.renamed(source, paper, PaperLine.Kind.RATE);
      renamed.putAll(PaperEdits.renamed(source, paper, PaperLine.Kind.FUNCTION));
      renamed.keySet().retainAll(Dependencies.names(typed));
      renamed.keySet().removeAll(paper.lines().stream().map(PaperLine::name).toList());
      return new EquationDraft(
          problems.isEmpty() ? Optional.of(next) : Optional.empty(),
          paper.sketch(),
          problems,
          paper.unknown(),
          renamed);
    } catch (ModelException e) {
      return new EquationDraft(
          Optional.empty(),
          List.of(),
          List.of(
              lines.problem(new Span(0, 0), "the source must be mended first: " + e.getMessage())),
          List.of(),
          Map.of());
    }
  }

  /** The typed lines, and one more that makes each name a parameter. */
  public static String withParameters(String typed, List<String> names) {
    return typed.stripTrailing()
        + names.stream().map(name -> "\n" + name + " = 1").collect(Collectors.joining());
  }

  /** The typed lines with another name in all their formulas. */
  public static String withName(String typed, String old, String next) {
    StringBuilder text = new StringBuilder(typed);
    for (PaperLine line : new PaperLines(typed).statements().reversed()) {
      text.replace(
          line.body().offset(),
          line.body().end(),
          Mentions.renamed(line.formula(), Map.of(old, next)));
    }
    return text.toString();
  }

  private static List<Problem> check(
      String next, PaperLines lines, PaperModel paper, ResponseCatalog catalog)
      throws ModelException {
    try {
      ModelReader.read(next, catalog);
      return List.of();
    } catch (ModelException e) {
      TomlSource source = TomlSource.parse(next);
      return e.problems().stream()
          .map(
              problem ->
                  place(problem.span(), source, paper)
                      .map(span -> lines.problem(span, reworded(problem.message())))
                      .orElseGet(() -> lines.problem(new Span(0, 0), elsewhere(problem, source))))
          .distinct()
          .toList();
    }
  }

  /** A fault that the lines cause in another part of the file, such as an event. */
  private static String elsewhere(Problem problem, TomlSource source) {
    String message = problem.message();
    return "the file's line “"
        + source.lines().text(problem.line()).strip()
        + "” would no longer work: "
        + (message.startsWith("unknown ")
            ? message.replaceFirst(";.*", "; change or remove that line first")
            : message);
  }

  /** The lines have no tables. */
  private static String reworded(String message) {
    return message.replace("give it a value under [parameters]", "make it a parameter");
  }

  private static Optional<Span> place(Span fault, TomlSource source, PaperModel paper) {
    for (PaperLine line : paper.lines()) {
      Span value = source.valueSpan(line.kind().table(), line.name());
      PaperFormula formula = paper.formula(line);
      if (fault.offset() > value.offset()
          && fault.end() < value.end()
          && source.text().startsWith(formula.text(), value.offset() + 1)
          && fault.end() <= value.offset() + 1 + formula.text().length()) {
        Span part = formula.typed(fault.offset() - value.offset() - 1, fault.length());
        return Optional.of(new Span(line.body().offset() + part.offset(), part.length()));
      }
      if (fault.offset() >= source.keySpan(line.kind().table(), line.name()).offset()
          && fault.end() <= value.end()) {
        return Optional.of(
            fault.offset() < value.offset() || line.formula().isEmpty()
                ? line.head()
                : line.body());
      }
    }
    return Optional.empty();
  }
}
