package org.emap.exchange.opendrive;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.emap.exchange.TrafficRules;
import org.emap.exchange.Written;
import org.emap.exchange.opendrive.Road.Section;
import org.emap.exchange.opendrive.Road.SectionLane;
import org.emap.exchange.xml.XmlOutput;
import org.emap.format.Segment;
import org.emap.format.internal.Cubic;
import org.emap.format.internal.Side;
import org.jspecify.annotations.Nullable;

/** Writes {@code road} and {@code junction} elements. */
final class RoadXml {
  private static final int NO_JUNCTION = -1;
  private static final int SPEED_DECIMALS = 3;

  private final XmlOutput xml;
  private final Side outwards;
  private final TrafficRules rules;
  private final SortedMap<Integer, List<Connection>> junctions = new TreeMap<>();
  private int roads;

  /** What an end of a road meets. */
  sealed interface Contact {
    /** A junction, whose connecting roads say how the lanes go on. */
    record ToJunction(int junction) implements Contact {}

    /**
     * The start or end of another road.
     *
     * @param firstLane the lane of it that meets this road's innermost; 0 if all lanes keep their
     *     ids
     */
    record ToRoad(int road, boolean atEnd, int firstLane) implements Contact {
      int lane(int own) {
        return firstLane == 0 ? own : firstLane + Integer.signum(firstLane) * (Math.abs(own) - 1);
      }
    }
  }

  /** A way into a junction. */
  private record Connection(Contact.ToRoad incoming, int connectingRoad, int lanes) {}

  /** With the lanes that run along a road on the side that traffic keeps to. */
  RoadXml(XmlOutput xml, Side outwards, TrafficRules rules) {
    this.xml = xml;
    this.outwards = outwards;
    this.rules = rules;
  }

  void write(Road road, int id, @Nullable Contact before, @Nullable Contact after) {
    writeRoad(road, id, NO_JUNCTION, before, after);
  }

  void writeConnecting(Road road, int id, int junction, Contact.ToRoad from, Contact.ToRoad to) {
    junctions
        .computeIfAbsent(junction, unused -> new ArrayList<>())
        .add(new Connection(from, id, road.sections().get(0).lanes().size()));
    writeRoad(road, id, junction, from, to);
  }

  private void writeRoad(
      Road road, int id, int junction, @Nullable Contact before, @Nullable Contact after) {
    roads++;
    List<Segment> segments =
        road.sections().stream()
            .flatMap(section -> section.lanes().stream())
            .map(SectionLane::segment)
            .filter(Objects::nonNull)
            .toList();
    xml.open("road");
    segments.stream()
        .map(s -> s.attributes().get("name"))
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(name -> xml.with("name", name.toString()));
    xml.with("id", id)
        .with("junction", junction)
        .with("length", road.reference().length(), PlanView.METRES)
        .with("rule", outwards == Side.LEFT ? "LHT" : "RHT");
    xml.open("link");
    writeContact("predecessor", before);
    writeContact("successor", after);
    xml.close();
    // Some readers know only the road's limit, which would also hold for a lane that has none.
    List<OptionalDouble> limits =
        segments.stream().map(TrafficRules::speedLimit).distinct().toList();
    if (limits.size() == 1 && limits.get(0).isPresent()) {
      xml.open("type").with("s", 0).with("type", "unknown");
      xml.empty("speed")
          .with("max", limits.get(0).getAsDouble(), SPEED_DECIMALS)
          .with("unit", "km/h")
          .close();
    }
    PlanView.write(road.reference(), junction == NO_JUNCTION, xml);
    writeProfile("elevationProfile", "elevation", road.elevation());
    writeProfile("lateralProfile", "superelevation", road.superelevation());
    xml.open("lanes");
    writeCubics("laneOffset", "s", road.offset());
    Contact within = new Contact.ToRoad(id, false, 0);
    for (int i = 0; i < road.sections().size(); i++) {
      writeSection(
          road.sections().get(i),
          i == 0 ? before : within,
          i == road.sections().size() - 1 ? after : within);
    }
    xml.close().close();
  }

  /**
   * Writes the junctions of the connecting roads written so far, and says how many there are of
   * both.
   */
  String writeJunctions() {
    junctions.forEach(this::writeJunction);
    return Written.count(roads, "road") + ", " + Written.count(junctions.size(), "junction");
  }

