package org.emap.builder.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.emap.format.LinkKind.FRONT;
import static org.emap.format.LinkKind.LEFT;
import static org.emap.format.LinkKind.ONCOMING;
import static org.emap.format.LinkKind.RIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.emap.format.Clothoid;
import org.emap.format.HeightProfile;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SideLinkerTest {
  /** Ids are places in the list, so that a result is read by id. */
  private static List<Segment> link(Segment... segments) {
    return SideLinker.link(List.of(segments));
  }

  private static Segment line(int id, double x0, double y0, double x1, double y1, int... front) {
    double tau = Math.atan2(y1 - y0, x1 - x0);
    return curve(id, new Clothoid(x0, y0, tau, 0, 0, Math.hypot(x1 - x0, y1 - y0)), front);
  }

  private static Segment curve(int id, Clothoid curve, int... front) {
    return Segment.of(id, curve).withLinks(IntStream.of(front).mapToObj(Link::front).toList());
  }

  /** Anticlockwise around the origin. */
  private static Clothoid arc(double radius, double from, double turn) {
    double x = radius * Math.cos(from);
    double y = radius * Math.sin(from);
    return new Clothoid(x, y, from + Math.PI / 2, 1 / radius, 0, radius * turn);
  }

  private static double linked(Segment segment, LinkKind kind) {
    return segment.links(kind).stream().mapToDouble(link -> link.to() - link.from()).sum();
  }

  @Test
  void threeLanesAreNumberedFromTheRightAndAreAsWideAsTheirSpacing() {
    List<Segment> map =
        link(line(0, 0, 0, 80, 0), line(1, 0, 3.2, 80, 3.2), line(2, 0, 6.4, 80, 6.4));

    assertThat(map.get(1).links())
        .containsExactly(new Link(LEFT, 2, 0, 80), new Link(RIGHT, 0, 0, 80));
    assertThat(map).extracting(Segment::lane).containsExactly(1, 2, 3);
    assertThat(map).extracting(Segment::lanes).containsOnly(3);
    assertThat(map).extracting(Segment::width).containsOnly(3.2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, -3})
  void oncomingLaneIsFoundOnEitherSideAndIsNotCounted(double y) {
    List<Segment> map = link(line(0, 0, 0, 80, 0), line(1, 80, y, 0, y));

    assertThat(map.get(0).links()).containsExactly(new Link(ONCOMING, 1, 0, 80));
    assertThat(map.get(1).links()).containsExactly(new Link(ONCOMING, 0, 0, 80));
    assertThat(map).extracting(Segment::lanes).containsOnly(1);
  }

  @ParameterizedTest
  @CsvSource({"1.6, 0", "2.2, 1", "4.9, 1", "5.5, 0", "7, 0"})
  void neighboursAreTwoToFiveMetresApart(double gap, int links) {
    assertThat(link(line(0, 0, 0, 80, 0), line(1, 0, gap, 80, gap)).get(0).links()).hasSize(links);
  }

  @ParameterizedTest
  @CsvSource({"2.5, 1", "4, 0", "-4, 0"})
  void heightErrorOfAnotherDayLinksAndABridgeDoesNot(double height, int links) {
    Segment low = line(0, 0, 0, 80, 0).withHeights(HeightProfile.level(100));
    Segment high = line(1, 0, 3.5, 80, 3.5).withHeights(HeightProfile.level(100 + height));

    assertThat(link(low, high).get(0).links()).hasSize(links);
  }

  @Test
  void unknownHeightIsOnEveryLevel() {
    Segment known = line(0, 0, 0, 80, 0).withHeights(HeightProfile.level(100));

    assertThat(link(known, line(1, 0, 3.5, 80, 3.5)).get(0).neighbours(LEFT)).containsExactly(1);
  }

  @Test
  void lanesThatCrossAreNotNeighbours() {
    assertThat(link(line(0, 0, 0, 80, 0), line(1, 0, -15, 80, 15)))
        .allSatisfy(segment -> assertThat(segment.links()).isEmpty());
  }

  @Test
  void rampThatHeadsStraightForItsMergeIsNoLaneOfTheCarriageway() {
    List<Segment> map =
        link(line(0, 0, 0, 100, 0, 1), line(1, 100, 0, 200, 0), line(2, 0, -18, 100, 0, 1));

    assertThat(map.get(0).links()).containsExactly(Link.front(1));
  }

  @Test
  void staggeredJointsDivideTheRangeWhereTheNeighbourChanges() {
    List<Segment> map =
        link(line(0, 0, 0, 100, 0), line(1, 0, 3.5, 37, 3.5, 2), line(2, 37, 3.5, 100, 3.5));

    assertThat(map.get(0).links())
        .containsExactly(new Link(LEFT, 1, 0, 37), new Link(LEFT, 2, 37, 100));
    assertThat(map.get(2).links()).containsExactly(new Link(RIGHT, 0, 0, 63));
  }

  @Test
  void jointsAlmostAbreastGiveNoLinkAcrossTheCorner() {
    List<Segment> map =
        link(
            line(0, 0, 0, 50, 0, 1),
            line(1, 50, 0, 100, 0),
            line(2, 0, 3.5, 50.1, 3.5, 3),
            line(3, 50.1, 3.5, 100, 3.5));

    assertThat(map.get(1).links()).containsExactly(new Link(LEFT, 3, 0, 50));
    assertThat(map.get(2).links(RIGHT)).containsExactly(new Link(RIGHT, 0, 0, 50.1));
  }

  @Test
  void laneBesidePartOfAnotherHoldsOnlyThereAndTheLongerPartGivesTheCount() {
    Segment through = link(line(0, 0, 0, 200, 0), line(1, 140, -3.5, 200, -3.5)).get(0);

    assertThat(through.links().get(0).from()).isCloseTo(140, within(2.0));
    assertThat(through.links().get(0).to()).isEqualTo(200);
    assertThat(through.lanes()).isEqualTo(1);
  }

  @Test
  void segmentsShorterThanAProbeStepAreLinkedLikeTheLaneTheyMake() {
    List<Segment> pieces = new ArrayList<>(List.of(line(0, 0, 3.5, 40, 3.5)));
    for (int i = 1; i <= 40; i++) {
      pieces.add(i < 40 ? line(i, i - 1, 0, i, 0, i + 1) : line(i, i - 1, 0, i, 0));
    }

    assertThat(SideLinker.link(pieces).subList(1, 41))
        .allSatisfy(
            piece -> assertThat(piece.links(LEFT)).containsExactly(new Link(LEFT, 0, 0, 1)));
  }

  @Test
  void besideAForkTheBranchThatKeepsItsDistanceIsTheNeighbourThoughTheOtherIsStraighter() {
    Clothoid inner = arc(1000, -Math.PI / 2, 0.15);
    Clothoid outer = arc(1003.5, -Math.PI / 2, 0.15);
    List<Segment> map =
        link(
            line(0, -50, -1000, 0, -1000, 1),
            curve(1, inner),
            line(2, -50, -1003.5, 0, -1003.5, 3, 4),
            curve(3, outer),
            line(4, 0, -1003.5, 150, -1003.5));

    assertThat(map.get(1).links()).containsExactly(new Link(RIGHT, 3, 0, 150));
    assertThat(map.get(4).neighbours(LEFT)).containsExactly(3);
    // The tangent is 2 m from the arc after sqrt(2 * 1003.5 * 2) = 63 m.
    assertThat(map.get(4).links().get(0).from()).isCloseTo(63, within(2.0));
  }

  @Test
  void swerveBeyondFiveMetresDoesNotBreakTheLink() {
    List<Segment> map =
        link(line(0, 0, 0, 200, 0), line(1, 0, 3.5, 100, 5.5, 2), line(2, 100, 5.5, 200, 3.5));

    assertThat(linked(map.get(0), LEFT)).isEqualTo(200);
  }

  @Test
  void ringsWithSeamsCloseTogetherAreLinkedAllAround() {
    List<Segment> map =
        link(curve(0, arc(20, 0, 2 * Math.PI), 0), curve(1, arc(23.5, 0.2, 2 * Math.PI), 1));

    assertThat(linked(map.get(0), RIGHT)).isGreaterThan(map.get(0).length() - 2);
    assertThat(linked(map.get(1), LEFT)).isGreaterThan(map.get(1).length() - 2);
  }

  @Test
  void entryThatGoesOnAroundARingIsNotConfusedWithItsOwnEnd() {
    List<Segment> map =
        link(
            line(0, -60, -103.5, 0, -103.5, 1),
            curve(1, arc(103.5, -Math.PI / 2, 2 * Math.PI), 1),
            curve(2, arc(100, 1, 2 * Math.PI), 2));

    assertThat(map.get(2).neighbours(RIGHT)).containsExactly(1);
    assertThat(linked(map.get(2), RIGHT)).isCloseTo(map.get(2).length(), within(2.0));
  }

  @Test
  void laneThatTurnsBackIsItsOwnOncomingLane() {
    Clothoid turn = new Clothoid(60, 0, 0, 0.5, 0, 2 * Math.PI);
    List<Segment> map = link(line(0, 0, 0, 60, 0, 1), curve(1, turn, 2), line(2, 60, 4, 0, 4));

    assertThat(map.get(0).links(ONCOMING)).containsExactly(new Link(ONCOMING, 2, 0, 60));
    assertThat(map.get(2).links(ONCOMING)).containsExactly(new Link(ONCOMING, 0, 0, 60));
  }

  @Property(tries = 60, seed = "7")
  void inAnyTangleLinksAreMutualAndOneASide(@ForAll long seed) {
    List<Segment> map = SideLinker.link(tangle(seed, 1));

    for (Segment segment : map) {
      for (Link link : segment.links()) {
        LinkKind back = link.kind() == LEFT ? RIGHT : link.kind() == RIGHT ? LEFT : ONCOMING;
        if (link.kind() != FRONT) {
          assertThat(map.get(link.target()).neighbours(back)).contains(segment.id());
          assertThat(link.to()).isLessThan(segment.length() + 0.001);
        }
      }
      for (LinkKind side : List.of(LEFT, RIGHT)) {
        List<Link> links = segment.links(side);
        for (int i = 1; i < links.size(); i++) {
          assertThat(links.get(i).from()).isGreaterThan(links.get(i - 1).to() - 0.002);
        }
      }
    }
  }

  @Property(tries = 30, seed = "8")
  void mirrorImageHasLeftAndRightExchanged(@ForAll long seed) {
    List<Segment> map = SideLinker.link(tangle(seed, 1));
    List<Segment> mirrored = SideLinker.link(tangle(seed, -1));

    for (Segment segment : map) {
      Segment image = mirrored.get(segment.id());
      assertThat(linked(image, LEFT)).isCloseTo(linked(segment, RIGHT), within(0.1));
      assertThat(linked(image, ONCOMING)).isCloseTo(linked(segment, ONCOMING), within(0.1));
    }
  }

  @Test
  void oneThreadAndManyGiveTheSameSegments() {
    List<Segment> tangle = tangle(3, 1);
    List<List<Segment>> results = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(pool.submit(() -> SideLinker.link(tangle)).join());
      pool.shutdown();
    }

    assertThat(results.get(0)).isEqualTo(results.get(1)).anyMatch(s -> s.lanes() > 2);
  }

  /** Wandering lanes of both directions in one corridor; a {@code flip} of -1 mirrors them. */
  private static List<Segment> tangle(long seed, int flip) {
    Random random = new Random(seed);
    List<Segment> segments = new ArrayList<>();
    for (int lane = 0; lane < 10; lane++) {
      boolean back = random.nextInt(4) == 0;
      double x = random.nextDouble(50) + (back ? 150 : 0);
      double y = random.nextDouble(20);
      for (int piece = 0; piece < 8; piece++) {
        int id = segments.size();
        double nextX = x + (back ? -1 : 1) * random.nextDouble(0.5, 40);
        double nextY = y + 0.03 * random.nextGaussian() * (nextX - x);
        int[] front = piece < 7 ? new int[] {id + 1} : new int[0];
        segments.add(line(id, x, flip * y, nextX, flip * nextY, front));
        x = nextX;
        y = nextY;
      }
    }
    return segments;
  }
}
