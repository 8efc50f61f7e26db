package org.trophos.model.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophos.model.formula.Token;

/**
 * Finds slips of layout that XPPAUT 6.11 misreads without a word. The meaning of such a line is
 * plain, so Trophos reads it, and tells the user that the two programs will differ.
 */
final class OdeSlips {
  private static final String NAME = OdeFile.NAME;
  private static final String LIST = "^\\s*+[pni]\\p{Alpha}*+(?=\\h++[\\p{L}_])";
  private static final Pattern ARRAY_START =
      Pattern.compile(NAME + "\\[(\\d{1,6})(?:\\.\\.(\\d{1,6}))?]\\(0\\)");

  private static final Pattern MIXED = Pattern.compile("[-+*/]<|<[-+*/^]");

  private record Rule(Pattern pattern, String note) {
    Rule(String pattern, String note) {
      this(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.DOTALL), note);
    }
  }

  private static final List<Rule> RULES =
      List.of(
          new Rule(LIST + "[^#]*?= ", "XPPAUT takes a value after '= ' as 0; remove the space"),
          new Rule(
              LIST + "[^#]*?[\\t;] *+[\\p{L}_]",
              "XPPAUT misses a name after a tab or semicolon; write a space or comma"),
          new Rule(
              "^\\s*+"
                  + NAME
                  + "\\( *+0 *+\\) *+=(?!-|\\h*+[\\d.][-+\\d.e]*+[\\s,]*+$)(?=\\h*+"
                  + OdeFile.NUMBER
                  + "(?:[\\s,;]*+(?:#|$)|[\\s,;]++[\\p{L}_]))",
              "XPPAUT takes this start as 0; write the number alone after the =, or use init"),
          new Rule(
              "^\\s*+" + NAME + "(?:\\[[^\\]]*+])? ++['(/]",
              "XPPAUT misses this line; remove the space after the name"),
          new Rule("^(?:\\h++@|@\\t).*\\bt0=", "XPPAUT misses this t0; start the line with '@ '"),
          new Rule(
              "^@(?:t0|.*\\bt0(?: ++=|= ))",
              "XPPAUT skips a t0 that is spaced like this, and so does Trophos; write @ t0=…"));

  private OdeSlips() {}

  static List<Problem> find(String file) {
    List<Problem> notes = new ArrayList<>();
    List<OdeStatement> statements = OdeStatement.joined(file);
    for (int i = 0; i < statements.size() && notes.size() < ModelException.MOST_PROBLEMS; i++) {
      OdeStatement statement = statements.get(i);
      String raw = file.substring(statement.span().offset(), statement.span().end());
      RULES.stream()
          .filter(rule -> rule.pattern().matcher(raw).find())
          .findFirst()
          .ifPresent(rule -> notes.add(statement.problem(rule.note())));
      if (!statement.isComment() && mixesComparison(statement.text())) {
        notes.add(
            statement.problem(
                "XPPAUT compares before it adds or multiplies, so x>a+b is (x>a)+b, here too; put each side in brackets"));
      }
      Matcher array = ARRAY_START.matcher(statement.text());
      if (array.lookingAt()
          && (array.group(2) == null
              || Integer.parseInt(array.group(1)) > Integer.parseInt(array.group(2)))) {
        notes.add(statement.problem("XPPAUT misses this start; use init"));
      }
      if (raw.indexOf('\\', Math.max(raw.lastIndexOf('\n'), 0)) >= 0
          && i + 1 < statements.size()
          && statements.get(i + 1).line() == statement.line() + 1
          && !statements.get(i + 1).isComment()) {
        notes.add(
            statement.problem(
                "XPPAUT joins the next line to a comment that has a \\, and so misses it; remove the \\"));
      }
    }
    return notes;
  }

  /** Whether arithmetic stands beside a comparison, with no bracket between them. */
  private static boolean mixesComparison(String text) {
    Deque<StringBuilder> levels = new ArrayDeque<>(List.of(new StringBuilder()));
    List<StringBuilder> all = new ArrayList<>(levels);
    for (Token token : Token.split(text)) {
      String sign = token.kind() == Token.Kind.SIGN ? token.text() : "";
      if (sign.equals("(") || sign.equals("[")) {
        levels.push(new StringBuilder());
        all.add(levels.getFirst());
      } else if ((sign.equals(")") || sign.equals("]")) && levels.size() > 1) {
        levels.pop();
      } else if (!sign.isEmpty()) {
        levels.getFirst().append(sign.matches("[<>]=?|[=!]=") ? "<" : sign);
      }
    }
    return all.stream().anyMatch(signs -> MIXED.matcher(signs).find());
  }
}
