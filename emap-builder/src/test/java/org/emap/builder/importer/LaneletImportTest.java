package org.emap.builder.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emap.builder.MapImport;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.format.LinkKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaneletImportTest {
  @TempDir Path folder;

  private final Map<String, String> nodes = new LinkedHashMap<>();
  private final StringBuilder body = new StringBuilder();

  /** A way through points written "x y"; equal points are one node. */
  private void way(String id, String tags, String... points) {
    body.append("<way id='").append(id).append("'>");
    for (String point : points) {
      body.append("<nd ref='")
          .append(nodes.computeIfAbsent(point, absent -> "-" + (nodes.size() + 1)))
          .append("'/>");
    }
    body.append(tags(tags)).append("</way>\n");
  }

  private void lanelet(int id, String members, String tags) {
    body.append("<relation id='")
        .append(id)
        .append("'>")
        .append(members.replaceAll("(\\w+)=(\\w+)", "<member type='way' role='$1' ref='$2'/>"))
        .append(tags("type=lanelet " + tags))
        .append("</relation>\n");
  }

  private static String tags(String tags) {
    return tags.replaceAll("([\\w:]+)=(\\S+)", "<tag k='$1' v='$2'/>");
  }

  /**
   * The nodes come last, and have degrees unless they are given local coordinates with these tags.
   */
  private String xml(String local) {
    StringBuilder xml = new StringBuilder("<osm>").append(body);
    nodes.forEach(
        (point, id) -> {
          double[] xy = Arrays.stream(point.split(" ")).mapToDouble(Double::parseDouble).toArray();
          LatLon at = ForeignMaps.PLANE.toGeographic(xy[0], xy[1]);
          String place =
              local.isEmpty()
                  ? "lat='" + at.lat() + "' lon='" + at.lon() + "'>"
                  : "lat='' lon=''>" + tags(local + " local_x=" + xy[0] + " local_y=" + xy[1]);
          xml.append("<node id='")
              .append(id)
              .append("' ")
              .append(place)
              .append(tags("ele=" + xy[0] / 50))
              .append("</node>\n");
        });
    return xml.append("</osm>").toString();
  }

  private ForeignMaps read() throws IOException {
    return ForeignMaps.read(folder, xml(""));
  }

  /** Puts an odd value into one to three attributes. */
  static String mutated(String xml, Random random) {
    String[] odd = {"0", "-1", "1", "2", "-2", "1e-300", "1e300", "-1e9", "5000", "NaN", "", "x"};
    String[] parts = xml.split("'", -1);
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      parts[1 + 2 * random.nextInt(parts.length / 2)] = odd[random.nextInt(odd.length)];
    }
    return String.join("'", parts);
  }

  @Test
  void bordersMayBeDrawnEitherWayAndInSeveralWays() throws IOException {
    way("a", "", "20 4", "0 4");
    way("b", "", "20 4", "50 4");
    way("c", "", "50 0", "0 0");
    way("d", "", "100 4", "50 4");
    way("e", "", "50 0", "100 0");
    lanelet(1, "left=b left=a right=c", "");
    lanelet(2, "left=d right=e", "");
    ForeignMaps read = read();
    assertThat(read.runsEastAt(25, 2)).isTrue();
    assertThat(read.at(25, 2).id()).isEqualTo(1);
    assertThat(read.at(25, 2).neighbours(LinkKind.FRONT)).containsExactly(2);
    assertThat(read.at(25, 2).width()).isCloseTo(4, within(0.01));
    assertThat(read.heightAt(75, 2)).isCloseTo(1.5, within(0.02));
  }

  @Test
  void theMiddleStaysBetweenBordersOfUnlikeLengthAndAGivenCentrelineGoesBeforeIt()
      throws IOException {
    // A long straight and a half circle, whose inner border is much the shorter.
    for (int radius : new int[] {4, 8}) {
      Stream<String> bend =
          IntStream.rangeClosed(0, 60)
              .mapToObj(
                  i ->
                      radius * Math.sin(i * Math.PI / 60)
                          + " "
                          + -radius * Math.cos(i * Math.PI / 60));
      way(
          "r" + radius,
          "",
          Stream.concat(Stream.of("-60 " + -radius), bend).toArray(String[]::new));
    }
    way("l", "", "0 104", "50 104");
    way("r", "", "0 100", "50 100");
    way("c", "", "50 101", "0 101");
    lanelet(1, "left=r4 right=r8", "");
    lanelet(2, "left=l right=r centerline=c", "");
    ForeignMaps read = read();
    for (double angle = 0; angle < 3; angle += 0.3) {
      assertThat(read.near(6 * Math.sin(angle), -6 * Math.cos(angle))).isNotEmpty();
    }
    assertThat(read.runsEastAt(25, 101)).isTrue();
  }

  @Test
  void neighboursAreLinkedAcrossASolidLineWhichBecomesAnAttribute() throws IOException {
    way("a", "", "0 4", "50 4");
    way("b", "type=line_thin subtype=dashed_solid", "50 0", "0 0");
    way("c", "", "0 -4", "50 -4");
    lanelet(1, "left=a right=b", "speed_limit=20mph road_name=High location=urban");
    lanelet(2, "left=b right=c regulatory_element=9", "speed_limit=50");
    body.append("<relation id='9'>")
        .append(tags("type=regulatory_element subtype=speed_limit sign_type=12.5m/s"))
        .append("</relation>");
    ForeignMaps read = read();
    assertThat(read.at(25, 2).neighbours(LinkKind.RIGHT)).containsExactly(2);
    // Seen along the way, which is drawn westwards, the dashes are on the side of the southern
    // lane.
    assertThat(read.at(25, 2).attributes())
        .isEqualTo(
            Map.of(
                "source_id",
                "1",
                "speed_limit",
                32.2,
                "name",
                "High",
                "location",
                "urban",
                "lane_change_right",
                false));
    assertThat(read.at(25, -2).attributes()).doesNotContainKey("lane_change_left");
    assertThat(((Number) read.at(25, -2).attributes().get("speed_limit")).doubleValue())
        .isEqualTo(45);
  }

  @Test
  void aTwoWayLaneletIsTwoLanesAndWhatIsNotForCarsOrNotWholeIsCounted() throws IOException {
    way("a", "", "0 4", "50 4");
    way("b", "", "0 0", "50 0");
    way("c", "", "50 4", "100 4");
    way("d", "", "50 0", "100 0");
    lanelet(1, "left=a right=b", "one_way=no");
    lanelet(2, "left=d right=c", "one_way=yes");
    lanelet(3, "left=a right=b", "subtype=crosswalk");
    lanelet(4, "left=a right=b", "subtype=road participant:vehicle:bus=yes");
    lanelet(5, "left=a right=lost", "");
    ForeignMaps read = read();
    assertThat(read.near(25, 2)).hasSize(2);
    assertThat(read.at(75, 2).neighbours(LinkKind.FRONT)).hasSize(1).doesNotContain(1);
    assertThat(read.warnings()).contains("1 crosswalk, 1 road", "a lanelet is skipped");
  }

  /**
   * By gdaltransform, 48 north, 9 east is at 500,000 and 5,316,300.224 in UTM zone 32, in the
   * square NU.
   */
  @Test
  void localCoordinatesArePlacedByTheirSquareTheProjectorFileOrTheUser() throws IOException {
    way("a", "", "0 16302.224", "50 16302.224");
    way("b", "", "0 16298.224", "50 16298.224");
    lanelet(1, "left=a right=b", "");
    assertThat(ForeignMaps.read(folder, xml("mgrs_code=32UNU000163")).near(25, 0)).hasSize(1);
    Path file = Files.writeString(folder.resolve("local.osm"), xml(" "));
    assertThatThrownBy(() -> MapImport.read(file))
        .hasMessageContainingAll("does not say where it lies", "--crs");
    assertThat(
            ForeignMaps.of(
                    MapImport.read(
                        file, Crs.parse("+proj=tmerc +lat_0=48 +lon_0=9 +y_0=16300.224")))
                .near(25, 0))
        .hasSize(1);
    Path projector =
        Files.writeString(
            folder.resolve("map_projector_info.yaml"), "projector_type: MGRS\nmgrs_grid: 32UNU\n");
    assertThat(ForeignMaps.of(MapImport.read(file)).near(25, 0)).hasSize(1);
    Files.writeString(
        projector,
        "projector_type: LocalCartesianUTM\nmap_origin:\n  latitude: 48\n  longitude: 9\n");
    assertThat(ForeignMaps.of(MapImport.read(file)).near(25, 16300.224 / 0.9996)).hasSize(1);
  }

  @Test
  void whateverItsValuesAFileGivesLanesOrOurOwnError() throws IOException {
    way("a", "", "0 4", "9 4");
    way("b", "", "0 0", "9 0");
    way("c", "", "9 4", "18 4");
    way("d", "", "9 0");
    lanelet(1, "left=a right=b centerline=a", "one_way=no");
    lanelet(2, "left=c right=d", "speed_limit=30");
    Random random = new Random(4);
    for (int i = 0; i < 300; i++) {
      Path file =
          Files.writeString(
              folder.resolve("a"), mutated(xml(i % 2 == 0 ? "" : "mgrs_code=32UNU"), random));
      try {
        assertThat(LaneReaders.read(file, null).lanes()).isNotEmpty();
      } catch (EmapException refusal) {
        assertThat(refusal.getMessage()).startsWith(file.toString()).doesNotContain("\n");
      }
    }
  }
}
