package org.emap.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * A lane-level map: linked clothoid segments in one plane. Immutable, and safe to share between
 * threads. Every link leads to a segment of the map. Ids need not be dense. Two maps are equal if
 * everything that their files would hold is.
 */
public final class Emap {
  private static final Comparator<RemovedLink> LINK_ORDER =
      Comparator.comparingInt(RemovedLink::source)
          .thenComparing(RemovedLink::kind)
          .thenComparingInt(RemovedLink::target);

  private final MapPlane plane;
  private final List<Segment> segments;
  private final double tolerance;
  private final String surveyCrs;
  private final int nextId;
  private final Set<RemovedLink> removedLinks;
  private final Set<Long> drives;
  private final int[] ids;

  /** The predecessors of segment i are at {@code before[firstBefore[i] .. firstBefore[i + 1])}. */
  private final int[] firstBefore;

  private final int[] before;
  private volatile @Nullable SegmentIndex index;

  /** A segment near a point, and where the point lies on it. */
  public record Match(Segment segment, Frenet place) {}

  /**
   * A map of these segments, with no retired id, no removed link and no known drive.
   *
   * @param tolerance metres within which the segments were fitted
   * @param surveyCrs the system that the survey's coordinates were in, such as {@code EPSG:4326}
   * @throws IllegalArgumentException for a repeated id, a link that leads nowhere, or a tolerance
   *     that is not a finite number above zero
   */
  public Emap(MapPlane plane, List<Segment> segments, double tolerance, String surveyCrs) {
    this(plane, segments, tolerance, surveyCrs, 1, Set.of(), Set.of());
  }

  Emap(
      MapPlane plane,
      List<Segment> segments,
      double tolerance,
      String surveyCrs,
      int nextId,
      Collection<RemovedLink> removedLinks,
      Collection<Long> drives) {
    if (!(tolerance > 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException("the tolerance must be above zero");
    }
    this.plane = plane;
    this.segments = segments.stream().sorted(Comparator.comparingInt(Segment::id)).toList();
    this.tolerance = tolerance;
    this.surveyCrs = surveyCrs;
    ids = this.segments.stream().mapToInt(Segment::id).toArray();
    long aboveAll = ids.length == 0 ? 1 : ids[ids.length - 1] + 1L;
    this.nextId = (int) Math.min(Integer.MAX_VALUE, Math.max(nextId, aboveAll));
    this.removedLinks = inOrder(removedLinks.stream().filter(this::isAbsent).sorted(LINK_ORDER));
    this.drives = inOrder(drives.stream().sorted());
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

  private static <T> Set<T> inOrder(Stream<T> items) {
    return Collections.unmodifiableSet(new LinkedHashSet<>(items.toList()));
  }

  /** Whether the map has both segments, and not the link. */
  private boolean isAbsent(RemovedLink link) {
    return indexOf(link.source()) >= 0
        && indexOf(link.target()) >= 0
        && Arrays.stream(segment(link.source()).neighbours(link.kind()))
            .noneMatch(id -> id == link.target());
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

  /** The least id for a new segment: above every id that the map has, or once had. */
  public int nextId() {
    return nextId;
  }

  /** The links that users have left out, by source, kind and target; unmodifiable. */
  public Set<RemovedLink> removedLinks() {
    return removedLinks;
  }

  /** The fingerprints of the drives that went into the map, rising; none in a file of version 1. */
  public Set<Long> drives() {
    return drives;
  }

  /**
   * This map with other segments. The ids of those that go stay retired, and removed links that
   * name them are forgotten.
   *
   * @throws IllegalArgumentException for a repeated id or a link that leads nowhere
   */
  public Emap withSegments(List<Segment> segments) {
    return new Emap(plane, segments, tolerance, surveyCrs, nextId, removedLinks, drives);
  }

  /**
   * This map with all ids below this one retired. A lower value than the present one is ignored.
   */
  public Emap withNextId(int id) {
    return new Emap(
        plane, segments, tolerance, surveyCrs, Math.max(nextId, id), removedLinks, drives);
  }

  /** This map with other removed links, less those that it has or whose segments it lacks. */
  public Emap withRemovedLinks(Collection<RemovedLink> removedLinks) {
    return new Emap(plane, segments, tolerance, surveyCrs, nextId, removedLinks, drives);
  }

  /** This map with other fingerprints of drives. */
  public Emap withDrives(Collection<Long> drives) {
    return new Emap(plane, segments, tolerance, surveyCrs, nextId, removedLinks, drives);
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

  /** The segment with this id; an {@link IllegalArgumentException} if there is none. */
  public Segment segment(int id) {
    return segments.get(existing(id));
  }

  /**
   * The ids of the segments with a front link to this one, rising; refuses an id as {@link
   * #segment} does.
   */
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

  /**
   * Every segment whose centreline comes within {@code radius} metres, nearest first. There is none
   * for a negative radius or a NaN.
   */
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
   * their ids. Bounds may be given either way round, and a NaN finds nothing. The first search
   * builds the index.
   */
  public List<Segment> candidates(double minX, double minY, double maxX, double maxY) {
    if (Double.isNaN(minX) || Double.isNaN(minY) || Double.isNaN(maxX) || Double.isNaN(maxY)) {
      return List.of();
    }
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Emap that && content().equals(that.content());
  }

  @Override
  public int hashCode() {
    return content().hashCode();
  }

  private List<Object> content() {
    return List.of(plane, tolerance, surveyCrs, nextId, removedLinks, drives, segments);
  }

  @Override
  public String toString() {
    return "map of " + segments.size() + " segments in " + plane;
  }
}
