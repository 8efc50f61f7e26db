package org.trophos.orbits;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Settings;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.dynamics.Dynamics;
import org.trophos.dynamics.DynamicsReport;
import org.trophos.flow.Orbit;
import org.trophos.flow.Solution;
import org.trophos.hybrid.report.HybridCycles;
import org.trophos.math.Numbers;

/** The phase plane, the orbit in space and the time series, each with its words. */
public final class OrbitSheets {
  private static final int MOST_STEPS = 20_000;

  /** A series is whole if it is short by less than this share: more than an orbit may lack. */
  private static final double TIME_SLACK = 1e-9;

  private OrbitSheets() {}

  public static Sheet phase(Analysis analysis, PhasePicture plane) {
    return new Sheet(
        analysis
            .smooth()
            .map(DynamicsReport::page)
            .orElseGet(() -> HybridCycles.page(analysis))
            .noting(plane.notes()),
        List.of(plane.figure()));
  }

  /** The solution from the model's start, for the chosen time, with its outputs. */
  public static Orbit solution(Analysis analysis, SeriesSettings settings) {
    return Orbit.of(
        Solution.of(analysis.model(), () -> Dynamics.flows(analysis), Dynamics.start(analysis)),
        settings.duration(analysis),
        MOST_STEPS,
        state -> false,
        analysis.cancellation());
  }

  public static Sheet space(Analysis analysis, Settings settings, Orbit orbit) {
    if (analysis.model().family().variables().size() < 3) {
      return new Sheet(
          Page.saying(
              Verdict.NOT_APPLICABLE,
              "Not applicable",
              "The model has fewer than three variables; see the phase plane."),
          List.of());
    }
    List<String> notes =
        analysis
            .model()
            .family()
            .conservation()
            .map(law -> "Every orbit tends to the plane " + law + " = 0.")
            .stream()
            .toList();
    return new Sheet(
        page(analysis, settings.get(SeriesSettings.TYPE), orbit).noting(notes),
        List.of(SpaceFigure.of(analysis, settings.get(SpaceSettings.TYPE), orbit)));
  }

  public static Sheet series(Analysis analysis, SeriesSettings settings, Orbit orbit) {
    return new Sheet(
        page(analysis, settings, orbit),
        List.of(
            series(
                Solution.columns(analysis.model()),
                orbit,
                analysis.model().timing().start(),
                settings.duration(analysis),
                settings.logarithmic())));
  }

  public static Figure series(
      List<String> names, Orbit orbit, double from, double duration, boolean logarithmic) {
    double[] times = Arrays.stream(orbit.times()).map(time -> from + time).toArray();
    List<Layer.Trace> traces =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    new Layer.Trace(
                        names.get(i),
                        Layer.Ink.series(i),
                        Layer.Stroke.series(i),
                        times,
                        Arrays.stream(orbit.column(i))
                            .map(value -> logarithmic ? Math.log10(value) : value)
                            .toArray()))
            .toList();
    Figure.Axis y =
        Figure.Axis.fitting(
            names.size() > 4 ? "value" : String.join(", ", names),
            traces.stream().flatMapToDouble(trace -> Arrays.stream(trace.ys())));
    return new Figure(
        new Figure.Axis("t", from, from + duration),
        logarithmic ? y.inDecades() : y,
        List.copyOf(traces));
  }

  private static Page page(Analysis analysis, SeriesSettings settings, Orbit orbit) {
    List<String> names = analysis.model().family().variableNames();
    boolean whole = orbit.end() >= settings.duration(analysis) * (1 - TIME_SLACK);
    String end = "t = " + Numbers.format(analysis.model().timing().start() + orbit.end());
    String sentence =
        "From "
            + spelt(names, orbit.states().getFirst())
            + ", the solution "
            + (whole
                ? "reaches " + spelt(names, orbit.states().getLast()) + " at " + end
                : orbit.stop().isEmpty()
                    ? "is shown only to " + end + "; 'trophos simulate' goes further"
                    : "stops at " + end + ": " + orbit.stop())
            + ".";
    return new Page(
        orbit.stop().isEmpty() ? Verdict.NOT_APPLICABLE : Verdict.FAILS,
        orbit.stop().isEmpty() ? "One solution · observed" : "Stopped",
        sentence,
        List.of(),
        analysis.model().initial().size() < names.size()
            ? List.of("Set another start under [initial] in the model's source.")
            : List.of(),
        List.of());
  }

  private static String spelt(List<String> names, double[] state) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> names.get(i) + " = " + Numbers.format(state[i], 4))
        .collect(Collectors.joining(", "));
  }
}
