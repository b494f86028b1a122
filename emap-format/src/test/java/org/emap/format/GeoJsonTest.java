package org.emap.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeoJsonTest {
  @TempDir Path folder;

  @Test
  void aFeatureHasItsLinksItsCurveAndAVertexAtEachHeightKnot() throws IOException {
    JsonNode collection = written(SmallMap.make());
    assertThat(collection.get("plane").asText()).startsWith("+proj=etmerc +lat_0=60.0 +lon_0=9.0");
    assertThat(collection.at("/features/0/properties/front")).hasToString("[7]");
    assertThat(collection.at("/features/1/properties/oncoming")).hasToString("[300]");
    assertThat(collection.at("/features/2/properties/curvature_rate").asDouble())
        .isEqualTo(-2.5e-5);
    assertThat(collection.at("/features/0/geometry/coordinates/0")).hasToString("[9.0,60.0,-2.5]");
    assertThat(collection.at("/features/0/geometry/coordinates/1/2").asDouble()).isEqualTo(1.25);
    assertThat(collection.at("/features/2/geometry/coordinates/0")).hasSize(2);
    assertThat(Files.readAllLines(folder.resolve("map.geojson"))).hasSize(5);
  }

  @Test
  void aLineAcrossTheAntimeridianIsCutThere() throws IOException {
    Segment across = Segment.of(1, new Clothoid(-10, 0, 0, 0, 0, 40));
    JsonNode line =
        written(new Emap(MapPlane.centredOn(-16.8, 180), List.of(across), 0.05, Crs.WGS84))
            .at("/features/0/geometry/coordinates");
    assertThat(line)
        .hasToString(
            "[[[179.99990619,-16.8],[180.0,-16.8]],[[-180.0,-16.8],[-179.999718569,-16.8]]]");
  }

  private JsonNode written(Emap map) throws IOException {
    GeoJson.write(map, 0.005, folder.resolve("map.geojson"));
    return new ObjectMapper().readTree(folder.resolve("map.geojson").toFile());
  }
}
