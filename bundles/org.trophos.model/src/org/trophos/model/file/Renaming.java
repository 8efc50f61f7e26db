package org.trophos.model.file;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Carries new names into the formulas that the typed equations do not show. */
final class Renaming {
  private Renaming() {}

  static String besideEquations(String before, Map<String, String> names) throws ModelException {
    if (names.isEmpty()) {
      return before;
    }
    String text =
        inTable(inTable(before, ModelReader.PARAMETERS, names), ModelReader.OUTPUTS, names);
    text = inEntry(text, names, TimingReader.PERIOD);
    List<TomlSource> events = TomlSource.parse(text).tables(TimingReader.EVENTS);
    for (int i = 0; i < events.size(); i++) {
      Optional<EventText> event = EventText.of(events.get(i));
      if (event.isPresent()) {
        text = EventTables.replace(text, i, event.get().renamed(names));
      }
    }
    return text;
  }

  static String inTable(String before, String table, Map<String, String> names)
      throws ModelException {
    TomlSource source = TomlSource.parse(before);
    String text = before;
    for (String key : source.keys(table)) {
      if (source.get(table, key).orElseThrow() instanceof String) {
        text = inEntry(text, names, table, key);
      }
    }
    return text;
  }

  private static String inEntry(String text, Map<String, String> names, String... path)
      throws ModelException {
    TomlSource source = TomlSource.parse(text);
    String formula = source.get(path).orElse("") instanceof String given ? given : "";
    String next = Mentions.renamed(formula, names);
    return next.equals(formula) ? text : TomlEdits.replace(source, TomlEdits.quoted(next), path);
  }
}
