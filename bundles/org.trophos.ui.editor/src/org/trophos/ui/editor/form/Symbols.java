package org.trophos.ui.editor.form;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How names are written in mathematics: gamma as γ, and the 0 of S0 as a subscript. */
final class Symbols {
  private static final Map<String, String> GREEK =
      Map.of(
          "alpha", "α", "beta", "β", "gamma", "γ", "delta", "δ", "mu", "μ", "theta", "θ", "pi", "π",
          "rho", "ρ", "phi", "φ", "psi", "ψ");
  private static final Pattern INDEXED = Pattern.compile("(\\p{L}+)(?:(\\d+)|_(.+))");

  /** A letter or word, and its subscript if it has one. */
  record Name(String stem, String index) {}

  private Symbols() {}

  static String withGreek(String name) {
    return GREEK.getOrDefault(name, name);
  }

  static Name split(String name) {
    Matcher parts = INDEXED.matcher(name);
    String stem = parts.matches() ? parts.group(1) : name;
    return new Name(withGreek(stem), name.substring(stem.length()).replaceFirst("^_", ""));
  }
}
