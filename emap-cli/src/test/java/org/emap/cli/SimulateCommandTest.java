package org.emap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
  @TempDir Path folder;

  @Test
  void aDriveOnTheWrittenLanesIsTheDriveOnTheTown() {
    Path town = folder.resolve("town");
    Path copy = folder.resolve("copy");
    Run.emap("simulate", "-o", town, "--duration", 20, "--receiver", "low-cost");
    Run.emap(
        "simulate",
        "-o",
        copy,
        "--duration",
        20,
        "--receiver",
        "low-cost",
        "--map",
        town.resolve("lanes.emap"));
    assertThat(town.resolve("drive.csv")).content().hasLineCount(202);
    assertThat(copy.resolve("drive.csv")).hasSameBinaryContentAs(town.resolve("drive.csv"));
  }

  @Test
  void filesOfAnEarlierSurveyAreNotPassedOffAsNew() {
    Run.emap("simulate", "-o", folder, "--duration", 1, "--passes", 3);
    assertThat(Run.emap("simulate", "-o", folder, "--duration", 1, "--passes", 1).err())
        .contains("files that were there before");
  }

  @Test
  void lateFixesAreFoundByNavigate() {
    Run.emap("simulate", "-o", folder, "--passes", 1, "--fault", "late-fixes", "--fault", "wheels");
    Run run =
        Run.emap("navigate", "--map", folder.resolve("lanes.emap"), folder.resolve("drive.csv"));

    assertThat(run.err()).containsPattern("about 0\\.[23]\\d s").contains("the speed drops out");
  }

  @Test
  void noPassesIsWrongUsage() {
    Run run = Run.emap("simulate", "-o", folder, "--passes", 0);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--passes must be between 1 and");
  }
}
