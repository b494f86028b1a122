package org.emap.builder.fuse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SplineTest {
  @Test
  void reproducesAParabolaOnUnevenKnotsToItsVeryEnds() {
    double[] knots = {0, 0.5, 20, 21, 30};
    Spline spline = new Spline(knots, Arrays.stream(knots).map(s -> 3 * s * s - s).toArray());

    for (int k = 0; k < 4; k++) {
      double s = knots[k] + 0.3 * (knots[k + 1] - knots[k]);
      assertThat(spline.at(k, 0.3)).isCloseTo(3 * s * s - s, within(1e-9));
      assertThat(spline.bend(k)).isCloseTo(6, within(1e-9));
    }
  }

  @Test
  void twoKnotsGiveALine() {
    assertThat(new Spline(new double[] {0, 4}, new double[] {1, 9}).at(0, 0.25)).isEqualTo(3);
  }
}
