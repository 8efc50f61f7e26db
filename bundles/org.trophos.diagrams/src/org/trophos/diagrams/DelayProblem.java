package org.trophos.diagrams;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.diagrams.continuation.Sample;
import org.trophos.flow.Flow;
import org.trophos.hybrid.Characteristic;
import org.trophos.hybrid.Linearised;
import org.trophos.math.Estimate;
import org.trophos.math.Lazy;
import org.trophos.math.linear.Eigenvalue;

/**
 * Equilibria under delays. They are those without, but their spectrum is the characteristic roots.
 */
final class DelayProblem extends EquilibriumProblem {
  /** So many more roots are watched than there are variables. */
  static final int FURTHER_ROOTS = 11;

  private final Linearised delays;
  private final List<Sweep> sweeps;

  DelayProblem(Flow flow, List<Sweep> sweeps, double[] typical, Linearised delays) {
    super(flow, sweeps, typical);
    this.delays = delays;
    this.sweeps = sweeps;
  }

  @Override
  public Optional<Sample> evaluate(double[] position, Sample guide, boolean fine) {
    return super.evaluate(position, guide, fine)
        .map(
            plain ->
                new Sample(
                    position,
                    plain.residual(),
                    plain.jacobian(),
                    new Lazy<>(() -> roots(position)),
                    plain.invasion(),
                    plain.loop(),
                    plain.periodSlopes()));
  }

  /** Always as many, since each is a test along the branch. Stable ones make up the number. */
  private List<Eigenvalue> roots(double[] position) {
    Map<String, Estimate> named = new HashMap<>();
    double[] state = state(position);
    IntStream.range(0, state.length)
        .forEach(i -> named.put(flow().whole().variables().get(i), Estimate.of(state[i])));
    named.put(sweeps.getFirst().name(), Estimate.of(values(position)[0]));
    int count = flow().dimension() + FURTHER_ROOTS;
    Characteristic equation =
        delays
            .at(named)
            .within(IntStream.range(0, flow().dimension()).map(flow()::place).boxed().toList());
    List<Eigenvalue> roots = equation.roots(count);
    double far =
        -2 * roots.stream().mapToDouble(Eigenvalue::modulus).max().orElse(1)
            - equation.radius()
            - Double.MIN_NORMAL;
    return Stream.concat(roots.stream(), Stream.generate(() -> new Eigenvalue(far, 0)))
        .limit(count)
        .toList();
  }
}
