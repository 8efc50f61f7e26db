package org.trophos.hybrid.report;

import java.util.ArrayList;
import java.util.List;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Contribution;
import org.trophos.analysis.Result;
import org.trophos.analysis.Settings;
import org.trophos.conclusion.Attractor;
import org.trophos.conclusion.AttractorReport;
import org.trophos.conclusion.AttractorWords;
import org.trophos.conclusion.LongRun;
import org.trophos.document.Evidence;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.dynamics.DynamicsReport;
import org.trophos.dynamics.PersistenceReport;
import org.trophos.hybrid.Outlook;
import org.trophos.math.Numbers;
import org.trophos.model.Event;

/** Where the solutions of a hybrid model end up. */
public final class HybridConclusion implements Contribution {

  @Override
  public Result result(Analysis analysis, Settings settings) {
    Outlook outlook = Outlook.of(analysis);
    boolean sought = outlook.method() != Outlook.Method.NONE;
    AttractorReport attractors = attractors(analysis);
    List<String> notes = new ArrayList<>(remarks(analysis));
    attractors.region().ifPresent(notes::add);
    notes.addAll(PersistenceReport.remarks(outlook.persistence(), outlook.fates()));
    return Result.of(
        new Sheet(
            new Page(
                Verdict.NOT_APPLICABLE,
                sought ? "Observed" : "Simulated only",
                headline(analysis),
                sought ? attractors.lines() : List.of(),
                notes,
                List.of()),
            List.of()));
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    Outlook outlook = Outlook.of(analysis);
    json.put("forcing_period", outlook.period())
        .put(
            "conclusion",
            new Json()
                .put("headline", headline(analysis))
                .put("evidence", Evidence.NUMERICAL)
                .put("remarks", remarks(analysis)));
    attractors(analysis).addTo(json);
    json.put(
            "cycles",
            outlook.cycles(),
            cycle ->
                DynamicsReport.cycle(cycle, analysis.model().family().variableNames())
                    .put("evidence", Evidence.NUMERICAL))
        .put("cycles_evidence", Evidence.NUMERICAL);
  }

  private static AttractorReport attractors(Analysis analysis) {
    Outlook outlook = Outlook.of(analysis);
    return new AttractorReport(
        analysis,
        outlook.attractors().entrySet().stream()
            .map(one -> new LongRun.Item(one.getKey(), Evidence.NUMERICAL, one.getValue()))
            .toList(),
        Evidence.NUMERICAL,
        outlook::region);
  }

  private static String headline(Analysis analysis) {
    Outlook outlook = Outlook.of(analysis);
    if (outlook.method() == Outlook.Method.NONE) {
      return "This model can be simulated, but nothing is said of its long run, because "
          + outlook.remarks().getFirst()
          + ".";
    }
    List<Attractor> all = List.copyOf(outlook.attractors().keySet());
    String outcomes = new AttractorWords(analysis).outcomes(all);
    if (outlook.method() == Outlook.Method.PERIODIC
        && all.size() == 1
        && all.getFirst() instanceof Attractor.Periodic only) {
      long turns = Math.round(only.cycle().period() / outlook.period());
      return outcomes
          + (turns == 1
              ? " The solution repeats with the forcing."
              : " The solution repeats every " + turns + " periods of the forcing.");
    }
    return outcomes;
  }

  private static List<String> remarks(Analysis analysis) {
    Outlook outlook = Outlook.of(analysis);
    List<String> remarks = new ArrayList<>();
    if (outlook.method() == Outlook.Method.PERIODIC) {
      remarks.add("The forcing has period " + Numbers.format(outlook.period()) + ".");
    }
    remarks.add(
        "Nothing is proved: the theorems assume smooth autonomous equations, and this model "
            + analysis.model().timing().predicate()
            + ".");
    if (outlook.attractors().size() > 1
        && analysis.model().timing().events().stream()
            .anyMatch(event -> event.trigger() == Event.Trigger.WHEN)) {
      remarks.add(
          "An event happens when its condition becomes true, so a start at which that is true already may never see it.");
    }
    remarks.addAll(
        outlook.method() == Outlook.Method.NONE
            ? List.of("The time series, and 'trophos simulate', show its solution.")
            : outlook.remarks());
    return remarks;
  }
}
