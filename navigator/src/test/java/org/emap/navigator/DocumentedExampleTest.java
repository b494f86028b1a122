package org.emap.navigator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.emap.format.EmapFile;
import org.emap.format.SensorSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example in the manual is the code below, so it compiles and works. */
class DocumentedExampleTest {
  private static final Path SOURCE =
      Path.of("src/test/java/org/emap/navigator/DocumentedExampleTest.java");

  private final List<String> shown = new ArrayList<>();

  private void example(Path mapFile, List<SensorSample> samples) {
    // from here
    Navigator navigator = new Navigator(EmapFile.read(mapFile), NavigatorOptions.defaults());
    for (SensorSample sample : samples) {
      for (Estimate estimate : navigator.step(sample)) {
        if (!estimate.alarm()) {
          LaneHypothesis lane = estimate.lane().orElseThrow();
          show("lane " + lane.lane() + " of " + lane.lanes(), estimate.levels().lppl());
        }
      }
    }
    navigator.warnings().forEach(warning -> log(warning.message()));
    // to here
  }

  private void show(String lane, double metres) {
    shown.add(lane + (metres < 15 ? ", sharp" : ", vague"));
  }

  private void log(String warning) {
    shown.add(warning);
  }

  @Test
  void namesTheLane(@TempDir Path folder) {
    EmapFile.write(Roads.twoLanes(), folder.resolve("road.emap"));

    example(folder.resolve("road.emap"), new Route(0, 3.5).flying(10).straight(200).samples());

    assertThat(shown).last().isEqualTo("lane 2 of 2, sharp");
  }

  @Test
  void isWhatTheManualPrints() throws IOException {
    String code = Files.readString(SOURCE).split("// (from|to) here", -1)[1];

    assertThat(Files.readString(Path.of("../docs/navigating.md")))
        .containsIgnoringWhitespaces(code);
  }
}
