package org.emap.builder.network;

import org.emap.format.internal.StationedLine;

/** The middle of a lane in the map's plane, in the driving direction. */
public final class Centreline extends StationedLine {
  private final int[] passes;

  /** Keeps the arrays, as a {@link StationedLine} does. */
  public Centreline(double[] x, double[] y, double[] z, int[] passes) {
    super(x, y, z);
    if (passes.length != x.length) {
      throw new IllegalArgumentException("a centreline needs a number of passes at each vertex");
    }
    this.passes = passes;
  }

  /** The number of drives fused at a vertex. */
  public int passes(int vertex) {
    return passes[vertex];
  }
}
