package org.emap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.emap.format.Decimals;
import org.emap.format.EmapFile;
import org.emap.format.SensorSample;
import org.emap.samples.Receiver;
import org.emap.samples.SampleRoads;
import org.emap.samples.Simulator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NavigateCommandTest {
  private static final String HEADER = "time,lat,lon,sigma,speed,yaw_rate";
  private static final List<SensorSample> DRIVE =
      new Simulator(SampleRoads.town(), 1).drive(25, Receiver.SBAS).samples();

  @TempDir private Path folder;
  private Path map;
  private Path log;
  private Path track;

  @BeforeEach
  void writeInputs() throws IOException {
    map = folder.resolve("town.emap");
    EmapFile.write(SampleRoads.town(), map);
    log = Files.write(folder.resolve("drive.csv"), table(DRIVE.stream()));
    track = folder.resolve("track.csv");
  }

  private static List<String> table(Stream<SensorSample> samples) {
    Stream<String> rows =
        samples.map(
            s ->
                Stream.of(s.time(), s.lat(), s.lon(), s.sigma(), s.speed(), s.yawRate())
                    .map(value -> Decimals.format(value, 9))
                    .collect(Collectors.joining(",")));
    return Stream.concat(Stream.of(HEADER), rows).toList();
  }

  private static List<String> column(String table, int index) {
    return table.lines().skip(1).map(row -> row.split(",", -1)[index]).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"robust", "paper"})
  void writesATrackAndASummary(String filter) throws IOException {
    Run run =
        Run.emap(
            "navigate", "--map", map, log, "--filter", filter, "--particles", 200, "-o", track);

    assertThat(run.exit()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("251 rows over 0:00:25", "LPPL");
    List<String> rows = Files.readAllLines(track);
    assertThat(rows.get(0))
        .isEqualTo(
            "time,lat,lon,heading,segment,station,offset,lane,lanes,mu_lo,lppl,lateral_pl,along_pl,case,alarm,gnss");
    assertThat(rows.get(251))
        .matches("25\\.000,47\\.\\d{9},-1\\.\\d{9},[\\d.]+,\\d+,([-\\d.]+,){8}[a-d],[01],used");
  }

  @Test
  void stdoutHoldsOnlyTheTableAndLanesAreEmptyWithoutAMap() {
    Run run = Run.emap("navigate", log, "--rate", 1, "--mask", "2:4", "--mask", "5:100", "-o", "-");

    assertThat(column(run.out(), 15).subList(0, 7))
        .containsExactly("used", "used", "", "", "used", "", "");
    assertThat(column(run.out(), 4)).containsOnly("");
    assertThat(column(run.out(), 14)).containsOnly("1");
    assertThat(run.err()).contains("26 rows");
  }

  @Test
  void thresholdsDecideCaseAndAlarm() {
    Run run =
        Run.emap(
            "navigate",
            "--map",
            map,
            log,
            "--alarm",
            "both",
            "--lppl-threshold",
            0.01,
            "--mu-threshold",
            0);

    assertThat(column(run.out(), 13)).containsOnly("b");
    assertThat(column(run.out(), 14)).containsOnly("1");
  }

  @Test
  void separateLogsGiveTheTrackOfTheJoinedOne() throws IOException {
    double none = Double.NaN;
    Path gnss =
        Files.write(
            folder.resolve("gnss.csv"),
            table(DRIVE.stream().filter(SensorSample::hasFix).map(s -> s.withMotion(none, none))));
    Path can =
        Files.write(
            folder.resolve("can.csv"),
            table(DRIVE.stream().map(s -> SensorSample.motion(s.time(), s.speed(), s.yawRate()))));

    assertThat(Run.emap("navigate", "--map", map, gnss, can).out())
        .isNotEmpty()
        .isEqualTo(Run.emap("navigate", "--map", map, log).out());
  }

  @Test
  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else that is lazy
  void liveInputIsAnsweredBeforeTheNextRowIsRead() {
    StringWriter out = new StringWriter();
    List<Long> answeredAtEachRead = new ArrayList<>();
    Iterator<String> rows = table(DRIVE.stream().limit(40)).iterator();
    InputStream saved = System.in;
    System.setIn(
        new SequenceInputStream(
            new Enumeration<InputStream>() {
              @Override
              public boolean hasMoreElements() {
                return rows.hasNext();
              }

              @Override
              public InputStream nextElement() {
                answeredAtEachRead.add(out.toString().lines().count());
                return new ByteArrayInputStream(
                    (rows.next() + "\n").getBytes(StandardCharsets.UTF_8));
              }
            }));
    try {
      Main.run(
          new PrintWriter(new BufferedWriter(out)),
          new PrintWriter(new StringWriter()),
          "navigate",
          "-");
    } finally {
      System.setIn(saved);
    }

    assertThat(answeredAtEachRead.subList(2, 41))
        .isEqualTo(LongStream.range(2, 41).boxed().toList());
  }

  @Test
  void folderGivesATrackForEachDriveEvenIfOneIsBad() throws IOException {
    Path drives = Files.createDirectory(folder.resolve("drives"));
    Files.copy(log, drives.resolve("a.csv"));
    Files.write(drives.resolve("b.csv"), table(DRIVE.stream().filter(s -> !s.hasFix())));
    Files.copy(log, drives.resolve("c.txt"));
    Path tracks = folder.resolve("tracks");

    Run run = Run.emap("navigate", "--map", map, drives, "-o", tracks);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("b.csv", "1 of 3 drives have no track");
    assertThat(tracks.resolve("b.csv")).doesNotExist();
    String alone = Run.emap("navigate", "--map", map, log).out();
    assertThat(tracks.resolve("a.csv")).hasContent(alone);
    assertThat(tracks.resolve("c.csv")).hasContent(alone);
  }

  @Test
  void neverOverwritesAnInput() throws IOException {
    String before = Files.readString(log);

    assertThat(Run.emap("navigate", log, "-o", log).err()).contains("is an input");
    assertThat(Run.emap("navigate", folder, "-o", folder).err()).contains("is an input");
    assertThat(log).hasContent(before);
  }

  @Test
  void driveWithNoFixLeavesTheOldTrack() throws IOException {
    Files.writeString(track, "old");

    Run run = Run.emap("navigate", log, "--mask", "0:1000", "-o", track);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("drive.csv: no usable fix").hasLineCount(1);
    assertThat(track).hasContent("old");
  }

  @Test
  void warnsOfAWrongUnitAndOfAWrongMap() throws IOException {
    Files.write(
        log,
        table(
            DRIVE.stream()
                .map(
                    s ->
                        SensorSample.fix(s.time(), s.lat() + 0.5, s.lon(), s.sigma())
                            .withMotion(3.6 * s.speed(), s.yawRate()))));

    Run run = Run.emap("navigate", "--map", map, log, "-o", track);

    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("speed is in km/h", "is it the right map?");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--particles=2000000000",
        "--rate=0",
        "--pmd=1",
        "--mask=9",
        "--mask=9:3",
        "--antenna=1;2",
        "--gnss-delay=60",
        "--filter=kalman"
      })
  void badFlagIsWrongUsageAndIsNamed(String flag) {
    Run run = Run.emap("navigate", log, flag);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(flag.substring(0, flag.indexOf('=')));
  }

  @Test
  void aMaskInAbsoluteTimeIsNotIgnoredSilently() {
    Run run = Run.emap("navigate", log, "--mask", "1628380750:1628380790", "-o", track);

    assertThat(run.err()).contains("--mask begins after its end");
    assertThat(run.out()).contains("sensors speed, yaw rate");
  }
}
