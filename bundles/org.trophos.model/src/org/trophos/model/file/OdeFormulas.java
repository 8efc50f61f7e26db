package org.trophos.model.file;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.Timing;
import org.trophos.model.file.OdeFile.Definition;
import org.trophos.model.file.OdeFile.Role;
import org.trophos.model.formula.FormulaException;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Scope;
import org.trophos.model.formula.Spelling;
import org.trophos.model.formula.Token;

/**
 * The formulas of an XPPAUT file. Functions are written out, and other quantities keep their names.
 * A fault in a definition matters only once an equation uses it.
 */
final class OdeFormulas {
  private static final Pattern UNSUPPORTED =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d_])(?:(?:del_shft|ran|normal|poisson|sum|shift|erfc?|bessel[jyi]|lgamma) *+\\(|int *+[\\[{])");

  /** How often XPPAUT goes through the derived parameters before it integrates. */
  private static final int DERIVING_PASSES = 3;

  private static final int MOST_NODES = 100_000;

  private final OdeFile file;
  private final Set<String> variables = new HashSet<>();
  private final Map<Expr, Expr> bound = new HashMap<>();
  private final Map<Definition, Expr> outputs = new HashMap<>();
  private final Map<Definition, ModelException> failedOutputs = new HashMap<>();
  private final Set<String> delayed = new HashSet<>();
  private final Expansions expansions = new Expansions();
  private final Map<String, Expr> functions = new HashMap<>();
  private final Map<String, Expr> quantities = new LinkedHashMap<>();
  private final Map<String, Expr> expanded = new HashMap<>();
  private final Map<String, Expr> rates = new LinkedHashMap<>();
  private final Map<String, Integer> passes = new HashMap<>();
  private final Map<String, ModelException> faults = new HashMap<>();

  OdeFormulas(OdeFile file) throws ModelException {
    this.file = file;
    file.all(Role.VARIABLE).forEach(variable -> variables.add(variable.name()));
    Map<String, Set<String>> uses = new LinkedHashMap<>();
    for (Definition definition : file.all(Role.FUNCTION, Role.DERIVED, Role.FIXED)) {
      uses.put(OdeFile.key(definition.name()), definition.uses());
    }
    for (String key : Dependencies.order(uses)) {
      define(file.find(key).orElseThrow());
    }
    for (Definition variable : file.all(Role.VARIABLE)) {
      rates.put(variable.name(), parse(variable));
    }
    for (Definition output : file.outputs()) {
      try {
        outputs.put(output, parse(output));
      } catch (ModelException e) {
        failedOutputs.put(output, e);
      }
    }
  }

  /** Derived parameters and fixed quantities, each after those that it names. */
  Map<String, Expr> quantities() {
    return quantities;
  }

  Map<String, Expr> rates() {
    return rates;
  }

  /** In terms of the variables and parameters alone. */
  Expr writtenOut(Expr formula) {
    return formula.expand(expanded);
  }

  Expr output(Definition output) throws ModelException {
    if (failedOutputs.containsKey(output)) {
      throw failedOutputs.get(output);
    }
    return outputs.get(output);
  }

  /** Those of the quantities, rates and outputs. */
  Stream<Expr> all() {
    return Stream.of(quantities.values(), rates.values(), outputs.values())
        .flatMap(Collection::stream);
  }

  /** A formula that defines no name. */
  Expr read(String formula, OdeStatement statement) throws ModelException {
    return parse(new Definition("", Role.FIXED, List.of(), formula, statement));
  }

  /** Whether a formula names something of the kind. */
  boolean names(Expr formula, Role role) {
    return formula.symbols().stream()
        .flatMap(name -> file.find(name).stream())
        .anyMatch(used -> used.role() == role);
  }

  /** Written out, and with the values of the parameters that stay constant. */
  Expr bound(Expr formula) {
    return writtenOut(formula).fold(this::bind, bound);
  }

  /** NaN for a formula that is not constant. */
  double value(Expr formula) {
    return bound(formula).value().value();
  }

  /** Refuses a formula that has grown too large. */
  Expr limited(Expr formula, OdeStatement statement) throws ModelException {
    if (formula.size() > MOST_NODES) {
      throw statement.fault(
          "the formula has more than 100,000 nodes once expanded, which is the limit; simplify it");
    }
    return formula;
  }

  /** A formula after x(0)= is a past and no start, which is a slip where nothing looks back. */
  void checkStarts() throws ModelException {
    for (Definition history : file.histories()) {
      if (!history.formula().matches(OdeFile.NUMBER)
          && !delayed.contains(OdeFile.key(history.name()))) {
        throw history
            .statement()
            .fault(
                "expected a number, with a decimal point, in place of "
                    + Spelling.quote(history.formula().strip())
                    + "; XPPAUT takes a formula here only as the past of a delayed variable");
      }
    }
  }

  private Expr bind(Expr node, Function<Expr, Expr> done) {
    if (node.op().arity() == 0) {
      return node.name().equals(FormulaParser.PI)
          ? Expr.constant(Math.PI)
          : file.find(node.name())
              .filter(found -> found.role() == Role.PARAMETER && !file.isSetByEvent(found))
              .map(parameter -> Expr.constant(Double.parseDouble(parameter.formula())))
              .orElse(node);
    }
    Expr a = done.apply(node.left());
    Expr b = done.apply(node.right());
    return node.op() == Op.MOD
        ? OdeCalls.remainder(a, b).substitute(Map.of())
        : a.apply(node.op(), b);
  }

  private void define(Definition definition) throws ModelException {
    try {
      Expr formula = parse(definition);
      if (definition.role() == Role.FUNCTION) {
        functions.put(definition.name(), formula);
        return;
      }
      if (definition.role() == Role.DERIVED) {
        formula = derived(definition, formula);
      }
      quantities.put(definition.name(), formula);
      expanded.put(definition.name(), writtenOut(formula));
    } catch (ModelException e) {
      if (expansions.isExhausted()) {
        throw e;
      }
      faults.put(definition.name(), e);
    }
  }

  /** XPPAUT works it out before it integrates, so a variable in it has its initial value. */
  private Expr derived(Definition parameter, Expr formula) throws ModelException {
    if (formula.dependsOn(Timing.TIME)
        || formula.has(op -> op == Op.DELAY)
        || isRedone() && names(formula, Role.VARIABLE)) {
      throw parameter
          .statement()
          .fault(
              "XPPAUT works out "
                  + parameter.name()
                  + " only at the start and after some events, so it does not follow the solution; remove the !");
    }
    Map<String, Expr> starts = new HashMap<>();
    int needed = 1;
    for (Definition used :
        formula.symbols().stream().flatMap(s -> file.find(s).stream()).toList()) {
      if (used.role() == Role.VARIABLE) {
        starts.put(used.name(), Expr.constant(file.initial(used.name())));
      } else if (used.role() == Role.DERIVED) {
        boolean later = used.statement().line() > parameter.statement().line();
        needed = Math.max(needed, passes.get(used.name()) + (later ? 1 : 0));
      }
      if (used.role() == Role.FIXED || needed > DERIVING_PASSES) {
        throw parameter
            .statement()
            .fault(
                "XPPAUT works out "
                    + parameter.name()
                    + " before "
                    + used.name()
                    + " has its value; define "
                    + used.name()
                    + " with ! above this line, or remove the ! here");
      }
    }
    passes.put(parameter.name(), needed);
    return formula.expand(starts);
  }

  /** Whether an event makes XPPAUT work out the derived parameters again, or moves the start. */
  private boolean isRedone() {
    return !file.globals().isEmpty()
        && (file.globals().stream().anyMatch(global -> global.sign() == 0)
            || file.all(Role.PARAMETER).stream().anyMatch(file::isSetByEvent));
  }

  private Expr parse(Definition definition) throws ModelException {
    Matcher unsupported = UNSUPPORTED.matcher(definition.formula());
    if (unsupported.find()) {
      String word = OdeFile.fold(unsupported.group().replaceAll("[ (\\[{]", ""));
      throw OdeFile.refusal(
          definition.statement(),
          switch (word) {
            case "ran", "normal", "poisson" -> "noise";
            case "int" -> "an integral";
            default -> "the function " + word;
          });
    }
    OdeScope scope = new OdeScope(definition);
    try {
      Expr formula = FormulaParser.parseLeftToRight(OdeFile.fold(definition.formula()), scope);
      if (scope.inherited.isPresent()) {
        throw scope.inherited.get();
      }
      if (definition.role() != Role.FUNCTION) {
        // Its text will have every repeated part in full.
        expansions.add(formula.size());
      }
      return formula;
    } catch (FormulaException e) {
      throw scope.inherited.orElse(definition.statement().fault(e.getMessage()));
    }
  }

  /** What one formula may name. */
  private final class OdeScope implements Scope {
    private final Definition owner;
    private final Map<String, Expr> arguments = new HashMap<>();
    private Optional<ModelException> inherited = Optional.empty();

    OdeScope(Definition owner) {
      this.owner = owner;
      for (int i = 0; i < owner.arguments().size(); i++) {
        arguments.putIfAbsent(owner.arguments().get(i), Expr.symbol("#" + i));
      }
    }

    @Override
    public boolean defines(Token token) {
      return arguments.containsKey(key(token)) || file.find(key(token)).isPresent();
    }

    @Override
    public Expr name(Token token) throws FormulaException {
      if (arguments.containsKey(key(token))) {
        return arguments.get(key(token));
      }
      if (token.text().equals(Timing.TIME)) {
        return Expr.symbol(Timing.TIME);
      }
      return Expr.symbol(lookUp(token, false).name());
    }

    @Override
    public Expr call(Token token, List<Expr> given) throws FormulaException {
      boolean standard = OdeCalls.has(token.text()) && !defines(token);
      int count = standard ? OdeCalls.arity(token.text()) : lookUp(token, true).arguments().size();
      if (count != given.size()) {
        throw new FormulaException(
            token.text() + " takes " + count + " arguments, not " + given.size(), token);
      }
      if (standard) {
        if (token.text().equals("delay")) {
          delayed.add(OdeFile.key(given.getFirst().name()));
        }
        return OdeCalls.call(token, given, variables);
      }
      Map<String, Expr> values = new HashMap<>();
      IntStream.range(0, count).forEach(i -> values.put("#" + i, given.get(i)));
      Expr function = functions.getOrDefault(lookUp(token, true).name(), Expr.ONE);
      expansions.add(function);
      return function.expand(values);
    }

    /** By its spelling in the file, since π and pi are one word only to Trophos. */
    private String key(Token token) {
      return OdeFile.key(
          owner.formula().substring(token.offset(), token.offset() + token.length()));
    }

    private Definition lookUp(Token token, boolean called) throws FormulaException {
      Definition found =
          file.find(key(token))
              .filter(d -> d.role() == Role.FUNCTION == called)
              .orElseThrow(
                  () ->
                      new FormulaException(
                          "unknown "
                              + (called ? "function " : "name ")
                              + Spelling.quote(token.text())
                              + "; define it"
                              + (called
                                  ? ", or write * before the bracket"
                                  : " with par or a formula"),
                          token));
      inherited = inherited.or(() -> fault(found));
      return found;
    }

    /** Definitions are read after those that they use, so one that is still unread is circular. */
    private Optional<ModelException> fault(Definition used) {
      String name = used.name();
      if (used.role() == Role.VARIABLE
          || used.role() == Role.PARAMETER
          || functions.containsKey(name)
          || quantities.containsKey(name)) {
        return Optional.empty();
      }
      return Optional.ofNullable(faults.get(name))
          .or(
              () ->
                  Optional.of(
                      used.statement()
                          .fault(name + " is defined in terms of itself; write the formula out")));
    }
  }
}
