package org.emap.builder.importer;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.exchange.LaneFile;
import org.emap.exchange.PlainLane;
import org.emap.format.Clothoid;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Segment;
import org.emap.format.internal.Angles;

/**
 * Finds the plane for an imported map: the one that the file names, else the one in which its
 * curves lie on its lines (most tools drop the name), else one centred on the lines.
 */
final class PlaneFinder {
  private static final Pattern ORIGIN =
      Pattern.compile("\\+lat_0=(-?\\d+(?:\\.\\d+)?) +\\+lon_0=(-?\\d+(?:\\.\\d+)?)");

  /** Features that are asked; enough to outvote those that were edited. */
  private static final int SAMPLE = 200;

  /** Each gains a digit or more, up to 1,000 km from the origin. */
  private static final int ITERATIONS = 8;

  /** Metres by which a start may miss its curve's; five decimals of a degree are that coarse. */
  private static final double AGREES = 1;

  private PlaneFinder() {}

  static MapPlane find(LaneFile file) {
    List<PlainLane> features = file.lanes();
    return named(file.members().getOrDefault("plane", ""))
        .or(() -> recovered(file))
        .orElseGet(() -> centred(features.stream().map(file::start).toList()));
  }

  private static Optional<MapPlane> named(String text) {
    Matcher found = ORIGIN.matcher(text);
    return found.find()
        ? plane(Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2)))
        : Optional.empty();
  }

  private static Optional<MapPlane> plane(double lat, double lon) {
    return Math.abs(lat) <= 90 && Math.abs(lon) <= 180
        ? Optional.of(new MapPlane(new LatLon(lat, lon)))
        : Optional.empty();
  }

  private static Optional<MapPlane> recovered(LaneFile file) {
    List<PlainLane> features =
        file.lanes().stream().filter(f -> f.properties().exported() != null).toList();
    Map<MapPlane, Integer> votes = new LinkedHashMap<>();
    for (int i = 0; i < features.size(); i += 1 + features.size() / SAMPLE) {
      Segment exported = features.get(i).properties().exported();
      if (exported != null) {
        planeThrough(file.start(features.get(i)), exported.curve())
            .ifPresent(plane -> votes.merge(plane, 1, Integer::sum));
      }
    }
    return votes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** The plane, with an origin as round as a built map's, in which the curve starts there. */
  private static Optional<MapPlane> planeThrough(LatLon start, Clothoid curve) {
    if (Math.hypot(curve.x0(), curve.y0()) > LaneFile.MAX_REACH) {
      return Optional.empty();
    }
    Optional<MapPlane> guess = plane(start.lat(), Angles.wrapDegrees(start.lon()));
    for (int i = 0; i < ITERATIONS; i++) {
      guess =
          guess.flatMap(
              plane -> {
                LatLon is = plane.toGeographic(curve.x0(), curve.y0());
                return plane(
                    plane.origin().lat() + start.lat() - is.lat(),
                    Angles.wrapDegrees(plane.origin().lon() + start.lon() - is.lon()));
              });
    }
    return guess
        .map(plane -> MapPlane.centredOn(plane.origin().lat(), plane.origin().lon()))
        .filter(p -> p.toPlane(start.lat(), start.lon()).distanceTo(curve.start()) < AGREES);
  }

  /** On the median, so that a stray feature is refused as far away, and not all the others. */
  private static MapPlane centred(List<LatLon> starts) {
    double reference = starts.get(starts.size() / 2).lon();
    double[] lats = starts.stream().mapToDouble(LatLon::lat).toArray();
    double[] east =
        starts.stream().mapToDouble(at -> Angles.wrapDegrees(at.lon() - reference)).toArray();
    Arrays.sort(lats);
    Arrays.sort(east);
    return MapPlane.centredOn(lats[lats.length / 2], reference + east[east.length / 2]);
  }
}
