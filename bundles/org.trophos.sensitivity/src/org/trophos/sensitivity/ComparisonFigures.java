package org.trophos.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophos.diagrams.report.DiagramFigure;
import org.trophos.diagrams.report.DiagramSettings;
import org.trophos.document.figure.Curves;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.equilibria.LocalStability;
import org.trophos.equilibria.Stability;
import org.trophos.fitting.Fit;
import org.trophos.fitting.report.FitFigures;
import org.trophos.gause.GausePlane;
import org.trophos.gause.GauseSystem;
import org.trophos.gause.Sampling;
import org.trophos.math.interval.Interval;
import org.trophos.model.Family;

/** A model under several responses. */
public final class ComparisonFigures {
  private ComparisonFigures() {}

  /** The diagrams if there are any, and otherwise the responses beside the nullclines. */
  public static List<Figure> of(
      Comparison comparison, Family.Slot slot, Optional<Disagreement> map) {
    return map.filter(found -> !found.diagrams().isEmpty())
        .map(found -> List.of(diagrams(comparison, found)))
        .orElseGet(
            () ->
                Stream.concat(
                        Stream.of(responses(comparison, slot)), nullclines(comparison).stream())
                    .toList());
  }

  /** Shades the densities at which to measure. */
  public static Layer band(Interval telling) {
    return new Layer.Band(
        "measure here", Layer.Ink.NEUTRAL, Layer.Along.X, telling.lower(), telling.upper());
  }

  /** The responses, with the densities that would tell them apart. */
  private static Figure responses(Comparison comparison, Family.Slot slot) {
    Optional<Interval> telling = comparison.telling();
    double[] densities =
        Curves.even(
            0,
            Math.max(
                comparison.ranking().trials().largestDensity(),
                telling.map(Interval::upper).orElse(0.0)));
    List<Layer.Trace> traces =
        comparison.distinct(comparison.contenders()).stream()
            .map(
                candidate ->
                    FitFigures.trace(
                        comparison.ranking(),
                        candidate.fit(),
                        densities,
                        candidate.fit().predictor()::rate))
            .toList();
    List<Layer> layers = new ArrayList<>(traces);
    telling.map(ComparisonFigures::band).ifPresent(layers::addFirst);
    return new Figure(
        new Figure.Axis(slot.variable(), 0, densities[densities.length - 1]),
        Figure.Axis.fitting(
                slot.name(), traces.stream().flatMapToDouble(trace -> Arrays.stream(trace.ys())))
            .fromZero(),
        layers);
  }

  /** With each coexistence equilibrium, filled if it is stable. Nothing without Gause form. */
  private static Optional<Figure> nullclines(Comparison comparison) {
    List<Layer> layers = new ArrayList<>();
    List<GausePlane> planes = new ArrayList<>();
    for (Comparison.Candidate candidate : comparison.distinct(comparison.contenders())) {
      GauseSystem.of(candidate.analysis())
          .plane()
          .ifPresent(
              plane -> {
                planes.add(plane);
                Layer.Trace trace =
                    FitFigures.trace(
                        comparison.ranking(),
                        candidate.fit(),
                        Sampling.habitat(plane),
                        plane.form().nullcline()::value);
                layers.add(
                    new Layer.Trace("", trace.ink(), trace.stroke(), trace.xs(), trace.ys()));
                for (LocalStability local :
                    LocalStability.all(candidate.analysis()).stream()
                        .filter(each -> each.equilibrium().isCoexistence())
                        .toList()) {
                  double prey = local.equilibrium().at(plane.form().prey()).value();
                  boolean stable = local.stability() == Stability.STABLE;
                  layers.add(
                      new Layer.Mark(
                          stable ? "stable" : "unstable",
                          Layer.Ink.STRONG,
                          stable,
                          prey,
                          plane.form().nullcline().value(prey)));
                }
              });
    }
    return planes.stream()
        .max(Comparator.comparingDouble(plane -> plane.capacity().value()))
        .map(
            widest ->
                new Figure(
                    Sampling.preyAxis(widest),
                    Figure.Axis.fitting(
                            "prey nullcline",
                            planes.stream()
                                .flatMapToDouble(
                                    plane ->
                                        Sampling.heights(plane, plane.form().nullcline()::value)))
                        .fromZero(),
                    layers));
  }

  /** The contenders' diagrams in their own colours, over the part in which they disagree. */
  private static Figure diagrams(Comparison comparison, Disagreement map) {
    List<Figure> figures =
        map.diagrams().stream()
            .map(
                diagram ->
                    new DiagramFigure(diagram, DiagramSettings.USUAL)
                        .figure(diagram.model(), List.of()))
            .toList();
    Figure first = figures.getFirst();
    boolean plane = map.diagrams().getFirst().sweeps().size() == 2;
    Figure.Axis y =
        first
            .y()
            .between(
                figures.stream().mapToDouble(figure -> figure.y().lower()).min().orElseThrow(),
                figures.stream().mapToDouble(figure -> figure.y().upper()).max().orElseThrow());
    double[] corners = map.rectangles().clone();
    Arrays.setAll(
        corners,
        i ->
            i % 2 == 1 && !plane
                ? y.at(i % 4 / 2)
                : (i % 2 == 0 ? first.x() : y).logarithmic() ? Math.log10(corners[i]) : corners[i]);
    List<Layer> layers =
        new ArrayList<>(List.of(new Layer.Tiles("regimes differ", Layer.Ink.FAINT, corners)));
    for (int k = 0; k < figures.size(); k++) {
      Comparison.Candidate candidate = comparison.distinct(comparison.contenders()).get(k);
      Fit fit = candidate.fit();
      Layer.Ink ink = Layer.Ink.series(FitFigures.place(comparison.ranking(), fit));
      layers.addAll(DiagramFigure.recoloured(figures.get(k), comparison.name(candidate), ink));
    }
    layers.add(first.layers().getLast());
    return new Figure(first.x(), y, layers);
  }
}
