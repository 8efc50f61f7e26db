package org.trophos.webs;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.trophos.dynamics.Systems;
import org.trophos.math.Numbers;
import org.trophos.model.Model;

/** A seeded model of three or four variables, of the kinds that papers are written about. */
final class RandomFoodWeb {
  private static final Pattern NUMBER = Pattern.compile("<([\\d.]+):([\\d.]+)>");
  private static final List<String> RESPONSES =
      List.of(
          "<0.5:3>*X",
          "<1:4>*X/(<0.2:2> + X)",
          "<1:4>*X/(<0.2:2> + X)",
          "<1:3>*(1 - exp(-<0.5:2>*X))",
          "<1:3>*tanh(<0.5:2>*X)",
          "<1:3>*X^2/(<0.2:1> + X^2)",
          "<2:5>*X/(<0.2:1> + X + X^2/<1:5>)",
          "min(<0.5:3>*X, <0.8:2>)");

  private final SplittableRandom random;
  private final List<String> equations;

  RandomFoodWeb(long seed) {
    random = new SplittableRandom(seed);
    equations = draw((int) (seed % 12)).stream().map(this::filled).toList();
  }

  Model model() {
    return Systems.custom("", "", equations.toArray(String[]::new));
  }

  @Override
  public String toString() {
    return equations.toString();
  }

  private List<String> draw(int kind) {
    String p = response("s");
    String p2 = response("s");
    String q = response("x");
    String q2 = response("x");
    String r = response("y");
    String growth = random.nextInt(5) == 0 ? "x*(x - <0.05:0.3>)*(<1:3> - x)" : "x*(1 - x/<1:4>)";
    return switch (kind) {
      case 0, 1 -> lotkaVolterra(3 + random.nextInt(2), kind == 0);
      case 2 ->
          List.of(
              "x=" + growth + " - y*" + q,
              "y=y*(<0.4:1>*" + q + " - <0.1:0.6>) - z*" + r,
              "z=z*(<0.4:1>*" + r + " - <0.05:0.5> - " + either("0", "<0.05:0.3>") + "*z)");
      case 3 ->
          List.of(
              "s=<1:3> - s - x*"
                  + p
                  + "/<0.5:1.5> - y*"
                  + p2
                  + "/(0.5 + "
                  + either("0", "<0:1>")
                  + "*s)",
              "x=x*(" + p + " - <0.6:1.3>)",
              "y=y*(" + p2 + " - <0.6:1.3>)");
      case 4 ->
          List.of(
              "s=<1:4> - s - x*" + p,
              "x=x*(" + p + " - <0.5:1.2>) - y*" + q,
              "y=y*(" + q + " - <0.5:1.2>)");
      case 5 ->
          List.of(
              "x=" + growth + " - y*" + q + " - z*" + q2,
              "y=y*(<0.5:1>*" + q + " - <0.1:0.6>) - <0.1:1>*y*z",
              "z=z*(<0.1:0.6>*" + q2 + " + <0.05:0.6>*y - <0.2:0.8>)");
      case 6 ->
          List.of(
              "s=<2:5> - s - x*" + p,
              "x=x*(" + p + " - 1) - y*" + q,
              "y=y*(" + q + " - 1) - z*" + r,
              "z=z*(" + r + " - 1)");
      case 7 ->
          List.of(
              "s=<1:4> - s - x*" + p + " - z*" + p2,
              "x=x*(" + p + " - <0.4:0.8>) - y*" + q,
              "z=z*(" + p2 + " - <0.6:1.2>)",
              "y=y*(" + q + " - <0.3:1>)");
      case 8 -> droop(p);
      case 9 ->
          List.of(
              "x=" + growth + " - y*" + q,
              "y=<0.3:1>*z - <0.2:0.8>*y - " + either("0", "<0.1:0.5>") + "*y^2",
              "z=<0.5:1>*y*" + q + " - <1:1.4>*z");
      case 10 ->
          List.of(
              "s=0.3*x + 0.4*y + 0.3*y*" + q + " - x*" + p,
              "x=x*(" + p + " - 0.3) - y*" + q,
              "y=y*(0.7*" + q + " - 0.4)");
      default ->
          List.of(
              "x=" + growth + " - <0.3:1.5>*x*z - y*" + q + either(" + 0.02", ""),
              "z=z*(<0.5:1.5> - z - <0.1:1.2>*x - <0.1:1>*y)",
              "y=y*(<0.3:0.9>*" + q + " + <0.05:0.5>*z - <0.2:0.9>)");
    };
  }

  /** Competitors, or else any signs, with which orbits may blow up. */
  private List<String> lotkaVolterra(int count, boolean competing) {
    List<String> names = List.of("x", "y", "z", "w").subList(0, count);
    List<String> rates = new ArrayList<>();
    for (String name : names) {
      boolean basal = competing || rates.isEmpty() || random.nextInt(3) == 0;
      StringBuilder rate =
          new StringBuilder(name + "=" + name + (basal ? "*(<0.5:1.5>" : "*(-<0.1:0.6>"));
      for (String other : names) {
        if (other.equals(name)) {
          rate.append(basal || random.nextBoolean() ? " - <0.5:1.5>*" + name : "");
        } else if (competing || random.nextInt(4) > 0) {
          boolean gains =
              !competing && names.indexOf(other) < rates.size() != (random.nextInt(8) == 0);
          rate.append(gains ? " + " : " - ").append("<0.1:1.4>*").append(other);
        }
      }
      rates.add(rate + ")");
    }
    return rates;
  }

  private String response(String food) {
    return "(" + filled(RESPONSES.get(random.nextInt(RESPONSES.size()))).replace("X", food) + ")";
  }

  private String filled(String formula) {
    return NUMBER
        .matcher(formula)
        .replaceAll(
            range ->
                Numbers.literal(
                    Numbers.round(
                        random.nextDouble(
                            Double.parseDouble(range.group(1)), Double.parseDouble(range.group(2))),
                        3)));
  }

  private String either(String first, String second) {
    return random.nextBoolean() ? first : second;
  }

  private List<String> droop(String p) {
    return List.of(
        "s=<1:4> - s - x*" + p,
        "Q=" + p + " - 2*(Q - 0.4)",
        "x=x*(2*(1 - 0.4/Q) - " + either("1", "<0.5:1.5>") + ")");
  }
}
