package org.emap.exchange.geopackage;

import java.util.ArrayList;
import java.util.List;
import org.emap.exchange.TiledProjection;
import org.emap.format.Clothoid;
import org.emap.format.Crs;
import org.emap.format.Decimals;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Polyline;
import org.emap.format.Segment;
import org.locationtech.jts.geom.Coordinate;

/** Draws segments, links and findings in the output's coordinate system. */
final class FeatureShapes {
  /** Metres, as for the centreline: a longer edge would bow in another projection. */
  private static final double MAX_EDGE = 50;

  /** Metres of each segment that a front link's line covers, so that it can be seen. */
  private static final double ARROW = 2;

  /** Share of the radius that a lane's inner edge may reach; at 1 the outline would fold over. */
  private static final double INNER_REACH = 0.9;

  /** Metres by which a position may move on its way to the system and back. */
  private static final double ROUND_TRIP = 1;

  private final MapPlane plane;
  private final TiledProjection projection;
  private final Crs crs;
  private final boolean inDegrees;
  private final int referenceId;
  private final double chord;

  FeatureShapes(MapPlane plane, Crs crs, int referenceId, double chord) {
    this.plane = plane;
    projection = new TiledProjection(plane);
    this.crs = crs;
    inDegrees = crs.name().equals(Crs.WGS84);
    this.referenceId = referenceId;
    this.chord = chord;
  }

  GeometryBlob point(Point position) {
    return geometry(GeometryBlob.POINT, List.of(flat(position)));
  }

  GeometryBlob centreline(Segment segment) {
    Polyline line = new Polyline(segment, chord);
    List<Coordinate> vertices = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      vertices.add(new Coordinate(line.point(i).x(), line.point(i).y(), line.height(i)));
    }
    return geometry(GeometryBlob.LINE, vertices);
  }

  /** The lane's outline, anticlockwise. A bend tighter than half the width is drawn narrower. */
  GeometryBlob surface(Segment segment) {
    Clothoid curve = segment.curve();
    double half = segment.width() / 2;
    double[] stations = curve.stations(chord / (1 + half * curve.maxCurvature()), MAX_EDGE);
    double first = curve.kappa0();
    double last = curve.curvature(curve.length());
    double left = Math.min(half, INNER_REACH / Math.max(0, Math.max(first, last)));
    double right = Math.min(half, INNER_REACH / Math.max(0, -Math.min(first, last)));
    List<Coordinate> ring = new ArrayList<>();
    for (double station : stations) {
      ring.add(flat(curve.point(station, -right)));
    }
    for (int i = stations.length - 1; i >= 0; i--) {
      ring.add(flat(curve.point(stations[i], left)));
    }
    ring.add(ring.get(0));
    return geometry(GeometryBlob.POLYGON, ring);
  }

  /** A short line from a link's holder to its target. */
  GeometryBlob arrow(Segment source, Link link, Segment target) {
    Point from;
    Point to;
    if (link.kind() == LinkKind.FRONT) {
      from = source.curve().point(source.length() - Math.min(ARROW, source.length() / 2));
      to = target.curve().point(Math.min(ARROW, target.length() / 2));
    } else {
      from = source.curve().point((link.from() + link.to()) / 2);
      to = target.curve().point(target.curve().project(from.x(), from.y()).station());
    }
    return geometry(GeometryBlob.LINE, List.of(flat(from), flat(to)));
  }

  private static Coordinate flat(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  private GeometryBlob geometry(int type, List<Coordinate> inPlane) {
    List<Coordinate> vertices = new ArrayList<>(inPlane.size());
    for (Coordinate vertex : inPlane) {
      LatLon at = projection.toGeographic(new Point(vertex.x, vertex.y));
      Point there = inDegrees ? new Point(at.lon(), at.lat()) : crs.fromWgs84(at.lat(), at.lon());
      if (Double.isNaN(there.x())
          || (!inDegrees && vertices.isEmpty() && !leadsBack(there, vertex))) {
        throw new EmapException(
            "the coordinate system "
                + crs.name()
                + " does not cover the map at latitude "
                + Decimals.format(at.lat(), 4)
                + ", longitude "
                + Decimals.format(at.lon(), 4));
      }
      double x = there.x();
      if (crs.isGeographic() && !vertices.isEmpty()) {
        // Across the antimeridian a line runs on beyond 180°, not around the globe.
        x += 360 * Math.rint((vertices.get(0).x - x) / 360);
      }
      vertices.add(new Coordinate(x, there.y(), vertex.getZ()));
    }
    return new GeometryBlob(type, vertices, referenceId);
  }

  /** Far outside its area, a projection gives finite numbers that mean another place. */
  private boolean leadsBack(Point there, Coordinate vertex) {
    LatLon back = crs.toWgs84(there.x(), there.y());
    return !Double.isNaN(back.lat())
        && plane.toPlane(back.lat(), back.lon()).distanceTo(new Point(vertex.x, vertex.y))
            < ROUND_TRIP;
  }
}
