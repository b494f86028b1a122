package org.emap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.emap.format.LatLon;
import org.emap.navigator.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {
  private static final String SOLUTION =
      """
      %  GPST latitude(deg) longitude(deg) height(m) Q ns
      2000 129618.25 48.5 -9.25 100.5 1 9 0.01 0.01 0.02
      2000 129618.500125 0 0 0 5 0 0 0 0
      2000 129618.750125 48.5 -9.25 100.0625 7 9 2.0 2.0 4.0
      """;

  @TempDir private Path folder;

  @Test
  void writesOurTableWhichConvertsToItself() throws IOException {
    Path table = folder.resolve("out.csv");
    Run run = Run.emap("convert", Files.writeString(folder.resolve("a"), SOLUTION), "-o", table);
    assertThat(table)
        .hasContent(
            """
            time,lat,lon,height,heading,sigma,quality,speed,yaw_rate
            1525694400.250,48.500000000,-9.250000000,100.500,,0.010,fixed,,
            1525694400.750125,48.500000000,-9.250000000,100.0625,,2.000,dead-reckoning,,
            """);
    assertThat(run.out()).contains("RTKLIB", "2 records read, 1 skipped");
    assertThat(run.err()).contains("warning", "line 3");
    assertThat(Run.emap("convert", table, "-o", "-").out()).isEqualTo(Files.readString(table));
  }

  @Test
  void aRefusedLogLeavesNoOutput() throws IOException {
    Path table = folder.resolve("out.csv");
    Run run =
        Run.emap("convert", Files.writeString(folder.resolve("a"), "lat,lon\n0,0\n"), "-o", table);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("no usable record");
    assertThat(table).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "--crs, EPSG:1",
    "--columns, colour=2",
    "--columns, speed[ly]=2",
    "--gps-week, 99999"
  })
  void aBadFlagIsWrongUsage(String flag, String value) {
    Run run = Run.emap("convert", "a.csv", flag, value, "-o", "-");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(flag + ": ");
  }

  @Test
  void theLogIsNotOverwritten() throws IOException {
    Path log = Files.writeString(folder.resolve("a"), SOLUTION);
    assertThat(Run.emap("convert", log, "-o", log).exit()).isEqualTo(2);
    assertThat(log).hasContent(SOLUTION);
  }

  @Test
  void aBagIsConvertedByTopicAndNavigatedWithNoOtherStep() throws IOException {
    Path bags = Path.of("../emap-logs/src/test/resources/org/emap/logs/bags");
    assertThat(
            Run.emap("convert", bags.resolve("awkward.bag.gz"), "--topic", "/rear/fix", "-o", "-")
                .out())
        .contains(",49.500000000,9.200000000,");
    Path track = folder.resolve("track.csv");
    assertThat(Run.emap("navigate", bags.resolve("zstd.mcap.gz"), "-o", track).exit()).isZero();
    // Half a second after its last fix, the car is 3.54 radians round a circle of 100 m.
    LatLon end =
        new LatLon(
            48.5 + 100 * Math.sin(3.54) / 111_200, 9.2 + 100 * (Math.cos(3.54) - 1) / 73_900);
    List<Estimate> rows = TrackFile.read(track);
    assertThat(rows.get(rows.size() - 1).position().distanceTo(end)).isLessThan(2);
  }

  @Test
  void aLogOfOtherSensorsSaysThatItHasNoPositions() throws IOException {
    Run run =
        Run.emap(
            "convert", Files.writeString(folder.resolve("can"), "time,speed\n1,2\n"), "-o", "-");
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("it has no positions");
  }

  @Test
  void aLiveLogIsLeftOnceItsReaderHasGone() {
    String log =
        "time,lat,lon\n"
            + IntStream.range(0, 100)
                .mapToObj(i -> i + ",48.5,9.25\n")
                .collect(Collectors.joining());
    PrintWriter gone = new PrintWriter(Writer.nullWriter());
    gone.close();
    StringWriter err = new StringWriter();
    InputStream stdin = System.in;
    try {
      System.setIn(new ByteArrayInputStream(log.getBytes(StandardCharsets.UTF_8)));
      Main.run(gone, new PrintWriter(err), "convert", "-", "-o", "-");
    } finally {
      System.setIn(stdin);
    }
    assertThat(err.toString()).contains("; 1 records read");
  }
}
