package org.trophos.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.dynamics.diagram.Diagram;
import org.trophos.dynamics.diagram.Kind;
import org.trophos.dynamics.diagram.Sweep;
import org.trophos.dynamics.flow.Orbit;
import org.trophos.math.Numbers;
import org.trophos.model.Model;

/** A bifurcation diagram as JSON and as CSV. */
public record DiagramData(Diagram diagram) {
  public Json json(String file) {
    Json ranges = new Json();
    diagram
        .sweeps()
        .forEach(
            sweep ->
                ranges.put(
                    sweep.name(),
                    new Json().put("lower", sweep.lower()).put("upper", sweep.upper())));
    return new Json()
        .put("file", file)
        .put("ranges", ranges)
        .put("complete", diagram.complete())
        .put("warnings", diagram.warnings())
        .put("points", diagram.specials(), this::special)
        .put("branches", diagram.branches(), this::branch)
        .put(
            "regions",
            diagram.regions(),
            region ->
                new Json()
                    .put("regime", region.regime())
                    .put("example", DynamicsReport.named(parameters(), region.centre())));
  }

  /** One row for each point. A branch ends on the very point at which the next one starts. */
  public String csv() {
    StringBuilder text =
        new StringBuilder(
            Csv.row(
                Stream.of(
                        List.of("branch", "kind", "stable", "criticality", "end"),
                        parameters(),
                        List.of("period"),
                        variables().stream()
                            .flatMap(name -> Stream.of("min_" + name, "max_" + name))
                            .toList())
                    .flatMap(List::stream)));
    int number = 0;
    for (Diagram.Branch branch : diagram.branches()) {
      number++;
      for (Diagram.Point point : branch.points()) {
        List<Object> cells =
            new ArrayList<>(
                List.of(
                    number,
                    Words.key(branch.kind()),
                    branch.stable(),
                    branch.criticality() == 0
                        ? ""
                        : DiagramReport.criticality(branch.criticality()),
                    point == branch.points().getFirst()
                        ? key(branch.start())
                        : point == branch.points().getLast() ? key(branch.end()) : ""));
        Arrays.stream(point.parameters()).forEach(cells::add);
        cells.add(point.period());
        IntStream.range(0, point.state().length)
            .forEach(i -> cells.addAll(List.of(point.min()[i], point.max()[i])));
        text.append(Csv.row(cells.stream()));
      }
    }
    return text.toString();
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
                              - sweep.share(model.parameter(sweep.name())));
                    })
                .sum();
    Map<String, Orbit> orbits = new LinkedHashMap<>();
    for (int k = 0; k < diagram.branches().size(); k++) {
      String name = "branch " + (k + 1) + " at ";
      diagram.branches().get(k).points().stream()
          .filter(point -> point.cycle().isPresent() && gap.applyAsDouble(point) < 0.03)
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
          .put("criticality", DiagramReport.criticality(special.lyapunov()));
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
    json.put("parameters", DynamicsReport.named(parameters(), point.parameters()))
        .put("state", DynamicsReport.named(variables(), point.state()));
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
