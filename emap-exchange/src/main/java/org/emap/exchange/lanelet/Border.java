package org.emap.exchange.lanelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.LanePath.Span;
import org.emap.exchange.lanes.Piece;
import org.emap.exchange.lanes.Pose;
import org.emap.exchange.lanes.Range;
import org.emap.format.Point;
import org.emap.format.internal.Side;

/**
 * A polyline along a lane, from one node to another. Each vertex lies ahead of the one before, so
 * the line makes no loop inside a kink or a tight bend: it cuts the corner there.
 */
final class Border {
  /** Metres over which a border moves from its node to its own distance from the centreline. */
  private static final double TAPER = 8;

  /** Metres. A longer edge could hide a bend of the neighbouring lane between the probes. */
  private static final double MAX_EDGE = 25;

  /** Metres. A shorter edge has no usable direction in a file of 9 decimals. */
  private static final double MIN_EDGE = 0.02;

  /** The share of the chord by which edges are laid out, so that few have to be halved. */
  private static final double FIRST_TRY = 0.8;

  /** The cosine of half a right angle: the mitre of a sharper kink is no longer than this gives. */
  private static final double MIN_MITRE_COSINE = 0.7;

  /** Metres that a lanelet keeps of its width, however near its one neighbour comes. */
  private static final double MIN_WIDTH = 2.5;

  /** Rise a metre across a lane. A steeper one is a fault of the heights, and is not carried on. */
  private static final double MAX_BANK = 0.15;

  /** A point of the line, with the lane's heading beside it; the height may be NaN. */
  record Vertex(Pose pose, double height) {
    Point point() {
      return pose.point();
    }
  }

  /** Where the line is at a station: metres to the left of the lane, and its height. */
  record Place(double offset, double height) {}

  /** The place of a line beside a lane's station, whose pose is given too. */
  private interface Course {
    Place at(double station, Pose lane);
  }

  private final LanePath path;
  private final Course course;
  private final Node start;
  private final Node end;
  private final double chord;
  private final boolean isBorder;
  private final Place startShift;
  private final Place endShift;

  private Border(
      LanePath path, Course course, Node start, Node end, double chord, boolean isBorder) {
    this.path = path;
    this.course = course;
    this.start = start;
    this.end = end;
    this.chord = chord;
    this.isBorder = isBorder;
    startShift = isBorder ? shift(start, 0) : new Place(0, 0);
    endShift = isBorder ? shift(end, path.length()) : new Place(0, 0);
  }

  /** The inner vertices of the centreline. */
  static List<Vertex> centre(LanePath path, Node start, Node end, double chord) {
    return new Border(path, (s, lane) -> new Place(0, path.height(s)), start, end, chord, false)
        .trace();
  }

  /** The inner vertices of a piece's border on one side. */
  static List<Vertex> of(Piece piece, Side side, Node start, Node end, double chord) {
    return new Border(piece.path(), course(piece, side), start, end, chord, true).trace();
  }

  /** Midway to the neighbour; or with none, as {@link #outer} says. */
  private static Course course(Piece piece, Side side) {
    LanePath path = piece.path();
    Piece.Neighbour neighbour = piece.across(side);
    if (neighbour == null) {
      Course opposite =
          piece.across(side.opposite()) == null
              ? (s, lane) -> new Place(path.width(s) / 2, path.height(s))
              : course(piece, side.opposite());
      return (s, lane) -> outer(side, path.width(s), path.height(s), opposite.at(s, lane));
    }
    LanePath other = neighbour.piece().path();
    boolean oncoming = neighbour.side() == side;
    return (station, lane) -> {
      double guess = station * other.length() / path.length();
      LanePath.Foot foot =
          oncoming
              ? other.abreastOf(lane.reversed(), other.length() - guess)
              : other.abreastOf(lane, guess);
      return new Place(
          lane.left(foot.point()) / 2,
          meanHeight(path.height(station), other.height(foot.station())));
    };
  }

  /**
   * Half a width out, or farther if the opposite border is so near that a car would not fit. It
   * carries on the slope from there, because Autoware wants the centreline in the lanelet's plane.
   */
  static Place outer(Side side, double width, double height, Place opposite) {
    double inner = Math.abs(opposite.offset);
    double half = Math.max(width / 2, Math.min(width, MIN_WIDTH) - inner);
    double slope = (height - opposite.height) / inner;
    return new Place(
        side.sign() * half,
        height + half * (Double.isNaN(slope) ? 0 : Math.max(-MAX_BANK, Math.min(MAX_BANK, slope))));
  }

  /** The mean of those of two heights that are known. */
  static double meanHeight(double first, double second) {
    return Double.isNaN(first) ? second : Double.isNaN(second) ? first : (first + second) / 2;
  }

