package org.emap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class EmapTest {
  private final Emap map = SmallMap.make();

  @Test
  void segmentsAreFoundBySparseIds() {
    assertThat(map.segment(300).length()).isEqualTo(50);
    assertThat(map.indexOf(3)).isEqualTo(-1);
    assertThat(map.predecessors(7)).containsExactly(1);
    assertThat(map.predecessors(1)).isEmpty();
  }

  @Test
  void nearGivesTheNearestFirst() {
    assertThat(map.near(30, 3, 3.2)).extracting(m -> m.segment().id()).containsExactly(2, 1);
  }

  @Test
  void theIndexCoversTheBulgeOfABend() {
    for (int station = 0; station <= 300; station += 5) {
      Point at = map.segment(7).curve().point(station);
      assertThat(map.near(at.x(), at.y(), 0.01)).extracting(m -> m.segment().id()).contains(7);
    }
  }

  @Test
  void heightIsStraightBetweenKnotsAndLevelBeyond() {
    HeightProfile heights = map.segment(1).heights();
    assertThat(heights.at(20)).isCloseTo(-0.625, within(1e-12));
    assertThat(heights.at(-5)).isEqualTo(-2.5);
    assertThat(heights.at(120)).isZero();
    assertThat(map.segment(7).heights().at(1)).isNaN();
  }

  @Test
  void aDanglingLinkAndARepeatedIdAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Emap(map.plane(), List.of(map.segment(1)), 0.05, Crs.WGS84))
        .withMessageContaining("missing segment 7");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new Emap(map.plane(), List.of(map.segment(7), map.segment(7)), 0.05, Crs.WGS84))
        .withMessageContaining("two segments");
  }
}
