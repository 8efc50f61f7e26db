package org.trophos.fitting.table;

import java.util.List;
import java.util.Optional;

/**
 * The sheet of a workbook that a table came from.
 *
 * @param all the names of the workbook's sheets
 * @param decimal a cell that was stored as a number with a fraction, so that its point is certain
 */
record SheetOrigin(
    String name, List<String> all, Optional<DecimalMarks.Witness> decimal, List<String> warnings) {}
