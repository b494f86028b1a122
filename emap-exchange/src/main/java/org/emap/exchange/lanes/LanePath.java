package org.emap.exchange.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.emap.format.Clothoid;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.internal.Angles;
import org.emap.format.internal.StationedLine;

/** Parts of segments that follow one another, measured by one station from 0. Immutable. */
public final class LanePath {
  /** Metres. A cut this near a joint of two segments leaves no part of the farther one. */
  private static final double MIN_SPAN = 0.001;

  /**
   * Metres. The last step of {@link #abreastOf} is shorter and goes straight on, which misses a
   * bend of 5 m radius by 0.25 mm.
   */
  private static final double LAST_STEP = 0.05;

  /** Newton's method takes two or three steps between lanes that run side by side. */
  private static final int MAX_STEPS = 12;

  /** Metres either way over which widths are averaged. */
  private static final double WIDTH_REACH = 3;

  /** The part of a segment between two of its stations. */
  public record Span(Segment segment, double from, double to) {
    /** Metres. */
    public double length() {
      return to - from;
    }

    /** The curve of this part alone. */
    public Clothoid curve() {
      return segment.curve().part(from, to);
    }

    /** The inner knots of its height profile, in metres from its own start. */
    public DoubleStream heightKnots() {
      return IntStream.range(0, segment.heights().size())
          .mapToDouble(segment.heights()::station)
          .filter(station -> station > from && station < to)
          .map(station -> station - from);
    }

    /** The pose at a station of the segment. */
    public Pose pose(double station) {
      return new Pose(segment.curve().point(station), segment.curve().heading(station));
    }
  }

  /** Where a line across the road meets a path. */
  public record Foot(double station, Point point) {}

  private final List<Span> spans;
  private final double[] starts;

  LanePath(List<Span> spans) {
    this.spans = List.copyOf(spans);
    starts = new double[spans.size() + 1];
    for (int i = 0; i < spans.size(); i++) {
      starts[i + 1] = starts[i] + spans.get(i).length();
    }
  }

  /** A path along curves that are no lane of the map. */
  public static LanePath of(List<Clothoid> curves) {
    return new LanePath(
        curves.stream().map(c -> new Span(Segment.of(0, c), 0, c.length())).toList());
  }

  /** Paths that follow one another, as one. A segment that was cut between two is whole again. */
  public static LanePath join(List<LanePath> paths) {
    List<Span> joined = new ArrayList<>();
    for (LanePath path : paths) {
      for (Span span : path.spans) {
        int last = joined.size() - 1;
        if (last >= 0
            && joined.get(last).segment().id() == span.segment().id()
            && Math.abs(joined.get(last).to() - span.from()) < MIN_SPAN) {
          joined.set(last, new Span(span.segment(), joined.get(last).from(), span.to()));
        } else {
          joined.add(span);
        }
      }
    }
    return new LanePath(joined);
  }

  /** The parts in driving order; at least one. */
  public List<Span> spans() {
    return spans;
  }

  /** The station at which a span starts. */
  public double start(int span) {
    return starts[span];
  }

  /** Metres. */
  public double length() {
    return starts[spans.size()];
  }

  /**
   * The path between two stations, at least a millimetre long. Beyond an end, its curve goes on.
   */
  public LanePath part(double from, double to) {
    List<Span> kept = new ArrayList<>();
    for (int i = spanAt(from); i < spans.size() && starts[i] < to; i++) {
      Span span = spans.get(i);
      double first = span.from() + (i == 0 ? from : Math.max(0, from - starts[i]));
      double last =
          span.to() - (i + 1 == spans.size() ? length() - to : Math.max(0, starts[i + 1] - to));
      if (last - first >= MIN_SPAN) {
        kept.add(new Span(span.segment(), first, last));
      }
    }
    if (kept.isEmpty()) {
      int i = spanAt(from);
      double first = spans.get(i).from() + from - starts[i];
      kept.add(new Span(spans.get(i).segment(), first, first + MIN_SPAN));
    }
    return new LanePath(kept);
  }

