package org.trophos.flow.hybrid;

import java.util.Arrays;
import java.util.Optional;
import org.trophos.flow.ode.Integrator;
import org.trophos.math.curve.Roots;

/**
 * Finds the first place in a step at which its equations stopped holding.
 *
 * <p>A guard is a quantity that must not be negative: two for each switch, below and above, and one
 * for each variable that has a floor at zero. One that heads for zero at the start of a step and
 * away at its end is looked at where it turns, so that a brief excursion is not missed.
 */
final class Guards {
  /** A margin is lost in round-off below this share of its terms. */
  private static final double NOISE = 1e-14;

  /** Where a step starts on a threshold, its inside is sought down to this share of it. */
  private static final double SHORTEST_SHARE = 1e-9;

  private final HybridFlow flow;
  private final Course course;
  private final Integrator integrator;
  private final int switches;
  private final double[] floors;
  private final Reading first;
  private final Reading last;
  private final Reading inner;

  /** The guard that fails first, and the share of the step at which it does. */
  record Breach(int guard, double share) {}

  private record Reading(double[] values, double[] speeds, double[] noise) {
    Reading(int size) {
      this(new double[size], new double[size], new double[size]);
    }

    boolean fails(int guard) {
      return values[guard] < -noise[guard];
    }

    void put(int guard, double value, double speed) {
      values[guard] = value;
      speeds[guard] = speed;
    }
  }

  /** The floors are those of {@link Sizes}. */
  Guards(HybridFlow flow, Course course, Integrator integrator, double[] floors) {
    this.flow = flow;
    this.course = course;
    this.integrator = integrator;
    this.floors = floors;
    switches = flow.system().switches().size();
    first = new Reading(2 * switches + flow.size());
    last = new Reading(first.values().length);
    inner = new Reading(first.values().length);
  }

  /** The variable whose floor a guard is; negative if it belongs to a switch. */
  int variable(int guard) {
    return guard - 2 * switches;
  }

  Optional<Breach> inLastStep() {
    read(integrator.before(), first);
    read(integrator.now(), last);
    double length = integrator.now().time() - integrator.before().time();
    Optional<Breach> earliest = Optional.empty();
    for (int guard = 0; guard < first.values().length; guard++) {
      // A change of season can end a slide at once.
      if (variable(guard) < 0 && course.isSliding(guard / 2) && first.fails(guard)) {
        return Optional.of(new Breach(guard, 0));
      }
      double failed = last.fails(guard) ? 1 : dip(guard, length);
      if (failed > 0) {
        double share = crossing(guard, failed);
        if (earliest.isEmpty() || share < earliest.get().share()) {
          earliest = Optional.of(new Breach(guard, share));
        }
      }
    }
    return earliest;
  }

  /** A share of the step at which a guard fails although it holds at the end; else 0. */
  private double dip(int guard, double length) {
    double fall = -first.speeds()[guard] * length;
    double rise = last.speeds()[guard] * length;
    // A convex guard lies above its tangents. Twice their fall allows for one that is not quite.
    if (!(fall > 0
        && rise > 0
        && (first.values()[guard] < 2 * fall || last.values()[guard] < 2 * rise))) {
      return 0;
    }
    double turn = Roots.between(share -> at(share).speeds()[guard], 0, 1);
    return turn > 0 && at(turn).fails(guard) ? turn : 0;
  }

  private double crossing(int guard, double failed) {
    double outside = failed;
    double inside = 0;
    if (first.values()[guard] <= first.noise()[guard]) {
      for (inside = failed / 2; inside > SHORTEST_SHARE; inside /= 2) {
        Reading reading = at(inside);
        if (reading.values()[guard] > 0) {
          break;
        }
        outside = reading.fails(guard) ? inside : outside;
      }
      if (inside <= SHORTEST_SHARE) {
        return 0;
      }
    }
    double root = Roots.between(share -> at(share).values()[guard], inside, outside);
    return Double.isNaN(root) ? outside : root;
  }

  private Reading at(double share) {
    return share == 0 ? first : share == 1 ? last : read(integrator.retake(share), inner);
  }

  private Reading read(Integrator.Point point, Reading into) {
    Arrays.fill(into.values(), Double.POSITIVE_INFINITY);
    Arrays.fill(into.speeds(), 0);
    if (course.slidingCount() > 0) {
      course.rates(point.state(), new double[point.state().length]);
    }
    double[] gauges = switches == 0 ? floors : course.gauges(point.state(), point.slope());
    for (int k = 0; k < switches; k++) {
      double setting = course.setting(k);
      double noise = NOISE * gauges[3 * k + 2];
      if (course.isSliding(k)) {
        into.put(2 * k, course.push(k, false), 0);
        into.put(2 * k + 1, -course.push(k, true), 0);
        noise = NOISE * Math.abs(into.values()[2 * k] + into.values()[2 * k + 1]);
      } else {
        boolean counts = course.counts(k);
        if (counts || setting >= 0) {
          into.put(2 * k, gauges[3 * k] - (counts ? setting : 0), gauges[3 * k + 1]);
        }
        if (counts || setting <= 0) {
          into.put(2 * k + 1, (counts ? setting + 1 : 0) - gauges[3 * k], -gauges[3 * k + 1]);
        }
      }
      Arrays.fill(into.noise(), 2 * k, 2 * k + 2, Double.isFinite(noise) ? noise : 0);
    }
    for (int i = 0; i < flow.size(); i++) {
      into.put(2 * switches + i, point.state()[i] + floors[i], point.slope()[i]);
    }
    return into;
  }
}
