package org.emap.exchange.opendrive;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.emap.exchange.lanes.Joint;
import org.emap.exchange.lanes.Piece;
import org.emap.exchange.opendrive.RoadBuilder.Boundary;
import org.emap.exchange.opendrive.RoadBuilder.Written;
import org.emap.exchange.xml.XmlOutput;
import org.emap.format.Emap;
import org.emap.format.internal.Side;

/** Writes a map as OpenDRIVE 1.7, road by road; only the ends of the roads are held. */
public final class OpenDriveWriter {
  private final RoadNetwork network;
  private final Arms arms;
  private final Side trafficSide;
  private final Map<Joint, Integer> junctionIds = new HashMap<>();
  private final Map<Piece, LaneEnd> entries = new HashMap<>();
  private final Map<Piece, LaneEnd> exits = new HashMap<>();
  private Counts counts = new Counts(0, 0);

  /** Roads and junctions share one series of ids: SUMO names its nodes after both. */
  private int lastId;

  /** What a file holds; connecting roads count as roads. */
  public record Counts(int roads, int junctions) {}

  private OpenDriveWriter(Emap map, Side trafficSide) {
    this.trafficSide = trafficSide;
    network = new RoadNetwork(map);
    arms = new Arms(network);
  }

  /** Writes atomically, for traffic that keeps to the left or to the right. */
  public static Counts write(Emap map, boolean leftHand, Path file) {
    OpenDriveWriter writer = new OpenDriveWriter(map, leftHand ? Side.LEFT : Side.RIGHT);
    XmlOutput.write(file, xml -> writer.write(map.plane().projString(), xml));
    return writer.counts;
  }

  private void write(String projString, XmlOutput xml) {
    xml.open("OpenDRIVE");
    xml.open("header").with("revMajor", 1).with("revMinor", 7).with("vendor", "emap");
    xml.cdata("geoReference", projString).close();
    RoadXml out = new RoadXml(xml, trafficSide);
    RoadBuilder builder = new RoadBuilder(trafficSide, () -> ++lastId, out);
    network.carriageways().forEach(carriageway -> writeRoads(carriageway, builder));
    for (Carriageway carriageway : network.carriageways()) {
      carriageway.last().forEach(last -> writeConnectingRoads(last, builder));
    }
    counts = out.writeJunctions();
    xml.close();
  }

  private void writeRoads(Carriageway carriageway, RoadBuilder builder) {
    List<Piece> first = fromInnermost(carriageway.first());
    List<Piece> last = fromInnermost(carriageway.last());
    List<Written> written =
        builder.writeParting(
            fromInnermost(carriageway.lanes()),
            partings(last),
            new Boundary(junctionId(first.get(0).start()), arms.of(carriageway).start()),
            new Boundary(junctionId(last.get(0).end()), arms.of(carriageway).end()));
    for (int k = 0; k < written.size(); k++) {
      entries.put(first.get(k), written.get(k).entry());
      exits.put(last.get(k), written.get(k).exit());
    }
  }

  private <T> List<T> fromInnermost(List<T> fromLeft) {
    List<T> lanes = new ArrayList<>(fromLeft);
    if (trafficSide == Side.LEFT) {
      Collections.reverse(lanes);
    }
    return lanes;
  }

  /** The lanes that lead into a lane beyond the junction that an earlier one also leads into. */
  private List<Integer> partings(List<Piece> lanes) {
    List<Integer> partings = new ArrayList<>();
    Set<Piece> reached = new HashSet<>();
    for (int k = 0; k < lanes.size(); k++) {
      List<Piece> targets =
          network.passagesFrom(lanes.get(k)).stream().map(way -> way.get(way.size() - 1)).toList();
      if (!Collections.disjoint(reached, targets)) {
        partings.add(k);
        reached.clear();
      }
      reached.addAll(targets);
    }
    return partings;
  }

  private void writeConnectingRoads(Piece last, RoadBuilder builder) {
    for (List<Piece> passage : network.passagesFrom(last)) {
      builder.writeConnectingRoad(
          Objects.requireNonNull(exits.get(last)),
          passage.subList(1, passage.size() - 1).stream().map(Piece::path).toList(),
          Objects.requireNonNull(entries.get(passage.get(passage.size() - 1))),
          junctionId(last.end()));
    }
  }

  private int junctionId(Joint end) {
    return junctionIds.computeIfAbsent(network.junctionAt(end), unused -> ++lastId);
  }
}
