package org.trophos.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trophos.math.Op;
import org.trophos.math.compile.Kernel;
import org.trophos.math.compile.Mapping;
import org.trophos.math.expr.Expr;

/**
 * The variational equations v′ = Jv, which carry tangent vectors along an orbit. There is one for
 * each column of the Jacobian J, and that of a parameter has its column as a source.
 */
public record Variational(int dimension, int columns) {
  /** In more variables the written-out products take longer to compile than they save. */
  private static final int MOST_WRITTEN_OUT = 5;

  boolean suitsFormulas() {
    return dimension <= MOST_WRITTEN_OUT;
  }

  /** The components of the tangents, by names that no model can have. */
  List<String> names() {
    return IntStream.range(0, dimension * columns).mapToObj(k -> "tangent " + k).toList();
  }

  /** The formulas of {@link Flow#linearise}, with the tangents' rates in place of the slopes. */
  List<Expr> formulas(List<Expr> linear) {
    List<Expr> tangents = names().stream().map(Expr::symbol).toList();
    List<Expr> formulas = new ArrayList<>(linear);
    for (int column = 0; column < columns; column++) {
      for (int i = 0; i < dimension; i++) {
        int row = dimension + i * columns;
        Expr sum = column < dimension ? Expr.ZERO : linear.get(row + column);
        for (int j = 0; j < dimension; j++) {
          if (linear.get(row + j) != Expr.ZERO) {
            Expr term =
                Expr.verbatim(Op.MUL, linear.get(row + j), tangents.get(column * dimension + j));
            sum = sum == Expr.ZERO ? term : Expr.verbatim(Op.ADD, sum, term);
          }
        }
        formulas.set(dimension * (1 + column) + i, sum);
      }
    }
    return formulas;
  }

  /** The same from compiled slopes, by loops. */
  Mapping looped(Kernel linear) {
    double[] slopes = new double[dimension * (1 + columns)];
    return (state, result) -> {
      linear.run(state, result);
      System.arraycopy(result, 0, slopes, 0, slopes.length);
      carry(slopes, state, result);
    };
  }

  /** Writes the rates of a state's tangents, from the result of {@link Flow#linearise} there. */
  public void carry(double[] linear, double[] state, double[] result) {
    for (int column = 0; column < columns; column++) {
      int tangent = dimension * (1 + column);
      for (int i = 0; i < dimension; i++) {
        int row = dimension + i * columns;
        double sum = column < dimension ? 0 : linear[row + column];
        for (int j = 0; j < dimension; j++) {
          sum += linear[row + j] * state[tangent + j];
        }
        result[tangent + i] = sum;
      }
    }
  }
}
