package org.trophos.model.formula;

import java.util.function.Function;
import java.util.stream.Collectors;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;

/** Writes a formula so that {@link FormulaParser} reads the same one again. */
public final class FormulaText {
  private FormulaText() {}

  public static String of(Expr formula) {
    return FormulaPrinter.source(
        formula.fold(
            (Expr node, Function<Expr, Expr> written) ->
                node.op().arity() == 0
                    ? node
                    : Atan2.arguments(node)
                        .map(
                            arguments ->
                                arguments.stream()
                                    .map(written)
                                    .map(FormulaPrinter::source)
                                    .collect(Collectors.joining(", ", Atan2.NAME + "(", ")")))
                        .map(Expr::symbol)
                        .orElseGet(
                            () ->
                                Expr.verbatim(
                                    node.op(),
                                    written.apply(node.left()),
                                    written.apply(node.right())))));
  }
}
