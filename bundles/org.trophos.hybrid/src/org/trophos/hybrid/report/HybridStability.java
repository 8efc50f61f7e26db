package org.trophos.hybrid.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Contribution;
import org.trophos.analysis.Result;
import org.trophos.analysis.Settings;
import org.trophos.document.Evidence;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.document.figure.Curves;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.dynamics.DynamicsReport;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.equilibria.SpectrumFigure;
import org.trophos.equilibria.Stability;
import org.trophos.hybrid.Outlook;
import org.trophos.hybrid.Rest;
import org.trophos.math.Numbers;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.model.Departure;

/**
 * The local stability of a hybrid model's equilibria and cycles, where Routh's array cannot tell
 * it.
 */
public final class HybridStability implements Contribution {
  private static final int DIGITS = 8;

  @Override
  public Result result(Analysis analysis, Settings settings) {
    Outlook outlook = Outlook.of(analysis);
    List<Cycle> cycles =
        outlook.cycles().stream().filter(cycle -> !cycle.multipliers().isEmpty()).toList();
    int count = outlook.equilibria().size() + cycles.size();
    if (count == 0) {
      return Result.saying(
          Verdict.NOT_APPLICABLE,
          "Not applicable",
          outlook.method() == Outlook.Method.NONE
              ? "No equilibrium was sought, because " + outlook.remarks().getFirst() + "."
              : "No equilibrium or periodic solution was found.");
    }
    List<Sheet> sheets = new ArrayList<>();
    for (Rest rest : outlook.equilibria()) {
      List<Eigenvalue> finite =
          rest.exponents().stream().filter(one -> Double.isFinite(one.re())).toList();
      sheets.add(
          new Sheet(
              (sheets.size() + 1)
                  + " of "
                  + count
                  + ": "
                  + rest.equilibrium().kind()
                  + ", "
                  + Words.key(rest.stability()),
              page(rest, analysis),
              finite.isEmpty() ? List.of() : List.of(SpectrumFigure.of(noun(analysis), finite))));
    }
    for (Cycle cycle : cycles) {
      sheets.add(
          new Sheet(
              (sheets.size() + 1)
                  + " of "
                  + count
                  + ": period "
                  + Numbers.format(cycle.period(), 4)
                  + ", "
                  + (cycle.isStable() ? "stable" : "unstable"),
              page(cycle, analysis),
              List.of(multipliers(cycle))));
    }
    return new Result(sheets, Optional.empty());
  }

  /** The cycles have their own lines. */
  @Override
  public List<Page> pages(Analysis analysis) {
    return Outlook.of(analysis).equilibria().stream().map(rest -> page(rest, analysis)).toList();
  }

  @Override
  public Optional<String> status(Analysis analysis) {
    Outlook outlook = Outlook.of(analysis);
    long stable =
        outlook.equilibria().stream().filter(rest -> rest.stability() == Stability.STABLE).count();
    return Optional.of(
            Words.capitalised(Words.count(outlook.equilibria().size(), "equilibrium", "equilibria"))
                + ", "
                + (stable == 0 ? "none" : stable)
                + " stable · by "
                + noun(analysis))
        .filter(any -> outlook.method() != Outlook.Method.NONE);
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    json.put(
            "equilibria",
            Outlook.of(analysis).equilibria(),
            rest ->
                new Json()
                    .put(
                        "state",
                        Json.named(
                            analysis.model().family().variableNames(), rest.equilibrium().values()))
                    .put("kind", rest.equilibrium().kind().toString())
                    .put("stability", rest.stability())
                    .put("evidence", Evidence.NUMERICAL)
                    .put("on_threshold", rest.sliding())
                    .put("enclosure", Optional.empty())
                    .put(
                        "eigenvalues",
                        rest.exponents(),
                        e -> new Json().put("re", e.re()).put("im", e.im()))
                    .put("coefficients", List.of())
                    .put("hurwitz", List.of())
                    .put("jacobian", List.of()))
        .put("equilibria_evidence", Evidence.NUMERICAL)
        .put("warnings", Outlook.of(analysis).remarks());
  }

