package org.emap.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.emap.logs.Logs.read;
import static org.emap.logs.Logs.survey;

import java.util.Locale;
import org.junit.jupiter.api.Test;

/** A car circles to the left on the equator at 10 m/s and 0.1 rad/s, starting east. */
class MotionCheckTest {
  private static final String TITLES = "time,lat,lon,heading,speed,yaw_rate\n";

  @Test
  void valuesThatAgreeWithThePathRaiseNothing() {
    assertThat(read(circle(TITLES, 1, 1, 1)).warnings()).isEmpty();
  }

  @Test
  void wrongUnitsAndSignsAreNamed() {
    assertThat(read(circle(TITLES, 1, 3.6, 1)).warnings()).contains("speed is 3.6", "km/h");
    assertThat(read(circle(TITLES, 1, 1, 57.3)).warnings()).contains("deg/s");
    assertThat(read(circle(TITLES, 1, 1, -1)).warnings()).contains("turns the other way");
    assertThat(read(circle(TITLES, 1 / 86_400.0, 1, 1)).warnings()).contains("not in seconds");
  }

  @Test
  void swappedCoordinatesThatAreBothInRangeShowInTheTurns() {
    SurveyLog log = survey(circle(TITLES.replace("lat,lon", "lon,lat"), 1, 1, 1));
    assertThat(log.report().warnings()).anyMatch(warning -> warning.contains("swapped"));
  }

  @Test
  void headingsInRadiansAreLeftOutOfASurvey() {
    StringBuilder text = new StringBuilder("lat,lon,heading\n");
    for (int i = 0; i < 20; i++) {
      text.append("1,").append(1 + i / 1000.0).append(",1.571\n");
    }
    SurveyLog log = survey(text.toString());
    assertThat(log.report().warnings())
        .singleElement()
        .asString()
        .contains("headings do not follow");
    assertThat(log.drives().get(0).heading(0)).isNaN();
  }

  @Test
  void aHeadingThatIsAlwaysZeroIsLeftOutThoughTheCarOftenDrivesNorth() {
    StringBuilder text = new StringBuilder("lat,lon,heading\n");
    for (int i = 0; i < 40; i++) {
      text.append(1 + Math.min(i, 20) / 1e3).append(',').append(1 + Math.max(i, 20) / 1e3);
      text.append(",0\n");
    }
    assertThat(survey(text.toString()).drives().get(0).heading(0)).isNaN();
  }

  private static String circle(String titles, double timeUnit, double speedUnit, double turnUnit) {
    StringBuilder text = new StringBuilder(titles);
    for (int second = 0; second < 130; second++) {
      double turned = 0.1 * second;
      text.append(
          String.format(
              Locale.ROOT,
              "%.9f,%.9f,%.9f,%.3f,%.3f,%.4f\n",
              second * timeUnit,
              0.01 - 100 * Math.cos(turned) / 111_000,
              0.01 + 100 * Math.sin(turned) / 111_000,
              (90 - Math.toDegrees(turned)) % 360,
              10 * speedUnit,
              0.1 * turnUnit));
    }
    return text.toString();
  }
}
