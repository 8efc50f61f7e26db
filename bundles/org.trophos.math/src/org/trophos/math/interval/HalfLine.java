package org.trophos.math.interval;

import java.util.Map;
import org.trophos.math.Lazy;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;

/** Makes functions of one positive variable that can be enclosed on any cell of (0, ∞). */
public final class HalfLine {
  private final String variable;
  private final Germ germ;

  /** One function in three forms: for finite cells, for (0, δ], and in t = 1/x for [R, ∞). */
  public record Form(
      HalfLine line, Lazy<Expr> plain, Lazy<Expr> nearZero, Lazy<Expr> nearInfinity) {
    public Form apply(Op op, Form other) {
      return new Form(
          line,
          new Lazy<>(() -> plain.get().apply(op, other.plain.get())),
          new Lazy<>(() -> nearZero.get().apply(op, other.nearZero.get())),
          new Lazy<>(() -> nearInfinity.get().apply(op, other.nearInfinity.get())));
    }

    public Form plus(Form other) {
      return apply(Op.ADD, other);
    }

    public Form minus(Form other) {
      return apply(Op.SUB, other);
    }

    public Form times(Form other) {
      return apply(Op.MUL, other);
    }

    public Form negate() {
      return apply(Op.NEG, this);
    }

    /** At most twice. */
    public Form derivative() {
      String x = line.variable;
      Expr t = Expr.symbol(x);
      return new Form(
          line,
          new Lazy<>(() -> line.germ.cancel(plain.get()).derivative(x)),
          new Lazy<>(() -> line.germ.cancel(nearZero.get()).derivative(x)),
          new Lazy<>(() -> t.times(t).times(nearInfinity.get().derivative(x)).negate()));
    }

    /** The value at a point that a symbol names, as a constant function. */
    public Form at(String point) {
      Lazy<Expr> value =
          new Lazy<>(() -> plain.get().substitute(line.variable, Expr.symbol(point)));
      return new Form(line, value, value, value);
    }
  }

  /** Other symbols must stay within the known values. */
  public HalfLine(String variable, Map<String, Interval> known) {
    this.variable = variable;
    germ = new Germ(variable, known);
  }

  public Form of(Expr function) {
    return new Form(
        this,
        new Lazy<>(() -> germ.cancel(function)),
        new Lazy<>(() -> germ.rewrite(function)),
        new Lazy<>(
            () ->
                germ.rewrite(function.substitute(variable, Expr.ONE.over(Expr.symbol(variable))))));
  }

  public Form of(String symbol) {
    return of(Expr.symbol(symbol));
  }

  public String variable() {
    return variable;
  }

  public Germ germ() {
    return germ;
  }
}
