package org.emap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.emap.format.EmapFile;
import org.emap.samples.SampleRoads;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Everyday slips on the command line, and outputs that cannot take the result. */
class SlipsTest {
  @TempDir Path folder;

  private Path log() {
    return folder.resolve("log.csv");
  }

  @BeforeEach
  void driveNorth() throws IOException {
    StringBuilder rows = new StringBuilder("time,lat,lon\n");
    for (int second = 0; second < 20; second++) {
      rows.append(Terminal.format("%d,%.9f,11\n", second, 48 + second * 4.5678e-5));
    }
    Files.writeString(log(), rows);
  }

  @Test
  void aLogThatTheShellPutAfterTheOutputFlagIsNotReplacedByTheMap() throws IOException {
    Path first = Files.copy(log(), folder.resolve("first.log"));
    Run run = Run.emap("build", "-o", first, log());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("first.log is not a map");
    assertThat(first).hasSameBinaryContentAs(log());
  }

  @Test
  void aMapOfAnyNameReplacesAnEmptyFileOrAnotherMap() throws IOException {
    Path map = Files.createFile(folder.resolve("tmp.x7Qa"));
    assertThat(Run.emap("build", log(), "-o", map).exit()).isZero();
    assertThat(Run.emap("build", log(), "-o", map, "--tolerance", 0.1).exit()).isZero();
    assertThat(EmapFile.read(map).tolerance()).isEqualTo(0.1);
  }

  @Test
  void aDashDoesNotBecomeTheNameOfAFile() {
    Run run = Run.emap("build", log(), "-o", folder.resolve("a.emap"), "--residuals", "-");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("cannot go to stdout");
  }

  @ParameterizedTest
  @ValueSource(strings = {"convert", "navigate"})
  void aTableUnderTheNameOfAnotherFormatIsSaidToBeCsv(String command) {
    assertThat(Run.emap(command, log(), "-o", folder.resolve("a.gpx")).err()).contains("plain CSV");
    assertThat(Run.emap(command, log(), "-o", folder.resolve("a.txt")).err()).doesNotContain("CSV");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "build | --tolerance=0,05 | with a decimal point",
        "build | --min-passes=1.5 | not a whole number",
        "build | --antenna=1 | --antenna: '1' is not two numbers",
        "navigate | --rate=10Hz | no unit",
        "navigate | --antenna=1 | --antenna: '1' is not two numbers"
      })
  void aBadNumberIsRefusedInPlainWords(String command, String flag, String cause) {
    Run run = Run.emap(command, log(), "-o", folder.resolve("out"), flag);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void aFolderInPlaceOfTheMapIsCalledOne() {
    Run run = Run.emap("update", folder, log(), "-o", folder.resolve("a.emap"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("is a folder; name a .emap file");
  }

  @Test
  void aFullDiskBehindStdoutIsAFailure() throws IOException, InterruptedException {
    File full = new File("/dev/full");
    assumeTrue(full.exists());
    Process process = convertStdin().redirectInput(log().toFile()).redirectOutput(full).start();
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).contains("disk full");
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void aReaderThatLeavesThePipeEarlyIsNoFailure() throws IOException, InterruptedException {
    Process process = convertStdin().start();
    process.getInputStream().close();
    Files.copy(log(), process.getOutputStream());
    process.getOutputStream().close();
    assertThat(process.waitFor()).isZero();
  }

  private static ProcessBuilder convertStdin() {
    return new ProcessBuilder(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        System.getProperty("java.class.path"),
        Main.class.getName(),
        "convert",
        "-",
        "-o",
        "-");
  }

  @Test
  void anExportedGeoPackageGivenAsASurveyIsCalledAMap() {
    Path map = folder.resolve("town.emap");
    EmapFile.write(SampleRoads.town(), map);
    Run.emap("export", map, "-o", folder.resolve("town.gpkg"));
    Run run = Run.emap("build", folder.resolve("town.gpkg"), "-o", map);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("read it with emap import").doesNotContain("--layer");
  }
}
