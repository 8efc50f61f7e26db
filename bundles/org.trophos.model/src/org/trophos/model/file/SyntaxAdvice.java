package org.trophos.model.file;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.TomlParseError;

/** Turns the TOML parser's complaints into advice about the mistakes that people make. */
final class SyntaxAdvice {
  private static final int LONGEST_LINE = 2000;
  private static final int LONGEST_COMPLAINT = 120;
  private static final String ENTRY = "^\\s*+([^=\\s]++)\\s*+=\\s*+";

  private static final Pattern PLACE = Pattern.compile("(?<=\\bline )\\d{1,7}(?=, column)");

  private record Rule(Pattern pattern, String advice) {
    Rule(String pattern, String advice) {
      this(Pattern.compile(pattern), advice);
    }
  }

  private static final List<Rule> RULES =
      List.of(
          new Rule("\\x00", "this is not a text file; choose a model file (.toml)"),
          new Rule(
              ENTRY + "([-+]?\\d+),(\\d+(?:[eE][-+]?\\d+)?)\\s*(#.*)?$",
              "$2,$3 has a decimal comma; write $1 = $2.$3"),
          new Rule(
              ENTRY + "([-+]?)\\.(\\d\\S*)",
              "a number needs a digit before its point; write $1 = $2\\0.$3"),
          new Rule(
              ENTRY + "([-+]?\\d+)\\.(?!\\d)",
              "a number needs a digit after its point; write $2.0"),
          new Rule(
              ENTRY + "[^\"'#]*[“”„‘’]", "these are typographic quotes; use straight ones (\")"),
          new Rule(ENTRY + "[\\d.eE]*[−–]\\d", "a number needs the plain minus sign (-)"),
          new Rule(ENTRY + "\"[^\"]*$", "the text of $1 is not closed; end it with \""),
          new Rule(ENTRY + "(#.*)?$", "$1 has no value; write one after the ="),
          new Rule(
              ENTRY + "[^\"'\\[{]",
              "the value of $1 is neither a plain number, such as 0.5 or 2e-7, nor text; put a name or formula in \"quotes\""),
          new Rule(
              "^\\s*+[\\p{L}_][^=#\\[\"]*$",
              "this line has no '='; write name = value, or start a comment with #"));

  private SyntaxAdvice() {}

  /** One problem for each of the first lines that have errors. */
  static List<Problem> problems(List<TomlParseError> errors, Lines lines, TomlLines shown) {
    Map<Integer, TomlParseError> first = new TreeMap<>();
    errors.forEach(error -> first.putIfAbsent(shown.inFile(error.position().line()), error));
    return first.keySet().stream()
        .limit(ModelException.MOST_PROBLEMS)
        .map(
            line ->
                new Problem(
                    line, lines.span(line), advice(first.get(line), lines.text(line), shown)))
        .toList();
  }

  private static String advice(TomlParseError error, String line, TomlLines shown) {
    String complaint =
        PLACE
            .matcher(Objects.requireNonNullElse(error.getMessage(), "").replaceAll("\\p{Cc}", "?"))
            .replaceAll(place -> String.valueOf(shown.inFile(Integer.parseInt(place.group()))));
    if (complaint.contains("previously defined")) {
      return complaint + "; keep only one of the two";
    }
    for (Rule rule : RULES) {
      Matcher matcher =
          rule.pattern().matcher(line.substring(0, Math.min(line.length(), LONGEST_LINE)));
      if (matcher.find()) {
        StringBuilder advice = new StringBuilder();
        matcher.appendReplacement(advice, rule.advice());
        return advice.substring(matcher.start()).replaceAll("\\p{Cc}", "?");
      }
    }
    return "this is not valid TOML ("
        + complaint.substring(0, Math.min(complaint.length(), LONGEST_COMPLAINT))
        + "); write name = value or [table]";
  }
}
