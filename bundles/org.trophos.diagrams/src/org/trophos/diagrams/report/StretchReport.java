package org.trophos.diagrams.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.trophos.conclusion.Attractor;
import org.trophos.diagrams.Stretch;
import org.trophos.document.Json;
import org.trophos.document.Words;
import org.trophos.document.figure.Layer;
import org.trophos.math.Numbers;

/** The sampled attractors of a diagram in words, as JSON and as dots. */
final class StretchReport {
  /** Peaks are found with the error of a search, which leaves no more. */
  private static final int DIGITS = 6;

  private StretchReport() {}

  static String name(Attractor.Kind kind) {
    return switch (kind) {
      case CHAOS -> "chaos";
      case TORUS -> "a torus";
      case CYCLE -> "a further cycle";
      default -> "an irregular attractor of unknown kind";
    };
  }

  /** One line for the stretches of each kind that have the same populations. */
  static List<String> describe(List<Stretch> stretches, String parameter) {
    Map<String, List<Stretch>> groups = new LinkedHashMap<>();
    for (Stretch stretch : stretches) {
      groups
          .computeIfAbsent(
              name(stretch.kind()) + DiagramReport.without(stretch.absent()),
              any -> new ArrayList<>())
          .add(stretch);
    }
    return groups.entrySet().stream()
        .map(
            group -> Words.capitalised(group.getKey()) + ": " + places(group.getValue(), parameter))
        .toList();
  }

  private static String span(Stretch stretch) {
    return Numbers.format(stretch.from())
        + (stretch.samples().size() == 1 ? "" : " to " + Numbers.format(stretch.to()));
  }

  private static String places(List<Stretch> alike, String parameter) {
    boolean windows =
        alike.getFirst().kind() != Attractor.Kind.CYCLE
            && alike.stream()
                .flatMap(stretch -> stretch.samples().stream())
                .anyMatch(Stretch.Sample::periodic);
    List<Stretch.Sample> measured =
        alike.stream().flatMap(stretch -> stretch.measured().stream()).toList();
    return "seen at "
        + parameter
        + " = "
        + Words.listed(alike.stream().map(StretchReport::span).toList())
        + (windows ? ", with windows of cycles." : ".")
        + measured.stream()
            .max(Comparator.comparingDouble(Stretch.Sample::exponent))
            .map(
                most ->
                    " The largest Lyapunov exponent "
                        + (measured.size() > 1 ? "reaches about " : "is about ")
                        + Numbers.format(most.exponent(), 2)
                        + ", at "
                        + parameter
                        + " = "
                        + Numbers.format(most.value())
                        + ".")
            .orElse("");
  }

  static Json json(Stretch stretch, String parameter, List<String> variables) {
    return new Json()
        .put("kind", stretch.kind())
        .put("absent", List.copyOf(stretch.absent()))
        .put("lower", stretch.from())
        .put("upper", stretch.to())
        .put("samples", stretch.samples(), sample -> json(sample, parameter, variables));
  }

  private static Json json(Stretch.Sample sample, String parameter, List<String> variables) {
    Json peaks = new Json();
    for (int i = 0; i < variables.size(); i++) {
      peaks.put(
          variables.get(i),
          Arrays.stream(sample.peaks().get(i)).map(peak -> Numbers.round(peak, DIGITS)).toArray());
    }
    return new Json()
        .put("parameters", new Json().put(parameter, sample.value()))
        .put("periodic", sample.periodic())
        .put("lyapunov_exponent", sample.exponent())
        .put("peaks", peaks);
  }

  /** One layer for each kind. The functions give the positions of a value and of a peak. */
  static List<Layer.Dots> dots(
      List<Stretch> stretches, int variable, DoubleUnaryOperator across, DoubleUnaryOperator up) {
    List<Layer.Dots> layers = new ArrayList<>();
    for (Attractor.Kind kind : stretches.stream().map(Stretch::kind).distinct().sorted().toList()) {
      DoubleStream.Builder xs = DoubleStream.builder();
      DoubleStream.Builder ys = DoubleStream.builder();
      stretches.stream()
          .filter(stretch -> stretch.kind() == kind)
          .flatMap(stretch -> stretch.samples().stream())
          .forEach(
              sample ->
                  Arrays.stream(sample.peaks().get(variable))
                      .map(up)
                      .filter(Double::isFinite)
                      .forEach(
                          height -> {
                            xs.add(across.applyAsDouble(sample.value()));
                            ys.add(height);
                          }));
      layers.add(
          new Layer.Dots(
              kind == Attractor.Kind.UNKNOWN ? "other peaks" : "peaks of " + name(kind),
              ink(kind),
              xs.build().toArray(),
              ys.build().toArray(),
              true));
    }
    layers.removeIf(layer -> layer.xs().length == 0);
    return layers;
  }

  private static Layer.Ink ink(Attractor.Kind kind) {
    return switch (kind) {
      case CHAOS -> Layer.Ink.STRONG;
      case TORUS -> Layer.Ink.GOOD;
      case CYCLE -> Layer.Ink.MAIN;
      default -> Layer.Ink.SECOND;
    };
  }
}
