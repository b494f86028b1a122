package org.emap.exchange.opendrive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.emap.exchange.opendrive.Road.Link;
import org.emap.exchange.opendrive.Road.ToJunction;
import org.emap.exchange.opendrive.Road.ToRoad;
import org.emap.exchange.xml.XmlOutput;
import org.emap.format.internal.Cubic;
import org.emap.format.internal.Side;
import org.jspecify.annotations.Nullable;

/** Writes {@code road} and {@code junction} elements. Traffic always runs with the station. */
final class RoadXml {
  private final XmlOutput xml;
  private final Side outwards;
  private final SortedMap<Integer, List<Connection>> junctions = new TreeMap<>();
  private int roads;

  /** A way into a junction: the road and lane that lead to a connecting road. */
  private record Connection(ToRoad incoming, int connectingRoad) {}

  /** With lanes on the side that traffic keeps to. */
  RoadXml(XmlOutput xml, Side outwards) {
    this.xml = xml;
    this.outwards = outwards;
  }

  void write(Road road) {
    roads++;
    if (road.junction() != Road.NO_JUNCTION && road.predecessor() instanceof ToRoad incoming) {
      junctions
          .computeIfAbsent(road.junction(), unused -> new ArrayList<>())
          .add(new Connection(incoming, road.id()));
    }
    xml.open("road")
        .with("id", road.id())
        .with("junction", road.junction())
        .with("length", road.reference().length(), PlanView.METRES)
        .with("rule", outwards == Side.LEFT ? "LHT" : "RHT");
    xml.open("link");
    writeLink("predecessor", road.predecessor(), "end");
    writeLink("successor", road.successor(), "start");
    xml.close();
    PlanView.write(road.reference(), road.junction() == Road.NO_JUNCTION, xml);
    writeElevation(road);
    xml.open("lanes");
    List<Section> sections = road.sections();
    double origin = sections.get(0).from();
    for (Section section : sections) {
      writeCubic("laneOffset", "s", section.inner().rebased(origin, outwards.sign()));
    }
    Link within = new ToRoad(road.id(), 0);
    for (int i = 0; i < sections.size(); i++) {
      writeSection(
          sections.get(i),
          origin,
          i == 0 ? road.predecessor() : within,
          i == sections.size() - 1 ? road.successor() : within);
    }
    xml.close().close();
  }

  /** Writes the junctions of the connecting roads written so far, and counts both. */
  OpenDriveWriter.Counts writeJunctions() {
    junctions.forEach(this::writeJunction);
    return new OpenDriveWriter.Counts(roads, junctions.size());
  }

  private void writeJunction(int id, List<Connection> connections) {
    xml.open("junction").with("id", id);
    for (int i = 0; i < connections.size(); i++) {
      Connection connection = connections.get(i);
      xml.open("connection")
          .with("id", i)
          .with("incomingRoad", connection.incoming().id())
          .with("connectingRoad", connection.connectingRoad())
          .with("contactPoint", "start");
      xml.empty("laneLink")
          .with("from", laneId(connection.incoming().firstLane()))
          .with("to", laneId(0))
          .close();
    }
    xml.close();
  }

  private void writeLink(String name, @Nullable Link link, String contactPoint) {
    if (link instanceof ToRoad road) {
      xml.empty(name)
          .with("elementType", "road")
          .with("elementId", road.id())
          .with("contactPoint", contactPoint);
    } else if (link instanceof ToJunction junction) {
      xml.empty(name).with("elementType", "junction").with("elementId", junction.id());
    }
  }

  private void writeElevation(Road road) {
    double[] knots = road.reference().heightKnots();
    double[] heights = Arrays.stream(knots).map(road.height()).toArray();
    if (Arrays.stream(heights).allMatch(Double::isNaN)) {
      return;
    }
    xml.open("elevationProfile");
    // A lane that was drawn without heights keeps the level of the one before it.
    double height = Arrays.stream(heights).filter(Double::isFinite).findFirst().orElseThrow();
    double slopeBefore = Double.NaN;
    for (int i = 1; i < knots.length; i++) {
      double next = Double.isNaN(heights[i]) ? height : heights[i];
      double slope = (next - height) / (knots[i] - knots[i - 1]);
      if (slope != slopeBefore) {
        writeCubic("elevation", "s", new Cubic(knots[i - 1], height, slope, 0, 0));
      }
      slopeBefore = slope;
      height = next;
    }
    xml.close();
  }

  /** Lanes are listed from left to right. */
  private void writeSection(
      Section section, double origin, @Nullable Link before, @Nullable Link after) {
    xml.open("laneSection").with("s", section.from() - origin, PlanView.METRES);
    int lanes = section.widths().size();
    if (outwards == Side.LEFT) {
      xml.open("left");
      for (int lane = lanes - 1; lane >= 0; lane--) {
        writeLane(section, lane, before, after);
      }
      xml.close();
    }
    xml.open("center").open("lane").with("id", 0).with("type", "none");
    writeRoadMark(false);
    xml.close().close();
    if (outwards == Side.RIGHT) {
      xml.open("right");
      for (int lane = 0; lane < lanes; lane++) {
        writeLane(section, lane, before, after);
      }
      xml.close();
    }
    xml.close();
  }

  private void writeLane(Section section, int lane, @Nullable Link before, @Nullable Link after) {
    xml.open("lane").with("id", laneId(lane)).with("type", "driving").with("level", "false");
    xml.open("link");
    if (before instanceof ToRoad road) {
      xml.empty("predecessor").with("id", laneId(road.firstLane() + lane));
    }
    if (after instanceof ToRoad road) {
      xml.empty("successor").with("id", laneId(road.firstLane() + lane));
    }
    xml.close();
    writeCubic("width", "sOffset", section.widths().get(lane).rebased(section.from(), 1));
    writeRoadMark(lane < section.widths().size() - 1);
    xml.close();
  }

  /** A survey sees no paint, so the mark says only whether the outer border may be crossed. */
  private void writeRoadMark(boolean crossable) {
    xml.empty("roadMark")
        .with("sOffset", 0)
        .with("type", "none")
        .with("color", "standard")
        .with("laneChange", crossable ? "both" : "none");
  }

  private void writeCubic(String name, String stationName, Cubic cubic) {
    xml.empty(name)
        .with(stationName, cubic.origin(), PlanView.METRES)
        .with("a", cubic.constant(), PlanView.METRES)
        .with("b", cubic.linear(), PlanView.FINE)
        .with("c", cubic.quadratic(), PlanView.FINE)
        .with("d", cubic.cubic(), PlanView.FINE);
  }

  private int laneId(int lane) {
    return outwards.sign() * (lane + 1);
  }
}
