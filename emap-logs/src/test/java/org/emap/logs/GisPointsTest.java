package org.emap.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.emap.logs.Logs.PLAIN;
import static org.emap.logs.Logs.read;
import static org.emap.logs.Logs.survey;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.emap.format.Trajectory;
import org.emap.logs.Logs.Read;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GisPointsTest {
  private static final double START = 1_715_680_800;

  @TempDir Path folder;

  static String points(String... properties) {
    List<String> features = new ArrayList<>();
    for (int i = 0; i < properties.length; i++) {
      features.add(
          "{'type':'Feature','geometry':{'type':'Point','coordinates':[9.2,"
              + (48.5 + i * 1e-4)
              + "]},'properties':{"
              + properties[i]
              + "}}");
    }
    return ("{'type':'FeatureCollection','features':[" + String.join(",\n", features) + "]}")
        .replace('\'', '"');
  }

  @Test
  void propertiesAreReadAsColumnsAndDatedPointsAreSorted() {
    Read log =
        read(
            points(
                "'time':'2024/05/14 10:00:01+00','speed_kmh':36",
                "'time':'2024-05-14T10:00:00Z','speed_kmh':null,'ele':7"));
    assertThat(log.times()).containsExactly(START, START + 1);
    assertThat(log.sample(0).height()).isEqualTo(7);
    assertThat(log.sample(1).lat()).isEqualTo(48.5);
    assertThat(log.sample(1).speed()).isEqualTo(10);
  }

  @Test
  void aTrackIdSeparatesDrivesThatAreInterleavedOverManyPages() {
    String[] properties =
        IntStream.range(0, 1500)
            .mapToObj(i -> "'track_id':" + i % 2 + ",'time':" + (START + 1500 - i))
            .toArray(String[]::new);
    List<Trajectory> drives = survey(points(properties)).drives();
    assertThat(drives).extracting(Trajectory::size).containsExactly(750, 750);
    assertThat(drives.get(1).lat(0)).isEqualTo(48.5 + 1499 * 1e-4);
  }

  @Test
  void pointsWithoutTimesMustFollowAPath() {
    assertThat(read(points("", "", "")).warnings()).contains("in the order of the file");
    assertThatThrownBy(() -> read(points("", "", "").replace("48.5001", "48.6")))
        .hasMessageContaining("do not follow a path");
  }

  @Test
  void aGeoPackageGivesItsPointsInItsOwnSystemOrItsLines() throws Exception {
    Path file = folder.resolve("drives.gpkg");
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement sql = database.createStatement()) {
      sql.executeUpdate(
          """
          CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id);
          INSERT INTO gpkg_spatial_ref_sys VALUES (7, 'epsg', 32632), (4326, 'EPSG', 4326);
          CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
          INSERT INTO gpkg_geometry_columns VALUES ('my "fixes"', 'geom', 'POINT', 7), ('roads', 'shape', 'LINESTRING', 4326);
          CREATE TABLE "my ""fixes""\" (geom, time, x);
          CREATE TABLE roads (shape);
          """);
      sql.executeUpdate(
          "INSERT INTO \"my \"\"fixes\"\"\" VALUES ("
              + blob(1001, 500_000, 5_316_300.224, 9)
              + ", 1715680800.25, 1), (NULL, 0, 0)");
      sql.executeUpdate(
          "INSERT INTO roads VALUES ("
              + blob(2, 9, 48, 9.1, 48.1)
              + "), ("
              + blob(2, 8, 47, 8.1, 47.1)
              + ")");
    }
    assertThatThrownBy(() -> read(LogSource.of(file), PLAIN))
        .hasMessageContainingAll("'roads'", "--layer");
    Read fixes = read(LogSource.of(file), PLAIN.withTopics(List.of("my \"fixes\"")));
    assertThat(fixes.times()).containsExactly(START + 0.25);
    assertThat(fixes.sample(0).lat()).isCloseTo(48, within(2e-8));
    assertThat(fixes.sample(0).height()).isEqualTo(9);
    assertThat(fixes.report().skipped()).isEqualTo(1);
    assertThat(SurveyLog.read(file, PLAIN.withTopics(List.of("roads"))).drives())
        .extracting(drive -> drive.lat(1))
        .containsExactly(48.1, 47.1);
  }

  @Test
  @Tag("tools")
  void whatGdalMakesOfAGeoJsonLayerReadsTheSame() throws Exception {
    Path json =
        Files.writeString(
            folder.resolve("in.geojson"),
            points(
                "'time':'2024-05-14T10:00:00.5Z','speed':3",
                "'time':'2024-05-14T10:00:01Z','speed':4"));
    Path file = folder.resolve("out.gpkg");
    assertThat(
            new ProcessBuilder("ogr2ogr", "-t_srs", "EPSG:25832", file.toString(), json.toString())
                .start()
                .waitFor())
        .isZero();
    Read log = read(LogSource.of(file), PLAIN);
    assertThat(log.times()).containsExactly(START + 0.5, START + 1);
    assertThat(log.sample(1).lat()).isCloseTo(48.5001, within(1e-8));
    assertThat(log.sample(1).speed()).isEqualTo(4);
  }

  /** An SQL literal of a point with a height, or of a flat line. */
  private static String blob(int type, double... coordinates) {
    ByteBuffer bytes = ByteBuffer.allocate(100).put((byte) 0).putInt(type);
    if (type == 2) {
      bytes.putInt(coordinates.length / 2);
    }
    DoubleStream.of(coordinates).forEach(bytes::putDouble);
    return "x'4750000000000000"
        + HexFormat.of().formatHex(bytes.array(), 0, bytes.position())
        + "'";
  }
}
