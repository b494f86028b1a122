package org.emap.builder.clean;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.Support;

/** Part of a drive in which the car moves one way, with no gap or jump. */
public final class Stretch {
  /** Why a stretch begins or ends. */
  enum Break {
    /** The recording begins, ends or has a gap. */
    GAP,
    /** The position jumps. */
    JUMP,
    /** The path doubles back. */
    REVERSAL
  }

  private final Drive drive;
  private final int[] points;
  private final Break start;
  private final Break end;

  private final double length;

  Stretch(Drive drive, int[] points, Break start, Break end) {
    this.drive = drive;
    this.points = points;
    this.start = start;
    this.end = end;

    double sum = 0;
    for (int i = 1; i < points.length; i++) {
      sum += drive.distance(points[i - 1], points[i]);
    }
    length = sum;
  }

  /** The drive that it is part of. */
  public Drive drive() {
    return drive;
  }

  /** The number of points. */
  public int size() {
    return points.length;
  }

  /** The place in the drive of one of the stretch's points. */
  public int point(int index) {
    return points[index];
  }

  int lastPoint() {
    return points[size() - 1];
  }

  /** The places in the drive of all its points. */
  IntStream points() {
    return Arrays.stream(points);
  }

  /** Metres east. */
  public double x(int index) {
    return drive.x(points[index]);
  }

  /** Metres north. */
  public double y(int index) {
    return drive.y(points[index]);
  }

  /** Metres up, or NaN. */
  public double z(int index) {
    return drive.z(points[index]);
  }

  /** Metres between two of its points, in a straight line. */
  public double distance(int from, int to) {
    return drive.distance(points[from], points[to]);
  }

  /** Whether it begins or ends for a reason. */
  boolean touches(Break reason) {
    return start == reason || end == reason;
  }

  /** Why it begins. */
  Break start() {
    return start;
  }

  /** Why it ends. */
  Break end() {
    return end;
  }

  /** Whether the car comes from a standstill, a reversal or a jump, and so perhaps from no lane. */
  public boolean startsAbruptly() {
    return start != Break.GAP || isStationary(points[0] - 1);
  }

  /** Whether the car comes to a standstill, a reversal or a jump, and so perhaps to no lane. */
  public boolean endsAbruptly() {
    return end != Break.GAP || isStationary(points[size() - 1] + 1);
  }

  /** Whether the car stood still just before one of the stretch's points. */
  public boolean stopsBefore(int index) {
    return isStationary(points[index] - 1);
  }

  /** Whether poor fixes come just before it and just after it. */
  boolean liesAmongPoorFixes() {
    return hasFate(points[0] - 1, PointFate.POOR_FIX)
        && hasFate(points[size() - 1] + 1, PointFate.POOR_FIX);
  }

  private boolean isStationary(int point) {
    return hasFate(point, PointFate.STATIONARY);
  }

  private boolean hasFate(int point, PointFate fate) {
    return point >= 0 && point < drive.size() && drive.fate(point) == fate;
  }

  /** Metres along its points. */
  public double length() {
    return length;
  }

  /** Every point as a vertex of a lane driven once. */
  public Centreline asDriven() {
    return Centreline.of(size(), this::x, this::y, this::z, new Support(1, 0, 0));
  }

  /** Gives all its points a fate, but for a turning point that it shares with a neighbour. */
  void mark(PointFate fate) {
    int last = size() - (end == Break.REVERSAL ? 1 : 0);
    for (int i = start == Break.REVERSAL ? 1 : 0; i < last; i++) {
      drive.mark(points[i], fate);
    }
  }

  /** An order by geometry alone, so that neither names nor the order of files change a map. */
  public static int compareShapes(Stretch a, Stretch b) {
    int order = Double.compare(b.length, a.length);
    order = order != 0 ? order : Integer.compare(a.size(), b.size());
    for (int i = 0; order == 0 && i < a.size(); i++) {
      order = Double.compare(a.x(i), b.x(i));
      order = order != 0 ? order : Double.compare(a.y(i), b.y(i));
      order = order != 0 ? order : Double.compare(a.z(i), b.z(i));
    }
    order = order != 0 ? order : a.start.compareTo(b.start);
    return order != 0 ? order : a.end.compareTo(b.end);
  }
}
