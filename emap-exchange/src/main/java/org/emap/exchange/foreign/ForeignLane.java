package org.emap.exchange.foreign;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emap.format.SegmentDetails;

/**
 * One lane as its file has it, in driving direction and in metres, with the lanes that it names.
 */
public final class ForeignLane {
  /** Attributes of a lane, and characters in one: within what any segment can hold. */
  private static final int MAX_ATTRIBUTES = 100;

  private static final int MAX_CHARACTERS = 128;

  final int line;
  final String id;
  final List<LanePoint> vertices;
  final Set<ForeignLane> front = new LinkedHashSet<>();
  final Set<ForeignLane> left = new LinkedHashSet<>();
  final Set<ForeignLane> right = new LinkedHashSet<>();

  /**
   * The lane at one vertex of its centreline.
   *
   * @param along grows or falls along the lane, and is the same abreast in its neighbours
   * @param attributes of the edge that starts here
   */
  public record LanePoint(
      double x, double y, double z, double width, double along, Map<String, Object> attributes) {
    /** Metres in the plane. */
    public double distanceTo(LanePoint other) {
      return Math.hypot(other.x - x, other.y - y);
    }

    LanePoint toward(LanePoint next, double share) {
      return new LanePoint(
          x + share * (next.x - x),
          y + share * (next.y - y),
          z + share * (next.z - z),
          width + share * (next.width - width),
          along + share * (next.along - along),
          attributes);
    }
  }

  /** A lane of two or more vertices, which begins at this line of the file. */
  public ForeignLane(int line, String id, List<LanePoint> vertices) {
    this.line = line;
    this.id = id;
    this.vertices = new ArrayList<>(vertices);
  }

  /** Says that another lane follows this one. */
  public void leadTo(ForeignLane next) {
    front.add(next);
  }

  /** Says that another lane runs the same way on the left of this one. */
  public void haveOnLeft(ForeignLane other) {
    left.add(other);
    other.right.add(this);
  }

  LanePoint first() {
    return vertices.get(0);
  }

  LanePoint last() {
    return vertices.get(vertices.size() - 1);
  }

  double length() {
    double length = 0;
    for (int i = 1; i < vertices.size(); i++) {
      length += vertices.get(i - 1).distanceTo(vertices.get(i));
    }
    return length;
  }

  /**
   * Adds a value of the file to a lane's attributes, unless its name or its size rules that out.
   */
  public static void keep(
      Map<String, Object> attributes, String name, String value, Omissions omissions) {
    if (name.isEmpty() || value.isEmpty()) {
      return;
    }
    if (SegmentDetails.isReserved(name)
        || attributes.size() >= MAX_ATTRIBUTES
        || name.length() + value.length() > MAX_CHARACTERS) {
      omissions.skip("attributes that are too long, too many or named like our own", name, 1);
    } else {
      attributes.put(name, value);
    }
  }
}
