package org.emap.builder.carriageway;

import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.internal.StationedLine;

/** A piece of lane measured along its length, fitted or not. All values are metres. */
interface Course {
  double length();

  Point point(double station);

  /** NaN where unknown. */
  double height(double station);

  static Course of(Segment segment) {
    return new Course() {
      @Override
      public double length() {
        return segment.length();
      }

      @Override
      public Point point(double station) {
        return segment.curve().point(station);
      }

      @Override
      public double height(double station) {
        return segment.heights().at(station);
      }
    };
  }

  static Course of(StationedLine line) {
    return new Course() {
      @Override
      public double length() {
        return line.length();
      }

      @Override
      public Point point(double station) {
        return line.pointAt(station);
      }

      @Override
      public double height(double station) {
        return line.heightAt(station);
      }
    };
  }
}
