package org.trophos.fitting.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.trophos.fitting.series.SeriesColumns;
import org.trophos.fitting.series.SeriesData;
import org.trophos.fitting.table.DataTable;
import org.trophos.sensitivity.calibration.CalibrationSettings;

/**
 * The time series that the user has asked to be fitted.
 *
 * @param file that of the table; none if its cells were pasted
 */
record SeriesRequest(
    Optional<Path> file,
    DataTable table,
    SeriesColumns columns,
    SeriesData data,
    List<String> estimated) {

  CalibrationSettings settings() {
    String name = file.map(path -> String.valueOf(path.getFileName())).orElse("pasted data");
    return new CalibrationSettings(
        table.selection().describe(name), data, estimated, false, -1, Optional.empty());
  }
}
