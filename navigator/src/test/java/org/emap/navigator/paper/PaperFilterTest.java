package org.emap.navigator.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.emap.format.Clothoid;
import org.emap.format.Crs;
import org.emap.format.Emap;
import org.emap.format.Frenet;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.navigator.filter.FilterSettings;
import org.emap.navigator.filter.Fix;
import org.emap.navigator.filter.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperFilterTest {
  private static final FilterSettings SETTINGS = new FilterSettings(1000, 1, 0.01, 0, 0);
  private static final double SPEED = 10;

  /** Lane 1 runs east for 200 m and goes on as 3; lane 2 lies on its left and ends with it. */
  private static Emap road(Link... besideFirst) {
    List<Link> links = new ArrayList<>(List.of(besideFirst));
    links.add(Link.front(3));
    return new Emap(
        MapPlane.centredOn(47, -1),
        List.of(
            Segment.of(1, new Clothoid(0, 0, 0, 0, 0, 200)).withLinks(links),
            Segment.of(2, new Clothoid(0, 3.5, 0, 0, 0, 200)),
            Segment.of(3, new Clothoid(200, 0, 0, 0, 0, 400))),
        0.05,
        Crs.WGS84);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 2.146", "0.01, 3.035", "0.001, 3.717", "1e-9, 6.438"})
  void theFactorIsTheRayleighQuantile(double missedDetection, double k) {
    assertThat(Integrity.factor(missedDetection)).isCloseTo(k, within(1e-3));
  }

  @Test
  void frenetSubStepsAgreeWithProjectionOnATightBend() {
    Clothoid bend = new Clothoid(0, 0, 0, 0.05, 0.001, 40);
    Particle particle = new Particle();
    particle.station = 10;
    particle.offset = 2;
    Point from = bend.point(10, 2);
    VehicleModel.advanceFrenet(particle, bend, 2.5, 1);
    Frenet exact = bend.project(from.x() + 2.5, from.y() + 1);
    assertThat(particle.station).isCloseTo(exact.station(), within(0.01));
    assertThat(particle.offset).isCloseTo(exact.offset(), within(0.01));
  }

  @Test
  void anAntennaAheadOfTheAxleSwingsOutInATurn() {
    PaperFilter filter = new PaperFilter(null, new FilterSettings(1000, 1, 0.01, 3, 0));
    driveEast(filter, 0, 150, 0);
    for (int step = 0; step < 20; step++) {
      filter.move(motion(Math.PI / 40));
    }
    double radius = 20 / (Math.PI / 2);
    assertThat(filter.belief().x()).isCloseTo(150 - 3 + radius, within(0.5));
    assertThat(filter.belief().y()).isCloseTo(radius + 3, within(0.5));
  }

  @Test
  void inATunnelTheLaneStaysCertainWhileTheLevelGrows() {
    PaperFilter filter = new PaperFilter(road(), SETTINGS);
    driveEast(filter, 100, 220, 0);
    double before = filter.belief().lppl();
    for (int step = 0; step < 300; step++) {
      filter.move(motion(0));
    }
    assertThat(filter.belief().lanes().get(0).probability()).isCloseTo(1, within(1e-9));
    assertThat(filter.belief().lanes().get(0).segment().id()).isEqualTo(3);
    assertThat(filter.belief().lppl()).isGreaterThan(4 * before);
  }

  @Test
  void aLaneChangeNeedsALink() {
    assertThat(segmentsAfterSteeringLeft(road(new Link(LinkKind.LEFT, 2, 0, 200)))).startsWith(2);
    assertThat(segmentsAfterSteeringLeft(road())).doesNotContain(2);
  }

  @Test
  void aFixFarOutsideTheCloudIsRejected() {
    PaperFilter filter = new PaperFilter(road(), SETTINGS);
    driveEast(filter, 10, 100, 0);
    assertThat(filter.correct(fix(100, 3.5))).isFalse();
    assertThat(filter.belief().y()).isCloseTo(0, within(0.2));
  }

  @Test
  void whenEveryParticleDiesTheCarIsOffTheMapUntilALaneIsFound() {
    PaperFilter filter = new PaperFilter(road(), SETTINGS);
    driveEast(filter, 100, 260, 3.5);
    assertThat(filter.belief().onMap()).isFalse();
    assertThat(filter.belief().x()).isCloseTo(260, within(0.5));
    driveEast(filter, 260, 450, 0);
    assertThat(filter.belief().lanes().get(0).segment().id()).isEqualTo(3);
  }

  private static List<Integer> segmentsAfterSteeringLeft(Emap map) {
    PaperFilter filter = new PaperFilter(map, SETTINGS);
    driveEast(filter, 10, 150, 0);
    for (int step = 0; step < 20; step++) {
      filter.move(motion(step < 10 ? 0.035 : -0.035));
    }
    return filter.belief().lanes().stream().map(lane -> lane.segment().id()).toList();
  }

  /** A metre a step, with an exact fix every second. */
  private static void driveEast(PaperFilter filter, int from, int to, double y) {
    filter.correct(fix(from, y));
    for (int x = from + 1; x <= to; x++) {
      filter.move(motion(0));
      if (x % 10 == 0) {
        filter.correct(fix(x, y));
      }
    }
  }

  private static Step motion(double turn) {
    return new Step(0.1, SPEED * 0.1, turn, new Step.Speed(SPEED, SPEED, 0.1, 0, 0), 0.1);
  }

  private static Fix fix(double x, double y) {
    return new Fix(x, y, Double.NaN, 0.3, 0, true, 0, 0);
  }
}
