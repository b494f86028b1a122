package org.emap.builder.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.emap.format.Point;
import org.junit.jupiter.api.Test;

class ClothoidFilterTest {
  private final ClothoidFilter filter = new ClothoidFilter(new Point(0, 0), 0.03, 0.01);

  @Test
  void followsANoisySpiralThroughAHalfTurnFromAWrongHeading() {
    List<Point> points = Lines.noisy(Lines.drive(100, 1, s -> 0.01 + 0.0005 * s), 0.01, 1);
    points.stream()
        .skip(1)
        .forEach(point -> assertThat(filter.grow(point)).isCloseTo(0, within(0.04)));
  }

  @Test
  void fallsBehindSoonAfterAStraightTurnsIntoAnArc() {
    List<Point> points = Lines.drive(150, 1, s -> s < 100 ? 0 : 0.01);
    int grown = 1;
    while (filter.grow(points.get(grown)) < 0.05) {
      grown++;
    }
    // The arc is 5 cm off the straight after 3.2 m, and the estimate gives way a little.
    assertThat(grown).isBetween(104, 106);
  }
}
