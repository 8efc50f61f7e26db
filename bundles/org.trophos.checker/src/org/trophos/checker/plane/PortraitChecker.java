package org.trophos.checker.plane;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.trophos.analysis.Claim;
import org.trophos.checker.cycle.CycleChecker;
import org.trophos.checker.cycle.CycleCount;
import org.trophos.checker.cycle.CycleVerdict;
import org.trophos.checker.cycle.PlanarField;
import org.trophos.checker.cycle.Refusal;
import org.trophos.document.Words;
import org.trophos.equilibria.Stability;
import org.trophos.equilibria.proof.EquilibriumProof;
import org.trophos.math.Cancellation;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Identity;
import org.trophos.math.interval.Interval;
import org.trophos.model.ExactModel;

/**
 * Concludes a portrait, or refuses to. This is the one way to one.
 *
 * <p>By the Poincaré–Bendixson theorem a bounded planar orbit ends at an equilibrium, a cycle or a
 * loop through equilibria. So if the cycles are counted, no orbit winds towards a loop, and
 * whatever is not stable is shown to be unstable, then almost every orbit ends on something stable.
 */
public final class PortraitChecker {
  static final String UNCLASSIFIED = "an equilibrium could be shown neither stable nor unstable";
  private static final int DIGITS = 6;
  private static final CycleCount NO_CYCLE = new CycleCount(List.of(), List.of());

  private final Plane plane;
  private final PortraitCertificate given;
  private final List<String> steps = new ArrayList<>();

  /** Counts cycles by a return map, from a certificate or by a search for one. */
  @FunctionalInterface
  public interface Counter {
    CycleVerdict count(PlanarField field, List<Map<String, Interval>> centres);
  }

  private PortraitChecker(Plane plane, PortraitCertificate given) {
    this.plane = plane;
    this.given = given;
  }

  /** Replays a certificate. Throws a {@link Refusal} if it proves nothing. */
  public static Portrait check(
      ExactModel model, PortraitCertificate certificate, Cancellation cancellation) {
    return check(model, false, certificate, cancellation);
  }

  /** The same for a face of a larger system, whose orbits only approach it. */
  public static Portrait checkFace(
      ExactModel face, PortraitCertificate certificate, Cancellation cancellation) {
    return check(face, true, certificate, cancellation);
  }

  private static Portrait check(
      ExactModel model, boolean face, PortraitCertificate certificate, Cancellation cancellation) {
    return conclude(
        Plane.of(model, EquilibriumProof.of(model, cancellation), face, cancellation),
        certificate,
        (field, centres) ->
            CycleChecker.check(
                field,
                centres,
                certificate
                    .returnMap()
                    .orElseThrow(() -> new Refusal("the certificate has no return map")),
                cancellation));
  }

  /** The same, except that the return map is the counter's. */
  public static Portrait conclude(Plane plane, PortraitCertificate choices, Counter counter) {
    return new PortraitChecker(plane, choices).conclude(counter);
  }

