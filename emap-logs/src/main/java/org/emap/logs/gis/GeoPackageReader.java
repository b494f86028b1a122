package org.emap.logs.gis;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.logs.io.NotALog;
import org.emap.logs.io.SqliteFile;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.RowSource;
import org.emap.logs.row.Tally;
import org.emap.logs.table.ColumnChoices;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** One layer of a GeoPackage: each line is a drive, and points are read as a {@link PointLayer}. */
public final class GeoPackageReader implements RowSource {
  /** Bytes of a geometry's bounding box, by the code in its flags. */
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

  private static final int HEADER_BYTES = 8;

  /** Bytes of one geometry, at most: a line of ten million points. */
  private static final int GEOMETRY_BYTES = 240_000_000;

  private static final String IS_A_MAP = "it is a map, not a log; read it with emap import";

  private final Reading reading;
  private final ResultSet features;
  private final List<String> titles = new ArrayList<>();
  private final String geometryColumn;
  private final @Nullable Crs crs;
  private final boolean crsIsStated;
  private final PointLayer points;
  private final Deque<Coordinate[]> lines = new ArrayDeque<>();
  private Coordinate[] line = {};
  private int position;
  private int drive;
  private long count;
  private long pointCount;
  private boolean ended;

  private record TrackLayer(String table, String column, int system) {}

  /** Reads the layer of one of these names, or the only one that has points or lines. */
  public GeoPackageReader(
      SqliteFile database,
      List<String> names,
      ColumnChoices columns,
      @Nullable Crs given,
      Reading reading)
      throws IOException {
    this.reading = reading;
    String name = reading.tally().name();
    if (!database.hasTable("gpkg_geometry_columns") || !database.hasTable("gpkg_spatial_ref_sys")) {
      throw NotALog.refusal(name, "it is a database, but neither a GeoPackage nor a ROS 2 bag");
    }
    // Our exports have this table, and several layers of which none is a drive.
    if (names.isEmpty() && database.hasTable("emap")) {
      throw NotALog.refusal(name, IS_A_MAP);
    }
    try {
      TrackLayer layer = choose(database, names);
      Crs stated = systemOf(database, layer, given);
      crsIsStated = stated != null;
      crs = stated == null ? given : stated.name().equals(Crs.WGS84) ? null : stated;
      geometryColumn = layer.column;
      features = database.query("SELECT * FROM " + SqliteFile.identifier(layer.table));
      for (int i = 1; i <= features.getMetaData().getColumnCount(); i++) {
        titles.add(features.getMetaData().getColumnName(i));
      }
    } catch (SQLException e) {
      throw SqliteFile.damaged(e);
    }
    if (titles.contains("curvature_rate")) {
      throw NotALog.refusal(name, IS_A_MAP);
    }
    points = new PointLayer(columns, reading);
    reading.tally().countRecordsNotLines();
    reading.recognise("GeoPackage", "");
    reading.makeTimeOptional();
    reading.explainEmptiness("it has no line or point with a position");
  }

  private TrackLayer choose(SqliteFile database, List<String> names)
      throws SQLException, IOException {
    List<TrackLayer> layers = new ArrayList<>();
    try (ResultSet rows =
        database.query(
            "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns WHERE geometry_type_name NOT LIKE '%POLYGON' ORDER BY 1")) {
      while (rows.next()) {
        TrackLayer layer =
            new TrackLayer(
                String.valueOf(rows.getString(1)),
                String.valueOf(rows.getString(2)),
                rows.getInt(3));
        if (database.hasTable(layer.table)) {
          try (ResultSet any =
              database.query("SELECT 1 FROM " + SqliteFile.identifier(layer.table) + " LIMIT 1")) {
            if (any.next()) {
              layers.add(layer);
            }
          }
        }
      }
    }
    List<String> all = layers.stream().map(TrackLayer::table).toList();
    layers.removeIf(layer -> !names.isEmpty() && !names.contains(layer.table));
    if (all.isEmpty() || layers.size() != 1) {
      String cause =
          all.isEmpty()
              ? "it has no layer with points or lines"
              : "it has the layers " + Tally.quoteFirst(all) + "; choose one with --layer";
      throw NotALog.refusal(reading.tally().name(), cause);
    }
    return layers.get(0);
  }

  /** Null if the layer does not say, or says what we do not know and the user has said it. */
  private @Nullable Crs systemOf(SqliteFile database, TrackLayer layer, @Nullable Crs given)
      throws SQLException {
    try (ResultSet system =
        database.query(
            "SELECT organization, organization_coordsys_id FROM gpkg_spatial_ref_sys WHERE srs_id = ?",
            layer.system)) {
      if (layer.system <= 0) {
        return null;
      }
      if (system.next() && "EPSG".equalsIgnoreCase(system.getString(1))) {
        return Crs.parse("EPSG:" + system.getInt(2));
      }
      throw new EmapException("its coordinate system has no EPSG code; give --crs");
    } catch (EmapException unknown) {
      if (given == null) {
        throw reading.tally().refusal(String.valueOf(unknown.getMessage()));
      }
      return null;
    }
  }

  @Override
  public boolean next(Row row) throws IOException {
    while (!ended) {
      try {
        if (position < line.length) {
          locate(line[position++], row);
          return true;
        } else if (!lines.isEmpty()) {
          line = lines.remove();
          position = 0;
          drive++;
        } else {
          readFeature(row);
        }
      } catch (BadRecord fault) {
        reading.tally().skip(count, fault);
      } catch (SQLException e) {
        throw SqliteFile.damaged(e);
      }
    }
    return drive == 0 && points.next(row);
  }

  private void readFeature(Row row) throws SQLException, BadRecord, IOException {
    ended = !features.next();
    if (ended) {
      reading.passOver("points beside the lines", drive > 0 ? pointCount : 0);
      return;
    }
    count++;
    Geometry geometry = geometry(features.getBytes(geometryColumn));
    if (geometry.getDimension() == 2) {
      reading.passOver("polygons", 1);
    } else if (geometry.getDimension() == 1) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        lines.add(geometry.getGeometryN(i).getCoordinates());
      }
    } else {
      Map<String, String> values = new LinkedHashMap<>();
      for (int i = 0; i < titles.size(); i++) {
        Object value = features.getObject(i + 1);
        if (!(value instanceof byte[])) {
          values.put(titles.get(i), Objects.toString(value, ""));
        }
      }
      for (Coordinate point : geometry.getCoordinates()) {
        pointCount++;
        locate(point, row);
        points.add(row, values);
      }
    }
  }

  private static Geometry geometry(byte @Nullable [] blob) throws BadRecord {
    if (blob == null
        || blob.length <= HEADER_BYTES
        || blob.length > GEOMETRY_BYTES
        || blob[0] != 'G'
        || blob[1] != 'P') {
      throw new BadRecord("the geometry is missing");
    }
    try {
      int start = HEADER_BYTES + ENVELOPE_BYTES[blob[3] >> 1 & 7];
      Geometry geometry = new WKBReader().read(Arrays.copyOfRange(blob, start, blob.length));
      if (geometry.isEmpty()) {
        throw new BadRecord("the geometry is missing");
      }
      return geometry;
    } catch (ParseException | RuntimeException | StackOverflowError e) {
      // JTS holds each count against the bytes that there are, but does not limit the nesting.
      throw new BadRecord("the geometry is damaged, or has curves");
    }
  }

  private void locate(Coordinate point, Row row) throws BadRecord {
    row.clear(count);
    row.drive = drive;
    row.height = point.getZ();
    reading.coordinates().locateFeature(row, crs, crsIsStated, point.x, point.y);
  }
}
