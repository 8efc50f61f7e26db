package org.trophos.webs;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.junit.jupiter.api.Test;
import org.trophos.checker.web.Fence;
import org.trophos.checker.web.Finding;
import org.trophos.checker.web.Move;
import org.trophos.checker.web.Stage;
import org.trophos.checker.web.Web;
import org.trophos.math.Cancellation;
import org.trophos.math.expr.Program;
import org.trophos.math.interval.Interval;
import org.trophos.model.ExactModel;
import org.trophos.model.Model;
import org.trophos.webs.search.WebProver;

/** Nothing that is proved of a random web may be contradicted by its orbits. */
class RandomFoodWebsTest {
  private static final int MODELS = 25 * Integer.getInteger("trophos.scale", 1);
  private static final int STARTS = 5;
  private static final int POINTS = 60;
  private static final int MOST_EVALUATIONS = 3_000_000;

  /** The spans after which an orbit is judged. A slow one gets the next. */
  private static final double[] SPANS = {300, 3e3, 3e4};

  /** Rates per head are taken at no smaller a logarithm. */
  private static final double FLOOR = -25;

  @Test
  void orbitsBearOutWhatIsProved() {
    Map<String, Integer> counts = new TreeMap<>();
    for (int seed = 0; seed < MODELS; seed++) {
      RandomFoodWeb drawn = new RandomFoodWeb(seed);
      Model model = drawn.model();
      WebProver prover = new WebProver(new Web(ExactModel.of(model), Cancellation.NEVER), 1);
      Stage settled = prover.longRun().stage();
      List<Stage> stages =
          List.of(
              prover.bounds().stage(),
              settled,
              settled.ending().isPresent() ? settled : prover.persistence().stage());
      Set<String> kinds = new TreeSet<>();
      for (Stage stage :
          stages.stream().filter(stage -> stage.findings().contains(Finding.BOUNDED)).toList()) {
        assertEquals(
            stage.findings(),
            Stage.replay(ExactModel.of(model), stage.moves(), Cancellation.NEVER).findings(),
            drawn::toString);
        stage.findings().forEach(finding -> kinds.add(finding.name()));
        stage.moves().forEach(move -> kinds.add(move.getClass().getSimpleName()));
      }
      kinds.forEach(kind -> counts.merge(kind, 1, Integer::sum));
      SplittableRandom random = new SplittableRandom(seed);
      for (int k = 0; k < STARTS && !kinds.isEmpty(); k++) {
        double[] start = start(model, random);
        String about =
            "seed " + seed + ": " + drawn + " from the logarithms " + Arrays.toString(start);
        assertEquals(
            List.of(), assertDoesNotThrow(() -> objections(model, stages, start), about), about);
      }
    }
    System.out.println("Of " + MODELS + " random webs: " + counts);
    assertTrue(
        counts.get("STABLE") >= MODELS / 10 && counts.get("NOT_PERSISTENT") >= MODELS / 10,
        counts::toString);
  }

  /** Logarithms, from very rare to very abundant, and on the level of a conserved total. */
  private static double[] start(Model model, SplittableRandom random) {
    double[] state =
        random.doubles(model.family().variableNames().size(), -8, 3).map(Math::exp).toArray();
    double scale =
        model.family().structure().totals().stream()
            .mapToDouble(
                total ->
                    model.bind(model.level(total)).value().value() / Arrays.stream(state).sum())
            .findFirst()
            .orElse(1);
    return Arrays.stream(state).map(x -> Math.log(x * scale)).toArray();
  }

  private static List<String> objections(Model model, List<Stage> stages, double[] start) {
    List<String> objections = new ArrayList<>();
    double[] state = start.clone();
    for (double span : SPANS) {
      List<double[]> late = new ArrayList<>();
      for (int k = 0; k < 2 * POINTS; k++) {
        follow(model, state, span / (2 * POINTS));
        if (k >= POINTS) {
          late.add(state.clone());
        }
      }
      objections.clear();
      stages.stream()
          .filter(stage -> stage.findings().contains(Finding.BOUNDED))
          .forEach(stage -> judge(stage, late, objections));
      if (objections.isEmpty()) {
        break;
      }
    }
    return objections;
  }

  private static void judge(Stage stage, List<double[]> late, List<String> objections) {
    List<String> names = stage.web().variables();
    double[] end = Arrays.stream(late.getLast()).map(Math::exp).toArray();
    for (int i = 0; i < names.size(); i++) {
      int own = i;
      String name = names.get(i);
      DoubleSummaryStatistics logs =
          late.stream().mapToDouble(state -> state[own]).summaryStatistics();
      if (stage.diesOut(name) && logs.getMax() > -12) {
        objections.add(name + " does not die out");
      }
      if (stage.persists(name) && logs.getMax() < -12) {
        objections.add(name + " does not persist");
      }
      Interval side =
          stage.absorbing().map(region -> region.side(name)).orElse(Interval.NON_NEGATIVE);
      if (Math.exp(logs.getMax()) > side.upper() * 1.000001
          || Math.exp(logs.getMin()) < side.lower() * 0.999999) {
        objections.add(name + " leaves its bounds");
      }
    }
    for (Move move : stage.moves()) {
      if (move instanceof Fence fence
          && fence.weights().entrySet().stream()
                  .mapToDouble(
                      w ->
                          Arrays.stream(w.getKey().split("·"))
                              .mapToDouble(name -> end[names.indexOf(name)])
                              .reduce(w.getValue(), (a, b) -> a * b))
                  .sum()
              > fence.level()) {
        objections.add("not " + fence);
      }
    }
    stage
        .ending()
        .filter(ending -> ending.cycles().isEmpty())
        .filter(
            ending ->
                ending.sinks().stream()
                    .noneMatch(
                        sink ->
                            IntStream.range(0, end.length)
                                .allMatch(
                                    i ->
                                        Math.abs(end[i] - sink.get(names.get(i)).middle()) < 1e-4)))
        .ifPresent(ending -> objections.add("ends at " + Arrays.toString(end)));
  }

  private static void follow(Model model, double[] logs, double time) {
    Program rates =
        new Program(
            model.family().variableNames(),
            model.writtenRates().stream().map(model::bind).toList());
    FirstOrderDifferentialEquations flow =
        new FirstOrderDifferentialEquations() {
          @Override
          public int getDimension() {
            return logs.length;
          }

          @Override
          public void computeDerivatives(double t, double[] state, double[] result) {
            double[] x =
                Arrays.stream(state).map(u -> Math.exp(Math.clamp(u, FLOOR, -FLOOR))).toArray();
            double[] f = rates.evaluate(x);
            Arrays.setAll(result, i -> f[i] / x[i]);
          }
        };
    DormandPrince54Integrator integrator = new DormandPrince54Integrator(1e-16, 1, 1e-7, 1e-9);
    integrator.setMaxEvaluations(MOST_EVALUATIONS);
    integrator.integrate(flow, 0, logs, time, logs);
  }
}
