package org.emap.builder.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.emap.format.internal.StationedLine;

/** The middle of a lane in the map's plane, in the driving direction, with the evidence for it. */
public final class Centreline extends StationedLine {
  private static final float[] UNKNOWN = {};

  private final int[] passes;
  private final float[] spread;
  private final float[] positionError;

  /** Keeps the arrays, as a {@link StationedLine} does. Spread and error are unknown. */
  public Centreline(double[] x, double[] y, double[] z, int[] passes) {
    this(x, y, z, passes, UNKNOWN, UNKNOWN);
  }

  /** The same with spread and positioning error; an empty column stands for zeros. */
  public Centreline(
      double[] x, double[] y, double[] z, int[] passes, float[] spread, float[] positionError) {
    super(x, y, z);
    if (passes.length != x.length
        || (spread.length > 0 && spread.length != x.length)
        || (positionError.length > 0 && positionError.length != x.length)) {
      throw new IllegalArgumentException("a centreline needs its evidence at each vertex");
    }
    this.passes = passes;
    this.spread = spread;
    this.positionError = positionError;
  }

  /** The number of drives fused at a vertex. */
  public int passes(int vertex) {
    return passes[vertex];
  }

  /** Metres by which the passes scatter about a vertex, 1σ; 0 if unknown. */
  public double spread(int vertex) {
    return spread.length == 0 ? 0 : spread[vertex];
  }

  /**
   * Metres of positioning error of a typical pass at a vertex, 1σ; 0 if survey grade or unknown.
   */
  public double positionError(int vertex) {
    return positionError.length == 0 ? 0 : positionError[vertex];
  }

  /** A line through other vertices, each with the evidence of one vertex of this line. */
  public Centreline redrawn(double[] x, double[] y, double[] z, int[] origins) {
    return new Centreline(
        x,
        y,
        z,
        Arrays.stream(origins).map(this::passes).toArray(),
        picked(spread, origins),
        picked(positionError, origins));
  }

  /** The line from one vertex to a later one, both included. */
  public Centreline part(int from, int to) {
    int[] kept = IntStream.rangeClosed(from, to).toArray();
    return redrawn(
        Arrays.stream(kept).mapToDouble(this::x).toArray(),
        Arrays.stream(kept).mapToDouble(this::y).toArray(),
        Arrays.stream(kept).mapToDouble(this::z).toArray(),
        kept);
  }

  private static float[] picked(float[] column, int[] origins) {
    float[] picked = new float[column.length == 0 ? 0 : origins.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = column[origins[i]];
    }
    return picked;
  }
}
