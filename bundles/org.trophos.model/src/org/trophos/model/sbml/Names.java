package org.trophos.model.sbml;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;
import org.trophos.model.Timing;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.SwitchCalls;
import org.trophos.model.formula.Token;

/**
 * The names in the model: the file's ids, but for those that its formulas need for something else.
 */
final class Names {
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Expr> symbols =
      new HashMap<>(
          Map.of(
              Operators.TIME.name(),
              Expr.symbol(Timing.TIME),
              Operators.PI.name(),
              Expr.symbol(FormulaParser.PI)));
  private final Quantities quantities;

  Names(Quantities quantities, List<Expr> formulas, Collection<String> columns) {
    this.quantities = quantities;
    Set<String> needed = new HashSet<>(List.of("title", "family"));
    for (Expr formula : formulas) {
      formula.nodes().stream()
          .filter(node -> node.op().arity() > 0 || node == Operators.TIME)
          .map(node -> node == Operators.TIME ? Timing.TIME : FormulaPrinter.functionName(node))
          .filter(word -> word.equals(Timing.TIME) || SwitchCalls.names().contains(word))
          .forEach(needed::add);
    }
    for (String id : quantities.origins().keySet()) {
      String name = wanted(id);
      boolean clashes =
          needed.contains(name)
              || FormulaParser.isReserved(name)
              || SwitchCalls.isConnective(name)
              || name.equals(Timing.TIME) && columns.contains(id);
      names.put(
          id,
          clashes ? quantities.fresh(name + "_") : name.equals(id) ? id : quantities.fresh(name));
      symbols.put(id, Expr.symbol(of(id)));
    }
  }

  /** Whether formulas may have a use of their own for a name. */
  static boolean isWord(String name) {
    return FormulaParser.isReserved(name)
        || SwitchCalls.isConnective(name)
        || SwitchCalls.names().contains(name);
  }

  /** The name that it would have if nothing stood in the way. */
  String wanted(String id) {
    Tag tag = quantities.origin(id);
    return Hints.of(tag, Hints.NAME)
        .filter(name -> Token.isName(name) && tag.attribute("id").orElse("").equals(id))
        .orElse(id);
  }

  String of(String id) {
    return names.getOrDefault(id, id);
  }

  Expr in(Expr formula) {
    return formula.expand(symbols);
  }
}
