package org.emap.builder.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.emap.builder.MapExport;
import org.emap.format.Emap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenDriveTest {
  /** Metres: the largest gap that OpenDRIVE's readers forgive. */
  private static final double GAP = 0.01;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(HardMaps.ALL)
  void lanesAndLinksAreTheMapsOwn(Emap map) {
    assertFaithful(map, export(map, false));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void cutsThatNearlyCoincideLoseNoLinkAndInventNone(long seed) {
    Emap map = HardMaps.motorway(seed);
    assertFaithful(map, export(map, seed % 2 == 0));
  }

  static LongStream seeds() {
    return LongStream.range(0, 20);
  }

  private static void assertFaithful(Emap map, OpenDriveFile file) {
    Agreement agreement = new Agreement(map, file.allLanes());
    assertThat(agreement.falseFronts).isEmpty();
    assertThat(agreement.missingFronts()).isEmpty();
    assertThat(agreement.falseSides).isEmpty();
    assertThat(agreement.worstDistance).isLessThan(0.05);
    assertThat(agreement.longestHole()).isLessThan(Agreement.SLACK);
    assertThat(file.worstRecordGap).isLessThan(0.002);
    for (WrittenLane lane : file.allLanes()) {
      assertThat(file.widths.get(lane)).as("widths of %s", lane).allMatch(width -> width > 1.8);
      for (WrittenLane next : lane.next) {
        String joint = lane + " into " + next;
        assertThat(lane.last().distance(next.first())).as(joint).isLessThan(GAP);
        assertThat(Math.abs(lane.last().getZ() - next.first().getZ()) > GAP).as(joint).isFalse();
        List<Double> widths = file.widths.get(lane);
        assertThat(widths.get(widths.size() - 1))
            .as(joint)
            .isCloseTo(file.widths.get(next).get(0), within(GAP));
      }
    }
    assertLinkedBothWays(file);
  }

  /** The standard's rules for junctions, which the schema does not check. */
  private static void assertLinkedBothWays(OpenDriveFile file) {
    for (Xml junction : file.root.all("junction")) {
      String id = junction.text("id");
      assertThat(file.roads).doesNotContainKey(id);
      for (Xml connection : junction.all("connection")) {
        String incoming = connection.text("incomingRoad");
        Xml connecting = file.roads.get(connection.text("connectingRoad"));
        String outgoing = connecting.one("link", "successor").text("elementId");
        assertThat(connecting.text("junction")).isEqualTo(id);
        assertThat(connecting.one("link", "predecessor").text("elementId")).isEqualTo(incoming);
        assertThat(file.isConnecting(incoming) || file.isConnecting(outgoing)).isFalse();
        assertThat(file.roads.get(incoming).one("link", "successor").text("elementId"))
            .isEqualTo(id);
        assertThat(file.roads.get(outgoing).one("link", "predecessor").text("elementId"))
            .isEqualTo(id);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void lanesThatWanderShareOneRoadOnTheSideThatTrafficKeepsTo(boolean leftHand) {
    Emap map = HardMaps.wandering(4, 2);
    OpenDriveFile file = export(map, leftHand);
    Agreement agreement = new Agreement(map, file.allLanes());
    assertThat(agreement.sideShare()).isGreaterThan(0.99);
    assertThat(agreement.worstHeight).isLessThan(0.01);
    assertThat(file.root.all("junction")).isEmpty();
    assertThat(file.roads.values()).allMatch(r -> r.text("rule").equals(leftHand ? "LHT" : "RHT"));
    assertThat(file.root.has("road", "lanes", "laneSection", leftHand ? "right" : "left"))
        .isFalse();
  }

  @Test
  void curvatureThatHardlyChangesIsAnArcOrALine() {
    List<Xml> records =
        export(HardMaps.almostArcs(), false).root.all("road", "planView", "geometry");
    assertThat(records)
        .map(r -> Stream.of("line", "arc", "spiral").filter(r::has).findFirst().orElseThrow())
        .containsExactly("line", "line", "spiral", "arc", "arc", "spiral");
    Xml spiral = records.get(2).one("spiral");
    assertThat(List.of(spiral.text("curvStart"), spiral.text("curvEnd")))
        .containsExactly("0", "0.01");
  }

  @Test
  void allTurnsOfACrossroadsAreInOneJunction() {
    OpenDriveFile file = export(HardMaps.crossroads(), false);
    assertThat(file.root.all("junction")).hasSize(1);
    assertThat(file.root.all("junction", "connection")).hasSize(12);
    assertThat(file.roads).hasSize(8 + 12);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 6})
  void lanesThatCrossShareAJunctionUnlessOneIsOnABridge(int height) {
    Sketch sketch = new Sketch().from(-50, 0).climbing(0, 0).straight(100);
    Emap map = sketch.from(0, -50, 90).climbing(height, 0).straight(100).map();
    assertThat(export(map, false).root.all("junction")).hasSize(height == 0 ? 1 : 0);
  }

  @Test
  void forksInARowDoNotMultiplyIntoThousandsOfConnectingRoads() {
    assertThat(export(HardMaps.braid(), false).roads).hasSizeLessThan(300);
  }

  @Test
  void theHeaderNamesTheVersionAndThePlane() {
    Xml header = export(HardMaps.laneDrop(), false).root.one("header");
    assertThat(header.text("revMajor") + "." + header.text("revMinor")).isEqualTo("1.7");
    assertThat(header.one("geoReference").element().getTextContent())
        .startsWith("+proj=etmerc +lat_0=52.42 +lon_0=10.74 ");
  }

  @Test
  void onlyAKinkBringsTheWarningNotAFullTurnOfTheHeading() {
    Path file = folder.resolve("map.xodr");
    Emap smooth = new Sketch().straight(20).kink(360).straight(20).map();
    assertThat(MapExport.of(smooth).write(file).warnings()).isEmpty();
    Emap kinked = new Sketch().straight(20).kink(2).straight(20).map();
    assertThat(MapExport.of(kinked).write(file).warnings())
        .singleElement()
        .asString()
        .contains("1 kink", "2.0 degrees", "segment 1", "--smooth");
  }

  private OpenDriveFile export(Emap map, boolean leftHand) {
    Path file = folder.resolve("map.xodr");
    MapExport.of(map).withLeftHandTraffic(leftHand).write(file);
    return new OpenDriveFile(file);
  }
}
