package org.emap.builder.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CutLinesTest {
  @TempDir private Path folder;

  private List<List<LatLon>> read(String json) throws IOException {
    return CutLines.read(Files.writeString(folder.resolve("cuts.geojson"), json));
  }

  @Test
  void bareMultiLineStringGivesOneCutAPart() throws IOException {
    assertThat(
            read(
                "{\"coordinates\":[[[8,49],[8,50]],[[9,49],[9,50]]],\"type\":\"MultiLineString\"}"))
        .containsExactly(
            List.of(new LatLon(49, 8), new LatLon(50, 8)),
            List.of(new LatLon(49, 9), new LatLon(50, 9)));
  }

  @Test
  void pointAmongTheCutsIsRefusedWithItsLine() {
    String json =
        """
        {"type":"FeatureCollection","features":[
        {"type":"Feature","geometry":{"type":"LineString","coordinates":[[8,49],[8,50]]}},
        {"type":"Feature","geometry":{"type":"Point","coordinates":[8,49]}}]}
        """;

    assertThatThrownBy(() -> read(json))
        .isInstanceOf(EmapException.class)
        .hasMessageEndingWith("cuts.geojson, line 3: a cut must be a line of two or more points");
  }
}
