package org.emap.exchange.xml;

import java.util.List;
import java.util.Map;
import org.emap.exchange.FilePlaces;
import org.emap.format.EmapException;

/**
 * An element of XML with what is kept of its content.
 *
 * @param line where it begins in the file
 */
public record XmlNode(
    FilePlaces places,
    int line,
    String name,
    Map<String, String> attributes,
    List<XmlNode> children,
    String text) {
  /** The elements that are reached by these names, one for each level. */
  public List<XmlNode> all(String... path) {
    List<XmlNode> found = List.of(this);
    for (String step : path) {
      found =
          found.stream()
              .flatMap(node -> node.children.stream())
              .filter(child -> child.name.equals(step))
              .toList();
    }
    return found;
  }

  /** Empty if there is no such attribute. */
  public String get(String attribute) {
    return attributes.getOrDefault(attribute, "").strip();
  }

  /** The attribute's value; refuses the file unless it is a finite number. */
  public double number(String attribute) {
    double value = parse(get(attribute));
    if (Double.isNaN(value)) {
      throw refusal(
          "<" + name + "> needs a number as its " + attribute + ", not " + quote(get(attribute)));
    }
    return value;
  }

  /** The same for an attribute that may be missing. */
  public double number(String attribute, double otherwise) {
    return get(attribute).isEmpty() ? otherwise : number(attribute);
  }

  /** A refusal of the file for this element, to be thrown. */
  public EmapException refusal(String cause) {
    return places.refusal(line, cause);
  }

  /** NaN unless the text is a finite number. */
  public static double parse(String text) {
    try {
      double value = text.isEmpty() ? Double.NaN : Double.parseDouble(text);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException notOne) {
      return Double.NaN;
    }
  }

  /** A piece of the file for a message: quoted, short and printable. */
  public static String quote(String text) {
    int shown = 60;
    return "'"
        + (text.length() > shown ? text.substring(0, shown) + "..." : text)
            .replaceAll("\\p{Cc}", " ")
        + "'";
  }
}