  private Place shift(Node node, double station) {
    Pose lane = path.pose(station);
    Place own = course.at(station, lane);
    double rise = node.height() - own.height();
    return new Place(lane.left(node.point()) - own.offset(), Double.isNaN(rise) ? 0 : rise);
  }

  private Place placeAt(double station, Pose lane) {
    double taper = Math.min(TAPER, path.length());
    double first = Math.max(0, 1 - station / taper);
    double last = Math.max(0, 1 - (path.length() - station) / taper);
    Place own = course.at(station, lane);
    return new Place(
        own.offset() + first * startShift.offset() + last * endShift.offset(),
        own.height() + first * startShift.height() + last * endShift.height());
  }

  private List<Vertex> trace() {
    List<Vertex> line = new ArrayList<>();
    line.add(new Vertex(new Pose(start.point(), path.pose(0).heading()), start.height()));
    for (int i = 0; i < path.spans().size(); i++) {
      double[] stations = stations(path.spans().get(i));
      Vertex before = vertex(i, 0);
      if (!isBorder) {
        addIfAhead(before, line);
      }
      for (int k = 1; k < stations.length; k++) {
        Vertex after = vertex(i, stations[k]);
        if (isBorder) {
          Range edge = new Range(stations[k - 1], stations[k]);
          refine(i, edge, before, vertex(i, edge.at(0.5)), after, line);
        }
        if (!isBorder || k + 1 < stations.length) {
          addIfAhead(after, line);
        }
        before = after;
      }
      if (isBorder && i + 1 < path.spans().size()) {
        Vertex mitre = mitre(i);
        dropFrom(mitre, line);
        addIfAhead(mitre, line);
      }
    }
    dropFrom(new Vertex(new Pose(end.point(), path.pose(path.length()).heading()), 0), line);
    return line.subList(1, line.size());
  }

  /**
   * Those of a centreline are final. A border's are a first try, since a neighbour bends it too.
   */
  private double[] stations(Span span) {
    if (isBorder) {
      return span.curve().stations(FIRST_TRY * chord, MAX_EDGE);
    }
    return DoubleStream.concat(
            Arrays.stream(span.curve().stations(chord, MAX_EDGE)), span.heightKnots())
        .sorted()
        .toArray();
  }

  private Vertex vertex(int span, double along) {
    Span part = path.spans().get(span);
    Pose centre = part.pose(part.from() + along);
    Place here = placeAt(path.start(span) + along, centre);
    return new Vertex(centre.shifted(0, here.offset()), here.height());
  }

  /** Where the borders of a span and of the next one meet. */
  private Vertex mitre(int span) {
    Span part = path.spans().get(span);
    Pose before = part.pose(part.to());
    double half = before.turnTo(path.pose(path.start(span + 1))) / 2;
    Pose bisector = new Pose(before.point(), before.heading() + half);
    Place here = placeAt(path.start(span + 1), bisector);
    Point point = bisector.moved(0, here.offset() / Math.max(MIN_MITRE_COSINE, Math.cos(half)));
    return new Vertex(new Pose(point, bisector.heading()), here.height());
  }

  /** Adds what vertices are needed between two, for the edge to keep within the chord. */
  private void refine(
      int span, Range edge, Vertex first, Vertex middle, Vertex last, List<Vertex> line) {
    if (edge.length() < 4 * MIN_EDGE) {
      return;
    }
    Vertex early = vertex(span, edge.at(0.25));
    Vertex late = vertex(span, edge.at(0.75));
    if (strays(middle, 0.5, first, last)
        || strays(early, 0.25, first, last)
        || strays(late, 0.75, first, last)) {
      refine(span, new Range(edge.from(), edge.at(0.5)), first, early, middle, line);
      addIfAhead(middle, line);
      refine(span, new Range(edge.at(0.5), edge.to()), middle, late, last, line);
    }
  }

  private boolean strays(Vertex probe, double share, Vertex first, Vertex last) {
    Pose at = probe.pose();
    double aside = (1 - share) * at.left(first.point()) + share * at.left(last.point());
    double above = (1 - share) * first.height() + share * last.height() - probe.height();
    // Three probes can miss the very peak, by up to a tenth.
    return Math.abs(aside) > 0.9 * chord || Math.abs(above) > Math.max(chord, MIN_EDGE);
  }

  private static void addIfAhead(Vertex vertex, List<Vertex> line) {
    if (follows(vertex, line.get(line.size() - 1))) {
      line.add(vertex);
    }
  }

  /** Drops the last vertices, but never the first, until the given one follows them. */
  private static void dropFrom(Vertex vertex, List<Vertex> line) {
    while (line.size() > 1 && !follows(vertex, line.get(line.size() - 1))) {
      line.remove(line.size() - 1);
    }
  }

  private static boolean follows(Vertex next, Vertex last) {
    return last.pose().ahead(next.point()) >= MIN_EDGE
        && next.pose().ahead(last.point()) <= -MIN_EDGE;
  }
}
