package org.emap.navigator.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.emap.format.Clothoid;
import org.emap.format.Emap;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaneCursorTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "0.1, 0", "-0.05, 0.003", "0, -0.001"})
  void projectionAgreesWithTheExactClothoid(double curvature, double rate) {
    Clothoid curve = new Clothoid(500, -200, 2, curvature, rate, 40);
    LaneCache graph =
        new LaneCache(
            new Emap(MapPlane.centredOn(0, 0), List.of(Segment.of(7, curve)), 0.05, "EPSG:4326"));
    LaneCursor cursor = new LaneCursor(graph);

    for (double station = 3; station < 38; station += 0.7) {
      Point point = curve.point(station, 1.5);
      cursor.moveTo(graph.lane(7), station - 3).project(point.x(), point.y());

      assertThat(cursor.station).isCloseTo(station, within(0.07));
      assertThat(cursor.offset).isCloseTo(1.5, within(0.005));
    }
  }
}
