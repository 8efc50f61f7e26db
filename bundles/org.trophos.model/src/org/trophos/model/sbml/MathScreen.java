package org.trophos.model.sbml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.trophos.model.formula.Spelling;

/** Checks MathML as {@link Screen} does the rest, and copies it in its plainest form. */
final class MathScreen {
  private static final String SYMBOLS = "http://www.sbml.org/sbml/symbols/";
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Set<String> CONSTANTS =
      Grammar.words("true false pi exponentiale notanumber");
  private static final Map<String, String> QUALIFIERS = Map.of("root", "degree", "log", "logbase");

  private final Copy copy;

  MathScreen(Copy copy) {
    this.copy = copy;
  }

  /** As XML Schema spells a double. */
  static boolean isNumber(String text) {
    return DECIMAL.matcher(text).matches() || text.matches("-?INF|NaN");
  }

  void math(Tag math, boolean defines) throws SbmlException {
    copy.open(Grammar.MATH, Map.of("xmlns", "http://www.w3.org/1998/Math/MathML"));
    Tag content = bare(parts(math, 1).getFirst());
    if (defines) {
      lambda(content);
    } else {
      formula(content);
    }
    copy.close();
  }

  private void lambda(Tag lambda) throws SbmlException {
    List<Tag> parts = parts(lambda);
    if (!lambda.name().equals("lambda") || parts.isEmpty()) {
      throw lambda.fault(
          "a functionDefinition needs a <lambda>, with its arguments and then its formula");
    }
    copy.open("lambda", marked(lambda));
    for (Tag argument : parts.subList(0, parts.size() - 1)) {
      if (!argument.name().equals("bvar") || !parts(argument, 1).getFirst().name().equals("ci")) {
        throw argument.fault("an argument of a function is a <bvar> around a <ci>; write it so");
      }
      wrap(argument, 1);
    }
    formula(parts.getLast());
    copy.close();
  }

  private void formula(Tag given) throws SbmlException {
    Tag tag = bare(given);
    switch (tag.name()) {
      case "ci" -> name(tag);
      case "cn" -> number(tag);
      case "csymbol" -> symbol(tag, Set.of("time", "avogadro"));
      case "apply" -> application(tag);
      case "piecewise" -> pieces(tag);
      default -> {
        if (!CONSTANTS.contains(tag.name())) {
          throw unsupported(tag, "<" + tag.name() + ">");
        }
        wrap(tag, 0);
      }
    }
  }

  private void application(Tag apply) throws SbmlException {
    if (parts(apply).isEmpty()) {
      throw apply.fault("this <apply> is empty; give it an operator and its arguments");
    }
    Tag head = apply.children().getFirst();
    List<Tag> arguments = new ArrayList<>(apply.children().subList(1, apply.children().size()));
    copy.open("apply", Map.of());
    if (head.name().equals("ci")) {
      name(head);
    } else if (head.name().equals("csymbol")) {
      symbol(head, Set.of("delay"));
      parts(apply, 3);
    } else if (Operators.knows(head.name())) {
      wrap(head, 0);
      if (QUALIFIERS.containsKey(head.name())) {
        qualifier(apply, arguments);
      }
      if (!Operators.takes(head.name(), arguments.size())) {
        throw head.fault(
            "<"
                + head.name()
                + "> cannot take "
                + arguments.size()
                + " arguments; check the <apply> around it");
      }
    } else {
      throw unsupported(head, "<" + head.name() + ">");
    }
    for (Tag argument : arguments) {
      formula(argument);
    }
    copy.close();
  }

  /** The degree of a root or the base of a logarithm is always stated, and comes first. */
  private void qualifier(Tag apply, List<Tag> arguments) throws SbmlException {
    String name = QUALIFIERS.getOrDefault(apply.children().getFirst().name(), "");
    Optional<Tag> given = apply.child(name);
    if (given.isPresent()) {
      arguments.remove(given.get());
      wrap(given.get(), 1);
    } else {
      copy.leaf("cn", marked(apply), name.equals("degree") ? "2" : "10");
    }
  }

