package org.trophos.fitting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.document.Json;
import org.trophos.fitting.report.FitSettings;
import org.trophos.math.Cancellation;
import org.trophos.model.response.Response;
import org.trophos.model.response.ResponseCatalog;

/** Trials with several predators. Their means come from the formulas as the papers have them. */
class PredatorFitTest {
  private static final double A = 0.8;
  private static final double H = 0.1;
  private static final double W = 0.7;

  /** At one density of predators each is Holling's second response; this is its a and h. */
  private static double[] holling(String name, double y) {
    return switch (name) {
      case "beddington" -> new double[] {A / (1 + W * y), H};
      case "crowley_martin" -> new double[] {A / (1 + W * y), H * (1 + W * y)};
      case "arditi_ginzburg" -> new double[] {A / y, H};
      default -> new double[] {A / Math.pow(y, W), H};
    };
  }

  /** Under depletion, from the random predator equation of Rogers 1972. */
  private static double eaten(Design design, double a, double h, double x, double exposure) {
    return design == Design.DEPLETED
        ? new BrentSolver(1e-14, 1e-14)
            .solve(200, n -> n - x * (1 - Math.exp(a * (h * n - exposure))), 0, x)
        : exposure * a * x / (1 + a * h * x);
  }

  private static Trials trials(String name, Design design, double preyUnit, double predatorUnit) {
    double[][] columns = new double[4][20];
    for (int k = 0; k < 20; k++) {
      double x = new double[] {2, 5, 10, 20, 50}[k % 5];
      double y = 1 << k / 5;
      // Every trial has the same exposure, so that only the predators tell them apart.
      double[] curve = holling(name, y);
      columns[0][k] = x * preyUnit;
      columns[1][k] = eaten(design, curve[0], curve[1], x, 2) * preyUnit;
      columns[2][k] = 2;
      columns[3][k] = y * predatorUnit;
    }
    return new Trials("", design, Errors.NORMAL, columns[0], columns[1], columns[2], columns[3]);
  }

  private static Ranking rank(Trials trials, List<Response> responses) {
    return Ranking.of(
            List.of(trials), responses, Ranking.Resampling.NONE, share -> {}, Cancellation.NEVER)
        .getFirst();
  }

  @ParameterizedTest
  @ValueSource(strings = {"beddington", "crowley_martin", "arditi_ginzburg", "hassell_varley"})
  void eachIsRecoveredInAnyUnits(String name) {
    List<Response> one = ResponseCatalog.builtIn().find(name).stream().toList();
    for (Design design : List.of(Design.REPLACED, Design.DEPLETED)) {
      double[] found = rank(trials(name, design, 1, 1), one).fits().getFirst().estimates();
      assertArrayEquals(Arrays.copyOf(new double[] {A, H, W}, found.length), found, 1e-6);
    }
    for (double prey : new double[] {1e-9, 1e9}) {
      for (double predators : new double[] {1e-9, 1e9}) {
        Fit fit = rank(trials(name, Design.REPLACED, prey, predators), one).fits().getFirst();
        assertEquals(H, fit.estimates()[1] * prey, 1e-6, prey + " " + predators);
        assertEquals(0, fit.rss() / prey / prey, 1e-10, prey + " " + predators);
      }
    }
  }

  @Test
  void theTrueOneRanksFirstAmongAll() {
    Ranking ranking =
        rank(
            trials("crowley_martin", Design.REPLACED, 1, 1), ResponseCatalog.builtIn().responses());
    assertEquals("crowley_martin", ranking.curves().getFirst().name());
  }

  @Test
  void thePredatorsAreStoredWithAFit() {
    Trials trials = trials("beddington", Design.REPLACED, 1, 1);
    FitSettings fit =
        FitSettings.of(
            "data",
            new FeedingData("x", "y", List.of(trials), List.of(), List.of()),
            List.of("beddington"),
            Ranking.Resampling.NONE);
    assertArrayEquals(
        trials.predators(),
        FitSettings.decode(Json.parse(fit.encode().toString())).orElseThrow().trials().predators());
  }
}
