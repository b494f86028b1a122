package org.emap.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * A lane-level map: linked clothoid segments in one plane. Immutable, and safe to share between
 * threads. Every link leads to a segment of the map. Ids need not be dense.
 */
public final class Emap {
  private final MapPlane plane;
  private final List<Segment> segments;
  private final double tolerance;
  private final String surveyCrs;
  private final int[] ids;

  /** The predecessors of segment i are at {@code before[firstBefore[i] .. firstBefore[i + 1])}. */
  private final int[] firstBefore;

  private final int[] before;
  private volatile @Nullable SegmentIndex index;

  /** A segment near a point, and where the point lies on it. */
  public record Match(Segment segment, Frenet place) {}

  /**
   * A map of these segments; refuses a repeated id and a link that leads nowhere.
   *
   * @param tolerance metres within which the segments were fitted
   * @param surveyCrs the system that the survey's coordinates were in, such as {@code EPSG:4326}
   */
  public Emap(MapPlane plane, List<Segment> segments, double tolerance, String surveyCrs) {
    if (!(tolerance > 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException("the tolerance must be above zero");
    }
    this.plane = plane;
    this.segments = segments.stream().sorted(Comparator.comparingInt(Segment::id)).toList();
    this.tolerance = tolerance;
    this.surveyCrs = surveyCrs;
    ids = this.segments.stream().mapToInt(Segment::id).toArray();
    firstBefore = countPredecessors();
    before = new int[firstBefore[ids.length]];
    int[] next = firstBefore.clone();
    for (Segment segment : this.segments) {
      for (Link link : segment.links()) {
        if (link.kind() == LinkKind.FRONT) {
          before[next[indexOf(link.target())]++] = segment.id();
        }
      }
    }
  }

  private int[] countPredecessors() {
    int[] counts = new int[ids.length + 1];
    for (int i = 0; i < ids.length; i++) {
      if (i > 0 && ids[i] == ids[i - 1]) {
        throw new IllegalArgumentException("two segments have the id " + ids[i]);
      }
      for (Link link : segments.get(i).links()) {
        int target = indexOf(link.target());
        if (target < 0) {
          throw new IllegalArgumentException(
              "segment " + ids[i] + " links to the missing segment " + link.target());
        }
        counts[target + 1] += link.kind() == LinkKind.FRONT ? 1 : 0;
      }
    }
    Arrays.setAll(counts, i -> i == 0 ? 0 : counts[i - 1] + counts[i]);
    return counts;
  }

  /** The plane that all coordinates are in. */
  public MapPlane plane() {
    return plane;
  }

  /** All segments, in the order of their ids. */
  public List<Segment> segments() {
    return segments;
  }

  /** Metres within which the segments were fitted. */
  public double tolerance() {
    return tolerance;
  }

  /** The system that the survey's coordinates were in; the map keeps its datum. */
  public String surveyCrs() {
    return surveyCrs;
  }

  /** Length of all lanes in metres. */
  public double length() {
    return segments.stream().mapToDouble(Segment::length).sum();
  }

  /** The place of an id in {@link #segments()}, or -1 if the map has no such segment. */
  public int indexOf(int id) {
    int dense = ids.length == 0 ? -1 : id - ids[0];
    if (dense >= 0 && dense < ids.length && ids[dense] == id) {
      return dense;
    }
    return Math.max(-1, Arrays.binarySearch(ids, id));
  }

  /** The segment with this id, which must exist. */
  public Segment segment(int id) {
    return segments.get(existing(id));
  }

  /** The ids of the segments with a front link to this one, rising. */
  public int[] predecessors(int id) {
    int i = existing(id);
    return Arrays.copyOfRange(before, firstBefore[i], firstBefore[i + 1]);
  }

  private int existing(int id) {
    int i = indexOf(id);
    if (i < 0) {
      throw new IllegalArgumentException("the map has no segment " + id);
    }
    return i;
  }

  /** Every segment whose centreline comes within {@code radius} metres, nearest first. */
  public List<Match> near(double x, double y, double radius) {
    List<Match> matches = new ArrayList<>();
    for (Segment segment : candidates(x - radius, y - radius, x + radius, y + radius)) {
      Frenet place = segment.curve().project(x, y);
      if (place.distance() <= radius) {
        matches.add(new Match(segment, place));
      }
    }
    matches.sort(Comparator.comparingDouble(match -> match.place().distance()));
    return matches;
  }

  /**
   * Every segment whose centreline enters a box, and some that only come close, in the order of
   * their ids. The first search builds the index.
   */
  public List<Segment> candidates(double minX, double minY, double maxX, double maxY) {
    SegmentIndex built = index;
    return (built == null ? buildIndex() : built).candidates(new Envelope(minX, maxX, minY, maxY));
  }

  private synchronized SegmentIndex buildIndex() {
    SegmentIndex built = index;
    if (built == null) {
      built = new SegmentIndex(segments);
      index = built;
    }
    return built;
  }
}
