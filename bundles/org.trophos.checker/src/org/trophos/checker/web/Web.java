package org.trophos.checker.web;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.analysis.Domain;
import org.trophos.checker.cycle.Refusal;
import org.trophos.checker.plane.Lipschitz;
import org.trophos.math.Cancellation;
import org.trophos.math.Lazy;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;
import org.trophos.math.interval.Interval;
import org.trophos.math.limit.Limit;
import org.trophos.math.limit.Signs;
import org.trophos.model.ExactModel;

/**
 * A model's equations as the proofs see them. To have one is to have shown that no variable may be
 * negative, and that the rates are locally Lipschitz at all positive states.
 */
public final class Web {
  /** Ranges over [0, 1], for the point at which Taylor's remainder is taken. */
  private static final String SHARE = "⟨θ⟩";

  private static final String UNKNOWN_NAME = "the proof names a variable that the model lacks";

  private final ExactModel model;
  private final Cancellation cancellation;
  private final Lipschitz lipschitz;
  private final Signs signs;
  private final Map<String, Interval> values;
  private final Map<String, List<Expr>> quotients = new ConcurrentHashMap<>();
  private final Map<String, Sum> sums = new ConcurrentHashMap<>();
  private final Lazy<Map<String, Expr>> members = new Lazy<>(this::findMembers);
  private final AtomicInteger unknowns = new AtomicInteger();

  /** Throws a {@link Refusal} unless all can be shown. */
  public Web(ExactModel model, Cancellation cancellation) {
    this.model = model;
    this.cancellation = cancellation;
    lipschitz = new Lipschitz(model, cancellation);
    values = new ConcurrentHashMap<>(model.values());
    values.put(SHARE, new Interval(0, 1));
    signs = Signs.exact(values);
    Refusal.unless(
        variables().stream().noneMatch(model.field()::isSigned), "a variable may be negative");
    Refusal.unless(
        Stream.concat(model.written().stream(), model.field().laws().values().stream())
            .allMatch(lipschitz::inside),
        "the rates could not be shown to have values and finite slopes at all positive states");
  }

