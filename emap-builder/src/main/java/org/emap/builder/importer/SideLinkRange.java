package org.emap.builder.importer;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.emap.format.Clothoid;
import org.emap.format.Frenet;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;

/** The range of a side link that a file lists: where the two segments lie side by side. */
final class SideLinkRange {
  /** Metres between centres beyond which nobody calls two lanes neighbours. */
  private static final double MAX_GAP = 10;

  /** Metres by which a point may be beyond an end and still be beside the curve. */
  private static final double BEYOND = 0.01;

  /** Metres; segments that overlap by less only start and end at one cross section. */
  private static final double MIN_OVERLAP = 0.5;

  private SideLinkRange() {}

  /** The link, if the target runs beside the holder on the side and in the way that kind says. */
  static Optional<Link> link(Segment holder, LinkKind kind, Segment target) {
    Clothoid own = holder.curve();
    Clothoid other = target.curve();
    if (own.start().distanceTo(other.start()) > own.length() + other.length() + MAX_GAP) {
      return Optional.empty();
    }
    DoubleSummaryStatistics here = new DoubleSummaryStatistics();
    DoubleSummaryStatistics there = new DoubleSummaryStatistics();
    for (double share : new double[] {0, 1}) {
      addIfBeside(own, share * own.length(), other, here, there);
      addIfBeside(other, share * other.length(), own, there, here);
    }
    // The same figure for both directions, so that mutual links stay mutual.
    double overlap = (here.getMax() - here.getMin() + there.getMax() - there.getMin()) / 2;
    if (!(overlap >= Math.min(MIN_OVERLAP, Math.min(own.length(), other.length()) / 2))) {
      return Optional.empty();
    }
    double middle = (here.getMin() + here.getMax()) / 2;
    Point point = other.point((there.getMin() + there.getMax()) / 2);
    double offset = own.project(point.x(), point.y()).offset();
    double turn = other.heading((there.getMin() + there.getMax()) / 2) - own.heading(middle);
    LinkKind seen =
        Math.cos(turn) < 0 ? LinkKind.ONCOMING : offset > 0 ? LinkKind.LEFT : LinkKind.RIGHT;
    return seen == kind
        ? Optional.of(new Link(kind, target.id(), here.getMin(), here.getMax()))
        : Optional.empty();
  }

  /** The link over the stations nearest to the target, wherever that is. */
  static Link nearest(Segment holder, LinkKind kind, Segment target) {
    Point start = target.curve().start();
    Point end = target.curve().end();
    double one = holder.curve().project(start.x(), start.y()).station();
    double another = holder.curve().project(end.x(), end.y()).station();
    return new Link(kind, target.id(), Math.min(one, another), Math.max(one, another));
  }

  private static void addIfBeside(
      Clothoid from,
      double station,
      Clothoid onto,
      DoubleSummaryStatistics fromStations,
      DoubleSummaryStatistics ontoStations) {
    Point point = from.point(station);
    Frenet place = onto.project(point.x(), point.y());
    if (place.distance() <= MAX_GAP && place.distance() - Math.abs(place.offset()) < BEYOND) {
      fromStations.accept(station);
      ontoStations.accept(place.station());
    }
  }
}
