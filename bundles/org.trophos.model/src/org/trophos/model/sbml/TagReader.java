package org.trophos.model.sbml;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XML into elements that know their places. It opens nothing that the text refers to. */
final class TagReader {
  private static final int DEEPEST = 500;
  private static final Pattern DECLARATION = Pattern.compile("\\A\\s*+<\\?xml\\s[^>]*+>");
  private static final Pattern BREAK = Pattern.compile("\r\n|[\r\n]");
  private static final Pattern START = Pattern.compile("<(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>");

  /** How the markup opens and closes in which a "<" starts no element. */
  private static final Map<String, String> SKIPPED =
      Map.of("<!--", "-->", "<![CDATA[", "]]>", "<?", "?>", "</", ">");

  private final String text;
  private int cursor;

  private TagReader(String text) {
    // The text is decoded already, and pasting often leaves a blank line above the declaration.
    this.text =
        DECLARATION.matcher(text).replaceFirst(found -> found.group().replaceAll("\\S", " "));
  }

  static Tag read(String text) throws SbmlException {
    TagReader reader = new TagReader(text);
    try {
      return reader.root();
    } catch (XMLStreamException e) {
      throw reader.malformed(e);
    }
  }

  /** The JDK's own parser, whatever else is on the class path. */
  static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // The limit on depth is ours, since the JDK's differs between its versions.
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    return factory;
  }

  private Tag root() throws SbmlException, XMLStreamException {
    int first = nextMarkup();
    if (text.regionMatches(true, first, "<!DOCTYPE", 0, "<!DOCTYPE".length())) {
      throw new SbmlException(
          new Remark(
              first,
              "<!DOCTYPE".length(),
              "a DOCTYPE is not read, because its entities could bring in other files; SBML needs none, so remove it"));
    }
    XMLStreamReader stream = factory().createXMLStreamReader(new StringReader(text));
    Tag document = empty(new QName(""), Map.of(), 0, 0);
    Deque<Tag> open = new ArrayDeque<>(List.of(document));
    while (stream.hasNext()) {
      switch (stream.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          Tag tag = started(stream);
          open.getFirst().children().add(tag);
          open.getFirst().texts().add(new StringBuilder());
          open.push(tag);
          if (open.size() > DEEPEST) {
            throw tag.fault(
                "elements are nested more than "
                    + DEEPEST
                    + " deep, which is the limit; simplify the formula");
          }
        }
        case XMLStreamConstants.END_ELEMENT -> open.pop();
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            open.getFirst().texts().getLast().append(stream.getText());
        default -> {}
      }
    }
    return document.children().getFirst();
  }

  /** The parser's own offsets are only those of its buffer, so the tag is looked up in the text. */
  private Tag started(XMLStreamReader stream) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < stream.getAttributeCount(); i++) {
      attributes.put(stream.getAttributeName(i).toString(), stream.getAttributeValue(i));
    }
    int offset = nextMarkup();
    Matcher tag = START.matcher(text).region(offset, text.length());
    cursor = tag.lookingAt() ? tag.end() : text.length();
    return empty(stream.getName(), attributes, offset, cursor - offset);
  }

  private static Tag empty(QName name, Map<String, String> attributes, int offset, int length) {
    return new Tag(
        name.getNamespaceURI(),
        name.getLocalPart(),
        attributes,
        new ArrayList<>(),
        new ArrayList<>(List.of(new StringBuilder())),
        offset,
        length);
  }

  private int nextMarkup() {
    for (int at = text.indexOf('<', cursor); at >= 0; at = text.indexOf('<', at)) {
      int here = at;
      Optional<String> opening =
          SKIPPED.keySet().stream().filter(mark -> text.startsWith(mark, here)).findFirst();
      if (opening.isEmpty()) {
        return at;
      }
      at = text.indexOf(SKIPPED.getOrDefault(opening.get(), ""), at + opening.get().length());
      if (at < 0) {
        break;
      }
    }
    return text.length();
  }

  private SbmlException malformed(XMLStreamException e) {
    int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
    int offset =
        BREAK
            .matcher(text)
            .results()
            .limit(Math.max(0, line - 1))
            .mapToInt(MatchResult::end)
            .max()
            .orElse(0);
    String reason =
        String.valueOf(e.getMessage())
            .replaceFirst("(?s).*?Message: ", "")
            .replaceFirst("\\.?\\s*$", "");
    return new SbmlException(
        new Remark(
            offset,
            Math.min(1, text.length() - offset),
            "this is not well-formed XML ("
                + reason
                + "); mend it, or save the file again from its program"));
  }
}
