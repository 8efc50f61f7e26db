package org.trophos.sensitivity.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.document.Hypothesis;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.fitting.series.Calibration;
import org.trophos.fitting.series.Noise;
import org.trophos.fitting.series.Series;
import org.trophos.fitting.series.SeriesData;
import org.trophos.math.Numbers;

/** A fit to time series in words, the same in a view and in a terminal. */
public final class StudyReport {
  private static final int DIGITS = 4;

  private StudyReport() {}

  /** With the curves of one run, or of all if it is negative. */
  public static Sheet sheet(Study study, String source, int run) {
    return new Sheet(page(study, source), StudyFigures.of(study.fit(), run));
  }

  public static Page page(Study study, String source) {
    Calibration fit = study.fit();
    SeriesData data = fit.data();
    List<Page.Table> tables = new ArrayList<>(List.of(estimates(fit)));
    List<Hypothesis> findings = new ArrayList<>();
    fit.warnings()
        .forEach(
            warning ->
                findings.add(
                    new Hypothesis(warning, Verdict.UNDECIDED, "", OptionalDouble.empty())));
    List<String> notes = new ArrayList<>();
    study.prospects().ifPresent(found -> longRun(found, fit, notes, tables));
    study.contest().ifPresent(contest -> contest(contest, notes, tables));
    notes.addAll(nuisances(fit));
    notes.addAll(data.notes());
    notes.add(
        "Log-likelihood %s, AICc %s. This fit was reached from %d of %d starting guesses; no search can prove it the best."
            .formatted(
                decimals(fit.logLikelihood()), decimals(fit.aicc()), fit.reached(), fit.tried()));
    boolean sure = fit.warnings().isEmpty();
    return new Page(
        sure ? Verdict.HOLDS : Verdict.UNDECIDED,
        sure
            ? "Fitted"
            : fit.undetermined().isEmpty() ? "Fitted, with cautions" : "Not identifiable",
        "%d values%s of %s, with %s errors.%s%s"
            .formatted(
                data.count(),
                data.runs().size() == 1 ? "" : " in " + data.runs().size() + " runs",
                source,
                Words.key(data.noise()),
                fit.undetermined().isEmpty()
                    ? ""
                    : " They do not determine " + Words.listed(fit.undetermined()) + ".",
                study
                    .contest()
                    .filter(contest -> !contest.entries().isEmpty())
                    .map(contest -> " " + verdict(contest))
                    .orElse("")),
        findings,
        notes,
        tables);
  }

  private static Page.Table estimates(Calibration fit) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Parameter", "Value", "SE", "95% interval"));
    for (Calibration.Value each : fit.parameters()) {
      int digits = digits(each);
      rows.add(
          List.of(
              each.name(),
              Numbers.format(each.value(), digits),
              Double.isNaN(each.standardError()) ? "–" : Numbers.format(each.standardError(), 2),
              end(each.lower(), digits - 1) + " to " + end(each.upper(), digits - 1)));
    }
    return new Page.Table("Estimates", rows);
  }

  /** The starts and each σ. In the table they would push the cautions out of sight. */
  private static List<String> nuisances(Calibration fit) {
    SeriesData data = fit.data();
    List<String> notes = new ArrayList<>();
    for (int r = 0; r < data.runs().size(); r++) {
      Series run = data.runs().get(r);
      notes.add(
          "Start"
              + (run.group().isEmpty() ? "" : " of " + run.group())
              + " at time "
              + Numbers.literal(run.start())
              + ": "
              + fit.initial(r).stream()
                  .map(StudyReport::withError)
                  .collect(Collectors.joining(", "))
              + ".");
    }
    notes.add(
        IntStream.range(0, data.observed().size())
            .mapToObj(
                k ->
                    Numbers.format(fit.sigma()[k], DIGITS)
                        + (data.noise() == Noise.NORMAL ? " for " : " for ln ")
                        + data.observed().get(k))
            .collect(Collectors.joining(", ", "σ is ", ".")));
    return notes;
  }

  private static String withError(Calibration.Value each) {
    return each.name()
        + " = "
        + Numbers.format(each.value(), digits(each))
        + (Double.isNaN(each.standardError())
            ? ""
            : " ± " + Numbers.format(each.standardError(), 2));
  }

  /** Enough to show a tenth of the standard error. */
  private static int digits(Calibration.Value each) {
    double ratio = Math.abs(each.value()) / each.standardError();
    return ratio > 1 ? Math.clamp((int) Math.log10(ratio) + 3, DIGITS, 8) : DIGITS;
  }

  private static String end(double value, int digits) {
    return Double.isNaN(value)
        ? "?"
        : Double.isInfinite(value) ? value > 0 ? "∞" : "−∞" : Numbers.format(value, digits);
  }

  private static String percent(double share) {
    return Numbers.format(100 * share, DIGITS) + "%";
  }

  private static String decimals(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%.2f", value) : "undefined";
  }

  private static void longRun(
      Prospects found, Calibration fit, List<String> notes, List<Page.Table> tables) {
    notes.add(
        "The long run at the estimates ("
            + (found.isProved() ? "proved" : "numerical, not proved")
            + "): "
            + found.conclusion().sentence());
    if (found.draws() == 0) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Share", "Long run"));
    found
        .counts()
        .keySet()
        .forEach(each -> rows.add(List.of(percent(found.share(each)), each.words())));
    tables.add(new Page.Table("Over the values that the data allow", rows));
    notes.add(
        "The shares are numerical: those of "
            + found.draws()
            + " refits to data simulated from this fit, which take the model as true."
            + (fit.undetermined().isEmpty()
                ? ""
                : " As some parameters are not determined, they show which long runs are possible, not how likely each is."));
  }

  private static void contest(Contest contest, List<String> notes, List<Page.Table> tables) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Response", "ΔAICc", "Share", "Long run"));
    for (Contest.Entry each : contest.entries()) {
      Optional<Prospects> found = each.prospects();
      rows.add(
          List.of(
              each.response(),
              decimals(each.excess()),
              found
                  .filter(own -> own.draws() > 0)
                  .map(own -> percent(own.share(own.destiny())))
                  .orElse(""),
              found.map(StudyReport::destiny).orElse("ruled out")));
      if (each.fit().reached() < 2) {
        notes.add(
            "The fit with " + each.response() + " may be a local optimum, and so ranked too low.");
      }
    }
    tables.add(new Page.Table("Each response as " + contest.slot().name(), rows));
    contest
        .failures()
        .forEach((name, why) -> notes.add(name + " could not be fitted: " + why + "."));
  }

  private static String destiny(Prospects found) {
    return found.destiny().words() + (found.isProved() ? " (proved)" : "");
  }

  private static String verdict(Contest contest) {
    long adequate = contest.entries().stream().filter(Contest.Entry::isAdequate).count();
    String camps =
        contest.camps().entrySet().stream()
            .map(
                camp ->
                    camp.getKey()
                        + (contest.agrees() && adequate > 1
                            ? ""
                            : " with " + Words.listed(camp.getValue())))
            .collect(Collectors.joining("; "));
    return (adequate == 1
            ? "Only one of the responses fits adequately: "
            : contest.agrees()
                ? "The responses that fit equally well agree: "
                : "Responses that fit equally well disagree: ")
        + camps
        + ".";
  }
}
