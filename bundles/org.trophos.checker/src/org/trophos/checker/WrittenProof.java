package org.trophos.checker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.analysis.Box;
import org.trophos.analysis.TextReport;
import org.trophos.checker.plane.Portrait;
import org.trophos.checker.web.Move;
import org.trophos.checker.web.Stage;
import org.trophos.document.Hypothesis;
import org.trophos.document.Latex;
import org.trophos.document.Page;
import org.trophos.document.Words;
import org.trophos.gause.proof.Choice;
import org.trophos.gause.proof.Conditions;
import org.trophos.gause.proof.WellPosed;
import org.trophos.math.Cancellation;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.math.interval.Step;
import org.trophos.model.ExactModel;
import org.trophos.model.GauseForm;
import org.trophos.model.GauseTerms;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.formula.FormulaText;
import org.trophos.model.response.ResponseCatalog;

/** A certificate as a short proof for a reader, in plain text or LaTeX. */
public final class WrittenProof {
  private static final Map<Choice, String> LETTERS =
      new EnumMap<>(
          Map.of(
              Choice.PREY_LOWER,
              "x₁",
              Choice.PREY_UPPER,
              "x₂",
              Choice.CAPACITY_LOWER,
              "K₁",
              Choice.CAPACITY_UPPER,
              "K₂",
              Choice.MANY_PREDATORS,
              "Y",
              Choice.BETA,
              "β",
              Choice.WEIGHT_LOWER,
              "w₁",
              Choice.WEIGHT_UPPER,
              "w₂",
              Choice.FALL_FROM,
              "u",
              Choice.FALL_TO,
              "v"));
  private static final String STANDING =
      "The later inequalities make x* in [x₁, x₂] the only zero of ψ up to K, and K in [K₁, K₂] the only zero of F. "
          + "They also keep positive orbits bounded and away from the axes, and bring them into x ≤ K. ";

  private static final String GLOBALLY =
      " Globally stable means that every solution with a positive start tends to it.";

  private final List<Block> blocks = new ArrayList<>();

  /** A paragraph under an optional heading, and a list. */
  private record Block(String heading, String text, List<String> items) {}

