package org.emap.builder.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.emap.builder.importer.Export.ROAD;
import static org.emap.builder.importer.Export.draw;
import static org.emap.format.LinkKind.FRONT;
import static org.emap.format.LinkKind.LEFT;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.emap.builder.MapExport;
import org.emap.builder.MapImport;
import org.emap.exchange.LaneFile;
import org.emap.exchange.PlainLane;
import org.emap.format.Clothoid;
import org.emap.format.Crs;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.MapPlane;
import org.emap.format.RemovedLink;
import org.emap.format.Segment;
import org.emap.format.SegmentDetails;
import org.emap.format.internal.StationedLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a map must keep through any number of trips to a GIS: attributes, hand work and history. */
class LivingMapTest {
  private static final Map<String, Object> ATTRIBUTES =
      Map.of(
          "name",
          "O'Neil \"St\"); DROP TABLE lanes;-- <&> ø",
          "speed_limit",
          50L,
          "grade",
          1.5,
          "toll",
          true,
          "a \"b\", %s",
          "x",
          "way",
          9007199254740993L);

  @TempDir Path folder;

  private static Emap with(Emap map, int id, UnaryOperator<SegmentDetails> change) {
    return map.withSegments(
        map.segments().stream()
            .map(s -> s.id() == id ? s.withDetails(change.apply(s.details())) : s)
            .toList());
  }

  private Path exported(Emap map, String extension) {
    Path file = folder.resolve("map" + extension);
    MapExport.of(map).write(file);
    return file;
  }

