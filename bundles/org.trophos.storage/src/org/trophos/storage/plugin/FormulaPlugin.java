package org.trophos.storage.plugin;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.model.formula.FormulaException;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Scope;
import org.trophos.model.formula.Spelling;
import org.trophos.model.formula.Token;
import org.trophos.model.response.Response;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.StorageException;

/**
 * A plug-in that consists of one formula, and so needs no compiler.
 *
 * @param defaults the parameters in the order of a call, each with its default value
 */
public record FormulaPlugin(
    String name,
    String label,
    String formula,
    Map<String, Double> defaults,
    String id,
    String version) {
  public static final String FIRST_VERSION = "1.0.0";

  /** A fault in what the author gave. The message says how to mend it. */
  public static final class InvalidException extends Exception {
    private static final long serialVersionUID = 1L;

    InvalidException(String message) {
      super(message);
    }
  }

  public static String defaultId(String name) {
    return "local."
        + name.chars()
            .mapToObj(c -> c < 128 ? Character.toString(c) : "u" + Integer.toHexString(c))
            .collect(Collectors.joining());
  }

  /**
   * Reads parameters such as "a" or "b=0.5". With none given, they are the formula's names in the
   * order of their first use, but for the densities x and y.
   */
  public static Map<String, Double> parameters(List<String> given, String formula)
      throws InvalidException {
    Map<String, Double> defaults = new LinkedHashMap<>();
    for (String item : given) {
      String[] parts = item.split("=", 2);
      double value =
          parts.length == 1
              ? 1
              : Numbers.parse(parts[1])
                  .orElseThrow(
                      () ->
                          new InvalidException(
                              "write a parameter as NAME or NAME=NUMBER, not "
                                  + Spelling.quote(item)));
      if (defaults.containsKey(parts[0].strip())) {
        throw new InvalidException(
            "the parameter " + Spelling.quote(parts[0].strip()) + " is given twice");
      }
      defaults.put(parts[0].strip(), value);
    }
    Set<String> used = parse(formula).symbols();
    used.removeAll(List.of(Response.PREY, FormulaParser.PI));
    if (given.isEmpty()) {
      used.stream()
          .filter(symbol -> !symbol.equals(Response.PREDATOR))
          .forEach(symbol -> defaults.put(symbol, 1.0));
    }
    for (String parameter : defaults.keySet()) {
      if (!used.contains(parameter)) {
        throw new InvalidException(
            "the formula has no parameter "
                + Spelling.quote(parameter)
                + "; use it or leave it out");
      }
    }
    return defaults;
  }

  /** The response as Trophos would load it beside those of the catalogue. */
  public Response response(ResponseCatalog catalog) throws InvalidException {
    if (!Token.isName(name)) {
      throw new InvalidException(
          "the name must start with a letter, and go on with letters, digits and _");
    }
    if (!PluginJar.isId(id)) {
      throw new InvalidException("the id must be words joined by dots, such as org.example.mine");
    }
    if (!version.matches("\\d{1,9}(\\.\\d{1,9}){0,2}")) {
      throw new InvalidException(
          "the version must be up to three numbers, such as " + FIRST_VERSION);
    }
    // An earlier version of this plug-in is no rival.
    ResponseCatalog others =
        new ResponseCatalog(
            catalog.responses().stream().filter(r -> !r.provider().equals(id)).toList(), List.of());
    ResponseCatalog trial =
        others.with(
            id,
            declarations().getBytes(StandardCharsets.UTF_8),
            new Properties(),
            ClassLoader::getPlatformClassLoader);
    if (!trial.rejected().isEmpty()) {
      throw new InvalidException(
          trial.rejected().getFirst().replaceFirst("^.*? was set aside: ", ""));
    }
    return trial.responses().getLast();
  }

  public void write(Path jar) throws StorageException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", id + ";singleton:=true");
    headers.putValue("Bundle-Version", version);
    AtomicFile.write(
        jar,
        stream -> {
          JarOutputStream zip = new JarOutputStream(stream, manifest);
          zip.putNextEntry(new ZipEntry("plugin.xml"));
          zip.write(declarations().getBytes(StandardCharsets.UTF_8));
          zip.finish();
        });
  }

  private static Expr parse(String formula) throws InvalidException {
    try {
      return FormulaParser.parse(formula, Scope.symbolic());
    } catch (FormulaException e) {
      throw new InvalidException(
          "at character " + (e.offset() + 1) + " of the formula, " + e.getMessage());
    }
  }

  private String declarations() {
    String parameters =
        defaults.entrySet().stream()
            .map(
                p ->
                    "      <parameter name="
                        + quoted(p.getKey())
                        + " default="
                        + quoted(Numbers.literal(p.getValue()))
                        + "/>\n")
            .collect(Collectors.joining());
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <?eclipse version="3.4"?>
        <plugin>
          <extension point="%s">
            <response name=%s label=%s formula=%s>
        %s    </response>
          </extension>
        </plugin>
        """
        .formatted(
            ResponseCatalog.POINT,
            quoted(name),
            quoted(label.isBlank() ? name : label),
            quoted(formula),
            parameters);
  }

  /** A leading percent sign is doubled, or the registry would take the text for a key. */
  private static String quoted(String text) {
    return '"'
        + text.strip()
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace("\"", "&quot;")
            .replaceAll("\\p{Cc}", " ")
            .replaceFirst("^%", "%%")
        + '"';
  }
}
