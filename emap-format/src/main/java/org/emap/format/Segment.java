package org.emap.format;

import java.util.List;
import java.util.Map;

/**
 * One clothoid of one lane, in the driving direction.
 *
 * @param id unique in the map, not negative
 * @param curve the centreline
 * @param heights height along it
 * @param width of the lane, metres to the millimetre
 * @param lane place on the carriageway, counted from the right and from 1
 * @param lanes number of lanes that run this way here
 * @param passes drives fused here; 0 for a lane that was drawn
 * @param maxDeviation worst residual of the fit, metres to the millimetre
 * @param links to its neighbours
 * @param details its attributes, and the evidence behind it
 */
public record Segment(
    int id,
    Clothoid curve,
    HeightProfile heights,
    double width,
    int lane,
    int lanes,
    int passes,
    double maxDeviation,
    List<Link> links,
    SegmentDetails details) {

  /** Metres; the width of a lane with no neighbour to measure it by. */
  public static final double DEFAULT_WIDTH = 3.5;

  /** Metres. With the next limit it bounds the work that a map from elsewhere can cause. */
  private static final double MAX_LENGTH = 1e6;

  /** Radians: over 150 full turns, where the ramp of a car park makes ten. */
  private static final double MAX_TURN = 1000;

  private static final SegmentDetails DRAWN = SegmentDetails.NONE.withHandWork(true);

  /**
   * Rounds and copies the values.
   *
   * @throws IllegalArgumentException for a negative id, pass count or deviation, a width under half
   *     a millimetre, a lane outside 1 to {@code lanes}, or a curve over 1,000 km or 1,000 rad of
   *     turn. Methods that give a changed copy refuse the same.
   */
  public Segment {
    width = Millimetres.round(width);
    maxDeviation = Millimetres.round(maxDeviation);
    links = List.copyOf(links);
    if (id < 0 || width <= 0 || passes < 0 || maxDeviation < 0) {
      throw new IllegalArgumentException(
          "segment " + id + " has a negative id, pass count or deviation, or no width");
    }
    if (lane < 1 || lane > lanes) {
      throw new IllegalArgumentException("segment " + id + " is lane " + lane + " of " + lanes);
    }
    if (curve.length() > MAX_LENGTH || curve.maxCurvature() * curve.length() > MAX_TURN) {
      throw new IllegalArgumentException(
          "segment " + id + " is longer or turns more than any road");
    }
  }

  /** A segment with no attributes. It counts as hand work if it has no passes. */
  public Segment(
      int id,
      Clothoid curve,
      HeightProfile heights,
      double width,
      int lane,
      int lanes,
      int passes,
      double maxDeviation,
      List<Link> links) {
    this(
        id,
        curve,
        heights,
        width,
        lane,
        lanes,
        passes,
        maxDeviation,
        links,
        passes == 0 ? DRAWN : SegmentDetails.NONE);
  }

  /** A single drawn lane of the default width and unknown height, with no links. */
  public static Segment of(int id, Clothoid curve) {
    return new Segment(id, curve, HeightProfile.UNKNOWN, DEFAULT_WIDTH, 1, 1, 0, 0, List.of());
  }

  /** Length of the centreline in metres. */
  public double length() {
    return curve.length();
  }

  /** The links of one kind. A neighbour that leaves and returns has one for each stretch. */
  public List<Link> links(LinkKind kind) {
    return links.stream().filter(link -> link.kind() == kind).toList();
  }

  /** The ids of the neighbours of one kind, each once. */
  public int[] neighbours(LinkKind kind) {
    return links.stream().filter(l -> l.kind() == kind).mapToInt(Link::target).distinct().toArray();
  }

  /** This segment with other links. */
  public Segment withLinks(List<Link> links) {
    return new Segment(
        id, curve, heights, width, lane, lanes, passes, maxDeviation, links, details);
  }

  /** This segment with other heights. */
  public Segment withHeights(HeightProfile heights) {
    return new Segment(
        id, curve, heights, width, lane, lanes, passes, maxDeviation, links, details);
  }

  /** This segment with another place on the carriageway and another width. */
  public Segment withPlace(int lane, int lanes, double width) {
    return new Segment(
        id, curve, heights, width, lane, lanes, passes, maxDeviation, links, details);
  }

  /** This segment with another id; links to it are the caller's to change. */
  public Segment withId(int id) {
    return new Segment(
        id, curve, heights, width, lane, lanes, passes, maxDeviation, links, details);
  }

  /** This segment with another number of passes; whether it is hand work stays. */
  public Segment withPasses(int passes) {
    return new Segment(
        id, curve, heights, width, lane, lanes, passes, maxDeviation, links, details);
  }

  /** This segment with other details. */
  public Segment withDetails(SegmentDetails details) {
    return new Segment(
        id, curve, heights, width, lane, lanes, passes, maxDeviation, links, details);
  }

  /** The attributes that users gave it, as {@link SegmentDetails#attributes} describes them. */
  public Map<String, Object> attributes() {
    return details.attributes();
  }

  /**
   * The same lane between two stations, with the same id and no links.
   *
   * @throws IllegalArgumentException unless {@code from < to}; beyond the ends the curve goes on
   */
  public Segment part(double from, double to) {
    return new Segment(
        id,
        curve.part(from, to),
        heights.part(from, to),
        width,
        lane,
        lanes,
        passes,
        maxDeviation,
        List.of(),
        details);
  }
}
