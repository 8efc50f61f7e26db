package org.trophos.model.sbml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * The XML that JSBML is given. It holds only checked ids and numbers, so nothing needs escaping.
 */
final class Copy {
  private static final Pattern ID = Pattern.compile("[A-Za-z_]\\w*");

  private final StringBuilder xml = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();
  private final Map<String, Tag> origins = new HashMap<>();

  static boolean isId(String text) {
    return ID.matcher(text).matches();
  }

  /** A name by which the element's copy can be traced back to it. */
  String mark(Tag tag) {
    String mark = "_" + origins.size();
    origins.put(mark, tag);
    return mark;
  }

  Tag origin(String mark) {
    return Objects.requireNonNull(origins.get(mark));
  }

  void open(String name, Map<String, String> attributes) {
    xml.append('<').append(name);
    attributes.forEach(
        (key, value) -> xml.append(' ').append(key).append("=\"").append(value).append('"'));
    xml.append('>');
    open.push(name);
  }

  void close() {
    xml.append("</").append(open.pop()).append('>');
  }

  void leaf(String name, Map<String, String> attributes, String text) {
    open(name, attributes);
    xml.append(text);
    close();
  }

  String xml() {
    return xml.toString();
  }
}
