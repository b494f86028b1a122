package org.emap.navigator.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MixtureTest {
  private static Hypothesis at(double x, double weight) {
    Hypothesis particle = new Hypothesis();
    IntStream.range(0, Gaussian.SIZE).forEach(i -> particle.state.reset(i, 0, 1));
    particle.state.mean[Gaussian.X] = x;
    particle.weight = weight;
    return particle;
  }

  @Test
  void alikeChildrenMergeByTheirMoments() {
    Mixture mixture = new Mixture(100, 1e-6, 1);
    mixture.offer(at(0, 3));
    mixture.offer(at(1, 1));
    mixture.select();

    assertThat(mixture.size()).isEqualTo(1);
    assertThat(mixture.get(0).x()).isEqualTo(0.25);
    assertThat(mixture.get(0).state.variance(Gaussian.X)).isEqualTo(1 + 0.25 * 0.75);
  }

  @Test
  void rivalOfOneInAHundredThousandKeepsItsWeight() {
    Mixture mixture = new Mixture(1000, 1e-6, 1);
    mixture.offer(at(50, 1));
    mixture.offer(at(0, 99_999));
    mixture.select();

    assertThat(mixture.get(1).x()).isEqualTo(50);
    assertThat(mixture.get(1).weight).isCloseTo(1e-5, withinPercentage(1e-6));
  }

  @Test
  void selectionKeepsTheLimitWithoutBias() {
    double mean = 0;
    int seeds = 200;
    for (int seed = 0; seed < seeds; seed++) {
      Mixture mixture = new Mixture(50, 1e-6, seed);
      for (int i = 1; i <= 300; i++) {
        mixture.offer(at(10.0 * i, i));
      }
      mixture.select();
      assertThat(mixture.size()).isBetween(49, 50);
      for (int i = 0; i < mixture.size(); i++) {
        mean += mixture.get(i).weight * mixture.get(i).x() / seeds;
      }
    }

    // Σ 10 i² / Σ i = 10 (2n + 1) / 3
    assertThat(mean).isCloseTo(10 * 601 / 3.0, within(5.0));
  }
}
