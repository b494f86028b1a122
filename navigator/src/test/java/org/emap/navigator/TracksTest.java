package org.emap.navigator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.emap.navigator.ScoredRoad.MAP;
import static org.emap.navigator.ScoredRoad.PLANE;
import static org.emap.navigator.ScoredRoad.during;
import static org.emap.navigator.ScoredRoad.track;

import java.util.List;
import java.util.function.DoublePredicate;
import org.emap.format.Clothoid;
import org.emap.format.Emap;
import org.emap.format.Segment;
import org.emap.navigator.ScoredRoad.Row;
import org.emap.navigator.Tracks.Outage;
import org.junit.jupiter.api.Test;

class TracksTest {
  private static List<Estimate> withFixes(DoublePredicate received) {
    return track(t -> new Row(t).gnss(received.test(t) ? FixUse.USED : FixUse.NONE));
  }

  @Test
  void theWaitForTheNextFixOfASlowReceiverAndOneLostFixAreNoOutage() {
    assertThat(Tracks.outages(withFixes(t -> t % 1 == 0 && t != 50))).isEmpty();
  }

  @Test
  void anOutageRunsFromTheFirstMissingFixToTheNextOrToTheEnd() {
    List<Estimate> track = withFixes(t -> t % 1 == 0 && !during(t, 20, 52) && t < 100);
    assertThat(Tracks.outages(track)).containsExactly(new Outage(20, 52), new Outage(100, 110.3));
    assertThat(Evaluation.of(track, ScoredRoad.truth()).blockageTime())
        .isCloseTo(42.3, within(1e-9));
  }

  @Test
  void rejectedFixesAreNoOutage() {
    assertThat(Tracks.outages(track(t -> new Row(t).gnss(FixUse.REJECTED)))).isEmpty();
  }

  @Test
  void aSegmentThatTheMapLacksIsNamed() {
    Emap part = new Emap(PLANE, List.of(Segment.of(1, MAP.segment(1).curve())), 0.05, "EPSG:4326");
    assertThatThrownBy(() -> Tracks.requireOn(part, track(Row::new)))
        .hasMessage(
            "the track is of another map: at 10.0 s it is on segment 2, which this map does not have");
  }

  @Test
  void aRebuiltMapWithTheSameIdsOnOtherStretchesIsRefused() {
    List<Segment> shifted =
        MAP.segments().stream()
            .map(s -> Segment.of(s.id(), new Clothoid(s.curve().x0() + 30, 0, 0, 0, 0, 100)))
            .toList();
    Emap rebuilt = new Emap(PLANE, shifted, 0.05, "EPSG:4326");
    assertThatThrownBy(() -> Evaluation.of(track(Row::new), ScoredRoad.truth(), rebuilt))
        .hasMessageContaining("lies elsewhere in this map");
    assertThatCode(() -> Tracks.requireOn(rebuilt, track(t -> new Row(t).onMap(false))))
        .doesNotThrowAnyException();
  }
}
