package org.emap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

class ClothoidTest {
  @Test
  void anArcOfThreeQuartersOfATurnEndsOnItsCircle() {
    Clothoid arc = new Clothoid(0, 0, 0, 1 / 20.0, 0, 1.5 * Math.PI * 20);
    assertThat(arc.end().distanceTo(new Point(-20, 20))).isLessThan(1e-9);
    assertThat(arc.heading(arc.length())).isCloseTo(1.5 * Math.PI, within(1e-12));
  }

  @Test
  void theUnitSpiralGivesTheFresnelIntegrals() {
    // C(1), S(1), C(2) and S(2), scaled to a road of 200 m.
    Clothoid spiral = new Clothoid(0, 0, 0, 0, Math.PI / 1e4, 200);
    assertThat(spiral.point(100).distanceTo(new Point(77.98934, 43.82591))).isLessThan(1e-5);
    assertThat(spiral.end().distanceTo(new Point(48.82534, 34.34157))).isLessThan(1e-5);
    assertThat(spiral.curvature(100)).isCloseTo(Math.PI / 100, within(1e-15));
  }

  @Test
  void nearZeroCurvatureIsAlmostALine() {
    Point end = new Clothoid(0, 0, 0, 1e-13, 1e-19, 10_000).end();
    assertThat(end.x()).isCloseTo(10_000, within(1e-9));
    assertThat(end.y()).isCloseTo(1e-13 * 1e8 / 2 + 1e-19 * 1e12 / 6, within(1e-15));
  }

  @Test
  void aPointBeyondTheEndProjectsOnTheEnd() {
    Frenet beyond = new Clothoid(0, 0, 0, 0, 0, 10).project(13, -4);
    assertThat(beyond.station()).isEqualTo(10);
    assertThat(beyond.offset()).isEqualTo(-4);
    assertThat(beyond.distance()).isCloseTo(5, within(1e-12));
  }

  @Test
  void aMinimumBehindAMaximumIsFoundNearTheCentreOfCurvature() {
    Clothoid spiral = new Clothoid(0, 0, 0, -0.14, 0.14, 1);
    assertThat(spiral.project(0, -7.31).distance()).isLessThan(7.31 - 1e-6);
  }

  @Test
  void aCurveWithoutLengthIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Clothoid(0, 0, 0, 0, 0, 0));
  }

  @Property(tries = 200, seed = "1")
  void pointsAgreeWithSimpsonsRule(@ForAll("curves") Clothoid curve) {
    int steps = 20_000;
    double h = curve.length() / steps;
    double x = 0;
    double y = 0;
    for (int i = 0; i <= steps; i++) {
      double s = i * h;
      double tau = curve.tau0() + curve.kappa0() * s + curve.curvatureRate() * s * s / 2;
      double weight = (i == 0 || i == steps ? 1 : 2 + 2 * (i % 2)) * h / 3;
      x += weight * Math.cos(tau);
      y += weight * Math.sin(tau);
    }
    assertThat(curve.end().distanceTo(new Point(curve.x0() + x, curve.y0() + y))).isLessThan(1e-6);
  }

  @Property(tries = 300, seed = "2")
  void projectionFindsAPlaceThatNoSampleBeats(
      @ForAll("curves") Clothoid curve,
      @ForAll @DoubleRange(min = 0, max = 1) double share,
      @ForAll @DoubleRange(min = -30, max = 30) double offset) {
    Point point = curve.point(share * curve.length(), offset);
    Frenet found = curve.project(point.x(), point.y());
    assertThat(curve.point(found.station()).distanceTo(point))
        .isCloseTo(found.distance(), within(1e-6));
    for (int i = 0; i <= 100; i++) {
      assertThat(found.distance())
          .isLessThan(curve.point(curve.length() * i / 100).distanceTo(point) + 1e-6);
    }
  }

  @Property(tries = 200, seed = "3")
  void projectionUndoesAnOffsetOnAHairpin(
      @ForAll @DoubleRange(min = 0, max = 70) double station,
      @ForAll @DoubleRange(min = -4, max = 4) double offset) {
    Clothoid hairpin = new Clothoid(5e5, -5e5, 1, 0.03, 0.0008, 70);
    Point point = hairpin.point(station, offset);
    Frenet found = hairpin.project(point.x(), point.y());
    assertThat(found.station()).isCloseTo(station, within(1e-6));
    assertThat(found.offset()).isCloseTo(offset, within(1e-6));
  }

  @Property(tries = 100, seed = "4")
  void aPartEndsWhereTheWholeDoes(@ForAll("curves") Clothoid curve) {
    assertThat(curve.part(curve.length() / 3, curve.length()).end().distanceTo(curve.end()))
        .isLessThan(1e-6);
  }

  @Property(tries = 50, seed = "5")
  void aPolylineKeepsToItsChord(@ForAll("curves") Clothoid curve) {
    Polyline line = new Polyline(Segment.of(1, curve), 0.005);
    assertThat(line.station(line.size() - 1)).isEqualTo(curve.length());
    for (int i = 1; i < line.size(); i++) {
      Point middle = curve.point((line.station(i - 1) + line.station(i)) / 2);
      assertThat(Distance.pointToSegment(jts(middle), jts(line.point(i - 1)), jts(line.point(i))))
          .isLessThan(0.005 + 1e-9);
      assertThat(line.station(i) - line.station(i - 1)).isBetween(0.0, 50 + 1e-9);
    }
  }

  private static Coordinate jts(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  /** Up to 2 km long, with curvature from none to two full turns over the length. */
  @Provide
  Arbitrary<Clothoid> curves() {
    Arbitrary<Double> turn = Arbitraries.doubles().between(-12, 12);
    return Combinators.combine(
            Arbitraries.doubles().between(1, 2000),
            turn,
            turn,
            turn,
            Arbitraries.of(1.0, 1e-3, 1e-9))
        .as(
            (length, tau, first, last, scale) ->
                new Clothoid(
                    1e5,
                    -2e5,
                    tau,
                    scale * first / length,
                    scale * (last - first) / length / length,
                    length))
        .withoutEdgeCases();
  }
}
