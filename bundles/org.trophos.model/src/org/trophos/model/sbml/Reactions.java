package org.trophos.model.sbml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sbml.jsbml.LocalParameter;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.SpeciesReference;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.formula.Spelling;

/** The rate of each reaction, under its id, and what they all do to each species. */
final class Reactions {
  private final SbmlFile file;
  private final MathReader math;
  private final Set<String> named;
  private final Map<String, Map<String, List<Expr>>> shares = new HashMap<>();

  /** The named stoichiometries are quantities of their own. */
  Reactions(SbmlFile file, MathReader math, Quantities quantities, Set<String> named)
      throws SbmlException {
    this.file = file;
    this.math = math;
    this.named = named;
    Map<String, Long> uses =
        file.model().getListOfReactions().stream()
            .flatMap(reaction -> reaction.getKineticLaw().getListOfLocalParameters().stream())
            .collect(Collectors.groupingBy(LocalParameter::getId, Collectors.counting()));
    for (Reaction reaction : file.model().getListOfReactions()) {
      Map<String, Expr> locals = new HashMap<>();
      for (LocalParameter local : reaction.getKineticLaw().getListOfLocalParameters()) {
        String id = local.getId();
        String name =
            quantities.fresh(
                uses.get(id) > 1 || quantities.isTaken(id) ? id + "_" + reaction.getId() : id);
        quantities.give(name, file.tag(local), new Quantities.Given(local.getValue(), "value"));
        locals.put(id, Expr.symbol(name));
      }
      quantities.define(
          reaction.getId(), file.tag(reaction), math.read(reaction.getKineticLaw(), locals));
      for (SpeciesReference product : reaction.getListOfProducts()) {
        share(reaction, product).add(stoichiometry(product));
      }
      for (SpeciesReference reactant : reaction.getListOfReactants()) {
        share(reaction, reactant).add(Expr.verbatim(Op.NEG, stoichiometry(reactant)));
      }
    }
  }

  /** How fast the reactions change the amount of a species; nothing if none does. */
  Optional<Expr> flux(String species) {
    List<Expr> terms = new ArrayList<>();
    shares
        .getOrDefault(species, Map.of())
        .forEach(
            (reaction, parts) -> {
              Expr net = parts.size() == 1 ? parts.getFirst() : net(parts);
              boolean loss = net.op() == Op.NEG;
              Expr size = loss ? net.left() : net;
              Expr term =
                  size == Expr.ONE
                      ? Expr.symbol(reaction)
                      : Expr.verbatim(Op.MUL, size, Expr.symbol(reaction));
              if (size != Expr.ZERO) {
                terms.add(loss ? Expr.verbatim(Op.NEG, term) : term);
              }
            });
    return terms.isEmpty() ? Optional.empty() : Optional.of(Operators.apply("plus", terms));
  }

  /** Plain numbers are added as decimals, so that a catalyst drops out and nothing is rounded. */
  private static Expr net(List<Expr> parts) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Expr part : parts) {
      Expr size = part.op() == Op.NEG ? part.left() : part;
      if (!size.isConstant()) {
        return Operators.apply("plus", parts);
      }
      sum =
          sum.add(BigDecimal.valueOf(size == part ? size.value().value() : -size.value().value()));
    }
    Expr size = Expr.constant(sum.abs().doubleValue());
    return sum.signum() < 0 ? Expr.verbatim(Op.NEG, size) : size;
  }

  private List<Expr> share(Reaction reaction, SpeciesReference reference) throws SbmlException {
    if (file.model().getSpecies(reference.getSpecies()) == null) {
      throw file.tag(reference)
          .fault(
              "there is no species "
                  + Spelling.quote(reference.getSpecies())
                  + "; check its spelling");
    }
    return shares
        .computeIfAbsent(reference.getSpecies(), id -> new LinkedHashMap<>())
        .computeIfAbsent(reaction.getId(), id -> new ArrayList<>());
  }

  @SuppressWarnings("deprecation") // JSBML says so of all that only Level 2 has.
  private Expr stoichiometry(SpeciesReference reference) throws SbmlException {
    if (reference.isSetStoichiometryMath()) {
      return math.read(reference.getStoichiometryMath());
    }
    if (named.contains(reference.getId())) {
      return Expr.symbol(reference.getId());
    }
    if (!Double.isFinite(reference.getStoichiometry())) {
      throw file.tag(reference)
          .fault(reference.getSpecies() + " has no finite stoichiometry here; give it one");
    }
    return Expr.constant(reference.getStoichiometry());
  }
}
