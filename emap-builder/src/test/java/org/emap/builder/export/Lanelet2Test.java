package org.emap.builder.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

class Lanelet2Test {
  /** Metres: the default chord, and the rounding of degrees. */
  private static final double CHORD = 0.0052;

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
    assertThat(agreement.missingSides()).isEmpty();
    assertThat(agreement.sideShare()).isGreaterThan(0.96);
    assertThat(agreement.worstDistance).isLessThan(CHORD);
    assertThat(agreement.longestHole()).isLessThan(1.1);
    for (Lanelet lanelet : file.lanelets) {
      assertThat(lanelet.lane().left).hasSizeLessThan(2);
      assertThat(lanelet.lane().right).hasSizeLessThan(2);
      assertSane(lanelet, file);
    }
  }

  private static void assertSane(Lanelet lanelet, LaneletFile file) {
    Polygon outline = file.outline(lanelet);
    assertThat(outline.isValid()).as("%s does not cross itself", lanelet.lane()).isTrue();
    assertThat(lanelet.left().inverted() || lanelet.right().inverted())
        .as("%s is read backwards", lanelet.lane())
        .isFalse();
    for (Coordinate centre : lanelet.lane().centreline) {
      assertThat(outline.distance(outline.getFactory().createPoint(centre)))
          .as("%s holds its centreline, but for a skew cut", lanelet.lane())
          .isLessThan(1);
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
      assertThat(outer.getZ()).isCloseTo(10, within(0.001));
    }
  }

  @Test
  void oncomingLanesThatWanderDoNotOverlapAndSoDoNotConflict() {
    Sketch sketch = new Sketch().from(0, 0).shift(0.3, 40).shift(-0.3, 40);
    LaneletFile file = export(sketch.from(80, 3.4, 180).straight(80).map());
    assertThat(file.outline(file.lanelets.get(0)).distance(file.outline(file.lanelets.get(1))))
        .isBetween(0.001, 0.1);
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
    assertThat(file.root.all("node", "tag")).as("heights that the map does not know").isEmpty();
  }

  private LaneletFile export(Emap map) {
    Path file = folder.resolve("map.osm");
    MapExport.of(map).write(file);
    return new LaneletFile(file, map.plane());
  }
}
