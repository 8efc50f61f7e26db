package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.trophos.flow.hybrid.HybridRun;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Vectors;

/**
 * How an absent population would grow along a solution of the others, pulses included. A trace of
 * it is put in, too small to affect them, and followed.
 */
final class Growth {
  /** Decimal logarithms, as shares of a variable's size: where a trace starts, and may stay. */
  private static final double TRACE = -140;

  private static final double HIGHEST = -30;
  private static final double LOWEST = -270;
  private static final int MOST_PIECES = 4096;

  private final Habitat habitat;
  private final HybridRun run;

  /** Shares of the stages, and the decimal logarithm of a factor. */
  private record Scaled(double[] stages, double log10) {}

  Growth(Habitat habitat, HybridRun run) {
    this.habitat = habitat;
    this.run = run;
  }

  /**
   * Under each stage, the mean rate over one turn of a periodic solution, from a time and a state
   * on it.
   */
  Map<String, Double> rates(double from, double[] state, double period, Set<String> absent) {
    Map<String, Double> rates = new LinkedHashMap<>();
    for (List<String> stages :
        habitat.populations().stream().filter(absent::containsAll).toList()) {
      Floquet.Factor whole = factor(from, state, period, stages);
      double rate =
          (Math.log(Strobe.spectrum(whole.matrix(), stages.size()).getFirst().modulus())
                  + whole.log())
              / period;
      stages.forEach(name -> rates.put(name, rate));
    }
    return rates;
  }

  /** Those of all the multipliers of the absent populations. */
  List<Eigenvalue> logarithms(double from, double[] state, double period, Set<String> absent) {
    List<Eigenvalue> all = new ArrayList<>();
    for (List<String> stages :
        habitat.populations().stream().filter(absent::containsAll).toList()) {
      all.addAll(
          stages.size() == 1
              ? List.of(new Eigenvalue(factor(from, state, period, stages).log(), 0))
              : Floquet.logarithms(
                  stages.size(),
                  shares -> {
                    List<Floquet.Factor> factors = new ArrayList<>();
                    double[] now = state;
                    for (int k = 1; k < shares.length; k++) {
                      double start = from + period * shares[k - 1];
                      double length = from + period * shares[k] - start;
                      factors.add(factor(start, now, length, stages));
                      run.from(start, now).advanceWithin(length);
                      now = run.state().clone();
                    }
                    return factors;
                  }));
    }
    return all;
  }

  /** What becomes of a trace of each stage. */
  private Floquet.Factor factor(double from, double[] state, double duration, List<String> stages) {
    int size = stages.size();
    List<Scaled> columns =
        IntStream.range(0, size)
            .mapToObj(j -> carry(from, state, duration, stages, Vectors.along(j, size, 1)))
            .toList();
    double largest = columns.stream().mapToDouble(Scaled::log10).max().orElseThrow();
    double[] matrix = new double[size * size];
    Arrays.setAll(
        matrix,
        k ->
            columns.get(k % size).stages()[k / size]
                * (Double.isInfinite(largest)
                    ? 1
                    : Math.pow(10, columns.get(k % size).log10() - largest)));
    return new Floquet.Factor(matrix, largest * Math.log(10));
  }

  /** The mean rates over a long time. */
  Map<String, Double> along(double from, double[] state, double duration, Set<String> absent) {
    Map<String, Double> rates = new LinkedHashMap<>();
    for (List<String> stages :
        habitat.populations().stream().filter(absent::containsAll).toList()) {
      double[] even = new double[stages.size()];
      Arrays.fill(even, 1);
      double rate = carry(from, state, duration, stages, even).log10() * Math.log(10) / duration;
      stages.forEach(name -> rates.put(name, rate));
    }
    return rates;
  }

  /** In as many pieces as keep the trace a trace. */
  private Scaled carry(
      double from, double[] state, double duration, List<String> stages, double[] shares) {
    int[] places = stages.stream().mapToInt(habitat.variables()::indexOf).toArray();
    Scaled sum = new Scaled(shares, 0);
    double[] now = state.clone();
    double piece = duration;
    for (double done = 0; done < duration && Double.isFinite(sum.log10()); ) {
      double[] stagesNow = sum.stages();
      IntStream.range(0, places.length)
          .forEach(
              k -> now[places[k]] = stagesNow[k] * habitat.scale(places[k]) * Math.pow(10, TRACE));
      double length = Math.min(piece, duration - done);
      boolean stayed = follow(from + done, now, length, places);
      if (run.stop().isPresent() && stayed || !stayed && piece < duration / MOST_PIECES) {
        return new Scaled(
            shares,
            stayed
                ? Double.NaN
                : level(places) > TRACE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
      }
      if (stayed) {
        double level = level(places);
        sum =
            new Scaled(
                Arrays.stream(places)
                    .mapToDouble(
                        i ->
                            Double.isInfinite(level)
                                ? 0
                                : Math.pow(10, level(new int[] {i}) - level))
                    .toArray(),
                sum.log10() + level - TRACE);
        System.arraycopy(run.state(), 0, now, 0, now.length);
        done = length == duration - done ? duration : done + length;
      } else {
        piece /= 4;
      }
    }
    return sum;
  }

  private boolean follow(double from, double[] state, double length, int[] places) {
    run.from(from, state);
    while (run.clock() < from + length && run.step(length)) {
      double level = level(places);
      if (level > HIGHEST
          || level < LOWEST && Double.isFinite(level) && !habitat.flow().isLogarithmic(places[0])) {
        return false;
      }
    }
    return true;
  }

  private double level(int[] places) {
    double level = Double.NEGATIVE_INFINITY;
    for (int i : places) {
      level = Math.max(level, run.log10(i) - Math.log10(habitat.scale(i)));
    }
    return level;
  }
}
