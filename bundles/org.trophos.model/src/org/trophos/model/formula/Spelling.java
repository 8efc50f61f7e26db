package org.trophos.model.formula;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Suggests what a misspelt name was meant to be. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 40;
  private static final int MOST_LISTED = 30;

  private Spelling() {}

  /** "Did you mean" the nearest name, or else the list of known ones. */
  public static String advise(String word, Collection<String> known) {
    return nearest(word, known)
        .map(name -> "did you mean " + quote(name) + "?")
        .orElseGet(
            () ->
                "use one of "
                    + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", ")));
  }

  public static Optional<String> nearest(String word, Collection<String> known) {
    if (word.length() > LONGEST_QUOTE) {
      return Optional.empty();
    }
    int tolerance = word.length() == 1 ? 0 : Math.max(1, word.length() / 3);
    return known.stream()
        .filter(
            name -> distance(word, name) <= tolerance || word.length() > 2 && name.startsWith(word))
        .min(Comparator.comparingInt(name -> distance(word, name)));
  }

  /** A user's text in quotes, cut short and with control characters made harmless. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  /** Edit distance ignoring case, where swapping two neighbours is one edit. */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
