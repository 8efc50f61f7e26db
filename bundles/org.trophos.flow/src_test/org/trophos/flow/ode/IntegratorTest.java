package org.trophos.flow.ode;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.trophos.flow.ode.Integrator.Point;
import org.trophos.math.compile.Mapping;

class IntegratorTest {
  private static final Equations OSCILLATOR =
      new Equations(2, 0, 0, (x, out) -> put(out, -x[1], x[0]), (x, out) -> put(out, 0, -1, 1, 0));

  private static void put(double[] target, double... values) {
    System.arraycopy(values, 0, target, 0, values.length);
  }

  private static Integrator start(
      Equations equations, double tolerance, int direction, double... state) {
    Integrator run = new Integrator(equations);
    for (int i = 0; i < equations.dimension(); i++) {
      run.allow(i, tolerance, 1, 0);
    }
    run.start(state, direction);
    return run;
  }

  private static double[] stateAt(Integrator run, double time) {
    for (int step = 0; step < 1000 && run.now().time() < time; step++) {
      assertTrue(run.advance(time));
    }
    assertEquals(time, run.now().time());
    return run.now().state();
  }

  @Test
  void theErrorFollowsTheToleranceInBothDirections() {
    for (double tolerance : new double[] {1e-4, 1e-8, 1e-12}) {
      for (int direction : new int[] {1, -1}) {
        Integrator run = start(OSCILLATOR, tolerance, direction, 1, 0);
        double[] exact = {Math.cos(20), direction * Math.sin(20)};
        assertArrayEquals(exact, stateAt(run, 20), 20 * tolerance);
        assertFalse(run.isStiff());
      }
    }
  }

  @Test
  void logisticGrowthCarriesItsTangentAndIntegral() {
    Mapping rates = (x, out) -> put(out, x[0] * (1 - x[0]), (1 - 2 * x[0]) * x[1], x[0]);
    Equations logistic = new Equations(1, 1, 1, rates, (x, out) -> put(out, 1 - 2 * x[0]));
    double divisor = 0.9 + 0.1 * Math.exp(5);
    double[] exact = {
      0.1 * Math.exp(5) / divisor, Math.exp(5) / (divisor * divisor), Math.log(divisor)
    };
    assertArrayEquals(exact, stateAt(start(logistic, 1e-12, 1, 0.1, 1), 5), 1e-10);
  }

  /** On x′ = −x², y′ = xy − y, whose solution from (1, 1) is 1/(1 + t), (1 + t) exp(−t). */
  @Test
  void aRosenbrockStepHasOrderFive() {
    Method method =
        new Rosenbrock(
            new Equations(
                2,
                0,
                0,
                (x, out) -> put(out, -x[0] * x[0], x[0] * x[1] - x[1]),
                (x, out) -> put(out, -2 * x[0], 0, x[1], x[0] - 1)));
    double[] errors = new double[2];
    for (int k = 0; k < 2; k++) {
      double time = 0.04 / (1 + k);
      double[] end = new double[2];
      method.step(new double[] {1, 1}, new double[] {-1, 0}, time, new double[] {1, 1}, end);
      errors[k] = Math.hypot(end[0] - 1 / (1 + time), end[1] - (1 + time) * Math.exp(-time));
    }
    assertEquals(6, Math.log(errors[0] / errors[1]) / Math.log(2), 0.3);
  }

  /** Four variables follow cos t stiffly. The last is its integral, and moves none of them. */
  @Test
  void manyStiffVariablesTakeFewSteps() {
    Mapping rates =
        (x, out) -> {
          Arrays.setAll(out, i -> -1e5 * i * (x[i] - Math.cos(x[0])) - Math.sin(x[0]));
          out[0] = 1;
          out[5] = x[1];
        };
    Mapping jacobian =
        (x, out) -> {
          Arrays.fill(out, 0);
          for (int i = 1; i < 5; i++) {
            out[6 * i] = -1e5 * i * Math.sin(x[0]) - Math.cos(x[0]);
            out[7 * i] = -1e5 * i;
          }
          out[31] = 1;
        };
    Integrator run = start(new Equations(6, 0, 0, rates, jacobian), 1e-7, 1, 0, 1, 1, 1, 1, 0);
    double wave = Math.cos(3);
    assertArrayEquals(new double[] {3, wave, wave, wave, wave, Math.sin(3)}, stateAt(run, 3), 1e-6);
    assertTrue(run.isStiff());
  }

  /** Prothero and Robinson's equation, with x = cos t and a stiffness that dies away. */
  @Test
  void theStiffMethodTakesOverAndHandsBack() {
    Mapping rates =
        (x, out) -> put(out, -1e6 * Math.exp(-x[1]) * (x[0] - Math.cos(x[1])) - Math.sin(x[1]), 1);
    Mapping jacobian =
        (x, out) -> {
          double pull = 1e6 * Math.exp(-x[1]);
          double drift = pull * (x[0] - Math.cos(x[1]) - Math.sin(x[1])) - Math.cos(x[1]);
          put(out, -pull, drift, 0, 0);
        };
    Integrator run = start(new Equations(2, 0, 0, rates, jacobian), 1e-9, 1, 1, 0);
    assertEquals(Math.cos(2), stateAt(run, 2)[0], 1e-8);
    assertTrue(run.isStiff());
    assertEquals(Math.cos(30), stateAt(run, 30)[0], 1e-7);
    assertFalse(run.isStiff());
  }

  @Test
  void pointsWithinAStepLieOnTheOrbit() {
    Integrator run = start(OSCILLATOR, 1e-12, -1, 1, 0);
    stateAt(run, 1);
    double step = 1 - run.before().time();
    double time = 1 - 0.7 * step;
    double[] exact = {Math.cos(time), -Math.sin(time)};
    assertArrayEquals(exact, run.retake(0.3).state(), 1e-11);
    // Hermite's bound for a cubic, as no derivative exceeds 1.
    assertArrayEquals(exact, run.interpolate(0.3).state(), Math.pow(step, 4) / 384 + 1e-11);
    assertEquals(time, run.interpolate(0.3).time(), 1e-15);
  }

  @Test
  void theCosinesFirstZeroIsLocated() {
    Integrator run = start(OSCILLATOR, 1e-12, 1, 1, 0);
    while (run.now().state()[0] > 0) {
      assertTrue(run.advance(2));
    }
    Point zero = run.locate(point -> point.state()[0], 1e-12);
    assertEquals(Math.PI / 2, zero.time(), 1e-11);
  }

  @Test
  void noStepIsTakenWhereTheEquationsHaveNoValue() {
    Mapping rates = (x, out) -> put(out, Math.sqrt(x[0]));
    Equations root = new Equations(1, 0, 0, rates, (x, out) -> put(out, 0.5 / Math.sqrt(x[0])));
    Integrator run = start(root, 1e-9, 1, -1);
    assertFalse(run.advance(1));
    assertTrue(run.metUndefined());
  }
}
