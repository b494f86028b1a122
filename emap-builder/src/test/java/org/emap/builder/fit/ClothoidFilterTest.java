package org.emap.builder.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.emap.format.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClothoidFilterTest {
  private static final double SIGMA = 0.01;

  private static ClothoidFilter follow(List<Point> points, double heading) {
    ClothoidFilter filter = new ClothoidFilter(points.get(0), heading, SIGMA);
    for (Point point : points.subList(1, points.size())) {
      filter = filter.grown(point, SIGMA);
    }
    return filter;
  }

  /** The mean of 200 χ² values with four degrees of freedom is 4, with a σ of 0.2. */
  @ParameterizedTest
  @CsvSource({"100, 0.01, 0.0005", "20, -0.1, 0.008", "1000, 0.001, -0.000001", "60, 0, 0"})
  void recoversAKnownClothoidWithinTheCovarianceThatItClaims(
      double length, double curvature, double rate) {
    List<Point> exact = Lines.drive(length, 1, s -> curvature + rate * s);
    double[] truth = {0, 0, curvature, rate};
    double sum = 0;
    for (int seed = 0; seed < 200; seed++) {
      List<Point> points = new ArrayList<>(Lines.noisy(exact, SIGMA, 7919L * seed));
      // The state is counted from the first point, whose error must therefore be all sideways.
      points.set(0, new Point(0, points.get(0).y()));
      truth[0] = -points.get(0).y();
      ClothoidFilter filter = follow(points, 0.03);
      for (int i = 0; i < truth.length; i++) {
        for (int j = 0; j < truth.length; j++) {
          sum +=
              (filter.state(i) - truth[i])
                  * filter.information(i, j)
                  * (filter.state(j) - truth[j]);
        }
      }
      assertThat(filter.curve().end().distanceTo(exact.get(exact.size() - 1)))
          .isLessThan(5 * SIGMA);
    }
    assertThat(sum / 200).isBetween(3.3, 4.7);
  }

  @Test
  void fallsBehindSoonAfterAStraightTurnsIntoAnArc() {
    List<Point> points = Lines.drive(150, 1, s -> s < 100 ? 0 : 0.01);
    int grown = 1;
    while (follow(points.subList(0, grown + 1), 0).residual() < 0.05) {
      grown++;
    }
    // The arc is 5 cm off the straight after 3.2 m, and the estimate gives way a little.
    assertThat(grown).isBetween(104, 106);
  }

  @Test
  void aPinnedCurveEndsOnTheLastPoint() {
    List<Point> points = Lines.noisy(Lines.drive(50, 1, s -> 0.03), SIGMA, 1);
    assertThat(follow(points, 0).pinned().orElseThrow().end().distanceTo(points.get(50)))
        .isLessThan(1e-9);
  }
}
