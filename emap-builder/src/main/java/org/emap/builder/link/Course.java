package org.emap.builder.link;

import org.emap.builder.network.Centreline;
import org.emap.format.Point;
import org.emap.format.Segment;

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

  /** Quick for rising stations; for one thread only. */
  static Course of(Centreline line) {
    double[] stations = line.stations();
    return new Course() {
      private int cursor;

      @Override
      public double length() {
        return stations[stations.length - 1];
      }

      @Override
      public Point point(double station) {
        int i = edge(station);
        double size = stations[i + 1] - stations[i];
        double share = size > 0 ? (station - stations[i]) / size : 0;
        return new Point(
            line.x(i) + share * (line.x(i + 1) - line.x(i)),
            line.y(i) + share * (line.y(i + 1) - line.y(i)));
      }

      @Override
      public double height(double station) {
        int i = edge(station);
        double size = stations[i + 1] - stations[i];
        double share = size > 0 ? (station - stations[i]) / size : 0;
        return line.z(i) + share * (line.z(i + 1) - line.z(i));
      }

      private int edge(double station) {
        cursor = station < stations[cursor] ? 0 : cursor;
        while (cursor < stations.length - 2 && stations[cursor + 1] <= station) {
          cursor++;
        }
        return cursor;
      }
    };
  }
}
