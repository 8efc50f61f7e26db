package org.trophos.ui.slider;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.trophos.analysis.AnalysisType;
import org.trophos.analysis.Scout;
import org.trophos.analysis.Track;
import org.trophos.math.interval.Interval;
import org.trophos.model.Model;
import org.trophos.ui.ModelSource;

/**
 * The tracks of one model's sliders, which are worked out in the background, that of the slider
 * last moved first. One that is outdated stays until the next is ready.
 */
public final class Tracks {
  /** After a change, the plots come first. */
  private static final int DELAY_MILLIS = 250;

  /** A track that takes longer is not worth its cost, and its slider stays plain. */
  private static final long PATIENCE_NANOS = 12_000_000_000L;

  private static final int MOST_VARIABLES = 6;

  private final ModelSource source;
  private final Display display = PlatformUI.getWorkbench().getDisplay();
  private final Job job =
      Job.createSystem("Scouting the sliders", (ICoreRunnable) monitor -> work());
  private final Map<String, Known> known = new ConcurrentHashMap<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile Optional<Model> model = Optional.empty();
  private volatile boolean chosenOnly;

  /** What was asked for, and the track unless it could not be had. */
  private record Known(Model model, Optional<Interval> range, Optional<Track> track) {}

  private Tracks(ModelSource source) {
    this.source = source;
    job.setPriority(Job.DECORATE);
  }

  public static Tracks of(ModelSource source) {
    return source.own(Tracks.class, () -> new Tracks(source));
  }

  /** During a drag only the slider that is held needs its track, which that does not outdate. */
  public void follow(Model now, boolean dragging) {
    model = Optional.of(now);
    chosenOnly = dragging;
    if (!dragging || settings().chosen(now).filter(name -> !isCurrent(now, name)).isPresent()) {
      job.schedule(dragging ? 0 : DELAY_MILLIS);
    }
  }

  public Optional<Track> track(String name) {
    return Optional.ofNullable(known.get(name)).flatMap(Known::track);
  }

  /** The ends of a slider: the user's, or else those that were found, or else the usual ones. */
  public Interval range(Model now, String name) {
    double value = now.parameter(name);
    return settings()
        .range(now, name)
        .or(() -> track(name).map(Track::range).filter(found -> found.contains(value)))
        .orElseGet(() -> Track.around(value, now.declaration(name).bounds()));
  }

  /** Whether nothing newer is to come for a parameter. */
  public boolean isCurrent(Model now, String name) {
    return Optional.ofNullable(known.get(name))
        .filter(then -> answers(then, now, name))
        .isPresent();
  }

  /** The listener runs on the UI thread whenever a track has come. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  private SliderSettings settings() {
    return source.settings().get(SliderSettings.TYPE);
  }

  private boolean answers(Known then, Model now, String name) {
    Optional<Interval> wanted = settings().range(now, name);
    Optional<Interval> has = then.track().map(Track::range).or(then::range);
    return now.parameters().containsKey(name)
        && then.model().differsOnlyIn(List.of(name), now)
        && (wanted.isPresent()
            ? wanted.equals(has) || then.track().isEmpty() && then.range().isEmpty()
            : has.stream().allMatch(range -> range.contains(now.parameter(name))));
  }

  private Optional<String> next(Model now) {
    return Stream.concat(
            settings().chosen(now).stream(),
            chosenOnly ? Stream.empty() : now.parameters().keySet().stream())
        .filter(name -> !isCurrent(now, name))
        .findFirst();
  }

  private void work() {
    Optional<String> next = model.flatMap(this::next);
    while (next.isPresent() && !source.isClosed()) {
      scout(model.orElseThrow(), next.get());
      next = model.flatMap(this::next);
    }
  }

  private void scout(Model subject, String name) {
    Optional<Interval> range = settings().range(subject, name);
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    BooleanSupplier unwanted =
        () -> {
          Model now = model.orElseThrow();
          return source.isClosed()
              || now != subject && !subject.differsOnlyIn(List.of(name), now)
              || chosenOnly && !settings().last().equals(name);
        };
    Optional<Track> track;
    try {
      track =
          AnalysisType.contributing(Scout.class).stream()
              .filter(any -> subject.family().variables().size() <= MOST_VARIABLES)
              .findFirst()
              .map(
                  scout ->
                      scout.track(
                          subject,
                          name,
                          range,
                          () -> unwanted.getAsBoolean() || System.nanoTime() > deadline));
    } catch (IllegalArgumentException | IllegalStateException | ArithmeticException e) {
      if (unwanted.getAsBoolean()) {
        return;
      }
      track = Optional.empty();
    }
    known.put(name, new Known(subject, range, track));
    if (!display.isDisposed()) {
      display.asyncExec(() -> listeners.forEach(Runnable::run));
    }
  }
}
