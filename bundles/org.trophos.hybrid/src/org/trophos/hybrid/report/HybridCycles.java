package org.trophos.hybrid.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Contribution;
import org.trophos.analysis.Result;
import org.trophos.analysis.Settings;
import org.trophos.conclusion.Attractor;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.dynamics.DynamicsReport;
import org.trophos.dynamics.PersistenceReport;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.hybrid.Outlook;

/** The cycles or periodic solutions of a hybrid model, and its regime. */
public final class HybridCycles implements Contribution {

  /** With the extent of each. */
  public static Page page(Analysis analysis) {
    Outlook outlook = Outlook.of(analysis);
    List<String> notes =
        new ArrayList<>(
            DynamicsReport.extents(outlook.cycles(), analysis.model().family().variableNames()));
    notes.addAll(limits(outlook));
    return new Page(
        Verdict.NOT_APPLICABLE,
        outlook.method() == Outlook.Method.NONE
            ? "Not sought"
            : Words.heading(outlook.regime()) + " · observed",
        summary(outlook),
        List.of(),
        notes,
        List.of());
  }

  @Override
  public Result result(Analysis analysis, Settings settings) {
    return Result.NONE;
  }

  @Override
  public List<Page> pages(Analysis analysis) {
    return Outlook.of(analysis).method() == Outlook.Method.NONE
        ? List.of()
        : List.of(page(analysis));
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    Outlook outlook = Outlook.of(analysis);
    json.put("cycles_exhaustive", false)
        .put(
            "irregular_attractor",
            outlook.attractors().keySet().stream().anyMatch(Attractor.Irregular.class::isInstance))
        .put("regime", outlook.regime())
        .put(
            "observed",
            Stream.of(
                    List.of(summary(outlook)),
                    limits(outlook),
                    PersistenceReport.remarks(outlook.persistence(), outlook.fates()))
                .flatMap(List::stream)
                .toList());
  }

  private static String summary(Outlook outlook) {
    int count = outlook.cycles().size();
    long stable = outlook.cycles().stream().filter(Cycle::isStable).count();
    String name = outlook.method() == Outlook.Method.PERIODIC ? "periodic solution" : "cycle";
    return outlook.method() == Outlook.Method.NONE
        ? "No cycle was sought, because " + outlook.remarks().getFirst() + "."
        : count == 0
            ? "No " + name + " was found, other than constant ones."
            : Words.capitalised(Words.count(count, name + " was", name + "s were"))
                + " found, "
                + (stable == 0 ? "none" : stable)
                + " stable.";
  }

  private static List<String> limits(Outlook outlook) {
    return switch (outlook.method()) {
      case PERIODIC ->
          List.of(
              "The search is not exhaustive: it followed solutions from many starts, with and without each population.");
      case AUTONOMOUS ->
          List.of(
              "Cycles were found by simulation from many starts, so unstable ones are not listed.");
      case NONE -> List.of();
    };
  }
}
