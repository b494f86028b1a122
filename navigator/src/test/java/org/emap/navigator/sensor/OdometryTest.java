package org.emap.navigator.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OdometryTest {
  private static final double NONE = Double.NaN;

  private final Odometry odometry = new Odometry();

  private double step(double seconds, double speed) {
    return odometry.advance(seconds, speed, NONE, 0, 1).distance();
  }

  @Test
  void slowSensorIsHeldAndThenMadeUpFor() {
    step(0, 10);

    assertThat(step(0.5, NONE)).isEqualTo(5);
    // The mean over the whole second was 14 m/s.
    assertThat(step(0.5, 14)).isEqualTo(9);
  }

  @Test
  void overdueSampleIsAHoleAndNotAHeldSpeed() {
    IntStream.range(0, 30).forEach(i -> step(0.1, 10));

    assertThat(step(0.4, NONE)).isEqualTo(4);
    assertThat(step(0.4, NONE)).isNaN();
    assertThat(step(0.4, 20)).isNaN();
    assertThat(step(0.1, 20)).isEqualTo(2);
  }

  @Test
  void remembersFiveSecondsOfAFastSensor() {
    IntStream.rangeClosed(0, 20_000).forEach(i -> step(0.001, 0.001 * i));

    // At 1 m/s², from 15 s to 20 s.
    assertThat(odometry.distanceIn(5)).isCloseTo((400 - 225) / 2.0, within(0.01));
    assertThat(odometry.turnIn(5)).isNaN();
  }
}
