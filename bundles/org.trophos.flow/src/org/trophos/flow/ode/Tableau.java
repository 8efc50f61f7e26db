package org.trophos.flow.ode;

import org.trophos.math.compile.Mapping;

/**
 * The stages of Dormand and Prince's method of order 8 (Hairer, Nørsett and Wanner 1993), with
 * their slopes k1 to k12. The sums are written out, because loops this short are slow, and a
 * quarter of the weights are zero.
 */
final class Tableau {
  private final Mapping rates;

  /** No rate depends on an integral, so those are summed only at the end. */
  private final int moving;

  private final double[] point;
  private final double[] k2;
  private final double[] k3;
  private final double[] k4;
  private final double[] k5;
  private final double[] k6;
  private final double[] k7;
  private final double[] k8;
  private final double[] k9;
  private final double[] k10;
  private final double[] k11;
  private final double[] k12;

  Tableau(Equations equations) {
    rates = equations.rates();
    moving = equations.size() - equations.integrals();
    point = new double[equations.size()];
    k2 = point.clone();
    k3 = point.clone();
    k4 = point.clone();
    k5 = point.clone();
    k6 = point.clone();
    k7 = point.clone();
    k8 = point.clone();
    k9 = point.clone();
    k10 = point.clone();
    k11 = point.clone();
    k12 = point.clone();
  }

  /** Takes a step from a start that has the slope k1. */
  void step(double[] start, double[] k1, double length, double[] next) {
    earlyStages(start, k1, length);
    lateStages(start, k1, length);
    for (int i = 0; i < next.length; i++) {
      next[i] =
          start[i]
              + length
                  * (0.054293734116568765 * k1[i]
                      + 4.450312892752409 * k6[i]
                      + 1.8915178993145003 * k7[i]
                      - 5.801203960010585 * k8[i]
                      + 0.3111643669578199 * k9[i]
                      - 0.1521609496625161 * k10[i]
                      + 0.20136540080403034 * k11[i]
                      + 0.04471061572777259 * k12[i]);
    }
  }

  private void earlyStages(double[] start, double[] k1, double length) {
    for (int i = 0; i < moving; i++) {
      point[i] = start[i] + length * (0.05260015195876773 * k1[i]);
    }
    rates.run(point, k2);
    for (int i = 0; i < moving; i++) {
      point[i] = start[i] + length * (0.0197250569845379 * k1[i] + 0.0591751709536137 * k2[i]);
    }
    rates.run(point, k3);
    for (int i = 0; i < moving; i++) {
      point[i] = start[i] + length * (0.02958758547680685 * k1[i] + 0.08876275643042054 * k3[i]);
    }
    rates.run(point, k4);
    for (int i = 0; i < moving; i++) {
      point[i] =
          start[i]
              + length
                  * (0.2413651341592667 * k1[i]
                      - 0.8845494793282861 * k3[i]
                      + 0.924834003261792 * k4[i]);
    }
    rates.run(point, k5);
    for (int i = 0; i < moving; i++) {
      point[i] =
          start[i]
              + length
                  * (0.037037037037037035 * k1[i]
                      + 0.17082860872947386 * k4[i]
                      + 0.12546768756682242 * k5[i]);
    }
    rates.run(point, k6);
    for (int i = 0; i < moving; i++) {
      point[i] =
          start[i]
              + length
                  * (0.037109375 * k1[i]
                      + 0.17025221101954405 * k4[i]
                      + 0.06021653898045596 * k5[i]
                      - 0.017578125 * k6[i]);
    }
    rates.run(point, k7);
    for (int i = 0; i < moving; i++) {
      point[i] =
          start[i]
              + length
                  * (0.03709200011850479 * k1[i]
                      + 0.17038392571223998 * k4[i]
                      + 0.10726203044637328 * k5[i]
                      - 0.015319437748624402 * k6[i]
                      + 0.008273789163814023 * k7[i]);
    }
    rates.run(point, k8);
  }

  private void lateStages(double[] start, double[] k1, double length) {
    for (int i = 0; i < moving; i++) {
      point[i] =
          start[i]
              + length
                  * (0.6241109587160757 * k1[i]
                      - 3.3608926294469414 * k4[i]
                      - 0.868219346841726 * k5[i]
                      + 27.59209969944671 * k6[i]
                      + 20.154067550477894 * k7[i]
                      - 43.48988418106996 * k8[i]);
    }
    rates.run(point, k9);
    for (int i = 0; i < moving; i++) {
      point[i] =
          start[i]
              + length
                  * (0.47766253643826434 * k1[i]
                      - 2.4881146199716677 * k4[i]
                      - 0.590290826836843 * k5[i]
                      + 21.230051448181193 * k6[i]
                      + 15.279233632882423 * k7[i]
                      - 33.28821096898486 * k8[i]
                      - 0.020331201708508627 * k9[i]);
    }
    rates.run(point, k10);
    for (int i = 0; i < moving; i++) {
      point[i] =
          start[i]
              + length
                  * (-0.9371424300859873 * k1[i]
                      + 5.186372428844064 * k4[i]
                      + 1.0914373489967295 * k5[i]
                      - 8.149787010746927 * k6[i]
                      - 18.52006565999696 * k7[i]
                      + 22.739487099350505 * k8[i]
                      + 2.4936055526796523 * k9[i]
                      - 3.0467644718982196 * k10[i]);
    }
    rates.run(point, k11);
    for (int i = 0; i < moving; i++) {
      point[i] =
          start[i]
              + length
                  * (2.273310147516538 * k1[i]
                      - 10.53449546673725 * k4[i]
                      - 2.0008720582248625 * k5[i]
                      - 17.9589318631188 * k6[i]
                      + 27.94888452941996 * k7[i]
                      - 2.8589982771350235 * k8[i]
                      - 8.87285693353063 * k9[i]
                      + 12.360567175794303 * k10[i]
                      + 0.6433927460157636 * k11[i]);
    }
    rates.run(point, k12);
  }

  /** That of the last stage, at the time of the step's end. */
  double[] lastPoint() {
    return point;
  }

  double[] lastSlope() {
    return k12;
  }

  /** A component's difference from the embedded method of order 5, for a step of 1. */
  double fifth(double[] k1, int i) {
    return 0.01312004499419488 * k1[i]
        - 1.2251564463762044 * k6[i]
        - 0.4957589496572502 * k7[i]
        + 1.6643771824549864 * k8[i]
        - 0.35032884874997366 * k9[i]
        + 0.3341791187130175 * k10[i]
        + 0.08192320648511571 * k11[i]
        - 0.022355307863886294 * k12[i];
  }

  /** The same for that of order 3. */
  double third(double[] k1, int i) {
    return -0.18980075407240762 * k1[i]
        + 4.450312892752409 * k6[i]
        + 1.8915178993145003 * k7[i]
        - 5.801203960010585 * k8[i]
        - 0.4226823213237919 * k9[i]
        - 0.1521609496625161 * k10[i]
        + 0.20136540080403034 * k11[i]
        + 0.02265179219836082 * k12[i];
  }
}
