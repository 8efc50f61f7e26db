package org.trophos.model.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;
import org.trophos.model.formula.Token;

/** Which names a model file's formulas use, found from its text, which need not be a model. */
final class Mentions {
  /** The keys whose formulas neither the family nor the typed equations replace. */
  static final List<String> BESIDE_EQUATIONS =
      List.of(TimingReader.EVENTS, ModelReader.OUTPUTS, TimingReader.PERIOD);

  private static final String PARAMETERS = ModelReader.PARAMETERS;

  private Mentions() {}

  /** The names that a formula uses as values, not as functions. */
  static Set<String> valuesIn(String formula) {
    List<Token> tokens = Token.split(formula);
    Set<String> names = new LinkedHashSet<>();
    for (int i = 0; i + 1 < tokens.size(); i++) {
      if (tokens.get(i).kind() == Token.Kind.NAME && !tokens.get(i + 1).text().equals("(")) {
        names.add(tokens.get(i).text());
      }
    }
    return names;
  }

  /** The formula with other names, all changed at once. */
  static String renamed(String formula, Map<String, String> names) {
    StringBuilder text = new StringBuilder(formula);
    for (Token word : Token.split(formula).reversed()) {
      if (word.kind() == Token.Kind.NAME && names.containsKey(word.text())) {
        text.replace(word.offset(), word.offset() + word.length(), names.get(word.text()));
      }
    }
    return text.toString();
  }

  /** Those under some top-level keys, and those in the formulas of the parameters so reached. */
  static Set<String> under(TomlSource source, List<String> keys) {
    return reached(source, keys, List.of());
  }

  /** A parameter's name, and those on which its formula rests. */
  static Set<String> ofParameter(TomlSource source, String name) {
    return reached(source, List.of(), List.of(name));
  }

  /** Those in any formula, but for that of one function. */
  static Set<String> outside(TomlSource source, String function) {
    Set<String> names = under(source, BESIDE_EQUATIONS);
    for (String table : List.of(PARAMETERS, ModelReader.FUNCTIONS, ModelReader.EQUATIONS)) {
      source.keys(table).stream()
          .filter(name -> !name.equals(function))
          .flatMap(name -> formulas(source.get(table, name).orElseThrow()))
          .forEach(formula -> names.addAll(valuesIn(formula)));
    }
    return names;
  }

  /** Removes the parameters that nothing needs, which a model file may not have. */
  static String withoutOrphans(String before, Collection<String> kept) throws ModelException {
    TomlSource source = TomlSource.parse(before);
    List<String> keys = new ArrayList<>(BESIDE_EQUATIONS);
    keys.addAll(List.of(ModelReader.FUNCTIONS, ModelReader.EQUATIONS));
    Set<String> used = reached(source, keys, kept);
    String text = before;
    for (String name : source.keys(PARAMETERS)) {
      text = used.contains(name) ? text : TomlEdits.remove(text, PARAMETERS, name);
    }
    return text;
  }

  private static Set<String> reached(
      TomlSource source, List<String> keys, Collection<String> given) {
    Deque<String> pending = new ArrayDeque<>(given);
    keys.stream()
        .flatMap(key -> source.get(key).stream())
        .flatMap(Mentions::formulas)
        .forEach(formula -> pending.addAll(Dependencies.names(formula)));
    if (keys.contains(TimingReader.EVENTS)) {
      source
          .tables(TimingReader.EVENTS)
          .forEach(event -> pending.addAll(event.keys(TimingReader.SET)));
    }
    Set<String> parameters = new HashSet<>(source.keys(PARAMETERS));
    Set<String> names = new TreeSet<>();
    while (!pending.isEmpty()) {
      String name = pending.pop();
      if (names.add(name) && parameters.contains(name)) {
        formulas(source.get(PARAMETERS, name).orElseThrow())
            .forEach(formula -> pending.addAll(Dependencies.names(formula)));
      }
    }
    return names;
  }

  private static Stream<String> formulas(Object value) {
    return switch (value) {
      case String formula -> Stream.of(formula);
      case TomlArray array -> array.toList().stream().flatMap(Mentions::formulas);
      case TomlTable table -> table.toMap().values().stream().flatMap(Mentions::formulas);
      default -> Stream.empty();
    };
  }
}
