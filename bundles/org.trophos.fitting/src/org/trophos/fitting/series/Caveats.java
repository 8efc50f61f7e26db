package org.trophos.fitting.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.document.Words;
import org.trophos.math.Numbers;

/** Puts into words every reason to doubt a fit. */
record Caveats(
    Optimum optimum, Curvature curvature, List<Calibration.Value> parameters, List<Ridge> ridges) {
  private static final int MOST_NAMED = 6;

  /** A Newton step that promises more deviance than this shows a descent that did not arrive. */
  private static final double UNSETTLED = 0.05;

  List<String> all(List<Slope> rivals) {
    List<String> all = new ArrayList<>(problem().data().doubts());
    search(all);
    rivals.stream().limit(2).map(this::rival).distinct().forEach(all::add);
    ridges.stream().map(Ridge::sentence).forEach(all::add);
    for (int p = 0; p < parameters.size(); p++) {
      if (!isOnRidge(parameters.get(p).name())) {
        interval(parameters.get(p), problem().firstParameter() + p).ifPresent(all::add);
      }
    }
    starts(all);
    if (!optimum.reversed().isEmpty()) {
      all.add(
          "The fit reverses the sign of "
              + Words.listed(optimum.reversed())
              + ", which is clearly better. If that makes no sense, fix the value and estimate the rest.");
    }
    residuals(all);
    return all;
  }

  private SeriesProblem problem() {
    return optimum.misfit().problem();
  }

  private boolean isOnRidge(String name) {
    return ridges.stream().anyMatch(ridge -> ridge.names().contains(name));
  }

  private void search(List<String> all) {
    if (optimum.reached() < 2) {
      all.add(
          "This may be a local optimum: no two of the "
              + optimum.tried()
              + " starting guesses led to it. Estimate fewer parameters, or put better values into the model and fit again.");
    }
    double[] downhill = optimum.best().downhill();
    double promise = 0;
    for (int i = 0; i < downhill.length; i++) {
      for (int j = 0; j < downhill.length; j++) {
        promise += downhill[i] * downhill[j] * curvature.covariance(i, j);
      }
    }
    if (promise > UNSETTLED
        && IntStream.range(0, problem().data().observed().size()).noneMatch(this::isExact)) {
      all.add(
          "The likelihood is not level at this fit, as happens at a switch, at the edge of what can be solved, or along a narrow ridge. Trust the intervals more than the standard errors.");
    }
    if (Aliases.isHidden(optimum.misfit(), optimum.best().point())) {
      all.add(
          "The fitted curves move much more between the measurements than the data show. They may be a fast alias of a slower solution.");
    }
  }

  private String rival(Slope other) {
    return "A separate fit is about as good (log-likelihood "
        + Numbers.format(
            Math.max(0, Math.rint(50 * (other.deviance() - optimum.best().deviance())) / 100), 3)
        + " lower), and the intervals leave it out: "
        + IntStream.range(problem().firstParameter(), problem().length())
            .mapToObj(j -> problem().name(j) + " = " + Numbers.format(other.point()[j], 3))
            .collect(Collectors.joining(", "))
        + ".";
  }

  private Optional<String> interval(Calibration.Value each, int place) {
    String name = each.name();
    if (Double.isNaN(each.lower()) || Double.isNaN(each.upper())) {
      return Optional.of(
          "The profile of "
              + name
              + " could not be followed to its end, so take its interval as open.");
    }
    Scale scale = optimum.misfit().scales()[place];
    boolean toZero = scale.knee() == 0 && (each.lower() == 0 || each.upper() == 0);
    if (!each.isBounded()) {
      boolean above = Double.isInfinite(each.upper());
      return Optional.of(
          toZero || above && Double.isInfinite(each.lower())
              ? "The data do not determine " + name + ": its interval is open at both ends."
              : "The interval of %s is open: the data say only that it is at %s %s."
                  .formatted(
                      name,
                      above ? "least" : "most",
                      Numbers.format(above ? each.lower() : each.upper(), 4)));
    }
    if (toZero) {
      return Optional.of(
          optimum.hasVanished(place)
              ? "The best value of "
                  + name
                  + " is 0, or too small to matter; the other sign is not clearly better, or not allowed."
              : "The data cannot tell " + name + " from 0, where its interval ends.");
    }
    return each.value() == scale.lower() || each.value() == scale.upper()
        ? Optional.of("The best value of " + name + " is at its bound.")
        : Optional.empty();
  }

  private void starts(List<String> all) {
    List<String> loose =
        IntStream.range(0, problem().firstParameter())
            .filter(j -> curvature.isFlat(j) && !isOnRidge(problem().name(j)))
            .mapToObj(problem()::name)
            .toList();
    if (!loose.isEmpty()) {
      all.add(
          "The data do not fix the initial "
              + (loose.size() == 1 ? "value " : "values ")
              + (loose.size() > MOST_NAMED
                  ? String.join(", ", loose.subList(0, MOST_NAMED)) + " and others"
                  : Words.listed(loose))
              + ", which may be many times larger or smaller.");
    }
  }

  private boolean isExact(int observed) {
    return optimum.misfit().isExact(optimum.best(), observed);
  }

  private void residuals(List<String> all) {
    List<String> observed = problem().data().observed();
    List<String> exact =
        IntStream.range(0, observed.size()).filter(this::isExact).mapToObj(observed::get).toList();
    if (!exact.isEmpty()) {
      all.add(
          "The fit passes through every measurement of "
              + Words.listed(exact)
              + ", to the accuracy of the integration. The likelihood and the intervals then say nothing about real errors.");
    }
    Map<String, Double> patterns = Patterns.in(optimum.misfit(), optimum.best());
    if (!patterns.isEmpty()) {
      all.add(
          "Successive residuals are correlated ("
              + patterns.entrySet().stream()
                  .map(each -> Numbers.format(each.getValue(), 2) + " in " + each.getKey())
                  .collect(Collectors.joining(", "))
              + "). The model misses something, or this is only a local optimum; either way the intervals are too narrow.");
    }
  }
}
