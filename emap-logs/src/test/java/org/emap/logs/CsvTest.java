package org.emap.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.emap.logs.Logs.PLAIN;
import static org.emap.logs.Logs.gzip;
import static org.emap.logs.Logs.read;

import java.nio.charset.Charset;
import java.util.List;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.format.SensorSample;
import org.emap.logs.Logs.Read;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  private static final String CLEAN =
      """
      time,lat,lon,sigma,speed,yaw_rate
      1600000000.0,48.5,-9.25,0.5,10.0,-0.25
      1600000000.5,,,,12.5,0.0
      1600000001.0,48.75,-9.5,0.5,15.0,
      """;

  @Test
  void aColumnThatNearlyNamesThePositionOrTheHeightIsPointedOut() {
    assertThatThrownBy(() -> read("time,LATITUDE N/S,LONGITUDE E/W,speed\n1,48N,9E,3\n"))
        .hasMessageContainingAll("LATITUDE N/S", "--columns lat=");
    assertThat(read("lat,lon,heightAboveWgs84\n48,9,300\n").warnings())
        .contains("--columns height=3");
    assertThat(read("time,lat,lon,YawRt\n1,48,9,0\n").warnings()).contains("--columns yaw_rate=4");
  }

  @Test
  void emptyCellsAreNoSample() {
    Read log = read(CLEAN);
    assertThat(log.records().stream().map(LogRecord::sample))
        .containsExactly(
            SensorSample.fix(1.6e9, 48.5, -9.25, 0.5).withMotion(10, -0.25),
            SensorSample.motion(1.6e9 + 0.5, 12.5, 0),
            SensorSample.fix(1.6e9 + 1, 48.75, -9.5, 0.5).withMotion(15, Double.NaN));
    assertThat(log.warnings()).isEmpty();
  }

  @Test
  void theWaysThatPeopleSaveItGiveTheSameRecords() {
    List<String> variants =
        List.of(
            CLEAN.replace(',', ';'),
            CLEAN.replace(',', '\t'),
            CLEAN.replace(',', '|'),
            CLEAN.replace(',', ' '),
            CLEAN.replace(",", " , "),
            CLEAN.replace(',', ';').replace('.', ','),
            CLEAN.replaceAll("([^,\n]+)", "\"$1\"").replace('.', ','),
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace('\n', '\r'),
            CLEAN.replace("\n", ",\n"),
            CLEAN.replace("15.0,\n", "15.0\n"),
            CLEAN.replace('-', '−'),
            CLEAN.replace("1600000000.", "1 600 000 000.").replace("12.5", "1.25E+01"),
            CLEAN.strip(),
            "# " + CLEAN + "# end\n",
            "sep=,\nTime and speed, drive 7\n2020,9,13\n\n" + CLEAN.replace("\n", "\n,,,,,\n\n"),
            CLEAN.replace("time,lat,lon", "Timestamp,GPS Latitude (deg),LONGITUDE [°]"),
            CLEAN.replace("yaw_rate\n", "yaw_rate\ns,deg,deg,m,m/s,rad/s\n"),
            CLEAN.replace("\n", ",x\n").replace("-0.25,x", "-0.25,\"a,\n\"\"b\"\"\""));
    List<LogRecord> clean = read(CLEAN).records();
    for (String variant : variants) {
      Read log = read(variant);
      assertThat(log.records()).as(variant).isEqualTo(clean);
      assertThat(log.warnings()).as(variant).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252", "Shift_JIS", "GBK"})
  void encodingsWithAndWithoutAMarkGiveTheSameRecords(String name) {
    Charset encoding = Charset.forName(name);
    String text = CLEAN.replace("lat,", "lat (°),");
    List<LogRecord> clean = read(CLEAN).records();
    if (!name.equals("UTF-32LE")) {
      assertThat(read(text.getBytes(encoding), PLAIN).records()).isEqualTo(clean);
    }
    if (name.startsWith("UTF")) {
      assertThat(read(gzip(("\uFEFF" + text).getBytes(encoding)), PLAIN).records())
          .isEqualTo(clean);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time_ms,speed_kmh,yaw rate [deg/s]\n1500,36,180\n",
        "t (ms);Vehicle Speed (km/h);YawRate_dps\n1500;36;180\n",
        "Time (ms)  speed [km/h]  yaw rate (°/s)\n1500  36  180\n",
        "time,speed,yaw_rate\n[ms],[km/h],[deg/s]\n1500,36,180\n"
      })
  void unitsInTitlesAreConverted(String text) {
    SensorSample sample = read(text).sample(0);
    assertThat(sample.time()).isEqualTo(1.5);
    assertThat(sample.speed()).isCloseTo(10, within(1e-12));
    assertThat(sample.yawRate()).isCloseTo(Math.PI, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,lon\n0°30'00\"S,9°15'00\"W\n",
        "lat;lon\nS 0 30,0;W 9 15,0\n",
        "lat,N/S,lon,E/W\n0.5,S,9.25,W\n",
        "lat lon\n-0 30 00.0 -9 15 00.0\n",
        "lat lon\n0.5 S 9.25 W\n",
        "lat (ddmm),lon (ddmm)\n-030.0,-915.0\n"
      })
  void southAndWestSurviveEveryNotationEvenAtZeroDegrees(String text) {
    assertThat(read(text).sample(0))
        .isEqualTo(SensorSample.fix(Double.NaN, -0.5, -9.25, Double.NaN));
  }

  @Test
  void aTypographicMinusDoesNotMakeThousandsOfDecimals() {
    assertThat(read("lat,lon,height\n1.5,2.5,−26.010\n").sample(0).height()).isEqualTo(-26.01);
  }

  @Test
  void aCommaAmongDecimalPointsIsNotGuessedAt() {
    Read log = read("lat;lon;height\n1.5;2.5;999.5\n1.5;2.6;1,234\n1.5;2.7;1,234.5\n");
    assertThat(log.warnings()).contains("line 3", "unclear which marks thousands");
    assertThat(log.sample(1).height()).isEqualTo(1234.5);
  }

  @Test
  void aGridNeedsItsSystemAndSwappedAxesAreNoticed() {
    // On the central meridian of zone 32, the northing is 0.9996 of the meridian arc to 48°.
    String grid = "Easting,Northing\n500000,5316300.224\n";
    ReadOptions utm = PLAIN.withCrs(Crs.parse("EPSG:32632"));
    Read log = read(grid, utm);
    assertThat(log.sample(0).lat()).isCloseTo(48, within(2e-8));
    assertThat(log.sample(0).lon()).isCloseTo(9, within(1e-9));
    assertThat(log.report().crs()).contains("EPSG:32632");
    assertThatThrownBy(() -> read(grid)).hasMessageContaining("--crs");
    assertThatThrownBy(() -> read("x,y\n5316300.224,500000\n", utm))
        .hasMessageContaining("swapped");
    assertThat(read(CLEAN, utm).records()).isEqualTo(read(CLEAN).records());
  }

  @Test
  void feetInATitleAreNotConvertedTwiceForAGridInFeet() {
    ReadOptions feet = PLAIN.withCrs(Crs.parse("+proj=utm +zone=32 +datum=WGS84 +units=us-ft"));
    String values = 500_000 * 3937 / 1200.0 + "," + 5_316_300.224 * 3937 / 1200 + "\n";
    assertThat(read("x (ft),y (ft)\n" + values, feet).sample(0).lat()).isCloseTo(48, within(2e-8));
  }

  @Test
  void columnsAreNamedByTitleOrNumberWithUnitAndSign() {
    String rows = "1,48.5,9.25,36,0.5\n";
    SensorSample expected = SensorSample.fix(1, 48.5, 9.25, Double.NaN).withMotion(10, -0.5);
    ReadOptions titles = PLAIN.withColumns("time=Zeit,lat=b,lon=L,speed=Tempo,yaw_rate=-5");
    assertThat(read("Zeit,B,L,Tempo (km/h),w\n" + rows, titles).sample(0)).isEqualTo(expected);
    ReadOptions order = PLAIN.withColumns("time,lat,lon,speed[km/h],yaw_rate=-5");
    assertThat(read(rows, order).sample(0)).isEqualTo(expected);
    assertThat(read(CLEAN, PLAIN.withColumns("speed=")).sample(0).speed()).isNaN();
    assertThat(read(CLEAN, PLAIN.withColumns("height=Hoehe")).warnings())
        .contains("no column 'Hoehe'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "1,48.5,9.25/2,48.6,9.25 => no titles; say what they are, as in --columns",
        "a,b,c/1,48.5,9.25 => 'a', 'b', 'c' are not known",
        "time,lat,L/1,48.5,9.25 => only one of latitude and longitude",
        "gps_lat,ins_lat,lon/1,2,3 => could both be lat; choose, as in --columns lat=1",
        "time,speed (furlongs)/1,2 => the unit of 'speed (furlongs)'",
        "time,lat,lon/1,48,5,9,25 => decimal commas",
        "lat,lon/139.5,35.5 => swapped",
        "lat,lon/5316300,500000 => --crs",
        "time,lat,lon => no usable record",
        "time,lat,lon/1,2,3/time,lon,lat/2,3,2 => line 3: a table with other columns"
      })
  void whatIsUnclearIsRefusedWithItsCause(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n') + "\n"))
        .isInstanceOf(EmapException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aGyroAxisAndAnUnusedSpeedAreMentioned() {
    assertThat(read("time,gyro_z,wheel_speed_left\n1,0.5,3\n").warnings())
        .contains("--columns yaw_rate=-2", "--columns speed=3");
  }

  @Test
  void badRecordsAreCountedByCauseWithTheirLines() {
    Read log =
        read(
            """
            time,lat,lon
            1,48.5,9.25
            2,NaN,NaN
            3,0,0
            4,95,190
            5,48.5,200
            #DIV/0!,48.5,9.25
            7,"48.5,9.25
            8,0,0
            9,48.5,9.26
            """);
    assertThat(log.times()).containsExactly(1.0, 9.0);
    assertThat(log.report().skipped()).isEqualTo(7);
    assertThat(log.warnings())
        .contains(
            "(lines 4, 9): the position is 0, 0", "(line 8): a quote", "many records are bad");
  }

  @Test
  void aBadFixLeavesTheOtherSensorsOfItsRow() {
    Read log = read("time,lat,lon,speed\n1,0,0,7\n2,48,9,7\n");
    assertThat(log.sample(0)).isEqualTo(SensorSample.motion(1, 7, Double.NaN));
    assertThat(log.report().skipped()).isEqualTo(1);
  }

  @Test
  void aLastLineCutAnywhereIsNeverMisread() {
    String whole = "time,lat,lon\n1,48.1234567,19.1234567\n";
    String last = "2,48.1234568,19.1234568";
    for (int length = 1; length < last.length(); length++) {
      Read log = read(whole + last.substring(0, length));
      assertThat(log.times()).containsExactly(1.0);
      assertThat(log.report().skipped()).isEqualTo(1);
    }
    assertThat(read(whole + last).times()).containsExactly(1.0, 2.0);
  }

  @Test
  void longitudesRunOnAcrossTheAntimeridian() {
    assertThat(read("lat,lon\n-16.8,179.75\n-16.8,180.25\n").sample(1).lon()).isEqualTo(-179.75);
  }

  @Test
  void anOdometerBecomesSpeedExceptWhereItStartsAgain() {
    Read log = read("time,odometer_km\n0,1000\n2,1000.02\n3,0\n4,0.005\n");
    assertThat(log.sample(0).speed()).isNaN();
    assertThat(log.sample(1).speed()).isCloseTo(10, within(1e-6));
    assertThat(log.sample(2).speed()).isNaN();
    assertThat(log.sample(3).speed()).isEqualTo(5);
    assertThat(log.warnings()).contains("line 4", "odometer jumps");
  }

  @Test
  void roundingIsSeenThroughPaddingWithZeros() {
    StringBuilder text = new StringBuilder("lat,lon\n");
    for (int i = 1; i <= 9; i++) {
      text.append("48.1234").append(i).append("0000,9.5432").append(i).append("0000\n");
    }
    assertThat(read(text.toString()).report().rounding()).isCloseTo(1.11, within(0.01));
    assertThat(read(text + "48.123456783,9.543219876\n").report().rounding()).isZero();
  }
}
