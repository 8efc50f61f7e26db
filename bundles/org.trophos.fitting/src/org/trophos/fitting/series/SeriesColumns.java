package org.trophos.fitting.series;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.trophos.fitting.table.Notation;
import org.trophos.flow.Solution;
import org.trophos.math.Op;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.formula.Spelling;

/**
 * Where a table has its time series. Columns are given by header, or by a number from 1.
 *
 * @param observed the column of each variable or output that was measured
 * @param groups the columns that tell replicate runs apart
 * @param mark the decimal mark, if the user has chosen one
 */
public record SeriesColumns(
    String time, Map<String, String> observed, List<String> groups, Noise noise, Notation mark) {

  /** Refuses names that the model does not have, or that cannot be fitted. */
  public static void check(Collection<String> observed, Model model) throws ModelException {
    List<String> known = Solution.columns(model);
    for (String name : observed) {
      if (!known.contains(name)) {
        throw new ModelException(
            "the model has no variable or output "
                + Spelling.quote(name)
                + "; "
                + Spelling.advise(name, known));
      }
      if (model.outputs().containsKey(name)
          && model.outputs().get(name).expression().has(op -> op == Op.DELAY)) {
        throw new ModelException(
            "the output "
                + name
                + " has a delay, and cannot be fitted; observe a variable instead");
      }
    }
  }
}
