package org.trophos.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.trophos.dynamics.diagram.Diagram;
import org.trophos.model.GauseForm;
import org.trophos.model.file.ModelException;
import org.trophos.report.figure.BetaFigures;
import org.trophos.report.figure.DiagramFigure;
import org.trophos.report.figure.DiagramSettings;
import org.trophos.report.figure.Figure;
import org.trophos.report.figure.ModelFigures;
import org.trophos.report.figure.OrbitSettings;
import org.trophos.report.figure.PhasePlane;
import org.trophos.report.figure.PlaneFigures;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.GlobalTheorems;
import org.trophos.theorems.box.Box;
import org.trophos.theorems.box.BoxProver;
import org.trophos.theorems.box.Certificate;
import org.trophos.theorems.gause.StandingHypotheses;
import org.trophos.theorems.routh.LocalStability;
import org.trophos.theorems.verdict.Verdict;

/** The parts of an analysis. Each has a view, and a place in a saved analysis under its key. */
public enum Section {
  CONCLUSION("Conclusion"),
  ROUTH("Routh–Hurwitz"),
  DULAC("Dulac"),
  HUANG("Huang"),
  HARRISON("Harrison"),
  NULLCLINE("Nullcline"),
  PROOF("Proof over a box"),
  PHASE("Phase plane"),
  SERIES("Time series"),
  SPACE("Orbit in space"),
  DIAGRAM("Bifurcation diagram"),
  FIT("Fit"),
  SENSITIVITY("Sensitivity");

  /** The setting that holds the user's own exponent for Dulac's criterion. */
  public static final String BETA = "dulac.beta";

  private final String heading;

  Section(String heading) {
    this.heading = heading;
  }

  public static Optional<Section> of(String key) {
    return Arrays.stream(values()).filter(section -> Words.key(section).equals(key)).findFirst();
  }

  /** A key that this version does not know stands for itself. */
  public static String headingOf(String key) {
    return of(key).map(section -> section.heading).orElse(key);
  }

  /** Every section's sheets, under its key. */
  public static Map<String, List<Sheet>> all(Analysis analysis, Map<String, Double> settings) {
    Map<String, List<Sheet>> sections = new LinkedHashMap<>();
    for (Section section : values()) {
      sections.put(Words.key(section), section.sheets(analysis, settings));
    }
    return sections;
  }

  /** At least one sheet, unless the section needs more than a model. */
  public List<Sheet> sheets(Analysis analysis, Map<String, Double> settings) {
    TheoremPages pages = new TheoremPages(analysis);
    OrbitSettings orbits = new OrbitSettings(settings);
    return switch (this) {
      case CONCLUSION -> List.of(new Sheet(ConclusionPage.of(analysis), List.of()));
      case ROUTH -> routh(analysis);
      case DULAC -> List.of(new Sheet(pages.dulac(), dulac(pages, settings)));
      case HUANG ->
          List.of(
              new Sheet(
                  pages.huang(),
                  pages.subject().huang().details().map(BetaFigures::monotony).stream().toList()));
      case HARRISON -> List.of(new Sheet(pages.harrison(), harrison(pages.subject())));
      case PHASE -> List.of(OrbitSheets.phase(analysis, new PhasePlane(analysis, orbits)));
      case SERIES ->
          List.of(OrbitSheets.series(analysis, orbits, OrbitSheets.solution(analysis, orbits)));
      case SPACE ->
          List.of(OrbitSheets.space(analysis, orbits, OrbitSheets.solution(analysis, orbits)));
      case DIAGRAM -> List.of(diagram(analysis, settings));
      case FIT, SENSITIVITY -> List.of();
      case PROOF -> List.of(proof(analysis, BoxSettings.PROOF.read(settings)));
      case NULLCLINE -> List.of(new Sheet(pages.nullcline(), nullcline(pages.subject())));
    };
  }

