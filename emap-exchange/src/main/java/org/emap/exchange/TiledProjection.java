package org.emap.exchange;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;

/**
 * From a map's plane to degrees, for millions of points: a quadratic for each tile of the plane,
 * within 0.05 mm of {@link MapPlane#toGeographic} and many times as fast. Safe to share between
 * threads.
 */
public final class TiledProjection {
  /** Metres. The error grows with the cube of this. */
  private static final double TILE = 250;

  /** Degrees. Nearer to a pole, or to the antimeridian, each point is projected exactly. */
  private static final double MAX_LAT = 80;

  private static final double MAX_LON = 179.9;

  private final MapPlane plane;
  private final Map<Index, Tile> tiles = new ConcurrentHashMap<>();

  private record Index(int x, int y) {
    @Override
    public int hashCode() {
      return x * 65_599 + y;
    }
  }

  private record Tile(Quadratic lat, Quadratic lon) {}

  /** In x and y, which count tiles from the middle of one. */
  private record Quadratic(
      double middle, double dx, double dy, double dxx, double dxy, double dyy) {
    /**
     * Through the middle, the points half a tile east, west, north and south, and the north-east
     * corner.
     */
    static Quadratic through(LatLon[] points, ToDoubleFunction<LatLon> coordinate) {
      double middle = coordinate.applyAsDouble(points[0]);
      double east = coordinate.applyAsDouble(points[1]) - middle;
      double west = coordinate.applyAsDouble(points[2]) - middle;
      double north = coordinate.applyAsDouble(points[3]) - middle;
      double south = coordinate.applyAsDouble(points[4]) - middle;
      double corner = coordinate.applyAsDouble(points[5]) - middle;
      return new Quadratic(
          middle,
          east - west,
          north - south,
          2 * (east + west),
          4 * (corner - east - north),
          2 * (north + south));
    }

    double at(double x, double y) {
      return middle + x * (dx + x * dxx + y * dxy) + y * (dy + y * dyy);
    }
  }

  /** For one plane. */
  public TiledProjection(MapPlane plane) {
    this.plane = plane;
  }

  /** The position of a point of the plane. */
  public LatLon toGeographic(Point point) {
    double x = point.x() / TILE;
    double y = point.y() / TILE;
    Index middle = new Index((int) Math.rint(x), (int) Math.rint(y));
    Tile tile = tiles.computeIfAbsent(middle, this::fit);
    return Math.abs(tile.lat.middle) <= MAX_LAT && Math.abs(tile.lon.middle) <= MAX_LON
        ? new LatLon(
            tile.lat.at(x - middle.x(), y - middle.y()),
            tile.lon.at(x - middle.x(), y - middle.y()))
        : plane.toGeographic(point.x(), point.y());
  }

  private Tile fit(Index middle) {
    LatLon[] points = {
      exact(middle, 0, 0),
      exact(middle, 0.5, 0),
      exact(middle, -0.5, 0),
      exact(middle, 0, 0.5),
      exact(middle, 0, -0.5),
      exact(middle, 0.5, 0.5)
    };
    return new Tile(Quadratic.through(points, LatLon::lat), Quadratic.through(points, LatLon::lon));
  }

  private LatLon exact(Index middle, double east, double north) {
    return plane.toGeographic((middle.x() + east) * TILE, (middle.y() + north) * TILE);
  }
}
