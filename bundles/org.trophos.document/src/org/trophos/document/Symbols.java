package org.trophos.document;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How names are written in mathematics: gamma as γ, and the 0 of S0 as a subscript. */
public final class Symbols {
  /** Ends the name of a variable's value at an equilibrium. It is not the sign of a product. */
  public static final String STAR = "∗";

  private static final Map<String, String> GREEK =
      Map.ofEntries(
          Map.entry("alpha", "α"),
          Map.entry("beta", "β"),
          Map.entry("gamma", "γ"),
          Map.entry("delta", "δ"),
          Map.entry("epsilon", "ε"),
          Map.entry("mu", "μ"),
          Map.entry("theta", "θ"),
          Map.entry("pi", "π"),
          Map.entry("rho", "ρ"),
          Map.entry("tau", "τ"),
          Map.entry("phi", "φ"),
          Map.entry("psi", "ψ"),
          Map.entry("omega", "ω"));
  private static final Pattern INDEXED = Pattern.compile("(\\p{L}+)(?:(\\d+)|_(.+))");

  /** A letter or word, and its subscript if it has one. */
  public record Name(String stem, String index) {}

  private Symbols() {}

  public static String withGreek(String name) {
    return GREEK.getOrDefault(name, name);
  }

  public static Name split(String name) {
    Matcher parts = INDEXED.matcher(name);
    String stem = parts.matches() ? parts.group(1) : name;
    return new Name(withGreek(stem), name.substring(stem.length()).replaceFirst("^_", ""));
  }
}
