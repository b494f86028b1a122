package org.emap.builder.importer;

import java.util.ArrayList;
import java.util.List;
import org.emap.builder.network.Centreline;
import org.emap.exchange.LaneProperties;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** One line of the file on its way to becoming segments. */
final class DraftLane {
  private final Source source;
  private final int fileLine;
  private final LaneProperties properties;
  private final LaneWidths widths;
  private final @Nullable Segment fixed;
  private final List<DraftLane> front = new ArrayList<>(1);
  private Centreline shape;
  private List<Segment> segments = List.of();

  /**
   * A line with no links yet.
   *
   * @param properties of its own feature; the parts of one source may differ in id and width
   * @param fixed its curve if that is known, so that the line is neither moved nor fitted
   */
  DraftLane(
      Source source,
      int fileLine,
      LaneProperties properties,
      LaneWidths widths,
      Centreline shape,
      @Nullable Segment fixed) {
    this.source = source;
    this.fileLine = fileLine;
    this.properties = properties;
    this.widths = widths;
    this.shape = shape;
    this.fixed = fixed;
  }

  Source source() {
    return source;
  }

  int fileLine() {
    return fileLine;
  }

  LaneProperties properties() {
    return properties;
  }

  LaneWidths widths() {
    return widths;
  }

  @Nullable Segment fixed() {
    return fixed;
  }

  Centreline shape() {
    return shape;
  }

  void reshape(Centreline next) {
    shape = next;
  }

  /** The lines that follow. */
  List<DraftLane> front() {
    return front;
  }

  void leadTo(DraftLane next) {
    if (!front.contains(next)) {
      front.add(next);
    }
  }

  /** In driving order and with their final ids; empty until the line is fitted. */
  List<Segment> segments() {
    return segments;
  }

  void setSegments(List<Segment> fitted) {
    segments = fitted;
  }

  Envelope box() {
    Envelope box = new Envelope();
    for (int i = 0; i < shape.size(); i++) {
      box.expandToInclude(shape.x(i), shape.y(i));
    }
    return box;
  }

  LineEnd start() {
    return new LineEnd(this, false);
  }

  LineEnd end() {
    return new LineEnd(this, true);
  }

  /** The first or last point of a line. */
  record LineEnd(DraftLane line, boolean isEnd) {
    /** Metres over which a line's direction is taken; the very last edge may be a slip. */
    private static final double BASE = 1;

    int vertex() {
      return isEnd ? line.shape.size() - 1 : 0;
    }

    Point point() {
      if (line.fixed == null) {
        return line.shape.point(vertex());
      }
      return isEnd ? line.fixed.curve().end() : line.fixed.curve().start();
    }

    /** NaN where unknown. */
    double height() {
      return line.shape.z(vertex());
    }

    /** The driving direction, radians anticlockwise from the x axis. */
    double heading() {
      if (line.fixed != null) {
        return line.fixed.curve().heading(isEnd ? line.fixed.length() : 0);
      }
      int step = isEnd ? -1 : 1;
      Point tip = point();
      int i = vertex() + step;
      while (i > 0 && i < line.shape.size() - 1 && line.shape.point(i).distanceTo(tip) < BASE) {
        i += step;
      }
      return Math.atan2(step * (line.shape.y(i) - tip.y()), step * (line.shape.x(i) - tip.x()));
    }
  }
}
