package org.trophos.model.file;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;

/** Changes single entries of a TOML text and leaves every other character as it was. */
final class TomlEdits {
  private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_-]+");

  private static final Pattern SPECIAL = Pattern.compile("[\"\\\\\\p{Cc}]");

  private TomlEdits() {}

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
    TomlSource source = TomlSource.parse(text);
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
    String prefix = text.startsWith("[", header.offset()) ? "" : table + ".";
    return splice(
        text,
        new Span(source.lines().span(source.lines().lineOf(last)).end(), 0),
        newline + prefix + entry);
  }

  /** Removes an entry if it exists; a comment beside it stays. */
  static String remove(String text, String table, String key) throws ModelException {
    TomlSource source = TomlSource.parse(text);
    if (source.get(table, key).isEmpty()) {
      return text;
    }
    int start = source.keySpan(table, key).offset();
    int end = source.valueSpan(table, key).end();
    Lines lines = source.lines();
    String rest = text.substring(end, lines.span(lines.lineOf(end)).end());
    if (isInline(source, table)) {
      boolean followed = rest.stripLeading().startsWith(",");
      String before = text.substring(0, start);
      return followed
          ? before + text.substring(end).replaceFirst("\\s*,\\s*", "")
          : before.replaceFirst(",\\s*$", "") + text.substring(end);
    }
    if (rest.isBlank()) {
      int previous = lines.span(lines.lineOf(start) - 1).end();
      return splice(text, new Span(previous, end + rest.length() - previous), "");
    }
    return splice(text, new Span(start, end + rest.indexOf('#') - start), "");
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

  private static boolean isInline(TomlSource source, String table) {
    return source.text().startsWith("{", source.valueSpan(table).offset());
  }

  private static String splice(String text, Span span, String replacement) {
    return text.substring(0, span.offset()) + replacement + text.substring(span.end());
  }
}
