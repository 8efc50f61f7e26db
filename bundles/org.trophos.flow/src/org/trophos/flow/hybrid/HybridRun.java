package org.trophos.flow.hybrid;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.trophos.flow.Simulation;
import org.trophos.flow.Solution;
import org.trophos.flow.ode.Integrator;
import org.trophos.math.Cancellation;
import org.trophos.math.linear.Vectors;

/**
 * Follows one solution of a hybrid model, in memory that does not grow with its length.
 *
 * <p>Every step is over smooth equations. It ends no later than the next time that is known in
 * advance, and is cut back to the first place at which a guard fails.
 */
public final class HybridRun implements Solution {
  private static final int MOST_SEARCH_STEPS = 200_000;

  private final HybridFlow flow;
  private final double tolerance;
  private final int size;
  private final Course course;
  private final Integrator integrator;
  private final Guards guards;
  private final Switchboard board;
  private final double[] point;
  private final double[] state;
  private final Sizes sizes;
  private final boolean[] wasAbsent;
  private final Stride stride = new LastStep();
  private Consumer<Stride> observer = step -> {};
  private Optional<Simulation.Stop> stop = Optional.empty();
  private double start;
  private double origin;
  private double time;
  private double earlier;
  private double spellEnd;
  private double taken;
  private double retaken;
  private Integrator.Point inner;

  /** While it replays, the end of the next step as it was recorded; else 0. */
  private double forced;

  private boolean restless;
  private boolean jumped;
  private long steps;

  /** The tolerance is the relative error of a step. */
  public HybridRun(HybridFlow flow, double tolerance) {
    this.flow = flow;
    this.tolerance = tolerance;
    size = flow.size();
    course = new Course(flow);
    integrator = new Integrator(course.equations());
    point = new double[size + 1];
    state = new double[size];
    sizes = new Sizes(flow, tolerance);
    wasAbsent = new boolean[size];
    inner = integrator.now();
    guards = new Guards(flow, course, integrator, sizes.floors());
    board = new Switchboard(flow, course, point);
  }

  /** Starts afresh, at a time by the model's clock, from a state that has held until then. */
  public HybridRun from(double when, double[] initial) {
    History history = new History(flow, initial);
    history.addKink(when);
    return from(when, initial, history, true);
  }

  /** Another run with the same past, which goes on from a state beside the present one. */
  public HybridRun fork(double[] beside) {
    return new HybridRun(flow, tolerance).from(time, beside, course.history().copy(), false);
  }

  private HybridRun from(double when, double[] initial, History history, boolean opening) {
    course.reset(history);
    for (int i = 0; i < size; i++) {
      course.put(point, i, initial[i]);
    }
    sizes.start(initial);
    start = when;
    time = when;
    steps = 0;
    stop = Optional.empty();
    rebase();
    readClocks();
    board.start(time, opening);
    if (board.next() <= Timetable.justAfter(time)) {
      handle(() -> board.arrive(time, 0, new double[0]));
    }
    publish();

    integrator.start(point, 1);
    restless = false;
    return this;
  }

  /** Shows each step from now on to an observer. */
  public void observe(Consumer<Stride> next) {
    observer = next;
  }

  /** By the model's clock. */
  public double clock() {
    return time;
  }

  /** A variable at a time by the model's clock, no more than the longest lag ago. */
  public double past(int variable, double when) {
    return course.history().value(variable, when, when + course.history().blur(when));
  }

  /** By the model's clock, when time next throws a switch or brings a wave to a quarter. */
  public double spellEnd() {
    return spellEnd;
  }

  /** Whether it is sliding along a threshold. */
  public boolean isSliding() {
    return course.slidingCount() > 0;
  }

  /** How many steps of its past it keeps. */
  public int memory() {
    return course.history().size();
  }

  @Override
  public double time() {
    return time - start;
  }

  @Override
  public double[] state() {
    return state;
  }

  @Override
  public double log10(int variable) {
    return log10(point, variable);
  }

  @Override
  public Optional<Simulation.Stop> stop() {
    return stop;
  }

  @Override
  public long steps() {
    return steps;
  }

  @Override
  public boolean hasJumped() {
    return jumped;
  }

