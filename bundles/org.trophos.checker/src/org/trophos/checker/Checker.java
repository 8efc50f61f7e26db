package org.trophos.checker;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.checker.cycle.Refusal;
import org.trophos.checker.plane.Portrait;
import org.trophos.checker.plane.PortraitChecker;
import org.trophos.checker.web.Finding;
import org.trophos.checker.web.Stage;
import org.trophos.gause.proof.Conditions;
import org.trophos.gause.proof.WellPosed;
import org.trophos.math.Cancellation;
import org.trophos.math.interval.Interval;
import org.trophos.math.interval.Step;
import org.trophos.model.ExactModel;
import org.trophos.model.GauseForm;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.response.ResponseCatalog;

/**
 * Checks a certificate. It derives every inequality from the model itself, and evaluates each once
 * on each of the cells that the certificate names.
 */
public final class Checker {
  private Checker() {}

  /** The first fault, or nothing if the certificate is valid. */
  public static Optional<String> fault(Certificate certificate, Cancellation cancellation) {
    try {
      Model model = ModelReader.read(certificate.model(), ResponseCatalog.EMPTY);
      Optional<String> objection =
          model.isHybrid()
              ? Optional.of("its model " + model.timing().predicate() + ", which no theorem allows")
              : certificate.box().objection(model);
      if (objection.isPresent()) {
        return objection;
      }
      List<Certificate.Cell> cells = certificate.cells();
      if (Certificate.verdictOf(certificate.goal(), certificate.tree()) != certificate.verdict()) {
        return Optional.of("its cells do not bear out its verdict");
      }
      ExactModel exact = ExactModel.of(model, certificate.box().enclosure());
      Optional<Conditions> conditions =
          cells.stream().anyMatch(cell -> cell.ground().hasSteps())
              ? Optional.of(new Conditions(exact))
              : Optional.empty();
      WellPosed wholeBox = new WellPosed(exact, exact.values(), cancellation);
      return cells.parallelStream()
          .flatMap(
              cell -> {
                cancellation.check();
                return (cell.ground().hasSteps()
                        ? fault(cell, exact, conditions.orElseThrow(), wholeBox)
                        : replayFault(cell, model, cancellation))
                        .map(
                            reason ->
                                cell.box().names().isEmpty()
                                    ? reason
                                    : "for " + cell.box() + ", " + reason)
                        .stream();
              })
          .findFirst();
    } catch (ModelException | GauseForm.MissingException e) {
      return Optional.of("its model cannot be used: " + e.getMessage());
    } catch (IllegalArgumentException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private static Optional<String> fault(
      Certificate.Cell cell, ExactModel model, Conditions conditions, WellPosed wholeBox) {
    Argument argument = cell.leaf().argument();
    List<Step> steps = argument.steps(conditions);
    if (!argument.isOrdered() || steps.size() != cell.leaf().cuts().size()) {
      return Optional.of("the argument is incomplete, or its numbers are out of order");
    }
    Map<String, Interval> values = argument.values(model, cell.box());
    if (!argument.appliesTo(
        wholeBox, new WellPosed(model, values, Cancellation.NEVER), conditions)) {
      return Optional.of("“" + WellPosed.STATEMENT + "” does not follow");
    }
    return IntStream.range(0, steps.size())
        .filter(i -> !steps.get(i).check(cell.leaf().cuts().get(i), values))
        .mapToObj(i -> "“" + steps.get(i).statement() + "” does not follow")
        .findFirst();
  }

  /** Replays the proof of a cell's portrait. Throws a {@link Refusal} if it proves nothing. */
  static Portrait portrait(Certificate.Cell cell, Model model, Cancellation cancellation) {
    return PortraitChecker.check(
        ExactModel.of(model, cell.box().enclosure()),
        cell.leaf().portrait().orElseThrow(() -> new Refusal("the portrait has no proof")).proof(),
        cancellation);
  }

  /** Replays the moves of a cell. Throws a {@link Refusal} if one does not follow. */
  static Stage stage(Certificate.Cell cell, Model model, Cancellation cancellation) {
    return Stage.replay(
        ExactModel.of(model, cell.box().enclosure()),
        cell.leaf().web().orElseThrow(() -> new Refusal("the cell has no proof")).moves(),
        cancellation);
  }

  private static Optional<String> replayFault(
      Certificate.Cell cell, Model model, Cancellation cancellation) {
    if (cell.ground() == Argument.Ground.OPEN) {
      return Optional.empty();
    }
    try {
      Certificate.Leaf found =
          cell.ground() == Argument.Ground.WEB
              ? Certificate.Leaf.of(stage(cell, model, cancellation))
              : Certificate.Leaf.of(portrait(cell, model, cancellation));
      if (Arrays.stream(Finding.values())
          .anyMatch(finding -> found.finds(finding) != cell.leaf().finds(finding))) {
        return Optional.of("its proof comes to other findings than it states");
      }
      return found.cycles().equals(cell.leaf().cycles())
              && found.attractors().equals(cell.leaf().attractors())
          ? Optional.empty()
          : Optional.of("its proof gives other numbers of cycles or attractors than it states");
    } catch (Refusal refusal) {
      return Optional.of(String.valueOf(refusal.getMessage()));
    }
  }
}
