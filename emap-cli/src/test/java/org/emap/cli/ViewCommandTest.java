package org.emap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.emap.builder.BuildOptions;
import org.emap.builder.BuildResult;
import org.emap.builder.MapBuilder;
import org.emap.cli.report.Report;
import org.emap.format.Clothoid;
import org.emap.format.Emap;
import org.emap.format.EmapFile;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Segment;
import org.emap.format.Trajectory;
import org.emap.navigator.Estimate;
import org.emap.navigator.ProtectionLevels;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewCommandTest {
  private StraightDrive drive;
  private Path page;

  @BeforeEach
  void writeFiles(@TempDir Path folder) throws IOException {
    drive = StraightDrive.in(folder);
    page = folder.resolve("page.html");
  }

  private Run viewDrive() {
    return Run.emap(
        "view",
        drive.map(),
        "--track",
        drive.track(),
        "--truth",
        drive.truth(),
        "--log",
        drive.log(),
        "-o",
        page);
  }

  private JsonNode data() throws IOException {
    String html = Files.readString(page);
    int start = html.indexOf('>', html.indexOf("<script id=\"data\"")) + 1;
    return new ObjectMapper().readTree(html.substring(start, html.indexOf("</script>", start)));
  }

  @Test
  void outagesAlarmsMismatchesAndEachKindOfFixAreWhereTheyHappened() throws IOException {
    assertThat(viewDrive().err()).isEmpty();
    JsonNode shown = data().get("drive");
    assertThat(shown.get("spans"))
        .hasToString("{\"outage\":[[60,70]],\"alarm\":[[23,35]],\"mismatch\":[[20,30]]}");
    assertThat(shown.at("/fixes/rejected/time").size()).isEqualTo(3);
    assertThat(shown.at("/fixes/unseen/time").size()).isEqualTo(10);
    assertThat(shown.at("/fixes/used/time").size()).isEqualTo(111 - 13);
    assertThat(shown.at("/error/103").isNull()).isTrue();
    assertThat(shown.at("/error/199").asDouble()).isEqualTo(0.5);
    assertThat(shown.at("/error/200").asDouble()).isEqualTo(3.5);
    assertThat(data().at("/evaluation/stanford/zones"))
        .hasToString("{\"nominal\":0.9,\"unavailable\":0.0,\"misleading\":0.0,\"hazardous\":0.1}");
  }

  @Test
  void thePageHoldsItsLibrariesAndTheirLicencesAndIsTheSameEachTime() throws IOException {
    viewDrive();
    String first = Files.readString(page);
    viewDrive();
    assertThat(first.equals(Files.readString(page))).isTrue();
    for (String part : List.of("BSD 2-Clause", "MIT License", "Leaflet 1.", "uPlot=function")) {
      assertThat(first.contains(part)).as(part).isTrue();
    }
    for (String part : List.of("<script src", "stylesheet", "sourceMappingURL")) {
      assertThat(first.contains(part)).as(part).isFalse();
    }
  }

  @Test
  void aTitleWithMarkupOrASlotOfTheTemplateStaysText() throws IOException {
    Report.of(StraightDrive.road(0), "<b>A & B</b> {{styles}} $1").write(page);
    assertThat(Files.readAllLines(page))
        .filteredOn(line -> line.contains("<title>"))
        .singleElement()
        .asString()
        .contains("&lt;b&gt;A &amp; B&lt;/b&gt; {{styles}} $1");
  }

  @Test
  void aLaneAcrossTheAntimeridianTakesNoStepAroundTheWorld() throws IOException {
    Segment across = Segment.of(1, new Clothoid(900, 0, 0, 0, 0, 300));
    Emap map = new Emap(MapPlane.centredOn(-16.8, 179.99), List.of(across), 0.05, "EPSG:4326");
    Report.of(map, "Taveuni").write(page);
    JsonNode path = data().at("/map/segments/0/path");
    long east =
        IntStream.range(0, path.size() / 2).mapToLong(i -> path.get(2 * i + 1).asLong()).sum();
    assertThat(east / 1e8).isBetween(180.0, 180.01);
  }

  @Test
  void aDriveOfThreeHoursIsThinnedWithANoteAndKeepsItsOnePeak() throws IOException {
    Estimate e = StraightDrive.row(0);
    List<Estimate> track = new ArrayList<>();
    for (int i = 0; i < 108_000; i++) {
      track.add(
          new Estimate(
              i / 10.0,
              e.position(),
              e.heading(),
              e.lane(),
              e.hypotheses(),
              i == 50_001 ? new ProtectionLevels(77, 77, 77) : e.levels(),
              e.integrityCase(),
              e.alarm(),
              e.gnss()));
    }
    List<String> notes = Report.of(StraightDrive.road(0), "long").withTrack(track).write(page);
    JsonNode data = data();
    assertThat(notes).singleElement().asString().contains("108,000 rows");
    assertThat(data.at("/notes/0").asText()).isEqualTo(notes.get(0));
    assertThat(data.at("/drive/time").size()).isEqualTo(54_000);
    assertThat(data.at("/drive/lppl/25000").asInt()).isEqualTo(77);
  }

  @Test
  void aTrackOfAnotherMapLeavesTheOldPageAsItWas() throws IOException {
    Files.writeString(page, "old");
    EmapFile.write(StraightDrive.road(40), drive.map());
    Run run = Run.emap("view", drive.map(), "--track", drive.track(), "-o", page);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("another map");
    assertThat(page).hasContent("old");
  }

  @Test
  void theMapIsNotReplacedByItsOwnPage() {
    assertThat(Run.emap("view", drive.map(), "-o", drive.map()).exit()).isEqualTo(2);
    assertThat(EmapFile.read(drive.map()).segments()).hasSize(2);
  }

  @Test
  void aLargeMapKeepsEverySegmentAndSaysWhatWasThinned() throws IOException {
    // Each hairpin needs about 110 vertices at 1 cm, and is a finding, as it leads nowhere.
    List<Segment> hairpins =
        IntStream.range(0, 3000)
            .mapToObj(
                i -> Segment.of(i, new Clothoid(i % 50 * 300, (i - i % 50) * 6, 0, 0.01, 0, 310)))
            .toList();
    List<String> notes =
        Report.of(new Emap(StraightDrive.PLANE, hairpins, 0.05, "EPSG:4326"), "large").write(page);
    JsonNode data = data();
    assertThat(notes).hasSize(2);
    assertThat(notes.get(0)).contains("within 4 cm");
    assertThat(notes.get(1)).contains("at most 200 of a kind");
    assertThat(data.at("/map/segments").size()).isEqualTo(3000);
    assertThat(data.at("/map/segments/0/path").size() / 2).isBetween(55, 57);
  }

  @Test
  void twoPassesAFifthOfAMetreApartLieATenthEitherSideAndAStopIsCounted() throws IOException {
    List<Trajectory> passes = new ArrayList<>();
    for (double north : new double[] {-0.105, 0.105}) {
      Trajectory.Builder pass = Trajectory.builder("pass " + north);
      for (int i = 0; i < 400; i++) {
        LatLon at = StraightDrive.PLANE.toGeographic(Math.min(i, 300), north);
        pass.add(i / 10.0, at.lat(), at.lon(), 0, 90);
      }
      passes.add(pass.build());
    }
    BuildResult build = MapBuilder.build(passes, BuildOptions.defaults());
    Report.of(build.map(), "passes").withBuild(build).write(page);
    JsonNode survey = data().get("survey");
    assertThat(survey.at("/fates/1/name").asText()).isEqualTo("stationary");
    assertThat(survey.at("/fates/1/count").asInt()).isBetween(190, 210);
    assertThat(survey.at("/fates/1/path").size() / 2)
        .isEqualTo(survey.at("/fates/1/count").asInt());
    assertThat(survey.at("/residuals/median").asDouble()).isBetween(0.1, 0.11);
    JsonNode counts = survey.at("/residuals/counts");
    double step = survey.at("/residuals/step").asDouble();
    int near = 0;
    for (int bin = 0; bin < counts.size(); bin++) {
      double centre = (bin + 0.5 - counts.size() / 2.0) * step;
      near += Math.abs(centre - 0.105) < 0.02 ? counts.get(bin).asInt() : 0;
    }
    assertThat(near).isBetween(280, 305);
  }

  @Test
  void aTruthWithoutATrackIsWrongUsage() {
    assertThat(Run.emap("view", drive.map(), "--truth", drive.truth(), "-o", page).exit())
        .isEqualTo(2);
  }
}
