package org.trophos.model.response;

import org.eclipse.jdt.annotation.Nullable;
import org.trophos.api.Term;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;

/** Presents the expression graph to plug-ins, which never see it directly. */
record GraphTerm(Expr expression) implements Term {
  static Expr unwrap(@Nullable Term term) {
    if (term instanceof GraphTerm ours) {
      return ours.expression;
    }
    throw new IllegalArgumentException("terms must be built from the ones that Trophos passes in");
  }

  private Term with(Op op, Term other) {
    return new GraphTerm(Expr.verbatim(op, expression, unwrap(other)));
  }

  private Term under(Op op) {
    return with(op, this);
  }

  @Override
  public Term constant(double value) {
    return new GraphTerm(Expr.constant(value));
  }

  @Override
  public Term plus(Term other) {
    return with(Op.ADD, other);
  }

  @Override
  public Term minus(Term other) {
    return with(Op.SUB, other);
  }

  @Override
  public Term times(Term other) {
    return with(Op.MUL, other);
  }

  @Override
  public Term over(Term other) {
    return with(Op.DIV, other);
  }

  @Override
  public Term pow(Term other) {
    return with(Op.POW, other);
  }

  @Override
  public Term min(Term other) {
    return with(Op.MIN, other);
  }

  @Override
  public Term max(Term other) {
    return with(Op.MAX, other);
  }

  @Override
  public Term negate() {
    return under(Op.NEG);
  }

  @Override
  public Term exp() {
    return under(Op.EXP);
  }

  @Override
  public Term log() {
    return under(Op.LOG);
  }

  @Override
  public Term sqrt() {
    return under(Op.SQRT);
  }

  @Override
  public Term abs() {
    return under(Op.ABS);
  }

  @Override
  public Term sin() {
    return under(Op.SIN);
  }

  @Override
  public Term cos() {
    return under(Op.COS);
  }

  @Override
  public Term tan() {
    return under(Op.TAN);
  }

  @Override
  public Term atan() {
    return under(Op.ATAN);
  }

  @Override
  public Term sinh() {
    return under(Op.SINH);
  }

  @Override
  public Term cosh() {
    return under(Op.COSH);
  }

  @Override
  public Term tanh() {
    return under(Op.TANH);
  }
}