  private void pieces(Tag piecewise) throws SbmlException {
    copy.open("piecewise", marked(piecewise));
    for (Tag piece : parts(piecewise)) {
      boolean last = piece.name().equals("otherwise") && piece == piecewise.children().getLast();
      if (!last && !piece.name().equals("piece")) {
        throw piece.fault(
            "a <piecewise> has only <piece>s, and then one <otherwise>; remove or move this");
      }
      wrap(piece, last ? 1 : 2);
    }
    copy.close();
  }

  private void wrap(Tag tag, int count) throws SbmlException {
    copy.open(tag.name(), count == 0 ? marked(tag) : Map.of());
    for (Tag part : parts(tag, count)) {
      formula(part);
    }
    copy.close();
  }

  private void name(Tag tag) throws SbmlException {
    if (!Copy.isId(tag.text(0)) || !tag.children().isEmpty()) {
      throw tag.fault(
          Spelling.quote(tag.text(0))
              + " is no id; a <ci> holds one name, of ASCII letters, digits and _");
    }
    copy.leaf("ci", marked(tag), tag.text(0));
  }

  private void symbol(Tag tag, Set<String> known) throws SbmlException {
    String address = tag.attribute("definitionURL").orElse("");
    String name = address.replace(SYMBOLS, "");
    if (!address.startsWith(SYMBOLS) || !known.contains(name)) {
      throw unsupported(tag, "the csymbol " + Spelling.quote(name.replaceFirst(".*/", "")));
    }
    copy.leaf("csymbol", Map.of("id", copy.mark(tag), "definitionURL", address), name);
  }

  /** JSBML's integers overflow, and it rounds e-notation twice, so it is given reals only. */
  private void number(Tag tag) throws SbmlException {
    String type = tag.attribute("type").orElse("real");
    boolean pair = type.equals("e-notation") || type.equals("rational");
    if (!pair && !type.matches("real|integer|double")
        || !tag.attribute("base").orElse("10").equals("10")) {
      throw unsupported(tag, "this type or base of <cn>");
    }
    if (tag.children().size() != (pair ? 1 : 0) || pair && tag.child("sep").isEmpty()) {
      throw tag.fault(
          "a number of type "
              + type
              + (pair ? " needs one <sep/>" : " has no <sep/> or other element")
              + "; mend it");
    }
    if (type.equals("rational")) {
      copy.open("apply", Map.of());
      copy.leaf("divide", marked(tag), "");
      real(tag, tag.text(0));
      real(tag, tag.text(1));
      copy.close();
    } else {
      real(tag, pair ? tag.text(0) + "e" + tag.text(1) : tag.text(0));
    }
  }

  private void real(Tag tag, String text) throws SbmlException {
    if (!DECIMAL.matcher(text).matches() || Double.isInfinite(Double.parseDouble(text))) {
      throw tag.fault(
          Spelling.quote(text)
              + " is not a finite number; write one with a decimal point, such as 0.5");
    }
    copy.leaf("cn", marked(tag), text);
  }

  private Map<String, String> marked(Tag tag) {
    return Map.of("id", copy.mark(tag));
  }

  /** Without the notes that {@code semantics} puts around a formula. */
  private static Tag bare(Tag tag) {
    boolean annotated =
        tag.name().equals("semantics")
            && !tag.children().isEmpty()
            && tag.children().stream()
                .skip(1)
                .allMatch(child -> child.name().startsWith("annotation"));
    return annotated ? bare(tag.children().getFirst()) : tag;
  }

  private static List<Tag> parts(Tag tag, int count) throws SbmlException {
    if (parts(tag).size() != count) {
      throw tag.fault(
          "this <"
              + tag.name()
              + "> has "
              + tag.children().size()
              + " parts, and needs "
              + count
              + "; mend it");
    }
    return tag.children();
  }

  private static List<Tag> parts(Tag tag) throws SbmlException {
    if (tag.texts().stream().anyMatch(text -> !text.toString().isBlank())) {
      throw tag.fault(
          "this <" + tag.name() + "> has bare text in it; put names in <ci>, and numbers in <cn>");
    }
    return tag.children();
  }

  private static SbmlException unsupported(Tag tag, String what) {
    return tag.fault(what + " is not supported here; write the formula without it");
  }
}
