package org.trophos.export;

/** Text within HTML or SVG. */
final class Markup {
  private Markup() {}

  /** Characters that XML forbids become spaces. */
  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]", " ");
  }

  /** The tag may have attributes. */
  static String element(String tag, String text) {
    return wrap(tag, escape(text));
  }

  static String wrap(String tag, String markup) {
    return "<" + tag + ">" + markup + "</" + tag.split(" ")[0] + ">";
  }
}
