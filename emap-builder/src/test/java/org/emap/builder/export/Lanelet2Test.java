package org.emap.builder.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.emap.builder.MapExport;
import org.emap.builder.export.LaneletFile.Lanelet;
import org.emap.format.Emap;
import org.emap.format.LinkKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

class Lanelet2Test {
  /** Metres: the default chord, and what moving a centreline's end onto a skew cut adds. */
  private static final double CHORD = 0.01;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(HardMaps.ALL)
  void theRoutingGraphHasTheMapsLinksAndNoOthers(Emap map) {
    assertFaithful(map);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void cutsThatNearlyCoincideLoseNoLinkAndInventNone(long seed) {
    assertFaithful(HardMaps.motorway(seed));
  }

  static LongStream seeds() {
    return LongStream.range(0, 20);
  }

  private void assertFaithful(Emap map) {
    LaneletFile file = export(map);
    Agreement agreement = new Agreement(map, file.lanes());
    assertThat(agreement.falseFronts).isEmpty();
    assertThat(agreement.missingFronts()).isEmpty();
    assertThat(agreement.falseSides).isEmpty();
    assertThat(agreement.routeShare()).isGreaterThanOrEqualTo(0.97);
    assertThat(agreement.missingSides()).isEmpty();
    assertThat(agreement.sideShare()).isGreaterThan(0.95);
    assertThat(agreement.worstHeight).isLessThan(0.05);
    assertThat(agreement.worstDistance).isLessThan(CHORD);
    assertThat(agreement.longestHole()).isLessThan(1.1);
    for (Lanelet lanelet : file.lanelets) {
      assertThat(lanelet.lane().left).hasSizeLessThan(2);
      assertThat(lanelet.lane().right).hasSizeLessThan(2);

      assertThat(lanelet.tags()).containsKeys("location", "one_way", "subtype");
      assertSane(lanelet, file);
    }
  }

  private static void assertSane(Lanelet lanelet, LaneletFile file) {
    Polygon outline = file.outline(lanelet);
    assertThat(outline.isValid()).as("%s does not cross itself", lanelet.lane()).isTrue();
    assertThat(file.offEnd(lanelet))
        .as("%s is read forwards, and its centreline ends on its end edges", lanelet.lane())
        .isLessThan(0.001);
    for (Coordinate centre : lanelet.lane().centreline) {
      assertThat(outline.distance(outline.getFactory().createPoint(centre)))
          .as("%s holds its centreline", lanelet.lane())
          .isLessThan(0.01);
    }
  }

  @Test
  void rightAngledKinksLeaveNoLoopInABorder() {
    Sketch sketch = new Sketch().straight(20).kink(90).straight(0.3).kink(-60).straight(20);
    LaneletFile file = export(sketch.kink(-90).straight(20).map());
    file.lanelets.forEach(lanelet -> assertSane(lanelet, file));
  }

  @Test
  void aRadiusUnderHalfALaneLeavesNoLoopInABorder() {
    assertFaithful(
        new Sketch().straight(30).bend(1.5, 90).straight(9).bend(1.2, -170).straight(9).map());
  }

  @Test
  void bordersLieMidwayBetweenLanesAndHalfAWidthOutside() {
    Sketch sketch = new Sketch().from(0, 0).climbing(10, 0).straight(50);
    LaneletFile file = export(sketch.from(0, 3).climbing(10.2, 0).straight(50).map());
    Lanelet right = file.lanelets.get(0);
    for (Coordinate shared : file.points(right.left())) {
      assertThat(shared.y).isCloseTo(1.5, within(0.001));
      assertThat(shared.getZ()).isCloseTo(10.1, within(0.001));
    }
    for (Coordinate outer : file.points(right.right())) {
      assertThat(outer.y).isCloseTo(-1.5, within(0.001));
      assertThat(outer.getZ()).isCloseTo(9.9, within(0.001));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {3.4, -3.4})
  void oncomingLanesThatTouchShareABorderThatNobodyMayCross(double left) {
    Sketch sketch = new Sketch().from(0, 0).shift(0.3, 40).shift(-0.3, 40);
    LaneletFile file = export(sketch.from(80, left, 180).straight(80).map());
    Function<Lanelet, LaneletFile.Bound> inner = left > 0 ? Lanelet::left : Lanelet::right;
    assertThat(inner.apply(file.lanelets.get(0)))
        .isEqualTo(inner.apply(file.lanelets.get(1)).invert());
    assertThat(file.root.all("way").stream().map(LaneletFile::tags))
        .containsOnlyOnce(Map.of("type", "virtual", "lane_change", "no"));
  }

  @Test
  void aMedianPartsOncomingLanes() {
    LaneletFile file = export(HardMaps.street(4.9));
    assertThat(file.lanelets.stream().map(lanelet -> lanelet.left().way())).doesNotHaveDuplicates();
  }

  @Test
  void aLaneletKeepsRoomForACarWhereOncomingLanesComeClose() {
    LaneletFile file = export(HardMaps.narrowRoad());
    assertThat(file.lanelets).allMatch(lanelet -> file.leastWidth(lanelet) > 2.4);
  }

  @Test
  void aLaneletEndsWhereAttributesChangeAndOnAHump() {
    Emap drawn =
        new Sketch()
            .climbing(0, 0.02)
            .straight(40)
            .climbing(0.8, -0.02)
            .straight(40)
            .straight(40)
            .map();
    LaneletFile file =
        export(
            Sketch.with(
                drawn,
                3,
                Map.of(
                    "speed_limit",
                    30,
                    "location",
                    "private",
                    "type",
                    "x",
                    "subtype",
                    "B road",
                    "lit",
                    true)));
    assertThat(file.lanelets)
        .map(lanelet -> lanelet.tags().get("emap:segments"))
        .containsExactly("1", "2", "3");
    assertThat(file.lanelets.get(0).tags())
        .containsEntry("location", "urban")
        .doesNotContainKey("speed_limit");
    assertThat(file.lanelets.get(2).tags())
        .containsAllEntriesOf(
            Map.of(
                "speed_limit",
                "30",
                "location",
                "private",
                "type",
                "lanelet",
                "subtype",
                "road",
                "lit",
                "yes"));
  }

  @Test
  void aSolidLineIsWrittenOnlyWhereAttributesSaySo() {
    Emap drawn = new Sketch().straight(50).from(0, 3.5).straight(50).map();
    LaneletFile file =
        export(
            Sketch.with(
                Sketch.with(drawn, 1, Map.of("lane_change_left", false)),
                2,
                Map.of("lane_change_right", "no")));
    assertThat(file.root.all("way").stream().map(LaneletFile::tags))
        .containsOnlyOnce(Map.of("type", "line_thin", "subtype", "solid", "lane_change", "no"));
  }

  @Test
  void theWaysThroughACrossroadsSayWhereTheyTurn() {
    assertThat(
            export(HardMaps.crossroads()).lanelets.stream()
                .collect(
                    Collectors.groupingBy(
                        l -> l.tags().getOrDefault("turn_direction", "none"),
                        Collectors.counting())))
        .isEqualTo(Map.of("left", 4L, "right", 4L, "straight", 4L, "none", 8L));
  }

  @Test
  void autowaresProjectorFileIsWrittenUnlessItIsSomebodyElses() throws IOException {
    Path projector = folder.resolve("map_projector_info.yaml");
    assertThat(export(HardMaps.laneDrop()).root.one("MetaInfo").text("format_version"))
        .isEqualTo("1");
    assertThat(projector)
        .content()
        .contains("\nprojector_type: LocalCartesianUTM\n", "\n  latitude: 52.420000000\n");
    Files.writeString(projector, "projector_type: MGRS");
    assertThat(MapExport.of(HardMaps.laneDrop()).write(folder.resolve("map.osm")).warnings())
        .anyMatch(line -> line.contains("left as it is"));
    assertThat(projector).hasContent("projector_type: MGRS");
  }

  @Test
  void aSideLinkRemovedOneWayForbidsThatLaneChangeOnly() {
    Sketch sketch = new Sketch().from(0, 0).straight(50).from(0, 3.5).straight(50);
    List<WrittenLane> lanes =
        export(sketch.mapWithout((from, link) -> link.kind() == LinkKind.RIGHT)).lanes();
    assertThat(lanes.get(0).left).containsExactly(lanes.get(1));
    assertThat(lanes.get(1).right).isEmpty();
  }

  @Test
  void idsArePositiveAndUniqueAndNoMarkingIsInvented() {
    LaneletFile file = export(HardMaps.laneDrop());
    assertThat(
            Stream.of("node", "way", "relation")
                .flatMap(kind -> file.root.all(kind).stream())
                .map(element -> element.number("id")))
        .doesNotHaveDuplicates()
        .allMatch(id -> id > 0);
    assertThat(file.root.all("way").stream().map(LaneletFile::tags).distinct())
        .containsExactlyInAnyOrder(
            Map.of("type", "virtual"), Map.of("type", "virtual", "lane_change", "yes"));
    assertThat(file.lanelets.get(0).tags())
        .containsAllEntriesOf(Map.of("type", "lanelet", "subtype", "road", "emap:segments", "1"));
    assertThat(file.root.all("node"))
        .allMatch(node -> LaneletFile.tags(node).equals(Map.of("ele", "0")));
  }

  private LaneletFile export(Emap map) {
    Path file = folder.resolve("map.osm");
    MapExport.of(map).write(file);
    return new LaneletFile(file, map.plane());
  }
}
