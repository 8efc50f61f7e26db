package org.trophos.export.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.model.Departure;
import org.trophos.model.Event;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.file.Refusals;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.model.sbml.Hints;

/**
 * Writes a model as SBML Level 3 Version 2, with a rate rule for each variable. JSBML's writer is
 * not used, because it needs three more libraries.
 */
final class SbmlExport {
  /** Legal ids, which the programs that show formulas as text take for something else. */
  private static final String RESERVED =
      "time avogadro true false exponentiale infinity inf INF notanumber nan NaN";

  private final Outline outline;
  private final Model model;
  private final Identifiers ids;
  private final XmlText xml = new XmlText();
  private final SbmlMath math;
  private final String vessel;

  /** By id, as all below. */
  private final Map<String, Expr> rules = new LinkedHashMap<>();

  private final Map<String, Expr> constants = new LinkedHashMap<>();
  private final List<Firing> firings = new ArrayList<>();

  /** An event, with one trigger. */
  private record Firing(
      Expr trigger, boolean opens, boolean persistent, Map<String, Expr> changes) {}

  private SbmlExport(Outline outline) {
    this.outline = outline;
    model = outline.model();
    ids = new Identifiers(outline.names(), RESERVED);
    math = new SbmlMath(xml, name -> ids.of(name).replace("#", ""), model.timing().clock());
    vessel = ids.fresh("habitat");
  }

  static String of(Outline outline, Refusals refusals) throws ModelException {
    if (outline.model().timing().start() != 0) {
      throw refusals.atStartTime(
          "SBML's time starts at 0; remove the start time, and add it to t in the formulas that need it");
    }
    String text = new SbmlExport(outline).write();
    try {
      ModelReader.read(text, ResponseCatalog.EMPTY);
    } catch (ModelException e) {
      throw refusals.whole("as SBML this model would not be read again: " + e.getMessage());
    }
    return text;
  }

  private String write() {
    xml.open(
        "sbml",
        "xmlns",
        "http://www.sbml.org/sbml/level3/version2/core",
        "level",
        "3",
        "version",
        "2");
    xml.open("model", "name", model.title());
    model
        .timing()
        .period()
        .ifPresent(
            period ->
                hints(Map.of(Hints.PERIOD, Numbers.literal(outline.value(period.expression())))));
    writeSpecies();
    writeParameters();
    if (!constants.isEmpty()) {
      xml.open("listOfInitialAssignments");
      constants.forEach((id, formula) -> math.element("initialAssignment", formula, "symbol", id));
      xml.close();
    }
    xml.open("listOfRules");
    rules.forEach((id, formula) -> math.element("assignmentRule", formula, "variable", id));
    model
        .family()
        .equations()
        .forEach((name, rate) -> math.element("rateRule", rate, "variable", ids.of(name)));
    xml.close();
    writeEvents();
    return xml.close().close().text();
  }

  private Interval range(String variable) {
    return model.ranges().getOrDefault(variable, Interval.NON_NEGATIVE);
  }

  /** A variable that may be negative is no concentration, and becomes a parameter. */
  private void writeSpecies() {
    List<String> densities =
        outline.variables().stream().filter(name -> range(name).lower() >= 0).toList();
    if (densities.isEmpty()) {
      return;
    }
    xml.open("listOfCompartments")
        .empty(
            "compartment", "id", vessel, "spatialDimensions", "3", "size", "1", "constant", "true")
        .close();
    xml.open("listOfSpecies");
    for (String name : densities) {
      declare(
          "species",
          ids.of(name),
          name,
          rangeHint(name),
          "compartment",
          vessel,
          "initialConcentration",
          Numbers.literal(outline.start(name)),
          "hasOnlySubstanceUnits",
          "false",
          "boundaryCondition",
          "false",
          "constant",
          "false");
    }
    xml.close();
  }

  private void writeParameters() {
    xml.open("listOfParameters");
    for (String name : outline.variables()) {
      if (range(name).lower() < 0) {
        declare(
            "parameter",
            ids.of(name),
            name,
            rangeHint(name),
            "value",
            Numbers.literal(outline.start(name)),
            "constant",
            "false");
      }
    }
    Set<String> shown = new HashSet<>();
    model
        .outputs()
        .forEach(
            (name, output) -> {
              if (outline.named(output) == Expr.symbol(name)
                  && outline.definitions().containsKey(name)) {
                shown.add(name);
              }
            });
    model
        .parameters()
        .forEach(
            (name, value) ->
                declare(
                    "parameter",
                    ids.of(name),
                    name,
                    Map.of(),
                    "value",
                    Numbers.literal(value),
                    "constant",
                    "true"));
    outline
        .definitions()
        .forEach(
            (name, formula) -> {
              boolean constant =
                  model.derived().containsKey(name)
                      && !shown.contains(name)
                      && !Double.isNaN(outline.value(formula));
              (constant ? constants : rules).put(ids.of(name), formula);
              declare(
                  "parameter",
                  ids.of(name),
                  name,
                  constant || shown.contains(name) ? Map.of() : Map.of(Hints.COLUMN, "false"),
                  "constant",
                  String.valueOf(constant));
            });
    model
        .outputs()
        .forEach(
            (name, output) -> {
              if (!shown.contains(name)) {
                String id = ids.fresh(name);
                rules.put(id, outline.named(output));
                declare("parameter", id, name, Map.of(), "constant", "false");
              }
            });
    outline.events().forEach(this::plan);
    xml.close();
  }

