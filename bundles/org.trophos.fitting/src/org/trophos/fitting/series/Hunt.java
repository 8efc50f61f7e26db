package org.trophos.fitting.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.Cancellation;

/**
 * The search for the best fit. Each round descends from many guesses on a short {@link Leash}, and
 * lets that out by stages for the best few. It ends when separate rounds agree.
 */
final class Hunt {
  /** The pull of the anchor. It costs a parameter that belongs at zero about 0.01 in deviance. */
  static final double PULL = 5e-4;

  private static final int FEWEST_ROUNDS = 3;
  private static final int ROUNDS_IF_POOR = 10;
  private static final int MOST_ROUNDS = 15;

  /** No round beyond the fewest starts after so much {@link Tracer#work}. */
  private static final double BUDGET = 4e6;

  /** So many guesses are looked at for each that is followed. */
  private static final int SCREENED = 3;

  /** The first rounds start on so many units of the pace, and at least as many rows. */
  private static final int OPENING = 120;

  private static final int MOST_LENIENCY = 100;
  private static final int RELEASED = 3;
  private static final double LOOSENING = 3;

  /** Optima that differ by less in deviance are taken for one. */
  private static final double SAME = 0.1;

  /** An optimum that is so much worse in deviance will not catch up when it is polished. */
  private static final double HOPELESS = 15;

  /** The leash of each round in turn, in units of the pace. */
  private static final double[] MEMORIES = {0.7, 3, Double.POSITIVE_INFINITY};

  private final SeriesProblem problem;
  private final Misfit misfit;

  /** Enough for the first descents, whose residuals are large. */
  private final Misfit coarse;

  private final Guesses guesses;
  private final double[] centre;
  private final double span;
  private final List<Find> finds = new ArrayList<>();
  private int tried;

  /** An optimum, the round that came to it, and the number of fresh guesses that did. */
  private record Find(Slope slope, int round, int guesses) {}

  /**
   * What was found.
   *
   * @param optima the best first
   * @param reached the number of guesses that led to the best, of those that were tried
   */
  record Bag(List<Slope> optima, int reached, int tried) {}

  Hunt(SeriesProblem problem, Scale[] scales, Guesses guesses, Cancellation cancellation) {
    this.problem = problem;
    this.guesses = guesses;
    List<Series> thinned =
        problem.runs().stream().map(run -> Pace.thinned(run, problem.pace())).toList();
    Tracer rough = Tracer.of(problem, Tracer.Precision.ROUGH, cancellation);
    Tracer quick = Tracer.of(problem, Tracer.Precision.COARSE, cancellation);
    misfit = new Misfit(rough, scales, thinned);
    coarse = new Misfit(quick, scales, thinned);
    // Frequent events or a short lag take many steps, whatever the parameters.
    for (int times = 3; times < MOST_LENIENCY && isStrained(quick); times *= 3) {
      quick.allow(times);
      rough.allow(times);
    }
    centre = guesses.centre();
    span = problem.runs().stream().mapToDouble(Series::span).max().orElseThrow();
  }

  private boolean isStrained(Tracer tracer) {
    Leash leash = new Leash(problem.pace(), 0);
    double least = Double.POSITIVE_INFINITY;
    for (double[] guess : guesses.obvious()) {
      boolean solved = Double.isFinite(coarse.deviance(guess, leash));
      least = solved || tracer.strain() >= 1 ? Math.min(least, tracer.strain()) : least;
    }
    return Double.isFinite(least) && least > 0.3;
  }

  Bag run(DoubleConsumer progress) {
    for (int round = 0; round < MOST_ROUNDS && !isOver(round); round++) {
      int done = round;
      round(round, share -> progress.accept(1 - Math.pow(0.75, done + share)));
    }
    List<Find> distinct = merged(finds, SAME / 100, false);
    List<Slope> optima =
        Aliases.slowest(
            misfit,
            distinct.stream()
                .map(Find::slope)
                .takeWhile(
                    each -> each.deviance() < distinct.getFirst().slope().deviance() + HOPELESS)
                .toList());
    int reached = optima.isEmpty() ? 0 : level(optima.getFirst()).mapToInt(Find::guesses).sum();
    return new Bag(optima, reached, tried);
  }

