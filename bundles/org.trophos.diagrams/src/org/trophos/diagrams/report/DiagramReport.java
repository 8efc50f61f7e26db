package org.trophos.diagrams.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.conclusion.Attractor;
import org.trophos.diagrams.Diagram;
import org.trophos.diagrams.Kind;
import org.trophos.diagrams.Sweep;
import org.trophos.diagrams.continuation.End;
import org.trophos.document.Page;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.math.Numbers;
import org.trophos.model.FreeTotals;

/** A bifurcation diagram in words. */
public final class DiagramReport {
  private static final int DIGITS = 10;

  private DiagramReport() {}

  public static Page page(Diagram diagram) {
    return page(diagram, List.of());
  }

  /** With some notes before its own. */
  static Page page(Diagram diagram, List<String> first) {
    List<String> notes = new ArrayList<>(first);
    notes.addAll(diagram.warnings());
    if (FreeTotals.isAmong(diagram.model(), diagram.sweeps().stream().map(Sweep::name).toList())) {
      notes.addFirst("Here " + Words.listed(FreeTotals.meanings(diagram.model())) + ".");
    }
    notes.addAll(StretchReport.describe(diagram.stretches(), diagram.sweeps().getFirst().name()));
    diagram.branches().forEach(branch -> notes.add(describe(diagram, branch)));
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                Stream.of(
                        List.of("Point"),
                        diagram.sweeps().stream().map(Sweep::name).toList(),
                        List.of(""))
                    .flatMap(List::stream)
                    .toList()));
    for (Diagram.Special special : diagram.specials()) {
      rows.add(
          Stream.of(
                  List.of(special.kind().label()),
                  Arrays.stream(special.point().parameters())
                      .mapToObj(value -> Numbers.format(value, DIGITS))
                      .toList(),
                  List.of(details(special, diagram)))
              .flatMap(List::stream)
              .toList());
    }
    return new Page(
        diagram.complete() ? Verdict.NOT_APPLICABLE : Verdict.UNDECIDED,
        (diagram.complete() ? "Diagram" : "Incomplete") + " · observed",
        summary(diagram),
        List.of(),
        notes,
        diagram.specials().isEmpty() ? List.of() : List.of(new Page.Table("Special points", rows)));
  }

  /** Of a curve in two parameters. */
  public static String name(Diagram.Branch curve) {
    return (curve.criticality() == 0 ? "" : criticality(curve.criticality()) + " ")
        + curve.kind().label();
  }

  static String criticality(double lyapunov) {
    return lyapunov < 0 ? "supercritical" : lyapunov > 0 ? "subcritical" : "degenerate";
  }

  private static String summary(Diagram diagram) {
    Map<Kind, Long> counts =
        diagram.specials().stream()
            .collect(
                Collectors.groupingBy(Diagram.Special::kind, TreeMap::new, Collectors.counting()));
    List<String> found = new ArrayList<>();
    if (diagram.sweeps().size() == 2) {
      diagram.branches().stream()
          .map(Diagram.Branch::kind)
          .distinct()
          .sorted()
          .forEach(kind -> found.add(kind.isPhrase() ? kind.plural() : kind.label() + " curves"));
    }
    counts.forEach(
        (kind, count) -> found.add(Words.count(count.intValue(), kind.singular(), kind.plural())));
    List<String> irregular =
        Stream.of(Attractor.Kind.TORUS, Attractor.Kind.CHAOS)
            .filter(kind -> diagram.stretches().stream().anyMatch(one -> one.kind() == kind))
            .map(StretchReport::name)
            .toList();
    return "For "
        + Words.listed(
            diagram.sweeps().stream()
                .map(
                    sweep ->
                        Numbers.literal(sweep.lower())
                            + " ≤ "
                            + sweep.name()
                            + " ≤ "
                            + Numbers.literal(sweep.upper()))
                .toList())
        + ": "
        + (found.isEmpty() ? "no bifurcation was found" : Words.listed(found))
        + "."
        + (irregular.isEmpty() ? "" : " There is " + Words.listed(irregular) + " in the range.");
  }

  private static String details(Diagram.Special special, Diagram diagram) {
    List<String> details = new ArrayList<>();
    if (special.kind() == Kind.HOPF && !diagram.model().isHybrid()) {
      details.add(criticality(special.lyapunov()));
      details.add("l₁ = " + Numbers.format(special.lyapunov(), 5));
    }
    Stream.of(
            Map.entry("Ω = ", special.omega()),
            Map.entry("ω = ", special.frequency()),
            Map.entry("period ", special.point().period()))
        .filter(entry -> Double.isFinite(entry.getValue()))
        .forEach(entry -> details.add(entry.getKey() + Numbers.format(entry.getValue(), 6)));
    if (!special.invader().isEmpty()) {
      details.add(diagram.invader(special) + " invades");
    } else if (!special.absent().isEmpty()) {
      details.add(without(special.absent()).strip());
    }
    return String.join(", ", details);
  }

  private static String describe(Diagram diagram, Diagram.Branch branch) {
    String name =
        diagram.sweeps().size() == 2
            ? name(branch)
            : (branch.stable() ? "stable " : "unstable ") + branch.kind().label();
    double period = branch.points().getFirst().period();
    // Under forcing it tells the subharmonics apart.
    boolean fixed =
        branch.points().size() > 1
            && Double.isFinite(period)
            && branch.points().stream().allMatch(point -> point.period() == period);
    return Words.capitalised(name)
        + (fixed ? " of period " + Numbers.format(period) : "")
        + without(branch.absent())
        + ": from "
        + place(diagram, branch.points().getFirst(), branch.start())
        + " to "
        + place(diagram, branch.points().getLast(), branch.end())
        + ".";
  }

  static String without(Set<String> absent) {
    return absent.isEmpty() ? "" : " without " + String.join(" or ", absent);
  }

  private static String place(Diagram diagram, Diagram.Point point, Diagram.Ending ending) {
    return IntStream.range(0, diagram.sweeps().size())
            .mapToObj(
                k -> diagram.sweeps().get(k).name() + " = " + Numbers.format(point.parameters()[k]))
            .collect(Collectors.joining(", "))
        + (ending.reason() == End.EDGE ? "" : " (" + ending.place() + ")");
  }
}
