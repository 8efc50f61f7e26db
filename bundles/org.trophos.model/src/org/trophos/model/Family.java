package org.trophos.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trophos.math.expr.Expr;
import org.trophos.model.response.Response;

/**
 * A system of equations with named gaps for functions. It is data: no analysis depends on which
 * family it is given.
 *
 * @param equations each variable's rate of change, in terms of functions and shorthands
 * @param shorthands named parts of the equations that a model cannot change
 * @param optional the parameters that take their typical value when a model leaves them out
 */
public record Family(
    String name,
    String label,
    List<Variable> variables,
    Map<String, Expr> equations,
    Map<String, Expr> shorthands,
    List<Slot> slots,
    List<Parameter> parameters,
    Set<String> optional,
    Structure structure) {

  /** A state variable and what it stands for. */
  public record Variable(String name, String meaning) {}

  /**
   * A function that a model supplies.
   *
   * @param predator the second variable on which it may depend, if there is one
   * @param starter the formula that a new model starts with
   * @param required whether a model must state it; if not, the starter is the default
   * @param takesResponse whether it is an uptake rate, for which the editor offers the responses
   */
  public record Slot(
      String name,
      String variable,
      Optional<String> predator,
      String meaning,
      String starter,
      boolean required,
      boolean takesResponse) {
    /** A function of one variable. */
    public Slot(
        String name,
        String variable,
        String meaning,
        String starter,
        boolean required,
        boolean takesResponse) {
      this(name, variable, Optional.empty(), meaning, starter, required, takesResponse);
    }

    /** Those on which it may depend. */
    public List<String> variables() {
      return Stream.concat(Stream.of(variable), predator.stream()).toList();
    }

    public boolean admits(Response response) {
      return takesResponse && (predator.isPresent() || !response.needsPredator());
    }
  }

  public List<String> variableNames() {
    return variables.stream().map(Variable::name).toList();
  }

  public Optional<Expr> conservation() {
    return structure.conservation();
  }

  /** Prey before their predators. */
  public List<String> populations() {
    return structure.web().variables();
  }

  /** With formulas for some parameters, which become shorthands. */
  public Family deriving(Map<String, Expr> formulas) {
    if (formulas.isEmpty()) {
      return this;
    }
    Map<String, Expr> all = new LinkedHashMap<>(shorthands);
    all.replaceAll((symbol, shorthand) -> shorthand.expand(formulas));
    all.putAll(formulas);
    return new Family(
        name,
        label,
        variables,
        equations,
        Collections.unmodifiableMap(all),
        slots,
        parameters,
        optional,
        new Structure(
            structure.web(), conservation().map(law -> law.expand(formulas)), structure.totals()));
  }

  public Family with(Structure other) {
    return new Family(
        name, label, variables, equations, shorthands, slots, parameters, optional, other);
  }

  public List<String> slotNames() {
    return slots.stream().map(Slot::name).toList();
  }

  public Optional<Slot> slot(String slotName) {
    return slots.stream().filter(slot -> slot.name().equals(slotName)).findFirst();
  }

  public Optional<Parameter> parameter(String parameterName) {
    return parameters.stream()
        .filter(parameter -> parameter.name().equals(parameterName))
        .findFirst();
  }

  /** The parameters that the equations use whatever the functions are. */
  public Set<String> equationParameters() {
    Set<String> names = new LinkedHashSet<>();
    equations.values().forEach(equation -> names.addAll(equation.substitute(shorthands).symbols()));
    names.removeIf(symbol -> parameter(symbol).isEmpty());
    return names;
  }

  public boolean isCustom() {
    return name.equals(Families.CUSTOM.name());
  }

  /** Whether the name is that of a variable, a function or a shorthand. */
  public boolean reserves(String symbol) {
    return variableNames().contains(symbol)
        || shorthands.containsKey(symbol)
        || slot(symbol).isPresent();
  }
}
