package org.emap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.emap.format.Clothoid;
import org.emap.format.Crs;
import org.emap.format.Emap;
import org.emap.format.EmapFile;
import org.emap.format.Link;
import org.emap.format.MapPlane;
import org.emap.format.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @TempDir Path folder;

  /** A road of 13 segments with this gap at every joint; the first joint is at the origin. */
  private Path road(double gap) {
    List<Segment> segments = new ArrayList<>();
    for (int id = 1; id <= 13; id++) {
      Segment segment = Segment.of(id, new Clothoid((id - 1) * (50 + gap) - 50, 0, 0, 0, 0, 50));
      segments.add(id < 13 ? segment.withLinks(List.of(Link.front(id + 1))) : segment);
    }
    Path file = folder.resolve("road.emap");
    EmapFile.write(new Emap(MapPlane.centredOn(48, 9), segments, 0.05, Crs.WGS84), file);
    return file;
  }

  @Test
  void findingsThatAreNoErrorsExitWithZero() {
    Run run = Run.emap("check", road(0));
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("dead-end", "Errors: 0, warnings: 0, infos: 2");
  }

  @Test
  void errorsExitWithOneAndALongListIsCutShort() {
    Run run = Run.emap("check", road(2));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .contains("segment 1 at 50.0 m (48.000000, 9.000000): ends 2.0 m", "and 2 more");
  }

  @Test
  void jsonListsEveryFinding() throws IOException {
    Run run = Run.emap("check", road(2), "--json");
    JsonNode result = new ObjectMapper().readTree(run.out());
    assertThat(run.exit()).isEqualTo(1);
    assertThat(result.path("errors").asInt()).isEqualTo(12);
    assertThat(result.path("findings").size()).isEqualTo(14);
    assertThat(result.at("/findings/0/check").asText()).isEqualTo("gap");
    assertThat(result.at("/findings/0/lat").asDouble()).isEqualTo(48);
  }
}
