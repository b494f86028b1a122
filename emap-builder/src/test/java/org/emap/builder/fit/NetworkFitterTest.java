package org.emap.builder.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.emap.builder.fit.Lines.deviation;
import static org.emap.builder.fit.Lines.drive;
import static org.emap.builder.fit.Lines.fit;
import static org.emap.builder.fit.Lines.gap;
import static org.emap.builder.fit.Lines.kink;
import static org.emap.builder.fit.Lines.noisy;
import static org.emap.builder.fit.Lines.sharpest;
import static org.emap.builder.fit.Lines.through;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.LaneNetwork;
import org.emap.builder.network.LaneNetwork.Lane;
import org.emap.builder.network.Support;
import org.emap.format.Clothoid;
import org.emap.format.Frenet;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.SegmentDetails;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkFitterTest {
  private static final double TOLERANCE = 0.05;
  private static final List<Point> ROAD = noisy(drive(3000, 1, Lines::winding), 0.002, 1);

  @Test
  void oneSpiralComesBackAsItself() {
    List<Segment> segments = fit(drive(120, 1, s -> 0.002 + 0.0002 * s), TOLERANCE, false);
    assertThat(segments).hasSize(1);
    Clothoid curve = segments.get(0).curve();
    assertThat(curve.kappa0()).isCloseTo(0.002, within(2e-5));
    assertThat(curve.curvatureRate()).isCloseTo(0.0002, within(1e-6));
    assertThat(curve.length()).isCloseTo(120, within(0.01));
  }

  @Test
  void designedBendNeedsNoMoreSegmentsThanItWasMadeOf() {
    List<Point> bend =
        drive(500, 1, s -> Math.max(0, Math.min(0.01, Math.min(s - 100, 400 - s) * 1e-4)));
    assertThat(fit(bend, TOLERANCE, false)).hasSizeLessThanOrEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.05, 0.5})
  void windingRoadKeepsToAnyToleranceAndStatesItsDeviation(double tolerance) {
    List<Segment> segments = fit(ROAD, tolerance, false);
    double stated = segments.stream().mapToDouble(Segment::maxDeviation).max().orElseThrow();
    assertThat(deviation(ROAD, segments))
        .isLessThanOrEqualTo(tolerance)
        .isCloseTo(stated, within(0.001));
    assertThat(gap(segments)).isLessThan(1e-9);
    assertThat(Math.toDegrees(kink(segments))).isLessThan(3);
  }

  @Test
  void smoothRoadHasNoKinkForFewMoreSegments() {
    List<Segment> smooth = fit(ROAD, TOLERANCE, true);
    assertThat(kink(smooth)).isLessThan(1e-9);
    assertThat(deviation(ROAD, smooth)).isLessThanOrEqualTo(TOLERANCE);
    assertThat(smooth).hasSizeLessThan((int) (1.6 * fit(ROAD, TOLERANCE, false).size()));
  }

  @Test
  void noiseAtWalkingPaceMakesNeitherSegmentsNorCurls() {
    List<Segment> segments = fit(noisy(drive(60, 0.01, s -> 0.02), 0.005, 2), TOLERANCE, false);
    assertThat(segments).hasSize(1);
    assertThat(sharpest(segments)).isCloseTo(0.02, within(0.001));
  }

  @Test
  void driftDuringAStopMakesNoCurl() {
    List<Point> points =
        IntStream.range(0, 400).mapToObj(i -> new Point(0.05 * i, i < 200 ? 0 : 0.3)).toList();
    List<Segment> segments = fit(points, TOLERANCE, false);
    assertThat(deviation(points, segments)).isLessThanOrEqualTo(TOLERANCE);
    assertThat(segments).hasSizeLessThan(8);
    assertThat(sharpest(segments)).isLessThan(1.1);
  }

  @Test
  void curveStaysTrueBetweenPoints20MetresApart() {
    List<Point> truth = drive(1000, 1, s -> 0.008 * Math.sin(s / 60));
    List<Point> sparse = IntStream.rangeClosed(0, 50).mapToObj(i -> truth.get(20 * i)).toList();
    // The chords between those points miss the road by 0.4 m.
    assertThat(deviation(truth, fit(sparse, TOLERANCE, false))).isLessThan(0.07);
  }

  @Test
  void drawnLineKeepsItsStraightEdgesAndCorners() {
    List<Point> corners =
        List.of(new Point(0, 0), new Point(80, 0), new Point(150, 30), new Point(150, 90));
    List<Segment> segments = NetworkFitter.fit(through(corners), TOLERANCE);
    assertThat(segments).hasSize(3);
    assertThat(sharpest(segments)).isLessThan(1e-6);
    assertThat(deviation(corners, segments)).isLessThan(1e-9);
  }

  @Test
  void rampOfFiveFullTurnsIsFollowedAllTheWay() {
    List<Segment> segments = fit(drive(314, 0.5, s -> 0.1), TOLERANCE, true);
    assertThat(segments.stream().mapToDouble(Segment::length).sum()).isCloseTo(314, within(1.0));
    assertThat(segments).hasSizeLessThan(16);
  }

  @Test
  void straightOf200KilometresIsCutAboutEveryKilometre() {
    List<Point> straight =
        IntStream.rangeClosed(0, 100_000).mapToObj(i -> new Point(2 * i, 0)).toList();
    assertThat(fit(straight, TOLERANCE, false)).hasSizeBetween(200, 230);
  }

  @Test
  void closedLoopMeetsItselfWithoutAKink() {
    List<Point> ring = new ArrayList<>(noisy(drive(100, 1, s -> Math.PI / 50), 0.005, 3));
    ring.set(100, ring.get(0));
    List<Segment> segments =
        NetworkFitter.fit(
            new LaneNetwork(List.of(new Lane(through(ring), List.of(0)))),
            TOLERANCE,
            FitMethod.SMOOTH);
    assertThat(segments.get(segments.size() - 1).neighbours(LinkKind.FRONT)).containsExactly(1);
    assertThat(gap(segments)).isLessThan(1e-9);
    assertThat(kink(segments)).isLessThan(1e-9);
  }

  /** Two lanes merge and fork at once, and one of each pair is 4° askew. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void allEndsAtAJunctionShareItsPointAndIfSmoothItsHeading(boolean smooth) {
    List<List<Point>> lines =
        List.of(ray(-80, 0, 0), ray(-80, 0, 0.07), ray(0, 80, 0), ray(0, 80, -0.07));
    List<Lane> lanes =
        IntStream.range(0, 4)
            .mapToObj(i -> new Lane(through(lines.get(i)), i < 2 ? List.of(2, 3) : List.of()))
            .toList();
    List<Segment> segments =
        NetworkFitter.fit(
            new LaneNetwork(lanes), TOLERANCE, smooth ? FitMethod.SMOOTH : FitMethod.TIGHT);
    assertThat(segments).filteredOn(s -> s.links().size() == 2).hasSize(2);
    assertThat(segments).hasSizeLessThanOrEqualTo(8);
    assertThat(gap(segments)).isLessThan(1e-9);
    assertThat(kink(segments)).isLessThan(smooth ? 1e-9 : 0.15);
    assertThat(sharpest(segments)).isLessThan(0.1);
    lines.forEach(line -> assertThat(deviation(line, segments)).isLessThanOrEqualTo(TOLERANCE));
  }

  @Test
  void aLaneOfTwoMetresBetweenTwoJointsOfATightTurnLeavesNoKink() {
    List<Point> turn = drive(12, 0.5, s -> 0.2);

    List<Lane> lanes =
        List.of(
            new Lane(through(turn.subList(0, 11)), List.of(1)),
            new Lane(through(turn.subList(10, 15)), List.of(2)),
            new Lane(through(turn.subList(14, 24)), List.of()));
    assertThat(kink(NetworkFitter.fit(new LaneNetwork(lanes), TOLERANCE, FitMethod.TIGHT)))
        .isLessThan(0.02);
  }

  private static List<Point> ray(int from, int to, double slope) {
    return IntStream.rangeClosed(from, to).mapToObj(x -> new Point(x, slope * x)).toList();
  }

  @Test
  void hillsAreWithin10CentimetresAndPassesFollowTheLane() {
    Centreline flat = through(ROAD);
    double[] z = new double[flat.size()];
    Support[] passes = new Support[flat.size()];
    Arrays.setAll(z, i -> 200 + 5 * Math.sin(i / 90.0));
    Arrays.setAll(passes, i -> new Support(i < 1500 ? 2 : 7, 0, 0));
    Centreline hilly =
        new Centreline(
            ROAD.stream().mapToDouble(Point::x).toArray(),
            ROAD.stream().mapToDouble(Point::y).toArray(),
            z,
            passes);
    List<Segment> segments = NetworkFitter.fit(hilly, TOLERANCE);
    int at = 0;
    for (int i = 0; i < z.length; i++) {
      Frenet place = segments.get(at).curve().project(flat.x(i), flat.y(i));
      if (place.distance() > TOLERANCE) {
        place = segments.get(++at).curve().project(flat.x(i), flat.y(i));
      }
      assertThat(segments.get(at).heights().at(place.station())).isCloseTo(z[i], within(0.1));
    }
    assertThat(segments.get(0).passes()).isEqualTo(2);
    assertThat(segments.get(at).passes()).isEqualTo(7);
  }

  @Test
  void threadCountChangesNothing() throws Exception {
    List<Lane> lanes =
        IntStream.range(0, 12)
            .mapToObj(
                i ->
                    new Lane(
                        through(ROAD.subList(250 * i, 250 * i + 251)),
                        i < 11 ? List.of(i + 1) : List.of()))
            .toList();
    List<List<Segment>> results = new ArrayList<>();
    for (int threads : new int[] {1, 4}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(
          pool.submit(() -> NetworkFitter.fit(new LaneNetwork(lanes), TOLERANCE, FitMethod.SMOOTH))
              .get());
      pool.shutdown();
    }
    assertThat(results.get(0)).isEqualTo(results.get(1));
  }

  /** Steps from nothing to 50 m, turns of any size, and noise far above the tolerance. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anyScribbleKeepsTheToleranceAndClosedJoints(boolean smooth) {
    Random random = new Random(5);
    for (int trial = 0; trial < 200; trial++) {
      List<Point> points = scribble(random);
      double tolerance = 0.005 * Math.pow(100, random.nextDouble());
      List<Segment> segments = fit(points, tolerance, smooth);
      assertThat(deviation(points, segments)).as("trial %d", trial).isLessThanOrEqualTo(tolerance);
      assertThat(gap(segments)).isLessThan(2e-6);
      assertThat(segments.get(0).curve().start().distanceTo(points.get(0))).isLessThan(2e-6);
      Point end = segments.get(segments.size() - 1).curve().end();
      assertThat(end.distanceTo(points.get(points.size() - 1))).isLessThan(2e-6);
    }
  }

  @Test
  void theFilterAloneKeepsTheToleranceAndClosesJointsWithMoreSegments() {
    List<Segment> segments = filtered(ROAD, TOLERANCE);
    assertThat(deviation(ROAD, segments)).isLessThanOrEqualTo(TOLERANCE);
    assertThat(gap(segments)).isLessThan(1e-9);
    int tight = fit(ROAD, TOLERANCE, false).size();
    assertThat(segments).hasSizeBetween(tight + 1, 2 * tight);
    assertThat(filtered(drive(120, 1, s -> 0.002 + 0.0002 * s), TOLERANCE))
        .singleElement()
        .satisfies(s -> assertThat(s.curve().curvatureRate()).isCloseTo(0.0002, within(1e-6)));
  }

  @Test
  void theFilterAloneHoldsOnAnyScribble() {
    Random random = new Random(6);
    for (int trial = 0; trial < 300; trial++) {
      List<Point> points = scribble(random);
      double tolerance = 0.005 * Math.pow(100, random.nextDouble());
      List<Segment> segments = filtered(points, tolerance);
      assertThat(deviation(points, segments)).as("trial %d", trial).isLessThanOrEqualTo(tolerance);
      assertThat(gap(segments)).isLessThan(2e-6);
      Point end = segments.get(segments.size() - 1).curve().end();
      assertThat(end.distanceTo(points.get(points.size() - 1))).isLessThan(2e-6);
    }
  }

  private static List<Segment> filtered(List<Point> points, double tolerance) {
    return NetworkFitter.fit(
        new LaneNetwork(List.of(new Lane(through(points), List.of()))), tolerance, FitMethod.EKF);
  }

  @Test
  void aSmoothLaneTakesTheHeadingsOfCurvesOutsideTheNetwork() {
    Lane lane = new Lane(through(ray(0, 80, 0)), List.of(), 0.02, -0.01);
    List<Segment> segments =
        NetworkFitter.fit(new LaneNetwork(List.of(lane)), TOLERANCE, FitMethod.SMOOTH);
    Clothoid last = segments.get(segments.size() - 1).curve();
    assertThat(segments.get(0).curve().tau0()).isCloseTo(0.02, within(1e-9));
    assertThat(last.heading(last.length())).isCloseTo(-0.01, within(1e-9));
  }

  @Test
  void aSegmentHasTheMedianEvidenceOfItsVertices() {
    Centreline line =
        new Centreline(
            new double[] {0, 10, 20},
            new double[3],
            new double[3],
            new Support(3, 0.2, 1.5),
            new Support(3, 0.2, 1.5),
            new Support(3, 0.9, 1.5));
    assertThat(NetworkFitter.fit(line, TOLERANCE).get(0).details())
        .isEqualTo(SegmentDetails.NONE.withEvidence(0.2, 1.5));
  }

  private static List<Point> scribble(Random random) {
    List<Point> points = new ArrayList<>(List.of(new Point(1e5, -1e5)));
    double reach = 0.01 * Math.pow(5000, random.nextDouble());
    double wildness = Math.pow(random.nextDouble(), 3) * 3;
    double heading = 0;
    for (int i = 1 + random.nextInt(40); i > 0; i--) {
      Point last = points.get(points.size() - 1);
      double step = i > 1 && random.nextInt(10) == 0 ? 0 : reach * (0.001 + random.nextDouble());
      heading += random.nextInt(30) == 0 ? Math.PI : wildness * random.nextGaussian();
      points.add(
          new Point(last.x() + step * Math.cos(heading), last.y() + step * Math.sin(heading)));
    }
    return points;
  }

  @Test
  void lineWithNoLengthAndToleranceOfZeroAreRefused() {
    Point here = new Point(1, 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> fit(List.of(here, here), TOLERANCE, false));
    assertThatIllegalArgumentException().isThrownBy(() -> fit(ROAD, 0, false));
  }

  @Test
  void aDrawnLineKeepsAHumpThatASurveysNoiseWouldHide() {
    Centreline drawn =
        new Centreline(
            new double[] {0, 20, 40},
            new double[3],
            new double[] {0, 0.08, 0},
            new Support(0, 0, 0));
    assertThat(NetworkFitter.fit(drawn, TOLERANCE).get(0).heights().at(20))
        .isCloseTo(0.08, within(0.02));
  }
}
