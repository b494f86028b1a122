package org.emap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.emap.samples.SampleRoads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoCommandTest {
  @TempDir Path folder;

  @Test
  void theDemoMapsTheWholeTownAndItsFilesServeTheOtherCommands() throws IOException {
    Run demo = Run.emap("demo", "-o", folder);
    assertThat(demo.exit()).isZero();
    assertThat(demo.err()).isEmpty();
    for (String name : new String[] {"town.emap", "town.geojson", "track.csv", "report.html"}) {
      assertThat(folder.resolve(name)).isNotEmptyFile();
      assertThat(demo.out()).contains(folder.resolve(name).toString());
    }
    Path map = folder.resolve("town.emap");
    JsonNode info = new ObjectMapper().readTree(Run.emap("info", map, "--json").out());
    assertThat(info.get("lane_km").asDouble())
        .isCloseTo(SampleRoads.town().length() / 1000, within(0.1));
    assertThat(info.at("/extent/south").asDouble()).isCloseTo(47.075, within(0.001));
    assertThat(Run.emap("check", map).exit()).isZero();

    Run.emap("build", folder.resolve("survey"), "-o", folder.resolve("again.emap"));
    assertThat(folder.resolve("again.emap")).hasSameBinaryContentAs(map);
  }
}
