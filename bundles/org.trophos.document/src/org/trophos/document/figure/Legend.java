package org.trophos.document.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The entries above a plot, wrapped as words are. */
public final class Legend {
  private static final int GAP = 4;

  private final List<Layer> entries;

  public Legend(Figure figure) {
    Set<String> seen = new HashSet<>(Set.of(""));
    entries = figure.layers().stream().filter(layer -> seen.add(layer.label())).toList();
  }

  /**
   * Sets the entries out between two margins. If the lines have no room for all, those that matter
   * least are only counted, at the end.
   *
   * @param indent where the first line begins
   */
  public Setting set(Surface surface, double indent, double left, double right, int mostLines) {
    Map<Layer, Double> widths = new LinkedHashMap<>();
    entries.forEach(entry -> widths.put(entry, Pens.SAMPLE + GAP + surface.width(entry.label())));
    widths.values().removeIf(width -> width > right - left);
    while (true) {
      List<Place> places = new ArrayList<>();
      double x = indent;
      int line = 0;
      for (Map.Entry<Layer, Double> entry : widths.entrySet()) {
        if (x + entry.getValue() > right) {
          x = left;
          line++;
        }
        places.add(new Place(entry.getKey(), x, line));
        x += entry.getValue() + 2 * GAP;
      }
      List<String> omitted =
          entries.stream().filter(entry -> !widths.containsKey(entry)).map(Layer::label).toList();
      if (!omitted.isEmpty() && line + 1 < mostLines && x + surface.width(more(omitted)) > right) {
        x = left;
        line++;
      }
      if (widths.isEmpty()
          || line < mostLines && (omitted.isEmpty() || x + surface.width(more(omitted)) <= right)) {
        return new Setting(places, omitted, x, line + 1);
      }
      widths.remove(
          Collections.min(
              List.copyOf(widths.keySet()).reversed(), Comparator.comparingInt(Legend::weight)));
    }
  }

  /** Thin curves are the first to go, and then shaded areas. */
  private static int weight(Layer entry) {
    return entry instanceof Layer.Trace trace && trace.stroke() == Layer.Stroke.THIN
        ? 0
        : entry instanceof Layer.Area ? 1 : 2;
  }

  /** Where an entry begins. */
  public record Place(Layer entry, double x, int line) {}

  /**
   * A legend that is ready to be drawn.
   *
   * @param omitted the labels of the entries without a place
   * @param end where the last line's entries end
   */
  public record Setting(List<Place> places, List<String> omitted, double end, int lines) {
    public void draw(Surface surface, double lineHeight) {
      for (Place place : places) {
        double y = (place.line() + 0.5) * lineHeight;
        Pens.sample(surface, place.entry(), place.x(), y);
        surface.text(Layer.Ink.STRONG, place.entry().label(), place.x() + Pens.SAMPLE + GAP, y);
      }
      if (!omitted.isEmpty()) {
        surface.text(Layer.Ink.NEUTRAL, more(omitted), end, (lines - 0.5) * lineHeight);
      }
    }
  }

  private static String more(List<String> omitted) {
    return "+" + omitted.size() + " more";
  }
}
