package org.emap.builder.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The cost is (x - 1)² + 4y². */
class QuadraticProgramTest {
  private final QuadraticProgram program = new QuadraticProgram();

  @BeforeEach
  void minimise() {
    program.minimise(new DMatrixRMaj(new double[][] {{1, 0}, {0, 4}}), vector(-1, 0), 1);
  }

  private static double[] vector(double... first) {
    return Arrays.copyOf(first, QuadraticProgram.SIZE);
  }

  private boolean atLeast(double a, double b, double bound) {
    return program.require(vector(a, b), bound - a * program.value(0) - b * program.value(1));
  }

  private void assertMinimum(double x, double y) {
    assertThat(program.value(0)).isCloseTo(x, within(1e-12));
    assertThat(program.value(1)).isCloseTo(y, within(1e-12));
    assertThat(program.cost()).isCloseTo((x - 1) * (x - 1) + 4 * y * y, within(1e-12));
  }

  @Test
  void movesMostWhereItCostsLeast() {
    assertMinimum(1, 0);
    atLeast(1, 1, 6);
    assertMinimum(5, 1);
  }

  @Test
  void releasesInequalitiesThatALaterOneMakesNeedless() {
    atLeast(1, 0, 2);
    atLeast(0, 1, 1.5);
    assertMinimum(2, 1.5);
    atLeast(1, 1, 6);
    assertMinimum(4.5, 1.5);
    atLeast(1, 1, 11);
    assertMinimum(9, 2);
  }

  @Test
  void reportsAContradiction() {
    assertThat(atLeast(1, 0, 2) && atLeast(0, 1, 1)).isTrue();
    assertThat(atLeast(-1, -1, -2.9)).isFalse();
  }
}
