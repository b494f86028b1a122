package org.emap.builder.fuse;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.emap.builder.network.Support;
import org.locationtech.jts.math.MathUtil;

/**
 * The lanes that run the same way abreast of a point. Each search replaces the last; one thread.
 */
final class Nearby {
  /** Metres searched around a survey: the widest spacing of lanes, and a driver's offset. */
  private static final double RADIUS = 5.5;

  /** A rough receiver is followed for this many σ more, and is at worst these metres off. */
  private static final double STRAY_SIGMAS = 3;

  private static final double WILD = 40;

  /** The cosine of the largest angle, 50°, between a car and its lane. */
  private static final double ALIGNED = 0.64;

  /** Metres of height between levels: under the lowest storey of a car park. */
  private static final double STOREY = 2.2;

  /** Metres beyond its end that are still abreast of a lane, so that a pass covers its own. */
  private static final double SLACK = 0.3;

  /** Metres from a lane's centre within which no other lane can explain a line much better. */
  private static final double WELL_WITHIN = 0.5;

  private final TraceGraph graph;
  private final Consumer<TraceGraph.Run> scanner = this::scan;
  private double x;
  private double y;
  private double level;
  private double east;
  private double north;
  private double radius;
  private int count;
  private int[] edge = new int[8];

  /** Three values for each lane found: share of the edge, offset and angle. */
  private double[] values = new double[3 * 8];

  Nearby(TraceGraph graph) {
    this.graph = graph;
  }

  /** Finds the lanes on the level of a vertex, and returns their number. */
  int find(Trace trace, int vertex) {
    return find(trace, vertex, 0, trace.support(vertex).levelled());
  }

  /** Whether a rough vertex may be an excursion of the receivers from a lane, however far aside. */
  boolean isExcursion(Trace trace, int vertex) {
    Support line = trace.support(vertex);
    return line.error() > 0
        && IntStream.range(0, find(trace, vertex, 0, false, WILD))
            .anyMatch(found -> isTail(found, line));
  }

  /**
   * Whether a line is as parallel to a lane that was found, and as rare, as the tail of its passes.
   */
  boolean isTail(int found, Support line) {
    return Math.abs(angle(found)) < TraceGraph.RUN_TURN
        && LaneCosts.isTail(graph.support(edge(found)), line, offset(found));
  }

  /** The same for a point some metres ahead of a vertex, on its own level or on all. */
  int find(Trace trace, int vertex, double ahead, boolean ownLevel) {
    double stray = STRAY_SIGMAS * trace.support(vertex).error();
    return find(trace, vertex, ahead, ownLevel, Math.min(WILD / 2, RADIUS + stray));
  }

  /** The same within some metres to either side. */
  int find(Trace trace, int vertex, double ahead, boolean ownLevel, double metres) {
    aim(trace, vertex, ahead, ownLevel, metres);
    graph.visitNear(x, y, radius, scanner);
    return count;
  }

  /**
   * Searches only on from an edge, up to the next joint of its lane, and says whether it found the
   * vertex well within that lane.
   */
  boolean keepsTo(Trace trace, int vertex, int fromEdge) {
    aim(trace, vertex, 0, trace.support(vertex).levelled(), WELL_WITHIN);
    Trace lane = graph.lane(fromEdge);
    int i = graph.vertex(fromEdge);
    int firstNode = fromEdge - i;
    while (i + 1 < lane.last()
        && graph.twin(firstNode + i + 1) == firstNode + i + 1
        && lane.ahead(i + 1, x, y) >= 0) {
      i++;
    }
    if (lane.ahead(i, x, y) >= 0 && lane.ahead(i + 1, x, y) < 0) {
      consider(lane, i, firstNode);
    }
    return count > 0 && Math.abs(angle(0)) < TraceGraph.RUN_TURN / 2;
  }

  private void aim(Trace trace, int vertex, double ahead, boolean ownLevel, double metres) {
    east = trace.east(vertex);
    north = trace.north(vertex);
    x = trace.x(vertex) + ahead * east;
    y = trace.y(vertex) + ahead * north;
    level = ownLevel ? trace.z(vertex) : Double.NaN;
    radius = metres;
    count = 0;
  }

  /** An edge is abreast if the point is between the normals at its ends, so exactly one is. */
  private void scan(TraceGraph.Run run) {
    Trace lane = run.lane();
    int low = run.from();
    if (run.east() * east + run.north() * north < ALIGNED - TraceGraph.RUN_TURN
        || lane.ahead(low, x, y) < -SLACK
        || lane.ahead(run.to(), x, y) >= SLACK) {
      return;
    }
    for (int high = run.to(); high - low > 1; ) {
      int middle = (low + high) / 2;
      if (lane.ahead(middle, x, y) >= 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double before = lane.ahead(low, x, y);
    double after = lane.ahead(low + 1, x, y);
    if ((before >= 0 || low == 0) && (after < 0 || low + 1 == lane.last()) && before > after) {
      consider(lane, low, run.firstNode());
    }
  }

  private void consider(Trace lane, int i, int firstNode) {
    double before = lane.ahead(i, x, y);
    double t = MathUtil.clamp(before / (before - lane.ahead(i + 1, x, y)), 0, 1);
    double laneEast = lane.east(i) + t * (lane.east(i + 1) - lane.east(i));
    double laneNorth = lane.north(i) + t * (lane.north(i + 1) - lane.north(i));
    double offset = (1 - t) * lane.left(i, x, y) + t * lane.left(i + 1, x, y);
    if (laneEast * east + laneNorth * north < ALIGNED
        || Math.abs(offset) > radius
        || (lane.support(i).levelled() && Math.abs(lane.z(i) - level) > STOREY)) {
      return;
    }
    if (count == edge.length) {
      edge = Arrays.copyOf(edge, 2 * count);
      values = Arrays.copyOf(values, 6 * count);
    }
    edge[count] = firstNode + i;
    values[3 * count] = t;
    values[3 * count + 1] = offset;
    values[3 * count++ + 2] = laneEast * north - laneNorth * east;
  }

  int edge(int found) {
    return edge[found];
  }

  /** How far along its edge the point is, from 0 to 1. */
  double share(int found) {
    return values[3 * found];
  }

  /** Metres by which the point is left of a lane. */
  double offset(int found) {
    return values[3 * found + 1];
  }

  /** The sine of the angle by which the point heads left of a lane. */
  double angle(int found) {
    return values[3 * found + 2];
  }
}
