package org.emap.builder.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.emap.format.internal.StationedLine;

/** The middle of a lane in the map's plane, in the driving direction, with the evidence for it. */
public final class Centreline extends StationedLine {
  /**
   * Metres of positioning error, 1σ, from which one pass in fifty is nearer to the next lane than
   * to its own. Its heights then tell no levels apart either.
   */
  public static final double ROUGH = 0.75;

  private final int[] passes;
  private final float[] spread;
  private final float[] positionError;

  /** Keeps the arrays, as a {@link StationedLine} does. Spread and error are unknown. */
  public Centreline(double[] x, double[] y, double[] z, int[] passes) {
    this(x, y, z, passes, new float[x.length], new float[x.length]);
  }

  /** The same with spread and positioning error. */
  public Centreline(
      double[] x, double[] y, double[] z, int[] passes, float[] spread, float[] positionError) {
    super(x, y, z);
    if (passes.length != x.length
        || spread.length != x.length
        || positionError.length != x.length) {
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
    return spread[vertex];
  }

  /**
   * Metres of positioning error of a typical pass at a vertex, 1σ; 0 if survey grade or unknown.
   */
  public double positionError(int vertex) {
    return positionError[vertex];
  }

  /** A line through other vertices, each with the evidence of one vertex of this line. */
  public Centreline redrawn(double[] x, double[] y, double[] z, int[] origins) {
    Centreline line = new Centreline(x, y, z, new int[x.length]);
    for (int i = 0; i < origins.length; i++) {
      line.passes[i] = passes[origins[i]];
      line.spread[i] = spread[origins[i]];
      line.positionError[i] = positionError[origins[i]];
    }
    return line;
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
}
