package org.emap.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.emap.logs.Logs.PLAIN;
import static org.emap.logs.Logs.read;
import static org.emap.logs.Logs.survey;
import static org.emap.logs.Logs.unix;

import org.emap.format.Trajectory;
import org.emap.logs.Logs.Read;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeTest {
  /** GPS week 2000 began on 6 May 2018, when GPS time was 18 s ahead. */
  private static final double NOON = unix("2018-05-07T12:00:00.500Z");

  @ParameterizedTest
  @CsvSource({"0, 10", "5000, 1000", "1200000000, 100000"})
  void ticksSinceTheLoggersStartAreRefusedUntilTheirUnitIsGiven(long first, long step) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      rows.append(first + i * step).append(",1\n");
    }
    assertThatThrownBy(() -> read("time,speed\n" + rows)).hasMessageContaining("'time[ms]=1'");
    assertThat(read("time_us,speed\n" + rows).times()).hasSize(40);
  }

  @ParameterizedTest
  @CsvSource({"0, 1, time", "1525694400, 60, time", "0, 10, time [s]"})
  void aSlowLogInSecondsIsNotTakenForTicks(long first, long step, String title) {
    StringBuilder rows = new StringBuilder(title + ",speed\n");
    for (int i = 0; i < 40; i++) {
      rows.append(first + i * step).append(",1\n");
    }
    assertThat(read(rows.toString()).times()).hasSize(40);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "time => 2018-05-07T12:00:00.5Z",
        "time => 2018-05-07 14:30:00,500+02:30",
        "time => 2018-05-07T11:30:00.5-0030",
        "time => 20180507T120000.5Z",
        "UTC => 2018/05/07 12:00:00.5",
        "time => 7.5.2018 12:00:00.5 UTC",
        "UTC (MM/DD/YYYY) => 5/7/2018 12:00:00.5 PM",
        "date;utc => 07-May-2018;12:00:00.5",
        "date;UTC (hhmmss) => 2018-05-07;120000.5",
        "time => 1525694400.5",
        "timestamp_ns => 1525694400500000000",
        "gps_week;gps_seconds => 2000;129618.5",
        "week;time => 2000;129618.5",
        "date;GPS time (s) => 2018-05-07;129618.5"
      })
  void everyClearWayToWriteAnInstantGivesUnixTimeWithoutAWarning(String titles, String cells) {
    Read log = read(titles + ";speed\n" + cells + ";1\n");
    assertThat(log.times()).containsExactly(NOON);
    assertThat(log.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "time, 2018-05-07 12:00:00.5, names no zone",
    "time, 1525694400500, milliseconds since 1970",
    "gps_time, 1209729618.5, GPS seconds since 1980",
    "GPST, 2018-05-07 12:00:18.5, ahead of UTC"
  })
  void anAssumptionIsStated(String title, String cell, String warning) {
    Read log = read(title + ",speed\n" + cell + ",1\n");
    assertThat(log.times()).containsExactly(NOON);
    assertThat(log.warnings()).contains(warning, "--columns");
  }

  @Test
  void dayAndMonthAreNotGuessed() {
    String text = "time,speed\n07/05/2018 12:00:00.5,1\n";
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll("line 2", "time[dmy]=1");
    assertThat(read(text, PLAIN.withColumns("time[dmy]=1")).times()).containsExactly(NOON);
  }

  @Test
  void aDateAndATimeMayShareAColumnBetweenSpaces() {
    assertThat(read("utc speed\n2018-05-07 12:00:00.5 1\n").times()).containsExactly(NOON);
  }

  @Test
  void leapSecondsAreThoseOfTheDate() {
    // Week 1930 began with 2017; the leap second made the lead 18 s.
    assertThat(read("week,tow,speed\n1929,604000,1\n1930,100,1\n").times())
        .containsExactly(unix("2016-12-31T23:46:23Z"), unix("2017-01-01T00:01:22Z"));
  }

  @Test
  void bareSecondsPassThroughUnlessAWeekIsGiven() {
    assertThat(times("129618.5").times()).containsExactly(129618.5);
    assertThat(read("time,speed\n129618.5,1\n", PLAIN.withGpsWeek(2000)).times())
        .containsExactly(NOON);
    assertThat(read("time,speed\n1525694400.5,1\n", PLAIN.withGpsWeek(1)).times())
        .containsExactly(NOON);
  }

  @Test
  void timeRunsOnOverMidnightAndTheEndOfAWeek() {
    assertThat(times("23:59:59", "00:00:00", "00:00:01").times())
        .containsExactly(86399.0, 86400.0, 86401.0);
    assertThat(times("86399", "0", "1").times()).containsExactly(86399.0, 86400.0, 86401.0);
    assertThat(times("604799.9", "0", "0.1").times()).containsExactly(604799.9, 604800.0, 604800.1);
  }

  @Test
  void repeatedAndBackwardStampsAreSkipped() {
    Read log = times("1", "2", "2", "3", "1.5", "4");
    assertThat(log.times()).containsExactly(1.0, 2.0, 3.0, 4.0);
    assertThat(log.warnings())
        .contains("(line 4): the time repeats", "(line 6): the time runs backward");
  }

  @Test
  void oneStampInTheFutureDoesNotLockOutTheRest() {
    assertThat(times("1", "2", "9000", "4", "5").times()).containsExactly(1.0, 2.0, 4.0, 5.0);
    assertThat(times("9000", "2", "3").times()).containsExactly(2.0, 3.0);
    assertThat(times("1", "2", "9000", "9001").report().skipped()).isZero();
  }

  @Test
  void aPackedTimeOfDayIsRefusedWhereItWouldOpenAGapOfFortySeconds() {
    String rows = "173558,1\n173559,1\n173600,1\n";
    assertThatThrownBy(() -> read("time,speed\n" + rows)).hasMessageContaining("'time[hhmmss]=1'");
    assertThat(read("time,speed\n" + rows, PLAIN.withColumns("time[hhmmss]=1")).times())
        .containsExactly(63_358.0, 63_359.0, 63_360.0);
    assertThat(read("time,speed\n58,1\n59,1\n100,1\n").times()).hasSize(3);
  }

  @Test
  void aClockThatStartsAgainBeginsANewDrive() {
    SurveyLog log = survey("time,lat,lon\n0,1,1\n50,1,2\n0,2,1\n1,2,2\n2,2,3\n");
    assertThat(log.drives()).extracting(Trajectory::size).containsExactly(2, 3);
    assertThat(log.report().warnings()).singleElement().asString().contains("line 4", "new drive");
    assertThatThrownBy(log::trajectory).hasMessageContaining("overlap in time");
  }

  @Test
  void aLongPauseBeginsANewDriveOnlyIfTheVehicleIsElsewhere() {
    SurveyLog log =
        survey(
            "time,lat,lon\n0,1,1\n1,1,1\n601,1.0004,1\n602,1.0004,1\n1201,1.1,1\n1202,1.1,1\n1802,1.1005,1\n1803,1.1005,1\n");
    assertThat(log.drives()).extracting(Trajectory::size).containsExactly(6, 2);
    assertThat(log.trajectory().size()).isEqualTo(8);
  }

  @Test
  void aLogSortedNewestFirstIsRefused() {
    assertThatThrownBy(() -> times("9", "8", "7", "6", "5", "4", "3", "2"))
        .hasMessageContaining("oldest first");
  }

  private static Read times(String... stamps) {
    return read("time,speed\n" + String.join(",1\n", stamps) + ",1\n");
  }
}