  private static String noun(Analysis analysis) {
    return Outlook.of(analysis).method() == Outlook.Method.PERIODIC
        ? "Floquet exponents"
        : analysis.model().timing().departures().contains(Departure.DELAY)
            ? "characteristic roots"
            : "eigenvalues";
  }

  private static Page page(Rest rest, Analysis analysis) {
    String sentence =
        "The "
            + rest.equilibrium().kind()
            + " equilibrium "
            + rest.equilibrium()
            + (rest.sliding() ? ", on a threshold," : "")
            + switch (rest.stability()) {
              case STABLE -> " is locally stable.";
              case UNSTABLE ->
                  rest.exponents().isEmpty()
                      ? " is unstable: both sides push away from it."
                      : " is unstable.";
              case MARGINAL -> " is marginal: the linearisation cannot tell.";
              case UNDETERMINED ->
                  " is undetermined: it has no linearisation, or is one of a continuum.";
            };
    List<String> notes = new ArrayList<>();
    if (!rest.exponents().isEmpty()) {
      notes.add(
          "The rightmost "
              + noun(analysis)
              + (rest.sliding() ? " along the threshold" : "")
              + " decide: "
              + rest.exponents().stream()
                  .map(
                      one ->
                          Double.isFinite(one.re())
                              ? one.format(DIGITS)
                              : "one too negative to be measured")
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return new Page(
        verdict(rest.stability()),
        Words.heading(rest.stability()) + " · numerical",
        sentence,
        List.of(),
        notes,
        List.of());
  }

  private static Page page(Cycle cycle, Analysis analysis) {
    return new Page(
        verdict(cycle.isStable() ? Stability.STABLE : Stability.UNSTABLE),
        (cycle.isStable() ? "Stable" : "Unstable") + " · numerical",
        DynamicsReport.extents(List.of(cycle), analysis.model().family().variableNames())
            .getFirst(),
        List.of(),
        List.of(
            "It attracts nearby solutions if all its multipliers are within the unit circle: "
                + cycle.multipliers().stream()
                    .map(one -> one.format(DIGITS))
                    .collect(Collectors.joining(", "))
                + "."),
        List.of());
  }

  private static Verdict verdict(Stability stability) {
    return stability == Stability.STABLE
        ? Verdict.HOLDS
        : stability == Stability.UNSTABLE ? Verdict.FAILS : Verdict.UNDECIDED;
  }

  /** One that is far out is drawn at the edge, so that the circle can still be seen. */
  private static Figure multipliers(Cycle cycle) {
    double reach = Math.clamp(1.15 * cycle.multipliers().getFirst().modulus(), 1.3, 4);
    double[] angles = Curves.even(0, 2 * Math.PI);
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                new Layer.Area(
                    "|μ| < 1",
                    Layer.Ink.GOOD,
                    Arrays.stream(angles).map(Math::cos).toArray(),
                    Arrays.stream(angles).map(Math::sin).toArray()),
                new Layer.Rule("", Layer.Ink.NEUTRAL, Layer.Stroke.THIN, Layer.Along.X, 0),
                new Layer.Rule("", Layer.Ink.NEUTRAL, Layer.Stroke.THIN, Layer.Along.Y, 0)));
    for (Eigenvalue one : cycle.multipliers()) {
      double share = Math.min(1, reach / 1.1 / one.modulus());
      layers.add(
          new Layer.Mark(
              share < 1 ? "further out" : "multipliers",
              Layer.Ink.MAIN,
              share == 1,
              share * one.re(),
              share * one.im()));
    }
    return new Figure(
        new Figure.Axis("Re μ", -reach, reach), new Figure.Axis("Im μ", -reach, reach), layers);
  }
}
