package org.trophos.diagrams.report;

import java.util.List;
import org.trophos.diagrams.Diagram;
import org.trophos.diagrams.Proved;
import org.trophos.diagrams.Sweep;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Words;
import org.trophos.document.figure.Layer;

/** The proved parts of a diagram in words, as JSON and as shading. */
public final class ProvedReport {
  private ProvedReport() {}

  /** The page of a diagram for which proofs were asked. */
  public static Page page(Diagram diagram, List<Proved> proved) {
    List<String> names = diagram.sweeps().stream().map(Sweep::name).toList();
    if (proved.isEmpty()) {
      return DiagramReport.page(
          diagram,
          List.of(
              Proved.obstacle(diagram.model(), names)
                  .map(reason -> "Nothing is proved, because " + reason + ".")
                  .orElse("No part of the range could be proved.")));
    }
    return DiagramReport.page(
        diagram,
        names.size() > 1
            ? List.of(
                "Coexistence is proved globally stable in "
                    + Words.count(proved.size(), "cell", "cells")
                    + ending(proved.getFirst()))
            : proved.stream()
                .map(part -> "Proved for " + part.box() + ": " + claim(part) + ending(part))
                .toList());
  }

  static Json addTo(Json json, List<Proved> proved) {
    return json.put(
        "proved",
        proved,
        part ->
            new Json()
                .put("box", Json.ranges(part.box().ranges()))
                .put("finding", part.finding())
                .put("cycles", part.cycles())
                .put("attractors", part.attractors())
                .put("levels", part.levels()));
  }

  /** Over one parameter, between two positions on the horizontal axis. */
  static Layer.Band band(Proved part, double from, double to) {
    return new Layer.Band("proved" + label(part) + level(part), ink(part), Layer.Along.X, from, to);
  }

  private static String claim(Proved part) {
    return switch (part.finding()) {
      case STABLE -> "coexistence is globally stable";
      case NO_COEXISTENCE -> "there is no coexistence equilibrium, and no cycle";
      case LONG_RUN -> {
        int attractors = part.attractors().orElseThrow();
        yield (part.cycles().isEmpty()
                ? ""
                : (part.cycles().getAsInt() > 1 ? "there are " : "there is ")
                    + cycles(part)
                    + ", and ")
            + "almost every positive start ends on "
            + (attractors == 1 ? "the one attractor" : "one of " + attractors + " attractors");
      }
    };
  }

  /** On another level of a conserved total the claim may be false, so it is never left bare. */
  private static String ending(Proved part) {
    return (". " + part.levels()).strip();
  }

  private static String label(Proved part) {
    return switch (part.finding()) {
      case STABLE -> " globally stable";
      case NO_COEXISTENCE -> ": no coexistence";
      case LONG_RUN ->
          ": "
              + (part.cycles().isEmpty() ? "" : cycles(part) + ", ")
              + Words.count(part.attractors().orElseThrow(), "attractor", "attractors");
    };
  }

  /** What a legend has room for. */
  static String level(Proved part) {
    return part.levels().isEmpty() ? "" : " (on this level)";
  }

  private static String cycles(Proved part) {
    int count = part.cycles().orElseThrow();
    return count == 0 ? "no cycle" : Words.count(count, "cycle", "cycles");
  }

  private static Layer.Ink ink(Proved part) {
    return switch (part.finding()) {
      case STABLE -> Layer.Ink.GOOD;
      case NO_COEXISTENCE -> Layer.Ink.FOURTH;
      case LONG_RUN ->
          part.attractors().orElseThrow() > 1
              ? part.cycles().orElse(0) > 0 ? Layer.Ink.BAD : Layer.Ink.THIRD
              : part.cycles().orElse(0) > 0 ? Layer.Ink.MAIN : Layer.Ink.NEUTRAL;
    };
  }
}
