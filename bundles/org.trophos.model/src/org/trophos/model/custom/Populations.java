package org.trophos.model.custom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.limit.Limit;
import org.trophos.math.limit.Signs;
import org.trophos.model.FoodWeb;
import org.trophos.model.Total;
import org.trophos.model.VectorField;

/** Reads from the equations which variables are populations, and which are stages of one. */
final class Populations {
  private final VectorField field;
  private final Couplings couplings;
  private final List<List<String>> found = new ArrayList<>();
  private final List<String> rest;
  private final Map<String, Set<String>> inputs = new HashMap<>();

  /** Whether a rate is zero without some of its inputs; a life cycle of n stages asks n³ times. */
  private final Map<Map.Entry<String, List<String>>, Boolean> vanishes = new HashMap<>();

  private Populations(VectorField field) {
    this.field = field;
    couplings = new Couplings(field);
    rest = new ArrayList<>(field.variables());
    rest.removeIf(field::isSigned);
    rest.forEach(name -> inputs.put(name, field.rate(name).symbols()));
  }

  /** No group can be absent that holds all of a conserved total. */
  static FoodWeb of(VectorField field, List<Total> totals) {
    return new Populations(field).web(totals);
  }

  private FoodWeb web(List<Total> totals) {
    // What never changes is a parameter in disguise.
    rest.removeIf(name -> Signs.NUMERICAL.isZero(field.rate(name)));
    List.copyOf(rest).stream().map(List::of).filter(field::staysAbsent).forEach(this::add);
    List<String> candidates = new ArrayList<>(rest);
    for (List<String> group = smallestClosed(candidates, totals);
        !group.isEmpty();
        group = smallestClosed(candidates, totals)) {
      if (couplings.areStages(group)) {
        add(group);
      }
      candidates.removeAll(group);
    }
    List<String> closed = found.stream().flatMap(List::stream).toList();
    List<String> followers =
        new ArrayList<>(largestClosed(Stream.concat(rest.stream(), closed.stream()).toList()));
    followers.removeAll(closed);

    // What is left is a population only if it reproduces, besides what comes in or is taken out.

    List.copyOf(rest).stream().map(List::of).filter(couplings::reproduces).forEach(this::add);
    couplings.lifeCycles(rest).stream().filter(couplings::reproduces).forEach(this::add);
    found.sort(Comparator.comparingInt(stages -> field.variables().indexOf(stages.getFirst())));
    List<String> mortal =
        found.stream()
            .flatMap(List::stream)
            .filter(name -> closed.contains(name) || followers.contains(name))
            .toList();
    return ordered(Set.copyOf(followers), entangled(mortal, followers));
  }

  private List<String> variablesOf(Total total) {
    return field.variables().stream().filter(total.sum()::dependsOn).toList();
  }

  private void add(List<String> stages) {
    found.add(stages);
    rest.removeAll(stages);
  }

  /** The largest subset that stays at zero once it is all there. */
  private List<String> largestClosed(List<String> candidates) {
    List<String> closed = new ArrayList<>(candidates);
    for (int before = -1; before != closed.size(); ) {
      before = closed.size();
      List<String> absent = List.copyOf(closed);
      closed.removeIf(
          name ->
              !vanishes.computeIfAbsent(
                  Map.entry(name, absent.stream().filter(inputs.get(name)::contains).toList()),
                  key ->
                      Limit.of(field.rate(name), key.getValue(), Signs.NUMERICAL)
                          .isZero(Signs.NUMERICAL)));
    }
    return closed;
  }

  /** A closed subset that has no smaller one within it, and leaves out something of each total. */
  private List<String> smallestClosed(List<String> candidates, List<Total> totals) {
    List<String> closed = largestClosed(candidates);
    Optional<List<String>> whole =
        totals.stream().map(this::variablesOf).filter(closed::containsAll).findFirst();
    if (whole.isPresent()) {
      return whole.get().stream()
          .map(name -> smallestClosed(without(closed, name), totals))
          .filter(group -> !group.isEmpty())
          .findFirst()
          .orElse(List.of());
    }
    List<String> smallest = closed;
    for (String name : closed) {
      List<String> smaller = largestClosed(without(smallest, name));
      smallest = smaller.isEmpty() ? smallest : smaller;
    }
    return smallest;
  }

  private static List<String> without(List<String> names, String name) {
    return names.stream().filter(other -> !other.equals(name)).toList();
  }

  /**
   * Joins the stages of each population, a population with those that give birth to it, and the
   * variables of each term that reads 0/0 without them.
   */
  private List<Set<String>> entangled(List<String> closed, List<String> followers) {
    List<Set<String>> sets = new ArrayList<>();
    found.stream().filter(stages -> stages.size() > 1).forEach(stages -> join(sets, stages));
    List<String> all = Stream.concat(closed.stream(), followers.stream()).toList();
    for (String name : closed.stream().filter(followers::contains).toList()) {
      closed.stream()
          .filter(
              other -> !other.equals(name) && couplings.givesBirth(List.of(other), List.of(name)))
          .forEach(other -> join(sets, List.of(name, other)));
    }
    field.rates().stream()
        .flatMap(rate -> rate.nodes().stream())
        .distinct()
        .filter(
            node -> node.op() == Op.DIV || node.op() == Op.POW && node.right().value().value() < 0)
        .filter(
            node ->
                Limit.of(node.op() == Op.DIV ? node.right() : node.left(), all, Signs.NUMERICAL)
                    .isZero(Signs.NUMERICAL))
        .flatMap(
            node ->
                field.variables().stream()
                    .filter(name -> field.rate(name).nodes().contains(node))
                    .map(name -> involved(node, name, closed)))
        .filter(names -> names.size() > 1)
        .forEach(names -> join(sets, names));
    return List.copyOf(sets);
  }

  private static List<String> involved(Expr term, String owner, List<String> closed) {
    Set<String> symbols = term.symbols();
    return closed.stream().filter(name -> name.equals(owner) || symbols.contains(name)).toList();
  }

  private static void join(List<Set<String>> sets, List<String> names) {
    Set<String> joined = new TreeSet<>(names);
    sets.stream().filter(set -> !Collections.disjoint(set, names)).forEach(joined::addAll);
    sets.removeIf(joined::containsAll);
    sets.add(joined);
  }

  /** Prey before their predators. */
  private FoodWeb ordered(Set<String> followers, List<Set<String>> entangled) {
    int count = found.size();
    boolean[] eats = new boolean[count * count];
    Set<String> prey = new HashSet<>();
    Set<String> predators = new HashSet<>();
    for (int k = 0; k < eats.length; k++) {
      eats[k] =
          k / count != k % count
              && couplings.eats(found.get(k / count), found.get(k % count), followers);
      if (eats[k]) {
        predators.addAll(found.get(k / count));
        prey.addAll(found.get(k % count));
      }
    }
    int[] levels = new int[count];
    for (int k = 0; k < count * eats.length; k++) {
      int eater = k / count % count;
      levels[eater] =
          eats[k % eats.length] ? Math.max(levels[eater], levels[k % count] + 1) : levels[eater];
    }
    return new FoodWeb(
        found.stream()
            .sorted(Comparator.comparingInt(stages -> levels[found.indexOf(stages)]))
            .toList(),
        Set.copyOf(prey),
        Set.copyOf(predators),
        followers,
        entangled);
  }
}
