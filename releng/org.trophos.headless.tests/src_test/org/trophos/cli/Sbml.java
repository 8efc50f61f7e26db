package org.trophos.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes SBML files from a shorthand, one statement to a line of the file. A formula is written as
 * in {@code (times k S)}, and further attributes as {@code name=value}.
 */
final class Sbml {
  private static final Pattern WORD = Pattern.compile("[()]|[^\\s()]+");
  private static final String SYMBOLS = "http://www.sbml.org/sbml/symbols/";
  private static final List<String> LISTS =
      List.of(
          "FunctionDefinitions",
          "Compartments",
          "Species",
          "Parameters",
          "InitialAssignments",
          "Rules",
          "Reactions",
          "Events");

  private Sbml() {}

  /** Statements end at a semicolon, and the parts of one at a colon. The first is on line 3. */
  static String of(int level, String statements) {
    StringBuilder text =
        new StringBuilder(
                "<?xml version='1.0' encoding='UTF-8'?>\n<sbml xmlns='http://www.sbml.org/sbml/")
            .append(
                level == 3
                    ? "level3/version2/core' level='3' version='2'>"
                    : "level2' level='2' version='1'>")
            .append("<model id='m'>");
    List<List<String>> all =
        Stream.of(statements.split(";"))
            .map(line -> List.of(line.strip().split("\\s*:\\s*")))
            .toList();
    for (String list : LISTS) {
      String members =
          all.stream()
              .map(parts -> element(list, level, parts))
              .filter(xml -> !xml.isEmpty())
              .map(xml -> "\n" + xml)
              .collect(Collectors.joining());
      text.append(
          members.isEmpty() ? "" : "<listOf" + list + ">" + members + "</listOf" + list + ">");
    }
    return text + "\n</model></sbml>\n";
  }

  private static String element(String list, int level, List<String> parts) {
    String[] head = parts.getFirst().split(" ");
    String last = parts.getLast();
    return switch (list + " " + head[0]) {
      case "FunctionDefinitions function" ->
          "<functionDefinition id='"
              + head[1]
              + "'>"
              + math(
                  "(lambda "
                      + Stream.of(head)
                          .skip(2)
                          .map(name -> "(bvar " + name + ")")
                          .collect(Collectors.joining())
                      + last
                      + ")")
              + "</functionDefinition>";
      case "Compartments compartment" -> "<compartment" + attributes(head, "") + "/>";
      case "Species species" ->
          "<species"
              + attributes(
                  head,
                  level == 3
                      ? "compartment=V hasOnlySubstanceUnits=false boundaryCondition=false constant=false"
                      : "compartment=V")
              + "/>";
      case "Parameters parameter" -> "<parameter" + attributes(head, "") + "/>";
      case "InitialAssignments initial" ->
          "<initialAssignment symbol='" + head[1] + "'>" + math(last) + "</initialAssignment>";
      case "Rules rate", "Rules assignment" ->
          "<"
              + head[0]
              + "Rule variable='"
              + head[1]
              + "'>"
              + math(last)
              + "</"
              + head[0]
              + "Rule>";
      case "Reactions reaction" -> reaction(level, head, parts);
      case "Events event" -> event(level, head, parts);
      default -> "";
    };
  }

  /** As in "reaction r k=2 : A*2 > B : (times k A)", where k is local. */
  private static String reaction(int level, String[] head, List<String> parts) {
    String[] sides = parts.get(1).split(">", -1);
    String local = level == 3 ? "localParameter" : "parameter";
    return "<reaction id='"
        + head[1]
        + "'>"
        + wrapped("listOfReactants", shares(level, sides[0]))
        + wrapped("listOfProducts", shares(level, sides[1]))
        + "<kineticLaw>"
        + math(parts.getLast())
        + wrapped(
            level == 3 ? "listOfLocalParameters" : "listOfParameters",
            Stream.of(head)
                .skip(2)
                .map(pair -> "<" + local + " id='" + pair.replace("=", "' value='") + "'/>")
                .collect(Collectors.joining()))
        + "</kineticLaw></reaction>";
  }