  @Override
  public boolean advanceTo(double elapsed, Cancellation cancellation) {
    while (stop.isEmpty() && time < start + elapsed) {
      cancellation.check();
      step(elapsed);
    }
    return stop.isEmpty();
  }

  /**
   * Advances, and gives the times at which its steps ended, negative for stiff ones. There are none
   * to {@link #replay} if the state throws switches, since a nearby solution meets them at other
   * times.
   */
  public Optional<double[]> record(double elapsed) {
    DoubleStream.Builder ends = DoubleStream.builder();
    while (stop.isEmpty() && time < start + elapsed && steps < MOST_SEARCH_STEPS) {
      step(elapsed);
      ends.add(integrator.wasStiff() ? -time() : time());
    }
    return flow.system().switches().isEmpty()
        ? Optional.of(ends.build().toArray())
        : Optional.empty();
  }

  /**
   * Takes the steps that another run took, so that the difference of the two is free of the noise
   * of choosing them.
   */
  public void replay(double[] ends) {
    for (double end : ends) {
      forced = end;
      advanceWithin(Math.abs(end));
    }
    forced = 0;
  }

  /**
   * The same as {@link #advanceTo} for a search, which gives up on a solution that takes too many
   * steps.
   */
  public boolean advanceWithin(double elapsed) {
    long most = steps + MOST_SEARCH_STEPS;
    while (stop.isEmpty() && time < start + elapsed && steps < most) {
      step(elapsed);
    }
    return stop.isEmpty() && time >= start + elapsed;
  }

  @Override
  public double[] between(double share) {
    // The slopes at the ends of a stiff step are too rough for a cubic.
    double[] coordinates =
        integrator.wasStiff()
            ? Vectors.mix(
                1 - share * taken,
                integrator.before().state(),
                share * taken,
                integrator.now().state())
            : integrator.interpolate(share * taken).state();
    double[] values = new double[size];
    Arrays.setAll(
        values,
        i ->
            wasAbsent[i]
                ? 0
                : flow.isLogarithmic(i) ? Math.exp(coordinates[i]) : floored(i, coordinates[i]));
    return values;
  }

  @Override
  public double timeBetween(double share) {
    return earlier + share * (time - earlier) - start;
  }

  @Override
  public boolean step(double limit) {
    if (stop.isPresent()) {
      return false;
    }
    History history = course.history();
    double appointed = Math.min(Math.min(spellEnd, board.next()), history.reach(time));
    double end = Math.min(appointed, start + limit);
    course.setWindow(time, appointed);
    if (restless) {
      rebase();
      integrator.resume(point);
      restless = false;
      sizes.probe(course, point, origin, appointed);
    }
    sizes.allow(integrator, state);
    double reach =
        sizes.reach(integrator.now(), Math.max(end - origin, Math.nextUp(integrator.now().time())));
    if (reach <= integrator.now().time()
        || !(forced != 0 ? integrator.force(reach, forced < 0) : integrator.advance(reach))) {
      return diagnose() && step(limit);
    }
    steps++;
    Optional<Guards.Breach> breach = guards.inLastStep();
    taken = breach.map(Guards.Breach::share).orElse(1.0);
    retaken = 0;
    Integrator.Point last = point(taken);
    System.arraycopy(last.state(), 0, point, 0, size);
    point[size] = last.time();
    earlier = time;
    time =
        taken == 0
            ? time
            : last.time() >= end - origin ? Math.max(end, time) : origin + last.time();
    System.arraycopy(course.absent(), 0, wasAbsent, 0, size);
    if (time > earlier) {
      if (history.isNeeded()) {
        history.add(integrator, taken, earlier, wasAbsent);
      }
      retaken = 0;
      observer.accept(stride);
    }
    finish(breach, appointed <= Timetable.justAfter(time));
    return stop.isEmpty();
  }

  /** Deals with whatever has ended the step. */
  private void finish(Optional<Guards.Breach> breach, boolean appointed) {
    jumped = false;
    restless = breach.isPresent() || appointed || course.slidingCount() > 0;
    if (course.slidingCount() > 0) {
      course.project(point);
    }
    restless |= sizes.settleOnFloors(point, breach.isPresent());
    if (breach.isPresent() && guards.variable(breach.get().guard()) >= 0) {
      reachesZero(guards.variable(breach.get().guard()));
    } else if (breach.isPresent() || appointed) {
      board.mark();
      boolean kink = breach.isPresent();
      breach.ifPresent(found -> handle(() -> board.cross(found.guard(), time())));
      if (appointed && stop.isEmpty()) {
        course.history().passes(time);
        double[] instant =
            spellEnd <= Timetable.justAfter(time)
                ? flow.timetable().from(time).instant()
                : new double[0];
        kink |= readClocks();
        handle(() -> board.arrive(time, time(), instant));
      }
      jumped = board.hasJumped();
      if (kink || jumped) {
        course.history().addKink(time);
      }
    }
    publish();
  }

