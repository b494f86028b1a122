package org.emap.exchange.lanelet;

import org.emap.format.Point;

/** A point where ways end. Lanelets follow one another by ending and starting on the same two. */
final class Node {
  private Point point;
  private final double height;

  /** 0 until it is written. */
  private long id;

  Node(Point point, double height) {
    this.point = point;
    this.height = height;
  }

  Point point() {
    return point;
  }

  /** Metres, or NaN. */
  double height() {
    return height;
  }

  long id() {
    return id;
  }

  void moveTo(Point point) {
    this.point = point;
  }

  void writtenAs(long id) {
    this.id = id;
  }
}