  /** The pose at a station; the path goes straight on beyond its ends. */
  public Pose pose(double station) {
    double within = Math.max(0, Math.min(length(), station));
    int i = spanAt(within);
    Pose pose = spans.get(i).pose(spans.get(i).from() + within - starts[i]);
    return within == station ? pose : pose.shifted(station - within, 0);
  }

  /** The height at a station in metres, or NaN where it is unknown. */
  public double height(double station) {
    int i = spanAt(station);
    return spans.get(i).segment().heights().at(spans.get(i).from() + station - starts[i]);
  }

  /** Rising stations, between which and the ends the height is linear. */
  public double[] heightKnots() {
    return IntStream.range(0, spans.size())
        .boxed()
        .flatMapToDouble(
            i ->
                DoubleStream.concat(DoubleStream.of(0), spans.get(i).heightKnots())
                    .map(knot -> starts[i] + knot))
        .toArray();
  }

  /** Radians between the two most different headings, read at the ends and middles of spans. */
  public double sweep() {
    double heading = 0;
    double least = 0;
    double most = 0;
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      Clothoid curve = span.segment().curve();
      double base = heading - curve.heading(span.from());
      for (double station :
          new double[] {span.from(), span.from() + span.length() / 2, span.to()}) {
        heading = base + curve.heading(station);
        least = Math.min(least, heading);
        most = Math.max(most, heading);
      }
      heading += span.pose(span.to()).turnTo(pose(starts[i + 1]));
    }
    return most - least;
  }

  /** The segment at a station; the first or the last beyond the ends. */
  public Segment segmentAt(double station) {
    return spans.get(spanAt(station)).segment();
  }

  /** Metres of lane width about a station: the map's, with each step spread over some metres. */
  public double width(double station) {
    double within = Math.max(0, Math.min(length(), station));
    double from = Math.max(0, within - WIDTH_REACH);
    double to = Math.min(length(), within + WIDTH_REACH);
    double area = 0;
    for (int i = spanAt(from); i < spans.size() && starts[i] < to; i++) {
      area +=
          spans.get(i).segment().width()
              * (Math.min(to, starts[i + 1]) - Math.max(from, starts[i]));
    }
    return area / (to - from);
  }

  /** Radians by which the heading jumps at the start of a span other than the first. */
  public double kink(int span) {
    Span before = spans.get(span - 1);
    Span after = spans.get(span);
    return Angles.between(
        before.segment().curve().heading(before.to()),
        after.segment().curve().heading(after.from()));
  }

  /**
   * Where the normal of a pose on a nearby lane meets this path; it may lie beyond an end. Of
   * several such places, as on a loop, it finds the one near the guess.
   */
  public Foot abreastOf(Pose other, double guess) {
    return meeting(other, guess, 0);
  }

  /**
   * As {@link #abreastOf}, but square to the mean direction of the two lanes, so that going across
   * and back returns to the same place even where they are not parallel.
   */
  public double across(Pose other, double guess) {
    return meeting(other, guess, 0.5).station();
  }

  private Foot meeting(Pose other, double guess, double ownShare) {
    double station = guess;
    for (int round = 1; ; round++) {
      Pose here = pose(station);
      Pose axis =
          ownShare == 0
              ? other
              : new Pose(other.point(), other.heading() + ownShare * other.turnTo(here));
      // The floor keeps the step short where the lanes are far from parallel.
      double step =
          -axis.ahead(here.point())
              / Math.max(0.5, axis.cos() * here.cos() + axis.sin() * here.sin());
      boolean smooth = spanAt(station) == spanAt(station + step) || round > 2;
      station += step;
      if ((Math.abs(step) < LAST_STEP && smooth) || round == MAX_STEPS) {
        return new Foot(station, here.moved(step, 0));
      }
    }
  }

  /** The number of the span at a station; the first or the last beyond the ends. */
  public int spanAt(double station) {
    return StationedLine.intervalAt(starts, station);
  }
}
