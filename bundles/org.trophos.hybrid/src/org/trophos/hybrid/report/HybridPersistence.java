package org.trophos.hybrid.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Contribution;
import org.trophos.analysis.Result;
import org.trophos.analysis.Settings;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.dynamics.Persistence;
import org.trophos.dynamics.PersistenceReport;
import org.trophos.hybrid.Outlook;
import org.trophos.math.Numbers;

/** Whether each population of a hybrid model can invade where it is absent. */
public final class HybridPersistence implements Contribution {

  @Override
  public Result result(Analysis analysis, Settings settings) {
    Outlook outlook = Outlook.of(analysis);
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Population", "Where", "Mean rate")));
    outlook
        .persistence()
        .invasions()
        .forEach(
            one -> rows.add(List.of(one.population(), one.resident(), Numbers.format(one.rate()))));
    return Result.of(
        new Sheet(
            new Page(
                Verdict.NOT_APPLICABLE,
                status(analysis).orElse("Not sought"),
                sentence(outlook),
                List.of(),
                outlook.method() == Outlook.Method.PERIODIC
                    ? List.of(
                        "A rate is the logarithm of a rare population's growth over a whole turn, events included, divided by its length.")
                    : List.of(),
                rows.size() > 1 ? List.of(new Page.Table("Invasions when rare", rows)) : List.of()),
            List.of()));
  }

  @Override
  public List<Page> pages(Analysis analysis) {
    return status(analysis).isPresent() ? Contribution.super.pages(analysis) : List.of();
  }

  @Override
  public Optional<String> status(Analysis analysis) {
    Persistence persistence = Outlook.of(analysis).persistence();
    return Optional.of(
            persistence.finding() == Persistence.Finding.UNDECIDED
                ? "Undecided"
                : (persistence.persistent() ? "Persistent" : "Not persistent") + " · observed")
        .filter(any -> Outlook.of(analysis).method() != Outlook.Method.NONE);
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    Outlook outlook = Outlook.of(analysis);
    json.put(
        "persistence",
        PersistenceReport.json(outlook.persistence())
            .put("summary", sentence(outlook))
            .put("hypotheses", List.of()));
  }

  private static String sentence(Outlook outlook) {
    List<String> remarks = PersistenceReport.remarks(outlook.persistence(), outlook.fates());
    return !remarks.isEmpty()
        ? String.join(" ", remarks)
        : outlook.method() == Outlook.Method.NONE
            ? "Persistence was not tested, because " + outlook.remarks().getFirst() + "."
            : "No rate of invasion could be found.";
  }
}
