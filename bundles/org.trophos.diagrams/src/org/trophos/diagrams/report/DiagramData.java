package org.trophos.diagrams.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.diagrams.Diagram;
import org.trophos.diagrams.Kind;
import org.trophos.diagrams.Sweep;
import org.trophos.document.Json;
import org.trophos.document.Words;
import org.trophos.dynamics.DynamicsReport;
import org.trophos.flow.Orbit;
import org.trophos.math.Numbers;
import org.trophos.model.FreeTotals;
import org.trophos.model.Model;

/** A bifurcation diagram as JSON and as CSV. */
public record DiagramData(Diagram diagram) {
  /** A cycle is near the model if their parameters differ by this, in summed shares of ranges. */
  private static final double NEARBY = 0.03;

  public Json addTo(Json json) {
    Json ranges = new Json();
    diagram
        .sweeps()
        .forEach(
            sweep ->
                ranges.put(
                    sweep.name(),
                    new Json().put("lower", sweep.lower()).put("upper", sweep.upper())));
    Json totals = new Json();
    FreeTotals.named(diagram.model())
        .forEach((name, total) -> totals.put(name, total.sum().toString()));
    return json.put("ranges", ranges)
        .put("totals", totals)
        .put("variables", variables())
        .put("complete", diagram.complete())
        .put("warnings", diagram.warnings())
        .put("points", diagram.specials(), this::special)
        .put("branches", diagram.branches(), this::branch)
        .put(
            "attractors",
            diagram.stretches(),
            stretch -> StretchReport.json(stretch, parameters().getFirst(), variables()))
        .put(
            "regions",
            diagram.regions(),
            region ->
                new Json()
                    .put("regime", region.regime())
                    .put("example", Json.named(parameters(), region.centre())));
  }

  public String csv() {
    return BranchTable.csv(addTo(new Json()));
  }

  /**
   * On each branch of cycles, the one that is nearest to a model's own parameters, if that is near
   * at all.
   */
  public Map<String, Orbit> cyclesNear(Model model) {
    ToDoubleFunction<Diagram.Point> gap =
        point ->
            IntStream.range(0, point.parameters().length)
                .mapToDouble(
                    k -> {
                      Sweep sweep = diagram.sweeps().get(k);
                      return Math.abs(
                          sweep.share(point.parameters()[k])
                              - sweep.share(Diagram.place(model, sweep)));
                    })
                .sum();
    Map<String, Orbit> orbits = new LinkedHashMap<>();
    for (int k = 0; k < diagram.branches().size(); k++) {
      String name = "branch " + (k + 1) + " at ";
      diagram.branches().get(k).points().stream()
          .filter(point -> point.cycle().isPresent() && gap.applyAsDouble(point) < NEARBY)
          .min(Comparator.comparingDouble(gap))
          .ifPresent(
              point ->
                  orbits.put(
                      name
                          + Arrays.stream(point.parameters())
                              .mapToObj(Numbers::literal)
                              .collect(Collectors.joining(" ")),
                      point.cycle().orElseThrow().orbit()));
    }
    return orbits;
  }

  private Json special(Diagram.Special special) {
    Json json =
        point(new Json().put("type", special.kind()), special.point())
            .put("absent", List.copyOf(special.absent()));
    if (special.frequency() > 0) {
      json.put("frequency", special.frequency());
    }
    if (special.kind() == Kind.HOPF) {
      json.put("lyapunov", special.lyapunov())
          .put("omega", special.omega())
          .put(
              "criticality",
              diagram.model().isHybrid()
                  ? "unknown"
                  : DiagramReport.criticality(special.lyapunov()));
    }
    return special.invader().isEmpty() ? json : json.put("invader", diagram.invader(special));
  }

  private Json branch(Diagram.Branch branch) {
    Json json = new Json().put("kind", branch.kind()).put("stable", branch.stable());
    if (branch.kind() == Kind.HOPF) {
      json.put("criticality", DiagramReport.criticality(branch.criticality()));
    }
    return json.put("absent", List.copyOf(branch.absent()))
        .put("start", key(branch.start()))
        .put("end", key(branch.end()))
        .put("points", branch.points(), point -> point(new Json(), point));
  }

  private Json point(Json json, Diagram.Point point) {
    json.put("parameters", Json.named(parameters(), point.parameters()))
        .put("state", Json.named(variables(), point.state()));
    return point
        .cycle()
        .map(cycle -> DynamicsReport.addExtent(json, cycle, variables()))
        .orElse(json);
  }

  private static String key(Diagram.Ending ending) {
    return ending.at().map(Words::key).orElse(Words.key(ending.reason()));
  }

  private List<String> parameters() {
    return diagram.sweeps().stream().map(Sweep::name).toList();
  }

  private List<String> variables() {
    return diagram.model().family().variableNames();
  }
}
