package org.emap.builder.fit;

import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.emap.builder.network.Centreline;
import org.emap.format.Clothoid;
import org.emap.format.Point;
import org.emap.format.internal.Clothoids;

/**
 * Puts vertices into long edges, because the fit is bound only at vertices and would be free to
 * swing between them. Every given vertex stays, but for one that repeats its neighbour.
 */
final class GapFiller {
  /** Metres. A 10 Hz survey stays below this up to 144 km/h. */
  private static final double MAX_EDGE = 4;

  /** Metres between the vertices that are put in, at most. */
  private static final double SPACING = 2;

  /** Metres within which two vertices are one. */
  static final double SAME = 1e-6;

  private final Centreline line;
  private final DoubleStream.Builder x = DoubleStream.builder();
  private final DoubleStream.Builder y = DoubleStream.builder();
  private final DoubleStream.Builder z = DoubleStream.builder();
  private final IntStream.Builder origins = IntStream.builder();

  private GapFiller(Centreline line) {
    this.line = line;
  }

  /** Fills along the edges. */
  static Centreline straight(Centreline line) {
    return isEven(line)
        ? line
        : new GapFiller(line).fill(i -> Clothoids.line(line.point(i), line.point(i + 1)));
  }

  /** Fills along a spline through the vertices. */
  static Centreline curved(Centreline line) {
    return isEven(line) ? line : new GapFiller(line).fill(new PathSpline(line)::after);
  }

  private static boolean isEven(Centreline line) {
    for (int i = 1; i < line.size(); i++) {
      double edge = line.distance(i - 1, i);
      if (edge < SAME || edge > MAX_EDGE) {
        return false;
      }
    }
    return true;
  }

  private Centreline fill(IntFunction<Clothoid> curveAfter) {
    int last = line.size() - 1;
    for (int i = 0; i < last; i++) {
      double edge = line.distance(i, i + 1);
      if (edge >= SAME) {
        add(line.point(i), line.z(i), i);
      }
      if (edge > MAX_EDGE) {
        addInside(i, curveAfter.apply(i));
      }
    }
    add(line.point(last), line.z(last), last);
    double[] east = x.build().toArray();
    if (east.length < 2) {
      throw new IllegalArgumentException("a centreline has no length");
    }
    return line.redrawn(east, y.build().toArray(), z.build().toArray(), origins.build().toArray());
  }

  private void addInside(int edge, Clothoid curve) {
    int steps = (int) Math.ceil(curve.length() / SPACING);
    for (int step = 1; step < steps; step++) {
      double share = (double) step / steps;
      add(
          curve.point(share * curve.length()),
          line.z(edge) + share * (line.z(edge + 1) - line.z(edge)),
          share < 0.5 ? edge : edge + 1);
    }
  }

  private void add(Point point, double height, int origin) {
    x.add(point.x());
    y.add(point.y());
    z.add(height);
    origins.add(origin);
  }
}
