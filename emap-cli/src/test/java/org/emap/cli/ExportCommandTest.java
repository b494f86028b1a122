package org.emap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.emap.format.Clothoid;
import org.emap.format.Crs;
import org.emap.format.Emap;
import org.emap.format.EmapFile;
import org.emap.format.Link;
import org.emap.format.MapPlane;
import org.emap.format.Segment;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  @TempDir Path folder;
  private Path map;

  @BeforeEach
  void writeAStraightThatKinksIntoABend() {
    Segment straight =
        Segment.of(1, new Clothoid(0, 0, 0, 0, 0, 50)).withLinks(List.of(Link.front(2)));
    Segment bend = Segment.of(2, new Clothoid(50, 0, 0.05, 0.02, 0, 50));
    map = folder.resolve("road.emap");
    EmapFile.write(
        new Emap(MapPlane.centredOn(48, 11), List.of(straight, bend), 0.05, Crs.WGS84), map);
  }

  @Test
  void aCoarserChordWritesFewerVertices() throws IOException {
    Path fine = folder.resolve("fine.geojson");
    Path coarse = folder.resolve("COARSE.GeoJSON");
    assertThat(Run.emap("export", map, "-o", fine).exit()).isZero();
    assertThat(Run.emap("export", map, "-o", coarse, "--chord", 0.5).exit()).isZero();
    assertThat(Files.size(coarse)).isLessThan(Files.size(fine) - 500);
  }

  @Test
  void openDriveWarnsOfMissingSpeedsAndKeepsToTheLeftWhenAsked() {
    Path file = folder.resolve("road.xodr");
    Run run = Run.emap("export", map, "-o", file, "--left-hand");
    assertThat(run.exit()).isZero();
    assertThat(run.err()).startsWith("warning: ").contains("--speed-limit");
    assertThat(file).content().contains("rule=\"LHT\"");
  }

  @Test
  void lanelet2PrintsTheOriginThatTheFileCannotHold() {
    Run run = Run.emap("export", map, "-o", folder.resolve("road.osm"), "--speed-limit", 30);
    assertThat(run.out()).contains("origin (lat, lon): 48.000000000, 11.000000000");
    assertThat(run.err()).contains("no heights").doesNotContain("speed");
    assertThat(folder.resolve("road.osm")).content().contains("k=\"speed_limit\" v=\"30\"");
  }

  @Test
  void anUnknownExtensionListsTheKnownOnes() {
    Run run = Run.emap("export", map, "-o", folder.resolve("road.shp"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("road.shp", ".geojson, .gpkg, .xodr or .osm");
    assertThat(folder.resolve("road.shp")).doesNotExist();
  }

  @Test
  void aSpeedLimitOfZeroIsWrongUsage() {
    assertThat(Run.emap("export", map, "-o", folder.resolve("road.osm"), "--speed-limit", 0).exit())
        .isEqualTo(2);
  }

  @Test
  void aChordOfZeroIsWrongUsage() {
    Run run = Run.emap("export", map, "-o", folder.resolve("road.geojson"), "--chord", 0);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--chord");
  }

  @Test
  void aCoordinateSystemThatTheFormatCannotHoldIsRefusedNotIgnored() {
    Run run = Run.emap("export", map, "-o", folder.resolve("road.geojson"), "--crs", "EPSG:32632");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("WGS 84", ".gpkg");
  }
}
