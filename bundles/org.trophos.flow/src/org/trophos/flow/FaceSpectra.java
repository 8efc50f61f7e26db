package org.trophos.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.math.compile.Kernel;
import org.trophos.math.expr.Expr;
import org.trophos.math.linear.Eigenvalues;
import org.trophos.model.FoodWeb;
import org.trophos.model.VectorField;

/**
 * The spectra on all faces from one kernel, where zeros can just be put into the rates per head. A
 * large model has equilibria on hundreds of faces, and a flow for each would take seconds to
 * compile.
 */
final class FaceSpectra {
  /** So few variables have few faces, whose flows are needed anyway. */
  private static final int FEW_VARIABLES = 3;

  private final List<String> names;
  private final Set<String> logarithmic;
  private final Kernel kernel;
  private final double[] values;

  FaceSpectra(Rates forms, List<String> parameters, Set<String> logarithmic) {
    this.logarithmic = logarithmic;
    names = forms.field().variables();
    List<Expr> outputs = new ArrayList<>();
    names.forEach(name -> outputs.add(forms.of(name, logarithmic)));
    List.copyOf(outputs).forEach(rate -> names.forEach(name -> outputs.add(rate.derivative(name))));
    kernel = Kernel.of(names, parameters, outputs);
    values = new double[outputs.size()];
  }

  /** Whether each rare population grows by itself, and no variable is tied to a total. */
  static boolean suits(VectorField field) {
    FoodWeb web = field.web();
    return field.dimension() > FEW_VARIABLES
        && !(field.closed() && !field.laws().isEmpty())
        && web.entangled().isEmpty()
        && web.followers().isEmpty()
        && web.variables().size() == web.populations().size();
  }

  /** Nothing where a formula reads 0/0 or is infinite, so that it takes a limit. */
  Optional<Spectrum> at(double[] state, Set<String> absent, double[] parameters) {
    kernel.with(parameters).run(state, values);
    int size = names.size();
    int[] present = IntStream.range(0, size).filter(i -> !absent.contains(names.get(i))).toArray();
    double[] inner = new double[present.length * present.length];
    for (int j = 0; j < present.length; j++) {
      double unit = logarithmic.contains(names.get(present[j])) ? state[present[j]] : 1;
      for (int i = 0; i < present.length; i++) {
        inner[i * present.length + j] = values[size * (1 + present[i]) + present[j]] * unit;
      }
    }
    if (!DoubleStream.concat(Arrays.stream(values, 0, size), Arrays.stream(inner))
        .allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    Map<String, Double> invasion = new LinkedHashMap<>();
    IntStream.range(0, size)
        .filter(i -> absent.contains(names.get(i)))
        .forEach(i -> invasion.put(names.get(i), values[i]));
    return Optional.of(new Spectrum(Eigenvalues.of(inner, present.length), invasion));
  }
}
