package org.emap.builder.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.emap.builder.Finding.Severity.ERROR;
import static org.emap.builder.Finding.Severity.INFO;
import static org.emap.builder.Finding.Severity.WARNING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.emap.builder.Finding;
import org.emap.builder.MapCheck;
import org.emap.format.Clothoid;
import org.emap.format.Crs;
import org.emap.format.Emap;
import org.emap.format.HeightProfile;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.junit.jupiter.api.Test;

class ValidatorsTest {
  private static Segment curve(int id, Clothoid curve, int... front) {
    return Segment.of(id, curve).withLinks(Arrays.stream(front).mapToObj(Link::front).toList());
  }

  private static Segment line(int id, double x0, double y0, double x1, double y1, int... front) {
    double heading = Math.atan2(y1 - y0, x1 - x0);
    return curve(id, new Clothoid(x0, y0, heading, 0, 0, Math.hypot(x1 - x0, y1 - y0)), front);
  }

  private static Segment beside(Segment segment, LinkKind kind, int target) {
    return segment.withLinks(List.of(new Link(kind, target, 0, segment.length())));
  }

  private static Segment at(double height, Segment segment) {
    return segment.withHeights(HeightProfile.level(height));
  }

  private static Segment surveyed(Segment s, int passes, double deviation) {
    return new Segment(s.id(), s.curve(), s.heights(), 3.5, 1, 1, passes, deviation, s.links());
  }

  private static List<Finding> all(Segment... segments) {
    return MapCheck.run(new Emap(MapPlane.centredOn(48, 9), List.of(segments), 0.05, Crs.WGS84));
  }

  private static List<Finding> check(String name, Segment... segments) {
    return all(segments).stream().filter(finding -> finding.check().equals(name)).toList();
  }

  private static void assertOne(List<Finding> found, Finding.Severity severity, int segment) {
    assertThat(found)
        .extracting(Finding::severity, Finding::segment)
        .containsExactly(tuple(severity, segment));
  }

  @Test
  void ringRoadAndEmptyMapHaveNoFindings() {
    assertThat(all(curve(1, new Clothoid(0, 0, 0, 0.02, 0, 100 * Math.PI), 1))).isEmpty();
    assertThat(all()).isEmpty();
  }

  @Test
  void gapIsAnErrorAtTheEndOfTheFirstSegmentAndComesFirst() {
    Finding gap = all(line(1, 0, 0, 50, 0, 2), line(2, 50, 0.03, 90, 0.03)).get(0);
    assertThat(gap.check()).isEqualTo("gap");
    assertThat(gap.severity()).isEqualTo(ERROR);
    assertThat(gap.position().distanceTo(new Point(50, 0))).isCloseTo(0, within(1e-9));
    assertThat(gap.message()).isEqualTo("ends 0.030 m from the start of segment 2");
  }

  @Test
  void millimetresOfRoundingAreNoGap() {
    assertThat(check("gap", line(1, 0, 0, 50, 0, 2), line(2, 50, 0.002, 90, 0))).isEmpty();
  }

  @Test
  void kinkIsAWarningAndALinkThatLeadsBackAnError() {
    assertOne(check("kink", line(1, 0, 0, 50, 0, 2), line(2, 50, 0, 90, 10)), WARNING, 1);
    assertOne(check("kink", line(1, 0, 0, 50, 0, 2), line(2, 50, 0, 0, 1)), ERROR, 1);
  }

  @Test
  void headingThatWrapsAtWestIsNoKink() {
    assertThat(check("kink", line(1, 0, 0, -50, 1, 2), line(2, -50, 1, -100, 0))).isEmpty();
  }

  @Test
  void heightStepNeedsBothHeights() {
    Segment first = at(10, line(1, 0, 0, 50, 0, 2));
    Segment second = line(2, 50, 0, 90, 0);
    assertOne(check("height-step", first, at(12, second)), WARNING, 1);
    assertThat(check("height-step", first, at(10.2, second))).isEmpty();
    assertThat(check("height-step", first, second)).isEmpty();
  }

