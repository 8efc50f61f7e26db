package org.trophos.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.trophos.document.Evidence;
import org.trophos.math.Cancellation;
import org.trophos.math.Memo;
import org.trophos.model.ExactModel;
import org.trophos.model.Model;
import org.trophos.model.VectorField;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.hybrid.Smoothed;
import org.trophos.model.response.ResponseCatalog;

/**
 * One model, with the results that analyses share. Each is asked for by its type, and computed
 * once.
 *
 * <p>It has two forms. The numerical one only samples, which is quick enough for a slider. In the
 * {@link #proved} one, whatever cannot be proved or refuted is undecided.
 */
public final class Analysis {
  private final Model model;
  private final Optional<Source> source;
  private final Cancellation cancellation;
  private final Memo shared;
  private final Memo own = new Memo();
  private final Optional<Analysis> numerical;
  private final int effort;

  /** What the model was read from, for analyses that make variants of it. */
  public record Source(String text, ResponseCatalog catalog) {}

  public Analysis(Model model, Cancellation cancellation) {
    this(model, Optional.empty(), cancellation, Optional.empty(), 1);
  }

  private Analysis(
      Model model,
      Optional<Source> source,
      Cancellation cancellation,
      Optional<Analysis> numerical,
      int effort) {
    this.effort = effort;
    this.model = model;
    this.source = source;
    this.cancellation = cancellation;
    this.numerical = numerical;
    shared = numerical.map(first -> first.shared).orElseGet(Memo::new);
  }

  public static Analysis read(String text, ResponseCatalog catalog, Cancellation cancellation)
      throws ModelException {
    return new Analysis(
        ModelReader.read(text, catalog),
        Optional.of(new Source(text, catalog)),
        cancellation,
        Optional.empty(),
        1);
  }

  public Analysis proved() {
    return numerical.isPresent() ? this : shared.get(Analysis.class, () -> proved(1));
  }

  /** A proved form of its own, whose searches may do so many times their usual work. */
  public Analysis proved(int times) {
    return new Analysis(model, source, cancellation, Optional.of(numerical.orElse(this)), times);
  }

  /** That of the smooth autonomous model which this one is at its present values, if it is one. */
  public Optional<Analysis> smooth() {
    return !model.isHybrid()
        ? Optional.of(this)
        : own.get(
                Smooth.class,
                () ->
                    new Smooth(
                        numerical.isPresent()
                            ? numerical
                                .get()
                                .smooth()
                                .map(plain -> effort == 1 ? plain.proved() : plain.proved(effort))
                            : Smoothed.of(model, List.of())
                                .map(plain -> new Analysis(plain, cancellation))))
            .analysis();
  }

  private record Smooth(Optional<Analysis> analysis) {}

  public int effort() {
    return effort;
  }

  /** Whether proofs are attempted. Each result says whether its own succeeded. */
  public Evidence aim() {
    return numerical.isPresent() ? Evidence.PROVED : Evidence.NUMERICAL;
  }

  /** A result that is the same in both forms. */
  public <T> T remember(Class<T> type, Function<Analysis, T> compute) {
    return shared.get(type, () -> compute.apply(this));
  }

  /** A result that each form works out for itself. */
  public <T> T derive(Class<T> type, Function<Analysis, T> compute) {
    return own.get(type, () -> compute.apply(this));
  }

  /** A result that the numerical form finds, and that the other then puts to the proof. */
  public <T> T settle(Class<T> type, Function<Analysis, T> find, BiFunction<T, Analysis, T> prove) {
    return own.get(
        type,
        () ->
            numerical.isPresent()
                ? prove.apply(numerical.get().settle(type, find, prove), this)
                : find.apply(this));
  }

  public Model model() {
    return model;
  }

  public Optional<Source> source() {
    return source;
  }

  public VectorField field() {
    return shared.get(VectorField.class, model::vectorField);
  }

  public ExactModel exact() {
    return shared.get(ExactModel.class, () -> ExactModel.of(model));
  }

  public Cancellation cancellation() {
    return cancellation;
  }
}
