package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.emap.format.Point;

/**
 * Notices passes that all lie off the known lanes by one vector, as those in another datum do. On
 * roads that run only one way it cannot tell that from a neighbouring lane, and does not try.
 */
final class DatumShift {
  /**
   * Metres: the smallest shift that is not the drivers' own, and the largest that is looked for.
   */
  private static final double MIN_SHIFT = 0.5;

  private static final double MAX_SHIFT = 12;

  /** Metres from a lane, 1σ, of a pass that is in it. */
  private static final double IN_LANE = 0.35;

  /** The most places that are compared, and the metres between them at least. */
  private static final int PLACES = 300;

  private static final double SPACING = 10;

  /** A shift must put in a lane this many places, and this share of those that are near one. */
  private static final int MIN_PLACES = 20;

  private static final double AGREEMENT = 0.6;

  /** It must also do this many times better than no shift, and than keeping to one side. */
  private static final double ADVANTAGE = 1.3;

  /** A place on a pass with its direction, and the metres that it is left of each lane near it. */
  private record Comparison(double east, double north, List<Double> offsets) {}

  private final List<Comparison> places = new ArrayList<>();

  private DatumShift() {}

  /**
   * The metres east and north by which the passes lie off the lanes of a graph, if they plainly do.
   */
  static Optional<Point> of(TraceGraph graph, List<Pass> passes) {
    DatumShift search = new DatumShift();
    Nearby nearby = new Nearby(graph);
    for (Pass pass : passes) {
      Trace trace = pass.trace();
      for (int i = 0; i < trace.last(); i = trace.beyond(i, SPACING)) {
        List<Double> offsets =
            IntStream.range(0, nearby.find(trace, i, 0, false, MAX_SHIFT))
                .mapToObj(nearby::offset)
                .toList();
        if (!offsets.isEmpty()) {
          search.places.add(new Comparison(trace.east(i), trace.north(i), offsets));
        }
      }
    }
    return search.best();
  }

  /** What the user is told of a shift. */
  static String warning(Point shift) {
    return String.format(
        Locale.ROOT,
        "the new drives are all offset from the map by %.2f m east and %.2f m north;"
            + " taken to be another datum, and shifted onto the map",
        shift.x(),
        shift.y());
  }

  private Optional<Point> best() {
    Point shift =
        bestAround(bestAround(new Point(0, 0), MAX_SHIFT, IN_LANE), IN_LANE, IN_LANE / 10);
    double rival = 0;
    for (double left = 0; left < MAX_SHIFT; left += IN_LANE / 2) {
      double aside = left;
      rival = Math.max(rival, Math.max(share(place -> aside), share(place -> -aside)));
    }
    double share = share(shift);
    boolean plain =
        Math.hypot(shift.x(), shift.y()) >= MIN_SHIFT
            && share >= Math.max(AGREEMENT, ADVANTAGE * rival)
            && share * places.size() >= MIN_PLACES;
    return plain ? Optional.of(shift) : Optional.empty();
  }

  /** Of shifts that do equally well, as those along a straight road do, the shortest. */
  private Point bestAround(Point centre, double reach, double step) {
    Point best = centre;
    double most = Double.NEGATIVE_INFINITY;
    int steps = (int) (reach / step);
    for (int column = -steps; column <= steps; column++) {
      for (int row = -steps; row <= steps; row++) {
        Point shift = new Point(centre.x() + column * step, centre.y() + row * step);
        double merit = share(shift) - Math.hypot(shift.x(), shift.y()) / (10 * MAX_SHIFT);
        if (merit > most) {
          most = merit;
          best = shift;
        }
      }
    }
    return best;
  }

  private double share(Point shift) {
    return share(place -> shift.y() * place.east - shift.x() * place.north);
  }

  /** The share of the places that are in a lane once they are moved some metres to the right. */
  private double share(ToDoubleFunction<Comparison> metres) {
    double sum = 0;
    int count = 0;
    for (int i = 0; i < places.size(); i += 1 + places.size() / PLACES, count++) {
      double moved = metres.applyAsDouble(places.get(i));
      double least = Double.POSITIVE_INFINITY;
      for (double offset : places.get(i).offsets) {
        least = Math.min(least, Math.abs(offset - moved) / (2 * IN_LANE));
      }
      sum += Math.max(0, 1 - least * least);
    }
    return sum / Math.max(1, count);
  }
}
