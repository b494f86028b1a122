package org.emap.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.emap.logs.Logs.PLAIN;
import static org.emap.logs.Logs.gzip;
import static org.emap.logs.Logs.read;
import static org.emap.logs.Logs.sbet;
import static org.emap.logs.Logs.unix;

import java.util.Arrays;
import java.util.List;
import org.emap.format.FixQuality;
import org.emap.format.SensorSample;
import org.emap.logs.Logs.Read;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** RTKLIB, SBET, POSPac and Inertial Explorer. */
class PostProcessedTest {
  private static final double NOON = unix("2018-05-07T12:00:00Z");
  private static final String TAIL = " 2 9 0.0300 0.0300 0.0900 0.0000 0.0000 0.0000 0.00 1.5\n";

  /** 45° N, 0° E on the ellipsoid is 4517590.8788, 0, 4487348.4089. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "GPST latitude(deg) longitude(deg) height(m) => 2018/05/07 12:00:18.000 45.0 0.0 0.0",
        "UTC latitude(d'\") longitude(d'\") height(m) => 2018/05/07 12:00:00 45 00 0.0 0 00 0.0 0",
        "JST x-ecef(m) y-ecef(m) z-ecef(m) => 2018/05/07 21:00:00 4517590.8788 0 4487348.4089",
        "GPST e-baseline(m) n-baseline(m) u-baseline(m) => 2000 129618.000 0.0 0.0 -25.0"
      })
  void everyLayoutOfASolutionGivesTheSameFixWithAnySeparator(String titles, String row) {
    String solution = "%  " + titles + " Q ns\n" + row + TAIL;
    for (String separator : List.of(" ", ", ", ";", "\t", "|")) {
      String text = solution.replaceAll("(?<![% ]) ", separator);
      SensorSample fix = read("% ref pos : 45 00 00.0  0 00 00.0  25.0\n" + text).sample(0);
      assertThat(fix.time()).isEqualTo(NOON);
      assertThat(fix.lat()).isCloseTo(45, within(1e-9));
      assertThat(fix.lon()).isCloseTo(0, within(1e-9));
      assertThat(fix.height()).isCloseTo(0, within(1e-3));
      assertThat(fix.quality()).isEqualTo(FixQuality.FLOAT);
    }
  }

  @Test
  void earthCentredDeviationsAndVelocitiesAreTurnedIntoTheLevelPlane() {
    // At 0° N, 90° E the y axis points up, so its error and its speed do not count.
    SensorSample fix =
        read("%  GPST x-ecef(m) y-ecef(m) z-ecef(m) Q ns sdx(m) sdy(m) sdz(m) sdxy(m) sdyz(m) sdzx(m)"
                + " age(s) ratio vx(m/s) vy(m/s) vz(m/s)\n"
                + "2000 0 0 6378137 0 1 9 0.02 5.0 0.02 0 0 0 0 0 3 99 4\n")
            .sample(0);
    assertThat(fix.sigma()).isCloseTo(0.02, within(1e-9));
    assertThat(fix.speed()).isCloseTo(5, within(1e-9));
    assertThat(fix.quality()).isEqualTo(FixQuality.FIXED);
  }

  @Test
  void minusZeroDegreesIsSouthAndABaselineNeedsItsBase() {
    String south = "%  UTC latitude(d'\") longitude(d'\")\n2000 0 -0 30 00.0 -0 15 00.0 1" + TAIL;
    assertThat(read(south).sample(0).lat()).isEqualTo(-0.5);
    assertThatThrownBy(() -> read("%  GPST e-baseline(m)\n2000 0 1 2 3" + TAIL))
        .hasMessageContaining("ref pos");
  }

  @Test
  void aSolutionWithoutAHeaderIsReadWithAWarning() {
    Read log =
        read(
            "2018/05/07 12:00:18.000 45.000000000 7.000000000 10.0000"
                + TAIL
                + "2018/05/07 12:00:19.000 45.0");
    assertThat(log.times()).containsExactly(NOON);
    assertThat(log.warnings()).contains("no header", "(line 2): the line is cut off");
  }

  @Test
  void sbetHeadingIsLessTheWanderAndItsWeekRollsOver() {
    Read log = read(sbet(604_799.5, 0, 0.5), PLAIN);
    assertThat(log.times()).containsExactly(604_799.5, 604_800.0, 604_800.5);
    assertThat(log.records().get(0).heading()).isCloseTo(355, within(1e-9));
    assertThat(log.sample(0).lat()).isCloseTo(-30, within(1e-12));
    assertThat(log.sample(0).speed()).isEqualTo(5);
    assertThat(log.sample(0).yawRate()).isEqualTo(-0.25);
  }

  @Test
  void anSbetIsDatedByItsWeekAndMayBeGzippedAndCutOff() {
    byte[] cut = Arrays.copyOf(sbet(129_618, 129_619, 129_620), 3 * 136 - 1);
    Read log = read(gzip(cut), PLAIN.withGpsWeek(2000));
    assertThat(log.times()).containsExactly(NOON, NOON + 1);
    assertThat(log.warnings()).contains("(record 3): the last record is cut off");
  }

  @Test
  void pospacHasCommasInItsTitlesButSpacesInItsRows() {
    Read log =
        read(
            """
            Made by Applanix software
             Mapping frame datum: NAD83  ; latitude 0, longitude 9
             TIME, EASTING, NORTHING, ORTHOMETRIC HEIGHT, LATITUDE, LONGITUDE, ELLIPSOID HEIGHT, \
            HEADING, EAST VELOCITY, NORTH VELOCITY, EAST SD, NORTH SD

              (time in seconds, lat, long in degrees)

             100.5  500000.0 5316300.2  52.0  48.0  9.0  100.0  -90.0  -3.0  4.0  0.02  0.02
            """);
    assertThat(log.records())
        .containsExactly(
            new LogRecord(
                new SensorSample(100.5, 48, 9, 100, 0.02, FixQuality.UNKNOWN, 5, Double.NaN), 270));
    assertThat(log.report().warnings())
        .singleElement()
        .asString()
        .contains("'NAD83' is read as WGS 84");
  }

  @Test
  void inertialExplorerUnitsAreFoundByPlaceAndItsBaseStationIsNotATable() {
    Read log =
        read(
            """
            Program:     Inertial Explorer Version 9
            Master 1:    Lat, Lon, El Hgt 40 00 00.0, 116 00 00.0, 58.0 m

            Station        Date   GPSTime Q        Latitude       Longitude   H-Ell SDHoriz Note
                          (MDY)     (sec)       (+/-D M S)      (+/-D M S)     (ft)     (m)
            -        05/07/2018 129618.00 1  -0 30 00.00000   9 15 00.00000 100.000   0.020 two words
            P2       05/07/2018 129619.00 5  -0 30 00.00000   9 15 00.00000 100.000   0.020

            Processing summary follows
            """);
    assertThat(log.sample(0))
        .isEqualTo(
            new SensorSample(
                NOON, -0.5, 9.25, 30.48, 0.02, FixQuality.FIXED, Double.NaN, Double.NaN));
    assertThat(log.sample(1).quality()).isEqualTo(FixQuality.DIFFERENTIAL);
    assertThat(log.warnings()).isEmpty();
  }

  @Test
  void anExportWithoutPositionsSaysThatTheColumnsAreMissing() {
    assertThatThrownBy(() -> read("Inertial Explorer\nWeek, GPSTime, HzSpeed\n2000, 1.0, 2.0\n"))
        .hasMessageContaining("latitude and longitude columns are missing");
  }
}
