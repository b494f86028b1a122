package org.emap.exchange.opendrive.read;

import java.util.Locale;
import java.util.NavigableSet;
import java.util.Set;
import java.util.stream.Stream;
import org.emap.exchange.TrafficRules;
import org.emap.exchange.xml.XmlNode;
import org.jspecify.annotations.Nullable;

/**
 * What one lane of one section allows: who drives on it and which way, how fast, and across which
 * line.
 */
final class LaneRules {
  private static final Set<String> FOR_CARS =
      Set.of(
          "driving",
          "entry",
          "exit",
          "onramp",
          "offramp",
          "connectingramp",
          "mwyentry",
          "mwyexit",
          "sliplane",
          "hov");

  private static final Set<String> SOLID = Set.of("solid", "solid solid", "curb");

  private final XmlNode lane;
  private final Piecewise<XmlNode> marks;
  private final Piecewise<Double> speeds;

  LaneRules(XmlNode lane, double start) {
    this.lane = lane;
    marks = Piecewise.ofElements(lane.all("roadMark"), "sOffset", start);
    speeds = new Piecewise<>(lane.all("speed"), "sOffset", start, (speed, station) -> limit(speed));
  }

  /** Kilometres an hour; NaN for "no limit" and "undefined". */
  static double limit(XmlNode speed) {
    return TrafficRules.parseLimit(
        speed.get("max") + (speed.get("unit").isEmpty() ? "m/s" : speed.get("unit")));
  }

  String type() {
    return lane.get("type");
  }

  boolean isForCars() {
    boolean listed = false;
    boolean allowed = false;
    for (XmlNode access : lane.all("access")) {
      boolean cars =
          Stream.concat(
                  Stream.of(access.get("restriction")),
                  access.all("restriction").stream().map(user -> user.get("type")))
              .anyMatch(user -> user.equals("passengerCar"));
      if (access.get("rule").equals("deny") && cars) {
        return false;
      }
      listed |= access.get("rule").equals("allow");
      allowed |= access.get("rule").equals("allow") && cars;
    }
    return FOR_CARS.contains(type().toLowerCase(Locale.ROOT)) && (allowed || !listed);
  }

  /** Whether it is a lane of the old type for both directions. */
  boolean isShared() {
    return type().equals("bidirectional");
  }

  /**
   * Whether it is driven in the direction that is usual on its side of the road, or in the other.
   */
  boolean runs(boolean usualWay) {
    return isShared()
        || lane.get("direction").equals("both")
        || usualWay != lane.get("direction").equals("reversed");
  }

  /** Null if the lane has no limit of its own there. */
  @Nullable Double speedAt(double station) {
    return speeds.at(station);
  }

  /**
   * Whether the line on its outer border may be crossed outwards or inwards, on this side of the
   * road.
   */
  boolean mayCross(double station, int side, boolean outwards) {
    XmlNode mark = marks.at(station);
    if (mark == null) {
      return true;
    }
    return switch (mark.get("laneChange")) {
      case "both" -> true;
      case "none" -> false;
      case "increase" -> outwards == (side > 0);
      case "decrease" -> outwards == (side < 0);
      // A double line is named from the inside out.
      default ->
          !SOLID.contains(mark.get("type"))
              && !mark.get("type").equals(outwards ? "solid broken" : "broken solid");
    };
  }

  /** The stations at which a rule may change. */
  Stream<NavigableSet<Double>> changes() {
    return Stream.of(marks.stations(), speeds.stations());
  }
}
