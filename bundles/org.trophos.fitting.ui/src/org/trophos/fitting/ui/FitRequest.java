package org.trophos.fitting.ui;

import java.io.File;
import java.util.List;
import org.trophos.fitting.Experiment;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.report.FitSettings;
import org.trophos.fitting.table.DataTable;

/**
 * What the user has asked to be fitted.
 *
 * @param source the path of the table's file; empty if its cells were pasted
 */
record FitRequest(
    String source,
    DataTable table,
    Experiment experiment,
    FeedingData data,
    List<String> responses,
    Ranking.Resampling resampling) {
  FitSettings settings() {
    return FitSettings.of(
        table.selection().describe(source.isEmpty() ? "pasted data" : new File(source).getName()),
        data,
        responses,
        resampling);
  }
}