  private void writeJunction(int id, List<Connection> connections) {
    xml.open("junction").with("id", id);
    for (int i = 0; i < connections.size(); i++) {
      Connection connection = connections.get(i);
      xml.open("connection")
          .with("id", i)
          .with("incomingRoad", connection.incoming.road)
          .with("connectingRoad", connection.connectingRoad)
          .with("contactPoint", "start");
      for (int lane = 1; lane <= connection.lanes; lane++) {
        xml.empty("laneLink")
            .with("from", connection.incoming.lane(lane))
            .with("to", (long) outwards.sign() * lane);
      }
      xml.close();
    }
    xml.close();
  }

  private void writeContact(String name, @Nullable Contact contact) {
    if (contact instanceof Contact.ToRoad road) {
      xml.empty(name)
          .with("elementType", "road")
          .with("elementId", road.road)
          .with("contactPoint", road.atEnd ? "end" : "start");
    } else if (contact instanceof Contact.ToJunction junction) {
      xml.empty(name).with("elementType", "junction").with("elementId", junction.junction);
    }
  }

  private void writeProfile(String name, String record, List<Cubic> cubics) {
    if (!cubics.isEmpty()) {
      xml.open(name);
      writeCubics(record, "s", cubics);
      xml.close();
    }
  }

  private void writeSection(Section section, @Nullable Contact before, @Nullable Contact after) {
    xml.open("laneSection").with("s", section.station(), PlanView.METRES);
    writeSide("left", 1, section, before, after);
    xml.open("center").open("lane").with("id", 0).with("type", "none");
    writeMark("none", "none");
    xml.close().close();
    writeSide("right", -1, section, before, after);
    xml.close();
  }

  private void writeSide(
      String name, int sign, Section section, @Nullable Contact before, @Nullable Contact after) {
    List<SectionLane> lanes =
        section.lanes().stream().filter(lane -> lane.id() * sign > 0).toList();
    if (!lanes.isEmpty()) {
      xml.open(name);
      for (SectionLane lane : lanes) {
        Segment outer =
            lanes.stream()
                .filter(other -> other.id() == lane.id() + sign)
                .findFirst()
                .map(SectionLane::segment)
                .orElse(null);
        writeLane(lane, outer, before, after);
      }
      xml.close();
    }
  }

  private void writeLane(
      SectionLane lane,
      @Nullable Segment outer,
      @Nullable Contact before,
      @Nullable Contact after) {
    Segment segment = lane.segment();
    xml.open("lane")
        .with("id", lane.id())
        .with("type", segment == null ? "median" : "driving")
        .with("level", "false");
    xml.open("link");
    if (before instanceof Contact.ToRoad road) {
      xml.empty("predecessor").with("id", road.lane(lane.id()));
    }
    if (after instanceof Contact.ToRoad road) {
      xml.empty("successor").with("id", road.lane(lane.id()));
    }
    xml.close();
    writeCubics("width", "sOffset", lane.widths());
    if (segment == null || outer == null) {
      writeMark(
          segment != null && TrafficRules.isSolid(segment, outwards) ? "solid" : "none", "none");
    } else {
      writeMarkBetween(
          rules.mayLeave(segment, outwards),
          rules.mayLeave(outer, outwards.opposite()),
          lane.id() > 0);
    }
    if (segment != null) {
      TrafficRules.speedLimit(segment)
          .ifPresent(
              limit ->
                  xml.empty("speed")
                      .with("sOffset", 0)
                      .with("max", limit, SPEED_DECIMALS)
                      .with("unit", "km/h"));
      TrafficRules.others(segment)
          .forEach(
              (name, value) ->
                  xml.empty("userData").with("code", name).with("value", value.toString()));
    }
    xml.close();
  }

  /**
   * The line that says which way a border may be crossed. A double one is named from the inside.
   */
  private void writeMarkBetween(boolean outward, boolean inward, boolean idsRiseOutwards) {
    if (outward == inward) {
      writeMark(outward ? "broken" : "solid", outward ? "both" : "none");
    } else {
      writeMark(
          outward ? "broken solid" : "solid broken",
          outward == idsRiseOutwards ? "increase" : "decrease");
    }
  }

  private void writeMark(String type, String laneChange) {
    xml.empty("roadMark")
        .with("sOffset", 0)
        .with("type", type)
        .with("color", "standard")
        .with("laneChange", laneChange);
  }

  private void writeCubics(String name, String stationName, List<Cubic> cubics) {
    for (Cubic cubic : cubics) {
      xml.empty(name)
          .with(stationName, cubic.origin(), PlanView.METRES)
          .with("a", cubic.constant(), PlanView.METRES)
          .with("b", cubic.linear(), PlanView.FINE)
          .with("c", cubic.quadratic(), PlanView.FINE)
          .with("d", cubic.cubic(), PlanView.FINE);
    }
  }
}
