package org.trophos.fitting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Trials with the same density and exposure, taken together. The likelihood depends only on their
 * number and mean.
 *
 * @param cells which entry each trial belongs to
 */
record Tally(double[] offered, double[] exposure, double[] count, double[] eaten, int[] cells) {
  static Tally of(Trials trials) {
    Map<List<Double>, Integer> places = new LinkedHashMap<>();
    int[] cells =
        IntStream.range(0, trials.size())
            .map(
                i ->
                    places.computeIfAbsent(
                        List.of(trials.offered()[i], trials.exposure()[i]), first -> places.size()))
            .toArray();
    double[] offered = places.keySet().stream().mapToDouble(List::getFirst).toArray();
    double[] exposure = places.keySet().stream().mapToDouble(List::getLast).toArray();
    return new Tally(offered, exposure, offered, offered, cells)
        .of(trials, IntStream.range(0, trials.size()));
  }

  /** The same entries, for a selection of the trials. */
  Tally of(Trials trials, IntStream rows) {
    double[] counts = new double[offered.length];
    double[] means = new double[offered.length];
    rows.forEach(
        i -> {
          counts[cells[i]]++;
          means[cells[i]] += (trials.eaten()[i] - means[cells[i]]) / counts[cells[i]];
        });
    return new Tally(offered, exposure, counts, means, cells);
  }
}
