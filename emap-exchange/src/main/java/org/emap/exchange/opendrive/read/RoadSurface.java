package org.emap.exchange.opendrive.read;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emap.exchange.foreign.ForeignLane.LanePoint;
import org.emap.exchange.opendrive.read.RoadAxis.AxisPoint;
import org.emap.exchange.xml.XmlNode;
import org.emap.format.internal.Cubic;

/**
 * Where the lanes of a road lie: t runs to the left of the reference line, along the banked
 * surface.
 */
final class RoadSurface {
  private final RoadAxis axis;
  private final Piecewise<Cubic> offset;
  private final Piecewise<Cubic> elevation;
  private final Piecewise<Cubic> superelevation;
  private final Piecewise<Cubic> leftFall;
  private final Piecewise<Cubic> rightFall;
  private final NavigableMap<Double, Piecewise<Cubic>> shapes = new TreeMap<>();

  /** The sizes of one lane of one section. */
  record LaneSize(
      Piecewise<Cubic> width, Piecewise<Cubic> border, Piecewise<Double> height, boolean level) {
    static LaneSize of(XmlNode lane, double start) {
      return new LaneSize(
          Piecewise.ofCubics(lane.all("width"), "sOffset", start),
          Piecewise.ofCubics(lane.all("border"), "sOffset", start),
          new Piecewise<>(
              lane.all("height"),
              "sOffset",
              start,
              (node, station) -> (node.number("inner", 0) + node.number("outer", 0)) / 2),
          lane.get("level").matches("true|1"));
    }

    /** The t of the outer border, for a lane on the left (side 1) or on the right (side -1). */
    double outer(double inner, int side, double station) {
      if (!width.isEmpty() || border.isEmpty()) {
        return inner + side * Math.max(0, Piecewise.value(width, station));
      }
      double t = Piecewise.value(border, station);
      // Some writers give a border on the right as a distance, without its sign.
      t = side < 0 && t > 0 && t > inner + 0.01 ? -t : t;
      return inner + side * Math.max(0, side * (t - inner));
    }
  }

  RoadSurface(XmlNode road, RoadAxis axis) {
    this.axis = axis;
    offset = Piecewise.ofCubics(road.all("lanes", "laneOffset"), "s", 0);
    elevation = Piecewise.ofCubics(road.all("elevationProfile", "elevation"), "s", 0);
    superelevation = Piecewise.ofCubics(road.all("lateralProfile", "superelevation"), "s", 0);
    List<XmlNode> falls = road.all("lateralProfile", "crossfall");
    leftFall =
        Piecewise.ofCubics(
            falls.stream().filter(fall -> !fall.get("side").equals("right")).toList(), "s", 0);
    rightFall =
        Piecewise.ofCubics(
            falls.stream().filter(fall -> !fall.get("side").equals("left")).toList(), "s", 0);
    road.all("lateralProfile", "shape").stream()
        .collect(Collectors.groupingBy(shape -> shape.number("s") + 0.0))
        .forEach((station, across) -> shapes.put(station, Piecewise.ofCubics(across, "t", 0)));
  }

  boolean hasHeights() {
    return !elevation.isEmpty();
  }

  /** The stations at which the course of the lanes may kink. */
  Stream<NavigableSet<Double>> joints() {
    return Stream.of(
        axis.joints(), offset.stations(), elevation.stations(), superelevation.stations());
  }

  /**
   * The middle of the last of these lanes, which are those of one side from the centre outwards.
   */
  LanePoint middle(List<LaneSize> lanes, int side, double station) {
    double roll = Piecewise.value(superelevation, station);
    double t = Piecewise.value(offset, station);
    double across = t * StrictMath.cos(roll);
    double rise = rise(station, t, roll);
    double width = 0;
    for (int i = 0; i < lanes.size(); i++) {
      LaneSize lane = lanes.get(i);
      width = Math.abs(lane.outer(t, side, station) - t);
      double step = side * (i == lanes.size() - 1 ? width / 2 : width);
      across += lane.level ? step : step * StrictMath.cos(roll);
      rise += lane.level ? 0 : rise(station, t + step, roll) - rise(station, t, roll);
      t += step;
    }
    double raised = Objects.requireNonNullElse(lanes.get(lanes.size() - 1).height.at(station), 0.0);
    AxisPoint at = axis.at(station);
    return new LanePoint(
        at.x() - across * StrictMath.sin(at.heading()),
        at.y() + across * StrictMath.cos(at.heading()),
        Piecewise.value(elevation, station) + rise + raised,
        width,
        station,
        Map.of());
  }

  private double rise(double station, double t, double roll) {
    double fall =
        Math.abs(t) * StrictMath.sin(Piecewise.value(t > 0 ? leftFall : rightFall, station));
    Map.Entry<Double, Piecewise<Cubic>> before = shapes.floorEntry(station);
    Map.Entry<Double, Piecewise<Cubic>> after = shapes.higherEntry(station);
    double shape = before == null ? 0 : Piecewise.value(before.getValue(), t);
    if (before != null && after != null) {
      shape +=
          (Piecewise.value(after.getValue(), t) - shape)
              * (station - before.getKey())
              / (after.getKey() - before.getKey());
    }
    return t * StrictMath.sin(roll) - fall + shape;
  }
}