  /** A stoichiometry that is a name is an id in Level 3, and a formula in Level 2. */
  private static String shares(int level, String side) {
    StringBuilder text = new StringBuilder();
    for (String share : side.isBlank() ? new String[0] : side.strip().split(" ")) {
      String[] parts = share.split("\\*");
      String size = parts.length > 1 ? parts[1] : level == 3 ? "1" : "";
      text.append("<speciesReference species='").append(parts[0]);
      if (size.matches("[\\d.]*")) {
        text.append(size.isEmpty() ? "" : "' stoichiometry='" + size).append("'/>");
      } else {
        text.append(
            level == 3
                ? "' id='" + size + "'/>"
                : "'>" + wrapped("stoichiometryMath", math(size)) + "</speciesReference>");
      }
    }
    return text.toString();
  }

  /** As in "event e late : (geq time 1) : x = 2 : priority = 3". */
  private static String event(int level, String[] head, List<String> parts) {
    List<String> flags = List.of(head);
    StringBuilder extras = new StringBuilder();
    StringBuilder changes = new StringBuilder();
    for (String part : parts.subList(2, parts.size())) {
      String[] sides = part.split(" = ");
      if (sides[0].matches("priority|delay")) {
        extras.append(wrapped(sides[0], math(sides[1])));
      } else {
        changes.append(
            "<eventAssignment variable='"
                + sides[0]
                + "'>"
                + math(sides[1])
                + "</eventAssignment>");
      }
    }
    String tags =
        level == 2
            ? "'><trigger>"
            : "' useValuesFromTriggerTime='%s'><trigger initialValue='%s' persistent='%s'>"
                .formatted(
                    !flags.contains("late"),
                    !flags.contains("opening"),
                    !flags.contains("fleeting"));
    return "<event id='"
        + head[1]
        + tags
        + math(parts.get(1))
        + "</trigger>"
        + extras
        + wrapped("listOfEventAssignments", changes.toString())
        + "</event>";
  }

  private static String attributes(String[] head, String defaults) {
    Map<String, String> all = new LinkedHashMap<>(Map.of("id", head[1]));
    Stream.concat(Stream.of(defaults.split(" ")), Stream.of(head))
        .filter(pair -> pair.contains("="))
        .map(pair -> pair.split("="))
        .forEach(pair -> all.put(pair[0], pair[1]));
    return all.entrySet().stream()
        .map(pair -> " " + pair.getKey() + "='" + pair.getValue() + "'")
        .collect(Collectors.joining());
  }

  private static String wrapped(String name, String content) {
    return content.isEmpty() ? "" : "<" + name + ">" + content + "</" + name + ">";
  }

  private static String math(String formula) {
    Deque<String> words =
        WORD.matcher(formula)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toCollection(ArrayDeque::new));
    return "<math xmlns='http://www.w3.org/1998/Math/MathML'>" + term(words) + "</math>";
  }

  /** A $ makes any word an id, and a # makes it an empty element. */
  private static String term(Deque<String> words) {
    String word = words.pop();
    if (!word.equals("(")) {
      return atom(word);
    }
    String head = words.pop();
    StringBuilder inside = new StringBuilder();
    while (!words.getFirst().equals(")")) {
      inside.append(term(words));
    }
    words.pop();
    return head.matches("lambda|bvar|piecewise|piece|otherwise|degree|logbase|semantics")
        ? wrapped(head, inside.toString())
        : wrapped(
            "apply",
            (head.matches("\\$.*|delay|rateOf") ? atom(head) : "<" + head + "/>") + inside);
  }

  private static String atom(String word) {
    if (word.matches("-?[\\d.]+[/e].*")) {
      return "<cn type='"
          + (word.contains("/") ? "rational" : "e-notation")
          + "'>"
          + word.replaceFirst("[/e]", " <sep/> ")
          + "</cn>";
    }
    if (word.matches("-?\\d.*")) {
      return (word.matches("-?\\d+") ? "<cn type='integer'> " : "<cn> ") + word + " </cn>";
    }
    if (word.matches("time|avogadro|delay|rateOf")) {
      return "<csymbol encoding='text' definitionURL='" + SYMBOLS + word + "'> x </csymbol>";
    }
    return word.startsWith("#")
        ? "<" + word.substring(1) + "/>"
        : "<ci> " + word.replace("$", "") + " </ci>";
  }
}
