package org.emap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.emap.format.EmapFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  private static final String LANE =
      """
      {"type":"Feature","properties":{"id":7,"front":[8]},
       "geometry":{"type":"LineString","coordinates":[[8,49],[8,49.001]]}}
      """;

  @TempDir private Path folder;

  @Test
  void resultGoesToStdoutAndWarningsToStderr() throws IOException {
    Path map = folder.resolve("map.emap");

    Run run = Run.emap("import", Files.writeString(folder.resolve("a.geojson"), LANE), "-o", map);

    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("1 segments, 0.11 lane km");
    assertThat(run.err()).startsWith("warning: ").contains("to 8 dropped");
    assertThat(EmapFile.read(map).segment(7).links()).isEmpty();
  }

  @Test
  void cutOffFileLeavesTheOldMap() throws IOException {
    Path map = Files.writeString(folder.resolve("map.emap"), "old");
    Path lanes = Files.writeString(folder.resolve("a.geojson"), LANE.substring(0, 80));

    Run run = Run.emap("import", lanes, "-o", map);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains("a.geojson, line 2", "cut off");
    assertThat(map).hasContent("old");
  }

  @Test
  void inputIsNotOverwritten() throws IOException {
    Path lanes = Files.writeString(folder.resolve("a.geojson"), LANE);

    assertThat(Run.emap("import", lanes, "-o", lanes).exit()).isEqualTo(2);
    assertThat(lanes).hasContent(LANE);
  }
}
