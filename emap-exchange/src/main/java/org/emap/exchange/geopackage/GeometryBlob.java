package org.emap.exchange.geopackage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A geometry as a GeoPackage stores it: a header with its box, then ISO well-known binary. JTS's
 * writer flags heights in the way of PostGIS, which the standard does not allow.
 */
final class GeometryBlob {
  static final int POINT = 1;
  static final int LINE = 2;
  static final int POLYGON = 3;

  /** Added to a type that has heights. */
  private static final int WITH_HEIGHTS = 1000;

  /** Little-endian, with a box in two dimensions. */
  private static final byte FLAGS = 0b011;

  private static final int HEADER_BYTES = 8 + 4 * Double.BYTES;

  private final Envelope box = new Envelope();
  private final ByteBuffer bytes;

  /** A point, line or single ring. It has heights if its first vertex has one. */
  GeometryBlob(int type, List<Coordinate> vertices, int referenceId) {
    vertices.forEach(box::expandToInclude);
    boolean heights = !Double.isNaN(vertices.get(0).getZ());
    int counts = type == POLYGON ? 2 : type == LINE ? 1 : 0;
    int numbers = vertices.size() * (heights ? 3 : 2);
    bytes =
        ByteBuffer.allocate(
                HEADER_BYTES + 1 + (1 + counts) * Integer.BYTES + numbers * Double.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(new byte[] {'G', 'P', 0, FLAGS}).putInt(referenceId);
    bytes.putDouble(box.getMinX()).putDouble(box.getMaxX());
    bytes.putDouble(box.getMinY()).putDouble(box.getMaxY());
    bytes.put((byte) 1).putInt(heights ? type + WITH_HEIGHTS : type);
    if (type == POLYGON) {
      bytes.putInt(1);
    }
    if (type != POINT) {
      bytes.putInt(vertices.size());
    }
    for (Coordinate vertex : vertices) {
      bytes.putDouble(vertex.x).putDouble(vertex.y);
      if (heights) {
        bytes.putDouble(vertex.getZ());
      }
    }
  }

  Envelope box() {
    return box;
  }

  byte[] blob() {
    return bytes.array();
  }
}
