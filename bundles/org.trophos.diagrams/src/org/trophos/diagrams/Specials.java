package org.trophos.diagrams;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trophos.diagrams.continuation.CurveTolerances;
import org.trophos.diagrams.continuation.Node;
import org.trophos.diagrams.continuation.Zeros;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.flow.Flows;
import org.trophos.flow.NormalForm;
import org.trophos.flow.Orbit;
import org.trophos.flow.Spectrum;
import org.trophos.gause.HopfCriterion;
import org.trophos.math.Op;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Vectors;
import org.trophos.model.GauseForm;
import org.trophos.model.Model;
import org.trophos.model.VectorField;

/** Describes bifurcations. */
record Specials(Model model, List<Sweep> sweeps, Flows flows) {
  Diagram.Special of(Kind kind, Face face, Node node, String invader) {
    Diagram.Point point = face.point(node);
    Set<String> absent = face.flow().absent();
    if (face instanceof DelayProblem) {
      double frequency =
          Collections.min(
                  node.sample().spectrum().get(),
                  Comparator.comparingDouble(root -> Math.abs(root.re())))
              .im();
      return new Diagram.Special(
          kind,
          point,
          absent,
          invader,
          kind == Kind.HOPF ? Math.abs(frequency) : Double.NaN,
          Double.NaN,
          Double.NaN);
    }
    Optional<NormalForm.Hopf> hopf =
        kind == Kind.HOPF || kind == Kind.BAUTIN
            ? flows.hopf(point.state(), point.parameters())
            : Optional.empty();
    return new Diagram.Special(
        kind,
        point,
        absent,
        invader,
        hopf.map(NormalForm.Hopf::frequency).orElse(Double.NaN),
        hopf.map(found -> resolved(found, point.state())).orElse(Double.NaN),
        kind == Kind.HOPF ? omega(point, absent) : Double.NaN);
  }

  /**
   * Whether an invasion is only a jump in the rate, as that of yⁿ at n = 1. Where an exponent
   * varies, branches have the rate at a tiny density, and not its limit.
   */
  boolean isJump(Diagram.Special special, Face face, Zeros.Zero zero) {
    List<String> names = Sweep.names(sweeps);
    if (special.invader().isEmpty()
        || special.point().cycle().isPresent()
        || flows.field().rates().stream()
            .flatMap(rate -> rate.nodes().stream())
            .noneMatch(
                node -> node.op() == Op.POW && names.stream().anyMatch(node.right()::dependsOn))) {
      return false;
    }
    double[] rates =
        Stream.of(zero.before(), zero.node(), zero.after())
            .map(face::point)
            .map(
                point ->
                    Spectrum.of(
                        new Flows(model.with(names, point.parameters()), List.of()), point.state()))
            .mapToDouble(limit -> limit.invasion().getOrDefault(special.invader(), Double.NaN))
            .toArray();
    double rise = Math.abs(rates[2] - rates[0]);
    return !(rates[0] * rates[2] < 0
        && Double.isFinite(rise)
        && Math.abs(rates[1]) < CurveTolerances.CONTINUOUS * rise);
  }

  /** The first Lyapunov coefficient, or 0 if it is lost in round-off. */
  static double resolved(NormalForm.Hopf hopf, double[] state) {
    double size = Vectors.dot(state, state);
    return size > Tolerances.AT_ORIGIN
            && Math.abs(hopf.lyapunov()) * size < Tolerances.ZERO_LYAPUNOV
        ? 0
        : hopf.lyapunov();
  }

  /** A special point as the limit of the cycles that are born there. */
  static Diagram.Point asCycle(Diagram.Special special) {
    Diagram.Point point = special.point();
    int turns = special.kind() == Kind.PERIOD_DOUBLING ? 2 : 1;
    double[] state = point.state();
    Cycle cycle =
        point
            .cycle()
            .map(
                own ->
                    new Cycle(
                        turns * own.period(),
                        own.min(),
                        own.max(),
                        own.log10Min(),
                        own.inner(),
                        own.invasion(),
                        own.multipliers(),
                        own.orbit()))
            .orElseGet(
                () ->
                    new Cycle(
                        2 * Math.PI / special.frequency(),
                        state,
                        state,
                        Arrays.stream(state).map(Math::log10).toArray(),
                        List.of(),
                        Map.of(),
                        List.of(new Eigenvalue(1, 0)),
                        new Orbit(new double[1], List.of(state), "")));
    return new Diagram.Point(point.parameters(), state, Optional.of(cycle));
  }

  private double omega(Diagram.Point point, Set<String> absent) {
    VectorField field = model.with(Sweep.names(sweeps), point.parameters()).vectorField();
    try {
      GauseForm form = GauseForm.of(field.without(absent));
      return HopfCriterion.omega(form, point.state()[field.variables().indexOf(form.prey())]);
    } catch (GauseForm.MissingException none) {
      return Double.NaN;
    }
  }
}
