package org.emap.builder.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.emap.builder.MapExport;
import org.emap.format.Emap;
import org.emap.format.LinkKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenDriveTest {
  /** Metres: the largest gap that OpenDRIVE's readers forgive. */
  private static final double GAP = 0.01;

  @TempDir Path folder;

  private List<String> warnings;

  @ParameterizedTest
  @MethodSource(HardMaps.ALL)
  void lanesAndLinksAreTheMapsOwn(Emap map) {
    double kept = assertFaithful(map, export(map, false)).routeShare();
    assertThat(kept).isGreaterThanOrEqualTo(map.equals(HardMaps.unevenSpacings()) ? 0.5 : 0.97);
    assertThat(warnings.stream().anyMatch(line -> line.startsWith("no route"))).isEqualTo(kept < 1);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void cutsThatNearlyCoincideLoseNoLinkAndInventNone(long seed) {
    Emap map = HardMaps.motorway(seed);
    assertThat(assertFaithful(map, export(map, seed % 2 == 0)).routeShare()).isEqualTo(1);
  }

  static LongStream seeds() {
    return LongStream.range(0, 20);
  }

  private static Agreement assertFaithful(Emap map, OpenDriveFile file) {
    Agreement agreement = new Agreement(map, file.allLanes());
    assertThat(agreement.falseFronts).isEmpty();
    assertThat(agreement.missingFronts()).isEmpty();
    assertThat(agreement.falseSides).isEmpty();
    assertThat(agreement.worstDistance).isLessThan(0.05);
    assertThat(agreement.worstHeight).isLessThan(0.15);
    assertThat(agreement.longestHole()).isLessThan(1.1);
    assertThat(file.worstRecordGap).isLessThan(0.002);
    assertThat(file.worstKink).isLessThan(0.001);
    assertThat(file.worstBorderGap()).isLessThan(GAP);
    file.widths.forEach(
        (lane, widths) ->
            assertThat(widths).as("widths of %s", lane).allMatch(width -> width > 1.8));
    assertThat(file.roads.keySet())
        .filteredOn(file::isConnecting)
        .allMatch(id -> file.roads.get(id).number("length") < 130);
    assertLinkedBothWays(file);
    return agreement;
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
        assertThat(junctionAt(file, connecting.one("link", "predecessor"))).isEqualTo(id);
        assertThat(junctionAt(file, connecting.one("link", "successor"))).isEqualTo(id);
      }
    }
    assertThat(file.root.all("junction", "connection"))
        .map(c -> c.text("connectingRoad"))
        .doesNotHaveDuplicates();
  }

  private static String junctionAt(OpenDriveFile file, Xml contact) {
    String end = contact.text("contactPoint").equals("end") ? "successor" : "predecessor";
    return file.roads.get(contact.text("elementId")).one("link", end).text("elementId");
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
    assertThat(file.roads).hasSize(4 + 12);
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
        .startsWith("+proj=tmerc +lat_0=52.42 +lon_0=10.74 ");
  }

  @ParameterizedTest
  @ValueSource(doubles = {3.5, 4.9})
  void bothDirectionsOfAStreetAreOneBankedRoad(double spacing) {
    Emap map = HardMaps.street(spacing);
    OpenDriveFile file = export(map, false);
    assertThat(file.roads).hasSize(1);
    assertThat(file.root.one("road", "lanes", "laneSection").all("left", "lane"))
        .map(lane -> lane.text("type"))
        .containsExactlyElementsOf(
            spacing > 4 ? List.of("driving", "driving", "median") : List.of("driving", "driving"));
    assertThat(file.root.one("road", "lateralProfile", "superelevation").number("a"))
        .isCloseTo(Math.atan(0.06), within(0.001));
    assertThat(new Agreement(map, file.allLanes()).worstHeight).isLessThan(0.03);
  }

  @Test
  void leftHandTrafficPairsTheDirectionsThatRightHandTrafficWarnsOf() {
    Emap map = new Sketch().straight(80).from(80, -3.5, 180).straight(80).map();
    assertThat(export(map, false).roads).hasSize(2);
    assertThat(warnings).anyMatch(line -> line.contains("with --left-hand"));
    OpenDriveFile file = export(map, true);
    assertFaithful(map, file);
    assertThat(file.roads).hasSize(1);
    assertThat(warnings).noneMatch(line -> line.contains("--left-hand"));
  }

  @Test
  void lanesThatCrossAJunctionSideBySideShareAConnectingRoadOfTheMapsWidth() {
    Emap drawn =
        new Sketch()
            .straight(100)
            .from(0, 3.5)
            .straight(100)
            .from(50, -50, 90)
            .straight(45)
            .straight(14)
            .straight(45)
            .map();
    Emap map =
        drawn.withSegments(
            drawn.segments().stream().map(s -> s.id() == 4 ? s.withPlace(1, 1, 4.4) : s).toList());
    OpenDriveFile file = export(map, false);
    assertThat(file.root.all("junction", "connection"))
        .map(c -> c.all("laneLink").size())
        .containsExactlyInAnyOrder(1, 2);
    assertThat(new Agreement(map, file.allLanes()).sideShare()).isGreaterThan(0.99);
    assertThat(
            file.lanes.entrySet().stream()
                .filter(lane -> file.isConnecting(lane.getKey().road()))
                .flatMap(lane -> file.widths.get(lane.getValue()).stream())
                .mapToDouble(w -> w)
                .max()
                .orElseThrow())
        .isCloseTo(4.4, within(0.1));
  }

  @Test
  void aJunctionMakesRoomForTheOnlyLaneChangeOfARoute() {
    Emap map = HardMaps.weave();
    assertThat(map.segment(3).neighbours(LinkKind.LEFT)).isNotEmpty();
    assertThat(new Agreement(map, export(map, false).allLanes()).routeShare()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {90, 120, 160, 180})
  void aSharpCornerIsRoundedAndTheLaneBeyondItKeepsItsPlace(int degrees) {
    Emap map = new Sketch().straight(30).kink(degrees).bend(40, 60).map();
    assertThat(export(map, false).allLanes().stream().flatMap(lane -> lane.centreline.stream()))
        .allMatch(
            at -> !map.near(at.x, at.y, Math.hypot(at.x - 30, at.y) < 4 ? 1.5 : 0.05).isEmpty());
  }

  @Test
  void oncomingLanesTooCloseForOneRoadAreNamed() {
    export(new Sketch().straight(80).from(80, 1.9, 180).straight(80).map(), false);
    assertThat(warnings)
        .anyMatch(
            line ->
                line.matches(
                    "for about 8[01] m, oncoming lanes are under 2.05 m apart.*segment 1"));
  }

  @Test
  void aLostRouteIsNamed() {
    export(HardMaps.unevenSpacings(), false);
    assertThat(warnings)
        .contains("no route from segment 1 to 3, 4")
        .anyMatch(line -> line.startsWith("8 of 16 routes"));
  }

  @Test
  void marksSpeedsAndNamesSayWhatTheMapSays() {
    Emap drawn = new Sketch().straight(50).straight(50).from(0, 3.5).straight(100).map();
    Emap map =
        Sketch.with(
            drawn,
            2,
            Map.of(
                "lane_change_left",
                false,
                "speed_limit",
                "30 mph",
                "name",
                "A<&\"\u0001",
                "source_id",
                7));
    OpenDriveFile file = export(map, false);
    List<Xml> lanes = file.root.all("road", "lanes", "laneSection", "right", "lane");
    assertThat(lanes)
        .map(
            lane ->
                lane.one("roadMark").text("type") + "/" + lane.one("roadMark").text("laneChange"))
        .containsExactly("broken/both", "none/none", "broken solid/decrease", "none/none");
    assertThat(lanes)
        .map(lane -> lane.has("speed") ? lane.one("speed").text("max") : "")
        .containsExactly("", "", "", "48.28");
    assertThat(lanes.get(3).all("userData"))
        .map(data -> data.text("code"))
        .containsExactly("name", "source_id");
    assertThat(file.root.one("road").text("name")).isEqualTo("A<&\"\ufffd");
    assertThat(file.root.has("road", "type")).isFalse();
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("2 of 3 segments have no speed limit");
  }

  @Test
  void theGivenSpeedLimitIsForLanesThatHaveNone() {
    Path file = folder.resolve("map.xodr");
    Emap map =
        Sketch.with(
            new Sketch().straight(50).from(0, 50).straight(50).map(), 2, Map.of("speed_limit", 30));
    assertThat(MapExport.of(map).withSpeedLimit(50).write(file).warnings()).isEmpty();
    assertThat(Xml.read(file).all("road", "type", "speed"))
        .map(speed -> speed.text("max"))
        .containsExactly("50", "30");
  }

  private OpenDriveFile export(Emap map, boolean leftHand) {
    Path file = folder.resolve("map.xodr");
    warnings = MapExport.of(map).withLeftHandTraffic(leftHand).write(file).warnings();
    return new OpenDriveFile(file);
  }
}
