package org.trophos.model.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophos.math.expr.Expr;
import org.trophos.model.formula.FormulaException;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Scope;
import org.trophos.model.formula.Spelling;

/**
 * One statement of an XPPAUT file, with continuation lines joined and arrays written out.
 *
 * @param span its lines in the file
 */
record OdeStatement(String text, int line, Span span) {
  private static final Pattern RANGE =
      Pattern.compile("\\[\\h*(\\d{1,6})\\h*\\.\\.\\h*(\\d{1,6})\\h*]");
  private static final Pattern INDEX = Pattern.compile("(?<name>\\w?)\\[(?<index>[^\\[\\]]*)]");
  private static final Pattern DONE = Pattern.compile("(?i)d\\w*+|done [^=]*+");
  private static final int MOST_STATEMENTS = 20_000;

  /** The statements and comments up to {@code done}. */
  static List<OdeStatement> split(String file) throws ModelException {
    List<OdeStatement> all = new ArrayList<>();
    List<OdeStatement> block = new ArrayList<>();
    for (OdeStatement statement : joined(file)) {
      if (statement.text.startsWith("%")) {
        if (!block.isEmpty()) {
          block.getFirst().repeat(block.subList(1, block.size()), all);
        }
        block =
            RANGE.matcher(statement.text).find()
                ? new ArrayList<>(List.of(statement))
                : new ArrayList<>();
      } else if (!block.isEmpty()) {
        block.add(statement);
      } else if (!statement.isComment() && RANGE.matcher(statement.text).find()) {
        statement.repeat(
            List.of(statement.with(RANGE.matcher(statement.text).replaceAll("[j]"))), all);
      } else {
        all.add(statement);
      }
    }
    if (!block.isEmpty()) {
      throw block
          .getFirst()
          .fault("this block is never closed; end it with a line that has only %");
    }
    return all;
  }

  private static List<OdeStatement> joined(String file) {
    Lines lines = new Lines(file);
    List<OdeStatement> statements = new ArrayList<>();
    int line = 1;
    while (line <= lines.count()) {
      int first = line;
      StringBuilder text = new StringBuilder(clean(lines.text(line++)));
      boolean comment = text.indexOf("#") == 0 || text.indexOf("\"") == 0;
      while (!comment
          && !text.isEmpty()
          && text.charAt(text.length() - 1) == '\\'
          && line <= lines.count()) {
        text.setLength(text.length() - 1);
        text.append(clean(lines.text(line++)));
      }
      // Within braces, # is a convolution.
      String code =
          comment || text.indexOf("{") >= 0
              ? text.toString()
              : text.toString().split("#", 2)[0].strip();
      if (DONE.matcher(code).matches()) {
        break;
      }
      int start = lines.span(first).offset();
      if (!code.isEmpty()) {
        statements.add(
            new OdeStatement(code, first, new Span(start, lines.span(line - 1).end() - start)));
      }
    }
    return statements;
  }

  private static String clean(String line) {
    return line.replaceAll("[\\p{Z}\\t\\uFEFF\\x1A]", " ").replaceAll("[’′]", "'").strip();
  }

  boolean isComment() {
    return text.startsWith("#") || text.startsWith("\"");
  }

  ModelException fault(String message) {
    return new ModelException(List.of(new Problem(line, span, message)));
  }

  private OdeStatement with(String other) {
    return new OdeStatement(other, line, span);
  }

  private void repeat(List<OdeStatement> body, List<OdeStatement> into) throws ModelException {
    MatchResult range = RANGE.matcher(text).results().findFirst().orElseThrow();
    for (int j = Integer.parseInt(range.group(1)); j <= Integer.parseInt(range.group(2)); j++) {
      for (OdeStatement statement : body) {
        if (into.size() > MOST_STATEMENTS) {
          throw fault(
              "the arrays make more than 20,000 statements; a model has at most "
                  + EquationReader.MOST_VARIABLES
                  + " variables");
        }
        into.add(statement.isComment() ? statement : statement.at(j));
      }
    }
  }

  private OdeStatement at(int j) throws ModelException {
    Matcher index = INDEX.matcher(text);
    StringBuilder result = new StringBuilder();
    while (index.find()) {
      double value;
      try {
        value =
            FormulaParser.parse(index.group("index").toLowerCase(Locale.ROOT), Scope.symbolic())
                .substitute("j", Expr.constant(j))
                .value()
                .value();
      } catch (FormulaException e) {
        value = Double.NaN;
      }
      if (value % 1 != 0) {
        throw fault(
            Spelling.quote(index.group())
                + " is no index; write a whole number in terms of j, such as [j+1]");
      }
      index.appendReplacement(
          result,
          index.group("name")
              + (value < 0 ? "(" + (long) value + ")" : String.valueOf((long) value)));
    }
    return with(index.appendTail(result).toString());
  }
}
