package org.emap.builder.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.emap.format.Clothoid;
import org.emap.format.Point;
import org.emap.format.internal.Clothoids;
import org.junit.jupiter.api.Test;

class ClothoidsTest {
  @Test
  void halfCircleHasItsRadius() {
    Clothoid half = Clothoids.between(new Point(0, 0), 0, new Point(0, 20), Math.PI);
    assertThat(half.kappa0()).isCloseTo(0.1, within(1e-12));
    assertThat(half.length()).isCloseTo(10 * Math.PI, within(1e-9));
  }

  @Property(seed = "1", tries = 300)
  void meetsBothEndsInPlaceAndHeading(
      @ForAll @DoubleRange(min = -2.4, max = 2.4) double start,
      @ForAll @DoubleRange(min = -2.4, max = 2.4) double end) {
    Clothoid curve = Clothoids.between(new Point(5, 5), start, new Point(35, 5), end);
    assertThat(curve.end().distanceTo(new Point(35, 5))).isLessThan(1e-9);
    assertThat(curve.tau0()).isCloseTo(start, within(1e-12));
    assertThat(curve.heading(curve.length())).isCloseTo(end, within(1e-12));
  }

  @Property(seed = "1", tries = 300)
  void cursorKeepsToTheCurve(
      @ForAll @DoubleRange(min = -0.3, max = 0.3) double curvature,
      @ForAll @DoubleRange(min = -0.05, max = 0.05) double rate) {
    Point end = new Clothoid(0, 0, 1, curvature, rate, 20).end();
    CurveWalker cursor = new CurveWalker(new Point(0, 0), 1, curvature, rate);
    cursor.advance(23);
    cursor.advance(-3);
    assertThat(Math.hypot(cursor.ahead(end), cursor.left(end))).isLessThan(26e-7);
  }
}
