package org.emap.builder.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.emap.builder.clean.Stretch;
import org.emap.builder.fuse.KnownLane;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.Support;
import org.emap.format.Emap;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.internal.Parallel;

/** The segments of a map that new drives come near, as lanes to start an estimate from. */
public final class Neighbourhood {
  /** Metres around a drive: as far as a rough receiver strays. */
  private static final double REACH = 45;

  /** Metres by which a lane's polyline may leave its curve. */
  private static final double CHORD = 0.004;

  /** Metres within which the end of one segment is at the start of another. */
  private static final double TOUCHING = 0.3;

  private final Emap map;
  private final List<Segment> segments;

  /** Takes in, too, the segments just before and after those, which hold their ends in place. */
  public Neighbourhood(Emap map, List<Stretch> stretches) {
    this.map = map;
    Set<Integer> ids = new TreeSet<>();
    for (Stretch stretch : stretches) {
      for (int i = 0, last = 0; i < stretch.size(); i++) {
        double x = stretch.x(i);
        double y = stretch.y(i);
        if (i == 0 || Math.hypot(x - stretch.x(last), y - stretch.y(last)) > REACH / 3) {
          map.candidates(x - REACH, y - REACH, x + REACH, y + REACH)
              .forEach(near -> ids.add(near.id()));
          last = i;
        }
      }
    }
    for (int id : List.copyOf(ids)) {
      Arrays.stream(map.predecessors(id)).forEach(ids::add);
      Arrays.stream(map.segment(id).neighbours(LinkKind.FRONT)).forEach(ids::add);
    }
    segments = ids.stream().map(map::segment).toList();
  }

  Emap map() {
    return map;
  }

  /** In the order of the known lanes. */
  public List<Segment> segments() {
    return segments;
  }

  /** The stations of a segment at the vertices of its known lane. */
  static double[] stations(Segment segment) {
    return segment.curve().stations(CHORD, KnownLane.MAX_STEP);
  }

  /** One lane for each segment. */
  public List<KnownLane> lanes() {
    Map<Integer, Integer> places = new HashMap<>();
    segments.forEach(segment -> places.put(segment.id(), places.size()));
    return Parallel.map(
        segments,
        segment -> {
          Stream<Integer> front = segment.links(LinkKind.FRONT).stream().map(Link::target);
          return new KnownLane(
              line(segment),
              front.filter(places::containsKey).map(places::get).toList(),
              segment.details().isHandWork());
        });
  }

  private static Centreline line(Segment segment) {
    double[] stations = stations(segment);
    Point[] points = Arrays.stream(stations).mapToObj(segment.curve()::point).toArray(Point[]::new);
    return Centreline.of(
        points.length,
        i -> points[i].x(),
        i -> points[i].y(),
        i -> segment.heights().at(stations[i]),
        new Support(
            segment.passes(), segment.details().spread(), segment.details().positionError()));
  }

  /**
   * The places where one segment ends on the start of another and is not linked to it. A build
   * would have linked them, so somebody has taken the link away, whether or not the map says so.
   */
  public List<Point> barredJoints() {
    List<Point> barred = new ArrayList<>();
    for (Segment segment : segments) {
      Point end = segment.curve().end();
      int[] front = segment.neighbours(LinkKind.FRONT);
      for (Emap.Match match : map.near(end.x(), end.y(), TOUCHING)) {
        Segment other = match.segment();
        if (other.id() != segment.id()
            && other.curve().start().distanceTo(end) < TOUCHING
            && segment.length() > TOUCHING
            && Arrays.stream(front)
                .noneMatch(id -> id == other.id() || map.segment(id).length() < TOUCHING)) {
          barred.add(end);
        }
      }
    }
    map.removedLinks().stream()
        .filter(link -> link.kind() == LinkKind.FRONT)
        .forEach(link -> barred.add(map.segment(link.source()).curve().end()));
    return barred;
  }
}
