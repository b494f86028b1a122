package org.emap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emap.format.EmapFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateCommandTest {
  private StraightDrive drive;

  @BeforeEach
  void writeFiles(@TempDir Path folder) throws IOException {
    drive = StraightDrive.in(folder);
  }

  private Run evaluate(Object... more) {
    Stream<Object> always = Stream.of("evaluate", drive.track(), "--truth", drive.truth());
    return Run.emap(Stream.concat(always, Stream.of(more)).toArray());
  }

  @Test
  void theTablesHoldTheKnownScores() {
    Run run = evaluate("--map", drive.map(), "--tune");
    assertThat(run.err()).isEmpty();
    assertThat(run.out().replaceAll(" +", " "))
        .contains(
            "Mean 0.800 m",
            "Standard deviation 0.900 m",
            "Maximum 3.500 m",
            "Error above LPPL 10.00 %",
            "Mismatch time 10.0 s",
            "MDR: mismatch, no alarm 3.00 %",
            "FAR: alarm, no mismatch 5.00 %",
            "OCDR: neither of these 92.00 %",
            "CMR: right lane 90.00 %",
            "ECMR: right lane, or alarm 97.00 %",
            "GNSS blockage 10.0 s",
            "0.86 0.00 0.00 10.00 10.00",
            "--mu-threshold 1.00 --lppl-threshold 1.2");
  }

  @Test
  void jsonHoldsSharesAndTheWholeSweep() throws IOException {
    JsonNode json =
        new ObjectMapper().readTree(evaluate("--map", drive.map(), "--tune", "--json").out());
    assertThat(json.get("hpe_mean").asDouble()).isCloseTo(0.8, within(1e-3));
    assertThat(json.get("mdr").asDouble()).isEqualTo(0.03);
    assertThat(json.at("/tune/chosen/ocdr").asDouble()).isEqualTo(1);
    assertThat(json.at("/tune/mu_thresholds/90").asDouble()).isEqualTo(0.9);
    assertThat(json.at("/tune/lppl_thresholds/14").asDouble()).isEqualTo(1.5);
    assertThat(json.at("/tune/mdr/90/14").asDouble()).isEqualTo(0.1);
    assertThat(json.at("/tune/mdr/91/14").asDouble()).isZero();
  }

  @Test
  void withoutAMapThereAreNoLaneFiguresAndNoTuning() {
    assertThat(evaluate("--json").out()).contains("hpe_max").doesNotContain("cmr");
    assertThat(evaluate("--tune").exit()).isEqualTo(2);
  }

  @Test
  void aTrackOfAnotherMapIsRefusedByName() {
    EmapFile.write(StraightDrive.road(40), drive.map());
    Run run = evaluate("--map", drive.map());
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains("track.csv: the track is of another map");
  }

  @Test
  void aTruthOnAnotherClockIsRefusedByName() throws IOException {
    Files.writeString(drive.truth(), "time,lat,lon\n1000,48,11\n1001,48,11.0001\n");
    Run run = evaluate();
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains("truth.csv", "do not overlap in time");
  }

  @Test
  void aTrackThatEndsEarlyIsScoredWithAWarning() {
    TrackWriter.write(drive.track(), IntStream.range(0, 600).mapToObj(StraightDrive::row).toList());
    Run run = evaluate();
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("warning:", "does not cover 50.");
  }
}
