package org.emap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.emap.format.Emap;
import org.emap.format.EmapFile;
import org.emap.format.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildCommandTest {
  @TempDir Path folder;
  private Path surveys;
  private Path map;

  /** Two passes 0.4 m apart, eastwards along the equator for 0.002 degrees or 222.6 m. */
  @BeforeEach
  void writeSurveys() throws IOException {
    surveys = Files.createDirectory(folder.resolve("surveys"));
    map = folder.resolve("out.emap");
    write("a, first.csv", 1.809e-6, "%.9f");
    write("b.csv", -1.809e-6, "%.9f");
  }

  private void write(String name, double lat, String decimals) throws IOException {
    StringBuilder text = new StringBuilder("time,lat,lon\n");
    for (int i = 0; i <= 200; i++) {
      text.append(
          Terminal.format(
              "%.1f," + decimals + "," + decimals + "\n", i / 10.0, lat, 10 + i * 1.0000037e-5));
    }
    Files.writeString(surveys.resolve(name), text);
  }

  @Test
  void aFolderBecomesOneLaneAndTheSummaryCountsEveryPoint() throws IOException {
    Run run = Run.emap("build", surveys, "-o", map, "--json");
    JsonNode summary = new ObjectMapper().readTree(run.out());

    assertThat(run.err()).isEmpty();
    assertThat(summary.get("points").asInt()).isEqualTo(402);
    assertThat(summary.at("/fates/used").asInt()).isEqualTo(402);
    assertThat(summary.at("/spread/median").asDouble()).isCloseTo(0.2, within(0.002));
    assertThat(EmapFile.read(map).length()).isCloseTo(222.6, within(0.1));
  }

  @Test
  void asDrivenKeepsBothPasses() {
    Run run = Run.emap("build", surveys, "-o", map, "--as-driven");

    assertThat(run.out())
        .contains("402 points in 2 files", "0.445 km in 2 segments", "lane-change");
  }

  @Test
  void residualsAndReportAreWrittenBesideTheMap() throws IOException {
    Path table = folder.resolve("r.csv");
    Path page = folder.resolve("r.html");
    Run.emap("build", surveys, "-o", map, "--residuals", table, "--report", page);
    List<String> rows = Files.readAllLines(table);

    assertThat(rows).hasSize(403).startsWith("file,line,lat,lon,fate,segment,offset");
    assertThat(rows.get(1)).endsWith("a, first.csv\",2,0.000001809,10.000000000,used,1,0.200");
    assertThat(page).content().contains("out.emap");
  }

  @Test
  void cutLinesCutAndOneThatMissesIsCounted() throws IOException {
    Path cuts = surveys.resolve("cuts.geojson");
    Files.writeString(
        cuts,
        """
        {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {}, "geometry":
          {"type": "MultiLineString", "coordinates":
            [[[10.001, -0.001], [10.001, 0.001]], [[10.5, -0.001], [10.5, 0.001]]]}}]}
        """);
    Run run = Run.emap("build", surveys, "-o", map, "--cuts", cuts);

    assertThat(EmapFile.read(map).segments()).hasSize(2);
    assertThat(run.err()).contains("1 of 2 cut lines cross no lane");
  }

  @Test
  void aRefusedSurveyLeavesTheOldMap() throws IOException {
    Files.writeString(map, "old");
    write("far.csv", 45, "%.9f");
    Run run = Run.emap("build", surveys, "-o", map);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err().lines())
        .singleElement()
        .asString()
        .contains("far.csv", "km from the other");
    assertThat(map).hasContent("old");
  }

  @Test
  void anOutputThatIsAlsoASurveyIsWrongUsage() {
    Path survey = surveys.resolve("b.csv");

    assertThat(Run.emap("build", surveys, "-o", map, "--residuals", survey).exit()).isEqualTo(2);
    assertThat(survey).content().startsWith("time,lat,lon");
  }

  @Test
  void anAntennaOnTheLeftMovesTheLaneToTheRight() {
    Run.emap("build", surveys, "-o", map, "--antenna", "0,0.6", "--fit", "ekf", "--min-passes", 2);
    Emap built = EmapFile.read(map);
    Point equator = built.plane().toPlane(0, 10.001);
    assertThat(built.near(equator.x(), equator.y(), 2).get(0).place().offset())
        .isCloseTo(0.6, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--antenna=1", "--antenna=a,b", "--antenna=99,0", "--min-passes=0", "--fit=ekf"})
  void aFlagOutOfRangeOrAtOddsWithAnotherIsWrongUsage(String flag) {
    Run run = Run.emap("build", surveys, "-o", map, "--smooth", flag);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(flag.substring(0, flag.indexOf('=')));
  }

  @Test
  void anImpossibleToleranceIsWrongUsage() {
    assertThat(Run.emap("build", surveys, "-o", map, "--tolerance", "0").exit()).isEqualTo(2);
    assertThat(Run.emap("build", surveys, "-o", map, "--tolerance", "NaN").exit()).isEqualTo(2);
  }
}
