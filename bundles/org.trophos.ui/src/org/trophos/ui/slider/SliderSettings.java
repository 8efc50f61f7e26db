package org.trophos.ui.slider;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.trophos.analysis.Settings;
import org.trophos.document.Json;
import org.trophos.math.interval.Interval;
import org.trophos.model.Model;

/**
 * The ends of a model's sliders.
 *
 * @param last the parameter whose slider was moved last; empty if none was
 */
public record SliderSettings(Map<String, Interval> ranges, String last) {
  public static final Settings.Type<SliderSettings> TYPE =
      new Settings.Type<>(
          "sliders",
          json ->
              new SliderSettings(
                  json.rangesAt("ranges"), json.has("last") ? json.text("last") : ""),
          settings ->
              new Json().put("ranges", Json.ranges(settings.ranges)).put("last", settings.last));

  /** Nothing if none was set, or the parameter has left it. */
  public Optional<Interval> range(Model model, String name) {
    return Optional.ofNullable(ranges.get(name))
        .filter(range -> range.lower() < range.upper() && range.contains(model.parameter(name)));
  }

  public SliderSettings with(String name, Interval range) {
    Map<String, Interval> changed = new TreeMap<>(ranges);
    changed.put(name, range);
    return new SliderSettings(changed, last);
  }

  public SliderSettings moving(String name) {
    return new SliderSettings(ranges, name);
  }

  /** The parameter along which the diagram is drawn; nothing if the model has none. */
  public Optional<String> chosen(Model model) {
    return model.parameters().containsKey(last)
        ? Optional.of(last)
        : model.parameters().keySet().stream().findFirst();
  }
}
