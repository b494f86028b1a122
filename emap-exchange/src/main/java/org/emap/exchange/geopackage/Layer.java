package org.emap.exchange.geopackage;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** One feature table and its R-tree while they are being filled. */
final class Layer implements AutoCloseable {
  /** Values in one statement. Much of the work of an insert does not grow with its rows. */
  private static final int BATCH = 2000;

  private final Database database;
  private final String name;
  private final String index;
  private final PreparedStatement features;
  private final SpatialIndex boxes;
  private final int columns;
  private final int batchRows;
  private final List<@Nullable Object> waiting = new ArrayList<>();

  Layer(Database database, String name, int attributes) throws SQLException {
    this.database = database;
    this.name = name;
    index = "rtree_" + name + "_geom";
    boxes = new SpatialIndex(database, index);
    columns = 2 + attributes;
    batchRows = Math.max(1, BATCH / columns);
    features = database.prepare(insert(batchRows));
  }

  private String insert(int rows) {
    String row = "(?" + ", ?".repeat(columns - 1) + ")";
    return "INSERT INTO " + name + " VALUES " + String.join(", ", Collections.nCopies(rows, row));
  }

  /** Adds a feature, with a value for each attribute column in order. */
  void add(GeometryBlob geometry, @Nullable Object... attributes) throws SQLException {
    Collections.addAll(waiting, boxes.add(geometry.box()), geometry.blob());
    Collections.addAll(waiting, attributes);
    if (waiting.size() == batchRows * columns) {
      Database.run(features, waiting.toArray());
      waiting.clear();
    }
  }

  /**
   * Stores the index and the extent, and adds the triggers that keep the index right when a GIS
   * edits the layer. They come last because they call functions that only a GIS has.
   */
  void finish() throws SQLException {
    if (!waiting.isEmpty()) {
      database.execute(insert(waiting.size() / columns), waiting.toArray());
    }
    boxes.store();
    Envelope extent = boxes.extent();
    if (!extent.isNull()) {
      database.execute(
          "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
          extent.getMinX(),
          extent.getMinY(),
          extent.getMaxX(),
          extent.getMaxY(),
          name);
    }
    String filled = "(NEW.geom NOT NULL AND NOT ST_IsEmpty(NEW.geom))";
    String empty = "(NEW.geom IS NULL OR ST_IsEmpty(NEW.geom))";
    String put =
        "INSERT OR REPLACE INTO "
            + index
            + " VALUES (NEW.fid, ST_MinX(NEW.geom), ST_MaxX(NEW.geom),"
            + " ST_MinY(NEW.geom), ST_MaxY(NEW.geom));";
    String drop = "DELETE FROM " + index + " WHERE id = OLD.fid;";
    String dropBoth = "DELETE FROM " + index + " WHERE id IN (OLD.fid, NEW.fid);";
    trigger("insert", "INSERT", filled, put);
    trigger("update1", "UPDATE OF geom", "OLD.fid = NEW.fid AND " + filled, put);
    trigger("update2", "UPDATE OF geom", "OLD.fid = NEW.fid AND " + empty, drop);
    trigger("update3", "UPDATE", "OLD.fid != NEW.fid AND " + filled, drop + put);
    trigger("update4", "UPDATE", "OLD.fid != NEW.fid AND " + empty, dropBoth);
    trigger("delete", "DELETE", "OLD.geom NOT NULL", drop);
  }

  private void trigger(String suffix, String event, String condition, String action)
      throws SQLException {
    database.execute(
        "CREATE TRIGGER %s_%s AFTER %s ON %s WHEN %s BEGIN %s END"
            .formatted(index, suffix, event, name, condition, action));
  }

  @Override
  public void close() throws SQLException {
    features.close();
  }
}