  private Portrait conclude(Counter counter) {
    describePlane();
    if (plane.variables().size() == 1) {
      Set<Claim.Ending> others = plane.room().isPresent() ? Set.of() : PhaseLine.check(plane);
      steps.add(
          "One variable moves one way only, as the sign of its rate between the equilibria says");
      return new Portrait(
          Portrait.Method.PHASE_LINE,
          Optional.of(NO_CYCLE),
          sinks(),
          others,
          plane.room().isPresent() || plane.attracts() ? unclassified() : Optional.empty(),
          steps,
          PortraitCertificate.BARE);
    }
    if (FirstIntegral.holds(plane)) {
      steps.add(
          "Each rate per head depends on the other variable alone, changes sign once, and keeps away from zero at 0 and ∞; the two change in opposite directions. So the level sets of Volterra's integral are closed orbits");
      return new Portrait(
          Portrait.Method.FIRST_INTEGRAL,
          Optional.empty(),
          List.of(),
          Set.of(Claim.Ending.CLOSED_ORBITS),
          Optional.empty(),
          steps,
          PortraitCertificate.BARE);
    }
    Optional<Bound> bound = plane.room().isPresent() ? Optional.empty() : Optional.of(bound());
    PortraitCertificate simple =
        new PortraitCertificate(bound, List.of(), List.of(), Optional.empty());
    List<Map<String, Interval>> centres = plane.centres();
    if (centres.isEmpty()) {
      steps.add(
          "An orbit that closes or winds for ever surrounds an interior equilibrium that is not a saddle, and there is none");
      return finish(Portrait.Method.INDEX, NO_CYCLE, simple);
    }
    Optional<List<String>> divisors = selfLimitation(bound);
    if (divisors.isPresent()) {
      steps.add(
          "The field"
              + (divisors.get().isEmpty() ? "" : " over " + String.join("·", divisors.get()))
              + " has negative divergence, so no orbit closes, or winds towards a loop");
      return finish(Portrait.Method.SELF_LIMITATION, NO_CYCLE, simple);
    }
    return switch (counter.count(field(bound), centres)) {
      case CycleVerdict.Refused refused -> throw new Refusal(refused.reason());
      case CycleVerdict.Proved proved -> {
        Refusal.unless(
            proved.count().cycles().stream().allMatch(this::isAmongStates),
            "a cycle could not be shown to keep every variable positive");
        describe(proved.count());
        yield finish(
            Portrait.Method.RETURN_MAP,
            proved.count(),
            new PortraitCertificate(
                bound, given.traps(), given.floors(), Optional.of(proved.certificate())));
      }
    };
  }

  /** The equations of the plane go on beyond the triangle, and may have cycles there too. */
  private boolean isAmongStates(CycleCount.Cycle cycle) {
    Map<String, Interval> point =
        Map.of(plane.variables().getFirst(), cycle.x(), plane.variables().getLast(), cycle.y());
    return plane.room().stream().allMatch(room -> plane.at(room, point).sign() == Sign.POSITIVE);
  }

  private Bound bound() {
    Bound bound =
        given
            .bound()
            .filter(chosen -> chosen.holds(plane))
            .orElseThrow(() -> new Refusal("orbits could not be shown to be bounded"));
    steps.add(bound.statement(plane));
    return bound;
  }

  /**
   * The variables to divide the field by, so that neither term of its divergence is positive and
   * one is negative.
   */
  private Optional<List<String>> selfLimitation(Optional<Bound> bound) {
    List<String> divisors = new ArrayList<>();
    boolean strict = false;
    for (String name : plane.variables()) {
      Expr perHead = plane.collected(plane.perHead(name).derivative(name));
      Predicate<Expr> negative =
          slope -> Bisection.isNegative(plane, slope, Map.of(), plane.region(bound));
      boolean neutral = Identity.isZero(perHead);
      if (neutral || negative.test(perHead)) {
        divisors.add(name);
      } else if (!negative.test(plane.collected(plane.rate(name).derivative(name)))) {
        return Optional.empty();
      }
      strict |= !neutral;
    }
    return strict && !mayEndOnLoop() ? Optional.of(divisors) : Optional.empty();
  }

  /**
   * Off a plane that only attracts, even a loop that repels could be a limit, and divergence rules
   * out none that touches an axis.
   */
  private boolean mayEndOnLoop() {
    return plane.attracts()
        && plane.equilibria().stream()
            .anyMatch(
                equilibrium ->
                    !plane.absent(equilibrium.state()).isEmpty()
                        && !isStable(equilibrium)
                        && !plane.isInvaded(equilibrium.state()));
  }

