package org.trophos.flow.hybrid;

import java.util.Arrays;
import org.trophos.flow.Simulation;
import org.trophos.math.Numbers;
import org.trophos.model.Event;

/** Throws the switches of one solution, and sets off its events. */
final class Switchboard {
  /** Events that set each other off so often within one instant never end. */
  private static final int MOST_ROUNDS = 100;

  private static final String PILING =
      "events pile up without end, so time cannot go on; let each take the state well away from its condition";

  private final HybridFlow flow;
  private final Course course;
  private final double[] point;
  private final int switches;
  private final double[] margins;
  private final double[] slope;
  private final double[] due;
  private final double[] truths;
  private PileUp pileUp;
  private boolean jumped;

  /** Ends a solution. */
  static final class Impasse extends Exception {
    private static final long serialVersionUID = 1L;

    private final Simulation.Cause cause;
    private final String variable;

    Impasse(Simulation.Cause cause, String variable, String reason) {
      super(reason, null, false, false);
      this.cause = cause;
      this.variable = variable;
    }

    Simulation.Stop at(double time) {
      return new Simulation.Stop(cause, variable, time, String.valueOf(getMessage()));
    }
  }

  /** Events change the point in place. */
  Switchboard(HybridFlow flow, Course course, double[] point) {
    this.flow = flow;
    this.course = course;
    this.point = point;
    switches = flow.system().switches().size();
    margins = new double[switches];
    slope = new double[point.length];
    due = new double[flow.system().jumps().size()];
    truths = due.clone();
    pileUp = new PileUp(0);
  }

  /** Reads the switches, and the conditions as they are before anything has become true. */
  void start(double time, boolean opening) {
    pileUp = new PileUp(2 * switches + due.length);
    Arrays.fill(margins, Double.NaN);
    reread();
    course.load(point);
    flow.conditions(course.inputs(), truths);
    for (int k = 0; k < due.length; k++) {
      boolean listed = opening && flow.system().jumps().get(k).trigger() == Event.Trigger.AT;
      due[k] = flow.timetable().due(k, listed ? Math.nextDown(time) : Timetable.justAfter(time));
    }
  }

  /** The time of the next timed event. */
  double next() {
    double next = Double.POSITIVE_INFINITY;
    for (double time : due) {
      next = Math.min(next, time);
    }
    return next;
  }

  /** Whether an event has happened since {@link #mark}. */
  boolean hasJumped() {
    return jumped;
  }

  /** Notes the margins, so that those which then jump can be told from those which do not. */
  void mark() {
    jumped = false;
    if (switches > 0) {
      double[] gauges = course.gauges(point, slope);
      Arrays.setAll(margins, k -> gauges[3 * k]);
    }
  }

  /** Deals with the guard of a switch that has failed. */
  void cross(int guard, double elapsed) throws Impasse {
    int which = guard / 2;
    boolean upward = guard % 2 == 1;
    if (pileUp.isEndless(guard, elapsed)) {
      throw new Impasse(
          Simulation.Cause.PILE_UP,
          "",
          flow.system().jumps().stream().anyMatch(jump -> jump.trigger() == Event.Trigger.WHEN)
              ? PILING
              : "the switches change ever faster without end, so time cannot go on; make one of them gradual, as with tanh");
    }
    if (course.isSliding(which)) {
      course.set(which, course.beside(which, course.level(which), upward));
      settle(elapsed);
      return;
    }
    double level = course.counts(which) ? course.setting(which) + (upward ? 1 : 0) : 0;
    double margin = margins[which];
    course.set(which, course.beside(which, level, upward));
    settle(elapsed);
    if (margins[which] == margin && course.setting(which) == course.beside(which, level, upward)) {
      slideIfHeld(which, level, upward);
    }
  }