  /** What may come to an impasse. */
  @FunctionalInterface
  private interface Switching {
    void run() throws Switchboard.Impasse;
  }

  private void handle(Switching switching) {
    try {
      switching.run();
    } catch (Switchboard.Impasse impasse) {
      stop = Optional.of(impasse.at(time()));
    }
  }

  /** Whether their spell has just ended. */
  private boolean readClocks() {
    course.setWindow(time, time);
    boolean ended = spellEnd <= Timetable.justAfter(time);
    if (ended || steps == 0) {
      Timetable.Spell spell = flow.timetable().from(time);
      course.setClocks(spell.clocks());
      spellEnd = spell.end();
    }
    return ended;
  }

  private void rebase() {
    origin = time;
    point[size] = 0;
    course.setOrigin(origin);
  }

  private void publish() {
    for (int i = 0; i < size; i++) {
      state[i] = floored(i, course.value(point, i));
      if (sizes.overflows(i, state[i]) && stop.isEmpty()) {
        stop = Optional.of(Simulation.Stop.unbounded(name(i), time()));
      }
    }
  }

  /** What is negative only by the error allowed is zero. */
  private double floored(int variable, double value) {
    return flow.isSigned(variable) ? value : Math.max(0, value);
  }

  /** Finds why no step can be taken. True if a population has died out, and the run can go on. */
  private boolean diagnose() {
    Integrator.Point now = integrator.now();
    for (int i = 0; i < size; i++) {
      if (sizes.isVanishing(now, i)) {
        return reachesZero(i);
      }
      if (sizes.isBlowingUp(now, i, state[i])) {
        stop =
            Optional.of(
                new Simulation.Stop(
                    Simulation.Cause.UNBOUNDED, name(i), time(), name(i) + " blows up"));
        return false;
      }
    }
    stop =
        Optional.of(
            new Simulation.Stop(
                Simulation.Cause.SINGULAR,
                "",
                time(),
                Simulation.Stop.singularity(integrator, flow.system().variables(), state)));
    return false;
  }

  /** A population dies out in finite time. Anything else is driven through zero. */
  private boolean reachesZero(int variable) {
    boolean dies = flow.isMortal(variable) && !course.absent()[variable];
    course.put(point, variable, 0);
    state[variable] = 0;
    double[] slope = new double[size + 1];
    course.rates(point, slope);
    if (!dies || slope[variable] < 0) {
      stop = Optional.of(Simulation.Stop.collapse(name(variable), time()));
    }
    restless = true;
    return stop.isEmpty();
  }

  private Integrator.Point point(double share) {
    if (share == 0 || share == 1) {
      return share == 0 ? integrator.before() : integrator.now();
    }
    // An observer asks about the same point several times over.
    if (share != retaken) {
      inner = integrator.retake(share);
      retaken = share;
    }
    return inner;
  }

  private double log10(double[] coordinates, int variable) {
    return flow.isLogarithmic(variable) && !course.absent()[variable]
        ? coordinates[variable] / Math.log(10)
        : Math.log10(floored(variable, coordinates[variable]));
  }

  private String name(int variable) {
    return flow.system().variables().get(variable);
  }

  private final class LastStep implements Stride {
    @Override
    public double time(double share) {
      return earlier + share * (time - earlier);
    }

    @Override
    public double[] state(double share) {
      double[] coordinates = point(share * taken).state();
      double[] values = new double[size];
      Arrays.setAll(values, i -> floored(i, course.value(coordinates, i)));
      return values;
    }

    @Override
    public double log10(double share, int variable) {
      return HybridRun.this.log10(point(share * taken).state(), variable);
    }

    @Override
    public double trend(double share, int variable) {
      return point(share * taken).slope()[variable];
    }
  }
}
