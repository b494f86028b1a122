package org.emap.builder.export.opendrive;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.emap.builder.export.XmlOutput;
import org.emap.builder.export.lanes.Joint;
import org.emap.builder.export.lanes.Piece;
import org.emap.builder.export.lanes.Side;
import org.emap.builder.export.opendrive.Carriageway.Lane;
import org.emap.builder.export.opendrive.Road.ToRoad;
import org.emap.builder.export.opendrive.RoadXml.Connection;
import org.emap.format.Emap;

/** Writes a map as OpenDRIVE 1.7, road by road; only the ends of the roads are held. */
public final class OpenDriveWriter {
  private final RoadNetwork network;
  private final Side trafficSide;
  private final RoadBuilder builder;
  private final Map<Joint, Integer> junctionIds = new HashMap<>();
  private final SortedMap<Integer, List<Connection>> connections = new TreeMap<>();

  /** Roads and junctions share one series of ids: SUMO names its nodes after both. */
  private int lastId;

  /** What a file holds; connecting roads count as roads. */
  public record Counts(int roads, int junctions) {}

  private OpenDriveWriter(Emap map, Side trafficSide) {
    this.trafficSide = trafficSide;
    network = new RoadNetwork(map);
    builder = new RoadBuilder(trafficSide, () -> ++lastId);
  }

  /** Writes atomically, for traffic that keeps to the left or to the right. */
  public static Counts write(Emap map, boolean leftHand, Path file) {
    OpenDriveWriter writer = new OpenDriveWriter(map, leftHand ? Side.LEFT : Side.RIGHT);
    XmlOutput.write(file, xml -> writer.write(map.plane().projString(), xml));
    return new Counts(writer.lastId - writer.junctionIds.size(), writer.connections.size());
  }

  private void write(String projString, XmlOutput xml) {
    xml.open("OpenDRIVE");
    xml.open("header").with("revMajor", 1).with("revMinor", 7).with("vendor", "emap");
    xml.cdata("geoReference", projString).close();
    RoadXml roads = new RoadXml(xml, trafficSide);
    network.carriageways().forEach(carriageway -> writeRoads(carriageway, roads));
    network.carriageways().forEach(carriageway -> writeConnectingRoads(carriageway, roads));
    connections.forEach(roads::writeJunction);
    xml.close();
  }

  private void writeRoads(Carriageway carriageway, RoadXml roads) {
    List<Lane> lanes = new ArrayList<>(carriageway.lanes());
    if (trafficSide == Side.LEFT) {
      Collections.reverse(lanes);
    }
    int before = junctionId(lanes.get(0).first().start());
    int after = junctionId(lanes.get(0).last().end());
    builder.roads(lanes, before, after).forEach(roads::write);
  }

  private void writeConnectingRoads(Carriageway carriageway, RoadXml roads) {
    for (Piece last : carriageway.last()) {
      int junction = junctionId(last.end());
      for (List<Piece> passage : network.passagesFrom(last)) {
        Road road = builder.connectingRoad(passage, junction);
        roads.write(road);
        connections
            .computeIfAbsent(junction, unused -> new ArrayList<>())
            .add(new Connection((ToRoad) Objects.requireNonNull(road.predecessor()), road.id()));
      }
    }
  }

  private int junctionId(Joint end) {
    return junctionIds.computeIfAbsent(network.junctionAt(end), unused -> ++lastId);
  }
}
