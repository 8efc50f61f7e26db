package org.trophos.model.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.trophos.model.formula.FormulaException;

/** A TOML text with its values, and the places where they stand. */
final class TomlSource {
  private static final Pattern GREEK_KEY =
      Pattern.compile(
          "(^[ \\t]*|[{,][ \\t]*)((?=\\w*+[^\\x00-\\x7F])[\\p{L}\\p{M}\\p{N}_]++)(?=[ \\t]*=)");
  private static final Pattern KEY =
      Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|[^=\\r\\n\"'])*+(?==)");
  private static final Pattern VALUE =
      Pattern.compile(
          "=\\h*+(\"\"\".*?\"\"\"|'''.*?'''|\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+'|\\[[^\\]]*+]|[^\\s,}#]*+)",
          Pattern.DOTALL);
  private static final Pattern BRACE = Pattern.compile("[^#{]*+\\{");
  private static final int MOST_REPAIRS = 4;
  private static final int FIRST_LINES = 2000;

  private final String text;
  private final Lines lines;
  private final TomlLines shown;
  private final TomlTable root;

  /** The line on which the root table starts. */
  private final int firstLine;

  private TomlSource(String text, Lines lines, TomlLines shown, TomlTable root, int firstLine) {
    this.firstLine = firstLine;
    this.text = text;
    this.lines = lines;
    this.shown = shown;
    this.root = root;
  }

  static TomlSource parse(String text) throws ModelException {
    Lines lines = new Lines(text);
    TomlLines shown = new TomlLines(lines);
    List<String> all =
        new ArrayList<>(
            IntStream.rangeClosed(1, shown.count())
                .map(shown::inFile)
                .mapToObj(lines::text)
                .toList());
    // The parser is slow over errors, and the start of a long file may show enough of them.
    for (int count = FIRST_LINES; ; count *= 4) {
      boolean whole = count >= all.size();
      TomlParseResult result =
          parseRepaired(all.subList(0, Math.min(count, all.size())))
              .orElseThrow(() -> brokenBraces(lines));
      List<Problem> problems = SyntaxAdvice.problems(result.errors(), lines, shown);
      if (whole && problems.isEmpty()) {
        return new TomlSource(text, lines, shown, result, 1);
      }
      if (whole || problems.size() == ModelException.MOST_PROBLEMS) {
        throw new ModelException(problems);
      }
    }
  }

  private static ModelException brokenBraces(Lines lines) {
    int line =
        IntStream.rangeClosed(1, lines.count())
            .filter(number -> BRACE.matcher(lines.text(number)).lookingAt())
            .filter(
                number ->
                    parseRepaired(Arrays.asList(lines.text(number)))
                        .filter(result -> !result.hasErrors())
                        .isEmpty())
            .findFirst()
            .orElse(1);
    return new ModelException(
        List.of(
            new Problem(
                line,
                lines.span(line),
                "this is not valid TOML; in braces, write {name = value, name = value}")));
  }

  /** Nothing if the parser itself fails, as it does on some faults within braces. */
  private static Optional<TomlParseResult> parseRepaired(List<String> lines) {
    for (int round = 0; ; round++) {
      TomlParseResult result;
      try {
        result = Toml.parse(String.join("\n", lines));
      } catch (RuntimeException e) {
        return Optional.empty();
      }
      boolean changed = false;
      for (TomlParseError error : result.errors()) {
        int index = Math.min(error.position().line(), lines.size()) - 1;
        String better = repair(lines.get(index));
        changed |= !better.equals(lines.set(index, better));
      }
      if (!changed || round == MOST_REPAIRS) {
        return Optional.of(result);
      }
    }
  }

  /**
   * Accepts two things that TOML does not: Greek keys without quotes, and no-break spaces. Only
   * lines with errors come here, so no string's content is touched.
   */
  private static String repair(String line) {
    return GREEK_KEY.matcher(line.replaceAll("[\\p{Zs}\\uFEFF]", " ")).replaceAll("$1\"$2\"");
  }

  String text() {
    return text;
  }

  Lines lines() {
    return lines;
  }

  Optional<Object> get(String... path) {
    return Optional.ofNullable(root.get(List.of(path)));
  }

  /** The keys of a table, in the file's order; none if there is no such table. */
  List<String> keys(String... path) {
    Object found = path.length == 0 ? root : get(path).orElse("");
    return found instanceof TomlTable table ? List.copyOf(table.keySet()) : List.of();
  }

  /** The tables in an array, each as the root of the same text. */
  List<TomlSource> tables(String key) {
    List<TomlSource> tables = new ArrayList<>();
    if (get(key).orElse("") instanceof TomlArray array) {
      for (int i = 0; i < array.size(); i++) {
        if (array.get(i) instanceof TomlTable table) {
          tables.add(
              new TomlSource(
                  text, lines, shown, table, shown.inFile(array.inputPositionOf(i).line())));
        }
      }
    }
    return tables;
  }

  /** Where a key stands; for the name of a table, its header. */
  Span keySpan(String... path) {
    TomlPosition position = root.inputPositionOf(List.of(path));
    if (position == null) {
      return lines.span(firstLine);
    }
    Span line = lines.span(shown.inFile(position.line()));
    int start = lines.advance(line, position.column() - 1);
    Matcher key = KEY.matcher(text).region(start, line.end());
    boolean isEntry = !text.startsWith("[", start) && key.lookingAt();
    return new Span(start, isEntry ? key.group().stripTrailing().length() : line.end() - start);
  }

  /** Where a key's value stands, quotes included. */
  Span valueSpan(String... path) {
    Span key = keySpan(path);
    Span line = lines.span(lines.lineOf(key.offset()));
    int equals = text.indexOf('=', key.end(), line.end());
    Matcher value = VALUE.matcher(text).region(Math.max(equals, 0), text.length());
    return equals >= 0 && value.lookingAt()
        ? new Span(value.start(1), value.group(1).length())
        : key;
  }

  /** Where a part of a string value stands, or the whole value if escapes make that unclear. */
  Span spanInString(Span part, String... path) {
    Span value = valueSpan(path);
    int start =
        text.indexOf(
            get(path).orElse("").toString(),
            Math.min(value.offset() + 1, value.end()),
            value.end());
    return start < 0 || part.length() == 0 ? value : new Span(start + part.offset(), part.length());
  }

  /** Each fault of the formula that is the value of a key. */
  List<Problem> problems(FormulaException faults, String... path) {
    return faults.all().stream()
        .map(e -> problem(spanInString(new Span(e.offset(), e.length()), path), e.getMessage()))
        .distinct()
        .toList();
  }

  Problem problem(Span span, String message) {
    return new Problem(lines.lineOf(span.offset()), span, message);
  }
}
