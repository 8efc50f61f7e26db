package org.trophos.model.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.FunctionDefinition;
import org.sbml.jsbml.MathContainer;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.formula.Spelling;

/** Turns JSBML's formulas into a model's, with the function definitions written out. */
final class MathReader {
  /** The value that Level 3 prescribes. */
  private static final double AVOGADRO = 6.02214179e23;

  private static final int MOST_NODES = 100_000;
  private static final int DEEPEST = 600;

  private final SbmlFile file;
  private final Map<String, Expr> globals = new HashMap<>();
  private final Map<String, Expr> bodies = new HashMap<>();
  private final Set<String> started = new HashSet<>();
  private int depth;

  MathReader(SbmlFile file, Set<String> ids) {
    this.file = file;
    ids.forEach(id -> globals.put(id, Expr.symbol(id)));
  }

  Expr read(MathContainer holder) throws SbmlException {
    return formula(holder.getMath(), globals);
  }

  /** With local parameters, which hide whatever else has their ids. */
  Expr read(MathContainer holder, Map<String, Expr> locals) throws SbmlException {
    Map<String, Expr> scope = new HashMap<>(globals);
    scope.putAll(locals);
    return formula(holder.getMath(), scope);
  }

  static Expr limited(Expr formula, Tag place) throws SbmlException {
    if (formula.size() > MOST_NODES) {
      throw place.fault(
          "the formula has more than 100,000 nodes once expanded, which is the limit; simplify it");
    }
    return formula;
  }

  private Expr formula(ASTNode node, Map<String, Expr> scope) throws SbmlException {
    Tag tag = file.tag(node);
    if (++depth > DEEPEST) {
      throw tag.fault(
          "with its functions the formula is nested more than "
              + DEEPEST
              + " deep, which is the limit; simplify it");
    }
    List<Expr> arguments = new ArrayList<>();
    for (ASTNode child : node.getChildren()) {
      arguments.add(formula(child, scope));
    }
    Expr result =
        switch (node.getType()) {
          case REAL -> Expr.constant(node.getReal());
          case NAME -> name(tag, scope);
          case NAME_TIME -> Operators.TIME;
          case NAME_AVOGADRO -> Expr.constant(AVOGADRO);
          case CONSTANT_PI -> Operators.PI;
          case CONSTANT_E -> Expr.verbatim(Op.EXP, Expr.ONE);
          case CONSTANT_TRUE -> Expr.ONE;
          case CONSTANT_FALSE -> Expr.ZERO;
          case DIVIDE -> Operators.apply("divide", arguments);
          case FUNCTION -> call(tag, arguments);
          case FUNCTION_DELAY -> Expr.verbatim(Op.DELAY, arguments.getFirst(), arguments.getLast());
          case FUNCTION_PIECEWISE -> Operators.piecewise(arguments);
          default -> Operators.apply(tag.name(), arguments);
        };
    depth--;
    return tag.name().equals("notanumber") ? Operators.UNDEFINED : limited(result, tag);
  }

  private Expr name(Tag tag, Map<String, Expr> scope) throws SbmlException {
    String id = tag.text(0);
    if (!scope.containsKey(id)) {
      throw tag.fault(
          "unknown name "
              + Spelling.quote(id)
              + "; "
              + (globals.containsKey(id)
                  ? "a function sees only its arguments, so pass it as one"
                  : Spelling.advise(id, new TreeSet<>(scope.keySet()))));
    }
    return scope.get(id);
  }

  private Expr call(Tag tag, List<Expr> arguments) throws SbmlException {
    String id = tag.text(0);
    FunctionDefinition function = file.model().getFunctionDefinition(id);
    if (function == null) {
      throw tag.fault(
          "unknown function " + Spelling.quote(id) + "; add a functionDefinition for it");
    }
    List<ASTNode> parts = function.getMath().getChildren();
    if (parts.size() - 1 != arguments.size()) {
      throw tag.fault(
          id
              + " takes "
              + (parts.size() - 1)
              + " arguments, not "
              + arguments.size()
              + "; mend the call");
    }
    Map<String, Expr> own = new HashMap<>();
    Map<String, Expr> given = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Tag argument = file.tag(parts.get(i));
      if (own.containsKey(argument.text(0))) {
        throw argument.fault(id + " has two arguments named " + argument.text(0) + "; rename one");
      }
      own.put(argument.text(0), Expr.symbol("#" + i));
      given.put("#" + i, arguments.get(i));
    }
    if (!bodies.containsKey(id)) {
      checkDefinition(function, tag);
      bodies.put(id, formula(parts.getLast(), own));
    }
    return bodies.get(id).expand(given);
  }

  private void checkDefinition(FunctionDefinition function, Tag call) throws SbmlException {
    if (!started.add(function.getId())) {
      throw call.fault(function.getId() + " is defined in terms of itself; write the formula out");
    }
    // By a convention of SBML's tools, the formula of such a function is only a stand-in.
    Optional<Tag> meaning =
        file.tag(function).child("annotation").stream()
            .flatMap(annotation -> annotation.children().stream())
            .filter(
                child ->
                    child.namespace().matches("http://sbml.org/annotations/(distribution|symbols)"))
            .findFirst();
    if (meaning.isPresent()) {
      throw call.fault(
          function.getId()
              + " stands for a random number or a derivative, which is not supported; write the formula without it");
    }
  }
}