  public ExactModel model() {
    return model;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  public List<String> variables() {
    return model.field().variables();
  }

  public List<String> populations() {
    return model.field().populations();
  }

  /** Whether some total never changes, so that only the orbits on one level of it are meant. */
  boolean isClosed() {
    return model.field().closed() && !model.field().laws().isEmpty();
  }

  public Expr rate(String variable) {
    Refusal.unless(variables().contains(variable), UNKNOWN_NAME);
    return model.field().rate(variable);
  }

  /** The rate of one of the {@link #members}, multiplied out. */
  public Sum terms(String member) {
    return sums.computeIfAbsent(member, name -> Sum.of(along(member(name)), variables()));
  }

  /**
   * What totals are made of: the variables, and products such as the Q·x of Droop 1968, in which a
   * population grows on a supplied variable that it does not act on.
   */
  public Map<String, Expr> members() {
    return members.get();
  }

  Expr member(String name) {
    Refusal.unless(variables().contains(name) || members().containsKey(name), UNKNOWN_NAME);
    return variables().contains(name) ? Expr.symbol(name) : members().get(name);
  }

  /** The rate of change of a formula along orbits. */
  public Expr along(Expr formula) {
    return variables().stream()
        .filter(formula::dependsOn)
        .map(name -> formula.derivative(name).times(rate(name)))
        .reduce(Expr.ZERO, Expr::plus);
  }

  /** Whether some variables stay at zero once they are all there. */
  public boolean staysAbsent(Collection<String> absent) {
    return absent.stream().allMatch(name -> rests(name, absent));
  }

  /** Whether a rate is zero wherever some variables are. */
  boolean rests(String variable, Collection<String> absent) {
    Map<String, Interval> face = new HashMap<>();
    variables()
        .forEach(
            name -> face.put(name, absent.contains(name) ? Interval.ZERO : Interval.NON_NEGATIVE));
    return enclose(rate(variable), face).isZero()
        || Limit.of(rate(variable), absent, signs).isZero(signs);
  }

  /**
   * A rate over its variable. Where that is 0/0 at zero and does not cancel, it is a symbol with
   * several {@link #forms}.
   */
  public Expr perHead(String variable) {
    Expr x = Expr.symbol(variable);
    Expr rate = rate(variable);
    Optional<Expr> plain = divided(rate, variable);
    if (plain.isPresent() || !staysAbsent(List.of(variable))) {
      return plain.orElseGet(() -> rate.over(x));
    }
    String name = "⟨" + variable + "′/" + variable + "⟩";
    quotients.computeIfAbsent(name, key -> List.of(rate.over(x), nearZero(rate, variable)));
    return Expr.symbol(name);
  }

  /** With every rate per head as the plain quotient that it is. */
  public Expr plain(Expr formula) {
    Map<String, Expr> plain = new HashMap<>();
    quotients.forEach((name, forms) -> plain.put(name, forms.getFirst()));
    return plain.isEmpty() ? formula : formula.expand(plain);
  }

  /** The decimal that is written for a number. */
  public Expr number(double value) {
    Refusal.unless(Double.isFinite(value), "a number of the proof is not finite");
    if (value == 0 || value == 1) {
      return value == 0 ? Expr.ZERO : Expr.ONE;
    }
    String name = "⟨" + Numbers.literal(value) + "⟩";
    values.put(name, Interval.decimal(value));
    return Expr.symbol(name);
  }

  /** Of a formula in the parameters alone. */
  public Interval enclose(Expr formula) {
    return Program.enclose(formula, values);
  }

  /** The same, and tighter where parameters vary. */
  Interval range(Expr formula) {
    Region space = Region.ofParameters(this, List.of());
    int count = model.varied().size();
    return count == 0
        ? enclose(formula)
        : new Formulas(space, List.of(formula))
            .ranges(space.cell(), IntStream.range(0, count).toArray())
            .findFirst()
            .orElseThrow();
  }

  /** Of a formula in the parameters and the given variables. */
  Interval enclose(Expr formula, Map<String, Interval> state) {
    Map<String, Interval> known = new HashMap<>();
    formula.symbols().forEach(name -> known.put(name, state.getOrDefault(name, value(name))));
    return Program.enclose(formula, known);
  }

  /** A new symbol for some member of an interval. */
  Expr unknown(Interval range) {
    String name = "⟨?" + unknowns.incrementAndGet() + "⟩";
    values.put(name, range);
    return Expr.symbol(name);
  }

  Interval value(String symbol) {
    return values.getOrDefault(symbol, Interval.INVALID);
  }

  /** Formulas each of which encloses a symbol wherever it can be enclosed itself; often none. */
  List<Expr> forms(String symbol) {
    return quotients.getOrDefault(symbol, List.of());
  }

  /** For positive variables. */
  Signs signs() {
    return signs;
  }

  /** Whether a rate stays locally Lipschitz where any variables but the given ones are zero. */
  boolean isRegular(String variable, Collection<String> positive) {
    return lipschitz.extendsTo(
        variables().stream().filter(name -> !positive.contains(name)).toList(), rate(variable));
  }

  /** Whether a variable rises from zero wherever all but some variables are positive. */
  boolean rises(String variable, Set<String> doubtful) {
    Map<String, Interval> states = new HashMap<>(values);
    doubtful.forEach(name -> states.put(name, Interval.NON_NEGATIVE));
    states.put(variable, Interval.ZERO);
    return Signs.exact(states).of(rate(variable)) == Sign.POSITIVE;
  }

  /** At all positive states. */
  boolean isNonNegative(Expr formula) {
    return signs.isNonNegative(formula)
        || signs.isDefined(formula)
            && new Domain(model, cancellation).isPositive(formula, model.values());
  }

  private Map<String, Expr> findMembers() {
    Map<String, Expr> all = new LinkedHashMap<>();
    variables().forEach(name -> all.put(name, Expr.symbol(name)));
    List<String> supplied =
        variables().stream().filter(name -> !staysAbsent(List.of(name))).toList();
    for (String quota : supplied) {
      variables().stream()
          .filter(
              name ->
                  !supplied.contains(name)
                      && rate(name).dependsOn(quota)
                      && !rate(quota).dependsOn(name))
          .forEach(
              name -> all.put(quota + "·" + name, Expr.symbol(quota).times(Expr.symbol(name))));
    }
    return all;
  }

  /** f(x)/x = f′(0) + x·f″(θx)/2. A kink leaves no trace in f″, so f′(θx) must have a value too. */
  private static Expr nearZero(Expr rate, String variable) {
    Expr x = Expr.symbol(variable);
    Map<String, Expr> between = Map.of(variable, Expr.symbol(SHARE).times(x));
    Expr slope = rate.derivative(variable);
    Expr guard =
        Expr.verbatim(
            Op.MUL, Expr.ZERO, Expr.verbatim(Op.ADD, rate.expand(between), slope.expand(between)));
    return slope
        .expand(Map.of(variable, Expr.ZERO))
        .plus(x.times(slope.derivative(variable).expand(between)).times(0.5))
        .plus(guard);
  }

  /** The formula with one factor of a variable taken out, if its form shows one. */
  private static Optional<Expr> divided(Expr formula, String variable) {
    return formula.fold(
        (Expr node, Function<Expr, Optional<Expr>> part) -> {
          if (node.op().arity() == 0) {
            return node == Expr.ZERO
                ? Optional.of(node)
                : Optional.of(Expr.ONE).filter(one -> node.name().equals(variable));
          }
          Optional<Expr> a = part.apply(node.left());
          Optional<Expr> b = part.apply(node.right());
          return switch (node.op()) {
            case ADD, SUB, NEG, MIN, MAX ->
                a.flatMap(first -> b.map(second -> first.apply(node.op(), second)));
            case MUL ->
                a.map(first -> first.times(node.right())).or(() -> b.map(node.left()::times));
            case DIV -> a.map(top -> top.over(node.right()));
            case POW ->
                a.map(
                    first -> first.times(node.left().apply(Op.POW, node.right().minus(Expr.ONE))));
            default -> Optional.empty();
          };
        });
  }
}