  /**
   * An {@code every} gets a parameter that counts, since no trigger of time alone is as safe in all
   * solvers.
   */
  private void plan(Event event) {
    Map<String, Expr> changes = new LinkedHashMap<>();
    event.changes().forEach((name, value) -> changes.put(ids.of(name), outline.named(value)));
    Expr cause = outline.named(event.triggers().getFirst());
    switch (event.trigger()) {
      case WHEN ->
          firings.add(new Firing(cause, false, !isForestalled(outline.written(cause)), changes));
      case EVERY -> {
        String id = ids.fresh("pulse");
        // The mark keeps it apart from a name of the model that is spelt otherwise here.
        Expr count = Expr.symbol("#" + id);
        declare("parameter", id, id, Map.of(), "value", "1", "constant", "false");
        changes.put(id, Expr.verbatim(Op.ADD, count, Expr.ONE));
        firings.add(
            new Firing(reaching(Expr.verbatim(Op.MUL, count, cause)), false, true, changes));
      }
      case AT -> {
        Map<Double, Expr> times = new TreeMap<>();
        event
            .triggers()
            .forEach(
                time -> times.putIfAbsent(outline.value(time.expression()), outline.named(time)));
        times.forEach(
            (value, time) -> firings.add(new Firing(reaching(time), value >= 0, true, changes)));
      }
    }
  }

  /**
   * Whether a timed event can make the condition false just as time, or another one, makes it true.
   */
  private boolean isForestalled(Expr condition) {
    long changing =
        outline.events().stream()
            .filter(
                event ->
                    event.trigger() != Event.Trigger.WHEN
                        && event.changes().keySet().stream().anyMatch(condition::dependsOn))
            .count();
    return changing > (model.timing().departures(condition).contains(Departure.TIME) ? 0 : 1);
  }

  private static Expr reaching(Expr time) {
    return Expr.verbatim(Op.AT_LEAST, SbmlMath.TIME, time);
  }

  /** Priorities keep their order, and each takes its values from what the last has left. */
  private void writeEvents() {
    if (firings.isEmpty()) {
      return;
    }
    xml.open("listOfEvents");
    for (int k = 0; k < firings.size(); k++) {
      Firing firing = firings.get(k);
      xml.open("event", "id", ids.fresh("event" + (k + 1)), "useValuesFromTriggerTime", "false");
      math.element(
          "trigger",
          firing.trigger(),
          "initialValue",
          String.valueOf(!firing.opens()),
          "persistent",
          String.valueOf(firing.persistent()));
      if (firings.size() > 1) {
        math.element("priority", Expr.constant(firings.size() - k));
      }
      xml.open("listOfEventAssignments");
      firing
          .changes()
          .forEach((id, value) -> math.element("eventAssignment", value, "variable", id));
      xml.close().close();
    }
    xml.close();
  }

  private Map<String, String> rangeHint(String variable) {
    Interval range = range(variable);
    return Map.of(Hints.RANGE, end(range.lower()) + " " + end(range.upper()));
  }

  private static String end(double value) {
    return Double.isFinite(value) ? Numbers.literal(value) : value < 0 ? "-INF" : "INF";
  }

  private void declare(
      String kind, String id, String name, Map<String, String> given, String... attributes) {
    List<String> all = new ArrayList<>(List.of("id", id));
    Map<String, String> hints = new TreeMap<>(given);
    if (!id.equals(name)) {
      all.addAll(List.of("name", name));
      hints.put(Hints.NAME, name);
    }
    all.addAll(List.of(attributes));
    if (hints.isEmpty()) {
      xml.empty(kind, all.toArray(String[]::new));
    } else {
      xml.open(kind, all.toArray(String[]::new));
      hints(hints);
      xml.close();
    }
  }

  private void hints(Map<String, String> hints) {
    List<String> attributes = new ArrayList<>(List.of("xmlns", Hints.NAMESPACE));
    hints.forEach((key, value) -> attributes.addAll(List.of(key, value)));
    xml.open("annotation").empty("hints", attributes.toArray(String[]::new)).close();
  }
}
