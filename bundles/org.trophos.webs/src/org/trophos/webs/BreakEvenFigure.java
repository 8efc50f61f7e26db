package org.trophos.webs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.checker.web.Competition;
import org.trophos.document.figure.Curves;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.math.Numbers;
import org.trophos.webs.search.ExclusionSearch;

/** Each competitor's growth per head against the nutrient. The first to cross zero wins. */
final class BreakEvenFigure {
  private static final int MOST_NAMED = 6;

  private BreakEvenFigure() {}

  static Figure of(Competition form) {
    ExclusionSearch search = new ExclusionSearch(form);
    List<String> names = form.competitors();
    double[] levels = IntStream.range(0, names.size()).mapToDouble(search::breakEven).toArray();
    List<Integer> order =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> levels[i]))
            .toList();
    double inflow = form.web().enclose(form.inflow()).middle();
    double reach = Math.min(inflow, 2 * levels[order.get(Math.min(MOST_NAMED, order.size()) - 1)]);
    double[] nutrient = Curves.even(0, reach);
    List<Layer> layers =
        new ArrayList<>(
            List.of(new Layer.Rule("", Layer.Ink.NEUTRAL, Layer.Stroke.THIN, Layer.Along.Y, 0)));
    DoubleStream.Builder heights = DoubleStream.builder().add(0);
    for (int rank = 0; rank < order.size(); rank++) {
      int i = order.get(rank);
      boolean named = rank < MOST_NAMED;
      Layer.Trace trace =
          Layer.Trace.of(
              named ? names.get(i) : "",
              named ? Layer.Ink.series(rank) : Layer.Ink.FAINT,
              named ? Layer.Stroke.series(rank) : Layer.Stroke.THIN,
              nutrient,
              at -> search.growth(i, at));
      layers.add(named ? layers.size() : 0, trace);
      Arrays.stream(trace.ys()).forEach(heights::add);
      if (named && levels[i] <= reach) {
        layers.add(
            new Layer.Mark(
                rank == 0 ? "λ = " + Numbers.format(levels[i], 4) : "",
                Layer.Ink.series(rank),
                rank == 0,
                levels[i],
                0));
      }
    }
    return new Figure(
        new Figure.Axis(form.nutrient(), 0, reach),
        Figure.Axis.fitting("growth per head", heights.build()),
        layers);
  }
}
