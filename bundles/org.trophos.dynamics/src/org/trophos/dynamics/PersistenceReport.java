package org.trophos.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.trophos.document.Evidence;
import org.trophos.document.Json;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.math.Numbers;

/** Persistence in words. */
public final class PersistenceReport {
  private static final int MOST_LISTED = 6;

  private PersistenceReport() {}

  public static Json json(Persistence persistence) {
    return new Json()
        .put("persistent", persistence.persistent())
        .put(
            "evidence",
            persistence.finding() == Persistence.Finding.UNDECIDED
                ? Verdict.UNDECIDED
                : Evidence.NUMERICAL)
        .put(
            "invasions",
            persistence.invasions(),
            i ->
                new Json()
                    .put("population", i.population())
                    .put("resident", i.resident())
                    .put("rate", i.rate()));
  }

  public static List<String> remarks(Dynamics dynamics) {
    return remarks(dynamics.persistence(), dynamics.fates());
  }

  public static List<String> remarks(Persistence persistence, Fates fates) {
    String rates =
        Words.listed(
            persistence.invasions().stream()
                .limit(MOST_LISTED)
                .map(PersistenceReport::phrase)
                .toList());
    List<String> remarks = new ArrayList<>();
    switch (persistence.finding()) {
      case PERSISTENT -> {
        remarks.add(
            rates.isEmpty()
                ? "Every population persists."
                : "Every population can invade when rare: " + rates + ".");
        if (persistence.exceptional()) {
          remarks.add(
              "A thin set of starts leads instead to an unstable state that lacks a population.");
        }
      }
      case NOT_INVADABLE ->
          remarks.add("Not every population can invade when rare: " + rates + ".");
      case BOUNDARY_LOOP ->
          remarks.add(
              "The populations replace each other in a loop that draws orbits to the boundary, so each in turn comes ever nearer to zero.");
      case EXTINCTION -> {
        Set<String> lost = fates.variables(Fate.End.REST);
        lost.addAll(fates.variables(Fate.End.MOTION));
        remarks.add(
            "The populations do not persist: some starts lead to the loss of "
                + Words.listed(List.copyOf(lost))
                + ".");
      }
      case COLLAPSE, UNBOUNDED -> remarks.add("The model is not persistent.");
      case UNDECIDED -> {
        if (!rates.isEmpty()) {
          remarks.add("Persistence is undecided: " + rates + ".");
        }
      }
    }
    return remarks;
  }

  private static String phrase(Persistence.Invasion invasion) {
    double rate = invasion.rate();
    if (rate == 0) {
      return invasion.population() + " neither grows nor declines " + invasion.resident();
    }
    return invasion.population()
        + (rate > 0 ? " grows" : " declines")
        + (Double.isInfinite(rate)
            ? " at an unbounded rate "
            : " at rate " + Numbers.format(Math.abs(rate), 4) + " ")
        + invasion.resident();
  }
}
