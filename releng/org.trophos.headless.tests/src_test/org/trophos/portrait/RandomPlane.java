package org.trophos.portrait;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.analysis.Analysis;
import org.trophos.dynamics.Dynamics;
import org.trophos.dynamics.Systems;
import org.trophos.equilibria.LocalStability;
import org.trophos.math.Numbers;
import org.trophos.model.Model;

/**
 * A seeded model whose long run lies in a plane. With an odd seed, one of its parameters is within
 * 1e-4 of a bifurcation.
 */
public record RandomPlane(long seed) {
  private static final List<String> RESPONSES =
      List.of(
          "x/(b+x)",
          "1-exp(-x/b)",
          "atan(x/b)/1.57",
          "tanh(x/b)",
          "x^2/(b^2+x^2)",
          "2*x/(b+x+x^2*c)");

  /** Q stands for a response. The capacity K and the death rate d are in every one. */
  private static final List<String> EQUATIONS =
      List.of(
          "x=r*x*(1-x/K)-y*Q; y=y*(Q-d)",
          "S=d*(K+d/r-S)-r*S*x; x=x*(r*S-d)-y*Q; y=y*(Q-d)",
          "x=r*x*(1-x/K)-y*Q; y=y*(Q-d-0.1*c*y)",
          "x=r*x*(1-x/K)-y*x/(b+x+c*y/4); y=y*(x/(b+x+c*y/4)-d)",
          "x=r*x*(1-x/K)-y*x/((b+x)*(1+c*y/8)); y=y*(x/((b+x)*(1+c*y/8))-d)",
          "x=r*x*(1-x/K)-y*x/(b+x); y=d*y*(1-y/(4*c*x))/2",
          "x=r*x*(x/b-0.3)*(1-x/K)-x*y; y=y*(c*x/K-d)",
          "x=r*x*(1-x/K-c*y); y=y*(1-y-d*b*x)",
          "x=r*x*(1-x/K)+0.02*(K-x)-y*Q; y=y*(Q-d)-0.05*c*y^2/(1+y^2)",
          "S=d*(K-S)-x*S/(b+S)-y*r*S/(1+S+c*S^2/4); x=x*(S/(b+S)-d); y=y*(r*S/(1+S+c*S^2/4)-d)");

  public Model model() {
    SplittableRandom random = new SplittableRandom(seed);
    while (true) {
      String equations =
          EQUATIONS
              .get(random.nextInt(EQUATIONS.size()))
              .replace("Q", "(" + RESPONSES.get(random.nextInt(RESPONSES.size())) + ")");
      String parameters =
          Stream.of("r", "b", "c")
              .filter(name -> Pattern.compile("\\b" + name + "\\b").matcher(equations).find())
              .map(name -> name + "=" + Numbers.round(Math.exp(random.nextDouble(-1, 1)), 3) + " ")
              .collect(Collectors.joining());
      Model model =
          Systems.custom(
              parameters
                  + "K="
                  + Numbers.round(random.nextDouble(1, 12), 3)
                  + " d="
                  + Numbers.round(random.nextDouble(0.1, 0.9), 3),
              "",
              equations.split("; "));
      Optional<Model> chosen = seed % 2 == 0 ? Optional.of(model) : nearBifurcation(model, random);
      if (chosen.isPresent()) {
        return chosen.get();
      }
    }
  }

  @Override
  public String toString() {
    return "seed " + seed;
  }

  private static Optional<Model> nearBifurcation(Model model, SplittableRandom random) {
    List<String> name = List.of(random.nextBoolean() ? "K" : "d");
    DoubleFunction<Object> picture =
        value -> {
          Analysis analysis = Systems.analyse(model.with(name, value));
          return List.of(
              LocalStability.all(analysis).stream().map(LocalStability::stability).toList(),
              Dynamics.of(analysis).cycles().size());
        };
    double near = model.parameter(name.getFirst());
    double far = near * Math.exp(random.nextDouble(-1, 1));
    Object own = picture.apply(near);
    if (own.equals(picture.apply(far))) {
      return Optional.empty();
    }
    while (Math.abs(far / near - 1) > 2e-6) {
      double middle = (near + far) / 2;
      if (own.equals(picture.apply(middle))) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return Optional.of(
        model.with(
            name,
            Numbers.round(
                near * (1 + (random.nextBoolean() ? 1 : -1) * random.nextDouble(1e-5, 9e-5)), 9)));
  }
}
