package org.trophos.equilibria;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.trophos.math.Cancellation;
import org.trophos.math.Estimate;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.curve.Curve;
import org.trophos.math.curve.Grid;
import org.trophos.math.curve.SignChart;
import org.trophos.math.curve.SimpleZeros;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Kink;
import org.trophos.math.expr.Polynomial;
import org.trophos.math.expr.Product;
import org.trophos.math.expr.Quotient;
import org.trophos.math.limit.Boundary;
import org.trophos.math.limit.Signs;

/**
 * Finds all positive solutions of a system by reducing it to equations in one variable, whose zeros
 * can all be seen. Newton's method from many starts would give no such assurance.
 *
 * <p>The system is made triangular by substitution and splitting into cases. A product gives a case
 * for each factor, and a kink one for each side. An equation in one unknown is solved from its sign
 * chart, and each root is put into the rest. Otherwise an equation a + b·v = 0 removes v = −a/b,
 * with a = b = 0 as a case of its own. If none is linear in any unknown, the equations are first
 * combined to lower a degree. Many equations that are all linear go to {@link LinearSystem}.
 */
final class Elimination {

  /** Each elimination can square the size of the equations, and double their number. */
  private static final int MOST_STEPS = 3000;

  private static final int LARGEST_ELIMINATED = 2000;

  private final Cancellation cancellation;
  private final Map<String, Double> scales = new HashMap<>();
  private final Set<Caveat> caveats = new LinkedHashSet<>();
  private boolean isolated = true;
  private int eliminated;
  private int sides;
  private int steps;

  /** No equation has one unknown and none is linear in any, or the algebra has grown too large. */
  private static final class StuckException extends Exception {
    private static final long serialVersionUID = 1L;
  }

