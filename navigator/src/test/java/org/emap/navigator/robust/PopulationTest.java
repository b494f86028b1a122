package org.emap.navigator.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PopulationTest {
  private static Particle at(double x, double weight) {
    Particle particle = new Particle();
    IntStream.range(0, Gaussian.SIZE).forEach(i -> particle.state.reset(i, 0, 1));
    particle.state.mean[Gaussian.X] = x;
    particle.weight = weight;
    return particle;
  }

  @Test
  void alikeChildrenMergeByTheirMoments() {
    Population population = new Population(100, 1);
    population.offer(at(0, 3));
    population.offer(at(1, 1));
    population.select();

    assertThat(population.size()).isEqualTo(1);
    assertThat(population.get(0).x()).isEqualTo(0.25);
    assertThat(population.get(0).state.variance(Gaussian.X)).isEqualTo(1 + 0.25 * 0.75);
  }

  @Test
  void rivalOfOneInAHundredThousandKeepsItsWeight() {
    Population population = new Population(1000, 1);
    population.offer(at(50, 1));
    population.offer(at(0, 99_999));
    population.select();

    assertThat(population.get(1).x()).isEqualTo(50);
    assertThat(population.get(1).weight).isCloseTo(1e-5, withinPercentage(1e-6));
  }

  @Test
  void selectionKeepsTheLimitWithoutBias() {
    double mean = 0;
    int seeds = 200;
    for (int seed = 0; seed < seeds; seed++) {
      Population population = new Population(50, seed);
      for (int i = 1; i <= 300; i++) {
        population.offer(at(10.0 * i, i));
      }
      population.select();
      assertThat(population.size()).isBetween(49, 50);
      for (int i = 0; i < population.size(); i++) {
        mean += population.get(i).weight * population.get(i).x() / seeds;
      }
    }

    // Σ 10 i² / Σ i = 10 (2n + 1) / 3
    assertThat(mean).isCloseTo(10 * 601 / 3.0, within(5.0));
  }
}
