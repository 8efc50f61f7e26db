package org.trophos.dynamics.cycle;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.flow.Flow;
import org.trophos.flow.Flows;
import org.trophos.flow.NormalForm;
import org.trophos.flow.Spectrum;
import org.trophos.math.linear.Eigenvalue;

/**
 * The cycle beside a Hopf point, where orbits drift by less than round-off and no return map can
 * see it. There the normal form is all the more accurate: its relative error is the cycle's own
 * size.
 *
 * <p>The radius obeys r′ = r (μ + ω l₁ r²), for eigenvalues μ ± iω and the first Lyapunov
 * coefficient l₁ (Kuznetsov 2004). So if μ and l₁ differ in sign there is a cycle of radius √(−μ /
 * ω l₁) and period near 2π/ω, whose Floquet exponent is −2μ.
 */
final class TinyCycle {
  /** In the flow's units. Larger cycles are left to the searches. */
  static final double LARGEST = 0.01;

  /** Rates of growth, as shares of the frequency. A focus that is any weaker is marginal. */
  private static final double WEAKEST = 1e-14;

  private static final double STRONGEST = 1e-3;

  private TinyCycle() {}

  /** The one about an equilibrium of the flow, if it has one that is not among those known. */
  static Optional<Loop> about(
      Flows flows, Flow flow, Rest rest, double[] parameters, List<Loop> known) {
    double[] state = rest.state();
    double[] centre = flow.coordinates(state);
    // In space the spectrum is known already, unless a conservation law takes an eigenvalue away.
    List<Eigenvalue> spectrum =
        (flow.dimension() > 2 && !flow.isReduced()
                ? rest.spectrum().get()
                : Spectrum.of(flow, centre))
            .inner();
    if (spectrum.stream().noneMatch(e -> isWeak(e.re(), e.im()))) {
      return Optional.empty();
    }
    return flows
        .hopf(state, parameters)
        .filter(hopf -> isWeak(hopf.growth(), hopf.frequency()))
        .flatMap(
            hopf -> {
              int peak =
                  IntStream.range(0, centre.length)
                      .boxed()
                      .max(
                          Comparator.comparingDouble(
                              i ->
                                  hopf.mode().get(flow.place(i)).abs()
                                      / flows.typical()[flow.place(i)]))
                      .orElseThrow();
              double[] start = flow.coordinates(hopf.peak(state, flow.place(peak), hopf.radius()));
              double size = flow.distance(start, centre);
              // Beside a Bautin point the terms of fifth order would count too.
              boolean cubic = Math.abs(hopf.growth()) / hopf.frequency() > 10 * Math.pow(size, 4);
              return size < LARGEST
                      && cubic
                      && known.stream()
                          .noneMatch(loop -> flow.distance(loop.start(), centre) < 3 * size)
                  ? Optional.of(
                      new Loop(start, hopf.period(), 1, size, multipliers(hopf, spectrum)))
                  : Optional.empty();
            });
  }

  private static boolean isWeak(double growth, double frequency) {
    return Math.abs(growth) > WEAKEST * frequency && Math.abs(growth) < STRONGEST * frequency;
  }

  /**
   * The cycle draws orbits in twice as fast as the focus drives them out; the other directions
   * stay.
   */
  private static List<Eigenvalue> multipliers(NormalForm.Hopf hopf, List<Eigenvalue> spectrum) {
    double period = hopf.period();
    return Stream.concat(
            Stream.of(new Eigenvalue(-2 * hopf.growth(), 0)),
            spectrum.stream()
                .sorted(
                    Comparator.comparingDouble(
                        e ->
                            Math.hypot(
                                e.re() - hopf.growth(), Math.abs(e.im()) - hopf.frequency())))
                .skip(2))
        .map(
            e ->
                new Eigenvalue(
                    Math.exp(e.re() * period) * Math.cos(e.im() * period),
                    Math.exp(e.re() * period) * Math.sin(e.im() * period)))
        .sorted(Comparator.comparingDouble(Eigenvalue::modulus).reversed())
        .toList();
  }
}
