package org.trophos.sensitivity.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.trophos.analysis.Analysis;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.series.Calibration;
import org.trophos.fitting.series.CalibrationException;
import org.trophos.math.Cancellation;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.response.Response;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.sensitivity.Comparison;

/**
 * One model fitted to the same series with each response in turn.
 *
 * @param entries the best first
 * @param failures the responses that could not be fitted, with the reasons
 */
public record Contest(Family.Slot slot, List<Entry> entries, Map<String, String> failures) {
  /** The share of the work that is the fits. */
  private static final double FITS = 0.6;

  /**
   * @param excess its AICc above the best
   * @param prospects only if it is adequate
   */
  public record Entry(
      String response, Calibration fit, double excess, Optional<Prospects> prospects) {
    public boolean isAdequate() {
      return prospects.isPresent();
    }
  }

  /**
   * @param own the fit of the model as it is, whose other parameters are estimated again
   */
  public static Contest of(
      Analysis.Source source,
      Family.Slot slot,
      List<Response> responses,
      Calibration own,
      Ranking.Resampling resampling,
      DoubleConsumer progress,
      Cancellation cancellation)
      throws ModelException {
    String toml = Study.toml(source.text());
    Map<String, Analysis.Source> sources = new HashMap<>();
    List<Entry> fitted = new ArrayList<>();
    Map<String, String> failures = new LinkedHashMap<>();
    for (Response response : responses) {
      int done = fitted.size() + failures.size();
      try {
        String text = ModelEdits.withResponse(toml, slot, response, source.catalog());
        sources.put(response.name(), new Analysis.Source(text, source.catalog()));
        Calibration fit =
            fit(
                ModelReader.read(text, source.catalog()),
                slot,
                own,
                share -> progress.accept(FITS * (done + share) / responses.size()),
                cancellation);
        fitted.add(new Entry(response.name(), fit, Double.NaN, Optional.empty()));
      } catch (ModelException | CalibrationException e) {
        failures.put(response.name(), String.valueOf(e.getMessage()));
      }
    }
    fitted.sort(Comparator.comparingDouble(each -> each.fit().aicc()));
    // A fit that has too few data for an AICc cannot be ruled out.
    ToDoubleFunction<Entry> excess =
        each ->
            Double.isFinite(each.fit().aicc())
                ? each.fit().aicc() - fitted.getFirst().fit().aicc()
                : Double.NaN;
    List<Entry> adequate =
        fitted.stream().filter(each -> !(excess.applyAsDouble(each) > Ranking.ADEQUATE)).toList();
    List<Entry> entries = new ArrayList<>();
    for (Entry each : fitted) {
      int done = adequate.indexOf(each);
      DoubleConsumer part =
          share -> progress.accept(FITS + (1 - FITS) * (done + share) / adequate.size());
      entries.add(
          new Entry(
              each.response(),
              each.fit(),
              excess.applyAsDouble(each),
              done < 0
                  ? Optional.empty()
                  : Optional.of(
                      Prospects.of(
                          sources.get(each.response()),
                          each.fit(),
                          resampling,
                          part,
                          cancellation))));
    }
    return new Contest(slot, entries, failures);
  }

  /** Whether a model has a function for which a response can stand. */
  public static boolean isPossible(Model model) {
    try {
      return Comparison.slot(model, "").takesResponse();
    } catch (ModelException none) {
      return false;
    }
  }

  static List<Response> candidates(ResponseCatalog catalog, Family.Slot slot) {
    return catalog.responses().stream().filter(slot::admits).toList();
  }

  private static Calibration fit(
      Model model,
      Family.Slot slot,
      Calibration own,
      DoubleConsumer progress,
      Cancellation cancellation)
      throws ModelException {
    List<String> arguments = ModelEdits.argumentNames(model, slot);
    Map<String, Double> near = new LinkedHashMap<>();
    own.parameters().stream()
        .filter(
            each -> model.parameters().containsKey(each.name()) && !arguments.contains(each.name()))
        .forEach(each -> near.put(each.name(), each.value()));
    List<String> estimated =
        model.parameters().keySet().stream()
            .filter(name -> near.containsKey(name) || arguments.contains(name))
            .toList();
    return Calibration.of(model, estimated, own.data(), near, progress, cancellation);
  }

  /** The long runs of the adequate fits, each with the responses that give it. */
  public Map<String, List<String>> camps() {
    return entries.stream()
        .filter(Entry::isAdequate)
        .collect(
            Collectors.groupingBy(
                each -> each.prospects().orElseThrow().destiny().words(),
                LinkedHashMap::new,
                Collectors.mapping(Entry::response, Collectors.toList())));
  }

  public boolean agrees() {
    return camps().size() <= 1;
  }
}
