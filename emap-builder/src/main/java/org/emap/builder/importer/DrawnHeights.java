package org.emap.builder.importer;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.emap.builder.network.Centreline;
import org.emap.format.Point;
import org.emap.format.internal.Levels;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;

/** Mends the heights of lines drawn on a screen, where nobody sees them. */
final class DrawnHeights {
  /** Untouched lines nearby that are asked whether a road here can be at height 0. */
  private static final int NEIGHBOURS = 8;

  private record SpotHeight(Point point, double height) {}

  private static final ItemDistance APART =
      (a, b) -> ((SpotHeight) a.getItem()).point.distanceTo(((SpotHeight) b.getItem()).point);

  private DrawnHeights() {}

  /**
   * Forgets the height 0 that a GIS gives to new vertices, unless the roads around are that low. It
   * would put a new lane far beneath those it is meant to join.
   */
  static void forgetPlaceholders(List<DraftLane> lines) {
    STRtree known = new STRtree();
    for (DraftLane line : lines) {
      if (line.fixed() != null && !Double.isNaN(line.start().height())) {
        SpotHeight mark = new SpotHeight(line.start().point(), line.start().height());
        known.insert(FrontLinker.around(mark.point, 0), mark);
      }
    }
    if (known.isEmpty()) {
      return;
    }
    for (DraftLane line : lines) {
      Centreline shape = line.shape();
      int zero =
          IntStream.range(0, shape.size()).filter(i -> shape.z(i) == 0).findFirst().orElse(-1);
      if (line.fixed() == null && zero >= 0 && !isLowLand(shape.point(zero), known)) {
        line.reshape(withHeights(shape, i -> shape.z(i) == 0 ? Double.NaN : shape.z(i)));
      }
    }
  }

  private static boolean isLowLand(Point point, STRtree known) {
    SpotHeight here = new SpotHeight(point, 0);
    for (Object near :
        known.nearestNeighbour(FrontLinker.around(point, 0), here, APART, NEIGHBOURS)) {
      if (Levels.same(((SpotHeight) near).height, 0)) {
        return true;
      }
    }
    return false;
  }

  /** Fills missing heights: straight between those that are known, and level beyond them. */
  static Centreline filled(Centreline shape) {
    int[] known = IntStream.range(0, shape.size()).filter(i -> !Double.isNaN(shape.z(i))).toArray();
    if (known.length == 0 || known.length == shape.size()) {
      return shape;
    }

    double[] z = new double[shape.size()];
    int next = 0;
    for (int i = 0; i < z.length; i++) {
      next += next < known.length && known[next] < i ? 1 : 0;
      int before = known[Math.max(0, next - 1)];
      int after = known[Math.min(known.length - 1, next)];
      double span = shape.span(before, after);
      double share = span > 0 ? shape.span(before, i) / span : 0;
      z[i] = shape.z(before) + share * (shape.z(after) - shape.z(before));
    }
    return withHeights(shape, i -> z[i]);
  }

  private static Centreline withHeights(Centreline shape, IntToDoubleFunction z) {
    return Centreline.of(shape.size(), shape::x, shape::y, z, shape.support(0));
  }
}
