package org.trophos.model.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;

/**
 * Parses a formula by recursive descent, keeping it as written. It reads on after a fault, to find
 * the others.
 */
public final class FormulaParser {
  /** The constant stays a symbol until values are bound, so that it is shown as π. */
  public static final String PI = "pi";

  static final int DEEPEST = 200;
  static final int MOST_NODES = 100_000;

  private static final int MOST_FAULTS = 20;
  private static final Expr GAP = Expr.symbol("?");
  private static final String LOG10 = "log10";
  private static final String ARCTAN = "arctan";
  private static final Map<String, Op> FUNCTIONS = functions();

  private final List<Token> tokens;
  private final Scope scope;
  private final boolean leftToRight;
  private final List<FormulaException> faults = new ArrayList<>();
  private int next;
  private int depth;

  private FormulaParser(String formula, Scope scope, boolean leftToRight) {
    this.leftToRight = leftToRight;
    tokens = Token.split(formula);
    this.scope = scope;
  }

  public static Expr parse(String formula, Scope scope) throws FormulaException {
    return whole(new FormulaParser(formula, scope, false));
  }

  /** As XPPAUT does, for which a^b^c is (a^b)^c, and a>b+c is (a>b)+c. */
  public static Expr parseLeftToRight(String formula, Scope scope) throws FormulaException {
    return whole(new FormulaParser(formula, scope, true));
  }

  /** As much as can be made of a formula that is still being typed, with ? for what is missing. */
  public static Expr sketch(String formula, Scope scope) {
    return new FormulaParser(formula, scope, false).read();
  }

  private static Expr whole(FormulaParser parser) throws FormulaException {
    Expr result = parser.read();
    if (!parser.faults.isEmpty()) {
      throw new FormulaException(parser.faults);
    }
    return result;
  }

  private Expr read() {
    try {
      Expr result = either();
      while (peek().kind() != Token.Kind.END) {
        skipStray();
      }
      return result;
    } catch (FormulaException last) {
      faults.add(last);
      return GAP;
    }
  }

  /** Notes a fault and gives a stand-in, or gives up. XPPAUT's reader has use for only one. */
  private Expr fault(FormulaException fault) throws FormulaException {
    if (leftToRight || faults.size() + 1 >= MOST_FAULTS) {
      throw fault;
    }
    if (faults.stream().noneMatch(known -> known.offset() == fault.offset())) {
      faults.add(fault);
    }
    return GAP;
  }

  /** Passes a comma or a closing bracket that is out of place, and checks what follows it. */
  private void skipStray() throws FormulaException {
    fault(unexpected());
    take();
    while (peek().is("*") || peek().is("/") || peek().is("^")) {
      take();
    }
    if (!endsFormula()) {
      either();
    }
  }

  private boolean endsFormula() {
    return peek().kind() == Token.Kind.END || peek().is(")") || peek().is(",");
  }

  private boolean endsSum() {
    return endsFormula() || isComparison() || peek().isWord("and") || peek().isWord("or");
  }

  private boolean isComparison() {
    return peek().kind() == Token.Kind.SIGN && SwitchCalls.COMPARISONS.containsKey(peek().text());
  }

  private boolean endsProduct() {
    return endsSum() || peek().is("+") || peek().is("-") || leftToRight && peek().is("|");
  }

  /** Passes signs that mean nothing here, and says whether an operand follows. */
  private boolean skipSigns() {
    while (!endsProduct() && peek().kind() == Token.Kind.SIGN && !peek().is("(")) {
      take();
    }
    return !endsProduct();
  }

  public static Set<String> functionNames() {
    return FUNCTIONS.keySet();
  }

  /** Whether the language itself gives the name a meaning. */
  public static boolean isReserved(String name) {
    return FUNCTIONS.containsKey(name) || name.equals(PI) || name.equals("π");
  }

  /** Whether a model may have the name for something of its own, as XPPAUT allows for arctan. */
  public static boolean isAvailable(String name) {
    return Token.isName(name) && (!isReserved(name) || name.equals(ARCTAN));
  }

  private static Map<String, Op> functions() {
    Map<String, Op> functions = new TreeMap<>(Map.of("ln", Op.LOG, LOG10, Op.LOG, ARCTAN, Op.ATAN));
    for (Op op :
        List.of(
            Op.EXP, Op.LOG, Op.SQRT, Op.ABS, Op.SIN, Op.COS, Op.TAN, Op.ATAN, Op.TANH, Op.SINH,
            Op.COSH, Op.MIN, Op.MAX)) {
      functions.put(op.name().toLowerCase(Locale.ROOT), op);
    }
    return Collections.unmodifiableMap(functions);
  }

