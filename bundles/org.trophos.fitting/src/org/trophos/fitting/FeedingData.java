package org.trophos.fitting;

import java.util.List;
import java.util.stream.Stream;
import org.trophos.fitting.table.DataException;
import org.trophos.fitting.table.DataTable;
import org.trophos.math.Cancellation;

/**
 * A table read as an experiment.
 *
 * @param x the name of the column of densities, and y that of the prey eaten
 * @param doubts what is odd about the rows that were kept
 */
public record FeedingData(
    String x, String y, List<Trials> groups, List<Omission> omissions, List<String> doubts) {
  public static FeedingData of(DataTable table, Experiment experiment, Cancellation cancellation)
      throws DataException {
    return new TrialReader(table, experiment).read(cancellation);
  }

  /** Whether the data can tell responses that depend on the predator from the rest. */
  public boolean predatorsVary() {
    return groups.stream().anyMatch(Trials::predatorsVary);
  }

  /** The lines that lack a value or have no predator, unless they are too many to list. */
  public List<Integer> skipped() {
    return omissions.stream()
        .filter(FeedingData::isListed)
        .flatMap(each -> each.lines().stream())
        .toList();
  }

  /** All other omissions, and the doubts. */
  public List<String> warnings() {
    return Stream.concat(
            omissions.stream().filter(each -> !isListed(each)).map(Omission::sentence),
            doubts.stream())
        .toList();
  }

  private static boolean isListed(Omission omission) {
    return omission.reason() == Omission.Reason.INCOMPLETE
        && omission.rows() == omission.lines().size();
  }
}
