package org.emap.exchange.geopackage;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** One feature table and its R-tree while they are being filled. */
final class Layer implements AutoCloseable {
  private final Database database;
  private final String name;
  private final String index;
  private final PreparedStatement features;
  private final PreparedStatement boxes;
  private final Envelope extent = new Envelope();
  private long count;

  Layer(Database database, String name, int attributes) throws SQLException {
    this.database = database;
    this.name = name;
    index = "rtree_" + name + "_geom";
    features =
        database.prepare("INSERT INTO " + name + " VALUES (?, ?" + ", ?".repeat(attributes) + ")");
    boxes = database.prepare("INSERT INTO " + index + " VALUES (?, ?, ?, ?, ?)");
  }

  /** Adds a feature, with a value for each attribute column in order. */
  void add(GeometryBlob geometry, @Nullable Object... attributes) throws SQLException {
    count++;
    Database.bind(features, 1, count, geometry.blob());
    Database.bind(features, 3, attributes);
    features.executeUpdate();
    Envelope box = geometry.box();
    Database.bind(boxes, 1, count, box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
    boxes.executeUpdate();
    extent.expandToInclude(box);
  }

  /**
   * Records the extent, and adds the triggers that keep the index right when a GIS edits the layer.
   * They come last because they call functions that only a GIS has.
   */
  void finish() throws SQLException {
    if (count > 0) {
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
    try (features) {
      boxes.close();
    }
  }
}
