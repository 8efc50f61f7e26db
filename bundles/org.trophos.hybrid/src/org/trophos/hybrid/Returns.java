package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trophos.flow.hybrid.HybridRun;
import org.trophos.flow.hybrid.Stride;
import org.trophos.math.curve.Roots;
import org.trophos.math.linear.Vectors;

/** The times at which a solution passes a level of one variable, and what it was like each time. */
final class Returns implements Consumer<Stride> {
  /** The past counts as part of the state, at so many ages. */
  private static final int AGES = 5;

  private static final int KEPT = 130;

  private final HybridRun run;
  private final int variable;
  private final double level;
  private final double memory;
  private final Window extent;
  private final double[] floors;
  private final IntPredicate mortal;
  private final List<List<Passage>> passages = List.of(new ArrayList<>(), new ArrayList<>());

  private record Passage(double time, double[] likeness) {}

  /**
   * How a solution repeats.
   *
   * @param gap between its last state and that one period earlier, as a share of its swing
   */
  record Repeat(double period, double gap) {}

  /** The floors are the least swings that count, and the memory is the longest lag. */
  Returns(
      HybridRun run,
      int variable,
      Window extent,
      double[] floors,
      IntPredicate mortal,
      double memory) {
    this.mortal = mortal;
    this.floors = floors;
    this.run = run;
    this.extent = extent;
    this.memory = memory;
    this.variable = variable;
    level = extent.min()[variable] + 0.53 * extent.swing(variable);
  }

  @Override
  public void accept(Stride step) {
    double before = step.state(0)[variable] - level;
    double after = step.state(1)[variable] - level;
    if (before < 0 != after < 0) {
      double share = Roots.between(at -> step.state(at)[variable] - level, 0, 1);
      double time = step.time(share);
      double[] past =
          IntStream.range(0, memory > 0 ? AGES * extent.min().length : 0)
              .mapToDouble(
                  k ->
                      run.past(
                          k % extent.min().length,
                          time - memory * (1 + k / extent.min().length) / AGES))
              .toArray();
      List<Passage> same = passages.get(after < 0 ? 1 : 0);
      same.add(new Passage(time, Vectors.join(step.state(share), past)));
      if (same.size() > KEPT) {
        same.removeFirst();
      }
    }
  }

  /** The mean time from one passage to the next; NaN if there have not been two. */
  double turn() {
    List<Passage> all = commoner();
    return all.size() < 2
        ? Double.NaN
        : (all.getLast().time() - all.getFirst().time()) / (all.size() - 1);
  }

  /** The shortest period that fits nearly as well as any. */
  Optional<Repeat> repeat() {
    List<Passage> all = commoner();
    List<Repeat> repeats =
        IntStream.rangeClosed(1, (all.size() - 1) / 2)
            .mapToObj(
                k ->
                    new Repeat(
                        all.getLast().time() - all.get(all.size() - 1 - k).time(),
                        Math.max(gap(all, all.size() - 1, k), gap(all, all.size() - 1 - k, k))))
            .toList();
    double least = repeats.stream().mapToDouble(Repeat::gap).min().orElse(0);
    return repeats.stream().filter(repeat -> repeat.gap() <= 100 * least + 1e-7).findFirst();
  }

  /** An event may carry the variable past the level one way. */
  private List<Passage> commoner() {
    return passages.getFirst().size() + 1 >= passages.getLast().size()
            && !passages.getFirst().isEmpty()
        ? passages.getFirst()
        : passages.getLast();
  }

  /** A population that is dying out never repeats, however rare it is. */
  private double gap(List<Passage> all, int last, int back) {
    double[] a = all.get(last).likeness();
    double[] b = all.get(last - back).likeness();
    int size = extent.min().length;
    return IntStream.range(0, a.length)
        .mapToDouble(
            k ->
                Math.abs(a[k] - b[k])
                    / Math.min(
                        extent.swing(k % size) + floors[k % size],
                        mortal.test(k % size)
                            ? 100 * Math.max(a[k], b[k]) + Double.MIN_NORMAL
                            : Double.POSITIVE_INFINITY))
        .max()
        .orElse(0);
  }
}
