package org.trophos.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.document.Csv;
import org.trophos.math.Cancellation;

/**
 * A piece of a solution, sampled finely enough to be drawn.
 *
 * @param states at each time, all the model's variables
 * @param stop why it ends early, if it does
 */
public record Orbit(double[] times, List<double[]> states, String stop) {
  private static final int POINTS_PER_STEP = 2;
  private static final int FEWEST_STEPS = 200;

  /**
   * Follows a solution for a time, or for so many steps, or until a state passes the test.
   * Backward, times are negative.
   */
  public static Orbit of(
      Solution run,
      double span,
      int mostSteps,
      Predicate<double[]> done,
      Cancellation cancellation) {
    int direction = run.direction();
    DoubleStream.Builder times = DoubleStream.builder().add(0);
    List<double[]> states = new ArrayList<>(List.of(run.state().clone()));
    while (run.time() < span * (1 - Tolerances.TIME_ROUND_OFF)
        && run.steps() < mostSteps
        && !done.test(states.getLast())
        && run.step(Math.min(span, run.time() + span / FEWEST_STEPS))) {
      cancellation.check();
      for (int k = 1; k <= POINTS_PER_STEP; k++) {
        times.add(direction * run.timeBetween((double) k / POINTS_PER_STEP));
        states.add(
            k == POINTS_PER_STEP && !run.hasJumped()
                ? run.state().clone()
                : run.between((double) k / POINTS_PER_STEP));
      }
      if (run.hasJumped()) {
        times.add(run.time());
        states.add(run.state().clone());
      }
    }
    if (run.stop().filter(stop -> stop.cause() == Simulation.Cause.COLLAPSE).isPresent()) {
      times.add(direction * run.time());
      states.add(run.state().clone());
    }
    return new Orbit(
        times.build().toArray(), states, run.stop().map(Simulation.Stop::reason).orElse(""));
  }

  public double[] column(int variable) {
    return states.stream().mapToDouble(state -> state[variable]).toArray();
  }

  public double end() {
    return times[times.length - 1];
  }

  /** Each row names its orbit, then gives the time and the variables. */
  public static String csv(List<String> variables, Map<String, Orbit> orbits) {
    StringBuilder text =
        new StringBuilder(Csv.row(Stream.concat(Stream.of("orbit", "t"), variables.stream())));
    orbits.forEach(
        (name, orbit) ->
            IntStream.range(0, orbit.times().length)
                .forEach(
                    k ->
                        text.append(
                            Csv.row(
                                Stream.concat(
                                    Stream.of(name, orbit.times()[k]),
                                    Arrays.stream(orbit.states().get(k)).boxed())))));
    return text.toString();
  }
}
