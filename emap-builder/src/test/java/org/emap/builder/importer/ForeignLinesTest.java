package org.emap.builder.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.emap.format.LinkKind.FRONT;
import static org.emap.format.LinkKind.LEFT;
import static org.emap.format.LinkKind.ONCOMING;
import static org.emap.format.LinkKind.RIGHT;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.emap.builder.MapImport;
import org.emap.exchange.IdList;
import org.emap.exchange.columns.LaneColumns;
import org.emap.format.Emap;
import org.emap.format.LatLon;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Centrelines that come from elsewhere, with no curves. */
class ForeignLinesTest {
  @TempDir private Path folder;
  private final ObjectMapper mapper = new ObjectMapper();
  private final List<String> features = new ArrayList<>();

  /** Properties are JSON with ' for ". */
  private void add(String properties, double... xy) throws IOException {
    ObjectNode feature = mapper.createObjectNode().put("type", "Feature");
    feature.set("properties", mapper.readTree(properties.replace('\'', '"')));
    Export.draw(feature, 0, xy);
    features.add(feature.toString());
  }

  private MapImport read() throws IOException {
    String json = "{\"features\":[\n" + String.join(",\n", features) + "]}";
    return MapImport.read(Files.writeString(folder.resolve("lanes.geojson"), json));
  }