  private static void execute(Path file, String... statements) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement sql = connection.createStatement()) {
      // These triggers call functions that only a GIS has.
      for (String trigger : List.of("insert", "update1", "update2", "update3", "update4")) {
        sql.execute("DROP TRIGGER IF EXISTS rtree_centrelines_geom_" + trigger);
      }
      for (String statement : statements) {
        sql.execute(statement);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".geojson", ".gpkg"})
  void aMapWithEverythingComesBackEqual(String extension) {
    Export export = new Export(folder);
    export.properties(12).putArray("left");
    export.properties(13).putArray("front");
    Emap map =
        with(
                export.reimport().map(),
                12,
                d -> d.withAttributes(ATTRIBUTES).withEvidence(0.2, 1.5).withHandWork(true))
            .withNextId(500)
            .withDrives(List.of(-7L, 12L));

    assertThat(map.removedLinks())
        .containsExactly(new RemovedLink(12, LEFT, 22), new RemovedLink(13, FRONT, 14));
    assertThat(MapImport.read(exported(map, extension)).map()).isEqualTo(map);
  }

  @Test
  void everyPartOfAMovedOrDividedLaneKeepsItsAttributes() {
    Emap named =
        with(
            with(ROAD, 12, d -> d.withAttributes(ATTRIBUTES)),
            11,
            d -> d.withAttributes(ATTRIBUTES));
    Export export = new Export(folder, named, 0.005);
    draw(export.feature(12), 100, 100, 0, 150, -9, 200, 0);
    draw(export.add(), 100, 40, 0, 90, -30);

    Emap map = export.reimport().map();

    for (double[] at : new double[][] {{20, 0}, {80, 0}, {125, -4.5}, {175, -4.5}}) {
      Segment segment = map.near(at[0], at[1], 0.06).get(0).segment();
      assertThat(segment.attributes()).isEqualTo(ATTRIBUTES);
      assertThat(segment.details().isHandWork()).isEqualTo(at[0] > 100);
    }
  }

  @Test
  void neitherARetiredNorADeletedIdIsGivenAgain() {
    Export export = new Export(folder, ROAD.withNextId(90), 0.005);
    ObjectNode drawn = export.add();
    draw(drawn, 100, 0, -50, 100, -50);
    drawn.withObjectProperty("properties").put("id", 34);
    assertThat(export.reimport().map().near(50, -50, 1).get(0).segment().id()).isEqualTo(90);

    export = new Export(folder);
    export.collection().remove("next_id");
    export.delete(33);
    assertThat(export.reimport().map().nextId()).isEqualTo(34);
  }

  @Test
  void aGeoPackageIsEditedInPlace() throws SQLException {
    Path file = exported(ROAD, ".gpkg");
    execute(
        file,
        "ALTER TABLE centrelines ADD COLUMN lit BOOLEAN",
        "ALTER TABLE centrelines ADD COLUMN photo BLOB",
        "UPDATE centrelines SET lit = 1, photo = x'00', \"left\" = '[]' WHERE id = 11",
        "DELETE FROM centrelines WHERE id = 14",
        "UPDATE centrelines SET geom = NULL WHERE id = 33");

    MapImport result = MapImport.read(file);

    assertThat(result.map().segment(11).attributes()).isEqualTo(Map.of("lit", true));
    assertThat(result.map().removedLinks()).containsExactly(new RemovedLink(11, LEFT, 21));
    assertThat(result.kept()).isEqualTo(8);
    assertThat(result.warnings())
        .anyMatch(line -> line.endsWith("skipped in photo"))
        .anyMatch(line -> line.endsWith("feature 10: skipped: it is not a line"));
  }

  @Test
  void aDamagedGeoPackageIsRefusedInPlainWords() throws SQLException, IOException {
    Path file = exported(ROAD, ".gpkg");
    execute(file, "UPDATE centrelines SET geom = substr(geom, 1, 60) WHERE fid = 3");
    assertThatThrownBy(() -> MapImport.read(file))
        .isInstanceOf(EmapException.class)
        .hasMessageContaining("feature 3: its geometry is damaged");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 5000));
    assertThatThrownBy(() -> MapImport.read(file))
        .isInstanceOf(EmapException.class)
        .hasMessageContaining("not a readable GeoPackage");
  }

  @Test
  void namesThatSqlCannotTellApartGetColumnsOfTheirOwn() {
    Emap map =
        with(
            with(ROAD, 11, d -> d.withAttributes(Map.of("Name", "a", "name", 5, "geom", "c"))),
            12,
            d -> d.withAttributes(Map.of("name", "b")));
    assertThat(MapImport.read(exported(map, ".gpkg")).map().segment(11).attributes())
        .isEqualTo(Map.of("Name", "a", "name_2", "5", "geom_2", "c"));
  }

  @Test
  void attributesPastTheLimitAreRefusedWithTheirLine() {
    Export export = new Export(folder);
    export.properties(12).put("note", "x".repeat(20_001));
    assertThatThrownBy(export::reimport)
        .isInstanceOf(EmapException.class)
        .hasMessageContainingAll("line 1", "'note'", "20000");
  }

  @Test
  void aForeignLayerKeepsItsOwnIdLengthAndLists() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("theirs.json"),
            """
        {"type":"Feature","properties":{"id":"A7","length":"long","tags":[1,2],"none":null},
         "geometry":{"type":"LineString","coordinates":[[500000,5800000],[500050,5800000]]}}""");
    assertThat(MapImport.read(file, Crs.parse("EPSG:25832")).map().segments().get(0).attributes())
        .isEqualTo(Map.of("source_id", "A7", "source_length", "long", "tags", "[1,2]"));
  }

  @Test
  void aReadersLaneGivesEachSegmentItsOwnWidth() {
    StationedLine line =
        StationedLine.ofTriples(500_000, 5.8e6, 0, 500_100, 5.8e6, 0, 500_200, 5.8e6 + 60, 0);
    PlainLane lane =
        PlainLane.of(
            1,
            "r1",
            line,
            new double[] {4, 3, 3},
            Map.of(FRONT, List.of()),
            Map.of("name", "Main"));
    Emap map =
        Importer.read(LaneFile.of(Path.of("x"), Crs.parse("EPSG:25832"), List.of(lane), List.of()))
            .map();
    assertThat(map.segments()).extracting(Segment::width).containsExactly(3.5, 3.0);
    assertThat(map.segments())
        .allMatch(s -> s.details().isHandWork() && s.attributes().equals(Map.of("name", "Main")));
  }

  @Test
  void aSegmentCutAtTheAntimeridianComesBackUntouched() {
    Emap map =
        new Emap(
            MapPlane.centredOn(-16.8, 180),
            List.of(Segment.of(1, new Clothoid(-33, 0, 0, 0.01, 0, 80))),
            0.05,
            Crs.WGS84);
    assertThat(MapImport.read(exported(map, ".geojson")).map()).isEqualTo(map);
  }
}
