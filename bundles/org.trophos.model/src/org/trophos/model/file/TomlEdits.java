package org.trophos.model.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.trophos.math.Numbers;

/** Changes single entries of a TOML text and leaves every other character as it was. */
final class TomlEdits {
  private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_-]+");

  private static final Pattern SPECIAL = Pattern.compile("[\"\\\\\\p{Cc}]");

  /** Strings, comments and brackets, which are all that decide where a bracket closes. */
  private static final Pattern NESTING =
      Pattern.compile(
          "\"\"\".*?\"{3,5}|'{3}.*?'{3,5}|\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+'|#[^\\r\\n]*+|[\\[\\]{}]",
          Pattern.DOTALL);

  private TomlEdits() {}

  /** A number as it is, and a formula in quotes. */
  static String value(String formula) {
    OptionalDouble number = Numbers.parse(formula);
    return number.isPresent() ? Numbers.literal(number.getAsDouble()) : quoted(formula);
  }

  static String quoted(String text) {
    // The library would also escape Greek letters, which TOML allows and people want to read.
    return "\""
        + SPECIAL
            .matcher(text)
            .replaceAll(
                found -> Matcher.quoteReplacement(Toml.tomlEscape(found.group()).toString()))
        + "\"";
  }

  static String key(String name) {
    return BARE_KEY.matcher(name).matches() ? name : quoted(name);
  }

  /** Replaces the value of an entry that exists. */
  static String replace(TomlSource source, String value, String... path) {
    return splice(source.text(), source.valueSpan(path), value);
  }

  /** Sets an entry of a table, adding the entry and the table if need be. */
  static String put(String text, String table, String key, String value) throws ModelException {
    return put(TomlSource.parse(text), table, key, value);
  }

  static String put(TomlSource source, String table, String key, String value) {
    String text = source.text();
    if (source.get(table, key).isPresent()) {
      return replace(source, value, table, key);
    }
    String newline = source.lines().separator();
    String entry = key(key) + " = " + value;
    if (source.get(table).isEmpty()) {
      return text
          + (text.endsWith(newline) ? "" : newline)
          + newline
          + "["
          + table
          + "]"
          + newline
          + entry
          + newline;
    }
    List<String> keys = source.keys(table);
    Span header = source.keySpan(table);
    int last = keys.isEmpty() ? header.end() : source.valueSpan(table, keys.getLast()).end();
    if (isInline(source, table)) {
      int at = keys.isEmpty() ? source.valueSpan(table).offset() + 1 : last;
      return splice(text, new Span(at, 0), (keys.isEmpty() ? "" : ", ") + entry);
    }
    String prefix = hasHeader(source, table) ? "" : table + ".";
    return splice(
        text,
        new Span(source.lines().span(source.lines().lineOf(last)).end(), 0),
        newline + prefix + entry);
  }

  /** Removes an entry if it exists; a comment beside it stays. */
  static String remove(String text, String table, String key) throws ModelException {
    return remove(TomlSource.parse(text), table, key);
  }

  static String remove(TomlSource source, String table, String key) {
    String text = source.text();
    if (source.get(table, key).isEmpty()) {
      return text;
    }
    Span entry = entry(source, table, key);
    if (!isInline(source, table)) {
      return cut(text, entry);
    }
    String before = text.substring(0, entry.offset());
    String after = text.substring(entry.end());
    return after.stripLeading().startsWith(",")
        ? before + after.replaceFirst("\\s*,\\s*", "")
        : before.replaceFirst(",\\s*$", "") + after;
  }

  /** Removes what starts a line, and the line too unless it has a comment. */
  static String cut(String text, Span span) {
    Lines lines = new Lines(text);
    String rest = text.substring(span.end(), lines.span(lines.lineOf(span.end())).end());
    if (rest.isBlank()) {
      int previous = lines.span(lines.lineOf(span.offset()) - 1).end();
      return splice(text, new Span(previous, span.end() + rest.length() - previous), "");
    }
    return splice(text, new Span(span.offset(), span.length() + rest.indexOf('#')), "");
  }

  /** Removes the header of an empty table, with the blank line that set it off. */
  static String cutHeader(String text, Span header) {
    String result = cut(text, header);
    Lines lines = new Lines(result);
    int above = new Lines(text).lineOf(header.offset()) - 1;
    return lines.text(above).isBlank() && lines.text(above + 1).isBlank()
        ? cut(result, lines.span(above))
        : result;
  }

  /** From a key to the end of its value. */
  static Span entry(TomlSource source, String... path) {
    int start = source.keySpan(path).offset();
    Span value = source.valueSpan(path);
    boolean nested = "[{".indexOf(source.text().charAt(value.offset())) >= 0;
    return new Span(
        start, (nested ? bracketed(source.text(), value.offset()) : value).end() - start);
  }

  static boolean hasHeader(TomlSource source, String table) {
    return source.text().startsWith("[", source.keySpan(table).offset());
  }

  /** Without any comment beside it. */
  static Span header(TomlSource source, String table) {
    return bracketed(source.text(), source.text().indexOf('[', source.keySpan(table).offset()));
  }

  /** From an opening bracket or brace to the one that closes it. */
  static Span bracketed(String text, int start) {
    return nested(text, start).getLast();
  }

  /** The arrays and tables that are directly within one. */
  static List<Span> inside(String text, int start) {
    List<Span> spans = nested(text, start);
    return spans.subList(0, spans.size() - 1);
  }

  /** Those directly within a pair of brackets, and then the pair itself. */
  private static List<Span> nested(String text, int start) {
    List<Span> spans = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    Matcher part = NESTING.matcher(text).region(start, text.length());
    while ((spans.isEmpty() || !open.isEmpty()) && part.find()) {
      if ("[{".contains(part.group())) {
        open.push(part.start());
      } else if ("]}".contains(part.group())) {
        int from = open.pop();
        if (open.size() <= 1) {
          spans.add(new Span(from, part.end() - from));
        }
      }
    }
    return spans;
  }

  /** Gives an entry another key, if it exists. */
  static String rename(String text, String table, String key, String next) throws ModelException {
    TomlSource source = TomlSource.parse(text);
    if (source.get(table, key).isEmpty()) {
      return text;
    }
    Span span = source.keySpan(table, key);
    int dot = text.indexOf('.', span.offset(), span.end());
    return splice(text, dot < 0 ? span : new Span(dot + 1, span.end() - dot - 1), key(next));
  }

  /** Puts entries of a table into the given order. Their comments move with them. */
  static String order(String text, String table, List<String> keys) throws ModelException {
    TomlSource source = TomlSource.parse(text);
    List<String> present = source.keys(table).stream().filter(keys::contains).toList();
    String result = text;
    for (int i = present.size() - 1; i >= 0; i--) {
      Span moved = withComments(source, table, keys.get(i));
      result =
          splice(
              result,
              withComments(source, table, present.get(i)),
              text.substring(moved.offset(), moved.end()));
    }
    return result;
  }

  /** Writes a comment on a line of its own above an entry. */
  static String comment(String text, String table, String key, String comment)
      throws ModelException {
    TomlSource source = TomlSource.parse(text);
    Lines lines = source.lines();
    int start = lines.span(lines.lineOf(source.keySpan(table, key).offset())).offset();
    return splice(text, new Span(start, 0), comment + lines.separator());
  }

  private static Span withComments(TomlSource source, String table, String key) {
    int start = source.keySpan(table, key).offset();
    int end = source.valueSpan(table, key).end();
    if (!isInline(source, table)) {
      Lines lines = source.lines();
      int first = lines.lineOf(start);
      while (first > 1 && lines.text(first - 1).strip().startsWith("#")) {
        first--;
      }
      start = lines.span(first).offset();
      end = lines.span(lines.lineOf(end)).end();
    }
    return new Span(start, end - start);
  }

  static boolean isInline(TomlSource source, String table) {
    return source.text().startsWith("{", source.valueSpan(table).offset());
  }

  static String splice(String text, Span span, String replacement) {
    return text.substring(0, span.offset()) + replacement + text.substring(span.end());
  }
}
