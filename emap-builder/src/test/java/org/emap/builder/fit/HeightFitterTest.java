package org.emap.builder.fit;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.emap.format.HeightProfile;
import org.junit.jupiter.api.Test;

class HeightFitterTest {
  @Test
  void crestUsesTheWholeBandAndKeepsItsEnds() {
    double[] stations = IntStream.rangeClosed(0, 400).asDoubleStream().toArray();
    double[] heights = Arrays.stream(stations).map(s -> s * (400 - s) / 4000).toArray();
    HeightProfile profile = HeightFitter.fit(stations, heights, HeightFitter.SURVEYED);
    for (int i = 0; i < stations.length; i++) {
      assertThat(profile.at(stations[i])).isCloseTo(heights[i], within(i % 400 == 0 ? 0 : 0.1));
    }
    // Chords with knots on a radius of 2,000 m are 40 m long at most, and would need 11.
    assertThat(profile.size()).isLessThanOrEqualTo(9);
  }

  @Test
  void unknownHeightsAreLeftOut() {
    double[] stations = {0, 10, 20, 30};
    assertThat(
            HeightFitter.fit(stations, new double[] {NaN, NaN, NaN, NaN}, HeightFitter.SURVEYED)
                .isKnown())
        .isFalse();
    assertThat(
            HeightFitter.fit(stations, new double[] {1, NaN, 3, NaN}, HeightFitter.SURVEYED).at(10))
        .isEqualTo(2);
  }

  @Test
  void stationsThatRepeatOrFallBackDoNoHarm() {
    HeightProfile profile =
        HeightFitter.fit(
            new double[] {0, 5, 5, 4.99, 10, 10},
            new double[] {0, 1, 1, 1, 0.05, 0},
            HeightFitter.SURVEYED);
    assertThat(profile.at(5)).isCloseTo(1, within(0.1));
    assertThat(profile.at(10)).isZero();
  }
}
