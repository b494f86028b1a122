package org.emap.exchange.opendrive.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.emap.exchange.foreign.ForeignLane;
import org.emap.exchange.foreign.Omissions;
import org.emap.exchange.opendrive.read.RoadAxis.AxisPoint;
import org.emap.exchange.xml.XmlNode;

/**
 * Turns OpenDRIVE's links into ours. The format says which ends of lanes touch, in terms of the
 * reference lines. Where a lane is left by one such end and another entered by the other, it leads
 * there, whichever side the traffic keeps to.
 */
final class RoadContacts {
  private final Omissions omissions;
  private final Map<String, RoadEnds> roads = new HashMap<>();
  private final Map<LaneTip, ForeignLane> entered = new HashMap<>();
  private final Map<LaneTip, ForeignLane> left = new HashMap<>();
  private final List<LaneLink> laneLinks = new ArrayList<>();
  private final List<XmlNode> junctions = new ArrayList<>();

  /** The start or the end of a lane, seen along the reference line. */
  record LaneTip(String road, int section, int lane, boolean atEnd) {}

  /** A lane's record that its tip touches a lane of this number in whatever lies beyond. */
  private record LaneLink(LaneTip from, int lane, int line) {}

  private static final class RoadEnds {
    private final AxisPoint start;
    private final AxisPoint end;
    private final List<XmlNode> before;
    private final List<XmlNode> after;
    private int leftSections;
    private int rightSections;

    RoadEnds(XmlNode road, AxisPoint start, AxisPoint end) {
      this.start = start;
      this.end = end;
      before = road.all("link", "predecessor");
      after = road.all("link", "successor");
    }

    AxisPoint place(boolean atEnd) {
      return atEnd ? end : start;
    }

    List<XmlNode> links(boolean atEnd) {
      return atEnd ? after : before;
    }

    int lastSection(int lane) {
      return (lane > 0 ? leftSections : rightSections) - 1;
    }

    double distanceTo(AxisPoint point) {
      return Math.min(start.distanceTo(point), end.distanceTo(point));
    }

    /** Whether a link means this road's end; if it does not say, the nearer one to a point. */
    boolean isEnd(XmlNode link, AxisPoint near) {
      return link.get("contactPoint").isEmpty()
          ? end.distanceTo(near) < start.distanceTo(near)
          : link.get("contactPoint").equals("end");
    }

    boolean meets(String junction, boolean atEnd) {
      return links(atEnd).stream()
          .anyMatch(
              link ->
                  link.get("elementType").equals("junction")
                      && link.get("elementId").equals(junction));
    }
  }

  RoadContacts(Omissions omissions) {
    this.omissions = omissions;
  }

  /** False if there already is a road of its id. */
  boolean addRoad(XmlNode road, AxisPoint start, AxisPoint end) {
    return roads.putIfAbsent(road.get("id"), new RoadEnds(road, start, end)) == null;
  }

  void countSections(String road, int side, int count) {
    if (side > 0) {
      road(road).leftSections = count;
    } else {
      road(road).rightSections = count;
    }
  }

  void addLane(ForeignLane lane, LaneTip entry, LaneTip exit) {
    entered.put(entry, lane);
    left.put(exit, lane);
  }

  /** Takes the links of the lane that starts at this tip. */
  void addLinks(LaneTip start, XmlNode lane) {
    for (boolean atEnd : new boolean[] {false, true}) {
      for (XmlNode link : lane.all("link", atEnd ? "successor" : "predecessor")) {
        laneLinks.add(
            new LaneLink(
                new LaneTip(start.road, start.section, start.lane, atEnd),
                (int) link.number("id", 0),
                link.line()));
      }
    }
  }

  void addJunction(XmlNode junction) {
    junctions.add(junction);
  }

  /** Links the lanes, once all roads are known. */
  void resolve() {
    laneLinks.forEach(this::resolve);
    for (XmlNode junction : junctions) {
      junction.all("connection").forEach(connection -> connect(connection, junction.get("id")));
    }
  }

  private void resolve(LaneLink laneLink) {
    LaneTip from = laneLink.from;
    RoadEnds road = road(from.road);
    int section = from.section + (from.atEnd ? 1 : -1);
    if (section >= 0 && section <= road.lastSection(from.lane)) {
      touch(from, new LaneTip(from.road, section, laneLink.lane, !from.atEnd));
      return;
    }
    for (XmlNode link : road.links(from.atEnd)) {
      RoadEnds other = roads.get(link.get("elementId"));
      if (link.get("elementType").equals("junction")) {
        continue;
      }
      if (other == null) {
        omissions.fault(
            laneLink.line, "a link is dropped, as the file lacks the road that it leads to");
      } else if (link.get("contactPoint").isEmpty() && !link.get("elementS").isEmpty()) {
        omissions.fault(
            laneLink.line,
            "a link into the middle of a road, as in a virtual junction, is dropped");
      } else {
        touch(
            from,
            tip(link.get("elementId"), laneLink.lane, other.isEnd(link, road.place(from.atEnd))));
      }
    }
  }

  private void connect(XmlNode connection, String junction) {
    String fromId = connection.get("incomingRoad");
    String toId =
        connection.get(connection.get("linkedRoad").isEmpty() ? "connectingRoad" : "linkedRoad");
    RoadEnds from = roads.get(fromId);
    RoadEnds to = roads.get(toId);
    if (from == null || to == null) {
      omissions.fault(
          connection.line(),
          "a connection is dropped, as it is virtual or the file lacks one of its roads");
      return;
    }
    boolean toEnd =
        to.isEnd(
            connection,
            to.distanceTo(from.end) < to.distanceTo(from.start) ? from.end : from.start);

    // A road may have this junction at both of its ends.
    boolean fromEnd =
        from.meets(junction, true) != from.meets(junction, false)
            ? from.meets(junction, true)
            : from.end.distanceTo(to.place(toEnd)) < from.start.distanceTo(to.place(toEnd));
    if (to.links(toEnd).stream().allMatch(link -> link.get("elementS").isEmpty())) {
      for (XmlNode link : connection.all("laneLink")) {
        touch(
            tip(fromId, (int) link.number("from"), fromEnd),
            tip(toId, (int) link.number("to"), toEnd));
      }
    }
  }

  private RoadEnds road(String id) {
    return Objects.requireNonNull(roads.get(id));
  }

  private LaneTip tip(String road, int lane, boolean atEnd) {
    return new LaneTip(road, atEnd ? road(road).lastSection(lane) : 0, lane, atEnd);
  }

  private void touch(LaneTip one, LaneTip other) {
    lead(one, other);
    lead(other, one);
  }

  private void lead(LaneTip exit, LaneTip entry) {
    ForeignLane from = left.get(exit);
    ForeignLane to = entered.get(entry);
    if (from != null && to != null) {
      from.leadTo(to);
    }
  }
}
