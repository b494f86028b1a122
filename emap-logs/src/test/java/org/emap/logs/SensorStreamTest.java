package org.emap.logs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.emap.logs.Logs.PLAIN;
import static org.emap.logs.Logs.drain;
import static org.emap.logs.Logs.gga;
import static org.emap.logs.Logs.nmea;
import static org.emap.logs.Logs.unix;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.emap.format.SensorSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensorStreamTest {
  private static final double NOON = unix("2018-05-07T12:00:00Z");
  private static final String RECEIVER =
      rmc("120000", "070518") + rmc("120001", "070518") + rmc("120002", "070518");

  @TempDir private Path folder;

  @Test
  void logsOnUtcGpsAndTimeOfDayMergeAndTheWheelsGiveTheSpeed() throws IOException {
    String can = "tow,speed\n129618,7\n129618.5,8\n129620,9\n";
    String imu = "utc,yaw_rate\n12:00:00.25,0.1\n12:00:02,0.2\n";
    try (SensorStream stream = open(RECEIVER, can, imu)) {
      List<SensorSample> samples = drain(stream);
      assertThat(samples)
          .extracting(sample -> sample.time() - NOON)
          .containsExactly(0.0, 0.25, 0.5, 1.0, 2.0);
      assertThat(samples)
          .extracting(SensorSample::speed)
          .containsExactly(7.0, Double.NaN, 8.0, Double.NaN, 9.0);
      assertThat(samples)
          .extracting(SensorSample::hasFix)
          .containsExactly(true, false, false, true, true);
      assertThat(samples.get(4).yawRate()).isEqualTo(0.2);
      assertThat(stream.warnings()).isEmpty();
    }
  }

  @Test
  void clocksThatDoNotOverlapAreRefusedAtOnceWithTheFlagThatJoinsThem() {
    assertThatThrownBy(() -> open(RECEIVER, "time,speed\n129618,7\n129620,7\n"))
        .hasMessageContainingAll(
            "do not overlap", "2018-05-07T12:00:00Z", "129618.0 s", "--gps-week 2000");
    assertThatThrownBy(() -> open(RECEIVER, "time,speed\n2018-05-07 14:00:00,7\n"))
        .hasMessageContainingAll("do not overlap", "without a zone");
  }

  @Test
  void gpsTimeThatPassesForUtcIsSuspected() throws IOException {
    try (SensorStream stream =
        open("time,lat,lon\n0,1,1\n600,1,1\n", "time,speed\n18,0\n618,0\n")) {
      assertThat(stream.warnings()).singleElement().asString().contains("18 s apart", "gps_time");
    }
  }

  @Test
  void thePartsOfASplitLogFollowOneAnother() throws IOException {
    try (SensorStream stream =
        open("time,lat,lon\n2,1,1\n3,1,1\n", "time,lat,lon\n0,1,1\n1,1,1\n")) {
      assertThat(drain(stream)).extracting(SensorSample::time).containsExactly(0.0, 1.0, 2.0, 3.0);
    }
  }

  @Test
  void aFixThatWasLoggedLateIsPutInItsPlace() throws IOException {
    try (SensorStream stream = open("time,lat,lon,speed\n1,,,5\n1.2,,,5\n1,48,9,\n1.4,,,5\n")) {
      assertThat(drain(stream)).extracting(SensorSample::time).containsExactly(1.0, 1.0, 1.2, 1.4);
      assertThat(stream.warnings()).isEmpty();
    }
  }

  @Test
  void aFixThatTheLoggerRepeatsCountsOnceUnlessTheVehicleStands() throws IOException {
    String log = "time,lat,lon,speed\n0,48,9,11\n0.5,48,9,11\n1,48.0001,9,0\n1.5,48.0001,9,0\n";
    try (SensorStream stream = open(log)) {
      assertThat(drain(stream))
          .extracting(SensorSample::hasFix)
          .containsExactly(true, false, true, true);
      assertThat(stream.warnings()).singleElement().asString().contains("line 3", "repeated");
    }
  }

  @Test
  void withoutASpeedTheLastStepShowsThatARepeatedFixIsStale() throws IOException {
    try (SensorStream stream =
        open("time,lat,lon\n0,48,9\n1,48.0001,9\n2,48.0001,9\n3,48.0001,9\n")) {
      assertThat(drain(stream))
          .extracting(SensorSample::hasFix)
          .containsExactly(true, true, false, true);
    }
  }

  @Test
  void twoDrivesThatBothCountFromZeroAreNotMergedInSilence() throws IOException {
    try (SensorStream stream =
        open("time,lat,lon\n0,1,1\n60,1,1\n", "time,lat,lon\n0,2,2\n50,2,2\n")) {
      assertThat(stream.warnings())
          .singleElement()
          .asString()
          .contains("log0", "log1", "two drives");
    }
  }

  @Test
  void aLogWithoutTimeIsRefused() throws IOException {
    try (SensorStream stream = open("lat,lon\n1,2\n")) {
      assertThatThrownBy(stream::next).hasMessageContaining("no times");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aLiveRowIsPassedOnBeforeTheNextIsAskedFor(String end) {
    Feed feed = new Feed();
    feed.send("time,lat,lon,speed" + end + "0,48.5,9.25,1" + end);
    try (SensorStream stream = SensorStream.open(List.of(LogSource.of(feed, "stdin")), PLAIN)) {
      for (int second = 0; second < 5; second++) {
        assertThat(stream.next()).extracting(SensorSample::time).isEqualTo((double) second);
        feed.send(second + 1 + ",,,\"1\"" + end);
      }
    }
  }

  @Test
  void aLiveEpochIsPassedOnOnceItHasItsUsualSentences() {
    Feed feed = new Feed();
    feed.send(rmc("120000", "070518") + gga("120000") + rmc("120001", "070518") + gga("120001"));
    try (SensorStream stream = SensorStream.open(List.of(LogSource.of(feed, "stdin")), PLAIN)) {
      assertThat(stream.next()).extracting(SensorSample::time).isEqualTo(NOON);
      for (int second = 1; second < 5; second++) {
        assertThat(stream.next())
            .extracting(SensorSample::time, SensorSample::height)
            .containsExactly(NOON + second, 148.0);
        feed.send(rmc("12000" + (second + 1), "070518") + gga("12000" + (second + 1)));
      }
    }
  }

  /** Of a receiver that stands, as its position is always the same. */
  private static String rmc(String time, String date) {
    return nmea("GPRMC," + time + ",A,4830.000,N,00915.000,W,0.0,," + date + ",,,A");
  }

  private SensorStream open(String... logs) throws IOException {
    List<LogSource> sources = new ArrayList<>();
    for (String log : logs) {
      sources.add(LogSource.of(Files.writeString(folder.resolve("log" + sources.size()), log)));
    }
    return SensorStream.open(sources, PLAIN);
  }

  /** Fails where a pipe would block. */
  private static final class Feed extends InputStream {
    private ByteArrayInputStream sent = new ByteArrayInputStream(new byte[0]);

    void send(String text) {
      sent =
          new ByteArrayInputStream((new String(sent.readAllBytes(), UTF_8) + text).getBytes(UTF_8));
    }

    @Override
    public int read() {
      assertThat(sent.available()).as("bytes left when more are asked for").isPositive();
      return sent.read();
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      if (length == 0) {
        return 0;
      }
      assertThat(sent.available()).as("bytes left when more are asked for").isPositive();
      return sent.read(into, offset, length);
    }
  }

  @Test
  void aLiveFixThatArrivesLateIsPassedOnAsItIs() {
    byte[] rows = "time,lat,lon,speed\n1,,,5\n1.2,,,5\n1.1,48,9,\n1.3,,,5\n".getBytes(UTF_8);
    try (SensorStream stream =
        SensorStream.open(List.of(LogSource.of(new ByteArrayInputStream(rows), "stdin")), PLAIN)) {
      assertThat(drain(stream)).extracting(SensorSample::time).containsExactly(1.0, 1.2, 1.1, 1.3);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"5.2,48,9,", "51.2,48,9,", "5.2,,,5"})
  void oneLiveStampThatLeapsAheadCostsOnlyItsRow(String leap) {
    byte[] rows =
        ("time,lat,lon,speed\n1,48,9,5\n1.1,,,5\n" + leap + "\n1.3,,,5\n2,48.0001,9,5\n")
            .getBytes(UTF_8);
    try (SensorStream stream =
        SensorStream.open(List.of(LogSource.of(new ByteArrayInputStream(rows), "stdin")), PLAIN)) {
      assertThat(drain(stream)).extracting(SensorSample::time).containsExactly(1.0, 1.1, 1.3, 2.0);
      assertThat(stream.reports().get(0).skipped()).isEqualTo(1);
    }
  }
}
