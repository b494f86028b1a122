package org.emap.builder.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.emap.builder.fit.FitMethod;
import org.emap.builder.fit.NetworkFitter;
import org.emap.builder.link.SideLinker;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.LaneNetwork;
import org.emap.builder.network.LaneNetwork.Lane;
import org.emap.builder.network.Support;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrossSectionCutterTest {
  private static Lane lane(int edges, DoubleFunction<Point> atShare, Integer... front) {
    List<Point> points =
        IntStream.rangeClosed(0, edges).mapToObj(i -> atShare.apply((double) i / edges)).toList();
    double[] x = points.stream().mapToDouble(Point::x).toArray();
    double[] y = points.stream().mapToDouble(Point::y).toArray();
    return new Lane(
        new Centreline(x, y, new double[x.length], new Support(0, 0, 0)), List.of(front));
  }

  private static Lane straight(double from, double to, double y, Integer... front) {
    return lane((int) Math.abs(to - from), t -> new Point(from + t * (to - from), y), front);
  }

  private static LaneNetwork network(Lane... lanes) {
    return new LaneNetwork(List.of(lanes));
  }

  private static List<Point> across(double x) {
    return List.of(new Point(x, -20), new Point(x, 20));
  }

  /** The x at which the lanes on one y start. */
  private static double[] starts(LaneNetwork network, double y) {
    return network.lanes().stream()
        .map(lane -> lane.line().point(0))
        .filter(start -> Math.abs(start.y() - y) < 0.01)
        .mapToDouble(Point::x)
        .toArray();
  }

  @Test
  void addedLaneCutsItsWholeCarriagewayAndNotTheOncomingOne() {
    LaneNetwork cut =
        new CrossSectionCutter(List.of())
            .cut(
                network(
                    straight(101, 205, -3.5),
                    straight(0, 300, 0),
                    straight(0, 300, 3.5),
                    straight(300, 0, 7)));

    assertThat(starts(cut, -3.5)).containsExactly(101);
    assertThat(starts(cut, 0)).containsExactly(new double[] {0, 101, 205}, within(0.1));
    assertThat(starts(cut, 3.5)).containsExactly(new double[] {0, 101, 205}, within(0.1));
    assertThat(starts(cut, 7)).containsExactly(300);
  }

  @Test
  void changeCloseToAJointOfAnyLaneIsCutThere() {
    LaneNetwork cut =
        new CrossSectionCutter(List.of())
            .cut(
                network(
                    straight(0, 98, 3.5, 1),
                    straight(98, 200, 3.5),
                    straight(0, 200, 0),
                    lane(200, t -> new Point(200 * t, -3.5 - 3 * t))));

    assertThat(starts(cut, 3.5)).containsExactly(0, 98);
    assertThat(starts(cut, 0)).containsExactly(new double[] {0, 98}, within(0.1));
  }

  @Test
  void lanesThatEndAlmostTogetherLeaveNoSliver() {
    LaneNetwork ragged = network(straight(0, 100, 0), straight(2, 102, 3.5), straight(-1, 99, 7));

    assertThat(new CrossSectionCutter(List.of()).cut(ragged).lanes()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void afterTheFitNumbersAreRightAlongEverySegmentInEitherTraffic(int flip) {
    // An exit lane parts from 100 m on, is 2 m off at 150 m, and runs alongside from 187.5 m.
    Lane exit = lane(200, t -> new Point(100 + 200 * t, -flip * Math.min(3.5, 8 * t)));
    LaneNetwork road =
        network(
            straight(0, 100, 0, 1, 2), straight(100, 300, 0), exit, straight(0, 300, flip * 3.5));

    List<Segment> map =
        SideLinker.link(
            NetworkFitter.fit(new CrossSectionCutter(List.of()).cut(road), 0.05, FitMethod.TIGHT));

    List<Segment> outer = map.stream().filter(s -> flip * s.curve().y0() > 3).toList();
    assertThat(outer).extracting(Segment::lanes).containsExactly(2, 3);
    assertThat(outer.get(1).curve().x0()).isCloseTo(150, within(2.0));
    assertThat(outer.get(1).lane()).isEqualTo(flip > 0 ? 3 : 1);
    assertThat(outer.get(1).width()).isCloseTo(3.5, within(0.01));
  }

  @Test
  void usersLineCutsEveryLaneThatItCrossesAndKeepsTheLinks() {
    LaneNetwork road = network(straight(0, 50, 0, 1), straight(50, 100, 0), straight(100, 0, 3.5));

    LaneNetwork cut = new CrossSectionCutter(List.of(across(20.5))).cutAtLines(road);

    assertThat(starts(cut, 0)).containsExactly(new double[] {0, 20.5, 50}, within(1e-9));
    assertThat(starts(cut, 3.5)).containsExactly(new double[] {100, 20.5}, within(1e-9));
    assertThat(cut.lanes().stream().map(Lane::front))
        .containsExactly(List.of(1), List.of(2), List.of(), List.of(4), List.of());
    assertThat(cut.lanes().get(0).line().point(21)).isEqualTo(cut.lanes().get(1).line().point(0));
  }

  @Test
  void linesOnAJointOrOnEachOtherCutOnceAndOneThatMissesIsCounted() {
    LaneNetwork road = network(straight(0, 50, 0, 1), straight(50, 100, 0));
    List<List<Point>> lines = List.of(across(50.3), across(20), across(20.4), across(500));

    assertThat(starts(new CrossSectionCutter(lines).cutAtLines(road), 0))
        .containsExactly(0, 20, 50);
    assertThat(new CrossSectionCutter(lines).countIdle(road)).isEqualTo(1);
  }

  @Test
  void cutBetweenFarPointsLiesOnTheBendAndNotOnItsChord() {
    // Points 20 m apart on a radius of 100 m: the chord is half a metre inside.
    Lane bend = lane(5, t -> new Point(100 * Math.sin(t), 100 - 100 * Math.cos(t)));

    Point joint =
        new CrossSectionCutter(List.of(across(48)))
            .cutAtLines(network(bend))
            .lanes()
            .get(1)
            .line()
            .point(0);

    assertThat(joint.distanceTo(new Point(0, 100))).isCloseTo(100, within(0.005));
  }

  @Test
  void ringThatIsCutStillCloses() {
    Lane ring =
        lane(90, t -> new Point(15 * Math.cos(2 * Math.PI * t), 15 * Math.sin(2 * Math.PI * t)), 0);

    LaneNetwork cut = new CrossSectionCutter(List.of(across(0))).cut(network(ring));

    assertThat(cut.lanes().stream().map(Lane::front))
        .containsExactly(List.of(1), List.of(2), List.of(0));
    assertThat(Arrays.stream(cut.lanes().get(1).line().stations()).max().orElseThrow())
        .isCloseTo(15 * Math.PI, within(0.1));
  }
}
