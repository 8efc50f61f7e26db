package org.trophos.sensitivity.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.fitting.series.Band;
import org.trophos.fitting.series.Calibration;
import org.trophos.fitting.series.Noise;
import org.trophos.fitting.series.Series;
import org.trophos.fitting.series.SeriesData;

/** The fitted curves over the data, and the residuals. */
final class StudyFigures {
  private static final int MOST_DOTS = 4000;

  /** With more runs, bands would hide each other, and a legend the plot. */
  private static final int MOST_BANDED = 5;

  /** With more variables, they share one plot for lack of room. */
  private static final int MOST_APART = 3;

  private StudyFigures() {}

  /** Of one run, or of all if it is negative. */
  static List<Figure> of(Calibration fit, int run) {
    SeriesData data = fit.data();
    List<Integer> runs =
        IntStream.range(0, data.runs().size()).filter(r -> run < 0 || r == run).boxed().toList();
    Figure.Axis time =
        Figure.Axis.fitting(
                data.time(),
                runs.stream()
                    .map(data.runs()::get)
                    .flatMapToDouble(own -> DoubleStream.of(own.start(), own.start() + own.span())))
            .widened(0.9);
    List<Integer> all = IntStream.range(0, data.observed().size()).boxed().toList();
    List<Figure> figures = new ArrayList<>();
    if (all.size() > MOST_APART) {
      figures.add(curves(fit, time, runs, all));
    } else {
      all.forEach(k -> figures.add(curves(fit, time, runs, List.of(k))));
    }
    figures.add(residuals(fit, time, runs));
    return figures;
  }

  private static Figure curves(
      Calibration fit, Figure.Axis time, List<Integer> runs, List<Integer> observed) {
    SeriesData data = fit.data();
    DoubleSummaryStatistics range =
        observed.stream().flatMapToDouble(data::values).summaryStatistics();
    boolean logarithmic = data.noise() == Noise.LOGNORMAL && range.getMax() > 100 * range.getMin();
    UnaryOperator<double[]> placed =
        values -> logarithmic ? Arrays.stream(values).map(Math::log10).toArray() : values;
    boolean byRun = runs.size() > 1 && observed.size() == 1;
    boolean few = runs.size() * observed.size() <= MOST_BANDED;
    List<Layer> bands = new ArrayList<>();
    List<Layer> layers = new ArrayList<>();
    DoubleStream.Builder heights = DoubleStream.builder();
    for (int r : runs) {
      Series run = data.runs().get(r);
      for (int k :
          observed.stream().filter(k -> !run.absent().contains(data.observed().get(k))).toList()) {
        Band band = fit.band(r, k);
        Layer.Ink ink = Layer.Ink.series(byRun ? r : k);
        String label =
            byRun ? few ? run.group() : "" : r == runs.getFirst() ? data.observed().get(k) : "";
        if (few) {
          bands.add(
              area(
                  bands.isEmpty() ? "95% band" : "",
                  ink,
                  band.times(),
                  placed.apply(band.lower()),
                  placed.apply(band.upper())));
        }
        layers.add(
            new Layer.Trace(
                label,
                ink,
                Layer.Stroke.series(byRun ? 0 : k),
                band.times(),
                placed.apply(band.values())));
        layers.add(dots("", ink, run, k, placed.apply(run.values()[k])));
        Stream.of(run.values()[k], band.values())
            .map(placed)
            .flatMapToDouble(Arrays::stream)
            .forEach(heights);
      }
    }
    layers.addAll(0, bands);
    Figure.Axis height =
        Figure.Axis.fitting(
            observed.size() == 1 ? data.columns().get(observed.getFirst()) : "measured",
            heights.build());
    return new Figure(time, logarithmic ? height.inDecades() : height, layers);
  }

  private static Layer area(
      String label, Layer.Ink ink, double[] times, double[] lower, double[] upper) {
    int count = times.length;
    double[] xs = new double[2 * count];
    double[] ys = new double[2 * count];
    Arrays.setAll(xs, i -> times[i < count ? i : 2 * count - 1 - i]);
    Arrays.setAll(ys, i -> i < count ? lower[i] : upper[2 * count - 1 - i]);
    return new Layer.Area(label, ink, xs, ys);
  }

  private static Figure residuals(Calibration fit, Figure.Axis time, List<Integer> runs) {
    SeriesData data = fit.data();
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer.Rule("", Layer.Ink.NEUTRAL, Layer.Stroke.THIN, Layer.Along.Y, 0));
    double largest = 2;
    for (int k = 0; k < data.observed().size(); k++) {
      double sigma = fit.sigma()[k];
      for (int r : runs) {
        double[] scaled =
            Arrays.stream(fit.residuals(r, k)).map(residual -> residual / sigma).toArray();
        boolean several = data.observed().size() > 1;
        String label = several && r == runs.getFirst() ? data.observed().get(k) : "";
        layers.add(
            dots(
                label,
                Layer.Ink.series(several || runs.size() == 1 ? k : r),
                data.runs().get(r),
                k,
                scaled));
        largest =
            Arrays.stream(scaled)
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(largest, Math::max);
      }
    }
    return new Figure(
        time, Figure.Axis.fitting("residual / σ", DoubleStream.of(-largest, largest)), layers);
  }

  /** Of very many rows, an even selection. */
  private static Layer dots(
      String label, Layer.Ink ink, Series run, int observed, double[] heights) {
    int[] measured = run.measured(observed);
    int stride = Math.ceilDiv(measured.length + 1, MOST_DOTS);
    int[] rows =
        IntStream.iterate(0, i -> i < measured.length, i -> i + stride)
            .map(i -> measured[i])
            .toArray();
    return new Layer.Dots(
        label,
        ink,
        Arrays.stream(rows).mapToDouble(row -> run.times()[row]).toArray(),
        Arrays.stream(rows).mapToDouble(row -> heights[row]).toArray());
  }
}
