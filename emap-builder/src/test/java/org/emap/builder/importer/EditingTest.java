package org.emap.builder.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.emap.builder.importer.Export.ROAD;
import static org.emap.builder.importer.Export.draw;
import static org.emap.format.LinkKind.FRONT;
import static org.emap.format.LinkKind.LEFT;
import static org.emap.format.LinkKind.ONCOMING;
import static org.emap.format.LinkKind.RIGHT;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.emap.builder.MapImport;
import org.emap.format.Emap;
import org.emap.format.Segment;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edits of {@link Export#ROAD}, whose picture shows the ids. */
class EditingTest {
  @TempDir private Path folder;
  private Export export;

  @BeforeEach
  void exportTheRoad() {
    export = new Export(folder);
  }

  /** The segment that passes within the tolerance of a point. */
  private static Segment at(Emap map, double x, double y) {
    assertThat(map.near(x, y, 0.051)).as("lanes at %s, %s", x, y).isNotEmpty();
    return map.near(x, y, 0.051).get(0).segment();
  }

  private static void assertJointsAreClosed(Emap map) {
    for (Segment segment : map.segments()) {
      for (int next : segment.neighbours(FRONT)) {
        assertThat(segment.curve().end().distanceTo(map.segment(next).curve().start()))
            .isLessThan(1e-5);
      }
    }
  }

  @Test
  void movedVertexRefitsThatLineAndLinksAllItsPieces() {
    draw(export.feature(12), 100, 100, 0, 150, -1, 200, 0);

    MapImport result = export.reimport();

    Emap map = result.map();
    assertThat(result.warnings()).isEmpty();
    assertThat(result.kept()).isEqualTo(9);
    assertThat(at(map, 105, -0.1).id()).isEqualTo(12);
    assertThat(at(map, 150, -1).neighbours(LEFT)).containsExactly(22);
    assertThat(map.segment(22).neighbours(RIGHT)).contains(12, at(map, 195, -0.1).id());
    assertThat(at(map, 195, -0.1).neighbours(FRONT)).containsExactly(13);
    assertThat(map.segment(11)).isEqualTo(ROAD.segment(11));
    assertJointsAreClosed(map);
  }

  @Test
  void deletedVerticesAreAnEditThoughTheRestLieOnTheCurve() {
    while (export.vertices(14).size() > 2) {
      export.vertices(14).remove(1);
    }

    assertThat(export.reimport().map().segment(14).curve().maxCurvature()).isLessThan(1e-4);
  }

  @Test
  void endLeftHalfAMetreOffIsDrawnBackOntoItsNeighbour() {
    draw(export.feature(12), 100, 100.3, -0.4, 200, 0);

    Emap map = export.reimport().map();

    assertThat(map.segment(11)).isEqualTo(ROAD.segment(11));
    assertJointsAreClosed(map);
  }

  @Test
  void lineMovedAwayLosesItsLinksAndSaysSo() {
    draw(export.feature(12), 100, 100, -4, 200, -4);

    MapImport result = export.reimport();

    assertThat(result.map().segment(12).links()).isEmpty();
    assertThat(result.map().segment(11).neighbours(FRONT)).isEmpty();
    assertThat(result.map().segment(22).neighbours(RIGHT)).isEmpty();
    assertThat(result.warnings()).hasSize(4).allMatch(warning -> warning.contains("dropped"));
  }

  @Test
  void deletedLineLeavesNoLinkAndItsNeighbourIsCountedAnew() {
    export.delete(12);

    Emap map = export.reimport().map();

    assertThat(map.segment(11).neighbours(FRONT)).isEmpty();
    assertThat(map.segment(22).neighbours(RIGHT)).isEmpty();
    assertThat(map.segment(22).lanes()).isEqualTo(1);
    assertThat(map.segment(23)).isEqualTo(ROAD.segment(23));
  }

  @Test
  void removedLinksStayRemovedInOneDirectionOnly() {
    export.properties(11).putArray("front");
    export.properties(12).putNull("left");

    Emap map = export.reimport().map();

    assertThat(map.segment(11).neighbours(FRONT)).isEmpty();
    assertThat(map.segment(12).neighbours(LEFT)).isEmpty();
    assertThat(map.segment(22).neighbours(RIGHT)).containsExactly(12);
  }

  @Test
  void removedLinksStayRemovedWhenTheLineIsEditedInALaterRound() {
    export.properties(11).putArray("front");
    export.properties(12).putArray("left");
    Export second = new Export(folder, export.reimport().map(), 0.005);
    draw(second.feature(12), 100, 100, 0, 150, -1, 200, 0);

    Emap map = second.reimport().map();

    assertThat(map.segment(11).neighbours(FRONT)).isEmpty();
    assertThat(at(map, 175, -0.5).neighbours(LEFT)).isEmpty();
    assertThat(map.segment(22).neighbours(RIGHT)).contains(12);
  }

  @Test
  void linkAddedByHandIsKeptThoughNoRuleGivesIt() {
    export.delete(22);
    export.properties(12).putArray("oncoming").add(32);
    draw(export.feature(12), 100, 100, 0, 150, -1, 200, 0);

    assertThat(at(export.reimport().map(), 175, -0.5).neighbours(ONCOMING)).containsExactly(32);
  }

  @Test
  void splitLineKeepsItsIdOnOnePartAndItsLinksOnBoth() {
    ObjectNode second = export.feature(12);
    draw(export.copy(12), 100, 100, 0, 140, 0);
    draw(second, 100, 140, 0, 200, 0);

    MapImport result = export.reimport();

    Emap map = result.map();
    assertThat(result.warnings()).isEmpty();
    assertThat(map.segment(11).neighbours(FRONT)).containsExactly(12);
    assertThat(map.segment(12).neighbours(FRONT)).containsExactly(34);
    assertThat(map.segment(34).neighbours(FRONT)).containsExactly(13);
    assertThat(map.segment(22).neighbours(RIGHT)).containsExactly(12, 34);
  }

  @Test
  void mergedLinesTakeOverTheLinksOfTheOneThatWent() {
    export.delete(13);
    draw(export.feature(12), 100, 100, 0, 300, 0);

    Segment merged = export.reimport().map().segment(12);

    assertThat(merged.neighbours(FRONT)).containsExactly(14);
    assertThat(merged.neighbours(LEFT)).containsExactly(22, 23);
  }

  @Test
  void copyMovedAsideIsANewLaneAndTheWholeCarriagewayIsCountedAnew() {
    draw(export.copy(12), 100, 100, -3.5, 200, -3.5);

    Emap map = export.reimport().map();

    Segment copy = at(map, 150, -3.5);
    assertThat(map.segment(12).curve()).isEqualTo(ROAD.segment(12).curve());
    assertThat(copy.id()).isEqualTo(34);
    assertThat(copy.neighbours(FRONT)).isEmpty();
    assertThat(copy.neighbours(LEFT)).containsExactly(12);
    assertThat(map.segment(22).lane()).isEqualTo(3);
    assertThat(map.segment(21).lane()).isEqualTo(2);
  }

  @Test
  void reversedLineSwapsNeighboursForOncomingLanes() {
    draw(export.feature(22), 100, 200, 3.5, 100, 3.5);

    Emap map = export.reimport().map();

    assertThat(map.segment(21).neighbours(FRONT)).isEmpty();
    assertThat(map.segment(22).neighbours(FRONT)).isEmpty();
    assertThat(map.segment(22).neighbours(ONCOMING)).containsExactly(12);
    assertThat(map.segment(22).neighbours(RIGHT)).containsExactly(32);
    assertThat(map.segment(12).neighbours(LEFT)).isEmpty();
  }

  @Test
  void newLineAtTheHeightZeroOfAGisJoinsTheRoadAndTakesItsHeight() {
    draw(export.add(), 0, 100.2, 0.1, 120, -3.5, 180, -3.5, 200, 0);

    Emap map = export.reimport().map();

    Segment layBy = at(map, 150, -3.5);
    assertThat(map.segment(11).neighbours(FRONT)).containsExactly(12, 34);
    assertThat(map.predecessors(13)).hasSize(2);
    assertThat(layBy.neighbours(LEFT)).containsExactly(12);
    assertThat(layBy.heights().at(0)).isCloseTo(100, within(0.01));
    assertJointsAreClosed(map);
  }

  @Test
  void newLineOnABridgeIsNotLinkedToTheRoadBeneath() {
    draw(export.add(), 106, 100, 0, 120, -3.5, 180, -3.5);

    Emap map = export.reimport().map();

    assertThat(map.segments()).containsAll(ROAD.segments());
  }

  @Test
  void rampDrawnFromTheMiddleOfASegmentDividesItWithoutMovingIt() {
    draw(export.add(), 100, 130, 0.2, 160, -10, 170, -30);

    MapImport result = export.reimport();

    Emap map = result.map();
    assertThat(result.warnings()).singleElement().asString().contains("lane 12 is divided");
    assertThat(map.segment(12).length()).isCloseTo(30, within(0.01));
    assertThat(map.segment(12).neighbours(FRONT)).hasSize(2).contains(at(map, 170, 0).id());
    assertThat(at(map, 170, 0).neighbours(FRONT)).containsExactly(13);
    assertThat(at(map, 170, 0).neighbours(LEFT)).containsExactly(22);
    assertThat(at(map, 170, 0).passes()).isEqualTo(4);
    assertJointsAreClosed(map);
  }

  @Test
  void widthAndLaneCountTypedByHandStay() {
    export.properties(12).put("width", 2.9).put("lanes", 3);

    Segment segment = export.reimport().map().segment(12);

    assertThat(segment).isEqualTo(ROAD.segment(12).withPlace(1, 3, 2.9));
  }

  @Test
  void idOfADeletedSegmentIsNotGivenToANewLine() {
    export.delete(33);
    draw(export.add(), 100, 0, 50, 100, 50);

    assertThat(at(export.reimport().map(), 50, 50).id()).isEqualTo(34);
  }
}
