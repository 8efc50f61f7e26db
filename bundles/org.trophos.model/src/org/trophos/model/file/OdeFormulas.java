package org.trophos.model.file;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trophos.math.expr.Expr;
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
          "(?i)(?<![\\p{L}\\d_])(?:(?:delay|del_shft|ran|normal|poisson|heav|if|sign|flr|ceil|mod|not|sum|shift|erfc?|bessel[jyi]|lgamma) *+\\(|int *+[\\[{])|[<>&|]");
  private static final String ASIN = "2*atan(u/(1 + sqrt(1 - u^2)))";
  private static final Map<String, String> EQUIVALENTS =
      Map.of("asin", ASIN, "acos", "pi/2 - " + ASIN);

  /** How often XPPAUT goes through the derived parameters before it integrates. */
  private static final int DERIVING_PASSES = 3;

  private final OdeFile file;
  private final Expansions expansions = new Expansions();
  private final Map<String, Expr> functions = new HashMap<>();
  private final Map<String, Expr> quantities = new LinkedHashMap<>();
  private final Map<String, Expr> expanded = new HashMap<>();
  private final Map<String, Expr> rates = new LinkedHashMap<>();
  private final Map<String, Integer> passes = new HashMap<>();
  private final Map<String, ModelException> faults = new HashMap<>();

  OdeFormulas(OdeFile file) throws ModelException {
    this.file = file;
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
      if (file.find(output.name()).isEmpty()
          && !FormulaParser.isReserved(output.name())
          && !quantities.containsKey(output.name())) {
        define(output);
      }
    }
  }

  /** Derived parameters, fixed quantities and outputs, each after those that it names. */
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

  private Expr parse(Definition definition) throws ModelException {
    Matcher unsupported = UNSUPPORTED.matcher(definition.formula());
    if (unsupported.find()) {
      String word = OdeFile.fold(unsupported.group().replaceAll("[ (\\[{]", ""));
      throw OdeFile.refusal(
          definition.statement(),
          switch (word) {
            case "delay", "del_shft" -> "a delay";
            case "ran", "normal", "poisson" -> "noise";
            case "int" -> "an integral";
            case "sum", "shift", "erf", "erfc", "besselj", "bessely", "besseli", "lgamma" ->
                "the function " + word;
            default -> "a switch (" + word + ")";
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
      if (token.text().equals("t")) {
        inherited =
            inherited.or(() -> Optional.of(OdeFile.refusal(owner.statement(), "the time t")));
        return Expr.ONE;
      }
      return Expr.symbol(lookUp(token, false).name());
    }

    @Override
    public Expr call(Token token, List<Expr> given) throws FormulaException {
      boolean standard = EQUIVALENTS.containsKey(token.text()) && !defines(token);
      int count = standard ? 1 : lookUp(token, true).arguments().size();
      if (count != given.size()) {
        throw new FormulaException(
            token.text() + " takes " + count + " arguments, not " + given.size(), token);
      }
      if (standard) {
        return FormulaParser.parse(EQUIVALENTS.get(token.text()), Scope.symbolic())
            .expand(Map.of("u", given.getFirst()));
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
