package org.trophos.flow.hybrid;

import java.util.Arrays;

/** Notices when events or switches come ever faster, so that time cannot get past some instant. */
final class PileUp {
  /** A run of shrinking gaps has no end once they are this share of its first. */
  private static final double SHRUNK = 1e-6;

  private static final int FEWEST_GAPS = 4;

  /** So many in a row that time hardly moves are a pile-up, whatever their pattern. */
  private static final int MOST_CROWDED = 2000;

  private static final double CROWDED = 1e-9;

  private final double[] last;
  private final double[] gap;
  private final double[] firstGap;
  private final int[] shrinking;
  private double crowdStart = Double.NaN;
  private int crowd;

  /** For so many events and switches, each with a number of its own. */
  PileUp(int sources) {
    last = new double[sources];
    Arrays.fill(last, Double.NaN);
    gap = last.clone();
    firstGap = last.clone();
    shrinking = new int[sources];
  }

  /** Notes one more, at a time since the start. */
  boolean isEndless(int source, double time) {
    crowd = time - crowdStart <= MOST_CROWDED * CROWDED * time ? crowd + 1 : 0;
    crowdStart = crowd == 0 ? time : crowdStart;
    double next = time - last[source];
    last[source] = time;
    if (next > 0) {
      shrinking[source] = next < gap[source] ? shrinking[source] + 1 : 0;
      firstGap[source] = shrinking[source] == 0 ? next : firstGap[source];
      gap[source] = next;
    }
    return crowd > MOST_CROWDED
        || shrinking[source] >= FEWEST_GAPS && gap[source] < SHRUNK * firstGap[source];
  }
}