  private PlanarField field(Optional<Bound> bound) {
    Map<String, Interval> values = new HashMap<>(plane.model().values());
    List<List<Expr>> outside = new ArrayList<>();
    plane.room().ifPresent(room -> outside.add(List.of(room.negate())));
    bound.ifPresent(
        known -> {
          values.putAll(known.numbers());
          outside.addAll(known.outside(plane));
        });
    for (Trap trap : given.traps()) {
      Refusal.unless(trap.holds(plane), "a rectangle could not be shown to lie in a basin");
      outside.add(trap.inside(plane, values));
      steps.add(trap.statement(plane));
    }
    for (Floor floor : given.floors()) {
      Refusal.unless(
          floor.holds(plane, bound), "a variable could not be shown to rise where it is small");
      outside.add(floor.beneath(values));
      steps.add(floor.statement());
    }
    String x = plane.variables().getFirst();
    String y = plane.variables().getLast();
    return new PlanarField(
        x, y, plane.rate(x), plane.rate(y), values, plane.model().varied(), outside);
  }

  private Portrait finish(
      Portrait.Method method, CycleCount count, PortraitCertificate certificate) {
    Optional<String> gap = unclassified();
    if (!plane.isRegularOnBoundary()
        && !plane.isRegularOffOrigin()
        && plane.variables().stream().noneMatch(plane::isRegularTimes)) {
      gap =
          Optional.of(
              "the rates could not be shown to have finite slopes where a variable is zero");
    } else if (plane.attracts()
        && count.cycles().stream().anyMatch(cycle -> !cycle.stable())
        && plane.model().field().rates().stream().anyMatch(Lipschitz::mayKink)) {
      gap =
          Optional.of(
              "off the conservation plane, a rate may have a kink beside an unstable cycle");
    }
    if (gap.isEmpty()) {
      steps.add(
          "No positive orbit reaches an axis, and every equilibrium is stable, has an eigenvalue with a positive real part, or lacks a variable that grows all around it");
    }
    return new Portrait(method, Optional.of(count), sinks(), Set.of(), gap, steps, certificate);
  }

  private Optional<String> unclassified() {
    return plane.equilibria().stream()
            .allMatch(
                equilibrium ->
                    equilibrium.stability().isPresent()
                        || plane.variables().size() == 2
                            && !plane.attracts()
                            && plane.isInvaded(equilibrium.state()))
        ? Optional.empty()
        : Optional.of(UNCLASSIFIED);
  }

  private List<Map<String, Interval>> sinks() {
    return plane.equilibria().stream()
        .filter(PortraitChecker::isStable)
        .map(EquilibriumProof.Enclosure::state)
        .toList();
  }

  private static boolean isStable(EquilibriumProof.Enclosure equilibrium) {
    return equilibrium.stability().equals(Optional.of(Stability.STABLE));
  }

  private void describePlane() {
    steps.add(
        "The rates have values and finite slopes at all positive states"
            + (plane.model().field().dimension() > 1
                ? ", and no variable falls where it is zero"
                : ""));
    plane
        .model()
        .field()
        .dependents()
        .keySet()
        .forEach(
            name ->
                steps.add(
                    (plane.model().field().conservation().isPresent()
                            ? "Every orbit approaches the states at which the conservation law gives "
                            : "The conserved total gives ")
                        + name
                        + ", which rises from zero. That bounds "
                        + Words.listed(plane.variables())));
    steps.add(
        plane.equilibria().size() == 1
            ? "There is exactly one equilibrium"
            : "There are exactly " + plane.equilibria().size() + " equilibria");
  }

  private void describe(CycleCount count) {
    steps.add(
        count.returnMaps().isEmpty()
            ? "An orbit leads from each focus or node to where no cycle can be, so no orbit closes or winds for ever around it"
            : "Every orbit that closes or winds for ever crosses a section from a focus or node, and the first return to that section is enclosed all along it");
    count
        .cycles()
        .forEach(
            cycle ->
                steps.add(
                    (cycle.stable() ? "A stable" : "An unstable")
                        + " cycle has its period in "
                        + cycle.period().formatOutward(DIGITS)
                        + ", and the logarithm of its multiplier in "
                        + cycle.logMultiplier().formatOutward(DIGITS / 2)));
  }
}
