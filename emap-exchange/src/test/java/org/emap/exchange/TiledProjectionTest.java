package org.emap.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiledProjectionTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "48, 9", "-79.9, 20", "89.95, 0", "-17, 180", "79.5, -179.5"})
  void everyPointProjectsBackToWithinATwentiethOfAMillimetre(double lat, double lon) {
    MapPlane plane = MapPlane.centredOn(lat, lon);
    TiledProjection projection = new TiledProjection(plane);
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      Point point = new Point(1e4 * random.nextGaussian(), 1e4 * random.nextGaussian());
      LatLon at = projection.toGeographic(point);
      assertThat(at.lon()).isBetween(-180.0, 180.0);
      assertThat(plane.toPlane(at.lat(), at.lon()).distanceTo(point)).isLessThan(5e-5);
    }
  }
}
