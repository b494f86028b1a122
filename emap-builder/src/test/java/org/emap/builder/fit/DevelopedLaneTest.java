package org.emap.builder.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.emap.builder.network.Centreline;
import org.emap.format.Point;
import org.junit.jupiter.api.Test;

class DevelopedLaneTest {
  private static DevelopedLane develop(List<Point> points) {
    Centreline line = Lines.through(points);
    return new DevelopedLane(line, new Anchors(line), 0.05);
  }

  @Test
  void noPartOfAStraightWithVerticesAtTheEdgesOfTheBandIsRuledOut() {
    DevelopedLane lane =
        develop(
            IntStream.range(0, 60)
                .mapToObj(i -> new Point(3 * i, i % 3 == 0 ? 0.049 : -0.049))
                .toList());
    for (int from = 0; from < lane.last(); from++) {
      for (int to = from + 1; to <= lane.last(); to++) {
        assertThat(lane.rulesOut(from, to)).as("%d to %d", from, to).isFalse();
      }
    }
  }

  @Test
  void aSpiralIsPossibleButNotTogetherWithTheStraightBeforeIt() {
    DevelopedLane lane = develop(Lines.drive(200, 1, s -> Math.max(0, s - 100) / 5000));
    assertThat(lane.rulesOut(100, lane.last())).isFalse();
    assertThat(lane.rulesOut(0, lane.last())).isTrue();
  }
}
