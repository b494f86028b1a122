package org.emap.builder;

import java.nio.file.Path;
import java.util.List;
import org.emap.builder.importer.Importer;
import org.emap.builder.importer.LaneReaders;
import org.emap.format.Crs;
import org.emap.format.Emap;
import org.emap.format.EmapException;

/**
 * A map made of the lane centrelines in a GeoJSON file or a GeoPackage: an export that a GIS has
 * saved again, or anyone's lines in driving direction, with or without links. Or a map made of the
 * car lanes of an OpenDRIVE or Lanelet2 file, with that file's own links, widths and heights.
 *
 * <p>Exported segments that nobody moved keep their ids, curves and links. Other lines are fitted
 * as they are drawn, edge by edge, and linked by their position. No link leads to a line that was
 * deleted, and a link that was removed from the file stays removed. Any other property of a line
 * becomes an attribute of its segments.
 */
public final class MapImport {
  private final Importer.Outcome outcome;

  private MapImport(Importer.Outcome outcome) {
    this.outcome = outcome;
  }

  /**
   * Imports a file; the same file always gives the same map.
   *
   * @throws EmapException if it cannot be read, is in no known format, holds no line, has
   *     coordinates that no one map can hold, or has attributes past their limits
   */
  public static MapImport read(Path file) {
    return new MapImport(Importer.read(LaneReaders.read(file, null)));
  }

  /**
   * The same for a file whose coordinates are in a system that it does not name, or names wrongly.
   */
  public static MapImport read(Path file, Crs crs) {
    return new MapImport(Importer.read(LaneReaders.read(file, crs)));
  }

  /** The map. */
  public Emap map() {
    return outcome.map();
  }

  /** The number of exported segments that came back untouched. */
  public int kept() {
    return outcome.kept();
  }

  /** The number of lines that were fitted, because they were edited or came with no curve. */
  public int fitted() {
    return outcome.fitted();
  }

  /** What was skipped, dropped or divided, one line each; of many alike, the first and a count. */
  public List<String> warnings() {
    return outcome.warnings();
  }
}
