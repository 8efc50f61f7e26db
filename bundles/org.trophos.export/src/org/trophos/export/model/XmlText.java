package org.trophos.export.model;

import java.util.ArrayDeque;
import java.util.Deque;

/** Writes indented XML. */
final class XmlText {
  private final StringBuilder text =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  private final Deque<String> open = new ArrayDeque<>();

  /** The attributes are names and values in turn. */
  XmlText open(String name, String... attributes) {
    start(name, attributes).append(">\n");
    open.push(name);
    return this;
  }

  XmlText close() {
    String name = open.pop();
    text.append(" ".repeat(open.size())).append("</").append(name).append(">\n");
    return this;
  }

  XmlText empty(String name, String... attributes) {
    start(name, attributes).append("/>\n");
    return this;
  }

  /** The content is markup already. */
  XmlText leaf(String name, String content, String... attributes) {
    start(name, attributes).append('>').append(content).append("</").append(name).append(">\n");
    return this;
  }

  String text() {
    return text.toString();
  }

  private StringBuilder start(String name, String... attributes) {
    text.append(" ".repeat(open.size())).append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      text.append(' ').append(attributes[i]).append("=\"");
      attributes[i + 1].codePoints().mapToObj(XmlText::escaped).forEach(text::append);
      text.append('"');
    }
    return text;
  }

  /** XML has no way to write most control characters. */
  private static String escaped(int c) {
    if ("<>&\"\t\n\r".indexOf(c) >= 0) {
      return "&#" + c + ";";
    }
    return c < ' ' || c == 0xfffe || c == 0xffff ? " " : Character.toString(c);
  }
}
