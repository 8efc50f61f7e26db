package org.trophos.sensitivity.calibration;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.document.Words;
import org.trophos.fitting.series.Calibration;
import org.trophos.fitting.series.Series;
import org.trophos.fitting.series.SeriesData;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.model.Event;
import org.trophos.model.Formula;
import org.trophos.model.Model;
import org.trophos.model.file.Estimates;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelFormat;

/** A fit to time series, with as much as has been worked out of what follows from it. */
public record Study(Calibration fit, Optional<Prospects> prospects, Optional<Contest> contest) {
  public Study(Calibration fit) {
    this(fit, Optional.empty(), Optional.empty());
  }

  public Study with(Prospects found) {
    return new Study(fit, Optional.of(found), contest);
  }

  public Study with(Contest found) {
    return new Study(fit, prospects, Optional.of(found));
  }

  /** With the fit of one of the responses that were compared in place of its own. */
  public Study adopting(String response) {
    Contest.Entry entry =
        contest.orElseThrow().entries().stream()
            .filter(each -> each.response().equals(response))
            .findFirst()
            .orElseThrow();
    return new Study(entry.fit(), entry.prospects(), contest);
  }

  /** Whether a model is the one that was fitted, but for the values that were estimated. */
  public boolean holdsFor(Model model) {
    return essence(fit.model()).equals(essence(model));
  }

  private List<Object> essence(Model model) {
    List<String> estimated = fit.estimated();
    Stream<Expr> others =
        Stream.concat(
                model.timing().events().stream().flatMap(event -> event.formulas().stream()),
                fit.data().observed().stream()
                    .flatMap(name -> Stream.ofNullable(model.outputs().get(name))))
            .map(Formula::expression);
    return List.of(
        model.family().variableNames(),
        model.ranges(),
        model.timing().events().stream().map(Event::toString).toList(),
        Stream.concat(model.writtenRates().stream(), others)
            .map(formula -> model.bind(formula, estimated))
            .toList());
  }

  /** Only TOML has room for a start and a comment. */
  static String toml(String text) throws ModelException {
    return ModelFormat.toToml(text);
  }

  /** A model's text with a fit in it, and a comment on where that came from. */
  public static String written(String text, Calibration fit, String source) throws ModelException {
    SeriesData data = fit.data();
    Series run = data.runs().get(fit.fullestRun());
    String origin =
        source
            + " ("
            + IntStream.range(0, data.observed().size())
                .mapToObj(k -> data.observed().get(k) + " = " + data.columns().get(k))
                .collect(Collectors.joining(", "))
            + "; "
            + data.count()
            + " values, "
            + Words.key(data.noise())
            + " errors): "
            + (fit.estimated().isEmpty() ? "" : String.join(", ", fit.estimated()) + ", and ")
            + "the start"
            + (data.runs().size() == 1 ? "" : " of " + run.group())
            + " at "
            + Numbers.literal(run.start())
            + " ("
            + data.time()
            + ")"
            + (fit.undetermined().isEmpty()
                ? ""
                : "; the data do not determine " + Words.listed(fit.undetermined()));
    return Estimates.written(text, fit.model(), fit.estimated(), origin);
  }
}
