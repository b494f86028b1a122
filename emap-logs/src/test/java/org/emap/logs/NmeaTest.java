package org.emap.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.emap.logs.Logs.PLAIN;
import static org.emap.logs.Logs.gga;
import static org.emap.logs.Logs.nmea;
import static org.emap.logs.Logs.read;
import static org.emap.logs.Logs.rmc;
import static org.emap.logs.Logs.unix;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.emap.format.FixQuality;
import org.emap.format.SensorSample;
import org.emap.logs.Logs.Read;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NmeaTest {
  private static final double MIDNIGHT = unix("2024-01-01T00:00:00Z");

  @Test
  void theSentencesOfOneInstantAreOneRecordInAnyOrder() {
    String gst = nmea("GNGST,000001.50,1,9,9,0,0.03,0.03,9");
    String gga = gga("000001.50");
    String rmc = rmc("000001.50", "010124");
    for (String text : List.of(gga + rmc + gst, rmc + gst + gga, gst + gga + rmc)) {
      Read log = read(text);
      assertThat(log.records())
          .containsExactly(
              new LogRecord(
                  new SensorSample(
                      MIDNIGHT + 1.5,
                      48.5,
                      -9.25,
                      148,
                      0.03,
                      FixQuality.FIXED,
                      36 * (1852.0 / 3600),
                      Double.NaN),
                  90.5));
    }
  }

  @Test
  void midnightRollsOnceWhicheverSentenceComesFirstAndEvenIfTheDateTurnsLate() {
    String before = rmc("235959", "311223") + gga("235959");
    String after = gga("000001") + rmc("000001", "010124");
    for (String turn :
        List.of(
            gga("000000") + rmc("000000", "010124"),
            rmc("000000", "010124") + gga("000000"),
            rmc("000000", "311223"),
            gga("000000"))) {
      assertThat(read(before + turn + after).times())
          .containsExactly(MIDNIGHT - 1, MIDNIGHT, MIDNIGHT + 1);
    }
  }

  @Test
  void aDateAtTheEndIsCarriedBackAcrossMidnight() {
    Read log = read(gga("235959") + gga("000000") + nmea("GPZDA,000000,01,01,2024,00,00"));
    assertThat(log.times()).containsExactly(MIDNIGHT - 1, MIDNIGHT);
  }

  @Test
  void anRmcWithoutDecimalsDatesItsGgaAndMakesNoRecordOfItsOwn() {
    Read log = read(gga("000001.5") + rmc("000001", "010124") + gga("000002.5"));
    assertThat(log.times()).containsExactly(MIDNIGHT + 1.5, MIDNIGHT + 2.5);
    assertThat(log.warnings()).isEmpty();
  }

  @Test
  void withoutADateTheTimeIsOfTheDayAndSaysSo() {
    Read log = read(gga("235959") + gga("000000"));
    assertThat(log.times()).containsExactly(86399.0, 86400.0);
    assertThat(log.warnings()).contains("seconds of the UTC day");
  }

  @Test
  void sentencesAreFoundAmongBinaryFramesAndCutOffOnes() {
    String text =
        "\u00b5b\1\7$\0\377"
            + rmc("000001", "010124").strip()
            + "\0\2$GNGGA,0000"
            + gga("000002")
            + gga("000003").replace("4830", "4831")
            + gga("000004").substring(0, 30);
    Read log = read(text);
    assertThat(log.times()).containsExactly(MIDNIGHT + 1, MIDNIGHT + 2);
    assertThat(log.warnings())
        .contains(
            "(line 2): the GGA checksum is wrong", "(lines 1, 3): the GGA sentence is cut off");
  }

  @Test
  void noFixIsNotBadAndItsDateIsNotBelieved() {
    String cold = nmea("GPGGA,,,,,,0,,,,M,,M,,", "GPRMC,000000,V,0000.0,N,00000.0,E,,,060180,,,N");
    Read log = read(cold + gga("000001") + rmc("000002", "010124"));
    assertThat(log.times()).containsExactly(MIDNIGHT + 1, MIDNIGHT + 2);
    assertThat(log.report().skipped()).isZero();
    assertThat(log.warnings()).contains("the receiver reports no fix");
    assertThatThrownBy(() -> read(cold)).hasMessageContaining("reports a fix");
  }

  @Test
  void deadReckoningIsAPositionButNoFix() {
    SensorSample sample = read(nmea("GPGGA,000001,4830.0,S,00915.0,E,6,0,,1,M,,M,,")).sample(0);
    assertThat(sample.lat()).isEqualTo(-48.5);
    assertThat(sample.hasFix()).isFalse();
  }

  @Test
  void aTrueHeadingGoesBeforeTheCourseAndGnsStandsForGga() {
    Read log =
        read(
            nmea("GNGNS,000001,4830.0,N,00915.0,E,NFN,9,1.0,10.0,5.0,,", "GNHDT,270.5,T")
                + rmc("000001", "010124"));
    assertThat(log.records().get(0).heading()).isEqualTo(270.5);
    assertThat(log.sample(0).height()).isEqualTo(15);
    assertThat(log.sample(0).quality()).isEqualTo(FixQuality.FLOAT);
  }

  @Test
  void aLogWithoutAnyChecksumIsReadWithAWarning() {
    Read log = read((gga("000001") + gga("000002")).replaceAll("\\*..", ""));
    assertThat(log.records()).hasSize(2);
    assertThat(log.warnings()).contains("no checksum");
  }

  @Test
  void fourDecimalsOfAMinuteAreEighteenCentimetres() {
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= 9; i++) {
      text.append(
          nmea("GPGGA,00000" + i + ",4830.123" + i + ",N,00915.432" + i + ",E,1,9,1,1,M,,M,,"));
    }
    assertThat(read(text.toString()).report().rounding()).isCloseTo(0.185, within(0.001));
  }

  @Test
  void everyInstantWithAPositionIsKeptWhicheverSentenceHasIt() {
    Read log =
        read(
            gga("000001")
                + nmea(
                    "GNGNS,000002,4830.0,N,00915.0,W,AR,9,1.0,10.0,5.0,,",
                    "GPGNS,000002,,,,,,5,,,,,",
                    "GPGLL,4830.0,N,00915.0,W,000003,A,D",
                    "GPGSV,1,1,00")
                + gga("000004"));
    assertThat(log.records())
        .extracting(record -> record.sample().quality())
        .containsExactly(
            FixQuality.FIXED, FixQuality.FIXED, FixQuality.DIFFERENTIAL, FixQuality.FIXED);
    assertThat(log.report().layout()).isEqualTo("not used: 1 GSV");
  }

  @Test
  void anRmcWithoutDecimalsThatComesFirstIsNoInstantOfItsOwn() {
    assertThat(read(rmc("000001", "010124") + gga("000001.5")).times())
        .containsExactly(MIDNIGHT + 1.5);
  }

  /** The car turns right by 10 degrees a second, on a circle of 50 m. */
  @ParameterizedTest
  @CsvSource({"true, 0, 0", "false, 0, 0", "true, 1, 3", "false, 1, 3"})
  void aSentenceWithoutATimeGoesToItsOwnFixEvenIfTheLogBeginsInMidCycle(
      boolean leads, int lost, int settled) {
    List<String> sentences = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      double angle = Math.toRadians(10 * i);
      String fix =
          String.format(
              Locale.ROOT,
              "GPGGA,00000%d,%.6f,N,%.6f,E,4,9,1,1,M,1,M,,",
              i,
              30 + 50 * Math.sin(angle) / 1852,
              930 - 50 * Math.cos(angle) / 1852);
      String untimed =
          nmea("GPHDT," + 10 * i + ",T", "GPVTG," + 10 * i + ",T,,M,,N," + 3.6 * i + ",K,D");
      sentences.addAll(leads ? List.of(untimed, nmea(fix)) : List.of(nmea(fix), untimed));
    }
    Read log = read(String.join("", sentences.subList(lost, 16)));
    for (LogRecord record : log.records().subList(settled, log.records().size())) {
      assertThat(record.heading()).isEqualTo(10 * record.sample().time());
      assertThat(record.sample().speed()).isCloseTo(record.sample().time(), within(1e-9));
    }
  }

  @Test
  void theNearestPashrGivesTheHeading() {
    String attitude = "PASHR,0000%s,%d,T,0,0,0,0.1,0.1,0.5,1,0";
    Read log =
        read(
            nmea(attitude.formatted("00.96", 10))
                + rmc("000001.00", "010124")
                + nmea(attitude.formatted("01.01", 11), attitude.formatted("01.05", 12)));
    assertThat(log.records().get(0).heading()).isEqualTo(11);
  }

  @Test
  void whatTheLogSaysOfItsDatumAndItsHeightsIsHeard() {
    Read log =
        read(
            nmea(
                "GPDTM,999,,0.6,S,1.2,W,0,W84",
                "GPGGA,000001,4830.0,N,00915.0,E,1,9,1,100,F,,F,,"));
    assertThat(log.sample(0).lat()).isCloseTo(48.51, within(1e-9));
    assertThat(log.sample(0).lon()).isCloseTo(9.27, within(1e-9));
    assertThat(log.sample(0).height()).isCloseTo(30.48, within(1e-9));
    assertThat(log.warnings()).contains("datum '999'", "no geoid separation");
    assertThat(read(nmea("PGRMM,Tokyo") + gga("000001")).warnings()).contains("'Tokyo'");
  }

  @Test
  void aWeekThatHasRolledOverIsMendedByAZdaByTheUserOrByTheRecordsBefore() {
    String old = rmc("000001", "170504");
    assertThat(read(old).warnings()).contains("--gps-week 2295 makes it 2024-01-01");
    assertThat(read(old, PLAIN.withGpsWeek(2295)).times()).containsExactly(MIDNIGHT + 1);
    assertThat(read(old + nmea("GPZDA,000001,01,01,2024,,")).times()).containsExactly(MIDNIGHT + 1);
    assertThat(read(rmc("000000", "010124") + old).times()).containsExactly(MIDNIGHT, MIDNIGHT + 1);
  }
}