  @Test
  void spikeInTheHeightsIsSteepButAMountainRoadIsNot() {
    Segment lane = line(1, 0, 0, 100, 0);
    double[] stations = {0, 40, 41, 42, 100};
    HeightProfile spike = HeightProfile.of(stations, new double[] {150, 150, 0, 150, 150});
    HeightProfile climb = HeightProfile.of(stations, new double[] {0, 12, 12.5, 12.6, 30});
    assertOne(check("steep", lane.withHeights(spike)), WARNING, 1);
    assertThat(check("steep", lane.withHeights(climb))).isEmpty();
  }

  @Test
  void doubledLaneIsReportedOnceOnEachHoweverManySegments() {
    List<Finding> found =
        check("doubled", line(1, 0, 0, 15, 0, 2), line(2, 15, 0, 30, 0), line(3, 0, 0.8, 30, 0.8));
    assertThat(found).hasSize(2).allMatch(finding -> finding.message().endsWith("for 30 m"));
  }

  @Test
  void laneThatDriftsIntoItsNeighbourInABendIsDoubled() {
    // It closes in by 6e-7 · s³ / 6 metres: from 3.5 m to 1.5 m after 271 m, and to 0 after 327 m.
    Segment outer = Segment.of(1, new Clothoid(0, 0, 0, 1 / 1000.0, 0, 340));
    Segment inner = Segment.of(2, new Clothoid(0, 3.5, 0, 1 / 996.5, -6e-7, 340));
    assertThat(check("doubled", outer, inner))
        .hasSize(2)
        .allMatch(finding -> finding.message().matches(".* for (65|70) m"));
  }

  @Test
  void neighbourOncomingLaneAndUpperDeckAreNotDoubled() {
    Segment lane = at(0, line(1, 0, 0, 90, 0));
    assertThat(check("doubled", lane, line(2, 0, 2.5, 90, 2.5))).isEmpty();
    assertThat(check("doubled", lane, line(2, 90, 1, 0, 1))).isEmpty();
    assertThat(check("doubled", lane, at(6, line(2, 0, 0, 90, 0)))).isEmpty();
  }

  @Test
  void slowForkIsNotDoubledButBranchesThatNeverPartAre() {
    Segment trunk = line(1, -50, 0, 0, 0, 2, 3);
    assertThat(check("doubled", trunk, line(2, 0, 0, 200, 0), line(3, 0, 0, 200, 4))).isEmpty();
    assertThat(
            check(
                "doubled",
                trunk,
                line(2, 0, 0, 60, 0, 5),
                line(3, 0, 0, 30, 1, 4),
                line(4, 30, 1, 60, 0, 5),
                line(5, 60, 0, 99, 0)))
        .hasSize(2);
  }

  @Test
  void aShortBraidAcrossSeveralJointsIsDoubledButAnAddedLaneIsNot() {
    Segment[] straight = {
      line(1, -50, 0, 0, 0, 2, 4), line(2, 0, 0, 10, 0, 3, 7), line(7, 10, 0, 30, -30)
    };
    List<Segment> braid = new ArrayList<>(List.of(straight));
    braid.addAll(
        List.of(
            line(3, 10, 0, 24, 0, 6),
            line(4, 0, 0, 12, 2.8, 5),
            line(5, 12, 2.8, 24, 0, 6),
            line(6, 24, 0, 60, 0)));
    List<Segment> added = new ArrayList<>(List.of(straight));
    added.addAll(
        List.of(
            line(3, 10, 0, 90, 0, 6),
            line(4, 0, 0, 45, 3.5, 5),
            line(5, 45, 3.5, 90, 0, 6),
            line(6, 90, 0, 120, 0)));
    assertOne(check("doubled", braid.toArray(Segment[]::new)), WARNING, 5);
    assertThat(check("doubled", added.toArray(Segment[]::new))).isEmpty();
  }

  @Test
  void missingLinkIsAWarningAndTheEdgeOfTheMapOnlyInfo() {
    Segment[] broken = {line(1, 0, 0, 50, 0), line(2, 58, 0, 90, 0)};
    assertThat(check("dead-end", broken))
        .extracting(Finding::severity, Finding::segment)
        .containsExactly(tuple(WARNING, 1), tuple(INFO, 2));
    assertThat(check("no-entry", broken))
        .extracting(Finding::severity, Finding::segment)
        .containsExactly(tuple(WARNING, 2), tuple(INFO, 1));
  }

