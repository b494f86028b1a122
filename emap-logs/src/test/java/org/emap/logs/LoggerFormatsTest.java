package org.emap.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.emap.logs.Logs.read;
import static org.emap.logs.Logs.unix;

import org.emap.format.FixQuality;
import org.emap.format.SensorSample;
import org.emap.logs.Logs.Read;
import org.junit.jupiter.api.Test;

/** VBOX and Android's GnssLogger. */
class LoggerFormatsTest {
  static final String VBO =
      """
      File created on 15/05/2024 @ 01:59

      [header]
      satellites
      time
      latitude
      longitude
      velocity knots
      heading

      [column names]
      sats time lat long velocity heading

      [data]
      137 235959.50 -02010.00000 -09060.00000 036.000 010.00
      064 235959.75 +00000.00000 +00000.00000 000.000 000.00
      009 000000.00 -02010.00100 -09060.00000 036.000 010.00
      """;

  static final String PHONE =
      """
      # Accel,utcTimeMillis,elapsedRealtimeNanos,AccelXMps2,AccelYMps2,AccelZMps2
      # Fix,Provider,LatitudeDegrees,LongitudeDegrees,AltitudeMeters,SpeedMps,AccuracyMeters,BearingDegrees,UnixTimeMillis,elapsedRealtimeNanos
      Gyro,1715680802000,9000000000,0,0.5,0
      Fix,GPS,48.5,9.2,447.9,12.0,3.0,250.0,1715680800000,9000000000
      Fix,NLP,48.6,9.3,,,900.0,,1715680800100,9100000000
      Accel,1715680802200,9200000000,0,9.8,0
      Gyro,1715680802500,9500000000,0.1,0.5,0.2
      UncalGyro,1715680802500,9500000000,0.1,0.6,0.2,0,0.1,0
      Raw,1715680802500,1,2,3,4,5,6,7
      """;

  @Test
  void vboxHasMinutesWithWestPositiveAndALocalDate() {
    Read log = read(VBO);
    double midnight = unix("2024-05-15T00:00:00Z");
    assertThat(log.times()).containsExactly(midnight - 0.5, midnight);
    assertThat(log.sample(0).lat()).isEqualTo(-33.5);
    assertThat(log.sample(0).lon()).isEqualTo(151);
    assertThat(log.sample(0).speed()).isCloseTo(18.52, within(1e-9));
    assertThat(log.sample(0).quality()).isEqualTo(FixQuality.DIFFERENTIAL);
    assertThat(log.warnings()).contains("(line 16): the receiver reports no fix");
  }

  @Test
  void aPhoneGivesItsSatelliteFixesAndItsGyroAboutTheVerticalOnTheirClock() {
    Read log = read(PHONE);
    assertThat(log.times()).containsExactly(1_715_680_800.0, 1_715_680_800.5);
    assertThat(log.sample(0).speed()).isEqualTo(12);
    assertThat(log.sample(1).yawRate()).isCloseTo(0.5, within(1e-9));
    assertThat(log.warnings()).contains("not from the GPS provider", "which way is up");
    assertThat(log.report().layout()).isEqualTo("not used: 1 Raw, 1 UncalGyro");
  }

  @Test
  void theFirstVersionOfGnssLoggerHasOtherTitles() {
    Read log =
        read(
            "# Fix,Provider,Latitude,Longitude,Altitude,Speed,Accuracy,(UTC)TimeInMs\nFix,gps,37.5,-122.25,-33,2,3,1467321969000\n");
    assertThat(log.sample(0))
        .isEqualTo(
            new SensorSample(
                1_467_321_969, 37.5, -122.25, -33, 3, FixQuality.UNKNOWN, 2, Double.NaN));
  }
}
