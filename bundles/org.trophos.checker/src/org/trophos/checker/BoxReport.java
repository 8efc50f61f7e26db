package org.trophos.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.trophos.analysis.Box;
import org.trophos.checker.web.Lift;
import org.trophos.document.Evidence;
import org.trophos.document.Hypothesis;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.gause.proof.Choice;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;
import org.trophos.model.GauseForm;

/** What a certificate says about its box, as a page, a map and JSON. */
public final class BoxReport {

  private BoxReport() {}

  public static Page page(Certificate certificate) {
    Box box = certificate.box();
    SortedMap<Zone, List<Box>> zones = Zone.all(certificate);
    List<Hypothesis> parts = new ArrayList<>();
    zones.forEach(
        (zone, cells) -> {
          Box largest =
              Collections.max(cells, Comparator.comparingDouble(cell -> cell.shareOf(box)));
          double share = cells.stream().mapToDouble(cell -> cell.shareOf(box)).sum();
          parts.add(
              new Hypothesis(
                  percent(share)
                      + " "
                      + zone.label()
                      + ", in "
                      + Words.count(cells.size(), "cell", "cells"),
                  zone.verdict(),
                  zone.verdict() == Verdict.HOLDS || box.names().isEmpty()
                      ? ""
                      : "such as " + largest,
                  OptionalDouble.empty()));
        });
    List<String> notes =
        zones.lastKey().verdict() == Verdict.UNDECIDED
            ? List.of(
                "Nothing is claimed for open cells. They may meet a bifurcation, lie beyond the theorems, or need more effort.")
            : List.of();
    Evidence evidence = evidence(certificate);
    return new Page(
        certificate.verdict(),
        Words.heading(certificate.verdict()) + (evidence == Evidence.PROVED ? " · proved" : ""),
        sentence(certificate),
        parts,
        notes,
        List.of(),
        evidence);
  }

  public static Page notApplicable(GauseForm.MissingException reason) {
    return Page.saying(
        Verdict.NOT_APPLICABLE,
        "Not applicable",
        "The theorems do not apply: there is no Gause form, because " + reason.getMessage() + ".");
  }

  /** With a map, if one or two parameters vary. */
  public static Sheet sheet(Certificate certificate) {
    List<String> names = certificate.box().names();
    if (names.isEmpty() || names.size() > 2) {
      return new Sheet(page(certificate), List.of());
    }
    Function<Box, Interval> height =
        box -> names.size() == 2 ? box.range(names.getLast()) : new Interval(0, 1);

    List<Layer> layers = new ArrayList<>();
    Zone.all(certificate)
        .forEach(
            (zone, boxes) ->
                layers.add(
                    new Layer.Tiles(
                        zone.label(),
                        zone.ink(),
                        boxes.stream()
                            .flatMapToDouble(
                                box ->
                                    DoubleStream.of(
                                        box.range(names.getFirst()).lower(),
                                        height.apply(box).lower(),
                                        box.range(names.getFirst()).upper(),
                                        height.apply(box).upper()))
                            .toArray())));
    Interval across = certificate.box().range(names.getFirst());
    Interval up = height.apply(certificate.box());
    return new Sheet(
        page(certificate),
        List.of(
            new Figure(
                new Figure.Axis(names.getFirst(), across.lower(), across.upper()),
                new Figure.Axis(names.size() == 2 ? names.getLast() : "", up.lower(), up.upper()),
                layers)));
  }

  public static Json json(Certificate certificate) {
    Json shares = new Json();
    Map<Argument.Ground, Double> known = certificate.shares();
    Arrays.stream(Argument.Ground.values())
        .forEach(ground -> shares.put(Words.key(ground), known.getOrDefault(ground, 0.0)));
    return new Json()
        .put("verdict", certificate.verdict())
        .put("evidence", evidence(certificate))
        .put("summary", sentence(certificate))
        .put("claim", certificate.goal().key())
        .put("box", Json.ranges(certificate.box().ranges()))
        .put("shares", shares)
        .put(
            "cells",
            certificate.cells(),
            cell ->
                new Json()
                    .put("box", Json.ranges(cell.box().ranges()))
                    .put("ground", cell.ground())
                    .put("cycles", cell.leaf().cycles())
                    .put("beta", Choice.BETA.in(cell.leaf().argument().choices())));
  }

  /** Never rounds a part up to the whole. */
  static String percent(double share) {
    String text = Numbers.format(100 * share, 4);
    return (text.equals("100") && share < 1 - 1e-12 ? "Over 99.99" : text) + "%";
  }

  private static Evidence evidence(Certificate certificate) {
    return certificate.verdict() == Verdict.UNDECIDED ? Evidence.NUMERICAL : Evidence.PROVED;
  }

  private static String sentence(Certificate certificate) {
    return claim(certificate)
        + (certificate.verdict() == Verdict.UNDECIDED ? "" : Levels.of(certificate));
  }

  private static String claim(Certificate certificate) {
    Box box = certificate.box();
    boolean point = box.names().isEmpty();
    boolean nowhere =
        certificate.cells().stream()
            .allMatch(cell -> certificate.goal().verdict(cell.leaf()) == Verdict.FAILS);
    return switch (certificate.verdict()) {
      case HOLDS -> affirmed(certificate) + (point ? "" : " for all " + box) + ".";
      case FAILS ->
          (certificate.goal() instanceof Goal.Cycles range
                  ? "The number of cycles is not " + number(range)
                  : certificate.goal() instanceof Goal.Persistent
                      ? "The populations do not all persist"
                      : "Coexistence is not globally stable")
              + (point ? "" : (nowhere ? " anywhere in " : " in part of ") + box)
              + ".";
      default ->
          "Undecided, because no argument was found" + (point ? "" : " for part of " + box) + ".";
    };
  }

  private static String affirmed(Certificate certificate) {
    return switch (certificate.goal()) {
      case Goal.Stable stable -> "Coexistence is globally stable";
      case Goal.Cycles range ->
          "The number of cycles"
              + (certificate.shares().containsKey(Argument.Ground.WEB)
                  ? " on which every variable is positive"
                  : "")
              + " is "
              + number(range);
      case Goal.Persistent persistent -> "Every population persists uniformly";
      case Goal.Bounded bounded -> "Every positive orbit is bounded";
      case Goal.WholePortrait whole ->
          certificate.tree().getFirst() instanceof Certificate.Leaf leaf
              ? ends(leaf)
              : "All the attractors are known";
    };
  }

  private static String ends(Certificate.Leaf leaf) {
    if (leaf.cycles().isEmpty()) {
      return "Every positive orbit but the equilibrium is closed";
    }
    if (leaf.web()
        .filter(account -> account.moves().stream().noneMatch(Lift.class::isInstance))
        .isPresent()) {
      return "One equilibrium is globally stable";
    }
    int attractors = leaf.attractors().orElseThrow();
    int cycles = leaf.cycles().getAsInt();
    return (leaf.web().isPresent()
            ? "Almost"
            : (cycles > 1 ? "There are " : "There is ") + Zone.cycles(cycles) + ", and almost")
        + " every positive start ends on "
        + (attractors == 1 ? "the one attractor" : "one of " + attractors + " attractors");
  }

  private static String number(Goal.Cycles range) {
    return range.least() == range.most()
        ? "exactly " + range.least()
        : "between " + range.least() + " and " + range.most();
  }
}