  private Expr either() throws FormulaException {
    if (leftToRight) {
      return sum();
    }
    Expr result = both();
    while (peek().isWord("or")) {
      take();
      result = limited(Expr.verbatim(Op.OR, SwitchCalls.truth(result), SwitchCalls.truth(both())));
    }
    return result;
  }

  private Expr both() throws FormulaException {
    Expr result = comparison();
    while (peek().isWord("and")) {
      take();
      result =
          limited(
              Expr.verbatim(Op.AND, SwitchCalls.truth(result), SwitchCalls.truth(comparison())));
    }
    return result;
  }

  /** With any "not" before it. */
  private Expr comparison() throws FormulaException {
    int negations = 0;
    for (; peek().isWord("not") && !scope.defines(peek()); negations++) {
      take();
    }
    Expr result = sum();
    for (boolean first = true; isComparison(); first = false) {
      if (!first) {
        fault(new FormulaException("comparisons cannot be chained; write a < x and x < b", peek()));
      }
      result =
          Expr.verbatim(
              SwitchCalls.COMPARISONS.getOrDefault(take().text(), Op.LESS), result, sum());
    }
    for (; negations > 0; negations--) {
      result = limited(Expr.verbatim(Op.NOT, SwitchCalls.truth(result)));
    }
    return result;
  }

  private Expr sum() throws FormulaException {
    Expr result = product();
    while (peek().is("+") || peek().is("-") || leftToRight && peek().is("|")) {
      result =
          limited(
              peek().is("|")
                  ? XppautOperators.apply(take(), result, product())
                  : Expr.verbatim(take().is("+") ? Op.ADD : Op.SUB, result, product()));
    }
    return result;
  }

  private Expr product() throws FormulaException {
    Expr result = signed();
    while (!endsProduct()) {
      if (peek().is("*") || peek().is("/")) {
        result = limited(Expr.verbatim(take().is("*") ? Op.MUL : Op.DIV, result, signed()));
      } else if (leftToRight && peek().is("&")) {
        result = limited(XppautOperators.apply(take(), result, signed()));
      } else {
        fault(unexpected());
        result = skipSigns() ? limited(Expr.verbatim(Op.MUL, result, signed())) : result;
      }
    }
    return result;
  }

  private Expr signed() throws FormulaException {
    if (depth++ > DEEPEST) {
      throw new FormulaException(
          "the formula is nested more than " + DEEPEST + " deep, which is the limit; simplify it",
          peek());
    }
    Expr result;
    if (peek().is("-") || peek().is("+")) {
      result = take().is("-") ? Expr.verbatim(Op.NEG, signed()) : signed();
    } else if (leftToRight && peek().isWord("not") && !scope.defines(peek())) {
      XppautOperators.checkNegation(tokens, next++);
      result = Expr.verbatim(Op.NOT, SwitchCalls.truth(signed()));
    } else {
      result = atom();
      while (peek().is("^") || leftToRight && XppautOperators.isComparison(peek())) {
        Token sign = take();
        result =
            limited(
                XppautOperators.apply(
                    sign, result, leftToRight && !peek().is("-") ? atom() : signed()));
      }
    }
    depth--;
    return limited(result);
  }

  private Expr atom() throws FormulaException {
    Token token = peek();
    if (token.kind() == Token.Kind.NUMBER) {
      return number(take());
    }
    if (leftToRight && token.isWord("if") && !scope.defines(token)) {
      return Expr.choice(SwitchCalls.truth(clause("if")), clause("then"), clause("else"));
    }
    if (token.kind() == Token.Kind.NAME) {
      take();
      Optional<List<Expr>> arguments = peek().is("(") ? Optional.of(arguments()) : Optional.empty();
      try {
        return arguments.isPresent() ? call(token, arguments.get()) : name(token);
      } catch (FormulaException e) {
        return fault(e);
      }
    }
    if (token.is("(")) {
      take();
      Expr inner = either();
      close(token);
      return inner;
    }
    if (token.kind() == Token.Kind.END) {
      String message =
          next == 0
              ? "the formula is empty; write one, such as a*x/(b + x)"
              : "the formula ends too early; add what should follow "
                  + Spelling.quote(previous().text());
      return fault(new FormulaException(message, next == 0 ? token : previous()));
    }
    fault(
        new FormulaException(
            "expected a number, a name or '(' in place of " + Spelling.quote(token.text()), token));
    return skipSigns() ? signed() : GAP;
  }

