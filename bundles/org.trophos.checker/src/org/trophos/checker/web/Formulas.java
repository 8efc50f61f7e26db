package org.trophos.checker.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;
import org.trophos.math.interval.Interval;
import org.trophos.math.taylor.Basis;
import org.trophos.math.taylor.TaylorModel;

/** Formulas made ready to be evaluated on the cells of a region, which are given by its axes. */
public final class Formulas {
  private static final int DEGREE = 3;
  private static final List<Basis> BASES =
      IntStream.rangeClosed(1, Basis.MOST_VARIABLES)
          .mapToObj(count -> Basis.of(DEGREE, IntStream.generate(() -> 1).limit(count).toArray()))
          .toList();

  private final int axes;
  private final Program program;

  /** The forms of each symbol that has some. Their values follow those of the axes. */
  private final List<Formulas> quotients = new ArrayList<>();

  private final Interval[] numbers;
  private final BitSet used = new BitSet();

  public Formulas(Region region, List<Expr> formulas) {
    Web web = region.web();
    List<Expr> restricted = formulas.stream().map(region::restrict).toList();
    Set<String> others = new LinkedHashSet<>();
    restricted.forEach(formula -> others.addAll(formula.symbols()));
    List<String> symbols = new ArrayList<>(region.axes());
    axes = symbols.size();
    IntStream.range(0, axes).filter(k -> others.remove(symbols.get(k))).forEach(used::set);
    for (String name : List.copyOf(others)) {
      if (!web.forms(name).isEmpty()) {
        quotients.add(new Formulas(region, web.forms(name)));
        used.or(quotients.getLast().used);
        symbols.add(name);
        others.remove(name);
      }
    }
    symbols.addAll(others);
    numbers = others.stream().map(web::value).toArray(Interval[]::new);
    program = new Program(symbols, restricted);
  }

  /** In floating point, and so for searches. */
  public double[] at(double[] point) {
    double[] inputs = Arrays.copyOf(point, axes + quotients.size() + numbers.length);
    for (int k = 0; k < quotients.size(); k++) {
      double[] forms = quotients.get(k).at(point);
      inputs[axes + k] = Double.isFinite(forms[0]) ? forms[0] : forms[1];
    }
    for (int k = 0; k < numbers.length; k++) {
      inputs[axes + quotients.size() + k] = numbers[k].lower() / 2 + numbers[k].upper() / 2;
    }
    return program.evaluate(inputs);
  }

  /** The axes on which they depend. */
  IntStream used() {
    return used.stream();
  }

  Interval[] over(Interval[] cell) {
    Interval[] inputs = Arrays.copyOf(cell, axes + quotients.size() + numbers.length);
    for (int k = 0; k < quotients.size(); k++) {
      inputs[axes + k] = tightest(Arrays.stream(quotients.get(k).over(cell)));
    }
    System.arraycopy(numbers, 0, inputs, axes + quotients.size(), numbers.length);
    return program.enclose(inputs);
  }

  /** The better of what intervals and Taylor models give. */
  Stream<Interval> ranges(Interval[] cell, int[] spanned) {
    Interval[] plain = over(cell);
    TaylorModel[] models = expand(cell, spanned);
    return IntStream.range(0, plain.length)
        .mapToObj(k -> tightest(Stream.of(plain[k], models[k].range())));
  }

  /** The given axes become the Taylor variables, as far as there is room. */
  TaylorModel[] expand(Interval[] cell, int[] spanned) {
    int count = Math.min(spanned.length, Basis.MOST_VARIABLES);
    Basis basis = BASES.get(Math.max(0, count - 1));
    TaylorModel[] sides = new TaylorModel[axes];
    Arrays.setAll(sides, k -> basis.constant(cell[k]));
    for (int k = 0; k < count; k++) {
      sides[spanned[k]] = basis.spanning(cell[spanned[k]], k);
    }
    return expand(sides);
  }

  private TaylorModel[] expand(TaylorModel[] sides) {
    TaylorModel[] inputs = Arrays.copyOf(sides, axes + quotients.size() + numbers.length);
    for (int k = 0; k < quotients.size(); k++) {
      // NaN sorts last, so an invalid form is taken only if all are.
      inputs[axes + k] =
          Collections.min(
              Arrays.asList(quotients.get(k).expand(sides)),
              Comparator.comparingDouble(TaylorModel::remainder));
    }
    for (int k = 0; k < numbers.length; k++) {
      inputs[axes + quotients.size() + k] = sides[0].basis().constant(numbers[k]);
    }
    return program.expand(inputs);
  }

  private static Interval tightest(Stream<Interval> enclosures) {
    return enclosures
        .filter(Interval::isValid)
        .reduce(Interval::intersection)
        .orElse(Interval.INVALID);
  }
}
