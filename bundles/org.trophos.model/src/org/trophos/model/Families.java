package org.trophos.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trophos.math.expr.Expr;
import org.trophos.model.formula.FormulaException;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Scope;

/** The families that model files can name. */
public final class Families {
  private static final Family.Slot FEEDING =
      new Family.Slot(
          "q", "x", Optional.of("y"), "predator's response", "monod(x, a, b)", true, true);

  public static final Family CHEMOSTAT =
      new Builder("chemostat", "Chemostat")
          .variable("S", "nutrient", "(S0 - S)*D - x*p")
          .variable("x", "prey", "x*(c*p - D) - y*q")
          .variable("y", "predator", "y*(gamma*q - D)")
          .conserving("S0 - S - x/c - y/(c*gamma)")
          .slot(FEEDING)
          .slot(new Family.Slot("p", "S", "prey's uptake", "m*S", false, true))
          .positive("S0", "nutrient in the inflow", 8)
          .positive("D", "dilution rate", 0.7)
          .positive("m", "prey's uptake rate", 1)
          .yieldOf("c", "yield of prey")
          .yieldOf("gamma", "yield of predator")
          .build();

  public static final Family GAUSE =
      new Builder("gause", "Classical Gause")
          .variable("x", "prey", "g - y*q")
          .variable("y", "predator", "y*(s*q - D)")
          .slot(FEEDING)
          .slot(new Family.Slot("g", "x", "prey's growth", "r*x*(1 - x/K)", false, false))
          .positive("r", "prey's growth rate", 1)
          .positive("K", "carrying capacity", 2.5)
          .positive("s", "conversion efficiency", 1)
          .positive("D", "predator's death rate", 0.5)
          .build();

  public static final Family GENERAL_GAUSE =
      new Builder("general-gause", "General Gause")
          .variable("x", "prey", "phi*(F - h)")
          .variable("y", "predator", "rho*psi")
          .slot(new Family.Slot("phi", "x", "predation", "x/(0.4 + x)", true, true))
          .slot(new Family.Slot("F", "x", "prey nullcline", "(1 - x)*(0.4 + x)", true, false))
          .slot(new Family.Slot("psi", "x", "predator's growth", "x/(0.4 + x) - 0.5", true, false))
          .slot(new Family.Slot("h", "y", "predator's effect", "y", false, false))
          .slot(new Family.Slot("rho", "y", "predator's weight", "y", false, false))
          .build();

  public static final Family VARIABLE_YIELD =
      new Builder("variable-yield", "Variable yield")
          .variable("s", "nutrient", "1 - s - x*p/Y")
          .variable("x", "prey", "x*(p - 1) - y*q")
          .variable("y", "predator", "y*(q - 1)")
          .monodChain(3.2, 0.2, 4.1, 0.25)
          .slot(new Family.Slot("Y", "s", "yield of prey", "A + B*s0*s", false, false))
          .positive("A", "yield without nutrient", 0.3)
          .parameter(new Parameter("B", "slope of the yield", Bounds.NON_NEGATIVE, 0.5))
          .positive("s0", "nutrient in the inflow", 0.2)
          .build();

  public static final Family INTRATROPHIC =
      new Builder("intratrophic", "Intratrophic predation")
          .variable("s", "nutrient", "1 - s - x*p")
          .variable("x", "prey", "x*(p/D1 - 1) - y*q*w")
          .variable("y", "predator", "y*(q*w - 1)")
          .shorthand("w", "1 + D1*x/(1 + x + D1*b*y)")
          .conserving("1 - s - D1*(x + y)")
          .monodChain(5, 0.2, 1.6, 0.2)
          .positive("D1", "prey's removal rate", 1.2)
          .parameter(new Parameter("b", "intratrophic predation", Bounds.NON_NEGATIVE, 0.5))
          .build();

  /** Stands for the family that each custom model makes from its own equations. */
  public static final Family CUSTOM = new Builder("custom", "Own equations").build();

  public static final List<Family> ALL =
      List.of(CHEMOSTAT, GAUSE, GENERAL_GAUSE, VARIABLE_YIELD, INTRATROPHIC, CUSTOM);

  private Families() {}

  public static Optional<Family> find(String name) {
    return ALL.stream().filter(family -> family.name().equals(name)).findFirst();
  }

  private static final class Builder {
    private final String name;
    private final String label;
    private final List<Family.Variable> variables = new ArrayList<>();
    private final Map<String, Expr> equations = new LinkedHashMap<>();
    private final Map<String, Expr> shorthands = new LinkedHashMap<>();
    private final List<Family.Slot> slots = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();
    private final Set<String> optional = new HashSet<>();
    private Optional<Expr> conservation = Optional.empty();

    Builder(String name, String label) {
      this.name = name;
      this.label = label;
    }

    Builder variable(String variable, String meaning, String rate) {
      variables.add(new Family.Variable(variable, meaning));
      equations.put(variable, parse(rate));
      return this;
    }

    Builder shorthand(String symbol, String formula) {
      shorthands.put(symbol, parse(formula));
      return this;
    }

    Builder conserving(String formula) {
      conservation = Optional.of(parse(formula));
      return this;
    }

    Builder slot(Family.Slot slot) {
      slots.add(slot);
      return this;
    }

    Builder parameter(Parameter parameter) {
      parameters.add(parameter);
      return this;
    }

    Builder positive(String symbol, String meaning, double typical) {
      return parameter(new Parameter(symbol, meaning, Bounds.POSITIVE, typical));
    }

    Builder yieldOf(String symbol, String meaning) {
      optional.add(symbol);
      return positive(symbol, meaning, 1);
    }

    Builder monodChain(double m1, double k1, double m2, double k2) {
      return slot(new Family.Slot("q", "x", "predator's response", "monod(x, m2, k2)", false, true))
          .slot(new Family.Slot("p", "s", "prey's uptake", "monod(s, m1, k1)", false, true))
          .positive("m1", "prey's maximal rate", m1)
          .positive("k1", "prey's half-saturation", k1)
          .positive("m2", "predator's maximal rate", m2)
          .positive("k2", "predator's half-saturation", k2);
    }

    Family build() {
      return new Family(
          name,
          label,
          List.copyOf(variables),
          Collections.unmodifiableMap(equations),
          Collections.unmodifiableMap(shorthands),
          List.copyOf(slots),
          List.copyOf(parameters),
          Set.copyOf(optional),
          new Structure(
              FoodWeb.chain(
                  variables.stream()
                      .skip(Math.max(0, variables.size() - 2))
                      .map(Family.Variable::name)
                      .toList()),
              conservation,
              List.of()));
    }

    private static Expr parse(String formula) {
      try {
        return FormulaParser.parse(formula, Scope.symbolic());
      } catch (FormulaException e) {
        throw new IllegalStateException(formula, e);
      }
    }
  }
}