  @Test
  void lineDrawnTheWrongWayIsAWarningButATrackDrivenBothWaysIsNot() {
    Segment[] reversed = {line(1, 0, 0, 50, 0), line(2, 100, 0, 50, 0), line(3, 100, 0, 150, 0)};
    assertThat(all(reversed))
        .filteredOn(finding -> finding.message().contains("head-on"))
        .extracting(Finding::severity, Finding::check, Finding::segment)
        .containsExactly(
            tuple(WARNING, "dead-end", 1),
            tuple(WARNING, "dead-end", 2),
            tuple(WARNING, "no-entry", 2),
            tuple(WARNING, "no-entry", 3));
    assertThat(check("dead-end", line(1, 0, 0, 50, 0), line(2, 50, 0, 0, 0)))
        .extracting(Finding::severity)
        .containsExactly(INFO, INFO);
  }

  @Test
  void laneThatIsAddedAndDroppedBesideAnotherHasNoOpenEnd() {
    Segment through = beside(line(1, 0, 0, 300, 0), LinkKind.LEFT, 2);
    Segment extra = beside(line(2, 100, 3.5, 200, 3.5), LinkKind.RIGHT, 1);
    assertThat(all(through, extra)).isEmpty();
  }

  @Test
  void shortIslandIsAWarningAndAnotherRoadOnlyInfo() {
    Segment road = line(2, 0, 0, 900, 0);
    assertOne(check("island", line(1, 0, 50, 30, 50), road), WARNING, 1);
    assertOne(check("island", line(1, 0, 50, 500, 50), road), INFO, 1);
    assertThat(check("island", beside(line(1, 30, 3, 0, 3), LinkKind.ONCOMING, 2), road)).isEmpty();
  }

  @Test
  void sideLinkMustBeReturnedFromTheOtherSide() {
    Segment right = beside(line(1, 0, 0, 50, 0), LinkKind.LEFT, 2);
    Segment left = line(2, 0, 3.5, 50, 3.5);
    assertOne(check("one-sided", right, left), WARNING, 1);
    assertThat(check("one-sided", right, beside(left, LinkKind.LEFT, 1))).hasSize(2);
    assertThat(check("one-sided", right, beside(left, LinkKind.RIGHT, 1))).isEmpty();
  }

  @Test
  void radiusIsReportedAtTheTightEndOfASpiral() {
    List<Finding> found = check("radius", curve(1, new Clothoid(0, 0, 0, 0, -0.2, 3)));
    assertOne(found, WARNING, 1);
    assertThat(found.get(0).station()).isEqualTo(3);
    assertOne(check("radius", curve(1, new Clothoid(0, 0, 0, 0.5, 0, 3))), WARNING, 1);
  }

  @Test
  void uTurnAndAnInstantOfSharpCurvatureAreDrivable() {
    assertThat(check("radius", curve(1, new Clothoid(0, 0, 0, 0.25, 0, 12)))).isEmpty();
    assertThat(check("radius", curve(1, new Clothoid(0, 0, 0, 0.4, -0.4, 1)))).isEmpty();
  }

  @Test
  void deviationBeyondTheToleranceIsAnError() {
    assertOne(check("tolerance", surveyed(line(1, 0, 0, 50, 0), 2, 0.052)), ERROR, 1);
    assertThat(check("tolerance", surveyed(line(1, 0, 0, 50, 0), 2, 0.05))).isEmpty();
  }

  @Test
  void stretchSeenOnceIsOneFindingAtItsStart() {
    List<Finding> found =
        check(
            "seen-once",
            surveyed(line(1, 0, 0, 50, 0, 2), 2, 0),
            surveyed(line(2, 50, 0, 80, 0, 3), 1, 0),
            surveyed(line(3, 80, 0, 120, 0), 1, 0));
    assertOne(found, INFO, 2);
    assertThat(found.get(0).message()).contains("70 m");
  }

  @Test
  void drawnLaneWasNotSeenOnce() {
    assertThat(check("seen-once", surveyed(line(1, 0, 0, 50, 0), 0, 0))).isEmpty();
  }
}
