package org.trophos.fitting;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Trials with the same density, exposure and predators, taken together. The likelihood depends only
 * on their number and mean.
 */
sealed interface Tally {
  /** So many entries can be told apart by a char. */
  int MOST_MERGED = 1 << 16;

  static Tally of(Trials trials) {
    Places places = new Places(Math.min(trials.size(), MOST_MERGED));
    char[] entries = new char[trials.size()];
    for (int i = 0; i < entries.length; i++) {
      int place =
          places.of(
              Double.doubleToLongBits(trials.offered(i)),
              Double.doubleToLongBits(trials.exposure(i)),
              Double.doubleToLongBits(trials.predators(i)));
      if (place < 0) {
        return new Apart(trials, Optional.empty());
      }
      entries[i] = (char) place;
    }
    double[] offered = new double[places.size()];
    double[] exposure = offered.clone();
    double[] predators = offered.clone();
    for (int i = 0; i < entries.length; i++) {
      offered[entries[i]] = trials.offered(i);
      exposure[entries[i]] = trials.exposure(i);
      predators[entries[i]] = trials.predators(i);
    }
    return new Merged(offered, exposure, predators, offered, offered, entries)
        .of(trials, IntStream.range(0, trials.size()));
  }

  int size();

  double offered(int entry);

  double exposure(int entry);

  double predators(int entry);

  double count(int entry);

  /** The mean. */
  double eaten(int entry);

  int entry(int row);

  /** The same entries, for a selection of the trials. */
  Tally of(Trials trials, IntStream rows);

  /**
   * An approximation with no more than so many entries, in which neighbours are taken together. It
   * no longer knows its rows.
   */
  default Tally coarse(int most) {
    // Dropping the last bits of a number puts it in a bin of a logarithmic scale.
    for (int dropped = 24; size() > most; dropped++) {
      Optional<Tally> binned = binned(dropped, most);
      if (binned.isPresent()) {
        return binned.get();
      }
    }
    return this;
  }

  private Optional<Tally> binned(int dropped, int most) {
    Places places = new Places(most);
    double[][] means = new double[5][most];
    for (int k = 0; k < size(); k++) {
      int bin =
          places.of(
              Double.doubleToLongBits(offered(k)) >>> dropped,
              Double.doubleToLongBits(exposure(k)) >>> dropped,
              Double.doubleToLongBits(predators(k)) >>> dropped);
      if (bin < 0) {
        return Optional.empty();
      }
      means[2][bin] += count(k);
      double share = count(k) / means[2][bin];
      means[0][bin] += share * (offered(k) - means[0][bin]);
      means[1][bin] += share * (exposure(k) - means[1][bin]);
      means[3][bin] += share * (eaten(k) - means[3][bin]);
      means[4][bin] += share * (predators(k) - means[4][bin]);
    }
    Arrays.setAll(means, j -> Arrays.copyOf(means[j], places.size()));
    return Optional.of(new Merged(means[0], means[1], means[4], means[2], means[3], new char[0]));
  }

  /**
   * @param entries which entry each trial belongs to
   */
  record Merged(
      double[] densities,
      double[] exposures,
      double[] crowds,
      double[] counts,
      double[] means,
      char[] entries)
      implements Tally {
    @Override
    public int size() {
      return densities.length;
    }

    @Override
    public double offered(int entry) {
      return densities[entry];
    }

    @Override
    public double exposure(int entry) {
      return exposures[entry];
    }

    @Override
    public double predators(int entry) {
      return crowds[entry];
    }

    @Override
    public double count(int entry) {
      return counts[entry];
    }

    @Override
    public double eaten(int entry) {
      return means[entry];
    }

    @Override
    public int entry(int row) {
      return entries[row];
    }

    @Override
    public Tally of(Trials trials, IntStream rows) {
      double[] drawn = new double[size()];
      double[] eaten = new double[size()];
      rows.forEach(
          i -> {
            drawn[entries[i]]++;
            eaten[entries[i]] += (trials.eaten(i) - eaten[entries[i]]) / drawn[entries[i]];
          });
      return new Merged(densities, exposures, crowds, drawn, eaten, entries);
    }
  }

  /**
   * An entry for each trial, where too many differ for a second copy of them.
   *
   * @param counts how often each was drawn, if not once
   */
  record Apart(Trials rows, Optional<byte[]> counts) implements Tally {
    @Override
    public int size() {
      return rows.size();
    }

    @Override
    public double offered(int entry) {
      return rows.offered(entry);
    }

    @Override
    public double exposure(int entry) {
      return rows.exposure(entry);
    }

    @Override
    public double predators(int entry) {
      return rows.predators(entry);
    }

    @Override
    public double count(int entry) {
      return counts.isPresent() ? counts.get()[entry] : 1;
    }

    @Override
    public double eaten(int entry) {
      return rows.eaten(entry);
    }

    @Override
    public int entry(int row) {
      return row;
    }

    @Override
    public Tally of(Trials trials, IntStream selection) {
      byte[] drawn = new byte[size()];
      selection.forEach(i -> drawn[i]++);
      return new Apart(trials, Optional.of(drawn));
    }
  }
}
