package org.trophos.model.file;

import java.util.List;
import org.trophos.model.Families;
import org.trophos.model.response.ResponseCatalog;

/**
 * A model file in which equations that were pasted as on paper have been turned into TOML.
 *
 * @param parameters the names that had no value, and have been given 1
 * @param replacesFamily whether the file had a family's equations before
 */
public record PastedEquations(String text, List<String> parameters, boolean replacesFamily) {
  private static final int LONGEST = 100_000;

  /** Whether a text has a line such as {@code N' = …}, and is not itself a model file. */
  public static boolean areIn(String pasted) {
    return pasted.length() <= LONGEST
        && !pasted.contains("[equations]")
        && new PaperLines(pasted)
            .statements().stream()
                .anyMatch(line -> line.kind() == PaperLine.Kind.RATE && !line.formula().isEmpty());
  }

  /**
   * The lines join a custom model's equations, and replace a family's. A fault within a formula is
   * kept, for the reader to mark.
   *
   * @throws ModelException if some line is no statement, or the rest of the file is not TOML
   */
  public static PastedEquations convert(String text, Span pasted, ResponseCatalog catalog)
      throws ModelException {
    PaperLines lines = new PaperLines(text.substring(pasted.offset(), pasted.end()));
    int above = new Lines(text).lineOf(pasted.offset()) - 1;
    String before = text.substring(0, pasted.offset());
    String after = text.substring(pasted.end());
    String newline = new Lines(text).separator();
    String rest =
        before
            + (before.isEmpty() || before.endsWith("\n") || after.startsWith(newline)
                ? ""
                : newline)
            + after;
    TomlSource source = parseRest(rest.isBlank() ? "" : rest, above, pasted);
    boolean replaces =
        source.get("family").filter(name -> !name.equals(Families.CUSTOM.name())).isPresent();
    source = TomlSource.parse(asCustom(source, newline));
    PaperModel paper = new PaperModel(lines, source, replaces, catalog);
    if (!paper.problems().isEmpty()) {
      throw new ModelException(
          paper.problems().stream()
              .map(
                  p ->
                      new Problem(
                          above + p.line(),
                          new Span(pasted.offset() + p.span().offset(), p.span().length()),
                          p.message()))
              .toList());
    }
    String result = source.text();
    for (String name : replaces ? source.keys(ModelReader.FUNCTIONS) : List.<String>of()) {
      result = TomlEdits.remove(result, ModelReader.FUNCTIONS, name);
    }
    for (String name : paper.unknown()) {
      result = TomlEdits.put(result, ModelReader.PARAMETERS, name, "1");
    }
    return new PastedEquations(PaperEdits.adding(result, paper), paper.unknown(), replaces);
  }

  private static TomlSource parseRest(String rest, int above, Span pasted) throws ModelException {
    try {
      return TomlSource.parse(rest);
    } catch (ModelException e) {
      throw new ModelException(
          List.of(
              new Problem(
                  above + 1,
                  pasted,
                  "the rest of the file must be mended first: " + e.getMessage())));
    }
  }

  private static String asCustom(TomlSource source, String newline) {
    String custom = TomlEdits.quoted(Families.CUSTOM.name());
    return (source.get("format").isPresent() ? "" : "format = " + ModelReader.FORMAT + newline)
        + (source.get("family").isPresent()
            ? TomlEdits.replace(source, custom, "family")
            : "family = " + custom + newline + source.text());
  }
}
