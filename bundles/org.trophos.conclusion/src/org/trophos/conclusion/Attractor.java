package org.trophos.conclusion;

import java.util.Set;
import java.util.stream.Collectors;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.equilibria.Equilibrium;

/** Something on which an open set of starts ends. */
public sealed interface Attractor {
  Kind kind();

  /** The variables that are zero on it. */
  Set<String> absent();

  /** The kinds, as they are named in JSON. */
  enum Kind {
    EQUILIBRIUM,
    CYCLE,
    TORUS,
    CHAOS,
    HETEROCLINIC,
    CLOSED_ORBITS,
    COLLAPSE,
    UNBOUNDED,
    UNKNOWN
  }

  /** An equilibrium, which may attract although it has no Jacobian. */
  record Steady(Equilibrium equilibrium) implements Attractor {
    @Override
    public Kind kind() {
      return Kind.EQUILIBRIUM;
    }

    @Override
    public Set<String> absent() {
      return equilibrium.state().keySet().stream()
          .filter(name -> equilibrium.at(name).value() == 0)
          .collect(Collectors.toSet());
    }
  }

  /** A stable limit cycle. */
  record Periodic(Cycle cycle) implements Attractor {
    @Override
    public Kind kind() {
      return Kind.CYCLE;
    }

    @Override
    public Set<String> absent() {
      return cycle.invasion().keySet();
    }
  }

  /** A torus or chaos; or unknown, where the exponent is too small to tell them apart. */
  record Irregular(Kind kind, Set<String> absent, double lyapunovExponent) implements Attractor {}

  /**
   * One of the other kinds.
   *
   * @param culprits the variables that collapse, or that grow without bound
   */
  record Other(Kind kind, Set<String> absent, Set<String> culprits) implements Attractor {
    public static Other of(Kind kind) {
      return new Other(kind, Set.of(), Set.of());
    }
  }
}
