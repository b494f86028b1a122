package org.emap.exchange.geopackage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.emap.exchange.geopackage.GeoPackageWriter.FindingRow;
import org.emap.format.Clothoid;
import org.emap.format.Crs;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.HeightProfile;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.SQLiteConfig;

class GeoPackageWriterTest {
  private static final String MESSAGE = "'); DROP TABLE lanes; --";
  private static final List<FindingRow> FINDINGS =
      List.of(new FindingRow("warning", "kink", 7, 0, new Point(0, 0), MESSAGE));

  @TempDir Path folder;

  /** Two lanes side by side; the right one leads into a bend tighter than half its width. */
  private static Emap road(double lat, double lon) {
    Segment right =
        Segment.of(7, new Clothoid(0, 0, 0, 0, 0, 100))
            .withHeights(HeightProfile.level(12))
            .withLinks(List.of(Link.front(9), new Link(LinkKind.LEFT, 8, 10, 90)));
    Segment left = Segment.of(8, new Clothoid(0, 3.5, 0, 0, 0, 100));
    Segment hook = Segment.of(9, new Clothoid(100, 0, 0, 0, -0.5, 3));
    return new Emap(MapPlane.centredOn(lat, lon), List.of(right, left, hook), 0.05, Crs.WGS84);
  }

  private Path write(Emap map, String crs) {
    Path file = folder.resolve("map.gpkg");
    GeoPackageWriter.write(map, () -> FINDINGS, Crs.parse(crs), 0.005, file);
    return file;
  }

  private Path writeInOwnPlane() {
    return write(road(48, 9), road(48, 9).plane().projString());
  }

  @Test
  void laneIsAsLongAndWideAsItsSegment() throws Exception {
    Geometry lane = geometry(writeInOwnPlane(), "lanes WHERE segment = 7");
    assertThat(lane.getArea()).isCloseTo(100 * 3.5, within(0.001));
  }

  @Test
  void bendTighterThanHalfTheWidthIsStillAValidPolygon() throws Exception {
    assertThat(geometry(writeInOwnPlane(), "lanes WHERE segment = 9").isValid()).isTrue();
  }

  @Test
  void centrelineHasHeightsOnlyWhereTheyAreKnown() throws Exception {
    Path file = writeInOwnPlane();
    assertThat(geometry(file, "centrelines WHERE id = 7").getCoordinate().getZ()).isEqualTo(12);
    assertThat(geometry(file, "centrelines WHERE id = 8").getCoordinate().getZ()).isNaN();
  }

  @Test
  void sideLinkKeepsItsRangeAndCrossesToTheNeighbour() throws Exception {
    Path file = writeInOwnPlane();
    assertThat(
            value(
                file,
                "target || ' ' || from_station || ' ' || to_station",
                "links WHERE kind = 'left'"))
        .isEqualTo("8 10.0 90.0");
    assertThat(geometry(file, "links WHERE kind = 'left'").getLength())
        .isCloseTo(3.5, within(1e-5));
  }

