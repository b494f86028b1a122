package org.emap.builder.fuse;

import static org.emap.builder.fuse.LaneGraph.FORWARD;

import java.util.Arrays;
import org.emap.builder.fuse.Route.Leg;

/**
 * Where one pass crosses the gates on its route. A gate is the line square to an edge through one
 * of its nodes, numbered 2 * edge + way. Each edge has one at its start; the last edge of a chain
 * has one at its end too, so that the branches of a junction are averaged apart.
 */
final class Sightings {
  /** Metres over which a pass gains its full weight, so that it puts no step into a lane. */
  private static final double TAPER = 25;

  /** The weight at the very end of a leg: it counts only where there is nothing else. */
  private static final double MIN_WEIGHT = 1e-3;

  /** Metres past a pass's end at which it is still taken to cross a gate. */
  private static final double OVERHANG = 0.3;

  private int size;
  private final int[] gate;
  private final float[] offset;
  private final float[] height;
  private final float[] weight;

  Sightings(LaneGraph graph, Pass pass, Route route) {
    int capacity = 0;
    for (Leg leg : route.legs()) {
      capacity += leg.edges().length;
      capacity += (int) Arrays.stream(leg.edges()).filter(edge -> endsChain(graph, edge)).count();
    }
    gate = new int[capacity];
    offset = new float[capacity];
    height = new float[capacity];
    weight = new float[capacity];
    for (Leg leg : route.legs()) {
      int sample = Math.max(0, leg.first() - 2);
      for (int edge : leg.edges()) {
        sample = cross(graph, pass, leg, 2 * edge, sample);
        if (endsChain(graph, edge)) {
          cross(graph, pass, leg, 2 * edge + FORWARD, sample);
        }
      }
    }
  }

  static boolean endsChain(LaneGraph graph, int edge) {
    return !graph.isPlain(graph.to(edge));
  }

  /** Records the crossing of a gate at or after a sample, and returns the sample before it. */
  private int cross(LaneGraph graph, Pass pass, Leg leg, int atGate, int from) {
    Trace trace = pass.trace();
    int edge = atGate / 2;
    int node = graph.end(edge, atGate % 2);
    double length = graph.length(edge);
    double east = graph.dx(edge) / length;
    double north = graph.dy(edge) / length;
    double x = graph.x(node);
    double y = graph.y(node);
    int limit = Math.min(trace.last(), leg.last() + 6);
    int i = Math.min(Math.max(0, from - 1), limit - 1);
    while (i + 1 < limit && (trace.x(i + 1) - x) * east + (trace.y(i + 1) - y) * north < 0) {
      i++;
    }
    double before = (trace.x(i) - x) * east + (trace.y(i) - y) * north;
    double after = (trace.x(i + 1) - x) * east + (trace.y(i + 1) - y) * north;
    if (after <= before || after < -OVERHANG || (before > OVERHANG && i == 0)) {
      return i;
    }
    double t = Geometry.clamp(before / (before - after), -1, 2);
    double px = trace.x(i) + t * (trace.x(i + 1) - trace.x(i)) - x;
    double py = trace.y(i) + t * (trace.y(i + 1) - trace.y(i)) - y;
    double along = t * trace.span(i, i + 1);
    double inside = Math.min(trace.span(leg.first(), i) + along, trace.span(i, leg.last()) - along);
    gate[size] = atGate;
    offset[size] = (float) (py * east - px * north);
    height[size] = (float) ((1 - t) * pass.height(i) + t * pass.height(i + 1));
    weight[size++] = (float) (MIN_WEIGHT + Geometry.ease(inside / TAPER));
    return i;
  }

  int size() {
    return size;
  }

  int gate(int sighting) {
    return gate[sighting];
  }

  /** Metres to the left of the gate's node. */
  float offset(int sighting) {
    return offset[sighting];
  }

  /** Metres up, or NaN. */
  float height(int sighting) {
    return height[sighting];
  }

  float weight(int sighting) {
    return weight[sighting];
  }

  void lower(double metres) {
    for (int i = 0; i < size; i++) {
      height[i] -= (float) metres;
    }
  }
}
