package org.trophos.orbits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.flow.Orbit;

/** The names under which a plane's orbits are exported. */
final class NamedOrbits {
  private NamedOrbits() {}

  /** Some orbits, and after them the cycles, numbered from 1. */
  static Map<String, Orbit> withCycles(Map<String, Orbit> orbits, List<Cycle> cycles) {
    Map<String, Orbit> all = new LinkedHashMap<>(orbits);
    for (int k = 0; k < cycles.size(); k++) {
      Cycle cycle = cycles.get(k);
      all.put((cycle.isStable() ? "stable" : "unstable") + " cycle " + (k + 1), cycle.orbit());
    }
    return all;
  }
}
