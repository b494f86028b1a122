package org.emap.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import org.emap.format.Emap;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.junit.jupiter.api.Test;

class SampleRoadsTest {
  private final Emap town = SampleRoads.town();

  @Test
  void everyLaneGoesOnWithoutAKinkOrAStep() {
    for (Segment segment : town.segments()) {
      assertThat(town.predecessors(segment.id())).isNotEmpty();
      assertThat(segment.neighbours(LinkKind.FRONT)).isNotEmpty();
      for (int id : segment.neighbours(LinkKind.FRONT)) {
        Segment next = town.segment(id);
        double kink = next.curve().tau0() - segment.curve().heading(segment.length());
        assertThat(Math.cos(kink)).isCloseTo(1, within(1e-9));
        assertThat(next.heights().at(0))
            .isCloseTo(segment.heights().at(segment.length()), within(0.005));
      }
    }
  }

  @Test
  void neighboursLieOneLaneAwayOnTheirSide() {
    for (Segment segment : town.segments()) {
      for (Link link : segment.links()) {
        if (link.kind() != LinkKind.FRONT) {
          Segment other = town.segment(link.target());
          Point middle = other.curve().point(other.length() / 2);
          assertThat(segment.curve().project(middle.x(), middle.y()).offset())
              .isCloseTo(link.kind() == LinkKind.RIGHT ? -3.5 : 3.5, within(1e-6));
        }
      }
    }
  }

  @Test
  void theBridgeClearsALorry() {
    DoubleSummaryStatistics heights =
        town.near(0, -250, 2).stream()
            .mapToDouble(match -> match.segment().heights().at(match.place().station()))
            .summaryStatistics();
    assertThat(heights.getMax() - heights.getMin()).isGreaterThan(5);
  }

  @Test
  void copiesOfTheTownAddUp() {
    assertThat(SampleRoads.towns(5).length()).isCloseTo(5 * town.length(), within(1e-6));
  }
}