  /** The certificate must have been checked. */
  public WrittenProof(Certificate certificate) throws ModelException, GauseForm.MissingException {
    Model model =
        ModelReader.read(certificate.model(), ResponseCatalog.EMPTY)
            .varying(certificate.box().names());
    describe(model, certificate.box());
    Page summary = BoxReport.page(certificate);
    blocks.add(
        new Block(
            "Claim",
            summary.sentence()
                + switch (certificate.goal()) {
                  case Goal.Stable stable -> GLOBALLY;
                  case Goal.Cycles cycles ->
                      " A cycle is a periodic orbit on which every variable is positive.";
                  case Goal.Persistent persistent ->
                      " That means that all solutions with a positive start are bounded, and that each population ends up above a positive level that is the same for all of them.";
                  case Goal.Bounded bounded -> " It also exists for all time.";
                  case Goal.WholePortrait whole ->
                      summary.sentence().contains("globally")
                          ? GLOBALLY
                          : " Almost every means all but a set of measure zero.";
                },
            summary.checklist().stream().map(Hypothesis::statement).toList()));
    List<Certificate.Cell> cells = certificate.cells();
    if (cells.stream().anyMatch(cell -> cell.ground().hasSteps())) {
      argueInGauseForm(certificate, model);
    }
    cells.stream()
        .filter(cell -> cell.ground() == Argument.Ground.PORTRAIT)
        .collect(
            Collectors.groupingBy(
                cell -> List.of(cell.leaf().cycles(), cell.leaf().attractors()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(alike -> portray(alike, certificate.box(), model));
    cells.stream()
        .filter(cell -> cell.ground() == Argument.Ground.WEB)
        .collect(
            Collectors.groupingBy(
                cell -> certificate.goal().verdict(cell.leaf()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(alike -> recount(alike, certificate.box(), model));
  }

  /** Spells out the moves in the largest of some cells that have the same verdict. */
  private void recount(List<Certificate.Cell> cells, Box box, Model model) {
    Certificate.Cell cell = largest(cells, box);
    Stage stage = Checker.stage(cell, model, Cancellation.NEVER);
    shown(cell, box, stage.steps());
    blocks.add(
        new Block(
            "",
            stage.moves().stream().map(Move::reasoning).distinct().collect(Collectors.joining(" "))
                + (cells.size() == 1
                    ? ""
                    : " Such proofs settle "
                        + Words.count(cells.size() - 1, "more cell", "more cells")
                        + "."),
            List.of()));
  }

  private void shown(Certificate.Cell cell, Box box, List<String> steps) {
    blocks.add(
        new Block(
            "Proof",
            (box.names().isEmpty() ? "The" : "For " + cell.box() + ", the")
                + " following was shown in outward-rounded interval arithmetic.",
            steps.stream().map(step -> step + ".").toList()));
  }

  /**
   * Spells out the largest of some cells that have the same numbers of cycles and of attractors.
   */
  private void portray(List<Certificate.Cell> cells, Box box, Model model) {
    Certificate.Cell cell = largest(cells, box);
    Portrait portrait = Checker.portrait(cell, model, Cancellation.NEVER);
    shown(cell, box, portrait.steps());
    List<String> sentences = new ArrayList<>(List.of(portrait.method().reasoning()));
    if (portrait.gap().isEmpty() && portrait.count().isPresent()) {
      sentences.add(
          portrait.method() == Portrait.Method.PHASE_LINE
              ? "A bounded solution that moves one way has a limit."
              : "By the Poincaré–Bendixson theorem every positive orbit in the plane tends to an equilibrium or a cycle.");
      model
          .family()
          .conservation()
          .ifPresent(
              law ->
                  sentences.add(
                      "So does every one of the whole system, since its limit set is a chain-recurrent set of that smaller system (Thieme 1992)."));
    }
    sentences.add(
        portrait.sentence()
            + (cells.size() == 1
                ? ""
                : " Such proofs give the same numbers of cycles and attractors in "
                    + Words.count(cells.size() - 1, "more cell", "more cells")
                    + "."));
    blocks.add(new Block("", String.join(" ", sentences).strip(), List.of()));
  }

  private static Certificate.Cell largest(List<Certificate.Cell> cells, Box box) {
    return Collections.max(cells, Comparator.comparingDouble(cell -> cell.box().shareOf(box)));
  }

  private static String others(List<Certificate.Cell> cells) {
    return cells.size() == 1
        ? ""
        : " The same argument, with other numbers, settles "
            + Words.count(cells.size() - 1, "more cell", "more cells")
            + ".";
  }

  private void argueInGauseForm(Certificate certificate, Model model)
      throws GauseForm.MissingException {
    Conditions conditions = new Conditions(ExactModel.of(model, certificate.box().enclosure()));
    GauseTerms terms = conditions.terms();
    blocks.add(
        new Block(
            "Proof",
            model
                    .family()
                    .conservation()
                    .map(
                        law ->
                            "The quantity "
                                + law
                                + " decays exponentially. On the plane where it is 0, the")
                    .orElse(
                        model.family().structure().totals().isEmpty() ? "The" : "On that level the")
                + " equations are x′ = φ(x)(F(x) − h(y)) and y′ = ρ(y)ψ(x), with",
            List.of(
                formula("φ", terms.phi()),
                formula("φF", terms.growth()),
                formula("ψ", terms.psi()),
                formula("h", terms.h()),
                formula("ρ", terms.rho()))));
    List<Certificate.Cell> cells = certificate.cells();
    certificate.shares().keySet().stream()
        .filter(Argument.Ground::hasSteps)
        .forEach(
            ground ->
                argue(
                    cells.stream().filter(cell -> cell.ground() == ground).toList(),
                    certificate.box(),
                    conditions));
    if (model.family().conservation().isPresent()) {
      blocks.add(
          new Block(
              "",
              "The plane attracts every solution, so it holds every equilibrium and cycle."
                  + (cells.stream()
                          .anyMatch(
                              cell ->
                                  cell.leaf().attractors().isPresent() && cell.ground().hasSteps())
                      ? " Where a theorem above gives the attractor, the equilibria on the edges repel prey or predators, so it is that of the whole system too (Thieme 1992)."
                      : ""),
              List.of()));
    }
    blocks.add(
        new Block(
            "",
            WellPosed.STATEMENT
                + ". Each inequality was checked for all the parameters of its cell, in outward-rounded interval arithmetic, on the subintervals that the certificate lists.",
            List.of()));
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    for (Block block : blocks) {
      text.append(
              TextReport.harmless(
                  (block.heading().isEmpty() ? "" : block.heading() + ". ") + block.text()))
          .append('\n');
      block
          .items()
          .forEach(item -> text.append("  ").append(TextReport.harmless(item)).append('\n'));
      text.append('\n');
    }
    return text.toString().strip() + "\n";
  }

  /** A whole document, which needs no package. */
  public String latex() {
    StringBuilder text =
        new StringBuilder(
            "\\documentclass{article}\n\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{1ex}\n\\sloppy\n\\begin{document}\n\n");
    for (Block block : blocks) {
      text.append(block.heading().isEmpty() ? "" : "\\textbf{" + block.heading() + ".} ")
          .append(Latex.escape(block.text()))
          .append('\n');
      if (!block.items().isEmpty()) {
        text.append("\\begin{itemize}\\setlength{\\itemsep}{-1ex}\n");
        block
            .items()
            .forEach(item -> text.append("\\item{} ").append(Latex.escape(item)).append('\n'));
        text.append("\\end{itemize}\n");
      }
      text.append('\n');
    }
    return text.append("\\end{document}\n").toString();
  }

  private void describe(Model model, Box box) {
    List<String> items = new ArrayList<>();
    model
        .family()
        .equations()
        .forEach((variable, rate) -> items.add(formula(variable + "′", rate)));
    model.functions().forEach((name, function) -> items.add(formula(name, function.expression())));
    items.add(
        model.parameters().entrySet().stream()
            .filter(p -> !box.names().contains(p.getKey()))
            .map(p -> p.getKey() + " = " + Numbers.literal(p.getValue()))
            .collect(Collectors.joining(", ")));
    items.remove("");
    blocks.add(new Block("Model", model.title(), items));
  }

  /** Spells out the largest cell of one ground; the others differ only in their numbers. */
  private void argue(List<Certificate.Cell> cells, Box box, Conditions conditions) {
    Certificate.Cell cell = largest(cells, box);
    Argument argument = cell.leaf().argument();
    String numbers =
        LETTERS.entrySet().stream()
            .filter(letter -> argument.choices().containsKey(letter.getKey()))
            .map(
                letter ->
                    letter.getValue()
                        + " = "
                        + Numbers.literal(letter.getKey().in(argument.choices())))
            .collect(Collectors.joining(", "));
    List<Step> steps = argument.steps(conditions);
    blocks.add(
        new Block(
            "",
            (box.names().isEmpty() ? "Take " : "For " + cell.box() + ", take ")
                + numbers
                + ". Then",
            IntStream.range(0, steps.size())
                .mapToObj(
                    i ->
                        steps.get(i).statement()
                            + " on "
                            + domain(steps.get(i).domain(), argument)
                            + " ("
                            + Words.count(
                                (cell.leaf().cuts().get(i).length() + 1) / 2, "piece", "pieces")
                            + ")")
                .toList()));
    blocks.add(new Block("", reasoning(cell.ground()) + others(cells), List.of()));
  }

  private static String reasoning(Argument.Ground ground) {
    return switch (ground) {
      case DULAC ->
          STANDING
              + "There the field times ρ^(β − 1)/φ has divergence ρ^(β − 1)(φF′ + βρ′ψ)/φ < 0. By Dulac's criterion there is no cycle, and by the Poincaré–Bendixson theorem every positive orbit tends to coexistence.";
      case HARRISON ->
          STANDING
              + "By the first three, F(x) − F(x*) has the sign of x* − x. So Harrison's V = ∫ψ/φ dx + ∫(h − h(y*))/ρ dy has V′ = ψ(F − F(x*)) ≤ 0, and by LaSalle's principle every positive orbit tends to coexistence.";
      case DIVERGENCE ->
          "So the prey declines wherever x ≥ K₂, and any cycle lies in x < K₂. There the field times ρ^(β − 1)/φ has negative divergence, so by Dulac's criterion there is none.";
      case UNSTABLE ->
          "So there is a coexistence equilibrium with x* in [x₁, x₂]. The trace of its Jacobian is φF′ > 0: it is unstable.";
      case NO_COEXISTENCE ->
          "So predators decline wherever x ≤ K₂, and prey wherever x ≥ K₂: there is no coexistence equilibrium.";
      case HUANG ->
          STANDING
              + "By the first, β(x) = −φF′/ψ rises on both sides of x*, and F′(x*) > 0. So coexistence is unstable, and by the theorem of Huang 1988 exactly one cycle surrounds it, to which every other positive orbit of the plane tends.";
      case OPEN, PORTRAIT, WEB -> throw new IllegalArgumentException("this ground has no steps");
    };
  }

  private static String domain(Interval domain, Argument argument) {
    DoubleFunction<String> name =
        end ->
            Stream.of(
                    Choice.PREY_LOWER,
                    Choice.PREY_UPPER,
                    Choice.CAPACITY_LOWER,
                    Choice.CAPACITY_UPPER,
                    Choice.FALL_FROM,
                    Choice.FALL_TO)
                .filter(choice -> choice.in(argument.choices()) == end)
                .map(LETTERS::get)
                .findFirst()
                .orElseGet(() -> Numbers.format(end));
    return (domain.lower() == 0 ? "(" : "[")
        + name.apply(domain.lower())
        + ", "
        + name.apply(domain.upper())
        + (Double.isInfinite(domain.upper()) ? ")" : "]");
  }

  private static String formula(String name, Expr expression) {
    return name + " = " + FormulaText.of(expression).replace('*', '·').replace(" - ", " − ");
  }
}
