package org.emap.exchange.geopackage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The tables that make an SQLite file a GeoPackage. Their layout is fixed by the standard. */
final class Database {
  /** The standard's codes for whether a layer's geometries have heights. */
  static final int NO_HEIGHTS = 0;

  static final int ALL_HEIGHTS = 1;
  static final int SOME_HEIGHTS = 2;

  /** A fixed time, so that the same map gives the same bytes. */
  private static final String LAST_CHANGE = "1970-01-01T00:00:00.000Z";

  private static final List<String> SCHEMA =
      List.of(
          "PRAGMA application_id = 0x47504B47", // GPKG in ASCII
          "PRAGMA user_version = 10200",
          """
          CREATE TABLE gpkg_spatial_ref_sys (
            srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
            organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT)""",
          """
          CREATE TABLE gpkg_contents (
            table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
            description TEXT DEFAULT '',
            last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
            min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
            srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id))""",
          """
          CREATE TABLE gpkg_geometry_columns (
            table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name),
            column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
            srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
            z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name))""",
          """
          CREATE TABLE gpkg_extensions (
            table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL,
            definition TEXT NOT NULL, scope TEXT NOT NULL,
            UNIQUE (table_name, column_name, extension_name))""");

  private final Connection connection;
  private final int referenceId;

  /** Lays the tables out in an empty file, for layers in one coordinate system. */
  Database(Connection connection, SpatialReference reference) throws SQLException {
    this.connection = connection;
    referenceId = reference.id();
    for (String statement : SCHEMA) {
      execute(statement);
    }
    LinkedHashSet<SpatialReference> references = new LinkedHashSet<>(SpatialReference.required());
    references.add(reference);
    for (SpatialReference row : references) {
      execute(
          "INSERT INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
          row.name(),
          row.id(),
          row.organization(),
          row.id(),
          row.definition());
    }
  }

  /** A new layer with these attribute columns, each defined in SQL. */
  Layer layer(
      String name, String geometryType, int heights, List<String> columns, String description)
      throws SQLException {
    execute(
        "CREATE TABLE %s (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom %s, %s)"
            .formatted(name, geometryType, String.join(", ", columns)));
    execute(
        "INSERT INTO gpkg_contents VALUES (?, 'features', ?, ?, ?, NULL, NULL, NULL, NULL, ?)",
        name,
        name,
        description,
        LAST_CHANGE,
        referenceId);
    execute(
        "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, ?, 0)",
        name,
        geometryType,
        referenceId,
        heights);
    execute(
        "INSERT INTO gpkg_extensions VALUES (?, 'geom', 'gpkg_rtree_index', ?, 'write-only')",
        name,
        "http://www.geopackage.org/spec120/#extension_rtree");

    return new Layer(this, name, columns.size());
  }

  /** A table of names and values, with no geometry. */
  void table(String name, String description, Map<String, String> rows) throws SQLException {
    execute(
        "CREATE TABLE "
            + name
            + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, name TEXT, value TEXT)");
    execute(
        "INSERT INTO gpkg_contents VALUES (?, 'attributes', ?, ?, ?, NULL, NULL, NULL, NULL, NULL)",
        name,
        name,
        description,
        LAST_CHANGE);
    for (Map.Entry<String, String> row : new TreeMap<>(rows).entrySet()) {
      execute("INSERT INTO " + name + " VALUES (NULL, ?, ?)", row.getKey(), row.getValue());
    }
  }

  /** Any text as the name of a table or column. */
  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  PreparedStatement prepare(String sql) throws SQLException {
    return connection.prepareStatement(sql);
  }

  /** The one whole number that a query gives. */
  int number(String sql) throws SQLException {
    try (PreparedStatement query = prepare(sql);
        ResultSet row = query.executeQuery()) {
      row.next();
      return row.getInt(1);
    }
  }

  void execute(String sql, @Nullable Object... values) throws SQLException {
    try (PreparedStatement statement = prepare(sql)) {
      run(statement, values);
    }
  }

  static void run(PreparedStatement statement, @Nullable Object... values) throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    statement.execute();
  }
}