  private boolean isOver(int rounds) {
    boolean spent = rounds >= FEWEST_ROUNDS && misfit.work() + coarse.work() > BUDGET;
    if (spent || finds.isEmpty()) {
      return spent;
    }
    Slope best = finds.getFirst().slope();
    boolean confirmed =
        level(best).filter(find -> find.guesses() > 0).mapToInt(Find::round).distinct().count() > 1;
    boolean easy = 3 * level(best).mapToInt(Find::guesses).sum() > tried;
    // Where most guesses agree on a fit that leaves nothing but noise, a better one is unlikely.
    return confirmed
        && rounds
            >= (isPoor(best)
                ? easy ? ROUNDS_IF_POOR / 2 : ROUNDS_IF_POOR
                : easy ? 0 : FEWEST_ROUNDS + 1);
  }

  private Stream<Find> level(Slope with) {
    return finds.stream()
        .filter(find -> Math.abs(find.slope().deviance() - with.deviance()) < SAME);
  }

  private boolean isPoor(Slope slope) {
    return !slope.exists() || !Patterns.in(misfit, slope).isEmpty();
  }

  private void round(int round, DoubleConsumer progress) {
    double memory = MEMORIES[round % MEMORIES.length] * problem.pace();
    // Over many cycles a descent with no leash is hopeless.
    Leash leash =
        memory < span
            ? new Leash(memory, 0)
            : span > 30 * problem.pace() ? new Leash(0.3 * problem.pace(), 0) : Leash.NONE;
    double spread = 1 + 0.5 * Math.min(round / 2, 3);
    int count =
        Math.min(5 + problem.variables().size() + problem.estimated().size(), 20)
            * (round < FEWEST_ROUNDS ? 1 : 2);
    // Equations that never change show themselves in their first few cycles.
    Misfit first =
        round < FEWEST_ROUNDS - 1 && !problem.system().isForced()
            ? coarse.on(
                coarse.runs().stream()
                    .map(run -> run.opening(OPENING * problem.pace(), OPENING))
                    .toList())
            : coarse;
    Descent quick = new Descent(first, leash, centre, PULL, 0.02, 40);
    List<double[]> starts = new ArrayList<>(round < FEWEST_ROUNDS ? guesses.obvious() : List.of());
    starts.addAll(screened(count, quick, () -> guesses.any(spread)));
    int fresh = starts.size();
    if (!finds.isEmpty()) {
      starts.addAll(
          screened(
              count / 3, quick, () -> guesses.beside(finds.getFirst().slope().point(), spread)));
    }
    List<Find> ends = new ArrayList<>();
    for (int s = 0; s < starts.size(); s++) {
      progress.accept((double) s / starts.size());
      ends.add(new Find(quick.fromAfar(starts.get(s)), round, s < fresh ? 1 : 0));
    }
    tried += fresh;
    List<Find> chosen = promising(merged(ends, 5 * SAME, true));
    // A symmetry gives a second optimum that is just as good, and the user should hear of it.
    merged(ends, 5 * SAME, false).stream()
        .takeWhile(end -> end.slope().deviance() < chosen.getFirst().slope().deviance() + 5 * SAME)
        .filter(end -> isFar(end.slope(), chosen.getFirst().slope()))
        .findFirst()
        .ifPresent(twin -> chosen.add(1, new Find(twin.slope(), round, 0)));
    release(chosen, leash);
  }

  private void release(List<Find> distinct, Leash leash) {
    boolean needsRival = true;
    for (int e = 0; e < distinct.size(); e++) {
      Find end = distinct.get(e);
      // Nothing is learnt from a poor second once the first has left only noise.
      if (!needsRival
          && end.slope().deviance() > distinct.getFirst().slope().deviance() + 3 * HOPELESS) {
        break;
      }
      Slope free = loosened(end.slope(), leash);
      if (e == 0 && leash != Leash.NONE && isPoor(free)) {
        Slope other = unrolled(end.slope(), leash);
        free = other.deviance() < free.deviance() ? other : free;
      }
      needsRival &= isPoor(free) || Aliases.isHidden(misfit, free.point());
      if (free.exists()) {
        finds.add(new Find(free, end.round(), end.guesses()));
      }
    }
    finds.sort(Comparator.comparingDouble(find -> find.slope().deviance()));
  }

