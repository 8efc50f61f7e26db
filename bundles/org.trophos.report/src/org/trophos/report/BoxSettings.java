package org.trophos.report;

import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophos.theorems.box.Box;

/** A box of parameters among a model's settings, where it is saved with an analysis. */
public enum BoxSettings {
  PROOF,
  DIAGRAM;

  private static final Pattern LOWER = Pattern.compile("([a-z]+)\\.\\d\\.(.+)\\.lower");

  public Box read(Map<String, Double> settings) {
    Box box = new Box(Map.of());
    for (String key : new TreeSet<>(settings.keySet())) {
      Matcher lower = LOWER.matcher(key);
      if (lower.matches() && lower.group(1).equals(Words.key(this))) {
        box =
            box.with(
                lower.group(2),
                settings.getOrDefault(key, Double.NaN),
                settings.getOrDefault(key.replaceFirst("lower$", "upper"), Double.NaN));
      }
    }
    return box;
  }

  public void write(Box box, Map<String, Double> settings) {
    settings.keySet().removeIf(key -> key.matches(Words.key(this) + "\\.\\d\\..*"));
    box.ranges()
        .forEach(
            (name, range) -> {
              String stem = Words.key(this) + "." + (box.names().indexOf(name) + 1) + "." + name;
              settings.putAll(
                  Map.of(stem + ".lower", range.lower(), stem + ".upper", range.upper()));
            });
  }
}
