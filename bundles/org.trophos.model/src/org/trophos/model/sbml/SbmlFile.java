package org.trophos.model.sbml;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.apache.log4j.Level;
import org.apache.log4j.LogManager;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.SBase;
import org.sbml.jsbml.xml.stax.SBMLReader;

/** A file as JSBML reads it, with the way back from each of its objects to the text. */
final class SbmlFile {
  static {
    // JSBML would log to the console, and nothing else in the product uses this logger.
    LogManager.getLoggerRepository().setThreshold(Level.OFF);
  }

  private final List<Remark> notes = new ArrayList<>();
  private final Copy copy;
  private final Model model;

  SbmlFile(String text) throws SbmlException {
    Tag root = TagReader.read(text);
    copy = Screen.of(root, notes);
    checkIds(
        root.child("model").orElseThrow(() -> root.fault("the file has no <model>; add one")),
        new HashSet<>());
    model = parse(copy, root).getModel();
  }

  Model model() {
    return model;
  }

  /** What a user should know, so far. */
  List<Remark> notes() {
    return notes;
  }

  Tag tag(SBase element) {
    return copy.origin(element.getMetaId());
  }

  Tag tag(ASTNode node) {
    return copy.origin(node.getId());
  }

  /**
   * JSBML would keep only the first of two, without a word. Local parameters have their own ids.
   */
  private static void checkIds(Tag parent, Set<String> seen) throws SbmlException {
    for (Tag tag : parent.children()) {
      if (tag.namespace().equals(parent.namespace()) && !Grammar.isIdleElement(tag.name())) {
        if (tag.attribute("id").filter(id -> !seen.add(id)).isPresent()) {
          throw tag.fault(tag.label() + " has an id that is taken; rename one of the two");
        }
        checkIds(tag, tag.name().equals("kineticLaw") ? new HashSet<>() : seen);
      }
    }
  }

  /** JSBML's readers share static parsers, so one file is read at a time. */
  private static synchronized SBMLDocument parse(Copy copy, Tag root) throws SbmlException {
    try {
      return new SBMLReader()
          .readSBML(TagReader.factory().createXMLEventReader(new StringReader(copy.xml())));
    } catch (XMLStreamException | RuntimeException e) {
      throw root.fault(
          "the file is not valid SBML (" + e.getMessage() + "); check it with an SBML validator");
    }
  }
}
