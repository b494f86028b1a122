package org.emap.builder.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.emap.builder.MapExport;
import org.emap.format.Emap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Needs xmllint, SUMO's netconvert, and the schema's folder in {@code emap.opendrive.schema}. */
@Tag("tools")
class OpenDriveToolsTest {
  /** Metres between SUMO's lanes and the map's, at 95 %, at 99 % and at all of their points. */
  private static final double MOST_POINTS = 0.15;

  private static final double NEARLY_ALL_POINTS = 0.35;
  private static final double ALL_POINTS = 1;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(HardMaps.ALL)
  @EnabledIfSystemProperty(named = "emap.opendrive.schema", matches = ".+")
  void theSchemaAcceptsBothRulesOfTheRoad(Emap map) {
    String schema = System.getProperty("emap.opendrive.schema", "");
    Path core = Path.of(schema, "opendrive_17_core.xsd");
    Tool.run(
        "xmllint", "--noout", "--nonet", "--schema", core, export(map, false), export(map, true));
  }

  @ParameterizedTest
  @MethodSource(HardMaps.ALL)
  void netconvertKeepsEveryLaneAndConnection(Emap map) {
    Path path = export(map, false);
    OpenDriveFile file = new OpenDriveFile(path);
    SumoNet net = new SumoNet(path);
    assertThat(net.log).doesNotContain("Error", "Ignoring", "Could not", "Mismatched");
    assertThat(net.closedToCars).isEmpty();
    // Of two lanes of a road that merge, SUMO lets one lead on, and cars change to that one.
    assertThat(net.connections).isSubsetOf(SumoNet.connectionsOf(file));
    assertThat(fromRoads(net.connections)).isEqualTo(fromRoads(SumoNet.connectionsOf(file)));
    assertOnTheMap(map, file, net);
  }

  private static Set<String> fromRoads(Set<String> connections) {
    return connections.stream().map(c -> c.replaceFirst("_\\d+ ", " ")).collect(Collectors.toSet());
  }

  /** This netconvert does not read {@code rule}, so it cannot speak for the direction. */
  @Test
  void netconvertPlacesLeftHandLanesToo() {
    Emap map = HardMaps.wandering(3, 3);
    Path path = export(map, true);
    assertOnTheMap(map, new OpenDriveFile(path), new SumoNet(path));
  }

  private static void assertOnTheMap(Emap map, OpenDriveFile file, SumoNet net) {
    Map<WrittenLane, String> ids = SumoNet.ids(file);
    assertThat(net.lanes.keySet()).containsExactlyInAnyOrderElementsOf(ids.values());
    double written = 0;
    double compared = 0;
    List<Double> misses = new ArrayList<>(List.of(0.0));
    for (Map.Entry<WrittenLane, String> ours : ids.entrySet()) {
      WrittenLane theirs = net.lanes.get(ours.getValue());
      written += ours.getKey().length();
      if (!SumoNet.isSwallowed(theirs)) {
        compared += theirs.length();
        for (Coordinate point : theirs.samples(0.5)) {
          if (!isBeyond(ours.getKey(), point)) {
            misses.add(
                Agreement.near(map, point, ALL_POINTS).stream()
                    .map(match -> match.place().distance())
                    .findFirst()
                    .orElse(ALL_POINTS));
          }
        }
      }
    }
    Collections.sort(misses);
    assertThat(misses.get(misses.size() * 95 / 100)).isLessThan(MOST_POINTS);
    assertThat(misses.get(misses.size() * 99 / 100)).isLessThan(NEARLY_ALL_POINTS);
    assertThat(Collections.max(misses)).isLessThan(ALL_POINTS);
    assertThat(compared).as("metres that SUMO's junctions leave").isGreaterThan(written / 3);
  }

  /** Whether SUMO has drawn a lane on past an end of ours, into the junction. */
  private static boolean isBeyond(WrittenLane lane, Coordinate point) {
    LineSegment first = new LineSegment(lane.centreline.get(1), lane.first());
    LineSegment last =
        new LineSegment(lane.centreline.get(lane.centreline.size() - 2), lane.last());
    return continues(first, point) || continues(last, point);
  }

  private static boolean continues(LineSegment edge, Coordinate point) {
    return edge.projectionFactor(point) > 1 && edge.distancePerpendicular(point) < 1;
  }

  private Path export(Emap map, boolean leftHand) {
    Path file = folder.resolve(leftHand ? "left.xodr" : "right.xodr");
    MapExport.of(map).withLeftHandTraffic(leftHand).write(file);
    return file;
  }
}
