package org.emap.cli.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.internal.Angles;

/** Positions as differences of whole numbers, which take a third of the room of degrees. */
final class PackedPath {
  /** A step is about a millimetre. */
  private static final double STEPS_PER_DEGREE = 1e8;

  private final double meridian;
  private final ArrayNode steps = Json.array();
  private long lat;
  private long lon;

  /**
   * Longitudes stay near the plane's, beyond ±180 if need be, so the antimeridian tears nothing.
   */
  PackedPath(MapPlane plane) {
    meridian = plane.origin().lon();
  }

  PackedPath add(LatLon position) {
    double unwrapped = meridian + Angles.wrapDegrees(position.lon() - meridian);
    long nextLat = Math.round(position.lat() * STEPS_PER_DEGREE);
    long nextLon = Math.round(unwrapped * STEPS_PER_DEGREE);
    steps.add(nextLat - lat).add(nextLon - lon);
    lat = nextLat;
    lon = nextLon;
    return this;
  }

  ArrayNode json() {
    return steps;
  }
}
