package org.emap.builder.fit;

import java.util.Arrays;
import org.emap.builder.network.Centreline;
import org.emap.format.Point;
import org.emap.format.internal.Angles;

/**
 * A centreline through only those vertices, the anchors, that are far enough apart to give a
 * direction. At 200 Hz or at walking pace, the edges between all vertices show mostly noise.
 */
final class Anchors {
  /** Metres between anchors: noise of 5 mm turns such an edge by under 1°. */
  static final double MIN_EDGE = 0.5;

  /** Radians. No car turns more between two fixes, and a smooth curve would swing wide of it. */
  private static final double ABRUPT = 1.2;

  private final int[] anchors;
  private final double[] lengths;
  private final double[] directions;

  Anchors(Centreline line) {
    int last = line.size() - 1;
    int[] kept = new int[line.size()];
    int count = 1;
    for (int i = 1; i < last; i++) {
      if (line.distance(i, kept[count - 1]) >= MIN_EDGE) {
        kept[count++] = i;
      }
    }
    if (count > 1 && line.distance(last, kept[count - 1]) < MIN_EDGE) {
      count--;
    }
    kept[count] = last;
    anchors = Arrays.copyOf(kept, count + 1);
    lengths = new double[count];
    directions = new double[count];
    for (int edge = 0; edge < count; edge++) {
      Point from = line.point(anchors[edge]);
      Point to = line.point(anchors[edge + 1]);
      double before = edge == 0 ? 0 : directions[edge - 1];
      lengths[edge] = from.distanceTo(to);
      directions[edge] = before + Angles.wrap(Angles.direction(from, to) - before);
    }
  }

  /** The number of edges. Edge {@code k} runs from anchor {@code k} to anchor {@code k + 1}. */
  int edges() {
    return lengths.length;
  }

  /** The place of an anchor in the centreline. */
  int vertex(int anchor) {
    return anchors[anchor];
  }

  /** Metres. */
  double length(int edge) {
    return lengths[edge];
  }

  /** Radians, not wrapped: it counts the turns made since the start. */
  double direction(int edge) {
    return directions[edge];
  }

  /** Radians to the left at an anchor; 0 at the ends. */
  double turn(int anchor) {
    return anchor <= 0 || anchor >= edges() ? 0 : directions[anchor] - directions[anchor - 1];
  }

  /** Whether the turn at an anchor is too sharp to be part of any bend. */
  boolean isAbrupt(int anchor) {
    return Math.abs(turn(anchor)) > ABRUPT;
  }

  /** 1/m, of the circle through an anchor and its neighbours; an end takes its neighbour's. */
  double curvature(int anchor) {
    int inner = Math.max(1, Math.min(edges() - 1, anchor));
    return edges() == 1 ? 0 : 2 * turn(inner) / (lengths[inner - 1] + lengths[inner]);
  }

  /** Radians, of that circle at the anchor. */
  double heading(int anchor) {
    return anchor < edges()
        ? directions[anchor] - curvature(anchor) * lengths[anchor] / 2
        : directions[anchor - 1] + curvature(anchor) * lengths[anchor - 1] / 2;
  }
}
