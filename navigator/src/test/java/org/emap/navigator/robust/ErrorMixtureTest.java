package org.emap.navigator.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorMixtureTest {
  @ParameterizedTest
  @CsvSource({
    "0.1, 2.146, 1.645",
    "0.01, 3.035, 2.576",
    "0.001, 3.717, 3.291",
    "1e-9, 6.438, 6.109"
  })
  void oneCentredComponentGivesThePublishedFactors(double risk, double rayleigh, double normal) {
    ErrorMixture radial = new ErrorMixture(true);
    ErrorMixture axis = new ErrorMixture(false);
    radial.add(1, 0, 2);
    axis.add(1, 0, 2);

    assertThat(radial.level(risk)).isCloseTo(2 * rayleigh, withinPercentage(1.1));
    assertThat(axis.level(risk)).isCloseTo(2 * normal, withinPercentage(1.1));
  }

  @Test
  void farRivalCountsExactlyWhenItOutweighsTheRisk() {
    ErrorMixture mixture = new ErrorMixture(false);
    mixture.add(0.98, 0, 0.2);
    mixture.add(0.02, -30, 0.2);

    // At a risk of half its weight, the level passes through the rival's middle.
    assertThat(mixture.level(0.01)).isCloseTo(30, within(0.31));
    assertThat(mixture.level(0.05)).isLessThan(0.5);
  }
}
