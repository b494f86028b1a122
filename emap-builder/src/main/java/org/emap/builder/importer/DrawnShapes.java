package org.emap.builder.importer;

import java.util.ArrayList;
import java.util.List;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.Support;
import org.emap.format.internal.StationedLine;

/** Makes the centrelines of drawn lanes. */
final class DrawnShapes {
  /** Metres by which one point may differ from itself at longitudes 180 and -180. */
  private static final double SAME = 1e-6;

  private DrawnShapes() {}

  /** One centreline for each run of parts that go on exactly where the one before ends. */
  static List<Centreline> of(List<StationedLine> parts) {
    List<Centreline> shapes = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= parts.size(); next++) {
      StationedLine before = parts.get(next - 1);
      if (next == parts.size()
          || before.point(before.size() - 1).distanceTo(parts.get(next).point(0)) > SAME) {
        shapes.add(joined(parts.subList(first, next)));
        first = next;
      }
    }
    return shapes;
  }

  private static Centreline joined(List<StationedLine> parts) {
    int size = 1 + parts.stream().mapToInt(part -> part.size() - 1).sum();
    double[] x = new double[size];
    double[] y = new double[size];
    double[] z = new double[size];
    int at = 0;
    for (StationedLine part : parts) {
      for (int i = 0; i < part.size(); i++) {
        x[at + i] = part.x(i);
        y[at + i] = part.y(i);
        z[at + i] = part.z(i);
      }
      at += part.size() - 1;
    }
    return new Centreline(x, y, z, Support.NONE);
  }
}