  private List<double[]> screened(int count, Descent descent, Supplier<double[]> source) {
    List<double[]> kept = new ArrayList<>();
    for (int s = 0; s < count; s++) {
      double least = Double.POSITIVE_INFINITY;
      double[] best = {};
      for (int look = 0; look < (best.length > 0 ? SCREENED : 4 * SCREENED); look++) {
        double[] guess = source.get();
        double deviance = descent.misfit().deviance(guess, descent.leash());
        best = deviance < least ? guess : best;
        least = Math.min(least, deviance);
      }
      if (best.length > 0) {
        kept.add(best);
      }
    }
    return kept;
  }

  /** The best few, and if they are all fast aliases the best that is not. */
  private List<Find> promising(List<Find> distinct) {
    List<Find> best = new ArrayList<>(distinct.subList(0, Math.min(RELEASED, distinct.size())));
    distinct.stream()
        .filter(end -> !Aliases.isHidden(misfit, end.slope().point()))
        .findFirst()
        .filter(slow -> !best.contains(slow))
        .ifPresent(best::add);
    return best;
  }

  /** Those that tie and lie close together are one. With twins, so are those far apart. */
  private List<Find> merged(List<Find> ends, double within, boolean twins) {
    List<Find> distinct = new ArrayList<>();
    ends.sort(Comparator.comparingDouble(end -> end.slope().deviance()));
    for (Find end : ends.stream().filter(each -> each.slope().exists()).toList()) {
      Optional<Find> same =
          distinct.stream()
              .filter(
                  known ->
                      end.slope().deviance() < known.slope().deviance() + within
                          && (twins || !isFar(known.slope(), end.slope())))
              .findFirst();
      if (same.isEmpty()) {
        distinct.add(end);
      } else {
        Slope kept = isPlainer(end.slope(), same.get().slope()) ? end.slope() : same.get().slope();
        distinct.set(
            distinct.indexOf(same.get()),
            new Find(kept, end.round(), same.get().guesses() + end.guesses()));
      }
    }
    return distinct;
  }

  /** Of two that tie: the slower, or else the one nearer to the file's values. */
  private boolean isPlainer(Slope a, Slope b) {
    return isFar(a, b)
        && !Aliases.isFaster(misfit, a.point(), b.point())
        && (problem.distanceFromHints(a.point()) < problem.distanceFromHints(b.point())
            || Aliases.isFaster(misfit, b.point(), a.point()));
  }

  private boolean isFar(Slope a, Slope b) {
    return IntStream.range(problem.firstParameter(), problem.length())
        .anyMatch(j -> Math.abs(Math.log(Math.abs(a.point()[j] / b.point()[j]))) > 0.4);
  }

  private Slope loosened(Slope held, Leash leash) {
    double[] point = held.point();
    for (double memory = LOOSENING * leash.memory(); memory < 2 * span; memory *= LOOSENING) {
      point = careful(new Leash(memory, 0)).from(point, Descent.NONE_HELD).point();
    }
    return settled(point);
  }

  /**
   * Chaos slips any long leash. It can still be followed from the start, a little further each
   * time.
   */
  private Slope unrolled(Slope held, Leash leash) {
    double[] point = held.point();
    double stride = Math.max(0.04, Math.min(0.25, 2 * problem.pace() / span));
    for (double free = stride; free < 1; free += stride) {
      point = careful(new Leash(leash.memory(), free)).from(point, Descent.NONE_HELD).point();
    }
    return settled(point);
  }

  private Descent careful(Leash leash) {
    return new Descent(misfit, leash, centre, PULL, 0.1, 30);
  }

  private Slope settled(double[] point) {
    return new Descent(misfit, Leash.NONE, centre, PULL, 1e-4, 150).fromAfar(point);
  }
}
