package org.emap.exchange.geopackage;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HilbertEncoder;

/**
 * A layer's R-tree, packed along a Hilbert curve and stored straight in the three tables of
 * SQLite's rtree module. Inserting the boxes one by one takes longer than all the rest of an
 * export.
 */
final class SpatialIndex {
  /** Halvings of the extent along each axis; a code then fits an int. */
  private static final int HILBERT_LEVEL = 15;

  /** A node starts with the tree's depth, if it is the root, and the number of its entries. */
  private static final int HEADER_BYTES = 2 * Short.BYTES;

  private static final int ENTRY_BYTES = Long.BYTES + 4 * Float.BYTES;
  private static final int ROOT = 1;

  /** The box of a feature or of a node. */
  private record Entry(int id, Envelope box) {}

  private final Database database;
  private final String table;
  private final List<Entry> features = new ArrayList<>();
  private final Envelope extent = new Envelope();

  SpatialIndex(Database database, String table) throws SQLException {
    this.database = database;
    this.table = table;
    database.execute("CREATE VIRTUAL TABLE " + table + " USING rtree(id, minx, maxx, miny, maxy)");
  }

  /** Returns the feature's id; they count from 1. */
  int add(Envelope box) {
    features.add(new Entry(features.size() + 1, box));
    extent.expandToInclude(box);
    return features.size();
  }

  Envelope extent() {
    return extent;
  }

  /** Fills the tree from the leaves up. */
  void store() throws SQLException {
    int nodeBytes = database.number("SELECT length(data) FROM " + table + "_node");
    int capacity = (nodeBytes - HEADER_BYTES) / ENTRY_BYTES;
    int lastNode = ROOT;
    List<Entry> level = alongHilbertCurve();
    for (int depth = 0; !level.isEmpty(); depth++) {
      boolean top = level.size() <= capacity;
      int firstId = depth == 0 ? 1 : level.get(0).id;
      int[] parents = new int[level.size()];
      List<Entry> above = new ArrayList<>();
      for (int from = 0; from < level.size(); from += capacity) {
        List<Entry> children = level.subList(from, Math.min(level.size(), from + capacity));
        Entry node = new Entry(top ? ROOT : ++lastNode, new Envelope());
        ByteBuffer bytes = ByteBuffer.allocate(nodeBytes);
        bytes.putShort((short) (top ? depth : 0)).putShort((short) children.size());
        for (Entry child : children) {
          put(child, bytes);
          node.box.expandToInclude(child.box);
          parents[child.id - firstId] = node.id;
        }
        database.execute("REPLACE INTO " + table + "_node VALUES (?, ?)", node.id, bytes.array());
        above.add(node);
      }
      database.execute(
          "INSERT INTO "
              + table
              + (depth == 0 ? "_rowid" : "_parent")
              + " SELECT key + ?, value FROM json_each(?)",
          firstId,
          Arrays.toString(parents));
      level = top ? List.of() : above;
    }
  }

  private List<Entry> alongHilbertCurve() {
    HilbertEncoder curve = new HilbertEncoder(HILBERT_LEVEL, extent);
    return features.stream()
        .mapToLong(feature -> (long) curve.encode(feature.box) << Integer.SIZE | feature.id)
        .sorted()
        .mapToObj(key -> features.get((int) key - 1))
        .toList();
  }

  /** Single precision, rounded outwards. */
  private static void put(Entry entry, ByteBuffer bytes) {
    Envelope box = entry.box;
    bytes.putLong(entry.id);
    bytes.putFloat(below(box.getMinX())).putFloat(-below(-box.getMaxX()));
    bytes.putFloat(below(box.getMinY())).putFloat(-below(-box.getMaxY()));
  }

  private static float below(double value) {
    float nearest = (float) value;
    return nearest > value ? Math.nextDown(nearest) : nearest;
  }
}
