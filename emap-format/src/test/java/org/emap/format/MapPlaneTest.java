package org.emap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class MapPlaneTest {
  private final MapPlane plane = MapPlane.centredOn(60, 9);

  /** 61.5° N 13.4° E in that plane, by GDAL's gdaltransform. */
  private final Point farEast = new Point(234196.123290, 175045.771704);

  @Test
  void agreesWithProjFarFromTheOrigin() {
    assertThat(plane.toPlane(61.5, 13.4).distanceTo(farEast)).isLessThan(1e-5);
    assertThat(Crs.parse(plane.projString()).fromWgs84(61.5, 13.4).distanceTo(farEast))
        .isLessThan(1e-5);
  }

  @Test
  void convergenceAndScaleFollowTheSphericalFormulas() {
    double gamma = Math.atan(Math.tan(Math.toRadians(4.4)) * Math.sin(Math.toRadians(61.5)));
    assertThat(plane.convergence(farEast.x(), farEast.y())).isCloseTo(gamma, within(1e-6));
    assertThat(plane.scale(farEast.x(), farEast.y()))
        .isCloseTo(Math.cosh(farEast.x() / 6_390_000), within(1e-6));
  }

  @Test
  void aStepToTrueNorthHasHeadingZero() {
    Point north = plane.toPlane(61.50001, 13.4);
    double tau = Math.atan2(north.y() - farEast.y(), north.x() - farEast.x());
    assertThat(plane.toTau(farEast.x(), farEast.y(), 0)).isCloseTo(tau, within(1e-5));
    assertThat(plane.toHeading(farEast.x(), farEast.y(), tau + Math.PI / 2))
        .isCloseTo(270, within(1e-3));
  }

  @Test
  void theAntimeridianIsNoBorder() {
    MapPlane pacific = MapPlane.centredOn(0, 179.99);
    // A thousandth of a degree on the equator.
    assertThat(pacific.toPlane(0, -179.9995).x() - pacific.toPlane(0, 179.9995).x())
        .isCloseTo(111.3195, within(1e-3));
  }

  @Property(tries = 300, seed = "7", edgeCases = EdgeCasesMode.NONE)
  void aPointReturnsFromDegreesAnywhereOnEarth(
      @ForAll @DoubleRange(min = -80, max = 80) double lat,
      @ForAll @DoubleRange(min = -180, max = 180) double lon,
      @ForAll @DoubleRange(min = -3e5, max = 3e5) double x,
      @ForAll @DoubleRange(min = -3e5, max = 3e5) double y) {
    MapPlane local = MapPlane.centredOn(lat, lon);
    LatLon at = local.toGeographic(x, y);
    assertThat(at.lon()).isBetween(-180.0, 180.0);
    assertThat(local.toPlane(at.lat(), at.lon()).distanceTo(new Point(x, y))).isLessThan(1e-6);
  }
}
