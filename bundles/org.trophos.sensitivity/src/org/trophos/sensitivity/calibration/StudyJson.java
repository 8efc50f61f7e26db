package org.trophos.sensitivity.calibration;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trophos.document.Evidence;
import org.trophos.document.Json;
import org.trophos.fitting.series.Calibration;
import org.trophos.fitting.series.Ridge;
import org.trophos.fitting.series.SeriesData;

/** What {@code calibrate --json} prints. Keys may be added, never renamed or dropped. */
final class StudyJson {
  private StudyJson() {}

  static Json of(Study study) {
    Json json = fit(study.fit());
    study.prospects().ifPresent(found -> json.put("long_run", prospects(found)));
    study
        .contest()
        .ifPresent(
            contest -> {
              Json failures = new Json();
              contest.failures().forEach(failures::put);
              json.put("agree", contest.agrees())
                  .put("responses", contest.entries(), StudyJson::entry)
                  .put("responses_not_fitted", failures);
            });
    return json;
  }

  private static Json fit(Calibration fit) {
    SeriesData data = fit.data();
    return new Json()
        .put("parameters", each(fit.parameters(), Calibration.Value::value))
        .put("initial", byRun(data, run -> each(fit.initial(run), Calibration.Value::value)))
        .put("sigma", Json.named(data.observed(), fit.sigma()))
        .put("standard_errors", each(fit.parameters(), Calibration.Value::standardError))
        .put(
            "intervals",
            each(
                fit.parameters(),
                one -> new Json().put("lower", one.lower()).put("upper", one.upper())))
        .put("log_likelihood", fit.logLikelihood())
        .put("aicc", fit.aicc())
        .put("identifiable", fit.undetermined().isEmpty())
        .put("undetermined", fit.undetermined())
        .put("inseparable", fit.ridges(), StudyJson::ridge)
        .put(
            "initial_standard_errors",
            byRun(data, run -> each(fit.initial(run), Calibration.Value::standardError)))
        .put("initial_time", byRun(data, run -> data.runs().get(run).start()))
        .put("time", data.time())
        .put("errors", data.noise())
        .put("values", data.count())
        .put("search", new Json().put("guesses", fit.tried()).put("reached", fit.reached()))
        .put("warnings", fit.warnings())
        .put("notes", data.notes());
  }

  private static Json ridge(Ridge ridge) {
    Json determined = new Json();
    ridge.determined().forEach(determined::put);
    return new Json().put("names", ridge.names()).put("determined", determined);
  }

  private static Json entry(Contest.Entry entry) {
    return fit(entry.fit())
        .put("response", entry.response())
        .put("delta_aicc", entry.excess())
        .put("adequate", entry.isAdequate())
        .put("long_run", entry.prospects().map(StudyJson::prospects));
  }

  private static Json prospects(Prospects found) {
    return destiny(found.destiny())
        .put("conclusion", found.conclusion().sentence())
        .put("evidence", found.isProved() ? Evidence.PROVED : Evidence.NUMERICAL)
        .put("draws", found.draws())
        .put(
            "shares",
            List.copyOf(found.counts().keySet()),
            each -> destiny(each).put("share", found.share(each)));
  }

  private static Json destiny(Destiny destiny) {
    return new Json().put("regime", destiny.regime()).put("outcome", destiny.words());
  }

  /** Under the name of each run, if the rows were grouped. */
  private static Object byRun(SeriesData data, IntFunction<Object> describe) {
    if (data.runs().getFirst().group().isEmpty()) {
      return describe.apply(0);
    }
    Json json = new Json();
    IntStream.range(0, data.runs().size())
        .forEach(run -> json.put(data.runs().get(run).group(), describe.apply(run)));
    return json;
  }

  private static Json each(
      List<Calibration.Value> values, Function<Calibration.Value, Object> describe) {
    Json json = new Json();
    values.forEach(one -> json.put(one.name(), describe.apply(one)));
    return json;
  }
}
