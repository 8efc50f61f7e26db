package org.trophos.dynamics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trophos.math.Numbers;
import org.trophos.model.Model;

/** A seeded model such as an ecologist might type, which can be written out in several ways. */
public final class RandomWeb {
  /** How many times larger than usual the searches are. */
  static final int SCALE = Integer.getInteger("trophos.scale", 1);

  /** Alternative spellings stand in braces, between bars. */
  private static final Pattern CHOICE = Pattern.compile("\\{([^{}]*)}");

  private static final List<String> GROWTH =
      List.of(
          "{r*X*(1 - X/K)|r*X - r*X^2/K|X*(K - X)*r/K}",
          "{r*X*(1 - X/K)|(r - r/K*X)*X}",
          "{r*X*(1 - sqrt(X/K))|r*X - r*X^1.5/K^0.5}",
          "{r*X*(X/K - 0.2)*(1 - X/K)|r*(1.2*X^2/K - 0.2*X - X^3/K^2)}",
          "{r*X*log(K/X)|r*X*(log(K) - log(X))|-r*X*ln(X/K)}",
          "{r*X*(1 - X/K) + 0.03|0.03 + r*X - r*X*X/K}",
          "r*X*(1 - X/K) - {ivlev(X, 0.3, b)|0.3*(1 - exp(-b*X))|(0.3 - 0.3*exp(-b*X))}",
          "r*X*(1 - X/K) - {0.2*log(1 + b*X)|ln(b*X + 1)/5}");

  private static final List<String> RESPONSES =
      List.of(
          "{a*X|holling1(X, a)}",
          "{a*X/(b + X)|a/(1 + b/X)|monod(X, a, b)|(a - a*b/(b + X))}",
          "{a*X/(b + X)|1/(1/a + b/(a*X))}",
          "{ivlev(X, a, b)|(a - a/exp(b*X))|a*(1 - exp(-b*X))}",
          "{a*tanh(b*X)|a*(1 - exp(-2*b*X))/(1 + exp(-2*b*X))}",
          "{holling3(X, a, b)|a/(1 + (b/X)^2)|hill(X, a, b, 2)}",
          "{holling4(X, a, b, 4)|a/(b/X + 1 + X/4)}",
          "{a*X/(b + X + 0.4*Y)|a/(1 + (b + 0.4*Y)/X)}",
          "{a*X/(X + b*Y)|a*(X/Y)/(b + X/Y)|a/(1 + b*Y/X)}",
          "{a*X/(X + b*sqrt(Y))|a*X/(X + b*Y^0.5)}");

  private final long seed;
  private final SplittableRandom random;
  private final Map<String, String> rates = new LinkedHashMap<>();
  private final Map<String, Double> parameters = new TreeMap<>();

  public RandomWeb(long seed) {
    this.seed = seed;
    random = new SplittableRandom(seed);
    for (String name : List.of("r", "a", "b", "e")) {
      parameters.put(name, between(0.4, 2));
    }
    parameters.putAll(
        Map.of(
            "K",
            between(1, 6),
            "d",
            between(0.1, 0.8),
            "c",
            between(0.1, 1.4),
            "m",
            between(0.05, 0.5)));
    String growth = pick(GROWTH);
    String q = pick(RESPONSES);
    String predator = "{Y*(e*(Q) - d)|e*(Q)*Y - d*Y}".replace("Q", q);
    rates.put("X", growth + " - Y*(" + q + ")");
    rates.put("Y", predator);
    switch (random.nextInt(13)) {
      case 0 -> rates.put("Y", predator + " - m*Y^2");
      case 1 -> rates.put("Y", "{d*Y*(1 - c*Y/X)|d*Y - d*c*Y^2/X}");
      case 2 -> rates.put("Y", predator + " + 0.01");
      case 3 ->
          rates.putAll(
              Map.of(
                  "X", growth + " - m*X*Y", "Y", "{e*Y*(1 - Y/2 - c*X)|e*Y - e*Y^2/2 - e*c*X*Y}"));
      case 4 -> {
        rates.put("Y", "c*Z - d*Y");
        rates.put("Z", "e*Y*(" + q + ") - {(c + m)*Z|c*Z - m*Z}");
      }
      case 5 -> {
        rates.put("Y", predator + " - c*Y*Z");
        rates.put("Z", "{Z*(c*Y - m - 0.1*Z)|c*Y*Z - m*Z - Z^2/10}");
      }
      case 6 -> {
        rates.put("X", "{X*(r*Z - m)|r*X*Z - m*X} - Y*(" + q + ")");
        rates.put("Y", "0.7*Y*(" + q + ") - d*Y");
        rates.put("Z", "m*X + d*Y - r*X*Z + 0.3*Y*(" + q + ")");
      }
      case 7 -> {
        rates.put("X", "{X*(r*Z - d)|r*X*Z - d*X} - Y*(" + q + ")");
        rates.put("Z", "{d*(K - Z)|d*K - d*Z} - r*X*Z");
      }
      case 8 -> {
        rates.put("Y", predator + " - c*Y*Z");
        rates.put("Z", "0.5*W - m*Z - 0.2*Z^2");
        rates.put("W", "{c*Y*Z - 0.7*W|Z*Y*c - 0.5*W - 0.2*W}");
      }
      default -> rates.put("Y", predator);
    }
  }

  List<String> variables() {
    return List.copyOf(rates.keySet());
  }

  public Model plain() {
    return written(choices -> 0, variables(), Map.of(), 1);
  }

  Model respelt() {
    return written(choices -> 1 + random.nextInt(choices - 1), variables(), Map.of(), 1);
  }

  Model reordered() {
    return written(choices -> 0, variables().reversed(), Map.of(), 1);
  }

  /** Each variable's numbers are multiplied by its unit, and every rate by the pace. */
  Model rescaled(Map<String, Double> units, double pace) {
    return written(choices -> 0, variables(), units, pace);
  }

  @Override
  public String toString() {
    return "seed " + seed + ": " + rates + " with " + parameters;
  }

  private Model written(
      IntUnaryOperator choice, List<String> order, Map<String, Double> units, double pace) {
    List<String> equations = new ArrayList<>();
    Map<String, String> chosen = new HashMap<>();
    for (String name : order) {
      String rate = rates.get(name);
      for (Matcher found = CHOICE.matcher(rate); found.find(); found = CHOICE.matcher(rate)) {
        String[] spellings = found.group(1).split("\\|");
        rate =
            found.replaceFirst(
                chosen.computeIfAbsent(
                    found.group(), key -> spellings[choice.applyAsInt(spellings.length)]));
      }
      for (Map.Entry<String, Double> unit : units.entrySet()) {
        rate = rate.replace(unit.getKey(), "(" + unit.getKey() + "/" + unit.getValue() + ")");
      }
      equations.add(
          name + "=" + (units.isEmpty() ? rate : pace + "*" + units.get(name) + "*(" + rate + ")"));
    }
    String text = String.join(" ", equations);
    return Systems.custom(
        parameters.keySet().stream()
            .filter(name -> Pattern.compile("\\b" + name + "\\b").matcher(text).find())
            .map(name -> name + "=" + parameters.get(name))
            .collect(Collectors.joining(" ")),
        order.stream()
            .map(name -> name + "=" + 0.75 * units.getOrDefault(name, 1.0))
            .collect(Collectors.joining(" ")),
        equations.toArray(String[]::new));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private double between(double lower, double upper) {
    return Numbers.round(random.nextDouble(lower, upper), 4);
  }
}
