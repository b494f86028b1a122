package org.emap.builder.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.emap.builder.MapImport;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.EmapFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadFileTest {
  @TempDir private Path folder;

  /** JSON with ' for " and ~ for a new line. */
  private void assertRefused(String json, String message) throws IOException {
    Path file = folder.resolve("bad.geojson");
    Files.writeString(file, json.replace('\'', '"').replace('~', '\n'));

    assertThatThrownBy(() -> MapImport.read(file))
        .isInstanceOf(EmapException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(message);
  }

  @Test
  void aShapefileIsNamedWithTheWayToConvertIt() throws IOException {
    Path file = Files.write(folder.resolve("lanes.shp"), new byte[] {0, 0, 0x27, 0x0a, 0, 0});
    assertThatThrownBy(() -> MapImport.read(file))
        .hasMessageContaining("it is a Shapefile; convert it with: ogr2ogr");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                  | holds no LineString
          time,lat,lon                        | line 1: not valid JSON
          SQLite format 3                     | not a readable GeoPackage
          [1,2]                               | line 1: not GeoJSON
          {'features':[]}                     | holds no LineString
          {'features':{}}                     | 'features' must be an array
          {'features':[~~7]}                  | line 3: a feature must be an object
          {'features':[~{'geometry':{'type':' | line 2: the file ends in the middle
          """)
  void whatIsNotGeoJsonIsRefused(String json, String message) throws IOException {
    assertRefused(json, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [[8,49],[8]]                       | a position needs two finite numbers
          [[8,49],[8,1e999]]                 | a position needs two finite numbers
          [[8,49],['8','49']]                | a position must be an array of numbers
          [[435887,5427825],[435900,5427825]] | 435887.000, 5427825.00 is not a longitude and a latitude
          [[8,49],[0,0]]                     | longitude 0.00000, latitude 0.00000 is over 1000 km from
          [[8,49],[8,50]]                    | vertex 2 is 111 km from the one before
          [[8,49],[8,49]]                    | no line of the file has any length
          """)
  void badCoordinatesAreRefusedWithTheirLine(String coordinates, String message)
      throws IOException {
    assertRefused(
        "{'features':[~{'geometry':{'type':'LineString','coordinates':" + coordinates + "}}]}",
        "line 2: " + message);
  }

  @Test
  void unknownCoordinateSystemIsRefusedByName() throws IOException {
    assertRefused(
        "{'type':'LineString','coordinates':[[8,49],[8,49.1]],"
            + "'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::999999'}}}",
        "coordinate system 'EPSG:999999' is unknown");
  }

  @Test
  void linksThatAreNoIdsAreRefused() throws IOException {
    assertRefused(
        "{'properties':{'left':[{}]},'geometry':{'type':'LineString','coordinates':[[8,49],[8,49.1]]}}",
        "line 1: 'left' must be a list of ids");
  }

  @Test
  void endlessNestingIsRefused() throws IOException {
    assertRefused("{'coordinates':" + "[".repeat(100_000), "nested too deeply");
  }

  /** Digits and signs in place of digits keep the JSON valid, and so reach the later stages. */
  @ParameterizedTest
  @ValueSource(strings = {"0123456789", "0123456789-.e", "{}[]\",:\\ntf0\0\u00ff"})
  void mutatedExportGivesASoundMapOrOneLineOfRefusal(String alphabet) throws IOException {
    Path file = new Export(folder).file();
    byte[] sound = Files.readAllBytes(file);
    byte[] letters = alphabet.getBytes(StandardCharsets.ISO_8859_1);
    Random random = new Random(Long.getLong("seed", 11));
    int refused = 0;
    int rounds = Integer.getInteger("rounds", 120);
    for (int round = 0; round < rounds; round++) {
      byte[] bytes = sound.clone();
      for (int changes = 1 + random.nextInt(4); changes > 0; ) {
        int at = random.nextInt(bytes.length);
        if (Character.isDigit(bytes[at]) || !Character.isDigit(letters[0])) {
          bytes[at] = letters[random.nextInt(letters.length)];
          changes--;
        }
      }
      Files.write(file, bytes);
      try {
        Emap map = MapImport.read(file).map();
        assertThat(EmapFile.fromBytes(EmapFile.toBytes(map), "map").segments())
            .hasSameSizeAs(map.segments());
      } catch (EmapException refusal) {
        assertThat(refusal.getMessage()).startsWith(file.toString()).hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isBetween(1, rounds - 1);
  }
}
