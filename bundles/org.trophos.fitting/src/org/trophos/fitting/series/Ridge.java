package org.trophos.fitting.series;

import java.util.List;
import java.util.Map;
import org.trophos.document.Words;
import org.trophos.math.Numbers;

/**
 * Unknowns that can change together and leave the fit as it is.
 *
 * @param names parameters, or initial values such as x₀
 * @param determined the values of the combinations that the data do fix, if those are simple
 */
public record Ridge(List<String> names, Map<String, Double> determined) {
  public String sentence() {
    String all = Words.listed(names);
    if (determined.isEmpty()) {
      return "The data cannot separate " + all + ": other values of them fit as well.";
    }
    return "The data cannot separate "
        + all
        + ": only "
        + Words.listed(List.copyOf(determined.keySet()))
        + (determined.size() == 1 ? " is" : " are")
        + " determined, as "
        + Words.listed(determined.values().stream().map(value -> Numbers.format(value, 4)).toList())
        + ".";
  }
}
