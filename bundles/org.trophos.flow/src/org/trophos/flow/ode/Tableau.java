package org.trophos.flow.ode;

/**
 * The coefficients of Dormand and Prince's method of order 8 (Hairer, Nørsett and Wanner 1993).
 *
 * <p>The slopes of one component lie side by side in an array. Their sums are written out, because
 * loops this short are slow, and a quarter of the weights are zero.
 */
final class Tableau {
  static final int STAGES = 12;

  /** For each stage, the weight of its own slope in the point that follows it. */
  private static final double[] OWN = {
    0.05260015195876773,
    0.0591751709536137,
    0.08876275643042054,
    0.924834003261792,
    0.12546768756682242,
    -0.017578125,
    0.008273789163814023,
    -43.48988418106996,
    -0.020331201708508627,
    -3.0467644718982196,
    0.6433927460157636,
    0.04471061572777259
  };

  private Tableau() {}

  /**
   * Keeps the slope of a stage in {@code k}, and gives the point of the next. That after the last
   * stage is the end of the step.
   */
  static void advance(
      int stage, double[] slope, double[] k, double[] start, double length, double[] point) {
    double own = length * OWN[stage];
    for (int i = 0, at = 0; at < k.length; i++, at += STAGES) {
      // These are summed while the processor still waits for the stage's own slope.
      double earlier =
          switch (stage) {
            case 0 -> 0;
            case 1 -> 0.0197250569845379 * k[at];
            case 2 -> 0.02958758547680685 * k[at];
            case 3 -> 0.2413651341592667 * k[at] - 0.8845494793282861 * k[at + 2];
            case 4 -> 0.037037037037037035 * k[at] + 0.17082860872947386 * k[at + 3];
            case 5 ->
                0.037109375 * k[at]
                    + 0.17025221101954405 * k[at + 3]
                    + 0.06021653898045596 * k[at + 4];
            case 6 ->
                0.03709200011850479 * k[at]
                    + 0.17038392571223998 * k[at + 3]
                    + 0.10726203044637328 * k[at + 4]
                    - 0.015319437748624402 * k[at + 5];
            case 7 ->
                0.6241109587160757 * k[at]
                    - 3.3608926294469414 * k[at + 3]
                    - 0.868219346841726 * k[at + 4]
                    + 27.59209969944671 * k[at + 5]
                    + 20.154067550477894 * k[at + 6];
            case 8 ->
                0.47766253643826434 * k[at]
                    - 2.4881146199716677 * k[at + 3]
                    - 0.590290826836843 * k[at + 4]
                    + 21.230051448181193 * k[at + 5]
                    + 15.279233632882423 * k[at + 6]
                    - 33.28821096898486 * k[at + 7];
            case 9 ->
                -0.9371424300859873 * k[at]
                    + 5.186372428844064 * k[at + 3]
                    + 1.0914373489967295 * k[at + 4]
                    - 8.149787010746927 * k[at + 5]
                    - 18.52006565999696 * k[at + 6]
                    + 22.739487099350505 * k[at + 7]
                    + 2.4936055526796523 * k[at + 8];
            case 10 ->
                2.273310147516538 * k[at]
                    - 10.53449546673725 * k[at + 3]
                    - 2.0008720582248625 * k[at + 4]
                    - 17.9589318631188 * k[at + 5]
                    + 27.94888452941996 * k[at + 6]
                    - 2.8589982771350235 * k[at + 7]
                    - 8.87285693353063 * k[at + 8]
                    + 12.360567175794303 * k[at + 9];
            default ->
                0.054293734116568765 * k[at]
                    + 4.450312892752409 * k[at + 5]
                    + 1.8915178993145003 * k[at + 6]
                    - 5.801203960010585 * k[at + 7]
                    + 0.3111643669578199 * k[at + 8]
                    - 0.1521609496625161 * k[at + 9]
                    + 0.20136540080403034 * k[at + 10];
          };
      k[at + stage] = slope[i];
      point[i] = start[i] + (length * earlier + own * slope[i]);
    }
  }

  /** The difference from the embedded method of order 5, for a step of 1. */
  static double fifth(double[] k, int component) {
    int at = component * STAGES;
    return 0.01312004499419488 * k[at]
        - 1.2251564463762044 * k[at + 5]
        - 0.4957589496572502 * k[at + 6]
        + 1.6643771824549864 * k[at + 7]
        - 0.35032884874997366 * k[at + 8]
        + 0.3341791187130175 * k[at + 9]
        + 0.08192320648511571 * k[at + 10]
        - 0.022355307863886294 * k[at + 11];
  }

  /** The same for that of order 3. */
  static double third(double[] k, int component) {
    int at = component * STAGES;
    return -0.18980075407240762 * k[at]
        + 4.450312892752409 * k[at + 5]
        + 1.8915178993145003 * k[at + 6]
        - 5.801203960010585 * k[at + 7]
        - 0.4226823213237919 * k[at + 8]
        - 0.1521609496625161 * k[at + 9]
        + 0.20136540080403034 * k[at + 10]
        + 0.02265179219836082 * k[at + 11];
  }
}
