package org.trophos.dynamics.cycle;

import java.util.Set;
import org.trophos.flow.Flows;
import org.trophos.flow.Spectrum;
import org.trophos.math.Lazy;

/** An equilibrium, with what the searches on all the faces around it ask of it. */
record Rest(double[] state, Set<String> absent, Lazy<Spectrum> spectrum) {
  static Rest of(Flows flows, double[] state) {
    return new Rest(state, flows.absentFrom(state), new Lazy<>(() -> Spectrum.of(flows, state)));
  }
}
