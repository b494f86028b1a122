package org.emap.samples;

import java.util.ArrayList;
import java.util.List;
import org.emap.format.Clothoid;
import org.emap.format.Point;
import org.emap.format.internal.Angles;

/**
 * A road's axis as a designer draws it: straights between corners, each corner rounded by an arc.
 */
record SampleAxis(List<Clothoid> pieces) {
  /** Metres or radians below which a straight or a corner is not there. */
  private static final double NOTHING = 1e-6;

  /**
   * The axis through {@code x, y} pairs. A corner gets the radius, or less where its edges are
   * short. A vertex that is no corner only starts a new piece, so that a ramp can leave there.
   */
  static SampleAxis through(double radius, double... xy) {
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      corners.add(new Point(xy[i], xy[i + 1]));
    }
    int last = corners.size() - 1;
    List<Clothoid> pieces = new ArrayList<>();
    Point at = corners.get(0);
    for (int i = 1; i <= last; i++) {
      Point corner = corners.get(i);
      double heading = Angles.direction(corners.get(i - 1), corner);
      double turn = 0;
      double tangent = 0;
      if (i < last) {
        Point next = corners.get(i + 1);
        turn = Angles.wrap(Angles.direction(corner, next) - heading);
        double room =
            Math.min(at.distanceTo(corner), corner.distanceTo(next) / (i + 1 == last ? 1 : 2));
        tangent = Math.min(radius * Math.tan(Math.abs(turn) / 2), room);
      }
      double straight = at.distanceTo(corner) - tangent;
      if (straight > NOTHING) {
        pieces.add(new Clothoid(at.x(), at.y(), heading, 0, 0, straight));
        at = pieces.get(pieces.size() - 1).end();
      }
      if (Math.abs(turn) > NOTHING) {
        double curvature = Math.tan(turn / 2) / tangent;
        pieces.add(new Clothoid(at.x(), at.y(), heading, curvature, 0, turn / curvature));
        at = pieces.get(pieces.size() - 1).end();
      }
    }
    return new SampleAxis(List.copyOf(pieces));
  }

  /** The parallel line {@code offset} metres to the left. */
  SampleAxis beside(double offset) {
    return new SampleAxis(
        pieces.stream()
            .map(
                piece -> {
                  Point start = piece.point(0, offset);
                  double stretch = 1 - piece.kappa0() * offset;
                  return new Clothoid(
                      start.x(),
                      start.y(),
                      piece.tau0(),
                      piece.kappa0() / stretch,
                      0,
                      piece.length() * stretch);
                })
            .toList());
  }

  /** Each piece the other way round; the pieces keep their order. */
  SampleAxis opposed() {
    return new SampleAxis(
        pieces.stream()
            .map(
                piece ->
                    new Clothoid(
                        piece.end().x(),
                        piece.end().y(),
                        piece.heading(piece.length()) + Math.PI,
                        -piece.kappa0(),
                        0,
                        piece.length()))
            .toList());
  }
}
