package org.emap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.emap.builder.MapChange;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangeFileTest {
  @Test
  void changeAcrossTheAntimeridianIsCutThere(@TempDir Path folder) throws IOException {
    MapPlane plane = new MapPlane(new LatLon(-16.8, 180));
    List<Point> line = List.of(plane.toPlane(-16.8, 179.999), plane.toPlane(-16.804, -179.997));
    Path file = folder.resolve("changes.geojson");

    ChangeFile.write(
        List.of(new MapChange(MapChange.Kind.ADDED, List.of(1), line, "a lane")), plane, file);

    assertThat(Files.readString(file))
        .contains("\"MultiLineString\"")
        .contains("[[[179.999000000,-16.800000000],[180.000000000,-16.801000000]],")
        .contains("[[-180.000000000,-16.801000000],[-179.997000000,-16.804000000]]]");
  }
}