  /**
   * Sets off the timed events that are due, in the file's order, and then any that follow.
   *
   * @param instant the clocks at this very time, if they differ from those just after it
   */
  void arrive(double time, double elapsed, double[] instant) throws Impasse {
    for (int k = 0; k < due.length; k++) {
      if (due[k] <= Timetable.justAfter(time)) {
        due[k] = flow.timetable().due(k, Timetable.justAfter(time));
        apply(k);
      }
    }
    if (instant.length > 0 && due.length > 0) {
      // A condition such as mod(t, 1) <= 0 is true only now.
      double[] after =
          Arrays.copyOfRange(
              course.inputs(), flow.firstClock(), flow.firstClock() + instant.length);
      course.setClocks(instant);
      settle(elapsed);
      course.setClocks(after);
    }
    settle(elapsed);
  }

  private void slideIfHeld(int which, double level, boolean upward) throws Impasse {
    double onward = speed(which);
    if (upward ? onward < 0 : onward > 0) {
      course.set(which, course.beside(which, level, !upward));
      double back = speed(which);
      if (upward ? back < 0 : back > 0) {
        // An event has turned the solution round, and it goes back whence it came.
        settle(Double.NaN);
      } else if (course.slidingCount() < Course.MOST_SLIDING) {
        course.slide(which, level);
      } else {
        throw new Impasse(
            Simulation.Cause.SINGULAR,
            "",
            "the solution slides along more than "
                + Course.MOST_SLIDING
                + " thresholds at once, which is the limit; make some of them gradual, as with tanh");
      }
    }
  }

  private double speed(int which) {
    course.rates(point, slope);
    return course.gauges(point, slope)[3 * which + 1];
  }

  /** Sets off each event whose condition has become true, until none does. */
  private void settle(double elapsed) throws Impasse {
    double[] now = new double[truths.length];
    for (int round = 0; ; round++) {
      reread();
      course.load(point);
      flow.conditions(course.inputs(), now);
      boolean any = false;
      for (int k = 0; k < now.length; k++) {
        if (now[k] == 1 && truths[k] == 0) {
          if (round > MOST_ROUNDS || pileUp.isEndless(2 * switches + k, elapsed)) {
            throw new Impasse(Simulation.Cause.PILE_UP, "", PILING);
          }
          apply(k);
          any = true;
        }
        truths[k] = now[k];
      }
      if (!any) {
        return;
      }
    }
  }

  /** A switch whose margin has jumped is set by it. Each may move those that come after it. */
  private void reread() {
    for (int k = 0; k < switches; k++) {
      double margin = course.gauges(point, slope)[3 * k];
      if (Double.compare(margin, margins[k]) != 0 || Double.isNaN(margin)) {
        margins[k] = margin;
        course.set(k, course.counts(k) ? Math.floor(margin) : Math.signum(margin));
      }
    }
  }

  private void apply(int event) throws Impasse {
    course.load(point);
    HybridFlow.Change change = flow.change(event);
    double[] results = change.results().evaluate(course.inputs());
    for (int k = 0; k < results.length; k++) {
      int i = change.variables()[k];
      boolean scales = change.factors()[k];
      if (scales && course.absent()[i]) {
        continue;
      }
      check(
          event,
          i,
          scales ? results[k] * Math.max(course.inputs()[i], Double.MIN_NORMAL) : results[k]);
      double value = scales ? results[k] * course.inputs()[i] : results[k];
      if (scales && results[k] > 0 && value < Double.MIN_NORMAL) {
        point[i] += Math.log(results[k]);
      } else {
        course.put(point, i, value);
      }
    }
    jumped = true;
  }

  private void check(int event, int variable, double value) throws Impasse {
    String name = flow.system().variables().get(variable);
    if (!Double.isFinite(value)) {
      throw new Impasse(
          Simulation.Cause.SINGULAR, name, "event " + (event + 1) + " has no value for " + name);
    }
    if (value < 0 && !flow.isSigned(variable)) {
      throw new Impasse(
          Simulation.Cause.COLLAPSE,
          name,
          "event "
              + (event + 1)
              + " would make "
              + name
              + " negative, "
              + Numbers.format(value)
              + "; write max(0, …), or give it a range such as [-10, 10]");
    }
  }
}
