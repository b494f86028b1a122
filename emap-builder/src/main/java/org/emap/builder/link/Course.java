package org.emap.builder.link;

import java.util.Arrays;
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

  static Course of(Centreline line) {
    double[] stations = line.stations();
    return new Course() {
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
        int found = Arrays.binarySearch(stations, station);
        return Math.max(0, Math.min(stations.length - 2, found >= 0 ? found : -found - 2));
      }
    };
  }
}