  private static Segment at(Emap map, double x, double y) {
    LatLon place = Export.PLANE.toGeographic(x, y);
    Point point = map.plane().toPlane(place.lat(), place.lon());
    return map.near(point.x(), point.y(), 0.051).get(0).segment();
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "{}", "{'front':[],'left':null,'right':''}"})
  void linesWithoutLinksAreLinkedByPosition(String properties) throws IOException {
    add(properties, 0, 0, 50, 0);
    add(properties, 50.3, 0, 100, 0);
    add(properties, 0, 3.2, 100, 3.2);
    add(properties, 100, 6.4, 0, 6.4);

    Emap map = read().map();

    assertThat(map.segment(1).neighbours(FRONT)).containsExactly(2);
    assertThat(map.segment(1).curve().end().distanceTo(map.segment(2).curve().start()))
        .isLessThan(1e-5);
    assertThat(map.segment(3).neighbours(RIGHT)).containsExactly(1, 2);
    assertThat(map.segment(3).neighbours(ONCOMING)).containsExactly(4);
    assertThat(map.segment(3).lane()).isEqualTo(2);
    assertThat(map.segment(3).width()).isCloseTo(3.2, within(0.01));
  }

  @Test
  void linesNodedAtACrossingGoStraightOnAndAShortOneIsNotLeapt() throws IOException {
    add("{'id':1}", -50, 0, 0, 0);
    add("{'id':2}", 0, 0, 0.4, 0);
    add("{'id':3}", 0.4, 0, 50, 0);
    add("{'id':4}", 0, -50, 0, 0);
    add("{'id':5}", 0, 0, 0, 50);

    assertThat(read().map().segments())
        .extracting(segment -> segment.neighbours(FRONT))
        .containsExactly(new int[] {2}, new int[] {3}, new int[0], new int[] {5}, new int[0]);
  }

  @Test
  void givenLinksOverruleThePositionAndKindsNotGivenComeFromIt() throws IOException {
    add("{'id':'a.1','front':'b,1','left':['c'],'width':3.1}", 0, 0, 50, 0);
    add("{'id':'b','front':[],'left':[]}", 50, 0, 100, 0);
    add("{'id':1.0,'front':[],'left':[]}", 50, 0, 90, -30);
    add("{'id':'c','front':[],'left':[],'right':'a.1'}", 0, 6, 50, 6);
    add("{'id':'kerb between','front':['e'],'left':[]}", 50, 3.5, 100, 3.5);
    add("{'id':'e'}", 100, 3.5, 150, 3.5);
    add("{'id':'f'}", 150, 7, 100, 7);

    Emap map = read().map();

    assertThat(at(map, 25, 0).neighbours(FRONT)).containsExactly(at(map, 75, 0).id(), 1);
    assertThat(at(map, 25, 0).neighbours(LEFT)).containsExactly(at(map, 25, 6).id());
    assertThat(at(map, 25, 0).width()).isEqualTo(3.1);
    assertThat(at(map, 25, 6).lane()).isEqualTo(2);
    assertThat(at(map, 75, 0).neighbours(LEFT)).isEmpty();
    assertThat(at(map, 125, 3.5).neighbours(ONCOMING)).containsExactly(at(map, 125, 7).id());
  }

  @Test
  void lineIsCutWhereItsNeighbourStarts() throws IOException {
    add("{'id':1,'right':[2]}", 0, 0, 200, 0);
    add("{'id':2,'left':[1]}", 120, -3.5, 200, -3.5);

    Emap map = read().map();

    assertThat(at(map, 115, 0).lanes()).isEqualTo(1);
    assertThat(at(map, 125, 0).lanes()).isEqualTo(2);
  }

  @Test
  void widthInCentimetresIsIgnoredAloudAndAnUnknownOneQuietly() throws IOException {
    add("{'width':310}", 0, 0, 50, 0);
    add("{'width':0}", 50, 0, 100, 0);
    add("{'width':null}", 100, 0, 150, 0);

    MapImport result = read();

    assertThat(result.map().segments()).extracting(Segment::width).containsOnly(3.5);
    assertThat(result.warnings()).singleElement().asString().contains("line 2: width ignored");
  }

  @Test
  void idColumnThatNobodyFilledInDoesNoHarm() throws IOException {
    add("{'id':0,'width':3}", 0, 0, 50, 0);
    add("{'id':0,'width':4}", 0, 3.5, 50, 3.5);

    Emap map = read().map();

    assertThat(map.segments()).extracting(Segment::width).containsExactly(3.0, 4.0);
    assertThat(map.segments()).extracting(Segment::lane).containsExactly(1, 2);
  }

  @Test
  void straightRoundedToSixDecimalsDoesNotSnake() throws IOException {
    List<String> positions = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      positions.add(String.format(Locale.ROOT, "[%.6f,%.6f]", 8 + i * 4.37e-6, 9 + i * 2.71e-6));
    }
    features.add("{\"geometry\":{\"type\":\"LineString\",\"coordinates\":" + positions + "}}");

    assertThat(read().map().segments())
        .hasSizeLessThan(3)
        .allMatch(s -> s.curve().maxCurvature() < 0.01);
  }

  @Test
  void cornerStaysWhereItWasDrawn() throws IOException {
    add("{}", 0, 0, 100, 0, 100, 100);

    assertThat(read().map().length()).isCloseTo(200, within(0.2));
  }

  @Test
  void whatCannotBeUsedIsNamedWithItsLine() throws IOException {
    add("{'id':1,'front':[2,9],'right':[3]}", 0, 0, 50, 0);
    add("{'id':2}", 55, 0, 100, 0);
    add("{'id':3}", 0, 3.5, 50, 3.5);
    add("{'id':3}", 50, 3.5, 100, 3.5);
    add("{'id':4}", 7, 7, 7, 7);
    features.add("{\"type\":\"Feature\",\"properties\":{},\"geometry\":null}");

    assertThat(read().warnings())
        .map(warning -> warning.substring(warning.indexOf(", line ") + 2))
        .containsExactlyInAnyOrder(
            "line 2: front link from lane 1 to 9 dropped: no line has that id",
            "line 2: lane 1 ends 5.00 m from the start of lane 2, which follows it",
            "line 2: right link from lane 1 to lane 3 dropped: they do not run side by side that way",
            "line 5: the id 3 is also on line 4; both are taken as parts of one lane",
            "line 6: skipped: the line has no length",
            "line 7: skipped: it is not a line");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[9,7]", "'(2:9,7)'", "'[ 9, 7 ]'", "'{9,7}'", "'9;7'", "'9 7'", "['9',7.0,null]"})
  void listsAreReadInEveryFormThatToolsGiveThem(String list) throws IOException {
    assertThat(
            LaneColumns.read(mapper.readTree(("{'front':" + list + "}").replace('\'', '"')))
                .links()
                .get(LinkKind.FRONT))
        .isEqualTo(new IdList(List.of("9", "7"), true));
  }
}
