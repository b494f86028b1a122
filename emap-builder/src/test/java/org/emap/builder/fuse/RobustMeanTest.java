package org.emap.builder.fuse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RobustMeanTest {
  private static double mean(float... values) {
    float[] weights = new float[values.length];
    Arrays.fill(weights, 1);
    return RobustMean.of(values, weights, 0, values.length);
  }

  @Test
  void oneStrayInThreeIsIgnored() {
    assertThat(mean(0.1f, -0.1f, 2)).isCloseTo(0, within(0.03));
  }

  @Test
  void neitherOfTwoIsTheStray() {
    assertThat(mean(0, 3)).isCloseTo(1.5, within(1e-9));
  }

  @Test
  void unknownValuesAreLeftOut() {
    assertThat(mean(Float.NaN, 4, 6)).isCloseTo(5, within(1e-9));
    assertThat(mean(Float.NaN)).isNaN();
  }
}
