package org.emap.builder.clean;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RoughnessTest {
  @Test
  void selectingAgreesWithSortingAtEveryRankAlsoAmongEqualValues() {
    Random random = new Random(1);
    for (int count = 1; count < 40; count++) {
      double[] values = random.ints(count + 3, 0, 12).asDoubleStream().toArray();
      double[] sorted = Arrays.stream(values, 0, count).sorted().toArray();
      for (int rank = 0; rank < count; rank++) {
        assertThat(Roughness.select(values.clone(), count, rank)).isEqualTo(sorted[rank]);
      }
    }
  }
}
