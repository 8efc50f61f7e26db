package org.trophos.webs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Claim;
import org.trophos.analysis.Outcome;
import org.trophos.checker.web.Fence;
import org.trophos.checker.web.Move;
import org.trophos.checker.web.Region;
import org.trophos.checker.web.Stage;
import org.trophos.document.Evidence;
import org.trophos.document.Json;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.equilibria.LocalStability;
import org.trophos.equilibria.Stability;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;
import org.trophos.webs.search.WebProver;

/** A region in which every positive orbit ends up. */
public final class BoundsAnalysis extends WebAnalysis {
  private static final int DIGITS = 3;
  private static final int SLICES = 60;

  public BoundsAnalysis() {
    super("bounds");
  }

  @Override
  public List<Claim> claims(Analysis analysis) {
    return working(analysis)
        .filter(
            prover ->
                prover.classical().stage().ending().isEmpty()
                    && prover.bounds().stage().isReduced())
        .<List<Claim>>map(prover -> List.of(new Claim.Bounded("linear bounds", Evidence.PROVED)))
        .orElse(List.of());
  }

  @Override
  Outcome outcome(Analysis analysis, WebProver prover) {
    Stage stage = prover.bounds().stage();
    if (stage.isReduced()) {
      return proved(
          Verdict.HOLDS,
          "From some time on, every positive orbit has "
              + Words.listed(inequalities(stage).subList(0, stage.web().variables().size()))
              + ".",
          stage.steps());
    }
    Stage classical = prover.classical().stage();
    return classical.ending().isPresent()
        ? proved(
            Verdict.HOLDS,
            "Every positive orbit tends to one equilibrium, and so ends up in any region around it.",
            classical)
        : undecided(prover.bounds());
  }

  @Override
  void describe(Json json, WebProver prover) {
    Stage stage = prover.bounds().stage();
    stage
        .absorbing()
        .ifPresent(
            region ->
                json.put("box", Json.ranges(region.sides()))
                    .put("inequalities", inequalities(stage)));
  }

  /** Its shadow on the plane of each variable and the next, with the equilibria. */
  @Override
  List<Figure> figures(Analysis analysis, WebProver prover) {
    return prover.bounds().stage().absorbing().stream()
        .flatMap(
            region ->
                Planes.of(region.web().variables()).stream()
                    .map(plane -> shadow(region, plane.getFirst(), plane.getLast(), analysis)))
        .toList();
  }

  /** The range of each variable, and the tightest bounds on each sum. */
  private static List<String> inequalities(Stage stage) {
    Map<Map<String, Double>, Fence> tightest = new LinkedHashMap<>();
    for (Move move : stage.moves()) {
      if (move instanceof Fence fence) {
        tightest.merge(fence.weights(), fence, (a, b) -> a.level() < b.level() ? a : b);
      }
    }
    List<String> all = new ArrayList<>();
    stage
        .absorbing()
        .orElseThrow()
        .sides()
        .forEach(
            (name, side) -> {
              double least = -end(-side.lower(), tightest.remove(Map.of(name, -1.0)));
              all.add(
                  (least > 0 ? Numbers.format(least) + " ≤ " : "")
                      + name
                      + " ≤ "
                      + Numbers.format(end(side.upper(), tightest.remove(Map.of(name, 1.0)))));
            });
    tightest.values().forEach(fence -> all.add(fence.toString()));
    return all;
  }

  /** Rounded up, unless a fence has the exact decimal. */
  private static double end(double bound, @Nullable Fence fence) {
    double rounded =
        new BigDecimal(bound).round(new MathContext(DIGITS, RoundingMode.CEILING)).doubleValue();
    return fence == null ? rounded : Math.min(rounded, fence.level());
  }

  private static Figure shadow(Region region, String across, String up, Analysis analysis) {
    Interval side = region.side(across);
    Deque<double[]> outline = new ArrayDeque<>();
    for (int k = 0; k <= SLICES; k++) {
      double at = Math.min(side.upper(), side.lower() + (side.upper() - side.lower()) * k / SLICES);
      Region slice = region.within(across, Interval.point(at));
      if (!slice.isEmpty()) {
        outline.addFirst(new double[] {at, slice.side(up).lower()});
        outline.addLast(new double[] {at, slice.side(up).upper()});
      }
    }
    List<Layer> layers = new ArrayList<>();
    layers.add(
        new Layer.Area(
            "orbits end up here",
            Layer.Ink.MAIN,
            outline.stream().mapToDouble(point -> point[0]).toArray(),
            outline.stream().mapToDouble(point -> point[1]).toArray()));
    for (LocalStability local : LocalStability.all(analysis)) {
      boolean stable = local.stability() == Stability.STABLE;
      layers.add(
          new Layer.Mark(
              stable ? "stable" : "not stable",
              Layer.Ink.STRONG,
              stable,
              local.equilibrium().at(across).value(),
              local.equilibrium().at(up).value()));
    }
    return new Figure(
        Figure.Axis.fitting(across, DoubleStream.of(0, side.upper())),
        Figure.Axis.fitting(up, DoubleStream.of(0, region.side(up).upper())),
        layers);
  }
}
