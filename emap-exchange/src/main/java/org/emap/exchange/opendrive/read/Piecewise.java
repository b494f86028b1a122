package org.emap.exchange.opendrive.read;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.emap.exchange.xml.XmlNode;
import org.emap.format.internal.Cubic;
import org.jspecify.annotations.Nullable;

/** Records that each hold from their station to the next one's. The last at a station counts. */
final class Piecewise<T> {
  private final NavigableMap<Double, T> records = new TreeMap<>();

  /** Of elements whose station is in this attribute, counted from {@code origin}. */
  Piecewise(
      List<XmlNode> elements,
      String attribute,
      double origin,
      BiFunction<XmlNode, Double, T> read) {
    for (XmlNode element : elements) {
      // Adding zero turns -0 into 0, which a sorted map would keep apart.
      double station = origin + element.number(attribute, 0) + 0.0;
      records.put(station, read.apply(element, station));
    }
  }

  static Piecewise<Cubic> ofCubics(List<XmlNode> elements, String attribute, double origin) {
    return new Piecewise<>(
        elements, attribute, origin, (node, station) -> cubic(node, station, ""));
  }

  static Piecewise<XmlNode> ofElements(List<XmlNode> elements, String attribute, double origin) {
    return new Piecewise<>(elements, attribute, origin, (node, station) -> node);
  }

  /** The polynomial in the attributes a, b, c and d, each with this suffix. */
  static Cubic cubic(XmlNode node, double origin, String suffix) {
    return new Cubic(
        origin,
        node.number("a" + suffix, 0),
        node.number("b" + suffix, 0),
        node.number("c" + suffix, 0),
        node.number("d" + suffix, 0));
  }

  /** The value of the polynomial that holds at a station; 0 before the first. */
  static double value(Piecewise<Cubic> cubics, double station) {
    Cubic cubic = cubics.at(station);
    return cubic == null ? 0 : cubic.at(station);
  }

  /** Null before the first, unless that starts only a rounding error later. */
  @Nullable T at(double station) {
    Map.Entry<Double, T> entry = records.floorEntry(station + 0.0);
    entry = entry != null ? entry : records.floorEntry(station + 0.01);
    return entry == null ? null : entry.getValue();
  }

  boolean isEmpty() {
    return records.isEmpty();
  }

  NavigableSet<Double> stations() {
    return records.navigableKeySet();
  }
}
