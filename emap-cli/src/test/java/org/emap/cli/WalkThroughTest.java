package org.emap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.emap.format.Emap;
import org.emap.format.EmapFile;
import org.emap.format.Segment;
import org.emap.samples.SampleRoads;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/**
 * Runs the commands of docs/walk-through.md, and holds their results to what the page says. With
 * {@code -Demap.pictures} it replaces the page's pictures.
 */
@Tag("tools")
class WalkThroughTest {
  private static final Path DOCS = Path.of("..", "docs");
  private static final Map<String, Object> STREET =
      Map.of("name", "Bridge Street", "speed_limit", 30L);

  @TempDir static Path folder;

  @BeforeAll
  static void everyCommandPrintsWhatThePageShows() throws IOException, InterruptedException {
    List<ShownCommand> commands = ShownCommand.on(DOCS.resolve("walk-through.md"));
    assertThat(commands).hasSizeGreaterThan(10);
    for (ShownCommand command : commands) {
      command.requireAsShown(folder);
    }
  }

  private static Emap map(String name) {
    return EmapFile.read(folder.resolve(name));
  }

  private static List<Segment> street(Emap map) {
    return map.segments().stream().filter(segment -> segment.attributes().equals(STREET)).toList();
  }

  @Test
  void theUpdateCompletesTheTownAndKeepsIdsAndAttributes() {
    Emap first = map("town.emap");
    Emap updated = map("town-2.emap");
    double town = SampleRoads.town().length();
    assertThat(first.length()).isLessThan(0.75 * town);
    assertThat(updated.length()).isCloseTo(town, within(0.02 * town));
    assertThat(first.segments()).allMatch(segment -> segment.lanes() < 3);
    assertThat(updated.segments()).anyMatch(segment -> segment.lanes() == 3);
    assertThat(street(first))
        .isNotEmpty()
        .allMatch(old -> updated.segment(old.id()).attributes().equals(STREET));
  }

  @Test
  void theExportsHaveTheStreet() {
    assertThat(folder.resolve("town.xodr")).content().contains("Bridge Street");
    assertThat(folder.resolve("town.osm")).content().contains("Bridge Street");
  }

  @Test
  void theDriveIsAsGoodAsThePageExpects() throws IOException {
    Run run =
        Run.emap(
            "evaluate",
            folder.resolve("track.csv"),
            "--truth",
            folder.resolve("sim/truth.csv"),
            "--map",
            folder.resolve("town-2.emap"),
            "--json");
    JsonNode score = new ObjectMapper().readTree(run.out());
    assertThat(score.get("hpe_mean").asDouble()).isLessThan(1);
    assertThat(score.get("cmr").asDouble()).isGreaterThan(0.95);
    assertThat(score.get("lppl_exceeded").asDouble()).isLessThan(0.01);
    assertThat(score.get("mdr").asDouble()).isLessThan(0.01);
  }

  @Test
  void theReportsShowWhatThePicturesDo() throws IOException {
    Path pictures = Boolean.getBoolean("emap.pictures") ? DOCS.resolve("images") : folder;
    try (Browser browser = new Browser()) {
      browser.resize(1000, 680);
      browser.open(folder.resolve("built.html"));
      assertThat(browser.text("#findings")).contains("island", "seen-once");
      browser.photograph(pictures.resolve("built.png"));

      browser.open(folder.resolve("edited.html"));
      Segment bend =
          street(map("town.emap")).stream()
              .filter(segment -> segment.curve().maxCurvature() > 0.01 && segment.length() > 20)
              .findFirst()
              .orElseThrow();
      browser.find("#find-id").sendKeys(String.valueOf(bend.id()), Keys.ENTER);
      assertThat(browser.texts("#segment .attributes dd")).containsExactly("Bridge Street", "30");
      browser.photograph(pictures.resolve("edited.png"));

      browser.open(folder.resolve("updated.html"));
      assertThat(browser.text("#change-layers")).contains("added", "moved", "divided");
      browser.find("#change-layers").findElements(By.tagName("label")).stream()
          .filter(label -> !label.getText().contains("added"))
          .forEach(label -> label.click());
      browser.photograph(pictures.resolve("updated.png"));

      browser.resize(1000, 760);
      browser.open(folder.resolve("drive.html"));
      browser.clickMiddle("#slider");
      browser.clickMiddle("#show-car");
      assertThat(browser.text("#status-lane")).startsWith("lane ");
      browser.photograph(pictures.resolve("drive.png"));
    }
  }
}
