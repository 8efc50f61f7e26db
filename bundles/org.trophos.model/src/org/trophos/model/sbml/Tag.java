package org.trophos.model.sbml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophos.model.formula.Spelling;

/**
 * An XML element, with the place of its start tag.
 *
 * @param attributes those of another namespace are named as in {@code {namespace}name}
 * @param texts the text before each child, and after the last
 */
public record Tag(
    String namespace,
    String name,
    Map<String, String> attributes,
    List<Tag> children,
    List<StringBuilder> texts,
    int offset,
    int length) {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s([^\\s=]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");

  Optional<String> attribute(String key) {
    return Optional.ofNullable(attributes.get(key)).map(String::strip);
  }

  Optional<Tag> child(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
  }

  /** All the elements within it, however deep. */
  Stream<Tag> inside() {
    List<Tag> all = new ArrayList<>(children);
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children);
    }
    return all.stream();
  }

  String text(int index) {
    return texts.get(index).toString().strip();
  }

  /** As in "the species S1". */
  String label() {
    return Stream.of("id", "variable", "symbol", "species")
        .flatMap(key -> attribute(key).stream())
        .findFirst()
        .map(id -> "the " + name + " " + Spelling.quote(id))
        .orElse("this <" + name + ">");
  }

  public Remark remark(String message) {
    return new Remark(offset, length, message);
  }

  SbmlException fault(String message) {
    return new SbmlException(remark(message));
  }

  /** The text of the file with one attribute of this element set, and nothing else changed. */
  String with(String file, String key, String value) {
    Matcher found = ATTRIBUTE.matcher(file).region(offset, offset + length);
    int end = offset;
    while (found.find()) {
      if (found.group(1).equals(key)) {
        return file.substring(0, found.start(2) + 1) + value + file.substring(found.end(2) - 1);
      }
      end = found.end();
    }
    return file.substring(0, end) + " " + key + "=\"" + value + "\"" + file.substring(end);
  }
}
