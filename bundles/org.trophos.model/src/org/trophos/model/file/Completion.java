package org.trophos.model.file;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophos.model.Families;
import org.trophos.model.Family;
import org.trophos.model.Parameter;
import org.trophos.model.Timing;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.SwitchCalls;
import org.trophos.model.response.Response;
import org.trophos.model.response.ResponseCatalog;

/**
 * A way to finish the word before the caret. It works from the text alone, which is seldom valid
 * while someone is typing.
 */
public record Completion(String text, String meaning, Span replaces) {
  private static final Pattern TABLE = Pattern.compile("^\\h*\\[\\[?\\h*(\\w*)");
  private static final Pattern KEY = Pattern.compile("^\\h*\"?([\\p{L}\\d_]+)\"?\\h*=");
  private static final Pattern FAMILY = Pattern.compile("(?m)^\\h*family\\h*=\\h*[\"']([\\w-]+)");
  private static final Map<String, String> SWITCHES =
      Map.of(
          "if", "if(x > 1, a, b) is a where x > 1, and b elsewhere",
          "heav", "0 below zero, and 1 from zero on",
          "mod", "mod(t, 24) is the remainder",
          "delay", "delay(x, tau) is x as it was tau ago");

  public static List<Completion> at(String text, int caret, ResponseCatalog catalog) {
    Lines lines = new Lines(text);
    String before = text.substring(lines.span(lines.lineOf(caret)).offset(), caret);
    String table = "";
    String tableAtCaret = "";
    Set<String> parameters = new LinkedHashSet<>();
    Map<String, String> defined = new LinkedHashMap<>();
    for (int line = 1; line <= lines.count(); line++) {
      table = group(TABLE, lines.text(line)).orElse(table);
      tableAtCaret = line == lines.lineOf(caret) ? table : tableAtCaret;
      if (table.equals(ModelReader.PARAMETERS)) {
        group(KEY, lines.text(line)).ifPresent(parameters::add);
      } else if (table.equals(ModelReader.EQUATIONS) || table.equals(ModelReader.FUNCTIONS)) {
        String role = table.equals(ModelReader.EQUATIONS) ? "variable" : "function";
        group(KEY, lines.text(line)).ifPresent(name -> defined.put(name, role));
      }
    }
    Optional<Family> family = group(FAMILY, text).flatMap(Families::find);
    Optional<String> key = group(KEY, before);
    Map<String, String> offers = new LinkedHashMap<>();
    if (TABLE.matcher(before).find()) {
      tables(before, offers);
    } else if (key.isEmpty()) {
      keys(tableAtCaret, family, parameters, offers);
    } else if (key.get().equals("family")) {
      Families.ALL.forEach(known -> offers.put(known.name(), known.label()));
    } else if (tableAtCaret.equals(ModelReader.FUNCTIONS)
        && family.filter(Family::isCustom).isEmpty()) {
      names(
          family
              .flatMap(f -> f.slot(key.get()))
              .map(Family.Slot::variables)
              .orElse(List.of(Response.PREY)),
          parameters,
          catalog,
          offers);
    } else if (takesFormula(tableAtCaret, key.get(), before)) {
      family.ifPresent(f -> f.variableNames().forEach(name -> defined.put(name, "variable")));
      offers.putAll(defined);
      names(densities(defined), parameters, catalog, offers);
    }
    int start = caret;
    while (start > 0 && isInWord(text.charAt(start - 1), key)) {
      start--;
    }
    Span word = new Span(start, caret - start);
    return offers.entrySet().stream()
        .filter(
            offer ->
                offer
                    .getKey()
                    .regionMatches(
                        true,
                        offer.getKey().startsWith("[") ? 1 : 0,
                        text,
                        word.offset(),
                        word.length()))
        .map(offer -> new Completion(offer.getKey(), offer.getValue(), word))
        .toList();
  }

  /** What a response is offered with: the first two variables. */
  private static List<String> densities(Map<String, String> defined) {
    List<String> variables =
        defined.keySet().stream()
            .filter(name -> defined.get(name).equals("variable"))
            .limit(2)
            .toList();
    return variables.isEmpty() ? List.of(Response.PREY) : variables;
  }

  /** Where a number may stand too, a formula is one that has opened its quotes. */
  private static boolean takesFormula(String table, String key, String before) {
    return table.matches("equations|functions|outputs|events")
        || (table.equals(ModelReader.PARAMETERS) || key.equals(TimingReader.PERIOD))
            && before.matches(".*=\\h*[\"'].*");
  }

  private static boolean isInWord(char c, Optional<String> key) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || c == '-' && key.equals(Optional.of("family"));
  }

  private static void tables(String before, Map<String, String> offers) {
    if (before.strip().startsWith("[[")) {
      offers.put(TimingReader.EVENTS + "]]", "");
    } else {
      ModelReader.TABLES.forEach(name -> offers.put(name, ""));
      offers.put("[" + TimingReader.EVENTS + "]]", "");
    }
  }

  private static void keys(
      String table, Optional<Family> family, Set<String> given, Map<String, String> offers) {
    switch (table) {
      case "" ->
          List.of("format", "title", "family", TimingReader.PERIOD, ModelReader.START_TIME)
              .forEach(name -> offers.put(name + " = ", ""));
      case TimingReader.EVENTS -> {
        offers.put("every = ", "an interval");
        offers.put("at = [", "a list of times");
        offers.put("when = \"", "a condition, such as x > 0.8");
        offers.put("set = {", "the new values, such as x = \"0.1*x\"");
      }
      case ModelReader.OUTPUTS -> {}
      case ModelReader.PARAMETERS ->
          family.ifPresent(
              f ->
                  f.parameters().stream()
                      .filter(p -> !given.contains(p.name()))
                      .forEach(p -> offers.put(p.name() + " = ", p.meaning())));
      case ModelReader.FUNCTIONS ->
          family.ifPresent(
              f ->
                  f.slots()
                      .forEach(
                          s -> offers.put(s.name() + " = \"" + s.starter() + "\"", s.meaning())));
      default ->
          family.ifPresent(
              f -> f.variables().forEach(v -> offers.put(v.name() + " = ", v.meaning())));
    }
  }

  private static void names(
      List<String> variables,
      Set<String> parameters,
      ResponseCatalog catalog,
      Map<String, String> offers) {
    catalog.responses().stream()
        .filter(r -> r.densities().size() <= variables.size())
        .forEach(
            r ->
                offers.put(
                    r.call(variables, r.parameters().stream().map(Parameter::name).toList()),
                    r.label()));
    variables.forEach(variable -> offers.put(variable, "variable"));
    parameters.forEach(name -> offers.put(name, "parameter"));
    FormulaParser.functionNames().forEach(name -> offers.put(name + "(", "function"));
    offers.put(FormulaParser.PI, "constant");
    offers.putIfAbsent(Timing.TIME, "time");
    SwitchCalls.names()
        .forEach(name -> offers.put(name + "(", SWITCHES.getOrDefault(name, "function")));
    List.of("and", "or", "not").forEach(word -> offers.putIfAbsent(word, "in a condition"));
  }

  private static Optional<String> group(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
