package org.trophos.model.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sbml.jsbml.Compartment;
import org.sbml.jsbml.EventAssignment;
import org.sbml.jsbml.ExplicitRule;
import org.sbml.jsbml.InitialAssignment;
import org.sbml.jsbml.MathContainer;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.NamedSBase;
import org.sbml.jsbml.Parameter;
import org.sbml.jsbml.Rule;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.SpeciesReference;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.formula.Spelling;

/**
 * Turns compartments, species, parameters and rules into quantities. Whatever nothing changes is a
 * constant, however it is declared.
 */
final class Network {
  private final SbmlFile file;
  private final Model model;
  private final MathReader math;
  private final Quantities quantities;
  private final Set<String> settable = new HashSet<>();
  private final Map<String, MathContainer> assigned = new HashMap<>();
  private final Map<String, MathContainer> driven = new LinkedHashMap<>();
  private final Map<String, MathContainer> started = new HashMap<>();
  private final Set<String> jumping = new HashSet<>();

  /** For each concentration that is a variable, its compartment. */
  private final Map<String, String> dissolved = new LinkedHashMap<>();

  /** For each species in a compartment whose size is a formula, the quantity that is its amount. */
  private final Map<String, String> amounts = new HashMap<>();

  Network(SbmlFile file) throws SbmlException {
    this.file = file;
    model = file.model();
    List<SpeciesReference> shares =
        model.getListOfReactions().stream()
            .flatMap(
                reaction ->
                    Stream.concat(
                        reaction.getListOfReactants().stream(),
                        reaction.getListOfProducts().stream()))
            .filter(share -> share.isSetId() && model.getLevel() == 3)
            .toList();
    Stream.of(
            model.getListOfCompartments(),
            model.getListOfSpecies(),
            model.getListOfParameters(),
            shares)
        .<NamedSBase>flatMap(List::stream)
        .forEach(element -> settable.add(element.getId()));
    Set<String> ids = new HashSet<>(settable);
    model.getListOfReactions().forEach(reaction -> ids.add(reaction.getId()));
    math = new MathReader(file, ids);
    quantities = new Quantities(ids);
    gatherRules();
    for (Parameter parameter : model.getListOfParameters()) {
      plain(parameter, parameter.getValue(), "value");
    }
    for (SpeciesReference share : shares) {
      plain(share, share.getStoichiometry(), "stoichiometry");
    }
    Reactions reactions = new Reactions(file, math, quantities, settable);
    for (Species species : model.getListOfSpecies()) {
      species(species, reactions);
    }
    // Last, because the first parameter is the one that the workbench varies.
    for (Compartment compartment : model.getListOfCompartments()) {
      plain(compartment, size(compartment), "size");
    }
  }

  MathReader math() {
    return math;
  }

  Quantities quantities() {
    return quantities;
  }

  /** Species first, unless all have rate rules, whose order is then that of the equations. */
  List<String> variables() {
    Set<String> order = new LinkedHashSet<>();
    if (!driven.keySet().containsAll(quantities.rates().keySet())) {
      model
          .getListOfSpecies()
          .forEach(species -> order.add(amounts.getOrDefault(species.getId(), species.getId())));
    }
    order.addAll(driven.keySet());
    order.addAll(quantities.rates().keySet());
    return order.stream().filter(quantities.rates()::containsKey).toList();
  }

  /** The species, and what else has an assignment rule. */
  List<String> observed() {
    return Stream.concat(
            model.getListOfSpecies().stream().map(Species::getId),
            quantities.formulas().keySet().stream().filter(assigned::containsKey))
        .distinct()
        .toList();
  }