  Elimination(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** The solutions with every unknown positive; nothing if the system cannot be reduced. */
  Optional<List<Map<String, Estimate>>> solve(List<Expr> equations, List<String> unknowns) {
    try {
      eliminated = 0;
      sides = 0;
      return Optional.of(reduce(equations, unknowns));
    } catch (StuckException e) {
      return Optional.empty();
    }
  }

  /**
   * The same with common factors and denominators cleared, which can make an equation linear in an
   * unknown.
   */
  Optional<List<Map<String, Estimate>>> solveCleared(List<Expr> equations, List<String> unknowns) {
    return solve(
            equations.stream()
                .map(equation -> Product.factored(Quotient.of(equation).top()))
                .toList(),
            unknowns)
        .map(
            solutions ->
                solutions.stream()
                    .filter(
                        state ->
                            equations.stream()
                                .allMatch(e -> Boundary.plainValue(e, state).isPresent()))
                    .toList());
  }

  /** Later searches look most closely at densities up to those already seen. */
  void noteScale(Map<String, Estimate> state) {
    state.forEach((variable, value) -> scales.merge(variable, value.value(), Math::max));
  }

  private void warn(String caveat) {
    caveats.add(Caveat.general(caveat));
  }

  List<Caveat> caveats() {
    return List.copyOf(caveats);
  }

  boolean foundOnlyIsolated() {
    return isolated;
  }

  private List<Map<String, Estimate>> reduce(List<Expr> equations, List<String> unknowns)
      throws StuckException {
    cancellation.check();
    // Trying a root when no unknown is left costs next to nothing.
    if (!unknowns.isEmpty()) {
      spendStep(equations);
    }
    List<Expr> open = new ArrayList<>();
    for (int i = 0; i < equations.size(); i++) {
      List<Expr> factors = Product.factors(equations.get(i));
      if (factors.stream()
          .anyMatch(
              f -> f.isConstant() && f.value().isResolved() && f.value().sign() == Sign.ZERO)) {
        continue;
      }
      List<Expr> live =
          factors.stream().filter(f -> !f.isConstant() && f.op() != Op.SYMBOL).toList();
      if (live.size() != 1) {
        List<Map<String, Estimate>> solutions = new ArrayList<>();
        for (Expr factor : live) {
          List<Expr> branch = new ArrayList<>(equations);
          branch.set(i, factor);
          solutions.addAll(reduce(branch, unknowns));
        }
        return solutions;
      }
      open.add(live.getFirst());
    }
    if (unknowns.isEmpty()) {
      return List.of(Map.of());
    }
    if (open.isEmpty()) {
      continuum(
          "The equilibria are not isolated: they fill a whole range of "
              + String.join(" and ", unknowns)
              + ". Only isolated ones are listed.");
      return List.of();
    }
    return solveOpen(open, unknowns);
  }

  /** For equations that have no factors. */
  private List<Map<String, Estimate>> solveOpen(List<Expr> open, List<String> unknowns)
      throws StuckException {
    Optional<Map<String, Estimate>> linear = LinearSystem.solve(open, unknowns);
    if (linear.isPresent()) {
      return linear
          .filter(state -> state.values().stream().allMatch(value -> value.sign() == Sign.POSITIVE))
          .stream()
          .toList();
    }
    Optional<Expr> single =
        open.stream().filter(equation -> equation.symbols().size() == 1).findFirst();
    if (single.isPresent()) {
      return solveSingle(single.get(), open, unknowns);
    }
    Optional<Kink> kink = Kink.among(open);
    return kink.isPresent() ? solveEachSide(kink.get(), open, unknowns) : eliminate(open, unknowns);
  }

  private void spendStep(List<Expr> equations) throws StuckException {
    if (steps++ > MOST_STEPS
        || eliminated > 1
            && equations.stream()
                .anyMatch(
                    e -> e.size() > LARGEST_ELIMINATED && e.nodes().size() > LARGEST_ELIMINATED)) {
      throw new StuckException();
    }
  }

  private List<Map<String, Estimate>> solveEachSide(
      Kink kink, List<Expr> equations, List<String> unknowns) throws StuckException {
    List<Map<String, Estimate>> solutions = new ArrayList<>();
    for (Kink.Side side : kink.sides()) {
      sides++;
      List<Map<String, Estimate>> own =
          reduce(equations.stream().map(side::simplify).toList(), unknowns);
      sides--;
      own.stream()
          .filter(
              state ->
                  Boundary.plainValue(side.margin(), state)
                      .filter(m -> m.sign() != Sign.NEGATIVE)
                      .isPresent())
          .forEach(solutions::add);
    }
    return solutions;
  }

  private List<Map<String, Estimate>> solveSingle(
      Expr equation, List<Expr> equations, List<String> unknowns) throws StuckException {
    String variable = equation.symbols().iterator().next();
    List<Map<String, Estimate>> solutions = new ArrayList<>();
    for (Estimate root : positiveRoots(equation, variable)) {
      for (Map<String, Estimate> rest :
          reduce(
              others(equations, equation, variable, Expr.constant(root)),
              without(unknowns, variable))) {
        solutions.add(extended(rest, variable, root));
      }
    }
    return solutions;
  }

  /** Solves an equation a + b·v = 0 for v, preferring one whose b is a number. */
  private List<Map<String, Estimate>> eliminate(List<Expr> equations, List<String> unknowns)
      throws StuckException {
    record Pivot(Expr equation, String variable, Expr slope) {}
    Optional<Pivot> candidates =
        equations.stream()
            .flatMap(
                e ->
                    unknowns.reversed().stream()
                        .filter(v -> e.dependsOn(v) && e.isAffineIn(v))
                        .map(v -> new Pivot(e, v, e.derivative(v))))
            .min(Comparator.comparing(candidate -> !candidate.slope().isConstant()));
    if (candidates.isEmpty()) {
      return reduce(
          Polynomial.lowerDegree(
                  equations, unknowns, leading -> Signs.NUMERICAL.of(leading).isStrict())
              .orElseThrow(StuckException::new),
          unknowns);
    }
    Pivot pivot = candidates.get();
    String variable = pivot.variable();
    Expr offset = pivot.equation().substitute(variable, Expr.ZERO);
    Expr value = offset.over(pivot.slope()).negate();
    List<Map<String, Estimate>> solutions = new ArrayList<>();
    eliminated++;
    for (Map<String, Estimate> rest :
        reduce(others(equations, pivot.equation(), variable, value), without(unknowns, variable))) {
      Estimate root = Boundary.plainValue(value, rest).orElse(Estimate.UNDEFINED);
      if (root.sign() == Sign.POSITIVE) {
        solutions.add(extended(rest, variable, root));
      }
    }
    eliminated--;
    // Where both a and b vanish, the division above loses solutions.
    List<Expr> degenerate = new ArrayList<>(List.of(pivot.slope(), offset));
    degenerate.addAll(without(equations, pivot.equation()));
    solutions.addAll(reduce(degenerate, unknowns));
    return solutions;
  }

  private List<Estimate> positiveRoots(Expr equation, String variable) throws StuckException {
    Expr slope = equation.derivative(variable);
    if (slope.isConstant() && slope.value().sign().isStrict()) {
      Estimate root = equation.substitute(variable, Expr.ZERO).value().over(slope.value()).negate();
      return root.sign() == Sign.POSITIVE ? List.of(root) : List.of();
    }
    Optional<List<Estimate>> simple = SimpleZeros.of(equation, variable);
    return simple.isPresent() ? simple.get() : sampledRoots(new Curve(equation, variable));
  }

  private List<Estimate> sampledRoots(Curve curve) throws StuckException {
    String variable = curve.variable();
    double scale = scales.getOrDefault(variable, 0.0);
    Grid grid = Grid.everywhere(curve, scale, cancellation);
    SignChart chart = SignChart.of(curve, grid.withBends(curve));
    if (chart.first(Sign.ZERO).isPresent()) {
      continuum(
          "An equation vanishes, or is lost in round-off, for a whole range of "
              + variable
              + ": the equilibria may not be isolated, and only isolated ones are listed.");
    }
    if (!grid.isAdequate()) {
      warn(
          "A formula oscillates too fast in "
              + variable
              + " to be followed, so equilibria may be missing.");
    }
    // After an elimination a formula is also tried at negative densities, where it may be
    // undefined.
    chart
        .first(Sign.UNDEFINED)
        .filter(gap -> eliminated == 0 && (scale == 0 || gap.from() < scale))
        .ifPresent(
            gap ->
                caveats.add(
                    new Caveat(
                        "A formula is undefined at "
                            + variable
                            + " = "
                            + Numbers.format(gap.witness())
                            + ", so equilibria may be missing.",
                        true)));
    return chart.zeros();
  }

  private void continuum(String caveat) throws StuckException {
    if (sides > 0) {
      // It may lie on the far side of a kink, where these formulas do not hold.
      throw new StuckException();
    }
    isolated = false;
    warn(caveat);
  }

  private static List<Expr> others(List<Expr> equations, Expr used, String variable, Expr value) {
    return without(equations, used).stream()
        .map(equation -> equation.substitute(variable, value))
        .toList();
  }

  private static <T> List<T> without(List<T> items, T item) {
    return items.stream().filter(other -> !Objects.equals(other, item)).toList();
  }

  private static Map<String, Estimate> extended(
      Map<String, Estimate> solution, String variable, Estimate value) {
    Map<String, Estimate> extended = new HashMap<>(solution);
    extended.put(variable, value);
    return extended;
  }
}
