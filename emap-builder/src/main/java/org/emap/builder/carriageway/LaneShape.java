package org.emap.builder.carriageway;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.internal.StationedLine;

/** A piece of lane, fitted or not, as functions of the station. A height that is unknown is NaN. */
record LaneShape(double length, DoubleFunction<Point> point, DoubleUnaryOperator height) {
  static LaneShape of(Segment segment) {
    return new LaneShape(segment.length(), segment.curve()::point, segment.heights()::at);
  }

  static LaneShape of(StationedLine line) {
    return new LaneShape(line.length(), line::pointAt, line::heightAt);
  }
}
