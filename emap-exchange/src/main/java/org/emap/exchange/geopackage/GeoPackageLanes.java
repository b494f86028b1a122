package org.emap.exchange.geopackage;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.emap.exchange.FilePlaces;
import org.emap.exchange.LaneFile;
import org.emap.exchange.PlainLane;
import org.emap.exchange.columns.LaneColumns;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.format.internal.StationedLine;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.SQLiteConfig;

/**
 * Reads the lanes of a GeoPackage: its layer {@code centrelines}, or else its one layer of lines.
 */
public final class GeoPackageLanes {
  private static final byte[] SQLITE = "SQLite format 3".getBytes(StandardCharsets.US_ASCII);

  /** Only stored tables: a view is a program, and may never end. */
  private static final String LINE_LAYERS =
      """
      SELECT table_name, column_name, organization, organization_coordsys_id, srs_name, definition
      FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)
      WHERE (geometry_type_name LIKE '%LINESTRING' OR geometry_type_name LIKE '%CURVE' OR geometry_type_name LIKE 'GEOMETRY')
      AND lower(table_name) IN (SELECT lower(name) FROM sqlite_master WHERE type = 'table')
      ORDER BY table_name""";

  private static final String OWN_TABLE =
      "SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ?";

  /** The PROJ string that GDAL and we put in the definition of a system that has no code. */
  private static final Pattern PROJ = Pattern.compile("EXTENSION\\[\"PROJ4\",\"([^\"]*)\"");

  /** Bytes of the box in a geometry's header, by the three bits that say which it has. */
  private static final int[] BOX_BYTES = {0, 32, 48, 48, 64, 0, 0, 0};

  private final FilePlaces places;
  private final Connection connection;
  private final List<PlainLane> lanes = new ArrayList<>();
  private final List<Integer> notLines = new ArrayList<>();
  private final SortedSet<String> binaryColumns = new TreeSet<>();

  /** A layer of lines; its system is empty if the file does not name one that we can read. */
  private record LineLayer(String table, String geometry, String system) {}

  private GeoPackageLanes(Path file, Connection connection) {
    places = new FilePlaces(file, "feature");
    this.connection = connection;
  }

  /** Whether a file that starts with these bytes is a database. */
  public static boolean recognises(byte[] start) {
    return start.length >= SQLITE.length
        && Arrays.equals(start, 0, SQLITE.length, SQLITE, 0, SQLITE.length);
  }

  /**
   * Reads a file without changing it, even while a GIS has it open.
   *
   * @param crs the system of its coordinates, whatever it says itself; or null
   */
  public static LaneFile read(Path file, @Nullable Crs crs) {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    try (Connection connection = config.createConnection("jdbc:sqlite:" + file.toUri())) {
      return new GeoPackageLanes(file, connection).read(crs);
    } catch (SQLException e) {
      String cause = String.valueOf(e.getMessage()).replaceAll("^[^(]*\\((.*)\\)$", "$1");
      throw new EmapException(file + ": not a readable GeoPackage: " + cause, e);
    }
  }

  private LaneFile read(@Nullable Crs given) throws SQLException {
    if (!hasTable("gpkg_geometry_columns") || !hasTable("gpkg_spatial_ref_sys")) {
      throw new EmapException(places.file() + ": a database, but not a GeoPackage with features");
    }
    LineLayer layer = layer();
    if (given == null && layer.system.isEmpty()) {
      throw new EmapException(
          places.file() + ": its coordinate system has no EPSG code; name it with --crs");
    }
    readFeatures(layer);
    List<String> warnings =
        binaryColumns.isEmpty()
            ? List.of()
            : List.of(
                places.file()
                    + ": binary values are no attributes, and are skipped in "
                    + String.join(", ", binaryColumns));
    return new LaneFile(
        places,
        given == null ? Crs.parse(layer.system) : given,
        lanes,
        false,
        members(),
        notLines,
        warnings);
  }

  private boolean hasTable(String name) throws SQLException {
    try (PreparedStatement query = connection.prepareStatement(OWN_TABLE)) {
      query.setString(1, name);
      try (ResultSet found = query.executeQuery()) {
        return found.next();
      }
    }
  }

