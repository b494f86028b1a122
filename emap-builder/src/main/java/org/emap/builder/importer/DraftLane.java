package org.emap.builder.importer;

import java.util.ArrayList;
import java.util.List;
import org.emap.builder.network.Centreline;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.internal.Angles;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** One line of the file on its way to becoming segments. */
final class DraftLane {
  private final Source source;
  private final Drawing drawing;
  private final @Nullable Segment fixed;
  private final List<DraftLane> front = new ArrayList<>(1);
  private Centreline shape;
  private List<Segment> segments = List.of();

  /** With no links yet. If its curve is known, as {@code fixed}, it is neither moved nor fitted. */
  DraftLane(Source source, Drawing drawing, Centreline shape, @Nullable Segment fixed) {
    this.source = source;
    this.drawing = drawing;
    this.shape = shape;
    this.fixed = fixed;
  }

  Source source() {
    return source;
  }

  /** Its own feature; the parts of one source may differ in id and width. */
  Drawing drawing() {
    return drawing;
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
    return shape.box(0, shape.last());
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
      return isEnd ? line.shape.last() : 0;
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
      Point inner = line.shape.point(line.shape.beyond(vertex(), isEnd ? -BASE : BASE));
      return isEnd ? Angles.direction(inner, point()) : Angles.direction(point(), inner);
    }
  }
}
