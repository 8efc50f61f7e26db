package org.trophos.model.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a text such as {@code dN/dt = r N} into statements. Their formulas are not yet read. */
final class PaperLines {
  private static final int MOST_LINES = 2000;
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\d_₀-₉]*+";
  private static final Pattern INVISIBLE = Pattern.compile("[\\t\\p{Z}\\p{Cf}]");
  private static final Pattern PRIME =
      Pattern.compile(" *+(" + NAME + ") *+['′’‘´ʹ] *+(?:\\(t\\) *+)?=");
  private static final Pattern LEIBNIZ =
      Pattern.compile(" *+d *+(" + NAME + ") *+(?:\\(t\\) *+)?/ *+d *+t *+=");
  private static final Pattern START = Pattern.compile(" *+(" + NAME + ") *+\\( *+0 *+\\) *+=");
  private static final Pattern DEFINITION =
      Pattern.compile(" *+(" + NAME + ") *+(?:\\(([^()=]*+)\\) *+)?=");
  private static final Pattern SEPARATOR =
      Pattern.compile("[;,](?= *+(?:d *+)?" + NAME + "[ '′’]*+(?:/ *+dt *+|\\([^()=]*+\\) *+)?=)");
  private static final Pattern CONTINUATION = Pattern.compile(" *+[-+−–*/·×)]");

  private final Lines lines;
  private final String code;
  private final List<PaperLine> statements = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();

  PaperLines(String typed) {
    lines = new Lines(typed);
    // Blanks take the place of comments and line ends, so that all else keeps its offset.
    code =
        Pattern.compile("#[^\\r\\n]*+|[\\r\\n]")
            .matcher(INVISIBLE.matcher(typed).replaceAll(" "))
            .replaceAll(found -> " ".repeat(found.group().length()));
    if (lines.count() > MOST_LINES) {
      complain(
          lines.span(MOST_LINES + 1),
          "there are more than " + MOST_LINES + " lines, which is the limit");
      return;
    }
    int line = 1;
    while (line <= lines.count()) {
      int start = lines.span(line).offset();
      do {
        noteComment(lines.text(line++));
      } while (line <= lines.count() && continues(start, line));
      split(start, lines.span(line - 1).end());
    }
  }

  List<PaperLine> statements() {
    return statements;
  }

  /** The lines that are no statements. */
  List<Problem> problems() {
    return problems;
  }

  /** The comments after the last statement. */
  List<String> closingComments() {
    return comments;
  }

  Problem problem(Span span, String message) {
    return new Problem(lines.lineOf(span.offset()), span, message);
  }

  private void noteComment(String line) {
    if (line.contains("#")) {
      comments.add(line.substring(line.indexOf('#')).replaceAll("\\p{Cc}", " ").strip());
    }
  }

  /** A long formula may be broken before an operator, or after one. */
  private boolean continues(int start, int line) {
    Span next = lines.span(line);
    String before = code.substring(start, next.offset()).strip();
    String rest = code.substring(next.offset(), next.end());
    return !before.isEmpty()
        && !rest.isBlank()
        && !rest.replaceAll("[<>]=", "").contains("=")
        && (CONTINUATION.matcher(rest).lookingAt()
            || "-+−–*/·×(=".indexOf(before.charAt(before.length() - 1)) >= 0);
  }

  private void split(int start, int end) {
    Matcher separator = SEPARATOR.matcher(code).region(start, end);
    int from = start;
    while (separator.find()) {
      read(from, separator.start());
      from = separator.end();
    }
    if (!code.substring(from, end).isBlank()) {
      read(from, end);
    }
  }

  private void read(int start, int end) {
    for (Pattern form : List.of(PRIME, LEIBNIZ, START, DEFINITION)) {
      Matcher head = form.matcher(code).region(start, end);
      if (head.lookingAt()) {
        Span body = trimmed(head.end(), end);
        statements.add(
            new PaperLine(
                form == START
                    ? PaperLine.Kind.START
                    : form == DEFINITION ? PaperLine.Kind.FUNCTION : PaperLine.Kind.RATE,
                head.group(1),
                new Span(head.start(1), head.group(1).length()),
                form == DEFINITION ? Objects.requireNonNullElse(head.group(2), "").strip() : "",
                code.substring(body.offset(), body.end()),
                body,
                List.copyOf(comments)));
        comments.clear();
        return;
      }
    }
    complain(
        trimmed(start, end),
        "this is not an equation; write N' = … or dN/dt = … for a variable, and f = … for a function");
  }

  /** Without blanks, or the punctuation with which a paper ends an equation. */
  private Span trimmed(int start, int end) {
    int from = start;
    int to = end;
    while (from < to && code.charAt(from) == ' ') {
      from++;
    }
    while (from < to && " ,;.".indexOf(code.charAt(to - 1)) >= 0) {
      to--;
    }
    return new Span(from, to - from);
  }

  private void complain(Span span, String message) {
    problems.add(problem(span, message));
  }
}
