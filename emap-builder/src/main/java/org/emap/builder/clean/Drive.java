package org.emap.builder.clean;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Trajectory;

/**
 * The points of one drive in the map's plane, 25 bytes each, with the fate of each so far. All
 * start as used, and cleaning marks those that it sets aside. Outside this package it is immutable.
 */
@SuppressWarnings("EnumOrdinal") // one byte a point, and never stored
public final class Drive {
  private static final PointFate[] FATES = PointFate.values();

  private final String name;
  private final long fingerprint;
  private final double[] x;
  private final double[] y;
  private final float[] z;
  private final int[] line;
  private final byte[] fate;
  private final int[] counts = new int[FATES.length];
  private final boolean measuredHeight;
  private final BitSet stopgaps;
  private double roughness;
  private Jitter jitter = new Jitter(Double.NaN, 0, 0, false, false);

  Drive(Trajectory trajectory, MapPlane plane) {
    int size = trajectory.size();
    name = trajectory.name();
    fingerprint = fingerprint(trajectory);
    stopgaps = new BitSet();
    x = new double[size];
    y = new double[size];
    z = new float[size];
    line = new int[size];
    fate = new byte[size];
    counts[0] = size;
    float lowest = Float.POSITIVE_INFINITY;
    float highest = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      Point at = plane.toPlane(trajectory.lat(i), trajectory.lon(i));
      x[i] = at.x();
      y[i] = at.y();
      z[i] = (float) trajectory.height(i);
      line[i] = trajectory.line(i);
      if (!(Math.abs(x[i]) + Math.abs(y[i]) < 3 * CampaignPlane.REACH)) {
        mark(i, PointFate.OUTLIER);
      }
      lowest = z[i] < lowest ? z[i] : lowest;
      highest = z[i] > highest ? z[i] : highest;
    }
    measuredHeight = highest > lowest;
  }

  private Drive(Drive other) {
    name = other.name;
    fingerprint = other.fingerprint;
    x = other.x;
    y = other.y;
    z = other.z;
    line = other.line;
    fate = other.fate.clone();
    Arrays.setAll(counts, i -> other.counts[i]);
    measuredHeight = other.measuredHeight;
    stopgaps = other.stopgaps;
    roughness = other.roughness;
    jitter = other.jitter;
  }

  /** A copy in which these points, all of this drive's own stretches, are set aside as well. */
  public Drive without(List<Omission> omissions) {
    Drive copy = omissions.isEmpty() ? this : new Drive(this);
    for (Omission omission : omissions) {
      for (int i = omission.from(); i < omission.to(); i++) {
        copy.mark(omission.stretch().point(i), omission.fate());
      }
    }
    return copy;
  }

  /** What messages call it. */
  public String name() {
    return name;
  }

  /** What tells this drive from any other, whatever its name. */
  public long fingerprint() {
    return fingerprint;
  }

  /**
   * A hash of the times to the millisecond and the positions to about a centimetre. Maps hold it.
   */
  public static long fingerprint(Trajectory drive) {
    long hash = drive.size();
    for (int i = 0; i < drive.size(); i++) {
      hash = mix(mix(mix(hash, drive.time(i) * 1e3), drive.lat(i) * 1e7), drive.lon(i) * 1e7);
    }
    return hash;
  }

  private static long mix(long hash, double value) {
    return Long.rotateLeft((hash ^ Math.round(value)) * 0x9E3779B97F4A7C15L, 29);
  }

  /** The number of points. */
  public int size() {
    return x.length;
  }

  /** Metres east. */
  public double x(int point) {
    return x[point];
  }

  /** Metres north. */
  public double y(int point) {
    return y[point];
  }

  /** Metres up, or NaN. */
  public double z(int point) {
    return z[point];
  }

  void setHeight(int point, double metres) {
    z[point] = (float) metres;
  }

  void move(int point, double east, double north) {
    x[point] += east;
    y[point] += north;
  }

  /** The line of the source that a point came from. */
  public int line(int point) {
    return line[point];
  }

  /** False if the heights are absent, or one constant that only fills the column. */
  public boolean hasMeasuredHeight() {
    return measuredHeight;
  }

  /** Its sideways noise, 1σ in metres; 0 if it is too short to tell. */
  public double roughness() {
    return roughness;
  }

  void measureRoughness() {
    roughness = Roughness.of(this);
  }

  /** What the drive shows of its own positioning error. */
  public Jitter jitter() {
    return jitter;
  }

  void setJitter(Jitter found) {
    jitter = found;
  }

  /** What has become of a point so far. */
  public PointFate fate(int point) {
    return FATES[fate[point]];
  }

  void mark(int point, PointFate newFate) {
    counts[fate[point]]--;
    fate[point] = (byte) newFate.ordinal();
    counts[fate[point]]++;
  }

  /** Whether a point is doubtful, and kept only because its lane would break without it. */
  public boolean isStopgap(int point) {
    return stopgaps.get(point);
  }

  /** The number of such points that are still used. */
  public long usedStopgaps() {
    return stopgaps.stream().filter(point -> fate(point) == PointFate.USED).count();
  }

  void keepAsStopgap(int point) {
    mark(point, PointFate.USED);
    stopgaps.set(point);
  }

  /** Metres between two points, in the plane. */
  public double distance(int from, int to) {
    double dx = x[to] - x[from];
    double dy = y[to] - y[from];
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Metres by which a point lies to the left of the line through two others. */
  double leftOf(int from, int to, int point) {
    return ((x[to] - x[from]) * (y[point] - y[from]) - (y[to] - y[from]) * (x[point] - x[from]))
        / distance(from, to);
  }

  /** The number of points with a fate. */
  public int count(PointFate wanted) {
    return counts[wanted.ordinal()];
  }

  /** The points that are still used, in order. */
  int[] used() {
    int[] points = new int[count(PointFate.USED)];
    for (int i = 0, n = 0; n < points.length; i++) {
      if (fate[i] == 0) {
        points[n++] = i;
      }
    }
    return points;
  }
}
