package org.emap.builder.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.emap.builder.importer.Export.ROAD;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.emap.builder.MapImport;
import org.emap.format.Clothoid;
import org.emap.format.Crs;
import org.emap.format.Emap;
import org.emap.format.EmapFile;
import org.emap.format.HeightProfile;
import org.emap.format.MapPlane;
import org.emap.format.Segment;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An export that was saved again, in one way or another, but not edited. */
class RoundTripTest {
  @TempDir private Path folder;

  private static void assertIsTheRoad(MapImport result) {
    assertThat(result.warnings()).isEmpty();
    assertThat(result.kept()).isEqualTo(10);
    assertThat(result.map().plane()).isEqualTo(ROAD.plane());
    for (Segment was : ROAD.segments()) {
      Segment is = result.map().segment(was.id());
      assertThat(is.curve().end().distanceTo(was.curve().end())).isLessThan(1e-9);
      assertThat(is.links()).isEqualTo(was.links());
      assertThat(is)
          .usingRecursiveComparison()
          .ignoringFields("curve", "heights", "links")
          .isEqualTo(was);
      assertThat(is.heights().at(33)).isCloseTo(was.heights().at(33), within(0.005));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.005, 0.5})
  void exportOfAnyChordComesBackByteForByte(double chord) {
    Emap back = new Export(folder, ROAD, chord).reimport().map();

    assertThat(back.segments()).isEqualTo(ROAD.segments());
    assertThat(EmapFile.toBytes(back)).isEqualTo(EmapFile.toBytes(ROAD));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.005, 0.5})
  void planeAndChordAreRecoveredWhenTheCollectionHasLostThem(double chord) {
    Export export = new Export(folder, ROAD, chord);
    export.collection().retain("type", "features");

    assertIsTheRoad(export.reimport());
  }

  @ParameterizedTest
  @CsvSource({"69.65, 18.96, 240000", "-16.8, 179.99, 2000", "-33.9, -70.6, -400000"})
  void planeIsRecoveredFarFromItsOriginAndAcrossTheAntimeridian(double lat, double lon, double x) {
    Segment ring = Segment.of(5, new Clothoid(x, -x / 2, 1, 0.05, 0, 130));
    Emap map = new Emap(MapPlane.centredOn(lat, lon), List.of(ring), 0.05, Crs.WGS84);
    Export export = new Export(folder, map, 0.005);
    export.collection().retain("type", "features");

    Emap back = export.reimport().map();

    assertThat(back.plane()).isEqualTo(map.plane());
    assertThat(back.segments()).containsExactly(ring);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 7})
  void roundedCoordinatesAreNoEdit(int decimals) {
    Export export = new Export(folder);
    double scale = Math.pow(10, decimals);
    export.forEach(
        feature -> {
          for (JsonNode position : Export.positions(feature)) {
            for (int axis = 0; axis < 2; axis++) {
              ((ArrayNode) position)
                  .set(axis, Math.rint(position.get(axis).asDouble() * scale) / scale);
            }
          }
        });

    MapImport result = export.reimport();

    assertThat(result.kept()).isEqualTo(10);
    assertThat(result.map().segment(14).curve()).isEqualTo(ROAD.segment(14).curve());
  }

  @Test
  void allPropertiesAsTextInCapitalsAndMultiLineStrings() {
    Export export = new Export(folder);
    export.forEach(
        feature -> {
          JsonNode properties = feature.get("properties");
          ObjectNode text = feature.putObject("properties");
          properties
              .properties()
              .forEach(p -> text.put(p.getKey().toUpperCase(Locale.ROOT), p.getValue().toString()));
          JsonNode line = feature.at("/geometry/coordinates");
          feature
              .putObject("geometry")
              .put("type", "MultiLineString")
              .putArray("coordinates")
              .add(line);
        });

    assertIsTheRoad(export.reimport());
  }

  @Test
  void linkColumnsThatAFormatDroppedAreMadeAnew() {
    Export export = new Export(folder);
    export.forEach(
        f -> f.withObjectProperty("properties").remove(List.of("front", "left", "oncoming")));

    assertIsTheRoad(export.reimport());
  }

  @Test
  void listThatAFormatCutShortIsCompleted() {
    Export export = new Export(folder);
    export.properties(12).put("left", "(1:...)");

    assertIsTheRoad(export.reimport());
  }

  @Test
  void lostToleranceIsOneThatTheSegmentsKeep() {
    Export export = new Export(folder);
    export.collection().retain("type", "features");
    export.properties(12).put("max_deviation", 0.19);

    assertThat(export.reimport().map().tolerance()).isEqualTo(0.19);
  }

  @Test
  void withoutHeightsTheCurvesStay() {
    Export export = new Export(folder);
    export.forEach(f -> Export.positions(f).forEach(position -> ((ArrayNode) position).remove(2)));

    assertThat(export.reimport().map().segment(12))
        .isEqualTo(ROAD.segment(12).withHeights(HeightProfile.UNKNOWN));
  }

  @Tag("tools")
  @ParameterizedTest
  @CsvSource({
    "geojson, ''",
    "geojson, -nlt PROMOTE_TO_MULTI -mapFieldType IntegerList=String -noNativeData",
    "geojson, -lco RFC7946=YES",
    "geojson, -t_srs EPSG:3857",
    "gpkg, ''",
    "gpkg, -t_srs EPSG:25832",
    "shp, ''",
    "shp, -mapFieldType IntegerList=String -t_srs EPSG:32632",
    "geojsonl, ''"
  })
  void savedAgainByGdal(String format, String options) throws Exception {
    Path between = folder.resolve("between." + format);
    Path back = folder.resolve("back.geojson");
    ogr2ogr(between, new Export(folder).file(), options);
    ogr2ogr(back, between, "");

    assertIsTheRoad(MapImport.read(back));
  }

  private static void ogr2ogr(Path to, Path from, String options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("ogr2ogr", to.toString(), from.toString()));
    command.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }
}
