package org.trophos.model.file;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The formats in which a model is read. The text says which it is, and not the name of its file.
 */
public enum ModelFormat {
  TOML("a model file"),
  XPPAUT("an XPPAUT file"),
  SBML("an SBML file");

  /** Those of all formats. */
  public static final List<String> EXTENSIONS = List.of("toml", "ode", "xml", "sbml");

  private static final Pattern XML = Pattern.compile("\\s*+<[?!\\p{L}]");

  private final String label;

  ModelFormat(String label) {
    this.label = label;
  }

  public static ModelFormat of(String text) {
    return XML.matcher(text).lookingAt() ? SBML : OdeFile.matches(text) ? XPPAUT : TOML;
  }

  /** Whether the form can change more in it than numbers. */
  public static boolean isToml(String text) {
    return of(text) == TOML;
  }

  /** Whether a name ends as that of a model does. */
  public static boolean isModelName(String file) {
    return EXTENSIONS.stream().anyMatch(end -> file.toLowerCase(Locale.ROOT).endsWith("." + end));
  }

  /** The text of a model file that says the same. */
  public static String toToml(String text) throws ModelException {
    if (isToml(text)) {
      return text;
    }
    Translation translation = translation(text);
    translation.read();
    return translation.toml();
  }

  /** A fault in what {@link #toToml} makes of a text, as one of that text. */
  public static ModelException placed(ModelException fault, String text) throws ModelException {
    return isToml(text) ? fault : translation(text).placed(fault);
  }

  /** Of a text that is not TOML. */
  static Translation translation(String text) throws ModelException {
    return of(text) == SBML ? SbmlImport.translate(text) : OdeImport.translate(text);
  }

  /** As in "an SBML file". */
  public String label() {
    return label;
  }
}
