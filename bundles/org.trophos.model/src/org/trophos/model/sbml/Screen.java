package org.trophos.model.sbml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophos.model.formula.Spelling;

/**
 * Checks a file, and copies its mathematics for JSBML. JSBML passes over what it does not know,
 * takes a bad number for 0 or NaN, and keeps no lines. So it gets only what has been checked here,
 * with each element numbered.
 */
final class Screen {
  private static final String CORE = "http://www.sbml.org/sbml/level";
  private static final Pattern PACKAGE = Pattern.compile(".*/level3/version\\d+/(\\w+)/.*");
  private static final Set<String> DRAWING = Set.of("layout", "render", "groups");
  private static final Set<String> NUMBERS =
      Grammar.words(
          "size spatialDimensions initialAmount initialConcentration value stoichiometry");
  private static final Set<String> TRUTHS =
      Grammar.words(
          "hasOnlySubstanceUnits boundaryCondition constant fast useValuesFromTriggerTime initialValue persistent");

  /** Level 3 Version 2 lets these go without their mathematics, and then they do nothing. */
  private static final Set<String> OPTIONAL =
      Grammar.words("initialAssignment assignmentRule rateRule eventAssignment priority delay");

  private static final Map<String, String> ADVICE =
      Map.of(
          "algebraicRule", "solve it for one quantity, as an assignmentRule",
          "constraint", "it changes no equation, so remove it if you can do without its check");

  private final Copy copy = new Copy();
  private final List<Remark> notes;
  private final String namespace;
  private final int level;
  private final boolean mathIsOptional;

  private Screen(Tag root, List<Remark> notes) throws SbmlException {
    this.notes = notes;
    namespace = root.namespace();
    if (!root.name().equals("sbml")) {
      throw root.fault(
          "this is XML, but starts with <"
              + root.name()
              + "> and not with <sbml>; check that it is a model file");
    }
    String stated = root.attribute("level").orElse("");
    if (!Set.of("2", "3").contains(stated)) {
      throw root.fault(
          "the SBML level is "
              + Spelling.quote(stated)
              + ", and only Level 2 and 3 are read; save the model as one of those");
    }
    level = Integer.parseInt(stated);
    if (!namespace.startsWith(CORE + level)) {
      throw root.fault(
          "the xmlns is not that of SBML Level "
              + level
              + "; save the file again from its program");
    }
    mathIsOptional = level == 3 && !root.attribute("version").orElse("").equals("1");
  }

  static Copy of(Tag root, List<Remark> notes) throws SbmlException {
    Screen screen = new Screen(root, notes);
    screen.element(root);
    return screen.copy;
  }

  private void element(Tag tag) throws SbmlException {
    Grammar.Shape shape = Grammar.of(tag.name());
    Map<String, String> attributes = attributes(tag, shape);
    List<Tag> children = children(tag, shape);
    Optional<String> missing =
        Stream.concat(
                shape.neededAttributes(level).filter(key -> !attributes.containsKey(key)),
                shape.neededChildren().filter(name -> tag.child(name).isEmpty()))
            .findFirst();
    if (missing.isPresent()) {
      throw tag.fault(tag.label() + " has no " + missing.get() + "; add it");
    }
    if (Boolean.parseBoolean(attributes.remove("fast"))) {
      throw tag.fault(
          tag.label()
              + " is fast, which is not supported; set fast=\"false\" and give it high rates");
    }
    if (tag.name().equals("sbml")) {
      // The last version of a level can say all that the earlier ones can.
      attributes.put("xmlns", CORE + (level == 2 ? "2/version4" : "3/version2/core"));
      attributes.put("level", String.valueOf(level));
      attributes.put("version", level == 2 ? "4" : "2");
    }
    attributes.put("metaid", copy.mark(tag));
    copy.open(tag.name(), attributes);
    for (Tag child : children) {
      if (child.name().equals(Grammar.MATH)) {
        new MathScreen(copy).math(child, tag.name().equals("functionDefinition"));
      } else {
        element(child);
      }
    }
    copy.close();
  }

