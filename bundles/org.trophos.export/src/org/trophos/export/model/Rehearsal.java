package org.trophos.export.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophos.flow.Flows;
import org.trophos.flow.Simulation;
import org.trophos.flow.Solution;
import org.trophos.flow.hybrid.HybridFlow;
import org.trophos.flow.hybrid.HybridRun;
import org.trophos.math.Cancellation;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.Departure;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.Refusals;
import org.trophos.model.hybrid.HybridSystem;

/** Trophos's own run of a model, which shows what the solver of a script must be told. */
final class Rehearsal {
  static final int ROWS = 1000;

  private static final int MOST_STEPS = 200_000;
  private static final double MOST_SCRIPT_STEPS = 1e6;

  /** A population that is followed so far down can recover from a deep trough. */
  private static final double RAREST = 1e-100;

  private static final double DEPTH = 1e-13;

  /** Two switches that are closer in time than this share are one, spelt in two ways. */
  private static final double ROUNDING = 1e-12;

  private final Outline outline;
  private final double[] peaks;
  private final double from;
  private double end;
  private double briefest = Double.POSITIVE_INFINITY;
  private Optional<String> stop = Optional.empty();

  Rehearsal(Outline outline, double until, Refusals refusals, Cancellation cancellation)
      throws ModelException {
    this.outline = outline;
    Model model = outline.model();
    from = model.timing().start();
    end = until;
    double[] start = outline.variables().stream().mapToDouble(outline::start).toArray();
    peaks = Arrays.stream(start).map(Math::abs).toArray();
    Solution run =
        model.isHybrid()
            ? new HybridRun(
                    new HybridFlow(model, HybridSystem.of(model, List.of())),
                    Simulation.Accuracy.FULL.tolerance())
                .from(from, start)
            : new Simulation(new Flows(model, List.of()), start, 1, false);
    boolean pulses = model.timing().departures().contains(Departure.SWITCH);
    double spellEnd = from;
    while (run.time() < until - from && run.steps() < MOST_STEPS && run.step(until - from)) {
      cancellation.check();
      Arrays.setAll(peaks, i -> Math.max(peaks[i], Math.abs(run.state()[i])));
      if (run instanceof HybridRun hybrid) {
        if (hybrid.isSliding()) {
          throw refusals.at(
              Op::isSwitch,
              "from t = "
                  + Numbers.format(hybrid.clock())
                  + " the solution slides along a threshold, which the solvers of R and Python cannot follow; make the switch gradual, as with tanh");
        }
        if (hybrid.spellEnd() > spellEnd) {
          double spell = hybrid.spellEnd() - spellEnd;
          if (pulses && spellEnd > from && spell > ROUNDING * Math.abs(spellEnd)) {
            briefest = Math.min(briefest, spell);
          }
          spellEnd = hybrid.spellEnd();
        }
      }
      if (from + run.time() >= until) {
        break;
      }
    }
    shorten(run, refusals);
    if (longestStep() * MOST_SCRIPT_STEPS < end - from) {
      throw refusals.at(
          op -> op.isSwitch() || op == Op.DELAY,
          "a pulse or a lag is so brief that a script would need over a million steps of "
              + Numbers.format(longestStep())
              + "; make it an event, or end the run earlier");
    }
  }

  double from() {
    return from;
  }

  double end() {
    return end;
  }

  /** Why the run ends earlier than was asked. */
  Optional<String> stop() {
    return stop;
  }

  /** Short enough to miss no pulse, and to stay behind every lag. */
  double longestStep() {
    double lag =
        outline.model().writtenRates().stream()
            .flatMap(rate -> rate.nodes().stream())
            .filter(node -> node.op() == Op.DELAY)
            .mapToDouble(node -> outline.value(node.right()))
            .filter(value -> value > 0)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return Numbers.round(Math.min((end - from) / ROWS, Math.min(briefest, lag) / 2), 2);
  }

  /** The absolute error allowed in each variable, or one number for all. */
  List<String> tolerances() {
    List<String> all = new ArrayList<>();
    for (String name : outline.variables()) {
      double peak = peaks[all.size()];
      Expr rate =
          outline.written(Objects.requireNonNull(outline.model().family().equations().get(name)));
      boolean multiplies =
          outline.start(name) > 0
              && outline.model().bind(rate).substitute(name, Expr.ZERO) == Expr.ZERO
              && !isSet(name);
      all.add(
          Numbers.literal(multiplies ? RAREST : Numbers.round(DEPTH * (peak > 0 ? peak : 1), 1)));
    }
    return all.stream().distinct().count() == 1 ? all.subList(0, 1) : all;
  }

  /** Whether an event may take it to zero, from which no relative error can be kept. */
  private boolean isSet(String name) {
    return outline.events().stream()
        .flatMap(event -> Stream.ofNullable(event.changes().get(name)))
        .anyMatch(change -> outline.model().bind(change.expression()) == Expr.ZERO);
  }

  /** A script would go on where the solution has no meaning. */
  private void shorten(Solution run, Refusals refusals) throws ModelException {
    if (run.stop().isPresent()) {
      String reason =
          "at t = " + Numbers.format(from + run.time()) + ", " + run.stop().get().reason();
      end = from + Numbers.round(0.9 * run.time(), 2);
      if (!(end > from)) {
        throw refusals.whole("there is no solution for a script to show: " + reason);
      }
      stop = Optional.of("The run ends early, because " + reason.replaceFirst(";.*", "") + ".");
    }
  }
}