  /**
   * What an event's assignments do to the variables. A concentration is set in its compartment as
   * that was, and the amount is kept as the compartment changes.
   */
  Map<String, Expr> changes(Map<String, Expr> values) {
    Map<String, Expr> changes = new LinkedHashMap<>();
    values.forEach(
        (id, value) ->
            changes.put(
                amounts.getOrDefault(id, id),
                amounts.containsKey(id)
                    ? times(value, Expr.symbol(model.getSpecies(id).getCompartment()))
                    : value));
    dissolved.forEach(
        (id, compartment) -> {
          if (values.containsKey(compartment)) {
            Expr amount = times(values.getOrDefault(id, Expr.symbol(id)), Expr.symbol(compartment));
            changes.put(id, over(amount, values.get(compartment)));
          }
        });
    return changes;
  }

  private void gatherRules() throws SbmlException {
    for (Rule rule : model.getListOfRules()) {
      String id = ((ExplicitRule) rule).getVariable();
      checkTarget(id, rule, driven.containsKey(id));
      (rule.isRate() ? driven : assigned).put(id, rule);
    }
    for (InitialAssignment assignment : model.getListOfInitialAssignments()) {
      checkTarget(
          assignment.getVariable(), assignment, started.containsKey(assignment.getVariable()));
      started.put(assignment.getVariable(), assignment);
    }
    for (org.sbml.jsbml.Event event : model.getListOfEvents()) {
      Set<String> own = new HashSet<>();
      for (EventAssignment assignment : event.getListOfEventAssignments()) {
        checkTarget(assignment.getVariable(), assignment, !own.add(assignment.getVariable()));
      }
      jumping.addAll(own);
    }
  }

  private void checkTarget(String id, MathContainer setter, boolean repeated) throws SbmlException {
    Tag tag = file.tag(setter);
    if (!settable.contains(id)) {
      throw tag.fault(
          tag.label() + " names no species, compartment or parameter; check its spelling");
    }
    if (repeated || assigned.containsKey(id)) {
      throw tag.fault(tag.label() + " sets what another rule or assignment sets already; keep one");
    }
  }

  private boolean isMoved(String id) {
    return driven.containsKey(id) || jumping.contains(id);
  }

  private boolean isPoint(Compartment compartment) {
    String id = compartment.getId();
    boolean sized = compartment.isSetSize() || started.containsKey(id) || assigned.containsKey(id);
    return compartment.getSpatialDimensions() == 0 && (model.getLevel() == 2 || !sized);
  }

  private double size(Compartment compartment) {
    String id = compartment.getId();
    if (compartment.isSetSize()) {
      return compartment.getSize();
    }
    if (!isPoint(compartment) && !started.containsKey(id) && !assigned.containsKey(id)) {
      file.notes()
          .add(
              file.tag(compartment)
                  .remark("the compartment " + id + " has no size, so 1 is taken"));
    }
    return 1;
  }

  /** A quantity that no reaction changes. */
  private void plain(NamedSBase element, double value, String attribute) throws SbmlException {
    String id = element.getId();
    if (assigned.containsKey(id)) {
      quantities.define(id, file.tag(element), math.read(assigned.get(id)));
      return;
    }
    if (started.containsKey(id)) {
      quantities.start(id, file.tag(element), math.read(started.get(id)));
    } else {
      quantities.give(id, file.tag(element), new Quantities.Given(value, attribute));
    }
    if (isMoved(id)) {
      quantities.move(id, driven.containsKey(id) ? math.read(driven.get(id)) : Expr.ZERO);
    }
  }

