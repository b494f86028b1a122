package org.emap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What the public members do out of range, as their Javadoc says. */
class ContractsTest {
  private static final double NAN = Double.NaN;
  private static final Clothoid SPIRAL = new Clothoid(0, 0, 0, 0.01, 1e-4, 100);
  private static final Emap MAP = SmallMap.withDetails();
  private static final Segment FIRST = MAP.segment(1);

  private static void assertAllThrow(Class<? extends Exception> type, ThrowingCallable... calls) {
    for (int i = 0; i < calls.length; i++) {
      assertThatThrownBy(calls[i], "call %d", i).isInstanceOf(type);
    }
  }

  @Test
  void positionsOffTheEarthAreRefusedOrGiveNaN() {
    assertAllThrow(
        IllegalArgumentException.class,
        () -> new LatLon(500, 999),
        () -> new LatLon(0, 361),
        () -> new MapPlane(new LatLon(0, 181)),
        () -> MapPlane.centredOn(NAN, 0),
        () -> MapPlane.centredOn(91, 0),
        () -> Trajectory.builder("t").add(0, 91, 0, 0, 0));
    MapPlane plane = MAP.plane();
    assertThat(
            new double[] {
              new LatLon(NAN, NAN).distanceTo(new LatLon(0, 0)),
              plane.toPlane(500, 0).x(),
              plane.toPlane(0, NAN).y(),
              plane.toGeographic(1e12, 0).lat(),
              plane.toGeographic(0, NAN).lon(),
              plane.scale(NAN, 0),
              plane.convergence(1e12, 0),
              plane.toHeading(NAN, 0, 0),
              plane.toTau(NAN, 0, 0)
            })
        .containsOnly(NAN);
    assertThat(MapPlane.centredOn(10, 370).origin()).isEqualTo(new LatLon(10, 10));
  }

  @Test
  void aClothoidRefusesWhatItCannotFollow() {
    assertAllThrow(
        IllegalArgumentException.class,
        () -> SPIRAL.point(1e11),
        () -> SPIRAL.point(Double.NEGATIVE_INFINITY, 1),
        () -> SPIRAL.part(5, 5),
        () -> SPIRAL.stations(0, 1),
        () -> SPIRAL.stations(1e-30, 1),
        () -> new Clothoid(0, 0, 0, 1e6, 0, 1e6).project(1, 1),
        () -> new Clothoid(0, 0, NAN, 0, 0, 1),
        () -> new Polyline(FIRST, NAN));
    assertThat(new Clothoid(0, 0, 0, 0, 0, 1).point(1e11).x()).isCloseTo(1e11, within(1e-3));
    assertThat(
            new double[] {
              SPIRAL.point(NAN).x(), SPIRAL.project(NAN, 0).distance(), FIRST.heights().at(NAN)
            })
        .containsOnly(NAN);
  }

  @Test
  void valuesThatNoLaneHasAreRefused() {
    assertAllThrow(
        IllegalArgumentException.class,
        () -> FIRST.withId(-1),
        () -> FIRST.withPasses(-1),
        () -> FIRST.withPlace(3, 2, 3.5),
        () -> FIRST.withPlace(1, 1, NAN),
        () -> FIRST.part(9, 3),
        () -> new Link(LinkKind.LEFT, 1, 5, 4),
        () -> HeightProfile.level(NAN),
        () -> HeightProfile.of(new double[] {2, 1}, new double[2]),
        () -> SegmentDetails.NONE.withEvidence(-1, 0),
        () -> SegmentDetails.NONE.withEvidence(0, NAN),
        () -> MAP.segment(3),
        () -> MAP.predecessors(3),
        () -> MAP.withSegments(List.of(FIRST)),
        () -> new Emap(MAP.plane(), List.of(), NAN, Crs.WGS84),
        () -> Decimals.format(1, 16),
        () -> Decimals.format(NAN, -1));
  }

  @Test
  void indicesAreChecked() {
    Trajectory one = Trajectory.builder("t").add(0, 1, 2, NAN, NAN).build();
    assertAllThrow(
        IndexOutOfBoundsException.class,
        () -> one.lat(1),
        () -> one.height(-1),
        () -> FIRST.heights().station(3),
        () -> new Polyline(FIRST, 1).point(-1));
    assertAllThrow(
        IllegalStateException.class,
        () -> Trajectory.builder("t").fix(FixQuality.FIXED, 1),
        () -> Trajectory.builder("t").line(4));
  }

  @Test
  void aSearchWithNoPlaceOrReachFindsNothing() {
    assertThat(MAP.near(NAN, 0, 5)).isEmpty();
    assertThat(MAP.near(1, 0, -5)).isEmpty();
    assertThat(MAP.candidates(0, 0, NAN, 1)).isEmpty();
    assertThat(MAP.candidates(2, 1, 1, -1)).containsExactly(FIRST);
    assertThat(MAP.near(0, 0, Double.POSITIVE_INFINITY)).hasSize(4);
  }

  @Test
  void attributesAreLimitedInKindNameAndSize() {
    Map<String, Integer> many =
        IntStream.range(0, 251).boxed().collect(Collectors.toMap(i -> "a" + i, i -> i));
    for (Map<String, ?> bad :
        List.<Map<String, ?>>of(
            Map.of("", 1),
            Map.of("Width", 1),
            Map.of("a", NAN),
            Map.of("a", List.of()),
            Map.of("a".repeat(129), 1),
            Map.of("a", "x".repeat(20_000)),
            many)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> SegmentDetails.NONE.withAttributes(bad));
    }
    assertThat(SegmentDetails.NONE.withAttributes(Map.of("a", 50.0)))
        .isEqualTo(SegmentDetails.NONE.withAttributes(Map.of("a", 50)));
  }

  @Test
  void idsStayRetiredAndRemovedLinksGoWithTheirSegments() {
    Emap less =
        SmallMap.make().withRemovedLinks(MAP.removedLinks()).withSegments(List.of(MAP.segment(7)));
    assertThat(less.withNextId(5).nextId()).isEqualTo(301);
    assertThat(less.removedLinks()).isEmpty();
    assertThat(MAP.withRemovedLinks(List.of(new RemovedLink(1, LinkKind.FRONT, 7))).removedLinks())
        .isEmpty();
  }

  @Test
  void aPartOfASegmentHasItsCurveHeightsAndDetails() {
    Segment part = FIRST.part(20, 70);
    assertThat(part.curve().start().x()).isCloseTo(20, within(1e-9));
    assertThat(new double[] {part.heights().at(0), part.heights().at(20), part.heights().at(50)})
        .containsExactly(-0.625, 1.25, 0.625);
    assertThat(part.details()).isEqualTo(FIRST.details());
  }
}
