package org.trophos.export.model;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Spells a model's names in ASCII, unlike each other and unlike the words of a language. */
final class Identifiers {
  private final Set<String> taken;
  private final Map<String, String> spellings = new HashMap<>();

  /** A name that can stay does, whatever the others become. */
  Identifiers(List<String> names, String reserved) {
    taken = new HashSet<>(List.of(reserved.split(" ")));
    names.stream()
        .filter(name -> name.equals(ascii(name)) && taken.add(name))
        .forEach(name -> spellings.put(name, name));
    names.forEach(name -> spellings.computeIfAbsent(name, this::fresh));
  }

  /** What is not one of the model's names stays as it is. */
  String of(String name) {
    return spellings.getOrDefault(name, name);
  }

  boolean has(String name) {
    return spellings.containsKey(name);
  }

  /** For something that the model has no name for. */
  String fresh(String wanted) {
    String name = ascii(wanted);
    while (!taken.add(name)) {
      name += "_";
    }
    return name;
  }

  private static String ascii(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKD)
        .codePoints()
        .filter(c -> Character.isLetterOrDigit(c) || c == '_')
        .mapToObj(c -> c < 128 ? Character.toString(c) : spelt(c))
        .collect(Collectors.joining())
        .replaceFirst("^(?!\\p{Alpha})", "v");
  }

  /** As delta for δ, and Delta for Δ. */
  private static String spelt(int letter) {
    String word =
        String.valueOf(Character.getName(letter))
            .replaceAll(".*\\W", "")
            .replace("LAMDA", "LAMBDA");
    String lower = word.toLowerCase(Locale.ROOT);
    return Character.isUpperCase(letter) ? word.charAt(0) + lower.substring(1) : lower;
  }
}