  private void species(Species species, Reactions reactions) throws SbmlException {
    String id = species.getId();
    Tag tag = file.tag(species);
    Compartment compartment = model.getCompartment(species.getCompartment());
    if (compartment == null) {
      throw tag.fault(
          "there is no compartment "
              + Spelling.quote(species.getCompartment())
              + "; check its spelling");
    }
    Optional<Expr> flux = flux(species, reactions);
    boolean counted = species.getHasOnlySubstanceUnits() || isPoint(compartment);
    Expr size = Expr.symbol(compartment.getId());
    if (assigned.containsKey(id)) {
      quantities.define(id, tag, math.read(assigned.get(id)));
    } else if (!counted && !driven.containsKey(id) && assigned.containsKey(size.name())) {
      // The size may jump, and has no rate to dilute by, so it is the amount that is followed.
      String amount = quantities.fresh(id + "_amount");
      amounts.put(id, amount);
      quantities.define(id, tag, over(Expr.symbol(amount), size));
      start(species, amount, true, true);
      if (flux.isPresent() || jumping.contains(id)) {
        quantities.move(amount, flux.orElse(Expr.ZERO));
      }
    } else {
      boolean diluted = !counted && isMoved(size.name());
      start(species, id, counted, false);
      if (driven.containsKey(id)) {
        quantities.move(id, math.read(driven.get(id)));
      } else if (flux.isPresent() || jumping.contains(id) || diluted) {
        quantities.move(id, counted ? flux.orElse(Expr.ZERO) : concentrationRate(id, flux, size));
      }
      if (diluted) {
        dissolved.put(id, size.name());
      }
    }
  }

  private Expr concentrationRate(String id, Optional<Expr> flux, Expr size) throws SbmlException {
    List<Expr> terms = new ArrayList<>(flux.stream().toList());
    if (driven.containsKey(size.name())) {
      terms.add(Expr.verbatim(Op.NEG, times(Expr.symbol(id), math.read(driven.get(size.name())))));
    }
    return terms.isEmpty() ? Expr.ZERO : over(Operators.apply("plus", terms), size);
  }

  private Optional<Expr> flux(Species species, Reactions reactions) throws SbmlException {
    String id = species.getId();
    Optional<Expr> flux = species.getBoundaryCondition() ? Optional.empty() : reactions.flux(id);
    if (flux.isPresent()
        && (species.getConstant() || assigned.containsKey(id) || driven.containsKey(id))) {
      throw file.tag(species)
          .fault(
              "a reaction changes the species "
                  + id
                  + (species.getConstant() ? ", which is constant" : ", and so does a rule")
                  + "; set boundaryCondition=\"true\" if the reaction should not");
    }
    Tag holder = file.tag(species.isSetConversionFactor() ? species : model);
    Optional<String> factor = holder.attribute("conversionFactor");
    if (factor.isPresent() && model.getParameter(factor.get()) == null) {
      throw holder.fault(
          "the conversionFactor " + factor.get() + " is no parameter; check its spelling");
    }
    return flux.map(sum -> factor.map(name -> times(Expr.symbol(name), sum)).orElse(sum));
  }

  /**
   * Gives a species its start.
   *
   * @param asAmount whether the name stands for an amount
   * @param standsIn whether it does so for a species that is a concentration
   */
  private void start(Species species, String name, boolean asAmount, boolean standsIn)
      throws SbmlException {
    Tag tag = file.tag(species);
    Expr size = Expr.symbol(species.getCompartment());
    if (started.containsKey(species.getId())) {
      Expr value = math.read(started.get(species.getId()));
      quantities.start(name, tag, standsIn ? times(value, size) : value);
      return;
    }
    boolean amount = tag.attribute("initialAmount").isPresent();
    if (amount == tag.attribute("initialConcentration").isPresent()) {
      throw tag.fault(
          tag.label() + " needs just one of initialAmount and initialConcentration; give it one");
    }
    Quantities.Given number =
        amount
            ? new Quantities.Given(species.getInitialAmount(), "initialAmount")
            : new Quantities.Given(species.getInitialConcentration(), "initialConcentration");
    if (amount == asAmount) {
      quantities.give(name, tag, number);
    } else {
      String stated = quantities.fresh(species.getId() + (amount ? "_amount" : "_concentration"));
      quantities.give(stated, tag, number);
      quantities.start(
          name, tag, amount ? over(Expr.symbol(stated), size) : times(Expr.symbol(stated), size));
    }
  }

  private static Expr times(Expr a, Expr b) {
    return Expr.verbatim(Op.MUL, a, b);
  }

  private static Expr over(Expr a, Expr b) {
    return Expr.verbatim(Op.DIV, a, b);
  }
}
