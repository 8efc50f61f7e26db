package org.trophos.model.file;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophos.model.formula.Spelling;

/**
 * One statement of an XPPAUT file, with continuation lines joined and arrays written out.
 *
 * @param span its lines in the file
 */
record OdeStatement(String text, int line, Span span) {
  private static final Pattern RANGE =
      Pattern.compile("\\[\\h*(\\d{1,6})\\h*\\.\\.\\h*(\\d{1,6})\\h*]");
  private static final Pattern INDEX = Pattern.compile("(?<name>\\w?)\\[(?<index>[^\\[\\]]*+)]");
  private static final Pattern NUMBERED = Pattern.compile("(?<!int)\\[(\\d{1,6})]");

  /** XPPAUT makes some number of any other index too, but not the one that it looks like. */
  private static final Pattern FORM =
      Pattern.compile(" *+(?<whole>-?\\d{1,6}) *+|j *+(?:(?<sign>[-+*]) *+(?<by>\\d{1,6}) *+)?");

  private static final Pattern DONE = Pattern.compile("(?i)d\\w*+|done [^=]*+");
  private static final Pattern LIST = Pattern.compile("@|\\p{Alpha}++ ++[\\p{L}_]");
  private static final Pattern SPACE = Pattern.compile("[\\p{Z}\\t\\uFEFF\\x1A]");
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
        String range = RANGE.matcher(statement.text).results().findFirst().orElseThrow().group();
        statement.repeat(List.of(statement.with(statement.text.replace(range, "[j]"))), all);
      } else if (statement.isComment()) {
        all.add(statement);
      } else {
        all.add(statement.with(NUMBERED.matcher(statement.text).replaceAll("$1")));
      }
    }
    if (!block.isEmpty()) {
      throw block
          .getFirst()
          .fault("this block is never closed; end it with a line that has only %");
    }
    return all;
  }

  /** The same, with arrays as they are written. */
  static List<OdeStatement> joined(String file) {
    Lines lines = new Lines(file);
    List<OdeStatement> statements = new ArrayList<>();
    int line = 1;
    while (line <= lines.count()) {
      int first = line;
      StringBuilder text = new StringBuilder(clean(lines.text(line++)));
      boolean comment = text.indexOf("#") == 0 || text.indexOf("\"") == 0;
      boolean list = LIST.matcher(text).lookingAt();
      while (!comment
          && !text.isEmpty()
          && text.charAt(text.length() - 1) == '\\'
          && line <= lines.count()) {
        text.setLength(text.length() - 1);
        String next = lines.text(line++);
        // An indent parts the entries of a list, but nothing in a formula.
        text.append(list && next.startsWith(" ") ? " " : "").append(clean(next));
      }
      // Within braces, # is a convolution, and XPPAUT reads options that follow one.
      String code =
          comment || text.indexOf("{") >= 0 || text.indexOf("@") == 0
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
    return SPACE.matcher(line).replaceAll(" ").replace('’', '\'').replace('′', '\'').strip();
  }

  /** Whether a line has a range of its own, such as x[1..5]. */
  static boolean isArray(String line) {
    return RANGE.matcher(line.split("#", 2)[0]).find();
  }

  boolean isComment() {
    return text.startsWith("#") || text.startsWith("\"");
  }

  ModelException fault(String message) {
    return new ModelException(List.of(problem(message)));
  }

  Problem problem(String message) {
    return new Problem(line, span, message);
  }

  private OdeStatement with(String other) {
    return new OdeStatement(other, line, span);
  }

  private void repeat(List<OdeStatement> body, List<OdeStatement> into) throws ModelException {
    MatchResult range = RANGE.matcher(text).results().findFirst().orElseThrow();
    int first = Integer.parseInt(range.group(1));
    int last = Integer.parseInt(range.group(2));
    int step = last < first ? -1 : 1;
    for (int j = first; j != last + step && !body.isEmpty(); j += step) {
      for (OdeStatement statement : body) {
        if (into.size() > MOST_STATEMENTS) {
          throw fault(
              "the arrays make more than 20,000 statements; a model has at most "
                  + EquationReader.MOST_VARIABLES
                  + " variables");
        }
        if ((long) statement.text.length() * into.size() > 10L * ModelReader.LARGEST_FILE) {
          throw fault("the arrays make more than 10 MB of text; shorten them");
        }
        into.add(statement.isComment() ? statement : statement.at(j));
      }
    }
  }

  private OdeStatement at(int j) throws ModelException {
    Matcher index = INDEX.matcher(text);
    StringBuilder result = new StringBuilder();
    while (index.find()) {
      Matcher form = FORM.matcher(index.group("index"));
      if (!form.matches()) {
        throw fault(
            Spelling.quote(index.group())
                + " is no index; XPPAUT knows only the forms [3], [j], [j+1], [j-1] and [j*2]");
      }
      long value = value(form, j);
      if (value < 0 && !index.group("name").isEmpty()) {
        throw fault(Spelling.quote(index.group()) + " is negative for j = " + j + "; start later");
      }
      // With no brackets, as in XPPAUT, for which [j-3]^2 is then negative.
      index.appendReplacement(result, index.group("name") + value);
    }
    return with(index.appendTail(result).toString());
  }

  private static long value(Matcher form, int j) {
    if (form.group("whole") != null) {
      return Long.parseLong(form.group("whole"));
    }
    if (form.group("sign") == null) {
      return j;
    }
    long by = Long.parseLong(form.group("by"));
    return switch (form.group("sign")) {
      case "+" -> j + by;
      case "-" -> j - by;
      default -> j * by;
    };
  }
}
