package org.trophos.math.curve;

import java.util.Map;
import org.trophos.math.Estimate;
import org.trophos.math.Lazy;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Tape;
import org.trophos.math.limit.Boundary;
import org.trophos.math.limit.Limit;

/** A function of one positive variable, with its exact derivatives and its behaviour at 0⁺. */
public final class Curve {
  private final Expr expression;
  private final String variable;
  private final Tape tape;
  private final Lazy<Curve> derivative;
  private final Lazy<Estimate> limit;

  public Curve(Expr expression, String variable) {
    this.expression = expression;
    this.variable = variable;
    tape = new Tape(expression, variable);
    derivative = new Lazy<>(() -> new Curve(expression.derivative(variable), variable));
    limit =
        new Lazy<>(
            () -> Boundary.value(expression, Map.of(variable, Estimate.ZERO), name -> false));
  }

  /** Another function of the same variable. */
  public Curve with(Expr other) {
    return new Curve(other, variable);
  }

  public Expr expression() {
    return expression;
  }

  public String variable() {
    return variable;
  }

  Tape tape() {
    return tape;
  }

  public Curve derivative() {
    return derivative.get();
  }

  public Estimate at(double x) {
    return tape.evaluate(x, 0);
  }

  public Estimate at(Estimate x) {
    return tape.evaluate(x.value(), x.error());
  }

  /** The value for a plot: the limit at 0, and NaN where nothing is known. */
  public double value(double x) {
    Estimate y = x == 0 ? limitAtZero() : at(x);
    return y.isResolved() ? y.value() : Double.NaN;
  }

  /** The limit at 0⁺, which may be infinite or unresolved. */
  public Estimate limitAtZero() {
    return limit.get();
  }

  /** The sign just to the right of 0. */
  public Sign signNearZero() {
    Sign direct = at(0).sign();
    return direct.isStrict() ? direct : Limit.signNearZero(expression, variable);
  }
}