  /** A node holds 51 boxes, so these trees are one, two and three levels deep. */
  @ParameterizedTest
  @ValueSource(ints = {1, 51, 52, 3000})
  void indexIsSoundAndFindsEachLane(int count) throws Exception {
    List<Segment> lanes =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    Segment.of(
                        i + 1, new Clothoid(20.1 * (i % 60), 20.1 * (i / 60 % 60), 0, 0, 0, 10)))
            .toList();
    Emap map = road(48, 9).withSegments(lanes);
    Path file = write(map, map.plane().projString());
    assertThat(value(file, "rtreecheck('rtree_lanes_geom')", "emap")).isEqualTo("ok");
    assertThat(
            value(
                file,
                "count(*)",
                "centrelines AS line JOIN rtree_lanes_geom AS box ON minx < x0 + 5 AND maxx > x0 + 5 AND miny < y0 AND maxy > y0 AND +box.id = line.fid"))
        .isEqualTo(count);
  }

  @Test
  void messageStaysText() throws Exception {
    assertThat(value(writeInOwnPlane(), "message", "findings")).isEqualTo(MESSAGE);
  }

  @Test
  void lineAcrossTheAntimeridianDoesNotCircleTheGlobe() throws Exception {
    Segment across = Segment.of(1, new Clothoid(-50, 0, 0, 0, 0, 100));
    Emap map = new Emap(MapPlane.centredOn(-17, 180), List.of(across), 0.05, Crs.WGS84);
    assertThat(geometry(write(map, Crs.WGS84), "centrelines").getLength()).isLessThan(0.001);
  }

  @Test
  void sameMapGivesSameBytesInAFolderWithAnOddName() throws IOException {
    Path other = Files.createDirectory(folder.resolve("a %20#b")).resolve("map.gpkg");
    GeoPackageWriter.write(road(48, 9), () -> FINDINGS, Crs.parse(Crs.WGS84), 0.005, other);
    assertThat(other).hasSameBinaryContentAs(write(road(48, 9), Crs.WGS84));
  }

  @Test
  void systemThatDoesNotCoverTheMapLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("map.gpkg"), "old");
    assertThatThrownBy(() -> write(road(1, 98), "EPSG:25832"))
        .isInstanceOf(EmapException.class)
        .hasMessageContaining("does not cover the map");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("map.gpkg");
  }

  @Test
  void fileWithUnfinishedEditsIsNotReplaced() throws IOException {
    Files.writeString(folder.resolve("map.gpkg-wal"), "edits");
    assertThatThrownBy(this::writeInOwnPlane).hasMessageContaining("close it in the GIS");
  }

  @Test
  @Tag("tools")
  void gdalsValidatorAcceptsIt() throws Exception {
    Emap empty = new Emap(MapPlane.centredOn(48, 9), List.of(), 0.05, Crs.WGS84);
    for (Emap map : List.of(road(48, 9), empty)) {
      for (String crs : List.of(Crs.WGS84, "EPSG:25832", map.plane().projString())) {
        String file = write(map, crs).toString();
        assertThat(
                run(
                    "/usr/bin/python3",
                    "-m",
                    "osgeo_utils.samples.validate_gpkg",
                    "--extra",
                    "--warning-as-error",
                    file))
            .isEmpty();
      }
    }
  }

  @Test
  @Tag("tools")
  void indexFollowsAnEditInGdal() throws Exception {
    String file = writeInOwnPlane().toString();
    String[] search = {"ogrinfo", "-q", "-spat", "40", "-1", "60", "1", file, "centrelines"};
    assertThat(run(search)).contains("id (Integer64) = 7").doesNotContain("id (Integer64) = 8");
    run(
        "ogrinfo",
        file,
        "-sql",
        "UPDATE centrelines SET geom = (SELECT geom FROM centrelines WHERE id = 7) WHERE id = 8");
    assertThat(run(search)).contains("id (Integer64) = 8");
  }

  /** GDAL is given the stored text alone, so it cannot fall back on the code. */
  @ParameterizedTest
  @Tag("tools")
  @CsvSource({
    "EPSG:4326, 48, 9",
    "EPSG:4258, 48, 9",
    "EPSG:25832, 48, 10",
    "EPSG:32756, -33.9, 151.2",
    "EPSG:27700, 51.5, -0.1",
    "EPSG:31467, 48, 10",
    "EPSG:2154, 48.8, 2.3",
    "EPSG:2227, 37.4, -122.1",
    "EPSG:28992, 52.1, 5.1",
    "EPSG:3035, 48, 9",
    "EPSG:5070, 37.4, -122.1",
    "EPSG:2056, 47.4, 8.5",
    "EPSG:3857, 48, 9",
    "EPSG:27572, 48.8, 2.3"
  })
  void gdalFindsThePlaceFromTheDefinition(String crs, double lat, double lon) throws Exception {
    Path file = write(road(lat, lon), crs);
    Geometry origin = geometry(file, "findings");
    String definition =
        (String)
            value(file, "definition", "gpkg_spatial_ref_sys JOIN gpkg_contents USING (srs_id)");
    String script =
        """
        import sys
        from osgeo import osr
        osr.UseExceptions()
        source, target = osr.SpatialReference(sys.argv[1]), osr.SpatialReference()
        target.ImportFromEPSG(4326)
        source.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        print(*osr.CoordinateTransformation(source, target).TransformPoint(*map(float, sys.argv[2:])))
        """;
    String[] found =
        run(
                "/usr/bin/python3",
                "-c",
                script,
                definition,
                "" + origin.getCoordinate().x,
                "" + origin.getCoordinate().y)
            .split(" ", -1);
    assertThat(Double.parseDouble(found[0])).isCloseTo(lat, within(1e-7));
    assertThat(Double.parseDouble(found[1])).isCloseTo(lon, within(1e-7));
  }

  private static Geometry geometry(Path file, String from) throws Exception {
    byte[] blob = (byte[]) value(file, "geom", from);
    return new WKBReader().read(Arrays.copyOfRange(blob, 40, blob.length));
  }

  private static Object value(Path file, String column, String from) throws Exception {
    try (Connection connection = new SQLiteConfig().createConnection("jdbc:sqlite:" + file);
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery("SELECT " + column + " FROM " + from)) {
      assertThat(rows.next()).isTrue();
      return rows.getObject(1);
    }
  }

  private static String run(String... command) throws Exception {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.strip();
  }
}
