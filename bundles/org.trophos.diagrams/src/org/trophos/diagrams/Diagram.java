package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.trophos.analysis.Box;
import org.trophos.conclusion.Attractor;
import org.trophos.diagrams.continuation.End;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.math.Cancellation;
import org.trophos.model.FreeTotals;
import org.trophos.model.Model;
import org.trophos.model.hybrid.Smoothed;

/**
 * A bifurcation diagram, or as much of it as has been found.
 *
 * @param regions those of a diagram in two parameters
 * @param stretches where an attractor that is on no branch was sampled, in one parameter
 * @param warnings reasons why something may be missing
 * @param complete false while the work goes on, and if it was stopped or broke down
 */
public record Diagram(
    Model model,
    List<Sweep> sweeps,
    List<Branch> branches,
    List<Special> specials,
    List<Regions.Region> regions,
    List<Stretch> stretches,
    List<String> warnings,
    boolean complete) {
  /** A range must be wider than this share of its upper end. */
  private static final double NARROWEST_RANGE = 1e-9;

  private static final String SAMPLED =
      "Peaks are those of one orbit at each sampled value, so other attractors and narrow windows may be missing, and a very long transient may pass for chaos.";

  /** One of branches alone. */
  Diagram(
      Model model,
      List<Sweep> sweeps,
      List<Branch> branches,
      List<Special> specials,
      List<Regions.Region> regions,
      List<String> warnings,
      boolean complete) {
    this(model, sweeps, branches, specials, regions, List.of(), warnings, complete);
  }

  /** An equilibrium, or a cycle with one state on it. */
  public record Point(double[] parameters, double[] state, Optional<Cycle> cycle) {
    public double[] min() {
      return cycle.map(Cycle::min).orElse(state);
    }

    public double[] max() {
      return cycle.map(Cycle::max).orElse(state);
    }

    public double period() {
      return cycle.map(Cycle::period).orElse(Double.NaN);
    }
  }

  /** Where a branch ends, with the kind of bifurcation if it is one. */
  public record Ending(End reason, Optional<Kind> at) {
    static Ending of(End reason) {
      return new Ending(reason, Optional.empty());
    }

    static Ending at(Kind kind) {
      return new Ending(End.BIFURCATION, Optional.of(kind));
    }

    public String place() {
      return at.map(kind -> "a " + kind.singular()).orElse(reason.place());
    }
  }

  /**
   * An unbroken curve whose stability does not change.
   *
   * @param stable on a curve of bifurcations, whether all other directions attract
   * @param criticality on a Hopf curve, the sign of the first Lyapunov coefficient
   */
  public record Branch(
      Kind kind,
      boolean stable,
      int criticality,
      Set<String> absent,
      List<Point> points,
      Ending start,
      Ending end) {
    Branch reversed() {
      return new Branch(kind, stable, criticality, absent, points.reversed(), end, start);
    }
  }

  /**
   * A bifurcation. The numbers are NaN where they have no meaning.
   *
   * @param invader the population whose rate of growth is zero, by its first stage; empty if there
   *     is none
   * @param lyapunov the first Lyapunov coefficient, for an eigenvector of length 1
   * @param omega its counterpart Ω in Gause form
   */
  public record Special(
      Kind kind,
      Point point,
      Set<String> absent,
      String invader,
      double frequency,
      double lyapunov,
      double omega) {}

  /**
   * Finds the whole diagram in one or two parameters. If it is cancelled, it gives what it has.
   *
   * @param progress receives the diagram so far, after each branch
   */
  public static Diagram of(
      Model model, Box box, Consumer<Diagram> progress, Cancellation cancellation) {
    return ofBranches(model, box, progress, cancellation).sampled(cancellation);
  }

  /** The same without the attractors that are on no branch. */
  public static Diagram ofBranches(
      Model model, Box box, Consumer<Diagram> progress, Cancellation cancellation) {
    Model freed = FreeTotals.of(model, box.names());
    Model smoothest = Smoothed.of(freed, box.names()).orElse(freed);
    BranchCollector collector =
        new BranchCollector(smoothest, Sweep.of(box), progress, cancellation);
    try {
      if (smoothest.isHybrid()) {
        HybridDiagram.draw(collector);
      } else if (box.names().size() == 1) {
        new OneParameter(collector).run(true);
      } else {
        new TwoParameters(collector).run();
      }
    } catch (CancellationException stopped) {
      return collector.diagram(false);
    } catch (ArithmeticException | IllegalStateException e) {
      collector.warn("The work could not finish: " + e.getMessage() + ".");
      return collector.diagram(false);
    }
    return collector.diagram(!cancellation.isRequested());
  }

  /** With the peaks of the attractors that are on no branch. */
  public Diagram sampled(Cancellation cancellation) {
    boolean seen = warnings.contains(OneParameter.IRREGULAR);
    if (!complete || sweeps.size() > 1 || !seen && AttractorScan.isCovered(this)) {
      return this;
    }
    List<String> notes = new ArrayList<>(warnings);
    try {
      List<Stretch> found =
          Orbits.of(this, cancellation)
              .map(orbits -> new AttractorScan(this, orbits).run(seen))
              .orElse(List.of());
      if (found.stream().anyMatch(stretch -> stretch.kind() != Attractor.Kind.CYCLE)) {
        notes.remove(OneParameter.IRREGULAR);
      }
      if (!found.isEmpty()) {
        notes.add(SAMPLED);
      }
      return new Diagram(model, sweeps, branches, specials, regions, found, notes, true);
    } catch (CancellationException stopped) {
      return new Diagram(model, sweeps, branches, specials, regions, notes, false);
    } catch (ArithmeticException | IllegalStateException e) {
      notes.add("The attractors that are on no branch could not be sampled.");
      return new Diagram(model, sweeps, branches, specials, regions, notes, false);
    }
  }

  /**
   * Where a model is along a parameter of the diagram, which may be a total; NaN if it has none.
   */
  public static double place(Model model, Sweep sweep) {
    return FreeTotals.of(model).parameters().getOrDefault(sweep.name(), Double.NaN);
  }

  /** The name of the population that invades at a special point, with all its stages. */
  public String invader(Special special) {
    return model.family().structure().web().name(special.invader());
  }

  /** Why there can be no diagram over a box, if there cannot. */
  public static Optional<String> objection(Model given, Box box) {
    Model model = FreeTotals.of(given, box.names());
    if (box.names().isEmpty() || box.names().size() > 2) {
      return Optional.of("a diagram needs the range of one parameter, or of two");
    }
    return box.objection(model, true)
        .or(() -> FreeTotals.objection(given, box.ranges()))
        .or(
            () ->
                Sweep.of(box).stream()
                    .filter(
                        sweep ->
                            !(sweep.upper() - sweep.lower()
                                > NARROWEST_RANGE * Math.abs(sweep.upper())))
                    .findFirst()
                    .map(sweep -> "the range of " + sweep.name() + " has no width; widen it"))
        .or(
            () ->
                Smoothed.of(model, box.names()).isPresent()
                    ? Optional.empty()
                    : HybridDiagram.objection(model, Sweep.of(box)));
  }
}
