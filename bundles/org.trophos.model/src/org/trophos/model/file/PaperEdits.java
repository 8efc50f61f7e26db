package org.trophos.model.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trophos.math.Numbers;

/** Writes typed statements into a model file. What they do not change stays as it was. */
final class PaperEdits {
  private static final List<PaperLine.Kind> FORMULAS =
      List.of(PaperLine.Kind.RATE, PaperLine.Kind.FUNCTION);
  private static final List<String> BY_VARIABLE = List.of(ModelReader.INITIAL, ModelReader.RANGES);

  private PaperEdits() {}

  /** The statements become all the model's equations and functions. */
  static String replacing(TomlSource source, PaperModel paper) throws ModelException {
    String text = source.text();
    for (PaperLine.Kind kind : FORMULAS) {
      Map<String, String> renamed = renamed(source, paper, kind);
      text = Renaming.besideEquations(text, renamed);
      List<String> names = paper.names(kind);
      for (String old : source.keys(kind.table())) {
        if (renamed.containsKey(old)) {
          text = rename(text, kind, old, renamed.get(old));
        } else if (!names.contains(old)) {
          text = TomlEdits.remove(text, kind.table(), old);
        }
      }
    }
    text = adding(text, paper);
    for (PaperLine.Kind kind : FORMULAS) {
      text = TomlEdits.order(text, kind.table(), paper.names(kind));
    }
    return text;
  }

  /** The statements join the model's, or replace those of the same name. */
  static String adding(String before, PaperModel paper) throws ModelException {
    TomlSource source = TomlSource.parse(before);
    String text = before;
    for (PaperLine line : paper.lines()) {
      String table = line.kind().table();
      String formula = paper.formula(line).text();
      if (!FORMULAS.contains(line.kind()) && !line.isFormulaParameter()) {
        text = TomlEdits.put(text, table, line.name(), Numbers.literal(line.number().orElse(0)));
      } else if (source
          .get(table, line.name())
          .map(PaperEdits::oneLine)
          .filter(formula::equals)
          .isEmpty()) {
        text = TomlEdits.put(text, table, line.name(), TomlEdits.quoted(formula));
      }
      for (String comment : line.comments()) {
        text = has(before, comment) ? text : TomlEdits.comment(text, table, line.name(), comment);
      }
    }
    String newline = source.lines().separator();
    for (String comment : paper.closingComments()) {
      text +=
          has(before, comment) ? "" : (text.endsWith(newline) ? "" : newline) + comment + newline;
    }
    return withoutOrphans(text, paper);
  }

  /** Each name that is gone, with the new one that stands in its place. */
  static Map<String, String> renamed(TomlSource source, PaperModel paper, PaperLine.Kind kind) {
    List<String> before = source.keys(kind.table());
    List<String> after = paper.names(kind);
    Map<String, String> renamed = new LinkedHashMap<>();
    for (int i = 0; i < Math.min(before.size(), after.size()); i++) {
      if (!after.contains(before.get(i)) && !before.contains(after.get(i))) {
        renamed.put(before.get(i), after.get(i));
      }
    }
    return renamed;
  }

  static String oneLine(Object formula) {
    return formula.toString().strip().replaceAll("\\h*+\\R\\s*+", " ");
  }

  private static boolean has(String text, String comment) {
    return text.lines().anyMatch(line -> line.strip().endsWith(comment));
  }

  private static String rename(String before, PaperLine.Kind kind, String old, String next)
      throws ModelException {
    String text = TomlEdits.rename(before, kind.table(), old, next);
    for (String table : BY_VARIABLE) {
      text = TomlEdits.rename(text, table, old, next);
    }
    return text;
  }

  /**
   * A model file may have no parameter that is not used, and no start or range without a variable.
   */
  private static String withoutOrphans(String before, PaperModel paper) throws ModelException {
    TomlSource source = TomlSource.parse(before);
    List<String> typed = paper.names(PaperLine.Kind.PARAMETER);
    String text = before;
    for (PaperLine.Kind kind : FORMULAS) {
      for (String name : source.keys(kind.table())) {
        if (!typed.contains(name) && source.get(ModelReader.PARAMETERS, name).isPresent()) {
          text = TomlEdits.remove(text, ModelReader.PARAMETERS, name);
        }
      }
    }
    for (String table : BY_VARIABLE) {
      for (String name : source.keys(table)) {
        if (!paper.variables().contains(name)) {
          text = TomlEdits.remove(text, table, name);
        }
      }
    }
    return Mentions.withoutOrphans(text, typed);
  }
}
