package org.emap.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.emap.logs.Logs.PLAIN;
import static org.emap.logs.Logs.read;
import static org.emap.logs.Logs.unix;

import java.util.List;
import org.emap.format.SensorSample;
import org.emap.logs.Logs.Read;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables whose titles alone would lead to a wrong reading. */
class MisreadTableTest {
  private static final double START = 1_715_680_800;

  private static Read table(String rows) {
    return read(rows.replace('|', '\n') + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      lat,lon,direction|48.5,9.2,W; 48.5; 9.2
      lon,lat,bound|9.2,48.5,S; 48.5; 9.2
      lat,a,lon,b|48.5,S,9.2,W; -48.5; -9.2
      lat,lon,N/S,E/W|48.5,9.2,South,West; -48.5; -9.2
      lat (DMS),lon (DMS)|48.3028800,-9.1200000; 48.508; -9.2
      lat (ddmmss.ss),lon (dddmmss.ss)|483028.8,-120; 48.508; -0.0222222222
      lat (ddmm.mmmm),lon (dddmm.mmmm)|4830.48,912; 48.508; 9.2
      """)
  void coordinatesAreReadAsTheirTitlesAndLettersSay(String rows, double lat, double lon) {
    assertThat(table(rows).sample(0).lat()).isCloseTo(lat, within(1e-9));
    assertThat(table(rows).sample(0).lon()).isCloseTo(lon, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      lat (DMS),lon (DMS)|48.5,9.2|48.5075,9.2; titled as degrees and minutes
      lat (ddmm),lon (ddmm)|48.5,9.2; titled as degrees and minutes
      time,Breite,Laenge,speed|0,48.50001,9.20001,1|1,48.50002,9.20001,1|2,48.50003,9.20001,1; look like coordinates
      time,lat,lon,speed,valid|0,48.5,9.2,3,false; no record has a position
      """)
  void whatTheDataContradictsIsRefused(String rows, String cause) {
    assertThatThrownBy(() -> table(rows)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      date,time|2024-05-14,36000.25
      date,time|2024-05-14,208818.25
      Time(),Date|1399716018.25,2024-05-14
      gps_time,date|1715680800.25,2024-05-14
      gps_time,date|399716018.25,2024-05-14
      timestamp,date|737373600.25,2024-05-14
      year,month,day,hour,minute,second|2024,5,14,10,0,0.25
      year,doy,hour,min,sec,ms|2024,135,10,0,0,250
      date,time,millis|2024-05-14,10:00:00,250
      date (ddmmyy),time (hhmmss)|140524,100000.25
      sec,nanosec|1715680800,250000000
      time_sec,time_usec|1715680800,250000
      Time,header.stamp.secs,header.stamp.nsecs|1715680800.4,1715680800,250000000
      %time,field.header.stamp|1715680800400000000,1715680800250000000
      week,tow,date|266,208818.25,2024-05-14
      """)
  void theTimeIsPutTogetherFromAllThatTheRowSays(String rows) {
    assertThat(table(rows.replace("|", ",lat,lon|") + ",48.5,9.2").times())
        .containsExactly(START + 0.25);
  }

  @Test
  void aWeekOfTenBitsIsPointedOutAndCanBeMended() {
    String rows = "week,tow,lat,lon\n266,208818,48.5,9.2\n";
    assertThat(read(rows).warnings()).contains("--gps-week 2314 makes it 2024-05-14");
    assertThat(read(rows, PLAIN.withGpsWeek(2314)).times()).containsExactly(START);
  }

  @Test
  void aDateOrAWeekThatTurnsLateDoesNotTurnTheClockBack() {
    double midnight = unix("2024-05-15T00:00:00Z");
    assertThat(
            table(
                    "date,time,lat,lon|2024-05-14,23:59:59,48,9|2024-05-14,00:00:00,48,9|2024-05-15,00:00:01,48,9")
                .times())
        .containsExactly(midnight - 1, midnight, midnight + 1);
    List<Double> times = table("week,tow,lat,lon|2314,604799,48,9|2314,0,48,9|2314,1,48,9").times();
    assertThat(times.get(2) - times.get(0)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "status,A,V",
    "field.status.status,0,-1",
    "fix_type,3,0",
    "valid,true,false",
    "quality,fixed,no fix",
    "quality,4,7",
    "quality,4,-1"
  })
  void aRowThatIsFlaggedAsNoFixHasNoPosition(String title, String good, String bad) {
    Read log = table("time,lat,lon," + title + "|0,48.5,9.2," + good + "|1,48.5,9.2," + bad);
    assertThat(log.times()).containsExactly(0.0);
    assertThat(log.warnings()).contains("(line 3)", "no fix");
  }

  @Test
  void aSentinelIsNoValueUnlessTheReadingsLeadUpToIt() {
    Read log =
        table(
            "time,lat,lon,speed,course,height|0,48,9,-1,-1,-9999|1,48,9,655.35,999.9,999|2,48,9,-0.5,5,-1|3,48,9,-1,5,9999");
    assertThat(log.records())
        .extracting(record -> record.sample().speed())
        .containsExactly(Double.NaN, Double.NaN, -0.5, -1.0);
    assertThat(log.records())
        .extracting(LogRecord::heading)
        .containsExactly(Double.NaN, Double.NaN, 5.0, 5.0);
    assertThat(log.records())
        .extracting(record -> record.sample().height())
        .containsExactly(Double.NaN, 999.0, -1.0, Double.NaN);
    assertThat(log.warnings()).contains("'speed' has a number that stands for no value");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# IMU,time,ax,ay,az|# GPS,time,lat,lon,speed|IMU,0,1,2,3|GPS,1,48.5,9.2,5|IMU,2,1,2,3",
        "GPS,time,lat,lon,speed|GPS,1,48.5,9.2,5|BARO,2,1,2,3",
        "type,time,lat,lon,speed|GPS,1,48.5,9.2,5|BARO,2,1,2"
      })
  void rowsOfAnotherSensorAreNotReadUnderTheTitlesOfTheFixes(String rows) {
    assertThat(table(rows).times()).containsExactly(1.0);
    assertThat(table(rows).warnings()).contains("of another kind");
  }

  @Test
  void aCovarianceGivesSigmaAndADownwardAxisTurnsTheOtherWay() {
    SensorSample sample =
        table(
                "lat,lon,position_covariance0,position_covariance4,Angular rate down (rad/s),Wheel velocity|48,9,0.25,0.25,0.1,7")
            .sample(0);
    assertThat(List.of(sample.sigma(), sample.yawRate(), sample.speed()))
        .containsExactly(0.5, -0.1, 7.0);
  }

  @Test
  void aCovarianceIsKnownInCapitalsToo() {
    assertThat(
            table("LAT,LON,POSITION_COVARIANCE0,POSITION_COVARIANCE4|48,9,0.25,0.25")
                .sample(0)
                .sigma())
        .isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "Fwd vel (km/h),speed",
    "rear_wheel,speed",
    "rot_z (deg/s),yaw_rate",
    "yaw,heading",
    "pos_accuracy_2d,sigma",
    "gnss_stamp_raw,time",
    "alt_msl,sea level"
  })
  void aColumnThatMayMatterIsNamed(String title, String hint) {
    assertThat(table("time,lat,lon," + title + "|0,48,9,1").warnings()).contains(title, hint);
  }
}