  private LineLayer layer() throws SQLException {
    List<LineLayer> layers = new ArrayList<>();
    try (Statement query = connection.createStatement();
        ResultSet row = query.executeQuery(LINE_LAYERS)) {
      while (row.next()) {
        String name = String.valueOf(row.getString(5));
        Matcher proj = PROJ.matcher(String.valueOf(row.getString(6)));
        String system =
            "EPSG".equalsIgnoreCase(row.getString(3))
                ? "EPSG:" + row.getInt(4)
                : name.startsWith("+proj") ? name : proj.find() ? proj.group(1) : "";
        layers.add(new LineLayer(row.getString(1), row.getString(2), system));
      }
    }
    List<LineLayer> ours =
        layers.stream()
            .filter(l -> l.table.equalsIgnoreCase(GeoPackageWriter.CENTRELINES))
            .toList();
    if (ours.isEmpty() && layers.size() != 1) {
      throw new EmapException(
          places.file()
              + (layers.isEmpty()
                  ? ": holds no layer of lines"
                  : ": holds the layers "
                      + layers.stream().map(LineLayer::table).collect(Collectors.joining(", "))
                      + "; name the one with the lanes 'centrelines'"));
    }
    return (ours.isEmpty() ? layers : ours).get(0);
  }

  private Map<String, String> members() throws SQLException {
    Map<String, String> members = new HashMap<>();
    if (hasTable(GeoPackageWriter.MEMBERS)) {
      try (Statement query = connection.createStatement();
          ResultSet row =
              query.executeQuery(
                  "SELECT name, value FROM "
                      + GeoPackageWriter.MEMBERS
                      + " WHERE value NOT NULL")) {
        while (row.next()) {
          members.put(row.getString(1), row.getString(2));
        }
      }
    }
    return members;
  }

  private void readFeatures(LineLayer layer) throws SQLException {
    try (Statement query = connection.createStatement();
        ResultSet row =
            query.executeQuery(
                "SELECT _rowid_, * FROM " + Database.quoted(layer.table) + " ORDER BY 1")) {
      while (row.next()) {
        int feature = row.getInt(1);
        try {
          List<StationedLine> parts = lines(row.getBytes(layer.geometry));
          if (parts.isEmpty()) {
            notLines.add(feature);
          } else {
            lanes.add(
                new PlainLane(feature, parts, List.of(), LaneColumns.read(properties(row, layer))));
          }
        } catch (EmapException e) {
          throw places.refusal(feature, String.valueOf(e.getMessage()));
        }
      }
    }
  }

  private ObjectNode properties(ResultSet row, LineLayer layer) throws SQLException {
    ResultSetMetaData columns = row.getMetaData();
    ObjectNode properties = JsonNodeFactory.instance.objectNode();
    for (int i = 2; i <= columns.getColumnCount(); i++) {
      String name = columns.getColumnName(i);
      Object value = row.getObject(i);
      if (name.equalsIgnoreCase(layer.geometry)) {
        continue;
      }
      if (value instanceof Double real) {
        properties.put(name, real);
      } else if (value instanceof Number whole
          && columns.getColumnTypeName(i).equalsIgnoreCase("BOOLEAN")) {
        properties.put(name, whole.longValue() != 0);
      } else if (value instanceof Number whole) {
        properties.put(name, whole.longValue());
      } else if (value instanceof byte[]) {
        binaryColumns.add(name);
      } else {
        properties.put(name, (String) value);
      }
    }
    // Where a layer has ids, its row numbers are none, and may well be retired ones.
    if (!properties.has("id") && !properties.has("segment")) {
      properties.put(LaneColumns.FEATURE_ID, row.getLong(1));
    }
    return properties;
  }

  /** The lines of a geometry; none if it is missing, empty or of another kind. */
  private static List<StationedLine> lines(byte @Nullable [] blob) {
    List<StationedLine> lines = new ArrayList<>();
    Geometry geometry;
    try {
      if (blob == null) {
        return lines;
      }
      int header = 8 + BOX_BYTES[(blob[3] >> 1) & 7];
      geometry = new WKBReader().read(Arrays.copyOfRange(blob, header, blob.length));
    } catch (ParseException | RuntimeException e) {
      // JTS answers bad bytes with several kinds of exception, not only its own.
      throw new EmapException("its geometry is damaged, or has arcs; save it as plain lines", e);
    }
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      if (geometry.getGeometryN(i) instanceof LineString line && !line.isEmpty()) {
        lines.add(
            StationedLine.ofTriples(
                Arrays.stream(line.getCoordinates())
                    .flatMapToDouble(at -> DoubleStream.of(at.x, at.y, at.getZ()))
                    .toArray()));
      }
    }
    return lines;
  }
}
