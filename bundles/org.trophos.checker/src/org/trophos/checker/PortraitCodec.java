package org.trophos.checker;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.checker.cycle.CycleCertificate;
import org.trophos.checker.cycle.Line;
import org.trophos.checker.cycle.Ray;
import org.trophos.checker.plane.Bound;
import org.trophos.checker.plane.Cascade;
import org.trophos.checker.plane.Cones;
import org.trophos.checker.plane.Floor;
import org.trophos.checker.plane.PortraitCertificate;
import org.trophos.checker.plane.Trap;
import org.trophos.document.Json;
import org.trophos.math.interval.Interval;

/**
 * The proof of a portrait as stored. The keys are spelt out here, so that renaming a field changes
 * no file. Each number is a double, and means exactly that double.
 *
 * <ul>
 *   <li>{@code cycles}, {@code attractors}: the numbers that the replay must give. They are null if
 *       the cycles are not isolated, or the attractors not all known.
 *   <li>{@code bound}: {@code leading}, {@code limit}, {@code weight} and {@code other_limit},
 *       which are the u, K, c and Y of docs/portraits.md; or {@code edges}, a {@code limit} and a
 *       {@code slope} for each variable. It is null with a law or one variable.
 *   <li>{@code traps}: each has {@code absent}, {@code depth}, {@code lower} and {@code upper}.
 *   <li>{@code floors}: each has {@code variable} and {@code level}.
 *   <li>{@code nests}: the return map, if one is needed, as {@link org.trophos.checker.cycle}
 *       describes it. Centres are numbered as the checker encloses them.
 * </ul>
 *
 * <p>The checker encloses the equilibria afresh, and shows the inequalities of bounds, traps and
 * floors by halving cells in a fixed way.
 */
final class PortraitCodec {
  private static final int NUMBERS_IN_A_LINE = 4;

  private PortraitCodec() {}

  static Json encode(Certificate.Tally tally) {
    return encode(
        tally.proof(),
        new Json().put("cycles", tally.cycles()).put("attractors", tally.attractors()));
  }

  static Json encode(PortraitCertificate proof, Json json) {
    return json.put("bound", proof.bound().map(PortraitCodec::bound))
        .put(
            "traps",
            proof.traps(),
            trap ->
                new Json()
                    .put("absent", trap.absent())
                    .put("depth", trap.depth())
                    .put("lower", trap.side().lower())
                    .put("upper", trap.side().upper()))
        .put(
            "floors",
            proof.floors(),
            floor -> new Json().put("variable", floor.variable()).put("level", floor.level()))
        .put(
            "nests",
            proof.returnMap().map(map -> map.nests().stream().map(PortraitCodec::nest).toList()));
  }

  static Certificate.Tally decode(Json json) {
    return new Certificate.Tally(
        json.has("cycles") ? OptionalInt.of(whole(json, "cycles")) : OptionalInt.empty(),
        json.has("attractors") ? OptionalInt.of(whole(json, "attractors")) : OptionalInt.empty(),
        toProof(json));
  }

  static PortraitCertificate toProof(Json json) {
    return new PortraitCertificate(
        json.objectIfAny("bound").map(PortraitCodec::toBound),
        json.objects(
            "traps",
            trap ->
                new Trap(
                    trap.text("absent"),
                    trap.number("depth"),
                    new Interval(trap.number("lower"), trap.number("upper")))),
        json.objects("floors", floor -> new Floor(floor.text("variable"), floor.number("level"))),
        json.has("nests")
            ? Optional.of(new CycleCertificate(json.objects("nests", PortraitCodec::toNest)))
            : Optional.empty());
  }

  private static Json bound(Bound bound) {
    return switch (bound) {
      case Cascade cascade ->
          new Json()
              .put("leading", cascade.leading())
              .put("limit", cascade.limit())
              .put("weight", cascade.weight())
              .put("other_limit", cascade.otherLimit());
      case Cones cones ->
          new Json()
              .put(
                  "edges",
                  List.of(cones.first(), cones.second()),
                  edge -> new Json().put("limit", edge.limit()).put("slope", edge.slope()));
    };
  }

  private static Bound toBound(Json json) {
    if (!json.has("edges")) {
      return new Cascade(
          json.text("leading"),
          json.number("limit"),
          json.number("weight"),
          json.number("other_limit"));
    }
    List<Cones.Edge> edges =
        json.objects("edges", edge -> new Cones.Edge(edge.number("limit"), edge.number("slope")));
    return new Cones(edges.getFirst(), edges.getLast());
  }

  private static Json nest(CycleCertificate.Nest nest) {
    return new Json()
        .put("centre", nest.centre())
        .put("weight", nest.weight())
        .put("radius", nest.radius())
        .put("ray", nest.ray())
        .put("cuts", nest.cuts())
        .put("passages", nest.passages(), PortraitCodec::passage)
        .put("tie", passage(nest.tie()));
  }

  private static CycleCertificate.Nest toNest(Json json) {
    return new CycleCertificate.Nest(
        whole(json, "centre"),
        json.number("weight"),
        json.number("radius"),
        json.word("ray", Ray.class),
        Arrays.stream(json.numbers("cuts")).boxed().toList(),
        json.objects("passages", PortraitCodec::toPassage),
        toPassage(json.object("tie")));
  }

  private static Json passage(CycleCertificate.Passage passage) {
    return new Json()
        .put("radius", passage.radius())
        .put("degree", passage.degree())
        .put("parameter_weight", passage.parameterWeight())
        .put(
            "lines",
            passage.lines().stream()
                .flatMap(line -> Stream.of(line.u(), line.v(), line.du(), line.dv()))
                .toList());
  }

  private static CycleCertificate.Passage toPassage(Json json) {
    double[] numbers = json.numbers("lines");
    if (numbers.length % NUMBERS_IN_A_LINE != 0) {
      throw new IllegalArgumentException("a line is incomplete");
    }
    return new CycleCertificate.Passage(
        json.number("radius"),
        whole(json, "degree"),
        whole(json, "parameter_weight"),
        IntStream.iterate(0, k -> k < numbers.length, k -> k + NUMBERS_IN_A_LINE)
            .mapToObj(k -> new Line(numbers[k], numbers[k + 1], numbers[k + 2], numbers[k + 3]))
            .toList());
  }

  static int whole(Json json, String key) {
    double number = json.number(key);
    if (number != (int) number) {
      throw new IllegalArgumentException("'" + key + "' is not a whole number");
    }
    return (int) number;
  }
}