  private Map<String, String> attributes(Tag tag, Grammar.Shape shape) throws SbmlException {
    Map<String, String> kept = new LinkedHashMap<>();
    for (String key : tag.attributes().keySet()) {
      String value = tag.attribute(key).orElseThrow();
      if (key.startsWith("{")) {
        // A package that is only declared changes nothing.
        if (!key.endsWith("}required") && !isDrawing(key) && PACKAGE.matcher(key).matches()) {
          throw foreign(tag, key);
        }
      } else if (shape.reads(key) && !(level == 2 && isNewer(key))) {
        kept.put(key, checked(tag, key, value));
      } else if (!Grammar.isIdleAttribute(key)) {
        throw tag.fault(
            tag.label()
                + " has the attribute "
                + Spelling.quote(key)
                + ", which is unknown in this Level of SBML; check its spelling");
      }
    }
    return kept;
  }

  private List<Tag> children(Tag tag, Grammar.Shape shape) throws SbmlException {
    List<Tag> kept = new ArrayList<>();
    for (Tag child : tag.children()) {
      String name = child.name();
      if (!child.namespace().equals(namespace) && !name.equals(Grammar.MATH)) {
        if (!isDrawing(child.namespace())) {
          throw foreign(child, child.namespace());
        }
      } else if (shape.holds(name) && fitsLevel(tag, name)) {
        if (!tag.name().startsWith("listOf") && tag.child(name).orElseThrow() != child) {
          throw child.fault(tag.label() + " has a second <" + name + ">; keep one");
        }
        if (mathIsOptional
            && OPTIONAL.contains(name)
            && child.children().stream().allMatch(Screen::isVoid)) {
          notes.add(child.remark(child.label() + " has no math, so it does nothing"));
        } else {
          kept.add(child);
        }
      } else if (!Grammar.isIdleElement(name)) {
        throw child.fault(
            child.label()
                + " is not supported in <"
                + tag.name()
                + ">; "
                + ADVICE.getOrDefault(name, "check its spelling and its place"));
      }
    }
    return kept;
  }

  private static boolean isVoid(Tag tag) {
    return Grammar.isIdleElement(tag.name())
        || tag.name().equals(Grammar.MATH) && tag.children().isEmpty();
  }

  private boolean fitsLevel(Tag parent, String child) {
    boolean older =
        child.equals("stoichiometryMath")
            || parent.name().equals("kineticLaw") && child.equals("listOfParameters");
    return level == 2 ? !isNewer(child) : !older;
  }

  private static boolean isNewer(String name) {
    return Set.of(
            "conversionFactor", "initialValue", "persistent", "priority", "listOfLocalParameters")
        .contains(name);
  }

  private static String checked(Tag tag, String key, String value) throws SbmlException {
    String wanted;
    if (NUMBERS.contains(key)) {
      if (MathScreen.isNumber(value)) {
        return value;
      }
      wanted = "a number with a decimal point, such as 0.5";
    } else if (TRUTHS.contains(key)) {
      if (value.matches("true|false|[01]")) {
        return String.valueOf(value.matches("true|1"));
      }
      wanted = "true or false";
    } else if (Copy.isId(value)) {
      return value;
    } else {
      wanted = "an id, of ASCII letters, digits and _";
    }
    throw tag.fault(
        key + " is " + Spelling.quote(value) + " in " + tag.label() + "; write " + wanted);
  }

  private static boolean isDrawing(String namespace) {
    Matcher found = PACKAGE.matcher(namespace);
    return found.matches() && DRAWING.contains(found.group(1));
  }

  private static SbmlException foreign(Tag tag, String namespace) {
    Matcher found = PACKAGE.matcher(namespace);
    return tag.fault(
        found.matches()
            ? tag.label()
                + " uses the package "
                + found.group(1)
                + ", which is not supported; save the model as plain SBML"
            : tag.label() + " is not in SBML's namespace; move it into an <annotation>");
  }
}
