package org.emap.format;

/**
 * Projection of a point on a clothoid: walks the curve in nearly straight pieces, and refines by
 * Newton's method each piece in which the point passes from ahead to behind.
 */
final class NearestStation {
  /** Radians of turn a piece: little enough for one minimum, away from the centre of curvature. */
  private static final double PIECE_TURN = 0.2;

  /** Metres of station at which the search stops. */
  private static final double PRECISION = 1e-9;

  /** Enough for plain bisection to reach the precision on any piece. */
  private static final int MAX_ITERATIONS = 60;

  /** Within half a radius of the centre of curvature, a piece is halved up to this many times. */
  private static final int MAX_HALVINGS = 6;

  private final Clothoid curve;
  private final double x;
  private final double y;

  /** The point as seen from one station. */
  private record View(double station, Point from, double ahead, double left) {
    double distance() {
      return Math.sqrt(ahead * ahead + left * left);
    }

    View nearer(View other) {
      return other.distance() < distance() ? other : this;
    }
  }

  NearestStation(Clothoid curve, double x, double y) {
    this.curve = curve;
    this.x = x;
    this.y = y;
  }

  Frenet find() {
    int pieces = Clothoid.steps(curve.maxCurvature() * curve.length() / PIECE_TURN);
    View low = view(0, curve.start());
    View best = low;
    for (int piece = 1; piece <= pieces; piece++) {
      View high = moved(low, piece == pieces ? curve.length() : curve.length() * piece / pieces);
      best = best.nearer(nearestAfter(low, high, MAX_HALVINGS));
      low = high;
    }
    return new Frenet(best.station, best.left, best.distance());
  }

  private View nearestAfter(View low, View high, int halvings) {
    boolean nearCentre =
        Math.min(stretch(low), stretch(high)) < 0.5 && Math.max(stretch(low), stretch(high)) > -0.5;
    if (nearCentre && halvings > 0) {
      // Here a minimum can hide behind a maximum of the same piece.
      View middle = moved(low, (low.station + high.station) / 2);
      return nearestAfter(low, middle, halvings - 1)
          .nearer(nearestAfter(middle, high, halvings - 1));
    }
    return low.ahead > 0 && high.ahead < 0 ? abreast(low, high) : high;
  }

  /** 1 - κd: how fast the point falls behind as the station advances; 0 at the centre. */
  private double stretch(View at) {
    return 1 - curve.curvature(at.station) * at.left;
  }

  private View abreast(View first, View last) {
    double low = first.station;
    double high = last.station;
    View at = moved(first, low + (high - low) * first.ahead / (first.ahead - last.ahead));
    for (int i = 0; i < MAX_ITERATIONS && Math.abs(at.ahead) > PRECISION; i++) {
      if (at.ahead > 0) {
        low = at.station;
      } else {
        high = at.station;
      }
      double next = at.station + at.ahead / stretch(at);
      at = moved(at, next > low && next < high ? next : (low + high) / 2);
    }
    return at;
  }

  private View moved(View known, double station) {
    return view(station, curve.advance(known.from, known.station, station));
  }

  private View view(double station, Point from) {
    double cos = Math.cos(curve.heading(station));
    double sin = Math.sin(curve.heading(station));
    double dx = x - from.x();
    double dy = y - from.y();
    return new View(station, from, dx * cos + dy * sin, dy * cos - dx * sin);
  }
}