  private Expr clause(String word) throws FormulaException {
    if (peek().isWord(word) && tokens.get(next + 1).is("(")) {
      take();
      List<Expr> inside = arguments();
      if (inside.size() == 1) {
        return inside.getFirst();
      }
    }
    throw new FormulaException(
        "write a choice as if(…)then(…)else(…), with all these brackets", peek());
  }

  private Expr number(Token token) throws FormulaException {
    double value = Double.parseDouble(token.text());
    if (Double.isInfinite(value) || value == 0 && token.text().matches("[0.]*+[1-9].*")) {
      return fault(
          new FormulaException(
              Spelling.quote(token.text())
                  + " is out of range; keep numbers between 1e-300 and 1e300",
              token));
    }
    return Expr.constant(value);
  }

  private Expr name(Token token) throws FormulaException {
    if (scope.defines(token)) {
      return scope.name(token);
    }
    if (FUNCTIONS.containsKey(token.text())) {
      throw new FormulaException(
          token.text() + " is a function; write " + token.text() + "(…)", token);
    }
    return token.text().equals(PI) ? Expr.symbol(PI) : scope.name(token);
  }

  private List<Expr> arguments() throws FormulaException {
    Token open = take();
    List<Expr> arguments = new ArrayList<>(List.of(either()));
    while (peek().is(",")) {
      take();
      arguments.add(either());
    }
    close(open);
    return arguments;
  }

  private Expr call(Token name, List<Expr> arguments) throws FormulaException {
    if (!leftToRight && SwitchCalls.names().contains(name.text()) && !scope.defines(name)) {
      return SwitchCalls.call(name, arguments);
    }
    boolean angle = name.text().equals(Atan2.NAME);
    if (!angle && !FUNCTIONS.containsKey(name.text()) || scope.defines(name)) {
      return scope.call(name, arguments);
    }
    int arity = angle ? 2 : FUNCTIONS.get(name.text()).arity();
    if (arguments.size() != arity) {
      String expected = arity == 1 ? "one argument" : "two arguments";
      throw new FormulaException(
          name.text()
              + " takes "
              + expected
              + ", not "
              + arguments.size()
              + "; decimals need a point, not a comma",
          name);
    }
    if (angle) {
      return Atan2.of(arguments.getFirst(), arguments.getLast());
    }
    Expr result =
        Expr.verbatim(FUNCTIONS.get(name.text()), arguments.getFirst(), arguments.getLast());
    return name.text().equals(LOG10)
        ? Expr.verbatim(Op.DIV, result, Expr.verbatim(Op.LOG, Expr.constant(10)))
        : result;
  }

  private void close(Token open) throws FormulaException {
    while (peek().is(",")) {
      skipStray();
    }
    if (peek().is(")")) {
      take();
    } else {
      fault(new FormulaException("this '(' is never closed; add a ')'", open));
    }
  }

  /** Explains a word that follows a complete term. */
  private FormulaException unexpected() {
    Token token = peek();
    String word = Spelling.quote(token.text());
    if (token.is(",") && next > 0 && previous().kind() == Token.Kind.NUMBER) {
      return new FormulaException(
          "this looks like a decimal comma; write decimals with a point", token);
    }
    if (token.is(")")) {
      return new FormulaException("this ')' closes nothing; remove it or add a '('", token);
    }
    if (token.kind() != Token.Kind.SIGN || token.is("(")) {
      return new FormulaException(
          "an operator is missing before " + word + "; write products with *", token);
    }
    if (Set.of("=", "==", "!", "!=", "&", "|").contains(token.text())) {
      return new FormulaException(
          word + " has no meaning here; conditions use < <= > >= and or not", token);
    }
    return new FormulaException(
        word + " has no meaning here; formulas use + - * / ^ and round brackets", token);
  }

  private Expr limited(Expr expression) throws FormulaException {
    if (expression.size() > MOST_NODES) {
      throw new FormulaException(
          "the formula has more than 100,000 nodes once expanded, which is the limit; simplify it",
          previous());
    }
    return expression;
  }

  private Token peek() {
    return tokens.get(next);
  }

  private Token previous() {
    return tokens.get(next - 1);
  }

  private Token take() {
    return tokens.get(next++);
  }
}
