package org.emap.builder.importer;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emap.builder.network.Centreline;
import org.emap.exchange.LaneFile;
import org.emap.format.Clothoid;
import org.emap.format.HeightProfile;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.internal.StationedLine;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Tells whether a line is still the curve that it was exported for, given how it was saved. */
final class EditDetector {
  /** Metres. Reprojection there and back moves a vertex by less, and a hand by more. */
  private static final double STILL = 0.01;

  /** Metres in a degree, at most. */
  private static final double DEGREE = 111_700;

  /** Decimals of a degree: with fewer than the first, a line no longer says which lane it is. */
  private static final int FEWEST_DECIMALS = 5;

  private static final int MOST_DECIMALS = 9;

  /** Metres by which an edge may leave the curve, whatever chord the file was exported with. */
  private static final double MIN_CHORD = 0.05;

  /** Metres: heights are written to the millimetre, so one this near a slope is no knot. */
  private static final double HEIGHT_ROUNDING = 0.0015;

  /** Metres by which rounding may have moved a vertex. */
  private final double rounding;

  /** Metres by which saving may have moved a vertex in all. */
  private final double slack;

  /** Metres by which an edge may leave the curve; beyond that, vertices were deleted. */
  private final double chord;

  EditDetector(LaneFile file) {
    int[] decimals =
        file.lanes().stream().mapToInt(f -> decimals(f.parts().get(0))).sorted().toArray();
    int usual = decimals[decimals.length / 2];
    double grid =
        file.crs().isGeographic()
            ? DEGREE * Math.pow(10, -Math.max(usual, FEWEST_DECIMALS))
            : Math.pow(10, -usual);
    rounding = grid * Math.sqrt(0.5);
    slack = STILL + rounding;
    double stated = file.number("chord");
    chord = slack + Math.max(MIN_CHORD, stated > 0 ? stated : guessChord(file));
  }

  /** Metres by which the rounding of the file's coordinates may have moved a vertex. */
  double rounding() {
    return rounding;
  }

  private static int decimals(StationedLine line) {
    int decimals = 0;
    for (int i = 0; i < line.size(); i++) {
      while (decimals < MOST_DECIMALS
          && !(isRound(line.x(i), decimals) && isRound(line.y(i), decimals))) {
        decimals++;
      }
    }
    return decimals;
  }

  private static boolean isRound(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    return Math.rint(value * scale) / scale == value;
  }

  /**
   * From how far the mean edge of the more coarsely drawn curves leaves them. An export with a
   * chord of c has edges that leave by c/4 or more, and by less only where heights add vertices.
   */
  private static double guessChord(LaneFile file) {
    double[] sagittas = new double[file.lanes().size()];
    Arrays.setAll(
        sagittas,
        i -> {
          Segment exported = file.lanes().get(i).properties().exported();
          int edges = file.lanes().get(i).parts().get(0).size() - 1;
          return exported == null || edges < 2
              ? 0
              : exported.curve().maxCurvature() * Math.pow(exported.length() / edges, 2) / 8;
        });
    double[] bent = Arrays.stream(sagittas).filter(sagitta -> sagitta > 0).sorted().toArray();
    return bent.length == 0 ? 0 : 4 * bent[(bent.length - 1) * 9 / 10];
  }

  /** If the line is the curve from end to end, the heights that it gives the curve. */
  Optional<HeightProfile> heightsIfUntouched(Centreline line, Clothoid curve) {
    int last = line.size() - 1;
    if (line.point(0).distanceTo(curve.start()) > slack
        || line.point(last).distanceTo(curve.end()) > slack) {
      return Optional.empty();
    }
    double[] stations = new double[line.size()];
    for (int i = 1; i <= last; i++) {
      double before = stations[i - 1];
      double guess = before + line.point(i).distanceTo(line.point(i - 1));
      stations[i] = i == last ? curve.length() : abreast(curve, line.point(i), guess, before);
      Point middle = new Point((line.x(i - 1) + line.x(i)) / 2, (line.y(i - 1) + line.y(i)) / 2);
      // A vertex that rounding put behind the one before it is off by both their errors.
      double allowed = stations[i] == before ? 2 * slack : slack;
      if (curve.point(stations[i]).distanceTo(line.point(i)) > allowed
          || curve.point((before + stations[i]) / 2).distanceTo(middle) > chord) {
        return Optional.empty();
      }
    }
    return Optional.of(profile(line, stations));
  }

  /** Searches near a guess only: a curve may lap itself, and the line must follow it in order. */
  private static double abreast(Clothoid curve, Point point, double guess, double least) {
    double station = Math.min(guess, curve.length());
    for (int pass = 0; pass < 2; pass++) {
      Point at = curve.point(station);
      double tau = curve.heading(station);
      station += (point.x() - at.x()) * Math.cos(tau) + (point.y() - at.y()) * Math.sin(tau);
      station = Math.max(least, Math.min(curve.length(), station));
    }
    return station;
  }

  private static HeightProfile profile(Centreline line, double[] stations) {
    Coordinate[] knots =
        IntStream.range(0, line.size())
            .filter(i -> !Double.isNaN(line.z(i)))
            .mapToObj(i -> new Coordinate(stations[i], line.z(i)))
            .toArray(Coordinate[]::new);
    if (knots.length > 2) {
      knots =
          DouglasPeuckerSimplifier.simplify(
                  new GeometryFactory().createLineString(knots), HEIGHT_ROUNDING)
              .getCoordinates();
    }
    return HeightProfile.of(
        Arrays.stream(knots).mapToDouble(Coordinate::getX).toArray(),
        Arrays.stream(knots).mapToDouble(Coordinate::getY).toArray());
  }
}
