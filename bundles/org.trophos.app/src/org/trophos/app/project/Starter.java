package org.trophos.app.project;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophos.model.Families;
import org.trophos.model.Family;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.file.ModelException;
import org.trophos.model.response.ResponseCatalog;

/**
 * A model that the gallery offers.
 *
 * @param stem proposes the new file's name
 * @param source the authors and the year
 */
record Starter(Shelf shelf, String stem, String name, String source, String sentence, String text) {
  private static final Pattern TITLE = Pattern.compile("(?m)^title = \"(.+?): (.)(.*)\"$");

  /** Where each family comes from, and what it is. */
  private static final Map<Family, List<String>> ABOUT =
      Map.of(
          Families.CHEMOSTAT,
              List.of(
                  "Bolger et al. 2020",
                  "A nutrient flows through a vessel, prey take it up, and predators eat the prey."),
          Families.GAUSE,
              List.of(
                  "Gause 1934", "Logistic prey and their predators, with any functional response."),
          Families.GENERAL_GAUSE,
              List.of(
                  "Huang 1988",
                  "Prey and predators, given by the prey's nullcline and the predators' growth."),
          Families.VARIABLE_YIELD,
              List.of(
                  "Rana et al. 2015",
                  "A chemostat in which the prey's yield rises with the nutrient."),
          Families.INTRATROPHIC,
              List.of(
                  "Salleh and Abd Rahim 2018",
                  "A chemostat whose predators also feed within their own level."),
          Families.CUSTOM,
              List.of(
                  "After Rosenzweig and MacArthur 1963",
                  "Two equations to replace with your own, in up to 31 variables."));

  /** A part of the gallery. */
  enum Shelf {
    FAMILIES("Fa&milies"),
    TEXTBOOK("&Textbook"),
    PAPERS("&Papers");

    private final String label;

    Shelf(String label) {
      this.label = label;
    }

    String label() {
      return label;
    }
  }

  /** In the order of the shelves, and the textbook models by year. */
  static List<Starter> all() throws IOException, ModelException {
    List<Starter> all = new ArrayList<>();
    for (Family family : Families.ALL) {
      List<String> about = Objects.requireNonNull(ABOUT.get(family));
      all.add(
          new Starter(
              Shelf.FAMILIES,
              family.isCustom() ? "model" : family.name(),
              family.label(),
              about.getFirst(),
              about.getLast(),
              ModelEdits.starter(family, ResponseCatalog.builtIn())));
    }
    for (Map.Entry<String, URL> example : Examples.all().entrySet()) {
      all.add(ofExample(example.getKey(), Examples.text(example.getValue())));
    }
    all.sort(
        Comparator.comparing(Starter::shelf)
            .thenComparing(
                starter ->
                    starter.shelf() == Shelf.TEXTBOOK
                        ? starter.source().replaceAll("\\D", "")
                        : ""));
    return all;
  }

  /** An example's first line is its sentence, and its title reads "source: name". */
  private static Starter ofExample(String path, String text) {
    Matcher title = TITLE.matcher(text);
    if (!text.startsWith("# ") || !title.find()) {
      throw new IllegalStateException(path + " lacks its sentence or its source");
    }
    return new Starter(
        path.startsWith("textbook/") || path.startsWith("own-equations/")
            ? Shelf.TEXTBOOK
            : Shelf.PAPERS,
        path.replaceAll("^.*/|\\.toml$", ""),
        title.group(2).toUpperCase(Locale.ROOT) + title.group(3),
        title.group(1),
        text.lines().findFirst().orElseThrow().substring(2),
        text);
  }

  /** Whether each word of a search occurs, whatever its case and its kind of dash. */
  boolean matches(String search) {
    String words = plain(String.join(" ", stem, name, source, sentence));
    return Arrays.stream(plain(search).split(" ")).allMatch(words::contains);
  }

  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[-–\\s]+", " ");
  }
}
