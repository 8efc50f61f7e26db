package org.trophos.checker.cycle;

import java.util.List;
import java.util.Map;
import org.trophos.checker.cycle.CycleCertificate.Nest;
import org.trophos.checker.cycle.CycleCertificate.Passage;
import org.trophos.math.Cancellation;
import org.trophos.math.interval.Interval;

/** Replays a certificate, with no search. The theorem is in {@code docs/portraits.md}. */
public final class CycleChecker {
  private CycleChecker() {}

  /**
   * The count that a certificate proves, or why it proves none.
   *
   * @param centres boxes, by the names of the variables, round all the interior equilibria that are
   *     not saddles; each holds exactly one equilibrium for each value of the parameters
   */
  public static CycleVerdict check(
      PlanarField field,
      List<Map<String, Interval>> centres,
      CycleCertificate certificate,
      Cancellation cancellation) {
    try {
      Refusal.unless(
          certificate.nests().size() == centres.size(),
          "the certificate does not have one nest for each equilibrium");
      certificate.nests().forEach(Nest::requireModerateSize);
      Census census = new Census(field, centres, cancellation);
      certificate.nests().forEach(nest -> replay(nest, census));
      return census.conclude();
    } catch (Refusal refusal) {
      return refusal.verdict();
    }
  }

  private static void replay(Nest nest, Census census) {
    Refusal.unless(
        nest.centre() >= 0 && nest.centre() < census.centres().size(),
        "the certificate names an equilibrium that there is not");
    Centre centre = census.centres().get(nest.centre());
    Section section = new Section(centre, nest.ray());
    for (double cut : nest.cuts()) {
      section = section.extendedTo(cut);
    }
    Cover cover = new Cover(new Ellipse(centre, nest.weight(), nest.radius()), section);
    for (Passage passage : nest.passages()) {
      cover = cover.with(Orbits.along(centre, passage));
    }
    census.add(cover, Orbits.along(centre, nest.tie()));
  }
}
