package org.trophos.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.trophos.analysis.Analysis;
import org.trophos.dynamics.Dynamics;
import org.trophos.dynamics.Regime;
import org.trophos.dynamics.Survey;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.Equilibrium;
import org.trophos.fitting.Design;
import org.trophos.fitting.Errors;
import org.trophos.fitting.Fit;
import org.trophos.fitting.FittedCurve;
import org.trophos.fitting.Predictor;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.Trials;
import org.trophos.fitting.report.FitFigures;
import org.trophos.math.Cancellation;
import org.trophos.math.curve.Curve;
import org.trophos.math.interval.Interval;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelFormat;
import org.trophos.model.file.ModelReader;
import org.trophos.model.formula.Spelling;
import org.trophos.model.response.ResponseCatalog;

/**
 * One model under several responses that were fitted to the same data, or to its own curve.
 *
 * @param toOwnCurve whether the data are points on the model's own function
 * @param capacity the highest density that the prey can reach
 */
public record Comparison(
    Ranking ranking, boolean toOwnCurve, double capacity, List<Candidate> candidates) {
  /**
   * A fit to a curve is adequate if its root-mean-square error is within this share of the curve's
   * height.
   */
  public static final double CLOSE = 0.05;

  private static final int CURVE_POINTS = 401;

  /**
   * The model with one response in it.
   *
   * @param shares of the resamples that give each regime
   */
  public record Candidate(
      Fit fit, boolean adequate, Analysis analysis, Regime regime, Map<Regime, Double> shares) {}

  /** The function that responses stand for: q, or failing that the first uptake rate. */
  public static Family.Slot slot(Model model, String name) throws ModelException {
    List<Family.Slot> slots =
        model.family().slots().stream()
            .filter(Family.Slot::takesResponse)
            .filter(
                slot ->
                    model.timing().departures(model.function(slot.name()).expression()).isEmpty())
            .toList();
    if (slots.isEmpty()) {
      throw new ModelException(
          "the model has no response function; in your own equations, name one under [functions], such as q = \"a*x/(b + x)\"");
    }
    return slots.stream()
        .filter(slot -> slot.name().equals(name.isEmpty() ? "q" : name))
        .findFirst()
        .or(() -> slots.stream().filter(any -> name.isEmpty()).findFirst())
        .orElseThrow(
            () ->
                new ModelException(
                    "the model has no response function "
                        + Spelling.quote(name)
                        + "; "
                        + Spelling.advise(name, slots.stream().map(Family.Slot::name).toList())));
  }

  /** Evenly spaced points of a model's own function. */
  public static Trials ownCurve(Model model, Family.Slot slot, double lower, double upper)
      throws ModelException {
    double[] densities =
        IntStream.range(0, CURVE_POINTS)
            .mapToDouble(k -> lower + (upper - lower) * k / (CURVE_POINTS - 1))
            .toArray();
    Curve curve =
        model
            .curve(slot.name())
            .orElseThrow(
                () ->
                    new ModelException(
                        slot.name()
                            + " depends on "
                            + slot.predator().orElse("")
                            + " too, so it is no single curve for others to be fitted to; compare the responses on data"));
    double[] rates = Arrays.stream(densities).map(curve::value).toArray();
    if (!(lower >= 0 && upper > lower) || !Arrays.stream(rates).allMatch(Double::isFinite)) {
      throw new ModelException(
          "the range must rise from 0 or more, and "
              + slot.name()
              + " must have a value all along it");
    }
    return new Trials(
        "",
        Design.RATE,
        Errors.NORMAL,
        densities,
        rates,
        Arrays.stream(densities).map(any -> 1).toArray());
  }

  /** The listener receives the share of the responses that is done. */
  public static Comparison of(
      String text,
      ResponseCatalog catalog,
      Family.Slot slot,
      Ranking ranking,
      boolean toOwnCurve,
      DoubleConsumer progress,
      Cancellation cancellation)
      throws ModelException {
    double height =
        IntStream.range(0, ranking.trials().size())
            .mapToDouble(i -> Math.abs(ranking.trials().eaten(i)))
            .max()
            .orElse(0);
    List<Candidate> candidates = new ArrayList<>();
    for (Fit fit : ranking.fits().stream().filter(Fit::exists).toList()) {
      progress.accept((double) candidates.size() / ranking.fits().size());
      if (toOwnCurve && fit.response().needsPredator()) {
        throw new ModelException(
            "a curve of the prey alone cannot show how "
                + fit.response().name()
                + " depends on the predator; compare it on data");
      }
      if (!slot.admits(fit.response())
          && ranking.fits().stream().map(Fit::response).anyMatch(slot::admits)) {
        continue;
      }
      Model model = withFit(text, catalog, slot, fit);
      if (model.isHybrid()) {
        throw new ModelException(
            "responses are compared only in smooth autonomous equations, and this model "
                + model.timing().predicate()
                + "; put each response in by hand, and analyse it");
      }
      boolean adequate =
          toOwnCurve
              ? Math.sqrt(fit.rss() / CURVE_POINTS) <= CLOSE * height
              : ranking.isAdequate(fit);
      if (overflows(model, slot, fit)) {
        if (adequate || ranking.fits().size() == 1) {
          throw new ModelException(
              "the best fit of "
                  + fit.response().name()
                  + " is a step too steep to work out in a model; leave it out of the responses, or give densities in a unit that brings them near 1");
        }
        continue;
      }
      Analysis analysis = new Analysis(model, cancellation).proved();
      Survey survey = new Survey(model, ModelEdits.argumentNames(model, slot), cancellation);
      Map<Regime, Double> shares = new EnumMap<>(Regime.class);
      fit.resamples().parallelStream()
          .map(survey::regime)
          .toList()
          .forEach(regime -> shares.merge(regime, 1.0, Double::sum));
      shares.replaceAll((regime, count) -> count / fit.resamples().size());
      candidates.add(
          new Candidate(fit, adequate, analysis, Dynamics.of(analysis).regime(), shares));
    }
    double capacity =
        candidates.stream()
            .mapToDouble(each -> capacity(each.analysis(), slot))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return new Comparison(ranking, toOwnCurve, capacity, candidates);
  }

  /** A fit avoids overflow by its choice of unit, which a model cannot. */
  private static boolean overflows(Model model, Family.Slot slot, Fit fit) {
    Predictor predictor = fit.predictor();
    DoubleUnaryOperator written = model.section(slot, fit.trials().usualPredators())::value;
    return Arrays.stream(fit.trials().thinned().offered())
        .filter(prey -> prey > 0)
        .anyMatch(
            prey ->
                !Double.isFinite(written.applyAsDouble(prey))
                    && Double.isFinite(predictor.rate(prey)));
  }

  /** The fits that depend on the predator, where the model has no place for them. */
  public List<Fit> unplaced() {
    return ranking.fits().stream()
        .filter(fit -> fit.exists() && fit.response().needsPredator())
        .filter(fit -> candidates.stream().noneMatch(each -> each.fit().equals(fit)))
        .toList();
  }

  /** Those that the verdict is about: the adequate ones, or all if there are none. */
  public List<Candidate> contenders() {
    List<Candidate> adequate = candidates.stream().filter(Candidate::adequate).toList();
    return adequate.isEmpty() ? candidates : adequate;
  }

  public boolean agrees() {
    return contenders().stream().map(Candidate::regime).distinct().count() <= 1;
  }

  /** The densities at which one more trial best separates fits that disagree. */
  public Optional<Interval> telling() {
    return Advice.of(this);
  }

  /** Without those that only repeat an earlier one's curve and regime. */
  public List<Candidate> distinct(List<Candidate> some) {
    return some.stream().filter(each -> alike(each).getFirst().equals(each)).toList();
  }

  /** As in "monod = holling2". */
  public String name(Candidate candidate) {
    return new FittedCurve(alike(candidate).stream().map(Candidate::fit).toList()).name();
  }

  private List<Candidate> alike(Candidate candidate) {
    List<Fit> same = ranking.curves().get(FitFigures.place(ranking, candidate.fit())).fits();
    return candidates.stream()
        .filter(
            other ->
                same.contains(other.fit())
                    && other.regime() == candidate.regime()
                    && other.adequate() == candidate.adequate())
        .toList();
  }

  /**
   * The most that the response's prey reach where nothing eats them; infinite if they have no
   * limit.
   */
  public static double capacity(Analysis analysis, Family.Slot slot) {
    return Equilibria.of(analysis).all().stream()
        .filter(state -> state.isPreyOnly() || state.kind() == Equilibrium.Kind.WASHOUT)
        .filter(state -> state.state().containsKey(slot.variable()) && state.has(slot.variable()))
        .mapToDouble(state -> state.at(slot.variable()).value())
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The model of a text, with a fit in place of one function. */
  static Model withFit(String text, ResponseCatalog catalog, Family.Slot slot, Fit fit)
      throws ModelException {
    String toml = ModelFormat.toToml(text);
    return ModelReader.read(
        ModelEdits.withFit(toml, slot, fit.response(), fit.estimates(), "", catalog), catalog);
  }
}
