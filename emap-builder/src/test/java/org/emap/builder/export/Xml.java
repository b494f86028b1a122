package org.emap.builder.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** An element of a file that a test reads back. */
record Xml(Element element) {
  static Xml read(Path file) {
    try {
      return new Xml(
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(file.toFile())
              .getDocumentElement());
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError(file + " is not XML", e);
    }
  }

  /** The elements reached by a child of each name in turn. */
  List<Xml> all(String... names) {
    List<Xml> found = List.of(this);
    for (String name : names) {
      List<Xml> children = new ArrayList<>();
      for (Xml parent : found) {
        for (Node at = parent.element.getFirstChild(); at != null; at = at.getNextSibling()) {
          if (at instanceof Element child && child.getTagName().equals(name)) {
            children.add(new Xml(child));
          }
        }
      }
      found = children;
    }
    return found;
  }

  boolean has(String... names) {
    return !all(names).isEmpty();
  }

  Xml one(String... names) {
    return all(names).get(0);
  }

  /** Empty if the attribute is absent. */
  String text(String attribute) {
    return element.getAttribute(attribute);
  }

  double number(String attribute) {
    return Double.parseDouble(text(attribute));
  }
}