  private static Sheet diagram(Analysis analysis, Map<String, Double> settings) {
    Box box = BoxSettings.DIAGRAM.read(settings);
    Optional<String> obstacle = Diagram.objection(analysis.model(), box);
    if (obstacle.isPresent()) {
      return new Sheet(
          Page.saying(
              Verdict.NOT_APPLICABLE, "No diagram", Words.capitalised(obstacle.get()) + "."),
          List.of());
    }
    DiagramSettings chosen = new DiagramSettings(settings);
    Diagram diagram = Diagram.of(analysis.model(), box, partial -> {}, analysis.cancellation());
    List<Box> proved =
        chosen.hatchesProof()
            ? DiagramReport.proved(analysis.model(), box, analysis.cancellation())
            : List.of();
    analysis.cancellation().check();
    return new Sheet(
        DiagramReport.page(diagram),
        List.of(new DiagramFigure(diagram, chosen).figure(analysis.model(), proved)));
  }

  private static Sheet proof(Analysis analysis, Box box) {
    Optional<String> obstacle =
        box.names().isEmpty()
            ? Optional.of("no ranges of parameters have been chosen")
            : box.objection(analysis.model());
    if (obstacle.isPresent()) {
      return new Sheet(
          Page.saying(Verdict.NOT_APPLICABLE, "No proof", Words.capitalised(obstacle.get()) + "."),
          List.of());
    }
    try {
      Certificate certificate =
          BoxProver.prove(
              analysis.model(), box, OptionalInt.empty(), share -> {}, analysis.cancellation());
      analysis.cancellation().check();
      return BoxReport.sheet(certificate);
    } catch (GauseForm.MissingException e) {
      return new Sheet(BoxReport.notApplicable(e), List.of());
    } catch (ModelException e) {
      return new Sheet(
          Page.saying(
              Verdict.UNDECIDED, "Undecided", "With its responses written out, " + e.getMessage()),
          List.of());
    }
  }

  private static List<Sheet> routh(Analysis analysis) {
    List<LocalStability> all = analysis.local();
    if (all.isEmpty()) {
      return List.of(
          new Sheet(
              Page.saying(
                  Verdict.NOT_APPLICABLE,
                  "Not applicable",
                  "No isolated non-negative equilibrium was found."),
              List.of()));
    }
    List<String> thresholds = RouthPage.thresholds(analysis);
    List<Sheet> sheets = new ArrayList<>();
    for (LocalStability local : all) {
      String label =
          (sheets.size() + 1)
              + " of "
              + all.size()
              + ": "
              + local.equilibrium().kind()
              + ", "
              + Words.key(local.stability());
      sheets.add(
          new Sheet(
              label,
              RouthPage.of(local, thresholds),
              local.linearisation().map(ModelFigures::spectrum).stream().toList()));
    }
    return sheets;
  }

  private static List<Figure> dulac(TheoremPages pages, Map<String, Double> settings) {
    return pages
        .subject()
        .dulac()
        .details()
        .map(
            dulac -> {
              double beta = settings.getOrDefault(BETA, dulac.suggestion());
              return List.of(
                  BetaFigures.window(dulac, pages.monod(), beta),
                  BetaFigures.divergence(dulac, beta));
            })
        .orElse(List.of());
  }

  private static List<Figure> harrison(GlobalTheorems subject) {
    // Without the standing hypotheses the level sets of V need not be closed curves.
    boolean closed = subject.standing().filter(StandingHypotheses::hold).isPresent();
    return subject
        .harrison()
        .details()
        .map(harrison -> PlaneFigures.lyapunov(harrison, closed))
        .stream()
        .toList();
  }

  private static List<Figure> nullcline(GlobalTheorems subject) {
    List<Figure> figures = new ArrayList<>();
    subject
        .nullcline()
        .ifPresent(
            nullcline -> {
              figures.add(PlaneFigures.shape(nullcline, subject.equilibria().coexistence()));
              nullcline
                  .stratification()
                  .ifPresent(strata -> figures.add(PlaneFigures.capacity(nullcline, strata)));
            });
    return figures;
  }
}
