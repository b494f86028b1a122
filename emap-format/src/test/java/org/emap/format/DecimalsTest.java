package org.emap.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource({
    "-79.0000000126, 9, -79.000000013",
    "0.9996, 3, 1.000",
    "-0.0004, 3, 0.000",
    "12.5, 0, 13",
    "1628184886.518, 6, 1628184886.518000",
    "1e20, 1, 100000000000000000000.0",
    "NaN, 2, ''"
  })
  void writesFixedPoint(double value, int decimals, String text) {
    assertThat(Decimals.format(value, decimals)).isEqualTo(text);
  }
}
