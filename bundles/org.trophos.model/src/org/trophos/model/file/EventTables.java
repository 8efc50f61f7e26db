package org.trophos.model.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Adds, changes and removes the events of a TOML text, however they are spelt there. What does not
 * change stays as it was, and so does every comment.
 */
final class EventTables {
  private static final String EVENTS = TimingReader.EVENTS;
  private static final String SET = TimingReader.SET;

  private EventTables() {}

  static String add(String text, EventText event) throws ModelException {
    TomlSource source = TomlSource.parse(text);
    List<TomlSource> tables = source.tables(EVENTS);
    if (isInline(source)) {
      List<Span> items = items(source);
      return TomlEdits.splice(
          text,
          new Span(items.isEmpty() ? array(source) + 1 : items.getLast().end(), 0),
          (items.isEmpty() ? "" : ", ") + event.inline());
    }
    Lines lines = source.lines();
    String newline = lines.separator();
    if (tables.isEmpty()) {
      return text
          + (text.endsWith(newline) ? "" : newline)
          + newline
          + event.block(newline)
          + newline;
    }
    int end = lines.span(lines.lineOf(parts(tables.getLast()).getLast().end())).end();
    return TomlEdits.splice(text, new Span(end, 0), newline + newline + event.block(newline));
  }

  static String replace(String before, int index, EventText event) throws ModelException {
    TomlSource source = TomlSource.parse(before);
    TomlSource table = table(source, index);
    EventText old = EventText.of(table).orElse(event);
    if (old.equals(event)) {
      return before;
    }
    if (isInline(source)) {
      return TomlEdits.splice(before, items(source).get(index), event.inline());
    }
    String text = before;
    if (!old.triggerEntry().equals(event.triggerEntry())) {
      text =
          TomlEdits.splice(text, TomlEdits.entry(table, old.trigger().key()), event.triggerEntry());
    }
    return old.changes().equals(event.changes()) ? text : withChanges(text, index, old, event);
  }

  static String remove(String before, int index) throws ModelException {
    TomlSource source = TomlSource.parse(before);
    TomlSource table = table(source, index);
    if (isInline(source)) {
      Span item = items(source).get(index);
      return before.substring(0, item.offset())
          + before.substring(item.end()).replaceFirst("^\\s*+,\\h*+", "");
    }
    List<Span> parts = parts(table);
    String text = before;
    for (Span part : parts.subList(1, parts.size()).reversed()) {
      text = TomlEdits.cut(text, part);
    }
    return TomlEdits.cutHeader(text, parts.getFirst());
  }

  private static String withChanges(String before, int index, EventText old, EventText event)
      throws ModelException {
    TomlSource table = table(TomlSource.parse(before), index);
    if (TomlEdits.isInline(table, SET)) {
      Span braces = TomlEdits.bracketed(before, table.valueSpan(SET).offset());
      return TomlEdits.splice(before, braces, event.changesTable());
    }
    for (Map.Entry<String, String> change : event.changes().entrySet()) {
      if (!change.getValue().equals(old.changes().get(change.getKey()))) {
        String text =
            TomlEdits.put(table, SET, change.getKey(), TomlEdits.value(change.getValue()));
        table = table(TomlSource.parse(text), index);
      }
    }
    for (String name : old.changes().keySet()) {
      if (!event.changes().containsKey(name)) {
        table = table(TomlSource.parse(TomlEdits.remove(table, SET, name)), index);
      }
    }
    return table.text();
  }

  private static TomlSource table(TomlSource source, int index) throws ModelException {
    List<TomlSource> tables = source.tables(EVENTS);
    if (index >= tables.size()) {
      throw new ModelException("the model no longer has this event");
    }
    return tables.get(index);
  }

  /** The headers and entries of an event that has lines of its own, in the file's order. */
  private static List<Span> parts(TomlSource table) {
    // For a key that it lacks, a table gives the line of its header.
    List<Span> parts = new ArrayList<>(List.of(TomlEdits.header(table, EVENTS)));
    for (String key : table.keys()) {
      if (!key.equals(SET) || TomlEdits.isInline(table, SET)) {
        parts.add(TomlEdits.entry(table, key));
      } else {
        table.keys(SET).forEach(name -> parts.add(TomlEdits.entry(table, SET, name)));
        if (TomlEdits.hasHeader(table, SET)) {
          parts.add(TomlEdits.header(table, SET));
        }
      }
    }
    parts.sort(Comparator.comparingInt(Span::offset));
    return parts;
  }

  /** Whether they are written as events = [{…}, {…}]. */
  private static boolean isInline(TomlSource source) {
    return source.get(EVENTS).isPresent() && !TomlEdits.hasHeader(source, EVENTS);
  }

  private static int array(TomlSource source) {
    return source.valueSpan(EVENTS).offset();
  }

  private static List<Span> items(TomlSource source) {
    return TomlEdits.inside(source.text(), array(source));
  }
}
